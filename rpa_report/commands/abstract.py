"""make-report abstract NAME: both abstracts, as plain text."""

from argparse import Namespace

from rpa_report.choices import LANGUAGES
from rpa_report.commands.console import progress, say
from rpa_report.pipeline.stages import compute, load_all


def run(options: Namespace) -> None:
    with progress() as report:
        loaded = load_all(options.species, settings=options.set)
        computed = compute(loaded, options.seed, not options.no_cache, report)
    parts = []
    for language in LANGUAGES:
        heading = computed.report(language).subject.word("heading.abstract").upper()
        parts.append(f"{heading}\n\n{computed.abstract(language)}")
    say("\n\n".join(parts))
