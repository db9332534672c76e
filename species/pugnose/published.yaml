# The numbers printed in DFO Res. Doc. 2010/007, for comparison and tests only.
# Model-transcribed; labels and notes are model-written. docs/comparison.md gives the format.
format: 1
publication:
  en: Venturelli et al. (2010), Res. Doc. 2010/007
  fr: Venturelli et al. (2010), Doc. de rech. 2010/007
replicates: {matrices: 1000, recovery: 5000}
# The mortality rates and the areas were used as they are printed.
rounded_inputs: [life_history.fecundity.intercept, life_history.fecundity.slope, growth_rate.maximum.*]

values:
  - {source: abstract, printed: 1929, result: mvp, label: [mvp, cat5], advice: true, status: not_computable, note: mvp_note}
  - {source: abstract, printed: 5, result: mapv.cat10.lake.total, label: [mapv, lake, cat10], advice: true, status: needs_upstream, note: follows_note}
  - {source: abstract, printed: 17, result: strategy.status_quo.recovery_years.start20, label: [recovery, from20], advice: true}
  - {source: abstract, printed: 39, result: strategy.status_quo.recovery_years.start2, label: [recovery, from2], advice: true}
  - {source: abstract, printed: 0.5, result: "ratio(sum(product(strategy.1.recovery_years, 0.6), product(strategy.2.recovery_years, 0.4)), recovery_years)", label: [time_ratio, early_survival, plus14], note: fourteen_note, cause: strategy_cause, id: time_ratio.early_survival.plus14}
  - {source: resume, printed: 1 920, result: mvp, label: [mvp, cat5], advice: true, status: not_computable, note: mvp_note}
  - {source: resume, printed: 5, result: mapv.cat10.lake.total, label: [mapv, lake, cat10], advice: true, status: needs_upstream, note: follows_note}
  - {source: resume, printed: 17, result: strategy.status_quo.recovery_years.start20, label: [recovery, from20], advice: true}
  - {source: resume, printed: 39, result: strategy.status_quo.recovery_years.start2, label: [recovery, from2], advice: true}
  - {source: resume, printed: 0.5, result: "ratio(sum(product(strategy.1.recovery_years, 0.6), product(strategy.2.recovery_years, 0.4)), recovery_years)", label: [time_ratio, early_survival, plus14], note: fourteen_note, cause: strategy_cause, id: time_ratio.early_survival.plus14}
  - {source: methods, printed: "~1.2", result: generation_time, label: generation, status: input}
  - {source: methods, printed: 0.67, result: lambda_designation, label: designation, status: input, note: designation_note}
  - {source: methods, printed: 1.3, label: mass, status: not_computable, note: mass_note, id: mass}
  - {source: methods, printed: 1.82, result: lambda_max, label: [maximum_rate, river], status: input}
  - {source: methods, printed: 1.06, result: lambda_solved, label: [lambda, river], advice: true, note: lambda_note}
  - {source: results, printed: 14%, result: abs(harm.s1.precautionary), label: [harm, s1], advice: true, note: bounds_note, id: harm.s1}
  - {source: results, printed: 14%, result: abs(harm.s2.precautionary), label: [harm, s2], advice: true, note: bounds_note, id: harm.s2}
  - {source: results, printed: 15%, result: abs(harm.f2.precautionary), label: [harm, f2], advice: true, note: bounds_note, id: harm.f2}
  - {source: results, printed: 6%, result: abs(harm.survival_to_3.precautionary), label: [harm, survival_to_3], advice: true, note: bounds_note, id: harm.survival_to_3}
  - {source: results, printed: 12%, result: abs(harm.fertility.precautionary), label: [harm, fertility], advice: true, note: bounds_note, id: harm.fertility}
  - {source: results, printed: 1929, result: mvp, label: [mvp, cat5], advice: true, upstream: true, status: not_computable, note: mvp_note}
  - {source: results, printed: 14 325, result: mvp.cat10, label: [mvp, cat10], advice: true, upstream: true, status: not_computable, note: mvp_note}
  - {source: results, printed: 24, result: recovery_years, label: [recovery, from10], advice: true}
  - {source: results, printed: 10, result: "min(strategy.?.recovery_years)", label: [recovery, best_strategy, from10], advice: true, id: recovery.best_strategy.from10}
  - {source: results, printed: 18, result: "max(strategy.?.recovery_years)", label: [recovery, worst_strategy, from10], advice: true, id: recovery.worst_strategy.from10}
  - {source: results, printed: 15, result: "min(strategy.?.recovery_years.start2)", label: [recovery, best_strategy, from2], advice: true, id: recovery.best_strategy.from2}
  - {source: results, printed: 29, result: "max(strategy.?.recovery_years.start2)", label: [recovery, worst_strategy, from2], advice: true, id: recovery.worst_strategy.from2}
  - {source: results, printed: 7, result: "min(strategy.?.recovery_years.start20)", label: [recovery, best_strategy, from20], advice: true, id: recovery.best_strategy.from20}
  - {source: results, printed: 13, result: "max(strategy.?.recovery_years.start20)", label: [recovery, worst_strategy, from20], advice: true, id: recovery.worst_strategy.from20}
  - {source: results, printed: 7, result: "min(strategy.[26].recovery_years.start20)", label: [recovery, strong, from20], advice: true, id: recovery.strong.from20}
  - {source: results, printed: 21, result: "max(strategy.[26].recovery_years.start2)", label: [recovery, strong, from2], advice: true, id: recovery.strong.from2}
  - {source: results, printed: 9.5%, result: populations.risk7, label: [risk, populations7]}
  - {source: results, printed: 5%, result: populations.risk9, label: [risk, populations9]}
  - {source: results, printed: 2.5%, result: populations.risk11, label: [risk, populations11]}
  - {source: results, printed: 1%, result: populations.risk14, label: [risk, populations14]}
  - {source: results, printed: 98.85%, result: structure.stage1, label: [share, yoy], upstream: true}
  - {source: results, printed: 1.15%, result: structure.adults, label: [share, adults], upstream: true}
  - {source: results, printed: 0.7, result: mapv.target.lake.total, label: [mapv, lake, cat5], advice: true, status: needs_upstream, note: follows_note}
  - {source: results, printed: 0.2, result: mapv.target.river.total, label: [mapv, river, cat5], advice: true, status: needs_upstream, note: follows_note}
  - {source: results, printed: 5, result: mapv.cat10.lake.total, label: [mapv, lake, cat10], advice: true, status: needs_upstream, note: follows_note}
  - {source: results, printed: 1.5, result: mapv.cat10.river.total, label: [mapv, river, cat10], advice: true, status: needs_upstream, note: follows_note}
  - {source: figure9, printed: 0.3355, result: populations.decay, label: decay}
  - {source: discussion, printed: 14%, result: abs(harm.s1.precautionary), label: [harm, s1], advice: true, note: bounds_note, id: harm.s1}
  - {source: discussion, printed: 14%, result: abs(harm.s2.precautionary), label: [harm, s2], advice: true, note: bounds_note, id: harm.s2}
  - {source: discussion, printed: 15%, result: abs(harm.f2.precautionary), label: [harm, f2], advice: true, note: bounds_note, id: harm.f2}
  - {source: discussion, printed: 6%, result: abs(harm.survival_to_3.precautionary), label: [harm, survival_to_3], advice: true, note: bounds_note, id: harm.survival_to_3}
  - {source: discussion, printed: 12%, result: abs(harm.fertility.precautionary), label: [harm, fertility], advice: true, note: bounds_note, id: harm.fertility}
  - {source: discussion, printed: 1.82, result: lambda_max, label: [maximum_rate, river], status: input}
  - {source: discussion, printed: 1.06, result: lambda_solved, label: [lambda, river], advice: true, note: lambda_note}
  - {source: discussion, printed: 1.20, result: lambda_max.lake, label: [maximum_rate, lake], status: input}
  - {source: discussion, printed: 0.93, result: lambda_solved.lake, label: [lambda, lake], advice: true}
  - {source: discussion, printed: 1929, result: mvp, label: [mvp, cat5], advice: true, status: not_computable, note: mvp_note}
  - {source: discussion, printed: 14 325, result: mvp.cat10, label: [mvp, cat10], advice: true, status: not_computable, note: mvp_note}
  - {source: discussion, printed: 9.5%, result: populations.risk7, label: [risk, populations7]}
  - {source: discussion, printed: 3.5%, result: populations.risk10, label: [risk, populations10]}
  - {source: discussion, printed: 2.5%, result: populations.risk11, label: [risk, populations11]}
  - {source: discussion, printed: 0.2, result: mapv.target.river.total, label: [mapv, river, cat5], advice: true, status: needs_upstream, note: follows_note}
  - {source: discussion, printed: 5, result: mapv.cat10.lake.total, label: [mapv, lake, cat10], advice: true, status: needs_upstream, note: follows_note}
  - {source: discussion, printed: 1.15%, result: structure.adults, label: [share, adults]}
  - {source: discussion, printed: 17, result: strategy.status_quo.recovery_years.start20, label: [recovery, from20], advice: true}
  - {source: discussion, printed: 39, result: strategy.status_quo.recovery_years.start2, label: [recovery, from2], advice: true}
  - {source: discussion, printed: 193, result: "product(mvp, 0.02)", label: [two_percent, cat5], status: needs_upstream, note: tenth_note, id: two_percent.cat5}
  - {source: discussion, printed: 287, result: "product(mvp.cat10, 0.02)", label: [two_percent, cat10], status: needs_upstream, note: follows_note, id: two_percent.cat10}
  - {source: discussion, printed: 17, result: strategy.status_quo.recovery_years.adults400, label: [recovery, adults400, cat5], advice: true, status: needs_upstream, note: follows_note}
  - {source: discussion, printed: 36, result: strategy.status_quo.cat10.recovery_years.adults400, label: [recovery, adults400, cat10], advice: true, status: needs_upstream, note: follows_note}
  - {source: discussion, printed: 2, result: harm_delay.survival_to_3.half_ratio, label: [time_ratio, half_harm, survival_to_3], note: delay_note}
  - {source: discussion, printed: 2, result: harm_delay.fertility.half_ratio, label: [time_ratio, half_harm, fertility], note: delay_note}
  - {source: discussion, printed: 0.5, result: "ratio(sum(product(strategy.1.recovery_years, 0.6), product(strategy.2.recovery_years, 0.4)), recovery_years)", label: [time_ratio, early_survival, plus14], note: fourteen_note, cause: strategy_cause, id: time_ratio.early_survival.plus14}

