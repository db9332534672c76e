"""Numbers and sentences in an edited draft."""

import re
from itertools import takewhile

import pytest
from docx.text.paragraph import Paragraph as WordParagraph

from rpa_report.render.docx.ooxml import xml
from rpa_report.render.docx.refresh.markup.paragraphs import Paragraph, Stretch
from rpa_report.render.docx.refresh.numbers import edits_for
from rpa_report.render.docx.refresh.stale import _needed_unit
from tests.render.refresh import editing as ed
from tests.render.refresh.coauthors import lose_marks

OWN = "Our own estimate"
CENTRAL = "The central matrix has"
GROWS = "describe a population that grows"


def test_accepting_gives_the_new_draft_and_rejecting_the_old(runs, language):
    old, new = runs.draft("first", language), runs.draft("second", language)
    data, outcome = runs.refresh(old, "second")
    assert outcome.changes["number"] > 50
    accepted, rejected = ed.resolved(data, True), ed.resolved(data, False)
    assert (ed.lines(rejected), ed.pictures(rejected)) == (ed.lines(old), ed.pictures(old))
    assert (ed.pictures(accepted), ed.bold_cells(accepted)) == (
        ed.pictures(new),
        ed.bold_cells(new),
    )
    assert ed.reading(accepted) == ed.reading(new)
    for settled in (data, accepted):
        assert runs.refresh(settled, "second")[0] == settled
    again = runs.refresh(rejected, "second")[0]
    assert ed.lines(ed.resolved(again, True)) == ed.lines(accepted)


def test_with_nothing_changed_nothing_changes(runs):
    word = ed.opened(runs.draft("first"))
    ed.paragraph(word, OWN).append(ed.new_run(" So we think."))
    edited = ed.saved(word)
    data, outcome = runs.refresh(edited, "first")
    assert (data, outcome.changes.total(), dict(outcome.notes)) == (edited, 0, {})


def test_a_second_refresh_leaves_one_change_from_the_original(runs):
    old, was = runs.draft("first"), runs.value("first", "lambda")
    twice = runs.refresh(runs.refresh(old, "second")[0], "third")[0]
    line = ed.paragraph(ed.opened(twice), CENTRAL)
    assert line.xpath("w:del[1]//w:delText/text()") == [was]
    assert line.xpath("w:ins[1]//w:t/text()") == [runs.value("third", "lambda")]
    assert runs.value("second", "lambda") not in "".join(line.itertext())
    assert ed.lines(ed.resolved(twice, False)) == ed.lines(old)
    assert ed.pictures(ed.resolved(twice, True)) == ed.pictures(runs.draft("third"))
    back = ed.paragraph(ed.opened(runs.refresh(twice, "first")[0]), CENTRAL)
    assert (was in ed.text(back), back.xpath("w:ins | w:del")) == (True, [])


def test_the_authors_work_is_kept_and_their_copies_are_followed(runs):
    word, was = ed.opened(runs.draft("first")), runs.value("first", "lambda")
    source, own = ed.paragraph(word, CENTRAL), ed.paragraph(word, OWN)
    number = ed.run_with(source, was)
    fragment = xml("w:p", ed.new_run("Copied: "), ed.copied(number), ed.copied(number))
    fragment.insert(2, ed.new_run(" and "))
    ed.track(fragment[-1], "ins")
    sentence = ed.text(source).split(". ")[0] + "."
    own.addnext(fragment)
    own.addnext(xml("w:p", ed.new_run(f"Plain: {sentence}")))
    own.addnext(xml("w:p", ed.new_run(f"Typed {was} by hand.")))
    own.addprevious(source)
    number.get_or_add_rPr()._set_bool_val("i", True)
    ed.track(ed.run_with(own, OWN), "del")
    word.add_comment(WordParagraph(source, word).runs[:2], "Really?", "A. Reviewer")

    data, outcome = runs.refresh(ed.saved(word), "second")
    now, accepted = runs.value("second", "lambda"), ed.opened(ed.resolved(data, True))
    assert ed.text(ed.paragraph(accepted, "Copied")) == f"Copied: {now} and {was}"
    assert any("someone's tracked change" in said and on == was for said, on in ed.comments(data))
    assert now in ed.text(ed.paragraph(accepted, "Plain"))
    assert ed.run_with(ed.paragraph(accepted, CENTRAL), now).xpath("w:rPr/w:i")
    assert accepted.element.xpath("//w:del[@w:author='A. Reviewer']//w:delText[contains(., 'Our')]")
    assert "Really?" in dict(ed.comments(data))
    assert [was in note for note in outcome.notes["unmarked"]] == [True, True]
    assert any(
        f"{was} was the value of lambda, which is now {now}" in c for c, _ in ed.comments(data)
    )
    assert not outcome.notes["deleted"] + outcome.notes["typed over"]


