"""Where a draft's sentences, tables, figures and equations stand, block by block."""

import re
from collections.abc import Iterator, Mapping
from itertools import dropwhile
from typing import Any

from docx.oxml.ns import qn

from rpa_report.render.docx.ledger import SERIAL, Ledger, Line, mark_in
from rpa_report.render.docx.ooxml import Xml

_HEADING = re.compile(r"heading \d|appendix h\d|annexe t\d|abstract heading|résumé")
_APPENDIX = re.compile(r"(?:Appendix|Annexe)\s([A-Z]{1,2})\.\s")
# What stands before the first sentence of a caption or an appendix's heading.
LABEL = re.compile(rf"{_APPENDIX.pattern}|(?:Table|Tableau|Figure)\s{SERIAL}\.\s?")


def style_names(word: Any) -> dict[str, str]:
    """By id. An editor may give a style another id, or its name other capitals."""
    return {s.styleId: (s.name_val or "").lower() for s in word.styles.element.style_lst}


def role_of(block: Xml, names: Mapping[str, str]) -> str:
    """A paragraph's style, with its appendix's letter or the series in which it is numbered."""
    if block.tag != qn("w:p"):
        return ""
    text = "".join(each.text or "" for each in block.iter(qn("w:t")))
    codes = "".join(each.text or "" for each in block.iter(qn("w:instrText")))
    series = re.search(r"SEQ (\w+)", codes) or _APPENDIX.match(text)
    return names.get(block.style, "") + (f" / {series[1]}" if series else "")


def is_heading(role: str) -> bool:
    return bool(_HEADING.match(role))


def placed_in(
    word: Any, ledger: Ledger, blocks: Mapping[str, list[Xml]]
) -> Iterator[tuple[Xml, Line]]:
    """Of a draft just written, from its first heading on."""
    names = style_names(word)
    pictures = (qn("w:tbl"), qn("w:drawing"))
    cores = {
        block: mark
        for mark, own in blocks.items()
        for block in own
        if next(block.iter(*pictures), None) is not None
    }
    roles = ((block, role_of(block, names)) for block in word.element.body)
    for block, role in dropwhile(lambda each: not is_heading(each[1]), roles):
        found = (mark_in(start.get(qn("w:name"))) for start in block.findall(qn("w:bookmarkStart")))
        marks = [mark for mark in found if mark in ledger.sentences or mark in ledger.exhibits]
        if marks := [cores[block]] if block in cores else marks:
            yield block, Line(marks=marks, role=role)
