"""The abstract's figures under its names, for the closing summary and the preview's strip."""

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from rpa_report.choices import Language
from rpa_report.comparison.diff import changes_between

if TYPE_CHECKING:
    from rpa_report.pipeline.stages import Computed

# The results that `diff` lists first.
HEADLINES = (
    *("lambda", "generation_time", "mvp", "mapv_ha", "recovery_years", "extinction_years"),
    *("harm.survival.advised", "effort.survival.advised", "abundance.share"),
    *("harm.survival.precautionary", "harm.survival.with_catastrophes"),
    *("effort.target1.survival.precautionary", "effort.target1.survival.with_catastrophes"),
    *("projection.status_quo.years100.extinct", "with_rebound.years100.extinct"),
    "species.years100.extinct",
)


@dataclass(frozen=True)
class Headline:
    """A figure in words, or its range across populations. An empty text stands for no value.

    `name` is its result's. `before` is None unless it reads differently from the earlier run's.
    """

    name: str
    title: str
    value: str
    interval: str = ""
    before: str | None = None
    within_noise: bool = False


def headlines(
    computed: "Computed", earlier: "Computed | None" = None, language: Language = "en"
) -> list[Headline]:
    """Those that have a value now, or had one in the `earlier` run."""
    now = _figures(computed, language)
    if earlier is None:
        return list(now.values())
    before, old, new = _figures(earlier, language), earlier.results, computed.results
    changes = changes_between(old.values, new.values, old.errors, new.errors)
    noise = {change.name for change in changes if change.kind == "noise"}
    rows = []
    for key, row in (now | before | now).items():
        row = row if key in now else Headline(row.name, row.title, "")
        was = before[key].value if key in before else ""
        moved = replace(row, before=was, within_noise=row.name in noise)
        rows.append(row if was == row.value else moved)
    return rows


def _figures(computed: "Computed", language: Language) -> dict[str, Headline]:
    from rpa_report.document.key_figures import titled_figures

    figures = titled_figures(computed.report(language).subject)
    return {key: Headline(*figure) for key, figure in figures.items()}
