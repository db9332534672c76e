abstract.status: >-
  The Committee on the Status of Endangered Wildlife in Canada (COSEWIC) has assessed
  {{ species.name }}{% if latin %} ({{ latin }}){% endif %} as {{ say('status.' ~ spec.status) }}. We
  modelled its life cycle with a projection matrix in support of a recovery potential assessment.
abstract.no_status: >-
  We modelled the life cycle of {{ species.name }}{% if latin %} ({{ latin }}){% endif %} with a
  projection matrix in support of a recovery potential assessment.
abstract.growth.growing: >-
  The vital rates describe a population that grows by {{ n('annual_change') }} a year
  (λ = {{ n('lambda') }}).
abstract.growth.declining: >-
  The vital rates describe a population that declines by {{ n('annual_change') }} a year
  (λ = {{ n('lambda') }}).
abstract.growth.stable: The vital rates describe a population that neither grows nor declines (λ = 1).
abstract.growth.growing.solved: >-
  The model was set to grow by {{ n('annual_change') }} a year (λ = {{ n('lambda') }}).
abstract.growth.declining.solved: >-
  The model was set to decline by {{ n('annual_change') }} a year (λ = {{ n('lambda') }}).
abstract.growth.stable.solved: The model was set to neither grow nor decline (λ = 1).
abstract.growth.habitat: >-
  {% if has('lambda_solved', item) %}That is the rate {{ say('in.' ~ spec.habitat[0]) }}; {{ say('in.' ~ item) }} it
  would be {{ n('lambda_solved', item) }}.{% endif %}
abstract.sensitive: The growth rate is most sensitive to {{ all_of(most) }}.
abstract.harm: >-
  On a precautionary estimate, a lasting reduction of more than {{ size('harm.survival.precautionary') }}
  in survival at all stages would put the population into decline.
abstract.no_harm: There is no scope for further harm.
abstract.effort: >-
  On a precautionary estimate, survival at all stages would have to rise by
  {{ n(target, 'survival.precautionary') }} to
  {% if v(target) == 1 %}halt the decline{% else %}bring λ to {{ n(target) }}{% endif %}.
abstract.effort_beyond_reach: >-
  No proportional gain in survival alone could
  {% if v(target) == 1 %}halt the decline{% else %}bring λ to {{ n(target) }}{% endif %}.
abstract.target.simulation: >-
  We propose a recovery target of at least {{ adults('mvp') }}, a size at which
  {{ 'the modelled' if spec.viability.calibration == 'none' else 'an otherwise stable' }} population's
  risk of extinction within {{ amount(spec.viability.years, 'year') }} is {{ risk('mvp.risk') }}
  {%- if catastrophes.rate %} when the chance of a catastrophe is
  {{ say('catastrophe.rate') }}{% endif %}.
abstract.target.allometry: >-
  From the maximum growth rate of the species, we propose a recovery target of at least
  {{ adults('mvp') }}.
abstract.no_target: No population size could be found that meets the criterion for a recovery target.
abstract.habitat: >-
  With its young, a population of that size needs {{ area('mapv_ha') }} of suitable
  {{ say('habitat.' ~ choice('mapv_ha')) }} habitat.
abstract.recovery_years: >-
  Starting from {{ pct(spec.recovery.start) }} of the target, and with no further harm, it has a
  {{ pct(spec.recovery.probability) }} chance of reaching the target within {{ years('recovery_years') }}.
abstract.recovery_years.never: >-
  Starting from {{ pct(spec.recovery.start) }} of the target, it does not attain a
  {{ pct(spec.recovery.probability) }} chance of recovery within {{ amount(spec.recovery.years, 'year') }}.
abstract.extinction_years: >-
  Under present conditions, the median time to extinction of a population at the target is
  {{ years('extinction_years') }}.
abstract.extinction_years.never: >-
  Under present conditions, most populations that start at the target outlast the
  {{ amount(spec.recovery.years, 'year') }} projected.
abstract.extinction_now: >-
  From the current {{ amount(spec.abundance, 'adult') }}, the median time to extinction is
  {{ years('strategy.status_quo.extinction_years.current') }}.
abstract.strategy.recovery_years: >-
  Under the most effective of the strategies examined ({{ strategy(best) }}), recovery takes
  {{ time('strategy', best, 'recovery_years') }}.
abstract.strategy.extinction_years: >-
  Under the most effective of the strategies examined ({{ strategy(best) }}), the risk of extinction
  from the target within {{ amount(spec.viability.years, 'year') }} is
  {{ risk('strategy', best, 'extinction_risk') }}.
abstract.robustness: Of the other assumptions tried, “{{ variant(first) }}” changes the target most.
abstract.no_variation: >-
  A recovery target and recovery times could not be simulated, because the variation in the vital
  rates is not known.
abstract.cautions: The Results open with cautions that bear on this advice.

abstract.several: >-
  In support of recovery potential assessment, we modelled the life cycles of
  {% if latin %}{{ amount(units|length, 'population') }} of {{ species.name }} ({{ latin }})
  {%- elif units|length <= 6 %}{{ each('abstract.several.member', units) }}
  {%- else %}{{ species.name }}{% endif %} with projection matrices.
abstract.several.member: "{{ item.species.name }}{% if item.latin %} ({{ item.latin }}){% endif %}"
abstract.several.growth: >-
  Annual growth rates (λ) range from {{ n('across.lambda.min') }} to {{ n('across.lambda.max') }}
  {%- if declining_units %}, and are below 1 in {{ listed(declining_units) }}{% endif %}.
abstract.several.growth.same: >-
  The annual growth rate (λ) is {{ n('across.lambda.min') }} in every case.
abstract.several.sensitive: >-
  The vital rate with the most consistently strong influence on growth is {{ what(most) }}.
abstract.several.harm: >-
  In the populations that are not declining, the precautionary limit on harm to this rate is a
  reduction of {{ span('across.harm', most, 'precautionary') }}.
abstract.several.effort: >-
  In the declining ones, the increase needed to reach the target growth rate is
  {{ span('across.effort.target1', most, 'precautionary') }}.
abstract.several.target: The minimum viable population is {{ span('across.mvp') }} adults.
abstract.several.females: >-
  On average this amounts to {{ n('pooled.spawning_females') }} females spawning each year.
abstract.several.habitat: >-
  With their young, populations of these sizes need from {{ area('across.mapv_ha.min') }}
  ({{ whose('across.mapv_ha.min') }}) to {{ area('across.mapv_ha.max') }}
  ({{ whose('across.mapv_ha.max') }}) of suitable habitat.
abstract.several.habitat.same: >-
  With its young, a population of that size needs {{ area('across.mapv_ha.min') }} of suitable habitat, where this could be
  estimated.
abstract.several.recovery: >-
  From {{ pct(spec.recovery.start) }} of the target, a {{ pct(spec.recovery.probability) }} chance of
  recovery takes {{ time('pooled.strategy', worst, 'recovery_years') }} under the weakest strategy
  examined and {{ time('pooled.strategy', best, 'recovery_years') }} under the strongest, against
  {{ time('pooled.recovery_years') }} with no action.
abstract.several.buffers: >-
  These areas are minimums, and protecting them also calls for aquatic and terrestrial buffer zones.
