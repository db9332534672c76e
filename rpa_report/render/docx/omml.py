"""MathML to Office Math (OMML), which Word's equation editor can edit."""

import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from xml.etree.ElementTree import Element

from rpa_report.render.docx.ooxml import Xml, text_element, xml
from rpa_report.render.mathml import SCRIPTS, to_mathml

_LARGE_OPERATORS = {"∑", "∏", "∫"}
_ENDS_OPERAND = {*"=≈≤≥<>+−,;"}
_ACCENTS = {
    "^": "\u0302",
    "¯": "\u0305",
    "―": "\u0305",
    "~": "\u0303",
    "˙": "\u0307",
    "→": "\u20d7",
}
_OPENING, _CLOSING = {*"([{|‖"}, {*")]}|‖"}
_SCRIPT_FORMS = {
    "msub": ("m:sSub", "m:e", "m:sub"),
    "msup": ("m:sSup", "m:e", "m:sup"),
    "msubsup": ("m:sSubSup", "m:e", "m:sub", "m:sup"),
    "munderover": ("m:sSubSup", "m:e", "m:sub", "m:sup"),
    "munder": ("m:limLow", "m:e", "m:lim"),
    "mover": ("m:limUpp", "m:e", "m:lim"),
    "mfrac": ("m:f", "m:num", "m:den"),
}
_VARIANTS = {"normal": "p", "bold": "b", "italic": "i", "bold-italic": "bi"}


def to_omml(tex: str, size_pt: float | None = None) -> Xml:
    """An `m:oMath` element, in its paragraph's type size unless one is given."""
    return xml("m:oMath", *_Converter(size_pt).row(list(to_mathml(tex))))


