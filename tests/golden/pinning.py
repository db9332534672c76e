"""What the golden tests expect of each published number, measured over several seeds.

Regenerate with: python -m tests.golden.pinning [NAME ...]
"""

import csv
import statistics
import sys
from pathlib import Path

from rpa_report.comparison.compare import compare
from rpa_report.comparison.model import AGREEING
from rpa_report.engine.analyses.sequence import analyse
from rpa_report.inputs.species import load_species
from rpa_report.resources import bundled_names

PINS = Path(__file__).parent / "pins"
SEEDS = (1, 2, 3, 4, 5)
# In standard deviations between seeds. Wide, since some 1000 simulated values must all pass.
VALUE_REACH, BORDERLINE_REACH = 6, 4
ALLOWED = {
    "agrees": set(AGREEING),
    "flips": {*AGREEING, "differs"},
    "borderline": {*AGREEING, "differs"},
}


def run(name_or_path, seed):
    species = load_species(name_or_path)
    return compare(species, analyse(species.study, seed), seed)


def checks(comparison):
    """Each check, by id and by where it starts from."""
    found = {}
    for row in comparison.rows:
        found[row.id, "own"] = (row, row.own)
        found[row.id, "upstream"] = (row, row.from_upstream or row.own)
    return found


def _margin(row, check):
    """How far inside its band the published value is; negative outside."""
    inside_low, inside_high = row.published - check.band.low, check.band.high - row.published
    return {">": inside_high, "<": inside_low}.get(row.bound, min(inside_low, inside_high))


def pin(row, seen):
    """The verdict, the value and its tolerance, from one check at each seed."""
    verdicts = {check.verdict for check in seen}
    values = [check.computed for check in seen if check.computed is not None]
    if not values:
        return seen[0].verdict, "", ""
    value = statistics.fmean(values)
    noise = max(statistics.stdev(values), statistics.fmean(check.error for check in seen))
    if noise < 1e-9 * abs(value) or not noise:
        assert len(verdicts) == 1, f"{row.id} is not simulated, yet its verdict depends on the seed"
        return seen[0].verdict, f"{value:.9g}", f"{1e-5 * abs(value):.2g}"
    # Years move in whole steps.
    step = float(all(each == round(each) for each in values))
    if "differs" in verdicts and len(verdicts) > 1:
        verdict = "flips"
    elif seen[0].band is None:
        verdict = seen[0].verdict
    else:
        margins = [_margin(row, check) for check in seen]
        reach = BORDERLINE_REACH * max(statistics.stdev(margins), noise)
        clear = abs(statistics.fmean(margins)) > reach
        verdict = "borderline" if not clear else "differs" if "differs" in verdicts else "agrees"
    return verdict, f"{value:.6g}", f"{max(VALUE_REACH * noise, step):.3g}"


def read_pins(name):
    """A check from upstream values has a line only where it is not the same as the own check."""
    with (PINS / f"{name}.csv").open(encoding="utf-8", newline="") as file:
        pins = {(line["id"], line["from"]): line for line in csv.DictReader(file)}
    return {(id, "upstream"): line for (id, _), line in pins.items()} | pins


def departures(comparison, pins):
    """A line for each check that is not as pinned."""
    found = []
    for key, (_, check) in checks(comparison).items():
        pinned = pins[key]
        if check.verdict not in ALLOWED.get(pinned["verdict"], {pinned["verdict"]}):
            found.append(f"{key}: {check.verdict}, pinned as {pinned['verdict']}")
        if check.computed is None or not pinned["value"]:
            moved = (check.computed is None) != (not pinned["value"])
        else:
            moved = abs(check.computed - float(pinned["value"])) > float(pinned["tolerance"])
        if moved:
            found.append(f"{key}: {check.computed}, pinned at {pinned['value']}")
    return found


def write_pins(name):
    runs = [checks(run(name, seed)) for seed in SEEDS]
    pins = {key: pin(row, [each[key][1] for each in runs]) for key, (row, _) in runs[0].items()}
    with (PINS / f"{name}.csv").open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(["id", "from", "verdict", "value", "tolerance"])
        for (id, start), pinned in pins.items():
            if start == "own" or pinned != pins[id, "own"]:
                writer.writerow([id, start, *pinned])
    own = [pinned[0] for (_, start), pinned in pins.items() if start == "own"]
    print(f"{name}: {own.count('flips')} flip and {own.count('borderline')} more are borderline")


if __name__ == "__main__":
    for name in sys.argv[1:] or bundled_names():
        write_pins(name)
