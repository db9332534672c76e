# A draft with one model of the present population. The templates under one_model/ choose these.
present.absent: Il ne reste aucun adulte; seul l'ensemencement pourrait rétablir une population.
present.no_abundance: L'abondance actuelle est inconnue, et le risque de disparition l'est donc aussi.
present.target.range: >-
  D'autres taux plausibles de reconstitution et de catastrophe donneraient
  {% if target_range_open %}{{ about('mvp.assumptions.low') }} ou plus{% else %}de {{ about('mvp.assumptions.low') }} à
  {{ about('mvp.assumptions.high') }}{% endif %}.
present.habitat.measured: >-
  À la densité mesurée de {{ amount(spec.habitat_area.adults_per_ha, 'adult') }} par hectare, une population ayant
  atteint la cible a besoin d'environ {{ about('mapv_ha') }}&nbsp;ha{{ interval('mapv_ha') }} d'habitat.
present.habitat.stream: >-
  Cela représente environ {{ about('mapv_km') }}&nbsp;km d'un cours d'eau large de {{ about('mapv_km.width_m') }}&nbsp;m.
present.habitat.first_year: >-
  La plus grande part revient aux jeunes de l'année; compte tenu de leur mortalité en cours d'année, le total ne serait
  que d'environ {{ about('mapv_ha.with_deaths') }}&nbsp;ha.
present.supply.short: >-
  L'habitat disponible est insuffisant et peut abriter environ {{ about_adults('site.capacity') }}.
present.supply.borderline: L'habitat disponible équivaut à peu près au besoin, sans marge.
present.supply.enough: L'habitat disponible suffit et peut abriter environ {{ about_adults('site.capacity') }}.
present.growth.growing: >-
  Aux taux actuels, la population croît d'environ {{ about('net_change') }} par
  année{{ change_interval('net_growth') }}, {{ say('present.growth.rate') }}.
present.growth.declining: >-
  Aux taux actuels, la population décline d'environ {{ about('net_change') }} par
  année{{ change_interval('net_growth') }}, {{ say('present.growth.rate') }}.
present.growth.steady: >-
  Aux taux actuels, la population ne croît ni ne décline{{ change_interval('net_growth') }},
  {{ say('present.growth.rate') }}.
present.growth.rate: compte tenu des mauvaises années{{ ' et des catastrophes' if times_with_catastrophes }}
present.growth.assumed: Ce résultat découle d'un taux de croissance supposé, et non estimé.
present.growth.setbacks: >-
  Ce déclin n'a pas été observé : il vient {{ 'des catastrophes supposées et ' if times_with_catastrophes }}des
  mauvaises années, et non des taux moyens.
present.growth.given: Ce résultat découle d'un taux de croissance fourni au modèle.
present.under_threshold: >-
  La population a déjà atteint ou franchi le seuil de disparition de
  {{ amount(spec.viability.extinction_threshold, 'adult') }}, sur lequel repose toute cible; son propre risque porte
  donc sur un seuil plus bas.
present.near_threshold: >-
  La population est déjà proche de {{ adults('projection.threshold') }}; le risque d'une chute à
  {{ adults('projection.lowest_threshold') }} sur 100 ans est de {{ chance('projection.lowest_threshold.extinct') }}.
present.growth.stocked: >-
  Aux taux fournis, une nouvelle population varierait de {{ advised('net_change') }} par
  année{{ change_interval('net_growth') }}.
present.within.years10: sur 10 ans
present.within.generations3: sur trois générations
present.within.years100: sur 100 ans
present.risk.without_rebound: >-
  Si elle se reconstitue après des pertes, ce que les données ne permettent pas de montrer, le risque sur 100 ans est
  de {{ chance('with_rebound.years100.extinct') }}.
present.risk.with_rebound: >-
  Si la densité ne la freine qu'à l'approche de sa capacité de charge, ce que les données ne permettent pas de montrer,
  le risque sur 100 ans est de {{ chance('without_rebound.years100.extinct') }}.
present.extinction_years: >-
  Le délai médian {% if near_threshold %}d'une chute à {{ adults('projection.threshold') }}{% else %}de disparition{% endif
  %} est d'environ {{ about_years('extinction_years') }}.
present.goal.readings: >-
  Cette probabilité dépend de l'effet de la densité, qui est inconnu : sur 100 ans, elle est de {{
  chance('without_rebound.years100', goal) }} si les taux actuels valent jusqu'à ce que l'habitat soit à moitié occupé, et
  de {{ chance('with_rebound.years100', goal) }} s'ils varient avec la densité.
present.habitat_harm.cost: >-
  Avec une perte de {{ about('harm.habitat.advised') }}, la probabilité d'être à la cible dans 100 ans serait de {{
  chance('at_habitat_limit.years100.above') }}, contre {{ chance('projection.status_quo.years100.above') }} sans perte.
present.discussion.equal: Pour autant que le modèle puisse en juger, {{ say('strategy.in_prose', key=next) }} fait aussi bien.
present.action.restores: >-
  Avec la plus efficace des stratégies examinées ({{ strategy(best_strategy) }}), le risque que la nouvelle population
  ne s'établisse pas ou disparaisse (chute à {{ adults('projection.threshold') }}) d'ici 100 ans est de
  {{ chance('projection', best_strategy, 'years100.extinct') }}.
