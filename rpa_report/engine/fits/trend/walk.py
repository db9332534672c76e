"""A random walk with a trend, seen with error (Humbert et al. 2009).

Log size changes by μ a year, with a variance q, and a log count has a further variance r. With
q at 0 this is a regression on the year, and with r at 0 the diffusion of Dennis et al. (1991).
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from rpa_report.engine.roots import find_roots
from rpa_report.engine.values import Array

_SHARES = 24
_FIT_NODES = 200
_LEAST_VARIANCE = 1e-10
_NEARLY_ALL = 1 - 1e-9  # two surveys of one year need some r
_REACH = (-10, 12)  # of ln (q + r), about the variance around a straight line


@dataclass(frozen=True, eq=False)
class Observed:
    """`logs` = `loadings` @ (the log size in each year) + an offset for each later survey + error.

    The error has the covariance r × `noise`, and the `known` variances besides.
    """

    logs: Array
    loadings: Array
    offsets: Array
    noise: Array
    known: Array


@dataclass(frozen=True, eq=False)
class Mixture:
    """Normal distributions, on the first axis, with `weights` that sum to 1."""

    weights: Array
    means: Array
    sds: Array

    def below(self, value: Array | float) -> Array:
        from scipy.special import ndtr

        return self.weights @ ndtr((value - self.means) / np.maximum(self.sds, 1e-9))

    def quantile(self, share: float) -> Array:
        centre = np.atleast_1d(self.weights @ self.means)
        return find_roots(lambda x: np.atleast_1d(self.below(x)) - share, centre - 99, centre + 99)


def trend_terms(span: int, steps: Sequence[int], period: float) -> Array:
    """By year: each step, and last the trend.

    The steps in the last `period` years are spread over them, so that the trend's coefficient is
    the mean change in those years, steps and all.
    """
    years = np.arange(span)
    shares = (1 / period if step > span - 1 - period else 0 for step in steps)
    own = ((years >= step) - share * years for step, share in zip(steps, shares, strict=True))
    return np.column_stack([*own, years - years.mean()])


class Estimates(NamedTuple):
    slope: float
    se: float
    process_variance: float
    observation_variance: float


class _Nodes(NamedTuple):
    """Each is (share, total): a share q / (q + r), and a total q + r."""

    log_likelihood: Array
    slope: Array
    slope_variance: Array


@dataclass(frozen=True, eq=False)
class Walk:
    """The population also takes a step of its own in each of the years `steps`, counted from 0.

    `period` is as in `trend_terms`. `share` fixes q / (q + r). The likelihood is the
    restricted one, REML, unless that is turned off for comparison with software that has none.
    """

    observed: Observed
    steps: tuple[int, ...] = ()
    period: float = 0.0
    share: float | None = None
    restricted: bool = True

    @cached_property
    def _years(self) -> Array:
        return np.arange(1.0, self.observed.loadings.shape[1] + 1)

    @cached_property
    def _terms(self) -> Array:
        terms = trend_terms(len(self._years), self.steps, self.period)
        return np.column_stack([np.ones_like(self._years), terms])

    @cached_property
    def _design(self) -> Array:
        return np.hstack([self.observed.offsets, self.observed.loadings @ self._terms])

    @property
    def freedom(self) -> int:
        """The degrees of freedom; 0 if the terms cannot be told apart."""
        count, terms = self._design.shape
        return count - terms if count and np.linalg.matrix_rank(self._design) == terms else 0

    @cached_property
    def _wandering(self) -> Array:
        """The covariance of each year's log size with each observation, for a q of 1."""
        return np.minimum.outer(self._years, self._years) @ self.observed.loadings.T

    @cached_property
    def _line(self) -> tuple[float, Array]:
        """The slope by least squares, and the residuals, on which the rest is more exact."""
        terms = np.linalg.lstsq(self._design, self.observed.logs)[0]
        return terms[-1], self.observed.logs - self._design @ terms

    @cached_property
    def _typical_known(self) -> float:
        known = self.observed.known
        return float(1 / np.mean(1 / known[known > 0])) if known.any() else 0.0

    def _at(self, shares: Array, totals: Array) -> _Nodes:
        observed, (slope, residuals) = self.observed, self._line
        share = shares[:, None, None]
        root = np.linalg.cholesky(
            share * (observed.loadings @ self._wandering) + (1 - share) * observed.noise
        )
        # On these axes the observations are independent, whatever the total.
        whitening = np.linalg.inv(root)
        known, axes = np.linalg.eigh((whitening * observed.known) @ whitening.mT)
        columns = axes.mT @ whitening @ np.column_stack([self._design, residuals])
        weights = 1 / (totals[:, None] + np.maximum(known, 0)[:, None, :])
        size = columns.shape[-1]
        products = (columns[..., None] * columns[..., None, :]).reshape(len(shares), -1, size**2)
        sums = (weights @ products).reshape(len(shares), -1, size, size)
        sums[..., -1, -1] += 1  # or a perfect line would have no factor
        factor = np.linalg.cholesky(sums)
        diagonal = np.diagonal(factor, axis1=-2, axis2=-1)
        likelihood = np.log(weights).sum(axis=-1) / 2 - diagonal[..., -1] ** 2 / 2
        likelihood -= np.log(np.diagonal(root, axis1=1, axis2=2)).sum(axis=1, keepdims=True)
        likelihood -= self.restricted * np.log(diagonal[..., :-1]).sum(axis=-1)
        precision = diagonal[..., -2]
        return _Nodes(likelihood, slope + factor[..., -1, -2] / precision, precision**-2.0)

    @cached_property
    def _grid(self) -> tuple[Array, Array, _Nodes, Array]:
        """Shares, totals, their fits, and their weights in the posterior.

        The priors are flat on the share, and on ln(q + r + a typical known variance).
        """
        angles = (np.arange(_SHARES) + 0.5) / _SHARES * math.pi / 2
        shares, prior = np.sin(angles) ** 2, np.sin(2 * angles)
        if self.share is not None:
            shares, prior = np.array([self.share]), np.ones(1)
        known, scatter = self._typical_known, max(np.mean(self._line[1] ** 2), _LEAST_VARIANCE)
        low = math.log(max(scatter * math.exp(_REACH[0]), known))
        high = math.log(scatter + known) + _REACH[1]
        step = min(0.25, 1 / math.sqrt(len(self.observed.logs)))
        totals = np.exp(np.arange(low + step / 2, high, step)) - known
        nodes = self._at(shares, totals)
        weights = np.exp(nodes.log_likelihood - nodes.log_likelihood.max()) * prior[:, None]
        return shares, totals, nodes, weights / weights.sum()

    @cached_property
    def estimates(self) -> Estimates:
        """At the highest likelihood."""
        from scipy.optimize import minimize

        shares, totals, nodes, _ = self._grid
        known, best = self._typical_known, nodes.log_likelihood.argmax()

        def at(point: Array) -> _Nodes:
            return self._at(point[:1], np.maximum(np.exp(point[1:]) - known, 0))

        ends = (0, _NEARLY_ALL) if self.share is None else (self.share, self.share)
        point = minimize(
            lambda point: -at(point).log_likelihood.item(),
            [shares[best // len(totals)], math.log(totals[best % len(totals)] + known)],
            method="L-BFGS-B",
            bounds=[ends, np.log([known or totals[0], totals[-1] + known])],
            options={"ftol": 1e-13, "eps": 1e-7},
        ).x
        share, total, found = round(point[0], 8), max(math.exp(point[1]) - known, 0), at(point)
        se = math.sqrt(found.slope_variance.item())
        return Estimates(found.slope.item(), se, share * total, (1 - share) * total)

    def around(self, slope: float) -> Mixture:
        """What the true trend may be, over all q and r, as seen from an estimate of it.

        Too low a q gives too narrow an interval, so here the prior on the share is Beta(2, ½).
        """
        shares, _, nodes, weights = self._grid
        if self.share is None:
            weights = weights * (shares / np.sqrt(1 - shares))[:, None]
        errors = np.sqrt(nodes.slope_variance + (nodes.slope - slope) ** 2).ravel()
        return Mixture(weights.ravel() / weights.sum(), np.full(weights.size, slope), errors)

    def process_variances(self, shares: list[float]) -> Array:
        """The quantiles of q."""
        own, totals, _, weights = self._grid
        order = np.argsort(variances := np.outer(own, totals).ravel())
        passed = np.cumsum(weights.ravel()[order]) - weights.ravel()[order] / 2
        return np.interp(shares, passed, variances[order])

    @cached_property
    def log_sizes(self) -> Mixture:
        """In each year, as the first survey would count it with no error."""
        shares, totals, _, weights = self._grid
        picks = np.searchsorted(weights.cumsum(), (np.arange(_FIT_NODES) + 0.5) / _FIT_NODES)
        nodes, counts = np.unique(picks, return_counts=True)
        found = (self._smoothed(shares[n // len(totals)], totals[n % len(totals)]) for n in nodes)
        means, variances = map(np.array, zip(*found, strict=True))
        return Mixture(counts / _FIT_NODES, means, np.sqrt(np.maximum(variances, 0)))

    def _smoothed(self, share: float, total: float) -> tuple[Array, Array]:
        observed, design = self.observed, self._design
        shared = share * total * self._wandering
        covariance = observed.loadings @ shared + (1 - share) * total * observed.noise
        precision = np.linalg.inv(covariance + np.diag(observed.known))
        of_terms = np.linalg.inv(design.T @ precision @ design)
        terms = of_terms @ design.T @ precision @ observed.logs
        gain = shared @ precision
        left = np.pad(self._terms, ((0, 0), (observed.offsets.shape[1], 0))) - gain @ design
        variances = share * total * self._years - np.vecdot(gain, shared)
        return gain @ observed.logs + left @ terms, variances + np.vecdot(left @ of_terms, left)
