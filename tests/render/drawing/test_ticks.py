import pytest
from matplotlib.figure import Figure

from rpa_report.document.figure_specs import Axis
from rpa_report.render.drawing.ticks import NumberLabels, column_names, set_number_ticks


@pytest.mark.parametrize(
    ("values", "percent", "english", "french"),
    [
        ([-1500.0, 0.0], False, "−1,500|0", "−1\u00a0500|0"),
        ([-0.0, 0.1 + 0.2], False, "0.0|0.3", "0,0|0,3"),
        ([0.07, 0.125], True, "7.0%|12.5%", "7,0\u00a0%|12,5\u00a0%"),
        ([1.5e-20], False, "1.5E−20", "1,5E−20"),
    ],
)
def test_labels_follow_the_language(values, percent, english, french):
    for language, expected in (("en", english), ("fr", french)):
        labels = NumberLabels(Axis(percent=percent), language).format_ticks(values)
        assert "|".join(labels) == expected


@pytest.mark.parametrize(
    ("axis", "low", "high", "expected"),
    [
        (Axis(log=True), 0.001, 10, "0.001 0.01 0.1 1 10"),
        (Axis(log=True), 8, 120, "10 20 50 100"),
        (Axis(log=True), 1150, 1650, "1,200 1,300 1,400 1,500 1,600"),
        (Axis(log=True), 1e-4, 1e6, "0.0001 0.01 1 100 10,000 1,000,000"),
        (Axis(whole=True), 0.9, 3.1, "1 2 3"),
        (Axis(), 1.00005, 1.00055, "1.0001 1.0002 1.0003 1.0004 1.0005"),
    ],
)
def test_ticks_are_plain_round_numbers(axis, low, high, expected):
    axes = Figure().subplots()
    axes.set(xscale="log" if axis.log else "linear", xlim=(low, high))
    assert " ".join(set_number_ticks(axes.xaxis, axis, 330, "en")) == expected


def test_thinned_names_keep_their_places():
    names, _ = column_names([f"s{i}" for i in range(100)], 420)
    assert 10 <= len(names) < 50
    assert all(name == f"s{place}" for place, name in names.items())
