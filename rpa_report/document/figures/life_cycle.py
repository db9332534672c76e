"""The life-cycle graph, with its matrix in symbols and in numbers."""

import math
from collections.abc import Callable

from rpa_report.document.figure_specs import Arrow, LifeCycleGraph
from rpa_report.document.figures.figure import Figure, label
from rpa_report.document.language.numbers import decimals_for
from rpa_report.document.language.wording import plain
from rpa_report.document.subject import Subject
from rpa_report.document.writer import symbol
from rpa_report.engine.model.matrix.life_cycle import Entry, Term

_MOST_CLASSES = 10


def _letter(subject: Subject, entry: Entry) -> str:
    """F, P or G, numbered by the stage that the flow leaves."""
    if entry.reproduction:
        return f"F{entry.column + 1}"
    if entry.row in (entry.column, entry.column + 1):
        return f"{'P' if entry.row == entry.column else 'G'}{entry.column + 1}"
    return f"A{entry.row + 1},{entry.column + 1}"


def _tex(name: str) -> str:
    return f"{name[0]}_{{{name[1:]}}}"


def _formula(subject: Subject, term: Term) -> str:
    """A term in rates and γ, which holds for every population with these stages."""
    factors = [_tex(name) for name in term.rates]
    if subject.spec.life_cycle.matrix or not term.rates:
        number = subject.writer.numbers.tex(
            subject.writer.numbers.exact(round(term.coefficient, 4))
        )
        return " ".join([number] * (term.coefficient != 1 or not factors) + factors)
    if term.coefficient == 1:
        return " ".join(factors)
    origin = subject.population.rate(term.rates[-1]).stage
    spawner = subject.population.rate(term.rates[0]).stage
    reached = spawner if term.reproduction and origin == term.column else term.row
    gamma = rf"\gamma_{{{origin + 1}}}"
    return " ".join([*factors, f"(1-{gamma})" if reached == origin else gamma])


def _matrix(stages: list[int], cell: Callable[[int, int], str]) -> str:
    shown: list[int | None] = list(stages)
    if len(stages) > _MOST_CLASSES:
        shown = [*stages[:6], None, *stages[-2:]]
    rows = [
        " & ".join(r"\ldots" if r is None or c is None else cell(r, c) or "0" for c in shown)
        for r in shown
    ]
    return r"\mathbf{A} = \begin{pmatrix} " + r" \\ ".join(rows) + r" \end{pmatrix}"


def life_cycle(subject: Subject) -> Figure:
    several = bool(subject.units)
    shown = max(subject.units, key=lambda unit: len(unit.model.spans)) if several else subject
    cycle, numbers = shown.model.census_cycle, subject.writer.numbers
    entries = cycle.entries
    # Before breeding there are no young of the year to count.
    empty_first = (
        all(entry.row != 0 for entry in entries) and shown.spec.life_cycle.census != "post-breeding"
    )
    stages = list(range(empty_first, cycle.size))
    arrows = tuple(
        Arrow(
            e.column - stages[0],
            e.row - stages[0],
            plain(symbol(_letter(shown, e))),
            e.reproduction,
        )
        for e in entries
        if e.column in stages
    )
    graph = LifeCycleGraph(
        tuple(label(shown.stage(stage)) for stage in stages),
        tuple(cycle.adult[stage] for stage in stages),
        arrows,
        first_number=stages[0] + 1,
    )

    def letters(row: int, column: int) -> str:
        return " + ".join(_tex(_letter(shown, e)) for e in entries if e[:2] == (row, column))

    def formulas(row: int, column: int) -> str:
        terms = (t for t in cycle.terms if (t.row, t.column) == (row, column))
        return " + ".join(_formula(shown, term) for term in terms).replace("+ -", "- ")

    def values(row: int, column: int) -> str:
        value = shown.results.get(f"{source}matrix.{row + 1}.{column + 1}")
        if math.isnan(value):
            return ""
        return numbers.tex(numbers.exact(round(value, decimals_for(value, 3))))

    def spoken(cell: Callable[[int, int], str]) -> str:
        cells = [
            subject.word(
                "matrix.cell", row=stages.index(r) + 1, column=stages.index(c) + 1, value=cell(r, c)
            )
            for r, c in list(dict.fromkeys(e[:2] for e in entries if e.column in stages))[:30]
        ]
        text = subject.word("matrix.spoken", size=len(stages), cells="; ".join(cells))
        return (
            text.translate(str.maketrans("", "", "_{}")).replace("\\gamma", "γ").replace("\\,", " ")
        )

    source = "ensemble." if shown.spec.ensemble else ""
    named_rates = bool(shown.spec.life_cycle.rates)
    forms = [letters, formulas] if several else [formulas if named_rates else letters, values]
    facts: dict[str, object] = {
        "shown": shown.label,
        "size": len(stages),
        "condensed": shown.population.cycle.size > cycle.size,
        "merged": shown.population.cycle.size > cycle.size
        and any(span.duration > 1 for span in shown.model.spans),
        "abridged": len(stages) > _MOST_CLASSES,
    }
    facts["stasis"] = any(e.row == e.column and not e.reproduction for e in entries)
    facts["alike"] = len({len(unit.model.spans) for unit in subject.units}) == 1
    matrices = [(_matrix(stages, form), spoken(form)) for form in forms]
    return Figure(graph, "life_cycles" if several else "life_cycle", facts, matrices)
