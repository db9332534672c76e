# La lecture des tableaux. Ces phrases figurent au terminal et dans les Méthodes.
notice.read_column: >-
  Dans {{ file }}, la colonne « {{ column }} » a été interprétée comme
  {{ {'age': "l'âge", 'length': 'la longueur', 'weight': 'le poids', 'eggs': 'la fécondité'}[measure] }}.
notice.read_unit: >-
  Dans {{ file }}, les valeurs de « {{ column }} » ont été converties de
  {{ {'months': 'mois en années', 'weeks': 'semaines en années', 'days': 'jours en années',
      'cm': 'centimètres en millimètres', 'm': 'mètres en millimètres', 'in': 'pouces en millimètres',
      'mg': 'milligrammes en grammes', 'kg': 'kilogrammes en grammes', 'lb': 'livres en grammes', 'oz': 'onces en grammes',
      'thousands': 'milliers en unités', 'millions': 'millions en unités'}[unit] }}.
notice.read_counts: >-
  Dans {{ file }}, la colonne « {{ column }} » a été interprétée comme le nombre d'individus de chaque ligne.
notice.read_means: >-
  Dans {{ file }}, chaque longueur a été interprétée comme une moyenne, et la colonne « {{ column }} », comme le nombre
  d'individus sur lequel elle repose.
notice.read_wide: >-
  Dans {{ file }}, les colonnes « {{ first }} » à « {{ last }} » ont été interprétées comme
  {{ 'les longueurs' if holds == 'length' else 'les effectifs' }} {{ 'à chaque âge' if across == 'age' else 'de chaque année' }}.
notice.read_plus_ages: >-
  Dans {{ file }}, un âge tel que {{ num(age) }}+ a été interprété comme l'âge {{ num(age) }}, soit le nombre d'années révolues.
notice.read_plus_group: >-
  Dans {{ file }}, les individus d'âge {{ num(age) }} et plus ont été considérés comme un seul groupe ouvert, et exclus de
  l'ajustement parce que leur âge exact est inconnu.
notice.read_missing_codes: >-
  Dans {{ file }}, les entrées {{ codes }} de la colonne « {{ column }} » ont été interprétées comme des valeurs manquantes
  (nombre de lignes : {{ num(count) }}).
notice.read_zeros: >-
  Dans {{ file }}, un zéro dans la colonne « {{ column }} » a été interprété comme une absence de mesure, et exclu des ajustements
  qui en exigent une ({{ say('fit.lines') }}).
notice.read_filter: >-
  L'ajustement « {{ say('fit.name.' ~ fit) }} » n'a utilisé que les lignes de {{ file }} où « {{ column }} »
  {{ 'vaut ' if values }}{{ values }}{{ ' ou ' if values and blank }}{{ 'est vide' if blank }} ({{ num(kept) }} sur {{ num(of) }}).
fit.lines: "{{ 'ligne' if count == 1 else 'lignes' }} {{ lines }}"

# Les mises en garde sur le contenu d'un tableau.
notice.fit_ages_left_out: >-
  Dans {{ file }}, des âges allant jusqu'à {{ num(oldest) }} ({{ say('fit.lines') }}) sont aberrants : ils dépassent de beaucoup
  {% if longevity %}la longévité de {{ amount(longevity, 'year') }} et {% endif %}tous les autres âges. Ils ont été considérés comme des
  codes ou des erreurs de saisie, et exclus. Les corriger, ou inscrire le code sous « missing ».
notice.fit_code_left_out: >-
  Dans {{ file }}, la valeur {{ codes }} de la colonne « {{ column }} » ({{ say('fit.lines') }}) dépasse de beaucoup toutes les
  autres. Elle a été considérée comme un code de valeur manquante, et exclue. La corriger, ou l'inscrire sous « missing ».
notice.fit_past_longevity: >-
  Dans {{ file }}, des âges allant jusqu'à {{ num(oldest) }} dépassent la longévité de {{ amount(longevity, 'year') }}
  (nombre de lignes : {{ num(count) }}; {{ say('fit.lines') }}). Vérifier ces âges, ou augmenter la longévité.
notice.fit_rows_without_count: >-
  Dans {{ file }}, les lignes sans valeur dans la colonne « {{ column }} » ont été exclues (nombre de lignes : {{ num(count) }};
  {{ say('fit.lines') }}). Si chacune représente un individu, y inscrire 1.
notice.fit_species_mixed: >-
  Dans {{ file }}, la colonne « {{ column }} » nomme {{ num(count) }} espèces ({{ names }}), qui ont été regroupées dans un même
  ajustement. Choisir une espèce au moyen de « where ».
