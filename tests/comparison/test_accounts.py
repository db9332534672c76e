"""Errata, contradictions and root causes. Every figure here is invented."""

import math

import pytest

from rpa_report.comparison.stated.formula import interval, parse_formula
from rpa_report.errors import InputError
from tests.comparison.dace import SPECIES, UNSIMULATED

FERTILITY = "life_cycle.stages.2.fertility.mean"
# The authors used 480 eggs and printed 300: λ = √1.92 = 1.386.
MISPRINTED = f"""rounded_inputs: []
values:
  - {{result: lambda, printed: 1.386, source: A}}
  - {{result: annual_change, printed: 38.6%, source: A}}
  - {{result: lambda, printed: 1.095, source: B}}
  - {{result: rate.s2, printed: 0.40, source: B, status: input}}
  - {{result: lambda, printed: 2.000, source: C, cause: a guess, note: It is explained.}}
errata:
  eggs:
    cause: eggs misprinted
    evidence: Fitted.
    inputs: {{{FERTILITY}: 480}}
    recovered_from: a.lambda
"""


def accounts(comparison):
    return [row.accounted_for for row in comparison.rows]


def causes(comparison):
    return {
        each.cause and each.cause.en: [row.id for row in each.rows]
        for each in comparison.root_causes
    }


def test_an_erratum_is_judged_apart_and_says_what_it_predicts_and_what_it_spoils(compared):
    comparison = compared(MISPRINTED, UNSIMULATED)
    fitted, predicted, spoiled, _, wrong = comparison.rows
    assert accounts(comparison) == ["erratum", "erratum", "agrees", None, "unexplained"]
    assert (fitted.verdict, fitted.computed) == ("differs", pytest.approx(math.sqrt(1.2)))
    assert fitted.corrected.check.computed == pytest.approx(math.sqrt(1.92))
    assert (fitted.corrected.role, predicted.corrected.role) == ("recovered", "predicted")
    assert spoiled.corrected.check.verdict == wrong.corrected.check.verdict == "differs"
    assert comparison.errata[0].inputs == ((FERTILITY, "300", "480"),)
    assert causes(comparison) == {
        "eggs misprinted": ["a.lambda", "a.annual_change"],
        "a guess": ["c.lambda"],
    }
    assert (comparison.accounted, comparison.counted) == (3, 4)


def test_each_number_goes_to_the_erratum_that_moves_it(compared):
    comparison = compared(
        f"""values:
  - {{result: rate.f3, printed: 480, source: A}}
  - {{result: rate.s2, printed: 0.60, source: A}}
  - {{result: rate.s1, printed: 0.100, source: A}}
errata:
  eggs: {{cause: eggs, evidence: E., inputs: {{{FERTILITY}: 480}}}}
  young: {{cause: young, evidence: E., inputs: {{life_cycle.stages.1.survival.mean: 0.60}}}}
  cell: {{cause: cell, evidence: E., printed: {{a.rate.s1: 0.010}}}}
""",
        UNSIMULATED,
    )
    assert [(row.corrected.erratum, row.corrected.role) for row in comparison.rows] == [
        ("eggs", "predicted"),
        ("young", "predicted"),
        ("cell", "corrected"),
    ]
    assert accounts(comparison) == ["erratum"] * 3
    assert comparison.rows[2].printed == "0.100"


def test_a_difference_goes_to_the_upstream_value_that_moves_it_most(compared):
    comparison = compared(
        """rounded_inputs: []
values:
  - {result: rate.s2, printed: 0.410, source: A, upstream: true, cause: survival}
  - {result: rate.f3, printed: 600, source: A, upstream: true, cause: eggs}
  - {result: lambda, printed: 1.57, source: B, cause: survival}
  - {result: "product(rate.s2, 2)", printed: 0.820, source: B, id: twice}
""",
        UNSIMULATED,
    )
    assert accounts(comparison) == ["unexplained", "unexplained", "upstream", "upstream"]
    assert causes(comparison) == {
        "survival": ["a.rate.s2", "b.twice"],
        "eggs": ["a.rate.f3", "b.lambda"],
    }


def test_a_copy_in_other_units_is_not_agreement_and_falls_with_its_original(compared):
    comparison = compared("""values:
  - {result: mvp, printed: 90001, source: A, upstream: true}
  - {result: "product(mvp, 0.1, 0.7, 1.4285714285714286, 10)", printed: 90001, source: A, id: copy}
  - {result: abundance.target.adults, printed: 80000, source: A}
  - {printed: 9, source: B, status: input, id: nine}
contradictions: [{places: A, text: T, checks: [{ids: a.mvp, should_be: b.nine}]}]
""")
    assert accounts(comparison) == ["contradiction", "contradiction", "unexplained", None]


