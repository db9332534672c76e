# Figure captions, their text alternatives, and the words inside figures.
figure.life_cycle: >-
  The life cycle of {{ species.name }} (a), its projection matrix (b), and {{ "the mean of the combinations' matrices"
  if spec.ensemble else 'the values of the central matrix' }} (c). Shaded classes are adult.
  {{ say('figure.life_cycle.letters') }} {{ say('figure.life_cycle.merged') }} {{ say('figure.life_cycle.mature') }}
  {{ say('figure.life_cycle.abridged') }}
figure.life_cycle.letters: >-
  <i>F</i> is reproduction{{ ',' if stasis else ' and' }} <i>G</i> survival into the next class{% if stasis %}, and
  <i>P</i> survival within a class{% endif %}.
figure.life_cycle.merged: >-
  {% if merged %}The classes within each stage are merged at the stable distribution.{% endif %}
figure.life_cycle.mature: >-
  {% if partly_mature %}Where only some of a class are mature, reproduction is scaled by their share.{% endif %}
figure.life_cycle.abridged: >-
  {% if abridged %}The middle classes are left out.{% endif %}
alt.life_cycle: >-
  A chain of {{ size }} classes joined by survival arrows, with arrows of reproduction leading back to the first. The
  population growth rate is {{ n('lambda') }}.
figure.life_cycles: >-
  The life cycle (a), its projection matrix (b), and the matrix in terms of vital rates (c){% if not alike %}, for
  {{ shown }}; some of the others have fewer stages{% endif %}. Shaded stages are adult.
  {{ say('figure.life_cycle.letters') }} {{ say('figure.life_cycle.mature') }}
alt.life_cycles: >-
  A chain of {{ size }} stages joined by survival arrows, with arrows of reproduction leading back to the first.
matrix.spoken: "A matrix of {{ size }} rows and columns, with zeros but for these: {{ cells }}."
matrix.cell: row {{ row }}, column {{ column }}, {{ value }}

figure.growth: >-
  {{ listed(measures)|cap }} at age{% if growth_curves == 'choices' %} under each choice of
  growth{% elif growth_curves == 'populations' %} in each population{% endif %}.
alt.growth: Length rises with age, from {{ show(shortest, 'mm') }} mm to as much as {{ show(longest, 'mm') }} mm.
measure.length_mm: length
measure.weight_g: weight
measure.eggs: >-
  {% if spawns %}eggs{% else %}offspring{% endif %} per {% if spawns %}clutch{% else %}brood{% endif %}
figure.allometry: >-
  Weight against length, and eggs against weight, as the model uses them. The curves are those of {{ shown }}.
alt.allometry: Weight rises ever more steeply with length, to {{ show(heaviest, 'g') }} g, and eggs rise with weight.
figure.locations: The centre of each population's range, by status.
alt.locations: >-
  {{ amount(total, 'population') }} plotted by longitude and latitude, from {{ num(south) }} to {{ num(north) }} degrees north.
figure.fits: >-
  The fits to the field data, with their 95% bands (left), and their residuals (right). Large samples are thinned for drawing.
alt.fits: "Observations, fitted curves and residuals for: {{ each('alt.fits.item', made) }}."
alt.fits.item: "{{ say('fit.name.' ~ item) }}"

figure.elasticities: >-
  Elasticity of λ to survival (<i>s</i>) and fertility (<i>f</i>), for the central matrix{% if rates_drawn %} and as the
  mean over random matrices, with 95% bounds{% endif %}. {{ say('figure.elasticities.scenarios') }}
figure.elasticities.scenarios: >-
  {% if spec.scenarios %}Panel (b) gives it for the other sets of rates.{% endif %}
alt.elasticities: >-
  Bars of elasticity by vital rate. The highest is {{ n('elasticity', rates_by_elasticity[0]) }}, for
  {{ what(rates_by_elasticity[0]) }}, and the lowest {{ n('elasticity', rates_by_elasticity[-1]) }}, for
  {{ what(rates_by_elasticity[-1]) }}.
