# Inputs and conventions of Young and Koops (2010), DFO Res. Doc. 2010/078 (model-transcribed).
# Its conventions are the publication's, and are no longer good defaults for a new species.
format: 2
name: {en: Spotted Gar, fr: lépisosté tacheté}
scientific_name: Lepisosteus oculatus
status: threatened
habitat: lake

document:
  summary: false
  terms_of_reference: false
  recomputes: young2010

life_history:
  adult_weight_g: 661.5  # at maturity

growth_rate: geometric_mean
generation_time: 5  # printed as "~5"

# Rates from Table 1 and areas from Table 4, whose lengths are not printed. The adults' "variance"
# of 0.1398 is the standard error of the catch curve, and so the SD of instantaneous mortality.
life_cycle:
  graduation: constant  # 1 / duration of the survivors move on each year
  stages:
    - name: {en: young of the year, fr: jeunes de l'année}
      survival: {solve: true, distribution: uniform, min_factor: 0.5, solve_max: true}
      area_m2: 0.220
    - name: {en: juveniles, fr: juvéniles}
      duration: 3
      survival: {mean: 0.2254, variance: 0.0127, distribution: beta}
      area_m2: 139.2
    - name: {en: early adults, fr: jeunes adultes}
      duration: 3
      survival: {mean: 0.4508, sd: 0.1398, distribution: normal_mortality}
      fertility: {mean: 4406, variance: 245538}
      area_m2: 452.8
    - name: {en: late adults, fr: adultes âgés}
      duration: 12
      survival: {mean: 0.4508, sd: 0.1398, distribution: normal_mortality}
      fertility: {mean: 5915, variance: 1413324}
      area_m2: 522.2

# The strategies raise each mean and a uniform's limits; the variances are not among what moves.
variation:
  keep_constant: sd

harm:
  draws: 100000
  group_bounds: sum
  stochastic_growth: central

density_dependence: {model: none, allometry: centre}
viability:
  precision: none
  calibration: eigenvalue
  # The text describes the slope rule, but Table 3's MVPs are where its own curves cross 1%.
  rule: fitted_risk
  extinction_threshold: 2
  other_thresholds: [20, 50]
  # The text does not say how a probability per generation becomes an annual one.
  catastrophe: {per_generation: 0.15, others: [0, 0.05, 0.10], conversion: compounded, loss: 0.5}
  # The publication made 10 runs of 5000.
  runs: 20
  replicates: 15000

habitat_area:
  spawning_area_m2: 0.036
  limitation: true
  units:
    nursery:
      name: {en: young of the year and juveniles, fr: jeunes de l'année et juvéniles}
      stages: [1, 2]
    adult:
      name: {en: adults, fr: adultes}
      stages: [3, 4]
  sites:
    rondeau:
      name: {en: Rondeau Bay, fr: baie Rondeau}
      available_ha: {spawning: 309, nursery: 732, adult: 2591, total: 3148}
      source: {en: "DFO, unpublished data", fr: "MPO, données inédites"}
    pelee:
      name: {en: Point Pelee, fr: pointe Pelée}
      available_ha: {total: 286}
      source: {en: "Parks Canada, unpublished data", fr: "Parcs Canada, données inédites"}
