"""Random edits to a Word draft. Each word that an author types is unique, so it can be sought."""

import random
import re
from itertools import count

from docx.oxml.ns import qn

from rpa_report.render.docx.ooxml import xml
from tests.render.refresh import editing as ed

WORD = re.compile(r"zq[a-z]+")


class Coauthors:
    def __init__(self, seed):
        self.chance, self._words = random.Random(seed), count()

    def edit(self, word, times):
        edits = [getattr(self, name) for name in dir(self) if name.startswith("do_")]
        for edit in self.chance.choices(edits, k=times):
            self.body = word.element.body
            edit()

    def word(self):
        return "zq" + "".join(chr(97 + int(digit)) for digit in f"{next(self._words):03}")

    def prose(self, settled=False):
        """A paragraph with a figure in it. One that is `settled` has no tracked change."""
        plain = "w:p[w:pPr/w:pStyle/@w:val='BodyText'][not(w:pPr/w:sectPr or .//w:drawing)]"
        plain += "[not(.//w:ins | .//w:del | .//w:moveTo | .//w:moveFrom)]" * settled
        found = [p for p in self.body.xpath(plain) if re.search(r"\d.*\. ", ed.text(p))]
        return self.chance.choice([p for p in found if not p.xpath(".//w:moveFrom")])

    def run(self):
        runs = self.prose().xpath("w:r[w:t] | w:ins/w:r[w:t]")
        figures = [run for run in runs if re.search(r"\d", ed.text(run))]
        return self.chance.choice(self.chance.choice([runs, figures or runs]) or [ed.new_run("")])

    def place(self, block):
        self.prose(settled=True).addnext(block)

    def table(self):
        path = "w:tbl[count(w:tr) > 4][not(.//w:ins | .//w:del | .//w:commentReference)]"
        return self.chance.choice(self.body.xpath(path) or [None])

    def do_type_a_paragraph(self):
        figures = re.findall(r"\d[\d,.]*\d", ed.text(self.prose()))
        self.place(ed.paragraph_of(f"We note {self.word()} of {' and '.join(figures)} here."))

    def do_type_within_a_run(self):
        run = self.run()
        run.text = f"{ed.text(run)} {self.word()} "

    def do_paste_as_plain_text(self):
        sentence = self.chance.choice(re.split(r"(?<=\.) ", ed.text(self.prose(settled=True))))
        self.place(ed.paragraph_of(WORD.sub("", sentence)))

    def do_copy_a_paragraph(self):
        copy = ed.copied(self.prose(settled=True))
        self.place(copy)
        if self.chance.random() < 0.5:
            ed.track_paragraph(copy, "ins")

    def do_move_a_paragraph(self):
        moved, target = self.prose(settled=True), self.prose(settled=True)
        if moved is not target:
            target.addnext(moved)

    def do_move_with_tracking(self):
        source = self.prose(settled=True)
        self.place(copy := ed.copied(source))
        ed.track_paragraph(source, "moveFrom")
        ed.track_paragraph(copy, "moveTo")

    def do_split_a_paragraph(self):
        line = self.prose(settled=True)
        spaces = line.xpath("w:r[w:t = ' ']")
        if spaces:
            rest = list(self.chance.choice(spaces).itersiblings())
            line.addnext(second := ed.paragraph_of(""))
            second.extend(rest)

    def do_clear_formatting(self):
        for properties in self.prose().xpath(".//w:r/w:rPr"):
            properties.getparent().remove(properties)

    def do_track_an_insertion(self):
        if (run := self.run()).getparent() is not None and run.getparent().tag == qn("w:p"):
            run.addnext(new := ed.new_run(f" {self.word()} "))
            ed.track(new, "ins")

    def do_track_a_deletion(self):
        if (run := self.run()).getparent() is not None and run.getparent().tag == qn("w:p"):
            ed.track(run, "del")

    def do_copy_part_of_a_table(self):
        if (table := self.table()) is not None:
            copy = ed.copied(table)
            copy.remove(self.chance.choice(copy.tr_lst[2:]))
            self.place(gap := ed.paragraph_of(f"Our {self.word()} table."))
            gap.addnext(copy)
            copy.addnext(xml("w:p"))

    def do_split_a_table(self):
        if (table := self.table()) is not None:
            ed.split_table(table, 3)

    def do_type_in_a_table(self):
        if (table := self.table()) is not None:
            self.chance.choice(table.xpath(".//w:p")).append(ed.new_run(f" {self.word()}"))


def lose_marks(word):
    """As an editor might that kept none of them."""
    marks = "//w:bookmarkStart[starts-with(@w:name, '_rpa')]"
    ids = set(word.element.xpath(f"{marks}/@w:id"))
    ends = [end for end in word.element.iter(qn("w:bookmarkEnd")) if end.get(qn("w:id")) in ids]
    for mark in (*word.element.xpath(f"{marks} | //w:rStyle[starts-with(@w:val, 'rpa')]"), *ends):
        mark.getparent().remove(mark)
    return word
