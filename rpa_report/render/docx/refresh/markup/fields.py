"""Word's fields: the numbers of tables and figures, and the references to them."""

from dataclasses import dataclass, field

from docx.oxml.ns import qn

from rpa_report.render.docx.ooxml import Xml, field_end, field_start
from rpa_report.render.docx.refresh.markup.paragraphs import own_runs


@dataclass
class Field:
    """`runs` are all of it, and `result` those that show."""

    code: str = ""
    runs: list[Xml] = field(default_factory=list)
    result: list[Xml] = field(default_factory=list)

    @property
    def text(self) -> str:
        return "".join(t.text or "" for run in self.result for t in run.iter(qn("w:t")))


def fields_in(paragraph: Xml) -> list[Field]:
    """The live ones that begin and end in it."""
    if next(paragraph.iter(qn("w:fldChar")), None) is None:
        return []
    found: list[Field] = []
    unclosed: list[Field] = []
    for run in own_runs(paragraph):
        kinds = [each.get(qn("w:fldCharType")) for each in run.findall(qn("w:fldChar"))]
        unclosed += [Field() for kind in kinds if kind == "begin"]
        for each in unclosed:
            each.runs.append(run)
            each.result += [run] * (run.find(qn("w:t")) is not None)
        if unclosed:
            unclosed[-1].code += "".join(t.text or "" for t in run.findall(qn("w:instrText")))
            if "end" in kinds:
                found.append(unclosed.pop())
    return found


def spell_out_fields(root: Xml) -> None:
    """Word also has a short form of a field, which cannot be tracked."""
    for simple in list(root.iter(qn("w:fldSimple"))):
        for each in (*field_start(simple.get(qn("w:instr"), "").strip()), *simple, field_end()):
            simple.addprevious(each)
        simple.getparent().remove(simple)