tables:
  table2:
    source: table2
    title: rates_title
    result: "ensemble.{column}.{row}"
    columns:
      s1:
      s2:
      s3:
      f2: {status: input, note: fertility_note}
      f3: {status: input, note: fertility_note}
      f4: {status: input, note: fertility_note}
    rows:
      mean: 0.01138 | 0.17 | 0.17 | 562 | 712 | 856
      variance: 0.00002 | 6.26e-5 | 6.26e-5 | 58447 | 72776 | 94067
      max: 0.02124 | 0.18 | 0.18 | 969 | 1122 | 1275
      min: 0.00534 | 0.16 | 0.16 | 265 | 389 | 504
  table3:
    source: table3
    title: harm_title
    result: "harm.{column}.{row}"
    note: bounds_note
    columns:
      s1:
      s2:
      s3:
      survival_to_3:
      f2:
      f3:
      f4:
      fertility:
    rows:
      mean: {cells: -0.14 | -0.14 | -0.83 | -0.06 | -0.17 | -0.97 | -5.69 | -0.14, label: stochastic_mean, note: mean_note}
      high: {cells: -0.14 | -0.14 | -0.58 | -0.06 | -0.15 | -0.70 | -3.04 | -0.12, advice: true}
      low: -0.15 | -0.15 | -1.27 | -0.07 | -0.20 | -1.46 | -11.59 | -0.17
  table5:
    source: table5
    title: habitat_title
    columns:
      api: {status: input}
      target/number: {label: [number, cat5], result: "abundance.{column1}.{row2}"}
      target/mapv: {label: [mapv, cat5], result: "mapv.{column1}.{row}", unit: m2}
      cat10/number: {label: [number, cat10], result: "abundance.{column1}.{row2}"}
      cat10/mapv: {label: [mapv, cat10], result: "mapv.{column1}.{row}", unit: m2}
    rows:
      lake/stage1: {cells: 0.02 | 165 810 | 3 316.2 | 1 231 327 | 24 626.5, label: [lake, yoy]}
      lake/adults: 1.80 | 1 929 | 3 472.2 | 14 325 | 25 785.0
      lake/total: {cells: "| | 6 788.4 | | 50 411.5", advice: true}
      river/stage1: {cells: 0.01 | 165 810 | 1 658.1 | 1 231 327 | 12 313.3, label: [river, yoy]}
      river/adults: 0.20 | 1 929 | 385.8 | 14 325 | 2 865.0
      river/total: {cells: "| | 2 043.9 | | 15 178.3", advice: true}
  figure2:
    source: figure2
    title: matrix_title
    result: "ensemble.matrix.{row}.{column}"
    columns:
      1: {label: column1}
      2: {label: column2}
      3: {label: column3}
      4: {label: column4}
    rows:
      1: {cells: "| 96 | 121 | 146", label: row1, status: input, note: coefficient_note}
      2: {cells: 0.011 | | |, label: row2}
      3: {cells: "| 0.17 | |", label: row3}
      4: {cells: "| | 0.17 |", label: row4}

