"""Builds a report with the lowest version of each dependency that pyproject.toml allows.

Run with any Python, it makes a fresh environment of those versions and runs itself again there.
"""

import os
import re
import subprocess
import sys
import tempfile
import tomllib
import venv
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
SPECIES = """\
format: 1
name: {en: Invented Darter, fr: dard inventé}
habitat: river
growth_rate: 1.08
field_data: {growth: {file: f.xlsx}, fecundity: {file: f.xlsx}, catch_curve: {file: f.xlsx}}
life_history: {maturity_age: 3, longevity: 9}
viability: {replicates: 500, runs: 3}
recovery: {replicates: 200}
"""
PASSAGE = """\
A *passage* with a result, {{ lambda }}, a citation [@a] and an image.

![The study area.](map.png)

| Site | Fish |
|---|--:|
| Upper | 12 |
"""


def lowest_versions() -> list[str]:
    pins = []
    for wanted in tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["dependencies"]:
        bound = re.match(r"([\w.-]+)>=([\d.]+)", wanted)
        if bound is None:
            raise SystemExit(f"{wanted} has no lower bound")
        pins.append(f"{bound[1]}=={bound[2]}")
    return pins


def install_and_build() -> None:
    with tempfile.TemporaryDirectory() as folder:
        venv.create(f"{folder}/venv", symlinks=True)
        python = f"{folder}/venv/bin/python"
        install = [sys.executable, "-m", "pip", "--python", python, "install", "-q", "--no-compile"]
        subprocess.run([*install, *lowest_versions()], check=True)
        own = {"PYTHONPATH": str(ROOT), "RPA_REPORT_CACHE": f"{folder}/cache"}
        command = [python, Path(__file__).resolve(), "build"]
        subprocess.run(command, cwd=folder, env=os.environ | own, check=True)


def build() -> None:
    """Use every dependency, and look at what comes out: an old library can fail in silence."""
    import lxml.html
    import pandas
    from PIL import Image

    import rpa_report
    from rpa_report.cli import main

    assert main(["new", "darter"]) == 0
    Path("darter/species.yaml").write_text(SPECIES, encoding="utf-8")
    Image.new("RGB", (300, 200), "teal").save("darter/map.png")
    Path("darter/text/discussion.fr.md").write_text(PASSAGE, encoding="utf-8")
    Path("darter/references.bib").write_text(
        r"@book{a, author={C{\^o}t{\'e}, A.}, title={An invented book}, year=2000, publisher={P}}"
    )
    pandas.read_csv("darter/simulated-fish.csv", skiprows=1).to_excel("darter/f.xlsx", index=False)
    formats = [f"--format={format}" for format in ("pdf", "html", "docx")]
    assert main(["darter", "--lang=fr", *formats]) == 0

    made = Path("output/darter")
    page = lxml.html.fromstring((made / "darter-fr.html").read_bytes())
    (picture,) = page.xpath("//figure[img[starts-with(@src, 'data:image/png')]]")
    assert "The study area." in picture.text_content()
    assert page.xpath("//td[. = '12']") and page.xpath("//em[. = 'passage']")
    assert not re.search(r"</?[a-z]+[ >]", page.body.text_content()), "HTML is shown as text"
    assert (made / "darter-fr.pdf").read_bytes().rstrip().endswith(b"%%EOF")
    with zipfile.ZipFile(made / "darter-fr.docx") as word:
        assert b"The study area." in word.read("word/document.xml")
    refresh = ["refresh", str(made / "darter-fr.docx"), "darter", "--output=new.docx"]
    assert main([*refresh, "--set=viability.extinction_threshold=100"]) == 0
    with zipfile.ZipFile("new.docx") as word:
        assert b"<w:ins " in word.read("word/document.xml")
    run = rpa_report.load("darter").run()
    assert run.tables()["harm"]["Elasticity"].dtype == float
    assert run.values["fit.growth.linf.low"] < 120 < run.values["fit.growth.linf.high"]
    print("A report builds at the lowest declared versions.")


if __name__ == "__main__":
    build() if sys.argv[1:] == ["build"] else install_and_build()
