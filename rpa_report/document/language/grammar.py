"""Articles and agreement, for French sentences about a name that only the species file knows.

A noun phrase agrees as its first word does. What the word lists get wrong, the species file's
`french` key corrects.
"""

import re
import unicodedata
from collections.abc import Sized

from markupsafe import Markup

from rpa_report.document.language.numbers import NO_BREAK
from rpa_report.document.language.wording import plain
from rpa_report.schema.species import FrenchGrammar


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


# Animals first, then the places and the quantities that name populations, stages and groups.
_FEMININE = _words(
    """
    alasmidonte alose amblème anguille anodonte baleine barbotte barbue baudroie blanchaille brème
    carpe chauve-souris chélydre chimère chouette couleuvre crevette dysnomie écrevisse épinoche
    épioblasme gonidée goberge grenouille haliotide hirondelle huître lampsile lamproie laquaiche
    lasmigone leptodée ligumie limace limande limnée loquette lotte loutre maraîche marigane
    merluche mollie morue moule mulette mye obliquaire obovarie ombrine orque otarie ouananiche
    ouitouche palourde patelle paruline perchaude perche physe pholade plie quadrule raie rainette
    salamandre sardine tanche taupe tortue troncille truite villeuse

    anse baie côte crique île lagune mer péninsule pointe population région rive rivière ud unité
    vallée zone

    année aire classe cohorte durée espèce femelle fraie frayère larve longueur masse moyenne nymphe
    phase ponte recrue sous-espèce superficie survie taille température
    """
)
_MASCULINE = _words(
    """
    achigan aiguillat bar bec-de-lièvre béluga bocaccio brochet brosme buffalo chabot chat-fou
    chevalier cisco corégone crapet dard doré éperlan épaulard esturgeon flétan fondule
    fouille-roche gaspareau grenadier hareng homard lépisosté loup marsouin méné meunier mulet
    naseux narval omble ombre ormeau phoque pleurobème ptychobranche requin rorqual saumon sébaste
    sucet thon touladi toxolasme

    bassin bras canal chenal cours détroit est estuaire étang fleuve golfe havre lac marais nord
    ouest parc réservoir ruisseau secteur site stock sud tronçon versant
    """
)
_FEMININE_ENDINGS = ("tion", "sion", "ité", "ance", "ence", "ette", "elle")
# These begin with a vowel or an h, yet take le or la.
_NOT_ELIDED = _words(
    """
    hareng harfang haricot harle haut haute hauteur hausse havre héron hibou homard hotu huard huit
    onze ouananiche ouaouaron ouitouche
    """
)
_NUMERALS = _words("deux trois quatre cinq six sept huit neuf dix onze douze")
_SAME_IN_THE_PLURAL = _words(
    "anchois bas bras chauve-souris cours gris gros marais ours printemps putois taux temps"
)
# Adjectives that stand before their noun (grande alose), and whether they are feminine.
_ADJECTIVES = dict.fromkeys(_words("grand petit faux gros premier dernier haut bas"), False) | (
    dict.fromkeys(_words("grande petite fausse grosse première dernière haute basse"), True)
)
_OWN_ARTICLE = re.compile(r"(les |le |la |l(?:'|’|&#39;))(?=\w)", re.IGNORECASE)
_QUANTIFIERS = _words("tout toute tous toutes chaque")
_UNTRANSLATED = '<span class="placeholder"'


def _first_words(phrase: str) -> list[str]:
    return re.findall(r"[\w-]+", unicodedata.normalize("NFC", plain(phrase)).lower()) or [""]


def _is_untranslated(phrase: str) -> bool:
    return isinstance(phrase, Markup) and phrase.startswith(_UNTRANSLATED)


def _singular(word: str) -> str:
    return word if word in _SAME_IN_THE_PLURAL else word.removesuffix("s")


def is_plural(phrase: str) -> bool:
    """Whether a noun phrase is plural. A number is from 2 upwards."""
    if _is_untranslated(phrase):
        return False
    if number := re.match(rf"\d[\d{NO_BREAK}]*", plain(phrase)):
        return int(number[0].replace(NO_BREAK, "")) >= 2
    head = _first_words(phrase)[0]
    if head in _SAME_IN_THE_PLURAL or head == "faux":
        return False
    # In chats-fous and becs-de-lièvre, it is the first part that shows the plural.
    return head in _NUMERALS or head.split("-")[0].endswith(("s", "aux"))


def is_one(count: float | Sized, language: str) -> bool:
    """Whether a number, or a list of things, takes the singular."""
    number = len(count) if isinstance(count, Sized) else count
    return number == 1 if language == "en" else abs(number) < 2


def takes_of(phrase: str) -> bool:
    """Whether an English noun phrase follows what it qualifies: survival of adults."""
    return phrase.endswith("s") or " of " in phrase


def _is_feminine(phrase: str) -> bool:
    for word in _first_words(phrase):
        noun = _singular(word)
        if word in _NUMERALS or word.isdecimal() or noun in ("jeune", "tou", "toute", "le"):
            continue
        if noun in _ADJECTIVES:
            return _ADJECTIVES[noun]
        noun = noun if noun in _FEMININE | _MASCULINE else _singular(word.split("-")[0])
        return _stem(noun) in _FEMININE or noun.endswith(_FEMININE_ENDINGS)
    return False


def _stem(word: str) -> str:
    """The UD of UD8A."""
    return re.sub(r"\d.*", "", word)


def _is_elided(phrase: str) -> bool:
    head = _first_words(phrase)[0]
    return head.startswith(tuple("aàâeéèêiîoôuœh")) and _singular(head) not in _NOT_ELIDED


def forms(phrase: str, stated: FrenchGrammar | None = None) -> dict[str, str]:
    """A noun phrase after le, de, du and à, with the endings and pronoun that agree with it.

    Nothing is guessed of a phrase that has no French: it is masculine and singular.
    """
    stated, french = stated or FrenchGrammar(), not _is_untranslated(phrase)
    article = ""
    if own := _OWN_ARTICLE.match(phrase):
        article, phrase = own[1].lower().strip(), phrase[own.end() :]
    plural = article == "les" or (not article and is_plural(phrase))
    feminine = article == "la" or (french and article != "le" and _is_feminine(phrase))
    elided = french and article not in ("le", "la") and _is_elided(phrase)
    plural = plural if stated.plural is None else stated.plural
    feminine = feminine if stated.gender is None else stated.gender == "feminine"
    elided = elided if stated.elision is None else stated.elision
    if french and _first_words(phrase)[0] in _QUANTIFIERS:
        articles = ("", "de ", "à ")
    elif plural:
        articles = ("les ", "des ", "aux ")
    elif elided:
        articles = ("l'", "de l'", "à l'")
    else:
        articles = ("la ", "de la ", "à la ") if feminine else ("le ", "du ", "au ")
    leads = dict(zip(("le", "du", "au"), articles, strict=True)) | {"de": "d'" if elided else "de "}
    return {key: Markup(lead) + phrase for key, lead in leads.items()} | {
        "e": "e" * feminine + "s" * plural,
        "il": ("elle" if feminine else "il") + "s" * plural,
        "est": "sont" if plural else "est",
    }


def or_quoted(name: str, kind: str) -> str:
    """A name that can take an article (baie Rondeau), or else its kind and it: site « Amont »."""
    head = _stem(_singular(_first_words(name)[0]))
    if not _is_untranslated(name) and head in _FEMININE | _MASCULINE:
        return name
    return Markup("{} «{}{}{}»").format(kind, NO_BREAK, name, NO_BREAK)
