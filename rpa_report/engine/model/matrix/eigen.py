"""Growth rate, stable distribution and reproductive value, for many matrices at once."""

import math
from collections.abc import Sequence
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from rpa_report.engine.model.matrix.life_cycle import LifeCycle
from rpa_report.engine.roots import solve_factor
from rpa_report.engine.values import Array

_LAPACK_ELEMENTS = 4_000_000
DRAWS_IN_CACHE = 4096


class Eigen(NamedTuple):
    """Annual λ for each draw; vectors as (class, draw), unscaled, zero off the breeding loop."""

    growth: Array
    right: Array
    left: Array


def dominant(cycle: LifeCycle, entry_values: Array, guess: float = 1.0) -> Eigen:
    """The dominant eigenvalue and eigenvectors of the breeding stages."""
    return _dominant(cycle, entry_values, guess, 1e-9)


def growth_rates(cycle: LifeCycle, entry_values: Array, guess: float) -> Array:
    """λ alone. Newton's last step squares the error, so a loose tolerance leaves about 1e-8."""
    return _dominant(cycle, entry_values, guess, 1e-4).growth


def growth_ratio(cycle: LifeCycle, entry_values: Array, growth: Array | float) -> Array:
    """Above 1 for a matrix that grows faster than `growth`, and below for one that is slower.
    It is quicker to find than λ."""
    if not cycle.is_one_way:
        return dominant(cycle, entry_values).growth / growth
    growth = growth**cycle.step_years
    if not isinstance(growth, np.ndarray) and entry_values.shape[1] == 1:
        flows = _OneWay(cycle, entry_values[:, 0].tolist())
        gap = growth - (pole := max(flows.stasis.values(), default=0.0))
        return np.array([min(flows.right(pole, gap)[1] / growth, 1e300) if gap > 0 else 1e300])
    flows = _OneWay(cycle, entry_values)
    pole = np.max([np.zeros(entry_values.shape[1]), *flows.stasis.values()], axis=0)
    with np.errstate(all="ignore"):
        return np.where(growth > pole, flows.right(pole, growth - pole)[1] / growth, 1e300)


