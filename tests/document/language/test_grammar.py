import pytest
from markupsafe import Markup

from rpa_report.document.language.grammar import forms, is_plural, or_quoted
from rpa_report.schema.species import FrenchGrammar

UNTRANSLATED = Markup('<span class="placeholder" lang="en-CA">Eels\u00a0[EN]</span>')


def articles(phrase, stated=None):
    found = forms(phrase, stated)
    return [Markup(found[form]).unescape() for form in ("le", "du", "au", "de")]


@pytest.mark.parametrize(
    ("leads", "names"),
    [
        (
            ("le ", "du ", "au ", "de "),
            ["chabot", "chat-fou du Nord", "hareng", "homard", "grand corégone", "cours principal"],
        ),
        (
            ("la ", "de la ", "à la ", "de "),
            ["lamproie", "truite fardée", "Tortue molle", "grande alose", "ouananiche", "densité"],
        ),
        (
            ("l'", "de l'", "à l'", "d'"),
            ["esturgeon", "anguille d'Amérique", "omble", "Éperlan", "huître", "âge 2", "UD8A"],
        ),
        (("les ", "des ", "aux ", "de "), ["juvéniles", "chats-fous", "harengs", "quatre ménés"]),
        (("les ", "des ", "aux ", "d'"), ["huîtres", "adultes âgés", "âges 2 à 5"]),
        (("", "de ", "à ", "de "), ["tous les indices vitaux"]),
    ],
)
def test_articles(leads, names):
    for name in names:
        assert articles(name) == [lead + name for lead in leads]


@pytest.mark.parametrize(
    ("name", "agreement"),
    [
        ("ombre arctique", ("", "il", "est")),
        ("omble à tête plate", ("", "il", "est")),
        ("anguille d'Amérique", ("e", "elle", "est")),
        ("chauve-souris nordique", ("e", "elle", "est")),
        ("UD1", ("e", "elle", "est")),
        ("jeunes de l'année", ("s", "ils", "sont")),
        ("jeunes femelles", ("es", "elles", "sont")),
        ("trois mulettes", ("es", "elles", "sont")),
        ("huîtres", ("es", "elles", "sont")),
    ],
)
def test_agreement(name, agreement):
    found = forms(name)
    assert (found["e"], found["il"], found["est"]) == agreement


def test_an_article_that_the_author_wrote_is_not_doubled():
    assert articles("les adultes")[:3] == ["les adultes", "des adultes", "aux adultes"]
    assert articles("La survie")[1] == "de la survie"
    assert articles("l'omble")[2] == "à l'omble"


def test_the_species_file_overrides_each_guess():
    assert articles("tacaude", FrenchGrammar(gender="feminine"))[1] == "de la tacaude"
    assert articles("huchon", FrenchGrammar(elision=False))[1] == "du huchon"
    assert articles("mysis", FrenchGrammar(plural=False))[1] == "du mysis"


def test_nothing_is_guessed_of_a_name_with_no_french():
    assert not is_plural(UNTRANSLATED)
    assert forms(UNTRANSLATED)["du"] == Markup("du ") + UNTRANSLATED
    assert forms(UNTRANSLATED)["de"] == Markup("de ") + UNTRANSLATED
    assert forms(Markup("survie du ") + UNTRANSLATED)["le"].startswith("la survie")


def test_a_name_stays_text():
    assert forms("méné <b> & co")["le"] == "le méné &lt;b&gt; &amp; co"
    assert "<b>" not in or_quoted("<b>", "site")


def test_a_number_is_plural_from_two():
    numbers = ["0,1", "1,9", "2,0", "1\u00a0200"]
    assert [is_plural(number) for number in numbers] == [False, False, True, True]


def test_a_name_of_unknown_gender_is_quoted_after_its_kind():
    assert articles(or_quoted("baie Rondeau", "site"))[0] == "la baie Rondeau"
    assert articles(or_quoted("Amont", "site"))[1] == "du site «\u00a0Amont\u00a0»"
    assert articles(or_quoted("A", "population"))[1] == "de la population «\u00a0A\u00a0»"