marks:
  - {ids: "*.populations.risk7", note: truncated_note}
  - {ids: "*.structure.*", note: share_note}
  - {ids: [table5.*.number, table5.*.mapv], status: needs_upstream, note: follows_note}
  - {ids: ["*.recovery_years.start*", results.recovery*], note: year_note, cause: strategy_cause}
  - {ids: [table3.*, "*.harm.*"], cause: bounds_cause}
  - {ids: "*.harm_delay.*", cause: delay_cause}
  - {ids: ["*.mvp", "*.mvp.cat10"], cause: mvp_cause}
  - {ids: ["*.mapv.*"], cause: area_cause}
  - {ids: "*.structure.*", cause: share_cause}

errata:
  growth_rate:
    cause: truncated_cause
    evidence:
      en: >-
        Λ is printed as 1.06. With the highest first-year survival and the lowest fertilities of
        Table 2, or the reverse, the matrix has λ of 1.068, which is also the geometric mean of the
        printed 0.67, 1.82 and 1.
      fr: >-
        Λ est donné comme 1,06. Avec la survie de première année la plus élevée et les fertilités
        les plus faibles du tableau 2, ou l’inverse, la matrice a un λ de 1,068, qui est aussi la
        moyenne géométrique des valeurs publiées 0,67, 1,82 et 1.
    printed: {methods.lambda_solved: 1.068, discussion.lambda_solved: 1.068}
    recovered_from: [table2.max.s1, table2.min.s1]

