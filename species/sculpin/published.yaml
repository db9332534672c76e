# The numbers printed in DFO Res. Doc. 2013/061, for comparison and tests only.
# Model-transcribed; labels and notes are model-written. docs/comparison.md gives the format.
format: 1
publication:
  en: Young and Koops (2013), Res. Doc. 2013/061
  fr: Young et Koops (2013), Doc. de rech. 2013/061
replicates: {matrices: 5000, viability: 50000, recovery: 15000}
rounded_inputs:
  - life_history.growth.linf_mm
  - life_history.growth.k
  - life_history.growth.t0
  - life_history.fecundity.*
  - life_cycle.stages.*.mean
  - life_cycle.stages.*.sd
  - life_cycle.stages.*.survival.best
  - scenarios.*.rates.*
  - harm.poor_years.*

values:
  - {source: abstract, printed: 1480, result: mvp, label: mvp, advice: true, upstream: true}
  - {source: abstract, printed: 0.12, result: mapv_ha, label: mapv, advice: true}
  - {source: abstract, printed: "~75", result: strategy.status_quo.extinction_years.current, label: [extinction, current], advice: true}
  - {source: resume, printed: 1 480, result: mvp, label: mvp, advice: true}
  - {source: resume, printed: 0.12, result: mapv_ha, label: mapv, advice: true}
  - {source: resume, printed: "~75", result: strategy.status_quo.extinction_years.current, label: [extinction, current], advice: true}
  - {source: methods, printed: 4.1, result: generation_time, label: generation}
  - {source: methods, printed: 24, result: mvp.generations, label: generations}
  - {source: methods, printed: 0.025, result: mvp.cat10.annual_probability, label: [annual, cat10], status: input}
  - {source: methods, printed: 0.038, result: mvp.cat15.annual_probability, label: [annual, cat15], status: input}
  - {source: results, printed: 0.87, result: drawn_lambda.mean, label: [lambda, drawn], advice: true}
  - {source: results, printed: 0.31, label: [lambda, year2007], status: not_computable, note: yearly_note, id: lambda.year2007}
  - {source: results, printed: 1.32, result: scenario.best.lambda, label: [lambda, best_year]}
  - {source: results, printed: 0.32, result: scenario.worst.lambda, label: [lambda, worst_year]}
  - {source: results, printed: 86%, result: variance_share.s1, label: explained}
  - {source: results, printed: 1.14, result: "ratio(1, drawn_lambda.mean)", label: inverse, note: inverse_note, id: inverse}
  - {source: results, printed: 40%, result: effort.target1.immature_survival.precautionary, label: [effort, immature_survival], advice: true, note: forty_note}
  - {source: results, printed: 37%, result: effort.target1.adult_survival.precautionary, label: [effort, adult_survival], advice: true}
  - {source: results, printed: 20%, result: effort.target1.survival.precautionary, label: [effort, survival], advice: true}
  - {source: results, printed: 138%, result: effort.target1.fertility.precautionary, label: [effort, fertility], advice: true}
  - {source: results, printed: 0.39, label: [lambda, poor_year], status: input, id: lambda.poor_year}
  - {source: results, printed: 1.14, label: [lambda, good_year], status: input, id: lambda.good_year}
  - {source: results, printed: 8, result: poor_years.stable_interval, label: interval}
  - {source: results, printed: 320, result: mvp.cat10, label: [mvp, cat10], advice: true, upstream: true}
  - {source: results, printed: 230, result: mvp.cat10.expected_lowest, id: mvp.cat10.lowest, label: [mvp, cat10, lowest]}
  - {source: results, printed: 400, result: mvp.cat10.expected_highest, id: mvp.cat10.highest, label: [mvp, cat10, highest]}
  - {source: results, printed: 2.5%, result: mvp.cat10.annual_probability, label: [annual, cat10], status: input}
  - {source: results, printed: 3.8%, result: mvp.cat15.annual_probability, label: [annual, cat15], status: input}
  - {source: results, printed: 1100, result: mvp.cat15, label: [mvp, cat15], advice: true, upstream: true}
  - {source: results, printed: 850, result: mvp.cat15.expected_lowest, id: mvp.cat15.lowest, label: [mvp, cat15, lowest]}
  - {source: results, printed: 1480, result: mvp.cat15.expected_highest, id: mvp.cat15.highest, label: [mvp, cat15, highest], advice: true}
  - {source: results, printed: 0.01, result: mvp.cat10.risk, label: [risk, cat10]}
  - {source: results, printed: 0.01, result: mvp.cat15.risk, label: [risk, cat15]}
  - {source: results, printed: 32.5, result: mvp.cat15.highest.a, label: [equation12, a]}
  - {source: results, printed: 1.1, result: mvp.cat15.highest.b, label: [equation12, b]}
  - {source: results, printed: 6260, result: mvp.threshold20, label: [mvp, threshold20], advice: true, upstream: true}
  - {source: results, printed: 332, result: mvp_by_threshold.slope, label: [equation13, slope], note: line_note}
  - {source: results, printed: -250, result: mvp_by_threshold.intercept, label: [equation13, intercept], note: line_note}
  - {source: results, printed: 76, result: strategy.status_quo.extinction_years.current, label: [extinction, current], advice: true}
  - {source: results, printed: 52, result: strategy.status_quo.extinction_years.current.low, label: [extinction, current, low]}
  - {source: results, printed: 110, result: strategy.status_quo.extinction_years.current.high, label: [extinction, current, high]}
  - {source: results, printed: 42, result: extinction_years, label: [extinction, from_mvp], advice: true}
  - {source: results, printed: 25, result: strategy.status_quo.extinction_years.low, label: [extinction, from_mvp, low]}
  - {source: results, printed: 68, result: strategy.status_quo.extinction_years.high, label: [extinction, from_mvp, high]}
  - {source: results, printed: 67, result: "difference(strategy.immature_20.extinction_years, strategy.status_quo.extinction_years)", id: strategy.immature_20.years_gained, label: [gained, immature_survival, plus20], advice: true}
  - {source: results, printed: 141, result: "difference(strategy.adult_20.extinction_years, strategy.status_quo.extinction_years)", id: strategy.adult_20.years_gained, label: [gained, adult_survival, plus20], advice: true}
  - {source: results, printed: 96.91%, result: structure.stage1, label: [share, age0]}
  - {source: results, printed: 1.67%, result: structure.stage2, label: [share, age1]}
  - {source: results, printed: 1.43%, result: structure.adults, label: [share, adults]}
  - {source: results, printed: 0.12, result: mapv_ha, label: mapv, advice: true}
  - {source: results, printed: 0.52, result: mapv.threshold20.river.total, label: [mapv, threshold20], advice: true}
  - {source: figure3, printed: 0.12, result: poor_years.stable_frequency, label: frequency}
  - {source: discussion, printed: 42%, result: effort.target1.immature_survival.precautionary, label: [effort, immature_survival, target1], advice: true}
  - {source: discussion, printed: 37%, result: effort.target1.adult_survival.precautionary, label: [effort, adult_survival, target1], advice: true}
  - {source: discussion, printed: 20%, result: effort.target1.survival.precautionary, label: [effort, survival, target1], advice: true}
  - {source: discussion, printed: 17%, result: effort.target1.all.precautionary, label: [effort, all, target1], advice: true}
  - {source: discussion, printed: 88%, result: effort.target2.immature_survival.precautionary, label: [effort, immature_survival, target2], advice: true}
  - {source: discussion, printed: 77%, result: effort.target2.adult_survival.precautionary, label: [effort, adult_survival, target2], advice: true}
  - {source: discussion, printed: 41%, result: effort.target2.survival.precautionary, label: [effort, survival, target2], advice: true}
  - {source: discussion, printed: 36%, result: effort.target2.all.precautionary, label: [effort, all, target2], advice: true}
  - {source: discussion, printed: 0.87, result: drawn_lambda.mean, label: [lambda, drawn], advice: true}
  - {source: discussion, printed: 8, result: poor_years.stable_interval, label: interval}
  - {source: discussion, printed: 1480, result: mvp, label: mvp, advice: true}
  - {source: discussion, printed: 6260, result: mvp.threshold20, label: [mvp, threshold20], advice: true}
  - {source: discussion, printed: 75, result: strategy.status_quo.extinction_years.current, label: [extinction, current], advice: true}
  - {source: discussion, printed: 42, result: extinction_years, label: [extinction, from_mvp], advice: true}
  - {source: discussion, printed: 0.12, result: mapv_ha, label: mapv, advice: true}
  - {source: discussion, printed: 0.52, result: mapv.threshold20.river.total, label: [mapv, threshold20], advice: true}
  - {source: discussion, printed: 0.56, result: drawn_lambda.min, label: [lambda, drawn, lowest]}
  - {source: discussion, printed: 1.77, result: drawn_lambda.max, label: [lambda, drawn, highest]}
  - {source: table1, printed: 0.86, result: lambda, label: [lambda, mean], advice: true, upstream: true}
  - {source: table1, printed: 0.32, result: scenario.worst.lambda, label: [lambda, min]}
  - {source: table1, printed: 1.32, result: scenario.best.lambda, label: [lambda, max]}
  - {source: table4, printed: 0.24, result: api.river.stage3, label: [api, age2]}
  - {source: table4, printed: 1.15, result: api.river.stage9, label: [api, age8]}

