"""What can be said of a verdict when published.yaml has no note on it."""

from rpa_report.comparison.model import AGREEING, Account, Check, Words

_UNJUDGED = {
    "input": Words(
        "Repeats an input, so it is not counted.",
        "Reprend une donnée d’entrée; n’est donc pas comptée.",
    ),
    "garbled": Words(
        "Cannot be read in the text of the publication.",
        "Illisible dans le texte de la publication.",
    ),
    "not computable": Words(
        "Needs an input that is not printed.",
        "Exige une donnée d’entrée qui n’est pas publiée.",
    ),
}
NO_VALUE = Words(
    "The model gives no value for this result.",
    "Le modèle ne donne aucune valeur pour ce résultat.",
)
INHERITED = Words(
    "The difference comes from an earlier result: recomputed from the published upstream values, "
    "this one agrees.",
    "L’écart provient d’un résultat antérieur : recalculée à partir des valeurs publiées en amont, "
    "cette valeur concorde.",
)
ONLY_UPSTREAM = Words(
    "Agrees with the computed result, but does not follow from the published upstream values.",
    "Concorde avec le résultat calculé, mais ne découle pas des valeurs publiées en amont.",
)
CORRECTED = Words(
    "Agrees once the errata are applied.",
    "Concorde une fois les errata appliqués.",
)
CONTRADICTED = Words(
    "Cannot be true together with other numbers of the publication.",
    "Incompatible avec d’autres valeurs de la publication.",
)
UNEXPLAINED = Words(
    "Further from the computed value than rounding and Monte Carlo error explain. "
    "The cause is not known.",
    "L’écart avec la valeur calculée dépasse ce qu’expliquent l’arrondi et l’erreur de "
    "Monte-Carlo. La cause est inconnue.",
)


def generated(own: Check, from_upstream: Check | None, account: Account | None) -> Words:
    if account in ("erratum", "contradiction"):
        return CORRECTED if account == "erratum" else CONTRADICTED
    if own.verdict in _UNJUDGED:
        return _UNJUDGED[own.verdict]
    if own.verdict in AGREEING:
        return ONLY_UPSTREAM
    if from_upstream and from_upstream.verdict in AGREEING:
        return INHERITED
    return NO_VALUE if own.computed is None else UNEXPLAINED
