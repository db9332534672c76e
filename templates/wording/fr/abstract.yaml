abstract.status: >-
  Le Comité sur la situation des espèces en péril au Canada (COSEPAC) a attribué
  {{ species.au }}{% if latin %} ({{ latin }}){% endif %} le statut d'espèce
  {{ say('status.' ~ spec.status) }}. Nous avons modélisé le cycle vital de l'espèce au moyen d'une matrice de
  projection, à l'appui d'une évaluation du potentiel de rétablissement.
abstract.no_status: >-
  Nous avons modélisé le cycle vital {{ species.du }}{% if latin %} ({{ latin }}){% endif %} au moyen d'une
  matrice de projection, à l'appui d'une évaluation du potentiel de rétablissement.
abstract.growth.growing: >-
  Les indices vitaux décrivent une population qui croît de {{ n('annual_change') }} par année (λ =
  {{ n('lambda') }}).
abstract.growth.declining: >-
  Les indices vitaux décrivent une population qui décline de {{ n('annual_change') }} par année (λ =
  {{ n('lambda') }}).
abstract.growth.stable: Les indices vitaux décrivent une population qui ne croît ni ne décline (λ = 1).
abstract.growth.growing.solved: >-
  Le modèle a été calé sur une croissance de {{ n('annual_change') }} par année (λ = {{ n('lambda') }}).
abstract.growth.declining.solved: >-
  Le modèle a été calé sur un déclin de {{ n('annual_change') }} par année (λ = {{ n('lambda') }}).
abstract.growth.stable.solved: Le modèle a été calé de façon que la population reste stable (λ = 1).
abstract.growth.habitat: >-
  {% if has('lambda_solved', item) %}Ce taux est celui des populations vivant {{ say('in.' ~ spec.habitat[0]) }}; {{ say('in.' ~ item) }}, il
  serait de {{ n('lambda_solved', item) }}.{% endif %}
abstract.sensitive: Le taux de croissance est surtout sensible {{ all_of(most, form='au') }}.
abstract.harm: >-
  Selon une estimation prudente, une réduction durable de plus de {{ size('harm.survival.precautionary') }} de
  la survie à tous les stades entraînerait le déclin de la population.
abstract.no_harm: Aucun dommage supplémentaire n'est admissible.
abstract.effort: >-
  Selon une estimation prudente, la survie à tous les stades devrait augmenter de
  {{ n(target, 'survival.precautionary') }} pour {% if v(target) == 1 %}mettre fin au déclin{% else %}porter λ
  à {{ n(target) }}{% endif %}.
abstract.effort_beyond_reach: >-
  Aucune hausse proportionnelle de la survie ne pourrait, à elle seule, {% if v(target) == 1 %}mettre fin au
  déclin{% else %}porter λ à {{ n(target) }}{% endif %}.
abstract.target.simulation: >-
  Nous proposons une cible de rétablissement d'au moins {{ adults('mvp') }}, effectif auquel le risque de
  disparition sur {{ amount(spec.viability.years, 'year') }} {{ 'de la population modélisée' if
  spec.viability.calibration == 'none' else "d'une population par ailleurs stable" }} est de
  {{ risk('mvp.risk') }}{% if catastrophes.rate %} lorsque la probabilité de
  catastrophe est de {{ say('catastrophe.rate') }}{% endif %}.
abstract.target.allometry: >-
  D'après le taux de croissance maximal de l'espèce, nous proposons une cible de rétablissement d'au moins
  {{ adults('mvp') }}.
abstract.no_target: >-
  Nous n'avons trouvé aucun effectif qui satisfasse au critère fixé pour la cible de rétablissement.
abstract.habitat: >-
  Avec ses jeunes, une population de cette taille a besoin de {{ area('mapv_ha') }} d'habitat convenable
  {{ say('in.' ~ choice('mapv_ha')) }}.
abstract.recovery_years: >-
  À partir de {{ pct(spec.recovery.start) }} de la cible et sans dommages supplémentaires, la population a une
  probabilité de {{ pct(spec.recovery.probability) }} d'atteindre la cible dans un délai de
  {{ years('recovery_years') }}.
abstract.recovery_years.never: >-
  À partir de {{ pct(spec.recovery.start) }} de la cible, la probabilité de rétablissement n'atteint pas
  {{ pct(spec.recovery.probability) }} en {{ amount(spec.recovery.years, 'year') }}.
