"""Where a draft's advice departs from that of the publication which it recomputes."""

import math
from typing import Any

from markupsafe import Markup

from rpa_report.comparison.judging.departures import NOTABLE, Headline, compare_headlines
from rpa_report.comparison.stated.published import has_published, load_published
from rpa_report.document.comparison import cells
from rpa_report.document.language.numbers import NO_BREAK
from rpa_report.document.tables.table import NO_VALUE, Cell, Row, Table, lay_out
from rpa_report.document.writer import Writer
from rpa_report.engine.analyses.results import Results
from rpa_report.inputs.species import Species

_MOST_ROWS = 8


def departures_section(
    species: Species, results: Results, writer: Writer, inputs_changed: bool = False
) -> Markup:
    """A paragraph and a table, with no heading. `inputs_changed` is for a run with --set."""
    facts = _facts(species, results, writer, inputs_changed)
    if not facts:
        return Markup("")
    table = Markup("")
    if facts["shown"]:
        layout = lay_out(_table(writer, facts)) | {"id": "table-departures", "small": True}
        table = writer.render("parts/table", layout)
    return writer.render("comparison/departures", facts | {"table": table})


def departures_sentence(
    species: Species, results: Results, writer: Writer, inputs_changed: bool = False
) -> Markup:
    """One sentence, for the abstract."""
    facts = _facts(species, results, writer, inputs_changed)
    return writer.render("comparison/departures_abstract", facts).strip() if facts else Markup("")


def _facts(
    species: Species, results: Results, writer: Writer, inputs_changed: bool
) -> dict[str, Any]:
    key = species.spec.document.recomputes
    if not (key and has_published(species)):
        return {}
    headlines = compare_headlines(load_published(species), results, species.study)
    if not headlines:
        return {}
    departing = sorted((each for each in headlines if each.departs), key=_weight, reverse=True)
    kept = [each for each in headlines if each.conclusions and not each.departs]

    def described(found: list[Headline]) -> list[dict[str, Any]]:
        return [_described(writer, each, inputs_changed) for each in found]

    return {
        "key": key,
        "notable": NOTABLE,
        "compared": len(headlines),
        "departing": len(departing),
        "shown": described(departing[:_MOST_ROWS]),
        "left_out": len(departing[_MOST_ROWS:]),
        "reversed": described([each for each in departing if each.reverses]),
        "upheld": described(kept),
    }


def _weight(headline: Headline) -> tuple[bool, float]:
    """A reversed conclusion comes first. Half the published figure is as far off as twice it."""
    ratio, number = 1 + headline.change, headline.entry.number
    if not (ratio > 0 and number):
        return headline.reverses, math.inf
    # A coarsely printed figure must not lead on its rounding alone.
    return headline.reverses, abs(math.log(ratio)) - number.half_step / abs(number.value)


def _described(writer: Writer, headline: Headline, inputs_changed: bool) -> dict[str, Any]:
    numbers, check, entry = writer.numbers, headline.check, headline.entry

    def with_unit(text: str) -> str:
        if headline.unit == "%":
            return numbers.percent_sign(text)
        return f"{text}{NO_BREAK}{headline.unit}" if headline.unit else text

    if check.computed is None:
        ours = NO_VALUE
    elif check.bound:
        ours = with_unit(f"{check.bound}{NO_BREAK}{numbers.exact(check.computed)}")
    elif headline.unit == "%":
        ours = numbers.result(check.computed / 100, "share")
    else:
        ours = with_unit(numbers.result(check.computed, headline.measure))
    change = NO_VALUE
    if not math.isnan(headline.change):
        percent = numbers.fixed(100 * headline.change, 0)
        change = numbers.percent_sign("+" * (headline.change > 0) + percent)
    theirs, own = [cells.words(writer, each) for each in headline.conclusions or ()] or ("", "")
    cause = cells.words(writer, entry.cause).rstrip(".") if entry.cause else ""
    return {
        "label": cells.words(writer, headline.label),
        "published": with_unit(cells.printed(writer, entry.text)),
        "ours": ours,
        "change": change,
        "published_conclusion": theirs,
        "conclusion": own,
        "marginal": headline.marginal,
        "within_noise": headline.within_noise and not inputs_changed,
        "cause": writer.word("departures.inputs_changed") if inputs_changed else cause,
    }


def _table(writer: Writer, facts: dict[str, Any]) -> Table:
    rows = [
        Row(
            [item["label"]],
            [
                *(cells.number(item[key]) for key in ("published", "ours", "change")),
                Cell(writer.render("comparison/departures_reason", {"item": item}).strip()),
            ],
        )
        for item in facts["shown"]
    ]
    names = ("advice", "published", "draft", "change", "reason")
    head, *columns = (writer.say(f"departures.column.{name}") for name in names)
    return Table(writer.say("departures.caption", facts), [head], columns, rows)