tables:
  figure1:
    source: figure1
    title: matrix_title
    result: "matrix.{row}.{column}"
    columns:
      1: {label: column1}
      2: {label: column2}
      3: {label: column3}
      4: {label: column4}
      5: {label: column5}
      6: {label: column6}
      7: {label: column7}
      8: {label: column8}
    rows:
      1: {cells: "| 12 | 27 | 47 | 72 | 100 | 130 | 160", label: row1}
      2: {cells: 0.014 | | | | | | |, label: row2}
      3: {cells: "| 0.39 | | | | | |", label: row3, status: input}
      4: {cells: "| | 0.46 | | | | |", label: row4, status: input}
      5: {cells: "| | | 0.52 | | | |", label: row5, status: input}
      6: {cells: "| | | | 0.55 | | |", label: row6, status: input}
      7: {cells: "| | | | | 0.58 | |", label: row7, status: input}
      8: {cells: "| | | | | | 0.60 |", label: row8, status: input}
      9: {cells: "| | | | | | | 0.62", label: row9, status: input}
  table1:
    source: table1
    title: rates_title
    columns:
      length: {result: "age{row}.length_mm"}
      survival: {label: [survival_rate, mean], result: "rate.s{row}"}
      survival_sd: {label: [survival_rate, sd], result: "rate.s{row}.sd", status: input}
      survival_min: {label: [survival_rate, min], result: "scenario.worst.rate.s{row}", status: input}
      survival_max: {label: [survival_rate, max], result: "scenario.best.rate.s{row}", status: input}
      fertility: {label: [fertility, mean], result: "age{row}.fertility"}
      fertility_sd: {label: [fertility, sd], result: "rate.f{row}.sd", status: input}
    rows:
      1: {cells: 42 | 0.010 | 0.008 | 0.0002 | 0.028 | |, label: age1}
      2: {cells: 54 | 0.39 | 0.049 | 0.23 | 0.54 | 32 | 1.9, label: age2}
      3: {cells: 65 | 0.46 | 0.047 | 0.31 | 0.61 | 58 | 2.4, label: age3}
      4: {cells: 74 | 0.52 | 0.045 | 0.36 | 0.65 | 92 | 4.5, label: age4}
      5: {cells: 82 | 0.55 | 0.043 | 0.40 | 0.68 | 130 | 7.9, label: age5}
      6: {cells: 88 | 0.58 | 0.041 | 0.44 | 0.70 | 172 | 12.9, label: age6}
      7: {cells: 94 | 0.60 | 0.040 | 0.46 | 0.72 | 216 | 19.7, label: age7}
      8: {cells: 99 | 0.62 | 0.039 | 0.48 | 0.73 | 259 | 28.4, label: age8}
      adjusted: {cells: "| 0.017 | | | | |", result: equilibrium.rate, upstream: true, stands_for: equilibrium.central_rate, note: adjusted_note}
  table2:
    source: table2
    title: effort_title
    result: "effort.{column}.{row}"
    columns:
      target1/immature_survival:
      target1/adult_survival:
      target1/survival:
      target1/fertility:
      target1/all:
      target2/immature_survival:
      target2/adult_survival:
      target2/survival:
      target2/fertility:
      target2/all:
    rows:
      deterministic: 0.37 | 0.28 | 0.16 | 0.74 | 0.12 | 0.75 | 0.57 | 0.32 | 1.50 | 0.25
      mean: {cells: 0.34 | 0.26 | 0.15 | 0.67 | 0.12 | 0.70 | 0.55 | 0.31 | 1.40 | 0.25, label: stochastic_mean}
      high: 0.26 | 0.22 | 0.12 | 0.40 | 0.09 | 0.53 | 0.45 | 0.25 | 0.83 | 0.19
      low: {cells: 0.42 | 0.37 | 0.20 | 1.38 | 0.17 | 0.88 | 0.77 | 0.41 | 2.87 | 0.36, advice: true}
      direct: 0.39 | 0.29 | 0.17 | 0.92 | 0.14 | 0.79 | 0.60 | 0.33 | 2.20 | 0.26
      max_scope: {cells: 1.55 | 0.62 | 0.62 | | 0.25 | 1.55 | 0.62 | 0.62 | | 0.25, result: "scope.{column2}.maximum", note: scope_note}
      plausible_scope: {cells: 0.30 | 0.20 | 0.20 | 0.25 | 0.20 | 0.30 | 0.20 | 0.20 | 0.25 | 0.20, result: "scope.{column2}.plausible", note: scope_note}
  table3:
    source: table3
    title: strategies_title
    result: "strategy.{column}.{row}"
    columns:
      immature_10: {label: [immature_survival, plus10]}
      immature_20: {label: [immature_survival, plus20]}
      adult_10: {label: [adult_survival, plus10]}
      adult_20: {label: [adult_survival, plus20]}
      survival_10: {label: [survival, plus10]}
      survival_20: {label: [survival, plus20]}
      fertility_10: {label: [fertility, plus10]}
      fertility_20: {label: [fertility, plus20]}
      all_10: {label: [all, plus10]}
      all_20: {label: [all, plus20]}
    rows:
      extinction_years: {cells: 62 | 109 | 68 | 183 | 141 | >250 | 50 | 59 | >250 | >250, label: extinction, advice: true, note: time_note}
      eigenvalue_mean: {cells: 0.90 | 0.93 | 0.91 | 0.96 | 0.95 | 1.03 | 0.88 | 0.90 | 0.97 | 1.08, label: lambda}
      extinction_risk: {cells: 0.94 | 0.43 | 0.88 | 0.14 | 0.25 | <0.001 | 1.00 | 0.96 | 0.06 | <0.001, label: risk, note: time_note}
  table4:
    source: table4
    title: habitat_title
    columns:
      share: {result: "structure.{row}", unit: percent}
      api: {result: "api.river.{row}"}
      target/number: {label: [number, threshold2], result: "abundance.{column1}.{row}"}
      target/mapv: {label: [mapv, threshold2], result: "mapv.{column1}.river.{row}", unit: m2}
      threshold20/number: {label: [number, threshold20], result: "abundance.{column1}.{row}"}
      threshold20/mapv: {label: [mapv, threshold20], result: "mapv.{column1}.river.{row}", unit: m2}
    rows:
      stage1: {cells: 96.91 | 0.004 | 99970 | 408 | 424566 | 1735, label: age0}
      stage2: {cells: 1.67 | 0.13 | 1718 | 225 | 7296 | 957, label: age1}
      adults: 1.43 | | 1480 | 601 | 6260 | 2542
      total: {cells: "| | | 1234 | | 5234", advice: true}

