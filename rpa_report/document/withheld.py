"""A target that cannot be defended stays in the results of formats 1 and 2, but not the draft."""

import re
from collections.abc import Iterable
from dataclasses import replace

from rpa_report.engine.analyses.results import Results

_FROM_THE_TARGET = (
    r"(?:mvp\.(?:uncertainty|females|age_1|biomass|counted|growth_|current|at_)|mapv|adult_area|abundance\.(?!current$)"
    r"|site\.(?!capacity$)|strategy\.|(?:recovery|extinction)_years|harm_delay|habitat_limit"
    r"|populations\.|robustness\.|field_effort\..*\.mvp|harm\.adults_lost"
    r"|projection\..*\.(?:above|reached|target_years))"
)


def without_withheld(results: Results, keys: Iterable[str]) -> Results:
    prefixes = [
        scope.prefix
        for scope in (results.within(key) if key else results for key in keys)
        if scope.choice("mvp.withheld") and scope.has("mvp")
    ]
    if not prefixes:
        return results
    own = "|".join(map(re.escape, prefixes))
    gone = re.compile(rf"(?:{own}){_FROM_THE_TARGET}|across\.(?:mvp|mapv)").match
    values = {name: value for name, value in results.values.items() if not gone(name)}
    return replace(
        results,
        values=values | {f"{prefix}mvp": None for prefix in prefixes},
        curves={name: curve for name, curve in results.curves.items() if not gone(name)},
        choices={
            name: word
            for name, word in results.choices.items()
            if not gone(name) or name.endswith((".withheld", ".perfect_survival"))
        },
        notices=[each for each in results.notices if not each.code.startswith("stage_may_be")],
    )
