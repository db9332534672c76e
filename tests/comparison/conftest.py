import pytest

from rpa_report.comparison.compare import compare
from rpa_report.engine.analyses.sequence import analyse
from rpa_report.inputs.species import load_species
from tests.comparison.dace import SPECIES


@pytest.fixture
def compared(tmp_path):
    def run(published, species=SPECIES):
        (tmp_path / "species.yaml").write_text(species, encoding="utf-8")
        if published is not None:
            (tmp_path / "published.yaml").write_text(f"format: 1\n{published}", encoding="utf-8")
        loaded = load_species(tmp_path)
        return compare(loaded, analyse(loaded.study, 1), 1)

    return run
