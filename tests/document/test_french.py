"""The French report says what the English one does, and is French throughout."""

import dataclasses
import html
import re
from collections import Counter
from functools import cache

import lxml.html
import pytest
from jinja2 import Environment, nodes

from rpa_report.document.language.wording import bundled_wording
from rpa_report.document.model import Image
from rpa_report.resources import SPECIES
from tests.species_files import DACE, NO_SIMULATION, QUICK, TURTLE, merged, stage, write_species


def named_stages(*names):
    stages = {index: {"name": {"en": en, "fr": fr}} for index, (en, fr) in enumerate(names)}
    return {"life_cycle": {"stages": stages}}


STAGES = named_stages(("fry", "alevin"), ("juveniles", "juvéniles"), ("adults", "adultes"))
POND = {"name": {"en": "Upstream", "fr": "Amont"}, "available_ha": {"total": 0.000001}}
POPULATIONS = {
    "up": {"name": {"en": "Upstream", "fr": "Amont"}},
    "bay": {"name": {"en": "North Bay", "fr": "baie du Nord"}, "viability": {"years": 30}},
}
BUNDLED = ["sculpin", "gar", "pugnose", "sturgeon", "habitat"]
EXAMPLES = {
    "growing": merged(DACE, QUICK),
    "declining": merged(DACE, QUICK, STAGES, stage(0, survival={"mean": 0.011})),
    "bare-matrix": merged(TURTLE, STAGES, {"name": {"en": "Example Turtle", "fr": "tortue type"}}),
    "extended": merged(DACE, QUICK, STAGES),
    "short-of-habitat": merged(DACE, QUICK, {"habitat_area": {"sites": {"pond": POND}}}),
    "unlike-populations": merged(DACE, QUICK, {"populations": POPULATIONS}),
}
every_report = pytest.mark.parametrize("name", [*BUNDLED, *EXAMPLES])

NUMBER = {
    "en": re.compile(r"−?\d+(?:,\d{3})*(?:\.\d+)?%?"),
    "fr": re.compile(r"−?\d+(?:\u00a0\d{3})*(?:,\d+)?(?:\u00a0%)?"),
}
ENGLISH = re.compile(
    r"\b(the|and|of|with|from|for|is|are|was|were|that|which|to|in|by|at|each|than|years?|adults?"
    r"|survival|fertility|growth|rates?|harm|recovery|target|risk|length|weight|age|stages?|mean"
    r"|river|lake|threshold|strategy|appendix|continued|draft|yes|no|table(?=\s[A-Z]?\d)"
    r"|(?-i:MVP|MAPV|API|SE|SD|DFO|COSEWIC|CSAS|SARA|RPA|DU\d\w*))\b",
    re.IGNORECASE,
)
# Before a verb, « de les » is right.
WRONG_ARTICLE = re.compile(
    r"\b(?:[dD]e|[àÀ]) les? (?!perdre|comparer)|\b(?:[dD]es|[lL]es|[aA]ux) tous\b"
    r"|\b(?:[lL][ea]|[dD][eu]|au|que) (?:[aâeéèêiîoôuœ]\w|UD)"
)
NOT_TRANSLATED = re.compile(r"rpa_report \S+|U\.S\. Fish and Wildlife Service")
BLOCKS = ("p", "h1", "h2", "h3", "h4", "li", "caption", "figcaption", "th", "td")
# Functions that put a number, a cross-reference or a citation in a sentence.
STATING = {
    *("n", "size", "given", "years", "adults", "time", "area", "risk", "se", "span", "fixed"),
    *("about", "about_adults", "about_years", "about_span", "interval", "chance", "rough"),
    *("num", "pct", "show", "amount", "ref", "cite", "citet", "sym", "symbols", "whose"),
}


@pytest.fixture(scope="module")
def document(computed, tmp_path_factory):
    folder = tmp_path_factory.mktemp("french")

    @cache
    def build(name, language):
        source = name if name in BUNDLED else write_species(folder / name, EXAMPLES[name])
        return computed(source, name == "extended").report(language).document()

    return build


def own_language(document):
    """The page without its reference entries and its parts in the other language."""
    body = lxml.html.document_fromstring(document.html).body
    other = "fr-CA" if document.language == "en" else "en-CA"
    for part in body.xpath(f".//*[@lang='{other}'] | .//p[starts-with(@id, 'ref-')]"):
        part.drop_tree()
    for part in body.find_class("identifiers"):  # each language has its own ISSN
        part.drop_tree()
    return body


def strings_in(data):
    if isinstance(data, str):
        yield data
    elif isinstance(data, tuple):
        for item in data:
            yield from strings_in(item)
    elif dataclasses.is_dataclass(data) and not isinstance(data, Image):
        for field in dataclasses.fields(data):
            yield from strings_in(getattr(data, field.name))


def passages(document):
    """All that is read or heard: prose, cells, text alternatives and the words in figures."""
    body = own_language(document)
    for line_break in body.iter("br"):
        line_break.tail = " " + (line_break.tail or "")
    blocks = [re.sub(r"[ \n]+", " ", block.text_content()) for block in body.iter(*BLOCKS)]
    blocks = [NOT_TRANSLATED.sub("", block) for block in blocks]
    hidden = body.xpath(".//@alt | .//@data-alt | @data-draft | @data-continued")
    return [*blocks, *hidden, *strings_in(tuple(document.figures.values()))]


