"""Reading the kernel's records, where numpy would take longer than the simulation did."""

import numpy as np
from numpy import float32 as f32

from rpa_report.compiling import compiled, inlined, part
from rpa_report.engine.simulation.kernel.chance import ABREAST, exp, log, uniform
from rpa_report.engine.values import Array

_PAST_ANY_SIZE = f32(1e13)
_LARGEST = f32(30)  # multiple of the start past which a trajectory is no safer
_PAST_CARING = f32(0.02)  # the favour left to a trajectory that has been lower than matters


@compiled
def count_crossings(
    record: Array,
    scales: Array,
    limits: Array,
    size: Array,
    waiting: Array,
    counts: Array,
    since: int,
) -> None:
    """Adds to `counts` (level, year) those that reach a level and were still `waiting` to.

    A level is reached when a tally × its scale is at least its limit. A positive scale is for a
    rise of tally 0. A negative one is for a fall of the other tallies, each rounded if there are
    several; the first of those is their total.
    """
    for first in range(0, record.shape[2], ABREAST):
        for level, scale in enumerate(scales):
            still, limit = waiting[level, first:], limits[level]
            parts = (len(record) - 2) * (scale < 0)
            for year in range(record.shape[1]):
                tally, near = record[int(scale < 0), year, first:], False
                for t in range(ABREAST):
                    size[t] = tally[t] * scale
                    near |= (size[t] >= limit - f32(parts / 2)) & (still[t] > 0)
                if not near:
                    continue
                for c in range(parts):
                    tally = record[2 + c, year, first:]
                    for t in range(ABREAST):
                        size[t] = size[t] * f32(c > 0) + np.rint(tally[t] * scale)
                crossed = np.int32(0)
                for t in range(ABREAST):
                    now = np.int32(still[t] & (size[t] >= limit))
                    still[t] -= now
                    crossed = np.int32(crossed + now)
                counts[level, since + year] += crossed


@compiled
def raise_to_whole(
    record: Array, thresholds: Array, sizes: Array, cases: Array, work: Array
) -> None:
    """Finds the `sizes` (threshold, trajectory) from which the parts of the adults (tallies 1 on),
    each multiplied by the size and rounded, sum to more than the threshold in every year.

    Rounding moves each part by a half at most, so after a trajectory's worst year only those near
    it need a look. Each of `cases` is a year × ABREAST + a trajectory, and the worst come first.
    """
    slack, fewest = f32((len(record) - 1) / 2), work[0]
    for first in range(0, record.shape[2], ABREAST):
        for year in range(record.shape[1]):
            adults = record[0, year, first:]
            for t in range(ABREAST):
                lower = (adults[t] < fewest[t]) | (year == 0)
                fewest[t] = adults[t] if lower else fewest[t]
                cases[t] = np.uint32(year * ABREAST + t) if lower else cases[t]
        for at, threshold in enumerate(thresholds):
            size, end = sizes[at, first:], np.uint32(ABREAST)
            for t in range(ABREAST):
                size[t] = max(threshold - slack, f32(0)) / fewest[t]
            _raise(size, record, first, cases[:end], threshold, work)
            for year in range(record.shape[1]):
                adults = record[0, year, first:]
                for t in range(ABREAST):
                    cases[end] = year * ABREAST + t
                    end = np.uint32(end + (adults[t] * size[t] <= threshold + slack))
            for start in range(ABREAST, end, ABREAST):
                _raise(
                    size, record, first, cases[start : min(start + ABREAST, end)], threshold, work
                )


@part
def _raise(
    sizes: Array, record: Array, first: int, cases: Array, threshold: f32, work: Array
) -> None:
    size, short, next_size, parts = work[1], work[2], work[3], work[4:]
    for at, case in enumerate(cases):
        size[at] = sizes[case % ABREAST]
    for c in range(len(parts)):
        tally, own = record[c + 1, :, first:], parts[c]
        for at, case in enumerate(cases):
            own[at] = tally[case // ABREAST, case % ABREAST]
    raised = True
    while raised:
        for t in range(len(cases)):
            short[t], next_size[t], raised = threshold, _PAST_ANY_SIZE, False
        for c in range(len(parts)):
            for t in range(len(cases)):
                whole = np.rint(parts[c, t] * size[t])
                short[t] -= whole
                next_size[t] = min(next_size[t], (whole + f32(0.5)) / parts[c, t])
        for t in range(len(cases)):
            lost = (short[t] >= 0) & (size[t] < _PAST_ANY_SIZE)
            size[t] = max(next_size[t], size[t]) * f32(1 + 1e-6) if lost else size[t]
            raised |= lost
    for at, case in enumerate(cases):
        sizes[case % ABREAST] = max(sizes[case % ABREAST], size[at])


@compiled
def bank_lows(
    adults: Array, fewest: Array, weights: Array, floor: Array, doomed: Array, per_log: f32
) -> None:
    """Each new low adds its weight to the starting sizes that it dooms and the last low did not.

    `doomed` (run, size) holds the steps of that curve, and in its last column the weight that
    has fallen to the `floor`. `adults` is (year, trajectory), and is spoiled.
    """
    runs, columns = doomed.shape
    now, each, last = adults[0], len(fewest) // runs, f32(columns - 2)
    for year in range(1, len(adults)):
        for t in range(len(fewest)):
            now[t] = min(now[t], adults[year, t])
    for run in range(runs):
        for t in range(run * each, (run + 1) * each):
            if now[t] < fewest[t]:
                doomed[run, _column(fewest[t], per_log, last)] += weights[t]
                doomed[run, _column(now[t], per_log, last)] -= weights[t]
                doomed[run, columns - 1] += weights[t] * (now[t] <= floor[t] < fewest[t])
                fewest[t] = now[t]


@inlined
def _column(low: f32, per_log: f32, last: f32) -> int:
    return int(min(f32(1) - log(max(f32(low), f32(1e-30))) * per_log, last))


@compiled
def resample(
    size: Array,
    fewest: Array,
    weights: Array,
    floor: Array,
    strength: f32,
    runs: int,
    key: np.uint64,
    chosen: Array,
) -> None:
    """Systematic resampling within each run, in favour of the small. `weights` undo the favour."""
    favour, each = size, len(fewest) // runs
    for t in range(len(fewest)):
        power = -log(min(max(f32(size[t]), floor[t]), _LARGEST))
        past = fewest[t] < floor[t]
        power += f32(0.5) * log(floor[t]) * f32(past)
        favour[t] = exp(strength * power) * (_PAST_CARING if past else f32(1))
    for run in range(runs):
        own = slice(run * each, (run + 1) * each)
        weight, favoured, picks, total = weights[own], favour[own], chosen[own], 0.0
        for t in range(each):
            total += weight[t] * favoured[t]
            picks[t] = 0
        edge, spacing = np.float64(uniform(key, run)), each / total
        for t in range(each):  # each marks where its copies begin; one with none is overwritten
            if edge < each:
                picks[np.uint32(edge)] = t
            edge += weight[t] * favoured[t] * spacing
        pick = np.uint32(0)
        for t in range(each):
            pick = max(pick, np.uint32(picks[t]))
            picks[t], weight[t] = run * each + pick, total / each / favoured[pick]
