"""Numbers as each language writes them."""

import math
from dataclasses import dataclass

from rpa_report.choices import Language
from rpa_report.engine.analyses.results import Unit

NO_BREAK = "\u00a0"
LOCALES = {"en": "en_CA", "fr": "fr_CA"}
_MOST_DECIMALS = 14


def decimals_for(value: float, figures: int) -> int:
    """The decimals that show `figures` significant figures, and every whole digit."""
    if value == 0:
        return 0
    rounded = float(f"{value:.{figures - 1}e}")
    return min(max(figures - 1 - math.floor(math.log10(abs(rounded))), 0), _MOST_DECIMALS)


def _require_finite(value: float) -> None:
    if not math.isfinite(value):
        raise ValueError(f"{value} cannot be written in a report")


def is_whole(value: float) -> bool:
    return abs(value - round(value)) < 1e-9


def usual_decimals(value: float, unit: Unit) -> int:
    """The precision at which a result is given, unless a table or an author sets another."""
    if unit == "growth":
        # 1.0004 must not read as a stable population.
        return 3 if is_whole(value) else max(3, decimals_for(value - 1, 1))
    if unit == "count":
        return 0 if is_whole(value) or abs(value) >= 10 else decimals_for(value, 2)
    if unit == "years":
        return 0 if is_whole(value) else 1
    if unit == "share":
        percent = 100 * value
        if is_whole(percent):
            return 0
        # Nor 99.98% as a certainty.
        return max(1, decimals_for(percent, 2), decimals_for(100 - abs(percent), 1))
    return decimals_for(value, 2 if unit == "mm" else 3)


def to_two_figures(value: float, unit: Unit, cautious: bool = False) -> tuple[float, int]:
    """A result as advice, and its decimals. A `cautious` change in a rate is rounded upwards, so
    that neither allowable harm (which is negative) nor effort is on the hopeful side."""
    if unit == "growth":
        near_one = max(2, decimals_for(value - 1, 1)) if abs(value - 1) > 1e-9 else 0
        decimals = near_one if value < 2 else decimals_for(value, 2)
        return round(value, decimals), decimals
    if value == 0:
        return 0.0, 0
    step = 10.0 ** (math.floor(math.log10(abs(value))) - 1)
    step = max(step, 1) if unit == "count" or (unit == "years" and is_whole(value)) else step
    steps = math.ceil(value / step - 1e-9) if cautious else round(value / step)
    shown = float(f"{steps * step:.2g}") * (100 if unit == "share" else 1)
    return float(f"{steps * step:.2g}"), 0 if is_whole(shown) else decimals_for(shown, 2)


@dataclass(frozen=True)
class Numbers:
    language: Language

    def fixed(self, value: float, decimals: int) -> str:
        _require_finite(value)
        from babel.numbers import format_decimal

        pattern = "#,##0" + ("." + "0" * decimals if decimals else "")
        rounded = round(value, decimals)
        text = format_decimal(abs(rounded), pattern, locale=LOCALES[self.language])
        return ("−" if rounded < 0 else "") + text.replace("\u202f", NO_BREAK)

    def exact(self, value: float) -> str:
        """A setting, with the digits that it was given and no more."""
        decimals = decimals_for(value, 7)
        while decimals and round(value, decimals - 1) == round(value, decimals):
            decimals -= 1
        return self.fixed(value, decimals)

    def percent_sign(self, text: str) -> str:
        return f"{text}{NO_BREAK}%" if self.language == "fr" else f"{text}%"

    def exact_percent(self, proportion: float) -> str:
        return self.percent_sign(self.exact(100 * proportion))

    def result(self, value: float, unit: Unit, decimals: int | None = None) -> str:
        """Shares are written as percentages; the other units are left to the sentence."""
        _require_finite(value)
        decimals = usual_decimals(value, unit) if decimals is None else decimals
        if unit == "share":
            return self.percent_sign(self.fixed(100 * value, decimals))
        return self.fixed(value, decimals)

    def rough(self, value: float, unit: Unit = "count") -> str:
        """To the two figures that advice deserves."""
        _require_finite(value)
        rounded, decimals = to_two_figures(value, unit)
        return self.result(rounded, unit, decimals)

    def tex(self, text: str) -> str:
        """A written number, for an equation."""
        return text.replace(",", "{,}").replace(NO_BREAK, r"\,").replace("−", "-")