contradictions:
  - places: [abstract, resume]
    text:
      en: The recovery target is 1,929 adults in the abstract and 1 920 in the résumé.
      fr: >-
        La cible de rétablissement est de 1 929 adultes dans le résumé anglais et de 1 920 dans le
        résumé français.
    checks:
      - ids: resume.mvp
        should_be: abstract.mvp
  - places: [abstract, table5]
    text:
      en: >-
        The abstract pairs 1,929 adults with up to 5 ha. In Table 5 they need at most 0.7 ha; 5 ha
        is for 14,325 adults.
      fr: >-
        Le résumé associe 1 929 adultes à une superficie allant jusqu’à 5 ha. Au tableau 5, il leur
        faut au plus 0,7 ha; les 5 ha valent pour 14 325 adultes.
    checks:
      - ids: [abstract.mapv.cat10.lake.total, resume.mapv.cat10.lake.total]
        should_be: ratio(table5.lake.total.target.mapv, 10000)
  - places: methods
    text:
      en: >-
        The λ implied by the status, 0.67, is a 70% decline over 3 years. Three generations of the
        stated 1.2 years give 0.716.
      fr: >-
        Le λ déduit du statut, 0,67, correspond à un déclin de 70 % en 3 ans. Trois générations de
        1,2 an, durée indiquée, donnent 0,716.
  - places: [methods, table2]
    text:
      en: >-
        First-year survival is said to be solved at equilibrium. The values of Table 2 give each
        matrix λ of 1.068.
      fr: >-
        La survie de première année est dite résolue à l’équilibre. Les valeurs du tableau 2 donnent
        à chaque matrice un λ de 1,068.
  - places: [methods, figure2]
    text:
      en: >-
        The text has fish mature after their first year and a generation time of 1.2 years. In the
        matrix of Figure 2 they first spawn a year later, and the generation time is 2.2 years.
      fr: >-
        Selon le texte, les poissons sont matures après leur première année et la durée de
        génération est de 1,2 an. Dans la matrice de la figure 2, ils fraient un an plus tard et la
        durée de génération est de 2,2 ans.
  - places: discussion
    text:
      en: 2% of 1,929 is given as 193, which is 10%.
      fr: Il est indiqué que 2 % de 1 929 font 193, ce qui en représente 10 %.
    checks:
      - ids: discussion.two_percent.cat5
        should_be: product(results.mvp, 0.02)
  - places: [results, discussion]
    text:
      en: >-
        Equation 6 with the stated probabilities gives seven populations a risk of 9.55%. The
        printed 9.5% is cut short, not rounded.
      fr: >-
        L’équation 6, avec les probabilités indiquées, donne à sept populations un risque de 9,55 %.
        La valeur publiée de 9,5 % est tronquée et non arrondie.
    checks:
      - ids: "*.populations.risk7"
        should_be: power(sum(difference(1, 0.95), product(0.95, 0.7)), 7)

