"""The darter's MVP, with its calibration and an Allee effect, against the plain loop."""

import math
import time
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from benchmarks.plain_compensation import Ages, Stock, adult_histories
from benchmarks.plain_simulator import Rate
from rpa_report.engine.analyses.parameters.models import build_models
from rpa_report.engine.analyses.results import Results
from rpa_report.engine.analyses.target.recommended import analyse_target
from rpa_report.engine.simulation.streams import Streams
from rpa_report.inputs.species import load_species

DARTER = Path(__file__).with_name("darter.yaml")
TRAJECTORIES = 200_000
SAMPLE_REPLICATES = 60
_SIZES = np.geomspace(1000, 100_000, 20)
_FIXED_EFFORT = f"viability:\n  precision: none\n  runs: 10\n  replicates: {TRAJECTORIES // 10}\n"


@dataclass(frozen=True)
class Race:
    engine_seconds: float
    trajectories: int
    sample_seconds: float
    scaled_seconds: float


def plain_darter(s0max: float, b: float, capacity: float, allee_adults: float = 50) -> Stock:
    """The same fish, stated again. `capacity` is of those aged 1 and older."""

    def by_mortality(survival: float, cv: float) -> Rate:
        return Rate(survival, -cv * math.log(survival), "normal_mortality")

    survival, eggs = by_mortality(0.386, 0.2), Rate(107.25, 0.05 * 107.25, "lognormal_median")
    return Stock(
        by_mortality(s0max, 0.1),
        [Ages(survival, eggs, mature=0.911), Ages(survival, eggs, years=3)],
        b,
        capacity,
        allee_adults=allee_adults,
        together=True,
        catastrophe_probability=0.1 / 1.924,
        replaces_year=True,
    )


def race(folder: Path) -> Race:
    path = folder / "darter.yaml"
    path.write_text(DARTER.read_text("utf-8").replace("viability:\n", _FIXED_EFFORT), "utf-8")
    study, results = load_species(path).study, Results()
    untimed = Results()  # so that compiling is not counted
    analyse_target(build_models(study, 2, untimed)[""], False, Streams(2), untimed)
    started = time.perf_counter()
    model = build_models(study, 1, results)[""]
    analyse_target(model, False, Streams(1), results)
    engine_seconds, started = time.perf_counter() - started, time.perf_counter()
    rng = np.random.default_rng(1)
    for size in _SIZES:
        stock = plain_darter(results.get("density.s0max"), results.get("density.b"), size)
        start = stock.settled(size / results.get("per_adult.age_1_and_older"))
        adult_histories(stock, start, 2, 100, SAMPLE_REPLICATES, rng)
    sample_seconds = time.perf_counter() - started
    scaled = sample_seconds * TRAJECTORIES / (SAMPLE_REPLICATES * len(_SIZES))
    return Race(engine_seconds, int(results.get("mvp.trajectories")), sample_seconds, scaled)
