"""The nearest known word to one that was misspelled."""

from collections.abc import Iterable
from difflib import get_close_matches


def nearest(word: str, choices: Iterable[str]) -> str | None:
    """The choice that `word` most resembles, ignoring case; None if it resembles none."""
    by_spelling = {_plain(choice): choice for choice in choices}
    typed = _plain(word)
    matches = get_close_matches(typed, by_spelling, n=1, cutoff=0.7) or [
        spelling
        for spelling in by_spelling
        if typed in spelling.split("_")
        or spelling in typed.split("_")
        or sorted(typed) == sorted(spelling)
    ]
    return by_spelling[matches[0]] if matches else None


def _plain(word: str) -> str:
    return "_".join(word.casefold().replace("-", " ").split())
