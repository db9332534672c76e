# Fits to field data: their methods, results, names and cautions.
methods.fit.growth: >-
  Nous avons ajusté une courbe de von Bertalanffy aux longueurs selon l'âge par les moindres carrés non
  linéaires, et tiré ses intervalles à 95 % de {{ num(spec.field_data.growth.bootstrap) }} échantillons
  bootstrap.
methods.fit.length_weight: >-
  Nous avons calculé la régression du poids en fonction de la longueur, tous deux en logarithmes naturels.
methods.fit.fecundity: >-
  Nous avons calculé la régression du nombre {% if spawns %}d'œufs{% else %}de descendants{% endif %} en fonction
  de la longueur, tous deux en logarithmes naturels.
methods.fit.catch_curve: >-
  La mortalité a été estimée au moyen d'une courbe des captures, soit la régression du logarithme des
  effectifs en fonction de l'âge, pour les âges pleinement recrutés par l'engin {{ cite('hilborn1992') }}.
methods.fit.weighted: >-
  Chaque âge a été pondéré par le logarithme prédit de ses captures, afin que les quelques individus les plus
  âgés ne déterminent pas la pente {{ cite('maceina1998') }}.
methods.fit.aged_by_length: >-
  Les individus dont l'âge n'avait pas été déterminé ont reçu un âge d'après leur longueur.
methods.fit.lorenzen: >-
  Pour que la mortalité soit inversement proportionnelle à la longueur {{ cite('lorenzen2000') }}, l'âge a été
  remplacé par une mesure de l'exposition :
methods.fit.lorenzen.after: >-
  Ici, <i>C<sub>t</sub></i> représente les captures à l'âge <i>t</i>, et <i>m</i><sub>0</sub>, la mortalité à
  la longueur unitaire. L'erreur type de la pente β a été propagée à la survie par la méthode delta
  {{ cite('oehlert1992') }}.
methods.fit.groups: >-
  Des ajustements ont aussi été faits pour chaque groupe d'échantillons. Les indices vitaux moyens proviennent
  de l'ajustement à l'ensemble des échantillons.
methods.fit.precedence: >-
  Lorsqu'une caractéristique ou un indice était aussi fourni directement, c'est la valeur fournie qui a été
  utilisée.

results.fits: >-
  Le {{ ref('table-fits') }} donne les paramètres ajustés, et la {{ ref('figure-fits') }} compare les
  ajustements aux données.
results.fit.growth: >-
  Les {{ n('fit.growth.n') }} individus dont l'âge a été déterminé donnent une longueur asymptotique de
  {{ n('fit.growth.linf') }} mm (intervalle à 95 % de {{ n('fit.growth.linf.low') }} à
  {{ n('fit.growth.linf.high') }}) et un coefficient de croissance de {{ n('fit.growth.k') }} par année.
results.fit.length_weight: >-
  Le poids est proportionnel à la longueur élevée à la puissance {{ n('fit.length_weight.slope') }}.
results.fit.fecundity: >-
  Le nombre {% if spawns %}d'œufs{% else %}de descendants{% endif %} est proportionnel à la longueur élevée à la
  puissance {{ n('fit.fecundity.slope') }}.
results.fit.catch_curve: >-
  La courbe des captures, pour les âges {{ n('fit.catch_curve.first_age') }} à
  {{ n('fit.catch_curve.last_age') }}, donne une mortalité instantanée de {{ n('fit.catch_curve.z') }} (ET de
  {{ n('fit.catch_curve.z.se') }}), soit une survie annuelle de {{ n('fit.catch_curve.survival') }}.

fit.all: ensemble
fit.name.growth: croissance
fit.name.length_weight: longueur-poids
fit.name.fecundity: longueur-fécondité
fit.name.catch_curve: courbe des captures
fit.parameter.linf: <i>L</i><sub>∞</sub> (mm)
fit.parameter.k: <i>k</i> (par année)
fit.parameter.t0: <i>t</i><sub>0</sub> (années)
fit.parameter.intercept: ordonnée à l'origine
fit.parameter.slope: pente
fit.parameter.z: <i>Z</i> (par année)
fit.parameter.m0: <i>m</i><sub>0</sub>
fit.parameter.survival: survie annuelle (%)

