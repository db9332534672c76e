# Sentences that the abstract, the summary and the answers share. Their figures are rounded.
target.size: >-
  {% set unit = spec.viability.counted %}{% if unit == 'adults' %}{% if target_given %}{{ adults('mvp') }}{% else
  %}environ {{ about_adults('mvp') }}{{ interval('mvp') }}{% endif %}{% else %}{% if target_given %}{{
  num(spec.viability.target) }}{% else %}environ {{ about('mvp.counted') }}{% endif %} {{ say('counted.' ~ unit) }}{{
  interval('mvp.counted') }}, ou environ {{ about_adults('mvp') }}{% endif %}
advice.standing: >-
  {% set ratio = v('abundance.ratio') %}La population, estimée à {{ amount(spec.abundance, 'adult') }}, {% if ratio <
  0.95 %}se situe à {{ about('abundance.share') }} de{% elif ratio < 1 %}se situe juste sous{% elif ratio < 1.05
  %}atteint tout juste{% else %}représente {{ about('abundance.ratio') }} fois{% endif %} la cible de rétablissement{{
  '' if target_given else ' proposée' }}, soit {{ say('target.size') }}.
advice.abundance: La population est estimée à {{ amount(spec.abundance, 'adult') }}.
advice.no_abundance: L'abondance actuelle est inconnue.
advice.target: Nous proposons comme cible de rétablissement {{ say('target.size') }}.
advice.target.given: La cible de rétablissement, fixée dans un autre cadre, correspond à {{ say('target.size') }}.
advice.target.risk: >-
  À la cible, une population qui ne serait pas en déclin courrait un risque de disparition de {{ chance('mvp.risk') }}
  sur {{ amount(spec.viability.years, 'year') }}.
advice.target.meaning: >-
  {% if compensates %}{{ say('advice.target.capacity') }}{% else %}À cet effectif, {{ 'la population modélisée' if
  target_drifts else 'une population par ailleurs stable' }} court un risque de disparition de {{ chance('mvp.risk')
  }} sur {{ amount(spec.viability.years, 'year') }}{% if catastrophes.rate %}, avec des catastrophes à {{ say('catastrophe.rate') }}{% endif %}{{ ', une fois les causes du déclin éliminées' if declining or drained and not at_capacity }}.{% endif %}
advice.target.predicted: >-
  La cible n'a pas été simulée, mais prédite à partir du taux de croissance maximal par une régression entre espèces.
advice.target.capacity: >-
  C'est la plus petite capacité de charge pour laquelle une population qui se reconstitue après des pertes court un
  risque de disparition (chute à {{ amount(spec.viability.extinction_threshold, 'adult') }}{{ ', avec un effet Allee' if spec.density_dependence.allee_adults }}) {% if spec.viability.rule
  == 'slope' %}de {{ chance('mvp.risk') }}{% else %}d'au plus {{ pct(spec.viability.risk) }}{% endif %} sur {{
  amount(spec.viability.years, 'year') }}{% if catastrophes.rate %}, avec des catastrophes à {{ say('catastrophe.rate') }}{% endif %}{{ ', une fois les causes du déclin éliminées' if declining or drained and not at_capacity }}.
advice.target.other_risk: >-
  {% set name = 'mvp.risk' ~ tag(other) %}Pour un risque de {{ pct(other) }}, elle serait d'environ {% if has(name,
  'counted') %}{{ about(name, 'counted') }} {{ say('counted.' ~ spec.viability.counted) }}{% else %}{{
  about_adults(name) }}{% endif %}.
advice.outlook.risk: >-
  {% set near = v('projection.generations3') < 100 and chance(now, 'generations3.extinct') != chance(now,
  'years100.extinct') %}{{ 'Au taux de croissance supposé' if growth_assumed else 'Si rien ne change' }}, le risque de disparition de la population actuelle est de {% if near %}{{
  chance(now, 'generations3.extinct') }} sur trois générations ({{ years('projection.generations3') }}) et de {% endif
  %}{{ chance(now, 'years100.extinct') }} sur 100 ans.
advice.outlook.stays: >-
  La probabilité qu'elle soit encore au moins au niveau de la cible dans 100 ans est de {{ chance(now, 'years100.above') }}.
advice.outlook.reaches: >-
  Sa probabilité d'atteindre la cible d'ici 100 ans est de {{ chance(now, 'years100.reached') }}{% if has(now,
  'target_years') %}, avec un délai médian de {{ about_years(now, 'target_years') }}{% endif %}{% if falls_back_from_target %}, mais celle de s'y trouver à la fin est de {{ chance(now,
  'years100.above') }}{% endif %}.
advice.outlook.no_room: >-
  L'habitat actuel{{ ', tous sites confondus,' if choice('projection.capacity') == 'habitat' and
  spec.habitat_area.sites|length > 1 }} peut abriter environ {{ about_adults('projection.capacity') }}, soit moins que
  la cible.
