"""Numbers as people type them, in English and in French."""

import math
import re
from decimal import Decimal
from functools import lru_cache
from typing import Literal

DecimalMark = Literal[".", ","]

_MAX_LENGTH = 100
_SIGNS = str.maketrans(dict.fromkeys("−–‐‑﹣－", "-") | {"’": "'"})
_NUMBER = re.compile(
    r"(?P<sign>[+-]?) ?(?P<digits>[0-9.,][0-9.,_' ]*?)"
    r"(?:[eE](?P<exponent>[+-]?[0-9]{1,4}))? ?(?P<percent>%?)"
)
_DIGITS = {
    mark: re.compile(
        r"(?P<whole>[0-9]*|[1-9][0-9]{0,2}"
        rf"(?P<gap>[ _'{other}])[0-9]{{3}}(?:(?P=gap)[0-9]{{3}})*)"
        rf"(?:[{mark}](?P<fraction>[0-9]*|(?:[0-9]{{3}}[ _])+[0-9]{{1,3}}))?"
    )
    for mark, other in (".,", ",.")
}


class AmbiguousNumberError(ValueError):
    """A number such as 1,480, whose comma may mark either decimals or thousands."""


def parse_number(text: str, decimal_mark: DecimalMark | None = None) -> float:
    """The value of `1e-3`, `0,39`, `15 %` or `127 500`.

    Give `decimal_mark` where it is known; the other mark can then only separate thousands.
    A ValueError has the cause on its first line and the fix on its second.
    """
    return float(parse_decimal(text, decimal_mark))


def half_unit(text: str) -> float:
    """Half of the last printed digit: the most that rounding can have moved the number."""
    return float(Decimal(5).scaleb(int(parse_decimal(text).as_tuple().exponent) - 1))


@lru_cache(maxsize=4096)
def parse_decimal(text: str, decimal_mark: DecimalMark | None = None) -> Decimal:
    """As `parse_number`, but exact, and keeping the printed precision."""
    typed = " ".join(text.split())
    match = _NUMBER.fullmatch(typed.translate(_SIGNS)) if len(typed) <= _MAX_LENGTH else None
    readings = {}
    if match:
        for mark in decimal_mark or ".,":
            if digits := _plain_digits(match["digits"], mark):
                readings[mark] = digits
    if not match or not readings:
        shown = typed if len(typed) <= 40 else typed[:40] + "…"
        raise ValueError(
            f"'{shown}' is not a number\nWrite a number such as 0.39, 1e-3 or 15%, with no unit."
        )
    if len(readings) == 2 and "," in typed:
        if not match["exponent"]:
            thousands, decimals = typed.replace(",", ""), typed.replace(",", ".")
            raise AmbiguousNumberError(
                f"'{typed}' could mean {thousands} or {decimals}\n"
                f"Write {thousands} if the comma marks thousands, "
                f"or {decimals} if it marks decimals."
            )
        del readings["."]
    exponent = int(match["exponent"] or 0) - (2 if match["percent"] else 0)
    number = Decimal(f"{match['sign']}{readings.get('.') or readings[',']}e{exponent}")
    if not math.isfinite(float(number)):
        raise ValueError(f"'{typed}' is too large a number\nCheck the exponent.")
    return number


def _plain_digits(digits: str, mark: str) -> str | None:
    match = _DIGITS[mark].fullmatch(digits)
    if not match or not (match["whole"] or match["fraction"]):
        return None
    return re.sub(r"[^0-9]", "", match["whole"]) + "." + re.sub("[ _]", "", match["fraction"] or "")