abstract.extinction_years: >-
  Dans les conditions actuelles, le délai médian de disparition d'une population ayant atteint la cible est de
  {{ years('extinction_years') }}.
abstract.extinction_years.never: >-
  Dans les conditions actuelles, la plupart des populations qui partent de la cible subsistent au-delà des
  {{ amount(spec.recovery.years, 'year') }} de la projection.
abstract.extinction_now: >-
  À partir de l'effectif actuel de {{ amount(spec.abundance, 'adult') }}, le délai médian de disparition est
  de {{ years('strategy.status_quo.extinction_years.current') }}.
abstract.strategy.recovery_years: >-
  Avec la plus efficace des stratégies examinées ({{ strategy(best) }}), le rétablissement prend
  {{ time('strategy', best, 'recovery_years') }}.
abstract.strategy.extinction_years: >-
  Avec la plus efficace des stratégies examinées ({{ strategy(best) }}), le risque de disparition sur
  {{ amount(spec.viability.years, 'year') }}, à partir de la cible, est de
  {{ risk('strategy', best, 'extinction_risk') }}.
abstract.robustness: >-
  Parmi les autres hypothèses mises à l'essai, celle qui modifie le plus la cible est
  « {{ variant(first) }} ».
abstract.no_variation: >-
  La variation des indices vitaux étant inconnue, il n'a pas été possible de simuler une cible ni des délais
  de rétablissement.
abstract.cautions: Les résultats sont précédés de mises en garde qui touchent le présent avis.

abstract.several: >-
  À l'appui de l'évaluation du potentiel de rétablissement, nous avons modélisé, au moyen de matrices de
  projection, le cycle vital {% if latin %}de {{ amount(units|length, 'population') }} {{ species.de }}
  ({{ latin }}){% elif units|length <= 6 %}{{ each('abstract.several.member', units) }}{% else %}{{ species.de }}{% endif %}.
abstract.several.member: "{{ item.species.du }}{% if item.latin %} ({{ item.latin }}){% endif %}"
abstract.several.growth: >-
  Les taux de croissance annuels (λ) vont de {{ n('across.lambda.min') }} à
  {{ n('across.lambda.max') }}{% if declining_units %} et sont inférieurs à 1 pour
  {{ named(declining_units) }}{% endif %}.
abstract.several.growth.same: >-
  Le taux de croissance annuel (λ) est de {{ n('across.lambda.min') }} dans tous les cas.
abstract.several.sensitive: >-
  L'indice vital dont la forte influence sur la croissance est la plus constante est {{ what(most)|le }}.
abstract.several.harm: >-
  Dans les populations qui ne sont pas en déclin, la limite prudente des dommages à cet indice est une
  réduction de {{ span('across.harm', most, 'precautionary') }}.
abstract.several.effort: >-
  Dans celles qui déclinent, il faudrait une hausse de
  {{ span('across.effort.target1', most, 'precautionary') }} de cet indice pour atteindre le taux de
  croissance visé.
abstract.several.target: La population minimale viable est de {{ span('across.mvp') }} adultes.
abstract.several.females: >-
  Cela représente en moyenne {{ n('pooled.spawning_females') }} femelles reproductrices par année.
abstract.several.habitat: >-
  Avec leurs jeunes, des populations de cette taille ont besoin de {{ area('across.mapv_ha.min') }} (pour
  {{ named(whose('across.mapv_ha.min')) }}) à {{ area('across.mapv_ha.max') }} (pour
  {{ named(whose('across.mapv_ha.max')) }}) d'habitat convenable.
abstract.several.habitat.same: >-
  Avec ses jeunes, une population de cette taille a besoin de {{ area('across.mapv_ha.min') }} d'habitat convenable, là où
  ce besoin a pu être estimé.
abstract.several.recovery: >-
  À partir de {{ pct(spec.recovery.start) }} de la cible, la probabilité de rétablissement atteint
  {{ pct(spec.recovery.probability) }} après {{ time('pooled.strategy', worst, 'recovery_years') }} avec la
  moins efficace des stratégies examinées et après {{ time('pooled.strategy', best, 'recovery_years') }} avec
  la plus efficace, contre {{ time('pooled.recovery_years') }} sans intervention.
abstract.several.buffers: >-
  Ces superficies sont des minimums, et leur protection exige aussi des zones tampons aquatiques et
  terrestres.
