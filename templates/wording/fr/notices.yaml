# Cautions, shown in the terminal and, where they bear on the advice, in the draft.
notice.about: "{{ name }} : {{ text }}"
notice.most_in: Dans toutes les populations, par exemple pour {{ named(label) }}
notice.in: Pour {{ which(labels) }}
notice.likewise: >-
  Il en va de même, à divers degrés, pour {% if everyone %}toutes les autres
  populations{% else %}{{ which(names) }}{% endif %}.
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
  Toute la reproduction a lieu à un seul âge, ou à des multiples d'un même âge, de sorte que les cohortes ne se
  mélangent jamais. Les effectifs sont cycliques et ne convergent pas vers la répartition stable, qui en décrit la
  moyenne; les adultes peuvent être rares certaines années même si la population n'est pas en danger, et une seule de
  ces années peut compter comme une disparition.
notice.old_outlast_breeders: >-
  Les individus qui ont cessé de se reproduire disparaissent plus lentement que le stock reproducteur ne
  décline. Le taux de croissance indiqué est celui du stock reproducteur.
notice.target_unreachable: >-
  Aucune amélioration de la survie ne peut porter λ à {{ show(target, 'growth') }} : même sans aucune
  mortalité, il ne serait que de {{ show(growth, 'growth') }}.
notice.first_cell_stasis: >-
  Le premier élément de la matrice a été interprété comme des survivants qui restent au premier stade.
notice.first_cell_births: Le premier élément de la matrice a été interprété comme des naissances.
notice.cell_may_be_births: >-
  L'élément de la ligne {{ num(row) }}, colonne {{ num(column) }} de la matrice ({{ num(value) }}) a été interprété
  comme des survivants qui retournent à un stade antérieur. S'il s'agit de naissances, la survie, la durée d'une
  génération et les dommages sont faux.
notice.read_adults: >-
  Les stades qui se reproduisent ont été considérés comme adultes ({{ listed(stages.split()) }}).
notice.read_survival_in_births: >-
  {% if census == 'pre-breeding' %}La matrice a été interprétée comme un dénombrement avant la reproduction : chaque
  fécondité comprend la survie des jeunes pendant leur première année.{% else %}La matrice a été interprétée comme un
  dénombrement après la reproduction : chaque fécondité comprend une année de survie du parent.{% endif %}
notice.looks_pre_breeding: >-
  {{ sym(rate) }} ne figure que dans les naissances; il a donc été interprété comme la survie de la première année
  d'une matrice dénombrée avant la reproduction.
notice.duration_not_in_matrix: >-
  Le stade {{ num(stage) }} est censé durer {{ amount(duration, 'year') }}, mais la matrice n'y laisse rester aucun
  survivant. C'est la matrice qui a été suivie.
notice.young_not_counted: >-
  Une matrice fondée sur un dénombrement avant la reproduction ne comprend pas les jeunes de l'année; leur habitat est
  donc exclu de l'habitat requis.
notice.zero_variance: >-
  Aucun indice vital ne varie; les catastrophes sont donc la seule source de risque, et toute cible simulée
  est probablement trop basse.
notice.growth_rates_disagree: >-
  La matrice centrale donne λ = {{ n('lambda') }}, mais, avec la variation interannuelle, le taux de
  croissance à long terme est de {{ show(growth, 'growth') }}, soit de l'autre côté de 1. On ne peut donc
  dire avec certitude si la population croît ou décline.
notice.equilibrium_drifts: >-
  La population dont est tirée la PMV n'est pas stationnaire : entre les catastrophes, son taux de croissance à long
  terme est de {{ show(growth, 'growth') }}. {% if stable_target == 'known' %}Une population réellement stable exigerait
  environ {{ rough(stable) }} adultes, soit {{ rough(ratio, 'number') }} fois l'estimation sur laquelle repose la
  cible.{% else %}Une population réellement stable exigerait une cible plus
  {{ 'élevée' if stable_target == 'larger' else 'basse' }}.{% endif %}
notice.no_compensation: >-
  La cible provient d'un modèle sans dépendance compensatoire à la densité. Avec celle-ci (taux de croissance maximal
  de {{ rough(growth, 'growth') }}), ainsi qu'avec les catastrophes d'ampleur variable et le seuil d'au moins 50
  adultes qui l'accompagnent, la PMV serait d'environ {{ rough(current) }} adultes.
