# Figure captions, their text alternatives, and the words inside figures.
figure.life_cycle: >-
  Cycle vital {{ species.du }} (a), matrice de projection (b) et {{ 'moyenne des matrices des combinaisons' if
  spec.ensemble else 'valeurs de la matrice centrale' }} (c). Les classes ombrées sont adultes.
  {{ say('figure.life_cycle.letters') }} {{ say('figure.life_cycle.merged') }} {{ say('figure.life_cycle.mature') }}
  {{ say('figure.life_cycle.abridged') }}
figure.life_cycle.letters: >-
  <i>F</i> désigne la reproduction{{ ',' if stasis else ' et' }} <i>G</i> la survie avec passage à la classe
  suivante{% if stasis %} et <i>P</i> la survie dans la même classe{% endif %}.
figure.life_cycle.merged: >-
  {% if merged %}Les classes de chaque stade sont regroupées selon la répartition stable.{% endif %}
figure.life_cycle.mature: >-
  {% if partly_mature %}Lorsqu'une partie seulement d'une classe est mature, la reproduction est multipliée par cette
  proportion.{% endif %}
figure.life_cycle.abridged: >-
  {% if abridged %}Les classes intermédiaires sont omises.{% endif %}
alt.life_cycle: >-
  Chaîne de {{ size }} classes reliées par des flèches de survie, avec des flèches de reproduction qui
  ramènent à la première. Le taux de croissance de la population est de {{ n('lambda') }}.
figure.life_cycles: >-
  Cycle vital (a), matrice de projection (b) et matrice exprimée en indices vitaux (c){% if not alike %}, pour
  {{ named(shown) }}; d'autres populations comptent moins de stades{% endif %}. Les stades ombrés sont adultes.
  {{ say('figure.life_cycle.letters') }} {{ say('figure.life_cycle.mature') }}
alt.life_cycles: >-
  Chaîne de {{ size }} stades reliés par des flèches de survie, avec des flèches de reproduction qui ramènent
  au premier.
matrix.spoken: >-
  Matrice de {{ size }} lignes et autant de colonnes, dont seuls les éléments suivants ne sont pas nuls :
  {{ cells }}.
matrix.cell: >-
  ligne {{ row }}, colonne {{ column }} : {{ value|replace('\\,', '\u00a0') }}

figure.growth: >-
  {{ listed(measures)|cap }} selon l'âge{% if growth_curves == 'choices' %}, pour chaque hypothèse de
  croissance{% elif growth_curves == 'populations' %}, dans chaque population{% endif %}.
alt.growth: >-
  La longueur augmente avec l'âge, de {{ show(shortest, 'mm') }} mm à un maximum de {{ show(longest, 'mm') }}
  mm.
measure.length_mm: longueur
measure.weight_g: poids
measure.eggs: >-
  nombre {% if spawns %}d'œufs{% else %}de descendants{% endif %} par {% if spawns %}ponte{% else %}portée{% endif %}
figure.allometry: >-
  Poids en fonction de la longueur et nombre d'œufs en fonction du poids, tels que le modèle les utilise. Les courbes
  sont celles {{ named(shown, 'du') }}.
alt.allometry: >-
  Le poids augmente de plus en plus vite avec la longueur, jusqu'à {{ show(heaviest, 'g') }} g, et le nombre
  d'œufs augmente avec le poids.
figure.locations: Centre de l'aire de répartition de chaque population, selon le statut.
alt.locations: >-
  {{ amount(total, 'population') }} selon la longitude et la latitude, de {{ num(south) }} à {{ num(north) }}
  degrés nord.
figure.fits: >-
  Ajustements aux données de terrain, avec leurs bandes à 95 % (à gauche) et leurs résidus (à droite). Pour
  les grands échantillons, seule une partie des points est tracée.
alt.fits: "Observations, courbes ajustées et résidus : {{ each('alt.fits.item', made) }}."
alt.fits.item: "{{ say('fit.name.' ~ item) }}"

