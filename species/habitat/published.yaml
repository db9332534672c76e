# The numbers printed in DFO Res. Doc. 2009/115, for comparison and tests only.
# Model-transcribed; labels and notes are model-written. docs/comparison.md gives the format.
format: 1
publication:
  en: Vélez-Espino et al. (2010), Res. Doc. 2009/115
  fr: Vélez-Espino et al. (2010), Doc. de rech. 2009/115
# The areas of the young were used as they are printed.
rounded_inputs:
  - populations.*.adult_length_mm
  - populations.*.adult_weight_g
  - populations.*.survival

values:
  - {source: results, printed: 628, result: pugnose.mvp, label: [pugnose, mvp], advice: true}
  - {source: results, printed: 8 127, result: chubsucker.mvp, label: [chubsucker, mvp], advice: true}
  - {source: results, printed: 151, result: pugnose.adult_area.river.by_individual, label: [pugnose, river, by_individual], unit: m2}
  - {source: results, printed: 321.6, result: gar.adult_area.river.by_individual, label: [gar, river, by_individual]}
  - {source: results, printed: 735, result: pugnose.adult_area.lake.by_individual, label: [pugnose, lake, by_individual], unit: m2}
  - {source: results, printed: 686.9, result: gar.adult_area.lake.by_individual, label: [gar, lake, by_individual]}
  - {source: results, printed: 75, result: pugnose.adult_area.river.by_density, label: [pugnose, river, by_density], unit: m2, status: not_computable, note: bias_note}
  - {source: results, printed: 112.0, result: gar.adult_area.river.by_density, label: [gar, river, by_density], status: not_computable, note: bias_note}
  - {source: results, printed: 367, result: pugnose.adult_area.lake.by_density, label: [pugnose, lake, by_density], unit: m2, status: not_computable, note: bias_note}
  - {source: results, printed: 270.9, result: chubsucker.adult_area.lake.by_density, label: [chubsucker, lake, by_density], upstream: true, status: not_computable, note: bias_note}
  - {source: results, printed: 48, result: pugnose.adult_area.river.home_range, label: [pugnose, river, home_range], unit: m2, status: not_computable, note: bias_note}
  - {source: results, printed: 3 527, result: gar.adult_area.river.home_range, label: [gar, river, home_range], unit: m2, status: not_computable, note: bias_note}
  - {source: results, printed: 1 106, result: pugnose.adult_area.lake.home_range, label: [pugnose, lake, home_range], unit: m2, upstream: true, status: not_computable, note: bias_note}
  - {source: results, printed: 7.5, result: gar.adult_area.lake.home_range, label: [gar, lake, home_range], status: not_computable, note: bias_note}
  - {source: results, printed: 3.1, result: min(*.river.home_ranges), label: [home_ranges, river, lowest], status: not_computable, note: bias_note, id: home_ranges.river.lowest}
  - {source: results, printed: 1104.7, result: max(*.river.home_ranges), label: [home_ranges, river, highest], status: not_computable, note: bias_note, id: home_ranges.river.highest}
  - {source: results, printed: 0.7, result: min(*.lake.home_ranges), label: [home_ranges, lake, lowest], status: not_computable, note: bias_note, id: home_ranges.lake.lowest}
  - {source: results, printed: 133.4, result: max(*.lake.home_ranges), label: [home_ranges, lake, highest], status: not_computable, note: bias_note, id: home_ranges.lake.highest}
  - {source: results, printed: 1.5, result: madtom.adult_area.river.precautionary, label: [madtom, river, precautionary], advice: true, status: not_computable, note: bias_note}
  - {source: results, printed: 6.1, result: madtom.adult_area.lake.precautionary, label: [madtom, lake, precautionary], advice: true, status: not_computable, note: bias_note}
  - {source: results, printed: 321.6, result: gar.adult_area.river.precautionary, label: [gar, river, precautionary], advice: true, note: scales_note}
  - {source: results, printed: 686.9, result: gar.adult_area.lake.precautionary, label: [gar, lake, precautionary], advice: true, note: scales_note}
  - {source: results, printed: 98.1, result: chubsucker.adult_area.river.precautionary, label: [chubsucker, river, precautionary], advice: true, upstream: true, stands_for: chubsucker.adult_area.river.by_density, status: not_computable, note: bias_note}
  - {source: results, printed: 270.9, result: chubsucker.adult_area.lake.precautionary, label: [chubsucker, lake, precautionary], advice: true, status: not_computable, note: bias_note}
  - {source: results, printed: 151, result: pugnose.adult_area.river.precautionary, label: [pugnose, river, precautionary], advice: true, unit: m2, note: scales_note}
  - {source: results, printed: 1 106, result: pugnose.adult_area.lake.precautionary, label: [pugnose, lake, precautionary], advice: true, unit: m2, status: not_computable, note: bias_note}
  - {source: results, printed: 99%, result: "difference(madtom.mapv.target.river.total_over_adults, 1)", label: [madtom, river, increase], status: needs_upstream, note: corrected_note, id: madtom.river.increase}
  - {source: results, printed: 51%, result: "difference(madtom.mapv.target.lake.total_over_adults, 1)", label: [madtom, lake, increase], status: needs_upstream, note: corrected_note, id: madtom.lake.increase}
  - {source: results, printed: 3, result: gar.mapv.target.river.total_over_adults, label: [gar, river, over_adults], note: gar_note}
  - {source: results, printed: 3, result: gar.mapv.target.lake.total_over_adults, label: [gar, lake, over_adults], note: gar_note}
  - {source: results, printed: 2, result: chubsucker.mapv.target.river.total_over_adults, label: [chubsucker, river, over_adults], status: needs_upstream, note: corrected_note}
  - {source: results, printed: 2, result: chubsucker.mapv.target.lake.total_over_adults, label: [chubsucker, lake, over_adults], status: needs_upstream, note: corrected_note}
  - {source: results, printed: ">10", result: pugnose.mapv.target.river.total_over_adults, label: [pugnose, river, over_adults]}
  - {source: results, printed: ">10", result: pugnose.mapv.target.lake.total_over_adults, label: [pugnose, lake, over_adults], status: needs_upstream, note: corrected_note}
  - {source: discussion, printed: 38, result: pugnose.mapv.target.river.total_over_adults, label: [pugnose, river, over_adults], note: derived_note}
  - {source: discussion, printed: 10, result: pugnose.mapv.target.lake.total_over_adults, label: [pugnose, lake, over_adults], status: needs_upstream, note: corrected_note}