notice.precision_missed: >-
  Après {{ show(trajectories, 'count') }} trajectoires, l'erreur de Monte-Carlo de la cible est encore de {{
  rough(error, 'share') }}, soit plus que la précision demandée.
notice.target_below_viable: >-
  La cible fixée ({{ show(target, 'count') }} adultes) est inférieure à la population minimale viable simulée, qui est
  d'environ {{ rough(viable) }}.
notice.rebound_too_slow: >-
  Même à son taux de croissance maximal ({{ rough(growth, 'growth') }}), la population ne peut pas compenser les
  pertes dues aux catastrophes et diminue en moyenne de {{ rough(decline, 'share') }} par année. La cible ne fait que
  repousser la disparition au-delà de l'horizon.
notice.strategy_perfect_survival: >-
  Avec {{ each('results.strategies.name', strategy_keys.split()) }}, {{ what(rate)|le }} approche de 1 : presque aucun
  individu ne meurt à ce stade. Aucune mesure ne peut y parvenir, et le bénéfice indiqué est surestimé.
notice.uncertain_sets_refused: >-
  Parmi les ensembles plausibles de données d'entrée, {{ rough(share, 'share') }} ne donnaient aucune population
  possible et ont été écartés; les intervalles sont donc trop étroits.
notice.stage_may_be_outside: >-
  À en juger par leur nom, certains stades vivent en mer, à commencer par « {{ stage(index) }} ». Ils ont été comptés
  dans l'habitat d'eau douce requis et en représentent {{ rough(share, 'share') }}.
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
  Dans les conditions actuelles, une population à {{ pct(spec.recovery.start) }} de la cible n'atteint pas une
  probabilité de rétablissement de {{ pct(spec.recovery.probability) }} en {{ amount(spec.recovery.years, 'year') }}.
notice.below_threshold: >-
  La population a déjà atteint le seuil de disparition de {{ amount(spec.viability.extinction_threshold, 'adult') }},
  où le hasard et le manque de partenaires pèsent plus que ne le prévoit ce modèle. Celui-ci ne permet ni de la
  projeter ni de classer les mesures à prendre, ce qui ne signifie pas que le rétablissement est impossible.
notice.allee_lowers_growth: >-
  À l'effectif actuel de {{ amount(spec.abundance, 'adult') }}, l'effet Allee ramène le taux de croissance de {{
  about('lambda') }} à {{ rough(growth, 'growth') }}. Les projections{{ ' et les limites avec catastrophes' if
  counts_catastrophes }} en tiennent compte, mais pas les autres valeurs.
notice.over_capacity: >-
  L'effectif actuel de {{ amount(spec.abundance, 'adult') }} dépasse de beaucoup ce que l'habitat est censé abriter
  (environ {{ rough(capacity) }}); les projections commencent donc par une forte chute. L'une des deux valeurs est
  probablement fausse.
notice.removal_too_large: >-
  Avec {{ say('strategy.in_prose', key=strategy_key) }}, le prélèvement annuel dépasse l'effectif actuel du stade
  (environ {{ rough(there) }}); tous les individus sont donc prélevés.
notice.graduation: >-
  Dans ce modèle, une part fixe de chaque stade passe au suivant chaque année, de sorte que certains individus
  atteignent la maturité des années trop tôt. Cela donne λ = {{ show(growth, 'growth') }}; avec des stades qui durent
  exactement le temps indiqué, les mêmes indices donnent {{ show(exact, 'growth') }}.
notice.graduation_solved: >-
  Dans ce modèle, une part fixe de chaque stade passe au suivant chaque année. Avec des stades qui durent exactement
  le temps indiqué, les mêmes indices donneraient λ = {{ show(exact, 'growth') }} au lieu de {{ show(growth, 'growth')
  }}; l'indice calé et les élasticités dépendent donc de cette convention.
notice.rate_without_variation: >-
  Aucune variation interannuelle n'a été indiquée pour {{ described(rate)|le }}, dont l'élasticité est de {{
  rough(elasticity, 'number') }}{% if others %}, ni pour d'autres indices ({{ num(others) }}){% endif %}. Les risques
  simulés, et toute cible qui en découle, sont probablement trop bas.
