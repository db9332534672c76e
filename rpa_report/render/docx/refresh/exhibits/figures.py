"""Replaces the pictures that have changed, at the size and place that the authors gave them."""

from collections import defaultdict
from copy import deepcopy

from docx.oxml.ns import qn

from rpa_report.render.docx.ledger import Version, mark_in, picture_digest
from rpa_report.render.docx.ooxml import Xml, xml
from rpa_report.render.docx.refresh.importing import adopt_picture
from rpa_report.render.docx.refresh.job import Job
from rpa_report.render.docx.refresh.markup.paragraphs import (
    Paragraph,
    Stretch,
    is_live,
    pending_change,
)
from rpa_report.render.docx.refresh.markup.tracking import properties_of


def find_figures(job: Job) -> dict[str, list[tuple[Xml, Version]]]:
    """Each figure's drawings. One is known by its name or, as a copy may be renamed, its image."""
    exhibits, found = job.draft.ledger.exhibits, defaultdict(list)
    versions = [
        (m, v) for m, each in exhibits.items() if each.kind == "figure" for v in each.versions
    ]
    for drawing in job.draft.live("w:drawing"):
        blips = drawing.xpath("*/a:graphic/a:graphicData/pic:pic//a:blip/@r:embed")
        if not blips or (image := job.draft.word.part.related_parts.get(blips[0])) is None:
            continue
        name, _, shown = drawing.xpath("string(*/wp:docPr/@name)").partition(" ")
        picture = picture_digest(image.blob)
        named = [(m, v) for m, v in versions if (m, v.digest) == (mark_in(name), shown)]
        alike = named or [(m, v) for m, v in versions if v.picture == picture]
        if len(dict(alike)) == 1:
            found[alike[0][0]].append((drawing, alike[0][1]))
    return found


def is_untouched(paragraph: Paragraph, version: Version) -> bool:
    """Whether it has no words of the authors', beside it or as its description."""
    pictures = [each for each in paragraph.element.iter(qn("wp:docPr")) if is_live(each)]
    described = [" ".join(each.get("descr", "").split()) for each in pictures]
    return not paragraph.text.strip() and described == [" ".join(version.alt.split())]


def update_figures(job: Job) -> None:
    figures = find_figures(job)
    for mark in (mark for mark in figures if mark in job.fresh.ledger.exhibits):
        (new,) = job.fresh.ledger.exhibits[mark].versions
        for drawing, old in figures[mark]:
            if old.digest == new.digest or old.picture == new.picture:
                continue
            if pending_change(drawing) is None:
                _replace(job, drawing, mark, old)
                job.outcome.changes["figure"] += 1
            else:
                paragraph = job.draft.paragraphs[next(drawing.iterancestors(qn("w:p")))]
                job.comment(Stretch.whole(paragraph), "figure_pending")


def _replace(job: Job, drawing: Xml, mark: str, old: Version) -> None:
    (source,) = (each for block in job.fresh.blocks[mark] for each in block.iter(qn("wp:inline")))
    run, copy = next(drawing.iterancestors(qn("w:r"))), deepcopy(drawing)
    frame = copy[0]
    adopt_picture(job, frame, source)
    for identity in [name for name in frame.attrib if name.endswith(("anchorId", "editId"))]:
        del frame.attrib[identity]
    about = frame.find(qn("wp:docPr"))
    about.set("name", source.docPr.get("name"))
    if about.get("descr") == old.alt:
        about.set("descr", source.docPr.get("descr"))
    width = int(frame.find(qn("wp:extent")).get("cx"))
    if abs(width - old.width_emu) < 0.005 * width:  # not resized, but for an editor's rounding
        width = source.extent.cx
    height = width * source.extent.cy / source.extent.cx * _shown(copy, "tb") / _shown(copy, "lr")
    for size in copy.xpath("*/wp:extent | .//a:xfrm/a:ext"):
        size.set("cx", str(width))
        size.set("cy", str(round(height)))
    job.tracker.replace([_own_run(run, drawing)], xml("w:r", properties_of(run), copy))
    job.draft.paragraphs[next(copy.iterancestors(qn("w:p")))].reread()


def _shown(drawing: Xml, sides: str) -> float:
    """The share of its width or height that a crop leaves."""
    cuts = (cut for side in sides for cut in drawing.xpath(f".//a:srcRect/@{side}"))
    shares = (float(cut[:-1]) / 100 if cut.endswith("%") else float(cut) / 100_000 for cut in cuts)
    return max(1 - sum(shares), 0.01)


def _own_run(run: Xml, drawing: Xml) -> Xml:
    """The drawing's run, once any text that shared it has a run of its own."""
    holder = next(child for child in run if child is drawing or drawing in child.iter())
    before = [c for c in holder.itersiblings(preceding=True) if c is not run.rPr][::-1]
    for others, put in ((before, run.addprevious), (list(holder.itersiblings()), run.addnext)):
        if others:
            put(xml("w:r", deepcopy(run.rPr), *others))
    return run
