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
  Les {{ n('fit.growth.n') }} individus d'âge connu donnent une longueur asymptotique de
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
notice.fit_outliers: >-
  Points éloignés de l'ajustement « {{ say('fit.name.' ~ fit) }} » : {{ num(count) }}. Le plus éloigné a pour
  {{ 'âge' if fit == 'growth' else 'longueur' }} {{ show(x) }} et pour
  {{ {'growth': 'longueur', 'length_weight': 'poids', 'fecundity': 'fécondité'}[fit] }} {{ show(y) }}; vérifier qu'il ne s'agit pas d'une erreur de saisie.
notice.fit_doubtful_units: >-
  Les longueurs et les poids donnent un coefficient de condition de {{ show(condition) }}, alors qu'il est
  habituellement voisin de 1. Vérifier qu'ils sont exprimés dans les unités indiquées.
notice.fit_fecundity_extrapolated: >-
  L'ajustement de la fécondité repose sur des femelles de {{ show(shortest, 'mm') }} à {{ show(longest, 'mm') }} mm, mais le
  modèle l'applique à {{ show(length, 'mm') }} mm.
notice.fit_catch_immature: >-
  La courbe des captures s'arrête à l'âge {{ num(last_age) }}, avant la maturité à l'âge {{ num(adult_age) }}; la survie des
  adultes est donc extrapolée de celle des juvéniles.
notice.fit_empty_ages: >-
  Âges sans capture, exclus de la courbe des captures : {{ num(count) }}. La mortalité pourrait être
  sous-estimée.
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