figure.elasticities: >-
  Élasticité de λ par rapport à la survie (<i>s</i>) et à la fertilité (<i>f</i>), pour la matrice
  centrale{% if rates_drawn %} et en moyenne sur les matrices aléatoires, avec les bornes à 95 %{% endif %}.
  {{ say('figure.elasticities.scenarios') }}
figure.elasticities.scenarios: >-
  {% if spec.scenarios %}Le graphique (b) la donne pour les autres ensembles d'indices.{% endif %}
alt.elasticities: >-
  Diagramme à barres de l'élasticité par indice vital. La plus élevée est de
  {{ n('elasticity', rates_by_elasticity[0]) }}, pour {{ what(rates_by_elasticity[0])|le }}, et la plus faible, de
  {{ n('elasticity', rates_by_elasticity[-1]) }}, pour {{ what(rates_by_elasticity[-1])|le }}.
figure.elasticities_by_unit: >-
  Élasticité de λ par rapport à la survie (<i>s</i>) et à la fertilité (<i>f</i>) dans chaque population. Les barres d'erreur des moyennes stochastiques indiquent les bornes à 95 %.
alt.elasticities_by_unit: >-
  Diagramme à barres de l'élasticité par indice vital et par population. La plus élevée est de
  {{ n('across.elasticity', most_elastic_rate, 'max') }}, pour {{ what(most_elastic_rate)|le }}.
figure.gains_by_unit: >-
  Gain proportionnel maximal de λ obtenu en portant chaque indice à sa meilleure valeur atteignable, pour
  chaque population.
alt.gains_by_unit: >-
  Diagramme à barres du gain par indice vital et par population. Le plus élevé pour une matrice centrale est de
  {{ n('across.gain', most_gainful_rate, 'deterministic.max') }}, pour {{ what(most_gainful_rate)|le }}.
figure.poor_years: >-
  Taux de croissance (a) et variation de la survie à tous les stades qui stabiliserait la population (b), en
  fonction de la fréquence des mauvaises années. La ligne verticale marque la stabilité; à sa gauche, la
  variation correspond aux dommages admissibles.
alt.poor_years: >-
  Plus les mauvaises années sont fréquentes, plus la croissance diminue et plus l'effort nécessaire augmente.
  La population est stable lorsque {{ n('poor_years.stable_frequency') }} des années sont mauvaises.

figure.extinction_risk: >-
  Risque de disparition sur {{ amount(spec.viability.years, 'year') }} en fonction de
  {{ 'la capacité de charge' if compensates else "l'effectif initial" }}, selon la probabilité de catastrophe
  {{ say('catastrophe.period') }} et le seuil de disparition (adultes). {{ say('figure.extinction_risk.band') }} La
  ligne horizontale correspond à un risque de {{ pct(spec.viability.risk) }}. Les deux échelles sont logarithmiques.
figure.extinction_risk.band: >-
  {% if banded %}La bande couvre les {{ num(spec.viability.runs) }} séries du cas recommandé.{% endif %}
alt.extinction_risk: >-
  Le risque diminue lorsque le nombre initial d'adultes augmente.{% if target_has_risk %} À la cible de
  {{ adults('mvp') }}, il est de {{ risk('mvp.risk') }}.{% endif %}
figure.trajectories: >-
  Nombre projeté d'adultes à partir des {{ num(spec.abundance) }} actuels, si rien ne change{% if shown %} (a) et avec
  {{ each('results.strategies.name', shown) }}{{ ' (b)' if shown|one }}{% endif %}. La ligne est la médiane, et les
  bandes contiennent la moitié et 95 % des trajectoires. L'échelle est logarithmique; une ligne ou une bande qui sort
  par le bas correspond à la disparition.
alt.trajectories: >-
  Bandes de trajectoires dans le temps, avec le seuil de disparition{{ ' et la cible' if has_target }}. Si rien ne
  change, le risque de disparition sur 100 ans est de {{ risk('projection.status_quo.years100.extinct') }}.