notice.fit_sexes_differ_growth: >-
  La croissance diffère selon le sexe, mais les sexes ont été regroupés : aux âges avancés, les individus de sexe « {{ longer }} »
  sont plus longs de {{ show(share, 'share') }}.
  {% if first_value and second_value %}La longueur asymptotique est de {{ show(first_value, 'mm') }} mm pour « {{ first }} » et de
  {{ show(second_value, 'mm') }} mm pour « {{ second }} », contre {{ show(pooled, 'mm') }} mm pour l'ensemble.{% endif %}
  Le modèle porte sur les femelles; {{ say('fit.choose_sex') }}
notice.fit_sexes_differ_catch: >-
  La mortalité diffère selon le sexe, mais les sexes ont été regroupés : la courbe des captures donne {{ show(first_value) }} par
  année pour « {{ first }} » et {{ show(second_value) }} pour « {{ second }} ». Le modèle porte sur les femelles;
  {{ say('fit.choose_sex') }}
fit.choose_sex: >-
  pour ne retenir qu'elles, ajouter « where: {{ '{' }}{{ column }}: {{ 'leur code' if first.isdigit() else first }}{{ '}' }} » à cet
  ajustement.
notice.fit_oldest_piled_up: >-
  Les captures à l'âge le plus avancé ({{ num(age) }}) dépassent le double de celles de l'âge précédent. Si elles comprennent des
  individus plus âgés, la mortalité est sous-estimée : ajouter « plus_group: {{ num(age) }} ».
notice.fit_key_advised: >-
  Dans la courbe des captures, {{ show(share, 'share') }} des individus ont été mesurés sans que leur âge soit déterminé, et aucune
  clé âge-longueur n'a été utilisée. Si les individus dont l'âge a été déterminé ont été choisis selon leur longueur, la mortalité
  de {{ show(z) }} est biaisée{% if keyed %}; une clé donne {{ show(keyed) }}{% endif %}. Pour en utiliser une, ajouter
  « age_length_key: true ».
notice.fit_thin_key: >-
  La clé âge-longueur ne repose que sur {{ num(n) }} individus d'âge connu, alors qu'on en recommande au moins {{ num(advised) }}.
  L'erreur type de la mortalité n'en tient pas compte.
notice.fit_beyond_key: >-
  Individus exclus de la courbe des captures, faute d'individus d'âge connu de longueur semblable : {{ num(count) }}.
notice.fit_growth_below_data: >-
  La courbe de croissance repose sur des individus d'âge {{ show(first_age, 'years') }} et plus, mais le modèle l'applique dès la
  première année. Elle {% if length %}donne {{ show(length, 'mm') }} mm{% else %}ne donne aucune longueur{% endif %} à l'âge 1, avec
  <i>k</i> = {{ show(k) }}, alors qu'une courbe ancrée à l'éclosion donne {{ show(anchored, 'mm') }} mm, avec
  <i>k</i> = {{ show(anchored_k) }}. Ajouter de jeunes individus, ou fournir « hatch_length_mm » et ajouter « through_hatch: true » à
  l'ajustement.
notice.fit_growth_above_data: >-
  La courbe de croissance repose sur des individus d'âge {{ show(last_age, 'years') }} et moins, mais le modèle l'applique jusqu'à
  l'âge {{ num(longevity) }}, où elle donne {{ show(length, 'mm') }} mm, soit {{ show(share, 'share') }} de plus qu'au plus grand âge
  échantillonné. Ajouter des individus âgés, ou fournir des paramètres de croissance publiés.
notice.fit_habitat_extrapolated: >-
  Les individus n'ayant pas atteint l'âge {{ show(first_age, 'years') }}, dont la longueur est extrapolée de la courbe de croissance,
  occupent {{ show(share, 'share') }} de l'habitat requis. Avec une courbe ancrée à l'éclosion, les mêmes effectifs auraient besoin de
  {{ show(anchored, 'ha') }} ha au lieu de {{ show(area, 'ha') }} ha.

methods.fit.growth.means: >-
  Nous avons ajusté une courbe de von Bertalanffy à {{ n('fit.growth.means') }} longueurs moyennes selon l'âge par les moindres carrés
  non linéaires, en pondérant chacune par son nombre d'individus. Ses intervalles à 95 % proviennent de
  {{ num(spec.field_data.growth.bootstrap) }} échantillons bootstrap paramétriques des moyennes.
methods.fit.through_hatch: >-
  La courbe a été contrainte de passer par une longueur de {{ num(spec.life_history.growth.hatch_length_mm) }} mm à l'éclosion.
methods.fit.age_length_key: >-
  Les individus mesurés dont l'âge n'avait pas été déterminé ({{ n('fit.catch_curve.aged_by_key') }}) ont été répartis entre les âges
  au moyen d'une clé âge-longueur à classes de {{ num(v('fit.catch_curve.length_class')) }} mm.
