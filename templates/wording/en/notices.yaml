# Cautions, shown in the terminal and, where they bear on the advice, in the draft.
notice.about: "{{ name }}: {{ text }}"
notice.most_in: In all the populations, and for example in {{ label }}
notice.in: In {{ which(labels) }}
notice.likewise: >-
  The same holds, in some degree, for {% if everyone %}all the other populations{% else %}{{ which(names) }}{% endif %}.
notice.growth_implausible: >-
  A growth rate of {{ show(growth, 'growth') }} is hard to believe for a wild population. Check that fertility
  counts {% if spawns %}female eggs{% else %}female offspring{% endif %} only, and that first-year survival runs
  from {% if spawns %}the egg{% else %}birth{% endif %}.
notice.growth_assumed: >-
  No growth rate was stated, so the model was solved for λ = 1. That there is no scope for harm follows from this
  assumption, not from data.
notice.variation_assumed: >-
  The year-to-year variation of some vital rates is not known. It was assumed, with coefficients of variation of
  {{ num(constants.mortality_cv) }} for mortality, {{ num(constants.fertility_cv) }} for fertility and
  {{ num(constants.first_year_cv) }} for a solved first-year survival, and every simulated figure depends on it.
notice.draws_truncated: >-
  So many draws of {{ sym(rate) }} exceed 1, and are set to 1, that its mean falls by {{ show(loss, 'share') }}. A beta
  distribution would keep the mean.
notice.lengths_in_cm: >-
  Adults of {{ show(length, 'mm') }} mm are surprisingly small. If the lengths were entered in centimetres, the habitat
  needed is several hundred times too low.
notice.fish_relationship: >-
  {{ {'mortality': 'Natural mortality', 'growth': 'The maximum growth rate', 'area': 'Area per individual'}[quantity] }}
  comes from a relationship fitted to fishes, which may not hold for this species.
notice.periodic: >-
  All reproduction takes place at one age, or at multiples of one age, so the cohorts never mix. Numbers cycle and do
  not settle to the stable distribution, which describes their average; adults may be scarce in some years even when the
  population is secure, and one such year can count as extinction.
notice.old_outlast_breeders: >-
  Individuals past breeding die out more slowly than the breeding stock declines. The growth rate given is that of the
  breeding stock.
notice.target_unreachable: >-
  No improvement in survival can bring λ to {{ show(target, 'growth') }}: with no deaths at all it would be only
  {{ show(growth, 'growth') }}.
notice.first_cell_stasis: The first cell of the matrix was read as survivors that stay in the first stage.
notice.first_cell_births: The first cell of the matrix was read as births.
notice.cell_may_be_births: >-
  The element in row {{ num(row) }}, column {{ num(column) }} of the matrix ({{ num(value) }}) was read as survivors
  that return to an earlier stage. If it is births, survival, generation time and harm are all wrong.
notice.read_adults: The stages that give birth were taken to be the adults ({{ listed(stages.split()) }}).
notice.read_survival_in_births: >-
  {% if census == 'pre-breeding' %}The matrix was read as counted before breeding, so each fecundity includes the
  first-year survival of the young.{% else %}The matrix was read as counted after breeding, so each fecundity includes
  a year of the parent's survival.{% endif %}
notice.looks_pre_breeding: >-
  {{ sym(rate) }} appears only in births, so it was read as the first-year survival of a matrix counted before
  breeding.
notice.duration_not_in_matrix: >-
  Stage {{ num(stage) }} is said to last {{ amount(duration, 'year') }}, but the matrix lets no survivor stay in it.
  The matrix was followed.
notice.young_not_counted: >-
  A pre-breeding matrix has no young of the year, so the habitat needed leaves out theirs.
notice.zero_variance: >-
  None of the vital rates varies, so catastrophes are the only source of risk, and any simulated target is likely to be
  too low.
notice.growth_rates_disagree: >-
  The central matrix has λ = {{ n('lambda') }}, but with year-to-year variation the long-run growth rate is
  {{ show(growth, 'growth') }}, on the other side of 1. Whether the population is growing or declining is in doubt.
