"""make-report summary NAME: the bullets that open a Science Advisory Report, in both languages."""

from argparse import Namespace

from rpa_report.commands.abstract import say_in_both_languages


def run(options: Namespace) -> None:
    say_in_both_languages(options, "summary")
