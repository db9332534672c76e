"""How much of the advice rests on a growth curve at ages where no fish was sampled."""

from dataclasses import replace

from rpa_report.engine.analyses.results import Results
from rpa_report.engine.biology.space import stage_area_m2
from rpa_report.engine.model.solved import Model

_NOTABLE_CHANGE = 0.1  # as a share of the habitat


def check_extrapolated_habitat(model: Model, results: Results) -> None:
    """Set the habitat needed beside what a curve anchored at hatch gives for the same fish."""
    schedule, habitat = model.schedule, results.choice("mapv_ha")
    fitted = schedule.fitted
    if not (habitat and fitted.anchored_growth and schedule.curve == fitted.growth):
        return
    anchored = replace(schedule, fitted=replace(fitted, growth=fitted.anchored_growth))
    first_age, areas = results.get("fit.growth.first_age"), results.within(f"mapv.target.{habitat}")
    unsampled_ha = change_ha = 0.0
    for number, span in enumerate(model.spans, start=1):
        lengths, tied = span.lengths_mm(schedule), span.lengths_mm(anchored)
        given = span.given.length_mm or getattr(span.given.area_m2, habitat, None)
        by_path = span.adult and model.spec.habitat_area.precautionary_path
        if lengths and tied and areas.has(f"stage{number}") and not (given or by_path):
            hectares = areas.get(f"stage{number}")
            unsampled_ha += hectares * (span.start < first_age)
            change_ha += hectares * (
                stage_area_m2(tied, habitat) / stage_area_m2(lengths, habitat) - 1
            )
    total_ha = areas.get("total")
    if abs(change_ha) > _NOTABLE_CHANGE * total_ha:
        results.notify(
            "fit_habitat_extrapolated",
            first_age=first_age,
            share=unsampled_ha / total_ha,
            area=total_ha,
            anchored=total_ha + change_ha,
        )
