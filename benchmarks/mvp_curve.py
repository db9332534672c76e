"""The engine's MVP curve against the usual method: a loop over sizes, replicates and years."""

import math
import time
from dataclasses import dataclass

import numpy as np

from benchmarks import plain_simulator as plain
from rpa_report.engine.analyses.parameters.models import build_models
from rpa_report.engine.analyses.results import Results
from rpa_report.engine.simulation.streams import Streams
from rpa_report.engine.viability.trial import Assumptions
from rpa_report.inputs.species import load_species

SIZES = 20  # starting sizes on the usual method's curve
SAMPLE_SIZES = (60, 300, 1500)
SAMPLE_REPLICATES = 1000


@dataclass(frozen=True)
class CurveRace:
    """`scores` are the sample's differences from the engine, in standard errors."""

    engine_seconds: float
    sample_seconds: float
    scaled_seconds: float
    trajectories: int
    engine_risks: list[float]
    plain_risks: list[float]
    scores: list[float]


def race(name: str) -> CurveRace:
    """Both simulate the same calibrated, age-structured population with lognormal rates."""
    model = build_models(load_species(name).study, 1, Results())[""]
    settings = model.spec.viability
    generation_years = 4.0
    density = model.spec.density_dependence
    trial = Assumptions(
        model, model.population, settings, density, 1, generation_years, Streams(1)
    ).trial()
    if trial is None:
        raise ValueError(f"{name} has no equilibrium")
    trial.risk_curves([settings.extinction_threshold + 1])  # compiles
    start = time.perf_counter()
    (curve,) = trial.risk_curves([settings.extinction_threshold])
    engine_seconds = time.perf_counter() - start

    rates = {
        (rate.kind, rate.stage): plain.Rate(rate.value, rate.sd, "lognormal_median")
        for rate in trial.population.rates
    }
    none = plain.Rate(0.0)
    scenario = plain.Scenario(
        [
            plain.Stage(rates.get(("survival", age), none), rates.get(("fertility", age), none))
            for age in range(trial.population.cycle.size)
        ],
        catastrophe_probability=trial.catastrophes().annual_probability,
        whole_individuals=settings.whole_individuals,
    )
    start = time.perf_counter()
    plain_risks = plain.risk_curve(
        scenario,
        SAMPLE_SIZES,
        settings.extinction_threshold,
        settings.years,
        SAMPLE_REPLICATES,
        np.random.default_rng(1),
    )
    sample_seconds = time.perf_counter() - start

    trajectories = settings.runs * settings.replicates
    scale = SIZES * trajectories / (len(SAMPLE_SIZES) * SAMPLE_REPLICATES)
    engine_risks = [curve.risk_at(size, curve.risks) for size in SAMPLE_SIZES]
    scores = [
        (theirs - ours) / math.sqrt(ours * (1 - ours) * (1 / SAMPLE_REPLICATES + 1 / trajectories))
        for ours, theirs in zip(engine_risks, plain_risks, strict=True)
    ]
    return CurveRace(
        engine_seconds,
        sample_seconds,
        sample_seconds * scale,
        trajectories,
        engine_risks,
        plain_risks,
        scores,
    )