marks:
  - {ids: "table1.?.survival", status: input}
  - {ids: figure1.2.1, note: figure_note}
  - {ids: ["*.mvp", "*.mvp.cat1?", "*.mvp.cat1?.*est*", "*.mvp.threshold20"], note: fitted_range}
  - {ids: [table4.*.share, table4.*.number, table4.*.mapv, results.structure.*], note: structure_note}
  - {ids: ["*.*extinction_years*", results.*years_gained], note: time_note}
  - {ids: ["*.mapv_ha", "*.mapv.threshold20.*", table4.adults.*.number, table4.adults.*.mapv, table4.total.*], note: scales_note}
  - {ids: ["*.mvp", "*.mvp.cat1?", "*.mvp.cat1?.*est*", "*.mvp.threshold20", "*.mapv_ha", results.extinction_years, table4.adults.*.number], cause: mvp_cause}
  - {ids: [table1.adjusted.survival, table4.stage?.*], cause: adjusted_cause}
  - {ids: table1.lambda, cause: lambda_cause}
  - {ids: table2.*_scope.*, cause: scope_cause}
  - {ids: results.mvp_by_threshold.*, cause: line_cause}

contradictions:
  - places: [table1, figure1]
    text:
      en: Age-0 survival is 0.010 in Table 1 and 0.014 in Figure 1. They give λ of 0.85 and 0.92.
      fr: >-
        La survie à l’âge 0 est de 0,010 au tableau 1 et de 0,014 à la figure 1, ce qui donne des λ
        de 0,85 et de 0,92.
    checks:
      - ids: figure1.2.1
        should_be: table1.1.survival
  - places: [results, table2, discussion]
    text:
      en: >-
        The effort for immature survival is 40% in the Results, and 42% in Table 2 and the
        Discussion.
      fr: >-
        L’effort visant la survie des immatures est de 40 % dans les résultats, et de 42 % au
        tableau 2 et dans la discussion.
    checks:
      - ids: results.effort.target1.immature_survival.precautionary
        should_be: table2.low.target1.immature_survival
  - places: [results, discussion]
    text:
      en: >-
        Extinction from the current abundance takes 76 years in the Results and 75 in the
        Discussion.
      fr: >-
        La disparition à partir de l’abondance actuelle prend 76 ans dans les résultats et 75 ans
        dans la discussion.
    checks:
      - ids: discussion.strategy.status_quo.extinction_years.current
        should_be: results.strategy.status_quo.extinction_years.current
  - places: results
    text:
      en: Equation 13 gives 414 adults at a threshold of 2, where the text gives 1100.
      fr: L’équation 13 donne 414 adultes au seuil de 2, alors que le texte en donne 1 100.
  - places: results
    text:
      en: The target of 1.14 is described as the inverse of 0.87, which is 1.15.
      fr: La cible de 1,14 est présentée comme l’inverse de 0,87, qui vaut 1,15.
  - places: table2
    text:
      en: >-
        The maximum scope for all rates, 0.25, is the plausible scope for fertility, although the
        text puts no bound on fertility in the maximum scope.
      fr: >-
        La marge maximale pour tous les indices, 0,25, est la marge plausible de la fertilité, bien
        que le texte n’impose aucune limite à la fertilité dans la marge maximale.
    checks:
      - ids: table2.max_scope.target?.all
        should_be: table2.max_scope.target1.survival
  - places: [table1, results]
    text:
      en: >-
        The growth rate of the mean vital rates is 0.86 in Table 1 and 0.87 in the Results. The 0.87
        is compared here with the mean over the random matrices, on which the Methods base the
        efforts.
      fr: >-
        Le taux de croissance selon les indices vitaux moyens est de 0,86 au tableau 1 et de 0,87
        dans les résultats. La valeur de 0,87 est comparée ici à la moyenne des matrices aléatoires,
        sur laquelle les méthodes fondent les efforts.
  - places: table2
    text:
      en: >-
        By equation 8, the inverse of the effort for all rates is the sum of the inverses of those
        for survival and for fertility. The deterministic row does not keep to that.
      fr: >-
        Selon l’équation 8, l’inverse de l’effort visant tous les indices est la somme des inverses
        des efforts visant la survie et la fertilité. La ligne déterministe ne respecte pas cette
        relation.
    checks:
      - ids: table2.deterministic.target1.all
        should_be: >-
          ratio(1, sum(ratio(1, table2.deterministic.target1.survival),
          ratio(1, table2.deterministic.target1.fertility)))
      - ids: table2.deterministic.target2.all
        should_be: >-
          ratio(1, sum(ratio(1, table2.deterministic.target2.survival),
          ratio(1, table2.deterministic.target2.fertility)))

