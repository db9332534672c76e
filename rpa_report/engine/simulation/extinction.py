"""Extinction risk from every starting size at once, for a projection of continuous numbers."""

import math
from collections.abc import Iterator, Sequence
from functools import reduce
from itertools import chain

import numpy as np

from rpa_report.engine.simulation.projection import BATCH, Projection, adult_rows, batches
from rpa_report.engine.simulation.risk_curve import RiskCurve
from rpa_report.engine.simulation.streams import Streams, in_parallel
from rpa_report.engine.values import Array

LARGEST_POPULATION = 1e12
LOG_STEP = 0.002
SIZES = np.exp(np.arange(0, math.log(LARGEST_POPULATION), LOG_STEP))
_STORED_NUMBERS = 4_000_000
_NONE = 1e-30  # of an individual; stands in for zero as a divisor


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
    adults = adult_rows(projection.cycle)
    stored = years * len(projection.cycle.adult_stages)
    largest = min(BATCH, max(_STORED_NUMBERS // stored, 1)) if whole_individuals else BATCH

    def critical_sizes(batch: range) -> list[Array]:
        states = projection.states(years, len(batch), streams.named(batch.start))
        classes = (numbers[adults] for numbers in states)
        if whole_individuals:
            return critical_sizes_whole(*_history(classes, years), thresholds)
        fewest = reduce(np.minimum, (numbers.sum(axis=0) for numbers in classes))
        return [level / np.maximum(fewest.astype(float), _NONE) for level in thresholds]

    doomed = np.zeros((len(thresholds), runs, len(SIZES) + 1))
    parts = batches(runs * replicates, largest)
    for batch, critical in zip(parts, in_parallel(critical_sizes, parts), strict=True):
        run = np.arange(batch.start, batch.stop) // replicates
        for counts, sizes, level in zip(doomed, critical, thresholds, strict=True):
            # A population that starts at the threshold is lost already.
            steps = np.log(np.maximum(sizes, level)) // LOG_STEP + 1
            np.add.at(counts, (run, np.minimum(steps, len(SIZES)).astype(int)), 1.0)
    at_or_above = doomed[:, :, ::-1].cumsum(axis=2)[:, :, ::-1]
    return [
        RiskCurve(SIZES, counts[:, 1:] / replicates, trajectories=runs * replicates)
        for counts in at_or_above
    ]


def _history(classes: Iterator[Array], years: int) -> tuple[Array, Array]:
    first = next(classes)
    history = np.empty((len(first), years, first.shape[1]), first.dtype)
    totals = np.empty_like(history[0])
    for year, numbers in enumerate(chain([first], classes)):
        history[:, year] = numbers
        numbers.sum(axis=0, out=totals[year])
    return history, totals


def critical_sizes_whole(history: Array, totals: Array, thresholds: Sequence[int]) -> list[Array]:
    """The starting sizes below which, in some year, rounded adult classes sum to each threshold.

    `history` is (adult class, year, trajectory) for one starting adult. Rounding takes less than
    half an individual from each class, so only years near the worst need a close look.
    """
    slack, trajectories = len(history) / 2, history.shape[2]
    by_class = history.reshape(len(history), -1)
    worst = by_class.take(totals.argmin(axis=0) * trajectories + np.arange(trajectories), axis=1)
    sizes = []
    for threshold in thresholds:
        critical = np.minimum(_first_size_above(worst, threshold), 10 * LARGEST_POPULATION)
        near = np.flatnonzero(totals < ((threshold + 1 + slack) / critical).astype(totals.dtype))
        classes, trajectory = by_class.take(near, axis=1), near % trajectories
        scaled = classes * critical.astype(totals.dtype)[trajectory]
        worse = np.flatnonzero(np.rint(scaled, out=scaled).sum(axis=0) <= threshold)
        larger = _first_size_above(classes.take(worse, axis=1), threshold)
        np.maximum.at(critical, trajectory[worse], larger)
        sizes.append(critical)
    return sizes


def _first_size_above(classes: Array, threshold: int) -> Array:
    """The size at which the rounded classes (class, case) first sum to more than the threshold."""
    classes = np.maximum(classes, _NONE, dtype=float)
    shares = classes / classes.sum(axis=0)
    # Begin a little short: by what rounding usually adds or, failing that, by the most it can.
    counts = np.rint(shares * max(threshold - math.sqrt(len(classes) / 12), 0))
    over = counts.sum(axis=0) > threshold
    counts[:, over] = np.rint(shares[:, over] * max(threshold - len(classes) / 2, 0))
    size, short = np.empty(classes.shape[1]), np.arange(classes.shape[1])
    while len(short):
        rounds_up_at = (counts + 0.5) / classes
        size[short] = next_size = rounds_up_at.min(axis=0)
        counts += rounds_up_at == next_size
        left = np.flatnonzero(counts.sum(axis=0) <= threshold)
        short, counts, classes = short[left], counts.take(left, axis=1), classes.take(left, axis=1)
    return size
