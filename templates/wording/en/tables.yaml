# Table captions, column titles and notes.
table.rates: >-
  Vital rates of {{ species.name }}: annual survival (<i>s</i>) and fertility (<i>f</i>, {% if spawns %}female
  eggs{% else %}female offspring{% endif %} per female per year). {{ say('table.rates.normal') }}
  {{ say('table.rates.scenarios') }}
table.rates.scenarios: >-
  {% if has_scenarios %}The last columns give other sets of rates.{% endif %}
table.rates.normal: >-
  {% if has_normal_mortality %}Where mortality is normally distributed, the standard deviation (SD) is that of
  instantaneous mortality.{% endif %}
table.fits: Parameters fitted to the field data, with their standard errors (SE).
table.harm: >-
  Maximum allowable harm, as the percentage change in each rate or group that brings the growth rate to 1.
  {{ say('note.stochastic_bounds') }} {{ say('note.which_in_bold') }}
note.stochastic_bounds: >-
  {% if rates_drawn %}Stochastic estimates use the mean elasticity and its lower and upper 95% bounds.{% endif %}
table.effort: >-
  Minimum recovery effort, as the percentage increase in each rate or group that brings the growth rate to the
  target{% if with_scope %}, and the scope for improvement (%){% endif %}. {{ say('note.stochastic_bounds') }}
  {{ say('note.which_in_bold') }}
table.harm_by_unit: >-
  Maximum allowable harm, as the percentage change in each rate or group that brings λ to 1. Stochastic estimates use
  the upper 95% bound of the elasticity. {{ say('note.bold_by_unit') }} {{ say('note.generic_mark') }} <i>s</i> is
  survival and <i>f</i> fertility, numbered by stage.
table.effort_by_unit: >-
  Minimum recovery effort, as the percentage increase in each rate or group that brings λ to its target
  ({{ span('across', prefix) }}). Stochastic estimates use the lower 95% bound of the elasticity.
  {{ say('note.bold_by_unit') }} {{ say('note.generic_mark') }}{% if with_feasibility %} A negative feasibility index
  means that the effort exceeds the plausible scope.{% endif %}
table.effort_by_unit.again: >-
  As {{ ref('table-effort-by-population-1') }}, for another target growth rate ({{ span('across', prefix) }}).
table.mvp: >-
  Minimum viable population (MVP, adults) by probability of catastrophe {{ say('catastrophe.period') }} and by
  extinction threshold, with its Monte Carlo standard error (SE) and its risk of extinction within {{
  amount(spec.viability.years, 'year') }}.{% if not target_given %} The recommended target is in bold.{% endif %}
table.maximum_growth: >-
  Minimum viable population (MVP) by maximum growth rate and by acceptable risk of extinction within
  {{ amount(spec.viability.years, 'year') }}{% if has_habitat_area %}, with the minimum area for population viability
  (MAPV) at a risk of {{ pct(spec.viability.risk) }}{% endif %}. {{ say('note.target_in_bold') }}
note.target_in_bold: >-
  {% if not target_given %}The recommended target is in bold.{% endif %}
table.outlook: >-
  The outlook from the present {{ amount(spec.abundance, 'adult') }} after 10 years, three generations and 100 years:
  the median number of adults with the range that holds 95% of trajectories, and the probability of extinction{% if
  has_target %} and of meeting the target{% endif %}. An extinct population counts as zero.
table.adults_lost: >-
  Adults lost (%) from a population at carrying capacity, by the share of each stage's survival or habitat that is
  taken away. For harm that happens once, the loss is that of the worst year. The last column is the harm (%) that
  costs {{ pct(spec.harm.reference_loss) }} of the adults.
table.intervals: The advice, with 95% intervals from uncertainty in the inputs.
table.strategies: >-
  {% if times_given == 'recovery' %}Years to a {{ pct(spec.recovery.probability) }} chance of recovery under each
  strategy, by starting size as a share of the target. {{ say('table.strategies.catastrophes') }}
  {{ say('table.strategies.risk') }}{% elif times_given == 'extinction' %}The outlook under each strategy for a
  population that starts at the recovery target. The risk of extinction is within
  {{ amount(spec.viability.years, 'year') }}. {{ say('table.strategies.recovery') }}{% else %}Growth under each
  strategy. {{ say('table.strategies.recovery') }}{% endif %} {{ say('table.strategies.growth') }}
table.strategies.catastrophes: >-
  {% if times_by_catastrophe %}Times under other probabilities of catastrophe are for a start at
  {{ pct(spec.recovery.start) }} of the target.{% endif %}
table.strategies.risk: >-
  {% if has_extinction_risk %}The risk of extinction is within {{ amount(spec.viability.years, 'year') }}, from
  {{ pct(spec.recovery.start) }} of the target.{% endif %}
