# Table captions, column titles and notes.
table.rates: >-
  Indices vitaux {{ species.du }} : survie annuelle (<i>s</i>) et fertilité (<i>f</i>, {% if spawns %}œufs
  femelles{% else %}descendants femelles{% endif %} par femelle et par année). {{ say('table.rates.normal') }}
  {{ say('table.rates.scenarios') }}
table.rates.scenarios: >-
  {% if has_scenarios %}Les dernières colonnes donnent d'autres ensembles d'indices.{% endif %}
table.rates.normal: >-
  {% if has_normal_mortality %}Lorsque la mortalité suit une loi normale, l'écart type est celui de la mortalité
  instantanée.{% endif %}
table.fits: Paramètres ajustés aux données de terrain, avec leur erreur type (ET).
table.harm: >-
  Dommages admissibles maximaux, soit la variation en pourcentage de chaque indice ou groupe qui ramène le taux de
  croissance à 1. {{ say('note.stochastic_bounds') }} {{ say('note.which_in_bold') }}
note.stochastic_bounds: >-
  {% if rates_drawn %}Les estimations stochastiques reposent sur l'élasticité moyenne et sur ses bornes inférieure et
  supérieure à 95 %.{% endif %}
table.effort: >-
  Effort de rétablissement minimal, soit la hausse en pourcentage de chaque indice ou groupe qui porte le taux de
  croissance à la valeur visée{% if with_scope %}, et marge d'amélioration (%){% endif %}.
  {{ say('note.stochastic_bounds') }} {{ say('note.which_in_bold') }}
table.harm_by_unit: >-
  Dommages admissibles maximaux, soit la variation en pourcentage de chaque indice ou groupe qui ramène λ à 1. Les
  estimations stochastiques reposent sur la borne supérieure à 95 % de l'élasticité. {{ say('note.bold_by_unit') }}
  {{ say('note.generic_mark') }} La survie (<i>s</i>) et la fertilité (<i>f</i>) sont numérotées par stade.
table.effort_by_unit: >-
  Effort de rétablissement minimal, soit la hausse en pourcentage de chaque indice ou groupe qui porte λ à la valeur
  visée ({{ span('across', prefix) }}). Les estimations stochastiques reposent sur la borne inférieure à 95 % de
  l'élasticité. {{ say('note.bold_by_unit') }} {{ say('note.generic_mark') }}{% if with_feasibility %} Un indice de
  faisabilité négatif signifie que l'effort dépasse la marge plausible.{% endif %}
table.effort_by_unit.again: >-
  Comme au {{ ref('table-effort-by-population-1') }}, pour un autre taux de croissance visé
  ({{ span('across', prefix) }}).
table.mvp: >-
  Population minimale viable (PMV, adultes) selon la probabilité de catastrophe {{ say('catastrophe.period') }} et le
  seuil de disparition, avec son erreur type (ET) de Monte-Carlo et son risque de disparition sur {{
  amount(spec.viability.years, 'year') }}.{% if not target_given %} La cible recommandée est en gras.{% endif %}
table.maximum_growth: >-
  Population minimale viable (PMV) selon le taux de croissance maximal et le risque de disparition acceptable sur
  {{ amount(spec.viability.years, 'year') }}{% if has_habitat_area %}, avec la superficie minimale pour une population
  viable (SMPV) pour un risque de {{ pct(spec.viability.risk) }}{% endif %}. {{ say('note.target_in_bold') }}
note.target_in_bold: >-
  {% if not target_given %}La cible recommandée est en gras.{% endif %}
table.outlook: >-
  Perspectives à partir de l'effectif actuel de {{ amount(spec.abundance, 'adult') }} après 10 ans, trois générations
  et 100 ans : nombre médian d'adultes, plage contenant 95 % des trajectoires, et probabilité de disparaître{% if
  has_target %} et d'atteindre la cible{% endif %}. Une population disparue compte pour zéro.
table.adults_lost: >-
  Adultes perdus (%) dans une population à sa capacité de charge, selon la part de la survie ou de l'habitat de chaque
  stade qui est retranchée. Pour des dommages ponctuels, la perte est celle de la pire année. La dernière colonne
  donne les dommages (%) qui coûtent {{ pct(spec.harm.reference_loss) }} des adultes.
