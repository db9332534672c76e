import gc
import os
from functools import cache

import pytest

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
if "PYTEST_XDIST_WORKER" in os.environ:  # the other cores are busy with other tests
    os.environ.setdefault("RPA_REPORT_WORKERS", "1")

_LONGEST_FIRST = ("test_docs.py", "test_published.py")


def pytest_collection_modifyitems(items):
    """So that no worker is left alone with a long test at the end."""
    from rpa_report.pipeline.process import collect_garbage_rarely

    items.sort(key=lambda item: item.path.name not in _LONGEST_FIRST)
    gc.freeze()
    collect_garbage_rarely()


@pytest.fixture(scope="session", autouse=True)
def _cache_of_this_test_run(tmp_path_factory):
    """Parallel workers share one cache, and none of them sees the user's."""
    base = tmp_path_factory.getbasetemp()
    shared = base.parent if "PYTEST_XDIST_WORKER" in os.environ else base
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("RPA_REPORT_CACHE", str(shared / "results-cache"))
        yield


@pytest.fixture(autouse=True)
def _few_sets_of_inputs(request, monkeypatch):
    """Only the tests of intervals need them to be exact."""
    if request.path.name != "test_intervals.py":
        monkeypatch.setattr("rpa_report.engine.analyses.parameters.plausible_sets.SETS", 40)
        monkeypatch.setattr(
            "rpa_report.engine.analyses.parameters.plausible_sets.SIMULATED_SETS", 8
        )


@pytest.fixture(scope="session")
def computed():
    """A bundled report or a species file, computed once with the default seed."""
    from rpa_report.pipeline.stages import compute, load_all

    @cache
    def run(name_or_path, extended=False):
        return compute(load_all(name_or_path, extended), 1, cache=True)

    return run
