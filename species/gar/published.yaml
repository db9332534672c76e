# The numbers printed in DFO Res. Doc. 2010/078, for comparison and tests only.
# Model-transcribed; labels and notes are model-written. docs/comparison.md gives the format.
format: 1
publication:
  en: Young and Koops (2010), Res. Doc. 2010/078
  fr: Young et Koops (2010), Doc. de rech. 2010/078
replicates: {matrices: 5000, viability: 50000, recovery: 15000}
rounded_inputs:
  - life_history.adult_weight_g
  - life_cycle.stages.*.mean
  - life_cycle.stages.*.sd
  - life_cycle.stages.*.variance
  - life_cycle.stages.*.area_m2
  - habitat_area.spawning_area_m2
  - habitat_area.sites.*.available_ha.*

values:
  - {source: abstract, printed: "~1400", result: mvp, label: mvp, advice: true}
  - {source: abstract, printed: "~65", result: recovery_years, label: [recovery, from10], advice: true}
  - {source: abstract, printed: <0.5, result: "ratio(strategy.immature_survival_10.recovery_years, recovery_years)", label: [time_ratio, immature_survival, plus10], id: time_ratio.immature_survival.plus10}
  - {source: resume, printed: "~1 400", result: mvp, label: mvp, advice: true}
  - {source: resume, printed: "~65", result: recovery_years, label: [recovery, from10], advice: true}
  - {source: resume, printed: 0.5, result: "ratio(strategy.immature_survival_10.recovery_years, recovery_years)", label: [time_ratio, immature_survival, plus10], note: halved_note, id: time_ratio.immature_survival.plus10}
  - {source: methods, printed: "~5", result: generation_time, label: generation, status: input}
  - {source: methods, printed: 0.955, result: lambda_designation, label: designation}
  - {source: methods, printed: 1.312, result: lambda_max, label: maximum_rate}
  - {source: methods, printed: 1.078, result: lambda_solved, label: lambda, advice: true, upstream: true}
  - {source: methods, printed: 20, result: mvp.generations, label: generations, status: input}
  - {source: results, printed: 15%, result: abs(harm.s2.precautionary), label: [harm, s2], advice: true, id: harm.s2}
  - {source: results, printed: 19%, result: abs(harm.s1.precautionary), label: [harm, s1], advice: true, id: harm.s1}
  - {source: results, printed: 21%, result: abs(harm.f3.precautionary), label: [harm, f3], advice: true, id: harm.f3}
  - {source: results, printed: 22%, result: abs(harm.s3.precautionary), label: [harm, s3], advice: true, id: harm.s3}
  - {source: results, printed: 5%, result: abs(harm.survival.precautionary), label: [harm, survival], advice: true, id: harm.survival}
  - {source: results, printed: 16%, result: abs(harm.fertility.precautionary), label: [harm, fertility], advice: true, id: harm.fertility}
  - {source: results, printed: 32, result: "product(harm.survival.precautionary, rate.s3, -1400)", label: lost, id: lost}
  - {source: results, printed: 82, result: mvp.cat0, label: [mvp, cat0], advice: true}
  - {source: results, printed: 196, result: mvp.cat5, label: [mvp, cat5], advice: true}
  - {source: results, printed: 528, result: mvp.cat10, label: [mvp, cat10], advice: true}
  - {source: results, printed: 1424, result: mvp, label: [mvp, cat15], advice: true, upstream: true}
  - {source: results, printed: 0.01, result: mvp.risk, label: risk, status: input, note: risk_note}
  - {source: results, printed: 13840, result: mvp.threshold20, label: [mvp, threshold20], advice: true}
  - {source: results, printed: 681, result: mvp_by_threshold.scale, label: [equation9, scale]}
  - {source: results, printed: 1.03, result: mvp_by_threshold.exponent, label: [equation9, exponent], note: exponent_note}
  - {source: results, printed: 45, result: strategy.status_quo.cat0.recovery_years, label: [recovery, cat0], advice: true}
  - {source: results, printed: 51, result: strategy.status_quo.cat5.recovery_years, label: [recovery, cat5], advice: true}
  - {source: results, printed: 57, result: strategy.status_quo.cat10.recovery_years, label: [recovery, cat10], advice: true}
  - {source: results, printed: 66, result: recovery_years, label: [recovery, cat15], advice: true}
  - {source: results, printed: 18, result: "min(strategy.*_?0.recovery_years)", label: [recovery, best_strategy, from10], advice: true, id: recovery.best_strategy.from10}
  - {source: results, printed: 46, result: "max(strategy.*_?0.recovery_years)", label: [recovery, worst_strategy, from10], advice: true, id: recovery.worst_strategy.from10}
  - {source: results, printed: 27, result: "min(strategy.*_?0.recovery_years.start2)", label: [recovery, best_strategy, from2], advice: true, id: recovery.best_strategy.from2}
  - {source: results, printed: 68, result: "max(strategy.*_?0.recovery_years.start2)", label: [recovery, worst_strategy, from2], advice: true, id: recovery.worst_strategy.from2}
  - {source: results, printed: 96, result: strategy.status_quo.recovery_years.start2, label: [recovery, from2], advice: true}
  - {source: results, printed: 14, result: "min(strategy.*_?0.recovery_years.start20)", label: [recovery, best_strategy, from20], advice: true, id: recovery.best_strategy.from20}
  - {source: results, printed: 35, result: "max(strategy.*_?0.recovery_years.start20)", label: [recovery, worst_strategy, from20], advice: true, id: recovery.worst_strategy.from20}
  - {source: results, printed: 51, result: strategy.status_quo.recovery_years.start20, label: [recovery, from20], advice: true}
  - {source: results, printed: 2, result: harm_delay.immature_survival.half_ratio, label: [time_ratio, half_harm, immature_survival]}
  - {source: results, printed: 99.82%, result: structure.stage1, label: [share, yoy]}
  - {source: results, printed: 0.16%, result: structure.juveniles, label: [share, juveniles]}
  - {source: results, printed: 0.02%, result: structure.adults, label: [share, adults]}
  - {source: results, printed: 47.8, result: mapv.cat5.lake.total, label: [mapv, cat5], advice: true, note: area_note}
  - {source: results, printed: 360.8, result: mapv_ha, label: [mapv, cat15], advice: true}
  - {source: results, printed: "~14 000", result: mvp.threshold20, label: [mvp, threshold20], advice: true}
  - {source: results, printed: "~3500", result: mapv.threshold20.lake.total, label: [mapv, threshold20], advice: true}
  - {source: results, printed: "~360", result: mapv_ha, label: [mapv, cat15], advice: true}
  - {source: results, printed: 97%, result: habitat_limit.total.supply100.persistence, label: [persistence, at_mapv]}
  - {source: results, printed: 99%, result: habitat_limit.none.persistence, label: [persistence, unlimited], status: input, note: risk_note}
  - {source: figure4, printed: 84, result: mvp.cat0, label: [mvp, cat0]}
  - {source: discussion, printed: 19%, result: abs(harm.s1.precautionary), label: [harm, s1], advice: true, id: harm.s1}
  - {source: discussion, printed: 15%, result: abs(harm.s2.precautionary), label: [harm, s2], advice: true, id: harm.s2}
  - {source: discussion, printed: 14%, result: abs(harm.adult_survival.precautionary), label: [harm, adult_survival], advice: true, id: harm.adult_survival}
  - {source: discussion, printed: 21%, result: abs(harm.f3.precautionary), label: [harm, f3], advice: true, id: harm.f3}
  - {source: discussion, printed: 5%, result: abs(harm.survival.precautionary), label: [harm, survival], advice: true, id: harm.survival}
  - {source: discussion, printed: 8%, result: abs(harm.immature_survival.precautionary), label: [harm, immature_survival], advice: true, id: harm.immature_survival}
  - {source: discussion, printed: 15%, result: abs(harm.fertility.precautionary), label: [harm, fertility], advice: true, note: fifteen_note, id: harm.fertility}
  - {source: discussion, printed: 1.078, result: lambda_solved, label: lambda, advice: true}
  - {source: discussion, printed: 82, result: mvp.cat0, label: [mvp, cat0], advice: true}
  - {source: discussion, printed: 196, result: mvp.cat5, label: [mvp, cat5], advice: true}
  - {source: discussion, printed: 528, result: mvp.cat10, label: [mvp, cat10], advice: true}
  - {source: discussion, printed: 1424, result: mvp, label: [mvp, cat15], advice: true}
  - {source: discussion, printed: 51, result: strategy.status_quo.recovery_years.start20, label: [recovery, from20], advice: true}
  - {source: discussion, printed: 96, result: strategy.status_quo.recovery_years.start2, label: [recovery, from2], advice: true}
  - {source: table1, printed: 1.336e-3, result: equilibrium.central_rate, label: [s1_equilibrium, mean]}
  - {source: table1, printed: 2.251e-3, result: equilibrium.rate_max, label: [s1_equilibrium, max]}
  - {source: table1, printed: 8.357e-4, result: rate.s1.min, label: [s1_equilibrium, min]}
  - {source: table1, printed: 1.671e-3, result: rate.s1, label: [s1_growing, mean]}
  - {source: table1, printed: 3.091e-3, result: rate.s1.max, label: [s1_growing, max], upstream: true}
  - {source: table1, printed: 8.357e-4, result: rate.s1.min, label: [s1_growing, min]}
  - {source: table4, printed: 0.036, label: [spawning, api], status: input, id: spawning.api}
  - {source: table4, printed: 196, result: mvp.cat5, label: [spawning, number, cat5]}
  - {source: table4, printed: 1424, result: mvp, label: [spawning, number, cat15]}
  - {source: table4, printed: 13838, result: mvp.threshold20, label: [spawning, number, threshold20], upstream: true}

