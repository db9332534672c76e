# The serious notices in brief, with their size, for the abstract and the summary. An alarm goes first.
alarm.examples_remain: "{{ say('notice.examples_remain') }}"
alarm.graduation: >-
  The advice that follows should not be used as it stands: the model lets some individuals mature early, and with stages
  of their exact length the growth rate would be {{ rough(exact, 'growth') }} and not {{ rough(growth, 'growth') }},
  which leaves no scope for harm.
caution.growth_implausible: >-
  A growth rate of {{ rough(growth, 'growth') }} is hard to believe for a wild population, and the inputs should be
  checked.
caution.variation_assumed: >-
  The year-to-year variation of some vital rates was assumed, and every simulated figure depends on it.
caution.periodic: The cohorts never mix, so one weak year can count as extinction while the others are strong.
caution.lengths_in_cm: "{{ say('notice.lengths_in_cm') }}"
caution.zero_variance: "{{ say('notice.zero_variance') }}"
caution.growth_rates_disagree: >-
  With year-to-year variation the long-run growth rate is {{ rough(growth, 'growth') }}, so whether the population
  grows or declines is in doubt.
caution.young_not_counted: The habitat needed leaves out that of the young of the year.
caution.cell_may_be_births: "{{ say('notice.cell_may_be_births') }}"
caution.graduation: >-
  In the model a fixed share of each stage moves on every year; with stages of their exact length, the growth rate would
  be {{ rough(exact, 'growth') }} and not {{ rough(growth, 'growth') }}.
alarm.allee_lowers_growth: >-
  At its present size the population has no scope for harm: an Allee effect lowers its growth rate from the
  {{ about('lambda') }} given below to {{ rough(growth, 'growth') }}.
caution.allee_lowers_growth: >-
  {{ say('notice.allee_lowers_growth') }}
caution.over_capacity: "{{ say('notice.over_capacity') }}"
caution.strategy_perfect_survival: >-
  {% if has_generic_model %}Some strategies suppose that {{ what(rate) }} reaches 1, so their times are too
  short.{% endif %}
caution.rate_without_variation: >-
  No year-to-year variation was given for {{ what(rate) }}{{ ' and other rates' if others }}, so the simulated risks
  are likely to be too low.
caution.few_generations: >-
  The target covers few generations ({{ rough(generations, 'number') }}), and a longer horizon would raise it.
caution.compensation_fixed_loss: "{{ say('notice.compensation_fixed_loss') }}"
caution.compensation_low_threshold: "{{ say('notice.compensation_low_threshold') }}"
caution.weight_implausible: "{{ say('notice.weight_implausible') }}"
caution.slower_rebound: >-
  {% if has_slower_case %}; at {{ about('mvp.growth_two_thirds.lambda_max') }} it would be about
  {{ about_adults('mvp.growth_two_thirds') }}{% endif %}
caution.maximum_growth_assumed: >-
  {% if target_from_simulation %}The target rests on an assumed maximum growth rate of {{ rough(growth, 'growth') }} a
  year{{ say('caution.slower_rebound') }}.{% else %}The maximum growth rate, {{ rough(growth, 'growth') }} a year, was
  assumed.{% endif %}
caution.maximum_growth_extrapolated: >-
  {% if target_from_rebound %}The target rests on a maximum growth rate of {{ rough(growth, 'growth') }} a year,
  predicted from fishes of other sizes{{ say('caution.slower_rebound') }}.{% endif %}
caution.maximum_growth_present: >-
  The target supposes that the population could always grow as fast as its vital rates imply ({{ rough(growth,
  'growth') }} a year), which is more than was expected of the species.
caution.maximum_growth_implausible: >-
  {% if doubt %}The maximum growth rate of {{ rough(growth, 'growth') }} a year is hard to
  believe{% if doubt == 'target' %}; its lower prediction limit, {{ rough(lower, 'growth') }}, would raise the target
  from {{ about('mvp') }} to about {{ about_adults('mvp.at_lower_limit') }}{% elif doubt == 'lower' %}; its lower
  prediction limit is {{ rough(lower, 'growth') }}{% endif %}.{% endif %}
caution.listed_yet_growing: >-
  The scope for harm{{ ' and the outlook rest' if has_outlook else ' rests' }} on the assumed growth; a population
  that is in fact stable or declining has no such scope.
caution.allometry_centre: >-
  Today's more cautious allometry would give an assumed growth rate of {{ rough(cautious, 'growth') }}, not {{
  rough(growth, 'growth') }}.
caution.equilibrium_drifts: >-
  The population behind the target {{ 'grows' if rises else 'declines' }} by {{ rough(change, 'share') }} a year between
  catastrophes. {{ say('caution.stable_target') }}
caution.stable_target: >-
  {% if stable_target == 'known' %}A stable one would need about {{ rough(stable) }} adults.{% endif %}
caution.no_compensation: >-
  Current practice (density dependence, more severe catastrophes, a threshold of at least 50 adults) would give a
  target of about {{ rough(current) }}.
caution.target_below_viable: >-
  The target is below the simulated minimum viable population of about {{ rough(viable) }} adults.
caution.rebound_too_slow: "{{ say('notice.rebound_too_slow') }}"
caution.stage_may_be_outside: >-
  Stages that seem to live at sea make up {{ rough(share, 'share') }} of the habitat needed, which is then too large.
caution.fit_species_mixed: The field data mix {{ num(count) }} species, which were fitted as one.
caution.fit_sexes_differ_growth: >-
  The growth curve pools the sexes, although one is {{ rough(share, 'share') }} longer than the other at the older
  ages.
caution.fit_sexes_differ_catch: >-
  Mortality pools the sexes, although theirs differ ({{ show(first_value) }} and {{ show(second_value) }} a year).
caution.fit_key_advised: >-
  Mortality ({{ show(z) }} a year) rests on an aged subsample, and is biased if that was chosen by length{% if keyed
  %}; an age-length key gives {{ show(keyed) }}{% endif %}.
caution.fit_key_idle: >-
  Mortality rests on the aged individuals alone, and is too low if they were chosen by length.
caution.fit_habitat_extrapolated: >-
  Young whose lengths were extrapolated take {{ rough(share, 'share') }} of the habitat needed; with a growth curve
  anchored at hatch, it would be about {{ rough(anchored, 'ha') }}&nbsp;ha.
