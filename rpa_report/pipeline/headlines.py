"""The headline results, for the closing summary, the preview's strip and `diff`."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

from rpa_report.choices import Language
from rpa_report.comparison.diff import changes_between
from rpa_report.document.language.numbers import Numbers, to_two_figures

if TYPE_CHECKING:
    from rpa_report.engine.analyses.results import Results

# By result name: the title in English and in French.
HEADLINES = {
    "lambda": ("Growth rate (λ)", "Taux de croissance (λ)"),
    "generation_time": ("Generation time (years)", "Durée de génération (années)"),
    "harm.survival.advised": (
        "Limit on lasting harm, all survival",
        "Limite des dommages permanents, survie globale",
    ),
    "effort.survival.advised": (
        "Gain needed, all survival",
        "Gain nécessaire, survie globale",
    ),
    "harm.survival.precautionary": (
        "Allowable harm, all survival",
        "Dommages admissibles, survie globale",
    ),
    "harm.survival.with_catastrophes": (
        "Allowable harm, with catastrophes",
        "Dommages admissibles, avec catastrophes",
    ),
    "effort.target1.survival.precautionary": (
        "Recovery effort, all survival",
        "Effort de rétablissement, survie globale",
    ),
    "effort.target1.survival.with_catastrophes": (
        "Recovery effort, with catastrophes",
        "Effort de rétablissement, avec catastrophes",
    ),
    "mvp": ("Recovery target (adults)", "Cible de rétablissement (adultes)"),
    "abundance.share": ("Abundance, as a share of the target", "Abondance, en part de la cible"),
    "projection.status_quo.years100.extinct": (
        "Risk of extinction in 100 years",
        "Risque de disparition en 100 ans",
    ),
    "with_rebound.years100.extinct": (
        "That risk, if it rebounds",
        "Ce risque, avec reconstitution",
    ),
    "species.years100.extinct": (
        "Risk of losing every population",
        "Risque de perdre toutes les populations",
    ),
    "mapv_ha": ("Habitat needed (ha)", "Habitat requis (ha)"),
    "recovery_years": ("Years to recovery", "Années avant le rétablissement"),
    "extinction_years": ("Years to extinction", "Années avant la disparition"),
}
_ROUNDING_ERROR = 1e-9


@dataclass(frozen=True)
class Headline:
    """A result in words, or its range across populations. An empty text stands for no value.

    `before` is None unless it reads differently from the earlier run's. `change` is relative.
    """

    name: str
    title: str
    value: str
    error: str
    before: str | None = None
    change: str = ""
    within_noise: bool = False


def headlines(
    results: "Results", earlier: "Results | None" = None, language: Language = "en"
) -> list[Headline]:
    """Those that have a value now, or had one in the `earlier` run."""
    numbers, rows = Numbers(language), []
    earlier = earlier or results
    changes = changes_between(earlier.values, results.values, earlier.errors, results.errors)
    by_name = {change.name: change for change in changes}
    for name, (english, french) in HEADLINES.items():
        value, before = _written(results, name, numbers), _written(earlier, name, numbers)
        title, error = english if language == "en" else french, _error(results, name, numbers)
        if value != before:
            change, relative = by_name.get(name), ""
            # A percentage of a percentage would be misread.
            if change and change.relative and results.units[name] != "share":
                size = numbers.fixed(100 * change.relative, int(abs(change.relative) < 0.1))
                relative = "+" * (change.relative > 0) + numbers.percent_sign(size)
            noise = change is not None and change.kind == "noise"
            rows.append(Headline(name, title, value, error, before, relative, noise))
        elif value and not (name.startswith("effort.") and results.values.get(name) == 0):
            rows.append(Headline(name, title, value, error))
    return rows


def _written(results: "Results", name: str, numbers: Numbers) -> str:
    def one(name: str) -> str:
        value = results.values.get(name)
        if value and ".advised" in name:  # as the draft rounds it, to the safe side
            value, decimals = to_two_figures(value, "share", cautious=True)
            return numbers.result(value, "share", decimals)
        return "" if value is None else numbers.result(value, results.units[name])

    ends = dict.fromkeys(one(f"across.{name}.{end}") for end in ("min", "max"))
    return one(name) or (" to " if numbers.language == "en" else " à ").join(filter(None, ends))


def _error(results: "Results", name: str, numbers: Numbers) -> str:
    error = results.errors.get(name, 0) * (100 if results.units.get(name) == "share" else 1)
    return numbers.exact(float(f"{error:.2g}")) if error >= _ROUNDING_ERROR else ""