notice.equilibrium_drifts: >-
  The population behind the MVP is not stationary: between catastrophes, its long-run growth rate is
  {{ show(growth, 'growth') }}. {% if stable_target == 'known' %}One that was truly stable would need about
  {{ rough(stable) }} adults, which is {{ rough(ratio, 'number') }} times the estimate on which the target
  rests.{% else %}One that was truly stable would need a {{ 'larger' if stable_target == 'larger' else 'smaller' }}
  target.{% endif %}
notice.no_compensation: >-
  The target comes from a model without compensatory density dependence. With it (a maximum growth rate of {{
  rough(growth, 'growth') }}), and with the variable catastrophes and the threshold of at least 50 adults that go with
  it, the MVP would be about {{ rough(current) }} adults.
notice.precision_missed: >-
  After {{ show(trajectories, 'count') }} trajectories, the Monte Carlo error of the target is still {{ rough(error,
  'share') }}, which is more than was asked for.
notice.target_below_viable: >-
  The target that was set ({{ show(target, 'count') }} adults) is below the simulated minimum viable population of
  about {{ rough(viable) }}.
notice.rebound_too_slow: >-
  Even at its maximum growth rate ({{ rough(growth, 'growth') }}), the population cannot make good its losses to
  catastrophes, and shrinks by {{ rough(decline, 'share') }} a year on average. The target only puts extinction off
  until after the horizon.
notice.strategy_perfect_survival: >-
  Under {{ each('results.strategies.name', strategy_keys.split()) }}, {{ what(rate) }} nears 1, so that almost nothing
  dies at that stage. No action can do that, and the benefit shown is overstated.
notice.uncertain_sets_refused: >-
  Of the plausible sets of inputs, {{ rough(share, 'share') }} made no possible population and were left out, so the
  intervals are too narrow.
notice.stage_may_be_outside: >-
  To judge by their names, some stages live at sea, starting with “{{ stage(index) }}”. They were counted in the
  freshwater habitat needed, and make up {{ rough(share, 'share') }} of it.
notice.catastrophes_dominate: >-
  The target is large mainly because, with no density dependence, losses to catastrophes are never made good: the simulated
  population shrinks by {{ show(decline, 'share') }} a year on average. One that rebounds after a die-off would need far fewer
  adults.
notice.no_equilibrium: No possible value of {{ sym(rate) }} brings the population to equilibrium, so there is no MVP.
notice.mvp_not_reached: No population size that was simulated, however large, brings the risk of extinction low enough.
notice.curve_not_fitted: >-
  The simulated risks do not follow a power curve, so the rule in force gives no MVP. The fixed-risk rule would give one.
notice.curve_extrapolated: >-
  The target lies outside the sizes to which the power curve was fitted ({{ show(low, 'count') }} to
  {{ show(high, 'count') }} adults), so it is an extrapolation.
notice.never_recovers: >-
  Under present conditions, a population at {{ pct(spec.recovery.start) }} of the target does not attain a {{
  pct(spec.recovery.probability) }} chance of recovery within {{ amount(spec.recovery.years, 'year') }}.
notice.below_threshold: >-
  The population is already at or below the extinction threshold of {{ amount(spec.viability.extinction_threshold,
  'adult') }}, where chance and the lack of mates matter more than this model allows for. The model cannot project it
  or rank actions for it, and that does not mean that recovery is impossible.
notice.allee_lowers_growth: >-
  At the present {{ amount(spec.abundance, 'adult') }}, the Allee effect lowers the growth rate from {{
  about('lambda') }} to {{ rough(growth, 'growth') }}. The projections{{ ' and the limits with catastrophes' if
  counts_catastrophes }} count that; the other figures do not.
notice.over_capacity: >-
  The present {{ amount(spec.abundance, 'adult') }} are far more than the habitat is said to hold (about {{
  rough(capacity) }}), so the projections begin with a steep fall. One of the two figures is likely to be wrong.
notice.removal_too_large: >-
  Under {{ say('strategy.in_prose', key=strategy_key) }}, more individuals are removed in a year than the stage now
  holds (about {{ rough(there) }}), so all of them are taken.
notice.graduation: >-
  In this model a fixed share of each stage moves on every year, so that some individuals mature years early. That
  gives λ = {{ show(growth, 'growth') }}; with stages that last exactly their stated durations, the same rates give {{
  show(exact, 'growth') }}.
