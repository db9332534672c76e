"""The conditions on which templates and sentences choose their words, each with a name.

All are worked out at once for each population, so each must be cheap and must not fail where an
analysis was not run. A result with no value is NaN here, which fails every comparison. One with
more than two outcomes is a word, which is empty where none applies.
"""

from typing import Any

from rpa_report.document.conditions import (
    counts,
    growth,
    life_history,
    outlook,
    present,
    several,
    target,
)
from rpa_report.document.subject import Subject

_PARTS = (
    life_history.life_history_conditions,
    growth.growth_conditions,
    growth.harm_conditions,
    target.target_conditions,
    target.density_conditions,
    target.habitat_conditions,
    target.firmness_conditions,
    outlook.outlook_conditions,
    outlook.times_conditions,
    several.several_conditions,
    several.finding_conditions,
    present.present_conditions,
    counts.counts_conditions,
)


def conditions_of(subject: Subject) -> dict[str, Any]:
    return {name: value for part in _PARTS for name, value in part(subject).items()}
