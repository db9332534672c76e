"""make-report upgrade keeps the numbers, the comments and a backup."""

from pathlib import Path

import pytest

import rpa_report
from rpa_report.cli import main
from rpa_report.inputs.species import load_species
from rpa_report.inputs.upgrading import MARK

RELEASED = (Path(__file__).parents[1] / "formats/1/species.yaml").read_text("utf-8")
CYCLE = """\
name: Éperlan  # un commentaire
life_cycle:
  stages:
    - survival: {mean: 0.02, sd: 0.006}
    - {duration: 3, survival: 0.5, fertility: 90}
"""
FILES = {
    "released": RELEASED,
    "plain": f"# Kept.\nformat: 1\n{CYCLE}",
    "no last line break": f"{CYCLE}format: 1",
    "windows": f"format: 1\n{CYCLE}".replace("\n", "\r\n"),
    "short form": f"format: 1\n{CYCLE}viability: false  # not now\n",
    "empty section": f"format: 1\n{CYCLE}viability:\ndocument: {{}}\n",
    "stated": f"format: 1\n{CYCLE}viability:\n    catastrophe: {{loss: 0.6}}\n    years: 50\n",
    "populations": f"format: 1\n{CYCLE}populations:\n  a: {{viability: true}}\n  b: {{}}\n",
    "alias": f"format: 1\n{CYCLE}populations:\n  a: &own {{viability: {{years: 9}}}}\n  b: *own\n",
}


def saved(folder, text):
    folder.mkdir(exist_ok=True)
    (folder / "species.yaml").write_bytes(text.encode())
    return folder / "species.yaml"


def settings(path):
    study = load_species(path).study
    return {name: inputs.spec.model_dump() for name, inputs in study.populations.items()}


@pytest.mark.parametrize("name", FILES)
def test_an_upgrade_changes_no_setting_and_its_marked_lines_can_go(tmp_path, name):
    path = saved(tmp_path / "old", FILES[name])
    before = settings(path)
    assert main(["upgrade", str(path.parent)]) == 0
    text = path.read_bytes().decode()
    assert (settings(path), load_species(path).spec.format) == (before, 3)
    assert path.with_name("species.yaml.format1").read_bytes().decode() == FILES[name]
    assert all(line.split("#")[1] in text for line in FILES[name].splitlines() if "#" in line)
    assert ("\r\n" in text) == (name == "windows")

    kept = "".join(line for line in text.splitlines(keepends=True) if MARK not in line)
    new = FILES[name].replace("format: 1", "format: 3")
    assert settings(saved(tmp_path / "kept", kept)) == settings(saved(tmp_path / "new", new))
    assert settings(tmp_path / "kept") != before


def test_an_upgraded_file_gives_the_same_numbers_and_is_not_upgraded_twice(tmp_path, capsys):
    path = saved(tmp_path, RELEASED)
    before = rpa_report.load(path).run(cache=False).values
    assert main(["upgrade", str(path)]) == main(["upgrade", str(path)]) == 0
    assert "is format 3 already" in capsys.readouterr().out
    assert rpa_report.load(path).run(cache=False).values == before


def test_a_file_with_a_fault_is_left_alone(tmp_path):
    path = saved(tmp_path, RELEASED.replace("40%", "140%"))
    assert main(["upgrade", str(path)]) == 2
    assert [each.name for each in tmp_path.iterdir()] == ["species.yaml"]
