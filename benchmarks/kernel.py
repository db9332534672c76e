"""The kernel against a bare loop that does one job: python -m benchmarks.kernel.

Both project the starter's 9 classes with Beverton-Holt and catastrophes, on one core.
"""

import time
from collections.abc import Callable

import numba
import numpy as np
from numpy import float32 as f32

from rpa_report.engine.analyses.parameters.models import build_models
from rpa_report.engine.analyses.results import Results
from rpa_report.engine.analyses.target.recommended import assumptions_of
from rpa_report.engine.simulation.environment import POOL_SIZE, pool_entries
from rpa_report.engine.simulation.projection import BATCH, Trajectories
from rpa_report.engine.simulation.responses import adults_of
from rpa_report.engine.simulation.streams import Streams
from rpa_report.engine.values import Array
from rpa_report.inputs.species import load_species
from rpa_report.resources import TEMPLATES

_ABREAST, _YEARS, _BATCHES = 256, 100, 50


@numba.njit(error_model="numpy", fastmath=True)
def _bare_loop(
    entries: Array, links: Array, start: Array, adult: Array, boost: f32, b: f32, spared: Array
) -> Array:
    """Drawn entries and catastrophes are read from windows. It records only the lowest point."""
    fewest, total = np.ones(BATCH, f32), np.empty(_ABREAST, f32)
    numbers, following = np.empty((2, len(start), _ABREAST), f32)
    for first in range(0, BATCH, _ABREAST):
        low = fewest[first:]
        for c in range(len(start)):
            numbers[c] = start[c]
        for _ in range(_YEARS):
            at, young = np.random.randint(POOL_SIZE), numbers[0]  # noqa: NPY002
            left = spared[np.random.randint(POOL_SIZE) :]  # noqa: NPY002
            for t in range(_ABREAST):
                young[t] *= boost / (f32(1) + b * young[t])
            following[:] = total[:] = 0
            for e in range(len(links)):
                into, source, entry = following[links[e, 0]], numbers[links[e, 1]], entries[e, at:]
                for t in range(_ABREAST):
                    into[t] += entry[t] * source[t]
            for c in range(len(start)):
                now, then, counted = numbers[c], following[c], adult[c]
                for t in range(_ABREAST):
                    now[t] = then[t] * left[t]
                    total[t] += counted * now[t]
            for t in range(_ABREAST):
                low[t] = min(low[t], total[t])
    return fewest


def _nanoseconds(batch: Callable[[int], Array]) -> tuple[float, float]:
    """For one trajectory-year, at best of five; and the median of the lowest points."""
    times, lows = [], []
    for _ in range(5):
        started = time.perf_counter()
        lows = [batch(number) for number in range(_BATCHES)]
        times.append(time.perf_counter() - started)
    return min(times) * 1e9 / (_BATCHES * BATCH * _YEARS), float(np.median(lows))


def race() -> tuple[float, float]:
    """Nanoseconds for one trajectory-year: the kernel's, with its setting-up, and the loop's."""
    results = Results()
    model = build_models(load_species(TEMPLATES / "new_species").study, 1, results)[""]
    trial = assumptions_of(model, Streams(1), results).trial()
    assert trial and trial.compensation
    projection, rng = trial.projection(), np.random.default_rng(1)
    adult, struck = adults_of(projection.cycle), projection.catastrophes.annual_probability
    blows = np.where(rng.random(2 * POOL_SIZE) < struck, rng.beta(1.5, 0.762, 2 * POOL_SIZE) / 2, 1)
    bare = (
        np.tile(pool_entries(trial.population, 1), 2).astype(f32),
        np.array(projection.cycle.entries),
        projection.start.astype(f32),
        adult.astype(f32),
        f32(trial.compensation.boost),
        f32(trial.compensation.b[0]),
        blows.astype(f32),
    )
    kernel, ours = _nanoseconds(
        lambda n: Trajectories(projection, BATCH, Streams(n)).advance(_YEARS, adult)[0].min(axis=0)
    )
    loop, theirs = _nanoseconds(lambda _: _bare_loop(*bare))
    assert abs(ours / theirs - 1) < 0.05, "the two do not simulate the same population"
    return kernel, loop


if __name__ == "__main__":
    print("Kernel {:.2f} ns, bare loop {:.2f} ns for a trajectory-year".format(*race()))
