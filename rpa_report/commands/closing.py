"""The closing summary of a run: headline results, warnings and paths."""

from collections import Counter
from typing import TYPE_CHECKING

from rpa_report.commands.console import say, say_columns
from rpa_report.document.language.numbers import Numbers
from rpa_report.pipeline.output import Written

if TYPE_CHECKING:
    from rpa_report.pipeline.stages import Computed

HEADLINES = {
    "lambda": "Growth rate (λ)",
    "generation_time": "Generation time (years)",
    "harm.survival.precautionary": "Allowable harm, all survival",
    "effort.target1.survival.precautionary": "Recovery effort, all survival",
    "mvp": "Recovery target (adults)",
    "mapv_ha": "Habitat needed (ha)",
    "recovery_years": "Years to recovery",
    "extinction_years": "Years to extinction",
}
_ROUNDING_ERROR = 1e-9


def say_results(computed: "Computed") -> None:
    results, numbers = computed.results, Numbers("en")

    def written(name: str) -> str:
        value = results.values.get(name)
        return "" if value is None else numbers.result(value, results.units[name])

    rows = []
    for name, title in HEADLINES.items():
        ends = dict.fromkeys(written(f"across.{name}.{end}") for end in ("min", "max"))
        error = results.errors.get(name, 0) * (100 if results.units.get(name) == "share" else 1)
        if error < _ROUNDING_ERROR:
            error = 0
        if figure := written(name) or " to ".join(filter(None, ends)):
            rows.append(
                [title, figure, f"(Monte Carlo SE {float(f'{error:.2g}'):,g})" * bool(error)]
            )
    cached = ", results from the cache" if computed.from_cache else ""
    say(f"\n{computed.name} (seed {computed.seed}{cached})")
    say_columns(rows)
    for warning in computed.warnings():
        say(f"  Warning: {warning}")


def say_paths(written: Written) -> None:
    top = min((path.parent for path in written.paths), key=lambda folder: len(folder.parts))
    for path in written.paths:
        if path.parent == top:
            say(f"  Wrote {path}")
    for folder, files in Counter(p.parent for p in written.paths if p.parent != top).items():
        say(f"  Wrote {folder} ({files} {'file' if files == 1 else 'files'})")
    for path in written.kept:
        say(f"  Your edited copy was kept as {path}")
    for path in written.stale:
        say(f"  Warning: {path} is from an earlier run, whose numbers differ.")