tables:
  table2:
    source: table2
    title: rates_title
    columns:
      s1: {label: yoy_survival, result: "{row}.rate.s1", note: s1_note, upstream: true, cause: s1_cause}
      juvenile_survival: {status: input}
      adult_survival: {status: input}
      fertility: {result: "max({row}.rate.f?)"}
    rows:
      madtom: 0.0124 | | 0.196 | 150
      gar: 0.0001 | 0.691 | 0.852 | 10000
      chubsucker: 0.00035 | 0.631 | 0.819 | 6000
      pugnose: 0.008 | | 0.141 | 900
  table3:
    source: table3
    title: adults_title
    columns:
      weight: {status: input}
      length: {status: input}
      mvp: {result: "{row1}.mvp", advice: true, upstream: true}
      by_individual: {result: "{row1}.adult_area.{row2}.{column}"}
      by_density: {status: not_computable, note: bias_note, result: "{row1}.adult_area.{row2}.{column}"}
      home_range: {status: not_computable, note: bias_note, result: "{row1}.adult_area.{row2}.{column}"}
      home_ranges: {status: not_computable, note: bias_note, result: "{row1}.adult_area.{row2}.{column}"}
    rows:
      madtom/river: 29.1 | 104 | 3 996 | 0.49 | 1.51 | 0.012 | 125.8
      madtom/lake: "| | | 2.01 | 6.15 | 0.28 | 22.0"
      gar/river: 760.1 | 764.6 | 7 966 | 321.61 | 112.00 | 0.326 | 986.5
      gar/lake: "| | | 686.90 | 239.22 | 7.525 | 91.3"
      chubsucker/river: 816 1 | 346 | 8 127 | 32.81 | 98 10 | 0 089 | 1102.0
      chubsucker/lake: 010.1 | 0-10 | 0121 | 90.60 | 270.00 | 2.03 | 133.0
      pugnose/river: 0.8 | 59.2 | 628 | 0.015 | 0.008 | 0.005 | 3.1
      pugnose/lake: "| | | 0.074 | 0.037 | 0.111 | 1.0"
  table4:
    source: table4
    title: habitat_title
    note: derived_note
    columns:
      share: {result: "{row1}.structure.{row2}"}
      number: {result: "{row1}.abundance.target.{row2}"}
      river/api: {result: "{row1}.api.{column1}.{row2}"}
      lake/api: {result: "{row1}.api.{column1}.{row2}"}
      river/mapv: {result: "{row1}.mapv.target.{column1}.{row2}"}
      lake/mapv: {result: "{row1}.mapv.target.{column1}.{row2}"}
    rows:
      madtom/stage1: {cells: 0.9934 | 601459 | 0.025 | 0.052 | 15036 | 31276, label: [madtom, yoy]}
      madtom/stage2: {cells: 0.0066 | 3996 | 3.8 | 15.4 | 15063 | 61477, label: [madtom, adults]}
      madtom/total: "| 605455 | | | 3 | 9.3"
      gar/stage1: {cells: 0.9999 | 256594408 | 0.024 | 0.053 | 6158266 | 13599504, label: [gar, yoy]}
      gar/stage2: {cells: 0.0001 | 25662 | 8.94 | 30.03 | 229418 | 770630, label: [gar, juveniles]}
      gar/stage3: {cells: 3.104E-05 | 7966 | 403.7 | 862.3 | 3216113 | 6869002, label: [gar, adults]}
      gar/total: "| 2.57E+08 | | | 960.4 | 2123.9"
      chubsucker/stage1: {cells: 0.9995 | 40614683 | 0.042 | 0.084 | 1705817 | 3411633, label: [chubsucker, yoy]}
      chubsucker/stage2: {cells: 0.0003 | 12191 | 6.67 | 22.52 | 81314 | 274541, label: [chubsucker, juveniles]}
      chubsucker/stage3: {cells: 0.0002 | 8127 | 120.7 | 333.3 | 981004 | 2709000, label: [chubsucker, adults]}
      chubsucker/total: "| 40635001 | | | 276.8 | 639.5"
      pugnose/stage1: {cells: 0.9989 | 570281 | 0.01 | 0.02 | 5703 | 11406, label: [pugnose, yoy]}
      pugnose/stage2: {cells: 0.0011 | 628 | 0.2 | 1.8 | 151 | 1106, label: [pugnose, adults]}
      pugnose/total: "| 570909 | | | 0.6 | 1.1"

