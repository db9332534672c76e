"""Measures every target of speed and memory, and prints a Markdown table of them."""

import compileall
import platform
import shutil
import sys
import tempfile
import timeit
from pathlib import Path

import rpa_report
from benchmarks import darter, seeds
from benchmarks.commands import Cost, measure
from benchmarks.mvp_curve import SAMPLE_REPLICATES, SAMPLE_SIZES, SIZES, race
from benchmarks.preview import preview_delays
from rpa_report.engine.cores import worker_count
from rpa_report.resources import SPECIES, bundled_names

GIGABYTE = 1000
_LONG_LIVED = """\
format: 1
name: Invented long-lived fish
habitat: lake
growth_rate: 1.03
life_history:
  growth: {linf_mm: 1500, k: 0.06}
  fecundity: {intercept: -9, slope: 3}
  mortality: then
  maturity_age: 20
  longevity: 99
"""
_MVP_ONLY = """\
format: 1
name: Invented short-lived fish
harm: false
recovery: false
viability: {{replicates: {}}}
life_cycle:
  stages:
    - survival: {{mean: 0.02, sd: 0.006}}
    - survival: {{mean: 0.4, sd: 0.05}}
    - {{duration: 3, survival: {{mean: 0.5, sd: 0.05}}, fertility: {{mean: 110, sd: 20}}}}
"""


class Scorecard:
    def __init__(self) -> None:
        self.missed = 0
        print("| Measure | Result | Target | Met |\n|---|---|---|---|")

    def add(self, what: str, result: str, target: str, met: bool) -> None:
        self.missed += not met
        print(f"| {what} | {result} | {target} | {'yes' if met else 'NO'} |", flush=True)

    def add_cost(self, what: str, cost: Cost, seconds: float, megabytes: int = GIGABYTE) -> None:
        result = f"{cost.seconds:.{1 if cost.seconds > 2 else 2}f} s, {cost.megabytes:.0f} MB"
        met = cost.seconds < seconds and cost.megabytes < megabytes
        self.add(what, result, f"{seconds:g} s, {megabytes // GIGABYTE} GB", met)


def _reports(card: Scorecard, folder: Path) -> None:
    # As after an installation and one run: Python and the templates are compiled.
    compileall.compile_dir(Path(rpa_report.__file__).parent, quiet=1)
    measure(["sculpin"], folder)
    card.add_cost("`--help`", measure(["--help"], folder, 5), 0.3)
    card.add_cost("`check sculpin`", measure(["check", "sculpin"], folder, 5), 1)
    card.add_cost("`sculpin`", measure(["sculpin", "--no-cache"], folder, 5), 6)
    for name in (name for name in bundled_names() if name != "sculpin"):
        card.add_cost(f"`{name}`", measure([name, "--no-cache"], folder), 30)
    card.add_cost(
        "`--all --lang both`", measure(["--all", "--lang", "both", "--no-cache"], folder), 90
    )
    for name in bundled_names():
        card.add_cost(
            f"`{name} --extended`", measure([name, "--extended", "--no-cache"], folder), 60
        )

    copy = shutil.copytree(SPECIES / "sculpin", folder / "edited")
    measure([str(copy)], folder)
    (copy / "text/discussion.en.md").write_text("A new paragraph.")
    rebuilt = measure([str(copy)], folder)
    cached = "results from the cache" in rebuilt.output
    result = f"{rebuilt.seconds:.1f} s, {'no' if cached else 'with'} simulation"
    card.add("Sculpin, after a change to text alone", result, "no simulation", cached)


def _scaling(card: Scorecard, folder: Path) -> None:
    (folder / "old.yaml").write_text(_LONG_LIVED)
    cost = measure(["old.yaml", "--no-cache"], folder)
    result = f"{cost.seconds:.0f} s, {cost.megabytes:.0f} MB"
    card.add("100 age classes", result, "2 GB", cost.megabytes < 2 * GIGABYTE)
    costs = []
    for replicates in (100_000, 1_000_000):
        (folder / "many.yaml").write_text(_MVP_ONLY.format(replicates))
        costs.append(measure(["abstract", "many.yaml", "--no-cache"], folder))
    time, memory = costs[1].seconds / costs[0].seconds, costs[1].megabytes / costs[0].megabytes
    result = f"time × {time:.1f}, memory × {memory:.2f}"
    card.add(
        "10 million trajectories against 1 million",
        result,
        "× 12, × 1.5",
        time < 12 and memory < 1.5,
    )


