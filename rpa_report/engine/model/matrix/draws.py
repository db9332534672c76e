"""From independent normal scores to a population's rates."""

import numpy as np

from rpa_report.engine.model.matrix.population import Population
from rpa_report.engine.values import Array


def correlate(population: Population, scores: Array) -> Array:
    """Give independent normal scores the population's correlations within a year."""
    if population.correlation is None:
        return scores
    variances, axes = np.linalg.eigh(population.correlation)
    return (axes * np.sqrt(np.maximum(variances, 0))) @ axes.T @ scores


def rates_at(population: Population, scores: Array) -> Array:
    rates = np.empty_like(scores)
    for index, rate in enumerate(population.rates):
        rates[index] = rate.at(scores[index])
    return rates