figure.adults_lost: >-
  Part des adultes perdus dans une population à sa capacité de charge, en fonction de la part de la survie (a, b) ou
  de l'habitat (c, d) de chaque stade qui est retranchée, en permanence (a, c) ou pendant une année (b, d). Des lignes
  confondues se masquent.
alt.adults_lost: >-
  Les pertes augmentent avec les dommages, surtout s'ils touchent la survie en permanence. Une réduction permanente de
  {{ n('harm_loss.collapse') }} à tous les stades ne laisse aucun adulte.
figure.mvp_by_threshold: >-
  Population minimale viable en fonction du seuil de disparition, toutes séries confondues.
alt.mvp_by_threshold: >-
  La PMV passe de {{ show(from_mvp, 'count') }} adultes pour un seuil de {{ num(least) }} à
  {{ show(to_mvp, 'count') }} pour un seuil de {{ num(most) }}.
figure.extinction_time: >-
  Délai médian de disparition dans les conditions actuelles, en fonction de l'effectif initial (échelle
  logarithmique). La bande contient 95 % des trajectoires. Les délais de plus de
  {{ amount(spec.recovery.years, 'year') }} ne sont pas représentés.
alt.extinction_time: >-
  Le délai de disparition augmente lentement avec l'effectif initial. À partir de la cible, il est de
  {{ years('extinction_years') }}.
figure.populations_needed: >-
  Risque de perdre toutes les populations, en fonction du nombre de populations indépendantes ayant atteint la
  cible de rétablissement.
alt.populations_needed: >-
  Le risque est de {{ n('populations.risk_each') }} avec une seule population{% if more_populations_help %} et tombe à
  5 % ou moins avec {{ n('populations.needed5') }}{% endif %}.

figure.recovery_curves: >-
  Probabilité d'avoir atteint la cible de rétablissement, à partir de {{ pct(spec.recovery.start) }} de
  celle-ci, pour chaque stratégie. La ligne horizontale marque {{ pct(spec.recovery.probability) }}.
alt.recovery_curves: >-
  Courbes de la probabilité de rétablissement en fonction du temps. Sans intervention, elle atteint
  {{ pct(spec.recovery.probability) }} après {{ time('recovery_years') }}.
figure.recovery_by_start: >-
  Nombre d'années nécessaires pour que la probabilité de rétablissement atteigne
  {{ pct(spec.recovery.probability) }}, en fonction de l'effectif initial, pour chaque stratégie. Les délais
  de plus de {{ amount(spec.recovery.years, 'year') }} ne sont pas représentés.
alt.recovery_by_start: >-
  Plus l'effectif initial est élevé, plus le rétablissement est rapide. Sans intervention, il prend
  {{ time('recovery_years') }} à partir de {{ pct(spec.recovery.start) }} de la cible.
figure.recovery_by_adults: >-
  Nombre d'années nécessaires pour que la probabilité de rétablissement atteigne
  {{ pct(spec.recovery.probability) }}, en fonction du nombre initial d'adultes, pour chaque cible, sans
  intervention et avec la stratégie la plus rapide.
alt.recovery_by_adults: >-
  Le rétablissement est plus rapide lorsque les adultes sont plus nombreux au départ et que la cible est plus
  basse. La cible recommandée est de {{ adults('mvp') }}.
figure.harm_delay: >-
  Nombre d'années nécessaires pour que la probabilité de rétablissement atteigne {{ pct(spec.recovery.probability) }}
  à partir de {{ pct(spec.recovery.start) }} de la cible, en fonction des dommages supplémentaires, exprimés en
  réduction des indices (a) et en proportion de leur limite de précaution{{ ' entre les catastrophes' if
  counts_catastrophes }} (b). Les délais de plus de {{ amount(spec.recovery.years, 'year') }} ne sont pas représentés.
alt.harm_delay: >-
  Sans dommages, le rétablissement prend {{ time('recovery_years') }}. À la moitié de la limite, il prend
  {{ each('results.harm_delay.item', harmed) }}.
