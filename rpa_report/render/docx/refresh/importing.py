"""Takes paragraphs, tables and pictures from the fresh draft, fit to stand in the edited one."""

import io
from copy import deepcopy

from docx.oxml.ns import qn

from rpa_report.render.docx.ledger import mark_in
from rpa_report.render.docx.ooxml import Xml, field
from rpa_report.render.docx.refresh.job import Job
from rpa_report.render.docx.refresh.markup.draft import family_of


def imported(job: Job, element: Xml) -> Xml:
    """A copy with this draft's ids for its styles, bookmarks and pictures."""
    copy = deepcopy(element)
    breaks = ".//w:pageBreakBefore[not(starts-with(../w:pStyle/@w:val, 'Appendix'))]"
    for layout in copy.xpath(f".//w:sectPr | {breaks}"):
        layout.getparent().remove(layout)
    _adopt_styles(job, copy)
    _adopt_bookmarks(job, copy)
    for picture in copy.xpath(".//wp:inline"):
        adopt_picture(job, picture, picture)
    for link in copy.xpath(".//w:hyperlink"):  # as a field, since the element cannot be tracked
        address = job.fresh.word.part.rels[link.rId].target_ref if link.rId else link.anchor
        switch = "" if link.rId else "\\l "
        for each in field(f'HYPERLINK {switch}"{address}"', *link):
            link.addprevious(each)
        link.getparent().remove(link)
    return copy


def adopt_picture(job: Job, frame: Xml, fresh_frame: Xml) -> None:
    """Make a picture's frame show the image of a frame of the fresh draft."""
    part, embed = job.draft.word.part, qn("r:embed")
    image = job.fresh.word.part.related_parts[next(fresh_frame.iter(qn("a:blip"))).get(embed)]
    blip = next(frame.iter(qn("a:blip")))
    blip[:] = []
    blip.set(embed, part.get_or_add_image(io.BytesIO(image.blob))[0])
    taken = set(part.element.xpath("//wp:docPr/@id"))
    number = next(each for each in map(str, job.tracker.ids) if each not in taken)
    frame.find(qn("wp:docPr")).set("id", number)


def _adopt_styles(job: Job, copy: Xml) -> None:
    styles, fresh = job.draft.word.styles.element, job.fresh.word.styles.element
    uses = copy.xpath(".//w:pStyle | .//w:rStyle[not(starts-with(@w:val, 'rpa'))]")
    ids = {name: key for key, name in job.draft.style_names.items()}
    for use in uses:
        definition = fresh.get_by_id(use.val)
        if (name := definition.name_val.lower()) not in ids:
            styles.append(deepcopy(definition))
            ids[name], job.draft.style_names[use.val] = use.val, name
        use.val = ids[name]
    for run in copy.xpath(".//w:r[starts-with(w:rPr/w:rStyle/@w:val, 'rpa')]"):
        mark, run.style = mark_in(run.style), None
        job.draft.set_mark(run, mark)


def _adopt_bookmarks(job: Job, copy: Xml) -> None:
    ends = {end.get(qn("w:id")): end for end in copy.iter(qn("w:bookmarkEnd"))}
    for start in list(copy.iter(qn("w:bookmarkStart"))):
        name, number = start.get(qn("w:name")), str(next(job.tracker.ids))
        for each in (start, ends[start.get(qn("w:id"))]):
            each.set(qn("w:id"), number)
            if name.startswith("_End"):
                each.getparent().remove(each)
        # A caption that moves leaves its bookmark behind, in case the move is rejected.
        if mark_in(name) or family_of(name) in job.draft.bookmarks:
            start.set(qn("w:name"), f"{name}_{number}")
        job.draft.bookmarks.setdefault(family_of(name), [])


def fit_to_section(table: Xml, neighbour: Xml) -> None:
    """Narrow a table meant for a landscape page, if it is to stand on a portrait one."""
    sections = neighbour.xpath("(.//w:sectPr | following::w:sectPr)[1]")
    if not sections or not sections[0].page_width:
        return
    page = sections[0]
    room = (page.page_width - (page.left_margin or 0) - (page.right_margin or 0)) / 635  # in twips
    widths = table.xpath("w:tblPr/w:tblW | w:tblGrid/w:gridCol | .//w:tcW")
    scale = min(room / int(widths[0].get(qn("w:w"))), 1)
    for width in widths:
        width.set(qn("w:w"), str(int(scale * int(width.get(qn("w:w"))))))
