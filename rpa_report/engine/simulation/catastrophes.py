"""Sudden die-offs that strike every stage alike."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count

import numpy as np

from rpa_report.engine.simulation.streams import Streams

_YEARS_DRAWN_AT_ONCE = 50


@dataclass(frozen=True)
class Catastrophes:
    annual_probability: float = 0.0
    loss: float = 0.5

    @classmethod
    def per_generation(cls, probability: float, years: float, loss: float) -> "Catastrophes":
        return cls(min(probability / years, 1.0), loss)

    @property
    def growth_factor(self) -> float:
        """What they multiply the long-run growth rate by."""
        return (1 - self.loss) ** self.annual_probability

    def strikes(self, trajectories: int, streams: Streams) -> Iterator[np.ndarray]:
        """The trajectories that suffer one, year after year; an index may be repeated.

        Blows fall at random, as many as leave the right share untouched. That takes far fewer
        random numbers than asking each trajectory, and a higher rate only adds to a lower one's.
        """
        spared = max(1 - self.annual_probability, 1e-9)
        blows = math.log(spared) / math.log1p(-1 / max(trajectories, 2))
        for block in count():
            rng = streams.named("catastrophes", block).rng()
            counts = (blows + rng.random(_YEARS_DRAWN_AT_ONCE)).astype(int)
            struck = rng.integers(trajectories, size=(int(blows) + 1, _YEARS_DRAWN_AT_ONCE))
            for year, number in enumerate(counts.tolist()):
                yield struck[:number, year]