@pytest.mark.parametrize(
    ("printed", "should_be", "account"),
    [
        ("1.9", "a.lambda", "contradiction"),
        ("1.9", "product(a.lambda, 1.7)", "unexplained"),  # 1.79 to 1.96 with its rounding
        ("2.1", "product(a.lambda, 1.7)", "contradiction"),
        ("1.2", "a.lambda", "contradiction"),  # their roundings touch at 1.15
        ("190%", "sum(a.lambda, 0.8)", "unexplained"),
        ("'>1.5'", "a.lambda", "contradiction"),
        ("'>1.5'", "power(a.lambda, 4)", "unexplained"),
        ("1.10", "7", "agrees"),
    ],
)
def test_only_a_check_that_fails_accounts_for_a_number(compared, printed, should_be, account):
    comparison = compared(
        f"""rounded_inputs: []
values:
  - {{result: lambda, printed: 1.1, source: A}}
  - {{result: lambda, printed: {printed}, source: B}}
contradictions:
  - {{places: [A, B], text: They differ., checks: [{{ids: b.lambda, should_be: "{should_be}"}}]}}
  - {{places: [A, B], text: Words alone account for nothing.}}
""",
        UNSIMULATED,
    )
    assert accounts(comparison) == ["agrees", account]


@pytest.mark.parametrize(
    ("formula", "limits"),
    [
        ("product(a, b, -1)", (-6, 2)),
        ("difference(a, b)", (-2, 3)),
        ("abs(b)", (0, 3)),
        ("ratio(b, a)", (-1, 3)),
        ("power(a, -1)", (0.5, 1)),
        ("max(a, b)", (1, 3)),
        ("ratio(a, b)", (math.nan, math.nan)),
        ("exp(product(a, 1000))", (math.nan, math.nan)),
    ],
)
def test_rounding_is_carried_through_a_formula(formula, limits):
    found = interval(parse_formula(formula), {"a": (1, 2), "b": (-1, 3)})
    assert found == pytest.approx(limits, nan_ok=True)


def test_an_input_printed_as_about_five_has_its_rounding_in_the_band(compared):
    def band(printed):
        published = f"""rounded_inputs: []
values:
  - {{result: generation_time, printed: "{printed}", source: A, status: input}}
  - {{result: mvp.generations, printed: 4.4, source: A}}
"""
        return compared(published, SPECIES + "generation_time: 5\n").rows[1].own.band

    assert band("5").rounding_above == 0
    assert band("~5").rounding_above == pytest.approx(20 / 4.5 - 4, rel=0.01)


TWO = (
    "values: [{result: lambda, printed: 1.1, source: A}, {result: lambda, printed: 2, source: B}]\n"
)
ERRATUM = "errata: {e: {cause: C, evidence: E, %s}}"
CHECKS = "contradictions: [{places: A, text: T, checks: [%s]}]"


@pytest.mark.parametrize(
    ("addition", "said"),
    [
        (ERRATUM % "recovered_from: a.lambda", "corrects nothing"),
        (ERRATUM % f"inputs: {{{FERTILITY[:-1]}: 4}}", f"(?s)yaml:3: .*Did you mean {FERTILITY}"),
        (ERRATUM % f"inputs: {{{FERTILITY}: many}}", "published.yaml:3: .*not a number"),
        (ERRATUM % "inputs: {life_cycle.stages.1.survival.mean: 4}", "published.yaml:3: "),
        (ERRATUM % "printed: {a.lamda: 1}", "Did you mean a.lambda"),
        (ERRATUM % "printed: {a.lambda: one}", "not a number"),
        (ERRATUM % "printed: {a.lambda: 110%}", "cannot take the place"),
        (ERRATUM % "printed: {a.lambda: 1}, recovered_from: c.*", "no number has the id"),
        (CHECKS % "{ids: b.lambda, should_be: a.lambda + 1}", "cannot be read"),
        (CHECKS % "{ids: b.lambda, should_be: lambda}", "no number has the id"),
        (CHECKS % "{ids: b.lambda, should_be: 'ratio(1, difference(a.lambda, 1.1))'}", "no value"),
        (
            CHECKS % "{ids: b.lambda, should_be: a.lambda}, {ids: a.lambda, should_be: b.lambda}",
            "itself fails a check",
        ),
        ("headlines: [{id: c.lambda}]", "no number has the id"),
    ],
)
def test_a_bad_claim_is_explained(compared, addition, said):
    with pytest.raises(InputError, match=said):
        compared(TWO + addition, UNSIMULATED)
