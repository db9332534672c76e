"""The five bundled reports, as whole documents."""

import re

import pytest

from rpa_report.document.language.wording import bundled_wording
from rpa_report.resources import SPECIES, TEMPLATES, bundled_names
from tests.document.reading import tree, words

# What stands for each table and figure of the publication.
COUNTERPARTS = {
    "sculpin": "table-rates table-effort table-strategies table-mapv table-mapv-cases "
    "figure-life-cycle figure-elasticities figure-poor-years figure-extinction-risk "
    "figure-extinction-time",
    "gar": "table-rates table-harm table-mvp table-mapv-cases table-sites figure-life-cycle "
    "figure-elasticities figure-extinction-risk figure-recovery figure-recovery-start "
    "figure-harm-delay figure-habitat-risk figure-habitat-time",
    "pugnose": "table-traits table-rates table-harm table-strategies table-mapv-cases "
    "figure-growth figure-life-cycle figure-elasticities figure-recovery figure-harm-delay "
    "figure-recovery-start figure-recovery-adults figure-populations-needed",
    "sturgeon": "table-traits table-populations table-growth-rates table-harm-by-population "
    "table-effort-by-population-1 table-adult-sizes table-rates-by-population figure-locations "
    "figure-allometry figure-growth figure-life-cycle figure-elasticities-by-population "
    "figure-gains figure-recovery-start figure-periodicity",
    "habitat": "table-sources table-populations table-rates-by-population table-adult-area "
    "table-mapv-by-population figure-decision-path figure-life-cycle figure-buffers "
    "figure-buffer-reaches",
}


@pytest.fixture(scope="module", params=COUNTERPARTS)
def report(request, computed):
    run = computed(request.param)
    return run, tree(run.report("en").document())


def test_every_bundled_report_is_covered():
    assert bundled_names() == sorted(COUNTERPARTS)


def test_has_a_counterpart_of_each_published_table_and_figure(report):
    run, root = report
    assert set(COUNTERPARTS[run.name].split()) <= set(root.xpath("//@id"))


def test_every_link_has_a_target_and_every_table_and_figure_is_referred_to(report):
    _, root = report
    ids = root.xpath("//@id")
    targets = {href[1:] for href in root.xpath("//a/@href") if href.startswith("#")}
    assert len(ids) == len(set(ids))
    assert targets <= set(ids)
    assert {i for i in ids if i.startswith(("table-", "figure-", "ref-"))} <= targets


def test_items_are_numbered_in_order(report):
    _, root = report
    for path in ("//table", "//figure"):
        numbers = root.xpath(f"{path}//span[@class='caption-number']/text()")
        body = [number for number in numbers if number.isdecimal()]
        assert body == [str(n) for n in range(1, len(body) + 1)]
    equations = [number for number in root.xpath("//@data-number") if number.isdecimal()]
    assert equations == [str(n) for n in range(1, len(equations) + 1)]


def test_parts_come_in_the_order_of_a_research_document(report):
    _, root = report
    headings = [heading.text for heading in root.iter("h1")]
    assert headings[:7] == [
        *("Abstract", "Résumé", "Introduction", "Methods", "Results", "Discussion"),
        "References cited",
    ]


def test_abstracts_are_short_and_references_well_formed(report):
    run, root = report
    assert 50 < len(run.abstract("en").split()) <= 280
    assert 50 < len(run.abstract("fr").split()) <= 400
    for entry in root.xpath("//p[@class='citation']"):
        assert ".." not in words(entry)


def test_the_byline_and_number_are_not_the_publications(report):
    _, root = report
    cover = words(root.xpath("//section[@class='cover']")[0])
    assert "[Authors]" in cover
    assert "Research Document [number]" in cover
    assert "recomputes the analysis of" in cover


def test_every_figure_has_a_text_alternative(report):
    _, root = report
    assert all(len(image.get("alt")) > 30 for image in root.iter("img"))
    assert all(div.get("data-alt") for div in root.xpath("//div[@class='equation']"))


def test_the_abstract_states_the_results(computed):
    run = computed("sculpin")
    values, abstract = run.results.values, run.abstract("en").replace("\u00a0", " ")
    assert f"about {round(values['mvp'], -2):,.0f} adults" in abstract
    assert f"declines by about {1 - values['lambda']:.0%} a year" in abstract
    assert f"{values['projection.status_quo.years100.extinct']:.0%} within 100 years" in abstract


def test_sheets_hold_the_results_at_full_precision(computed):
    run = computed("gar")
    sheet = next(s for s in run.report("en").document().sheets if s.name == "harm")
    row = dict(zip(sheet.columns, sheet.rows[0], strict=True))
    assert row["Elasticity"] == run.results.values["elasticity.s1"]
    assert row["Stochastic / Upper"] == 100 * run.results.values["harm.s1.high"]
    assert row["Stochastic / Upper / Monte Carlo SE"] == 100 * run.results.errors["harm.s1.high"]


def test_no_code_or_template_names_a_species():
    # The French lexicon lists nouns by gender, and the bibliography gives titles as published.
    sources = [*SPECIES.parent.glob("rpa_report/**/*.py"), *TEMPLATES.rglob("*.j2")]
    sources += TEMPLATES.glob("wording/*/*.yaml")
    named = re.compile(r"\b(sculpin|gar|pugnose|sturgeon|madtom|chubsucker)\b", re.IGNORECASE)
    assert len(sources) > 100
    assert [path.name for path in sources if named.search(path.read_text("utf-8"))] == []


def test_every_notice_of_the_engine_has_words():
    engine = "".join(p.read_text("utf-8") for p in SPECIES.parent.glob("rpa_report/engine/**/*.py"))
    calls = re.findall(r"(?:notify|[nN]otice)\(\s*([^,)]*)", engine)
    codes = {code for call in calls for code in re.findall(r'"(\w+)"', call)}
    assert len(codes) > 25
    assert {code for code in codes if f"notice.{code}" not in bundled_wording("en")} == set()
