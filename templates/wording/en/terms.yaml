# The answers to a meeting's terms of reference.
element.parameters: Life-history parameters
element.targets: Targets for abundance and distribution
element.trajectories: Expected trajectories at present rates
element.habitat: Supply of habitat against demand
element.probability: Probability of reaching the targets
element.mitigation: Effect of mitigation on mortality and productivity
element.mitigated_trajectories: Trajectories under mitigation
element.scenarios: Parameters for exploring further scenarios
element.harm: Allowable harm
terms.introduction: >-
  This section answers the elements that a population model can address. The others need evidence that this document
  does not review.
terms.parameters.tables: >-
  {{ ref('table-rates') }} gives the vital rates, and {{ ref('figure-life-cycle') }} the life cycle.
terms.parameters: >-
  The generation time is about {{ about_years('generation_time') }}{{ interval('generation_time') }}, and the annual
  growth rate
  {{ about('lambda') }}{{ interval('lambda') }}{{ ', before bad years and catastrophes' if counts_catastrophes }}.
terms.parameters.solved: >-
  We could not estimate {{ what(solved) }}, and set it to give that growth rate, which is thus an input and not a
  finding.
terms.parameters.constant: How much the rates vary from year to year is not known.
terms.targets.none: This document offers no target for abundance.
terms.targets: The target for abundance is {{ say('target.size') }}.
terms.targets.tables: >-
  {{ ref('table-mvp') }}{% if has_growth_cases %} and {{ ref('table-maximum-growth') }} give{% else %} gives{% endif
  %} the candidates.
terms.distribution: The model is of one closed population, and cannot set a target for distribution.
terms.distribution.counted: >-
  For distribution, it takes {{ amount(v('populations.needed5'), 'population') }} at the target, independent of one
  another, to bring the risk to the species down to 5%.
terms.trajectories.tables: "{{ ref('figure-trajectories') }} and {{ ref('table-outlook') }} give the trajectories."
terms.trajectories.none: This element cannot be answered for the population that exists, which was not projected.
terms.trajectories.absent: There is no population to project at present rates.
terms.times.table: "{{ ref('table-strategies') }} gives the times for a population of a supposed size."
terms.outlook.table: >-
  {{ ref('table-actions') }} gives every strategy.
terms.habitat.now: >-
  The present population needs about {{ about('mapv_ha.current') }}&nbsp;ha {{ say('in.' ~ choice('mapv_ha')) }}.
terms.habitat.supply: >-
  {% if supply == 'enough' %}The supply meets it.{% elif supply == 'short' %}The supply falls short of
  it.{% elif supply == 'borderline' %}The supply is about equal to it.{% else %}The supply meets it at some sites
  only.{% endif %}
terms.habitat: The demand of a population at the target is about {{ about('mapv_ha') }}&nbsp;ha.
terms.habitat.tables: >-
  {{ ref('table-mapv') }} gives the demand by stage{% if spec.habitat_area.sites %}, and {{ ref('table-sites') }} the
  supply{% endif %}.
terms.habitat.no_supply: With no estimate of the area available, we cannot say whether supply meets that demand.
terms.habitat.capacity: >-
  The area available was not estimated, but the present habitat holds
  {{ 'fewer adults than' if capacity_below_target else 'at least as many adults as' }} the target.
terms.habitat.none: The habitat that a recovered population needs was not estimated, so this element cannot be answered.
terms.probability: >-
  At present rates, the probability of {{ 'still being at or above' if meets_target else 'having reached' }} the
  target is {{ each('terms.probability.by', horizons) }}.
terms.probability.by: "{{ chance('projection', key, item, measure) }} after {{ years('projection', item) }}"
terms.probability.changes: >-
  With lower mortality or higher productivity, the probability after 100 years is {{ each('terms.probability.under',
  changes[:1] + changes[1:][-1:]) }}.
terms.probability.surest: >-
  It is highest with {{ say('strategy.in_prose', key=surest_help) }}, at
  {{ chance('projection', surest_help, 'years100', goal) }}.
terms.probability.under: >-
  {{ chance('projection', item, 'years100', measure) }} under {{ say('strategy.in_prose', key=item) }}
terms.probability.no_changes: No change in mortality or productivity that would raise it was examined.
terms.probability.none: >-
  This element needs both a target and a projection from the present abundance, so it cannot be answered.
terms.probability.harm: "{{ ref('figure-harm-delay') }} shows how added harm delays recovery."
terms.mitigation: >-
  The model cannot say how much a given measure would lower mortality or raise productivity; that needs evidence on
  the measure itself.
terms.mitigation.worth: >-
  It can say what such a change is worth: a gain of 1% raises the growth rate by {{ each('terms.mitigation.group',
  main) }}.
terms.mitigation.group: "{{ about('group_elasticity', item) }}% for {{ what(item) }}"
terms.mitigation.figure: "{{ ref('figure-elasticities') }} gives the single rates."
terms.mitigated.hypothetical: The trajectories of the population that exists would need its abundance.
terms.mitigated.none: No recovery strategy was projected to a target, so this element cannot be answered.
terms.mitigated.no_better: No trajectory under the strategies examined is clearly better than the present one.
terms.mitigated: >-
  Under {{ say('strategy.in_prose', key=best_strategy) }}, the most effective, the median after 10 years is about
  {{ about_adults('projection', best_strategy, 'years10.median') }}.
terms.scenarios: >-
  The same model can explore any other lasting change in survival or fertility. If the abundance is known, it can also
  explore stocking, removal or added habitat.
terms.scenarios.density: >-
  New scenarios should keep the catastrophes and the threshold of
  {{ amount(spec.viability.extinction_threshold, 'adult') }} used here and, for the target, the maximum growth rate of
  {{ about('density.lambda_max') }}.
terms.scenarios.tables: The values to use are in {{ ref('table-rates') }} and the Methods.
terms.scenarios.limits: >-
  The model does not represent movement among populations, genetics, or a trend in the environment.
terms.harm.assumed: This answer follows from the assumed growth rate, and is no firmer than that is.
terms.harm: >-
  {% if harm_allowed() %}Harm from all new sources together should stay under a lasting reduction of
  {{ advised('harm') }} in survival at all stages.{% else %}No further harm is allowable.{% endif %}
terms.harm.adds_risk: Even that much would add to the risk of extinction.
terms.harm.table: >-
  {% if declining %}{{ ref('table-effort') }} gives the gain needed in each rate.{% else %}{{ ref('table-harm') }} gives
  the limit for each rate.{% endif %}
terms.harm.habitat: >-
  In a {{ 'recovered ' if not at_capacity }}population that fills its habitat, the lasting loss of 10% of the habitat of {{ life_stage(harmed) }} would
  cost about {{ about('harm_loss', harmed, 'habitat.lasting.harm10') }} of the adults.
terms.harm.habitat.table: "{{ ref('table-adults-lost') }} gives the losses by stage."
terms.harm.no_habitat: >-
  This model cannot say how much loss of habitat the population could bear. Any limit on harm supposes that none is
  lost.
terms.pooled: The populations were not projected one by one, so this element is answered only for a generic one.
terms.several: >-
  {% if element in ('parameters', 'scenarios') %}{{ ref('table-rates-by-population') }} gives the vital
  rates.{% else %}{{ ref('table-advice') }} sets the populations side by side.{% endif %}
