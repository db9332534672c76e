"""One year in the life of a population, for ABREAST trajectories at a time.

Each array of `Block` is (row, trajectory), and `first` is the number of its first trajectory.
"""

from typing import NamedTuple

import numpy as np
from numpy import float32 as f32

from rpa_report.compiling import compiled, inlined, part
from rpa_report.engine.biology.density import allee, beverton_holt, ricker
from rpa_report.engine.simulation.kernel.chance import (
    ABREAST,
    draw_whole,
    exp,
    log,
    place_in,
    round_at_random,
    scrambled,
    uniform,
)
from rpa_report.engine.simulation.kernel.setting import (
    BEVERTON_HOLT,
    RICKER,
    WIDEST_SCORE,
    Density,
    Flows,
    Rates,
    Setting,
    Strikes,
    Transfers,
)
from rpa_report.engine.values import Array

STEPS_UNCHECKED = 5  # between checks that numbers are inside the range of their precision
_ONES = 3  # the last of the spare rows
_WHOLE_DRAWS = 1 << 20  # keys for whole females are counted from here

for _equation in (allee, beverton_holt, ricker):
    inlined(_equation)


class Block(NamedTuple):
    """Room to work in, small enough to stay in the processor's cache."""

    numbers: Array
    following: Array
    last_year: Array
    rates: Array
    crowds: Array
    spare: Array


class Year(NamedTuple):
    """Trajectories take consecutive draws from a random `place` in a pool of `rates`. So any one
    of them meets independent years, and a year costs one random number."""

    rates: Array
    place: np.int64
    first: int


@compiled
def advance(
    state: Array,
    scores: Array,
    spared: Array,
    setting: Setting,
    block: Block,
    done: int,
    tallies: Array,
    record: Array,
) -> None:
    """Take `state` (class, trajectory) on from year `done`, through the years of `record`.

    `record` (tally, year, trajectory) gets each year's classes, weighted by each of `tallies`.
    `spared` is multiplied by the share that each catastrophe spares.
    """
    rates, flows, density, transfers, strikes, step_years, key, normal, limits = setting
    numbers, following, last_year, drawn, crowds, spare = block
    whole = len(normal) > 0
    _fill(spare[_ONES], f32(1))
    for first in range(0, state.shape[1], ABREAST):
        luck = scrambled(key, _WHOLE_DRAWS + first)
        _copy(numbers, 0, state, first)
        for year in range(done + 1, done + record.shape[1] + 1):
            if year <= len(transfers.stocked):
                _stock_and_take(numbers, transfers, year, spare[0])
            if strikes.replaces_year:
                _copy(last_year, 0, numbers, 0)
            for step in range(int((year - 1) / step_years + 1e-6), int(year / step_years + 1e-6)):
                place = place_in(rates.pool.shape[1], scrambled(key, step * rates.redrawn), first)
                now = Year(rates.pool, place, first)
                if rates.memory or len(rates.formula_terms):
                    _work_out_rates(drawn, rates, scores, now, step)
                    now = Year(drawn, np.int64(0), first)
                if len(density.curve):
                    _respond_to_density(numbers, density, flows, now, crowds, spare)
                if whole:
                    own = scrambled(luck, 2 * step)
                    _step_whole(following, numbers, flows, now, normal, own, spare)
                else:
                    _step(following, numbers, flows, now)
                numbers, following = following, numbers
                if (step + 1) % STEPS_UNCHECKED == 0:
                    _keep_within(numbers, limits[0], limits[1])
            if strikes.blows[0] or strikes.blows[1]:
                before = last_year if strikes.replaces_year else numbers
                _strike(numbers, before, strikes, year, first, whole, spared, spare[0])
                if whole:
                    _thin_whole(numbers, spare[0], normal, scrambled(luck, 2 * year + 1), spare[1])
            _count(record, numbers, tallies, year - done - 1, first)
        _copy(state, first, numbers, 0)


@part
def _stock_and_take(numbers: Array, transfers: Transfers, year: int, there: Array) -> None:
    """Just after the count. Those taken come from each of their classes in proportion."""
    stocked, taken = transfers.stocked[year - 1], transfers.taken[year - 1]
    _fill(there, f32(1e-20))
    for c in range(len(numbers)):
        for t in range(ABREAST):
            numbers[c, t] += stocked[c]
            there[t] += numbers[c, t] * f32(taken[c] > 0)
    for c in range(len(numbers)):
        for t in range(ABREAST if taken[c] else 0):
            numbers[c, t] *= max(f32(1) - taken[c] / there[t], f32(0))


