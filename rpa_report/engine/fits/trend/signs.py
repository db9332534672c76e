"""What a trend would hide: a crash, or a cycle."""

import numpy as np

from rpa_report.engine.values import Array

_LEAST_LOSS = 0.5  # as for the catastrophes of Reed et al. (2003)
_LASTING = 0.6  # the most that the next two counts can be, as a share of the two before
_UNUSUAL = 3  # robust standard deviations
_FEWEST_CYCLES = 3
_CYCLIC = 0.005  # the chance that noise alone would repeat as well


def crashes(index: Array) -> dict[int, float]:
    """By year, counted from 0: each loss of half or more that lasts, and is unlike other years."""
    years = np.flatnonzero(index > 0)
    if len(years) < 5:
        return {}
    logs, gaps = np.log(index[years]), np.diff(years)
    surprise = np.diff(logs) - np.median(np.diff(logs) / gaps) * gaps
    scores = surprise / np.sqrt(gaps)
    usual = np.median(np.abs(scores)) / 0.6745
    found = {}
    for at in np.flatnonzero(scores < -_UNUSUAL * usual) + 1:
        before, after = logs[max(at - 2, 0) : at], logs[at : at + 2]
        loss = -np.expm1(max(logs[at] - logs[at - 1], surprise[at - 1] + np.log(0.9)))
        if loss >= _LEAST_LOSS and after.max() - before.min() < np.log(_LASTING):
            found[int(years[at])] = float(-np.expm1(logs[at] - logs[at - 1]))
    return found


def cycle_length(index: Array, generation_years: float) -> int:
    """In years, of a cycle about as long as a generation; 0 if there is none."""
    near = round(generation_years)
    chances = {period: _chance_of_cycle(index, period) for period in (near, near - 1, near + 1)}
    best = min(chances, key=lambda period: chances[period])
    return best if chances[best] < _CYCLIC else 0


def without_cycle(index: Array, period: int) -> Array:
    """Each count over the usual one for its place in the cycle."""
    logs, level = np.log(np.where(index > 0, index, np.nan)), np.full_like(index, np.nan)
    for place in range(period):
        if not np.isnan(own := logs[place::period]).all():
            level[place::period] = np.exp(own - np.nanmean(own))
    return level


def _chance_of_cycle(index: Array, period: int) -> float:
    """That a year's place in a cycle would explain its change so well by luck: an F test."""
    from scipy.special import fdtrc

    changes = np.diff(np.sqrt(np.sqrt(index)))  # a root, unlike a logarithm, can take a zero
    places = np.flatnonzero(~np.isnan(changes))
    if period < 2 or len(places) + 1 < _FEWEST_CYCLES * period:
        return 1.0
    changes, phase = changes[places], np.unique(places % period, return_inverse=True)[1]
    means = (np.bincount(phase, changes) / np.bincount(phase))[phase]
    among, within = np.var(means), np.var(changes - means)
    # Errors of counting pull neighbouring changes apart, and so raise the ratio by up to double.
    ratio = among / (period - 1) / max(2 * within / (len(changes) - period), 1e-300)
    if among <= 1e-12 * np.mean(changes**2):
        return 1.0
    return float(fdtrc(period - 1, len(changes) - period, ratio))
