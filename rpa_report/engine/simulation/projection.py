"""A setting of the kernel, and trajectories that follow it.

Without demographic stochasticity or an Allee effect, a projection is proportional to its starting
size, even under a carrying capacity or a habitat limit that is set in proportion to it. One set of
trajectories from one adult therefore answers every starting size, threshold and target.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from itertools import accumulate, pairwise
from typing import TypeVar

import numpy as np

from rpa_report.engine.cores import in_parallel
from rpa_report.engine.model.matrix.life_cycle import LifeCycle
from rpa_report.engine.model.matrix.vital_rate import normal_quantiles
from rpa_report.engine.simulation.catastrophes import Catastrophes
from rpa_report.engine.simulation.environment import POOL_SIZE, Environment, wrapped
from rpa_report.engine.simulation.kernel.chance import ABREAST, SPARE_NUMBERS
from rpa_report.engine.simulation.kernel.setting import Density, Setting, Transfers
from rpa_report.engine.simulation.kernel.year import Block, advance
from rpa_report.engine.simulation.responses import Response, count_of
from rpa_report.engine.simulation.streams import Streams
from rpa_report.engine.values import Array

Outcome = TypeVar("Outcome")

BATCH = POOL_SIZE // 4
_MOST_FEMALES = 1e15  # in a class


@dataclass(frozen=True)
class Transfer:
    """Individuals added to each class (or, if `taken`, to be shared among them) in some years."""

    classes: Sequence[int]
    numbers: Array
    years: range
    taken: bool = False


@dataclass(frozen=True, eq=False)
class Projection:
    """`start` has the number in each class, and `multiples` multiply each entry of the matrix.
    Like the responses, either may have a column for each of several sets of inputs, which the
    trajectories take in turn. The numbers of `whole` females are drawn. Populations of another
    `name` have other good and bad years."""

    environment: Environment
    start: Array
    catastrophes: Catastrophes = field(default_factory=Catastrophes)
    responses: Sequence[Response] = ()
    transfers: Sequence[Transfer] = ()
    multiples: Array | None = None
    whole: bool = False
    name: str = ""

    @property
    def cycle(self) -> LifeCycle:
        return self.environment.cycle

    def in_whole_females(self, females: float) -> "Projection":
        """From a projection in which one adult stands for so many."""
        responses = [replace(r, measure=r.measure / females) for r in self.responses]
        start = np.minimum(self.start * females, _MOST_FEMALES)
        transfers = [replace(t, numbers=t.numbers * females) for t in self.transfers]
        return replace(self, start=start, responses=responses, transfers=transfers, whole=True)

    def in_batches(
        self,
        read: Callable[["Trajectories"], Outcome],
        count: int,
        streams: Streams,
        most: int = BATCH,
    ) -> Iterator[Outcome]:
        """What is `read` from near-equal batches, so that memory does not grow with `count`."""
        # An odd number of blocks, since rows a power of two apart compete for the same cache.
        blocks = -(-count // (ABREAST * -(-count // most))) | 1
        edges = [*range(0, count, blocks * ABREAST), count]
        return in_parallel(
            lambda ends: read(Trajectories(self, ends[1] - ends[0], streams.named(ends[0]))),
            pairwise(edges),
        )


class Trajectories:
    """The kernel fills whole blocks, so `state` and its records have some columns past `count`."""

    def __init__(self, projection: Projection, count: int, streams: Streams) -> None:
        environment, classes = projection.environment, projection.cycle.size
        self.count, self.year, self._streams = count, 0, streams
        self._width, self.precision = -(-count // ABREAST) * ABREAST, environment.rates.pool.dtype
        self.state = self._each(projection.start.reshape(classes, -1), classes)
        self.scores = self._each(0.0, len(environment.rates.at_score))
        self.spared = np.ones(self._width)
        self._prepared: dict[Projection, tuple[Setting, Block]] = {}
        self.follow(projection)

    def follow(self, projection: Projection) -> None:
        """From now on. It has the same classes, and its start is not used."""
        if projection not in self._prepared:
            self._prepared[projection] = self._prepare(projection)
        self._setting, self._block = self._prepared[projection]

    def _prepare(self, projection: Projection) -> tuple[Setting, Block]:
        environment = projection.environment.in_precision(self.precision)
        cycle, flows, precision = environment.cycle, environment.flows, self.precision
        if projection.multiples is not None:
            by_flow = projection.multiples[environment.order]
            multiples = self._each(by_flow, len(by_flow))
            flows = flows._replace(multiple=multiples)
        # Far past any target or threshold, and clear of overflow and of slow subnormal numbers.
        most = float(np.finfo(precision).max) ** 0.57
        setting = Setting(
            environment.rates,
            flows,
            self._density(cycle, projection.responses),
            self._transfers(cycle, projection.transfers),
            projection.catastrophes.strikes(self._streams, projection.name),
            float(cycle.step_years),
            (self._streams.named(projection.name) if projection.name else self._streams).key(),
            _normal_scores() if projection.whole else np.zeros(0, np.float32),
            np.array((0, _MOST_FEMALES) if projection.whole else (1 / most, most), precision),
        )
        rows = (*[cycle.size] * 3, environment.rows, len(projection.responses), 4)
        room, ends = _aligned(sum(rows), precision), pairwise(accumulate(rows, initial=0))
        return setting, Block(*(room[start:end] for start, end in ends))

    def advance(self, years: int, *tallies: Array) -> Array:
        """Gives (tally, year, trajectory): the classes after each year, weighted by each tally."""
        weights = np.array(tallies, self.precision).reshape(len(tallies), len(self.state))
        record = np.empty((len(tallies), years, self._width), self.precision)
        moving = (self.state, self.scores, self.spared)
        advance(*moving, self._setting, self._block, self.year, weights, record)
        self.year += years
        return record

    def _each(self, values: Array | float, rows: int) -> Array:
        """With its columns repeated until each trajectory has one."""
        columns, each = np.atleast_2d(values), np.empty((rows, self._width), self.precision)
        if columns.shape[1] > 1:
            columns = np.tile(columns, -(-self._width // columns.shape[1]))[:, : self._width]
        each[:] = columns
        return each

    def _density(self, cycle: LifeCycle, responses: Sequence[Response]) -> Density:
        shapes = [self._each(v, 1) for r in responses for v in (r.steepness, r.onset, r.boost)]
        return Density(
            np.array([r.curve for r in responses], int),
            np.array([r.with_last for r in responses], bool),
            np.array([r.measure for r in responses], self.precision).reshape(-1, cycle.size),
            np.array([count_of(cycle, r.acts_on) for r in responses], bool).reshape(-1, cycle.size),
            np.array([r.survivor for r in responses], int),
            np.array([r.log_survival for r in responses], float),
            np.array(shapes, self.precision).reshape(-1, 3, self._width),
        )

    def _transfers(self, cycle: LifeCycle, transfers: Sequence[Transfer]) -> Transfers:
        last = max((transfer.years.stop - 1 for transfer in transfers), default=0)
        moved = np.zeros((2, last, cycle.size), self.precision)
        for each in transfers:
            years = slice(each.years.start - 1, each.years.stop - 1)
            moved[int(each.taken)][years, list(each.classes)] += each.numbers
        return Transfers(*moved)


def _aligned(rows: int, precision: np.dtype) -> Array:
    """Rows that each start a line of the cache, and are not a power of two apart."""
    size = rows * (ABREAST + 16)
    room = np.zeros(size + 16, precision)
    start = -room.ctypes.data % 64 // room.itemsize
    return room[start : start + size].reshape(rows, -1)


@cache
def _normal_scores() -> Array:
    order = np.random.default_rng(0).permutation(SPARE_NUMBERS)
    return wrapped(normal_quantiles((order + 0.5) / SPARE_NUMBERS), np.float32)
