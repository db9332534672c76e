"""One published number and its counterparts, as the text of table cells."""

import re

from markupsafe import Markup

from rpa_report.comparison.model import Check, Row, Words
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


def published(writer: Writer, row: Row) -> str:
    """At its printed precision. What cannot be read is left as it was transcribed."""
    if row.published is None:
        return row.printed
    # In small type a tilde looks like a minus sign.
    rounded_off = row.printed.strip().startswith("~")
    sign = writer.word("comparison.about") if rounded_off else row.bound
    return f"{sign}{NO_BREAK}" * bool(sign) + _written(writer.numbers, row.published, row.decimals)


def computed(writer: Writer, row: Row, check: Check) -> str:
    if check.computed is None:
        return NO_VALUE
    if check.bound:
        return f"{check.bound}{NO_BREAK}{writer.numbers.exact(check.computed)}"
    return _written(writer.numbers, check.computed, row.decimals + 1)


def band(writer: Writer, row: Row) -> str:
    """With digits enough to show a published value outside it. A mere limit has no band."""
    own, decimals = row.own.band, max(row.decimals + 1, 0)
    if own is None or row.own.bound:
        return NO_VALUE
    while decimals < _MOST_DECIMALS and any(
        round(end, decimals) == row.published != end for end in (own.low, own.high)
    ):
        decimals += 1
    low, high = (_written(writer.numbers, end, decimals) for end in (own.low, own.high))
    return writer.say("comparison.range", {"low": low, "high": high})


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