def test_numbers_typed_over_or_deleted_are_listed_and_left(runs):
    word = ed.opened(runs.draft("first"))
    line = ed.paragraph(word, CENTRAL)
    ed.run_with(line, runs.value("first", "lambda")).text = "1.5"
    ed.track(ed.run_with(line, runs.value("first", "annual_change")), "del")
    edited = ed.saved(word)
    assert runs.refresh(edited, "first")[0] == edited

    data, outcome = runs.refresh(edited, "second")
    now = runs.value("second", "lambda")
    assert [n.split(" in ")[0] for n in outcome.notes["typed over"]] == [
        f"lambda, now {now}, reads “1.5”"
    ]
    assert [note.split(",")[0] for note in outcome.notes["deleted"]] == ["annual_change"]
    assert [on for said, on in ed.comments(data) if now in said and "typed over" in said] == ["1.5"]
    assert runs.refresh(data, "second")[0] == data


@pytest.mark.parametrize(
    ("before", "marked", "known", "new", "expected"),
    [
        ("", "12 years", ["12 years"], "1 year", "1 year"),
        ("", "12 years or so, at 3 sites", ["12 years"], "14 years", "14 years or so, at 3 sites"),
        ("", "1,200 mature fish", ["1,200 adults"], "950 adults", "950 mature fish"),
        ("", "more than 250 years", ["more than 250 years"], "250 years", "250 years"),
        ("", "12 summers", ["12 years"], "more than 250 years", None),
        ("", "1\u00a0200,5", ["1\u00a0200,5"], "980,5", "980,5"),
        ("", "12.5", ["12"], "14", None),
        ("1", "12", ["12"], "14", None),
        ("−", "12", ["12"], "14", None),
        ("5-", "12", ["12"], "14", "5-14"),
        ("", "–", ["–"], "3.1", "3.1"),
        ("", "14", ["12"], "14", "14"),
    ],
)
def test_what_counts_as_typed_over(before, marked, known, new, expected):
    text = before + marked
    paragraph = Paragraph(xml("w:p", ed.new_run(text)))
    edits = edits_for(Stretch(paragraph, len(before), len(text)), known, new)
    for start, end, replacement in reversed(edits or []):
        text = text[:start] + replacement + text[end:]
    assert (None if edits is None else text) == expected


def test_a_setting_is_followed_and_so_is_a_result_named_after_it(runs):
    data, _ = runs.refresh(runs.draft("first"), "catastrophes")
    accepted, new = ed.opened(ed.resolved(data, True)), ed.opened(runs.draft("catastrophes"))
    for words in ("We propose a recovery target", "With catastrophes at"):
        assert "12%" in ed.text(ed.paragraph(accepted, words))
        assert ed.text(ed.paragraph(accepted, words)) == ed.text(ed.paragraph(new, words))


def test_a_flip_rewrites_an_untouched_draft_and_says_what_moved(runs):
    old = runs.draft("first", "fr")
    data, outcome = runs.refresh(old, "declining")
    assert ed.reading(ed.resolved(data, True)) == ed.reading(runs.draft("declining", "fr"))
    assert ed.structure(ed.resolved(data, False)) == ed.structure(old)
    ((opening, on),) = ed.comments(data)
    assert on == ed.lines(old)[0]
    moves = outcome.notes["advice"]
    assert all(move in opening for move in moves)
    assert re.search(r"Variation annuelle.*\+\d.* → −\d", moves[0])
    assert runs.refresh(data, "declining")[0] == data
    # Nothing was accepted, so the next refresh starts from the first draft's advice.
    again = runs.refresh(data, "falling")[1].notes["advice"]
    assert again[0].split("→")[0] == moves[0].split("→")[0]


def test_an_edited_sentence_gets_a_comment_and_what_is_pasted_from_it_is_followed(runs):
    word = ed.opened(runs.draft("first"))
    run = ed.run_with(ed.paragraph(word, GROWS), GROWS)
    run.text = ed.text(run).replace("describe", "clearly describe")
    data = runs.refresh(ed.saved(word), "declining")[0]
    ((said, on),) = ed.comments(data)[1:]
    assert "clearly describe a population that grows" in on
    assert runs.refresh(data, "declining")[0] == data

    dismissed = ed.resolve(ed.opened(data), True)
    for anchor in dismissed.element.xpath("//w:commentReference"):
        anchor.getparent().remove(anchor)
    ignored = ed.saved(ed.resolve(dismissed, True))
    assert said in dict(ed.comments(runs.refresh(ignored, "declining")[0]))
    run = ed.run_with(ed.paragraph(dismissed, "clearly"), "clearly")
    run.text = ed.text(run).replace("grows", "falls")
    dismissed = ed.saved(dismissed)
    assert runs.refresh(dismissed, "declining")[0] == dismissed
    # The authors may have rewritten it by hand, so a flip back is news too.
    ((back, _),) = ed.comments(runs.refresh(dismissed, "first")[0])[1:]
    assert GROWS in back

    word, offered = ed.opened(data), said.split("\n")[1]
    assert "population that declines" in offered
    for _ in range(2):
        ed.paragraph(word, OWN).addnext(ed.paragraph_of(f"Pasted. {offered}"))
    accepted = ed.resolved(runs.refresh(ed.saved(word), "falling")[0], True)
    pasted = [line.removeprefix("Pasted. ") for line in ed.lines(accepted) if "Pasted" in line]
    assert pasted[0] == pasted[1] != offered
    assert pasted[0] in " ".join(ed.lines(runs.draft("falling")))


