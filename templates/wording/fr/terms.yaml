# The answers to a meeting's terms of reference.
element.parameters: Paramètres du cycle vital
element.targets: Cibles d'abondance et de répartition
element.trajectories: Trajectoires attendues aux indices actuels
element.habitat: Offre d'habitat par rapport à la demande
element.probability: Probabilité d'atteindre les cibles
element.mitigation: Effet des mesures d'atténuation sur la mortalité et la productivité
element.mitigated_trajectories: Trajectoires avec des mesures d'atténuation
element.scenarios: Paramètres pour l'étude d'autres scénarios
element.harm: Dommages admissibles
terms.introduction: >-
  Cette section répond aux éléments qu'un modèle de population permet d'aborder. Les autres exigent des données que le
  présent document n'examine pas.
terms.parameters.tables: >-
  Le {{ ref('table-rates') }} donne les indices vitaux, et la {{ ref('figure-life-cycle') }}, le cycle vital.
terms.parameters: >-
  La durée d'une génération est d'environ {{ about_years('generation_time') }}{{ interval('generation_time') }}, et le
  taux de croissance annuel, de
  {{ about('lambda') }}{{ interval('lambda') }}{{ ', sans les mauvaises années ni les catastrophes' if counts_catastrophes }}.
terms.parameters.solved: >-
  Nous n'avons pas pu estimer {{ what(solved)|le }}; sa valeur a été choisie pour donner ce taux de croissance, qui
  est donc une donnée d'entrée et non un résultat.
terms.parameters.constant: On ignore dans quelle mesure les indices varient d'une année à l'autre.
terms.targets.none: Le présent document ne propose pas de cible d'abondance.
terms.targets: La cible d'abondance correspond à {{ say('target.size') }}.
terms.targets.tables: >-
  Le {{ ref('table-mvp') }}{% if has_growth_cases %} et le {{ ref('table-maximum-growth') }} donnent{% else %} donne{%
  endif %} les cibles possibles.
terms.distribution: >-
  Le modèle porte sur une seule population fermée et ne permet pas de fixer une cible de répartition.
terms.distribution.counted: >-
  Quant à la répartition, il faut {{ amount(v('populations.needed5'), 'population') }} ayant atteint la cible,
  indépendantes les unes des autres, pour ramener à 5 % le risque de perdre l'espèce.
terms.trajectories.tables: >-
  La {{ ref('figure-trajectories') }} et le {{ ref('table-outlook') }} donnent les trajectoires.
terms.trajectories.none: >-
  Il n'est pas possible de répondre à cet élément pour la population réelle, qui n'a pas été projetée.
terms.trajectories.absent: Il n'y a aucune population à projeter aux indices actuels.
terms.times.table: Le {{ ref('table-strategies') }} donne les délais pour une population d'effectif supposé.
terms.outlook.table: Le {{ ref('table-actions') }} présente toutes les stratégies.
terms.habitat.now: >-
  La population actuelle a besoin d'environ {{ about('mapv_ha.current') }}&nbsp;ha {{ say('in.' ~ choice('mapv_ha'))
  }}.
terms.habitat.supply: >-
  {% if supply == 'enough' %}L'offre y répond.{% elif supply == 'short' %}L'offre lui est
  inférieure.{% elif supply == 'borderline' %}L'offre lui est à peu près égale.{% else %}L'offre n'y répond qu'à
  certains sites.{% endif %}
terms.habitat: La demande d'une population ayant atteint la cible est d'environ {{ about('mapv_ha') }}&nbsp;ha.
terms.habitat.tables: >-
  Le {{ ref('table-mapv') }} donne la demande par stade{% if spec.habitat_area.sites %}, et le {{ ref('table-sites')
  }}, l'offre{% endif %}.
terms.habitat.no_supply: >-
  Faute d'estimation de la superficie disponible, nous ne pouvons pas dire si l'offre répond à cette demande.
terms.habitat.capacity: >-
  La superficie disponible n'a pas été estimée, mais l'habitat actuel peut abriter
  {{ "moins d'adultes" if capacity_below_target else "au moins autant d'adultes" }} que la cible.
terms.habitat.none: >-
  L'habitat nécessaire à une population rétablie n'ayant pas été estimé, il n'est pas possible de répondre à cet
  élément.
terms.probability: >-
  Aux indices actuels, la probabilité {{ "d'être encore au moins au niveau de" if meets_target else "d'avoir atteint" }} la cible est
  {{ each('terms.probability.by', horizons) }}.
