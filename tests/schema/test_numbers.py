import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rpa_report.schema.numbers import half_unit, parse_number

READINGS = {
    "1e-3": 0.001,
    "0,39": 0.39,
    "0,390": 0.39,
    ".5": 0.5,
    "010": 10,
    "15%": 0.15,
    "15\u00a0%": 0.15,
    "+10%": 0.1,
    "127 500": 127500,
    "127\u202f500,5": 127500.5,
    "1_000": 1000,
    "−1.69": -1.69,
    "1.480": 1.48,
    "1,336e-3": 0.001336,
    "1,234,567": 1234567,
    "1,234.5": 1234.5,
    "1.234,5": 1234.5,
    "1234,567": 1234.567,
    "0,000 25": 0.00025,
}


@pytest.mark.parametrize(("text", "value"), READINGS.items())
def test_numbers_as_typed(text, value):
    assert parse_number(text) == value


@pytest.mark.parametrize(
    "text", ["", ".", "nan", "inf", "1e999", "1 2", "1,2,3", "0.3.9", "5 mm", "1-3", "1/2", "0x1F"]
)
def test_what_is_not_a_number(text):
    with pytest.raises(ValueError, match="number"):
        parse_number(text)


def test_ambiguous_comma_shows_both_spellings():
    with pytest.raises(ValueError, match=r"Write 1480 .* or 1\.480"):
        parse_number("1,480")
    assert (parse_number("1,480", "."), parse_number("1,480", ",")) == (1480, 1.48)


@pytest.mark.parametrize(
    ("text", "half"), [("0.010", 0.0005), ("86%", 0.005), ("1.336e-3", 5e-7), ("1 480", 0.5)]
)
def test_half_unit(text, half):
    assert half_unit(text) == half


@settings(derandomize=True, deadline=None, database=None)
@given(st.floats(allow_nan=False, allow_infinity=False))
def test_any_float_reads_back(value):
    assert parse_number(repr(value)) == value
