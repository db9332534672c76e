"""Steered trajectories give the risk that plain ones do."""

import numpy as np
import pytest

from rpa_report.engine.analyses.sequence import analyse
from tests.species_files import DACE, load, run

ONLY_THE_TARGET = {"format": 2, "harm": False, "recovery": False}


@pytest.mark.parametrize("memory", [0, 0.9])
def test_steering_leaves_the_target_as_it_is(tmp_path, memory):
    """Resampling must take each trajectory's run of bad years along with its numbers."""
    strikes = {"per_generation": 0.02, "others": []}
    species = {"density_dependence": "none", "variation": {"autocorrelation": memory}}

    def target(**settings):
        viability = {"viability": {"years": 40, "catastrophe": strikes, **settings}}
        study = load(tmp_path, DACE, ONLY_THE_TARGET, species, viability).study
        return analyse(study, 1, asides=False).estimate("mvp")

    steered, plain = target(precision=0.02), target(precision="none", replicates=30000)
    assert steered.value == pytest.approx(plain.value, abs=3 * np.hypot(steered.error, plain.error))
    assert plain.error < 0.04 * plain.value


def test_a_rough_first_error_does_not_call_for_a_million_trajectories(tmp_path):
    viability = {"viability": {"precision": 0.05, "catastrophe": {"others": []}}}
    results = run(tmp_path, DACE, ONLY_THE_TARGET, {"density_dependence": "none"}, viability)
    assert results.errors["mvp"] < 0.05 * results.get("mvp")
    assert results.get("mvp.trajectories") < 100_000
