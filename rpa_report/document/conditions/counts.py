"""The conditions on which a draft chooses its sentences about survey counts."""

from typing import Any

from rpa_report.document.subject import Subject
from rpa_report.schema.table import NO_COLUMN


def counts_conditions(subject: Subject) -> dict[str, Any]:
    get, choice, given = subject.results.get, subject.results.choice, subject.spec.counts
    counted = given.counted if given else "adults"
    layout = "sites" if given and given.site != NO_COLUMN and get("trend.sites") > 1 else "samples"
    return {
        "has_counts": subject.has("trend.growth_rate"),
        "units_counted": [unit.label for unit in subject.units if unit.spec.counts],
        "units_uncounted": [unit.label for unit in subject.units if not unit.spec.counts],
        "counts_from": choice("trend.first_year"),
        "counts_to": choice("trend.last_year"),
        "counts_layout": layout if subject.has("trend.sites") else "series",
        "several_surveys": get("trend.surveys") > 1,
        "has_effort": bool(given and given.effort not in (None, NO_COLUMN)),
        "counted_as": counted if counted in ("adults", "females", "biomass") else "stages",
        "trend_method": choice("trend.method"),
        "count_model_without_sites": choice("trend.method") == "sites"
        and not get("trend.sites") > 1,
        "catastrophe_years": list(map(str, sorted(set(given.catastrophe_years if given else ())))),
        "recent_catastrophes": choice("trend.change.catastrophes").split(),
        "abundance_has_interval": choice("trend.abundance") == "used"
        and get("trend.abundance.uncertainty.low") < get("trend.abundance.uncertainty.high"),
        "abundance_is_mean": subject.has("trend.running_mean"),
        "counts_ended": any(
            each.code == "counts_none_since" and each.scope == subject.key
            for each in subject.results.notices
        ),
        "change_from": choice("trend.past.first_year"),
        "growth_from_counts": choice("trend.growth_rate") == "used",
        "catastrophes_added": choice("trend.catastrophes") == "added",
        "model_variance": choice("trend.variance.model"),
    }