figure.periodicity: >-
  Nombre d'années nécessaires pour que la probabilité de rétablissement atteigne
  {{ pct(spec.recovery.probability) }}, en fonction de l'effectif initial, selon la fréquence de fraie des
  femelles. Le trait gras correspond à l'intervalle utilisé ailleurs dans le document. Les délais de plus de
  {{ amount(spec.recovery.years, 'year') }} ne sont pas représentés.
alt.periodicity: >-
  Le rétablissement est plus lent lorsque les femelles fraient moins souvent. Dans le premier graphique, à partir de
  {{ pct(spec.recovery.start) }} de la cible, il prend
  {{ each('results.periodicity.item', spec.recovery.spawning_periodicities, shown=first_strategy) }}.

figure.habitat_risk: >-
  Risque de disparition sur {{ amount(spec.viability.years, 'year') }} d'une population qui part de la cible,
  en fonction de la disponibilité de chaque habitat. La ligne horizontale marque le risque lorsque l'habitat
  est illimité.
alt.habitat_risk: >-
  Le risque est de {{ risk('habitat_limit.total.supply10.risk') }} lorsque l'ensemble de l'habitat équivaut au
  dixième de la SMPV, et de {{ risk('habitat_limit.total.supply100.risk') }} lorsqu'il équivaut à la SMPV.
figure.habitat_time: >-
  Nombre d'années nécessaires pour que la probabilité de rétablissement atteigne
  {{ pct(spec.recovery.probability) }}, en fonction de la disponibilité de chaque habitat. La ligne
  horizontale marque le délai lorsque l'habitat est illimité. Chaque courbe commence là où le délai tombe à
  {{ amount(spec.recovery.years, 'year') }} ou moins.
alt.habitat_time: >-
  Le rétablissement prend {{ time('habitat_limit.total.supply100.recovery_years') }} avec toute la SMPV et
  {{ time('habitat_limit.total.supply50.recovery_years') }} avec la moitié.
figure.decision_path: Démarche de précaution menant de la cible de rétablissement à l'habitat requis.
alt.decision_path: >-
  Organigramme. La cible de rétablissement donne deux estimations de l'habitat des adultes. Si un seul domaine
  vital les dépasse toutes deux, il est retenu; sinon, on retient la plus grande estimation. On ajoute
  ensuite l'habitat des jeunes.
figure.buffer_shores: >-
  Habitat requis entouré de zones tampons aquatique et terrestre, dans une rivière (a) et dans un lac ou un
  milieu humide (b). Le schéma n'est pas à l'échelle.
alt.buffer_shores: >-
  Deux plans, où l'habitat requis est entouré d'une zone tampon aquatique et bordé, sur la rive, d'une zone
  tampon terrestre.
figure.buffer_reaches: >-
  Zones tampons aquatiques délimitées par les tronçons d'un cours d'eau, lorsque l'habitat requis tient dans
  un seul tronçon (a) et lorsqu'il en chevauche plusieurs (b). Le schéma n'est pas à l'échelle.
alt.buffer_reaches: >-
  Deux plans d'un cours d'eau, où la zone tampon aquatique s'étend de l'habitat requis jusqu'aux extrémités
  des tronçons.

figure.robustness: >-
  Population minimale viable lorsqu'une seule hypothèse est modifiée à la fois, par ordre décroissant d'effet
  (échelle logarithmique). L'absence de barre indique que la modification ne donne aucune cible atteignable ou
  laisse la cible inchangée.
alt.robustness: >-
  Barres partant de la valeur de référence de {{ adults('mvp.all_runs') }}. L'effet le plus marqué est celui
  de l'hypothèse « {{ variant(choice('robustness.ranking').split()[0]) }} ».
figure.harm_risk: >-
  Probabilité que la population soit plus petite qu'au départ, en fonction de la réduction de la survie. Les
  catastrophes sont exclues.