@part
def _work_out_rates(drawn: Array, rates: Rates, scores: Array, now: Year, step: int) -> None:
    """Those that remember the year before, and entries that are sums or longer products."""
    kept, last = f32(rates.memory if step else 0), f32(rates.at_score.shape[1] - 1)
    fresh, count = np.sqrt(f32(1) - kept * kept), len(rates.pool)
    _copy(drawn, 0, rates.pool, now.place)
    for r in range(len(scores)):
        score = scores[r, now.first :]
        for t in range(ABREAST):
            score[t] = kept * score[t] + fresh * drawn[r, t]
            at = (score[t] * f32(0.5 / WIDEST_SCORE) + f32(0.5)) * last + f32(0.5)
            drawn[r, t] = rates.at_score[r, np.uint32(min(max(at, f32(0)), last))]
    product = drawn[len(drawn) - 1]
    _keep_within(drawn[count:], f32(0), f32(0))
    for term, coefficient in enumerate(rates.formula_coefficients):
        _fill(product, coefficient)
        for r in rates.formula_terms[term, 1:]:
            if r >= 0:
                _multiply(product, drawn[r])
        _add(drawn[rates.formula_terms[term, 0]], f32(1), product)
    _keep_within(drawn[count:], f32(0), f32(1e30))  # a minus sign could give less than nothing


@part
def _respond_to_density(
    numbers: Array, density: Density, flows: Flows, now: Year, crowds: Array, spare: Array
) -> None:
    """Crowding or scarcity multiplies the numbers that are about to face the year's survival."""
    first = now.first
    for r in range(len(density.curve)):
        if not density.with_last[r]:
            for same in range(r, len(density.curve)):
                if same > r and not density.with_last[same]:
                    break
                _weigh(crowds[same], numbers, density.measure[same])
        factor, shape = crowds[r], density.shape[r]
        steepness, onset, boost = shape[0, first:], shape[1, first:], shape[2, first:]
        for t in range(ABREAST):
            factor[t] = steepness[t] * max(factor[t] - onset[t], f32(0))
        if density.curve[r] == BEVERTON_HOLT:
            for t in range(ABREAST):
                factor[t] = boost[t] * beverton_holt(factor[t])
        elif density.curve[r] == RICKER:
            for t in range(ABREAST):
                factor[t] = boost[t] * ricker(factor[t])
        else:
            for t in range(ABREAST):
                factor[t] = boost[t] * allee(max(factor[t], f32(1e-3)), f32(1))
        if density.survivor[r] >= 0:
            survival = spare[0]
            _fill(survival, f32(1e-20))
            for f in range(len(flows.origin)):
                if flows.origin[f] == density.survivor[r] and not flows.birth[f]:
                    _flow(survival, spare[_ONES], flows, f, now, True, False)
            _meet_the_draw(factor, survival, density.log_survival[r])
        for c in range(len(numbers)):
            if density.acts_on[r, c]:
                _multiply(numbers[c], factor)


@part
def _meet_the_draw(factor: Array, survival: Array, log_mean: float) -> None:
    """Turns a factor on mean survival into one on the year's `survival`, which stays below 1."""
    # With `log_mean`, variation multiplies instantaneous mortality, whatever density has made it.
    for t in range(ABREAST if log_mean else 0):
        factor[t] = exp(log(survival[t]) * log(factor[t]) / f32(log_mean))
    for t in range(ABREAST):
        factor[t] = min(factor[t], f32(1) / survival[t])


@part
def _step(following: Array, numbers: Array, flows: Flows, now: Year) -> None:
    """Births and survivors: the matrix times the numbers."""
    for f in range(len(flows.origin)):
        into, origin = following[flows.destination[f]], numbers[flows.origin[f]]
        _flow(into, origin, flows, f, now, flows.adds[f], True)


@inlined
def _flow(
    into: Array, numbers: Array, flows: Flows, f: int, now: Year, adds: bool, own: bool
) -> None:
    """Harm, and inputs that differ by trajectory, are in the trajectory's `own` multiple."""
    one, other = (
        now.rates[flows.rates[f, 0], now.place :],
        now.rates[flows.rates[f, 1], now.place :],
    )
    coefficient, two, own = (
        flows.coefficient[f],
        flows.rates[f, 1] >= 0,
        own and len(flows.multiple) > 0,
    )
    multiple = flows.multiple[f * own, now.first :]
    if not (adds or two or own):  # the commonest case, with the least to read
        for t in range(ABREAST):
            into[t] = coefficient * one[t] * numbers[t]
    elif adds and two and not own:
        for t in range(ABREAST):
            into[t] += coefficient * one[t] * other[t] * numbers[t]
    else:
        for t in range(ABREAST):
            share = coefficient * one[t] * (other[t] if two else f32(1))
            share *= multiple[t] if own else f32(1)
            into[t] = share * numbers[t] + (into[t] if adds else f32(0))