terms.probability.by: de {{ chance('projection', key, item, measure) }} après {{ years('projection', item) }}
terms.probability.changes: >-
  Avec une mortalité plus faible ou une productivité plus élevée, la probabilité après 100 ans est {{
  each('terms.probability.under', changes[:1] + changes[1:][-1:]) }}.
terms.probability.surest: >-
  Elle est la plus élevée avec {{ say('strategy.in_prose', key=surest_help) }}, soit
  {{ chance('projection', surest_help, 'years100', goal) }}.
terms.probability.under: >-
  de {{ chance('projection', item, 'years100', measure) }} avec {{ say('strategy.in_prose', key=item) }}
terms.probability.no_changes: >-
  Aucun changement de la mortalité ou de la productivité qui l'augmenterait n'a été examiné.
terms.probability.none: >-
  Cet élément exige à la fois une cible et une projection à partir de l'abondance actuelle; il n'est donc pas possible
  d'y répondre.
terms.probability.harm: >-
  La {{ ref('figure-harm-delay') }} montre comment des dommages supplémentaires retardent le rétablissement.
terms.mitigation: >-
  Le modèle ne permet pas de dire dans quelle mesure une intervention donnée réduirait la mortalité ou accroîtrait la
  productivité; il faut pour cela des données sur l'intervention elle-même.
terms.mitigation.worth: >-
  Il permet d'en évaluer la portée : un gain de 1 % augmente le taux de croissance {{ each('terms.mitigation.group',
  main) }}.
terms.mitigation.group: de {{ about('group_elasticity', item) }} % pour {{ what(item)|le }}
terms.mitigation.figure: La {{ ref('figure-elasticities') }} présente chaque indice.
terms.mitigated.hypothetical: Pour projeter la population réelle, il faudrait connaître son abondance.
terms.mitigated.none: >-
  Aucune stratégie de rétablissement n'ayant été projetée jusqu'à une cible, il n'est pas possible de répondre à cet
  élément.
terms.mitigated.no_better: Aucune des stratégies examinées ne donne une trajectoire nettement meilleure que l'actuelle.
terms.mitigated: >-
  Avec {{ say('strategy.in_prose', key=best_strategy) }}, la plus efficace, la médiane après 10 ans est d'environ
  {{ about_adults('projection', best_strategy, 'years10.median') }}.
terms.scenarios: >-
  Le même modèle permet d'étudier tout autre changement permanent de la survie ou de la fertilité et, si l'abondance est
  connue, l'ensemencement, le prélèvement ou l'ajout d'habitat.
terms.scenarios.density: >-
  Les nouveaux scénarios devraient conserver les catastrophes et le seuil de
  {{ amount(spec.viability.extinction_threshold, 'adult') }} utilisés ici et, pour la cible, le taux de croissance
  maximal de {{ about('density.lambda_max') }}.
terms.scenarios.tables: Les valeurs à utiliser figurent au {{ ref('table-rates') }} et dans les méthodes.
terms.scenarios.limits: >-
  Le modèle ne représente ni les déplacements entre populations, ni la génétique, ni une tendance du milieu.
terms.harm.assumed: Cette réponse découle du taux de croissance supposé et n'est pas plus sûre que lui.
terms.harm: >-
  {% if harm_allowed() %}Les dommages de toutes les nouvelles sources réunies devraient rester sous une réduction
  permanente de {{ advised('harm') }} de la survie à tous les stades.{% else %}Aucun autre dommage n'est
  admissible.{% endif %}
terms.harm.adds_risk: Même de tels dommages accroîtraient le risque de disparition.
terms.harm.table: >-
  {% if declining %}Le {{ ref('table-effort') }} donne le gain requis pour chaque indice.{% else %}Le
  {{ ref('table-harm') }} donne la limite de chaque indice.{% endif %}
terms.harm.habitat: >-
  Dans une population {{ 'rétablie ' if not at_capacity }}qui occupe tout son habitat, la perte permanente de 10 % de l'habitat ({{ life_stage(harmed) }})
  coûterait environ {{ about('harm_loss', harmed, 'habitat.lasting.harm10') }} des adultes.
terms.harm.habitat.table: Le {{ ref('table-adults-lost') }} donne les pertes par stade.
terms.harm.no_habitat: >-
  Ce modèle ne permet pas de dire quelle perte d'habitat la population pourrait supporter. Toute limite de dommages
  suppose qu'aucun habitat n'est perdu.
terms.pooled: >-
  Les populations n'ayant pas été projetées une à une, la réponse ne vaut que pour une population générique.
terms.several: >-
  {% if element in ('parameters', 'scenarios') %}Le {{ ref('table-rates-by-population') }} donne les indices
  vitaux.{% else %}Le {{ ref('table-advice') }} compare les populations.{% endif %}
