"""The named styles of the CSAS Word template, and a few more for parts that it leaves unnamed."""

import re
from dataclasses import dataclass, replace

from rpa_report.render.docx.ooxml import Xml, flag, rule, twips, xml
from rpa_report.render.markup import TEXT_WIDTH_PT


@dataclass(frozen=True)
class Style:
    """A paragraph style. Lengths are in points. `french` is its name in the French template."""

    name: str
    size: int = 11
    before: int = 6
    after: int = 6
    bold: bool = False
    italic: bool = False
    capitals: bool = False
    align: str = "left"
    indent: int = 0
    hanging: int = 0
    keep_next: bool = False
    keep_lines: bool = False
    level: int | None = None
    rules: tuple[str, ...] = ()
    shading: str | None = None
    tabs: tuple[tuple[str, str, float], ...] = ()  # alignment, leader, position
    list_id: int | None = None
    built_in: bool = True
    french: str | None = None
    based_on: str = "Normal"

    @property
    def id(self) -> str:
        return re.sub(r"\W", "", self.name.title())


def _named(style: Style, english: str, french: str) -> Style:
    return replace(style, name=english, french=french, built_in=False, based_on=style.id)


BULLET_LIST, NUMBER_LIST = 1, 2
_TO_PAGE_NUMBER = (("right", "dot", TEXT_WIDTH_PT),)

BODY = Style("Body Text")
HEADINGS = {
    "h1": Style("heading 1", 12, 18, bold=True, capitals=True, align="center", level=0),
    "h2": Style("heading 2", 12, 12, bold=True, capitals=True, level=1),
    "h3": Style("heading 3", 12, 12, bold=True, level=2),
    "h4": Style("heading 4", bold=True, indent=18, level=3),
}
APPENDIX_HEADINGS = {
    tag: _named(HEADINGS[tag], f"Appendix H{tag[1]}", f"Annexe T{tag[1]}")
    for tag in ("h1", "h2", "h3")
}
ABSTRACT_HEADING = _named(HEADINGS["h1"], "Abstract Heading", "Résumé")
TABLE_CAPTION = Style(
    "Caption - Table",
    10,
    12,
    italic=True,
    keep_next=True,
    built_in=False,
    french="Légende : Tableau",
)
FIGURE_CAPTION = Style(
    "Caption - Figure",
    10,
    6,
    12,
    italic=True,
    keep_lines=True,
    built_in=False,
    french="Légende : Figure",
)
CITATION = Style("citation", indent=18, hanging=18, keep_lines=True, built_in=False)
TRANSLATED_CITATION = _named(CITATION, "citation - translated", "citation - traduite")
IMPRINT = _named(
    BODY, "Foreword & Published by (2nd page)", "Avant-Propos & Publié par (2ième page)"
)
BULLET = Style("List Bullet", before=0, indent=18, hanging=18, list_id=BULLET_LIST)
NUMBER = Style("List Number", before=0, indent=18, hanging=18, list_id=NUMBER_LIST)
LIST_CONTINUE = Style("List Continue", before=0, indent=18)
QUOTE = Style("Quote", indent=36)
TITLE = Style("Title", 12, 6, 12, bold=True, align="center", keep_next=True)
LABEL = Style("Label", before=12, bold=True, keep_next=True, built_in=False)
COVER_HEAD = Style("Cover Head", before=2, after=2, bold=True, rules=("bottom",), built_in=False)
COVER_TEXT = Style("Cover Text", before=10, after=10, align="center", built_in=False)
COVER_DATE = Style("Cover Date", rules=("top",), built_in=False)
COVER_TITLE = _named(TITLE, "Cover: Document title", "Couverture : titre du document")
COVER_AUTHORS = _named(COVER_TEXT, "Cover: Author", "Couverture : auteurs")
COVER_ADDRESS = _named(COVER_TEXT, "Cover: Address", "Couverture : adresse")
CONTENTS_HEADING = Style(
    "TABLE OF CONTENTS",
    12,
    bold=True,
    capitals=True,
    align="center",
    built_in=False,
    french="TABLE DES MATIÈRES",
)
CONTENTS = {
    level: Style(
        f"toc {level}", 11, 6 if level == 1 else 3, 0, indent=12 * (level - 1), tabs=_TO_PAGE_NUMBER
    )
    for level in (1, 2, 3, 4)
}
EQUATION = Style(
    "Equation",
    tabs=(("center", "none", TEXT_WIDTH_PT / 2), ("right", "none", TEXT_WIDTH_PT)),
    built_in=False,
)
TABLE_NOTE = Style("Table Note", 9, 4, 8, built_in=False)
FLAG = Style("Flag", rules=("top", "left", "bottom", "right"), shading="FFF9E5", built_in=False)
HEADER = Style("header", 9, 0, 0, bold=True, align="center")
FOOTER = Style("footer", 10, 0, 0, align="center", rules=("top",))

