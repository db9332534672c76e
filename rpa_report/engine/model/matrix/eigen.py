"""Growth rate, stable distribution and reproductive value, for many matrices at once."""

from functools import partial
from typing import NamedTuple

import numpy as np

from rpa_report.engine.model.matrix.life_cycle import LifeCycle
from rpa_report.engine.values import Array

_FEW_ELEMENTS = 1200  # below this many, LAPACK beats the set-up cost of the substitution
_LAPACK_ELEMENTS = 4_000_000
_DRAWS_IN_CACHE = 4096


class Eigen(NamedTuple):
    """Annual λ for each draw; vectors as (class, draw), unscaled, zero off the breeding loop."""

    growth: Array
    right: Array
    left: Array


def dominant(cycle: LifeCycle, entry_values: Array) -> Eigen:
    """The dominant eigenvalue and eigenvectors of the breeding stages."""
    return _dominant(cycle, entry_values, 1.0, 1e-12)


def growth_rates(cycle: LifeCycle, entry_values: Array, guess: float) -> Array:
    """λ alone. Newton's last step squares the error, so a loose tolerance leaves about 1e-8."""
    return _dominant(cycle, entry_values, guess, 1e-4).growth


def _dominant(cycle: LifeCycle, entry_values: Array, guess: float, tolerance: float) -> Eigen:
    draws = entry_values.shape[1]
    one_way = all(entry.row == 0 or entry.row >= entry.column for entry in cycle.entries)
    if one_way and cycle.breeding_stages[0] == 0 and draws * cycle.size**2 > _FEW_ELEMENTS:
        step = _DRAWS_IN_CACHE
        solve = partial(_by_substitution, guess=guess**cycle.step_years, tolerance=tolerance)
    else:
        step, solve = max(1, _LAPACK_ELEMENTS // cycle.size**2), partial(_by_lapack)
    parts = [solve(cycle, entry_values[:, at : at + step]) for at in range(0, draws, step)]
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


def _by_substitution(
    cycle: LifeCycle, entry_values: Array, guess: float, tolerance: float
) -> Eigen:
    """Solve the characteristic equation of a cycle in which only births lead backwards.

    Given λ, both eigenvectors follow by substitution, in time linear in the number of stages.
    Newton's method, kept inside a bracket, then finds the λ at which births replace the first
    stage. It runs on ln(λ − largest stasis), in which the equation is nearly linear.
    """
    loop, draws = set(cycle.breeding_stages), entry_values.shape[1]
    stasis, to_first = np.zeros((2, cycle.size, draws))
    inflows: dict[int, list[tuple[int, Array]]] = {stage: [] for stage in sorted(loop - {0})}
    for (row, column, _), values in zip(cycle.entries, entry_values, strict=True):
        if row not in loop or column not in loop:
            continue
        if row == 0:
            to_first[column] += values
        elif row == column:
            stasis[row] += values
        else:
            inflows[row].append((column, values))

    pole = stasis.max(axis=0)
    below_pole = pole - stasis
    low, high = np.full(draws, -60.0), np.full(draws, 60.0)
    position = np.log(np.maximum(guess - pole, 0.1 * guess + 1e-9))
    with np.errstate(all="ignore"):
        for _ in range(100):
            gap = np.exp(position)
            growth = pole + gap
            right, left = _substitute(inflows, to_first, below_pole + gap)
            births = np.einsum("sd,sd->d", to_first, right)
            excess = np.log(births / growth)
            slope = gap * (np.einsum("sd,sd->d", left[1:], right[1:]) / births + 1 / growth)
            step = excess / slope
            converged = np.abs(step) < tolerance
            if np.all(converged | (high - low < 1e-12)):
                break
            too_large = excess < 0
            low, high = np.where(too_large, low, position), np.where(too_large, position, high)
            proposed = position + step
            position = np.where((proposed >= low) & (proposed <= high), proposed, (low + high) / 2)
    return Eigen(growth + np.where(converged, gap * step, 0), right, left)


def _substitute(
    inflows: dict[int, list[tuple[int, Array]]], to_first: Array, turnover: Array
) -> tuple[Array, Array]:
    right, left = np.zeros_like(to_first), to_first.copy()
    right[0] = 1
    for stage, sources in inflows.items():
        for source, values in sources:
            right[stage] += values * right[source]
        right[stage] /= turnover[stage]
    for stage, sources in reversed(inflows.items()):
        left[stage] /= turnover[stage]
        for source, values in sources:
            left[source] += values * left[stage]
    left[0] = 1
    return right, left


def stable_distribution(cycle: LifeCycle, entry_values: Array) -> Array:
    """Share of one matrix's population in each stage, post-reproductive stages included."""
    eigen = dominant(cycle, entry_values)
    numbers, growth = eigen.right[:, 0], eigen.growth[0] ** cycle.step_years
    rest = [stage for stage in range(cycle.size) if stage not in cycle.breeding_stages]
    if rest:
        matrix = cycle.matrices(entry_values)[0]
        inner = matrix[np.ix_(rest, rest)]
        # Where the old outlast a shrinking breeding stock they have no stable share, so they
        # are counted as in a stationary population.
        if growth <= np.abs(np.linalg.eigvals(inner)).max():
            growth = 1.0
        numbers[rest] = np.linalg.solve(growth * np.eye(len(rest)) - inner, matrix[rest] @ numbers)
    return numbers / numbers.sum()
