"""Trends from counts: python -m benchmarks.counts [FOLDER].

It measures how often the default interval holds the true rate. Given the folder of public series
that docs/counts.md lists, it also sets our fits beside those made in R.
"""

import itertools
import math
import sys
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import numpy as np

from rpa_report.engine.fits.sample import FitError
from rpa_report.engine.fits.trend.estimate import Trend, default_method
from rpa_report.engine.fits.trend.survey import Survey
from rpa_report.errors import Problem
from rpa_report.inputs.tables.surveys import load_survey
from rpa_report.schema.counts import CountsData

SLOPE = -0.03
LEAST_COVERAGE = 0.9
VARIANCES = ((0.04, 0.0), (0.02, 0.02), (0.01, 0.1), (0.0, 0.04), (0.2, 0.02))  # q and r
DESIGNS = ("series", "sites", "few fish")
_SERIES = 400


def simulated(
    rng: np.random.Generator, design: str, years: int, q: float, r: float, sites: int = 20
) -> Survey:
    """Sites are overdispersed, differ in density and effort, and miss 3 visits in 10."""
    logs = np.cumsum(rng.normal(SLOPE, math.sqrt(q), years)) + rng.normal(0, math.sqrt(r), years)
    year, site, effort = np.arange(years), np.zeros(years, int), np.ones(years)
    count = 1000 * np.exp(logs)
    if design == "few fish":
        count = rng.poisson(3 * np.exp(logs - logs.mean())).astype(float)
    elif design == "sites":
        site, year = np.nonzero(rng.random((sites, years)) < 0.7)
        effort = rng.uniform(0.5, 2, len(year))
        expected = rng.lognormal(1, 1, sites)[site] * effort * np.exp(logs[year])
        count = rng.poisson(expected * rng.gamma(4, 1 / 4, len(year))).astype(float)
    return Survey(2000 + year, count, effort, 0 * effort, 0 * site, site)


def covers(survey: Survey) -> bool | None:
    """None for counts that are refused."""
    try:
        low, high = Trend(survey, default_method(survey, 1)).interval
    except FitError:
        return None
    return low < SLOPE < high


def large_table(path: Path) -> None:
    """100,000 rows: 2,000 sites in each of 50 years."""
    rng = np.random.default_rng(1)
    site, year = np.divmod(np.arange(100_000), 50)
    area = rng.integers(50, 200, len(site))
    years = np.exp(np.cumsum(rng.normal(SLOPE, 0.1, 50)))
    count = rng.poisson(rng.lognormal(-3, 1, 2000)[site] * area * years[year])
    rows = np.column_stack([site, 1975 + year, area, count])
    np.savetxt(path, rows, "%d", ",", header="site,year,area_m2,count", comments="")


def _public(folder: Path) -> Iterator[tuple[str, float, str]]:
    """Each figure: its name, ours, and R's as it was printed."""

    def fit(file: str, method: str, **keys: object) -> Trend:
        spec = CountsData.model_validate({"file": file, **keys})
        survey = load_survey(spec, folder / f"{file}.csv", lambda _, text, fix: Problem(text))
        return Trend(survey, method)

    def beside(name: str, **pairs: tuple[float, str]) -> Iterator[tuple[str, float, str]]:
        return ((f"{name}, {key}", *pair) for key, pair in pairs.items())

    line = fit("sebastes", "log_linear", years=(1985, 2016))
    change, low, high = (100 * math.expm1(31 * each) for each in (line.slope, *line.interval))
    yield from beside(
        "sebastes",
        slope=(line.slope, "-0.0588154"),
        change=(change, "-83.85"),
        low=(low, "-93.5"),
        high=(high, "-59.7"),
    )
    walk = fit("grizzly", "diffusion")
    yield from beside(
        "grizzly, diffusion",
        slope=(walk.slope, "0.0213403"),
        low=(walk.interval[0], "-0.01621"),
        high=(walk.interval[1], "0.05889"),
        q=(walk.walk.estimates.process_variance, "0.0130509"),
    )
    for name, printed in (
        ("grizzly", "0.021091 0.014797 0.008222 0.002249"),
        ("wild_dogs", "-0.052929 0.062943 0.079920 0.041523"),
    ):
        pairs = zip(fit(name, "state_space").walk.estimates, printed.split(), strict=True)
        yield from beside(name, **dict(zip(("slope", "se", "q", "r"), pairs, strict=True)))
    slope, se, dispersion, _ = fit("skylark_sites", "sites", year="time", site="site").sites.trend
    yield from beside(
        "skylark",
        slope=(slope, "0.0548255"),
        poisson_se=(se / math.sqrt(dispersion), "0.0104364"),
        dispersion=(dispersion, "1.442"),
    )
    both = fit("okanagan_redds", "state_space", count=["aerial", "ground"]).walk
    slope, _, q, r = replace(both, restricted=False).estimates
    yield from beside("okanagan", slope=(slope, "0.06109"), q=(q, "0.5708"), r=(r, "0.0318"))


def main() -> int:
    missed = 0
    for name, ours, printed in _public(Path(sys.argv[1])) if sys.argv[1:] else ():
        decimals = len(printed.partition(".")[2])
        missed += (differs := abs(ours - float(printed)) > 10**-decimals)
        print(f"{name}: {ours:.{decimals + 1}f}, and {printed} in R" + ", DIFFERS" * bool(differs))
    print("\n| Counts | Years | " + " | ".join(f"q {q:g}, r {r:g}" for q, r in VARIANCES) + " |")
    print("|---|--:|" + "--:|" * len(VARIANCES))
    for number, (design, years) in enumerate(itertools.product(DESIGNS, (6, 10, 20))):
        rng, shares = np.random.default_rng(number), []
        for q, r in VARIANCES:
            held = [covers(simulated(rng, design, years, q, r)) for _ in range(_SERIES)]
            shares.append(held.count(True) / (_SERIES - held.count(None)))
        missed += min(shares) < LEAST_COVERAGE
        print(
            f"| {design} | {years} | " + " | ".join(f"{s:.0%}" for s in shares) + " |", flush=True
        )
    return int(bool(missed))


if __name__ == "__main__":
    sys.exit(main())
