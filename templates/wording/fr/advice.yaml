# Sentences that the abstract, the summary and the answers share. Their figures are rounded.
target.size: >-
  {% if target_form == 'adults' %}environ
  {{ about_adults('mvp') }}{{ interval('mvp') }}{% elif target_form == 'given_adults' %}{{ adults('mvp') }}{% elif target_form == 'given' %}{{ num(spec.viability.target) }}
  {{ say('counted.' ~ spec.viability.counted) }}, ou environ {{ about_adults('mvp') }}{% else %}environ
  {{ about('mvp.counted') }} {{ say('counted.' ~ spec.viability.counted) }}{{ interval('mvp.counted') }}, ou environ
  {{ about_adults('mvp') }}{% endif %}
advice.standing: >-
  La population, estimée à {{ amount(spec.abundance, 'adult') }}, {% if standing == 'below' %}se situe à
  {{ about('abundance.share') }} de{% elif standing == 'just_below' %}se situe juste
  sous{% elif standing == 'just_above' %}atteint tout juste{% else %}représente {{ about('abundance.ratio') }}
  fois{% endif %} la cible de rétablissement, laquelle correspond à {{ say('target.size') }}.
advice.standing.share: >-
  La population {% if standing == 'below' %}se situe à {{ about('abundance.share') }}
  de{% elif standing == 'just_below' %}se situe juste sous{% elif standing == 'just_above' %}atteint tout
  juste{% else %}représente {{ about('abundance.ratio') }} fois{% endif %} la cible.
advice.abundance: La population est estimée à {{ amount(spec.abundance, 'adult') }}{{ abundance_interval() }}.
advice.no_abundance: L'abondance actuelle est inconnue.
advice.below_threshold: >-
  Cet effectif ne dépasse pas le seuil de disparition de {{ amount(spec.viability.extinction_threshold, 'adult') }}, et
  le modèle ne permet donc pas de le projeter; le rétablissement n'est toutefois pas exclu.
advice.target: Nous proposons comme cible de rétablissement {{ say('target.size') }}.
advice.target.given: La cible de rétablissement, fixée dans un autre cadre, correspond à {{ say('target.size') }}.
advice.withheld.beyond_habitat: >-
  Nous ne proposons aucune cible de rétablissement, car les simulations exigent un nombre invraisemblable d'adultes; il
  faut d'abord vérifier leurs hypothèses.
advice.withheld.slow_rebound: >-
  Nous ne proposons aucune cible de rétablissement, car la croissance la plus rapide que nous puissions supposer
  compense à peine les pertes dues aux catastrophes; il faut d'abord mesurer l'une et les autres.
advice.target.risk: >-
  À la cible, une population qui ne serait pas en déclin courrait un risque de disparition de {{ chance('mvp.risk') }}
  sur {{ amount(spec.viability.years, 'year') }}.
advice.target.meaning: >-
  {% if target_basis == 'capacity' %}{{ say('advice.target.capacity') }}{% else %}À cet effectif,
  {{ 'la population modélisée' if target_basis == 'drifting' else 'une population stable' }} court un risque de
  disparition de {{ chance('mvp.risk') }} sur
  {{ amount(spec.viability.years, 'year') }}{{ say('target.catastrophes') }}.{% endif %}
advice.target.predicted: >-
  La cible n'a pas été simulée, mais prédite à partir du taux de croissance maximal par une régression entre espèces.
advice.target.capacity: >-
  Dans un habitat qui peut abriter la cible, une population qui se reconstitue après des pertes court un risque de
  disparition de
  {% if spec.viability.rule == 'slope' %}{{ chance('mvp.risk') }}{% else %}{{ pct(spec.viability.risk) }}{% endif %} sur
  {{ amount(spec.viability.years, 'year') }}{{ say('target.catastrophes') }}.
target.catastrophes: >-
  {% if catastrophes.rate %}, avec une probabilité de catastrophe de {{ say('catastrophe.rate') }}{% endif %}
advice.target.if_halted: Cela suppose la fin du déclin.
advice.target.brief: >-
  La cible limite le risque sur {{ amount(spec.viability.years, 'year') }} à {{ chance('mvp.risk') }}, si l'effectif
  {{ 'se reconstitue' if compensates else 'est stable' }}.
advice.target.other_risk: >-
  Pour un risque de {{ pct(other) }}, la cible serait d'environ
  {% if counted_otherwise(other) %}{{ about('mvp.risk' ~ tag(other), 'counted') }}
  {{ say('counted.' ~ spec.viability.counted) }}{% else %}{{ about_adults('mvp.risk' ~ tag(other)) }}{% endif %}.
advice.outlook.risk: >-
  Si rien ne change, son risque de disparition (chute à {{ say('threshold') }}) est de
  {% if two_horizons %}{{ chance('projection.status_quo.generations3.extinct') }} sur trois générations
  ({{ years('projection.generations3') }}) et de {% endif %}{{ chance('projection.status_quo.years100.extinct') }} sur
  100 ans.
