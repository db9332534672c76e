"""The verdicts that depend on the seed: python -m benchmarks.comparison."""

import sys
from collections.abc import Iterator, Sequence

from rpa_report.comparison.compare import compare
from rpa_report.comparison.model import AGREEING, Comparison
from rpa_report.comparison.reruns.runs import Outcome, Run, carry_out
from rpa_report.engine.analyses.sequence import analyse
from rpa_report.inputs.species import load_species
from rpa_report.resources import bundled_names

SEEDS = (1, 2, 3, 4, 5)  # of the golden tests' pins; the bundled files' draws were chosen on them
FRESH_SEEDS = (101, 102, 103, 104, 105)
MOST_FLIPPING = 0.01  # of the counted numbers


def over_seeds(name: str, seeds: Sequence[int] = SEEDS) -> list[Comparison]:
    """The corners of the rounding are the same at every seed, so they are run once."""
    species = load_species(name)
    done: dict[tuple[str, int], Outcome] = {}

    def once_each(runs: Sequence[Run]) -> Iterator[Outcome]:
        for run in runs:
            if (run.label, run.seed) not in done:
                done[run.label, run.seed] = carry_out(run)
            yield done[run.label, run.seed]

    return [
        compare(species, analyse(species.study, s, asides=False), s, runner=once_each)
        for s in seeds
    ]


def flips(comparisons: Sequence[Comparison]) -> tuple[list[str], list[str]]:
    """Ids that agree at one seed and differ at another; and all whose account changes."""
    by_number = list(zip(*(comparison.rows for comparison in comparisons), strict=True))
    return (
        [rows[0].id for rows in by_number if len({row.verdict in AGREEING for row in rows}) > 1],
        [rows[0].id for rows in by_number if len({row.accounted_for for row in rows}) > 1],
    )


def main() -> int:
    print("| Report | Counted | Verdicts flip | Accounts change |\n|---|---:|---:|---:|")
    counted, flipping = 0, 0
    for name in bundled_names():
        comparisons = over_seeds(name, FRESH_SEEDS)
        verdicts, accounts = map(len, flips(comparisons))
        counted, flipping = counted + comparisons[0].counted, flipping + verdicts
        print(f"| {name} | {comparisons[0].counted} | {verdicts} | {accounts} |", flush=True)
    print(f"\nFlipping: {flipping / counted:.2%}, against {MOST_FLIPPING:.0%}.")
    return int(flipping >= MOST_FLIPPING * counted)


if __name__ == "__main__":
    sys.exit(main())
