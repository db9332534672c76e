"""Numbers and sentences in an edited draft."""

import pytest
from docx.oxml.ns import qn
from docx.text.paragraph import Paragraph as WordParagraph

from rpa_report.render.docx.ooxml import xml
from rpa_report.render.docx.refresh.numbers import edits_for
from rpa_report.render.docx.refresh.paragraphs import Paragraph, Stretch
from tests.render.refresh import editing as ed

OWN = "Our own estimate"
CENTRAL = "The central matrix has"


def body_lines(data):
    """Without the page numbers, which only Word can bring up to date."""
    found = ed.lines(data)
    return found[next(at for at, line in enumerate(found) if line in ("Abstract", "Résumé")) :]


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
    commented = [on for _, on in ed.comments(accepted) if on]
    pairs = zip(body_lines(accepted), body_lines(new), strict=True)
    differing = [ours for ours, theirs in pairs if ours != theirs]
    assert len(differing) <= 2
    assert all(any(on in line for on in commented) for line in differing)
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
    assert ed.text(ed.paragraph(accepted, "Copied")) == f"Copied: {now} and {now}"
    assert now in ed.text(ed.paragraph(accepted, "Plain"))
    assert ed.run_with(ed.paragraph(accepted, CENTRAL), now).xpath("w:rPr/w:i")
    assert accepted.element.xpath("//w:del[@w:author='A. Reviewer']//w:delText[contains(., 'Our')]")
    assert "Really?" in dict(ed.comments(data))
    assert [was in note and "by hand" in note for note in outcome.notes["unmarked"]] == [True]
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


def test_growth_that_became_decline_gets_the_new_sentence(runs):
    old = runs.draft("first", "fr")
    data, outcome = runs.refresh(old, "declining")
    fresh = " ".join(ed.lines(runs.draft("declining", "fr")))
    said = [(text.split("\n"), on) for text, on in ed.comments(data)]
    offered = {on: text[1] for text, on in said if "se lirait ainsi" in text[0]}
    assert any("grows by" in on and "declines by" in new for on, new in offered.items())
    assert all(
        new in fresh for new in offered.values() if "ableau" not in new and "igure" not in new
    )
    assert any("ce passage serait omis" in text[0] for text, _ in said)
    assert any("s'ajouterait" in text[0] for text, _ in said)
    assert any("ce tableau serait omis" in text[0] for text, _ in said)
    assert any(note.startswith("recovery_years") for note in outcome.notes["no value"])
    assert outcome.changes["table"] >= 1 <= len(outcome.notes["added"])
    assert ed.lines(ed.resolved(data, False)) == ed.lines(old)
    lost = next(
        p
        for p in ed.opened(data).element.xpath("//w:p[w:r]")
        if "Dommages admissibles maxim" in ed.text(p)
    )
    assert lost.xpath("w:ins | following-sibling::w:p[1]/w:ins") == []
    assert runs.refresh(data, "declining")[0] == data
    back = [text for text, _ in ed.comments(runs.refresh(data, "first")[0])]
    assert any("de nouveau exact" in text for text in back)


def test_a_sentence_pasted_from_a_comment_is_followed_from_then_on(runs):
    data = runs.refresh(runs.draft("declining"), "first")[0]
    offered = next(t.split("\n")[1] for t, _ in ed.comments(data) if "population that grows" in t)
    word = ed.opened(data)
    word.element.body.insert(0, xml("w:p", ed.new_run(f"Pasted. {offered}")))
    accepted = ed.opened(ed.resolved(runs.refresh(ed.saved(word), "second")[0], True))
    growth = f"{float(runs.value('second', 'lambda')) - 1:.0%} a year"
    assert growth not in offered
    assert growth in ed.text(next(accepted.element.iter(qn("w:p"))))
