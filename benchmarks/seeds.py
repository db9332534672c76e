"""Whether a target's stated Monte Carlo error is the spread that other seeds give."""

from pathlib import Path

import numpy as np

from benchmarks.darter import DARTER
from rpa_report.engine.analyses.results import Results
from rpa_report.engine.analyses.sequence import build_models
from rpa_report.engine.analyses.target.recommended import analyse_target
from rpa_report.engine.simulation.streams import Streams
from rpa_report.inputs.species import load_species

SEEDS = 20


def _spread(path: Path) -> tuple[float, float]:
    study, sizes = load_species(path).study, []
    for seed in range(1, SEEDS + 1):
        results = Results()
        analyse_target(build_models(study, seed, results)[""], False, Streams(seed), results)
        sizes.append(results.estimate("mvp"))
    values, errors = np.array([[size.value, size.error] for size in sizes]).T
    return values.std(ddof=1) / values.mean(), errors.mean() / values.mean()


def spreads(folder: Path) -> dict[str, tuple[float, float]]:
    """Each one's standard deviation over the seeds and its mean stated error, as shares of it."""
    return {"starter": _spread(folder / "starter"), "darter": _spread(DARTER)}
