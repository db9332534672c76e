"""A population's model, where counts fill in what the species file leaves unsaid."""

from dataclasses import replace

import numpy as np

from rpa_report.engine.analyses.harm.with_catastrophes import catastrophes_in
from rpa_report.engine.analyses.parameters.counts.abundance import estimate_abundance
from rpa_report.engine.analyses.parameters.counts.cautions import abandoned_sites, trend_cautions
from rpa_report.engine.analyses.parameters.counts.trend import (
    record_change,
    record_trend,
)
from rpa_report.engine.analyses.parameters.counts.variation import (
    compare_variances,
    record_counted_variance,
    scale_for,
)
from rpa_report.engine.analyses.parameters.vital_rates import (
    build_model,
    life_table_generation,
    rough_model,
    unsolved_members,
)
from rpa_report.engine.analyses.results import Results
from rpa_report.engine.faults import ModelError, fault
from rpa_report.engine.fits.fitted import Fitted
from rpa_report.engine.fits.sample import FitError
from rpa_report.engine.fits.trend.estimate import Trend, default_method
from rpa_report.engine.fits.trend.survey import Survey
from rpa_report.engine.model.population_input import PopulationInput
from rpa_report.engine.model.solved import Model
from rpa_report.engine.simulation.calibration import long_run_rate
from rpa_report.schema.counts import CountsData
from rpa_report.schema.life_history import GrowthRate
from rpa_report.schema.species import Abundance, PopulationSpec

_COUNTS = ("field_data", "counts")


def build_counted_model(
    inputs: PopulationInput, fitted: Fitted, results: Results, simulate: bool
) -> Model:
    given, survey, scope = inputs.spec.counts, inputs.survey, results.within("trend")
    assert given and survey
    results.notify_all(survey.notices)
    stated = inputs.spec.growth_rate
    # A growth rate, of whatever value, is what makes a rate be solved for.
    members = unsolved_members(_with(inputs, growth_rate=stated or GrowthRate()), fitted)
    first = members[0]
    years = life_table_generation(inputs.spec, [each.population for each in members], first.spans)
    trend = _fit(given, survey, years)
    record_trend(trend, scope)

    use = "given" if stated and stated.is_stated else "used" if first.unknown else "no_unknown"
    scope.choose("growth_rate", use)
    if use == "used":
        inputs = _with(inputs, growth_rate=_as_growth_rate(given, stated, scope))
    lacks_abundance = given.gives_abundance and inputs.spec.abundance is None
    if lacks_abundance:  # some settings are refused without one
        inputs = _with(inputs, abundance=Abundance(value=1))

    variance = record_counted_variance(trend, results)
    rough, basis = _rough(inputs, fitted, scope), "stated"
    if len(members) == 1 and any(rate.spread_assumed for rate in rough.unsolved.stated):
        scale, basis = scale_for(
            variance, lambda x: rough_model(inputs, replace(fitted, variation=x))
        )
        fitted = replace(fitted, variation=scope.put("variance.scale", scale))
        rough = rough_model(inputs, fitted)
    if given.gives_abundance:
        abundance = estimate_abundance(trend, given, rough, scope)
        scope.choose("abundance", "used" if lacks_abundance else "given")
        inputs = _with(inputs, abundance=abundance) if lacks_abundance else inputs

    model = build_model(inputs, fitted, results, simulate)
    years, growth = results.get("generation_time"), inputs.spec.growth_rate
    record_change(trend, years, results)
    compare_variances(model, basis, results)
    strikes = catastrophes_in(inputs.spec, years).annual_probability > 0
    adds = use == "used" and strikes and growth is not None and growth.kind != "net"
    scope.choose("catastrophes", "added" if adds else "")
    results.notify_all(trend_cautions(trend, years, adds))
    if given.total and not survey.is_series:
        results.notify_all(abandoned_sites(trend))
    _compare_with_stated(model, simulate, results)
    return model


def _with(inputs: PopulationInput, **keys: object) -> PopulationInput:
    return replace(inputs, spec=inputs.spec.model_copy(update=keys))


def _fit(given: CountsData, survey: Survey, generation_years: float) -> Trend:
    width = (
        max(round(generation_years), 2) if given.running_mean is True else given.running_mean or 1
    )
    method = given.method or default_method(survey, width)
    try:
        trend = Trend(survey, method, tuple(given.catastrophe_years), width)
        index = trend.mean_index
    except FitError as error:
        raise fault(_COUNTS, str(error), error.fix) from None
    years = survey.first_year + np.arange(survey.span)
    for year in given.catastrophe_years:
        before, after = (index[side & ~np.isnan(index)] for side in (years < year, years >= year))
        if not (before.size and after.size and after[:width].mean() < before[-width:].mean()):
            raise fault(
                (*_COUNTS, "catastrophe_years"),
                f"the counts, from {years[0]} to {years[-1]}, show no fall into {year}"
                + ", which is outside them" * (not years[0] < year <= years[-1]),
                "Name the first year whose count shows the loss.",
            )
    return trend


def _as_growth_rate(given: CountsData, stated: GrowthRate | None, scope: Results) -> GrowthRate:
    kind = stated.kind if stated and "kind" in stated.model_fields_set else "long_run"
    if kind == "net" and given.catastrophe_years:
        message = "takes the catastrophes out of a trend that growth_rate.kind says has them"
        raise fault((*_COUNTS, "catastrophe_years"), message, "Remove one of the two.")
    ends = tuple(scope.get(f"growth_rate.uncertainty.{end}") for end in ("low", "high"))
    fitted = {"value": scope.get("growth_rate"), "range": ends, "kind": kind}
    return (stated or GrowthRate()).model_copy(update=fitted)


def _rough(inputs: PopulationInput, fitted: Fitted, scope: Results) -> Model:
    """A fault that speaks of a growth rate must say where that came from."""
    try:
        return rough_model(inputs, fitted)
    except ModelError as error:
        origin = f" (the trend in the counts is {scope.get('growth_rate'):.3f})"
        used = scope.choice("growth_rate") == "used"
        faults = (
            replace(each, message=each.message + origin * (used and "growth rate" in each.message))
            for each in error.faults
        )
        raise ModelError(*faults) from None


def _compare_with_stated(model: Model, simulate: bool, results: Results) -> None:
    """What the file states wins over the counts, but not in silence."""
    spec: PopulationSpec = model.spec
    scope = results.within("trend")

    def outside(name: str, least: float, most: float) -> bool:
        low, high = (scope.get(f"{name}.uncertainty.{end}") for end in ("low", "high"))
        return most < low or least > high

    if scope.choice("growth_rate") != "used":
        growth = long_run_rate(model.drawn_for("recovery"), simulate)
        net = catastrophes_in(spec, results.get("generation_time")).net_growth(growth)
        kind = "contradicted" if outside("growth_rate", net, growth) else "unused"
        results.notify(f"trend_{kind}", growth=growth, why=scope.choice("growth_rate"))
    if scope.choice("abundance") == "given" and outside("abundance", *[spec.adults or 0] * 2):
        results.notify("abundance_contradicted")
