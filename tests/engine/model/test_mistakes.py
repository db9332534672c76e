"""A modeller's mistakes: each is refused with its reason, or noted in the results."""

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from rpa_report.errors import InputError
from tests.species_files import (
    DACE,
    NO_SIMULATION,
    QUICK,
    TRAITS,
    TURTLE,
    build,
    merged,
    notice_codes,
    run,
    stage,
    with_stages,
)


def traits(**keys):
    return {"life_history": keys}


def cycle(**keys):
    return {"life_cycle": keys}


NAMED = cycle(matrix=[[0, 0, "f3"], [0.3, 0.7, 0], [0, 0.06, 0.92]])
ENSEMBLE = {"ensemble": {"factors": {"c": {"one": {"clutches": 1}, "two": {"clutches": 2}}}}}
SOLVED = merged(DACE, stage(0, survival="solve"))

REFUSED = [
    (DACE, stage(1, survival=40), "above 1"),
    (DACE, stage(1, survival={"sd": 0.6}), "impossible for a beta"),
    (DACE, stage(1, survival=0), "no path"),
    (DACE, stage(2, fertility=None, adult=True), "no path to reproduction"),
    (DACE, stage(2, duration=None), "Nobody outlives a last stage of one year"),
    (DACE, stage(2, duration="open", survival=1), "never die"),
    (DACE, stage(1, duration="open"), "only the last stage"),
    (DACE, stage(0, fertility=3), "year from birth"),
    (DACE, stage(1, survival={"best": 0.1}), "below the central value"),
    (DACE, {"growth_rate": 1.1}, "no rate is solved"),
    (DACE, {"viability": {"adjust": "s9"}}, "no rate named"),
    (DACE, {"viability": {"allometry": {"slope": -1}}}, "has no effect"),
    (DACE, {"viability": {"replicates": 100, "runs": 2}}, "cannot measure"),
    (DACE, {"viability": {"replicates": 10**7}}, "replicates"),
    (DACE, {"viability": {"years": 1001}}, "years"),
    (DACE, {"recovery": {"strategies": {"a": {"change": {"f3": "best"}}}}}, "no best value"),
    (DACE, {"variation": {"correlations": [{"rates": ["all"], "value": -0.9}]}}, "at once"),
    (DACE, {"variation": {"correlations": [{"rates": ["s1"], "value": 0.5}]}}, "two rates"),
    (SOLVED, {"growth_rate": 30}, "no value of s1"),
    (SOLVED, stage(1, survival="solve"), "only one rate"),
    (SOLVED, stage(0, survival={"solve": True, "distribution": "lognormal"}), "no spread"),
    (SOLVED, {"growth_rate": {"method": "maximum", "value": 1.1}}, "Keep one"),
    (TRAITS, traits(maturity_age=9), "no path to reproduction"),
    (TRAITS, traits(longevity=300), "longevity"),
    (TRAITS, traits(longevity_at_length=0.9), "Keep one"),
    (TRAITS, traits(mortality="pauly"), "temperature_c"),
    (TRAITS, traits(mortality={"estimator": "then", "rate": 0.3}), "would not use"),
    (TRAITS, traits(mortality={"estimator": "lorenzen", "m0": 1e9}), "no survivors"),
    (TRAITS, ENSEMBLE | {"recovery": {"strategies": {"a": {"change": {"f3": "best"}}}}}, "no best"),
    (TRAITS, {"viability": {"method": "allometry"}, "habitat_area": {"limitation": True}}, "needs"),
    (TURTLE, cycle(matrix=[[0, 0.3, 0], [0, 0.7, 0.06], [4, 0, 0.92]]), "transposed"),
    (TURTLE, cycle(matrix=[[0, 4], [0.3, 0.7]]), "2 rows for 3 stages"),
    (TURTLE, cycle(fertility_of="stage_left"), "building a matrix from stages"),
    (TURTLE, NAMED, "neither a number nor"),
    (
        merged(TURTLE, NAMED),
        cycle(rates={"f3": {"mean": 4, "sd": 1, "distribution": "beta"}}),
        "is for survival",
    ),
    (TURTLE, {"habitat": "lake", **traits(growth={"linf_mm": 300, "k": 0.1})}, "needs? its ages"),
]


