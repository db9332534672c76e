"""The manual's examples run, and its reference is that of the schema."""

import re
import shlex
import subprocess
import sys
from pathlib import Path

import pytest

import rpa_report
from rpa_report.cli import main

ROOT = Path(__file__).parents[1]
DOCS = ROOT / "docs"
BLOCK = re.compile(r"(?:Save this as `([^`]+)`:\n\n)?```(\w+)\n(.*?)```", re.DOTALL)


def blocks(page):
    return BLOCK.findall((DOCS / page).read_text("utf-8"))


def test_the_tutorial(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    for path, language, text in blocks("tutorial.md"):
        if path:
            Path(path).write_text(text, encoding="utf-8")
        elif language == "python":
            exec(text, {})
        else:
            for line in text.splitlines():
                program, *arguments = shlex.split(line)
                assert (program, main(arguments)) == ("make-report", 0), line
    said = capsys.readouterr().out
    assert said.count("still has invented example values") == 1
    assert "moved by more than noise" in said
    assert Path("output/darter/darter-en.pdf").is_file()
    assert Path("second/darter/darter-fr.docx").is_file()
    # The sample was simulated with an asymptote of 120 mm and a mortality of 0.6.
    values = rpa_report.load("darter").run().values
    assert values["fit.growth.linf.low"] < 120 < values["fit.growth.linf.high"]
    assert values["fit.catch_curve.z"] == pytest.approx(0.6, abs=0.1)
    # The survey was simulated with a growth rate of 1.08, and none is typed.
    low, high = (values[f"trend.growth_rate.uncertainty.{end}"] for end in ("low", "high"))
    assert low < 1.08 < high
    assert values["stochastic_growth"] == pytest.approx(values["trend.growth_rate"], abs=2e-4)
    assert "growth_rate" not in Path("darter/species.yaml").read_text(encoding="utf-8")


@pytest.mark.parametrize("example", [text for _, _, text in blocks("species-file.md")])
def test_the_references_examples_load(tmp_path, example):
    (tmp_path / "example.yaml").write_text(f"format: 3\nname: Example\n{example}")
    assert rpa_report.load(tmp_path / "example.yaml").name == "example"


def test_the_reference_and_the_json_schema_are_those_of_the_model():
    command = [sys.executable, DOCS / "write_reference.py", "--check"]
    done = subprocess.run(command, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr


def test_links_between_pages_lead_somewhere():
    pages = [ROOT / "README.md", *DOCS.glob("*.md")]
    links = [
        page.parent / target
        for page in pages
        for target in re.findall(
            r"\]\(([\w./-]+)(?:#[\w-]+)?\)",
            re.sub(r"(?s)```.*?```|`.*?`", "", page.read_text("utf-8")),
        )
    ]
    assert len(links) > 15
    assert [link for link in links if not link.exists()] == []