table.intervals: Avis et intervalles à 95 % issus de l'incertitude des données d'entrée.
table.strategies: >-
  {% if times_given == 'recovery' %}Nombre d'années nécessaires pour que la probabilité de rétablissement atteigne
  {{ pct(spec.recovery.probability) }} avec chaque stratégie, selon l'effectif initial en proportion de la cible.
  {{ say('table.strategies.catastrophes') }}
  {{ say('table.strategies.risk') }}{% elif times_given == 'extinction' %}Perspectives, selon chaque stratégie, d'une
  population qui part de la cible de rétablissement. Le risque de disparition est calculé sur
  {{ amount(spec.viability.years, 'year') }}. {{ say('table.strategies.recovery') }}{% else %}Croissance selon chaque
  stratégie. {{ say('table.strategies.recovery') }}{% endif %} {{ say('table.strategies.growth') }}
table.strategies.catastrophes: >-
  {% if times_by_catastrophe %}Pour les autres probabilités de catastrophe, l'effectif initial correspond à
  {{ pct(spec.recovery.start) }} de la cible.{% endif %}
table.strategies.risk: >-
  {% if has_extinction_risk %}Le risque de disparition est calculé sur {{ amount(spec.viability.years, 'year') }}, à
  partir de {{ pct(spec.recovery.start) }} de la cible.{% endif %}
table.strategies.recovery: >-
  {% if with_recovery %}Le délai de rétablissement est celui qui donne une probabilité de
  {{ pct(spec.recovery.probability) }} d'atteindre la cible, à partir de {{ pct(spec.recovery.start) }} de
  celle-ci.{% endif %}
table.strategies.growth: >-
  {% if times_with_catastrophes %}Les taux de croissance ne tiennent pas compte des catastrophes.{% endif %}
table.periodicity: >-
  Nombre d'années nécessaires pour que la probabilité de rétablissement atteigne
  {{ pct(spec.recovery.probability) }}, selon l'effectif initial et la fréquence de
  {% if spawns %}fraie{% else %}reproduction{% endif %} des femelles.
table.mapv: >-
  Répartition stable, effectif, superficie par individu (SPI) et superficie minimale pour une population
  viable (SMPV) de chaque classe, à la cible de rétablissement de {{ adults('mvp') }}.
table.mapv_cases: >-
  Effectif et habitat par classe pour chaque cible, selon la probabilité de catastrophe {{ say('catastrophe.period') }}
  et le seuil de disparition (adultes). La cible recommandée figure en premier; les autres sont les PMV de toutes les
  séries réunies.
table.mapv_by_unit: >-
  Répartition stable, effectif, superficie par individu (SPI) et superficie minimale pour une population
  viable (SMPV) de chaque stade, lorsque le nombre d'adultes correspond à la cible de rétablissement.
table.sites: >-
  Habitat disponible à chaque site, comparé à l'habitat requis par une population viable. Un rapport inférieur
  à 1, en gras, indique un déficit.
table.adult_area: >-
  Taille des adultes, population minimale viable (PMV) et trois estimations de l'habitat requis par les
  adultes. L'estimation de précaution est en gras. La dernière colonne donne le nombre de domaines vitaux distincts
  que contient la plus grande des deux premières estimations.
table.robustness: >-
  Population minimale viable (PMV, adultes, toutes séries confondues) et superficie minimale pour une
  population viable (SMPV) lorsqu'une seule hypothèse est modifiée à la fois, par ordre décroissant d'effet.
table.harm_risk: >-
  Probabilité (%) que la population soit plus petite qu'au départ, selon la réduction de la survie et sa fréquence. Les
  catastrophes étant exclues, ce tableau ne fixe aucune limite de dommages.{% if harm_risk_counted %} Les pertes sont le
  nombre de survivants en moins par année, en moyenne sur l'intervalle, dans une population de
  {{ adults('harm_risk.adults') }}.{% endif %}
table.field_effort: >-
  Avis obtenu lorsque la moyenne de chaque indice est placée aux bornes inférieure et supérieure de son intervalle à
  95 %, par ordre décroissant d'effet. L'écart est la variation, au premier ordre, de la survie à tous les stades qui
  donne λ = 1. Il ne tient compte ni des mauvaises années ni des catastrophes; un écart négatif ne constitue donc pas
  des dommages admissibles.
