"""The Jinja environment. A species folder can override templates, so all of them run confined."""

from collections.abc import Mapping
from hashlib import sha256
from typing import Any

from jinja2 import (
    ChoiceLoader,
    DictLoader,
    FileSystemLoader,
    StrictUndefined,
    Template,
    pass_context,
)
from jinja2.exceptions import SecurityError, TemplateError
from jinja2.runtime import Context, LoopContext
from jinja2.sandbox import ImmutableSandboxedEnvironment

from rpa_report.document.templating.compiled import compiled
from rpa_report.document.templating.limits import METER_FILTER, Meter, limit_filters, with_meter
from rpa_report.errors import InputError, Problem
from rpa_report.resources import TEMPLATES

# Filters and methods that turn a few characters of template into gigabytes of text.
_PADDING_FILTERS = ("center", "indent", "format", "batch", "slice", "wordwrap", "pprint", "tojson")
_STRING_METHODS = {"split", "startswith", "endswith", "lower", "upper", "isdigit"}


class _MeteredTemplate(Template):
    environment: "ConfinedEnvironment"

    def render(self, *arguments: Any, **options: Any) -> str:
        meter = self.environment.meter
        if meter.started_by:
            return meter.charge(super().render(*arguments, **options))
        try:
            return super().render(*arguments, **options)
        except TemplateError as error:
            # The caller knows which template it asked for, but not which that one includes.
            if meter.started_by in (None, self.name):
                raise
            place = f"templates/{meter.started_by}"
            raise InputError(Problem(f"cannot be rendered: {error}", place)) from None
        finally:
            meter.stop()


class ConfinedEnvironment(ImmutableSandboxedEnvironment):
    """Templates see plain data and the functions that they are given, and no object's insides.

    They also do no arithmetic: every number in a report is a named result.
    """

    intercepted_binops = frozenset({"*", "**", "/", "//", "%", "-"})
    template_class = _MeteredTemplate

    def __init__(self, overrides: Mapping[str, str], **options: Any) -> None:
        self.authors_own = dict(overrides)
        self.meter = Meter()
        loader = ChoiceLoader([DictLoader(self.authors_own), FileSystemLoader(TEMPLATES)])
        super().__init__(loader=loader, **options)
        self.filters[METER_FILTER] = self._metered
        limit_filters(self.filters)

    @pass_context  # which keeps Jinja from working out a constant, unmetered, while it compiles
    def _metered(self, context: Context, value: Any, template: str) -> Any:
        self.meter.start(template)
        return self.meter.charge(value)

    def from_author(self, source: str) -> Template:
        """Like `from_string`, within the limits on time and memory."""
        name = f"sentence {sha256(source.encode()).hexdigest()}"
        self.authors_own[name] = source
        return self.get_template(name)

    def compile(self, source: Any, name: Any = None, *arguments: Any, **options: Any) -> Any:
        metered, plain_compile = name in self.authors_own, super().compile

        def make() -> Any:
            tree = with_meter(self.parse(source, name), name) if metered else source
            return plain_compile(tree, name, *arguments, **options)

        return compiled(self, f"{name} {metered} {arguments} {options}", source, make)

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
        overrides,
        autoescape=True,
        undefined=StrictUndefined,
        auto_reload=False,
        optimized=False,
    )
    environment.globals.clear()
    for name in _PADDING_FILTERS:
        del environment.filters[name]
    return environment
