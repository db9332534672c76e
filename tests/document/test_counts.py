"""A draft with counts is whole in both languages, and its figure joins the projection."""

import re

import numpy as np
import pytest

from rpa_report.document.language.wording import bundled_wording
from rpa_report.render.drawing.draw import draw
from tests.document.reading import computed_for, tree, words
from tests.species_files import ROUGH, merged
from tests.surveys import BY_SITE, CHUB, SERIES, TOTALS, UNSIMULATED, YEARS, counts, csv

QUICK = merged(
    CHUB, ROUGH, {"harm": {"draws": 1000}, "recovery": {"replicates": 200, "strategies": {}}}
)
CYCLE = (TOTALS * np.tile([0, 0.1, 3], 7)[:20]).round()
FILES = {
    "counts.csv": SERIES,
    "sites.csv": csv(**BY_SITE),
    "odd.csv": csv(year=YEARS, net=TOTALS * np.where(YEARS < 2015, 1, 0.1), air=TOTALS, run=CYCLE),
}
DENSITIES = counts(file="sites.csv", site="site", effort="area_m2", habitat="9 ha")
SEVERAL = {"populations": {"a": DENSITIES, "b": counts(), "c": {"growth_rate": 1.1}}}
CASES = {
    "densities": (QUICK, DENSITIES, "adds catastrophes"),
    "index": (QUICK, merged(counts(cv=0.1), {"abundance": 800}), "do not give the abundance"),
    "separate": (
        QUICK,
        merged(counts(total=True), {"format": 2}),
        "The counts put the population at",
    ),
    "several": (UNSIMULATED, SEVERAL, "There are no counts for C"),
    "several, separate": (UNSIMULATED, SEVERAL | {"format": 2}, "gives the change in each"),
    "crash": (UNSIMULATED, counts(file="odd.csv", count="net"), "may be counted twice"),
    "named": (
        UNSIMULATED,
        counts(file="odd.csv", count=["net", "air"], catastrophe_years=2015, total=True),
        "The fall in 2015 was left out",
    ),
    "cycle": (UNSIMULATED, counts(file="odd.csv", count="run"), "a cycle of 3"),
    "mean": (UNSIMULATED, counts(file="odd.csv", count="run", running_mean=True), "over each 3"),
    "overruled": (
        UNSIMULATED,
        merged(
            counts(method="log_linear", total=True, counted=[2, 3], years=[2018, 2024]),
            {"growth_rate": 1.6, "abundance": 5},
        ),
        "which survey counts contradict",
    ),
}


@pytest.mark.parametrize("name", CASES)
def test_the_draft_is_whole(tmp_path, name):
    base, change, said = CASES[name]
    run = computed_for(tmp_path, base, change, files=FILES)
    assert run.remarks()
    for language, element in (("fr", "2 : Trajectoire récente"), ("en", "2: Recent trajectory")):
        document = run.report(language).document()
        text = words(tree(document).body)
        assert element in text and "Humbert" in text
        assert not re.findall(r".{0,30}(?:\b(?:nan|inf|None)\b(?! of|\.)|\{\{| ,|\( ?\))", text)
    assert said in text
    if name in ("several", "cycle"):
        assert b"2010" in draw(document.figures["counts"], "fr", "svg").data
    if base is QUICK:
        *_, fit, ahead = document.figures["counts"].panels[0].series
        assert (ahead.x[0], ahead.y[0]) == pytest.approx((2024, fit.y[-1]), rel=0.05)


def test_a_draft_with_no_counts_does_not_answer_element_2(tmp_path):
    document = computed_for(tmp_path, UNSIMULATED, {"growth_rate": 1.1}).report("en").document()
    assert "Element 3" in document.html and "Recent tr" not in document.html


def test_every_warning_about_counts_can_be_written(tmp_path):
    facts = {"file": "f", "column": "c", "count": 2, "span": 6, "fit": "diffusion", "year": "2015"}
    facts |= {"loss": 0.6, "period": 4, "growth": 1.1, "why": "no_unknown"}
    facts |= {"lines": "3", "share": 0.4, "surveys": 5}
    run = computed_for(tmp_path, UNSIMULATED, counts(total=True), files=FILES)
    for language in ("en", "fr"):
        pattern = r"(notice|caution|alarm|remedy)\.(trend|counts|abundance|read_errors)_.*"
        keys = [key for key in bundled_wording(language) if re.fullmatch(pattern, key)]
        subject = run.report(language).subject
        assert len(keys) > 30
        assert all(subject.say(key, **facts) for key in keys if "kind_unstated" not in key)
