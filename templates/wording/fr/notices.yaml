# Cautions, shown in the terminal and, where they bear on the advice, in the draft.
notice.about: "{{ name }} : {{ text }}"
notice.growth_implausible: >-
  Un taux de croissance de {{ show(growth, 'growth') }} est peu vraisemblable pour une population sauvage.
  Vérifier que la fertilité ne compte que les {% if spawns %}œufs femelles{% else %}descendants femelles{% endif %}
  et que la survie de la première année est calculée à partir de {% if spawns %}l'œuf{% else %}la
  naissance{% endif %}.
notice.growth_assumed: >-
  Aucun taux de croissance n'ayant été indiqué, le modèle a été calé sur λ = 1. L'absence de dommages
  admissibles découle de cette hypothèse, et non de données.
notice.variation_assumed: >-
  La variation interannuelle de certains indices vitaux est inconnue. Nous avons supposé des coefficients de
  variation de {{ num(constants.mortality_cv) }} pour la mortalité, de {{ num(constants.fertility_cv) }} pour la
  fertilité et de {{ num(constants.first_year_cv) }} pour une survie de la première année
  obtenue par calage, et toutes les valeurs simulées en dépendent.
notice.draws_truncated: >-
  Les tirages de {{ sym(rate) }} qui dépassent 1, et sont ramenés à 1, sont si nombreux que sa moyenne baisse
  de {{ show(loss, 'share') }}. Une distribution bêta préserverait la moyenne.
notice.lengths_in_cm: >-
  Des adultes de {{ show(length, 'mm') }} mm sont étonnamment petits. Si les longueurs ont été saisies en
  centimètres, l'habitat requis est plusieurs centaines de fois trop petit.
notice.fish_relationship: >-
  {{ {'mortality': 'La mortalité naturelle', 'growth': 'Le taux de croissance maximal', 'area': 'La superficie par
  individu'}[quantity] }} provient d'une relation établie chez les poissons, qui pourrait ne pas valoir pour cette espèce.
notice.periodic: >-
  Toute la reproduction a lieu à un seul âge, ou à des multiples d'un même âge, de sorte que les cohortes ne
  se mélangent jamais. Les effectifs sont cycliques et ne convergent pas vers la répartition stable, qui en
  décrit la moyenne; les adultes peuvent être rares certaines années même si la population n'est pas en
  danger.
notice.old_outlast_breeders: >-
  Les individus qui ont cessé de se reproduire disparaissent plus lentement que le stock reproducteur ne
  décline. Le taux de croissance indiqué est celui du stock reproducteur.
notice.target_unreachable: >-
  Aucune amélioration de la survie ne peut porter λ à {{ show(target, 'growth') }} : même sans aucune
  mortalité, il ne serait que de {{ show(growth, 'growth') }}.
notice.first_cell_stasis: >-
  Le premier élément de la matrice a été interprété comme des survivants qui restent au premier stade. S'il
  s'agit de naissances, attribuer à ce stade « duration: 1 ».
notice.first_cell_births: >-
  Le premier élément de la matrice a été interprété comme des naissances. S'il s'agit de survivants qui
  restent à ce stade, écrire la matrice avec des indices nommés.
notice.young_not_counted: >-
  Une matrice fondée sur un dénombrement avant la {% if spawns %}fraie{% else %}reproduction{% endif %} ne comprend
  pas les jeunes de l'année; leur habitat est donc exclu de l'habitat requis.
notice.zero_variance: >-
  Aucun indice vital ne varie; les catastrophes sont donc la seule source de risque, et toute cible simulée
  est probablement trop basse.
notice.growth_rates_disagree: >-
  La matrice centrale donne λ = {{ n('lambda') }}, mais, avec la variation interannuelle, le taux de
  croissance à long terme est de {{ show(growth, 'growth') }}, soit de l'autre côté de 1. On ne peut donc
  dire avec certitude si la population croît ou décline.
notice.equilibrium_drifts: >-
  La population dont est tirée la PMV n'est pas tout à fait stationnaire : sans les catastrophes, son taux de
  croissance à long terme est de {{ show(growth, 'growth') }}. Une population réellement à l'équilibre
  exigerait une cible plus {{ 'élevée' if growth > 1 else 'basse' }}.
notice.catastrophes_dominate: >-
  La cible est élevée surtout parce que, sans dépendance à la densité, les pertes dues aux catastrophes ne sont
  jamais compensées : la population simulée diminue en moyenne de {{ show(decline, 'share') }} par année. Une
  population qui se reconstitue après une mortalité massive aurait besoin de beaucoup moins d'adultes.
notice.no_equilibrium: >-
  Aucune valeur possible de {{ sym(rate) }} n'amène la population à l'équilibre; il n'y a donc pas de PMV.
notice.mvp_not_reached: >-
  Aucun des effectifs simulés, si élevé soit-il, ne réduit suffisamment le risque de disparition.
notice.curve_not_fitted: >-
  Les risques simulés ne suivent pas une courbe de puissance, de sorte que la règle retenue ne donne pas de
  PMV. La règle du risque fixe en donnerait une.
notice.curve_extrapolated: >-
  La cible se situe hors de la plage d'effectifs sur laquelle la courbe de puissance a été ajustée (de
  {{ show(low, 'count') }} à {{ show(high, 'count') }} adultes); il s'agit donc d'une extrapolation.
notice.never_recovers: >-
  Dans les conditions actuelles, la population n'atteint pas la probabilité de rétablissement requise, même au
  terme de la plus longue projection.

notice.examples_remain: >-
  Le fichier de l'espèce contient encore des valeurs fictives données en exemple (lignes marquées REPLACE :
  {{ num(count) }}); ces résultats ne décrivent donc aucune espèce réelle.
