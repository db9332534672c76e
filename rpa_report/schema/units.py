"""Other units that a key's name may end in, such as `linf_cm` for `linf_mm`."""

from collections.abc import Collection
from typing import Any

from rpa_report.schema.field_units import UNITS
from rpa_report.schema.numbers import parse_number


def _sizes(measure: str) -> dict[str, float]:
    return {
        name: float(unit.size)
        for key, unit in UNITS.items()
        if unit.measure == measure
        for name in (key, *unit.other_names.split())
    }


MM_PER, GRAMS_PER, _YEARS_PER = _sizes("length"), _sizes("weight"), _sizes("age")
_FACTORS = {
    "_mm": MM_PER,
    "_g": GRAMS_PER,
    "_ha": {"m2": 1e-4, "km2": 100.0, "acres": 0.40468564224},
    "_m2": {"cm2": 1e-4, "ha": 1e4},
}
_AGES = ("maturity_age", "longevity", "duration", "age_50", "age_95")


def standard_key(key: str, known: Collection[str]) -> tuple[str, float] | None:
    """The known key that this one is in another unit, and the factor that converts it."""
    stem, _, unit = key.rpartition("_")
    for suffix, factors in _FACTORS.items():
        if unit in factors and stem + suffix in known:
            return stem + suffix, factors[unit]
    ages = stem in _AGES and stem in known and unit in _YEARS_PER
    return (stem, _YEARS_PER[unit]) if ages else None


def in_standard_units(data: dict[str, Any], known: Collection[str]) -> dict[str, Any]:
    converted: dict[str, Any] = {}
    for key, value in data.items():
        standard = None if key in known else standard_key(str(key), known)
        if standard and standard[0] in data.keys() | converted.keys():
            raise ValueError(f"gives {standard[0]} twice, once as {key}\nKeep one of them.")
        converted |= {standard[0]: _times(value, standard[1])} if standard else {key: value}
    return converted


def _times(value: Any, factor: float) -> Any:
    if isinstance(value, dict):
        return {key: _times(part, factor) for key, part in value.items()}
    if isinstance(value, list):
        return [_times(part, factor) for part in value]
    return value if value is None else f"{parse_number(str(value)) * factor:.12g}"