marks:
  - {ids: [table3.chubsucker.lake.weight, table3.chubsucker.lake.length, table3.chubsucker.lake.mvp, table3.chubsucker.lake.by_density, table3.chubsucker.river.weight, table3.chubsucker.river.by_density, table3.chubsucker.river.home_range], status: garbled, note: garbled_note, upstream: false}
  - {ids: [results.*.mvp, table3.*.river.mvp], note: mvp_note}
  - {ids: "*.by_individual", note: scales_note}
  - {ids: [table3.madtom.*.by_density, table4.*.share], upstream: true}
  - {ids: "table4.*.stage?.*.mapv", unit: m2}
  - {ids: table4.*.total.*.mapv, advice: true}
  - {ids: [table4.*.stage1.*.api, table4.gar.stage2.*.api, table4.chubsucker.stage2.*.api], status: input, note: area_note}
  - {ids: [table4.madtom.stage2.*.api, table4.madtom.total.*.mapv, table4.chubsucker.stage3.*.api, table4.chubsucker.total.*.mapv, table4.pugnose.stage2.lake.api, table4.pugnose.total.lake.mapv, table4.madtom.stage2.*.mapv, table4.chubsucker.stage3.*.mapv, table4.pugnose.stage2.lake.mapv], status: needs_upstream, note: corrected_note}
  - {ids: table4.gar.*.share, note: gar_note}
  - {ids: [results.pugnose.adult_area.river.precautionary, table4.pugnose.stage2.river.*], note: home_range_note}
  - {ids: [table4.pugnose.total.lake.mapv, discussion.pugnose.*.lake.*], note: sum_note}
  - {ids: [results.chubsucker.adult_area.*.by_density, results.chubsucker.adult_area.*.precautionary], note: chubsucker_note}
  # A figure that takes an unprinted bias correction is not computable, and is an upstream value where
  # it is legible. One that follows from such a figure is judged from upstream.
  - {ids: [table3.madtom.*.home_range, table3.gar.*.home_range, table3.chubsucker.lake.home_range, results.pugnose.*.river.home_range], upstream: true}
  - {ids: [table3.*.home_ranges, results.home_ranges.*, results.madtom.*.precautionary, results.pugnose.*.lake.precautionary, results.chubsucker.*.lake.precautionary], status: needs_upstream, note: corrected_note}
  - {ids: [table3.chubsucker.river.home_ranges, results.home_ranges.river.highest], status: not_computable, note: garbled_home_range_note}
  - {ids: table3.pugnose.lake.home_ranges, note: one_range_note}
  - {ids: ["*.by_density", "*.home_range", "*.home_ranges*", "results.chubsucker.*.precautionary"], cause: bias_cause}
  - {ids: [results.*.mvp, table3.*.river.mvp, table4.*.stage?.number], cause: mvp_cause}
  - {ids: table4.*.share, cause: shares_cause}
  - {ids: table4.gar.*.share, cause: gar_cause}
  - {ids: [table4.gar.total.*.mapv], cause: gar_area_cause}
  - {ids: [table4.madtom.total.*.mapv, table4.chubsucker.total.*.mapv, table4.pugnose.total.*.mapv], cause: area_cause}

