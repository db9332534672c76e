"""Measures every target beside the last release, and prints a Markdown table of them."""

import platform
import shutil
import sys
import tempfile
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path

import yaml

from benchmarks import counts, darter, kernel, mvp_curve, seeds
from benchmarks.commands import RELEASE, Cost, Version, side_by_side, versions
from benchmarks.preview import CHANGES, editors
from rpa_report.engine.cores import worker_count
from rpa_report.resources import SPECIES, bundled_names

GIGABYTE = 1000
NO_SLOWER = 1.1  # two runs of one version differ by as much
_ANALYSES = """\
import sys, time, rpa_report
assessment = rpa_report.load(sys.argv[1])
started = time.perf_counter()
assessment.run(cache=False)
print(time.perf_counter() - started)
"""
_LONG_LIVED = """\
format: 2
name: Invented long-lived fish
habitat: river
abundance: 500
growth_rate: {{value: 0.96, range: [0.93, 0.99]}}
life_history:
  growth: {{linf_mm: 720, k: 0.13, t0: -0.5, hatch_length_mm: 9}}
  length_weight: {{intercept: -11.6, slope: 3.07}}
  fecundity: {{eggs_per_kg: 18000}}
  mortality: then
  maturity_age: 10
  longevity: {longevity}
robustness: {extended}
harm_risk: {extended}
field_effort: {extended}
"""
_COUNTED = """\
format: 3
name: Invented counted fish
field_data:
  counts: {file: sites.csv, site: site, effort: area_m2, habitat: 500 ha}
life_history:
  growth: {linf_mm: 200, k: 0.3, t0: -0.2}
  fecundity: {intercept: -7, slope: 3}
  mortality: then
  maturity_age: 2
  longevity: 6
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
    def __init__(self, pair: tuple[Version, Version]) -> None:
        self.pair, self.missed = pair, 0
        print(f"| Measure | {RELEASE} | Now | Ratio | At most | Met |\n|---|--:|--:|--:|--:|---|")

    def add(self, what: str, before: str, now: str, ratio: float, most: float | None) -> None:
        self.missed += (missed := most is not None and ratio > most)
        target = f"{most:.3g} | {'NO' if missed else 'yes'}" if most else " | "
        print(f"| {what} | {before} | {now} | {ratio:.3g} | {target} |", flush=True)

    def race(
        self, what: str, measure: Callable[[Version], Cost], most: float | None, repeats: int = 3
    ) -> None:
        ratio, before, now = side_by_side(self.pair, measure, repeats)
        self.missed += (heavy := now.megabytes >= GIGABYTE)
        memory = f", {now.megabytes:.0f} MB" * bool(now.megabytes) + ", TOO MUCH" * heavy
        self.add(what, f"{before.seconds:.2f} s", f"{now.seconds:.2f} s{memory}", ratio, most)

    def command(self, line: str, most: float = NO_SLOWER, repeats: int = 3) -> None:
        what = f"`{line.removesuffix(' --no-cache')}`"
        self.race(what, lambda version: version.run(*line.split()), most, repeats)


def _analyses(name: str, version: Version) -> Cost:
    cost = version.python("-c", _ANALYSES, name)
    return replace(cost, seconds=float(cost.output))


def _newest_starter(version: Version) -> Cost:
    """Each version's own."""
    return _analyses("own", version)


def _few_trajectories(now: Version) -> Callable[[Version], Cost]:
    """The release's whole sculpin, against a copy that leaves a simulator next to nothing to do."""
    path = shutil.copytree(SPECIES / "sculpin", now.folder / "few") / "species.yaml"
    data = yaml.load(path.read_text("utf-8"), yaml.BaseLoader)
    data["viability"] |= {"precision": "none", "runs": 4, "replicates": 500}
    data["recovery"]["replicates"], data["harm"]["draws"] = 500, 1000
    path.write_text(yaml.safe_dump(data, sort_keys=False), "utf-8")
    return lambda version: version.run("few" if version == now else "sculpin", "--no-cache")


