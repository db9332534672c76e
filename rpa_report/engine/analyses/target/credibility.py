"""Whether a simulated target can be defended, and how far its assumptions could move it."""

import math
from dataclasses import replace

from rpa_report.engine.analyses.habitat.area import record_capacity
from rpa_report.engine.analyses.recovery.outlook import known_capacity
from rpa_report.engine.analyses.results import Results
from rpa_report.engine.analyses.target.alternatives import ASIDE_PRECISION
from rpa_report.engine.cores import in_parallel
from rpa_report.engine.values import Estimate
from rpa_report.engine.viability.trial import Trial, simulated_mvp

PLAUSIBLE_SHARE = 1 / 3  # of λmax's distance from 1, and of the rate of catastrophes
# Below this multiple of what catastrophes take, the target hangs on the second decimal of λmax.
_LEAST_MARGIN = 1.5
# The largest published targets are under 100,000 adults. One that is larger than the habitat holds
# is not believed past the first of these if it is 100 times too large, or past the second at all.
_LARGE, _HUGE, _TIMES_CAPACITY = 1e5, 1e6, 100


def withheld(trial: Trial, results: Results) -> bool:
    """Takes back a target that cannot be defended, and says why. It stays as `mvp.simulated`.

    With separate analyses it is only marked, so that a stored file keeps its numbers.
    """
    model, target, reason = trial.assumptions.model, results.estimate("mvp"), ""
    if model.spec.one_model or target.value > _LARGE:
        record_capacity(model, results)
    capacity = known_capacity(model, results)
    if trial.compensation:
        fastest = math.log(trial.compensation.maximum_growth)
        taken = fastest - math.log(trial.catastrophes().net_growth(math.exp(fastest)))
        results.put("mvp.catastrophe_drain", -math.expm1(-taken), "share")
        reason = "slow_rebound" if fastest < _LEAST_MARGIN * taken else ""
    limit = _LARGE if target.value > _TIMES_CAPACITY * capacity else _HUGE
    if not reason and target.value > limit and not target.value <= capacity:
        reason = "beyond_habitat"
    if reason:
        results.choose("mvp.withheld", reason)
        results.notify(f"target_withheld_{reason}")
    if not (reason and model.spec.one_model):
        return False
    results.put("mvp.simulated", target, "count")
    results.put("mvp", math.nan, "count")
    results.errors.pop(f"{results.prefix}mvp", None)
    return True


def analyse_assumptions(trial: Trial, results: Results) -> None:
    """The target with λmax and the rate of catastrophes both kinder, and both harsher."""
    base = trial.assumptions.changed(rule="fixed_risk", sizes=None, recommend="all_runs")
    strikes, fastest = base.settings.catastrophe, results.get("density.lambda_max")
    period = "per_generation" if strikes.per_year is None else "per_year"

    def target(sign: int) -> tuple[float, float, Estimate]:
        growth = 1 + (1 - sign * PLAUSIBLE_SHARE) * (fastest - 1)
        rate = min(strikes.probability * (1 + sign * PLAUSIBLE_SHARE), 1)
        other = base.changed(catastrophe=strikes.model_copy(update={period: rate}))
        other = replace(other, maximum_growth=growth).within(ASIDE_PRECISION)
        return growth, rate, simulated_mvp(other.trial(rough=True))

    for end, (growth, rate, size) in zip(
        ("low", "high"), in_parallel(target, (-1, 1)), strict=True
    ):
        results.put(f"mvp.assumptions.{end}", size, "count")
        results.put(f"mvp.assumptions.{end}.lambda_max", growth, "growth")
        results.put(f"mvp.assumptions.{end}.catastrophes", rate, "share")
