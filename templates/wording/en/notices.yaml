# Cautions, shown in the terminal and, where they bear on the advice, in the draft.
notice.about: "{{ name }}: {{ text }}"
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
  All reproduction takes place at one age, or at multiples of one age, so the cohorts never mix. Numbers cycle and
  do not settle to the stable distribution, which describes their average; adults may be scarce in some years even
  when the population is secure.
notice.old_outlast_breeders: >-
  Individuals past breeding die out more slowly than the breeding stock declines. The growth rate given is that of the
  breeding stock.
notice.target_unreachable: >-
  No improvement in survival can bring λ to {{ show(target, 'growth') }}: with no deaths at all it would be only
  {{ show(growth, 'growth') }}.
notice.first_cell_stasis: >-
  The first cell of the matrix was read as survivors that stay in the first stage. If it is births, give that stage
  “duration: 1”.
notice.first_cell_births: >-
  The first cell of the matrix was read as births. If it is survivors that stay, write the matrix with named rates.
notice.young_not_counted: >-
  A pre-breeding matrix has no young of the year, so the habitat needed leaves out theirs.
notice.zero_variance: >-
  None of the vital rates varies, so catastrophes are the only source of risk, and any simulated target is likely to be
  too low.
notice.growth_rates_disagree: >-
  The central matrix has λ = {{ n('lambda') }}, but with year-to-year variation the long-run growth rate is
  {{ show(growth, 'growth') }}, on the other side of 1. Whether the population is growing or declining is in doubt.
notice.equilibrium_drifts: >-
  The population behind the MVP is not quite stationary: before catastrophes, its long-run growth rate is
  {{ show(growth, 'growth') }}. One that was truly at equilibrium would need a
  {{ 'larger' if growth > 1 else 'smaller' }} target.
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
  Under present conditions, the population does not attain the required chance of recovery within the longest
  projection.

notice.examples_remain: >-
  The species file still has invented example values (lines marked REPLACE: {{ num(count) }}), so these results describe no
  real species.
