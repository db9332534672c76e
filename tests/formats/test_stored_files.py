"""Files as each release stored them. Add a folder for each new format, and edit none."""

import csv
from pathlib import Path

import pytest

import rpa_report
from rpa_report.cli import main
from rpa_report.pipeline.results_file import read_results

FIRST = Path(__file__).parent / "1"


@pytest.mark.parametrize(("number", "noise"), [("1", 0.5), ("2", 0.05), ("3", 0.05)])
def test_a_species_file_gives_every_name_that_it_gave(number, noise):
    folder = FIRST.with_name(number)
    stored, values = read_results(folder).values, rpa_report.load(folder).run().values
    assert stored.keys() <= values.keys()
    assert values["lambda"] == pytest.approx(stored["lambda"], rel=1e-9)
    assert values["mvp"] == pytest.approx(stored["mvp"], rel=noise)


def test_a_format_1_published_file_is_compared(tmp_path):
    assert main(["compare", str(FIRST), "--format", "html", "--output", str(tmp_path)]) == 0
    with (tmp_path / "1/comparison.csv").open(encoding="utf-8-sig") as file:
        assert [row["verdict"] for row in csv.DictReader(file)] == ["matches", "differs"]


def test_a_newer_format_is_refused_with_advice(tmp_path):
    text = (FIRST / "species.yaml").read_text("utf-8").replace("format: 1", "format: 4")
    (tmp_path / "species.yaml").write_text(text, encoding="utf-8")
    with pytest.raises(rpa_report.InputError, match="Upgrade rpa_report"):
        rpa_report.load(tmp_path)
