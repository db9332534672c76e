"""Prints the table of counts in docs/comparison.md: python -m tests.golden.counts"""

from rpa_report.choices import DEFAULT_SEED
from rpa_report.comparison.judging.weak_evidence import near
from rpa_report.comparison.model import ACCOUNTS
from rpa_report.resources import bundled_names
from tests.golden.pinning import run


def line(*cells):
    return "| " + " | ".join(map(str, cells)) + " |"


def counts_line(comparison):
    counted, accounted = comparison.counted, comparison.accounted
    return line(
        comparison.name,
        len(comparison.rows),
        counted,
        *comparison.accounts.values(),
        len(near(comparison)),
        f"{accounted} ({100 * accounted // counted}%)",
    )


if __name__ == "__main__":
    accounts = [account.capitalize() for account in ACCOUNTS]
    print(line("Report", "Printed", "Counted", *accounts, "Within 10%", "Accounted for"))
    print(line("---", *["---:"] * (len(ACCOUNTS) + 4)))
    for name in bundled_names():
        print(counts_line(run(name, DEFAULT_SEED)))