headlines:
  - {id: results.mvp, label: {en: the recovery target in adults, fr: la cible de rétablissement en adultes}}
  - id: results.mapv.target.lake.total
    label: {en: the lake habitat for that target, fr: l’habitat lacustre pour cette cible}
  - {id: results.recovery_years, label: {en: the time to recovery in years, fr: le délai de rétablissement en années}}
  - id: results.harm.survival_to_3
    label: {en: the allowable harm to survival, fr: le dommage admissible à la survie}
  - id: results.harm.fertility
    label: {en: the allowable harm to fertility, fr: le dommage admissible à la fertilité}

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
  harm: {en: allowable harm, fr: dommage admissible}
  recovery: {en: years to recovery, fr: années jusqu’au rétablissement}
  risk: {en: extinction risk, fr: risque de disparition}
  mean: {en: mean, fr: moyenne}
  variance: {en: variance, fr: variance}
  min: {en: minimum, fr: minimum}
  max: {en: maximum, fr: maximum}
  total: {en: total, fr: total}
  stochastic_mean: {en: stochastic mean, fr: moyenne stochastique}
  high: {en: upper 95% bound, fr: limite supérieure à 95 %}
  low: {en: lower 95% bound, fr: limite inférieure à 95 %}
  fertility: {en: fertility, fr: fertilité}
  yoy: {en: young of the year, fr: jeunes de l’année}
  adults: {en: adults, fr: adultes}
  share: {en: share of the population, fr: part de la population}
  number: {en: number, fr: effectif}
  river: {en: river, fr: rivière}
  lake: {en: lake, fr: lac}
  cat5: {en: 5% catastrophes, fr: catastrophes à 5 %}
  cat10: {en: 10% catastrophes, fr: catastrophes à 10 %}
  from2: {en: from 2% of the target, fr: à partir de 2 % de la cible}
  from10: {en: from 10% of the target, fr: à partir de 10 % de la cible}
  from20: {en: from 20% of the target, fr: à partir de 20 % de la cible}
  best_strategy: {en: fastest strategy, fr: stratégie la plus rapide}
  worst_strategy: {en: slowest strategy, fr: stratégie la plus lente}
  rates_title: {en: Vital rates, fr: Indices vitaux}
  harm_title: {en: Maximum allowable harm, fr: Dommages admissibles maximaux}
  matrix_title: {en: Mean projection matrix, fr: Matrice de projection moyenne}
  habitat_title: {en: Numbers and habitat by stage, fr: Effectifs et habitat par stade}
  time_ratio:
    en: recovery time over the status quo's
    fr: délai de rétablissement rapporté au statu quo
  half_harm: {en: half the allowable harm, fr: moitié du dommage admissible}
  row1: {en: row 1, fr: ligne 1}
  column1: {en: column 1, fr: colonne 1}
  table2: {en: Table 2, fr: Tableau 2}
  figure2: {en: Figure 2, fr: Figure 2}
  row2: {en: row 2, fr: ligne 2}
  column2: {en: column 2, fr: colonne 2}
  table3: {en: Table 3, fr: Tableau 3}
  row3: {en: row 3, fr: ligne 3}
  column3: {en: column 3, fr: colonne 3}
  row4: {en: row 4, fr: ligne 4}
  column4: {en: column 4, fr: colonne 4}
  table5: {en: Table 5, fr: Tableau 5}
  figure9: {en: Figure 9, fr: Figure 9}
  designation: {en: λ implied by the status, fr: λ déduit du statut}
  maximum_rate: {en: maximum λ, fr: λ maximal}
  survival_to_3: {en: survival to age 3, fr: survie jusqu’à l’âge 3}
  early_survival: {en: survival in the first two years, fr: survie des deux premières années}
  plus14: {en: +14%, fr: +14 %}
  strong: {en: strategies 2 and 6, fr: stratégies 2 et 6}
  adults400: {en: from 400 adults, fr: à partir de 400 adultes}
  two_percent: {en: 2% of the MVP, fr: 2 % de la PMV}
  decay: {en: exponent of the risk curve, fr: exposant de la courbe de risque}
  populations7: {en: 7 populations, fr: 7 populations}
  populations9: {en: 9 populations, fr: 9 populations}
  populations10: {en: 10 populations, fr: 10 populations}
  populations11: {en: 11 populations, fr: 11 populations}
  populations14: {en: 14 populations, fr: 14 populations}
  mvp_note:
    en: >-
      The MVPs came from RAMAS with density dependence whose settings are not printed. The value
      shown caps the population at its starting size, which is this project's own assumption.
    fr: >-
      Les PMV proviennent de RAMAS, avec une dépendance à la densité dont les paramètres ne sont pas
      publiés. La valeur présentée plafonne la population à son effectif initial, hypothèse propre à
      ce projet.
  follows_note:
    en: Follows from the MVP, which cannot be computed from what is printed.
    fr: Découle de la PMV, qui ne peut pas être calculée à partir de ce qui est publié.
  fertility_note:
    en: >-
      The lengths at age are drawn but not printed. They were recovered from these fertilities,
      which therefore count as inputs.
    fr: >-
      Les longueurs selon l’âge sont illustrées, mais non publiées. Elles ont été déduites de ces
      fertilités, qui comptent donc comme des données d’entrée.
  designation_note:
    en: >-
      The period of decline was set to 3 years because that gives this figure; the stated generation
      time would give 0.716.
    fr: >-
      La période de déclin a été fixée à 3 ans parce qu’elle donne cette valeur; la durée de
      génération indiquée donnerait 0,716.
  lambda_note:
    en: >-
      The geometric mean of the printed 0.67, 1.82 and 1 is 1.068. The survival rates of Table 2
      follow from 1.068.
    fr: >-
      La moyenne géométrique des valeurs publiées 0,67, 1,82 et 1 est de 1,068. Les taux de survie
      du tableau 2 découlent de 1,068.
  bounds_note:
    en: >-
      Independent uniform draws over the ranges of Table 2 give wider bounds than published. One
      common draw for the three fertilities gives about the published width but not the published
      values, and the text describes none.
    fr: >-
      Des tirages uniformes indépendants sur les plages du tableau 2 donnent des limites plus larges
      que celles publiées. Un tirage commun aux trois fertilités donne à peu près la largeur
      publiée, mais non les valeurs publiées, et le texte n’en décrit aucun.
  mean_note:
    en: >-
      The published mean elasticities of the older ages are lower than uniform draws over the ranges
      of Table 2 give. The cause was not found.
    fr: >-
      Les élasticités moyennes publiées des âges avancés sont plus faibles que celles de tirages
      uniformes sur les plages du tableau 2. La cause n’a pas été trouvée.
  delay_note:
    en: >-
      In the stated model the recovery time comes near to doubling only at the full allowable harm.
      The cause was not found.
    fr: >-
      Dans le modèle décrit, le délai de rétablissement n’approche du double qu’au dommage
      admissible complet. La cause n’a pas été trouvée.
  truncated_note:
    en: Equation 6 gives 9.55%, which looks cut short rather than rounded.
    fr: L’équation 6 donne 9,55 %, valeur qui semble tronquée plutôt qu’arrondie.
  share_note:
    en: >-
      The mean of the 18 matrices gives 1.14% adults. The cause of the small difference was not
      found.
    fr: >-
      La moyenne des 18 matrices donne 1,14 % d’adultes. La cause de ce faible écart n’a pas été
      trouvée.
  tenth_note: {en: 193 is 10% of 1929; 2% is 39., fr: 193 représente 10 % de 1 929; 2 % donne 39.}
  mass:
    en: >-
      mass at maturity (g)
    fr: >-
      masse à la maturité (g)
  mass_note:
    en: >-
      It is the mean of three conversions in Table 1, one of them garbled, and enters only an
      equation for maximum λ that is not printed.
    fr: >-
      Il s’agit de la moyenne de trois conversions du tableau 1, dont une est brouillée; elle
      n’entre que dans une équation du λ maximal qui n’est pas publiée.
  coefficient_note:
    en: >-
      A fertility, from which the lengths were recovered, times survival. It would agree whatever
      the model.
    fr: >-
      Produit d’une fertilité, dont les longueurs ont été déduites, et de la survie. La valeur
      concorderait quel que soit le modèle.
  fourteen_note:
    en: >-
      Interpolated between the strategies of 10% and 20%, from 10% of the target. The time would be
      about halved if a gain in survival also raised the fecundity coefficients, which is evidence
      against the reading used here.
    fr: >-
      Valeur interpolée entre les stratégies de 10 % et de 20 %, à partir de 10 % de la cible. Le
      délai serait à peu près réduit de moitié si un gain de survie augmentait aussi les
      coefficients de fécondité, ce qui va à l’encontre de la lecture retenue ici.
  year_note:
    en: >-
      All fish are counted towards recovery, not adults alone; the text does not say which. The
      cause of the difference that remains was not found.
    fr: >-
      Tous les poissons comptent pour le rétablissement, et non les seuls adultes; le texte ne le
      précise pas. La cause de l’écart qui subsiste n’a pas été trouvée.
  mvp_cause:
    en: >-
      the published MVPs rest on density dependence whose settings are not printed
    fr: >-
      les PMV publiées reposent sur une dépendance à la densité dont les paramètres ne sont pas
      publiés
  bounds_cause:
    en: >-
      the published bounds on harm are narrower than the stated draws give, for no known reason
    fr: >-
      les limites publiées du dommage sont plus étroites que celles des tirages décrits, sans raison
      connue
  strategy_cause:
    en: >-
      no one reading of the recovery strategies gives all the published times
    fr: >-
      aucune lecture des stratégies de rétablissement ne donne tous les délais publiés
  delay_cause:
    en: >-
      recovery time doubles near the full allowable harm, not at half of it
    fr: >-
      le délai de rétablissement double près du dommage admissible complet, et non à sa moitié
  share_cause:
    en: >-
      the publication multiplied by the shares of the stages after rounding them
    fr: >-
      la publication a multiplié par les parts des stades après les avoir arrondies
  truncated_cause:
    en: >-
      the growth rate is printed cut short, not rounded
    fr: >-
      le taux de croissance publié est tronqué et non arrondi
  area_cause:
    en: >-
      the area scales with the target, whose published value rests on settings that are not printed
    fr: >-
      la superficie est proportionnelle à la cible, dont la valeur publiée repose sur des paramètres
      non publiés