present.limit.risk: >-
  Les dommages admissibles correspondent à une réduction permanente de {{ about('harm.survival.advised') }} de la survie
  à tous les stades; au-delà, le risque de disparition sur 100 ans dépasserait {{ pct(spec.harm.acceptable_risk) }}.
present.limit.decline: >-
  Les dommages admissibles correspondent à une réduction permanente de {{ about('harm.survival.advised') }} de la survie
  à tous les stades; au-delà, la population déclinerait.
present.limit.nothing: >-
  Aucune réduction de la survie mise à l'essai, jusqu'à {{ about('harm.survival.advised') }}, ne fait décliner la population.
present.limit.risk_unknown: >-
  C'est une borne supérieure, car des dommages moindres pourraient menacer une petite
  population{{ ", et une population en déclin n'en supporte aucun" if direction_in_doubt }}.
present.limit.adults: >-
  S'ils ne touchaient que les adultes{{ ', avant le frai' if spec.life_history.semelparous }},
  la limite serait de {{ about('harm', adult_rate, 'advised') }}, soit environ {{
  about_adults('harm', adult_rate, 'advised.fish') }} par année actuellement, et moins si l'effectif baisse.
present.limit.fixed: >-
  Un prélèvement maintenu malgré les mauvaises années ne pourrait dépasser {{
  about_adults('harm', adult_rate, 'fixed_take.fish') }} par année.
present.limit.terms: >-
  Il s'agit d'une proportion, et non d'un quota fixe{% if capacity_source == 'assumed' %}, et l'on suppose que l'habitat
  peut abriter {{ about_adults('projection.capacity') }}{% endif %}.
present.no_scope.declining: Aucun dommage supplémentaire n'est admissible tant qu'elle décline.
present.no_scope.steady: Aucun dommage supplémentaire n'est admissible, car le moindre amorcerait un déclin.
present.no_scope.risk: >-
  Aucun dommage supplémentaire n'est admissible, car le risque de disparition dépasse
  {{ 'de peu' if risk_borderline else 'déjà' }} le niveau de {{ pct(spec.harm.acceptable_risk) }} tenu pour acceptable.
present.no_scope.below_threshold: Aucun dommage supplémentaire n'est admissible pour une population aussi petite.
present.margin: >-
  Une première réduction permanente de 1 % de la survie à tous les stades ajoute
  {{ points_of('harm.survival.per_percent', harm_horizon) }} au risque
  {{ say('present.within.' ~ harm_horizon) }}{% if adult_harm_counted %}, et un prélèvement fixe de dix adultes par
  année y ajoute {{ points_of('harm', adult_rate, 'per_ten_fish', harm_horizon) }}{% endif %}.
present.effort: >-
  La survie à tous les stades devrait augmenter de {{ about('effort.survival.advised') }} pour limiter le risque sur 100
  ans à {{ pct(spec.harm.acceptable_risk) }} sans déclin.
present.effort.none: >-
  Aucun gain de survie ne suffirait à lui seul à ramener le risque sur 100 ans à {{ pct(spec.harm.acceptable_risk) }}.
present.effort.halt: >-
  Un gain de {{ about('effort.survival.halt') }} de la survie à tous les stades mettrait fin au déclin.
present.effort.cannot_halt: Aucun gain de survie ne pourrait à lui seul mettre fin au déclin.
present.habitat_harm.some: >-
  Perdre plus de {{ about('harm.habitat.advised') }} de l'habitat en laisserait trop peu pour la cible ou la population
  actuelle, ou rendrait le risque trop élevé. C'est une borne extrême, et non une marge, car toute perte abaisse les autres
  limites.
present.habitat_harm.none: >-
  Aucune perte d'habitat n'est admissible, {% if harm_scope == 'some' %}faute d'espace excédentaire{% else %}car la
  population ne peut supporter aucun dommage, quel qu'il soit{% endif %}.
present.habitat_harm.margin: >-
  En perdre le dixième ajouterait {{ points_of('harm.habitat.per_ten_percent', harm_horizon) }} au risque {{
  say('present.within.' ~ harm_horizon) }}.
present.unknowns.first: >-
  C'est une meilleure estimation {{ input_name(first)|du }} qui consoliderait le plus l'avis : de sa borne inférieure à
  sa borne supérieure, le risque {{ say('present.within.' ~ unknowns_horizon) }} passe de {{ chance('knowledge', first,
  'low', unknowns_horizon, 'extinct') }} à {{ chance('knowledge', first, 'high', unknowns_horizon, 'extinct') }}.
present.unknowns.none: >-
  D'une borne à l'autre, aucune donnée d'entrée ne déplace le risque de plus d'un demi-point de pourcentage.
present.unknowns.changes: >-
  Avec {{ input_name(item.input)|le }} à sa {{ say('end.' ~ item.end) }}, {{ say('strategy.in_prose', key=item.best) }}
  serait la plus efficace.
present.unknowns.same_strategy: >-
  Aux bornes des données d'entrée les plus influentes, aucune stratégie ne l'emporte nettement sur celle qui est la
  meilleure à leur valeur estimée.
present.brackets: >-
  Les plages entre parenthèses sont des intervalles à 95 % tirés de l'incertitude des données d'entrée, dont les risques
  tiennent compte.
