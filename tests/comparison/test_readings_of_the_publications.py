"""The options and restarts that the engine has for the sake of a publication."""

import pytest

from rpa_report.engine.analyses.parameters.models import build_models
from rpa_report.engine.analyses.recovery.strategies import under_strategies
from rpa_report.engine.analyses.results import Results
from rpa_report.engine.analyses.target.recommended import assumptions_of
from rpa_report.engine.simulation.streams import Streams
from rpa_report.inputs.species import load_species


def model_of(name, results=None):
    return next(iter(build_models(load_species(name).study, 1, results or Results()).values()))


def test_transitions_only_leaves_the_fecundity_coefficients():
    model = model_of("pugnose")
    changed = under_strategies(model.spec.recovery, model.population)["2"]
    before, after = model.population.members[0].matrix(), changed.members[0].matrix()
    assert after[0] == pytest.approx(before[0])
    assert after[2, 1] == pytest.approx(1.2 * before[2, 1])


def test_calibration_can_keep_the_sd_while_strategies_keep_the_cv():
    results = Results()
    model = model_of("sculpin", results)
    trial = assumptions_of(model, Streams(1), results).trial()
    assert trial.population.rate("s1").sd == 0.008
    assert model.population.changed({"s1": 2}).rate("s1").sd == pytest.approx(0.016)


def test_given_spreads_are_used_but_the_own_ones_recorded():
    results = Results(given={"rate.s1.max": 0.004, "rate.f3.variance": 100.0})
    population = model_of("gar", results).population
    assert (population.rate("s1").high, population.rate("f3").sd) == (0.004, 10)
    assert results.values["rate.s1.max"] < 0.0035
    assert results.values["rate.f3.variance"] == pytest.approx(245538)
