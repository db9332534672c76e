"""The table of contents: a TOC field whose entries are already there."""

from rpa_report.document.finishing.elements import Element
from rpa_report.render.docx import styles
from rpa_report.render.docx.ooxml import field, field_end, field_start, xml
from rpa_report.render.docx.pages import Pages
from rpa_report.render.docx.text import UNKNOWN_PAGE, Inlines, Look, contents


def write_contents(listing: Element, pages: Pages, inlines: Inlines, look: Look) -> None:
    links = listing.findall("li/a")
    levels = [_level(link.getparent()) for link in links]
    for link, level in zip(links, levels, strict=True):
        runs = inlines.runs(contents(link), look.within(link.getparent()).within(link))
        if name := inlines.name_of(link):
            page = field(rf"PAGEREF {name} \h", look.run(UNKNOWN_PAGE))
            runs = [xml("w:hyperlink", *runs, xml("w:r", xml("w:tab")), *page, anchor=name)]
        if link is links[0]:
            runs = [*field_start(rf'TOC \o "1-{max(levels)}" \h \z \u'), *runs]
        pages.paragraph(styles.CONTENTS[level], runs)
    if links:
        # In a paragraph of its own, as Word writes it, so that an update leaves what follows.
        pages.paragraph(styles.BODY, [field_end()])


def _level(entry: Element) -> int:
    return next((level for level in styles.CONTENTS if f"toc-{level}" in entry.classes), 1)
