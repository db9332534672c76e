"""The Jinja environment. A species folder can override templates, so all of them run confined."""

from collections.abc import Mapping
from functools import partial
from typing import Any

from jinja2 import ChoiceLoader, DictLoader, FileSystemLoader, StrictUndefined
from jinja2.exceptions import SecurityError
from jinja2.runtime import Context, LoopContext
from jinja2.sandbox import ImmutableSandboxedEnvironment

from rpa_report.document.templating.compiled import compiled
from rpa_report.resources import TEMPLATES

# Filters and methods that turn a few characters of template into gigabytes of text.
_PADDING_FILTERS = ("center", "indent", "format", "batch", "slice", "wordwrap", "pprint", "tojson")
_STRING_METHODS = {"split", "startswith", "endswith", "lower", "upper", "isdigit"}


class ConfinedEnvironment(ImmutableSandboxedEnvironment):
    """Templates see plain data and the functions that they are given, and no object's insides.

    They also do no arithmetic: every number in a report is a named result.
    """

    intercepted_binops = frozenset({"*", "**", "/", "//", "%", "-"})

    def compile(self, source: Any, name: Any = None, *arguments: Any, **options: Any) -> Any:
        make = partial(super().compile, source, name, *arguments, **options)
        return compiled(self, f"{name} {arguments} {options}", source, make)

    def call_binop(self, context: Context, operator: str, left: Any, right: Any) -> Any:
        raise SecurityError(f"templates do no arithmetic, and this one uses {operator}")

    def is_safe_attribute(self, obj: Any, attr: str, value: Any) -> bool:
        if isinstance(obj, str):
            return attr in _STRING_METHODS
        plain = isinstance(obj, dict | list | tuple | LoopContext)
        return plain and super().is_safe_attribute(obj, attr, value)

    def getattr(self, obj: Any, attribute: str) -> Any:
        # A key such as `values` or `items` means the data, not the method.
        if isinstance(obj, dict) and attribute in obj:
            return obj[attribute]
        return super().getattr(obj, attribute)


def make_environment(overrides: Mapping[str, str]) -> ConfinedEnvironment:
    """`overrides` are templates by name, which take the place of the bundled ones."""
    environment = ConfinedEnvironment(
        loader=ChoiceLoader([DictLoader(dict(overrides)), FileSystemLoader(TEMPLATES)]),
        autoescape=True,
        undefined=StrictUndefined,
        auto_reload=False,
        optimized=False,
    )
    environment.globals.clear()
    for name in _PADDING_FILTERS:
        del environment.filters[name]
    return environment