notice.generation_time_differs: >-
  La durée d'une génération indiquée est de {{ amount(stated, 'year') }}, alors que les indices vitaux donnent
  {{ show(computed, 'years') }}. La durée indiquée fixe la fréquence des catastrophes, qui sont ainsi
  {{ 'plus' if more_often else 'moins' }} fréquentes que selon les indices.
notice.few_generations: >-
  L'horizon de {{ amount(spec.viability.years, 'year') }} couvre peu de générations ({{ rough(generations, 'number')
  }}). Des adultes longévifs peuvent y survivre dans une population qui périclite; la cible pourrait donc être trop
  basse.
notice.compensation_fixed_loss: >-
  La population se reconstitue après chaque catastrophe, et aucune n'en tue plus de {{ say('catastrophe.loss') }}.
  Sans mortalité massive grave, la cible peut être plusieurs fois trop basse.
notice.compensation_low_threshold: >-
  La population est censée se reconstituer à partir de tout effectif supérieur à {{ amount(threshold, 'adult') }},
  sans manquer de partenaires. La cible diminue avec ce seuil et est probablement beaucoup trop basse.
notice.fertility_as_given: >-
  Les fertilités ont été utilisées telles quelles; <code>{{ key }}</code> ({{ num(value) }}) ne les a donc pas
  modifiées.
notice.key_unused: Le paramètre <code>{{ key }}</code> est sans effet avec <code>{{ other }}</code>.
notice.maturity_disagrees: >-
  L'âge à la maturité indiqué est de {{ num(stated) }}, mais le premier stade adulte commence à l'âge {{ num(staged)
  }}. Ce sont les stades qui ont été suivis.
notice.longevity_disagrees: >-
  La longévité indiquée est de {{ num(stated) }}, mais le dernier stade se termine à l'âge {{ num(staged) }}. Ce sont
  les stades qui ont été suivis.
notice.weight_implausible: >-
  La relation longueur-masse donne {{ show(weight, 'g') }} g à {{ show(length, 'mm') }} mm, ce qui est peu
  vraisemblable. Tout ce qui repose sur la masse est douteux.
notice.maximum_growth_extrapolated: >-
  Le taux de croissance maximal ({{ rough(growth, 'growth') }}) a été prédit pour une masse de {{ rough(weight, 'g')
  }} g, hors de la plage sur laquelle repose l'allométrie (de {{ num(lightest) }} à {{ num(heaviest) }} g).
notice.maximum_growth_implausible: >-
  À {{ rough(weight, 'g') }} g, l'allométrie donne un taux de croissance maximal de {{ rough(growth, 'growth') }}, peu
  vraisemblable pour une population en péril.{% if has_lower %} Sa limite inférieure de prédiction est de
  {{ rough(lower, 'growth') }}.{% endif %}
notice.maximum_growth_assumed: >-
  Faute de masse à la maturité ou d'estimation, le taux de croissance maximal a été supposé : {{ rough(growth,
  'growth') }} par année, soit un triplement par génération. La cible en dépend.
notice.maximum_growth_present: >-
  Les indices vitaux donnent une croissance plus rapide que le taux maximal indiqué ou prédit; leur propre taux ({{
  rough(growth, 'growth') }}) a donc été retenu comme maximum. S'ils sont trop optimistes, la cible est trop basse.
notice.maximum_growth_unattainable: >-
  Même sans mortalité aux stades qui réagissent à la densité, la population ne pourrait pas croître au taux de {{
  rough(asked, 'growth') }}. Le taux de croissance maximal a été ramené à {{ rough(growth, 'growth') }}.
notice.listed_yet_growing: >-
  Le modèle a été calé sur une croissance (λ = {{ rough(growth, 'growth') }}) au moyen d'une formule, alors qu'un
  déclin répondant au critère de son statut donnerait λ = {{ rough(designation, 'growth') }}. Si la population ne
  croît pas réellement, aucun dommage n'est admissible.
notice.allometry_centre: >-
  Le taux de croissance ({{ rough(growth, 'growth') }}) repose sur la valeur centrale de l'allométrie de la croissance
  maximale. Sa limite inférieure de prédiction, aujourd'hui préférée, donne
  {{ rough(cautious, 'growth') }}{{ ", et aucun dommage n'est alors admissible" if ends_scope }}.

notice.examples_remain: >-
  Le fichier de l'espèce contient encore des valeurs fictives données en exemple (lignes marquées REPLACE :
  {{ num(count) }}); ces résultats ne décrivent donc aucune espèce réelle.
