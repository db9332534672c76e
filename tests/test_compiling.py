"""When the simulator is compiled, where it is kept, and when it is left alone."""

import os
import subprocess
import sys

import numpy as np
import pytest
import yaml

from rpa_report import compiling
from tests.species_files import QUICK, merged, with_stages

WITHOUT_NUMBA = """
import sys
from rpa_report.cli import main
try:
    assert main(sys.argv[1:]) == 0
finally:
    print("numba loaded" if "numba" in sys.modules else "numba not loaded")
"""


def doubled(numbers):
    for at in range(len(numbers)):
        numbers[at] *= 2


def said_on_first_call():
    """As in a new process."""
    said, numbers = [], np.ones(3)
    with compiling.announced(said.append):
        compiling.compiled(doubled)(numbers)
    assert numbers.tolist() == [2, 2, 2]
    return said


@pytest.fixture
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("RPA_REPORT_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


def test_only_the_first_run_compiles_and_it_says_so(cache):
    assert said_on_first_call() == [compiling.COMPILING]
    assert list(cache.rglob("*doubled*.nbc"))
    assert said_on_first_call() == []


@pytest.mark.parametrize("kind", ["nbi", "nbc"])
def test_damaged_machine_code_is_made_again(cache, kind):
    said_on_first_call()
    (file,) = cache.rglob(f"*.{kind}")
    content = file.read_bytes()
    file.write_bytes(content[: len(content) // 2])
    assert said_on_first_call() == [compiling.COMPILING]
    assert said_on_first_call() == []


def test_a_cache_that_cannot_be_written_costs_only_time(cache, request):
    cache.write_text("a file, where the folder should be")
    assert said_on_first_call() == said_on_first_call() == [compiling.COMPILING]
    assert not list(request.path.parent.glob("__pycache__/*.nb?"))


def test_help_check_and_a_cached_build_never_load_the_compiler(tmp_path):
    # Solving this upper limit takes a simulation, which checking must do without.
    uniform = {"solve": True, "distribution": "uniform", "min_factor": 0.5, "solve_max": True}
    species = with_stages({"survival": uniform}, {"fertility": 100})
    (tmp_path / "fish.yaml").write_text(
        yaml.safe_dump(merged(species, QUICK, {"growth_rate": 1.1}))
    )

    def loads_numba(*arguments):
        command = [sys.executable, "-c", WITHOUT_NUMBA, *arguments]
        done = subprocess.run(
            command, cwd=tmp_path, env=os.environ, capture_output=True, check=True
        )
        return done.stdout.splitlines()[-1] == b"numba loaded"

    build = ("fish.yaml", "--format", "html", "--seed", "918")
    assert not loads_numba("--help")
    assert not loads_numba("check", "fish.yaml")
    assert loads_numba(*build)
    assert not loads_numba(*build)
