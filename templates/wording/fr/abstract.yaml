abstract.status: >-
  Le Comité sur la situation des espèces en péril au Canada (COSEPAC) a attribué {{ species.au }}{% if latin %} ({{
  latin }}){% endif %} le statut d'espèce {{ say('status.' ~ spec.status) }}. Nous avons modélisé son potentiel de rétablissement.
abstract.no_status: >-
  Nous avons modélisé le cycle vital {{ species.du }}{% if latin %} ({{ latin }}){% endif %} au moyen d'une
  matrice de projection, à l'appui d'une évaluation du potentiel de rétablissement.
abstract.growth.growing: Les indices vitaux décrivent une population qui {{ say('growth.change') }}.
abstract.growth.declining: "{{ say('abstract.growth.growing') }}"
abstract.growth.stable: "{{ say('abstract.growth.growing') }}"
abstract.growth.growing.solved: Nous avons supposé, sans l'estimer, que la population {{ say('growth.change') }}.
abstract.growth.declining.solved: "{{ say('abstract.growth.growing.solved') }}"
abstract.growth.stable.solved: "{{ say('abstract.growth.growing.solved') }}"
abstract.growth.habitat: >-
  {% if growth_in(item) %}Ce taux et l'avis sur les dommages valent {{ say('in.' ~ spec.habitat[0]) }};
  {{ say('in.' ~ item) }}, le taux serait de
  {{ about('lambda_solved', item) }}{{ ", sans dommages admissibles" if growth_in(item) == 'no_scope' }}.{% endif %}
abstract.sensitive: La croissance est surtout sensible {{ all_of(most, form='au') }}.
abstract.harm: >-
  Selon une estimation de précaution, une réduction permanente dépassant {{ about('harm.survival.precautionary') }}{{
  interval('harm.survival.precautionary') }} de la survie à tous les stades entraînerait le déclin de la population.