contradictions:
  - places: [methods, table3]
    text:
      en: >-
        Whatever the bias correction, equations 1 and 2 fix the ratio of any two MVPs by the
        weights. The gar's and the chubsucker's nearly agree on a correction. The madtom's and the
        shiner's are checked against the gar's.
      fr: >-
        Quelle que soit la correction du biais, les équations 1 et 2 fixent le rapport de deux PMV
        d’après les poids. Celles du lépisosté et du sucet s’accordent presque sur une correction.
        Celles du chat-fou et du méné sont vérifiées par rapport à celle du lépisosté.
    cause: mvp_cause
    checks:
      - ids: table3.madtom.river.mvp
        should_be: >-
          product(table3.gar.river.mvp, exp(product(1.55, 2.64, difference(
          power(table3.gar.river.weight, -0.35), power(table3.madtom.river.weight, -0.35)))))
      - ids: [table3.pugnose.river.mvp, results.pugnose.mvp]
        should_be: >-
          product(table3.gar.river.mvp, exp(product(1.55, 2.64, difference(
          power(table3.gar.river.weight, -0.35), power(table3.pugnose.river.weight, -0.35)))))
  - places: [table2, table4]
    text:
      en: >-
        By equation 8 there are as many young for each adult as the fertility, which is 10,000 for
        the gar. Its shares in Table 4 give about 32,000, and leave too little room for the
        juveniles that Table 2's survival rates produce.
      fr: >-
        Selon l’équation 8, le nombre de jeunes par adulte est égal à la fertilité, soit 10 000 chez
        le lépisosté. Ses parts au tableau 4 en donnent environ 32 000 et laissent trop peu de place
        aux juvéniles que produisent les taux de survie du tableau 2.
    cause: gar_cause
    checks:
      - ids: table4.gar.stage3.share
        should_be: ratio(difference(1, table4.gar.stage2.share), sum(1, table2.gar.fertility))
      - ids: table4.gar.stage1.share
        should_be: >-
          ratio(1, sum(1, ratio(1, table2.gar.fertility), ratio(table2.gar.s1, difference(
          exp(product(2.64, power(table3.gar.river.weight, -0.35))),
          product(table2.gar.juvenile_survival, ratio(2, 3))))))
  - places: [results, table3]
    text:
      en: The gar's home range in rivers is 3 527 m² in the text and 0.326 ha in Table 3.
      fr: >-
        Le domaine vital du lépisosté en rivière est de 3 527 m² dans le texte et de 0,326 ha au
        tableau 3.
    checks:
      - ids: results.gar.adult_area.river.home_range
        should_be: product(table3.gar.river.home_range, 10000)
  - places: [results, table4]
    text:
      en: >-
        The chubsucker's whole population is said to need about twice the adults' area. Table 4
        gives 2.8 times in rivers and 2.4 in lakes.
      fr: >-
        La population entière de sucets exigerait environ le double de la superficie des adultes. Le
        tableau 4 donne 2,8 fois en rivière et 2,4 fois en lac.
    checks:
      - ids: results.chubsucker.mapv.target.river.total_over_adults
        should_be: ratio(product(table4.chubsucker.total.river.mapv, 10000), table4.chubsucker.stage3.river.mapv)
  - places: table4
    text:
      en: >-
        The stages of Pugnose Shiner in lakes need 11406 and 1106 m², or 1.25 ha; their total is
        given as 1.1 ha.
      fr: >-
        Les stades du méné camus en lac exigent 11 406 et 1 106 m², soit 1,25 ha; leur total est
        donné comme 1,1 ha.
    checks:
      - ids: table4.pugnose.total.lake.mapv
        should_be: ratio(sum(table4.pugnose.stage?.lake.mapv), 10000)
  - places: table2
    text:
      en: >-
        Note f says that species maturing at age 2 have no juvenile stage. It is attached to the two
        that mature at age 1.
      fr: >-
        La note f indique que les espèces matures à 2 ans n’ont pas de stade juvénile. Elle
        accompagne les deux espèces matures à 1 an.
  - places: [discussion, table4]
    text:
      en: >-
        The shiner's whole population is said to need 10 times the adults' area in lakes. The stages
        of Table 4 give 11.3 times.
      fr: >-
        La population entière de ménés exigerait 10 fois la superficie des adultes en lac. Les
        stades du tableau 4 donnent 11,3 fois.
    checks:
      - ids: discussion.pugnose.mapv.target.lake.total_over_adults
        should_be: ratio(sum(table4.pugnose.stage?.lake.mapv), table4.pugnose.stage2.lake.mapv)
  - places: [results, table3]
    text:
      en: >-
        The fewest home ranges in a lake MAPV is 0.7 in the text and 1.0 in Table 3, whose areas
        give 0.7; the most is 133.4 and 133.0. The most in a river MAPV is 1104.7 in the text and
        1102.0 in Table 3.
      fr: >-
        Le plus petit nombre de domaines vitaux dans une SMPV lacustre est de 0,7 dans le texte et
        de 1,0 au tableau 3, dont les superficies donnent 0,7; le plus grand est de 133,4 et de
        133,0. Le plus grand nombre en rivière est de 1 104,7 dans le texte et de 1 102,0 au tableau
        3.
    checks:
      - ids: table3.pugnose.lake.home_ranges
        should_be: ratio(table3.pugnose.lake.by_individual, table3.pugnose.lake.home_range)
      - ids: table3.chubsucker.lake.home_ranges
        should_be: results.home_ranges.lake.highest
      - ids: results.home_ranges.river.highest
        should_be: table3.chubsucker.river.home_ranges