threshold: >-
  {% if own_threshold %}{{ adults('projection.threshold') }}{% else %}{{ amount(spec.viability.extinction_threshold, 'adult') }}{% endif %}
advice.outlook.stays: >-
  Si rien ne change, la probabilité que la population soit encore au moins au niveau de la cible dans 100 ans est de
  {{ chance(now, 'years100.above') }}.
advice.outlook.reaches: >-
  Si rien ne change, la probabilité que la population atteigne la cible d'ici 100 ans est de
  {{ chance(now, 'years100.reached') }}{% if way_to_target == 'timed' %}, avec un délai médian de
  {{ about_years(now, 'target_years') }}{% elif way_to_target == 'falls_back' %}, mais celle de s'y trouver à la fin est
  de {{ chance(now, 'years100.above') }}{% endif %}.
advice.outlook.no_room: >-
  L'habitat actuel{{ ', tous sites confondus,' if sites_pooled }} peut abriter environ
  {{ about_adults('projection.capacity') }}, soit moins que la cible.
advice.outlook.rebounds: >-
  Si elle occupe tout son habitat et se reconstitue après des pertes, ce que les données ne permettent pas de montrer,
  son risque sur 100 ans est de {{ chance('with_rebound.years100.extinct') }}.
advice.outlook.full: >-
  Son habitat étant tenu pour à peu près saturé, cette croissance ne peut durer et l'effectif peut diminuer.
advice.outlook.unchecked: Cela suppose que l'habitat ne limite jamais sa croissance.
advice.action: >-
  La plus efficace des stratégies examinées ({{ strategy(best) }}) laisse un risque de
  {% if risks_apart(best) %}{{ chance('projection', best, 'generations3.extinct') }} sur trois générations et de
  {% endif %}{{ chance('projection', best, 'years100.extinct') }} sur 100 ans.
advice.action.reached: >-
  La probabilité d'avoir atteint la cible à cette échéance est alors de
  {{ chance('projection', best, 'years100.reached') }}.
advice.action.above: >-
  La probabilité d'être au niveau de la cible à cette échéance est alors de
  {{ chance('projection', best, 'years100.above') }}.
advice.action.lasts: >-
  Le délai médian de disparition est alors d'environ {{ about_years('projection', best, 'extinction_years') }}.
advice.action.sooner: >-
  Sur trois générations, {{ say('strategy.in_prose', key=quickest_help) }} fait mieux, avec un risque de
  {{ chance('projection', quickest_help, 'generations3.extinct') }}, mais son effet dure moins.
advice.action.surer: >-
  C'est {{ say('strategy.in_prose', key=surest_help) }} qui offre la meilleure probabilité
  {{ "d'être à" if goal == 'above' else "d'atteindre" }} la cible, soit
  {{ chance('projection', surest_help, 'years100', goal) }}, avec un risque de
  {{ chance('projection', surest_help, 'years100.extinct') }}.
advice.action.none: Aucune des stratégies examinées n'améliore les perspectives.
advice.action.still_declines: Le déclin se poursuivrait.
growth.change: >-
  {% if trend == 'growing' %}croît d'environ {{ about('annual_change') }} par
  année{% elif trend == 'declining' %}décline d'environ {{ about('annual_change') }} par année{% else %}ne croît ni ne
  décline{% endif %}{{ change_interval('lambda') }}{{ say('growth.between') }}
growth.between: >-
  {% if counts_catastrophes %}, aux taux habituels{% endif %}
advice.growth.given: Selon une estimation externe, la population {{ say('growth.change') }}.
advice.growth.net: >-
  Compte tenu des mauvaises années et des catastrophes, elle {{ 'croît' if net_course == 'grows' else 'décline' }}
  d'environ {{ about('net_change') }} par
  année{{ ", à moins qu'elle ne se reconstitue ensuite" if net_course == 'may_rebound' }}.
advice.growth.in_doubt: >-
  Les données d'entrée ne permettent pas de trancher : {{ chance(share_declining) }} de leurs valeurs plausibles
  donnent un déclin{{ ', catastrophes comprises' if counts_catastrophes }}.
advice.sensitive.single: >-
  Parmi les indices pris isolément, la croissance est surtout sensible {{ all_of(single, form='au') }}; il faut
  regrouper les indices pour voir {{ all_of(most) }} l'emporter.
advice.harm.with_catastrophes: >-
  Selon une estimation de précaution, une réduction permanente dépassant
  {{ about('harm.survival.with_catastrophes') }}{{ interval('harm.survival.with_catastrophes') }} de la survie à tous
  les stades entraînerait le déclin de la population.
advice.harm.none_with_catastrophes: >-
  Aucun dommage supplémentaire n'est admissible, car les catastrophes et les autres revers absorbent toute sa
  croissance.
effort.goal: >-
  {% if only_halts(target) %}mettre fin au déclin{% else %}porter le taux de croissance à {{ about(target) }}{% endif %}
