# The serious notices in brief, with their size, for the abstract and the summary. An alarm goes first.
alarm.examples_remain: "{{ say('notice.examples_remain') }}"
alarm.graduation: >-
  L'avis qui suit ne doit pas être utilisé tel quel : le modèle laisse certains individus atteindre la maturité trop
  tôt, et avec des stades de durée exacte, le taux de croissance serait de {{ rough(exact, 'growth') }} et non de
  {{ rough(growth, 'growth') }}, de sorte qu'aucun dommage ne serait admissible.
caution.growth_implausible: >-
  Un taux de croissance de {{ rough(growth, 'growth') }} est peu vraisemblable pour une population sauvage; les
  données d'entrée sont à vérifier.
caution.variation_assumed: >-
  La variation interannuelle de certains indices vitaux a été supposée, et toutes les valeurs simulées en dépendent.
caution.periodic: >-
  Les cohortes ne se mélangeant jamais, une seule année faible peut compter comme une disparition alors que les autres
  sont fortes.
caution.lengths_in_cm: "{{ say('notice.lengths_in_cm') }}"
caution.zero_variance: "{{ say('notice.zero_variance') }}"
caution.growth_rates_disagree: >-
  Avec la variation interannuelle, le taux de croissance à long terme est de {{ rough(growth, 'growth') }}; on ne sait
  donc pas si la population croît ou décline.
caution.young_not_counted: L'habitat requis ne comprend pas celui des jeunes de l'année.
caution.cell_may_be_births: "{{ say('notice.cell_may_be_births') }}"
caution.graduation: >-
  Dans le modèle, une part fixe de chaque stade passe au suivant chaque année; avec des stades de durée exacte, le taux
  de croissance serait de {{ rough(exact, 'growth') }} et non de {{ rough(growth, 'growth') }}.
alarm.allee_lowers_growth: >-
  À son effectif actuel, la population ne peut supporter aucun dommage : un effet Allee ramène son taux de croissance de
  {{ about('lambda') }}, donné plus bas, à {{ rough(growth, 'growth') }}.
caution.allee_lowers_growth: >-
  {{ say('notice.allee_lowers_growth') }}
caution.over_capacity: "{{ say('notice.over_capacity') }}"
caution.strategy_perfect_survival: >-
  {% if has_generic_model %}Certaines stratégies supposent que {{ what(rate)|le }} atteint 1; leurs délais sont donc
  trop courts.{% endif %}
caution.rate_without_variation: >-
  Aucune variation interannuelle n'a été indiquée pour {{ what(rate)|le }}{{ " ni pour d'autres indices" if others }};
  les risques simulés sont donc probablement trop bas.
caution.few_generations: >-
  La cible couvre peu de générations ({{ rough(generations, 'number') }}), et un horizon plus long la relèverait.
caution.compensation_fixed_loss: "{{ say('notice.compensation_fixed_loss') }}"
caution.compensation_low_threshold: "{{ say('notice.compensation_low_threshold') }}"
caution.weight_implausible: "{{ say('notice.weight_implausible') }}"
caution.slower_rebound: >-
  {% if has_slower_case %}; à {{ about('mvp.growth_two_thirds.lambda_max') }}, elle serait d'environ
  {{ about_adults('mvp.growth_two_thirds') }}{% endif %}
caution.maximum_growth_assumed: >-
  {% if target_from_simulation %}La cible repose sur un taux de croissance maximal supposé de
  {{ rough(growth, 'growth') }} par année{{ say('caution.slower_rebound') }}.{% else %}Le taux de croissance maximal,
  soit {{ rough(growth, 'growth') }} par année, a été supposé.{% endif %}
caution.maximum_growth_extrapolated: >-
  {% if target_from_rebound %}La cible repose sur un taux de croissance maximal de {{ rough(growth, 'growth') }} par
  année, prédit d'après des poissons d'autres tailles{{ say('caution.slower_rebound') }}.{% endif %}
caution.maximum_growth_present: >-
  La cible suppose que la population pourrait toujours croître aussi vite que l'indiquent ses indices vitaux ({{
  rough(growth, 'growth') }} par année), soit plus que ce qu'on attendait de l'espèce.
caution.maximum_growth_implausible: >-
  {% if doubt %}Le taux de croissance maximal de {{ rough(growth, 'growth') }} par année est peu
  vraisemblable{% if doubt == 'target' %}; sa limite inférieure de prédiction, {{ rough(lower, 'growth') }}, ferait
  passer la cible de {{ about('mvp') }} à environ {{ about_adults('mvp.at_lower_limit') }}{% elif doubt == 'lower' %};
  sa limite inférieure de prédiction est de {{ rough(lower, 'growth') }}{% endif %}.{% endif %}
caution.listed_yet_growing: >-
  Les dommages admissibles{{ ' et les perspectives' if has_outlook }} reposent sur la croissance supposée; une
  population stable ou en déclin n'a aucune marge.
caution.allometry_centre: >-
  L'allométrie actuelle, plus prudente, donnerait un taux supposé de {{ rough(cautious, 'growth') }} et non de
  {{ rough(growth, 'growth') }}.
caution.equilibrium_drifts: >-
  La population dont est tirée la cible {{ 'croît' if rises else 'décline' }} de {{ rough(change, 'share') }} par année
  entre les catastrophes. {{ say('caution.stable_target') }}
caution.stable_target: >-
  {% if stable_target == 'known' %}Une population stable devrait compter environ {{ rough(stable) }} adultes.{% endif %}
caution.no_compensation: >-
  La méthode aujourd'hui en usage (dépendance à la densité, catastrophes plus graves, seuil d'au moins 50 adultes) donnerait une
  cible d'environ {{ rough(current) }}.
caution.target_below_viable: >-
  La cible est inférieure à la population minimale viable simulée, qui est d'environ {{ rough(viable) }} adultes.
caution.rebound_too_slow: "{{ say('notice.rebound_too_slow') }}"
caution.stage_may_be_outside: >-
  Des stades qui semblent vivre en mer représentent {{ rough(share, 'share') }} de l'habitat requis, qui est alors
  surestimé.
caution.fit_species_mixed: Les données de terrain mêlent {{ num(count) }} espèces, ajustées comme une seule.
caution.fit_sexes_differ_growth: >-
  La courbe de croissance regroupe les sexes, bien que l'un soit {{ rough(share, 'share') }} plus long que l'autre aux
  âges avancés.
caution.fit_sexes_differ_catch: >-
  La mortalité regroupe les sexes, bien que les leurs diffèrent ({{ show(first_value) }} et {{ show(second_value) }}
  par année).
caution.fit_key_advised: >-
  La mortalité ({{ show(z) }} par année) repose sur un sous-échantillon dont l'âge a été lu; elle est biaisée s'il a
  été choisi selon la longueur{% if keyed %}, et une clé âge-longueur donne {{ show(keyed) }}{% endif %}.
caution.fit_key_idle: >-
  La mortalité ne repose que sur les individus dont l'âge a été déterminé; elle est trop faible s'ils ont été choisis selon leur
  longueur.
caution.fit_habitat_extrapolated: >-
  Des jeunes dont la longueur a été extrapolée occupent {{ rough(share, 'share') }} de l'habitat requis; avec une
  courbe de croissance ancrée à l'éclosion, celui-ci serait d'environ {{ rough(anchored, 'ha') }}&nbsp;ha.
