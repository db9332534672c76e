"""Seeds, workers, memory, and whether the Monte Carlo errors are honest."""

import re
import tracemalloc

import numpy as np
import pytest

from rpa_report.engine.analyses.sequence import analyse
from tests.species_files import DACE, QUICK, TRAITS, load, run, stage

SEVERAL_BATCHES = {"viability": {"replicates": 3000}, "recovery": {"replicates": 9000}}


@pytest.mark.parametrize("option", ["whole_individuals", "demographic_stochasticity"])
def test_results_depend_on_the_seed_and_not_on_the_workers(tmp_path, monkeypatch, option):
    def values(workers, seed):
        monkeypatch.setenv("RPA_REPORT_WORKERS", workers)
        results = run(
            tmp_path, DACE, QUICK, SEVERAL_BATCHES, {"viability": {option: True}}, seed=seed
        )
        return results.values, results.errors, results.curves

    assert values("1", 1) == values("3", 1) != values("3", 2)


def test_errors_agree_with_the_spread_over_seeds(tmp_path):
    changes = {
        "harm": {"draws": 4000},
        "viability": {"replicates": 1000, "runs": 10, "catastrophe": {"others": []}},
        "recovery": {"replicates": 1000, "years": 150},
    }
    study = load(tmp_path, DACE, QUICK, changes).study
    runs = [analyse(study, seed) for seed in range(30)]
    for name in (
        "stochastic_elasticity.s1.mean",
        "harm.s3.high",
        "variance_share.s1",
        "stochastic_growth",
        "mvp",
        "mvp.cat15.slope",
        "mvp.cat15.highest",
        "mapv_ha",
        "recovery_years",
    ):
        spread = np.std([results.values[name] for results in runs], ddof=1)
        error = np.sqrt(np.mean([results.errors[name] ** 2 for results in runs]))
        assert 0.6 < spread / error < 1.6, name


def test_ten_times_the_replicates_need_little_more_memory(tmp_path, monkeypatch):
    monkeypatch.setenv("RPA_REPORT_WORKERS", "1")

    def peak(replicates):
        sizes = {"viability": {"replicates": replicates}, "recovery": {"replicates": replicates}}
        study = load(tmp_path, DACE, QUICK, sizes).study
        tracemalloc.start()
        analyse(study, 1)
        most = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        return most

    assert peak(80_000) < 1.3 * peak(8000)


def test_a_hundred_age_classes(tmp_path):
    traits = {"longevity": 99, "maturity_age": 15}
    results = run(tmp_path, TRAITS, QUICK, {"life_history": traits})
    assert results.get("lambda") == pytest.approx(1.05)
    assert results.get("group_elasticity.survival") == pytest.approx(1)
    assert results.get("stochastic_growth") == pytest.approx(1.05, abs=0.002)
    assert results.get("mvp") > 20


@pytest.mark.parametrize("first_year", [0.02, 0.012])
def test_a_result_is_the_same_when_it_is_the_only_one_wanted(tmp_path, first_year):
    survival = stage(0, survival={"mean": first_year, "sd": 0.003})
    more = {"abundance": 300, "habitat_area": {"limitation": True}}
    more["viability"] = {"catastrophe": {"others": [0.2]}, "other_thresholds": [30]}
    study = load(tmp_path, DACE, QUICK, survival, more).study
    whole = analyse(study, 1, asides=False).values
    kinds = {re.sub(r"\d+|(immature_|adult_)?survival|fertility", "", name): name for name in whole}
    slow = re.compile(r"strategy|harm_delay|habitat_limit|catastrophe|net_|advised|variance|_years")
    names = [name for name in kinds.values() if slow.search(name)]
    names += [f"mvp.{case}" for case in ("cat20", "threshold30")] + ["mvp_by_threshold.slope"]
    names += [name for name in kinds.values() if re.match(r"mapv.*(cat20|threshold30)", name)]
    assert len(names) > 20
    for name in names:
        assert analyse(study, 1, asides=False, wanted=frozenset([name])).values[name] == whole[name]
