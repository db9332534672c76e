"""The ledger's first format had one order of sentences, and no editions."""

from itertools import dropwhile, groupby
from typing import Any

Stored = dict[str, Any]


def upgraded(stored: Stored) -> tuple[Stored, list[str]]:
    """The ledger with editions, and the marks of all that was written into the draft.

    A sentence with `stands_at` was only offered, in a comment.
    """
    sentences = stored.get("sentences", {})
    written = [mark for mark, sentence in sentences.items() if not sentence.get("stands_at")]
    first, latest = (_lines(stored, order) for order in (written, stored.get("order", [])))
    editions = [{"lines": lines} for lines in (first, latest)[first == latest :]]
    marks = [mark for line in first for mark in line["marks"]]
    return stored | {"editions": editions, "told": {}}, marks


def _lines(stored: Stored, order: list[str]) -> list[Stored]:
    sentences, exhibits = stored.get("sentences", {}), stored.get("exhibits", {})
    order = list(dropwhile(lambda mark: sentences[mark]["key"] != "heading.abstract", order))
    lines: list[list[str]] = []
    waiting = dict(exhibits)

    def take(*marks: str) -> None:
        for mark in (mark for mark in marks if waiting.pop(mark, None)):
            lines.append([mark])
            take(*(each for each in exhibits if exhibits[each].get("owner") == mark))

    for _, group in groupby(order, lambda mark: sentences[mark]["paragraph"]):
        marks = list(group)
        owner = sentences[marks[0]].get("owner", "")
        if exhibits.get(owner, {}).get("kind") == "figure":
            take(owner)
        lines.append(marks)
        take(owner)  # a table follows its caption
        equations = (m for m, e in exhibits.items() if e["kind"] == "equation" and "owner" not in e)
        take(*(mark for mark in equations if exhibits[mark].get("after") == marks[-1]))
    return [{"marks": marks} for marks in lines]