@dataclass(frozen=True)
class _Converter:
    size_pt: float | None

    def row(self, nodes: Sequence[Element]) -> list[Xml]:
        converted = []
        index = 0
        while index < len(nodes):
            node, end = nodes[index], index + 1
            if _base(node).text in _LARGE_OPERATORS:
                end = _operand_end(nodes, end)
                converted.append(self._large_operator(node, nodes[index + 1 : end]))
            elif _is_bracketed_matrix(nodes[index : index + 3]):
                end = index + 3
                converted.append(self._brackets(node, [nodes[index + 1]], nodes[index + 2]))
            else:
                converted += self._node(node)
            index = end
        return converted

    def _node(self, node: Element) -> list[Xml]:
        children = list(node)
        if node.tag in ("mi", "mn", "mo", "mtext"):
            return [self._token(node)] if node.text else []
        if node.tag == "mspace":
            return self._space(node.get("width", ""))
        if node.tag == "mtable":
            return [self._matrix(node)]
        if node.tag == "mover" and (accent := _ACCENTS.get(node[1].text or "")):
            properties = xml("m:accPr", xml("m:chr", val=accent))
            return [xml("m:acc", properties, self._part("m:e", children[:1]))]
        if node.tag in _SCRIPT_FORMS:
            tag, *parts = _SCRIPT_FORMS[node.tag]
            pairs = zip(parts, children, strict=True)
            return [xml(tag, *(self._part(part, [child]) for part, child in pairs))]
        if node.tag == "msqrt":
            properties = xml("m:radPr", xml("m:degHide", val=1))
            return [xml("m:rad", properties, xml("m:deg"), self._part("m:e", children))]
        if node.tag == "mroot":
            return [xml("m:rad", self._part("m:deg", [node[1]]), self._part("m:e", [node[0]]))]
        opening = children.pop(0) if children and _is_fence(children[0], "prefix") else None
        closing = children.pop() if children and _is_fence(children[-1], "postfix") else None
        if opening is None and closing is None:
            return self.row(children)
        return [self._brackets(opening, children, closing)]

    def _part(self, tag: str, nodes: Sequence[Element]) -> Xml:
        # An empty argument would show as a dotted box.
        return xml(tag, *(self.row(nodes) or [self._run("\u200b")]))

    def _brackets(
        self, opening: Element | None, inside: Sequence[Element], closing: Element | None
    ) -> Xml:
        begin, end = ("" if each is None else each.text or "" for each in (opening, closing))
        properties = xml("m:dPr", xml("m:begChr", val=begin), xml("m:endChr", val=end))
        return xml("m:d", properties, self._part("m:e", inside))

    def _large_operator(self, node: Element, operand: Sequence[Element]) -> Xml:
        below = [node[1]] if node.tag in ("msub", "munder", "msubsup", "munderover") else []
        above = [node[-1]] if node.tag in ("msup", "mover", "msubsup", "munderover") else []
        symbol = _base(node).text or ""
        properties = xml(
            "m:naryPr",
            xml("m:chr", val=symbol),
            xml("m:limLoc", val="subSup" if symbol == "∫" else "undOvr"),
            None if below else xml("m:subHide", val=1),
            None if above else xml("m:supHide", val=1),
        )
        limits = xml("m:sub", *self.row(below)), xml("m:sup", *self.row(above))
        return xml("m:nary", properties, *limits, self._part("m:e", operand))

    def _matrix(self, table: Element) -> Xml:
        columns = max(len(row) for row in table)
        align = table[0][0].get("columnalign", "center")
        column = xml("m:mcPr", xml("m:count", val=columns), xml("m:mcJc", val=align))
        rows = [[list(cell) for cell in row] + [[]] * (columns - len(row)) for row in table]
        return xml(
            "m:m",
            xml("m:mPr", xml("m:mcs", xml("m:mc", column))),
            *(xml("m:mr", *(self._part("m:e", cell) for cell in row)) for row in rows),
        )

    def _space(self, width: str) -> list[Xml]:
        if not width.endswith("em") or (ems := float(width.removesuffix("em"))) <= 0:
            return []
        return [self._run("\u2003" * round(ems) or "\u2009", xml("m:nor"))]

    def _token(self, node: Element) -> Xml:
        text = (node.text or "").replace("~", "\u223c")  # to LibreOffice, the first is a space
        # Word spaces a comma as punctuation and LibreOffice reads "ln" as a command, except in
        # normal text.
        if node.tag == "mtext" or (len(text) > 1 and (node.tag != "mn" or "," in text)):
            return self._run(text, xml("m:nor"))
        variant = _VARIANTS.get(node.get("mathvariant", ""))
        name = unicodedata.name(text[0], "")
        if name.startswith("MATHEMATICAL BOLD"):
            text, variant = unicodedata.normalize("NFKC", text), "bi" if "ITALIC" in name else "b"
        elif variant is None and (node.tag != "mi" or name.startswith("GREEK CAPITAL")):
            variant = "p"
        return self._run(text, xml("m:sty", val=variant) if variant else None)

    def _run(self, text: str, style: Xml | None = None) -> Xml:
        font = xml("w:rFonts", ascii="Cambria Math", hAnsi="Cambria Math")
        size = xml("w:sz", val=int(2 * self.size_pt)) if self.size_pt else None
        math_style = None if style is None else xml("m:rPr", style)
        return xml("m:r", math_style, xml("w:rPr", font, size), text_element("m:t", text))


def _base(node: Element) -> Element:
    return node[0] if node.tag in SCRIPTS else node


def _is_fence(node: Element, form: str) -> bool:
    return node.get("fence") == "true" and node.get("form") == form


def _is_bracketed_matrix(nodes: Sequence[Element]) -> bool:
    tags = [node.tag for node in nodes]
    return (
        tags == ["mo", "mtable", "mo"] and nodes[0].text in _OPENING and nodes[2].text in _CLOSING
    )


def _operand_end(nodes: Sequence[Element], start: int) -> int:
    """Where the term under a sum ends. MathML leaves that open, but OMML must know."""
    depth = 0
    for index in range(start, len(nodes)):
        node = nodes[index]
        sign = _base(node).text if _base(node).tag == "mo" else None
        depth += (sign in ("(", "[")) - (sign in (")", "]"))
        is_gap = node.tag == "mspace" and node.get("width") in ("1em", "2em")
        if depth < 0 or (depth == 0 and index > start and (sign in _ENDS_OPERAND or is_gap)):
            return index
    return len(nodes)