def test_what_an_author_moved_stays_and_what_they_deleted_is_not_put_back(runs):
    word = ed.opened(runs.draft("first"))
    ed.paragraph(word, OWN).addnext(ed.paragraph(word, CENTRAL))
    word.element.body.remove(ed.paragraph(word, "We propose a recovery target"))
    found = ed.lines(ed.resolved(runs.refresh(ed.saved(word), "declining")[0], True))
    (central,) = (line for line in found if CENTRAL in line)
    assert OWN in found[found.index(central) - 1]
    assert central in ed.lines(runs.draft("declining"))
    assert not any("We propose a recovery target" in line for line in found)


def test_a_move_that_is_rejected_brings_back_its_numbers_with_a_comment(runs):
    word, was = ed.opened(runs.draft("first")), runs.value("first", "lambda")
    source = ed.paragraph(word, CENTRAL)
    ed.paragraph(word, OWN).addnext(copy := ed.copied(source))
    ed.track_paragraph(source, "moveFrom")
    ed.track_paragraph(copy, "moveTo")
    data = runs.refresh(ed.saved(word), "second")[0]
    for accept in (True, False):
        settled = ed.resolved(ed.resolved(data, accept, ed.THEM), True)
        assert len(ed.lines(settled)) == len(ed.lines(runs.draft("second")))
        assert [was in on for _, on in ed.comments(settled)] == [False, True]
        last = ed.resolved(runs.refresh(settled, "second")[0], True)
        assert sorted(ed.reading(last)) == sorted(ed.reading(runs.draft("second")))
        assert len(ed.comments(last)) == 1


@pytest.mark.parametrize(("words", "figure"), [(GROWS, "12"), ("We propose a recovery", "310")])
def test_a_figure_retyped_without_its_mark_gets_the_new_sentence(runs, words, figure):
    word = ed.opened(runs.draft("first"))
    run = ed.run_with(ed.paragraph(word, words), figure)
    run.addprevious(ed.new_run("9"))
    run.text = ed.text(run).removeprefix(figure)
    name = "second" if words == GROWS else "catastrophes"
    ((said, on),) = ed.comments(runs.refresh(ed.saved(word), name)[0])[1:]
    assert "about 9" in on
    assert said.split("\n")[1] in ed.text(ed.paragraph(ed.opened(runs.draft(name)), words))


def test_an_old_figure_is_known_in_either_language(runs):
    word, was = ed.opened(runs.draft("first")), runs.value("first", "lambda", "fr")
    ed.paragraph(word, OWN).addnext(ed.paragraph_of(f"Le taux est de {was}."))
    assert [on for _, on in ed.comments(runs.refresh(ed.saved(word), "second")[0])[1:]] == [was]


def test_nothing_is_added_to_a_section_that_an_author_deleted(runs):
    word = ed.opened(runs.draft("first"))
    heading = [p for p in word.element.body if ed.text(p) == "Recovery targets"][1]
    section = takewhile(lambda b: not b.xpath("w:pPr/*[@w:val='Heading2']"), heading.itersiblings())
    for block in (heading, *list(section)):
        word.element.body.remove(block)
    fresh = ed.lines(runs.draft("catastrophes"))
    at = [index for index, line in enumerate(fresh) if line == "Recovery targets"][1]
    found = ed.lines(ed.resolved(runs.refresh(ed.saved(word), "catastrophes")[0], True))
    ours = [index for index, line in enumerate(found) if line == fresh[at - 1]][-1]
    assert found[ours + 1] == "Minimum area for population viability"


def test_a_figure_typed_beside_a_marked_number_is_checked(runs):
    word, was = ed.opened(runs.draft("first")), runs.value("first", "lambda")
    run = ed.run_with(ed.paragraph(word, CENTRAL), was)
    run.text = f"{was}, that is {was} in all,"
    data = runs.refresh(ed.saved(word), "second")[0]
    line = ed.text(ed.paragraph(ed.opened(ed.resolved(data, True)), CENTRAL))
    assert f"{runs.value('second', 'lambda')}, that is {was} in all" in line
    assert [on for _, on in ed.comments(data)[1:]] == [was]


@pytest.mark.parametrize(
    ("figure", "unit", "in_table", "needs"),
    [
        ("3995", "", True, ""),
        ("4000", "", False, ""),
        ("0.96", "", False, ""),
        ("0.96", "", True, None),
        ("52", "years", False, "years"),
        ("300", "adults", False, "adults"),
        ("52", "", False, None),
        ("6", "years", False, None),
    ],
)
def test_which_figures_are_too_common_to_tell(figure, unit, in_table, needs):
    assert _needed_unit(figure, unit, in_table) == needs


def test_a_draft_that_has_lost_its_marks_is_still_rewritten(runs):
    bare = ed.saved(lose_marks(ed.opened(runs.draft("first"))))
    data = runs.refresh(bare, "second")[0]
    ours, theirs = (
        [line for line in ed.reading(each) if line[0] != "Equation"]
        for each in (ed.resolved(data, True), runs.draft("second"))
    )
    assert ours == theirs
