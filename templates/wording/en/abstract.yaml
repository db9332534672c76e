abstract.status: >-
  The Committee on the Status of Endangered Wildlife in Canada (COSEWIC) has assessed {{ species.name }}{% if latin %}
  ({{ latin }}){% endif %} as {{ say('status.' ~ spec.status) }}. We modelled its recovery potential.
abstract.no_status: >-
  We modelled the life cycle of {{ species.name }}{% if latin %} ({{ latin }}){% endif %} with a
  projection matrix in support of a recovery potential assessment.
abstract.growth.growing: The vital rates describe a population that {{ say('growth.change') }}.
abstract.growth.declining: "{{ say('abstract.growth.growing') }}"
abstract.growth.stable: "{{ say('abstract.growth.growing') }}"
abstract.growth.growing.solved: We assumed, and did not estimate, that the population {{ say('growth.change') }}.
abstract.growth.declining.solved: "{{ say('abstract.growth.growing.solved') }}"
abstract.growth.stable.solved: "{{ say('abstract.growth.growing.solved') }}"
abstract.growth.habitat: >-
  {% if growth_in(item) %}That rate, and the advice on harm, are for populations {{ say('in.' ~ spec.habitat[0]) }};
  {{ say('in.' ~ item) }} the rate would be
  {{ about('lambda_solved', item) }}{{ ', which leaves no scope for harm' if growth_in(item) == 'no_scope' }}.{% endif %}
abstract.sensitive: Growth is most sensitive to {{ all_of(most) }}.
abstract.harm: >-
  On a precautionary estimate, a lasting reduction of more than {{ about('harm.survival.precautionary') }}{{
  interval('harm.survival.precautionary') }} in survival at all stages would put the population into decline.
abstract.no_harm: There is no scope for further harm.
abstract.effort: >-
  On a precautionary estimate, survival at all stages would have to rise by {{ about(target, 'survival.precautionary')
  }}{{ interval(target, 'survival.precautionary') }} to {{ say('effort.goal') }}{{ ' between catastrophes' if
  catastrophes_tighten }}.
abstract.effort_beyond_reach: No proportional gain in survival alone could {{ say('effort.goal') }}.
abstract.target.simulation: "{{ say('advice.target') }} {{ say('advice.target.meaning') }}"
abstract.target.allometry: "{{ say('advice.target') }} {{ say('advice.target.predicted') }}"
abstract.no_target: No population size could be found that meets the criterion for a recovery target.
abstract.habitat: >-
  With its young, a population at the target needs suitable habitat of about
  {{ each('advice.habitat.area', spec.habitat, 'or') }}.
abstract.recovery_years: >-
  A population at {{ pct(spec.recovery.start) }} of the target would have a {{ pct(spec.recovery.probability) }}
  chance of reaching it within about {{ about_years('recovery_years') }}, given enough habitat and no further harm.
abstract.recovery_years.never: >-
  A population at {{ pct(spec.recovery.start) }} of the target would not attain a {{ pct(spec.recovery.probability) }}
  chance of reaching it within {{ amount(spec.recovery.years, 'year') }}.
abstract.extinction_years: >-
  Under present conditions, even a population at the target has a median time to extinction of about {{
  about_years('extinction_years') }}.
abstract.extinction_years.never: >-
  Under present conditions, most populations that start at the target outlast the
  {{ amount(spec.recovery.years, 'year') }} projected.
abstract.extinction_now: >-
  The median time to extinction is about {{ about_years('strategy.status_quo.extinction_years.current') }}.
abstract.strategy.recovery_years: >-
  Under the most effective strategy examined ({{ strategy(best) }}), recovery from {{ pct(spec.recovery.start) }} of
  the target takes {{ time('strategy', best, 'recovery_years') }}.
abstract.strategy.extinction_years: >-
  Under the most effective strategy examined ({{ strategy(best) }}), the risk of extinction within {{
  amount(spec.viability.years, 'year') }} is {{ chance('strategy', best, 'extinction_risk') }} for a population at the
  target, and more for a smaller one.
abstract.robustness: Of the other assumptions tried, “{{ variant(first) }}” changes the target most.
abstract.rebound_assumed: >-
  The target depends heavily on what was assumed of catastrophes, and of how fast the population rebounds.
abstract.more_cautions: The Results give further cautions.
abstract.brackets: Ranges in brackets are 95% intervals.
abstract.no_variation: >-
  A recovery target and recovery times could not be simulated, because the variation in the vital
  rates is not known.

abstract.several: >-
  We modelled the recovery potential of {% if members == 'one_species' %}{{ amount(units|length, 'population') }} of
  {{ species.name }}
  ({{ latin }}){% elif members == 'few_species' %}{{ each('abstract.several.member', units) }}{% elif members == 'unnamed' %}{{ amount(units|length, 'population') }}
  of {{ species.name }}{% else %}{{ species.name }}{% endif %}.
abstract.several.member: "{{ item.species.name }}{% if item.latin %} ({{ item.latin }}){% endif %}"
abstract.several.status: The species has been assessed as {{ say('status.' ~ spec.status) }}.
abstract.several.growth: >-
  The yearly change in numbers runs from {{ spread('change') }}{% if declining_units %}, with a decline in
  {{ which(declining_units) }}{% endif %}.
abstract.several.growth.same: The yearly change in numbers is {{ spread('change') }} in every case.
abstract.several.sensitive: >-
  The vital rate with the most consistently strong influence on growth is {{ what(most) }}.
abstract.several.harm: >-
  In the populations that are not declining, the precautionary limit on harm to this rate is a lasting reduction of {{
  about_span('across.harm', most, 'precautionary') }}.
abstract.several.effort: >-
  In the declining ones, the increase needed to reach the target growth rate is {{ about_span('across.effort.target1',
  most, 'precautionary') }}.
abstract.several.target: The recovery target for each population is about {{ spread('target') }} adults.
abstract.several.females: >-
  On average this amounts to about {{ about('pooled.spawning_females') }} females spawning each year.
abstract.several.habitat: >-
  With its young, a population at the target needs about {{ spread('habitat') }}&nbsp;ha of suitable habitat.
abstract.several.habitat.same: >-
  {{ say('abstract.several.habitat') }}
abstract.several.recovery: >-
  From {{ pct(spec.recovery.start) }} of the target, a {{ pct(spec.recovery.probability) }} chance of recovery takes
  {{ time('pooled.strategy', worst, 'recovery_years') }} under the weakest strategy examined and
  {{ time('pooled.strategy', best, 'recovery_years') }} under the strongest, against {{ time('pooled.recovery_years') }}
  with no action{{ ', since some populations decline' if held_back_by_declines }}.
abstract.several.buffers: >-
  These areas are minimums, and protecting them also calls for aquatic and terrestrial buffer zones.