table.strategies.recovery: >-
  {% if with_recovery %}The time to recovery is to a {{ pct(spec.recovery.probability) }} chance of reaching the target,
  from {{ pct(spec.recovery.start) }} of it.{% endif %}
table.strategies.growth: >-
  {% if times_with_catastrophes %}Growth rates are before catastrophes.{% endif %}
table.periodicity: >-
  Years to a {{ pct(spec.recovery.probability) }} chance of recovery, by starting size and by how often females
  {% if spawns %}spawn{% else %}breed{% endif %}.
table.mapv: >-
  Stable distribution, numbers, area per individual (API) and minimum area for population viability (MAPV) of each class, at
  the recovery target of {{ adults('mvp') }}.
table.mapv_cases: >-
  Numbers and habitat by class for each target, by probability of catastrophe {{ say('catastrophe.period') }} and
  extinction threshold (adults). The recommended target comes first; the others are the MVPs of all runs together.
table.mapv_by_unit: >-
  Stable distribution, numbers, area per individual (API) and minimum area for population viability (MAPV) of each stage, with
  adults at the recovery target.
table.sites: >-
  Habitat available at each site against the habitat that a viable population requires. A ratio below 1, in bold, is a
  shortfall.
table.adult_area: >-
  Adult size, minimum viable population (MVP) and three estimates of the habitat that adults need. The precautionary one is in
  bold. The last column is the number of separate home ranges that fit in the larger of the first two.
table.robustness: >-
  Minimum viable population (MVP, adults, from all runs together) and minimum area for population viability (MAPV) with one
  assumption changed at a time, largest effect first.
table.harm_risk: >-
  Probability (%) that the population is smaller than at the start, by the reduction in survival and how often it
  occurs. Catastrophes are left out, so this table sets no limit on harm. {%- if harm_risk_counted %} Losses are
  survivors forgone a year, averaged over the interval, in a population of {{ adults('harm_risk.adults') }}.{% endif %}
table.field_effort: >-
  The advice with the mean of each rate at the low and high ends of its 95% interval, largest effect first. The margin
  is the first-order change in survival at all stages that gives λ = 1. It leaves out bad years and catastrophes, so a
  negative one is not an allowable harm.
table.populations: The populations modelled, and their traits.
table.growth_rates: >-
  Growth rate and main results for each population.{% if with_times %} Times to recovery are from {{
  pct(spec.recovery.start) }} of the target, and times to extinction from the target, whatever the present
  abundance.{% endif %}
table.adult_sizes: >-
  Ages of the adult stages in each population, with length{{ ' and weight' if with_weight }} on entering and leaving
  them.
table.rates_by_unit: >-
  Annual survival (<i>s</i>) and fertility (<i>f</i>, {% if spawns %}female eggs{% else %}female
  offspring{% endif %} per female per year) of each population, numbered by stage.

note.which_in_bold: >-
  The value in bold is the most cautious{{ ', with catastrophes counted' if counts_catastrophes }}, and is the one to
  use. The text rounds harm down, and effort up.
note.bold_by_unit: The {{ 'value with catastrophes' if some_count_catastrophes else 'precautionary value' }} is in bold.
note.generic_mark: >-
  {% if has_generic_model %}G marks one that comes from the generic model.{% endif %}
note.largest_error: The largest Monte Carlo standard error is {{ largest }} of its figure.
note.point_errors: Monte Carlo standard errors are at most {{ points }} percentage points.
note.beyond_reach: † No possible increase reaches the target.
note.changes_last: Each change lasts for good.
note.beyond_removal: "&lt; −100 means that, by this estimate, losing the rate altogether would not stop growth."
note.beyond_projection: >-
  A time marked &gt; was not reached in the {{ amount(spec.recovery.years, 'year') }} projected: the population
  changes too slowly, or goes the other way in too many trajectories.
note.implied_rates: >-
  A survival with no value is inside the fecundities of the matrix, and is not known on its own.
harm_case.survival.lasting: survival, lasting
harm_case.survival.once: survival, once
harm_case.habitat.lasting: habitat, lasting
harm_case.habitat.once: habitat, once
quantity.lambda: growth rate (λ)
quantity.generation_time: generation time (years)
quantity.harm: "allowable harm{{ '' if between else ' with catastrophes' }}: {{ what(of) }} (%)"
quantity.effort: "recovery effort{{ '' if between else ' with catastrophes' }}: {{ what(of) }} (%)"
quantity.mvp: recovery target (adults)
quantity.counted: recovery target ({{ say('counted.' ~ spec.viability.counted) }})
quantity.mapv_ha: habitat needed (ha)
note.site_source: "{{ site|cap }}: {{ source }}."
note.spread_stands_in: "* No standard error was given, and the year-to-year spread stands in."

