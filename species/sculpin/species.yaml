# Inputs and conventions of Young and Koops (2013), DFO Res. Doc. 2013/061 (model-transcribed).
# Its conventions are the publication's, and are no longer good defaults for a new species.
format: 2
name: {en: Rocky Mountain Sculpin, fr: chabot des montagnes Rocheuses}
scientific_name: Cottus sp.
status: threatened
habitat: river
abundance: 127500  # adults in the St. Mary River

document:
  summary: false
  terms_of_reference: false
  title:
    en: Recovery potential modelling of Eastslope populations of Rocky Mountain Sculpin (*Cottus* sp.)
    fr: >-
      Modélisation du potentiel de rétablissement du chabot des montagnes Rocheuses (*Cottus* sp.),
      populations du versant est
  recomputes: young2013

life_history:
  growth: {linf_mm: 131.8, k: 0.145, t0: -1.69, hatch_length_mm: 5}
  fecundity: {intercept: -9.94, slope: 3.52}
  maturity_age: 2
  longevity: 8

# Table 1. Each survival runs from the stage's age to the next. `best` is the best year observed,
# and for fertility the female half of the largest clutch observed (690 eggs).
life_cycle:
  numbering: age
  stages:
    - survival: {mean: 0.010, sd: 0.008, distribution: lognormal, best: 0.028}
    - survival: {mean: 0.39, sd: 0.049, distribution: lognormal, best: 0.54}
    - survival: {mean: 0.46, sd: 0.047, distribution: lognormal, best: 0.61}
      fertility: {mean: 32, sd: 1.9, best: 345}
    - survival: {mean: 0.52, sd: 0.045, distribution: lognormal, best: 0.65}
      fertility: {mean: 58, sd: 2.4, best: 345}
    - survival: {mean: 0.55, sd: 0.043, distribution: lognormal, best: 0.68}
      fertility: {mean: 92, sd: 4.5, best: 345}
    - survival: {mean: 0.58, sd: 0.041, distribution: lognormal, best: 0.70}
      fertility: {mean: 130, sd: 7.9, best: 345}
    - survival: {mean: 0.60, sd: 0.040, distribution: lognormal, best: 0.72}
      fertility: {mean: 172, sd: 12.9, best: 345}
    - survival: {mean: 0.62, sd: 0.039, distribution: lognormal, best: 0.73}
      fertility: {mean: 216, sd: 19.7, best: 345}
    - fertility: {mean: 259, sd: 28.4, best: 345}

scenarios:
  best:
    name: {en: "St. Mary River, 2006", fr: "rivière St. Mary, 2006"}
    rates: {s1: 0.028, s2: 0.54, s3: 0.61, s4: 0.65, s5: 0.68, s6: 0.70, s7: 0.72, s8: 0.73}
  worst:
    name: {en: "Milk River, 2006", fr: "rivière Milk, 2006"}
    rates: {s1: 0.0002, s2: 0.23, s3: 0.31, s4: 0.36, s5: 0.40, s6: 0.44, s7: 0.46, s8: 0.48}

variation:
  lognormal_centre: median
  # The text holds the variance constant for the equilibrium, and says so of nothing else.
  calibration_keeps: sd

harm:
  group_bounds: sum
  stochastic_growth: draws
  targets: [1, 1.14]
  poor_years: {poor: 0.39, good: 1.14}

density_dependence: none
viability:
  calibration: eigenvalue
  rule: slope
  # The publication takes the highest of its ten runs, which is one draw around this.
  recommend: expected_highest
  precision: 2%
  extinction_threshold: 2
  other_thresholds: [20]
  whole_individuals: true
  catastrophe:
    loss: 0.5
    per_generation: 0.15
    others: [0.10]
    annual: [{per_generation: 15%, per_year: 3.8%}, {per_generation: 10%, per_year: 2.5%}]

recovery:
  strategies:
    immature_10: {change: {immature_survival: 10%}}
    immature_20: {change: {immature_survival: 20%}}
    adult_10: {change: {adult_survival: 10%}}
    adult_20: {change: {adult_survival: 20%}}
    survival_10: {change: {survival: 10%}}
    survival_20: {change: {survival: 20%}}
    fertility_10: {change: {fertility: 10%}}
    fertility_20: {change: {fertility: 20%}}
    all_10: {change: {all: 10%}}
    all_20: {change: {all: 20%}}