headlines:
  - id: table3.madtom.river.mvp
    label: {en: the number of adults in a viable population of Northern Madtom, fr: le nombre d’adultes d’une population viable du chat-fou du Nord}
  - id: table3.gar.river.mvp
    label: {en: the number of adults in a viable population of Spotted Gar, fr: le nombre d’adultes d’une population viable du lépisosté tacheté}
  - id: table3.chubsucker.river.mvp
    label: {en: the number of adults in a viable population of Lake Chubsucker, fr: le nombre d’adultes d’une population viable du sucet de lac}
  - id: table3.pugnose.river.mvp
    label: {en: the number of adults in a viable population of Pugnose Shiner, fr: le nombre d’adultes d’une population viable du méné camus}
  - id: table4.madtom.total.lake.mapv
    label: {en: the lake habitat of Northern Madtom, fr: l’habitat lacustre du chat-fou du Nord}
  - id: table4.gar.total.lake.mapv
    label: {en: the lake habitat of Spotted Gar, fr: l’habitat lacustre du lépisosté tacheté}
  - id: table4.chubsucker.total.lake.mapv
    label: {en: the lake habitat of Lake Chubsucker, fr: l’habitat lacustre du sucet de lac}
  - id: table4.pugnose.total.lake.mapv
    label: {en: the lake habitat of Pugnose Shiner, fr: l’habitat lacustre du méné camus}