def _commands(card: Scorecard) -> None:
    card.race("The format 2 starter's analyses", partial(_analyses, "starter"), 1 / 4, 7)
    card.race("The format 3 starter's, against those", _newest_starter, 1 / 2)
    card.race("Those of a fish with 34 ages", partial(_analyses, "34.yaml"), 1 / 4)
    card.race("The same with 100, not extended", partial(_analyses, "100.yaml"), NO_SLOWER, 1)
    card.command("sculpin --no-cache", 0.6, 7)
    card.race("The same with next to no trajectories", _few_trajectories(card.pair[1]), None, 7)
    for name in bundled_names():
        card.command(f"compare {name} --no-cache", 1 if name == "habitat" else 0.5)
    card.command("--all --lang both --no-cache", repeats=1)
    card.command("--help", repeats=9)
    card.command("check sculpin", repeats=9)
    with editors(card.pair) as editor:
        sentence = "Preview of the starter, after a changed sentence"
        card.race(sentence, lambda version: editor[version].change_sentence(), 1.25, CHANGES)
        card.race(
            "The same, after a changed rate", lambda v: editor[v].change_rate(), 1 / 3, CHANGES
        )


def _simulator(card: Scorecard) -> None:
    now = card.pair[1]
    print("\n| Measure | Against | Now | Ratio | At most | Met |\n|---|--:|--:|--:|--:|---|")
    ours, bare = kernel.race()
    card.add(
        "A trajectory-year, against a bare loop", f"{bare:.2f} ns", f"{ours:.2f} ns", ours / bare, 2
    )
    curve, fish = mvp_curve.race("sculpin"), darter.race(now.folder)
    for name, found in (("sculpin's risk curve", curve), ("darter's MVP", fish)):
        times = f"{found.scaled_seconds:,.0f} s", f"{found.engine_seconds:.2f} s"
        ratio = found.engine_seconds / found.scaled_seconds
        card.add(f"The {name}, against a plain loop", *times, ratio, 0.001)
    card.add(
        "The largest difference in the sculpin's curve, in standard errors",
        "",
        "",
        max(map(abs, curve.scores)),
        3,
    )
    counts.large_table(now.folder / "sites.csv")
    (now.folder / "counted.yaml").write_text(_COUNTED)
    cost = now.run("check", "counted.yaml")
    card.missed += cost.megabytes >= GIGABYTE
    taken = f"{cost.seconds:.1f} s, {cost.megabytes:.0f} MB"
    card.add("`check` of 100,000 counts at 2,000 sites", "10 s", taken, cost.seconds / 10, 1)
    costs = []
    for replicates in (100_000, 1_000_000):
        (now.folder / "many.yaml").write_text(_MVP_ONLY.format(replicates))
        costs.append(now.run("abstract", "many.yaml", "--no-cache"))
    few, many = (cost.megabytes for cost in costs)
    card.add(
        "10 million trajectories, against 1 million",
        f"{few:.0f} MB",
        f"{many:.0f} MB",
        many / few,
        1.5,
    )
    for name, (spread, stated) in seeds.spreads().items():
        what = f"The {name}'s target over {len(seeds.SEEDS)} seeds, against its stated error"
        card.add(what, f"{stated:.2%}", f"{spread:.2%}", spread / stated, 1.25)


def main() -> int:
    print(f"Python {platform.python_version()}, {platform.machine()}, {worker_count()} cores\n")
    with tempfile.TemporaryDirectory() as name:
        release, now = pair = versions(Path(name))
        release.run("new", "starter")
        shutil.copytree(release.folder / "starter", now.folder / "starter")
        for version in pair:
            for ages, extended in ((34, "true"), (100, "false")):
                species = _LONG_LIVED.format(longevity=ages - 1, extended=extended)
                (version.folder / f"{ages}.yaml").write_text(species)
            first = version.run("sculpin")  # compiles Python, the templates and the simulator
            version.run("starter")
            version.run("new", "own")
            version.run("compare", "habitat")
        card = Scorecard(pair)
        _commands(card)
        _simulator(card)
    print(f"\nThe very first `sculpin`, which compiles, took {first.seconds:.0f} s.")
    return 1 if card.missed else 0


if __name__ == "__main__":
    sys.exit(main())
