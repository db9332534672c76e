"""What the counts give the model."""

import math

import numpy as np
import pytest
from scipy import stats

from rpa_report.engine.analyses.parameters.models import build_models
from rpa_report.engine.analyses.results import Results
from rpa_report.errors import InputError
from tests.species_files import NEW_DACE, ROUGH, load, merged, notice_codes, run
from tests.surveys import (
    AREAS,
    AT_SITES,
    BY_SITE,
    CHUB,
    SERIES,
    TOTALS,
    YEARS,
    counts,
    csv,
)

DACE = merged(NEW_DACE, {"format": 3})
CRASHED = csv(year=YEARS, count=(TOTALS * np.where(YEARS < 2015, 1, 0.2)).round())


def fitted(folder, table, *changes, base=CHUB):
    (folder / "counts.csv").write_text(table, encoding="utf-8")
    species, results = load(folder, base, *changes), Results()
    with species.placing_faults():
        return build_models(species.study, 1, results, simulate=False)[""], results


def test_the_advice_is_that_of_the_same_figures_typed_in(tmp_path):
    (tmp_path / "counts.csv").write_text(SERIES)
    solved = {
        "life_cycle": {"stages": {0: {"survival": {"mean": None, "sd": None, "solve": True}}}}
    }
    quick = merged(DACE, solved, ROUGH, {"recovery": {"replicates": 400, "strategies": {}}})
    found = run(tmp_path, quick, counts(total=True)).values

    def typed(name):
        ends = [found[f"trend.{name}.uncertainty.{end}"] for end in ("low", "high")]
        return {"value": found[f"trend.{name}"], "range": ends}

    keys = {
        "growth_rate": typed("growth_rate") | {"kind": "long_run"},
        "abundance": typed("abundance"),
    }
    plain = run(tmp_path, quick, keys).values
    assert found["stochastic_growth"] == pytest.approx(found["trend.growth_rate"], abs=1e-4)
    assert found["knowledge.growth_rate.swing.years100"] > 0.05
    assert {name: found[name] for name in plain} == plain


def test_the_change_is_over_three_generations_or_ten_years(tmp_path):
    for generation, years in ((2, 10), (6, 18)):
        get = fitted(tmp_path, SERIES, counts(), {"generation_time": generation})[1].get
        assert get("trend.change") == pytest.approx(get("trend.growth_rate") ** years - 1)


def test_the_chance_of_a_decline_is_students_for_a_regression(tmp_path):
    logs = np.log(TOTALS) - 0.06 * (YEARS - 2005)
    table, line = csv(year=YEARS, count=np.exp(logs)), stats.linregress(YEARS, logs)
    get = fitted(tmp_path, table, counts(method="log_linear"), {"generation_time": 5})[1].get
    for percent in (30, 50, 70):
        score = (math.log(1 - percent / 100) / 15 - line.slope) / line.stderr
        assert get(f"trend.decline{percent}") == pytest.approx(stats.t.cdf(score, 18), abs=1e-5)


def test_the_assumed_variation_is_fitted_and_a_plain_projection_has_that_variance(tmp_path):
    model, results = fitted(tmp_path, SERIES, counts())
    population, rng = model.population, np.random.default_rng(0)
    numbers = np.tile(population.stable_distribution[:, None], 2000)
    for year in range(60):
        rates = np.array([rate.at(rng.standard_normal(2000)) for rate in population.rates])
        matrices = population.cycle.matrices(population.cycle.entry_values(rates))
        numbers = np.einsum("tij,jt->it", matrices, numbers)
        if year == 9:
            start = numbers.sum(axis=0)
    variance = np.log(numbers.sum(axis=0) / start).var() / 50
    assert variance == pytest.approx(results.get("trend.variance.counts"), rel=0.15)
    assert results.choice("trend.variance.model") == "fitted"
    assert "variation_assumed" not in notice_codes(results)


def test_stated_rates_stand_and_a_conflict_is_said(tmp_path):
    wild = csv(year=YEARS, count=(TOTALS / 1000) ** 7 * 0.3 ** (YEARS - 2020.0))
    model, results = fitted(tmp_path, wild, counts(total=True), {"abundance": 9e6}, base=DACE)
    assert (model.population.rate("s1").value, model.population.rate("s1").sd) == (0.02, 0.006)
    assert model.spec.adults == 9e6
    expected = {"trend_contradicted", "counts_vary_more", "abundance_contradicted"}
    assert expected <= notice_codes(results)


def test_a_stated_rate_wins_and_a_kind_alone_does_not(tmp_path):
    model, results = fitted(tmp_path, SERIES, counts(), {"growth_rate": 1.02})
    assert model.population.growth_rate == pytest.approx(1.02)
    assert "trend_unused" in notice_codes(results)
    model, results = fitted(tmp_path, SERIES, counts(), {"growth_rate": {"kind": "net"}})
    growth = model.spec.growth_rate
    assert (growth.value, growth.kind) == (results.get("trend.growth_rate"), "net")


def test_a_named_crash_leaves_the_growth_rate(tmp_path):
    plain = fitted(tmp_path, CRASHED, counts())[1]
    named = fitted(tmp_path, CRASHED, counts(catastrophe_years=2015))[1]
    assert [n.facts["year"] for n in plain.notices if n.code == "trend_crash"] == ["2015"]
    assert "trend_crash" not in notice_codes(named)
    assert named.get("trend.growth_rate") > plain.get("trend.growth_rate") + 0.06


