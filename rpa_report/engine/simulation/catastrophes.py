"""Sudden die-offs that strike every stage alike."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count

import numpy as np

from rpa_report.engine.model.matrix.vital_rate import beta_at
from rpa_report.engine.simulation.streams import Streams
from rpa_report.engine.values import Array
from rpa_report.schema.viability import Catastrophe

_YEARS_DRAWN_AT_ONCE = 50
# The loss is 0.5 + 0.5 × Beta(0.762, 1.5), fitted to the die-offs of Reed et al. (2003).
LEAST_VARIABLE_LOSS = 0.5
VARIABLE_LOSS_SHAPES = (0.762, 1.5)


@dataclass(frozen=True)
class Catastrophes:
    """A `loss` of None varies from one to the next.

    With a `tilt`, they are drawn as if each outcome were (share spared)^−tilt times as likely.
    `likelihood` then gives the weight that undoes that.
    """

    annual_probability: float = 0.0
    loss: float | None = 0.5
    replaces_year: bool = False
    tilt: float = 0.0

    @classmethod
    def of(
        cls, given: Catastrophe, generation_years: float, probability: float | None = None
    ) -> "Catastrophes":
        """`probability` is over the period that `given` uses, and takes the place of its own."""
        chance = given.probability if probability is None else probability
        stated = {pair.per_generation: pair.per_year for pair in given.annual}
        if given.per_year is not None or chance in stated:
            annual = stated.get(chance, chance)
        elif given.conversion == "compounded":
            annual = 1 - (1 - chance) ** (1 / generation_years)
        else:
            annual = min(chance / generation_years, 1.0)
        return cls(annual, None if given.loss == "reed" else given.loss, given.replaces_year)

    def _spared_moment(self, power: float) -> float:
        """The mean of (share spared)^power."""
        if self.loss is not None:
            return (1 - self.loss) ** power
        b, a = VARIABLE_LOSS_SHAPES
        log_ratio = math.lgamma(a + power) - math.lgamma(a + b + power)
        log_ratio += math.lgamma(a + b) - math.lgamma(a)
        return (1 - LEAST_VARIABLE_LOSS) ** power * math.exp(log_ratio)

    @property
    def mean_loss(self) -> float:
        return 1 - self._spared_moment(1)

    @property
    def _drain(self) -> float:
        """The geometric mean of the share spared, over all years."""
        if self.loss is not None:
            return (1 - self.loss) ** self.annual_probability
        mean_log = math.log(self._spared_moment(1e-5) / self._spared_moment(-1e-5)) / 2e-5
        return math.exp(mean_log * self.annual_probability)

    @property
    def _ordinary_years(self) -> float:
        return 1 - self.annual_probability * self.replaces_year

    def net_growth(self, growth: float) -> float:
        """The long-run growth rate with catastrophes, from that between them."""
        return growth**self._ordinary_years * self._drain

    def growth_needed(self, net_growth: float) -> float:
        """The inverse of `net_growth`."""
        return (net_growth / self._drain) ** (1 / max(self._ordinary_years, 1e-3))

    @property
    def _tilted_total(self) -> float:
        return 1 + self.annual_probability * (self._spared_moment(-self.tilt) - 1)

    def likelihood(self, spared: Array | float) -> Array | float:
        """How much more likely a year with this share spared is than it was drawn."""
        return self._tilted_total * spared**self.tilt

    def strikes(self, trajectories: int, streams: Streams) -> Iterator[tuple[np.ndarray, Array]]:
        """The trajectories that suffer one each year, and the share of each that is spared.

        Blows fall at random, as many as leave the right share untouched. That takes far fewer
        random numbers than asking each trajectory, and a higher rate only adds to a lower one's.
        An index may be repeated, and then its last blow counts.
        """
        untouched = max((1 - self.annual_probability) / self._tilted_total, 1e-9)
        blows = math.log(untouched) / math.log1p(-1 / max(trajectories, 2))
        shape = (int(blows) + 1, _YEARS_DRAWN_AT_ONCE)
        for block in count():
            rng = streams.named("catastrophes", block).rng()
            counts = (blows + rng.random(_YEARS_DRAWN_AT_ONCE)).astype(int)
            struck = rng.integers(trajectories, size=shape)
            spared = self._spared(shape, streams.named("losses", block))
            for year, number in enumerate(counts.tolist()):
                yield struck[:number, year], spared[:number, year]

    def _spared(self, shape: tuple[int, int], streams: Streams) -> Array:
        if self.loss is not None:
            return np.broadcast_to(1 - self.loss, shape)
        b, a = VARIABLE_LOSS_SHAPES[0], VARIABLE_LOSS_SHAPES[1] - self.tilt
        mean = a / (a + b)
        scores = streams.rng().standard_normal(shape, dtype=np.float32)
        shares = beta_at(mean, math.sqrt(mean * (1 - mean) / (a + b + 1)), scores)
        return (1 - LEAST_VARIABLE_LOSS) * shares
