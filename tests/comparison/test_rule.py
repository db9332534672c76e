import itertools
import math

import pytest

from rpa_report.comparison.judging.verdicts import band_around, judge
from rpa_report.comparison.reruns.rounding import corner_signs
from rpa_report.comparison.stated.formula import evaluate, expanded, parse_formula, standard_error
from rpa_report.comparison.stated.printed import parse_printed


@pytest.mark.parametrize(
    ("text", "value", "half_step"),
    [
        ("0.010", 0.01, 0.0005),
        ("15%", 15, 0.5),
        ("1400", 1400, 0.5),
        ("~1 400", 1400, 50),
        ("~75", 75, 2.5),
        ("~5", 5, 0.5),
        ("~1.20", 1.2, 0.005),
        ("3.104E-05", 3.104e-5, 5e-9),
        ("< -1.0", -1, 0.05),
    ],
)
def test_precision_is_read_from_the_text(text, value, half_step):
    printed = parse_printed(text)
    assert (printed.value, printed.half_step) == pytest.approx((value, half_step))


@pytest.mark.parametrize(
    ("text", "computed", "bound", "shifts", "error", "verdict"),
    [
        ("0.86", 0.8649, "", [], 0, "matches"),
        ("0.86", 0.8651, "", [], 0, "differs"),
        ("0.86", 0.85, "", [0.006], 0, "consistent"),
        ("0.86", 0.85, "", [-0.1], 0, "differs"),
        ("100", 110, "", [], 3.2, "consistent"),
        ("100", 110, "", [], 3.1, "differs"),
        (">250", 250, ">", [], 0, "matches"),
        (">250", 100, ">", [], 0, "differs"),
        (">250", 240, "", [11], 0, "consistent"),
        (">250", 240, "", [], 1, "differs"),
        ("<0.001", 0.0002, "", [], 0, "matches"),
        ("<0.001", 0.0012, "", [], 0, "differs"),
        ("<-1.0", -1, "<", [], 0, "matches"),
        ("183", 250, ">", [], 0, "differs"),
        ("183", 250, ">", [-70], 0, "consistent"),
    ],
)
def test_verdicts(text, computed, bound, shifts, error, verdict):
    printed = parse_printed(text)
    band = band_around(computed, printed, shifts, error)
    assert judge(printed, computed, bound, band, error).verdict == verdict


def test_formulas_summarise_named_results():
    values = {"a.x": 2.0, "b.x": -6.0, "b.y": 100.0}
    formula = expanded(parse_formula("ratio(abs(min(*.x)), sum(a.x, 1))"), values)
    assert evaluate(formula, values) == 2
    assert math.isnan(evaluate(parse_formula("max(a.x, missing)"), values))
    error = standard_error(parse_formula("difference(a.x, b.x)"), values, {"a.x": 3, "b.x": 4})
    assert error == pytest.approx(5)
    tied = standard_error(parse_formula("min(a, b)"), {"a": 1, "b": 1}, {"a": 0.1, "b": 0.1})
    assert tied == pytest.approx(0.1)


@pytest.mark.parametrize(
    "text", ["a + b", "ratio(a)", "min(a", "open(a)", "a, b", "min()", "3", "min(" * 200]
)
def test_anything_else_is_refused(text):
    with pytest.raises(ValueError, match="not the name of a result"):
        parse_formula(text)


def test_every_pair_of_inputs_meets_at_all_four_corners():
    signs = corner_signs(128)
    assert (signs[0] == 1).all()
    assert (signs[1] == -1).all()
    for first, second in itertools.combinations(signs.T, 2):
        assert len(set(zip(first, second, strict=True))) == 4
