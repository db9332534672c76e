"""make-report abstract NAME: both abstracts, as plain text."""

from argparse import Namespace
from typing import Literal

from rpa_report.choices import LANGUAGES
from rpa_report.commands.console import progress, say
from rpa_report.pipeline.stages import compute, load_all


def run(options: Namespace) -> None:
    say_in_both_languages(options, "abstract")


def say_in_both_languages(options: Namespace, part: Literal["abstract", "summary"]) -> None:
    with progress() as report:
        loaded = load_all(options.species, settings=options.set)
        computed = compute(loaded, options.seed, not options.no_cache, report)
    parts = []
    for language in LANGUAGES:
        heading = computed.report(language).subject.word(f"heading.{part}").upper()
        text = computed.abstract(language) if part == "abstract" else computed.summary(language)
        parts.append(f"{heading}\n\n{text}")
    say("\n\n".join(parts))
