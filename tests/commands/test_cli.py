"""The command line, as a user meets it."""

import io
import json
import shutil
import signal
import subprocess
import sys

import jsonschema
import psutil
import pypdf
import pytest
import yaml

from rpa_report.cli import main
from rpa_report.commands.console import say_columns
from rpa_report.resources import SPECIES, bundled_names
from tests.species_files import DACE, NO_SIMULATION, QUICK, TURTLE, stage, write_species

COMMAND = [sys.executable, "-m", "rpa_report"]


def contents(folder):
    return {p.relative_to(folder): p.read_bytes() for p in folder.rglob("*") if p.is_file()}


def build(path, output, *options):
    return main([str(path), "--output", str(output), "--format", "html", *options])


def test_one_command_makes_the_sculpin_report(tmp_path):
    done = subprocess.run([*COMMAND, "sculpin"], cwd=tmp_path, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    folder = tmp_path / "output/sculpin"
    stored = json.loads((folder / "results.json").read_text("utf-8"))
    values = stored["values"]
    assert stored["format"] == 1
    assert stored["provenance"].keys() == {"version", "seed", "inputs_sha256"}
    fixed = ["lambda", "generation_time", "elasticity.s1", "mvp", "mapv_ha", "extinction_years"]
    assert all(values[name] > 0 for name in fixed)
    assert values["recovery_years"] is None
    assert stored["errors"]["mvp"] > 0
    assert f" {round(values['mvp'], -2):,.0f}\n" in done.stdout
    assert "sculpin-en.pdf" in done.stdout
    assert "laying out" in done.stderr
    pages = pypdf.PdfReader(folder / "sculpin-en.pdf").pages
    assert f"v + {len(pages) - 5} p." in " ".join(pages[1].extract_text().split())
    assert list(folder.glob("tables/*.csv"))
    body = [page.extract_text() for page in pages[5:]]
    assert next(n for n, text in enumerate(body, 1) if "REFERENCES CITED" in text) <= 14
    assert list(folder.glob("figures/*.svg"))


def test_help_imports_nothing_heavy():
    code = (
        "import sys, contextlib, rpa_report.cli as c\n"
        "with contextlib.suppress(SystemExit): c.main(['--help'])\n"
        "sys.exit(any(m in sys.modules for m in ('numpy', 'pydantic', 'jinja2', 'rich')))"
    )
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True)
    assert (done.returncode, "compare" in done.stdout) == (0, True)


def test_both_languages_and_several_formats(tmp_path):
    path = write_species(tmp_path / "turtle", TURTLE)
    assert build(path.parent, tmp_path / "out", "--format", "docx", "--lang", "both") == 0
    made = {p.name for p in (tmp_path / "out/turtle").glob("turtle-??.*")}
    assert made == {f"turtle-{lang}.{kind}" for lang in ("en", "fr") for kind in ("html", "docx")}


def test_a_bad_file_gets_its_place_and_a_fix_and_leaves_the_output_whole(tmp_path, capsys):
    path = write_species(tmp_path / "dace", DACE, QUICK)
    assert build(path, tmp_path / "out") == 0
    before = contents(tmp_path / "out")
    path.write_text(path.read_text().replace("habitat:", "habbitat:").replace("0.4", "40"))
    capsys.readouterr()
    assert build(path, tmp_path / "out") == 2
    message = capsys.readouterr().err
    line = 1 + path.read_text().splitlines().index("habbitat: river")
    assert f"{path}:{line}: habbitat" in message
    assert "habitat" in message.split("Fix:")[1]
    assert "life_cycle.stages[2].survival: survival of 40 is above 1" in message
    assert contents(tmp_path / "out") == before


def test_an_interrupted_run_leaves_the_output_whole(tmp_path):
    path = write_species(tmp_path / "dace", DACE, QUICK)
    assert build(path, tmp_path / "out") == 0
    before = contents(tmp_path / "out")
    write_species(path.parent, DACE, {"viability": {"replicates": 1_000_000}})
    arguments = [*COMMAND, str(path), "--output", str(tmp_path / "out"), "--format", "html"]

    def heed_interrupts():
        signal.signal(signal.SIGINT, signal.SIG_DFL)

    with subprocess.Popen(
        arguments, stderr=subprocess.PIPE, text=True, preexec_fn=heed_interrupts
    ) as run:
        while "Minimum viable" not in run.stderr.readline():
            assert run.poll() is None
        run.send_signal(signal.SIGINT)
        rest = run.stderr.read()
    assert (run.returncode, rest.strip()) == (1, "Interrupted. No report was left half written.")
    assert contents(tmp_path / "out") == before


