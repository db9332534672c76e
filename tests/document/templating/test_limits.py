"""A folder's own templates and sentences cannot run for ever or fill the memory."""

import pytest
from jinja2.exceptions import SecurityError

from rpa_report.document.templating import limits
from rpa_report.document.templating.sandbox import make_environment
from rpa_report.errors import InputError
from rpa_report.pipeline.stages import compute, load_all
from rpa_report.resources import TEMPLATES
from tests.species_files import DACE, NO_SIMULATION, write_species

TEN = "{% set s = '0123456789' %}"
LONG = TEN + "{% set s = s ~ s %}" * 14
LOOPS = TEN + "{% for i in s %}" * 15 + "{% endfor %}" * 15
RUNAWAYS = {
    "loops": LOOPS,
    "recursive loop": TEN
    + "{% for i in s recursive %}{{ loop(s) if loop.depth < 20 else '' }}{% endfor %}",
    "macro": "{% macro m(s) %}{% if s %}{{ m(s[1:]) }}{{ m(s[1:]) }}{% endif %}{% endmacro %}"
    + f"{{{{ m('{'x' * 60}') }}}}",
    "doubled text": TEN + "{% set s = s ~ s %}" * 60,
    "doubled block": TEN + "{% set s %}{{ s }}{{ s }}{% endset %}" * 60,
    "doubled list": "{% set s = [1] %}" + "{% set s = s + s %}" * 60,
    "nested list": "{% set s = [1] %}" + "{% set s = [s, s] %}" * 60 + "{{ s }}",
    "replace": LONG + "{{ s|replace('', s) }}",
    "mapped replace": LONG + "{{ [s]|map('replace', '', s)|list }}",
    "constant replace": "{{ 'xxxxxxxxxx'" + "|replace('x', 'xxxxxxxxxx')" * 20 + " }}",
    "join": LONG + "{{ s|join(s) }}",
    "round": "{{ 1.5|round(99999999999, 'ceil') }}",
    "sum": LONG + "{{ s|map('list')|sum(start=[]) }}",
}


@pytest.fixture
def low_limit(monkeypatch):
    """The same refusals, sooner."""
    monkeypatch.setattr(limits, "MOST_CHARACTERS", 2_000_000)


@pytest.mark.parametrize("name", RUNAWAYS)
def test_a_runaway_template_is_stopped(name, low_limit):
    with pytest.raises(SecurityError, match=r"which is the limit|at most"):
        make_environment({"own": RUNAWAYS[name]}).get_template("own").render()


def test_time_spent_in_the_functions_that_it_calls_counts(monkeypatch):
    monkeypatch.setattr(limits, "MOST_SECONDS", 0.05)
    source = TEN + "{% for i in s %}{% for j in s %}{{ slow() }}{% endfor %}{% endfor %}"
    with pytest.raises(SecurityError, match=r"runs for more than 0\.05 s"):
        make_environment({}).from_author(source).render(slow=lambda: sum(range(10**6)))


def test_a_template_that_a_bundled_one_includes_is_limited_and_named(low_limit):
    with pytest.raises(InputError, match=r"templates/own: cannot be rendered: .* the limit"):
        make_environment({"own": LOOPS}).from_string("{% include 'own' %}").render()


def test_the_meter_changes_nothing_that_a_template_writes():
    source = (
        "{% macro m(a, b='<') %}{{ a }}{{ b }}{{ caller() }}{% endmacro %}"
        "{% call m('&') %}<i>{% endcall %}{% filter upper %}<b>{{ '<' }}{% endfilter %}"
        "{% for k, v in {'a': (1, 2)}.items() if v %}{{ loop.index ~ k ~ v[:1] }}{% endfor %}"
        "{% set t | trim %} <u> {% endset %}{{ t }}{{ missing is defined }}{{ missing|default(1) }}"
        "{{ ['<', t]|map('string')|join(d=', ')|replace('u', 'v') }}{{ [1.26]|sum|round(1) }}"
    )
    environment = make_environment({})
    expected = "&amp;&lt;<i><B>&LT;1a(1,)<u>False1&lt;, <v>1.3"
    assert environment.from_author(source).render() == expected
    assert environment.from_string(source).render() == expected


def document_of(folder):
    run = compute(load_all(write_species(folder, DACE, NO_SIMULATION)), 1, cache=True)
    return run.report("en").document().html


def test_copies_of_all_the_bundled_templates_give_the_same_draft(tmp_path):
    bundled = document_of(tmp_path)
    for path in TEMPLATES.rglob("*.j2"):
        copy = tmp_path / "templates" / path.relative_to(TEMPLATES)
        copy.parent.mkdir(parents=True, exist_ok=True)
        copy.write_bytes(path.read_bytes())
    assert document_of(tmp_path) == bundled


@pytest.mark.parametrize(
    ("file", "content"),
    [("templates/abstract.html.j2", LOOPS), ("wording.en.yaml", f'heading.abstract: "{LOOPS}"')],
    ids=["template", "sentence"],
)
def test_the_refusal_names_the_authors_file(tmp_path, file, content, low_limit):
    (tmp_path / "templates").mkdir()
    (tmp_path / file).write_text(content)
    with pytest.raises(InputError, match="which is the limit") as refusal:
        document_of(tmp_path)
    assert refusal.value.problems[0].file == str(tmp_path / file)