advice.outlook.rebounds: >-
  Si elle occupe tout son habitat et se reconstitue après des pertes, ce que les données ne permettent pas de montrer,
  son risque sur 100 ans est de {{ chance('with_rebound.years100.extinct') }}.
advice.outlook.unchecked: Cela suppose que l'habitat ne limite jamais sa croissance.
advice.action: >-
  {% set own, now = 'projection.' ~ best, 'projection.status_quo' %}{% set safer = chance(own, 'years100.extinct') !=
  chance(now, 'years100.extinct') %}{% set goal = 'years100.above' if meets_target else 'years100.reached' %}{% set
  likelier = has_target and chance(own, goal) != chance(now, goal) %}Avec la plus efficace des stratégies examinées
  ({{ strategy(best) }}), {% if safer %}le risque de disparition sur 100 ans est de {{ chance(own, 'years100.extinct')
  }}{{ ', et ' if likelier }}{% endif %}{% if likelier %}la probabilité {{ "d'être encore au niveau de" if meets_target else "d'avoir atteint" }} la cible {{ 'à cette échéance' if safer else 'dans 100 ans' }} est de {{ chance(own, goal) }}{% endif %}{%
  if not (safer or likelier) %}{% if has(own, 'extinction_years') %}le risque change peu, et le délai médian de
  disparition est d'environ {{ about_years(own, 'extinction_years') }}{% elif v(own, 'target_years') %}le délai médian
  pour atteindre la cible est de {{ about_years(own, 'target_years') }}{% else %}le risque de disparition change peu{%
  endif %}{% endif %}.
advice.action.sooner: >-
  Sur trois générations, {{ say('strategy.in_prose', key=quickest_help) }} fait mieux, avec un risque de {{
  chance('projection', quickest_help, 'generations3.extinct') }} contre {{ chance('projection', best,
  'generations3.extinct') }}, mais son effet dure moins.
advice.action.none: Aucune des stratégies examinées n'améliore les perspectives.
growth.change: >-
  {% if growing %}croît d'environ {{ about('annual_change') }} par année{% elif declining %}décline d'environ {{
  about('annual_change') }} par année{% else %}ne croît ni ne décline{% endif %}{{ ' entre les catastrophes' if counts_catastrophes }}{% if has('lambda.uncertainty.low') %}, soit un taux de croissance annuel
  de {{ about('lambda') }}{{ interval('lambda') }}{% elif not plainly %} (λ = {{ about('lambda') }}){% endif %}
advice.growth.given: >-
  Le modèle a été calé sur une estimation externe, selon laquelle la population {{ say('growth.change') }}.
advice.growth.net: >-
  Compte tenu des catastrophes{{ ", de l'effet Allee" if noticed('allee_lowers_growth') }} et de la variation interannuelle, elle {{ 'décline' if drained else 'croît' }}
  d'environ {{ about('net_change') }} par année{{ ", à moins qu'elle ne se reconstitue ensuite" if at_capacity and drained }}.
advice.growth.in_doubt: >-
  Les données d'entrée ne permettent pas de trancher : {{ chance(share_declining) }} de leurs valeurs plausibles
  donnent un déclin{{ ', catastrophes comprises' if counts_catastrophes }}.
advice.sensitive.single: >-
  Parmi les indices pris isolément, la croissance est surtout sensible {% if single|length > 3 %}à {{ symbols(single)
  }}{% else %}{{ all_of(single, form='au') }}{% endif %}; {{ all_of(most) }} ne l'emporte que si l'on regroupe ses
  indices.
advice.harm.with_catastrophes: >-
  Selon une estimation de précaution, une réduction permanente dépassant {{ about('harm.survival.with_catastrophes') }}{{
  interval('harm.survival.with_catastrophes') }} de la survie à tous les stades entraînerait le déclin de la
  population{% if catastrophes_show('harm') %}; la limite ne serait de {{ about('harm.survival.precautionary') }} qu'en l'absence de catastrophes{% endif %}.
advice.harm.none_with_catastrophes: >-
  Aucun dommage supplémentaire n'est admissible : ce n'est qu'en l'absence de catastrophes{{ " et d'effet Allee" if noticed('allee_lowers_growth') }} que la population
  supporterait une réduction permanente de {{ about('harm.survival.precautionary') }} de la survie à tous les stades.
effort.goal: >-
  {% if v(target) == 1 %}mettre fin au déclin{% else %}porter le taux de croissance à {{ about(target) }}{% endif %}
advice.harm.at_capacity: >-
  Une population stable n'a pas d'excédent, de sorte que tout dommage permanent réduit son effectif. Même si elle se
  reconstitue, une réduction de 1 % {{ what(harmed)|du }} lui coûterait environ {{ about('harm_loss', harmed,
  'survival.lasting.harm1') }} de ses adultes, et une réduction de 5 %, environ {{ about('harm_loss', harmed,
  'survival.lasting.harm5') }}; sinon, l'une comme l'autre amorcerait un déclin.