table.populations: Populations modélisées et leurs caractéristiques.
table.growth_rates: >-
  Taux de croissance et principaux résultats pour chaque population.{% if with_times %} Les délais de rétablissement
  partent de {{ pct(spec.recovery.start) }} de la cible, et les délais de disparition, de la cible, quelle que soit
  l'abondance actuelle.{% endif %}
table.adult_sizes: >-
  Âges des stades adultes dans chaque population, avec la longueur{{ ' et le poids' if with_weight }} au début et à la
  fin de ces stades.
table.rates_by_unit: >-
  Survie annuelle (<i>s</i>) et fertilité (<i>f</i>, {% if spawns %}œufs femelles{% else %}descendants
  femelles{% endif %} par femelle et par année) de chaque population, numérotées par stade.

note.which_in_bold: >-
  La valeur en gras, la plus prudente{{ ' compte tenu des catastrophes' if counts_catastrophes }}, est celle à retenir.
  Le texte arrondit les dommages à la baisse, et l'effort à la hausse.
note.bold_by_unit: La valeur {{ 'avec catastrophes' if some_count_catastrophes else 'de précaution' }} est en gras.
note.generic_mark: >-
  {% if has_generic_model %}Un G marque celle qui provient du modèle générique.{% endif %}
note.largest_error: >-
  La plus grande erreur type de Monte-Carlo représente {{ largest }} de la valeur correspondante.
note.point_errors: >-
  Les erreurs types de Monte-Carlo ne dépassent pas {{ points }} point{{ 's' if points|plural }} de
  pourcentage.
note.beyond_reach: † Aucune hausse possible ne permet d'atteindre la valeur visée.
note.changes_last: Chaque changement est permanent.
note.beyond_removal: >-
  &lt; −100 signifie que, selon cette estimation, la population continuerait de croître même si l'indice
  devenait nul.
note.beyond_projection: >-
  Un délai précédé de &gt; n'a pas été atteint pendant les {{ amount(spec.recovery.years, 'year') }} de la projection
  : la population évolue trop lentement, ou en sens inverse dans trop de trajectoires.
note.implied_rates: >-
  Une survie sans valeur est comprise dans les fécondités de la matrice et n'est pas connue séparément.
harm_case.survival.lasting: survie, en permanence
harm_case.survival.once: survie, une fois
harm_case.habitat.lasting: habitat, en permanence
harm_case.habitat.once: habitat, une fois
quantity.lambda: taux de croissance (λ)
quantity.generation_time: durée d'une génération (années)
quantity.harm: "dommages admissibles{{ '' if between else ' avec catastrophes' }} : {{ what(of) }} (%)"
quantity.effort: "effort de rétablissement{{ '' if between else ' avec catastrophes' }} : {{ what(of) }} (%)"
quantity.mvp: cible de rétablissement (adultes)
quantity.counted: cible de rétablissement ({{ say('counted.' ~ spec.viability.counted) }})
quantity.mapv_ha: habitat requis (ha)
note.site_source: "{{ site|cap }} : {{ source }}."
note.spread_stands_in: "* Aucune erreur type n'a été fournie; la dispersion interannuelle en tient lieu."

method.deterministic: analytique
method.direct: directe
method.mean: moyenne
method.low: inf.
method.high: sup.
model.deterministic: analytique
model.direct: directe
model.high: stochastique
model.low: stochastique
model.precautionary: de précaution
model.scope: marge plausible
model.feasibility: indice de faisabilité
rule.fixed_risk: risque fixe
rule.fitted_risk: risque ajusté
rule.slope: pente
metric.by_individual: superficie par individu
metric.by_density: densité
metric.home_range: domaine vital
row.area: superficie (ha){{ ', ' ~ say('habitat.' ~ habitat) if several_habitats }}