def numbers(text, language):
    found = NUMBER[language].findall(text)
    if language == "en":
        return sorted(number.replace(",", "") for number in found)
    return sorted(number.replace("\u00a0", "").replace(",", ".") for number in found)


def equations(document):
    return own_language(document).xpath(".//@data-tex")


def french_text(computed, folder, *changes):
    path = write_species(folder, DACE, NO_SIMULATION, *changes)
    return lxml.html.document_fromstring(computed(path).report("fr").document().html)


def test_both_languages_have_the_same_keys():
    assert bundled_wording("fr").keys() == bundled_wording("en").keys()


def stated_by(source, language):
    tree = Environment().parse(source)
    calls = Counter(
        repr(call)
        for call in tree.find_all(nodes.Call)
        if getattr(call.node, "name", getattr(call.node, "attr", "")) in STATING
    )
    literal = " ".join(html.unescape(data.data) for data in tree.find_all(nodes.TemplateData))
    return calls, numbers(literal.replace(" %", "\u00a0%"), language)


def test_each_sentence_reads_the_same_results_in_both_languages():
    """This reaches the sentences that no example report happens to use."""
    english, french = bundled_wording("en"), bundled_wording("fr")
    for key in english.keys() & french.keys():
        assert stated_by(french[key], "fr") == stated_by(english[key], "en"), key


def test_every_bundled_passage_is_translated():
    english = sorted(SPECIES.glob("*/text/*.en.md"))
    assert english
    assert [p for p in english if not p.with_name(p.name.replace(".en.", ".fr.")).exists()] == []


@every_report
def test_both_languages_state_the_same_numbers(document, name):
    english, french = passages(document(name, "en")), passages(document(name, "fr"))
    assert sum(len(numbers(text, "en")) for text in english) > 100
    for en, fr in zip(english, french, strict=True):
        assert numbers(fr, "fr") == numbers(en, "en"), (en, fr)


@every_report
def test_equations_have_the_same_numbers(document, name):
    english, french = equations(document(name, "en")), equations(document(name, "fr"))
    assert english
    for en, fr in zip(english, french, strict=True):
        assert not re.search(r"\d\.\d", fr)
        written = re.sub(r"(?<=\d)\\,(?=\d{3})", "\u00a0", fr).replace("{,}", ",")
        assert numbers(written, "fr") == numbers(en.replace("{,}", ","), "en"), (en, fr)


@every_report
def test_no_english_is_left(document, name):
    french = document(name, "fr")
    words = [
        *passages(french),
        *re.findall(r"\\(?:text|mathrm)\{(.*?)\}", "".join(equations(french))),
    ]
    assert [(found[0], text) for text in words if (found := ENGLISH.search(text))] == []
    assert "[EN]" not in french.html
    assert "Traduction requise" not in french.html


@every_report
def test_numbers_and_spaces_are_french(document, name):
    texts = passages(document(name, "fr"))
    assert [text for text in texts if re.search(r"\d\.\d", text)] == []
    breakable = re.compile(r"(?<![\u00a0(])[%:»]|«(?!\u00a0)| ;|[“”]")
    assert [text for text in texts if breakable.search(text)] == []


@every_report
def test_articles_contract_and_elide(document, name):
    texts = passages(document(name, "fr"))
    assert [(found[0], text) for text in texts if (found := WRONG_ARTICLE.search(text))] == []


@pytest.mark.parametrize(
    ("name", "stated", "of", "to", "bare"),
    [
        ("chabot", None, "du ", "au ", "de "),
        ("lamproie", None, "de la ", "à la ", "de "),
        ("esturgeon", None, "de l'", "à l'", "d'"),
        ("hareng", None, "du ", "au ", "de "),
        ("huîtres", None, "des ", "aux ", "d'"),
        ("tacaude", {"gender": "feminine"}, "de la ", "à la ", "de "),
    ],
)
def test_articles_agree_with_the_species(computed, tmp_path, name, stated, of, to, bare):
    page = french_text(computed, tmp_path, {"name": {"fr": name}}, {"french": stated})
    text = page.text_content()
    assert f"potentiel de rétablissement {of}{name}" in text
    assert f"a attribué {to}{name}" in text
    assert f"une population {bare}{name}" in text


def test_populations_take_their_articles(document):
    assert "l'UD2, l'UD4 et l'UD5" in " ".join(passages(document("sturgeon", "fr")))
    assert "Pour le chat-fou du Nord," in " ".join(passages(document("habitat", "fr")))
    unlike = passages(document("unlike-populations", "fr"))
    assert "Pour la baie du Nord\u00a0:" in unlike
    assert "Pour la population «\u00a0Amont\u00a0»\u00a0:" in unlike


def test_authors_are_joined_in_french(document):
    assert "Young, J.A.M. et Koops, M.A. 2013." in document("sculpin", "fr").html


def test_a_name_with_no_french_is_marked_and_not_elided(computed, tmp_path):
    page = french_text(computed, tmp_path, {"name": "Eastern Eels"})
    assert "du Eastern Eels\u00a0[EN]" in page.find_class("title")[0].text_content()
    assert "pas encore de version française" in page.find_class("cover")[0].text_content()


def test_a_passage_with_no_french_is_flagged(computed, tmp_path):
    (tmp_path / "text").mkdir()
    (tmp_path / "text" / "introduction.en.md").write_text("It lives in riffles.")
    page = french_text(computed, tmp_path)
    (flag,) = page.xpath("//div[@class='flag'][@lang='en-CA']")
    assert flag.text_content().startswith("Traduction requise")
    assert "It lives in riffles." in flag.text_content()
