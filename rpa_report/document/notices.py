"""The engine's cautions, in words."""

from markupsafe import Markup

from rpa_report.document.language.wording import capitalised
from rpa_report.document.subject import Subject
from rpa_report.engine.values import Notice

# These only say how an input was read.
_NOT_FOR_ADVICE = {"first_cell_stasis", "first_cell_births"}


def notice_text(report: Subject, notice: Notice) -> Markup:
    unit = next((unit for unit in report.units if unit.key == notice.scope), None)
    text = (unit or report).say(f"notice.{notice.code}", **notice.facts)
    if not notice.scope:
        return text
    name = unit.label if unit else capitalised(report.say("generic"))
    return report.say("notice.about", name=name, text=text)


def cautions(report: Subject) -> list[Markup]:
    """Those that bear on the advice, for the draft."""
    notices = report.results.notices
    return [notice_text(report, n) for n in notices if n.code not in _NOT_FOR_ADVICE]
