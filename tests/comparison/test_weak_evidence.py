"""Agreement and accounts that a reviewer should discount. Every figure here is invented."""

import math

import pytest

from rpa_report.comparison.judging import weak_evidence
from rpa_report.comparison.judging.verdicts import band_around
from rpa_report.comparison.stated.printed import parse_printed
from tests.comparison.dace import UNSIMULATED

# λ is 1.095, and from 0.72 to 1.42 within the rounding of these two survivals.
COARSE = UNSIMULATED.replace("0.010", "0.01").replace("0.40", "0.4")


def ids(rows):
    return [row.id for row in rows]


def test_a_reversed_conclusion_inside_its_band_still_changes_the_advice(compared):
    comparison = compared(
        """values:
  - {result: lambda, printed: 0.93, source: A}
  - {result: lambda, printed: 1.05, source: B}
headlines:
  - {id: a.lambda, conclusion: {threshold: 1, below: it declines, above: it grows}}
  - {id: b.lambda}
""",
        COARSE,
    )
    assert [row.verdict for row in comparison.rows] == ["consistent", "consistent"]
    assert ids(comparison.advice_differences) == ["a.lambda"]
    assert ids(weak_evidence.far_but_agreeing(comparison)) == ["a.lambda"]
    assert [words.en for words in comparison.main_points[0].reversal] == ["it declines", "it grows"]


def test_accounts_that_nothing_independent_confirms_are_told_apart(compared):
    comparison = compared(
        """rounded_inputs: []
values:
  - {result: lambda, printed: 1.095, source: Right}
  - {result: lambda, printed: 1.500, source: Sound}
  - {result: lambda, printed: 1.600, source: Constant}
  - {result: lambda, printed: 1.700, source: Wrong}
  - {result: lambda, printed: 1.800, source: Leaning}
  - {result: lambda, printed: 1.900, source: Fiat}
errata:
  fiat: {cause: a slip, evidence: None., printed: {fiat.lambda: 1.095}}
contradictions:
  - places: A
    text: T
    checks:
      - {ids: sound.lambda, should_be: right.lambda}
      - {ids: constant.lambda, should_be: "7"}
      - {ids: leaning.lambda, should_be: wrong.lambda}
""",
        UNSIMULATED,
    )
    assert comparison.accounted == 5
    asserted = weak_evidence.accounted_by_assertion(comparison)
    assert ids(asserted) == ["constant.lambda", "leaning.lambda", "fiat.lambda"]


def test_an_erratum_that_spoils_an_agreement_is_counted(compared):
    comparison = compared(
        """rounded_inputs: []
values: [{result: lambda, printed: 1.095, source: A}, {result: lambda, printed: 1.386, source: B}]
errata:
  eggs: {cause: a slip, evidence: Fitted., inputs: {life_cycle.stages.2.fertility.mean: 480}}
""",
        UNSIMULATED,
    )
    assert ids(weak_evidence.spoiled_by_errata(comparison)) == ["a.lambda"]


def test_the_band_of_a_size_does_not_reach_zero():
    band = band_around(3000, parse_printed("5"), [], combined_error=2000, is_size=True)
    assert (band.low, band.high) == pytest.approx((3000 * math.exp(-2) - 0.5, 9000.5))


def test_a_model_with_density_dependence_is_repeated_from_upstream_and_at_every_corner(compared):
    rebounding = COARSE.replace("format: 1", "format: 2")
    rebounding += "density_dependence: {maximum_growth: 2}\n"
    comparison = compared(
        "values: [{result: lambda, printed: 0.93, source: A, upstream: true}]", rebounding
    )
    band = comparison.rows[0].own.band
    lowest, highest = math.sqrt(0.005 * 0.35 * 300), math.sqrt(0.015 * 0.45 * 300)
    assert (band.low, band.high) == pytest.approx((lowest, highest), abs=0.01)
