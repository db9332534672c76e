import inspect

import pytest

import rpa_report
from tests.species_files import DACE, QUICK, write_species


@pytest.fixture
def run(tmp_path):
    return rpa_report.load(write_species(tmp_path / "dace", DACE, QUICK)).run(seed=3)


def test_the_public_names_and_their_arguments():
    def arguments(function):
        return [name for name in inspect.signature(function).parameters if name != "self"]

    assert rpa_report.__all__ == [
        "Assessment",
        "InputError",
        "Run",
        "SetupError",
        "__version__",
        "load",
    ]
    assert arguments(rpa_report.load) == ["name_or_path", "extended", "set"]
    assert arguments(rpa_report.Assessment.run) == ["seed", "cache"]
    assert arguments(rpa_report.Run.render) == ["output", "languages", "formats"]


def test_values_tables_and_figures_agree(run):
    assert run.values["lambda"] == pytest.approx(1.11944, abs=5e-6)
    assert run.errors["mvp"] > 0
    table = run.tables()["harm"]
    assert table["Elasticity"].dtype == float
    assert table["Elasticity"][0] == run.values["elasticity.s1"]
    assert "allowable harm" in table.attrs["caption"]
    assert run.figures("fr")["elasticities"].axes


def test_render_returns_the_files_that_it_wrote(run, tmp_path):
    paths = run.render(tmp_path / "out", languages=["fr"], formats=["html"])
    assert {"results.json", "dace-fr.html"} <= {path.name for path in paths}
    assert all(path.is_file() for path in paths)


def test_a_wrong_argument_is_named(run):
    with pytest.raises(rpa_report.InputError, match="language: must be one of en, fr"):
        run.abstract("de")
