# yaml-language-server: $schema=species.schema.json
# Every figure here is invented. Put your own on each marked line, and delete its mark.
format: 3
name: {en: New Species, fr: espèce à nommer}  # REPLACE
scientific_name: Genus species  # REPLACE
status: threatened  # REPLACE: endangered, threatened or special concern
habitat: river  # REPLACE: river, lake or [river, lake]
abundance: {value: 8000, range: [6000, 11000]}  # REPLACE: adults now; delete if not known

document:
  authors: []  # each as "Family, Given names", in quotes

# List the stages from the egg. Survival is annual, fertility is female eggs per female per year,
# and sd is the variation from year to year. Add se, the standard error of a mean, to get
# intervals on the advice.
life_cycle:
  stages:
    - name: {en: young of the year, fr: jeunes de l'année}
      length_mm: [6, 46]  # REPLACE: on entering and on leaving the stage
      survival: {mean: 0.009, sd: 0.002, se: 0.001}  # REPLACE
    - name: {en: juveniles, fr: juvéniles}
      duration: 2  # REPLACE: years
      length_mm: [46, 83]  # REPLACE
      survival: {mean: 0.5, sd: 0.05}  # REPLACE
    - name: {en: adults, fr: adultes}
      duration: 6  # REPLACE: years, or open
      length_mm: [83, 115]  # REPLACE
      survival: {mean: 0.6, sd: 0.05, se: 0.03}  # REPLACE
      fertility: {mean: 280, sd: 40}  # REPLACE

# The target depends on how fast a sparse population can grow. That is predicted from the weight
# at maturity, unless you have an estimate: density_dependence: {maximum_growth: 1.5}
life_history: {adult_weight_g: 6}  # REPLACE

# With measurements of fish instead of rates, delete life_cycle and life_history, and use these.
# The two simulated files are invented data to try them on.
# field_data:
#   growth: {file: simulated-fish.csv}
#   length_weight: {file: simulated-fish.csv}
#   fecundity: {file: simulated-fish.csv}
#   catch_curve: {file: simulated-fish.csv}
#   counts: {file: simulated-survey.csv, count: adults, site: site, effort: area_m2}
# life_history: {maturity_age: 3, longevity: 9}
# First-year survival is then solved to give the trend in the counts. With no counts, state one:
# "growth_rate: {value: 1.08, kind: net}"

# Allowable harm is the most that keeps the risk of extinction in 100 years under this.
harm: {acceptable_risk: 5%}

robustness: true  # the target under other assumptions; false gives a shorter report
