"""What the golden tests expect of each published number, measured over several seeds.

Regenerate with: python -m tests.golden.pinning [NAME ...]
"""

import csv
import statistics
import sys
from pathlib import Path

from benchmarks.comparison import flips, over_seeds
from rpa_report.comparison.compare import compare
from rpa_report.comparison.model import AGREEING
from rpa_report.comparison.reruns.readings import Reading
from rpa_report.comparison.reruns.runs import carry_out
from rpa_report.engine.analyses.sequence import analyse
from rpa_report.inputs.species import load_species
from rpa_report.resources import bundled_names

PINS = Path(__file__).parent / "pins"
# In standard deviations between seeds. Wide, since some 1000 simulated values must all pass.
VALUE_REACH = 6


def run(name_or_path, seed, results=None):
    species = load_species(name_or_path)
    results = results or analyse(species.study, seed, asides=False)
    return compare(species, results, seed, runner=_for_verdicts)


def _for_verdicts(runs):
    """The runs that trace root causes bear on no verdict, and tests/comparison covers them."""
    return (Reading() if " cause " in run.label else carry_out(run) for run in runs)


def checks(comparison):
    """Each check, by id and by where it starts from. A later one that is missing is the first."""
    found = {}
    for row in comparison.rows:
        found[row.id, "own"] = (row, row.own)
        found[row.id, "upstream"] = (row, row.from_upstream or row.own)
        alone = row.corrected and not row.corrected.from_upstream
        found[row.id, "errata"] = (row, row.corrected.check if alone else row.own)
    return found


def _seen(words):
    """Everything that was seen, and nothing else, is allowed."""
    return "|".join(sorted(set(words)))


def pin(seen):
    """The verdict, the value and its tolerance, from one check at each seed."""
    verdicts = {check.verdict for check in seen}
    values = [check.computed for check in seen if check.computed is not None]
    if not values:
        return _seen(verdicts), "", ""
    value = statistics.fmean(values)
    noise = max(statistics.stdev(values), statistics.fmean(check.error for check in seen))
    if noise < 1e-9 * abs(value) or not noise:
        return _seen(verdicts), f"{value:.9g}", f"{1e-5 * abs(value):.2g}"
    # Years move in whole steps. Whether a simulated value has the very digits printed is luck.
    step = float(all(each == round(each) for each in values))
    sides = ("agrees" if verdict in AGREEING else verdict for verdict in verdicts)
    return _seen(sides), f"{value:.6g}", f"{max(VALUE_REACH * noise, step):.3g}"


def read_pins(name):
    """A later check has a line only where it is not the same as the own check."""
    with (PINS / f"{name}.csv").open(encoding="utf-8", newline="") as file:
        pins = {(line["id"], line["from"]): line for line in csv.DictReader(file)}
    later = {(id, start): pins[id, "own"] for id, _ in pins for start in ("upstream", "errata")}
    return later | pins


def departures(comparison, pins):
    """A line for each check or account that is not as pinned."""
    found = []
    for key, (row, check) in checks(comparison).items():
        pinned = pins[key]
        side = "agrees" if check.verdict in AGREEING else check.verdict
        if not {check.verdict, side} & set(pinned["verdict"].split("|")):
            found.append(f"{key}: {check.verdict}, pinned as {pinned['verdict']}")
        if key[1] == "own" and (row.accounted_for or "") not in pinned["account"].split("|"):
            found.append(f"{key}: {row.accounted_for}, pinned as {pinned['account']}")
        if check.computed is None or not pinned["value"]:
            moved = (check.computed is None) != (not pinned["value"])
        else:
            moved = abs(check.computed - float(pinned["value"])) > float(pinned["tolerance"])
        if moved:
            found.append(f"{key}: {check.computed}, pinned at {pinned['value']}")
    return found


def write_pins(name, comparisons):
    runs = [checks(comparison) for comparison in comparisons]
    pins = {key: pin([each[key][1] for each in runs]) for key in runs[0]}
    with (PINS / f"{name}.csv").open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(["id", "from", "verdict", "value", "tolerance", "account"])
        for (id, start), pinned in pins.items():
            if start == "own":
                account = _seen(each[id, start][0].accounted_for or "" for each in runs)
                writer.writerow([id, start, *pinned, account])
            elif pinned != pins[id, "own"]:
                writer.writerow([id, start, *pinned, ""])
    verdicts, accounts = flips(comparisons)
    print(f"{name}: {len(verdicts)} verdicts flip, and {len(accounts)} accounts change")


if __name__ == "__main__":
    for name in sys.argv[1:] or bundled_names():
        write_pins(name, over_seeds(name))