advice.harm.risk: >-
  {% set before, after = 'projection.status_quo.years100.extinct', 'at_harm_limit.years100.extinct' %}{% if
  chance(before) != chance(after) %}Des dommages à la limite fixée pour la survie à tous les stades ne sont pas sans danger : ils feraient passer le
  risque de disparition sur 100 ans de {{ chance(before) }} à {{ chance(after) }}.{% endif %}
advice.effort.with_catastrophes: >-
  Selon une estimation de précaution, la survie à tous les stades devrait augmenter de {{ about(target,
  'survival.with_catastrophes') }}{{ interval(target, 'survival.with_catastrophes') }} pour {{ say('effort.goal') }}{% if catastrophes_show(target) %}; {{ about(target, 'survival.precautionary') }} ne suffirait qu'en l'absence de catastrophes{% endif %}.
advice.effort.none_with_catastrophes: >-
  Aucune hausse de la survie ne pourrait, à elle seule, compenser aussi les catastrophes.
advice.habitat.area: >-
  {{ about('mapv.target', item, 'total') }}&nbsp;ha{{ interval('mapv_ha') if item == choice('mapv_ha') }} {{
  "d'habitat convenable " if item == spec.habitat[0] }}{{ say('in.' ~ item) }}
advice.site: "{{ site_name(item)|or_quoted('site')|du }}"
advice.sites.short: L'habitat {{ each('advice.site', sites_short) }} est insuffisant.
advice.sites.borderline: >-
  L'habitat {{ each('advice.site', sites_borderline) }} équivaut à peu près au besoin, sans marge.
advice.sites.enough: L'habitat {{ each('advice.site', sites_enough) }} suffit.
advice.sites.in_doubt: >-
  Un seuil de disparition plus élevé rendrait insuffisant l'habitat {{ each('advice.site.in_doubt', sites_in_doubt)
  }}.
advice.site.in_doubt: >-
  {{ say('advice.site', item=item.site) }} (à {{ amount(item.threshold, 'adult') }}{% if 'total' not in item.units %},
  pour {{ each('results.site.unit', item.units) }}{% endif %})
advice.intervals: >-
  Les plages entre parenthèses sont des intervalles à 95 % issus de l'incertitude des données d'entrée; elles ne
  couvrent pas les hypothèses du modèle.
advice.several.assumed: >-
  {% if assumed|length == units|length %}Ces taux ont été supposés, et non estimés{% else %}Le taux a été supposé, et
  non estimé, pour {{ named(assumed) }}{% endif %}; l'avis sur les dommages découle de cette hypothèse.
advice.several.drained: >-
  Compte tenu des catastrophes, la croissance se change en déclin pour {{ named(drained_units) }}.
advice.several.between: >-
  Ces valeurs ne valent qu'entre les catastrophes; ce sont les lignes qui en tiennent compte qu'il faut retenir.
advice.several.targets: La population minimale viable est d'environ {{ each('advice.several.target', others) }}.
advice.several.target: "{{ item.about_adults('mvp') }} pour {{ named(item.label) }}"
advice.several.not_credible: >-
  Pour {{ named(doubted|map(attribute='label')|list) }}, la méthode ne donne pas de cible crédible, car elle suppose
  un taux de croissance qu'aucune population ne pourrait soutenir. À la limite inférieure de prédiction de ce taux,
  elle donnerait environ {{ each('advice.several.cautious', doubted) }}.
advice.several.cautious: >-
  {{ item.about_adults('mvp.at_lower_limit') }} pour {{ named(item.label) }} (contre {{ item.about('mvp') }})
advice.several.areas: >-
  Avec ses jeunes, une population ayant atteint la cible a besoin d'environ {{ each('advice.several.area', others) }}.
advice.several.area: >-
  {{ item.about('mapv_ha') }}&nbsp;ha d'habitat convenable {{ say('in.' ~ item.choice('mapv_ha')) }} pour {{
  named(item.label) }}
advice.several.areas_not_credible: Là où la cible est trop basse, l'habitat qui en est déduit l'est aussi.
summary.no_target: Aucune cible de rétablissement n'est proposée.
summary.no_outlook: L'avenir de la population n'a pas été projeté.
summary.no_harm: Les dommages admissibles n'ont pas été évalués.
summary.no_habitat: L'habitat nécessaire au rétablissement n'a pas été estimé.
summary.no_intervals: >-
  {% if units and units|selectattr('has_intervals')|list %}Les annexes donnent des intervalles issus de l'incertitude
  des données d'entrée.{% else %}Les données d'entrée n'étant accompagnées d'aucune mesure d'incertitude, ces valeurs
  n'ont pas d'intervalle. Elles sont moins exactes qu'il n'y paraît.{% endif %}
summary.field_work: C'est une meilleure estimation {{ what(first)|du }} qui consoliderait le plus l'avis.
summary.several.no_standing: >-
  Faute d'abondance à comparer à une cible, nous ne pouvons pas dire à quel point chaque population est loin du
  rétablissement.
abstract.cautions: "{% for caution in cautions('caution') %}{{ caution }} {% endfor %}"