figure.elasticities_by_unit: >-
  Elasticity of λ to survival (<i>s</i>) and fertility (<i>f</i>) in each population. Whiskers on
  stochastic means are 95% bounds.
alt.elasticities_by_unit: >-
  Bars of elasticity by vital rate and population. The highest is
  {{ n('across.elasticity', most_elastic_rate, 'max') }}, for {{ what(most_elastic_rate) }}.
figure.gains_by_unit: >-
  Maximum proportional gain in λ from raising each rate to its best attainable value, for each population.
alt.gains_by_unit: >-
  Bars of gain by vital rate and population. The highest from a central matrix is
  {{ n('across.gain', most_gainful_rate, 'deterministic.max') }}, for {{ what(most_gainful_rate) }}.
figure.poor_years: >-
  Growth rate (a), and the change in survival at all stages that would make the population stable (b), against the frequency of
  poor years. The vertical line marks stability; to its left, the change is allowable harm.
alt.poor_years: >-
  As poor years become more frequent, growth falls and the effort needed rises. The population is stable when
  {{ n('poor_years.stable_frequency') }} of years are poor.

figure.extinction_risk: >-
  Risk of extinction within {{ amount(spec.viability.years, 'year') }} against
  {{ 'carrying capacity' if compensates else 'starting size' }}, by probability of catastrophe
  {{ say('catastrophe.period') }} and extinction threshold (adults). {{ say('figure.extinction_risk.band') }} The
  horizontal line is a risk of {{ pct(spec.viability.risk) }}. Both scales are logarithmic.
figure.extinction_risk.band: >-
  {% if banded %}The band spans the {{ num(spec.viability.runs) }} runs of the recommended case.{% endif %}
alt.extinction_risk: >-
  Risk falls as the starting number of adults rises.{% if target_has_risk %} At the target of {{ adults('mvp') }} it is
  {{ risk('mvp.risk') }}.{% endif %}
figure.trajectories: >-
  Projected adults from the present {{ num(spec.abundance) }}, if nothing changes{% if shown %} (a) and under
  {{ each('results.strategies.name', shown) }}{{ ' (b)' if shown|one }}{% endif %}. The line is the median, and the
  bands hold half and 95% of trajectories. The scale is logarithmic, and a line or band that leaves by the bottom has
  reached extinction.
alt.trajectories: >-
  Bands of trajectories over time, with the extinction threshold{{ ' and the target' if has_target }}. If nothing
  changes, the risk of extinction within 100 years is {{ risk('projection.status_quo.years100.extinct') }}.
figure.adults_lost: >-
  Share of adults lost from a population at carrying capacity, against the share of each stage's survival (a, b) or
  habitat (c, d) that is taken away, for good (a, c) or for one year (b, d). Lines that coincide hide one another.
alt.adults_lost: >-
  Losses rise with harm, and fastest for lasting harm to survival. A lasting reduction of {{ n('harm_loss.collapse')
  }} at all stages leaves no adults.
figure.mvp_by_threshold: Minimum viable population against the extinction threshold, from all runs together.
alt.mvp_by_threshold: >-
  The MVP goes from {{ show(from_mvp, 'count') }} adults at a threshold of {{ num(least) }} to {{ show(to_mvp, 'count') }} at a
  threshold of {{ num(most) }}.
figure.extinction_time: >-
  Median time to extinction under present conditions against starting size (logarithmic scale). The band holds 95% of
  trajectories. Times beyond {{ amount(spec.recovery.years, 'year') }} are not drawn.
alt.extinction_time: >-
  Time to extinction rises slowly with starting size. From the target it is {{ years('extinction_years') }}.
figure.populations_needed: Risk of losing every population against the number of independent populations at the recovery target.
alt.populations_needed: >-
  The risk is {{ n('populations.risk_each') }} with one population {%- if more_populations_help %}, and falls to 5% or
  less with {{ n('populations.needed5') }}{% endif %}.

