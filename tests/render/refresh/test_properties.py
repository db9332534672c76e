"""What docs/word.md promises, over seeded sequences of edits, refreshes, accepts and rejects."""

import random
import re
from collections import Counter

import pytest
from docx.oxml.ns import qn

from tests.render.refresh import editing as ed
from tests.render.refresh.coauthors import WORD, Coauthors, lose_marks
from tests.render.refresh.conftest import RUNS

FIGURE = re.compile(r"(?<![\d.,])(?:\d+[.,])*\d+(?![\d])")


def figures(text):
    """Those with three significant digits."""
    found = set(FIGURE.findall(text))
    return {each for each in found if len(re.sub(r"\D", "", each).strip("0")) >= 3}


def paragraphs(word):
    body = word.element.xpath("//w:p[not(w:pPr/w:pStyle[starts-with(@w:val, 'Citation')])]")
    return [(line, "".join(line.xpath(".//w:t/text()"))) for line in body]


def results_in(runs, name):
    """The figures of a fresh draft, less the years."""
    own = {f for _, text in paragraphs(ed.opened(runs.draft(name))) for f in figures(text)}
    return {figure for figure in own if not re.fullmatch(r"(19|20)\d\d", figure)}


def uncommented(word, stale):
    found = []
    for line, text in paragraphs(word):
        scope = [*line.iterancestors(qn("w:tbl")), line]
        if figures(text) & stale and not scope[0].xpath(".//w:commentReference"):
            found.append((figures(text) & stale, text[:200]))
    return found


def debris(word):
    """Paragraphs that are nothing but the figures which a rejected change left behind."""
    return [
        text for text in map(ed.text, word.element.body.p_lst) if re.fullmatch(r"[\d.,%]+", text)
    ]


def typed(word):
    return Counter(WORD.findall(" ".join(text for _, text in paragraphs(word))))


@pytest.mark.parametrize("seed", range(2))
def test_an_untouched_draft_refreshed_and_accepted_reads_as_a_fresh_one(runs, seed):
    chance, language = random.Random(seed), ("en", "fr")[seed % 2]
    data = accepted = runs.draft("first", language)
    for name in chance.sample(sorted(RUNS), 3):
        data = runs.refresh(data, name)[0]
        fresh, all_in, all_out = runs.draft(name, language), *(ed.resolved(data, a) for a in (1, 0))
        assert (ed.reading(all_in), ed.pictures(all_in)) == (ed.reading(fresh), ed.pictures(fresh))
        assert ed.structure(all_out) == ed.structure(accepted)
        assert len(ed.comments(data)) <= 1
        data, accepted = chance.choice([(all_in, all_in), (all_out, accepted), (data, accepted)])


@pytest.mark.parametrize("seed", range(4))
def test_no_word_is_lost_and_no_stale_figure_is_without_a_comment(runs, seed):
    authors, word = Coauthors(seed), ed.opened(runs.draft("first"))
    chance, seen = authors.chance, results_in(runs, "first")
    for name in chance.sample(sorted(set(RUNS) - {"first"}), 2):
        authors.edit(word, 14)
        edited = ed.saved(lose_marks(word) if seed % 4 == 3 else word)
        data = runs.refresh(edited, name)[0]
        stale, seen = seen - results_in(runs, name), seen | results_in(runs, name)
        for theirs in (True, False):
            before = ed.resolve(ed.opened(edited), theirs, ed.THEM)
            after = ed.resolve(ed.resolve(ed.opened(data), theirs, ed.THEM), True)
            assert typed(after) == typed(before)
            assert uncommented(after, stale) == []
            undone = ed.resolve(ed.resolve(ed.opened(data), theirs, ed.THEM), False)
            assert ed.structure(ed.saved(undone)) == ed.structure(
                ed.saved(ed.resolve(before, False))
            )
            assert debris(after) == []
        word = ed.opened(data)
        for author in (ed.US, ed.THEM):
            if (accept := chance.choice([True, False, None])) is not None:
                ed.resolve(word, accept, author)
    assert runs.refresh(data, name)[0] == data
