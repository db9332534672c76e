"""The comparison as a document. Every figure here is invented."""

import csv
import io
import re
from collections import Counter
from dataclasses import replace
from pathlib import Path

import lxml.html
import pytest

from rpa_report.comparison.model import (
    Band,
    Check,
    Comparison,
    Contradiction,
    Correction,
    CrossCheck,
    Erratum,
    MainPoint,
    Row,
    Words,
)
from rpa_report.document.author.files import AuthorFiles
from rpa_report.document.comparison.assembly import comparison_appendix, comparison_document
from rpa_report.document.language.wording import read_bundled
from rpa_report.document.writer import Writer
from rpa_report.pipeline.production import page_files
from rpa_report.render.comparison_csv import comparison_csv

LANGUAGES = ("en", "fr")


def words(text):
    return Words(text, text) if text else None


def check(verdict, computed, bound="", reach=0.005):
    judged = verdict in ("matches", "consistent", "differs") and computed is not None
    band = Band(computed - reach, computed + reach, reach, 0, 0, 0) if judged else None
    return Check(verdict, computed, bound, 0.0, band)


def row(label="growth", printed="1.08", computed=1.0812, verdict="matches", **changes):
    number = printed.lstrip("<>~")
    made = Row(
        id=label,
        place=words(changes.pop("place", "Results")),
        title=None,
        label=words(label),
        row=None,
        column=None,
        result="lambda",
        printed=printed,
        published=None if verdict == "garbled" else float(number),
        bound=printed[0] if printed[0] in "<>" else "",
        decimals=len(number.partition(".")[2]),
        unit="",
        own=check(verdict, computed),
        from_upstream=None,
        note=words(changes.pop("note", None)),
        advice=False,
    )
    made = replace(made, **changes)
    if made.accounted_for or made.verdict not in ("matches", "consistent", "differs"):
        return made
    later = "unexplained" if made.upstream_verdict == "differs" else "upstream"
    return replace(made, accounted_for=later if made.verdict == "differs" else "agrees")


def cell(down, across, *values, **changes):
    keys = {"place": "Table 2", "title": words("Harm"), "row": words(down), "column": words(across)}
    return row(f"{down}, {across}", *values, **keys | changes)


def comparison(*rows, contradictions=()):
    return Comparison("dace", words("Example (2020)"), 7, rows, contradictions, ())


AREA = {"unit": "ha", "advice": True, "note": "Scales.", "from_upstream": check("matches", 0.1243)}
MIXED = comparison(
    row("target", "1480", 1036.26, "differs", advice=True, note="Unstated.", place="Abstract"),
    row("target", "1480", 1036.26, "differs", advice=True, note="Unstated."),
    row("area", "0.12", 0.0859, "differs", **AREA),
    row("growth", advice=True),
    row("years", "~75", 76.0, "consistent"),
    row("horizon", ">250", own=check("matches", 250, ">")),
    row("trend", "0.31", None, "not computable", note="Not printed.", advice=True),
    row("smudge", "1.?3", 1.234, "garbled", note="Smudged."),
    row("given", "0.39", 0.39, "input", note="An input."),
    cell("north", "s1", "-0.010", -0.01004),
    cell("north", "s2", "-0.20", -0.312, "differs", note="Pooled."),
    cell("south", "s1", "-0.030", -0.0311, "consistent"),
    cell(
        "south",
        "s2",
        "-0.40",
        -0.5,
        "differs",
        note="Pooled.",
        from_upstream=check("matches", -0.4),
    ),
    contradictions=(Contradiction((words("Abstract"), words("Table 2")), words("They differ.")),),
)


def corrected(label, role, verdict, before="differs"):
    account = "erratum" if before == "differs" else "agrees"
    correction = Correction("eggs", role, "2.0", check(verdict, 2.01))
    cause = words("eggs misprinted")
    return row(label, "2.0", 1.5, before, corrected=correction, accounted_for=account, cause=cause)


AMENDED = replace(
    comparison(
        corrected("fitted", "recovered", "matches"),
        corrected("first", "predicted", "matches"),
        corrected("second", "predicted", "consistent"),
        corrected("spoiled", "predicted", "differs", before="consistent"),
        row("slip", "9", 4, "differs", accounted_for="contradiction"),
        row("target", "1480", 1036.26, "differs", whole=True, advice=True),
        contradictions=(
            Contradiction((), words("Sums."), (CrossCheck("slip", "4", 3.5, 4.5, True),)),
            Contradiction((), words("Doubt."), (CrossCheck("first", "2", 1.9, 2.1, False),)),
        ),
    ),
    errata=(
        Erratum(
            "eggs", words("eggs misprinted"), words("Fit"), (("eggs", "3", "4.5"),), ("fitted",)
        ),
    ),
)


