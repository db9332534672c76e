"""make-report compare: a publication's numbers beside the computed ones."""

from argparse import Namespace
from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from rpa_report.commands.console import progress, say, say_columns
from rpa_report.commands.options import Files, formats_of, languages_of
from rpa_report.errors import InputError, Problem
from rpa_report.pipeline.production import page_files, warm_up
from rpa_report.pipeline.workers import worker_pool

if TYPE_CHECKING:
    from rpa_report.comparison.model import Comparison, Counts
    from rpa_report.document.report import Appendix
    from rpa_report.document.writer import Writer
    from rpa_report.inputs.species import Species
    from rpa_report.pipeline.stages import Computed

MINIMAL_FILE = """\
    format: 1
    values:
      - {source: Table 1, result: lambda, printed: 1.08, advice: true}"""
_MOST_LISTED = 20
_LONGEST_TEXT = 56


def run(options: Namespace) -> None:
    languages, formats = languages_of(options), formats_of(options)
    with worker_pool(len(languages)) as pool, progress() as report:
        ready = [pool.submit(warm_up, formats) for _ in languages]
        from rpa_report.commands.closing import say_paths
        from rpa_report.document.comparison.assembly import comparison_document
        from rpa_report.pipeline.output import write_output
        from rpa_report.pipeline.stages import compute, load_all

        loaded = load_all(options.species)
        _check_published(loaded.species)
        ready[0].result()  # without Pango, say so now rather than after the simulations

        def step(text: str) -> None:
            report(f"{loaded.species.name}: {text}")

        computed = compute(loaded, options.seed, not options.no_cache, step)
        comparison, files = _compared(computed, step)
        step("Drawing the plot and laying out pages")
        pages = []
        for language in languages:
            subject = computed.report(language).subject
            document = comparison_document(comparison, subject.writer, subject.name)
            pages.append(pool.submit(page_files, "comparison", document, formats, figures=False))
        files |= computed.data_files()
        for page in pages:
            files = page.result() | files
        written = write_output(options.output / computed.name, files, computed.stamp)
    _say_comparison(comparison, computed.report("en").writer)
    say_paths(written)


def as_appendix(
    computed: "Computed", progress: Callable[[str], None]
) -> tuple[tuple["Appendix", ...], Files]:
    """The comparison as an appendix to the draft, and the files that go with it."""
    from rpa_report.document.comparison.assembly import comparison_appendix

    comparison, files = _compared(computed, progress)
    return (partial(comparison_appendix, comparison),), files


def _compared(computed: "Computed", step: Callable[[str], None]) -> tuple["Comparison", Files]:
    from rpa_report.comparison.compare import compare
    from rpa_report.render.comparison_csv import CSV_FILE, comparison_csv

    comparison = compare(computed.loaded.species, computed.results, computed.seed, step)
    return comparison, {CSV_FILE: comparison_csv(comparison)}


def _check_published(species: "Species") -> None:
    from rpa_report.comparison.published import FILE_NAME, has_published, load_published

    if not has_published(species):
        message = "there is no such file, so nothing to compare with"
        fix = f"Write it, with each number as it is printed. For example:\n{MINIMAL_FILE}"
        raise InputError(Problem(message, str(species.folder / FILE_NAME), fix=fix))
    load_published(species)


def _say_comparison(comparison: "Comparison", writer: "Writer") -> None:
    from rpa_report.comparison.model import VERDICTS
    from rpa_report.document.comparison.assembly import restarts

    against = f" against {_short(comparison.publication.en, 100)}" if comparison.publication else ""
    say(f"\n{comparison.name} (seed {comparison.seed}){against}")
    columns = {"Own results": comparison.counts}
    if restarts(comparison):
        columns["From published upstream values"] = comparison.upstream_counts
    rows = [["Verdict", *columns]]
    rows += [[v, *(f"{counts.by_verdict[v]:,}" for counts in columns.values())] for v in VERDICTS]
    rows.append(["agreeing, of computable", *map(_agreeing, columns.values())])
    say_columns(rows, right=(1, 2))
    say()
    _say_advice(comparison, writer)
    say(f"\n  Contradictions listed within the publication: {len(comparison.contradictions)}")


def _agreeing(counts: "Counts") -> str:
    return f"{counts.agreeing:,} of {counts.computable:,}"


def _say_advice(comparison: "Comparison", writer: "Writer") -> None:
    from rpa_report.document.comparison import cells
    from rpa_report.document.comparison.advice import repeats_together

    if not any(row.advice for row in comparison.rows):
        say("  No number is marked `advice: true` in published.yaml.")
        return
    differences = comparison.advice_differences
    say(f"  Differences that would change the advice: {len(differences) or 'none'}")
    groups, lines = repeats_together(differences), []
    for row, *repeats in groups[:_MOST_LISTED]:
        again = row.from_upstream
        lines.append(
            [
                _short(row.place.en, 24) + f" and {len(repeats)} more" * bool(repeats),
                _short(row.label.en) + f" ({row.unit})" * bool(row.unit),
                cells.published(writer, row),
                cells.computed(writer, row, row.own),
                f"{cells.computed(writer, row, again)} ({again.verdict})" if again else "",
            ]
        )
    if lines:
        upstream = "From upstream" * any(line[-1] for line in lines)
        header = ["Place", "Quantity", "Published", "Computed", upstream]
        say_columns([[" ".join(c.split()) for c in line] for line in (header, *lines)], (2, 3))
    if rest := sum(map(len, groups[_MOST_LISTED:])):
        say(f"  ... and {rest} more, in the document and in comparison.csv")


def _short(text: str, longest: int = _LONGEST_TEXT) -> str:
    """An author's words on one line, with nothing in them that a terminal would obey."""
    line = " ".join("".join(c if c.isprintable() else " " for c in text).split())
    return line if len(line) <= longest else f"{line[: longest - 3]}..."
