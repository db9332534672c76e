"""A sentence branches only for its own grammar, or on one condition that Python has named."""

import pytest
import yaml
from jinja2 import Environment, nodes

from rpa_report.document.language.wording import bundled_wording, read_bundled
from rpa_report.resources import TEMPLATES

GRAMMAR = {"one", "plural", "takes_of", "numbered"}
READERS = {"v", "has", "computed", "choice", "chance", "about", "n", "risk", "ranked", "noticed"}


def named(node):
    """A name, or a named function of names, perhaps set against a word. None for anything else."""
    match node:
        case nodes.Not(node=inner):
            return named(inner)
        case nodes.Compare(expr=left, ops=[nodes.Operand(op="eq" | "in", expr=right)]):
            words = right.items if isinstance(right, nodes.Tuple) else [right]
            return (
                named(left) if all(isinstance(getattr(w, "value", 0), str) for w in words) else None
            )
        case nodes.Name(name=name):
            return None if name in READERS else name
        case nodes.Getattr(node=owner, attr=name):
            return (named(owner) and name not in READERS and f"{named(owner)}.{name}") or None
        case nodes.Call(node=function):
            return named(function)
    return None


def conditions(source):
    tree = Environment().parse(source)
    assert not list(tree.find_all((nodes.Assign, nodes.AssignBlock, nodes.For, nodes.With)))
    tests = [each.test for each in tree.find_all((nodes.If, nodes.CondExpr))]
    tests += [each.left for each in tree.find_all((nodes.And, nodes.Or))]
    tests = [test.node if isinstance(test, nodes.Not) else test for test in tests]
    return {named(t) for t in tests if not (isinstance(t, nodes.Filter) and t.name in GRAMMAR)}


def follows_the_rule(source):
    try:
        found = conditions(source)
    except AssertionError:
        return False
    return None not in found and len(found) <= 1


@pytest.mark.parametrize("language", ["en", "fr"])
def test_every_sentence_follows_the_rule(language):
    assert [
        key for key, text in bundled_wording(language).items() if not follows_the_rule(text)
    ] == []


def test_both_languages_branch_on_the_same_condition():
    english, french = bundled_wording("en"), bundled_wording("fr")
    assert [key for key in english if conditions(english[key]) != conditions(french[key])] == []


@pytest.mark.parametrize(
    "source",
    [
        "{% set x = 1 %}",
        "{{ 'a' if v('lambda') > 1 }}",
        "{{ 'a' if growth > 1 }}",
        "{% if has('mvp') %}a{% endif %}",
        "{% if choice('trend') == 'stable' %}a{% endif %}",
        "{{ 'a' if growing }}{{ 'b' if drained }}",
        "{{ 'a' if growing and drained }}",
        "{{ growing and 'a' }}{{ drained or 'b' }}",
    ],
)
def test_the_rule_can_be_broken(source):
    assert not follows_the_rule(source)


def test_every_function_that_a_sentence_calls_exists(computed):
    report = computed("gar").report("en")
    known = {*report._context(report.subject), *report.writer._environment.globals}
    sources = [*bundled_wording("en").values(), *bundled_wording("fr").values()]
    calls = (call for text in sources for call in Environment().parse(text).find_all(nodes.Call))
    assert {call.node.name for call in calls if isinstance(call.node, nodes.Name)} <= known


def test_the_quick_reader_finds_in_each_bundled_file_what_yaml_does():
    paths = [TEMPLATES / "equations.yaml", *TEMPLATES.glob("wording/*/*.yaml")]
    assert len(paths) > 40
    for path in paths:
        expected = yaml.load(path.read_text("utf-8"), yaml.BaseLoader)
        assert read_bundled(path.relative_to(TEMPLATES).as_posix()) == expected