alt.harm_risk: >-
  La probabilité de déclin sur {{ amount(harm_risk_years, 'year') }} est de
  {{ risk(harm_risk_case, 'harm0.years' ~ harm_risk_years) }} sans dommages et de
  {{ risk(harm_risk_case, 'harm20.years' ~ harm_risk_years) }} avec une réduction de 20 %
  {{ what(harmed_stages[-1])|du }}.
figure.field_effort: >-
  Taux de croissance de la population lorsque la moyenne de chaque indice est placée aux bornes de son
  intervalle à 95 %. Les barres partent de la valeur centrale, soit {{ n('lambda') }}.
alt.field_effort: >-
  Barres classées selon leur longueur. La plus longue, celle {{ what(field_priorities[0])|du }}, va de
  {{ n('field_effort', field_priorities[0], 'low.lambda') }} à
  {{ n('field_effort', field_priorities[0], 'high.lambda') }}.

axis.age: Âge (années)
axis.length_mm: Longueur (mm)
axis.weight_g: Poids (g)
axis.eggs: >-
  {% if spawns %}Œufs{% else %}Descendants{% endif %} par {% if spawns %}ponte{% else %}portée{% endif %}
axis.catch: Nombre de captures
axis.residual_mm: Résidu (mm)
axis.residual_log: Résidu (échelle log.)
axis.latitude: Latitude (degrés nord)
axis.longitude: Longitude (degrés est)
axis.vital_rate: Indice vital
axis.elasticity: Élasticité
axis.gain: Gain maximal de λ
axis.poor_years: Fréquence des mauvaises années
axis.growth_rate: Taux de croissance (λ)
axis.effort: Variation requise de la survie
axis.starting_adults: Nombre initial d'adultes
axis.capacity: Capacité de charge (adultes)
axis.extinction_risk: Risque de disparition
axis.threshold: Seuil de disparition (adultes)
axis.mvp: PMV (adultes)
axis.years: Années
axis.years_to_extinction: Délai de disparition (années)
axis.years_to_recovery: Délai de rétablissement (années)
axis.populations: Populations rétablies
axis.species_risk: Risque de les perdre toutes
axis.recovery_probability: Probabilité de rétablissement
axis.start: Effectif initial (part de la cible)
axis.harm: Réduction des indices vitaux
axis.share_of_limit: Part de la limite
axis.supply: Habitat disponible (part de la SMPV)
axis.decline: Probabilité de déclin
axis.adults: Adultes
axis.harm_share: Dommages
axis.adults_lost: Adultes perdus
legend.threshold: Seuil de disparition
legend.median_and_half: Médiane et moitié des trajectoires
legend.nearly_all: "95 % des trajectoires"
legend.deterministic: Matrice centrale
legend.stochastic: Matrices aléatoires
legend.observed: observations
legend.fitted: ajustement
legend.unused: exclues de l'ajustement
legend.target: Cible
legend.abundance: Abondance actuelle
legend.to_target: "{{ name }}, cible de {{ target }}"
legend.mean_low: Moyenne basse
legend.mean_high: Moyenne haute
panel.catastrophe: "Catastrophes : {{ pct(rate) }} par génération"
panel.harm_risk: Après {{ amount(years, 'year') }}, dommages {{ say('column.every') }}
path.target: Fixer la cible de rétablissement (PMV)
path.areas: Estimer l'habitat des adultes d'après la superficie par individu et la densité
path.question: Un domaine vital dépasse-t-il les deux estimations?
path.home_range: Retenir le domaine vital
path.larger: Retenir la plus grande estimation
path.stages: Ajouter l'habitat des stades plus jeunes
buffer.habitat: Habitat requis
buffer.aquatic: Zone tampon aquatique
buffer.terrestrial: Zone tampon terrestre
buffer.water: Autres eaux
buffer.reach: Tronçon
buffer.shores.first: Rivière
buffer.shores.second: Lac ou milieu humide
buffer.reaches.first: Dans un seul tronçon
buffer.reaches.second: Sur plusieurs tronçons
