"""Small species files for tests. Every figure in them is invented."""

import copy
from pathlib import Path

import yaml

from rpa_report.engine.analyses.parameters.models import build_models
from rpa_report.engine.analyses.results import Results
from rpa_report.engine.analyses.sequence import analyse
from rpa_report.inputs.species import load_species

DACE = {
    "format": 1,
    "name": {"en": "Example Dace", "fr": "naseux exemple"},
    "scientific_name": "Exemplum fluviatile",
    "status": "threatened",
    "habitat": "river",
    "life_cycle": {
        "stages": [
            {"length_mm": [6, 30], "survival": {"mean": 0.02, "sd": 0.006}},
            {"length_mm": [30, 50], "survival": {"mean": 0.4, "sd": 0.05}},
            {
                "duration": 3,
                "length_mm": [50, 85],
                "survival": {"mean": 0.5, "sd": 0.05},
                "fertility": {"mean": 110, "sd": 20},
            },
        ]
    },
}

NEW_DACE = {**DACE, "format": 2}

TURTLE = {
    "format": 1,
    "name": "Example Turtle",
    "life_cycle": {
        "stages": [{"name": "hatchling"}, {"name": "juvenile"}, {"name": "adult", "adult": True}],
        "matrix": [[0, 0, 4], [0.3, 0.7, 0], [0, 0.06, 0.92]],
    },
}

TRAITS = {
    "format": 1,
    "name": "Example Chub",
    "status": "threatened",
    "habitat": "lake",
    "growth_rate": 1.05,
    "life_history": {
        "growth": {"linf_mm": 200, "k": 0.3, "t0": -0.2},
        "fecundity": {"intercept": -7, "slope": 3},
        "mortality": "then",
        "maturity_age": 2,
        "longevity": 6,
    },
}

# Few trajectories and short horizons, for tests of wiring rather than of precision.
QUICK = {
    "harm": {"draws": 1000},
    "viability": {"replicates": 200, "runs": 3, "years": 20, "risk": 0.05},
    "recovery": {"replicates": 200, "years": 120, "strategies": {}, "under_harm": []},
}
ROUGH = {"viability": {"precision": 0.1}}
NO_SIMULATION = {"harm": {"draws": 1000}, "viability": False, "recovery": False}


def merged(base, *changes):
    """Mappings merge key by key, whole-number keys reach into a list, and None removes a key."""
    result = copy.deepcopy(base)
    for change in changes:
        for key, value in change.items():
            old = result[key] if isinstance(result, list) else result.get(key)
            if value is None:
                result.pop(key, None)
            elif isinstance(value, dict) and value and isinstance(old, dict | list):
                result[key] = merged(old, value)
            else:
                result[key] = copy.deepcopy(value)
    return result


def stage(index, **keys):
    """A change to one stage, for `merged`."""
    return {"life_cycle": {"stages": {index: keys}}}


def with_stages(*stages, **life_cycle):
    return {"format": 1, "name": "Example", "life_cycle": {"stages": list(stages), **life_cycle}}


def write_species(folder, base, *changes):
    """Write `species.yaml` in the folder, and return its path."""
    path = Path(folder) / "species.yaml"
    path.parent.mkdir(parents=True, exist_ok=True)
    text = yaml.safe_dump(merged(base, *changes), sort_keys=False, allow_unicode=True)
    path.write_text(text, encoding="utf-8")
    return path


def load(folder, base, *changes, extended=False):
    return load_species(write_species(folder, base, *changes), extended)


def build(folder, base, *changes):
    """The model of a file with one population. Nothing is simulated."""
    species = load(folder, base, *changes)
    with species.placing_faults():
        return build_models(species.study, 1, Results())[""]


def run(folder, base, *changes, extended=False, seed=1):
    species = load(folder, base, *changes, extended=extended)
    with species.placing_faults():
        return analyse(species.study, seed)


def notice_codes(results):
    return {notice.code for notice in results.notices}