notice.fit_few_fish: >-
  L'ajustement « {{ say('fit.name.' ~ fit) }} » ne repose que sur {{ num(n) }} individus, alors qu'on en
  recommande au moins {{ num(advised) }}.
notice.fit_wide_interval: >-
  L'ajustement « {{ say('fit.name.' ~ fit) }} » est imprécis : l'intervalle à 95 % du paramètre
  « {{ say('fit.parameter.' ~ parameter) }} » va de {{ show(low) }} à {{ show(high) }}.
notice.fit_unstable_growth: >-
  La courbe de croissance n'a pas pu être ajustée à {{ show(share, 'share') }} des échantillons bootstrap;
  ses intervalles sont donc trop étroits.
notice.fit_linf_beyond_data: >-
  La longueur asymptotique ajustée ({{ show(linf, 'mm') }} mm) dépasse de beaucoup celle du plus grand
  individu mesuré ({{ show(longest, 'mm') }} mm).
notice.fit_fecundity_extrapolated: >-
  L'ajustement de la fécondité repose sur des femelles de {{ show(shortest, 'mm') }} à {{ show(longest, 'mm') }} mm, mais le
  modèle l'applique à {{ show(length, 'mm') }} mm.
notice.fit_catch_immature: >-
  La courbe des captures s'arrête à l'âge {{ num(last_age) }}, avant la maturité à l'âge {{ num(adult_age) }}; la survie des
  adultes est donc extrapolée de celle des juvéniles.
notice.fit_empty_ages: >-
  La courbe des captures exclut les âges sans capture ({{ num(count) }} en tout); la mortalité pourrait donc être sous-estimée.
notice.fit_before_modal_age: >-
  La courbe des captures commence à l'âge {{ num(first_age) }}, avant l'âge le plus fréquent
  ({{ num(modal_age) }}). Si de jeunes individus échappent à l'engin, la mortalité est sous-estimée.
notice.fit_unaged_fish: "Individus d'âge inconnu, exclus de la courbe des captures : {{ num(count) }}."
notice.fit_aged_by_length: >-
  Dans la courbe des captures, l'âge de {{ show(share, 'share') }} des individus ({{ num(count) }}) a été
  déduit de leur longueur, ce qui rend les âges avancés imprécis.
notice.fit_too_long_to_age: >-
  Individus trop longs pour que la courbe de croissance permette d'en déduire l'âge : {{ num(count) }}. Le
  plus grand âge qu'elle peut attribuer est {{ show(oldest, 'years') }}.
notice.fit_rows_without_group: >-
  Lignes sans groupe, utilisées seulement dans l'ajustement global « {{ say('fit.name.' ~ fit) }} » :
  {{ num(count) }}.
