"""From stages to the classes of a matrix, and the flows among them (Caswell 2001)."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate

from rpa_report.engine.model.matrix.life_cycle import Term

Moves = list[tuple[int, float]]  # the classes that survivors enter, and the share that enters each


@dataclass(frozen=True)
class StageFlow:
    """A stage's rate names and, for each of its years, what differs from the stage as a whole.

    `survival_shape` and `fertility_shape` multiply the rates. Where a tuple is too short, its
    last value goes on.
    """

    survival: str | None
    fertility: str | None
    duration: float
    adult: bool
    mature: tuple[float, ...] = (1.0,)
    survival_shape: tuple[float, ...] = (1.0,)
    fertility_shape: tuple[float, ...] = (1.0,)
    spawners_die: bool = False

    @property
    def years(self) -> int:
        """Its years that need a class each. An open stage keeps everyone in the last."""
        if math.isfinite(self.duration):
            return math.ceil(self.duration)
        return max(map(len, (self.mature, self.survival_shape, self.fertility_shape)))


@dataclass(frozen=True)
class AgeClass:
    """`survival` and `fertility` are each a rate's name and its multiplier."""

    stage: int
    adult: bool
    survival: tuple[str, float] | None
    fertility: tuple[str, float] | None
    moves: Moves


def constant_graduation(duration: float) -> float:
    return 1 / duration


def survival_weighted_graduation(duration: float, survival: float) -> float:
    """The share of a stage that is in its last year, in a stationary population."""
    if math.isinf(duration) or duration == 1 or not 0 < survival < 1:
        return constant_graduation(duration)
    return survival ** (duration - 1) * (1 - survival) / (1 - survival**duration)


def age_classes(
    flows: Sequence[StageFlow], graduation: Sequence[float] | None = None
) -> list[AgeClass]:
    """A class for each year of each stage or, given each stage's γ, one for the whole stage.

    A year in which only some are mature is two classes, so that a class is all adult or not at all.
    """
    years = [flow.years if graduation is None else 1 for flow in flows]
    slots = [(stage, year) for stage, count in enumerate(years) for year in range(count)]
    parts = [_by_maturity(_in_year(flows[stage].mature, year)) for stage, year in slots]
    first = dict(zip(slots, accumulate(map(len, parts), initial=0), strict=False))
    entry = {
        slot: [(first[slot] + at, share) for at, (_, share) in enumerate(own)]
        for slot, own in zip(slots, parts, strict=True)
    }
    classes = []
    for (stage, year), own in zip(slots, parts, strict=True):
        flow = flows[stage]
        # A stage of 2.5 years lasts two for half of its survivors, and three for the others.
        staying = min(max(flow.duration - year - 1, 0.0), 1.0)
        leaving = 1 - staying if graduation is None else graduation[stage]
        ends = [((stage, min(year + 1, years[stage] - 1)), 1 - leaving), ((stage + 1, 0), leaving)]
        moves = [(to, s * part) for end, s in ends if s > 0 for to, part in entry.get(end, ())]
        survival = _scaled(flow.survival, _in_year(flow.survival_shape, year))
        fertility = _scaled(flow.fertility, _in_year(flow.fertility_shape, year))
        for mature, _ in own:
            adult = flow.adult and mature
            lives = None if adult and flow.spawners_die else survival
            classes.append(AgeClass(stage, adult, lives, fertility if mature else None, moves))
    return classes


def _in_year(values: tuple[float, ...], year: int) -> float:
    return values[min(year, len(values) - 1)]


def _scaled(name: str | None, multiplier: float) -> tuple[str, float] | None:
    return (name, multiplier) if name and multiplier else None


def _by_maturity(share: float) -> list[tuple[bool, float]]:
    return [part for part in ((False, 1 - share), (True, share)) if part[1] > 0]


def post_breeding_terms(classes: Sequence[AgeClass], spawn_as_left: bool) -> tuple[Term, ...]:
    """Survive, then spawn: F_j = f_j P_j + f_(j+1) G_j.

    With `spawn_as_left`, survivors spawn as the class they began the year in: F_j = f_j s_j.
    """
    terms = []
    for origin, own in enumerate(classes):
        if own.survival is None:
            continue
        survival, scale = own.survival
        terms += [Term(end, origin, share * scale, (survival,)) for end, share in own.moves]
        for spawner, share in [(origin, 1.0)] if spawn_as_left else own.moves:
            if eggs := classes[spawner].fertility:
                terms.append(Term(0, origin, share * scale * eggs[1], (eggs[0], survival), True))
    return tuple(terms)


def pre_breeding_terms(classes: Sequence[AgeClass]) -> tuple[Term, ...]:
    """Spawn, then survive: the young are first counted after a year in the first class."""
    terms, young = [], classes[0]
    for origin, own in enumerate(classes):
        if own.survival:
            survival, scale = own.survival
            terms += [Term(end, origin, share * scale, (survival,)) for end, share in own.moves]
        if own.fertility and young.survival:
            rates = (own.fertility[0], young.survival[0])
            scale = own.fertility[1] * young.survival[1]
            terms += [Term(end, origin, share * scale, rates, True) for end, share in young.moves]
    return tuple(terms)