abstract.no_harm: Aucun dommage supplémentaire n'est admissible.
abstract.effort: >-
  Selon une estimation de précaution, la survie à tous les stades devrait augmenter de {{ about(target,
  'survival.precautionary') }}{{ interval(target, 'survival.precautionary') }} pour {{ say('effort.goal') }}{{ ' entre
  les catastrophes' if catastrophes_tighten }}.
abstract.effort_beyond_reach: >-
  Aucune hausse proportionnelle de la survie ne pourrait, à elle seule, {{ say('effort.goal') }}.
abstract.target.simulation: "{{ say('advice.target') }} {{ say('advice.target.meaning') }}"
abstract.target.allometry: "{{ say('advice.target') }} {{ say('advice.target.predicted') }}"
abstract.no_target: >-
  Nous n'avons trouvé aucun effectif qui satisfasse au critère fixé pour la cible de rétablissement.
abstract.habitat: >-
  Avec ses jeunes, une population ayant atteint la cible a besoin d'un habitat convenable d'environ
  {{ each('advice.habitat.area', spec.habitat, 'or') }}.
abstract.recovery_years: >-
  Une population à {{ pct(spec.recovery.start) }} de la cible aurait une probabilité de {{
  pct(spec.recovery.probability) }} de l'atteindre en {{ about_years('recovery_years') }} environ, sans manque d'habitat ni dommages supplémentaires.
abstract.recovery_years.never: >-
  Pour une population à {{ pct(spec.recovery.start) }} de la cible, la probabilité de l'atteindre resterait inférieure
  à {{ pct(spec.recovery.probability) }} après {{ amount(spec.recovery.years, 'year') }}.
abstract.extinction_years: >-
  Dans les conditions actuelles, même une population ayant atteint la cible a un délai médian de disparition d'environ
  {{ about_years('extinction_years') }}.
abstract.extinction_years.never: >-
  Dans les conditions actuelles, la plupart des populations qui partent de la cible subsistent au-delà des
  {{ amount(spec.recovery.years, 'year') }} de la projection.
abstract.extinction_now: >-
  Le délai médian de disparition est d'environ {{ about_years('strategy.status_quo.extinction_years.current') }}.
abstract.strategy.recovery_years: >-
  Avec la plus efficace des stratégies examinées ({{ strategy(best) }}), le rétablissement à partir de {{
  pct(spec.recovery.start) }} de la cible prend {{ time('strategy', best, 'recovery_years') }}.
abstract.strategy.extinction_years: >-
  Avec la plus efficace des stratégies examinées ({{ strategy(best) }}), le risque de disparition sur {{
  amount(spec.viability.years, 'year') }} est de {{ chance('strategy', best, 'extinction_risk') }} pour une population
  ayant atteint la cible, et davantage pour une plus petite.
abstract.robustness: Parmi les autres hypothèses mises à l'essai, « {{ variant(first) }} » modifie le plus la cible.
abstract.rebound_assumed: >-
  La cible dépend fortement des hypothèses sur les catastrophes et sur la vitesse à laquelle la population se
  reconstitue.
abstract.more_cautions: Les résultats comportent d'autres mises en garde.
abstract.brackets: Les plages entre parenthèses sont des intervalles à 95 %.
abstract.no_variation: >-
  La variation des indices vitaux étant inconnue, il n'a pas été possible de simuler une cible ni des délais
  de rétablissement.

abstract.several: >-
  Nous avons modélisé le potentiel de rétablissement {% if members == 'one_species' %}de
  {{ amount(units|length, 'population') }} {{ species.de }}
  ({{ latin }}){% elif members == 'few_species' %}{{ each('abstract.several.member', units) }}{% elif members == 'unnamed' %}de
  {{ amount(units|length, 'population') }} {{ species.de }}{% else %}{{ species.du }}{% endif %}.
abstract.several.member: "{{ item.species.du }}{% if item.latin %} ({{ item.latin }}){% endif %}"
abstract.several.status: L'espèce a été évaluée comme étant {{ say('status.' ~ spec.status) }}.
abstract.several.growth: >-
  La variation annuelle de l'effectif va de {{ spread('change') }}{% if declining_units %}, avec un déclin pour
  {{ which(declining_units) }}{% endif %}.
abstract.several.growth.same: La variation annuelle de l'effectif est de {{ spread('change') }} dans tous les cas.
abstract.several.sensitive: >-
  L'indice vital dont la forte influence sur la croissance est la plus constante est {{ what(most)|le }}.
abstract.several.harm: >-
  Dans les populations qui ne sont pas en déclin, la limite de précaution des dommages à cet indice est une réduction
  permanente de {{ about_span('across.harm', most, 'precautionary') }}.
abstract.several.effort: >-
  Dans celles qui déclinent, il faudrait une hausse de {{ about_span('across.effort.target1', most, 'precautionary')
  }} de cet indice pour atteindre le taux de croissance visé.
abstract.several.target: La cible de rétablissement de chaque population est d'environ {{ spread('target') }} adultes.
abstract.several.females: >-
  Cela représente en moyenne environ {{ about('pooled.spawning_females') }} femelles reproductrices par année.
abstract.several.habitat: >-
  Avec ses jeunes, une population ayant atteint la cible a besoin d'environ {{ spread('habitat') }}&nbsp;ha d'habitat
  convenable.
abstract.several.habitat.same: >-
  {{ say('abstract.several.habitat') }}
abstract.several.recovery: >-
  À partir de {{ pct(spec.recovery.start) }} de la cible, la probabilité de rétablissement atteint
  {{ pct(spec.recovery.probability) }} après {{ time('pooled.strategy', worst, 'recovery_years') }} avec la moins
  efficace des stratégies examinées et après {{ time('pooled.strategy', best, 'recovery_years') }} avec la plus
  efficace, contre {{ time('pooled.recovery_years') }} sans
  intervention{{ ', certaines populations étant en déclin' if held_back_by_declines }}.
abstract.several.buffers: >-
  Ces superficies sont des minimums, et leur protection exige aussi des zones tampons aquatiques et
  terrestres.
