"""Whether a target's stated Monte Carlo error is the spread that other seeds give."""

from pathlib import Path

import numpy as np

from benchmarks.darter import DARTER
from rpa_report.engine.analyses.parameters.models import build_models
from rpa_report.engine.analyses.results import Results
from rpa_report.engine.analyses.target.recommended import analyse_target
from rpa_report.engine.simulation.streams import Streams
from rpa_report.inputs.species import load_species
from rpa_report.resources import TEMPLATES

SEEDS = range(201, 241)


def _spread(path: Path | str) -> tuple[float, float]:
    study, sizes = load_species(path).study, []
    for seed in SEEDS:
        results = Results()
        analyse_target(build_models(study, seed, results)[""], False, Streams(seed), results)
        sizes.append(results.estimate("mvp"))
    values, errors = np.array([[size.value, size.error] for size in sizes]).T
    return values.std(ddof=1) / values.mean(), errors.mean() / values.mean()


def spreads() -> dict[str, tuple[float, float]]:
    """Each one's standard deviation over the seeds and its mean stated error, as shares of it."""
    starter = TEMPLATES / "new_species"
    return {"starter": _spread(starter), "darter": _spread(DARTER), "gar": _spread("gar")}