notice.fit_group_skipped: >-
  Le groupe « {{ group }} » n'a pas son propre ajustement « {{ say('fit.name.' ~ fit) }} », car {{
  {'few_fish': "il compte trop peu d'individus", 'few_ages': "il compte trop peu d'âges", 'few_lengths': 'ses
  longueurs sont trop semblables', 'no_plateau': 'ses longueurs ne plafonnent pas', 'no_increase': "ses
  valeurs n'augmentent pas", 'no_decline': "ses captures ne diminuent pas avec l'âge", 'no_length': 'la courbe
  de croissance ne donne aucune longueur à ses âges', 'unstable': "l'ajustement est instable"}[reason] }}.

# La lecture des tableaux. Ces phrases figurent au terminal et dans les Méthodes.
notice.read_column: >-
  Dans {{ file }}, la colonne « {{ column }} » a été interprétée comme
  {{ {'age': "l'âge", 'length': 'la longueur', 'weight': 'le poids', 'eggs': 'la fécondité', 'mature': 'la maturité'}[measure] }}.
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
  {{ 'les longueurs' if holds == 'length' else 'les effectifs' }} {{ say('read.across') }}.
read.across: >-
  {{ 'à chaque âge' if across == 'age' else 'de chaque année' }}
notice.read_unaged: >-
  Dans {{ file }}, la colonne « {{ column }} » a révélé {{ num(count) }} individus mesurés dont l'âge n'a pas été
  déterminé.
notice.read_ounces: >-
  Dans {{ file }}, les onces de « {{ ounces }} » ont été ajoutées aux livres de « {{ column }} ».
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
  {% if matches == 'values' %}vaut {{ values }}{% elif matches == 'blank' %}est vide{% else %}vaut {{ values }} ou est
  vide{% endif %} ({{ num(kept) }} sur {{ num(of) }}).
fit.lines: >-
  {{ 'ligne' if count|one else 'lignes' }} {{ lines }}

# Les mises en garde sur le contenu d'un tableau.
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
  La croissance diffère selon le sexe, mais les sexes ont été regroupés : aux âges avancés, les individus de sexe
  « {{ longer }} » sont plus longs de {{ show(share, 'share') }}. {% if both_fitted %}La longueur asymptotique est de
  {{ show(first_value, 'mm') }} mm pour « {{ first }} » et de {{ show(second_value, 'mm') }} mm pour « {{ second }} »,
  contre {{ show(pooled, 'mm') }} mm pour l'ensemble.{% endif %} Le modèle porte sur les femelles;
  {{ say('fit.choose_sex') }}
notice.fit_sexes_differ_catch: >-
  La mortalité diffère selon le sexe, mais les sexes ont été regroupés : la courbe des captures donne {{ show(first_value) }} par
  année pour « {{ first }} » et {{ show(second_value) }} pour « {{ second }} ». Le modèle porte sur les femelles;
  {{ say('fit.choose_sex') }}
fit.choose_sex: >-
  pour ne retenir qu'elles, ajouter « where: {{ '{' }}{{ column }}:
  {{ 'leur code' if first|numbered else first }}{{ '}' }} » à cet ajustement.
notice.fit_oldest_piled_up: >-
  Les captures à l'âge le plus avancé ({{ num(age) }}) dépassent le double de celles de l'âge précédent. Si elles comprennent des
  individus plus âgés, la mortalité est sous-estimée : ajouter « plus_group: {{ num(age) }} ».
notice.fit_key_advised: >-
  Dans la courbe des captures, {{ show(share, 'share') }} des individus ont été mesurés sans que leur âge soit déterminé, et aucune
  clé âge-longueur n'a été utilisée. Si les individus dont l'âge a été déterminé ont été choisis selon leur longueur, la mortalité
  de {{ show(z) }} est biaisée{% if keyed %}; une clé donne {{ show(keyed) }}{% endif %}. Pour en utiliser une, ajouter
  « age_length_key: true ».
notice.fit_thin_key: >-
  La clé âge-longueur ne repose que sur {{ num(n) }} individus dont l'âge a été déterminé, alors qu'on en recommande au moins {{ num(advised) }}.
  L'erreur type de la mortalité n'en tient pas compte.
notice.fit_beyond_key: >-
  Individus exclus de la courbe des captures, faute d'individus d'âge déterminé et de longueur semblable : {{ num(count) }}.
notice.fit_key_idle: >-
  La clé âge-longueur n'a rien changé, car les captures ne comptent aucun individu mesuré d'âge inconnu. Si les
  individus dont l'âge a été déterminé ont été choisis selon leur longueur, la mortalité est sous-estimée. Ajouter les
  autres au tableau, et vérifier qu'aucun filtre ne les exclut : si leur sexe est inconnu, écrire « sex: [F, ''] ».
notice.fit_growth_chosen_by_length: >-
  Si les individus qui fondent la courbe de croissance ont été choisis selon leur longueur, la courbe est biaisée.
  Elle donne <i>L</i><sub>∞</sub> = {{ show(linf, 'mm') }} mm et <i>k</i> = {{ show(k) }}; pondérés selon les
  longueurs de l'ensemble des captures, ils donnent {{ show(weighted_linf, 'mm') }} mm et {{ show(weighted_k) }}. Le
  modèle utilise la première paire. Ajuster un échantillon aléatoire, ou donner la seconde paire comme paramètres de
  croissance.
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