def _curve(card: Scorecard) -> str:
    found = race("sculpin")
    ratio = found.scaled_seconds / found.engine_seconds
    result = f"{found.engine_seconds:.2f} s against {found.scaled_seconds:,.0f} s: × {ratio:,.0f}"
    card.add("MVP curve, against a plain loop", result, "× 1,000", ratio >= 1000)
    worst = max(map(abs, found.scores))
    card.add("The same, largest difference in risk", f"{worst:.1f} SE", "3 SE", worst < 3)
    pairs = zip(found.engine_risks, found.plain_risks, strict=True)
    return (
        f"The plain loop's time is scaled from a sample: {SAMPLE_REPLICATES:,} replicates at "
        f"{len(SAMPLE_SIZES)} sizes took {found.sample_seconds:.1f} s, and a curve has "
        f"{found.trajectories:,} at each of {SIZES}. Risks from {SAMPLE_SIZES} adults, engine and "
        f"loop: {'; '.join(f'{ours:.2%} and {theirs:.2%}' for ours, theirs in pairs)}."
    )


def _format_2(card: Scorecard, folder: Path) -> str:
    found = darter.race(folder)
    ratio, seconds = found.scaled_seconds / found.engine_seconds, found.engine_seconds
    what = f"The darter's MVP: calibration and {found.trajectories:,} trajectories"
    card.add(what, f"{seconds:.2f} s", "2 s", seconds < 2)
    result = f"{found.scaled_seconds:,.0f} s: × {ratio:,.0f}"
    card.add("The same in a plain loop", result, "× 1,000", ratio >= 1000)
    measure(["new", "starter"], folder)
    cost = measure(["starter", "--no-cache"], folder, 3)
    card.add_cost("The starter file, with intervals and robustness", cost, 20)
    for name, (spread, stated) in seeds.spreads(folder).items():
        result = f"spread {spread:.2%}, stated error {stated:.2%}"
        met = stated < 0.01 and 2 / 3 < spread / stated < 1.5
        card.add(f"The {name}'s target over {seeds.SEEDS} seeds", result, "1%, and alike", met)
    return (
        f"The darter's plain loop is scaled too: {20 * darter.SAMPLE_REPLICATES:,} trajectories "
        f"took {found.sample_seconds:.1f} s."
    )


def _revision(card: Scorecard, folder: Path) -> None:
    delays = preview_delays(folder)
    for what, seconds, target in (
        ("Preview, after a changed sentence", delays.sentence_s, 0.5),
        ("Preview, after a changed rate: the strip", delays.rate_in_strip_s, 3),
        ("The same: the draft", delays.rate_s, 3),
    ):
        card.add(what, f"{seconds:.2f} s", f"{target:g} s", seconds < target)


def _yardstick_seconds() -> float:
    """A fixed Python loop, which shows how fast the machine is running just now."""
    return timeit.timeit(lambda: sum(number * number for number in range(10**7)), number=1)


def main() -> int:
    before = _yardstick_seconds()
    print(f"Python {platform.python_version()}, {platform.machine()}, {worker_count()} cores\n")
    card = Scorecard()
    with tempfile.TemporaryDirectory() as name:
        _reports(card, Path(name))
        _scaling(card, Path(name))
        _revision(card, Path(name))
        notes = [_format_2(card, Path(name)), _curve(card)]
    print("", *notes, sep="\n")
    print(f"The yardstick took {before:.2f} s before and {_yardstick_seconds():.2f} s after.")
    return 1 if card.missed else 0


if __name__ == "__main__":
    sys.exit(main())
