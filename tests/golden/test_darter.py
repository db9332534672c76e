"""The Eastern Sand Darter of Lamothe, van der Lee, Drake and Koops (doi 10.1139/cjfas-2020-0288).

The expected values are what the authors' code gives. Theirs has demographic stochasticity below
500 fish, which ours does not.
"""

import numpy as np
import pytest
import yaml

from benchmarks import plain_compensation as simulator
from benchmarks.darter import DARTER, plain_darter
from rpa_report.engine.analyses.sequence import analyse
from tests.engine import plain
from tests.species_files import load

ROWS = [
    # λmax, Allee, s0max, b, MVP at 5% and at 1%
    (1.56, 50, 0.01176, 0.00883, 7239, 27019),
    (2.13, 50, 0.01766, 0.01865, 3335, 11465),
    (2.69, 50, 0.02350, 0.02842, 2451, 8403),
    (1.56, 100, 0.01176, 0.00883, 13203, 43186),
]


def darter(folder, *changes):
    species = load(folder, yaml.safe_load(DARTER.read_text("utf-8")), {"harm": False}, *changes)
    return analyse(species.study, 1, asides=False)


@pytest.mark.parametrize(("growth", "allee", "s0max", "b", "at_5", "at_1"), ROWS)
def test_the_benchmark_within_15_percent(tmp_path, growth, allee, s0max, b, at_5, at_1):
    density = {"maximum_growth": growth, "allee_adults": allee}
    results = darter(tmp_path, {"density_dependence": density})
    names = ("density.s0max", "density.b", "mvp.risk5.counted", "mvp.counted")
    assert [results.get(name) for name in names] == pytest.approx([s0max, b, at_5, at_1], rel=0.15)


def test_the_plain_simulator_finds_the_same_risk(tmp_path):
    viability = {"rule": "fixed_risk", "sizes": None, "risk": 0.2, "years": 30, "precision": 0.02}
    results = darter(tmp_path, {"viability": viability})
    stock = plain_darter(*map(results.get, ("density.s0max", "density.b", "mvp.counted")))
    start = stock.settled(results.get("mvp"))
    histories = simulator.adult_histories(stock, start, 2, 30, 1200, plain.rng())
    plain.assert_same_share(0.2, np.mean(histories[:, -1] == 0), 1200)
