"""The year-to-year variance of the counts beside the model's, and fitting one to the other."""

import math
from collections.abc import Callable

import numpy as np

from rpa_report.engine.analyses.parameters.counts.trend import put_with_interval
from rpa_report.engine.analyses.results import Results
from rpa_report.engine.faults import ModelError
from rpa_report.engine.fits.trend.estimate import Trend
from rpa_report.engine.model.solved import Model
from rpa_report.engine.roots import solve_factor
from rpa_report.engine.simulation.environment import pool_entries

SCALES = (0.25, 4.0)  # the least and the most that the assumed variation is multiplied by


def yearly_variance(model: Model) -> float:
    """Of the change in ln(total reproductive value), which is q for a matrix model.

    With autocorrelation it is the variance that builds up over the years, for each of them.
    """
    population = model.drawn_for("recovery")
    if not population.varies:
        return 0.0
    rows, columns, _ = np.array(population.cycle.entries).T
    worth = population.reproductive_value[rows] * population.stable_distribution[columns]
    growth = np.maximum(worth @ pool_entries(population, 1).astype(float), 1e-300)
    carried = (1 + population.autocorrelation) / (1 - population.autocorrelation)
    return float(np.log(growth).var()) * carried / population.cycle.step_years


def record_counted_variance(trend: Trend, results: Results) -> float:
    """Its median, which unlike the most likely value is never 0."""
    walk = trend.walk if trend.method == "diffusion" else trend.state_space
    low, median, high = walk.process_variances([0.025, 0.5, 0.975]).tolist()
    put_with_interval(results, "trend.variance.counts", median, (low, high), "number")
    return median


def scale_for(variance: float, with_scale: Callable[[float], Model]) -> tuple[float, str]:
    """The multiple of the assumed variation that comes nearest to a variance, and its basis."""
    least, most = SCALES
    while most > 1:
        try:
            with_scale(most * 1.25)  # with room for the other plausible inputs
            break
        except ModelError:  # no survival rate can vary so much
            most = max(most / 1.25, 1)

    def modelled(scale: float) -> float:
        return yearly_variance(with_scale(scale))

    scale = solve_factor(modelled, variance, (least, most), tolerance=1e-3, slope=2)
    if math.isnan(scale):
        return least if modelled(1) > variance else most, "limited"
    return scale, "fitted"


def compare_variances(model: Model, basis: str, results: Results) -> None:
    """The model's is `stated`, `fitted`, or `limited` by how far it may be scaled."""
    modelled, name = yearly_variance(model), "trend.variance.counts.uncertainty"
    results.put("trend.variance.model", modelled)
    results.choose("trend.variance.model", basis)
    if modelled < results.get(f"{name}.low"):
        results.notify("counts_vary_more")
    elif modelled > results.get(f"{name}.high"):
        results.notify("counts_vary_less")
