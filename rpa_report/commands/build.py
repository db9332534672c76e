"""make-report NAME: the draft, its tables and figures, and results.json."""

from argparse import Namespace
from collections.abc import Callable
from concurrent.futures import Executor, Future
from functools import cache, partial
from typing import TYPE_CHECKING

from rpa_report.commands.console import progress
from rpa_report.commands.options import Files, formats_of, languages_of
from rpa_report.errors import InputError
from rpa_report.pipeline.production import (
    Kind,
    get_ready,
    make_ahead,
    page_files,
    table_files,
    warm_up,
)
from rpa_report.pipeline.workers import worker_pool
from rpa_report.resources import SPECIES, bundled_names

if TYPE_CHECKING:
    from rpa_report.document.figure_specs import Drawing
    from rpa_report.document.report import Appendix
    from rpa_report.pipeline.stages import Computed


def run(options: Namespace) -> None:
    names = bundled_names() if options.all else [options.species]
    workers = min(len(names) * len(languages_of(options)), 2)
    with worker_pool(workers) as pool, progress() as report:
        ready = [pool.submit(get_ready, formats_of(options)) for _ in range(workers)]

        @cache
        def warm_workers() -> None:
            for _ in range(workers):
                pool.submit(warm_up, formats_of(options))

        def simulating(step: str) -> None:
            # With results from the cache, the figures are likely there too, and need no libraries.
            warm_workers()
            if ready[0].done():
                ready[0].result()  # without Pango, say so now rather than after the simulations
            report(step)

        if options.no_cache:
            warm_workers()
        from rpa_report.commands.closing import say_paths, say_results
        from rpa_report.pipeline.output import write_output

        sources = [str(SPECIES / name) for name in names] if options.all else names
        started = [_start(source, options, pool, simulating, report) for source in sources]
        finished = []
        for source, (computed, files, pages) in zip(sources, started, strict=True):
            unchanged = _as_it_stands(source, options, report) if options.set else None
            report(f"{computed.name}: Drawing figures and laying out pages")
            for page in pages:
                files = page.result() | files
            written = write_output(options.output / computed.name, files, computed.stamp)
            finished.append((computed, unchanged, written))
    for computed, unchanged, written in finished:
        say_results(computed, unchanged)
        say_paths(written)


def _as_it_stands(
    source: str, options: Namespace, report: Callable[[str], None]
) -> "Computed | None":
    """The run without --set, unless it was --set that made the file usable."""
    from rpa_report.pipeline.stages import compute, load_all

    try:
        loaded = load_all(source, options.extended)
        return compute(
            loaded,
            options.seed,
            not options.no_cache,
            lambda step: report(f"{loaded.species.name}, without --set: {step}"),
        )
    except InputError:
        return None


def _make_ahead(pool: Executor, options: Namespace, name: str, picture: "Drawing | str") -> None:
    kind: Kind = "png" if formats_of(options) == ["docx"] else "svg"
    pool.submit(make_ahead, name, picture, options.lang, kind, not options.no_cache)


def _start(
    source: str,
    options: Namespace,
    pool: Executor,
    simulating: Callable[[str], None],
    report: Callable[[str], None],
) -> tuple["Computed", Files, list[Future[Files]]]:
    """Compute one report, and hand its pages to the workers."""
    from rpa_report.pipeline.stages import compute, load_all

    loaded = load_all(source, options.extended, options.set)
    name, formats, cached = loaded.species.name, formats_of(options), not options.no_cache

    def step(text: str) -> None:
        simulating(f"{name}: {text}")

    if options.with_comparison:
        from rpa_report.comparison.publication import load_publication

        load_publication(loaded.species)
    computed = compute(loaded, options.seed, cached, step)
    appendices: tuple[Appendix, ...] = ()
    files: Files = {}
    if options.with_comparison:
        from rpa_report.commands.compare import as_appendix

        appendices, files = as_appendix(computed, step, cached, pool)
    report(f"{name}: Writing the text and tables")
    documents, pages = [], []
    for language in languages_of(options):
        draft = computed.report(language, appendices)
        if not options.all and options.lang != "both":  # the one worker has nothing else to do
            draft.writer.on_picture = partial(_make_ahead, pool, options)
        documents.append(draft.document(marked="docx" in formats))
        pages.append(pool.submit(page_files, name, documents[-1], formats, cache=cached))
    for document in documents:
        files |= table_files(name, document)
    return computed, files | computed.data_files(), pages