words:
  methods: {en: Methods, fr: Méthodes}
  results: {en: Results, fr: Résultats}
  discussion: {en: Discussion, fr: Discussion}
  mvp: {en: MVP, fr: PMV}
  mapv: {en: MAPV, fr: SMPV}
  api: {en: area per individual, fr: superficie par individu}
  lowest: {en: lowest, fr: valeur minimale}
  highest: {en: highest, fr: valeur maximale}
  total: {en: total, fr: total}
  adult_survival: {en: adult survival, fr: survie des adultes}
  fertility: {en: fertility, fr: fertilité}
  yoy: {en: young of the year, fr: jeunes de l’année}
  juveniles: {en: juveniles, fr: juvéniles}
  adults: {en: adults, fr: adultes}
  share: {en: share of the population, fr: part de la population}
  number: {en: number, fr: effectif}
  river: {en: river, fr: rivière}
  lake: {en: lake, fr: lac}
  rates_title: {en: Vital rates, fr: Indices vitaux}
  habitat_title: {en: Numbers and habitat by stage, fr: Effectifs et habitat par stade}
  table2: {en: Table 2, fr: Tableau 2}
  table3: {en: Table 3, fr: Tableau 3}
  table4: {en: Table 4, fr: Tableau 4}
  madtom: {en: Northern Madtom, fr: chat-fou du Nord}
  gar: {en: Spotted Gar, fr: lépisosté tacheté}
  chubsucker: {en: Lake Chubsucker, fr: sucet de lac}
  pugnose: {en: Pugnose Shiner, fr: méné camus}
  weight: {en: adult weight, fr: poids des adultes}
  length: {en: adult length, fr: longueur des adultes}
  by_individual: {en: MAPV from area per individual, fr: SMPV selon la superficie par individu}
  by_density: {en: MAPV from density, fr: SMPV selon la densité}
  home_range: {en: home range, fr: domaine vital}
  home_ranges: {en: home ranges in the MAPV, fr: domaines vitaux dans la SMPV}
  precautionary: {en: precautionary adult habitat, fr: habitat de précaution des adultes}
  yoy_survival: {en: survival of the young of the year, fr: survie des jeunes de l’année}
  juvenile_survival: {en: juvenile survival, fr: survie des juvéniles}
  over_adults:
    en: whole population's area over the adults'
    fr: superficie de la population rapportée à celle des adultes
  increase: {en: increase over the adults' area, fr: hausse par rapport à la superficie des adultes}
  adults_title: {en: MVP and habitat of adults, fr: PMV et habitat des adultes}
  mvp_note:
    en: >-
      Equations 1 and 2 with the weights of Table 3 give lower MVPs. The bias correction is not
      printed, but no one factor explains ratios from 1.02 to 4.5. Uncorrected, the published MVPs
      need weights of 47 g (madtom), 909 g (gar), 1062 g (chubsucker) and 2.6 g (shiner), against
      29.1, 760.1, 816.1 and 0.8 g. The shiner's is near its greatest recorded weight, 2.5 g in Res.
      Doc. 2010/007; this publication prints no maximum weights.
    fr: >-
      Les équations 1 et 2, avec les poids du tableau 3, donnent des PMV plus faibles. La correction
      du biais n’est pas publiée, mais aucun facteur unique n’explique des rapports allant de 1,02 à
      4,5. Sans correction, les PMV publiées exigent des poids de 47 g (chat-fou), 909 g
      (lépisosté), 1 062 g (sucet) et 2,6 g (méné), contre 29,1, 760,1, 816,1 et 0,8 g. Celui du
      méné est proche de son poids maximal connu, 2,5 g selon le Doc. de rech. 2010/007; la publication
      ne donne aucun poids maximal.
  s1_note:
    en: >-
      Solved for the λ of equation 2 at the weight of Table 3. The heavier fish that the published
      MVPs imply give 0.0126 for the madtom and 0.0072 for the shiner, near the published values.
      They do not explain those of the gar (0.00017) or the chubsucker (0.00030).
    fr: >-
      Résolue pour le λ de l’équation 2 au poids du tableau 3. Les poissons plus lourds que
      supposent les PMV publiées donnent 0,0126 pour le chat-fou et 0,0072 pour le méné, près des
      valeurs publiées. Ils n’expliquent pas celles du lépisosté (0,00017) ni du sucet (0,00030).
  bias_note:
    en: >-
      Needs the bias correction of a back-transformed allometry, which is not printed. The value
      shown is uncorrected.
    fr: >-
      Exige la correction du biais d’une allométrie rétrotransformée, qui n’est pas publiée. La
      valeur présentée n’est pas corrigée.
  scales_note: {en: Scales with the MVP., fr: Dépend directement de la PMV.}
  derived_note:
    en: >-
      Follows from the MVP and from the shares of the stages, which the publication used as rounded
      in Table 4.
    fr: >-
      Découle de la PMV et des parts des stades, que la publication a utilisées telles qu’arrondies
      au tableau 4.
  corrected_note:
    en: Follows from an adult area whose bias correction is not printed.
    fr: Découle d’une superficie des adultes dont la correction du biais n’est pas publiée.
  garbled_note:
    en: The rows of this species are garbled in the text of the publication.
    fr: Les lignes de cette espèce sont brouillées dans le texte de la publication.
  area_note:
    en: >-
      The lengths behind this area are not printed, so the species file takes it from this table.
    fr: >-
      Les longueurs à l’origine de cette superficie ne sont pas publiées; le fichier de l’espèce la
      reprend donc de ce tableau.
  home_range_note:
    en: >-
      With the lower MVP computed here, one home range is larger than the adults' MAPV, and takes
      its place.
    fr: >-
      Avec la PMV plus faible calculée ici, un domaine vital dépasse la SMPV des adultes et la
      remplace.
  sum_note:
    en: >-
      Follows from an adult area whose bias correction is not printed. The stages of Table 4 sum to
      1.25 ha, not the 1.1 ha of its total.
    fr: >-
      Découle d’une superficie des adultes dont la correction du biais n’est pas publiée. Les stades
      du tableau 4 totalisent 1,25 ha, et non 1,1 ha comme l’indique son total.
  chubsucker_note:
    en: >-
      Needs a bias correction that is not printed; the value shown is uncorrected. At the published
      MVPs, this species' published area is 3% above the uncorrected one and the other three are 1%
      below, so one factor does not explain all four. Its weight, 816.1 g, is read from a garbled
      cell.
    fr: >-
      Exige une correction du biais qui n’est pas publiée; la valeur présentée n’est pas corrigée.
      Aux PMV publiées, la superficie publiée de cette espèce dépasse de 3 % la valeur non corrigée,
      et celles des trois autres lui sont inférieures de 1 % : un facteur unique n’explique donc pas
      les quatre. Son poids, 816,1 g, est lu dans une cellule brouillée.
  mvp_cause:
    en: >-
      the published MVPs do not follow from the printed equations and weights
    fr: >-
      les PMV publiées ne découlent pas des équations et des poids publiés
  bias_cause:
    en: >-
      the bias corrections for density and home range are not printed
    fr: >-
      les corrections du biais de la densité et du domaine vital ne sont pas publiées
  shares_cause:
    en: >-
      the publication multiplied by the shares of the stages after rounding them
    fr: >-
      la publication a multiplié par les parts des stades après les avoir arrondies
  gar_cause:
    en: >-
      the gar's published shares of young and adults do not follow from its vital rates
    fr: >-
      les parts publiées de jeunes et d’adultes du lépisosté ne découlent pas de ses indices vitaux
  gar_area_cause:
    en: >-
      the publication has about three times as many young for each adult as the gar's fertility
      allows
    fr: >-
      la publication compte environ trois fois plus de jeunes par adulte que ne le permet la
      fertilité du lépisosté
  area_cause:
    en: >-
      the area scales with the MVP, and the publication also rounded its shares and applied bias
      corrections that it does not print
    fr: >-
      la superficie est proportionnelle à la PMV; la publication a aussi arrondi ses parts et
      appliqué des corrections du biais qu’elle ne donne pas
  s1_cause:
    en: >-
      first-year survival was solved for growth rates that the printed weights do not give
    fr: >-
      la survie de première année a été résolue pour des taux de croissance que les poids publiés ne
      donnent pas
  garbled_home_range_note:
    en: >-
      Follows from the chubsucker's home range in rivers, whose cell is garbled.
    fr: >-
      Découle du domaine vital du sucet en rivière, dont la cellule est brouillée.
  one_range_note:
    en: >-
      The areas of Table 3 give 0.7, as the text says. The 1.0 would follow if the home range itself
      is taken as the most precautionary area.
    fr: >-
      Les superficies du tableau 3 donnent 0,7, comme l’indique le texte. La valeur de 1,0 s’obtient
      si le domaine vital lui-même est pris comme superficie de précaution.
  gar_note:
    en: >-
      The rates of Table 2 give an adult share near 0.0001.
    fr: >-
      Les indices du tableau 2 donnent une part d’adultes voisine de 0,0001.