present.taken_as_known: >-
  Les données d'entrée, fournies sans mesure de leur incertitude, ont été tenues pour connues. Ces valeurs sont moins
  exactes qu'elles ne le paraissent, et un risque faible est probablement sous-estimé.
end.low: borne inférieure
end.high: borne supérieure
input.growth_rate: taux de croissance
input.abundance: abondance
input.mortality: mortalité naturelle
input.maximum_growth: taux de croissance maximal
input.field_data: croissance tirée des données de terrain
noun.point.one: point de pourcentage
noun.point.many: points de pourcentage

present.heading.sensitivity: Croissance et sensibilité
present.heading.model: La population actuelle
present.methods.net_growth: >-
  Les mauvaises années et les catastrophes maintiennent une population sous le taux de croissance de sa matrice
  centrale. Sans reconstitution après les pertes, son taux à long terme est
present.methods.net_growth.terms: >-
  où λ<sub><i>s</i></sub> est le taux à long terme simulé entre les catastrophes, <i>p</i> leur probabilité annuelle, et
  où la barre désigne la moyenne sur la part <i>ℓ</i> qu'elles tuent.
present.methods.model: >-
  Les perspectives, les délais de rétablissement et de disparition ainsi que les limites des dommages proviennent d'un
  seul modèle. Celui-ci part de l'abondance estimée, les autres stades suivant la distribution stable, et tire une
  nouvelle matrice chaque année{{ ", avec l'effet Allee" if spec.density_dependence.allee_adults }}.
present.methods.threshold: >-
  {% if in_whole_fish %}Une population aussi petite a été suivie en individus entiers, chaque naissance et chaque mort
  étant aléatoire. {% endif %}Une trajectoire tombée à {{ adults('projection.threshold') }} était définitivement
  disparue.
present.methods.thresholds: >-
  Une trajectoire tombée à {{ amount(spec.viability.extinction_threshold, 'adult') }} était définitivement disparue. Toute
  population déjà aussi petite a été suivie en individus entiers, jusqu'à {{ amount(spec.recovery.lowest_threshold,
  'adult') }}.
present.methods.inputs: >-
  Chacune des {{ n('projection.trajectories') }} trajectoires a d'abord tiré sa propre valeur de toute donnée d'entrée
  dont l'incertitude est précisée; un risque est donc une moyenne sur ce que l'on ignore {{ cite('mcgowan2011') }}.
present.methods.readings: >-
  Les données montrent rarement comment les taux varient avec l'effectif. Nous avons donc fait chaque projection selon
  deux hypothèses, et présentons la valeur la plus prudente de chaque résultat : le risque le plus élevé, ainsi que
  l'effectif et la probabilité de rétablissement les plus faibles.
present.methods.without_rebound: >-
  Sans reconstitution, les taux valent jusqu'à l'effectif actuel, ou jusqu'à la moitié de la capacité de charge si cette
  moitié est moindre; au-delà, le recrutement diminue et la croissance cesse à la capacité, qui est aussi un plafond.
present.methods.ceiling: >-
  Sans reconstitution, les taux valent jusqu'à la capacité de charge, au-delà de laquelle chaque classe est réduite en
  proportion.
present.methods.cohorts: >-
  Comme les adultes ne se reproduisent qu'une fois, le plafond ne réduit que leur effectif et celui de leurs jeunes.
present.methods.with_rebound: >-
  Avec reconstitution, la survie suit {{ 'une courbe de Beverton-Holt' if spec.density_dependence.model == 'ceiling' else
  'la courbe de dépendance à la densité ci-dessus' }}, mise à l'échelle pour passer par l'état actuel : elle augmente
  quand l'effectif baisse, et diminue quand il monte.
present.methods.capacity: >-
  Faute d'une capacité connue, nous avons supposé la plus petite pour laquelle cette courbe permet la croissance
  actuelle à l'effectif actuel, sans descendre sous la cible ni sous cet effectif.
present.methods.no_capacity: Aucune capacité n'étant connue, la croissance n'a pratiquement pas été limitée.
present.methods.strategies: >-
  Chaque stratégie a été projetée avec les mêmes nombres aléatoires. La plus efficace est celle dont le risque est le plus
  faible sur 100 ans ou, s'il y est à peu près le même, sur trois générations.
present.methods.reintroduction: >-
  Une population ensemencée ne pouvait être tenue pour disparue qu'une génération après le dernier lâcher.
present.methods.limit: >-
  Les dommages admissibles sont la plus forte réduction permanente et proportionnelle d'un indice qui maintient le
  risque de disparition sur 100 ans à au plus {{ pct(spec.harm.acceptable_risk) }}, selon les deux hypothèses, et le taux
  de croissance à long terme à au moins 1. Ce niveau de risque est un choix de gestion, et non un résultat. L'effort de
  rétablissement est le plus faible gain qui remplit ces deux conditions. Nous les avons trouvés par dichotomie.
present.methods.limit.no_risk: >-
  Les dommages admissibles sont la plus forte réduction permanente et proportionnelle d'un indice qui maintient le taux
  de croissance à long terme à au moins 1, et l'effort de rétablissement est le plus faible gain qui y parvient. Le
  risque de disparition n'a pas pu être pris en compte.
present.methods.fish: >-
  Une part est convertie en poissons par année en la multipliant par le nombre de ceux qui survivent actuellement à une
  année de ce stade; ce nombre est donc à revoir lorsque la population change. Un prélèvement fixe n'est pas revu et
  pèse davantage quand l'effectif baisse; sa limite a donc été cherchée séparément.