def writer(language="en"):
    return Writer(language, AuthorFiles({}), Path())


def document(found, language="en"):
    return comparison_document(found, writer(language), "Example Dace")


def page(found, language="en"):
    return lxml.html.document_fromstring(document(found, language).html.replace("<br>", " ")).body


def text(element):
    return " ".join(element.text_content().split())


def lines(body, caption):
    (table,) = [t for t in body.iter("table") if text(t.find("caption")).startswith(caption)]
    return [[text(each) for each in line] for line in table.xpath("tbody/tr")]


def test_it_is_a_draft_that_leads_with_the_counts_and_singles_out_the_advice():
    body = page(MIXED)
    assert "DRAFT" in body.get("data-draft")
    assert all(part in text(body) for part in ("Example Dace", "Example (2020)", "seed 7"))
    assert [text(heading) for heading in body.iter("h1")] == [
        "Counts and root causes",
        "Contradictions within the publication",
        "Numbers that remain unexplained",
        "Differences that would change the advice",
        "Overall agreement",
        "Published beside computed",
    ]
    assert "3 of the 4 checked differ" in text(body)
    assert "1 other number that bears on the advice could not be checked" in text(body)
    assert lines(body, "Cause 1. Unstated.")[0][:4] == [
        *("Target", "Abstract, Results", "1,480", "1,036.3")
    ]
    assert lines(body, "Cause 2. Scales.") == [
        ["Area (ha)", "Results", "0.12", "0.086", "0.081 to 0.091", "= 0.124", "upstream"]
    ]


def test_the_first_tables_count_the_accounts_and_what_each_cause_moves():
    body = page(AMENDED)
    assert "Of the 6 counted, 1 (16%) agrees outright." in text(body)
    assert "In all, 5 (83%) are accounted" in text(body)
    assert "For 2, the account rests on" in text(body)
    assert "The errata would take 1 out of agreement." in text(body)
    assert [line[1] for line in lines(body, "Counts.")] == ["1", "0", "3", "1", "1", "6"]
    assert lines(body, "Root causes.") == [
        ["Eggs misprinted (Results)", "3", "0", "0"],
        ["The publication contradicts itself (Results)", "1", "0", "0"],
        ["No cause is known (Results)", "1", "1", "1"],
    ]


def test_many_causes_are_gathered_and_none_is_lost():
    found = comparison(*(row(n, "2", 1, "differs", cause=words(n)) for n in "abcdefghijkl"))
    listed = lines(page(found), "Root causes.")
    assert (len(listed), listed[-1][0]) == (9, "4 smaller causes (Results)")
    assert sum(int(line[1]) for line in listed) == 12


def test_an_erratum_shows_its_sources_apart_from_its_predictions():
    body = page(AMENDED)
    assert "predicts 3 figures, bringing 2 into agreement and taking 1 out of it" in text(body)
    assert lines(body, "Corrections of") == [["eggs", "3", "4.5"]]
    assert lines(body, "Figures that bear") == [
        ["Recovered from", "Results", "1", "0", "1", "1"],
        ["Predicted", "Results", "3", "1", "2", "2"],
    ]


def test_a_contradiction_shows_its_check_whichever_way_it_comes_out():
    body = page(AMENDED)
    assert [line[3:] for line in lines(body, "Checks.")] == [
        ["9", "3.5 to 4.5", "fails"],
        ["2.0", "1.90 to 2.10", "holds"],
    ]
    assert "Doubt. The check below does not bear this out." in text(body)
    assert "They differ. Not checked by computation." in text(page(MIXED))


def test_a_count_is_a_whole_number():
    assert lines(page(AMENDED), "Cause 1.")[0][2:4] == ["1,480", "1,036"]


def test_counts_are_given_on_own_results_and_from_upstream():
    body = page(MIXED)
    assert lines(body, "Table 1.") == [
        ["Matches", "3", "5"],
        ["Consistent", "2", "2"],
        ["Differs", "5", "3"],
        ["Not computable", "1", "1"],
        ["Repeated input", "1", "1"],
        ["Garbled", "1", "1"],
        ["Total", "13", "13"],
    ]
    assert "5 of 10 computable numbers agree" in text(body)
    assert "the count is 7 of 10" in text(body)