advice.harm.at_capacity: >-
  Une population stable n'a pas d'excédent, de sorte que tout dommage permanent réduit son effectif. Même si elle se
  reconstitue, une réduction de 1 % {{ what(harmed)|du }} lui coûterait environ {{ about('harm_loss', harmed,
  'survival.lasting.harm1') }} de ses adultes, et une réduction de 5 %, environ {{ about('harm_loss', harmed,
  'survival.lasting.harm5') }}; sinon, l'une comme l'autre amorcerait un déclin.
advice.harm.risk: >-
  {% if limit_adds_risk %}Même à cette limite, les dommages porteraient le risque de disparition sur 100 ans à
  {{ chance('at_harm_limit.years100.extinct') }}.{% endif %}
advice.effort.with_catastrophes: >-
  Selon une estimation de précaution, la survie à tous les stades devrait augmenter de
  {{ about(target, 'survival.with_catastrophes') }}{{ interval(target, 'survival.with_catastrophes') }} pour
  {{ say('effort.goal') }}.
advice.effort.implausible: Cela dépasse la marge d'amélioration plausible.
advice.effort.none_with_catastrophes: >-
  Aucune hausse de la survie ne pourrait, à elle seule, compenser aussi les catastrophes.
advice.habitat.area: >-
  {{ about('mapv.target', item, 'total') }}&nbsp;ha{{ interval('mapv_ha') if is_main_habitat(item) }}
  {{ say('in.' ~ item) }}
advice.site: "{{ site_name(item)|or_quoted('site')|du }}"
advice.sites.short: L'habitat {{ each('advice.site', sites_short) }} est insuffisant.
advice.sites.borderline: >-
  L'habitat {{ each('advice.site', sites_borderline) }} équivaut à peu près au besoin, sans marge.
advice.sites.enough: L'habitat {{ each('advice.site', sites_enough) }} suffit.
advice.sites.in_doubt: >-
  Un seuil de disparition plus élevé rendrait insuffisant l'habitat {{ each('advice.site.in_doubt', sites_in_doubt)
  }}.
advice.site.in_doubt: >-
  {{ say('advice.site', item=item.site) }} (à {{ amount(item.threshold, 'adult') }}{% if item.in_part %}, pour
  {{ each('results.site.unit', item.units) }}{% endif %})
advice.intervals: >-
  Les plages entre parenthèses sont des intervalles à 95 % issus de l'incertitude des données d'entrée; elles ne
  couvrent pas les hypothèses du modèle.
advice.several.assumed: >-
  {% if all_assumed %}Ces chiffres reposent sur des taux de croissance supposés{% else %}Le taux de croissance a été
  supposé, et non estimé, pour {{ which(assumed) }}{% endif %}; l'avis sur les dommages découle de cette hypothèse.
advice.several.drained: Compte tenu des catastrophes, il y a déclin pour {{ which(drained_units) }}.
advice.several.between: >-
  Ces valeurs ne valent qu'entre les catastrophes; ce sont les lignes qui en tiennent compte qu'il faut retenir.
advice.several.targets: La population minimale viable est d'environ {{ each('advice.several.target', others) }}.
advice.several.target: "{{ item.about_adults('mvp') }} pour {{ named(item.label) }}"
advice.several.not_credible: >-
  Pour {{ which(units_not_credible) }}, la méthode ne donne pas de cible crédible, car elle suppose un taux de
  croissance qu'aucune population ne pourrait soutenir.
advice.several.cautious: >-
  {{ item.about_adults('mvp.at_lower_limit') }} pour {{ named(item.label) }} (contre {{ item.about('mvp') }})
advice.several.areas: >-
  Avec ses jeunes, une population ayant atteint la cible a besoin d'un habitat convenable d'environ
  {{ each('advice.several.area', others) }}.
advice.several.area: >-
  {{ item.about('mapv_ha') }}&nbsp;ha {{ say('in.' ~ item.choice('mapv_ha')) }} pour {{ named(item.label) }}
advice.several.areas_not_credible: Là où la cible est trop basse, l'habitat qui en est déduit l'est aussi.
summary.no_target: Aucune cible de rétablissement n'est proposée.
summary.no_outlook: L'avenir de la population n'a pas été projeté.
summary.no_harm: Les dommages admissibles n'ont pas été évalués.
summary.no_habitat: L'habitat nécessaire au rétablissement n'a pas été estimé.
summary.no_intervals: >-
  {% if some_have_intervals %}Le tableau de l'avis donne des intervalles issus de l'incertitude des données
  d'entrée.{% else %}Les données d'entrée n'étant accompagnées d'aucune mesure d'incertitude, ces valeurs n'ont pas
  d'intervalle. Elles sont moins exactes qu'il n'y paraît.{% endif %}
summary.field_work: >-
  C'est une meilleure estimation {{ 'de la tendance' if trend_matters_most else what(first)|du }} qui consoliderait le
  plus l'avis.
summary.several.no_standing: >-
  Faute d'abondance à comparer à une cible, nous ne pouvons pas dire à quel point chaque population est loin du
  rétablissement.
abstract.cautions: >-
  {{ cautions('caution')|join(' ') }}