method.deterministic: analytical
method.direct: direct
method.mean: mean
method.low: lower
method.high: upper
model.deterministic: analytical
model.direct: direct
model.high: stochastic
model.low: stochastic
model.precautionary: precautionary
model.scope: plausible scope
model.feasibility: feasibility index
rule.fixed_risk: fixed risk
rule.fitted_risk: fitted risk
rule.slope: slope
metric.by_individual: area per individual
metric.by_density: density
metric.home_range: home range
row.area: area (ha){{ ', ' ~ say('habitat.' ~ habitat) if several_habitats }}

column.monte_carlo_error: Monte Carlo SE
column.rate: Rate
column.vital_rate: Vital rate
column.stage: Class
column.first_length: length (mm)
column.value: value
column.sd: SD
column.se: SE
column.mean: mean
column.variance: variance
column.min: minimum
column.max: maximum
column.best: best attainable
column.ensemble: over the combinations
column.distribution: distribution
column.source: source
column.growth_rate: growth rate
column.fit: Fit
column.parameter: Parameter
column.sample: sample
column.n: <i>n</i>
column.estimate: estimate
column.bootstrap: 95% interval
column.low: low
column.high: high
column.r2: <i>R</i>²
column.central: central matrix
column.stochastic: stochastic
column.elasticity: elasticity
column.scope: scope
column.maximum: maximum
column.plausible: plausible
column.target_growth: Target λ
column.population: >-
  {{ 'Species' if several_species else 'Population' }}
column.model: Estimate
column.catastrophe: Catastrophes
column.threshold: threshold
column.mvp: MVP (adults)
column.mvp_se: MVP (SE)
column.capacity: capacity, known or assumed
column.value_se: value (SE)
column.runs: single runs
column.lowest: lowest
column.highest: highest
column.expected_highest: expected highest
column.with_catastrophes: with catastrophes
column.mvp_at: MVP (adults), at a risk of
column.counted: MVP ({{ say('counted.' ~ spec.viability.counted) }})
column.abundance: adults now
column.year: Year
column.probability: probability (%)
column.extinct: extinct
column.reached: has reached the target
column.above: is at the target
column.life_stage: Stage
column.lost_at: adults lost (%) at a harm of
column.reference_harm: harm that costs {{ pct(spec.harm.reference_loss) }}
column.risk_at_mvp: risk at the MVP (%)
column.other_rules: MVP by other rules
column.power_curve: power curve
column.a: <i>a</i>
column.b: <i>b</i>
column.strategy: Strategy
column.eigenvalue_mean: geometric mean λ
column.long_run: long run
column.years_from: years from
column.years_with: years with catastrophes at
column.years_to_extinction: years to extinction
column.years_to_recovery: years to recovery
column.median: median
column.early: 2.5%
column.late: 97.5%
column.extinction_risk: extinction risk (%)
column.every: >-
  {{ 'every year' if every|one else 'every ' ~ amount(every, 'year') }}
column.from_start: from {{ pct(start) }} of the target
column.share: share (%)
column.individuals: individuals
column.api: API (m²)
column.mapv: MAPV (ha)
column.case: Target
column.quantity: Quantity
column.site: Site
column.habitat: Habitat
column.available: available (ha)
column.required: required (ha)
column.ratio: ratio
column.at_threshold: threshold of {{ amount(threshold, 'adult') }}
column.weight: weight (g)
column.length: length (mm)
column.adult_area: adult habitat (ha), by
column.home_ranges: home ranges that fit
column.name: name
column.scientific_name: scientific name
column.status: status
column.latitude: latitude (°N)
column.longitude: longitude (°W)
column.reference_length: reference length (mm)
column.linf: <i>L</i><sub>∞</sub> (mm)
column.k: <i>k</i>
column.maturity: age at maturity
column.longevity: oldest age
column.eggs: >-
  {% if spawns %}eggs{% else %}offspring{% endif %} per {% if spawns %}clutch{% else %}brood{% endif %}
column.clutches: >-
  {% if spawns %}clutches{% else %}broods{% endif %} a year
column.lambda_designation: λ<sub>des</sub>
column.lambda_max: λ<sub>max</sub>
column.lambda: λ
column.generation_time: generation (years)
column.spawning_females: spawning females
column.age: age (years)
column.length_mm: length (mm)
column.weight_g: weight (g)
column.first: from
column.last: to
column.statistic: Statistic
column.assumption: Assumption
column.times_baseline: times the baseline
column.harm: Harm
column.lost_a_year: losses
column.over: "{{ amount(years, 'year') }}"
column.effort_rate: mean rate
column.effort_lambda: λ
column.effort_margin: margin (%)
column.effort_mvp: MVP
column.uncertainty_share: share of uncertainty (%)
