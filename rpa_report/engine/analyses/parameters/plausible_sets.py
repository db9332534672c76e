"""The whole model, rebuilt on other plausible values of its uncertain inputs."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from rpa_report.engine.analyses.parameters.central_matrix import record_generation_time
from rpa_report.engine.analyses.parameters.vital_rates import assemble, unsolved_members
from rpa_report.engine.analyses.results import Results
from rpa_report.engine.faults import ModelError
from rpa_report.engine.model.matrix.vital_rate import normal_quantiles
from rpa_report.engine.model.plausible import plausible_value
from rpa_report.engine.model.population_input import PopulationInput
from rpa_report.engine.model.solved import Model
from rpa_report.engine.simulation.streams import Streams

SETS = 200
SIMULATED_SETS = 40
STREAMS = Streams(0)  # for every seed, which would otherwise move the intervals


@dataclass(frozen=True)
class PlausibleSet:
    model: Model
    results: Results
    adults: float | None


def uncertain_inputs(model: Model) -> dict[str, object]:
    """By name, what the file says of each."""
    spec, unsolved = model.spec, model.unsolved
    rates = {r.name: r.given for r in unsolved.stated if r.given.is_uncertain and not r.given.solve}
    mortality, maximum = spec.life_history.mortality, spec.density_dependence.maximum_growth
    others = {
        "mortality": mortality,
        "growth_rate": spec.growth_rate if unsolved.unknown else None,
        "maximum_growth": maximum,
    }
    stated: dict[str, object] = {
        **rates,
        **{k: v for k, v in others.items() if v and v.is_uncertain},
    }
    if spec.fish_tables:
        stated["field_data"] = spec.fish_tables
    if spec.ensemble:
        stated = {}
    if spec.abundance and spec.abundance.is_uncertain:
        stated["abundance"] = spec.abundance
    return stated


def plausible_sets(model: Model, inputs: PopulationInput) -> Iterator[PlausibleSet | None]:
    """A Latin hypercube in blocks of SIMULATED_SETS; None for a set that makes no population.

    In one model, populations that say the same of an input share its error, and no other.
    """
    stated, rng = uncertain_inputs(model), STREAMS.named("inputs").rng()
    blocks = SETS // SIMULATED_SETS
    for block in range(blocks if stated else 0):
        within_stratum = (0.5 + block / blocks) % 1
        quantiles = normal_quantiles((np.arange(SIMULATED_SETS) + within_stratum) / SIMULATED_SETS)
        scores = rng.permuted(np.tile(quantiles, (len(stated), 1)), axis=1)
        if model.spec.one_model:
            own = (STREAMS.named(block, name, repr(given)) for name, given in stated.items())
            scores = np.array([streams.rng().permutation(quantiles) for streams in own])
        for column in scores.T.tolist():
            yield plausible_set(model, inputs, dict(zip(stated, column, strict=True)), rng)


def plausible_set(
    model: Model, inputs: PopulationInput, scores: Mapping[str, float], rng: np.random.Generator
) -> PlausibleSet | None:
    """With the named inputs at these normal scores, and the others as they are."""
    adults = model.spec.adults
    if "abundance" in scores and model.spec.abundance and adults:
        adults = plausible_value(model.spec.abundance, adults, scores["abundance"])
    with suppress(ModelError):
        return PlausibleSet(*_built(model, inputs, scores, rng), adults)
    return None


def _built(
    model: Model, inputs: PopulationInput, scores: Mapping[str, float], rng: np.random.Generator
) -> tuple[Model, Results]:
    if not scores.keys() - {"abundance"}:
        record_generation_time(model, results := Results())
        return model, results
    spec, given, mortality_factor = model.spec, {}, 1.0
    for stated in (rate for rate in model.unsolved.stated if rate.name in scores):
        rate = model.population.rate(stated.name)
        given[f"rate.{rate.name}"] = plausible_value(
            stated.given, rate.value, scores[rate.name], cap=rate.cap
        )
    if "mortality" in scores and spec.life_history.mortality:
        central = model.schedule.mortality_parameter()[0]
        mortality_factor = (
            plausible_value(spec.life_history.mortality, central, scores["mortality"]) / central
        )
    growth = model.population.growth_rate  # above the stated rate, if that includes bad years
    if "growth_rate" in scores and spec.growth_rate:
        stated_growth = spec.growth_rate.value
        growth *= (
            plausible_value(spec.growth_rate, stated_growth, scores["growth_rate"]) / stated_growth
        )
    if spec.growth_rate and ("growth_rate" in scores or spec.growth_rate.kind != "central"):
        given["lambda_solved"] = growth
    if "maximum_growth" in scores and (maximum := spec.density_dependence.maximum_growth):
        value = plausible_value(maximum, maximum.value, scores["maximum_growth"], floor=1)
        changed = {"maximum_growth": maximum.model_copy(update={"value": value})}
        density = spec.density_dependence.model_copy(update=changed)
        spec = spec.model_copy(update={"density_dependence": density})
    members = [model.unsolved]
    if scores.keys() & {"mortality", "field_data"}:
        members = unsolved_members(
            replace(inputs, spec=spec),
            model.schedule.fitted.drawn(rng) if "field_data" in scores else model.schedule.fitted,
            mortality_factor,
        )
    results = Results(given=given)
    other = assemble(spec, members, results)
    record_generation_time(other, results)
    return other, results