present.methods.existing: >-
  Les dommages déjà subis sont compris dans les taux actuels, et les limites s'y ajoutent.
present.methods.intervals: >-
  Nous disposons d'une mesure de l'incertitude pour {{ each('methods.intervals.input', inputs) }}. Nous avons tiré
  {{ num(constants.interval_sets) }} ensembles plausibles de données d'entrée, indépendamment et uniformément sur leurs
  distributions, et reconstruit tout le modèle pour chacun. Les intervalles contiennent 95 % des résultats.
present.methods.unknowns: >-
  Pour savoir quelle mesure serait la plus utile, nous avons placé chaque donnée incertaine aux bornes de son intervalle
  à 95 %, les autres restant à leur meilleure estimation, puis projeté de nouveau la population.
present.methods.measured: >-
  La superficie minimale pour une population viable (SMPV) est la cible divisée par une densité mesurée là où l'habitat
  est saturé, soit {{ amount(spec.habitat_area.adults_per_ha, 'adult') }} par hectare.
present.methods.target_range: >-
  Pour montrer ce qui tient aux hypothèses, nous avons recalculé la cible en déplaçant d'un tiers l'écart entre
  λ<sub>max</sub> et 1 ainsi que le taux de catastrophes, d'abord à l'avantage de la population, puis à son détriment.
methods.solved.long_run: >-
  Ce taux est une tendance sur des années ordinaires, bonnes et mauvaises; la croissance de la matrice centrale a donc
  été majorée de ce que retranche la variation interannuelle.
methods.solved.net: >-
  Ce taux est une tendance qui comprend sa part de catastrophes; la croissance de la matrice centrale a donc été majorée
  de ce que retranchent celles-ci et la variation interannuelle.
methods.semelparous: Les géniteurs meurent après le frai; seuls les poissons immatures survivent jusqu'à l'année suivante.
methods.density_dependence.growth.by_generation: >-
  Le poids à la maturité étant hors de la plage qui permet de prédire λ<sub>max</sub>, nous avons supposé qu'une
  population clairsemée pourrait tripler à chaque génération.

present.results.target_range: >-
  Avec λ<sub>max</sub> à {{ n('mvp.assumptions.low.lambda_max') }} et des catastrophes à {{
  about('mvp.assumptions.low.catastrophes') }}, la cible serait d'environ {{ about_adults('mvp.assumptions.low') }}; à
  {{ n('mvp.assumptions.high.lambda_max') }} et {{ about('mvp.assumptions.high.catastrophes') }}, {% if
  target_range_open %}aucun effectif essayé ne suffirait{% else %}d'environ {{ about('mvp.assumptions.high') }}{% endif %}.
present.results.first_year: >-
  Les jeunes de l'année occupent {{ about('mapv_ha.stage1') }} de cette superficie, car la méthode accorde à chaque œuf
  l'espace d'un alevin à la mi-année. La plupart meurent bien avant. Avec une mortalité constante au fil de l'année, il
  leur faut au plus environ {{ about('mapv_ha.first_year_peak') }}&nbsp;ha, et environ
  {{ about('mapv_ha.with_deaths') }}&nbsp;ha à toute la population. Nous comparons l'offre à la superficie entière.
present.results.sites_together: >-
  Les sites sont pris ensemble, comme dans les projections. Si les poissons ne peuvent passer de l'un à l'autre, chacun
  abrite sa propre population et doit répondre seul au besoin.
present.results.capacity: >-
  Sa capacité de charge, inconnue, a été supposée d'environ {{ about_adults('projection.capacity') }} selon les
  meilleures estimations des données d'entrée.
present.results.reintroduction: >-
  La {{ ref('figure-trajectories') }} et le {{ ref('table-outlook') }} suivent une population ensemencée dans un habitat
  vide.
present.results.readings: >-
  Le risque sur 100 ans est de {{ risk('without_rebound.years100.extinct') }} sans reconstitution et de {{
  risk('with_rebound.years100.extinct') }} avec elle; chaque valeur présentée est la plus prudente des deux hypothèses.
present.results.recovery_years: >-
  Il faut {{ years('recovery_years') }} pour que cette probabilité atteigne {{ pct(spec.recovery.probability) }}.
present.results.actions: Le {{ ref('table-actions') }} définit chaque stratégie et en donne les perspectives.
present.results.at_limit: >-
  À la limite fixée pour tous les stades, le risque sur 100 ans est de {{ risk('at_harm_limit.years100.extinct') }},
  contre {{ risk('projection.status_quo.years100.extinct') }} actuellement.
present.results.limits: >-
  Le {{ ref('table-limits') }} présente chaque stade. Chaque valeur suppose que rien d'autre n'est touché; elles ne
  s'additionnent donc pas.
present.results.spawners: Les lignes de la survie ne comptent que les poissons qui ne fraieront pas dans l'année.
present.results.efforts: Le {{ ref('table-efforts') }} présente l'effort de la même façon.
present.results.curve: La {{ ref('figure-risk-by-change') }} montre le risque selon d'autres changements.
present.results.not_knowing.adds: >-
  Avec chaque donnée d'entrée à sa meilleure estimation, le risque {{ say('present.within.' ~ unknowns_horizon) }} serait
  de {{ risk('knowledge.best_estimates', unknowns_horizon, 'extinct') }}; leur incertitude y ajoute {{
  points_of('knowledge.added', unknowns_horizon) }}.
