# Inputs and conventions of Venturelli et al. (2010), DFO Res. Doc. 2010/007 (model-transcribed).
# Its conventions are the publication's, and are no longer good defaults for a new species.
format: 2
name: {en: Pugnose Shiner, fr: méné camus}
scientific_name: Notropis anogenus
status: endangered
habitat: [river, lake]

document:
  summary: false
  terms_of_reference: false
  recomputes: venturelli2010

life_history:
  maturity_age: 1
  longevity: 3
  fecundity: {intercept: 146.95, slope: 19.1, scale: linear}

# The lengths are drawn in the publication's Figure 1, not printed. These follow from the
# fertilities of its Table 2.
ensemble:
  factors:
    growth:
      slow: {growth: {lengths_mm: [20, 33, 45]}}
      moderate: {growth: {lengths_mm: [31.5, 42, 52]}}
      fast: {growth: {lengths_mm: [43, 51, 59]}}
    mortality:
      high: {mortality: {rate: 1.83}}
      middle: {mortality: {rate: 1.76}}
      low: {mortality: {rate: 1.72}}
    clutches:
      one: {clutches: 1}
      two: {clutches: 2}
  labels:
    growth: {en: growth, fr: croissance}
    mortality: {en: natural mortality, fr: mortalité naturelle}
    clutches: {en: clutches a year, fr: pontes par année}
    slow: {en: slow, fr: lente}
    moderate: {en: moderate, fr: modérée}
    fast: {en: fast, fr: rapide}
  harm_draws: uniform
  viability_draws: lognormal

growth_rate:
  method: geometric_mean
  maximum: {river: 1.82, lake: 1.20}
  decline_years: 3  # gives the printed 0.67
generation_time: 1.2

# Figure 2 has no fecundity in its first column. Areas are from Table 5.
life_cycle:
  fertility_of: stage_left
  stages:
    - {survival: solve, area_m2: {river: 0.01, lake: 0.02}}
    - {area_m2: {river: 0.20, lake: 1.80}}
    - {area_m2: {river: 0.20, lake: 1.80}}
    - {area_m2: {river: 0.20, lake: 1.80}}

groups:
  early_survival:
    name: {en: survival in the first two years, fr: survie des deux premières années}
    rates: [s1, s2]
  survival_to_3:
    name: {en: survival to age 3, fr: survie jusqu'à l'âge 3}
    rates: [s1, s2, s3]

harm:
  draws: 100000
  group_bounds: sum
  stochastic_growth: central
  report: [s1, s2, s3, f2, f3, f4, survival_to_3, fertility]

# The publication does not print its density dependence. Here the population grows at the rates
# above, and is capped at its starting size.
viability:
  precision: none
  calibration: none
  years: 250
  risk: 0.05
  extinction_threshold: 1
  catastrophe: {per_generation: 0.05, others: [0.10], loss: 0.5}
  demographic_stochasticity: true
  ceiling: 1
  replicates: 500
  populations_needed: {extirpation_probability: 0.7, counts: [7, 9, 10, 11, 14]}

recovery:
  catastrophes: false
  # The strategies adjust the elements of the matrices, where F2 stands apart from s2.
  survival_changes: transitions_only
  counted: all  # the text speaks only of "population size"
  start_adults: [400]
  under_harm: [survival_to_3, fertility]
  strategies:
    "1": {change: {early_survival: 10%}}
    "2": {change: {early_survival: 20%}}
    "3": {change: {f2: 10%}}
    "4": {change: {f2: 20%}}
    "5": {change: {early_survival: 10%, f2: 10%}}
    "6": {change: {early_survival: 20%, f2: 20%}}

habitat_area:
  structure: mean

density_dependence: {model: none, allometry: centre}