def test_a_section_lists_its_numbers_and_counts_its_inputs():
    body = page(MIXED)
    assert lines(body, "Results of") == [
        ["Target", "1,480", "1,036.3", "≠ differs", "", "", "[1]"],
        ["Area (ha)", "0.12", "0.086", "≠ differs", "0.124", "matches", "[2]"],
        ["Growth", "1.08", "1.081", "matches", "", "", ""],
        ["Years", "about 75", "76", "consistent", "", "", ""],
        ["Horizon", "> 250", "> 250", "matches", "", "", ""],
        ["Trend", "0.31", "–", "not computable", "", "", "[3]"],
        ["Smudge", "1.?3", "1.234", "garbled", "", "", "[4]"],
    ]
    assert "Not shown: 1 number that repeats an input." in text(body)


def test_a_table_keeps_its_grid_and_prints_each_note_once():
    body = page(MIXED)
    assert lines(body, "Table 2 of") == [
        ["North", "published computed", "−0.010 = −0.0100", "[1] −0.20 ≠ −0.312"],
        ["South", "published computed upstream", "−0.030 ≈ −0.0311", "[1] −0.40 ≠ −0.500 = −0.400"],
    ]
    assert text(body).count("Pooled.") == 1
    assert [text(head) for head in body.xpath("(.//thead)[last()]//th")][2:] == ["s1", "s2"]


def test_a_wide_table_is_turned_on_its_side():
    wide = comparison(*(cell(down, f"rate {n}") for down in ("up", "down") for n in range(10)))
    assert [line[0] for line in lines(page(wide), "Table 2 of")] == [f"Rate {n}" for n in range(10)]


def test_cells_with_the_same_labels_do_not_hide_each_other():
    twins = comparison(cell("up", "s1", "1.01"), cell("up", "s1", "1.02"), cell("up", "s2", "1.03"))
    assert [line[1] for line in lines(page(twins), "Table 2 of")] == ["1.01", "1.02", "1.03"]


def test_a_cell_that_bears_on_the_advice_comes_with_the_subject_of_its_table():
    found = comparison(cell("up", "s1", "2", 1, "differs", advice=True))
    assert "Table 2 of the publication: Harm." in text(page(found))


def test_single_values_do_not_change_the_order_of_the_tables():
    found = comparison(row(place="Table 2"), cell("up", "s1", place="Table 1"), cell("up", "s1"))
    assert list(map(text, page(found).iter("h2"))) == ["Table 1", "Table 2"]


def test_a_band_never_seems_to_hold_a_value_that_differs():
    near = row(printed="0.40", own=check("differs", 0.3946), advice=True)
    assert lines(page(comparison(near)), "Cause 1")[0][4] == "0.3896 to 0.3996"


def test_the_plot_has_sizes_and_its_alt_text_counts_the_points():
    made = document(MIXED)
    series = {
        s.label: list(zip(s.x, s.y, strict=True))
        for s in made.figures["comparison"].panels[0].series
    }
    assert series["matches"] == [(1.08, 1.0812), (0.01, 0.01004)]
    assert (0.2, 0.312) in series["differs"]
    assert "match: 2; that are consistent: 2; that differ: 5" in made.html
    assert "without a computed value: 1 number." in made.html


def test_french_has_decimal_commas_in_published_numbers_too():
    body = page(MIXED, "fr")
    assert lines(body, "Cause 2")[0][2:] == ["0,12", "0,086", "0,081 à 0,091", "= 0,124", "amont"]
    assert lines(body, "Cause 1")[0][2:4] == ["1 480", "1 036,3"]


EXTREMES = {
    "mixed": (MIXED, "5 of 10 computable"),
    "amended": (AMENDED, "1 of 6 computable"),
    "one": (comparison(row()), "1 of 1 computable number agrees"),
    "all match": (comparison(row(advice=True), row("other")), "1 checked, and no difference"),
    "none match": (
        comparison(*(row(n, "2", 1, "differs", advice=True) for n in ("one", "two"))),
        "0 of 2 computable numbers agree",
    ),
    "no value": (comparison(row("time", "5", None, "differs", advice=True)), "1 of the 1 checked"),
    "only inputs": (comparison(row(verdict="input")), "No number could be checked"),
    "zero": (comparison(row("risk", "0", 0.0)), "No number is marked"),
    "vast": (comparison(row("fish", "3", 2.5e40, "differs", advice=True)), "2.5e+40"),
}


