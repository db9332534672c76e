"""Limits on the time and memory that a folder's own templates and sentences can take.

Each value that one of them computes passes through a meter before it can be used again. That needs
no signal and no other process, so it works alike on Windows and in a notebook.
"""

import time
from collections.abc import Callable, Collection, Iterator, Mapping
from functools import wraps
from typing import Any

from jinja2 import Undefined, nodes
from jinja2.exceptions import SecurityError

MOST_SECONDS = 20  # of processor time, for one document
MOST_CHARACTERS = 100_000_000  # in all the values that pass the meter, for one document
LONGEST_TEXT = 4_000_000
METER_FILTER = "_metered"

_CHARACTERS_AN_ITEM = 25  # what any value counts for, besides its text
_MOST_FOR_A_SLOW_FILTER = 200_000
_MOST_DECIMALS = 20
_ADVICE = "Look for a loop within a loop, or for a macro or a text that repeats itself"


class Meter:
    """What the author's templates have used so far, with the bundled parts that they call."""

    def __init__(self) -> None:
        self._characters = 0
        self._seconds = 0.0
        self._started: float | None = None
        self.started_by: str | None = None

    def start(self, template: str | None) -> None:
        if self._started is None:
            self._started, self.started_by = time.thread_time(), template

    def stop(self) -> None:
        if self._started is not None:
            self._seconds += time.thread_time() - self._started
            self._started = self.started_by = None

    def charge(self, value: Any) -> Any:
        if self._started is None:
            return value
        if isinstance(value, str):
            _check_length(len(value))
        self._characters += _size(value, MOST_CHARACTERS - self._characters)
        if self._characters > MOST_CHARACTERS:
            raise _past(f"handles more than {MOST_CHARACTERS:,} characters")
        if self._seconds + time.thread_time() - self._started > MOST_SECONDS:
            raise _past(f"runs for more than {MOST_SECONDS} s")
        return value


def _size(value: Any, enough: int) -> int:
    """In characters, counting a part as often as it appears, since printing it would."""
    size, waiting = _CHARACTERS_AN_ITEM, [value]
    while waiting and size <= enough:
        item = waiting.pop()
        if isinstance(item, str):
            size += len(item)
        elif isinstance(item, Collection) and not isinstance(item, Undefined):
            size += _CHARACTERS_AN_ITEM * len(item)
            waiting += [*item, *item.values()] if isinstance(item, Mapping) else item
    return size


def _check_length(length: int) -> None:
    if length > LONGEST_TEXT:
        raise _past(f"makes a text of more than {LONGEST_TEXT:,} characters")


def _past(limit: str) -> SecurityError:
    return SecurityError(f"it {limit}, which is the limit. {_ADVICE}.")


def with_meter(node: Any, template: str, as_a_value: bool = True) -> Any:
    """A parsed template, changed so that each of its values goes through METER_FILTER."""
    for field, child in node.iter_fields():
        # Not what is only called or looked into, nor the call of a {% call %} block.
        whole = field != "call" and not (
            field == "node" and isinstance(node, nodes.Call | nodes.Getattr | nodes.Getitem)
        )
        if isinstance(child, nodes.Node):
            setattr(node, field, with_meter(child, template, whole))
        elif isinstance(child, list):
            child[:] = [with_meter(c, template) if isinstance(c, nodes.Node) else c for c in child]
    is_value = isinstance(node, nodes.Expr) and not isinstance(node, nodes.Slice | nodes.NSRef)
    if as_a_value and is_value and getattr(node, "ctx", "load") == "load":
        place = {"lineno": node.lineno, "environment": node.environment}
        return nodes.Filter(
            node, METER_FILTER, [nodes.Const(template, **place)], [], None, None, **place
        )
    return node


def limit_filters(filters: dict[str, Any]) -> None:
    """Some filters could pass a limit within one call, so their arguments are checked first."""

    def checked(name: str, check: Callable[..., Any], leading: int = 0) -> None:
        original = filters[name]

        @wraps(original)
        def limited(*given: Any, **options: Any) -> Any:
            value = check(*given[leading:], **options)
            return original(*given[:leading], value, *given[leading + 1 :], **options)

        filters[name] = limited

    # `leading` counts the arguments that Jinja passes before the value.
    checked("replace", _check_replace, leading=1)
    checked("join", _check_join, leading=1)
    checked("round", _check_round)
    checked("striptags", _check_small)
    checked("sum", _check_small, leading=1)
    checked("urlize", _check_small, leading=1)


def _check_replace(text: Any, old: Any, new: Any, count: int | None = None) -> Any:
    _check_length(str(text).count(str(old)) * len(str(new)))
    return text


def _check_join(items: Any, d: Any = "", attribute: Any = None) -> Any:
    items = list(items)
    _check_length(len(items) * len(str(d)) + sum(len(i) for i in items if isinstance(i, str)))
    return items


def _check_round(value: Any, precision: int = 0, method: str = "common") -> Any:
    if abs(precision) > _MOST_DECIMALS:
        raise SecurityError(f"round takes at most {_MOST_DECIMALS} decimals")
    return value


def _check_small(value: Any, *others: Any, **options: Any) -> Any:
    """For filters whose time grows with the square of the size."""
    value = list(value) if isinstance(value, Iterator) else value
    if _size(value, _MOST_FOR_A_SLOW_FILTER) > _MOST_FOR_A_SLOW_FILTER:
        raise SecurityError(
            f"striptags, sum and urlize take at most {_MOST_FOR_A_SLOW_FILTER:,} characters"
        )
    return value
