"""Extinction risk against starting size, from plain trajectories."""

import math
from collections.abc import Callable, Sequence

import numpy as np

from rpa_report.engine.cores import in_parallel
from rpa_report.engine.simulation.kernel.chance import ABREAST
from rpa_report.engine.simulation.kernel.records import raise_to_whole
from rpa_report.engine.simulation.projection import BATCH, Projection, Trajectories
from rpa_report.engine.simulation.responses import adult_parts, adults_of
from rpa_report.engine.simulation.streams import Streams
from rpa_report.engine.values import Array
from rpa_report.engine.viability.risk_curve import RiskCurve, size_at_risk

LARGEST_POPULATION = 1e12
LOG_STEP = 0.002
SIZES = np.exp(np.arange(0, math.log(LARGEST_POPULATION), LOG_STEP))
_STORED_NUMBERS = 1_000_000
_PILOT_TRAJECTORIES = 250


def simulate_risk(
    projection: Projection,
    thresholds: Sequence[int],
    whole_individuals: bool,
    years: int,
    runs: int,
    replicates: int,
    streams: Streams,
) -> list[RiskCurve]:
    """A curve for each threshold, from the largest starting size that each trajectory dooms."""
    tallies = adult_parts(projection.cycle)[: None if whole_individuals else 1]
    levels = np.array(thresholds, float)[:, None]

    def columns_doomed(paths: Trajectories) -> Array:
        record = paths.advance(years, *tallies)
        sizes = critical_sizes(record, thresholds) if whole_individuals else levels / record.min(1)
        # A population that starts at the threshold is lost already.
        steps = np.log(np.maximum(sizes[:, : paths.count], levels)) / LOG_STEP + 1
        return np.minimum(steps, len(SIZES)).astype(int)

    doomed, done, highest = np.zeros((len(thresholds), runs, len(SIZES) + 1)), 0, 0
    most = min(BATCH, max(_STORED_NUMBERS // (years * len(tallies)), 256))
    for columns in projection.in_batches(columns_doomed, runs * replicates, streams, most):
        run = np.arange(done, done := done + columns.shape[1]) // replicates
        highest = max(highest, columns.max())
        for counts, own in zip(doomed, columns, strict=True):
            np.add.at(counts.ravel(), run * counts.shape[1] + own, 1.0)
    shares = doomed[:, :, 1:]
    at_or_above = shares[:, :, highest::-1]
    np.cumsum(at_or_above, axis=2, out=at_or_above)
    at_or_above /= replicates
    return [RiskCurve(SIZES, by_run, trajectories=runs * replicates) for by_run in shares]


def critical_sizes(record: Array, thresholds: Sequence[int]) -> Array:
    """The starting sizes below which, in some year, rounded adult classes sum to each threshold.

    `record` has the tallies of `adult_parts`.
    """
    tallies, years, count = record.shape
    sizes, levels = (
        np.empty((len(thresholds), count), record.dtype),
        np.array(thresholds, record.dtype),
    )
    cases = np.empty((years + 2) * ABREAST, np.uint32)
    raise_to_whole(record, levels, sizes, cases, np.empty((tallies + 3, ABREAST), record.dtype))
    return sizes


def simulate_demographic_risk(
    from_adults: Callable[[float], Projection],
    fewest_females: float,
    years: int,
    risk: float,
    guess: float,
    runs: int,
    replicates: int,
    streams: Streams,
) -> RiskCurve:
    """Whole females must be simulated size by size: at five sizes around the one that has `risk`,
    and more if those do not bracket it. It lies above the `guess` of continuous numbers."""

    def by_run(adults: float, count: int = runs * replicates, runs: int = runs) -> Array:
        lost = whole_females_lost(from_adults(adults), fewest_females, years, count, streams)
        return lost.reshape(runs, -1).mean(axis=1)

    pilot = min(max(_PILOT_TRAJECTORIES, math.ceil(10 / risk)), 4000)
    sizes, risks = [guess], [by_run(guess, pilot, 1)]
    while risks[-1] > risk and sizes[-1] < LARGEST_POPULATION:
        sizes.append(sizes[-1] * 3)
        risks.append(by_run(sizes[-1], pilot, 1))
    centre = np.nan_to_num(size_at_risk(np.array(sizes), np.hstack(risks), risk), nan=sizes[-1])
    sizes = sorted({max(round(centre * 1.6**step), 1) for step in range(-2, 3)})
    risks = list(in_parallel(by_run, sizes))
    while risks[0].mean() <= risk and sizes[0] > 1:
        sizes.insert(0, sizes[0] // 2)
        risks.insert(0, by_run(sizes[0]))
    while risks[-1].mean() > risk and sizes[-1] < LARGEST_POPULATION:
        sizes.append(sizes[-1] * 2)
        risks.append(by_run(sizes[-1]))
    return RiskCurve(np.array(sizes, float), np.array(risks).T, trajectories=runs * replicates)


def whole_females_lost(
    projection: Projection, fewest_females: float, years: int, count: int, streams: Streams
) -> Array:
    """Whether each trajectory's adult females fall to `fewest_females`."""
    adults = adults_of(projection.cycle)
    if adults @ projection.start <= fewest_females * (1 + 1e-9):
        return np.ones(count, bool)

    def lost(paths: Trajectories) -> Array:
        return paths.advance(years, adults)[0, :, : paths.count].min(axis=0) <= fewest_females

    return np.concatenate(list(projection.in_batches(lost, count, streams)))
