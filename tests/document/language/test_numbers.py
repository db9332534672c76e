import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rpa_report.document.language.numbers import Numbers
from rpa_report.document.language.wording import capitalised

EN, FR = Numbers("en"), Numbers("fr")


@pytest.mark.parametrize(
    ("value", "unit", "english", "french"),
    [
        (1929, "count", "1,929", "1\u00a0929"),
        (0.8533, "growth", "0.853", "0,853"),
        (1.0004, "growth", "1.0004", "1,0004"),
        (-0.1855, "share", "−18.6%", "−18,6\u00a0%"),
        (0.9998, "share", "99.98%", "99,98\u00a0%"),
        (0.00021, "share", "0.021%", "0,021\u00a0%"),
        (0.08594, "ha", "0.0859", "0,0859"),
        (3505.9, "ha", "3,506", "3\u00a0506"),
        (4.092, "years", "4.1", "4,1"),
        (0.09996, "number", "0.100", "0,100"),
    ],
)
def test_results_are_written_by_language(value, unit, english, french):
    assert EN.result(value, unit) == english
    assert FR.result(value, unit) == french


def test_a_value_that_rounds_to_zero_has_no_sign():
    assert EN.fixed(-0.0001, 2) == "0.00"


def test_a_missing_number_is_never_written():
    with pytest.raises(ValueError, match="cannot be written"):
        EN.result(float("nan"), "count")


@settings(derandomize=True, max_examples=200)
@given(st.floats(1e-8, 1e12), st.sampled_from([1, -1]))
def test_both_languages_write_the_same_three_figures(size, sign):
    english = EN.result(sign * size, "number").replace(",", "").replace("−", "-")
    french = FR.result(sign * size, "number").replace("\u00a0", "").replace("−", "-")
    assert english == french.replace(",", ".")
    assert float(english) == pytest.approx(sign * size, rel=0.0051)


def test_a_symbol_keeps_its_case():
    assert [capitalised(text) for text in ("λ", "élevé", "adult")] == ["λ", "Élevé", "Adult"]