present.results.not_knowing.lowers: >-
  Avec chaque donnée d'entrée à sa meilleure estimation, le risque {{ say('present.within.' ~ unknowns_horizon) }} serait
  de {{ risk('knowledge.best_estimates', unknowns_horizon, 'extinct') }}. La possibilité qu'elles soient plus favorables
  en retranche {{ points_of('knowledge.added', unknowns_horizon) }}.
present.results.not_knowing.same: >-
  Avec chaque donnée d'entrée à sa meilleure estimation, le risque {{ say('present.within.' ~ unknowns_horizon) }} serait
  à peu près le même, soit {{ risk('knowledge.best_estimates', unknowns_horizon, 'extinct') }}.
present.results.unknowns: Le {{ ref('table-unknowns') }} donne l'effet de chaque donnée d'entrée.
present.results.intervals: Le {{ ref('table-intervals') }} donne les intervalles qui ont pu être calculés.
present.results.declining: >-
  Parmi les ensembles plausibles de données d'entrée, {{ chance(share_declining) }} donnent un déclin à long terme.

present.discussion.some: >-
  Le modèle décrit une population {{ species.de }} qui, selon les meilleures estimations, croît assez vite pour
  compenser ses mauvaises années, avec une certaine marge.
present.discussion.declining: >-
  Le modèle décrit une population {{ species.de }} qui, aux taux actuels, ne compense pas ses pertes. À moins qu'elle ne
  se reconstitue en se raréfiant, elle ne se rétablira pas tant que les conditions ne s'amélioreront pas.
present.discussion.steady: "{{ say('discussion.stable') }}"
present.discussion.risk: >-
  Le modèle décrit une population {{ species.de }} qui se maintient selon les meilleures estimations, mais sans
  l'effectif, l'espace ou la certitude qui la mettraient à l'abri.
present.discussion.below_threshold: >-
  La population {{ species.de }} est si petite que la consanguinité et le manque de partenaires pourraient peser plus que
  ne le prévoit le modèle, et son risque pourrait dépasser celui que nous avons trouvé.
present.discussion.assumed: >-
  Le taux de croissance a été choisi et non mesuré, et l'avis sur les dommages n'est pas plus solide que lui.
present.discussion.margins: Le {{ ref('table-limits') }} indique ce qu'une activité donnée ajouterait au risque.
present.discussion.permits: >-
  Les limites valent pour l'ensemble des nouvelles sources de dommages et ne sont pas un budget à dépenser : tout dommage
  accroît le risque.
present.discussion.recovering: Elles concernent la survie, et des dommages qui les respectent retardent le rétablissement.
present.discussion.no_room: >-
  L'habitat actuel en abrite moins; le rétablissement exige donc un habitat plus vaste ou de meilleure qualité.
present.discussion.target_declining: >-
  La cible vaut pour une population qui se maintient, et il ne suffit pas de l'atteindre tant qu'un déclin se poursuit.
present.discussion.enough: Avec elle, le risque sur 100 ans est inférieur à {{ pct(spec.harm.acceptable_risk) }}.
present.discussion.not_enough: >-
  Elle ne suffit pas à elle seule, car le risque sur 100 ans reste supérieur à {{ pct(spec.harm.acceptable_risk) }}.
present.terms.limits: Le {{ ref('table-limits') }} présente chaque stade.
present.terms.probability: >-
  Le {{ ref('table-actions') }} donne la probabilité à l'horizon de 100 ans avec chaque stratégie.
present.terms.no_strategy: >-
  Aucune stratégie n'a été projetée à partir de l'abondance actuelle; cet élément reste donc sans réponse.

# Several populations as one species.
species.heading.whole: L'espèce dans son ensemble
species.heading.strategies: Perspectives et stratégies de rétablissement
species.methods: >-
  Les populations ont été projetées ensemble, sans déplacements entre elles. Nous avons supposé que {{
  pct(shared_catastrophes) }} des catastrophes les frappent toutes la même année, et que leurs années ordinaires varient
  indépendamment. Pour la répartition, nous avons compté les populations, chacune stable à la plus grande cible, qui
  limiteraient à {{ pct(spec.harm.acceptable_risk) }} la probabilité de les perdre toutes.
species.risk: >-
  Si rien ne change, la probabilité que toutes disparaissent d'ici 100 ans est de
  {{ chance('species.years100.extinct') }}.
species.growth: >-
  À long terme, mauvaises années et catastrophes comprises, la variation annuelle de l'effectif est de
  {{ spread('net_change') }}{% if units_falling %}, avec un déclin pour {{ which(units_falling) }}{% endif %}.
species.unprojected: Ce résultat exclut {{ which(units_unprojected) }}, faute de projection.
species.risk.without_rebound: >-
  Si elles se reconstituent après des pertes, elle est de {{ chance('species.with_rebound.years100.extinct') }}.
species.risk.with_rebound: >-
  Sans reconstitution après les pertes, elle est de {{ chance('species.without_rebound.years100.extinct') }}.
species.sharing: >-
  Si chaque catastrophe les frappait toutes, et non {{ pct(shared_catastrophes) }} des catastrophes comme nous l'avons
  supposé, elle serait de {{ chance('species.fully_shared.years100.extinct') }}.
