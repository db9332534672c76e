# The table of advice, the terminal and the preview's strip: the abstract's figures, by name.
key.abundance: adults now
key.change: yearly change{{ ', at typical rates' if counts_catastrophes }}
key.net_change: yearly change, in the long run
key.risk_soon: risk of extinction within three generations
key.risk: risk of extinction within 100 years
key.target: recovery target (adults)
key.habitat: habitat needed (ha)
key.capacity: adults that the present habitat can hold
key.harm: allowable harm to survival at all stages
key.risk_at_limit: risk at the limit on harm, within 100 years
key.effort: gain needed in survival at all stages
key.strategy: most effective strategy
key.helped_soon: risk with the most effective strategy, within three generations
key.helped: risk with the most effective strategy, within 100 years
key.recovery_years: years to recovery from {{ pct(spec.recovery.start) }} of the target
key.extinction_years: median years to extinction from the target
key.species_risk: chance that all are lost within 100 years
key.brief.abundance: adults now
key.brief.change: yearly change
key.brief.target: target (adults)
key.brief.habitat: habitat (ha)
key.brief.capacity: room for (adults)
key.brief.harm: allowable harm
key.brief.effort: gain needed
column.advice: advice
column.risk: risk of extinction
table.advice: The advice for {{ species.name }}. {{ say('table.advice.threshold') }} {{ say('table.advice.intervals') }}
table.advice.threshold: >-
  {% if has_outlook %}The risks are of a fall to {{ say('threshold') }}.{% endif %}
table.advice.intervals: >-
  {% if has_intervals %}Intervals are from uncertainty in the inputs, and do not cover the model's assumptions.{% endif %}
table.advice_by_unit: >-
  The advice for each population. Harm and gain are lasting changes in survival at all stages. A dash is a figure that
  was not computed, and is not zero. {{ say('table.advice_by_unit.change') }}
  {{ say('table.advice_by_unit.threshold') }} {{ say('table.advice_by_unit.intervals') }}
table.advice_by_unit.change: "{% if some_count_catastrophes %}The yearly change counts catastrophes.{% endif %}"
table.advice_by_unit.threshold: >-
  {% if units_to_lowest %}The risks are of a fall to {{ amount(spec.viability.extinction_threshold, 'adult') }}, but to
  {{ num(spec.recovery.lowest_threshold) }} in {{ which(units_to_lowest) }}, where they therefore look lower.{% endif %}
table.advice_by_unit.intervals: >-
  {% if some_have_intervals %}Ranges in brackets are 95% intervals from uncertainty in the inputs.{% endif %}
table.precision: >-
  The simulated figures of the advice before rounding, with their Monte Carlo standard errors. Shares are in percent,
  and harm is negative.