_ALL = (
    *(BODY, *HEADINGS.values(), TABLE_CAPTION, FIGURE_CAPTION, CITATION, BULLET, NUMBER),
    *(LIST_CONTINUE, QUOTE, TITLE, LABEL, COVER_HEAD, COVER_TEXT, COVER_DATE, CONTENTS_HEADING),
    *(*CONTENTS.values(), EQUATION, TABLE_NOTE, FLAG, HEADER, FOOTER),
    *(*APPENDIX_HEADINGS.values(), ABSTRACT_HEADING, TRANSLATED_CITATION, IMPRINT),
    *(COVER_TITLE, COVER_AUTHORS, COVER_ADDRESS),
)
BY_ID = {style.id: style for style in _ALL}


def replace_styles(styles: Xml, language_tag: str) -> None:
    """Put these styles in the place of python-docx's, whose fonts and colours are Word's own."""
    arial = xml("w:rFonts", ascii="Arial", hAnsi="Arial", eastAsia="Arial", cs="Arial")
    text = xml("w:rPr", arial, xml("w:sz", val=22), xml("w:lang", val=language_tag))
    link = xml("w:rPr", xml("w:color", val="0B3D91"), xml("w:u", val="single"))
    styles[:] = [
        xml("w:docDefaults", xml("w:rPrDefault", text), xml("w:pPrDefault")),
        xml("w:style", xml("w:name", val="Normal"), type="paragraph", default=1, styleId="Normal"),
        xml("w:style", xml("w:name", val="Hyperlink"), link, type="character", styleId="Hyperlink"),
        *(_definition(style, language_tag.startswith("fr")) for style in _ALL),
    ]


def _definition(style: Style, in_french: bool) -> Xml:
    is_heading = style.level is not None
    tabs = [xml("w:tab", val=to, leader=leader, pos=twips(at)) for to, leader, at in style.tabs]
    paragraph = xml(
        "w:pPr",
        flag("w:keepNext", style.keep_next or is_heading),
        flag("w:keepLines", style.keep_lines or is_heading),
        xml("w:widowControl"),
        xml("w:numPr", xml("w:numId", val=style.list_id)) if style.list_id else None,
        xml("w:pBdr", *(rule(side, 0.75, 4) for side in style.rules)) if style.rules else None,
        xml("w:shd", val="clear", color="auto", fill=style.shading) if style.shading else None,
        xml("w:tabs", *tabs) if tabs else None,
        xml("w:spacing", before=twips(style.before), after=twips(style.after)),
        xml("w:ind", left=twips(style.indent), hanging=twips(style.hanging)),
        xml("w:jc", val=style.align),
        None if style.level is None else xml("w:outlineLvl", val=style.level),
    )
    text = xml(
        "w:rPr",
        flag("w:b", style.bold),
        flag("w:i", style.italic),
        flag("w:caps", style.capitals),
        xml("w:sz", val=2 * style.size),
    )
    return xml(
        "w:style",
        xml("w:name", val=(in_french and style.french) or style.name),
        xml("w:basedOn", val=style.based_on),
        xml("w:next", val=BODY.id) if is_heading or style is EQUATION else None,
        xml("w:qFormat"),
        paragraph,
        text,
        type="paragraph",
        styleId=style.id,
        **({} if style.built_in else {"customStyle": 1}),
    )