species.range: >-
  Selon la population, le risque de disparition est de {{ spread('risk_soon') }} sur trois générations, et de
  {{ spread('risk') }} sur 100 ans{% if most_at_risk %}, ce dernier étant le plus élevé pour
  {{ which(most_at_risk) }}{% endif %}.
species.range.soonest: Le risque à court terme est le plus élevé pour {{ which(soonest_at_risk) }}.
species.at_target: La cible est atteinte, pour l'instant, pour {{ which(units_at_target) }}.
species.below_target: L'abondance est inférieure à la cible pour {{ which(units_below_target) }}.
species.too_small: >-
  Pour {{ which(units_too_small) }}, l'effectif a déjà atteint ou franchi le seuil de disparition et n'a pas pu être
  projeté.
species.to_lowest: >-
  Le seuil de {{ amount(spec.viability.extinction_threshold, 'adult') }} étant déjà franchi pour
  {{ which(units_to_lowest) }}, il y est abaissé à {{ num(spec.recovery.lowest_threshold) }}.
species.target.range: >-
  D'autres taux plausibles de reconstitution et de catastrophe donneraient {{ about('across.mvp.assumptions.low.min') }}
  {% if target_ranges_closed %}à {{ about('across.mvp.assumptions.high.max') }}{% else %}ou beaucoup plus{% endif %}.
species.withheld: Aucune cible défendable n'a pu être établie pour {{ which(units_withheld) }}.
species.absent: >-
  Il ne reste aucun adulte pour {{ which(units_absent) }}, que ce compte exclut donc; une population qui y serait
  ensemencée serait considérée comme disparue à {{ amount(spec.recovery.lowest_threshold, 'adult') }}.
species.needed: >-
  Pour limiter à {{ pct(spec.harm.acceptable_risk) }} le risque pour l'espèce, il faudrait maintenir {{
  amount(v('species.populations_needed'), 'population') }} à la cible.
species.needed.none: >-
  Même {{ amount(constants.most_populations, 'population') }} à la cible ne limiteraient pas à {{
  pct(spec.harm.acceptable_risk) }} le risque pour l'espèce.
species.needed.without_rebound: >-
  Sans reconstitution après les pertes, il faudrait maintenir {{ amount(v('species.populations_needed.without_rebound'),
  'population') }} à la cible pour limiter à {{ pct(spec.harm.acceptable_risk) }} le risque pour l'espèce.
species.needed.none_without_rebound: >-
  Sans reconstitution après les pertes, même {{ amount(constants.most_populations, 'population') }} stables à la cible ne
  limiteraient pas à {{ pct(spec.harm.acceptable_risk) }} le risque pour l'espèce.
species.needed.with_rebound: >-
  Avec la reconstitution que suppose la cible, il suffirait d'en maintenir {{ n('species.populations_needed') }}.
