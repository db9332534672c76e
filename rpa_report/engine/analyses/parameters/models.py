"""The model of each population, which is all that checking a species needs."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace

from rpa_report.engine.analyses.parameters.counts.model import build_counted_model
from rpa_report.engine.analyses.parameters.vital_rates import (
    build_model,
    fit_samples,
    with_fitted_maturity,
)
from rpa_report.engine.analyses.results import Results
from rpa_report.engine.faults import Faults, ModelError, fault
from rpa_report.engine.model.building import from_ensemble as ensemble
from rpa_report.engine.model.population_input import Study
from rpa_report.engine.model.solved import Model
from rpa_report.engine.simulation.calibration import calibrate, solved_limit
from rpa_report.engine.simulation.streams import Streams


def scope_of(name: str, results: Results) -> Results:
    return results.within(name) if name else results


@contextmanager
def placed(name: str) -> Iterator[None]:
    """Say which of several populations a fault belongs to."""
    try:
        yield
    except ModelError as error:
        within = ("populations", name) if name else ()
        faults = (replace(found, location=(*within, *found.location)) for found in error.faults)
        raise ModelError(*faults) from None


def build_models(
    study: Study, seed: int, results: Results, simulate: bool = True
) -> dict[str, Model]:
    """Each population's model, or one ModelError with the faults of all.

    For checking alone it need not `simulate`, and then only approximates what must be solved
    for a long-run growth rate.
    """
    faults, models = Faults(), {}
    for name, inputs in study.populations.items():
        with faults.gather(), placed(name):
            scope, build = (
                scope_of(name, results),
                build_counted_model if inputs.survey else build_model,
            )
            fitted = fit_samples(inputs, Streams(seed), scope)
            model = build(with_fitted_maturity(inputs, fitted), fitted, scope, simulate)
            models[name] = _with_solved_limits(model, seed, simulate, scope)
    faults.raise_any()
    if study.pooled:
        _check_poolable(models)
    return models


def _with_solved_limits(model: Model, seed: int, simulate: bool, results: Results) -> Model:
    population = model.population
    for rate in population.rates:
        if rate.calibrate_high:
            long_run = simulate and model.spec.viability.calibration == "stochastic"
            method = "stochastic" if long_run else "eigenvalue"
            stretched = calibrate(population, rate.name, method, seed, population.growth_rate)
            if stretched is None:
                raise fault(
                    ("life_cycle",),
                    f"no upper limit of {rate.name} gives the drawn matrices the growth rate",
                    "Lower its lower limit, or give max in place of solve_max.",
                )
            high = results.put(f"rate.{rate.name}.max", solved_limit(stretched, rate.name, seed))
            rates = tuple(replace(r, high=high) if r.calibrate_high else r for r in stretched.rates)
            return replace(model, population=replace(stretched, rates=rates))
    return model


def _check_poolable(models: Mapping[str, Model]) -> None:
    units = [model.population for model in models.values()]
    if len(units) < 2 or not ensemble.alike(units) or any(unit.members for unit in units):
        raise fault(
            ("pooled",),
            "pooling needs two or more populations with the same stages and rates, none of them "
            "an ensemble",
        )
