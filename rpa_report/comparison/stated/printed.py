"""A number as a publication prints it: 0.87, 15%, >250 or ~1400."""

from dataclasses import dataclass

from rpa_report.comparison.model import Bound
from rpa_report.schema.numbers import parse_decimal

_BOUNDS: dict[str, Bound] = {"<": "<", ">": ">"}


@dataclass(frozen=True)
class Printed:
    """`half_step` is the most that printing can have moved the value."""

    value: float
    half_step: float
    decimals: int
    bound: Bound = ""
    percent: bool = False
    approximate: bool = False


def parse_printed(text: str) -> Printed:
    """`~` marks a figure that the text rounds off: to its last digit other than zero, or to the
    nearest five if it is a whole number above 10 that ends in 5."""
    text = text.strip()
    sign = text[0] if text[:1] in ("<", ">", "~") else ""
    number = parse_decimal(text.removeprefix(sign).removesuffix("%"))
    if sign == "~" and number.as_tuple().exponent == 0:
        number = number.normalize()
    exponent = int(number.as_tuple().exponent)
    step = 5 if sign == "~" and exponent == 0 and abs(number) > 10 and number % 5 == 0 else 1
    half_step, bound = step * 10.0**exponent / 2, _BOUNDS.get(sign, "")
    return Printed(float(number), half_step, -exponent, bound, "%" in text, sign == "~")


@dataclass(frozen=True)
class Rounded:
    """A printed number, and half of its last digit."""

    value: float
    half_step: float

    def at(self, sign: float) -> float:
        # Just inside the interval, since its very end would be printed as the next digit.
        return self.value + 0.999 * sign * self.half_step