figure.recovery_curves: >-
  Probability of having reached the recovery target, from {{ pct(spec.recovery.start) }} of it, under each strategy. The
  horizontal line is {{ pct(spec.recovery.probability) }}.
alt.recovery_curves: >-
  Curves of the probability of recovery against time. With no action, {{ pct(spec.recovery.probability) }} takes
  {{ time('recovery_years') }}.
figure.recovery_by_start: >-
  Years to a {{ pct(spec.recovery.probability) }} chance of recovery against starting size, under each strategy. Times beyond
  {{ amount(spec.recovery.years, 'year') }} are not drawn.
alt.recovery_by_start: >-
  Recovery is quicker from a larger start. With no action it takes {{ time('recovery_years') }} from
  {{ pct(spec.recovery.start) }} of the target.
figure.recovery_by_adults: >-
  Years to a {{ pct(spec.recovery.probability) }} chance of recovery against the starting number of adults, for each target, with
  no action and under the quickest strategy.
alt.recovery_by_adults: >-
  Recovery is quicker from more adults and towards a lower target. The recommended target is {{ adults('mvp') }}.
figure.harm_delay: >-
  Years to a {{ pct(spec.recovery.probability) }} chance of recovery from {{ pct(spec.recovery.start) }} of the
  target, against added harm as a reduction in the rates (a) and as a share of their precautionary limit{{ ' between
  catastrophes' if counts_catastrophes }} (b). Times beyond {{ amount(spec.recovery.years, 'year') }} are not drawn.
alt.harm_delay: >-
  Recovery takes {{ time('recovery_years') }} with no harm. At half of the limit it takes
  {{ each('results.harm_delay.item', harmed) }}.
figure.periodicity: >-
  Years to a {{ pct(spec.recovery.probability) }} chance of recovery against starting size, by how often females spawn. The heavy
  line is the interval used elsewhere in this document. Times beyond {{ amount(spec.recovery.years, 'year') }} are not drawn.
alt.periodicity: >-
  Recovery is slower when females spawn less often. In the first panel, from {{ pct(spec.recovery.start) }} of the
  target, it takes {{ each('results.periodicity.item', spec.recovery.spawning_periodicities, shown=first_strategy) }}.

figure.habitat_risk: >-
  Risk of extinction within {{ amount(spec.viability.years, 'year') }} for a population that starts at the target, against the
  supply of each habitat. The horizontal line is the risk with unlimited habitat.
alt.habitat_risk: >-
  With all habitat at a tenth of the MAPV the risk is {{ risk('habitat_limit.total.supply10.risk') }}, and at the MAPV it is
  {{ risk('habitat_limit.total.supply100.risk') }}.
figure.habitat_time: >-
  Years to a {{ pct(spec.recovery.probability) }} chance of recovery against the supply of each habitat. The horizontal line is the
  time with unlimited habitat. A line begins where recovery first takes {{ amount(spec.recovery.years, 'year') }} or less.
alt.habitat_time: >-
  Recovery takes {{ time('habitat_limit.total.supply100.recovery_years') }} at the MAPV, and
  {{ time('habitat_limit.total.supply50.recovery_years') }} with half of it.
figure.decision_path: The precautionary path from the recovery target to the habitat required.
alt.decision_path: >-
  A flow chart. The recovery target gives two estimates of adult habitat. If one home range exceeds both, it is used; otherwise
  the larger estimate is. The habitat of the young is then added.
figure.buffer_shores: Required habitat inside aquatic and terrestrial buffers, in a river (a) and in a lake or wetland (b). Not to scale.
alt.buffer_shores: >-
  Two plans, each with the required habitat surrounded by an aquatic buffer and bordered on land by a terrestrial one.
figure.buffer_reaches: >-
  Aquatic buffers bounded by stream reaches, where the required habitat lies within one reach (a) and where it spans several (b).
  Not to scale.
alt.buffer_reaches: Two plans of a stream, in which the aquatic buffer extends from the required habitat to the ends of reaches.

figure.robustness: >-
  Minimum viable population with one assumption changed at a time, largest effect first (logarithmic scale). A change with no bar
  gives no attainable target, or leaves it as it was.
alt.robustness: >-
  Bars that run from the baseline of {{ adults('mvp.all_runs') }}. The largest effect is that of
  “{{ variant(choice('robustness.ranking').split()[0]) }}”.
figure.harm_risk: >-
  Probability that the population is smaller than at the start, against the reduction in survival. Catastrophes are left
  out.
alt.harm_risk: >-
  The probability of decline over {{ amount(harm_risk_years, 'year') }} is
  {{ risk(harm_risk_case, 'harm0.years' ~ harm_risk_years) }} with no harm, and
  {{ risk(harm_risk_case, 'harm20.years' ~ harm_risk_years) }} with a reduction of 20% in {{ what(harmed_stages[-1]) }}.
figure.field_effort: >-
  Population growth rate with the mean of each rate at the ends of its 95% interval. Bars start from the central value,
  {{ n('lambda') }}.
alt.field_effort: >-
  Bars ranked by their width. The widest, for {{ what(field_priorities[0]) }}, runs from
  {{ n('field_effort', field_priorities[0], 'low.lambda') }} to
  {{ n('field_effort', field_priorities[0], 'high.lambda') }}.

axis.age: Age (years)
axis.length_mm: Length (mm)
axis.weight_g: Weight (g)
axis.eggs: >-
  {% if spawns %}Eggs{% else %}Offspring{% endif %} per {% if spawns %}clutch{% else %}brood{% endif %}
axis.catch: Number caught
axis.residual_mm: Residual (mm)
axis.residual_log: Residual (log scale)
axis.latitude: Latitude (degrees north)
axis.longitude: Longitude (degrees east)
axis.vital_rate: Vital rate
axis.elasticity: Elasticity
axis.gain: Maximum gain in λ
axis.poor_years: Frequency of poor years
axis.growth_rate: Population growth rate (λ)
axis.effort: Change in survival needed
axis.starting_adults: Starting number of adults
axis.capacity: Carrying capacity (adults)
axis.extinction_risk: Risk of extinction
axis.threshold: Extinction threshold (adults)
axis.mvp: MVP (adults)
axis.years: Years
axis.years_to_extinction: Years to extinction
axis.years_to_recovery: Years to recovery
axis.populations: Recovered populations
axis.species_risk: Risk of losing them all
axis.recovery_probability: Probability of recovery
axis.start: Starting size (share of the target)
axis.harm: Reduction in the vital rates
axis.share_of_limit: Share of the limit
axis.supply: Habitat available (share of the MAPV)
axis.decline: Probability of decline
axis.adults: Adults
axis.harm_share: Harm
axis.adults_lost: Adults lost
legend.threshold: Extinction threshold
legend.median_and_half: Median, and half of trajectories
legend.nearly_all: "95% of trajectories"
legend.deterministic: Central matrix
legend.stochastic: Random matrices
legend.observed: observed
legend.fitted: fitted
legend.unused: not used in the fit
legend.target: Target
legend.abundance: Current abundance
legend.to_target: "{{ name }}, target {{ target }}"
legend.mean_low: Low mean
legend.mean_high: High mean
panel.catastrophe: Catastrophes {{ pct(rate) }} per generation
panel.harm_risk: After {{ amount(years, 'year') }}, harm {{ say('column.every') }}
path.target: Set the recovery target (MVP)
path.areas: Estimate adult habitat from area per individual and from density
path.question: Is one home range larger than both?
path.home_range: Use the home range
path.larger: Use the larger estimate
path.stages: Add the habitat of the younger stages
buffer.habitat: Required habitat
buffer.aquatic: Aquatic buffer
buffer.terrestrial: Terrestrial buffer
buffer.water: Other water
buffer.reach: Reach
buffer.shores.first: River
buffer.shores.second: Lake or wetland
buffer.reaches.first: Within one reach
buffer.reaches.second: Across several reaches
