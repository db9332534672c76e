"""Whether a fit describes a possible fish, given biology and the rest of the species file.

Each notice is named `impossible_KIND`, and an author can accept a kind. The limits are wide, so
that they catch a misreading and not an unusual fish; docs/field-data.md lists them.
"""

from collections.abc import Iterator, Mapping

import numpy as np

from rpa_report.engine.fits.fitted import Fitted
from rpa_report.engine.fits.sample import Sample
from rpa_report.engine.values import Notice, notice
from rpa_report.schema.life_history import LifeHistory

SLOPES = {"length_weight": (2.5, 3.5), "fecundity": (1.0, 6.0)}  # the first from Froese (2006)
_CONDITION = (0.08, 10)  # Fulton's K, which is near 1 for most fishes
_EGGS_PER_G = (0.2, 10_000)
_K_TIMES_LONGEVITY = (0.3, 40)
_K_TIMES_MATURITY = 8  # growth would be over long before the first spawning
_LATEST_T0 = 3
_Z_TIMES_LONGEVITY = (1.5, 25)
_MM_PER_YEAR_OF_LIFE, _ALWAYS_POSSIBLE_MM = 8, 100
_UNLIKE_LENGTHS = 5  # as a ratio of the longest fish; a slip of unit gives 10 or more
_LONGEST_MM = 7000
_USUAL_G_PER_MM3 = 1e-5
_WEIGHT_AT_MATURITY = (0.002, 10)  # as a share of the usual weight at L∞


def _outside(value: float, limits: tuple[float, float]) -> bool:
    return not limits[0] <= value <= limits[1]


def impossibilities(
    fitted: Fitted, samples: Mapping[str, Sample], traits: LifeHistory, is_fish: bool
) -> Iterator[Notice]:
    yield from _against_ages(fitted, samples, traits)
    yield from _sizes_agree(samples, traits)
    if is_fish:
        yield from _shapes(fitted, samples)
        yield from _size(fitted, samples, traits)


def _shapes(fitted: Fitted, samples: Mapping[str, Sample]) -> Iterator[Notice]:
    for fit, line in (("length_weight", fitted.length_weight), ("fecundity", fitted.fecundity)):
        if line and _outside(line[1], SLOPES[fit]):
            low, high = SLOPES[fit]
            yield notice("impossible_slope", fit=fit, slope=line[1], low=low, high=high)
    if fitted.length_weight:
        length_mm, weight_g = samples["length_weight"].complete("length_mm", "weight_g")
        if _outside(condition := float(np.median(1e5 * weight_g / length_mm**3)), _CONDITION):
            yield notice("impossible_weight", fit="length_weight", condition=condition)
    if fitted.fecundity:
        length_mm, eggs = samples["fecundity"].complete("length_mm", "eggs")
        if _outside(per_g := float(np.median(eggs / length_mm**3)) / _USUAL_G_PER_MM3, _EGGS_PER_G):
            facts = {"eggs": float(np.median(eggs)), "length": float(np.median(length_mm))}
            yield notice("impossible_eggs", fit="fecundity", per_g=per_g, **facts)


def _against_ages(
    fitted: Fitted, samples: Mapping[str, Sample], traits: LifeHistory
) -> Iterator[Notice]:
    ogive = traits.maturity.age_50 if traits.maturity else None
    maturity, longevity = traits.maturity_age or ogive, traits.longevity
    if fitted.growth:
        _, k, t0 = fitted.growth
        early = maturity and k * (maturity - t0) > _K_TIMES_MATURITY
        if t0 > _LATEST_T0:
            yield notice("impossible_growth_start", fit="growth", t0=t0)
        elif early or (longevity and _outside(k * longevity, _K_TIMES_LONGEVITY)):
            yield notice("impossible_growth", fit="growth", k=k, years=max(t0 + 3 / k, 0))
    if fitted.catch_fit and longevity:
        z = fitted.catch_fit.mean_mortality[0]
        if _outside(z * longevity, _Z_TIMES_LONGEVITY):
            yield notice("impossible_mortality", fit="catch_curve", z=z, longevity=longevity)
    if fitted.maturity and longevity and not 0 < fitted.maturity[0] < longevity:
        yield notice(
            "impossible_ogive", fit="maturity", age=fitted.maturity[0], longevity=longevity
        )
    for fit in ("growth", "catch_curve"):
        ages = samples[fit].having("age").column("age") if fit in samples else np.empty(0)
        if maturity and ages.size and ages.max() < maturity:
            yield notice(
                "impossible_maturity", fit=fit, oldest=float(ages.max()), maturity=maturity
            )


def _size(fitted: Fitted, samples: Mapping[str, Sample], traits: LifeHistory) -> Iterator[Notice]:
    if not fitted.growth:
        return
    linf_mm, oldest = fitted.growth[0], float(np.nanmax(samples["growth"].column("age")))
    if _outside(linf_mm, (min(_MM_PER_YEAR_OF_LIFE * oldest, _ALWAYS_POSSIBLE_MM), _LONGEST_MM)):
        yield notice("impossible_size", fit="growth", linf=linf_mm, oldest=oldest)
    elif (weight_g := traits.adult_weight_g) and _outside(
        weight_g / (_USUAL_G_PER_MM3 * linf_mm**3), _WEIGHT_AT_MATURITY
    ):
        yield notice("impossible_size_for_weight", fit="growth", linf=linf_mm, weight=weight_g)


def _sizes_agree(samples: Mapping[str, Sample], traits: LifeHistory) -> Iterator[Notice]:
    measured = {fit: each.having("length_mm").column("length_mm") for fit, each in samples.items()}
    longest = {fit: float(np.quantile(mm, 0.95)) for fit, mm in measured.items() if len(mm)}
    stated = (traits.growth.linf_mm if traits.growth else None) or traits.adult_length_mm
    sizes = longest | ({"stated": stated} if stated else {})
    if longest and max(sizes.values()) > _UNLIKE_LENGTHS * min(sizes.values()):
        fit, *_, other = sorted(sizes, key=sizes.__getitem__)
        fit, other = (other, fit) if fit == "stated" else (fit, other)
        yield notice(
            "impossible_lengths", fit=fit, length=sizes[fit], other=other, theirs=sizes[other]
        )