def _dominant(cycle: LifeCycle, entry_values: Array, guess: float, tolerance: float) -> Eigen:
    draws, guess = entry_values.shape[1], guess**cycle.step_years
    if not cycle.is_one_way:
        step, solve = max(1, _LAPACK_ELEMENTS // cycle.size**2), partial(_by_lapack, cycle)
    elif draws == 1 and (found := _OneWay(cycle, entry_values[:, 0].tolist()).of_one(guess)):
        return found._replace(growth=found.growth ** (1 / cycle.step_years))
    else:
        step = DRAWS_IN_CACHE * 8 // entry_values.itemsize
        solve = partial(_by_newton, cycle, guess=guess, tolerance=tolerance)
    parts = [solve(entry_values[:, at : at + step]) for at in range(0, draws, step)]
    growth, right, left = (np.concatenate(part, axis=-1) for part in zip(*parts, strict=True))
    return Eigen(growth ** (1 / cycle.step_years), right, left)


def _by_lapack(cycle: LifeCycle, entry_values: Array) -> Eigen:
    loop = cycle.breeding_stages
    matrices = cycle.matrices(entry_values)[:, loop][:, :, loop]
    draws = np.arange(len(matrices))
    vectors = np.zeros((2, cycle.size, len(matrices)))
    for side, oriented in enumerate((matrices, matrices.transpose(0, 2, 1))):
        roots, basis = np.linalg.eig(oriented)
        # A periodic cycle has several roots of one modulus; the real, positive one is λ.
        largest = roots.real.argmax(axis=1)
        vectors[side, loop] = np.abs(basis[draws, :, largest]).T
    return Eigen(roots.real[draws, largest], vectors[0], vectors[1])


class _OneWay:
    """A cycle in which only births lead backwards. Its entries are numbers, or arrays of draws.

    Given λ, both eigenvectors follow by substitution, in time linear in the number of stages.
    λ is the one at which births replace the first stage.
    """

    def __init__(self, cycle: LifeCycle, entries: Sequence[Any] | Array) -> None:
        loop, self.size = set(cycle.breeding_stages), cycle.size
        self.to_first: list[tuple[int, Any]] = []
        self.stasis: dict[int, Any] = {}
        self.inflows: dict[int, list[tuple[int, Any]]] = {c: [] for c in cycle.breeding_stages[1:]}
        for (row, column, _), value in zip(cycle.entries, entries, strict=True):
            if row not in loop or column not in loop:
                continue
            if row == 0:
                self.to_first.append((column, value))
            elif row == column:
                self.stasis[row] = self.stasis.get(row, 0.0) + value
            else:
                self.inflows[row].append((column, value))

    def right(self, pole: Any, gap: Any) -> tuple[list[Any], Any]:
        """With the births, at λ = pole + gap. The pole is the largest stasis."""
        right, births, growth = [0 * gap] * self.size, 0.0, pole + gap
        right[0] = right[0] + 1
        for stage, sources in self.inflows.items():
            entering = sources[0][1] * right[sources[0][0]]
            for source, value in sources[1:]:
                entering += value * right[source]
            stays = stage in self.stasis
            right[stage] = entering / (pole - self.stasis[stage] + gap if stays else growth)
        for source, value in self.to_first:
            births = births + value * right[source]
        return right, births

    def left(self, pole: Any, gap: Any) -> list[Any]:
        left, growth = [0 * gap] * self.size, pole + gap
        for source, value in self.to_first:
            left[source] = left[source] + value
        for stage, sources in reversed(self.inflows.items()):
            stays = stage in self.stasis
            left[stage] = left[stage] / (pole - self.stasis[stage] + gap if stays else growth)
            for source, value in sources:
                left[source] = left[source] + value * left[stage]
        return [0 * gap + 1, *left[1:]]

    def of_one(self, guess: float) -> Eigen | None:
        """For plain numbers, which are far quicker than arrays of one. None if it is extreme."""
        pole = max(self.stasis.values(), default=0.0)

        def replacing(gap: float) -> float:
            return (pole + gap) / max(self.right(pole, gap)[1], 1e-300)

        gap = solve_factor(replacing, 1, (1e-9, 1e9), max(guess - pole, 0.1), 1e-14, slope=4)
        if math.isnan(gap):
            return None
        right, left = np.array([self.right(pole, gap)[0], self.left(pole, gap)])[..., None]
        return Eigen(np.array([pole + gap]), right, left)


def _by_newton(cycle: LifeCycle, entry_values: Array, guess: float, tolerance: float) -> Eigen:
    """Kept inside a bracket, on ln(λ − largest stasis), in which the equation is nearly linear."""
    draws, flows = entry_values.shape[1], _OneWay(cycle, entry_values)
    pole = np.max([np.zeros(draws, entry_values.dtype), *flows.stasis.values()], axis=0)
    low, high = np.full_like(pole, -60), np.full_like(pole, 60)
    position = np.log(np.maximum(guess - pole, 0.1 * guess + 1e-9))
    with np.errstate(all="ignore"):
        for _ in range(100):
            gap = np.exp(position)
            growth = pole + gap
            (right, births), left = flows.right(pole, gap), flows.left(pole, gap)
            excess = np.log(births / growth)
            slope = gap * (sum(left[c] * right[c] for c in flows.inflows) / births + 1 / growth)
            step = excess / slope
            converged = np.abs(step) < tolerance
            if np.all(converged | (high - low < tolerance / 100)):
                break
            too_large = excess < 0
            low, high = np.where(too_large, low, position), np.where(too_large, position, high)
            proposed = position + step
            position = np.where((proposed >= low) & (proposed <= high), proposed, (low + high) / 2)
    return Eigen(growth + np.where(converged, gap * step, 0), np.array(right), np.array(left))


def stable_distribution(cycle: LifeCycle, entry_values: Array, eigen: Eigen | None = None) -> Array:
    """Share of one matrix's population in each stage, post-reproductive stages included."""
    eigen = eigen or dominant(cycle, entry_values)
    numbers, growth = eigen.right[:, 0].copy(), eigen.growth[0] ** cycle.step_years
    rest = sorted(set(range(cycle.size)) - set(cycle.breeding_stages))
    if rest:
        inflows = cycle.matrices(entry_values)[0, rest]
        inner = inflows[:, rest]
        roots = inner.diagonal() if cycle.is_one_way else np.linalg.eigvals(inner)
        # Where the old outlast a shrinking breeding stock they have no stable share, so they
        # are counted as in a stationary population.
        if growth <= np.abs(roots).max():
            growth = 1.0
        numbers[rest] = np.linalg.solve(growth * np.eye(len(rest)) - inner, inflows @ numbers)
    return numbers / numbers.sum()
