"""make-report compare: a publication's numbers beside the computed ones."""

from argparse import Namespace
from collections.abc import Callable
from concurrent.futures import Executor
from functools import cache, partial
from typing import TYPE_CHECKING

from rpa_report.commands.console import progress, say, say_columns
from rpa_report.commands.options import Files, formats_of, languages_of
from rpa_report.errors import InputError, Problem
from rpa_report.pipeline.production import get_ready, load, page_files, warm_up
from rpa_report.pipeline.workers import helpers, worker_pool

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
_MOST_LISTED = 12
_LONGEST_TEXT = 56


def run(options: Namespace) -> None:
    languages, formats = languages_of(options), formats_of(options)
    cached = not options.no_cache
    workers = max(len(languages), helpers())
    with worker_pool(workers) as pool, progress() as report:
        ready = [pool.submit(get_ready, formats) for _ in range(workers)]

        @cache
        def ready_to_help() -> None:
            """Only once there is something to compute, since a cached run needs none of it."""
            pool.submit(warm_up, formats)
            for _ in range(helpers()):
                pool.submit(load, "rpa_report.comparison.reruns.runs", "numba")

        if not cached:
            ready_to_help()
        from rpa_report.commands.closing import say_paths
        from rpa_report.document.comparison.assembly import comparison_document
        from rpa_report.pipeline.comparison_cache import compared
        from rpa_report.pipeline.output import write_output
        from rpa_report.pipeline.stages import compute, load_all

        loaded = load_all(options.species)
        _check_published(loaded.species)
        ready[0].result()  # without Pango, say so now rather than after the simulations

        def step(text: str) -> None:
            ready_to_help()
            report(f"{loaded.species.name}: {text}")

        computed = compute(loaded, options.seed, cached, step)
        comparison, from_cache = compared(computed, cached, step, pool)
        files = _csv(comparison)
        report(f"{loaded.species.name}: Drawing the plot and laying out pages")
        pages = []
        for language in languages:
            subject = computed.report(language).subject
            document = comparison_document(comparison, subject.writer, subject.name)
            pages.append(
                pool.submit(
                    page_files, "comparison", document, formats, figures=False, cache=cached
                )
            )
        files |= computed.data_files()
        for page in pages:
            files = page.result() | files
        written = write_output(options.output / computed.name, files, computed.stamp)
    _say_comparison(comparison, computed.report("en").writer, from_cache)
    say_paths(written)


def as_appendix(
    computed: "Computed",
    progress: Callable[[str], None],
    cache: bool = True,
    pool: Executor | None = None,
) -> tuple[tuple["Appendix", ...], Files]:
    """The comparison as an appendix to the draft, and the files that go with it."""
    from rpa_report.document.comparison.assembly import comparison_appendix
    from rpa_report.pipeline.comparison_cache import compared

    comparison, _ = compared(computed, cache, progress, pool)
    return (partial(comparison_appendix, comparison),), _csv(comparison)


def _csv(comparison: "Comparison") -> Files:
    from rpa_report.render.comparison_csv import CSV_FILE, comparison_csv

    return {CSV_FILE: comparison_csv(comparison)}


def _check_published(species: "Species") -> None:
    from rpa_report.comparison.publication import load_publication
    from rpa_report.comparison.stated.published import FILE_NAME, has_published

    if not has_published(species):
        message = "there is no such file, so nothing to compare with"
        fix = f"Write it, with each number as it is printed. For example:\n{MINIMAL_FILE}"
        raise InputError(Problem(message, str(species.folder / FILE_NAME), fix=fix))
    load_publication(species)


def _say_comparison(comparison: "Comparison", writer: "Writer", from_cache: bool) -> None:
    from rpa_report.comparison.model import VERDICTS
    from rpa_report.document.comparison.assembly import restarts

    against = f" against {_short(comparison.publication.en, 100)}" if comparison.publication else ""
    origin = ", comparison from the cache" * from_cache
    say(f"\n{comparison.name} (seed {comparison.seed}{origin}){against}")
    _say_accounts(comparison)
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


def _say_accounts(comparison: "Comparison") -> None:
    from rpa_report.comparison.judging import weak_evidence

    if not comparison.counted:
        return
    rows = [["Account", "Numbers"], *([name, f"{n:,}"] for name, n in comparison.accounts.items())]
    rows.append(["accounted for", f"{comparison.accounted:,} of {comparison.counted:,}"])
    doubts = {
        f"within {weak_evidence.FAR:.0%} of ours": weak_evidence.near,
        f"agreeing, but over {weak_evidence.FAR:.0%} from ours": weak_evidence.far_but_agreeing,
        "accounted for by assertion alone": weak_evidence.accounted_by_assertion,
        "taken out of agreement by the errata": weak_evidence.spoiled_by_errata,
    }
    rows += [[name, f"{n:,}"] for name, find in doubts.items() if (n := len(find(comparison)))]
    say_columns(rows, right=(1,))
    say()
    causes = [
        [
            _short(each.cause.en, 88) if each.cause else f"({each.rows[0].accounted_for})",
            f"{len(each.rows):,}",
        ]
        for each in comparison.root_causes[:_MOST_LISTED]
    ]
    if causes:
        say_columns([["Root cause", "Numbers"], *causes], right=(1,))
        say()


def _agreeing(counts: "Counts") -> str:
    return f"{counts.agreeing:,} of {counts.computable:,}"


def _say_advice(comparison: "Comparison", writer: "Writer") -> None:
    from rpa_report.document.comparison import cells
    from rpa_report.document.comparison.advice import repeats_together
    from rpa_report.document.comparison.widths import why_in_band
    from rpa_report.document.language.wording import plain

    for theirs, ours in (point.reversal for point in comparison.main_points if point.reversal):
        say(f"  The publication found that {_short(theirs.en, 100)}; here, {_short(ours.en, 100)}.")
    if not (any(row.advice for row in comparison.rows) or comparison.advice_differences):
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
                row.accounted_for or "",
            ]
        )
    if lines:
        upstream = "From upstream" * any(line[-2] for line in lines)
        header = ["Place", "Quantity", "Published", "Computed", upstream, "Account"]
        say_columns([[" ".join(c.split()) for c in line] for line in (header, *lines)], (2, 3))
    for why in dict.fromkeys(plain(why_in_band(writer, row)) for row, *_ in groups[:_MOST_LISTED]):
        if why:
            say(f"  {_short(why, 200)}")
    if rest := sum(map(len, groups[_MOST_LISTED:])):
        say(f"  ... and {rest} more, in the document and in comparison.csv")


def _short(text: str, longest: int = _LONGEST_TEXT) -> str:
    """An author's words on one line, with nothing in them that a terminal would obey."""
    line = " ".join("".join(c if c.isprintable() else " " for c in text).split())
    return line if len(line) <= longest else f"{line[: longest - 3]}..."
