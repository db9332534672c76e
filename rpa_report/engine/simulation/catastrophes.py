"""Sudden die-offs that strike every stage alike."""

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from rpa_report.engine.model.matrix.vital_rate import beta_quantiles
from rpa_report.engine.simulation.kernel.chance import ABREAST
from rpa_report.engine.simulation.kernel.setting import Strikes
from rpa_report.engine.simulation.streams import Streams
from rpa_report.engine.values import Array
from rpa_report.schema.viability import Catastrophe

_QUANTILES = 1024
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
    shared: float = 1.0  # with other populations on the same streams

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

    def strikes(self, streams: Streams, population: str) -> Strikes:
        untouched = max((1 - self.annual_probability) / self._tilted_total, 1e-9)
        blows = math.log(untouched) / math.log1p(-1 / ABREAST)
        spared = _variable_quantiles(self.tilt) if self.loss is None else np.full(3, 1 - self.loss)
        keys = streams.named("catastrophes").key(), streams.named("own", population).key()
        parts = blows * self.shared, blows * (1 - self.shared)
        return Strikes(keys, parts, spared, self.replaces_year)

    def likelihood(self, spared: Array, years: int) -> Array:
        """How much more likely those years, which together spared so much, are than as drawn."""
        return self._tilted_total**years * spared**self.tilt


@lru_cache(maxsize=16)
def _variable_quantiles(tilt: float) -> Array:
    """Evenly spaced in the fourth root of the rank, since the deepest blows set the target."""
    b, a = VARIABLE_LOSS_SHAPES[0], VARIABLE_LOSS_SHAPES[1] - tilt
    mean = a / (a + b)
    ranks = np.minimum(np.arange(_QUANTILES + 2) / _QUANTILES, 1) ** 4
    shares = beta_quantiles(mean, math.sqrt(mean * (1 - mean) / (a + b + 1)), ranks)
    return np.maximum((1 - LEAST_VARIABLE_LOSS) * shares, 1e-12)
