"""Extinction risk against starting size, and the rules that read an MVP from it."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from rpa_report.engine.values import Array, Estimate

# The slope rule's bounds: COSEWIC's criterion E for Threatened, and the strictest risk in use.
HIGHEST_RISK, LOWEST_RISK = 0.1, 0.001
# Above even odds the curve flattens towards certainty, which no power curve can follow.
HIGHEST_FITTED_RISK = 0.5
_FIT_POINTS = 25
LOGISTIC_SIZES = 20
_RESAMPLED_RUNS = 1500

PowerCurve = tuple[Any, Any]  # a and b in risk = a × adults^(−b)


def size_at_risk(sizes: Array, risks: Array, risk: float) -> float:
    """Where a falling curve crosses `risk`, by log-log interpolation; NaN if it never does."""
    unsafe = np.flatnonzero(risks > risk)
    if not len(unsafe):
        return float(sizes[0])
    last = unsafe[-1]
    if last == len(sizes) - 1:
        return math.nan
    if risks[last + 1] == 0:
        return float(sizes[last + 1])
    share = math.log(risks[last] / risk) / math.log(risks[last] / risks[last + 1])
    return float(sizes[last] * (sizes[last + 1] / sizes[last]) ** share)


def fit_power_curve(sizes: Array, risks: Array) -> PowerCurve:
    """Least squares on the logarithms; NaN unless the risk takes three values and falls.

    Like the rules that read it, it takes one curve, or a row for each of several.
    """
    seen, ordered = risks > 0, np.sort(risks)
    values = (np.diff(ordered, prepend=0) > 0).sum(axis=-1)
    with np.errstate(all="ignore"):
        logs, weights = np.log(np.where(seen, risks, 1)), seen / seen.sum(axis=-1, keepdims=True)
        centre = weights @ np.log(sizes)
        centred = np.log(sizes) - centre[..., None]
        slope = (weights * centred * logs).sum(axis=-1) / (weights * centred**2).sum(axis=-1)
        intercept = (weights * logs).sum(axis=-1) - slope * centre
        fits = (values >= 3) & (slope < -0.01) & (intercept < 300)
        return np.where(fits, np.exp(intercept), np.nan)[()], np.where(fits, -slope, np.nan)[()]


def size_at_fitted_risk(curve: PowerCurve, risk: float) -> Any:
    a, b = curve
    log_size = np.log(np.where(a > 0, a, np.nan) / risk) / b
    return np.exp(np.where(log_size < 200, log_size, np.nan))[()]


def size_at_logistic_risk(sizes: Array, risks: Array, risk: float) -> float:
    """Where a logistic regression of extinction on log size crosses `risk`; NaN unless it falls."""
    risks, logs = np.clip(risks, 0, 1), np.log(sizes)
    if np.count_nonzero((risks > 0) & (risks < 1)) < 3:
        return math.nan
    design, line = np.column_stack([np.ones(len(logs)), logs - logs.mean()]), np.zeros(2)
    for _ in range(50):  # Newton's method on the binomial likelihood
        fitted = (1 + np.tanh(design @ line / 2)) / 2
        information = design.T * (fitted * (1 - fitted) + 1e-12) @ design
        line += (step := np.linalg.solve(information, design.T @ (risks - fitted)))
        if np.abs(step).max() < 1e-9:
            break
    log_size = logs.mean() + (math.log(risk / (1 - risk)) - line[0]) / min(line[1], -1e-9)
    return math.exp(log_size) if line[1] < -0.01 and log_size < 200 else math.nan


def size_by_slope_rule(curve: PowerCurve) -> float:
    """Where one more adult lowers risk by its average between the two bounding risks."""
    a, b = curve
    span = size_at_fitted_risk(curve, LOWEST_RISK) - size_at_fitted_risk(curve, HIGHEST_RISK)
    return a ** (1 / (b + 1)) * (b * span / (HIGHEST_RISK - LOWEST_RISK)) ** (1 / (b + 1))


@dataclass(frozen=True, eq=False)
class RiskCurve:
    """The share of each run's trajectories (row) lost from each starting size (column)."""

    sizes: Array
    by_run: Array
    common_sizes: bool = False  # fit every curve at the sizes chosen for all runs together
    trajectories: int = 0
    steered: bool = False  # its runs are weighted, so their spread is not that of plain ones
    logistic_sizes: tuple[float, float] | None = None

    @cached_property
    def risks(self) -> Array:
        return self.by_run.mean(axis=0)

    @cached_property
    def fit_columns(self) -> np.ndarray:
        return self._columns_for(self.risks)

    def _columns_for(self, risks: Array) -> np.ndarray:
        """Sizes spread evenly, on a log scale, from even odds down to the lowest risk."""
        if len(self.sizes) <= _FIT_POINTS:
            return np.arange(len(self.sizes))
        inside = np.flatnonzero((risks <= HIGHEST_FITTED_RISK) & (risks >= LOWEST_RISK - 1e-12))
        if not len(inside):
            return inside
        return np.unique(np.linspace(inside[0], inside[-1], _FIT_POINTS).round().astype(int))

    @cached_property
    def _without_each_run(self) -> list[Array]:
        others = self.by_run.sum(axis=0) - self.by_run
        return list(np.divide(others, len(others) - 1, out=others))

    @cached_property
    def _fits(self) -> dict[int, tuple[Array, PowerCurve]]:
        """By the identity of the risks, which are kept so that it stays theirs."""
        return {}

    @cached_property
    def _log_sizes(self) -> Array:
        return np.log(self.sizes)

    def power_curve(self, risks: Array) -> PowerCurve:
        # The range is part of the estimate: with it held fixed, the jackknife overstates by half.
        if id(risks) not in self._fits:
            columns = self.fit_columns if self.common_sizes else self._columns_for(risks)
            self._fits[id(risks)] = risks, fit_power_curve(self.sizes[columns], risks[..., columns])
        return self._fits[id(risks)][1]

    def risk_at(self, adults: float, risks: Array) -> float:
        """Interpolated as `size_at_risk` is, so that the risk at its size is the one asked for."""
        above = int(np.searchsorted(self.sizes, adults))
        near = slice(max(above - 1, 0), above + 1)
        if risks[near].min() == 0:
            return float(np.interp(math.log(adults), self._log_sizes[near], risks[near]))
        return math.exp(np.interp(math.log(adults), self._log_sizes[near], np.log(risks[near])))

    def joined(self, other: "RiskCurve") -> "RiskCurve":
        by_run, trajectories = [self.by_run, other.by_run], self.trajectories + other.trajectories
        return replace(self, by_run=np.vstack(by_run), trajectories=trajectories)

    def rule(self, name: str, risk: float, main_risk: float = 0) -> Callable[[Array], float]:
        """The named rule, as a function from risks at these sizes to an MVP.

        A logistic regression is fitted over the sizes that suit `main_risk`, if there is one.
        """
        if name == "fixed_risk":
            return lambda risks: size_at_risk(self.sizes, risks, risk)
        if name == "logistic":
            return lambda risks: size_at_logistic_risk(
                *self._for_logistic(risks, main_risk or risk), risk
            )
        if name == "fitted_risk":
            return lambda risks: size_at_fitted_risk(self.power_curve(risks), risk)
        return lambda risks: size_by_slope_rule(self.power_curve(risks))

    def _for_logistic(self, risks: Array, risk: float) -> tuple[Array, Array]:
        if len(self.sizes) == LOGISTIC_SIZES:
            return self.sizes, risks
        ends = self.logistic_sizes or [
            size_at_risk(self.sizes, risks, each) for each in (HIGHEST_FITTED_RISK, risk / 10)
        ]
        sizes = np.geomspace(ends[0], np.nan_to_num(ends[1], nan=self.sizes[-1]), LOGISTIC_SIZES)
        return sizes, np.array([self.risk_at(size, risks) for size in sizes])

    def brackets(self, risk: float) -> bool:
        return bool(self.risks[0] > risk >= self.risks[-1])

    def expected_extremes(
        self, rule: str, risk: float, runs: int, replicates: int
    ) -> list[tuple[float, float]]:
        """The mean and SD of the lowest and of the highest of `runs` runs of `replicates`.

        Independent runs are drawn from this curve, which is far cheaper than simulating them.
        """
        risks = np.minimum.accumulate(np.clip(self.risks, 0, 1))
        kept = self.fit_columns
        if one_by_one := rule in ("fixed_risk", "logistic"):
            kept = np.union1d(np.flatnonzero((risks < 0.7) & (risks > 0))[::8], kept)
        shares = -np.diff(risks[kept], prepend=1, append=0)
        counts = np.random.default_rng(0).multinomial(replicates, shares, _RESAMPLED_RUNS)
        lost = counts[:, :0:-1].cumsum(axis=1)[:, ::-1] / replicates
        statistic = replace(self, sizes=self.sizes[kept], by_run=lost, common_sizes=True).rule(
            rule, risk
        )
        values = np.sort([statistic(run) for run in lost] if one_by_one else statistic(lost))
        values = values[~np.isnan(values)]
        if not len(values):
            return [(math.nan, math.nan)] * 2
        chance_of_highest = np.diff(np.linspace(0, 1, len(values) + 1) ** runs)
        moments = []
        for chance in (chance_of_highest[::-1], chance_of_highest):
            mean = float(chance @ values)
            moments.append((mean, math.sqrt(chance @ (values - mean) ** 2)))
        return moments

    def estimate(self, statistic: Callable[[Array], float]) -> Estimate:
        """A statistic of all runs together, with its jackknife standard error over runs."""
        spread = float(np.std([statistic(risks) for risks in self._without_each_run]))
        return Estimate(statistic(self.risks), spread * math.sqrt(len(self.by_run) - 1))

    def extremes(self, statistic: Callable[[Array], float]) -> tuple[Estimate, Estimate]:
        """The lowest and highest run, each with the standard error of a normal extreme."""
        values = np.array([statistic(risks) for risks in self.by_run])
        spread = float(np.std(values / values.mean(), ddof=1)) * _sd_of_maximum(len(values))
        lowest, highest = values.min(), values.max()
        return Estimate(lowest, lowest * spread), Estimate(highest, highest * spread)


def _sd_of_maximum(count: int) -> float:
    """Standard deviation of the largest of `count` standard normal draws."""
    scores = np.linspace(-6, 6, 1201)
    density = np.exp(-(scores**2) / 2)
    weights = density * np.cumsum(density / density.sum()) ** (count - 1)
    mean = np.average(scores, weights=weights)
    return math.sqrt(np.average((scores - mean) ** 2, weights=weights))
