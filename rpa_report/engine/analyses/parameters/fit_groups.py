"""One fit to a whole sample, and to each of its groups."""

from collections.abc import Callable
from typing import TypeVar

import numpy as np

from rpa_report.engine.analyses.results import Results
from rpa_report.engine.fits.sample import FitError, Sample

Fit = TypeVar("Fit")


def pooled_and_by_group(
    name: str, sample: Sample, fit: Callable[[Sample, Results], Fit], results: Results
) -> tuple[Fit, list[Fit]]:
    """`sample` holds only rows that the fit can use.

    Groups are numbered from 1 with no gaps; one that cannot be fitted gets a notice.
    """
    here = results.within(f"fit.{name}")
    pooled = fit(sample, here)
    groups: list[Fit] = []
    for index, label in enumerate(sample.labels):
        group = here.within(f"group{len(groups) + 1}")
        try:
            groups.append(fit(sample.of_group(index), group))
        except FitError as error:
            results.notify("fit_group_skipped", fit=name, group=label, reason=error.code)
        else:
            group.choose("label", label)
    here.put("groups", len(groups), "count")
    if sample.group is not None and (count := int(np.count_nonzero(sample.group < 0))):
        results.notify("fit_rows_without_group", fit=name, count=count)
    return pooled, groups