tables:
  table1:
    source: table1
    title: rates_title
    status: input
    columns:
      s2:
      s3:
      s4:
      f3:
      f4:
    rows:
      mean: {cells: 0.2254 | 0.4508 | 0.4508 | 4406 | 5915, result: "rate.{column}"}
      variance: 0.0127 | 0.1398 | 0.1398 | 245538 | 1413324
  table2:
    source: table2
    title: harm_title
    result: "harm.{column}.{row}"
    columns:
      s1:
      s2:
      immature_survival:
      s3:
      s4:
      adult_survival:
      survival:
      f3:
      f4:
      fertility:
    rows:
      deterministic: -0.21 | -0.18 | -0.10 | -0.34 | -1.46 | -0.28 | -0.07 | -0.28 | -0.91 | -0.21
      mean: {cells: -0.22 | -0.19 | -0.10 | -0.33 | -1.10 | -0.26 | -0.07 | -0.29 | -0.90 | -0.22, label: stochastic_mean}
      high: {cells: -0.19 | -0.15 | -0.08 | -0.22 | -0.35 | -0.14 | -0.05 | -0.21 | -0.62 | -0.16, advice: true}
      low: -0.31 | -0.29 | -0.15 | -0.57 | -4.97 | -0.51 | -0.11 | -0.59 | -1.62 | -0.43
  table3:
    source: table3
    title: curves_title
    result: "mvp.{row}.{column}"
    note: mvp_note
    columns:
      a:
      b: {result: "product(mvp.{row}.b, -1)"}
      mvp: {result: "mvp.{row}", advice: true, upstream: true}
      risk:
    rows:
      cat0: 3.706 | -1.362 | 82 | 0.0121
      cat5: 4.340 | -1.153 | 196 | 0.0120
      cat10: 6.466 | -1.033 | 528 | 0.0102
      cat15: 10.002 | -0.952 | 1424 | 0.0097
  table4:
    source: table4
    title: habitat_title
    columns:
      api: {status: input, result: "api.lake.{row}"}
      cat5/number: {label: [number, cat5], result: "abundance.{column1}.{row}"}
      cat5/mapv: {label: [mapv, cat5], result: "mapv.{column1}.lake.{row}"}
      target/number: {label: [number, cat15], result: "abundance.{column1}.{row}"}
      target/mapv: {label: [mapv, cat15], result: "mapv.{column1}.lake.{row}"}
      threshold20/number: {label: [number, cat15, threshold20], result: "abundance.{column1}.{row}"}
      threshold20/mapv: {label: [mapv, cat15, threshold20], result: "mapv.{column1}.lake.{row}"}
    rows:
      stage1: {cells: 0.220 | 923876 | 20.3 | 6712248 | 147.4 | 65227592 | 1432.0, label: yoy}
      stage2: {cells: 139.2 | 1452 | 20.2 | 10554 | 146.9 | 102561 | 1427.6, label: juveniles}
      stage3: {cells: 452.8 | 156 | 7.1 | 1134 | 51.4 | 11017 | 498.9, label: early_adults}
      stage4: {cells: 522.2 | 40 | 2.1 | 290 | 15.1 | 2821 | 147.3, label: late_adults}
      spawning: "| | 0.0007 | | 0.005 | | 0.05"
      total: {cells: "| | 49.6487822 | | 360.8 | | 3505.9", advice: true}
  table5:
    source: table5
    title: sites_title
    columns:
      available: {status: input}
      target/mapv: {label: [mapv, threshold2], result: "mapv.{column1}.lake.{row2}"}
      target/supply: {label: [supply, threshold2], result: "site.{row}.{column1}"}
      threshold20/mapv: {label: [mapv, threshold20], result: "mapv.{column1}.lake.{row2}"}
      threshold20/supply: {label: [supply, threshold20], result: "site.{row}.{column1}"}
      threshold50/mapv: {label: [mapv, threshold50], result: "mapv.{column1}.lake.{row2}"}
      threshold50/supply: {label: [supply, threshold50], result: "site.{row}.{column1}"}
    rows:
      rondeau/spawning: {cells: 309 | 0.005 | 60296 | 0.050 | 6 205 | 0.128 | 2407, label: [rondeau, spawning]}
      rondeau/total: {cells: 3148 | 361 | 8.7 | 3506 | 0.9 | 9038 | 0.3, label: [rondeau, total]}
      pelee/total: {cells: 286 | 361 | 0.8 | | | |, label: [pelee, total]}
  table5_shared:
    source: table5
    title: sites_title
    columns:
      available: {status: input}
      target/mapv: {label: [mapv, threshold2], result: "mapv.{column1}.lake.unit.{row2}"}
      target/supply: {label: [supply, threshold2], result: "site.{row}.{column1}"}
      threshold20/mapv: {label: [mapv, threshold20], result: "mapv.{column1}.lake.unit.{row2}"}
      threshold20/supply: {label: [supply, threshold20], result: "site.{row}.{column1}"}
      threshold50/mapv: {label: [mapv, threshold50], result: "mapv.{column1}.lake.unit.{row2}"}
      threshold50/supply: {label: [supply, threshold50], result: "site.{row}.{column1}"}
    rows:
      rondeau/nursery: {cells: 732 | 294 | 2.5 | 2860 | 0.3 | 7372 | 0.1, label: [rondeau, nursery]}
      rondeau/adult: {cells: 2591 | 66 | 39 | 646 | 4.0 | 1666 | 1.6, label: [rondeau, adults]}

