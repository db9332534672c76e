"""Several populations as one species: how many remain, and how many viable ones it needs."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from rpa_report.engine.analyses.result_names import HORIZONS, SPECIES
from rpa_report.engine.analyses.results import Results
from rpa_report.engine.cores import in_parallel
from rpa_report.engine.values import Array, Estimate
from rpa_report.engine.viability.present import READINGS, Action, Present, Reading

MOST_POPULATIONS = 20


def analyse_species(presents: Mapping[str, Present], acceptable: float, results: Results) -> None:
    """Trajectories of the same number are one future, in which populations share catastrophes."""
    scope, together = results.within(SPECIES), list(presents.values())
    years = round(float(np.mean([each.horizons[1] for each in together])))
    together = [replace(each, horizons=[10, years, 100]) for each in together]
    scope.put("populations", len(together), "count")
    scope.put("generations3", years, "years")
    sharing = scope.put("shared_catastrophes", together[0].catastrophes.shared, "share")
    scope.choose("reading", _record_remaining(together, scope))
    if sharing < 1:
        _record_remaining(_fully_shared(together), scope.within("fully_shared"))
    targets = {name: results.get(f"{name}.mvp") for name in presents if results.has(f"{name}.mvp")}
    if targets:
        name = max(targets, key=lambda name: targets[name])
        viable = presents[name].steady_at(targets[name], results.get(f"{name}.density.lambda_max"))
        _record_needed(viable, acceptable, scope.within("populations_needed"), scope)
        if sharing < 1:
            shared = scope.within("fully_shared")
            _record_needed(
                _fully_shared([viable])[0], acceptable, shared.within("populations_needed"), shared
            )


def _fully_shared(presents: Sequence[Present]) -> list[Present]:
    return [replace(each, catastrophes=replace(each.catastrophes, shared=1.0)) for each in presents]


def _lost(present: Present, reading: Reading) -> Array:
    return present.lost(Action(), reading if reading in present.readings else READINGS[0])


def _record_remaining(presents: Sequence[Present], scope: Results) -> Reading:
    """Under the reading with the higher chance that all are lost, which it gives."""
    remaining = {
        reading: np.sum([~_lost(each, reading) for each in presents], axis=0)
        for reading in READINGS
    }
    followed = max(READINGS, key=lambda r: [(remaining[r][-1] == 0).sum(), -remaining[r].sum()])
    for reading in READINGS:
        scope.put(f"{reading}.years100.extinct", _share(remaining[reading][-1] == 0), "share")
    for horizon, left in zip(HORIZONS, remaining[followed], strict=True):
        scope.put(f"{horizon}.extinct", _share(left == 0), "share")
        for count in range(1, len(presents) + 1):
            scope.put(f"{horizon}.at_least{count}", _share(left >= count), "share")
    return followed


def _share(happened: Array) -> Estimate:
    return Estimate.share(happened.mean(), len(happened))


def _record_needed(viable: Present, acceptable: float, by_reading: Results, scope: Results) -> None:
    """A viable population is one that rebounds. The number that do not is given beside it."""

    def needed(reading: Reading) -> float:
        all_lost = np.True_
        for count in range(1, MOST_POPULATIONS + 1):
            all_lost = all_lost & _lost(replace(viable, name=f"viable {count}"), reading)[-1]
            if all_lost.mean() <= acceptable:
                return count
        return math.nan

    for reading, count in zip(READINGS, in_parallel(needed, READINGS), strict=True):
        by_reading.put(reading, count, "count")
    scope.put("populations_needed", by_reading.get("with_rebound"), "count")
