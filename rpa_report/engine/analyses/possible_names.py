"""Which results a species file could give, known without simulating. It errs towards yes."""

import re

from rpa_report.engine.analyses.harm.decline_risk import harmed_stages
from rpa_report.engine.analyses.recovery.outlook import QUANTILES
from rpa_report.engine.analyses.recovery.strategies import STATUS_QUO, stated_strategies
from rpa_report.engine.analyses.result_names import ACROSS, HORIZONS, POOLED, SPECIES
from rpa_report.engine.model.population_input import Study
from rpa_report.engine.model.solved import Model

# What any population may have, under a name that starts so.
_FAMILIES = """
    abundance adult_area annual_change api at_age catastrophe density drawn_lambda eggs elasticity
    ensemble equilibrium extinction_by_size fit gain generation_time group_elasticity growth
    habitat_limit lambda lambda_[a-z]+ length_weight longevity matrix maturity mortality
    net_change net_growth populations rate recovery_years extinction_years robustness scenario scope
    spawning_females stage[0-9]+ stochastic_elasticity stochastic_growth structure uncertainty
    variance_share fecundity per_adult adult_weight_g age[0-9]+ decline_years stable_distribution
    survival_at_age recovery trend
""".split()  # noqa: SIM905
_SEPARATE = ("field_effort", "harm_delay", "harm_loss", "harm_risk", "poor_years", "every[0-9]+")
_ANYTHING = r"(\..+)?"
_MEASURES = "|".join(["extinct", "above", "reached", *QUANTILES])
_OUTLOOK = rf"(({'|'.join(HORIZONS)})\.({_MEASURES})|[a-z]+_years|capacity)"


def why_impossible(name: str, study: Study, models: dict[str, Model]) -> str:
    """The reason that no run could give this result, or nothing if one might."""
    scope, _, rest = name.partition(".")
    if "" in models:
        return _why_not(name, models[""])
    if scope in models:
        return _why_not(rest, models[scope])
    if scope == ACROSS:
        spanned = rest.rpartition(".")[0] if rest.endswith((".min", ".max")) else ""
        reasons = [_why_not(spanned, model) for model in models.values()]
        return reasons[0] if all(reasons) else ""
    if (scope == POOLED and study.pooled) or (scope == SPECIES and study.shared.one_model):
        return ""
    return f"with several populations, a name starts with one of {', '.join(models)}"


def _why_not(name: str, model: Model) -> str:
    spec, population = model.spec, model.population
    rates = "|".join([*population.cycle.rate_index, *population.groups, *harmed_stages(population)])
    stated = stated_strategies(spec.recovery, population)
    strategies = "|".join(map(re.escape, [STATUS_QUO, *stated]))
    outlook = "(projection|with_rebound|without_rebound|at_[a-z]+_limit|knowledge)"
    advised = rf"(harm|effort)\.({rates}|habitat)\.(advised|halt|existing|per|fixed_take)"
    estimated = rf"(harm|effort\.target[0-9]+)\.({rates})\.(?!advised|halt|per).+"
    lacking = {
        "an outlook needs abundance": spec.adults is None and outlook,
        "harm is turned off": not spec.harm.enabled and "(harm|effort)",
        "the habitat needed depends on the key habitat": not spec.habitat
        and r"mapv(_ha\.\w+|_km)?",
        "it belongs to analyses: separate": spec.one_model
        and rf"({'|'.join(_SEPARATE)}|effort\.target[0-9]+|harm\.\w+\.(precautionary|direct))",
    }
    for reason, family in lacking.items():
        if family and re.fullmatch(family + _ANYTHING, name):
            return reason
    shapes = [
        rf"({'|'.join(_FAMILIES)}|mvp(_by_threshold)?|mapv(_ha|_km)?){_ANYTHING}",
        rf"strategy\.({strategies})\..+",
        rf"site\.({'|'.join(map(re.escape, ['capacity', *spec.habitat_area.sites]))}){_ANYTHING}",
        rf"projection\.({'|'.join(HORIZONS)}|capacity|trajectories|(lowest_)?threshold(\.extinct)?)",
        rf"(projection\.({strategies})|with_rebound|without_rebound|at_[a-z]+_limit)\.{_OUTLOOK}",
    ]
    if spec.one_model:
        shapes += [rf"{advised}.*", r"harm\.acceptable_risk", r"knowledge\..+"]
    else:
        shapes += [rf"({'|'.join(_SEPARATE)}){_ANYTHING}", estimated]
        shapes += [rf"harm\.adults_lost{_ANYTHING}", r"effort\.target[0-9]+"]
    known = any(re.fullmatch(shape, name) for shape in shapes)
    return "" if known else "no analysis of this file gives it"
