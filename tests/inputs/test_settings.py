"""--set gives what the same edit to the file would, and its faults are placed at the --set."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import rpa_report
from rpa_report.errors import InputError
from rpa_report.inputs.settings import Setting, read_settings
from rpa_report.pipeline.stages import Computed, load_all
from tests.species_files import DACE, TRAITS, merged, stage, write_species

TWO = merged(DACE, {"populations": {"east": {}, "west": {"viability": {"years": 50}}}})
STAGES = merged(DACE, stage(1, survival={"mean": 0.45}))["life_cycle"]
PLAIN = merged(DACE, stage(1, survival=0.4), {"viability": True})
SOLVED = merged(DACE, stage(0, survival={"mean": None, "solve": True}))
CROSSED = merged(
    TRAITS, {"ensemble": {"factors": {"life": {"short": {}, "long": {"clutches": 2}}}}}
)
SURVIVAL = "life_cycle.stages[2].survival"


@pytest.mark.parametrize(
    ("base", "setting", "edit"),
    [
        (DACE, "viability.risk=5%", {"viability": {"risk": 0.05}}),
        (
            DACE,
            "viability.other_thresholds=[50, 100]",
            {"viability": {"other_thresholds": [50, 100]}},
        ),
        (DACE, f"{SURVIVAL}.mean=0.45", stage(1, survival={"mean": 0.45})),
        (DACE, f"{SURVIVAL}=0.45", stage(1, survival={"mean": 0.45})),  # and keeps its SD
        (DACE, f"{SURVIVAL}={{mean: 0.45}}", stage(1, survival={"mean": 0.45, "sd": None})),
        (DACE, f"{SURVIVAL}.sd=null", stage(1, survival={"sd": None})),
        (DACE, "life_cycle.stages[1].length_mm[1]=7", stage(0, length_mm=[7, 30])),
        (DACE, "habitat[1]=lake", {"habitat": "lake"}),
        (DACE, "viability=false", {"viability": False}),
        (
            SOLVED,
            "life_cycle.stages[1].survival=0.03",
            stage(0, survival={"solve": None, "mean": 0.03}),
        ),
        (PLAIN, f"{SURVIVAL}.sd=0.05", stage(1, survival={"mean": 0.4, "sd": 0.05})),
        (PLAIN, "viability.years=60", {"viability": {"years": 60}}),
        (
            TRAITS,
            "life_history.mortality.cv=0.2",
            {"life_history": {"mortality": {"estimator": "then", "cv": 0.2}}},
        ),
        (
            TWO,
            "populations.west.viability.risk=0.05",
            {"populations": {"west": {"viability": {"risk": 0.05}}}},
        ),
        (
            TWO,
            f"populations.east.{SURVIVAL}=0.45",
            {"populations": {"east": {"life_cycle": STAGES}}},
        ),
        (
            CROSSED,
            "ensemble.factors.life.long.mortality.cv=0.2",
            {
                "ensemble": {
                    "factors": {"life": {"long": {"mortality": {"estimator": "then", "cv": 0.2}}}}
                }
            },
        ),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_a_setting_is_the_same_as_an_edit(tmp_path, base, setting, edit):
    path = write_species(tmp_path / "a", base)
    changed = load_all(path, settings=[setting]).species.fingerprint()
    assert changed == load_all(write_species(tmp_path / "b", base, edit)).species.fingerprint()
    assert changed != load_all(path).species.fingerprint()


@pytest.mark.parametrize(
    ("base", "setting", "words"),
    [
        (DACE, "viability.risk=5", "viability.risk: this must be at most 0.5"),
        (DACE, "viabilty.risk=0.05", "Did you mean 'viability'?"),
        (DACE, f"{SURVIVAL}=40", "survival of 40 is above 1"),
        (DACE, "viability.runs=2 viability.replicates=100", "cannot measure a risk"),
        (DACE, "recovery.under_harm=[s9]", "'s9'"),
        (DACE, "viability.risk", "there is no '='"),
        (DACE, "viability.risk=", "no value is given"),
        (DACE, "viability..risk=1", "is not a key"),
        (DACE, "viability.other_thresholds=[50", "["),
        (DACE, "viability.other_thresholds[1]=50", "the file has no list"),
        (DACE, "life_cycle.stages[0].duration=2", "counted from 1"),
        (DACE, "life_cycle.stages.1.duration=2", "as in life_cycle.stages[1]"),
        (DACE, "life_cycle.stages[4].duration=2", "no item 4: it has 3"),
        (DACE, "life_cycle[1]=2", "is not a list"),
        (DACE, "status.now=threatened", "one value"),
        (DACE, "abundance=null", "no such key"),
        (TWO, "populations.wset.abundance=5", "Did you mean 'west'?"),
        (
            TWO,
            "populations.east.abundance=-1",
            "populations.east.abundance.value: this must be at least 0",
        ),
        (CROSSED, "ensemble.factors.life.lng.longevity=8", "Did you mean 'long'?"),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_a_fault_names_the_setting_and_no_line(tmp_path, base, setting, words):
    with pytest.raises(InputError) as refusal:
        load_all(write_species(tmp_path, base), settings=setting.split())
    (problem,) = refusal.value.problems
    assert (problem.file, problem.line) == (" ".join(f"--set {s}" for s in setting.split()), None)
    assert words in str(problem)


def test_the_files_own_fault_keeps_its_line(tmp_path):
    path = write_species(tmp_path, DACE, {"abundance": -1})
    with pytest.raises(InputError) as refusal:
        load_all(path, settings=["viability.risk=5"])
    places = {(problem.file, problem.line) for problem in refusal.value.problems}
    assert places == {
        ("--set viability.risk=5", None),
        (str(path), len(path.read_text().splitlines())),
    }


def test_the_record_gives_the_old_value_and_where_a_setting_does_not_reach(tmp_path):
    given = [f"{SURVIVAL}=0.3", f"{SURVIVAL}=0.45", "viability.years=60", "status=null"]
    loaded = load_all(write_species(tmp_path, TWO), settings=given)
    assert Computed(loaded, 1, loaded.findings).warnings()[:4] == [
        f"For this run, {SURVIVAL} was set to 0.45; the species file has 0.4.",
        "For this run, viability.years was set to 60; the species file does not state it.",
        "The change to viability.years does not apply where the species file gives another value "
        "in its place: populations.west.",
        "For this run, status was left out; the species file has threatened.",
    ]


def test_the_api_takes_python_values_and_keeps_text_as_text(tmp_path):
    values = {f"{SURVIVAL}.mean": np.float64(0.45), "viability": False, "recovery": False}
    values |= {"harm.targets": (1, "inverse"), "name": "Dace: <b> #1"}
    run = rpa_report.load(write_species(tmp_path, DACE), set=values).run()
    assert run.values["rate.s2"] == 0.45
    assert "Dace: <b> #1" in run.abstract()
    with pytest.raises(InputError, match="--set abundance: a complex cannot be a setting"):
        rpa_report.load(tmp_path, set={"abundance": 1j})


WORDS = st.text("ab1 .,:#-'\"[]{}%&*!é\\\n") | st.sampled_from(["null", "~", "-", "- a", "---"])


@settings(derandomize=True, max_examples=150, deadline=None)
@given(
    st.recursive(WORDS, lambda inner: st.lists(inner) | st.dictionaries(WORDS, inner), max_leaves=4)
)
def test_the_recorded_text_gives_the_same_setting_again(value):
    setting = Setting(("a", 0, "b"), value)
    assert read_settings([str(setting)]) == (setting,)
