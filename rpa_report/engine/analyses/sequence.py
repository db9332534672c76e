"""The order of the analyses: a thin layer over the modules that do the science."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import cache, partial

from rpa_report.engine.analyses.firmness.field_effort import analyse_field_effort
from rpa_report.engine.analyses.firmness.intervals import analyse_intervals
from rpa_report.engine.analyses.firmness.robustness import Aligner, aligner, analyse_robustness
from rpa_report.engine.analyses.habitat.area import (
    analyse_habitat,
    missing_for_habitat,
    record_capacity,
)
from rpa_report.engine.analyses.habitat.limitation import analyse_habitat_limits
from rpa_report.engine.analyses.harm.adults_lost import analyse_adults_lost
from rpa_report.engine.analyses.harm.decline_risk import analyse_harm_risk
from rpa_report.engine.analyses.harm.limits import analyse_harm, record_adults_lost, record_scope
from rpa_report.engine.analyses.harm.with_catastrophes import (
    analyse_with_catastrophes,
    catastrophes_in,
    record_net_growth,
)
from rpa_report.engine.analyses.parameters.central_matrix import describe_rates
from rpa_report.engine.analyses.parameters.extrapolation import check_extrapolated_habitat
from rpa_report.engine.analyses.parameters.models import build_models, placed, scope_of
from rpa_report.engine.analyses.parameters.plausible_sets import (
    PlausibleSet,
    plausible_sets,
    uncertain_inputs,
)
from rpa_report.engine.analyses.pooling import (
    analyse_pooled,
    generic_model,
    record_ranges,
)
from rpa_report.engine.analyses.present.knowledge import analyse_knowledge
from rpa_report.engine.analyses.present.limits import analyse_limits
from rpa_report.engine.analyses.present.outlook import analyse_present, present_model
from rpa_report.engine.analyses.present.species import analyse_species
from rpa_report.engine.analyses.recovery.outlook import analyse_outlook, is_steady, may_rebound
from rpa_report.engine.analyses.recovery.strategies import record_impossible_survival
from rpa_report.engine.analyses.recovery.times import Outlook, analyse_recovery
from rpa_report.engine.analyses.result_names import ACROSS, POOLED
from rpa_report.engine.analyses.results import Results, Unit
from rpa_report.engine.analyses.sensitivity import analyse_scenarios, analyse_sensitivity
from rpa_report.engine.analyses.target.recommended import analyse_target, assumptions_of
from rpa_report.engine.model.population_input import PopulationInput, Study
from rpa_report.engine.model.solved import Model
from rpa_report.engine.simulation.calibration import stochastic_growth
from rpa_report.engine.simulation.streams import Streams
from rpa_report.engine.viability.present import Present
from rpa_report.engine.viability.trial import Trial

Progress = Callable[[str], None]

_HEADLINES: dict[str, Unit] = {
    "mvp": "count",
    "mapv_ha": "ha",
    "recovery_years": "years",
    "extinction_years": "years",
}


def analyse(
    study: Study,
    seed: int,
    given: Mapping[str, float] | None = None,
    progress: Progress = lambda step: None,
    asides: bool = True,
    wanted: frozenset[str] | None = None,
) -> Results:
    """Every result that the study asks for and its inputs support.

    Without `asides`, it leaves out those that no key asks for: the target under other conventions
    and values of λmax, the outlook from `abundance`, and the intervals. `given` and `wanted`
    are as in `Results`.
    """
    results, streams = Results(given=given or {}, wanted=wanted), Streams(seed)
    models = build_models(study, seed, results)
    presents = {}
    for name, model in models.items():

        def report(step: str, name: str = name) -> None:
            progress(f"{step} ({name})" if name else step)

        scope, inputs = scope_of(name, results), study.populations[name]
        sequence = _Sequence(model, not study.pooled, asides, streams, scope, report)
        sets = cache(partial(_sets_of, model, inputs))
        with placed(name):
            if not model.spec.one_model:
                sequence.run()
            elif (present := sequence.run_as_one(study, name, sets)) and model.spec.adults:
                presents[name] = present
        if asides and uncertain_inputs(model):
            report("Uncertainty in the inputs")
            analyse_intervals(model, sets(), scope)
    if presents and "" not in models:
        progress("The species as a whole")
        analyse_species(presents, study.shared.harm.acceptable_risk, results)
    if study.pooled:
        progress("Pooled model")
        generic = generic_model(study, models)
        analyse_pooled(generic, models, streams, results)
        _Sequence(generic, True, asides, streams, results.within(POOLED), progress).firmness(None)
    if "" not in models and results.wants(ACROSS):
        record_ranges(list(models), results)
    return results


def _sets_of(model: Model, inputs: PopulationInput) -> list[PlausibleSet | None]:
    return list(plausible_sets(model, inputs))


@dataclass(frozen=True)
class _Sequence:
    """One population's analyses. It is not `projected` where a pooled model is, in its place."""

    model: Model
    projected: bool
    asides: bool
    streams: Streams
    results: Results
    progress: Progress

    def _begin(self) -> None:
        describe_rates(self.model.population, self.results)
        for name, unit in _HEADLINES.items():
            self.results.put(name, math.nan, unit)
        self._long_run_growth()

    def run_as_one(
        self, study: Study, name: str, sets: Callable[[], list[PlausibleSet | None]]
    ) -> Present | None:
        """With one model of the present population, which it gives if there is an abundance."""
        model, results, spec = self.model, self.results, self.model.spec
        self._begin()
        catastrophes = catastrophes_in(spec, results.get("generation_time"))
        long_run = record_net_growth(spec, model.population, catastrophes, results)
        if spec.harm.enabled:
            self.progress("Elasticities")
            varying = model.drawn_for("harm")
            sensitivity = analyse_sensitivity(
                model.population, varying, spec.harm, self.streams, results
            )
            record_scope(model.population, sensitivity, results)
            analyse_scenarios(spec, model.population, results)
        trial = present = None
        if spec.viability.enabled:
            self.progress("Minimum viable population")
            trial = analyse_target(model, self.asides, self.streams, results)
        self._habitat(trial, None)
        if spec.adults is None:
            results.choose("skipped.projection", "no_abundance")
        elif spec.recovery.enabled and self._can("projection", model.population.is_stochastic):
            self.progress("Outlook for the present population")
            shared = replace(catastrophes, shared=study.shared_catastrophes)
            count = study.shared.recovery.replicates
            present = present_model(
                model, name, sets(), trial, shared, count, self.streams, results
            )
            analyse_present(present, results)
        if spec.harm.enabled:
            self.progress("Limits on harm, and effort")
            analyse_limits(model, present, catastrophes, long_run.value, results)
        if present and self.asides and uncertain_inputs(model):
            self.progress("What is not known")
            analyse_knowledge(present, study.populations[name], results)
        if spec.robustness:
            self._robustness(trial if results.has("mvp") else None)
        if spec.harm_risk.enabled:
            results.choose("skipped.harm_risk", "one_model")
        return present

    def run(self) -> None:
        """With a model for each question, as in formats 1 and 2."""
        model, results, spec = self.model, self.results, self.model.spec
        self._begin()
        if spec.harm.enabled:
            self._harm()
        trial = None
        if spec.viability.enabled:
            self.progress("Minimum viable population")
            trial = analyse_target(model, self.asides, self.streams, results)
        record_adults_lost(model.population, spec.adults, results)
        if spec.harm.enabled and results.has("density.lambda_max"):
            analyse_adults_lost(model, results)
        recovers = spec.recovery.enabled and self.projected
        recovers = recovers and self._can("recovery", model.population.is_stochastic)
        outlook = self._times() if recovers else None
        self._habitat(trial, outlook)
        if recovers and self.asides:
            self._outlook(trial)
        if self.projected:
            self.firmness(trial)

    def _can(self, section: str, has_variation: bool) -> bool:
        if not has_variation:
            self.results.choose(f"skipped.{section}", "no_variation")
        return has_variation

    def _long_run_growth(self) -> None:
        spec, results, population = self.model.spec, self.results, self.model.drawn_for("recovery")
        simulates = spec.viability.enabled and spec.viability.method == "simulation"
        projects = self.projected and (simulates or spec.recovery.enabled)
        for_harm = spec.harm.enabled and spec.harm.stochastic_growth == "long_run"
        for_harm = for_harm or spec.one_model
        if not ((for_harm and population.varies) or (projects and population.is_stochastic)):
            return
        growth = results.put(
            "stochastic_growth", stochastic_growth(population, self.streams.seed), "growth"
        )
        if not population.varies:
            results.notify("zero_variance")
        elif spec.one_model:
            return
        elif (growth - 1) * (results.get("lambda") - 1) < 0 and results.choice("trend") != "stable":
            results.notify("growth_rates_disagree", growth=growth)

    def _harm(self) -> None:
        self.progress("Elasticities and harm")
        spec, population, results = self.model.spec, self.model.population, self.results
        varying = self.model.drawn_for("harm")
        sensitivity = analyse_sensitivity(population, varying, spec.harm, self.streams, results)
        analyse_harm(population, sensitivity, spec.harm, results)
        if any(map(results.wants, ("catastrophe", "net_", "advised", "at_harm_limit"))):
            analyse_with_catastrophes(spec, population, sensitivity, results)
        analyse_scenarios(spec, population, results)

    def _times(self) -> Outlook | None:
        """These have no density dependence, and would drain a population that rebounds."""
        model, results = self.model, self.results
        population = model.drawn_for("recovery")
        record_impossible_survival(model.spec.recovery, population, results)
        if is_steady(model):
            results.choose("skipped.recovery", "at_capacity")
            return None
        self.progress("Recovery and extinction times")
        outlook = Outlook(population, model.spec, results.get("generation_time"), self.streams)
        analyse_recovery(outlook, results.choice("trend") == "growing", results)
        return outlook

    def _habitat(self, trial: Trial | None, outlook: Outlook | None) -> None:
        model, results, settings = self.model, self.results, self.model.spec.habitat_area
        if not settings.enabled:
            return
        missing = [missing_for_habitat(model), None if results.has("mvp") else "no_target"]
        if model.spec.one_model and missing == [None, "no_target"]:
            record_capacity(model, results)
        if any(missing):
            results.choose("skipped.habitat_area", " ".join(filter(None, missing)))
            return
        analyse_habitat(model, results)
        check_extrapolated_habitat(model, results)
        if settings.limitation and trial:
            self.progress("Habitat limitation")
            growing = results.choice("trend") == "growing"
            analyse_habitat_limits(model, trial, outlook if growing else None, results)

    def _outlook(self, trial: Trial | None) -> None:
        model, results = self.model, self.results
        if not model.spec.adults:
            results.choose("skipped.projection", "no_abundance")
            return
        if model.spec.adults <= model.spec.viability.extinction_threshold:
            results.choose("skipped.projection", "below_threshold")
            results.notify("below_threshold")
            return
        self.progress("Outlook for the present population")
        full = None
        if may_rebound(model, model.spec.adults, results):
            trial = trial or assumptions_of(model, self.streams, results).trial()
            full = trial.compensation if trial else None
        analyse_outlook(model, model.spec.adults, full, self.streams, results)

    def _robustness(self, trial: Trial | None, aligned: Aligner | None = None) -> None:
        if trial and self.results.has("mvp.all_runs"):
            self.progress("Robustness of the target")
            aligned = aligned or aligner(trial, self.results.estimate("mvp.all_runs"))
            analyse_robustness(trial, aligned, self.results)
        else:
            self.results.choose("skipped.robustness", "no_simulated_target")

    def firmness(self, trial: Trial | None) -> None:
        """How firm the advice is: other assumptions, harm as risk, and where to sample next."""
        model, results, spec, population = (
            self.model,
            self.results,
            self.model.spec,
            self.model.population,
        )
        compared = trial if spec.robustness or spec.field_effort else None
        aligned = aligner(compared, results.estimate("mvp.all_runs"))
        if spec.robustness:
            self._robustness(trial, aligned)
        if spec.harm_risk.enabled and population.cycle.step_years != 1:
            results.choose("skipped.harm_risk", "time_step")
        elif spec.harm_risk.enabled and self._can("harm_risk", population.varies):
            self.progress("Harm as risk")
            adults, drawn = spec.adults or results.get("mvp"), model.drawn_for("recovery")
            analyse_harm_risk(drawn, spec.harm_risk, adults, self.streams, results)
        uncertain = population.varies or any(rate.se > 0 for rate in population.rates)
        if spec.field_effort and self._can("field_effort", uncertain):
            self.progress("Where to spend field effort")
            analyse_field_effort(model, trial, aligned, results)
