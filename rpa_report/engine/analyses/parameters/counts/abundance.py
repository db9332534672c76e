"""The adults in the last year of a total count, or of densities over a known habitat."""

import math

import numpy as np

from rpa_report.engine.analyses.parameters.counts.trend import put_with_interval
from rpa_report.engine.analyses.results import Results
from rpa_report.engine.faults import fault
from rpa_report.engine.fits.trend.estimate import Trend
from rpa_report.engine.fits.trend.walk import Mixture
from rpa_report.engine.model.solved import Model
from rpa_report.engine.values import NORMAL_95
from rpa_report.schema.counts import CountsData
from rpa_report.schema.limits import MAX_ABUNDANCE
from rpa_report.schema.species import Abundance

_COUNTED = ("field_data", "counts", "counted")
_TREND_ONLY = "or remove total or habitat, to have the trend alone."


def estimate_abundance(
    trend: Trend, given: CountsData, model: Model, results: Results
) -> Abundance:
    """`results` are those within `trend`."""
    counted = results.put("counted_per_adult", _counted_per_adult(given, model))
    units, among_sites = trend.survey.units_of_habitat or 1.0, 0.0
    if not trend.survey.is_series or trend.method == "sites":
        densities = trend.sites.densities
        if not densities.any():
            message = f"the first survey, {trend.survey.names[0]}, has only zeros to give a total"
            raise fault(_COUNTED[:2], message, f"Put another survey first, {_TREND_ONLY}")
        if given.total:
            units = len(densities)
        elif len(densities) > 1:
            among_sites = _error_of_mean(densities)
    adults_per_count = results.put("adults_per_count", units / counted)
    sizes = trend.state_space.log_sizes
    last = Mixture(sizes.weights, sizes.means[:, -1], np.hypot(sizes.sds[:, -1], among_sites))
    low, adults, high = (
        _rounded(adults_per_count * math.exp(last.quantile(share).item()))
        for share in (0.025, 0.5, 0.975)
    )
    if adults > MAX_ABUNDANCE:
        raise fault(_COUNTED[:2], f"gives {adults:.3g} adults", "Check habitat, per and effort.")
    put_with_interval(results, "abundance", adults, (low, high), "count")
    return Abundance(
        value=adults, range=(low, high) if model.spec.one_model and high > low else None
    )


def _rounded(adults: float) -> float:
    """To three figures. A population that was seen in some years is not taken to be gone."""
    return max(float(f"{round(adults):.3g}"), 1.0)


def _error_of_mean(densities: np.ndarray) -> float:
    """On the log scale, and widened as Student's t is, for sites drawn from the habitat."""
    from scipy.special import stdtrit

    relative = densities.std(ddof=1) / densities.mean() / math.sqrt(len(densities))
    return float(relative * stdtrit(len(densities) - 1, 0.975) / NORMAL_95)


def _counted_per_adult(given: CountsData, model: Model) -> float:
    """At the stable distribution of the present rates."""
    if given.counted in ("adults", "females"):
        return 1.0 if given.counted == "adults" else model.spec.life_history.proportion_female
    population, stages = model.population, len(model.spans)
    numbers = population.per_adult.copy()
    newborn = np.isin(np.arange(len(numbers)), population.cycle.newborn_classes)
    if isinstance(given.counted, list):
        if max(given.counted) > stages:
            raise fault(_COUNTED, f"there are {stages} stages")
        wanted = np.isin(population.cycle.stages, np.subtract(given.counted, 1))
    else:
        wanted = np.ones_like(newborn) if given.counted == "all" else ~newborn
    if (wanted & newborn).any():
        raise fault(
            _COUNTED,
            "counts with young of the year cannot be turned into adults: most of them die within "
            "months, so their number hangs on the day of the survey",
            f"Count only the older fish, {_TREND_ONLY}",
        )
    if given.counted == "biomass":
        numbers = numbers * model.class_weights_g / 1000
        if np.isnan(numbers[wanted]).any():
            fix = f"Add life_history.length_weight and lengths, {_TREND_ONLY}"
            raise fault(_COUNTED, "biomass needs the weight of each stage", fix)
    if not (counted := float(numbers[wanted].sum())) > 0:
        raise fault(_COUNTED, "the model has no fish in these stages")
    return counted