@pytest.mark.parametrize(("species", "change", "reason"), REFUSED, ids=[r[2] for r in REFUSED])
def test_refused_with_a_reason_and_a_line(tmp_path, species, change, reason):
    with pytest.raises(InputError, match=reason) as caught:
        build(tmp_path, species, change)
    assert all(problem.file and problem.line for problem in caught.value.problems)


@pytest.mark.parametrize(
    ("species", "change", "code"),
    [
        (DACE, stage(2, fertility={"mean": 11000}), "growth_implausible"),
        (
            DACE,
            stage(1, survival={"mean": 0.9, "sd": 0.3, "distribution": "lognormal"}),
            "draws_truncated",
        ),
        (DACE, stage(2, length_mm=[5, 8.5]), "lengths_in_cm"),
        (TURTLE, cycle(matrix=[[0.2, 0, 4], [0.3, 0.7, 0], [0, 0.06, 0.92]]), "first_cell_stasis"),
    ],
)
def test_noted(tmp_path, species, change, code):
    assert code not in notice_codes(run(tmp_path, species, NO_SIMULATION))
    assert code in notice_codes(run(tmp_path, species, NO_SIMULATION, change))


@pytest.mark.parametrize(
    ("viability", "code"),
    [
        ({"calibration": "eigenvalue"}, "equilibrium_drifts"),
        ({"catastrophe": {"per_generation": 1, "loss": 0.999}}, "mvp_not_reached"),
        ({"rule": "fitted_risk", "risk": 0.0002, "replicates": 20000}, "curve_extrapolated"),
    ],
)
def test_noted_of_the_target(tmp_path, viability, code):
    assert code in notice_codes(run(tmp_path, DACE, QUICK, {"viability": viability}))


def rates(means, distributions):
    return st.fixed_dictionaries(
        {
            "mean": st.sampled_from(means),
            "cv": st.sampled_from([0.02, 0.2, 0, 1e-9, 3]),
            "distribution": st.sampled_from(distributions),
        }
    )


SURVIVAL = rates([0.5, 0.05, 1e-4, 0.99], ["lognormal", "beta", "normal_mortality"])
FERTILITY = rates([20, 0.5, 1e9], ["lognormal"])
VIABILITY = st.fixed_dictionaries(
    {
        "calibration": st.sampled_from(["central", "stochastic", "eigenvalue", "none"]),
        "rule": st.sampled_from(["fixed_risk", "fitted_risk", "slope"]),
        "whole_individuals": st.booleans(),
        "demographic_stochasticity": st.booleans(),
        "extinction_threshold": st.sampled_from([1, 20, 10**6]),
    }
)


@settings(
    derandomize=True,
    max_examples=30,
    deadline=None,
    database=None,
    suppress_health_check=[HealthCheck.function_scoped_fixture],
)
@given(SURVIVAL, SURVIVAL, FERTILITY, st.sampled_from([2, "open"]), VIABILITY)
def test_odd_files_give_sound_results_or_a_reason(tmp_path, young, old, eggs, duration, viability):
    adult = {"survival": old, "fertility": eggs, "duration": duration}
    try:
        results = run(
            tmp_path, with_stages({"survival": young}, adult), QUICK, {"viability": viability}
        )
    except InputError as error:
        assert "impossible for a beta" in str(error)
        return
    assert results.get("group_elasticity.survival") == pytest.approx(1)
    if results.has("mvp.cat15.fixed_risk"):
        assert results.get("mvp.cat15.fixed_risk") > viability["extinction_threshold"]
    for name, value in results.values.items():
        if name.endswith("risk") and results.units[name] == "share" and value is not None:
            assert 0 <= value <= 1
