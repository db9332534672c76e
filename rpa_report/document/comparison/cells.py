"""One published number and its counterparts, as the text of table cells."""

import math
import re

from markupsafe import Markup

from rpa_report.comparison.model import AGREEING, Check, Row, Words
from rpa_report.comparison.stated.printed import parse_printed
from rpa_report.document.language.numbers import NO_BREAK, Numbers
from rpa_report.document.language.wording import french_spacing
from rpa_report.document.tables.table import NO_VALUE, Cell
from rpa_report.document.writer import Writer

_MOST_DECIMALS = 12
_LARGEST_IN_FULL = 1e15
_LEADING_SYMBOL = re.compile(r"[a-z](?:\d+\b|(?=,|$))")


def words(writer: Writer, text: Words) -> str:
    """An author's plain text. In French, no line breaks inside a number or before a colon."""
    own = text[writer.language]
    if writer.language == "fr":
        return re.sub(r"(?<=\d) (?=\d{3}\b)", NO_BREAK, french_spacing(own))
    return own


def sentence(writer: Writer, text: Words) -> str:
    own = words(writer, text).rstrip()
    return own if own.endswith((".", "?", "!")) else f"{own}."


def label(writer: Writer, text: Words, unit: str = "") -> Markup:
    """A leading symbol, such as s1 or k, is set in italics, which also keeps it from a capital."""
    own = words(writer, text)
    symbol = _LEADING_SYMBOL.match(own)
    start = Markup("<i>{}</i>").format(symbol[0]) if symbol else Markup("")
    rest = own[symbol.end() :] if symbol else own
    return start + rest + (f"{NO_BREAK}({unit})" if unit and f"({unit})" not in own else "")


def _written(numbers: Numbers, value: float, decimals: int) -> str:
    if abs(value) < _LARGEST_IN_FULL and decimals <= _MOST_DECIMALS:
        return numbers.fixed(value, max(decimals, 0))
    return f"{value:.6g}".replace("-", "−").replace(".", "," if numbers.language == "fr" else ".")


def printed(writer: Writer, text: str) -> str:
    """A legible number at its printed precision, without any percent sign."""
    parsed = parse_printed(text)
    # In small type a tilde looks like a minus sign.
    sign = writer.word("comparison.about") if parsed.approximate else parsed.bound
    figure = _written(writer.numbers, parsed.value, parsed.decimals)
    return f"{sign}{NO_BREAK}{figure}" if sign else figure


def published(writer: Writer, row: Row) -> str:
    """What cannot be read is left as it was transcribed."""
    return row.printed if row.published is None else printed(writer, row.printed)


def as_typed(writer: Writer, text: str) -> str:
    """A value from a file, which need not be a number."""
    try:
        figure = printed(writer, text)
    except ValueError:
        return text
    return writer.numbers.percent_sign(figure) if "%" in text else figure


def computed(writer: Writer, row: Row, check: Check) -> str:
    if check.computed is None:
        return NO_VALUE
    if check.bound:
        return f"{check.bound}{NO_BREAK}{writer.numbers.exact(check.computed)}"
    whole = row.decimals <= 0 and (row.whole or float(check.computed).is_integer())
    return _written(writer.numbers, check.computed, 0 if whole else row.decimals + 1)


def band(writer: Writer, row: Row, check: Check) -> str:
    """A mere limit has no band."""
    if check.band is None or check.bound:
        return NO_VALUE
    low, high = check.band.low, check.band.high
    if row.whole and row.decimals <= 0:
        return _range(writer, math.ceil(low), math.floor(high), 0)
    return between(writer, row, low, high)


def between(writer: Writer, row: Row, low: float, high: float) -> str:
    """With digits enough to show a published value outside the range."""
    decimals = 0 if row.whole and row.decimals <= 0 else max(row.decimals + 1, 0)
    while decimals < _MOST_DECIMALS and any(
        round(end, decimals) == row.published != end for end in (low, high)
    ):
        decimals += 1
    if row.whole and not decimals and math.ceil(low) <= math.floor(high):
        low, high = math.ceil(low), math.floor(high)
    return _range(writer, low, high, decimals)


def _range(writer: Writer, low: float, high: float, decimals: int) -> str:
    first, last = (_written(writer.numbers, end, decimals) for end in (low, high))
    return first if first == last else writer.say("comparison.range", {"low": first, "high": last})


def columns(writer: Writer, *names: str) -> list[str]:
    return [writer.say(f"comparison.column.{name}") for name in names]


def count(writer: Writer, value: int) -> Cell:
    return Cell(writer.numbers.fixed(value, 0), value, numeric=True)


def account(writer: Writer, row: Row) -> str:
    return writer.say(f"comparison.account.{row.accounted_for}") if row.accounted_for else ""


def after_errata(row: Row) -> Check | None:
    """Shown only where it is news: the number did not agree before, or does not now."""
    if row.corrected is None:
        return None
    both_agree = row.verdict in AGREEING and row.corrected.check.verdict in AGREEING
    return None if both_agree else row.corrected.check


def verdict_key(verdict: str) -> str:
    return verdict.replace(" ", "_")


def signed(writer: Writer, row: Row, check: Check) -> Markup:
    """A computed value after the sign of its verdict. A difference is also bold."""
    sign = writer.say(f"comparison.sign.{verdict_key(check.verdict)}")
    unjudged_blank = check.computed is None and check.verdict != "differs"
    text = sign if unjudged_blank else sign + NO_BREAK + computed(writer, row, check)
    return Markup("<b>{}</b>").format(text) if check.verdict == "differs" else text


def number(text: str, marked: bool = False) -> Cell:
    return Cell(text, numeric=True, marked=marked)


def judged(writer: Writer, row: Row, check: Check | None) -> list[Cell]:
    """A computed value and its verdict in words, or two empty cells."""
    if check is None:
        return [Cell(), Cell()]
    differs = check.verdict == "differs"
    verdict = writer.say(f"comparison.verdict.{verdict_key(check.verdict)}")
    if differs:
        verdict = Markup("<b>{}{}{}</b>").format(
            writer.say("comparison.sign.differs"), NO_BREAK, verdict
        )
    return [number(computed(writer, row, check), differs), Cell(verdict)]