headlines:
  - {id: abstract.mvp, label: {en: the recovery target in adults, fr: la cible de rétablissement en adultes}}
  - {id: abstract.mapv_ha, label: {en: the habitat for that target, fr: l’habitat pour cette cible}}
  - id: results.strategy.status_quo.extinction_years.current
    label: {en: the years to extinction from the current abundance, fr: le nombre d’années avant la disparition à partir de l’abondance actuelle}
  - id: results.effort.target1.survival.precautionary
    label: {en: the gain in survival that would halt the decline, fr: le gain de survie qui arrêterait le déclin}
  - id: results.drawn_lambda.mean
    label: {en: the growth rate, fr: le taux de croissance}
    conclusion:
      threshold: 1
      below: {en: the population is declining, fr: la population est en déclin}
      above: {en: the population is not declining, fr: la population n’est pas en déclin}

words:
  abstract: {en: Abstract, fr: Résumé anglais}
  resume: {en: Résumé, fr: Résumé français}
  methods: {en: Methods, fr: Méthodes}
  results: {en: Results, fr: Résultats}
  discussion: {en: Discussion, fr: Discussion}
  mvp: {en: MVP, fr: PMV}
  mapv: {en: MAPV, fr: SMPV}
  api: {en: area per individual, fr: superficie par individu}
  lambda: {en: growth rate, fr: taux de croissance}
  generation: {en: generation time, fr: durée de génération}
  effort: {en: recovery effort, fr: effort de rétablissement}
  extinction: {en: years to extinction, fr: années jusqu’à la disparition}
  risk: {en: extinction risk, fr: risque de disparition}
  lowest: {en: lowest, fr: valeur minimale}
  highest: {en: highest, fr: valeur maximale}
  mean: {en: mean, fr: moyenne}
  sd: {en: SD, fr: écart-type}
  min: {en: minimum, fr: minimum}
  max: {en: maximum, fr: maximum}
  total: {en: total, fr: total}
  deterministic: {en: deterministic, fr: déterministe}
  stochastic_mean: {en: stochastic mean, fr: moyenne stochastique}
  high: {en: upper 95% bound, fr: limite supérieure à 95 %}
  low: {en: lower 95% bound, fr: limite inférieure à 95 %}
  immature_survival: {en: immature survival, fr: survie des immatures}
  adult_survival: {en: adult survival, fr: survie des adultes}
  survival: {en: all survival, fr: survie à tous les âges}
  fertility: {en: fertility, fr: fertilité}
  all: {en: all rates, fr: tous les indices vitaux}
  adults: {en: adults, fr: adultes}
  share: {en: share of the population, fr: part de la population}
  number: {en: number, fr: effectif}
  cat10: {en: 10% catastrophes, fr: catastrophes à 10 %}
  cat15: {en: 15% catastrophes, fr: catastrophes à 15 %}
  threshold2: {en: threshold of 2 adults, fr: seuil de 2 adultes}
  threshold20: {en: threshold of 20 adults, fr: seuil de 20 adultes}
  plus10: {en: +10%, fr: +10 %}
  plus20: {en: +20%, fr: +20 %}
  rates_title: {en: Vital rates, fr: Indices vitaux}
  effort_title: {en: Minimum recovery effort, fr: Effort de rétablissement minimal}
  matrix_title: {en: Mean projection matrix, fr: Matrice de projection moyenne}
  habitat_title: {en: Numbers and habitat by stage, fr: Effectifs et habitat par stade}
  table1: {en: Table 1, fr: Tableau 1}
  figure1: {en: Figure 1, fr: Figure 1}
  row1: {en: row 1, fr: ligne 1}
  column1: {en: column 1, fr: colonne 1}
  age1: {en: age 1, fr: âge 1}
  table2: {en: Table 2, fr: Tableau 2}
  row2: {en: row 2, fr: ligne 2}
  column2: {en: column 2, fr: colonne 2}
  age2: {en: age 2, fr: âge 2}
  table3: {en: Table 3, fr: Tableau 3}
  figure3: {en: Figure 3, fr: Figure 3}
  row3: {en: row 3, fr: ligne 3}
  column3: {en: column 3, fr: colonne 3}
  age3: {en: age 3, fr: âge 3}
  table4: {en: Table 4, fr: Tableau 4}
  row4: {en: row 4, fr: ligne 4}
  column4: {en: column 4, fr: colonne 4}
  age4: {en: age 4, fr: âge 4}
  row5: {en: row 5, fr: ligne 5}
  column5: {en: column 5, fr: colonne 5}
  age5: {en: age 5, fr: âge 5}
  row6: {en: row 6, fr: ligne 6}
  column6: {en: column 6, fr: colonne 6}
  age6: {en: age 6, fr: âge 6}
  row7: {en: row 7, fr: ligne 7}
  column7: {en: column 7, fr: colonne 7}
  age7: {en: age 7, fr: âge 7}
  row8: {en: row 8, fr: ligne 8}
  column8: {en: column 8, fr: colonne 8}
  age8: {en: age 8, fr: âge 8}
  row9: {en: row 9, fr: ligne 9}
  equation12: {en: equation 12, fr: équation 12}
  equation13: {en: equation 13, fr: équation 13}
  length: {en: length, fr: longueur}
  survival_rate: {en: survival, fr: survie}
  adjusted: {en: age-0 survival at equilibrium, fr: survie à l’âge 0 à l’équilibre}
  target1: {en: target of 1, fr: cible de 1}
  target2: {en: target of 1.14, fr: "cible de 1,14"}
  direct: {en: manual perturbation, fr: perturbation manuelle}
  max_scope: {en: maximum scope, fr: marge maximale}
  plausible_scope: {en: plausible scope, fr: marge plausible}
  best_year: {en: "St. Mary River, 2006", fr: "rivière St. Mary, 2006"}
  year2007: {en: "St. Mary River, 2007", fr: "rivière St. Mary, 2007"}
  worst_year: {en: "Milk River, 2006", fr: "rivière Milk, 2006"}
  poor_year: {en: poor year, fr: mauvaise année}
  good_year: {en: good year, fr: bonne année}
  inverse: {en: inverse of the rate of decline, fr: inverse du taux de déclin}
  explained:
    en: variance in λ explained by age-0 survival
    fr: variance de λ expliquée par la survie à l’âge 0
  interval:
    en: years between poor years at equilibrium
    fr: années entre deux mauvaises années à l’équilibre
  frequency:
    en: frequency of poor years at equilibrium
    fr: fréquence des mauvaises années à l’équilibre
  annual: {en: annual probability, fr: probabilité annuelle}
  generations: {en: generations in 100 years, fr: générations en 100 ans}
  current: {en: from 127 500 adults, fr: à partir de 127 500 adultes}
  from_mvp: {en: from the MVP, fr: à partir de la PMV}
  gained: {en: years gained, fr: années gagnées}
  slope: {en: slope, fr: pente}
  intercept: {en: intercept, fr: ordonnée à l’origine}
  drawn: {en: random matrices, fr: matrices aléatoires}
  age0: {en: age 0, fr: âge 0}
  strategies_title:
    en: Effects of recovery strategies
    fr: Effets des stratégies de rétablissement
  fitted_range:
    en: >-
      The sizes over which the power curves were fitted are not printed, and the MVP depends on
      them. This project fits risks from 50% down to 0.1%, a range chosen after seeing that 10% down
      to 0.1% gave steeper exponents than all five that are printed.
    fr: >-
      Les effectifs sur lesquels les courbes de puissance ont été ajustées ne sont pas publiés, et
      la PMV en dépend. Ce projet ajuste les risques de 50 % à 0,1 %, plage choisie après avoir
      constaté que celle de 10 % à 0,1 % donnait des exposants plus forts que les cinq exposants
      publiés.
  adjusted_note:
    en: >-
      With age-0 survival of 0.017 the central matrix has λ of 0.96. The random matrices reach a
      geometric mean of 1 near 0.020.
    fr: >-
      Avec une survie à l’âge 0 de 0,017, le λ de la matrice centrale est de 0,96. La moyenne
      géométrique des matrices aléatoires atteint 1 vers 0,020.
  structure_note:
    en: >-
      The published distribution is that of age-0 survival of 0.017, which does not give
      equilibrium; the numbers also scale with the MVP.
    fr: >-
      La répartition publiée correspond à une survie à l’âge 0 de 0,017, qui ne donne pas
      l’équilibre; les effectifs sont aussi proportionnels à la PMV.
  figure_note:
    en: Table 1 gives 0.010, which the model uses.
    fr: Le tableau 1 donne 0,010, valeur qu’utilise le modèle.
  scope_note:
    en: >-
      The formula for the scope is not printed. It is computed here as the proportional rise that
      takes the tightest rate of the group to its limit. For fertility, 0.25 is that gap as a share
      of the limit (86 of 345), not of the mean.
    fr: >-
      La formule de la marge n’est pas publiée. Elle est calculée ici comme la hausse
      proportionnelle qui porte à sa limite l’indice le plus contraint du groupe. Pour la fertilité,
      0,25 est cet écart rapporté à la limite (86 sur 345) et non à la moyenne.
  yearly_note:
    en: The vital rates of that year are not printed.
    fr: Les indices vitaux de cette année ne sont pas publiés.
  line_note:
    en: >-
      The thresholds behind equation 13 are not printed; 2, 10, 20, 35 and 50 are used here. The
      equation gives 414 adults at a threshold of 2, where the text has 1100.
    fr: >-
      Les seuils à l’origine de l’équation 13 ne sont pas publiés; 2, 10, 20, 35 et 50 sont utilisés
      ici. L’équation donne 414 adultes au seuil de 2, alors que le texte en indique 1 100.
  time_note:
    en: >-
      Times and risks depend on the starting size, which is the MVP, and strongly on age-0 survival,
      which is printed to two digits.
    fr: >-
      Les délais et les risques dépendent de l’effectif initial, soit la PMV, et fortement de la
      survie à l’âge 0, publiée avec deux chiffres.
  forty_note:
    en: Table 2 and the Discussion give 42%.
    fr: Le tableau 2 et la discussion donnent 42 %.
  inverse_note:
    en: >-
      The inverse of the printed 0.87 is 1.15. The efforts are computed for the printed target of
      1.14.
    fr: >-
      L’inverse de la valeur publiée de 0,87 est 1,15. Les efforts sont calculés pour la cible
      publiée de 1,14.
  scales_note:
    en: >-
      Scales with the MVP.
    fr: >-
      Dépend directement de la PMV.
  mvp_cause:
    en: >-
      the published MVPs come from one set of ten runs, and from curves fitted over sizes that are
      not printed
    fr: >-
      les PMV publiées proviennent d’une seule série de dix exécutions et de courbes ajustées sur
      des effectifs non publiés
  adjusted_cause:
    en: >-
      the first-year survival that is printed for equilibrium does not give equilibrium
    fr: >-
      la survie de première année publiée pour l’équilibre ne donne pas l’équilibre
  lambda_cause:
    en: >-
      the published growth rate comes from vital rates that were not yet rounded
    fr: >-
      le taux de croissance publié provient d’indices vitaux non encore arrondis
  scope_cause:
    en: >-
      the formula for the scope for improvement is not printed
    fr: >-
      la formule de la marge d’amélioration n’est pas publiée
  line_cause:
    en: >-
      the thresholds behind equation 13 are not printed
    fr: >-
      les seuils à l’origine de l’équation 13 ne sont pas publiés
