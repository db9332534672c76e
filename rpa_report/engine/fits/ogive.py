"""The maturity ogive: a logistic regression of being mature on age."""

import math
from dataclasses import dataclass

import numpy as np

from rpa_report.engine.fits.sample import FitError
from rpa_report.engine.values import Array

FEWEST_FISH = 10


@dataclass(frozen=True)
class Ogive:
    """`terms` are the intercept and slope of the logit, with their `covariance`."""

    terms: Array
    covariance: Array

    def age_at(self, share: float) -> tuple[float, float]:
        """With its standard error, by the delta method."""
        age = (math.log(share / (1 - share)) - self.terms[0]) / self.terms[1]
        gradient = np.array([1, age]) / self.terms[1]
        return float(age), math.sqrt(gradient @ self.covariance @ gradient)

    def share_at(self, age: Array, score: float = 0.0) -> Array:
        """So many standard errors from the estimate."""
        design = np.column_stack([np.ones_like(age), age])
        error = np.sqrt(np.vecdot(design @ self.covariance, design))
        return _logistic(design @ self.terms + score * error)


def _logistic(logit: Array) -> Array:
    return (1 + np.tanh(logit / 2)) / 2


def fit_ogive(age: Array, mature: Array, count: Array) -> Ogive:
    """By maximum likelihood. Where no immature fish is older than a mature one that has no
    maximum, and Firth's (1993) correction is used."""
    if count.sum() < FEWEST_FISH:
        message = f"{count.sum():g} fish have an age and a maturity; an ogive needs {FEWEST_FISH}"
        raise FitError("few_fish", message, "Add fish, or give maturity_age.")
    young, old = age[mature < 1], age[mature > 0]
    if not (young.size and old.size):
        message = f"every fish is {'immature' if young.size else 'mature'}, so there is no ogive"
        raise FitError("few_ages", message, "Check the codes, or give maturity_age.")
    if np.average(age, weights=count * mature) <= np.average(age, weights=count * (1 - mature)):
        message = "the mature fish are no older than the immature ones"
        raise FitError("no_increase", message, "Check which codes mean mature.")
    apart, terms = young.max() <= old.min(), np.zeros(2)
    design = np.column_stack([np.ones_like(age), age])
    for _ in range(500):
        share = _logistic(design @ terms)
        weights = count * share * (1 - share)
        covariance = np.linalg.inv(design.T * weights @ design)
        leverage = apart * weights * np.vecdot(design @ covariance, design)
        step = covariance @ design.T @ (count * (mature - share) + leverage * (0.5 - share))
        terms += step / max(abs(step[1]), 1 + apart)
        if np.abs(step).max() < 1e-9:
            break
    return Ogive(terms, covariance)