@pytest.mark.parametrize("case", EXTREMES)
def test_it_is_true_of_any_publication_and_both_languages_state_the_same_numbers(case):
    found, expected = EXTREMES[case]
    english, french = (page(found, language) for language in LANGUAGES)
    assert expected in text(english)
    assert ("Cause 1" in text(english)) == bool(found.advice_differences)
    assert ("From upstream" in text(english)) == (case == "mixed")

    def numbers(body, thousands):
        said = " ".join([*body.itertext(), *body.xpath(".//img/@alt")])
        said = re.sub(rf"(?<=\d){thousands}(?=\d{{3}})", "", said).replace(",", ".")
        return Counter(re.findall(r"−?\d+(?:\.\d+)?", said))

    assert numbers(english, ",") == numbers(french, "\u00a0")


def test_advice_that_could_not_be_checked_is_not_called_free_of_differences():
    said = text(page(comparison(row("trend", "0.3", None, "not computable", advice=True))))
    assert "1 number that bears on the advice could not be checked" in said
    assert "no difference" not in said


def test_both_languages_have_the_same_keys():
    english, french = (read_bundled(f"wording/{each}/comparison.yaml") for each in LANGUAGES)
    assert english.keys() == french.keys()


@pytest.mark.parametrize("language", LANGUAGES)
def test_an_authors_words_stay_text(language):
    markup = '<a href="https://x.test">{{ 7 }}</a> &amp; <h3>'
    changes = {"note": markup, "place": markup, "advice": True}
    found = comparison(
        row(markup, "2", 1, "differs", cause=words(markup), **changes),
        row("smudge", markup, 1, "garbled"),
        cell(markup, "s1", markup, 1, "garbled", title=words(markup), **changes),
        cell(markup, markup, "2", 1, "differs", title=words(markup), **changes),
        contradictions=(Contradiction((words(markup),), words(markup)),),
    )
    erratum = Erratum("e", words(markup), words(markup), ((markup, markup, markup),))
    body = page(replace(found, publication=words(markup), errata=(erratum,)), language)
    assert not body.xpath(".//h3 | .//a[not(@class)]")
    assert text(body).count("<a href") == text(body).count("{{ 7 }}</a> &amp; <h3>") > 10


def test_the_appendix_has_the_same_content_one_level_down():
    own = writer()
    made = own.finish(comparison_appendix(MIXED, own), "Draft")
    appendix, alone = (
        lxml.html.document_fromstring(made.html.replace("<br>", " ")).body,
        page(MIXED),
    )
    assert [(h.get("class"), text(h)[:11]) for h in appendix.iter("h1")] == [
        ("appendix", "Appendix A.")
    ]
    for lower, upper in (("h2", "h1"), ("h3", "h2")):
        assert list(map(text, appendix.iter(lower))) == list(map(text, alone.iter(upper)))
    assert list(map(text, appendix.iter("td"))) == list(map(text, alone.iter("td")))
    assert [sheet.name for sheet in made.sheets] == ["comparison-verdicts"]


def test_one_entry_renders_in_every_format():
    files = page_files("c", document(comparison(row())), ["pdf", "html", "docx"], figures=False)
    assert {name: content[:2] for name, content in files.items()} == {
        "c-en.pdf": b"%P",
        "c-en.html": b"<!",
        "c-en.docx": b"PK",
    }


def test_the_csv_guards_formulas_and_leaves_numbers_plain():
    found = comparison(
        row("=1+1", "-0.010", -0.02, "differs", note="@SUM(A1)\nnext line"),
        row("smudge", "-1+cmd", 1, "garbled"),
    )
    content = io.StringIO(comparison_csv(found).decode("utf-8-sig"), newline="")
    first, second = csv.DictReader(content)
    assert (first["id"], first["note"]) == ("'=1+1", "'@SUM(A1)\nnext line")
    assert (first["published"], first["computed"], first["printed"]) == ("-0.01", "-0.02", "-0.010")
    assert second["published"] == second["printed"] == "'-1+cmd"


@pytest.mark.parametrize(
    ("language", "phrases"),
    [
        ("en", ["from 1 of the 2 main points", "that it is short; here, it is ample", "weak test"]),
        ("fr", ["sur 1 point principal parmi 2", "it is short; ici, it is ample", "est faible"]),
    ],
)
def test_the_first_page_gives_a_reversal_that_is_inside_its_band(language, phrases):
    wide = row("supply", "0.8", own=check("consistent", 1.2, reach=0.005))
    reversal = (words("it is short"), words("it is ample"))
    points = (MainPoint("supply", True, reversal), MainPoint("growth", False))
    body = page(replace(comparison(wide, row()), main_points=points), language)
    opening = " ".join(text(each) for each in list(body.iter("p"))[:6])
    assert [phrase for phrase in phrases if phrase not in opening] == []
    assert lines(body, "Cause 1")[0][0] == "Supply"
