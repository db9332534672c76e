"""The elements of a meeting's terms of reference that a modelling paper answers."""

from rpa_report.document.writer import Writer
from rpa_report.schema.species import Element, TermsOfReference

_NUMBERS = {
    "recent_trajectory": "2",
    "parameters": "3",
    "targets": "12",
    "trajectories": "13",
    "habitat": "14",
    "probability": "15",
    "mitigation": "19",
    "mitigated_trajectories": "20",
    "scenarios": "21",
    "harm": "22",
}


def elements(terms: TermsOfReference, writer: Writer, counted: bool) -> list[dict[str, str]]:
    """Each one's template, number and heading, with any that the author changed.

    The recent trajectory is answered only for a species that was `counted`.
    """
    stated = {str(name): element for name, element in terms.elements.items()}
    return [
        {
            "name": name,
            "number": own.number or number,
            "heading": writer.text(own.heading) if own.heading else writer.say(f"element.{name}"),
        }
        for name, number in _NUMBERS.items()
        if terms.enabled and (own := stated.get(name, Element())).enabled
        if counted or name != "recent_trajectory"
    ]