marks:
  - {ids: [table4.*.number, table4.*.mapv, table5*.mapv, table5*.supply, results.mapv_ha*, results.mapv.threshold20.*], note: scales_note}
  - {ids: table5*.threshold50.*, note: fifty_note}
  - {ids: table4.total.cat5.mapv, note: wrapped_note}
  - {ids: ["*.mvp", "*.mvp.cat*", "*.mvp.threshold20*", results.mvp_by_threshold.scale], note: mvp_note}
  - {ids: ["*.recovery_years*", results.recovery.*], note: time_note}
  - {ids: ["*.mvp", "*.mvp.cat*", "*.mvp.threshold20*", results.mvp_by_threshold.scale, table3.*, table5*.mapv, table5*.supply, results.mapv_ha*], cause: mvp_cause}
  - {ids: [table1.rate.s1.max, methods.lambda_solved, "*.recovery_years*"], cause: limit_cause}

contradictions:
  - places: [results, table4]
    text:
      en: The MAPV at 5% catastrophes is 47.8 ha in the text and 49.6 ha in Table 4.
      fr: >-
        La SMPV avec des catastrophes à 5 % est de 47,8 ha dans le texte et de 49,6 ha au tableau 4.
    checks:
      - ids: results.mapv.cat5.lake.total
        should_be: table4.total.cat5.mapv
  - places: [table3, figure4]
    text:
      en: >-
        The MVP without catastrophes is 82 in Table 3 and the text, and 84 in the caption of Figure
        4.
      fr: >-
        La PMV sans catastrophes est de 82 au tableau 3 et dans le texte, et de 84 dans la légende
        de la figure 4.
    checks:
      - ids: figure4.mvp.cat0
        should_be: table3.cat0.mvp
  - places: [results, table3]
    text:
      en: >-
        The slope rule of the text, applied to the coefficients of Table 3, gives 67, 179, 515 and
        1468 adults. The table's MVPs are nearer to where those curves cross 1%: 77, 194, 526 and
        1417.
      fr: >-
        La règle de la pente décrite dans le texte, appliquée aux coefficients du tableau 3, donne
        67, 179, 515 et 1 468 adultes. Les PMV du tableau sont plus proches des points où ces
        courbes croisent 1 % : 77, 194, 526 et 1 417.
  - places: [table2, discussion]
    text:
      en: >-
        Allowable harm to all fertility is 16% in Table 2 and the Results, and 15% in the
        Discussion.
      fr: >-
        Le dommage admissible à la fertilité globale est de 16 % au tableau 2 et dans les résultats,
        et de 15 % dans la discussion.
    checks:
      - ids: discussion.harm.fertility
        should_be: abs(table2.high.fertility)
  - places: [results, table4]
    text:
      en: >-
        The MVP at a threshold of 20 is 13 840 in the text and 13 838 in Table 4; equation 9 gives
        about 14 900.
      fr: >-
        La PMV au seuil de 20 est de 13 840 dans le texte et de 13 838 au tableau 4; l’équation 9
        donne environ 14 900.
  - places: [methods, table1]
    text:
      en: >-
        Table 1 gives 0.1398 as the variance of adult survival. The Methods vary instantaneous
        mortality instead, by the standard error of the catch curve, which they do not print.
      fr: >-
        Le tableau 1 présente 0,1398 comme la variance de la survie des adultes. Les méthodes font
        plutôt varier la mortalité instantanée selon l’erreur type de la courbe des captures, sans
        en donner la valeur.
  - places: [abstract, resume]
    text:
      en: >-
        A 10% gain in immature survival cuts the recovery time by more than half in the abstract,
        and by half in the résumé.
      fr: >-
        Un gain de 10 % de la survie des immatures réduit le délai de rétablissement de plus de la
        moitié dans le résumé anglais, et de moitié dans le résumé français.
  - places: [table4, table5]
    text:
      en: >-
        The lower extinction threshold is headed 1 in Table 4, in females, and 2 in Table 5, in
        adults. The threshold of 20 has the same heading and areas in both.
      fr: >-
        Le seuil de disparition inférieur est noté 1 au tableau 4, en femelles, et 2 au tableau 5,
        en adultes. Le seuil de 20 a le même titre et les mêmes superficies dans les deux.