@pytest.mark.parametrize(("year", "change"), [(2020, -0.8), (2009, 0)])
@pytest.mark.parametrize("method", ["state_space", "sites"])
def test_the_past_change_has_the_crashes_of_its_own_period(tmp_path, year, change, method):
    table = csv(year=YEARS, count=(9000 + TOTALS % 200) * np.where(year > YEARS, 1, 0.2))
    keys = counts(catastrophe_years=year, method=method)
    get = fitted(tmp_path, table, keys, {"generation_time": 3})[1].get
    assert get("trend.change") == pytest.approx(change, abs=0.02)
    assert get("trend.decline70") == pytest.approx(float(change < 0), abs=0.01)


@pytest.mark.parametrize(
    ("table", "keys", "code"),
    [
        (csv(year=YEARS, count=TOTALS // 300 * (YEARS < 2018)), {}, "counts_none_since"),
        (
            csv(
                year=[*YEARS] * 2,
                site=["A"] * 20 + ["B"] * 9 + ["B creek"] * 11,
                count=[*TOTALS] * 2,
            ),
            {"site": "site", "total": True},
            "counts_sites_abandoned",
        ),
        (
            csv(year=YEARS, count=TOTALS * np.tile([1, 3, 9, 30], 5)),
            {"running_mean": 5},
            "trend_cyclic",
        ),
    ],
)
def test_cautions(tmp_path, table, keys, code):
    assert code in notice_codes(
        fitted(tmp_path, table, counts(**keys), {"generation_time": 4.6})[1]
    )


def test_a_late_recovery_makes_the_answer_hang_on_the_window(tmp_path):
    logs = np.where(YEARS < 2021, -0.1 * (YEARS - 2005), 0.4 * (YEARS - 2024.5))
    results = fitted(tmp_path, csv(year=YEARS, count=900 * np.exp(logs)), counts())[1]
    assert "trend_hangs_on_window" in notice_codes(results)
    steady = csv(year=YEARS, count=900 * np.exp(-0.05 * (YEARS - 2005) + 0.01 * (YEARS % 2)))
    assert not [
        code for code in notice_codes(fitted(tmp_path, steady, counts())[1]) if "hangs" in code
    ]


def test_a_crash_that_was_made_good_is_no_past_decline(tmp_path):
    left = np.interp(YEARS, [2016, 2017, 2022], [1, 0.2, 1])
    table, keys = csv(year=YEARS, count=(5000 + TOTALS % 99) * left), counts(catastrophe_years=2017)
    results = fitted(tmp_path, table, keys, {"generation_time": 3})[1]
    assert results.get("trend.change") == pytest.approx(0, abs=0.05)
    assert "trend_crash_regained" in notice_codes(results)


def test_an_index_gives_no_abundance(tmp_path):
    model, results = fitted(tmp_path, SERIES, counts())
    assert model.spec.abundance is None and not results.has("trend.abundance")


def test_totals_in_other_units_are_converted(tmp_path):
    def adults(counted):
        return fitted(tmp_path, SERIES, counts(total=True, counted=counted))[0]

    plain, older = adults("adults").spec.adults, adults("age_1_and_older")
    assert plain == pytest.approx(TOTALS[-1], rel=0.06)
    assert adults("females").spec.adults == pytest.approx(2 * plain, rel=0.005)
    per_adult = older.population.per_adult[1:].sum()
    assert older.spec.adults == pytest.approx(plain / per_adult, rel=0.005) and per_adult > 1.5


def test_densities_over_the_habitat_and_totals_over_the_sites(tmp_path):
    many = BY_SITE | {"count": 1000 * AT_SITES.ravel()}
    keys = {"site": "site", "effort": "area_m2", "habitat": "3 ha"}
    sampled = fitted(tmp_path, csv(**many), counts(**keys))[0].spec.abundance
    summed = fitted(tmp_path, csv(**many), counts(site="site", total=True))[0].spec.abundance
    scale = 1000 * TOTALS[-1] / 1e5  # the densities that the counts were drawn from
    assert sampled.range[0] < scale * 30_000 < sampled.range[1]
    assert sampled.value / summed.value == pytest.approx(
        30_000 * np.mean(AT_SITES.sum(axis=1) / AREAS) / AT_SITES.sum(), rel=0.01
    )
    assert sampled.range[1] / sampled.value > 1.5 * summed.range[1] / summed.value


@pytest.mark.parametrize(
    ("table", "keys", "said"),
    [
        (csv(year=YEARS[:3], count=TOTALS[:3]), {}, "field_data.counts.*3 years"),
        (SERIES, {"total": True, "counted": "all"}, "young of the year"),
        (SERIES, {"total": True, "counted": [1, 2]}, "young of the year"),
        (SERIES, {"total": True, "counted": "biomass"}, "needs the weight"),
        (SERIES, {"catastrophe_years": 2005}, "no fall into 2005"),
        (
            csv(year=YEARS, count=YEARS + TOTALS * (YEARS > 2009)),
            {"catastrophe_years": 2010},
            "no fall",
        ),
        (csv(**BY_SITE), {"site": "site", "running_mean": True}, "not for sites"),
        (csv(year=YEARS[:9], count=60.0 ** np.arange(9)), {}, "the trend in the counts is 60"),
    ],
)
def test_refusals(tmp_path, table, keys, said):
    with pytest.raises(InputError, match=said):
        fitted(tmp_path, table, counts(**keys))
