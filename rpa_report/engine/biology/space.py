"""Published allometries of the space that a fish needs."""

import math

# ln(area in m²) = intercept + slope × ln(total length in mm)
AREA_ALLOMETRY = {"river": (-13.28, 2.904), "lake": (-10.37, 2.58)}
EMERGENT_FRY_M2 = 0.001
M2_PER_HA = 10_000


def area_per_individual_m2(length_mm: float, habitat: str) -> float:
    """Area that one fish needs, from its total length (Randall et al. 1995)."""
    intercept, slope = AREA_ALLOMETRY[habitat]
    return math.exp(intercept) * length_mm**slope


def fry_length_mm(habitat: str) -> float:
    """The length at which the allometry gives the area of emergent fry."""
    one_mm, ten_mm = (area_per_individual_m2(length, habitat) for length in (1.0, 10.0))
    return float((EMERGENT_FRY_M2 / one_mm) ** (1 / math.log10(ten_mm / one_mm)))


def stage_area_m2(lengths_mm: tuple[float, float], habitat: str) -> float:
    """Geometric mean of the areas on entering and leaving a stage.

    Where the length at hatch is not known, the area is that of emergent fry (Vélez-Espino et al.
    2010).
    """
    first, last = (area_per_individual_m2(length, habitat) for length in lengths_mm)
    return math.sqrt((EMERGENT_FRY_M2 if math.isnan(first) else first) * last)


def area_from_density_m2(weight_g: float, length_mm: float, habitat: str) -> float:
    """The inverse of density, from weight (Cyr et al. 1997).

    The allometry is for lakes; a river's is scaled by the ratio of the areas per individual.
    """
    lake_m2 = 1 / 10 ** (5.6 - 0.91 * math.log10(weight_g * 1e6))
    ratio = area_per_individual_m2(length_mm, habitat) / area_per_individual_m2(length_mm, "lake")
    return lake_m2 * ratio


def home_range_m2(length_mm: float, habitat: str) -> float:
    """Home range of one fish (Minns 1995)."""
    return math.exp(-2.907 + 1.651 * math.log(length_mm) + 3.137 * (habitat == "lake"))