headlines:
  - {id: results.mvp, label: {en: the recovery target in adults, fr: la cible de rétablissement en adultes}}
  - {id: results.mapv_ha, label: {en: the habitat for that target, fr: l’habitat pour cette cible}}
  - {id: results.recovery_years, label: {en: the time to recovery in years, fr: le délai de rétablissement en années}}
  - {id: results.harm.survival, label: {en: the allowable harm to survival, fr: le dommage admissible à la survie}}
  - id: table5.pelee.total.target.supply
    label: {en: available over required habitat at Point Pelee, fr: le rapport entre l’habitat disponible et l’habitat requis à la pointe Pelée}
    conclusion:
      threshold: 1
      below: {en: Point Pelee has too little habitat, fr: l’habitat de la pointe Pelée est insuffisant}
      near: {en: Point Pelee has about the habitat needed, fr: l’habitat de la pointe Pelée égale à peu près le besoin}
      above: {en: Point Pelee has enough habitat, fr: l’habitat de la pointe Pelée est suffisant}
  # The young have the scarcest habitat in Rondeau Bay, so the conclusions on it turn on theirs.
  - id: table5_shared.rondeau.nursery.target.supply
    label: {en: available over required nursery habitat in Rondeau Bay, fr: le rapport entre l’habitat d’alevinage disponible et requis dans la baie Rondeau}
    conclusion:
      threshold: 1
      below: {en: Rondeau Bay has too little nursery habitat, fr: l’habitat d’alevinage de la baie Rondeau est insuffisant}
      near: {en: Rondeau Bay has about the nursery habitat needed, fr: l’habitat d’alevinage de la baie Rondeau égale à peu près le besoin}
      above: {en: Rondeau Bay has enough nursery habitat, fr: l’habitat d’alevinage de la baie Rondeau est suffisant}
  - id: table5_shared.rondeau.nursery.threshold20.supply
    label: {en: available over required nursery habitat in Rondeau Bay at a threshold of 20 adults, fr: le rapport entre l’habitat d’alevinage disponible et requis dans la baie Rondeau au seuil de 20 adultes}
    conclusion:
      threshold: 1
      below: {en: Rondeau Bay has too little nursery habitat at an extinction threshold of 20 adults, fr: l’habitat d’alevinage de la baie Rondeau est insuffisant au seuil de disparition de 20 adultes}
      near: {en: Rondeau Bay has about the nursery habitat needed at an extinction threshold of 20 adults, fr: l’habitat d’alevinage de la baie Rondeau égale à peu près le besoin au seuil de disparition de 20 adultes}
      above: {en: Rondeau Bay has enough nursery habitat at an extinction threshold of 20 adults, fr: l’habitat d’alevinage de la baie Rondeau est suffisant au seuil de disparition de 20 adultes}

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
  deterministic: {en: deterministic, fr: déterministe}
  stochastic_mean: {en: stochastic mean, fr: moyenne stochastique}
  high: {en: upper 95% bound, fr: limite supérieure à 95 %}
  low: {en: lower 95% bound, fr: limite inférieure à 95 %}
  immature_survival: {en: immature survival, fr: survie des immatures}
  adult_survival: {en: adult survival, fr: survie des adultes}
  survival: {en: all survival, fr: survie à tous les âges}
  fertility: {en: fertility, fr: fertilité}
  yoy: {en: young of the year, fr: jeunes de l’année}
  juveniles: {en: juveniles, fr: juvéniles}
  adults: {en: adults, fr: adultes}
  share: {en: share of the population, fr: part de la population}
  number: {en: number, fr: effectif}
  cat0: {en: no catastrophes, fr: sans catastrophes}
  cat5: {en: 5% catastrophes, fr: catastrophes à 5 %}
  cat10: {en: 10% catastrophes, fr: catastrophes à 10 %}
  cat15: {en: 15% catastrophes, fr: catastrophes à 15 %}
  threshold2: {en: threshold of 2 adults, fr: seuil de 2 adultes}
  threshold20: {en: threshold of 20 adults, fr: seuil de 20 adultes}
  threshold50: {en: threshold of 50 adults, fr: seuil de 50 adultes}
  from2: {en: from 2% of the target, fr: à partir de 2 % de la cible}
  from10: {en: from 10% of the target, fr: à partir de 10 % de la cible}
  from20: {en: from 20% of the target, fr: à partir de 20 % de la cible}
  best_strategy: {en: fastest strategy, fr: stratégie la plus rapide}
  worst_strategy: {en: slowest strategy, fr: stratégie la plus lente}
  plus10: {en: +10%, fr: +10 %}
  rates_title: {en: Vital rates, fr: Indices vitaux}
  harm_title: {en: Maximum allowable harm, fr: Dommages admissibles maximaux}
  habitat_title: {en: Numbers and habitat by stage, fr: Effectifs et habitat par stade}
  time_ratio:
    en: recovery time over the status quo's
    fr: délai de rétablissement rapporté au statu quo
  half_harm: {en: half the allowable harm, fr: moitié du dommage admissible}
  table1: {en: Table 1, fr: Tableau 1}
  table2: {en: Table 2, fr: Tableau 2}
  table3: {en: Table 3, fr: Tableau 3}
  table4: {en: Table 4, fr: Tableau 4}
  figure4: {en: Figure 4, fr: Figure 4}
  table5: {en: Table 5, fr: Tableau 5}
  equation9: {en: equation 9, fr: équation 9}
  s1_equilibrium: {en: s1 at λ of 1, fr: s1 pour un λ de 1}
  s1_growing: {en: s1 at λ of 1.078, fr: "s1 pour un λ de 1,078"}
  designation: {en: λ implied by the status, fr: λ déduit du statut}
  maximum_rate: {en: maximum λ, fr: λ maximal}
  generations: {en: generations in 100 years, fr: générations en 100 ans}
  lost: {en: adults lost a year of 1400, fr: adultes perdus par année sur 1 400}
  scale: {en: coefficient, fr: coefficient}
  exponent: {en: exponent, fr: exposant}
  persistence: {en: persistence, fr: persistance}
  at_mapv: {en: habitat limited to the MAPV, fr: habitat limité à la SMPV}
  unlimited: {en: unlimited habitat, fr: habitat illimité}
  early_adults: {en: early adults, fr: jeunes adultes}
  late_adults: {en: late adults, fr: adultes âgés}
  spawning: {en: spawning, fr: fraie}
  nursery: {en: young of the year and juveniles, fr: jeunes de l’année et juvéniles}
  rondeau: {en: Rondeau Bay, fr: baie Rondeau}
  pelee: {en: Point Pelee, fr: pointe Pelée}
  available: {en: available habitat, fr: habitat disponible}
  supply: {en: available over required, fr: rapport disponible sur requis}
  curves_title:
    en: Power curves of extinction risk
    fr: Courbes de puissance du risque de disparition
  sites_title: {en: Available and required habitat, fr: Habitat disponible et habitat requis}
  scales_note:
    en: Scales with the MVP, which is lower here than published.
    fr: Dépend directement de la PMV, qui est plus faible ici que dans la publication.
  fifty_note:
    en: >-
      Scales with the MVP at a threshold of 50 adults, which is not printed and so cannot be
      restarted from.
    fr: >-
      Dépend directement de la PMV au seuil de 50 adultes, qui n’est pas publiée et ne peut donc pas
      servir de point de départ.
  time_note:
    en: >-
      The published upper limit of age-0 survival is 1% below the one solved here, which is within
      the error of 5000 random matrices. It slows growth enough to add a few years. The cause of any
      difference that remains was not found.
    fr: >-
      La limite supérieure publiée de la survie à l’âge 0 est inférieure de 1 % à celle obtenue ici,
      ce qui reste dans l’erreur de 5 000 matrices aléatoires. Elle ralentit assez la croissance
      pour ajouter quelques années. La cause de tout écart qui subsiste n’a pas été trouvée.
  area_note: {en: Table 4 gives 49.6 ha., fr: "Le tableau 4 donne 49,6 ha."}
  wrapped_note:
    en: The cell wraps across two lines in the text of the publication, and is joined here.
    fr: >-
      La cellule est coupée sur deux lignes dans le texte de la publication; elle est réunie ici.
  exponent_note:
    en: >-
      Without demographic stochasticity or rounding the MVP is proportional to the threshold, so the
      exponent is 1.
    fr: >-
      Sans stochasticité démographique ni arrondi, la PMV est proportionnelle au seuil; l’exposant
      vaut donc 1.
  fifteen_note:
    en: Table 2 and the Results give 16%.
    fr: Le tableau 2 et les résultats donnent 16 %.
  halved_note:
    en: The abstract says more than half and the résumé says half.
    fr: Le résumé anglais dit plus de la moitié, et le résumé français, la moitié.
  risk_note:
    en: >-
      The MVP is defined here as the size with a risk of 1%, so this figure repeats an input.
    fr: >-
      La PMV est définie ici comme l’effectif dont le risque est de 1 %; cette valeur reprend donc
      une donnée d’entrée.
  limit_cause:
    en: >-
      the published upper limit of first-year survival carries the error of its own simulation
    fr: >-
      la limite supérieure publiée de la survie de première année porte l’erreur de sa propre
      simulation
  mvp_note:
    en: >-
      The publication does not say how a probability per generation became an annual one, nor over
      which sizes its curves were fitted. Here the probability is compounded, and risks from 50%
      down to 0.1% are fitted; both were chosen with the published values in view.
    fr: >-
      La publication n’indique ni comment une probabilité par génération a été convertie en
      probabilité annuelle, ni sur quels effectifs ses courbes ont été ajustées. Ici, la probabilité
      est composée et les risques de 50 % à 0,1 % sont ajustés; ces deux choix ont été faits au vu
      des valeurs publiées.
  mvp_cause:
    en: >-
      the MVP is sensitive to generation time, which is printed only as about 5 years
    fr: >-
      la PMV est sensible à la durée de génération, publiée seulement comme environ 5 ans