@part
def _step_whole(
    following: Array,
    numbers: Array,
    flows: Flows,
    now: Year,
    normal: Array,
    key: np.uint64,
    spare: Array,
) -> None:
    """Females bear Poisson numbers of young, and survive by binomial draws (Akçakaya 1991)."""
    chance, moved, unplaced = spare[0], spare[1], spare[2]
    classes = len(numbers)
    for c in range(classes):
        round_at_random(numbers[c], scrambled(key, c))
        _fill(following[c], f32(0))
    _fill(chance, f32(-1))
    for c in range(classes):
        born = False
        _fill(moved, f32(0))
        for f in range(len(flows.origin)):
            if flows.birth[f] and flows.destination[f] == c:
                _flow(moved, numbers[flows.origin[f]], flows, f, now, True, True)
                born = True
        if born:
            draw_whole(following[c], moved, chance, normal, scrambled(key, classes + c))
    # A multinomial draw, as one binomial after another on those not yet placed.
    origin = -1
    for f in range(len(flows.origin)):
        if flows.birth[f]:
            continue
        if flows.origin[f] != origin:
            origin = flows.origin[f]
            _fill(unplaced, f32(1))
        _flow(chance, spare[_ONES], flows, f, now, False, True)
        for t in range(ABREAST):
            share = chance[t]
            chance[t] = share / max(unplaced[t], f32(1e-12))
            unplaced[t] -= share
        draw_whole(moved, numbers[origin], chance, normal, scrambled(key, 2 * classes + f))
        _add(following[flows.destination[f]], f32(1), moved)
        _add(numbers[origin], f32(-1), moved)


@part
def _strike(
    numbers: Array,
    before: Array,
    strikes: Strikes,
    year: int,
    first: int,
    whole: bool,
    spared: Array,
    shares: Array,
) -> None:
    """A catastrophe leaves a share of every class as it was `before`.

    Blows fall at random, as many as leave the right share untouched. That takes far fewer random
    numbers than asking each trajectory, and a higher rate only adds to a lower one's. Whole
    females are left for `_thin_whole`, with the `shares`.
    """
    shared = scrambled(scrambled(strikes.keys[0], first), year)
    own, quantiles = scrambled(scrambled(strikes.keys[1], first), year), strikes.spared
    _fill(shares, f32(1))
    for blow in range(
        -int(strikes.blows[1] + uniform(own, 0)), int(strikes.blows[0] + uniform(shared, 0))
    ):
        luck = scrambled(own, -blow) if blow < 0 else scrambled(shared, blow)
        t = np.uint32(luck % np.uint64(ABREAST))
        if shares[t] < 1:
            continue
        rank = f32(np.int64(luck >> np.uint64(8))) * f32(2**-56)
        at = np.sqrt(np.sqrt(rank)) * f32(len(quantiles) - 2)
        below, above = quantiles[int(at)], quantiles[int(at) + 1]
        shares[t] = share = f32(below + (at - np.floor(at)) * (above - below))
        spared[first + t] *= share
        for c in range(len(numbers)):
            numbers[c, t] = before[c, t] * (f32(1) if whole else share)


@part
def _thin_whole(numbers: Array, shares: Array, normal: Array, key: np.uint64, left: Array) -> None:
    for c in range(len(numbers)):
        round_at_random(numbers[c], scrambled(key, 2 * c))
        draw_whole(left, numbers[c], shares, normal, scrambled(key, 2 * c + 1))
        for t in range(ABREAST):
            numbers[c, t] = left[t]


@part
def _count(record: Array, numbers: Array, tallies: Array, year: int, first: int) -> None:
    for tally in range(len(tallies)):
        _weigh(record[tally, year, first:], numbers, tallies[tally])


@inlined
def _weigh(total: Array, numbers: Array, weights: Array) -> None:
    begun = False
    for c, weight in enumerate(weights):
        if weight and begun:
            _add(total, weight, numbers[c])
        elif weight or (c == len(weights) - 1 and not begun):
            begun, row = True, numbers[c]
            for t in range(ABREAST):
                total[t] = weight * row[t]


@inlined
def _add(total: Array, weight: f32, numbers: Array) -> None:
    for t in range(ABREAST):
        total[t] += weight * numbers[t]


@inlined
def _multiply(row: Array, factor: Array) -> None:
    for t in range(ABREAST):
        row[t] *= factor[t]


@inlined
def _fill(row: Array, value: f32) -> None:
    for t in range(ABREAST):
        row[t] = value


@part
def _keep_within(numbers: Array, fewest: f32, most: f32) -> None:
    for c in range(len(numbers)):
        for t in range(ABREAST):
            numbers[c, t] = min(max(numbers[c, t], fewest), most)


@part
def _copy(into: Array, at: int, numbers: Array, first: int | np.int64) -> None:
    for c in range(len(numbers)):
        row, source = into[c, at:], numbers[c, first:]
        for t in range(ABREAST):
            row[t] = source[t]