column.monte_carlo_error: ET de Monte-Carlo
column.rate: Indice
column.vital_rate: Indice vital
column.stage: Classe
column.first_length: longueur (mm)
column.value: valeur
column.sd: écart type
column.se: erreur type
column.mean: moyenne
column.variance: variance
column.min: minimum
column.max: maximum
column.best: meilleure valeur
column.ensemble: sur les combinaisons
column.distribution: distribution
column.source: source
column.growth_rate: taux de croissance
column.fit: Ajustement
column.parameter: Paramètre
column.sample: échantillon
column.n: <i>n</i>
column.estimate: estimation
column.bootstrap: intervalle à 95 %
column.low: inf.
column.high: sup.
column.r2: <i>R</i>²
column.central: matrice centrale
column.stochastic: stochastique
column.elasticity: élasticité
column.scope: marge
column.maximum: maximale
column.plausible: plausible
column.target_growth: λ visé
column.population: >-
  {{ 'Espèce' if several_species else 'Population' }}
column.model: Estimation
column.catastrophe: Catastrophes
column.threshold: seuil
column.mvp: PMV (adultes)
column.mvp_se: PMV (ET)
column.capacity: capacité, connue ou supposée
column.value_se: valeur (ET)
column.runs: par série
column.lowest: min.
column.highest: max.
column.expected_highest: plus élevée attendue
column.with_catastrophes: avec catastrophes
column.mvp_at: PMV (adultes), pour un risque de
column.counted: PMV ({{ say('counted.' ~ spec.viability.counted) }})
column.abundance: adultes actuels
column.year: Année
column.probability: probabilité (%)
column.extinct: disparue
column.reached: a atteint la cible
column.above: est à la cible
column.life_stage: Stade
column.lost_at: adultes perdus (%) pour des dommages de
column.reference_harm: dommages qui coûtent {{ pct(spec.harm.reference_loss) }}
column.risk_at_mvp: risque à la PMV (%)
column.other_rules: PMV selon les autres règles
column.power_curve: courbe de puissance
column.a: <i>a</i>
column.b: <i>b</i>
column.strategy: Stratégie
column.eigenvalue_mean: moyenne géométrique de λ
column.long_run: à long terme
column.years_from: années à partir de
column.years_with: années avec catastrophes à
column.years_to_extinction: délai de disparition (années)
column.years_to_recovery: délai de rétablissement (années)
column.median: médiane
column.early: 2,5 %
column.late: 97,5 %
column.extinction_risk: risque de disparition (%)
column.every: >-
  {{ 'chaque année' if every|one else 'tous les ' ~ amount(every, 'year') }}
column.from_start: à partir de {{ pct(start) }} de la cible
column.share: part (%)
column.individuals: individus
column.api: SPI (m²)
column.mapv: SMPV (ha)
column.case: Cible
column.quantity: Grandeur
column.site: Site
column.habitat: Habitat
column.available: disponible (ha)
column.required: requis (ha)
column.ratio: rapport
column.at_threshold: seuil de {{ amount(threshold, 'adult') }}
column.weight: poids (g)
column.length: longueur (mm)
column.adult_area: habitat des adultes (ha), par méthode
column.home_ranges: nombre possible de domaines
column.name: nom
column.scientific_name: nom scientifique
column.status: statut
column.latitude: latitude (°N)
column.longitude: longitude (°O)
column.reference_length: longueur de référence (mm)
column.linf: <i>L</i><sub>∞</sub> (mm)
column.k: <i>k</i>
column.maturity: âge à la maturité
column.longevity: âge maximal
column.eggs: >-
  {% if spawns %}œufs{% else %}descendants{% endif %} par {% if spawns %}ponte{% else %}portée{% endif %}
column.clutches: >-
  {% if spawns %}pontes{% else %}portées{% endif %} par année
column.lambda_designation: λ<sub>des</sub>
column.lambda_max: λ<sub>max</sub>
column.lambda: λ
column.generation_time: génération (années)
column.spawning_females: femelles reproductrices
column.age: âge (années)
column.length_mm: longueur (mm)
column.weight_g: poids (g)
column.first: de
column.last: à
column.statistic: Statistique
column.assumption: Hypothèse
column.times_baseline: rapport au cas de référence
column.harm: Dommages
column.lost_a_year: pertes
column.over: "{{ amount(years, 'year') }}"
column.effort_rate: indice moyen
column.effort_lambda: λ
column.effort_margin: écart (%)
column.effort_mvp: PMV
column.uncertainty_share: part de l'incertitude (%)
