"""The species file that `new --from` writes: what the tables gave, and what they could not."""

import math
import re
import textwrap
from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np

from rpa_report.document.author.files import AuthorFiles
from rpa_report.document.writer import Writer
from rpa_report.engine.analyses.parameters.field_fits import fit_field_data
from rpa_report.engine.analyses.results import Results
from rpa_report.errors import InputError, Problem
from rpa_report.inputs.tables.layout import on_one_line
from rpa_report.inputs.tables.proposal import Proposal, propose
from rpa_report.schema.species import PopulationSpec

_SETTLED = {
    "file": "",
    "sheet": "",
    "age_length_key": "the fish with no age are shared out as the aged ones are",
}
_OPTIONAL = {
    "growth": ["where: {sex: F}  # to fit only some rows"],
    "catch_curve": [
        "ages: [2, 8]  # the ages that the gear catches fully; default: from the commonest"
    ],
    "counts": [
        "total: true  # if the whole population was counted",
        "habitat: 12 ha  # for densities",
    ],
}
_FROM_FIT = {
    "fit_sexes_differ_growth": "The sexes differ in growth, and the model follows females.",
    "fit_sexes_differ_maturity": "The sexes differ in maturity, and the model follows females.",
    "fit_sexes_differ_catch": "The sexes differ in mortality, and the model follows females.",
}


def species_text(skeleton: str, tables: Sequence[Path]) -> str:
    """The skeleton's names and closing settings, around the fits that the tables allow."""
    proposals = [each for table in tables for each in propose(table)]
    if not proposals:
        message = "no columns of age, length, weight or eggs were found, nor years with counts"
        fix = "Give the table a row of headings, such as age and length_mm."
        raise InputError(Problem(message, ", ".join(map(str, tables)), fix=fix))
    _share_units(proposals)
    made: dict[str, Proposal] = {}
    for proposal in sorted(proposals, key=_rows, reverse=True):
        if not proposal.failure and proposal.sample:
            _try_fit(proposal)
        if not proposal.failure and made.setdefault(proposal.fit, proposal) is not proposal:
            chosen, source = made[proposal.fit], proposal.keys.get("sheet", proposal.keys["file"])
            proposal.failure = "a fit takes one table, and another was chosen."
            key = "sheet" if "sheet" in chosen.keys else "file"
            chosen.doubts[key] = f"{source} could give this fit too. To use both, join the tables."
    writer = Writer("en", AuthorFiles({}), Path())
    head = re.sub(r"(?m)^# Every figure.*\n|^abundance:.*\n", "", skeleton.split("# List the")[0])
    lines = [
        "# These readings are proposals. Check each line marked CONFIRM, correct it",
        "# if need be, and delete its mark. Until then the draft opens with a warning.",
        "field_data:" if made else "# field_data:",
        *(line for proposal in proposals for line in _fit_lines(proposal, writer)),
        "",
        "# The tables could not give these. Put your own on each marked line, and delete its mark.",
        "life_history:",
        *_traits(made),
        "# abundance: 5000  # adults now, for the outlook",
    ]
    if "counts" not in made:
        lines.append("growth_rate: {value: 1.0, kind: net}  # REPLACE: the trend, or add counts")
    return head + "\n".join(lines) + "\n\n" + skeleton[skeleton.index("# Allowable harm") :]


def _rows(proposal: Proposal) -> int:
    sample = proposal.sample
    aged = proposal.fit in ("growth", "catch_curve", "maturity")
    return len(sample.having("age" if aged else "length_mm")) if sample else 0


def _share_units(proposals: list[Proposal]) -> None:
    """The weights tell which unit is likely, for every fit that reads the same lengths."""
    for weighed in (each for each in proposals if each.fit == "length_weight" and not each.failure):
        for other in proposals:
            same = all(
                other.keys.get(key) == weighed.keys.get(key) for key in ("file", "sheet", "length")
            )
            if same and "length_unit" in other.doubts:
                other.keys["length_unit"] = weighed.keys["length_unit"]


def _try_fit(proposal: Proposal) -> None:
    assert proposal.sample
    spec = PopulationSpec.model_validate({"name": "x", "field_data": {proposal.fit: proposal.keys}})
    results, samples = Results(), {proposal.fit: proposal.sample}
    try:
        fit_field_data(spec, samples, None, np.random.default_rng(0), results)
    except InputError as error:
        proposal.failure = f"{error.problems[0].message}."
    for notice in (each for each in results.notices if each.code in _FROM_FIT):
        females = {str(notice.facts["column"]): [notice.facts["first"], ""]}
        proposal.add(
            {"where": proposal.keys.get("where", {}) | females},
            _FROM_FIT[notice.code] + " Check that this is their code.",
        )


def _comment(text: str, indent: str) -> list[str]:
    words = " ".join("".join(c if c.isprintable() else " " for c in text).split())
    return textwrap.wrap(words, 98, initial_indent=f"{indent}# ", subsequent_indent=f"{indent}# ")


def _fit_lines(proposal: Proposal, writer: Writer) -> Iterator[str]:
    if proposal.failure:
        yield from _comment(f"No {proposal.fit} fit was made: {proposal.failure}", "  ")
        yield from _comment(f"{proposal.fit}: {on_one_line(proposal.keys)}", "  ")
        return
    yield f"  {proposal.fit}:"
    for key, value in proposal.keys.items():
        note = _SETTLED.get(key, "as the heading says")
        if doubt := proposal.doubts.get(key):
            if not isinstance(doubt, str):
                doubt = writer.word(f"guess.{doubt.code.removeprefix('guess_')}", **doubt.facts)
            yield from _comment(doubt, "    ")
            note = "CONFIRM"
        yield f"    {key}: {on_one_line(value)}" + f"  # {note}" * bool(note)
    if proposal.sample:
        notes = [str(n.facts["text"]) for n in proposal.sample.notices if n.code == "unread_notes"]
        for title, texts in (("Not used", proposal.sample.unread), ("The table says", notes)):
            yield from _comment(f"{title}: {', '.join(texts)}", "    ") if texts else ()
    for line in _OPTIONAL.get(proposal.fit, ()):
        if line.partition(":")[0] not in proposal.keys:
            yield f"    # {line}"


def _traits(made: dict[str, Proposal]) -> Iterator[str]:
    samples = [each.sample for each in made.values() if each.sample]
    ages = np.concatenate([[], *(each.having("age").column("age") for each in samples)])
    lengths = np.concatenate(
        [[], *(each.having("length_mm").column("length_mm") for each in samples)]
    )
    longevity = int(np.clip(math.ceil(ages.max()), 3, 99)) if ages.size else 9
    if "maturity" not in made:
        yield f"  maturity_age: {math.ceil(longevity / 3)}  # REPLACE: age at first spawning"
    yield f"  longevity: {longevity}  # REPLACE" + ": this is the oldest fish" * bool(ages.size)
    if "growth" not in made:
        linf_mm = round(lengths.max()) if lengths.size else 300
        yield f"  growth: {{linf_mm: {linf_mm}, k: {3 / longevity:.2g}}}  # REPLACE"
    if "fecundity" not in made:
        yield "  fecundity: {eggs: 2000}  # REPLACE: in one clutch"
    if "catch_curve" not in made:
        yield "  mortality: then  # REPLACE: this predicts it from the longevity"
