"""However an animal is written down, it gets the same advice."""

import math

import numpy as np
import pytest

from rpa_report.engine.model.building.groups import MAIN_GROUPS
from tests.species_files import NO_SIMULATION, notice_codes, run

ADVICE = [
    "lambda",
    "generation_time",
    *(f"group_elasticity.{group}" for group in (*MAIN_GROUPS, "survival")),
]


def animal(seed):
    """Stages as (years, survival, fertility), growing by a few percent or by a half."""
    rng = np.random.default_rng(seed)
    stages = [(1, rng.uniform(0.005, 0.2), 0.0)]
    stages += [(rng.integers(1, 5), rng.uniform(0.3, 0.9), 0.0) for _ in range(rng.integers(1, 3))]
    stages += [
        (rng.integers(2, 5), rng.uniform(0.3, 0.9), rng.uniform(1, 3))
        for _ in range(rng.integers(1, 3))
    ]
    survival, fertility = by_age(stages)
    growth, ages = rng.uniform(1.02, 1.5), np.arange(len(survival))
    lotka = np.cumprod([1, *survival[:-1]]) @ (fertility / growth**ages)
    return [(int(years), float(s), float(f / lotka)) for years, s, f in stages], growth


def by_age(stages):
    years, survival, fertility = zip(*stages, strict=True)
    return np.repeat(survival, years), np.repeat(fertility, years)


def as_stages(stages):
    return [{"duration": y, "survival": s} | ({"fertility": f} if f else {}) for y, s, f in stages]


def as_matrix(stages, census, named):
    """`named` says which rates have names; the others are multiplied out."""
    survival, fertility = (values.tolist() for values in by_age(stages))
    before, oldest, rates = census == "pre-breeding", len(survival) - 1, {}

    def cell(*factors):
        own = {name: value for name, value in factors if named(name)}
        rates.update(own)
        number = math.prod(value for name, value in factors if name not in own)
        return "*".join([*own, repr(number)] if len(own) < len(factors) else own)

    # Rates are numbered by their row; the first year of a pre-breeding matrix has none.
    s = [(f"s{age + 1 - before}", value) for age, value in enumerate(survival)]
    f = [(f"f{age + 1 - before}", value) for age, value in enumerate(fertility)]
    size = oldest + 1 - before
    matrix = [[0] * size for _ in range(size)]
    for age in range(before, oldest):
        matrix[age + 1 - before][age - before] = cell(s[age])
    for age in np.flatnonzero(fertility).tolist():
        matrix[0][age - 1] = cell(f[age], s[0] if before else s[age - 1])
    rows = [{"adult": bool(fertility[age]), "duration": 1} for age in range(before, oldest + 1)]
    return {"census": census, "stages": rows, "matrix": matrix, "rates": rates}


def forms(stages):
    ages = [(1, float(s), float(f)) for s, f in zip(*by_age(stages), strict=True)]
    yield "ages", {"stages": [*as_stages(ages[:-1]), {"fertility": ages[-1][2]}]}
    yield "stages before breeding", {"stages": as_stages(stages), "census": "pre-breeding"}
    for census in ("post-breeding", "pre-breeding"):
        yield f"named {census}", as_matrix(stages, census, lambda name: True)
        yield f"numeric {census}", as_matrix(stages, census, lambda name: False)
        yield f"fertility named {census}", as_matrix(stages, census, lambda name: name[0] == "f")
    yield "odd rates named", as_matrix(stages, "post-breeding", lambda name: int(name[1:]) % 2)


def advice(folder, life_cycle):
    return run(folder, {"format": 2, "name": "Example", "life_cycle": life_cycle}, NO_SIMULATION)


@pytest.mark.parametrize("seed", range(8))
def test_every_form_gives_the_same_advice(tmp_path, seed):
    stages, growth = animal(seed)
    first = advice(tmp_path, {"stages": as_stages(stages)})
    assert first.get("lambda") == pytest.approx(growth)
    names = [*ADVICE, *(f"harm.{group}.direct" for group in (*MAIN_GROUPS, "survival"))]
    expected = pytest.approx({name: first.get(name) for name in names}, rel=1e-5, nan_ok=True)
    for form, life_cycle in forms(stages):
        results = advice(tmp_path, life_cycle)
        assert {name: results.get(name) for name in names} == expected, form
        assert -results.get("harm.survival.direct") == pytest.approx(1 - 1 / growth), form


LATE = [(1, 0.01, 0), (9, 0.6, 0), (12, 0.8, 1500)]


def test_a_long_stage_lasts_exactly_its_years(tmp_path):
    survival, fertility = by_age(LATE)
    growth = advice(tmp_path, {"stages": as_stages(LATE)}).get("lambda")
    lotka = np.cumprod([1, *survival[:-1]]) @ (fertility / growth ** np.arange(len(survival)))
    assert lotka == pytest.approx(1)


@pytest.mark.parametrize(
    ("graduation", "share"),
    [
        ("constant", lambda s, years: 1 / years),
        ("survival_weighted", lambda s, years: (s ** (years - 1) - s**years) / (1 - s**years)),
    ],
)
def test_a_named_graduation_is_followed_and_gives_the_exact_rate_beside_its_own(
    tmp_path, graduation, share
):
    (_, s1, _), (t2, s2, _), (t3, s3, eggs) = LATE
    grown, stays = s2 * share(s2, t2), s3 * (1 - share(s3, t3))
    matrix = [[0, eggs * grown, eggs * stays], [s1, s2 - grown, 0], [0, grown, stays]]
    results = advice(tmp_path, {"stages": as_stages(LATE), "graduation": graduation})
    assert results.get("lambda") == pytest.approx(np.linalg.eigvals(matrix).real.max())
    (caution,) = (notice for notice in results.notices if notice.code == "graduation")
    exact = advice(tmp_path, {"stages": as_stages(LATE)})
    assert caution.facts["exact"] == pytest.approx(exact.get("lambda"))
    assert "graduation" not in notice_codes(exact)


def test_a_format_1_file_keeps_its_graduation_and_is_told_the_size(tmp_path):
    old = {"format": 1, "name": "Example", "life_cycle": {"stages": as_stages(LATE)}}
    results = run(tmp_path, old, NO_SIMULATION)
    named = advice(tmp_path, {"stages": as_stages(LATE), "graduation": "constant"})
    assert results.get("lambda") == named.get("lambda")
    assert "graduation" in notice_codes(results)
