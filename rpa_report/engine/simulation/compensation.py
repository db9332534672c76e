"""Density dependence in a projection, and its calibration to λmax and a carrying capacity."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from rpa_report.engine.model.derived.crowding import Crowding
from rpa_report.engine.model.matrix.population import Population
from rpa_report.engine.roots import solve_factor
from rpa_report.engine.simulation.calibration import long_run_growth
from rpa_report.engine.simulation.environment import POOL_SIZE, environment_of
from rpa_report.engine.simulation.kernel.setting import BEVERTON_HOLT, RICKER
from rpa_report.engine.simulation.projection import Projection, Trajectories
from rpa_report.engine.simulation.responses import Response, adults_of, ceiling, count_of
from rpa_report.engine.simulation.streams import Streams
from rpa_report.engine.values import Array

_CURVES = {"beverton_holt": BEVERTON_HOLT, "ricker": RICKER}
_YEARS_MEASURED = 40
_LONGEST_SETTLING = 400
_ROUGH_TRAJECTORIES = 2048


@dataclass(frozen=True, eq=False)
class Compensation:
    """Survival in each group is multiplied by `boost` at low density, and by less as it fills.

    `b` has each group's coefficient, for a carrying capacity of one adult. `maximum_growth` is
    below the one asked for if survival could not rise far enough.
    """

    crowding: Crowding
    model: str
    maximum_growth: float
    boost: float
    b: tuple[float, ...] = ()

    def responses(
        self, population: Population | None = None, capacities: Sequence[Array | float] = ()
    ) -> list[Response]:
        """For the crowding's population or a variant of it.

        `capacities` are those of the groups, as multiples of their own.
        """
        population, groups = population or self.crowding.population, self.crowding.groups
        cycle, capacities = population.cycle, capacities or [1.0] * len(groups)
        curve = _CURVES.get(self.model, BEVERTON_HOLT)
        slopes = self.b if self.b and self.model in _CURVES else [0.0] * len(groups)
        responses = [
            self._meeting_the_draw(
                Response(count_of(cycle, group), group, b / size, boost=self.boost, curve=curve),
                population,
            )
            for group, b, size in zip(groups, slopes, capacities, strict=True)
        ]
        capped = self.model == "ceiling" and self.b
        return [ceiling(cycle, capacities[0]), *responses] if capped else responses

    def _meeting_the_draw(self, response: Response, population: Population) -> Response:
        """Where a factor on mean survival is not simply one on the year's survival."""
        cycle, first = population.cycle, response.acts_on[0]
        central = float(population.matrix(reproduction=False)[:, first].sum())
        if math.isnan(self.crowding.survival(response.acts_on)) or not 0 < central < 1:
            return response
        names = {
            n for t in cycle.terms if t.column == first and not t.reproduction for n in t.rates
        }
        rates = [population.rate(name) for name in names]
        if any(rate.shape == "normal_mortality" and rate.varies for rate in rates):
            return replace(response, survivor=first, log_survival=math.log(central))
        luckiest = math.prod(float(rate.at(np.array([5.0]))[0]) / rate.value for rate in rates)
        can_pass_one = self.boost * central * luckiest > 1 or population.members
        return replace(response, survivor=first) if can_pass_one else response


def levelling_off(
    crowding: Crowding, growth: float, present: float, capacity: float
) -> list[Response]:
    """Present rates up to `present` adults, and above it ever fewer recruits, until growth stops
    at `capacity`. `growth` is the long-run rate at present; nothing if that is no growth at all."""
    cycle, present = crowding.population.cycle, min(present, capacity / 2)
    balance = crowding.factor_for(crowding.population.growth_rate / growth)
    steepness = (1 / balance - 1) / (capacity - present)
    return [Response(adults_of(cycle), crowding.crowded, steepness, present)] if balance < 1 else []


def without_variation(crowding: Crowding, model: str, maximum_growth: float) -> Compensation | None:
    """The closed form, for the central matrix. None if no survival gives an equilibrium."""
    if math.isnan(crowding.balance):
        return None
    if math.isnan(boost := crowding.factor_for(maximum_growth)):
        boost = crowding.highest_factor
        maximum_growth = crowding.times(boost).growth_rate
    return balanced(Compensation(crowding, model, maximum_growth, boost))


def balanced(compensation: Compensation) -> Compensation:
    """With the coefficients that give the central matrix an equilibrium of one adult."""
    crowding = compensation.crowding
    ratio = max(compensation.boost / crowding.balance, 1.001)
    needed = math.log(ratio) if compensation.model == "ricker" else ratio - 1
    b = tuple(needed / float(crowding.per_adult[list(group)].sum()) for group in crowding.groups)
    return replace(compensation, b=b)


def calibrated(
    crowding: Crowding,
    model: str,
    maximum_growth: float,
    generation_years: float,
    streams: Streams,
    rough: bool = False,
) -> Compensation | None:
    """With λmax as its long-run growth at low density, and one adult as its geometric mean.

    Both are without catastrophes or an Allee effect. None if the population cannot grow at all.
    """
    if (central := without_variation(crowding, model, maximum_growth)) is None:
        return None
    population, trajectories = crowding.population, _ROUGH_TRAJECTORIES if rough else POOL_SIZE
    environment, sparse = environment_of(population, streams.seed), crowding.times(central.boost)

    def growth(boost: float) -> float:
        responses = replace(central, boost=boost, b=()).responses()
        return long_run_growth(sparse, environment, streams.seed, responses, trajectories).value

    limits, tolerance = (1e-12, crowding.highest_factor), 1e-3 if rough else 1e-4
    tolerance *= math.log(maximum_growth)
    slope = min(1 / generation_years, 1)  # of ln λ on ln survival
    boost = solve_factor(growth, maximum_growth, limits, central.boost, tolerance, slope)
    if math.isnan(boost):
        boost, maximum_growth = limits[1], growth(limits[1])
    if maximum_growth <= 1:
        return None
    first = balanced(Compensation(crowding, model, maximum_growth, boost))
    if model == "ceiling":
        return first

    # Numbers are inversely proportional to b, so one simulation finds it.
    settling = min(round(3 * generation_years + 4 / math.log(maximum_growth)), _LONGEST_SETTLING)
    measured = max(_YEARS_MEASURED, round(2 * generation_years))
    projection = Projection(environment, crowding.per_adult, responses=first.responses())
    paths = Trajectories(projection, trajectories, streams.named("capacity"))
    paths.advance(settling)
    adults = paths.advance(measured, adults_of(population.cycle))
    mean = math.exp(np.log(adults, out=adults).mean(axis=2).mean(dtype=float))
    return replace(first, b=tuple(b * mean for b in first.b))
