"""make-report check PATH: every problem that can be found without simulating."""

from argparse import Namespace

from rpa_report.choices import DEFAULT_SEED
from rpa_report.commands.console import say, say_columns
from rpa_report.engine.analyses.results import Results
from rpa_report.errors import InputError, Problem, collecting
from rpa_report.inputs.species import Species
from rpa_report.pipeline.stages import Computed, Loaded, load_all


def run(options: Namespace) -> None:
    def look(species: Species, findings: Results) -> None:
        if any(each.spec.field_data for each in species.study.populations.values()):
            from rpa_report.commands.fit_pictures import estimates, write_pictures

            say_columns(estimates(species, findings))
            if path := write_pictures(species, findings, options.output):
                say(f"Wrote {path}, with each fit over its data")

    loaded = load_all(options.species, settings=options.set, look=look)
    problems: list[Problem] = []
    _check_passages(loaded, problems)
    if (loaded.species.folder / "published.yaml").exists():
        from rpa_report.comparison.publication import load_publication

        with collecting(problems):
            load_publication(loaded.species)
    if problems:
        raise InputError(*problems)

    for remark in Computed(loaded, DEFAULT_SEED, loaded.findings).remarks():
        say(remark)
    rates = [f"{model.population.growth_rate:.3f}" for model in loaded.models.values()]
    say(f"{loaded.species.source.path}: no errors. Growth rate (λ): {', '.join(rates)}")


def _check_passages(loaded: Loaded, problems: list[Problem]) -> None:
    """Citations, images, and the names of results that no run could give."""
    if not loaded.files.passages:
        return
    from rpa_report.document.author.files import read_image
    from rpa_report.document.author.passages import Names, render_passage
    from rpa_report.engine.analyses.possible_names import why_impossible
    from rpa_report.pipeline.headlines import HEADLINES
    from rpa_report.suggestions import nearest

    def result(name: str, reverse: bool, decimals: int | None) -> str:
        found = name in loaded.findings.values
        if not found and (reason := why_impossible(name, loaded.species.study, loaded.models)):
            close = nearest(name, [*loaded.findings.values, *HEADLINES])
            fix = f"Did you mean {close}?" if close and close != name else "See docs/results.md."
            raise InputError(Problem(f"no result can be named '{name}': {reason}", fix=fix))
        return name

    names = Names(
        result=result,
        image=lambda file: read_image(loaded.species.folder, file).media_type,
        works=tuple(loaded.files.works),
    )
    for passage in loaded.files.passages.values():
        with collecting(problems):
            render_passage(passage, names, 2)
