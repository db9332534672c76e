"""What the commands that write documents read from their options."""

from argparse import Namespace

from rpa_report.choices import LANGUAGES, Language

Files = dict[str, bytes]


def languages_of(options: Namespace) -> list[Language]:
    return [language for language in LANGUAGES if options.lang in (language, "both")]


def formats_of(options: Namespace) -> list[str]:
    return list(dict.fromkeys(options.format or ["pdf"]))
