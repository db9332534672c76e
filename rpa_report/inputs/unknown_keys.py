"""What to say of a key that the schema does not have there.

A look-alike is offered only for a slip of the keyboard. Offering `maturity_age` for `emigration`
would lead an author to put a number where it means something else.
"""

from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from functools import cache
from typing import Any, get_args

from pydantic import BaseModel

from rpa_report.schema.species import SpeciesFile
from rpa_report.suggestions import nearest

_CLOSED = "The model is of one closed population."
_REMOVALS = "Lower the survival rates by it, or give a strategy that has remove."
# By a word in the key: what the model lacks, and the nearest thing that it has.
_NOT_MODELLED = {
    "immigration emigration migration dispersal straying movement connectivity metapopulation "
    "rescue": ("movement among populations", f"{_CLOSED} A strategy can stock or remove fish."),
    "harvest fishing bycatch exploitation catchability selectivity quota": ("a fishery", _REMOVALS),
    "male males sexes": (
        "males apart from females",
        "Give the females' rates, and life_history.proportion_female.",
    ),
    "inbreeding genetic genetics heterozygosity hybridization introgression": (
        "genetics",
        "Allow for it in viability.extinction_threshold.",
    ),
    "season seasons seasonal winter summer monthly": (
        "seasons",
        "Multiply the seasons' survivals into an annual one.",
    ),
    "climate warming trend drought flow covariate covariates": (
        "a changing environment",
        "Try other rates under scenarios, or as a strategy.",
    ),
    "predation predator predators competition competitor prey": (
        "other species",
        "Include their effect in the survival rates.",
    ),
    "steepness alpha recruitment stock_recruit": (
        "a stock-recruit curve of your own",
        "Give density_dependence.maximum_growth.",
    ),
}
_OTHER_NAMES = {
    "sex_ratio": "life_history.proportion_female, the share that is female",
    "fecundity": "a stage's fertility (female eggs), or life_history.fecundity (all eggs)",
    "lambda": "growth_rate",
    "lambda_max": "density_dependence.maximum_growth",
    "allee": "density_dependence.allee_adults",
    "stocking": "stock, in one of recovery.strategies",
    "population_size": "abundance, in adults of both sexes",
    "max_age": "life_history.longevity",
}
_SLIP = 0.8  # the least resemblance of a misspelled key


def explain_unknown(key: str, keys_here: Sequence[str], in_species_file: bool) -> tuple[str, str]:
    unknown, words = "this key is not known here", key.lower().replace("-", "_").replace(" ", "_")
    if in_species_file:
        for stems, (subject, fix) in _NOT_MODELLED.items():
            if {words, *words.split("_")} & set(stems.split()):
                return f"this key is not supported: the model does not have {subject}", fix
        if words in _OTHER_NAMES:
            return unknown, f"Use {_OTHER_NAMES[words]}."
        if words not in keys_here and (places := _places().get(words)):
            return unknown, f"It belongs under {' or '.join(places[:3])}. Check its indentation."
    if match := misspelling_of(key, keys_here):
        return unknown, f"Did you mean '{match}'?"
    listed = f" The keys here are: {', '.join(keys_here)}." if keys_here else ""
    return unknown, f"Check its spelling and indentation.{listed}"


def misspelling_of(key: str, keys: Sequence[str]) -> str | None:
    """The key that this is a slip for, or that it is without the unit."""
    match, typed = nearest(key, keys), key.lower().replace("-", "_").replace(" ", "_")
    if match is None or typed == match.rpartition("_")[0]:
        return match
    return (
        match
        if SequenceMatcher(None, typed, match).ratio() >= _SLIP - 0.1 * (len(match) < 6)
        else None
    )


@cache
def _places() -> dict[str, list[str]]:
    """Where in a species file each key can stand."""
    places: dict[str, list[str]] = {}
    for key, place in _keys_in(SpeciesFile, ()):
        places.setdefault(key, []).append(".".join(place) or "the top level")
    return places


def _keys_in(annotation: Any, place: tuple[str, ...]) -> Iterator[tuple[str, tuple[str, ...]]]:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        for key, field in annotation.model_fields.items():
            yield key, place
            yield from _keys_in(field.annotation, (*place, key))
    for inner in get_args(annotation):
        yield from _keys_in(inner, place)
