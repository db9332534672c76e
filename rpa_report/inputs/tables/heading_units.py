"""The unit that a heading states: `Length (cm)`, `TL_in`, `WeightKG`, `âge en mois`."""

import re

from rpa_report.schema.field_units import UNITS, spelling, unit_named

_BRACKETS = re.compile(r"[(\[]([^)\]]*)[)\]]")
_WORD = re.compile(r"[^\W_]+")
_CAMEL = re.compile(r"(?<=[a-zé])(?=[A-Z])|(?<=[^\W\dx])(?=\d)|(?<=\d)(?=[^\W\ds])")
_JOINED = re.compile(
    r"(?P<stem>.*?(?:length|len|longueur|weight|wt|wgt|poids|masse|mass|age)|[tfs]l|l[tfs]?|w)"
    r"(?P<unit>g|..+)"
)
# No other word is spelled as these are, so they are units wherever they stand.
_PLAIN = re.compile(r"[cm]m|kgs?|lbs?|oz|inch(es)?|pouces?|pounds|ounces|(centi|milli|kilo).*")
_LINKS = ("in", "en")


def units_in(heading: str, measure: str) -> list[str]:
    """The units of a measure that a heading names. More than one leaves it in doubt."""
    heading = (
        re.sub(r"""["″”]\W*$|''\W*$""", " in", heading[:200]) if measure == "length" else heading
    )
    heading = re.sub(r"[x×*/] ?(?:1[ ,]?000|10\^?[3³])(?!\d)", " thousands", heading)
    found = []
    for part in (_BRACKETS.sub(" ", heading), *_BRACKETS.findall(heading)):
        words = words_in(part)
        found += [word for word in words[:-1] if _PLAIN.fullmatch(word)] + words[-1:]
    if measure == "age" and len(words := words_in(heading)) > 2 and unit_named(words[-2]):
        found.append(words[-2])  # years and months, or months old
    if not _BRACKETS.search(heading):  # age_J is as likely to be the age that J read
        found = [word for word in found if word not in ("d", "j")]
    units = dict.fromkeys(filter(None, map(unit_named, found)))
    return [unit for unit in units if UNITS[unit].measure == measure and unit != "eggs"]


def without_unit(heading: str) -> str:
    """The spelling of a heading without what follows in brackets, or else without its unit."""
    bare = re.sub(r"\s*[(\[].*[)\]]$", "", heading)
    words = words_in(bare)
    if bare == heading and len(words) > 1 and unit_named(words[-1]) not in (None, "eggs"):
        words.pop()
        if len(words) > 1 and words[-1] in _LINKS:
            words.pop()
    return "".join(words)


def words_in(text: str) -> list[str]:
    words = []
    for word in map(spelling, _WORD.findall(_CAMEL.sub(" ", text))):
        joined = _JOINED.fullmatch(word) or re.fullmatch("(?P<stem>.+)(?P<unit>[cm]m|kg)", word)
        if joined and unit_named(joined["unit"]) and not unit_named(word):
            words += [joined["stem"], joined["unit"]]
        else:
            words.append(word)
    return words
