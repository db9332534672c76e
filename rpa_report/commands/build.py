"""make-report NAME: the draft, its tables and figures, and results.json."""

from argparse import Namespace
from collections.abc import Callable
from concurrent.futures import Executor, Future
from typing import TYPE_CHECKING

from rpa_report.commands.console import progress
from rpa_report.commands.options import Files, formats_of, languages_of
from rpa_report.pipeline.production import page_files, table_files, warm_up
from rpa_report.pipeline.workers import worker_pool
from rpa_report.resources import SPECIES, bundled_names

if TYPE_CHECKING:
    from rpa_report.document.report import Appendix
    from rpa_report.pipeline.stages import Computed


def run(options: Namespace) -> None:
    names = bundled_names() if options.all else [options.species]
    workers = min(len(names) * len(languages_of(options)), 2)
    with worker_pool(workers) as pool, progress() as report:
        ready = [pool.submit(warm_up, formats_of(options)) for _ in range(workers)]
        from rpa_report.commands.closing import say_paths, say_results
        from rpa_report.pipeline.output import write_output

        sources = [SPECIES / name for name in names] if options.all else names
        started = [_start(str(source), options, pool, ready[0], report) for source in sources]
        finished = []
        for computed, files, pages in started:
            report(f"{computed.name}: Drawing figures and laying out pages")
            for page in pages:
                files = page.result() | files
            finished.append(
                (computed, write_output(options.output / computed.name, files, computed.stamp))
            )
    for computed, written in finished:
        say_results(computed)
        say_paths(written)


def _start(
    source: str,
    options: Namespace,
    pool: Executor,
    ready: Future[None],
    report: Callable[[str], None],
) -> tuple["Computed", Files, list[Future[Files]]]:
    """Compute one report, and hand its pages to the workers."""
    from rpa_report.pipeline.stages import compute, load_all

    loaded = load_all(source, options.extended)
    name = loaded.species.name

    def step(text: str) -> None:
        if ready.done():
            ready.result()  # without Pango, say so now rather than after the simulations
        report(f"{name}: {text}")

    if options.with_comparison:
        from rpa_report.comparison.published import load_published

        load_published(loaded.species)
    computed = compute(loaded, options.seed, not options.no_cache, step)
    appendices: tuple[Appendix, ...] = ()
    files: Files = {}
    if options.with_comparison:
        from rpa_report.commands.compare import as_appendix

        appendices, files = as_appendix(computed, step)
    step("Writing the text and tables")
    documents, pages = [], []
    for language in languages_of(options):
        documents.append(computed.report(language, appendices).document())
        pages.append(pool.submit(page_files, name, documents[-1], formats_of(options)))
    for document in documents:
        files |= table_files(name, document)
    return computed, files | computed.data_files(), pages
