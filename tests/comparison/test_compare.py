import csv
import io
import math

import pytest

from rpa_report.comparison.judging import notes
from rpa_report.document.comparison.sheet import comparison_sheet
from rpa_report.errors import InputError
from rpa_report.render.spreadsheets import csv_bytes


def test_a_few_lines_are_enough_and_the_band_is_the_closed_form(compared):
    comparison = compared("""values:
  - {result: lambda, printed: 1.10, source: Table 1}
  - {result: lambda, printed: 1.12, source: Table 1}
  - {result: lambda, printed: 1.14, source: Abstract, advice: true}
""")
    assert [row.verdict for row in comparison.rows] == ["matches", "consistent", "differs"]
    assert [r.id for r in comparison.rows] == [
        "table_1.lambda",
        "table_1.lambda-2",
        "abstract.lambda",
    ]
    band = comparison.rows[0].own.band
    assert band.high == pytest.approx(math.sqrt(0.0105 * 0.405 * 300) + 0.005, abs=1e-4)
    assert band.low == pytest.approx(math.sqrt(0.0095 * 0.395 * 300) - 0.005, abs=1e-4)
    assert [row.note for row in comparison.rows] == [None, None, notes.UNEXPLAINED]
    assert comparison.advice_differences == comparison.rows[2:]
    written = csv_bytes(comparison_sheet(comparison), "en").decode("utf-8-sig")
    last = list(csv.DictReader(io.StringIO(written)))[-1]
    assert (last["source"], last["published"], last["verdict"]) == ("Abstract", "1.14", "differs")
    assert float(last["computed"]) == pytest.approx(math.sqrt(1.2))


def test_an_upstream_difference_does_not_hide_the_rest_or_confirm_itself(compared):
    mvp, area, copy, doubled = compared("""values:
  - {result: mvp, printed: 90000, source: Results, upstream: true}
  - {result: mapv.target.river.adults, printed: 90000, unit: m2, source: Results}
  - {result: abundance.target.adults, printed: 90000, source: Results}
  - {result: "product(mvp, 2)", printed: 180000, source: Results}
""").rows
    assert (area.verdict, area.upstream_verdict, area.note) == (
        "differs",
        "matches",
        notes.INHERITED,
    )
    assert doubled.upstream_verdict == "matches"
    assert mvp.upstream_verdict == copy.upstream_verdict == "differs"


def test_rough_runs_do_not_widen_a_band(compared):
    (rate,) = compared("values: [{result: equilibrium.rate, printed: 0.0083, source: A}]").rows
    assert rate.computed == pytest.approx(1 / 120)
    assert rate.own.band.rounding_above == pytest.approx(1 / (0.395 * 300) - 1 / 120, rel=0.01)


def test_the_publications_noise_grows_as_its_replicates_fall(compared):
    value = "values: [{result: drawn_lambda.high, printed: 1.3, source: A}]\nrounded_inputs: []\n"
    same = compared(value).rows[0].own
    fewer = compared(value + "replicates: {matrices: 125}").rows[0].own
    assert same.band.monte_carlo == pytest.approx(3 * math.sqrt(2) * same.error, rel=0.3)
    assert fewer.band.monte_carlo == pytest.approx(
        math.sqrt(9 * same.error**2 + 8 * (same.band.monte_carlo**2 - 9 * same.error**2))
    )


def test_tables_marks_and_words(compared):
    comparison = compared("""tables:
  t1:
    source: first
    result: "{row}.{column}"
    columns: {s1: , s2: }
    rows:
      rate: 0.010 | 0.4O
      elasticity: 50% |
marks:
  - {ids: t1.rate.s1, status: input}
  - {ids: t1.rate.s2, status: garbled}
words:
  first: {en: Table 1, fr: Tableau 1}
  rate: {en: rate, fr: indice}
""")
    assert [row.verdict for row in comparison.rows] == ["input", "garbled", "matches"]
    assert (comparison.rows[0].place.fr, comparison.rows[0].label.fr) == ("Tableau 1", "indice, s1")
    assert (comparison.counts.agreeing, comparison.counts.computable) == (1, 1)


@pytest.mark.parametrize(
    ("published", "said"),
    [
        (None, "no published.yaml"),
        ("", "has 0 numbers"),
        ("values:\n- {result: lamda, printed: 1, source: A}", r"yaml:3: .*\n.*mean lambda\?"),
        ("values:\n- {result: lambda, printed: about 1, source: A}", "yaml:3: .*not a number"),
        ("values:\n- {result: lambda, printed: '1,929', source: A}", "could mean 1929"),
        ("values:\n- {result: lambda, printed: 1, sorce: A}", "source"),
        ("values:\n- {printed: 1, source: A}", "names no result"),
        ("values:\n- {result: lambda, printed: 1, source: A, unit: ha}", "cannot be given in ha"),
        ("values:\n- {result: mvp, printed: '>1', source: A, upstream: true}", "plain number"),
        ("values: [{result: mvp, printed: 1, source: A}]\nmarks: [{ids: b}]", "no number has"),
        ("values: [{result: mvp, printed: 1, source: A}]\nrounded_inputs: k", "fits no number"),
        ("tables: {t: {source: A, columns: {a: }, rows: {b: 1 | 2}}}", "2 cells for 1 columns"),
    ],
)
def test_a_bad_file_is_explained(compared, published, said):
    with pytest.raises(InputError, match=said):
        compared(published)