def test_without_pango_the_message_helps_and_html_works(tmp_path, monkeypatch):
    (tmp_path / "weasyprint.py").write_text("raise OSError('cannot load library libpango')")
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    arguments = [*COMMAND, str(write_species(tmp_path / "turtle", TURTLE))]
    failed = subprocess.run(arguments, cwd=tmp_path / "turtle", capture_output=True, text=True)
    assert failed.returncode == 1
    assert "To install it" in failed.stderr
    assert "Traceback" not in failed.stderr
    assert subprocess.run([*arguments, "--format", "html"], cwd=tmp_path / "turtle").returncode == 0


def test_abstract_prints_both(capsys, computed):
    target = round(computed("sculpin").results.values["mvp"], -2)
    assert main(["abstract", "sculpin"]) == 0
    english, french = capsys.readouterr().out.split("RÉSUMÉ")
    assert f"{target:,.0f}" in english
    assert f"{target:,.0f}".replace(",", "\u00a0") in french


def test_list_names_the_bundled_reports(capsys):
    assert main(["list"]) == 0
    assert [line.split()[0] for line in capsys.readouterr().out.splitlines()] == bundled_names()


def test_an_unknown_name_gets_a_suggestion(capsys):
    assert main(["check", "sculpn"]) == 2
    assert "Did you mean sculpin?" in capsys.readouterr().err


def test_check_lists_the_problems_of_every_file_together(tmp_path, capsys):
    path = write_species(tmp_path, DACE, {"recovery": {"under_harm": ["s9"]}})
    (tmp_path / "text").mkdir()
    (tmp_path / "text/source.en.md").write_text("x")
    (tmp_path / "wording.en.yaml").write_text("results.generaton: x")
    assert main(["check", str(path)]) == 2
    message = capsys.readouterr().err
    assert all(part in message for part in ("'s9'", "sources.en.md", "results.generation"))


def test_check_gives_warnings_in_words(tmp_path, capsys):
    centimetres = [stage(i, length_mm=ends) for i, ends in enumerate([[1, 3], [3, 5], [5, 8]])]
    assert main(["check", str(write_species(tmp_path, DACE, *centimetres))]) == 0
    assert "entered in centimetres" in capsys.readouterr().out


def test_new_never_overwrites(tmp_path, capsys):
    (tmp_path / "mine.txt").write_text("mine")
    assert main(["new", str(tmp_path)]) == 2
    assert "already exists" in capsys.readouterr().err


def test_the_schema_accepts_real_files_and_refuses_a_slip(capsys):
    assert main(["schema"]) == 0
    validator = jsonschema.Draft202012Validator(json.loads(capsys.readouterr().out))
    files = [SPECIES / name / "species.yaml" for name in bundled_names()]
    files.append(SPECIES.parent / "templates/new_species/species.yaml")
    for data in [DACE, TURTLE, *(yaml.safe_load(path.read_text("utf-8")) for path in files)]:
        assert [error.message for error in validator.iter_errors(data)] == []
    assert not validator.is_valid(DACE | {"habbitat": "river"})


def test_diff_tells_a_real_change_from_noise(tmp_path, capsys):
    path = write_species(tmp_path / "dace", DACE, QUICK)
    build(path, tmp_path / "a")
    build(path, tmp_path / "b", "--seed", "2")
    write_species(path.parent, DACE, QUICK, stage(1, survival={"mean": 0.45}))
    build(path, tmp_path / "c")
    capsys.readouterr()

    def lines(other):
        assert (
            main(["diff", str(tmp_path / "a/dace"), str(tmp_path / other / "dace"), "--all"]) == 0
        )
        return {line.split()[0]: line for line in capsys.readouterr().out.splitlines() if line}

    assert "lambda" not in (by_seed := lines("b"))
    assert by_seed["drawn_lambda.mean"].endswith("within noise")
    assert lines("c")["lambda"].endswith("moved")
    assert list(lines("a")) == ["0"]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("{", "not a JSON file"),
        ('{"format": 2, "values": {}}', "Upgrade rpa_report"),
        ('{"format": 1, "values": {"mvp": "many"}}', "values.mvp"),
    ],
)
def test_diff_refuses_what_it_cannot_read(tmp_path, capsys, content, message):
    (tmp_path / "results.json").write_text(content)
    assert main(["diff", str(tmp_path), str(tmp_path)]) == 2
    assert message in capsys.readouterr().err


def test_the_wheel_holds_the_templates_and_species_and_runs_from_any_folder(tmp_path):
    from hatchling.builders.wheel import WheelBuilder

    (wheel,) = WheelBuilder(str(SPECIES.parent)).build(
        directory=str(tmp_path), versions=["standard"]
    )
    shutil.unpack_archive(wheel, tmp_path / "site", "zip")
    code = (
        f"import sys; sys.path.insert(0, {str(tmp_path / 'site')!r}); import rpa_report;"
        "rpa_report.load('habitat').run(cache=False).render(formats=['html']);"
        "print(rpa_report.resources.SPECIES)"
    )
    done = subprocess.run(
        [sys.executable, "-c", code], cwd=tmp_path, capture_output=True, text=True
    )
    assert done.stdout.startswith(str(tmp_path / "site")), done.stderr
    assert (tmp_path / "output/habitat/habitat-en.html").stat().st_size > 50_000