species.needed.fully_shared: >-
  Si toutes les catastrophes étaient communes, il en faudrait {{ n('species.fully_shared.populations_needed') }}{{ ' avec
  reconstitution' if two_readings }}.
species.habitat.short: Pour {{ which(units_short) }}, l'habitat disponible est trop restreint pour la cible.
species.no_scope: Aucun dommage supplémentaire n'est admissible pour {{ which(units_without_scope) }}.
species.no_scope.all: Aucune des populations ne peut supporter de dommages supplémentaires.
species.scope: >-
  Pour {{ which(units_with_scope) }}, les dommages admissibles correspondent à une réduction permanente de
  {{ spread('harm', units_with_scope) }} de la survie à tous les stades, et non à un quota fixe.
species.action: >-
  La plus efficace des stratégies examinées pour {{ which(units_favouring) }} ({{ favourite }}) laisse un risque de
  {{ spread('helped_soon', units_favouring) }} sur trois générations, et de {{ spread('helped', units_favouring) }} sur
  100 ans.
species.effort: >-
  Pour {{ which(units_needing_gain) }}, il faudrait un gain de {{ spread('effort', units_needing_gain) }} sur la survie
  à tous les stades afin de {% if gain_goal == 'risk' %}limiter le risque à {{ pct(spec.harm.acceptable_risk) }} sans
  déclin{% elif gain_goal == 'halt' %}mettre fin au déclin{% else %}parvenir au taux de croissance visé{% endif %}.
species.results.figure: >-
  La {{ ref('figure-trajectories-by-population') }} suit chaque population projetée à partir de son effectif actuel.
species.results.habitat: Le {{ ref('table-mapv-by-population') }} donne le besoin par stade.
species.results.actions: Le {{ ref('table-actions-by-population') }} donne les résultats par population.
species.results.table: Le {{ ref('table-species') }} donne la probabilité qu'il en subsiste un nombre donné.
species.results.first_year: >-
  Pour {{ which(young) }}, les jeunes de l'année occupent la plus grande part de la superficie, car la méthode accorde à
  chaque œuf l'espace d'un alevin à la mi-année. La plupart meurent bien avant; la superficie pèche donc par excès.
species.discussion: >-
  L'augmentation du nombre de populations ne protège une espèce que dans la mesure où les catastrophes qui les frappent
  sont distinctes, et le modèle ne permet à aucune d'en secourir une autre.
species.terms.trajectories: >-
  La {{ ref('figure-trajectories-by-population') }} donne les trajectoires, et le {{ ref('table-advice') }}, le risque
  pour chaque population.
species.terms.habitat: >-
  Le {{ ref('table-advice') }} donne l'habitat dont chaque population a besoin et, s'il est connu, le nombre d'adultes
  que son habitat peut abriter.
species.terms.generic.mitigated_trajectories: >-
  Le {{ ref('table-strategies') }} compare les stratégies pour la population générique.
species.terms.generic.probability: Le {{ ref('table-strategies') }} donne les délais de la population générique.
species.terms.generic.trajectories: Le {{ ref('table-strategies') }} en donne la croissance aux indices actuels.
species.terms.harm: >-
  {% if units_with_scope %}Certains dommages sont admissibles pour {{ which(units_with_scope) }}, dans les limites du
  {{ ref('table-advice') }}.{% else %}Aucune des populations ne peut supporter d'autres dommages
  ({{ ref('table-advice') }}).{% endif %}
species.terms.distribution: >-
  Quant à la répartition, les résultats donnent le nombre de populations dont l'espèce a besoin.
species.terms.targets: Les cibles d'abondance sont d'environ {{ spread('target') }} adultes ({{ ref('table-advice') }}).
species.terms.short: L'offre est inférieure à la demande pour {{ which(units_short) }}.
species.terms.worth: >-
  La {{ ref('figure-elasticities-by-population') }} montre ce que vaut un changement donné de chaque indice.

# Tables and figures.
table.actions: >-
  Contenu et perspectives de chaque stratégie{{ ' selon les populations' if several }}. La croissance est celle à long
  terme, avec les catastrophes éventuelles et sans ensemencement. {{ say('table.actions.goal') }}
  {{ say('note.readings') }}
table.actions.goal: >-
  {% if any_target %}La dernière colonne est la probabilité d'atteindre la cible d'ici 100 ans ou, pour une population
  qui l'a déjà atteinte, de s'y trouver encore.{% endif %}
note.best_in_bold: La stratégie la plus efficace est en gras.
table.actions_by_unit: >-
  Perspectives de chaque population selon chaque stratégie, la plus efficace étant en gras. {{ say('note.readings') }}
note.readings: >-
  {% if one_model_two_readings %}Chaque valeur provient de la plus prudente des deux hypothèses, et l'autre peut donner
  une probabilité bien meilleure.{% endif %}
table.limits: >-
  Dommages permanents admissibles pour chaque indice pris seul, en proportion de l'indice{% if any_outlook %}, en
  poissons par année à l'effectif actuel et en prélèvement fixe quel que soit l'effectif{% endif %}.
  {{ say('table.limits.risk') }}
table.limits.risk: >-
  {% if harm_horizon %}Les dernières colonnes donnent ce que de faibles dommages ajoutent au risque de disparition
  {{ say('present.within.' ~ harm_horizon) }}.{% endif %}
table.efforts: >-
  Gain permanent de chaque indice, pris seul, qui mettrait fin à tout déclin{% if any_outlook %} et limiterait à
  {{ pct(spec.harm.acceptable_risk) }} le risque de disparition sur 100 ans, en proportion de l'indice et en poissons
  épargnés chaque année. Le risque retranché porte sur la même durée que dans le {{ ref('table-limits') }}{% endif %}.
table.unknowns: >-
  Taux de croissance à long terme et risque de disparition lorsque chaque donnée d'entrée est placée aux bornes de son
  intervalle à 95 %, les autres restant à leur meilleure estimation, par ordre décroissant d'effet.
table.species: >-
  Probabilité que les populations subsistent, si rien ne change. Trois générations durent en moyenne {{
  years('species.generations3') }}.
note.fish: >-
  Les poissons comptés sont ceux qui auraient survécu à l'année; à l'âge 0, chacun représente donc de nombreux œufs ou
  alevins. Un nombre donné pour plusieurs stades se répartit entre eux; pour un seul stade, il faut lire sa propre
  ligne.
column.years10: 10 ans
column.generations3: trois générations
column.years100: 100 ans
column.fully_shared: 100 ans, catastrophes toutes communes
column.definition: contenu
lasting: permanente
column.duration: durée
column.net_growth: croissance à long terme
column.goal: cible (%)
column.harmed: Indice touché
column.improved: Indice amélioré
column.existing_harm: dommages actuels (%)
column.limit: dommages admissibles
column.percent: "%"
column.fish: poissons par année actuellement
column.fixed: prélèvement fixe
column.unit: Population
column.added_risk: risque ajouté (points de pourcentage)
column.per_percent: par 1 %
column.per_ten_fish: par un prélèvement fixe de dix
column.within: durée (années)
column.gain: gain nécessaire
column.halt: pour le seul arrêt du déclin (%)
column.removed_risk: risque retranché par 1 % (points)
column.input: Donnée d'entrée
column.risk.generations3: risque sur trois générations (%)
column.risk.years100: risque sur 100 ans (%)
column.outcome: Issue
row.at_least: il en reste au moins {{ num(count) }}
row.spawners: géniteurs, avant le frai
row.all_remain: toutes subsistent
row.all_lost: toutes disparaissent
row.all_sites: ensemble des sites
beyond_reach: insuffisant
no_gain: aucun ne suffit
no_harm: aucun
no_target: aucune proposée
not_credible: non crédible
quantity.net_growth: taux de croissance à long terme
change.harm: élimination de {{ pct(share) }} des dommages actuels {{ what|au }}
defines.also: comme ci-dessus, avec {{ words }}
defines.stock: >-
  ensemencement de {{ num(transfer.number) }} individus par année ({{ of }}) pendant {{ amount(transfer.years, 'year') }}
  à partir de l'année {{ num(transfer.first_year) }}, dont {{ pct(transfer.survival) }} survivent au lâcher
defines.remove: >-
  prélèvement de {{ num(transfer.number) }} individus par année ({{ of }}) pendant {{ amount(transfer.years, 'year') }} à
  partir de l'année {{ num(transfer.first_year) }}
axis.change: Variation permanente de l'indice
legend.acceptable: Risque maximal admis
legend.generations3: sur trois générations
legend.years100: sur 100 ans
figure.risk_by_change: >-
  Risque de disparition selon un changement permanent de chaque indice pris seul; les dommages sont à gauche de zéro.
  L'échelle horizontale varie d'un panneau à l'autre.
alt.risk_by_change: >-
  Courbes du risque de disparition, qui diminue quand chaque indice augmente, avec une ligne au risque acceptable de {{
  pct(spec.harm.acceptable_risk) }}.
figure.reintroduction: >-
  Nombre projeté d'adultes après l'ensemencement d'un habitat vide. La ligne est la médiane, et les bandes contiennent
  la moitié et 95 % des trajectoires, sur une échelle logarithmique.
alt.reintroduction: Bandes de trajectoires qui partent de zéro au début de l'ensemencement.
figure.trajectories_by_unit: >-
  Nombre projeté d'adultes de chaque population projetée si rien ne change. La ligne est la médiane, et les bandes
  contiennent la moitié et 95 % des trajectoires. Les échelles verticales sont logarithmiques; une ligne ou une bande
  qui sort par le bas correspond à la disparition.
alt.trajectories_by_unit: Bandes de trajectoires dans le temps pour chaque population, avec son seuil de disparition.

# Notices.
notice.trend_kind_unstated: >-
  Le taux de croissance de {{ num(growth) }} a été interprété comme excluant les mauvaises années et les catastrophes,
  qui le ramènent à {{ rough(net, 'growth') }}. S'il s'agit d'une tendance qui les comprend déjà, elles sont comptées
  deux fois et le risque est surestimé.
alarm.trend_kind_unstated: >-
  Le déclin à long terme vient de ce que les mauvaises années et les catastrophes ont été retranchées du taux de
  croissance fourni, {{ num(growth) }}. Si ce taux les comprend déjà, il n'y a pas de déclin et les risques sont
  nettement surestimés.
caution.trend_kind_unstated: >-
  Si le taux de croissance fourni, {{ num(growth) }}, comprend déjà les mauvaises années et les catastrophes, le risque
  est surestimé.
remedy.trend_kind_unstated: >-
  Que comprend-il? Ajouter à growth_rate « kind: net » (catastrophes comprises), « kind: long_run » (années ordinaires,
  bonnes et mauvaises) ou « kind: central » (ni les unes ni les autres).
notice.maximum_growth_by_generation: >-
  Le poids à la maturité est hors de la plage qui permet de prédire le taux de croissance maximal ({{ num(lightest) }} à
  {{ num(heaviest) }} g); ce taux a donc été supposé : {{ rough(growth, 'growth') }} par année, soit un triplement à
  chaque génération.
caution.maximum_growth_by_generation: >-
  {{ say('caution.maximum_growth_assumed') }}
remedy.maximum_growth_by_generation: "{{ say('remedy.maximum_growth_extrapolated') }}"
notice.growing_at_capacity: >-
  La population est censée à la fois croître et occuper tout son habitat (environ {{ rough(capacity) }} adultes). Les
  deux ne peuvent durer, et sans reconstitution son risque dépasse celui de la cible.
caution.growing_at_capacity: >-
  Le taux de croissance et la capacité de charge se contredisent, car un habitat saturé ne permet aucune croissance.
remedy.growing_at_capacity: Vérifier le taux de croissance, l'abondance et la capacité de charge.
notice.target_withheld_slow_rebound: >-
  Nous ne proposons aucune cible de rétablissement : la croissance la plus rapide que nous puissions supposer ({{
  about('density.lambda_max') }} par année) compense à peine la perte annuelle de {{ about('mvp.catastrophe_drain') }}
  due aux catastrophes, de sorte que toute valeur tiendrait à de petites erreurs sur l'une ou l'autre. Il faut d'abord
  mesurer la croissance à faible densité et la fréquence des mortalités massives.
remedy.target_withheld_slow_rebound: >-
  Indiquer density_dependence.maximum_growth et viability.catastrophe, ou viability.target.
notice.target_withheld_beyond_habitat: >-
  Nous ne proposons aucune cible de rétablissement : les simulations exigent un nombre d'adultes invraisemblable pour cet
  habitat, ce qui met leurs hypothèses en doute. Il faut d'abord mesurer la croissance à faible densité, la variation
  interannuelle et la fréquence des mortalités massives.
remedy.target_withheld_beyond_habitat: "{{ say('remedy.target_withheld_slow_rebound') }}"
skipped.one_model: >-
  les limites des dommages et l'effet de chaque donnée d'entrée proviennent déjà du modèle unique. Supprimer la clé.