notice.graduation_solved: >-
  In this model a fixed share of each stage moves on every year. With stages that last exactly their stated durations,
  the same rates would give λ = {{ show(exact, 'growth') }} in place of {{ show(growth, 'growth') }}, so the solved
  rate and the elasticities depend on that convention.
notice.rate_without_variation: >-
  No year-to-year variation was given for {{ described(rate) }}, which has an elasticity of {{ rough(elasticity,
  'number') }}{% if others %}, nor for other rates ({{ num(others) }}){% endif %}. Simulated risks, and any target set
  by them, are likely to be too low.
notice.generation_time_differs: >-
  The stated generation time is {{ amount(stated, 'year') }}, but the vital rates imply {{ show(computed, 'years') }}.
  The stated one sets how often catastrophes strike, which is {{ 'more' if more_often else 'less' }} often than the
  rates would have it.
notice.few_generations: >-
  The horizon of {{ amount(spec.viability.years, 'year') }} spans few generations ({{ rough(generations, 'number')
  }}). Long-lived adults can outlast it in a population that is failing, so the target may be too low.
notice.compensation_fixed_loss: >-
  The population rebounds from every catastrophe, and none kills more than {{ say('catastrophe.loss') }}. With no
  severe die-offs, the target can be many times too low.
notice.compensation_low_threshold: >-
  The population is assumed to rebound from any size above {{ amount(threshold, 'adult') }}, with no shortage of
  mates. The target falls in step with that threshold, and is likely to be far too low.
notice.fertility_as_given: >-
  The fertilities were used as given, so <code>{{ key }}</code> ({{ num(value) }}) did not change them.
notice.key_unused: The setting <code>{{ key }}</code> has no effect with <code>{{ other }}</code>.
notice.maturity_disagrees: >-
  The age at maturity is given as {{ num(stated) }}, but the first adult stage begins at age {{ num(staged) }}. The
  stages were followed.
notice.longevity_disagrees: >-
  The longevity is given as {{ num(stated) }}, but the last stage ends at age {{ num(staged) }}. The stages were
  followed.
notice.weight_implausible: >-
  The length-weight relationship gives {{ show(weight, 'g') }} g at {{ show(length, 'mm') }} mm, which is hard to
  believe. Whatever rests on weight is in doubt.
notice.maximum_growth_extrapolated: >-
  The maximum growth rate ({{ rough(growth, 'growth') }}) was predicted for a weight of {{ rough(weight, 'g') }} g,
  outside the range on which the allometry rests ({{ num(lightest) }} to {{ num(heaviest) }} g).
notice.maximum_growth_implausible: >-
  At {{ rough(weight, 'g') }} g the allometry gives a maximum growth rate of {{ rough(growth, 'growth') }}, which is
  hard to believe of a population at risk.{% if has_lower %} Its lower prediction limit is
  {{ rough(lower, 'growth') }}.{% endif %}
notice.maximum_growth_assumed: >-
  With no weight at maturity or estimate to go on, the maximum growth rate was assumed: {{ rough(growth, 'growth') }}
  a year, a tripling in each generation. The target depends on it.
notice.maximum_growth_present: >-
  The vital rates give faster growth than the maximum rate that was given or predicted, so their own rate ({{
  rough(growth, 'growth') }}) was taken as the maximum. If they are too hopeful, the target is too low.
notice.maximum_growth_unattainable: >-
  Even with no deaths in the stages that respond to density, the population could not grow at {{ rough(asked,
  'growth') }}. The maximum growth rate was lowered to {{ rough(growth, 'growth') }}.
notice.listed_yet_growing: >-
  The model was set to grow (λ = {{ rough(growth, 'growth') }}) by a formula, although a decline that met the
  criterion for its status would have λ = {{ rough(designation, 'growth') }}. If the population is not in fact
  growing, it has no scope for harm.
notice.allometry_centre: >-
  The growth rate ({{ rough(growth, 'growth') }}) rests on the centre of the allometry for maximum growth. Its lower
  prediction limit, which is now preferred, gives
  {{ rough(cautious, 'growth') }}{{ ', and no scope for harm' if ends_scope }}.

notice.examples_remain: >-
  The species file still has invented example values (lines marked REPLACE: {{ num(count) }}), so these results describe no
  real species.