def test_the_summary_gives_no_monte_carlo_error_for_an_exact_figure(tmp_path, capsys):
    assert build(write_species(tmp_path, DACE, QUICK), tmp_path / "out") == 0
    line = next(line for line in capsys.readouterr().out.splitlines() if "Allowable" in line)
    assert "e-1" not in line


def test_new_suggests_commands_that_work_with_a_space_in_the_name(tmp_path, capsys):
    assert main(["new", str(tmp_path / "my fish")]) == 0
    assert f'make-report check "{tmp_path / "my fish"}"' in capsys.readouterr().out


def test_diff_says_that_times_follow_a_noisy_target(tmp_path, capsys):
    for name, mvp, years in (("a", 1000, 40), ("b", 1100, 44)):
        values, errors = (
            {"mvp": mvp, "extinction_years": years},
            {"mvp": 80, "extinction_years": 0.3},
        )
        (tmp_path / name).write_text(json.dumps({"format": 1, "values": values, "errors": errors}))
    assert main(["diff", str(tmp_path / "a"), str(tmp_path / "b")]) == 0
    assert "The target changed within noise" in capsys.readouterr().out


def test_set_is_recorded_and_the_summary_shows_what_moved(tmp_path, capsys):
    path = write_species(tmp_path / "dace", DACE, QUICK, {"viability": {"replicates": 5000}})
    before, setting = path.read_bytes(), "viability.extinction_threshold=100"
    assert build(path, tmp_path / "a") == 0
    capsys.readouterr()
    assert build(path, tmp_path / "b", "--set", setting, "--lang", "both") == 0
    said = {line[:22].strip(): line for line in capsys.readouterr().out.splitlines()}
    plain, asked = (json.loads((tmp_path / f"{n}/dace/results.json").read_bytes()) for n in "ab")
    assert asked["provenance"]["set"] == [setting]
    old, new = plain["values"]["mvp"], asked["values"]["mvp"]
    assert new == pytest.approx(5 * old, rel=0.01)  # the model is linear, and the default is 20
    assert said["Recovery target (adu"].split()[3:] == [
        f"{float(f'{n:.2g}'):,.0f}" for n in (old, new)
    ]
    assert "Note: For this run," in said
    assert said["Yearly change, at ty"].endswith("same")
    for language, words in (("en", "was set to"), ("fr", "a été fixé à")):
        draft = (tmp_path / f"b/dace/dace-{language}.html").read_text("utf-8")
        assert f"extinction_threshold</code> {words} <code>100" in draft
    assert path.read_bytes() == before
    assert main(["diff", str(tmp_path / "a/dace"), str(tmp_path / "b/dace")]) == 0
    assert f"B was run with --set {setting}" in capsys.readouterr().out


def test_set_can_mend_a_file_that_does_not_run(tmp_path, capsys):
    path = write_species(tmp_path / "dace", DACE, NO_SIMULATION, {"abundance": -1})
    assert build(path, tmp_path / "out", "--set", "abundance=500") == 0
    assert "nothing to compare with" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("encoding", "expected"),
    [
        ("cp1252", "-14.7%  lambda = 0.853  s1 <= Linf  été, m²  \\u1403"),
        ("ascii", "-14.7%  lambda = 0.853  s1 <= Linf  ete, m^2  \\u1403"),
        ("utf-8", "−14.7%  λ = 0.853  s₁ ≤ L∞  été, m²  ᐃ"),
    ],
)
def test_what_an_encoding_lacks_is_spelled_out(monkeypatch, encoding, expected):
    monkeypatch.setattr(sys, "stdout", piped := io.TextIOWrapper(io.BytesIO(), encoding))
    say_columns([["−14.7%", "λ = 0.853", "s₁ ≤ L∞", "été, m²", "ᐃ"]])
    assert piped.buffer.getvalue().decode(encoding).strip() == expected


def test_a_killed_worker_gets_a_plain_message(tmp_path):
    path = write_species(tmp_path / "turtle", TURTLE)
    arguments = [*COMMAND, str(path), "--output", str(tmp_path / "out"), "--format", "html"]
    with subprocess.Popen([*arguments, "--no-cache"], stderr=subprocess.PIPE, text=True) as run:
        run.stderr.readline()
        for worker in psutil.Process(run.pid).children():
            if "spawn_main" in " ".join(worker.cmdline()):
                worker.kill()
        message = run.stderr.read()
    assert (run.returncode, "Traceback" in message) == (1, False)
    assert "lack of memory" in message
    assert not (tmp_path / "out").exists()
