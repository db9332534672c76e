import numpy as np

from rpa_report.document.figure_specs import Axis, Chart, Panel, Series
from rpa_report.render.drawing.looks import looks_of
from rpa_report.render.drawing.style import lightness


def looks(*panels):
    return looks_of(Chart(tuple(Panel(Axis(), Axis(), tuple(series)) for series in panels)))


def named(label, **options):
    return Series((0, 1), (0, 1), str(label), **options)


def test_eleven_lines_differ_without_colour():
    (lines,) = looks(map(named, range(11)))
    assert all(look.marked for look in lines)
    assert len({look.marker["marker"] for look in lines}) == 11


def test_eleven_bars_differ_in_grey():
    (bars,) = looks(named(i, kind="bars") for i in range(11))
    assert np.diff([lightness(look.fill) for look in bars]).min() > 0.06


def test_a_label_keeps_its_look_across_panels():
    first, second = looks([named("a"), named("b")], [named("b"), named("c")])
    assert first[1] == second[0]
    assert len({look.number for look in (*first, *second)}) == 3


def test_a_chosen_style_is_shared_and_not_given_away():
    ((free, chosen, same),) = looks([named("a"), named("b", style=0), named("", style=0)])
    assert free != chosen == same
