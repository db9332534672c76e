"""Times in whole years, and the highest of several runs."""

import math

import pytest

from rpa_report.comparison.judging.counterparts import Counterpart
from rpa_report.comparison.judging.evidence import Evidence
from rpa_report.comparison.reruns.publication_error import replication_of
from rpa_report.comparison.reruns.readings import read
from rpa_report.comparison.stated.formula import parse_formula
from rpa_report.comparison.stated.printed import parse_printed
from rpa_report.comparison.stated.schema import Replicates
from rpa_report.engine.analyses.results import Results
from rpa_report.engine.values import Estimate
from rpa_report.inputs.species import load_species


def check(results, formula, printed, name="pugnose", **theirs):
    study = load_species(name).study
    run = read(results, results.values, study, replication_of(Replicates(**theirs), study.shared))
    counterpart = Counterpart(parse_formula(formula), 1.0, "", "number")
    return Evidence(run).check(parse_printed(printed), counterpart)


def times(**by_year_17):
    results = Results()
    for strategy, probability in by_year_17.items():
        name, shares = f"{strategy}.recovery_years", [0.85, 0.9, probability, 0.975, 0.99]
        results.put(name, 17 if probability >= 0.95 else 18, "years")
        results.put_curve(name, year=range(15, 20), probability=shares)
    return results


@pytest.mark.parametrize(
    ("by_year_17", "printed", "verdict"),
    [
        (0.949, "17", "consistent"),
        (0.949, "18", "matches"),
        (0.949, "19", "differs"),
        (0.949, "16", "differs"),
        (0.92, "17", "differs"),
        (0.951, "18", "consistent"),
        (0.97, "18", "differs"),
    ],
)
def test_a_time_is_judged_by_its_probability(by_year_17, printed, verdict):
    assert check(times(a=by_year_17), "a.recovery_years", printed, recovery=5000).verdict == verdict


def test_each_time_in_a_formula_has_its_own_whole_year():
    results = times(a=0.949, b=0.951)
    formula = "difference(a.recovery_years, b.recovery_years)"
    verdicts = [check(results, formula, printed).verdict for printed in ("0", "1", "2")]
    assert verdicts == ["consistent", "matches", "differs"]
    assert check(results, "max(a.recovery_years, b.recovery_years)", "18").band.printing == 0.5


def test_the_highest_run_is_one_draw_and_so_is_what_scales_with_it():
    results = Results()
    for name in ("mvp", "mvp.cat15.expected_highest"):
        results.put(name, Estimate(1200, 20))
    results.put("mvp.cat15.expected_highest.sd", 100)
    results.put("mapv_ha", Estimate(0.12, 0.002))
    results.put("mvp.cat15", Estimate(1000, 10))
    results.put("mvp.cat15.trajectories", 200_000)

    def noise(name):
        return check(results, name, "1", "sculpin", viability=50_000).band.monte_carlo / 3

    for name in ("mvp", "mvp.cat15.expected_highest"):
        assert noise(name) == pytest.approx(math.hypot(20, 100))
    assert noise("mapv_ha") == pytest.approx(math.hypot(0.002, 0.01))
    assert noise("mvp.cat15") == pytest.approx(math.hypot(10, 20))
