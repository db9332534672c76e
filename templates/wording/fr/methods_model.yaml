# Methods: from data to the matrix.
methods.several: >-
  Nous avons modélisé séparément {{ amount(units|length, 'population') }} ({{ ref('table-populations') }}).
  Les méthodes qui suivent s'appliquent à toutes, sauf lorsqu'un passage nomme celles qu'il concerne, et les
  indices vitaux de chacune figurent au {{ ref('table-rates-by-population') }}.
methods.several.locations: La {{ ref('figure-locations') }} montre leur emplacement.
methods.several.growth: >-
  La {{ ref('figure-growth') }} montre la croissance qui en résulte pour chaque population, et le
  {{ ref('table-adult-sizes') }}, l'âge et la taille des adultes.
methods.several.allometry: La {{ ref('figure-allometry') }} illustre les relations avec le poids.

methods.growth: "La longueur à l'âge <i>t</i> suit la courbe de von Bertalanffy :"
methods.growth.terms: >-
  Ici, <i>L</i><sub>∞</sub> est la longueur asymptotique, <i>k</i>, le coefficient de croissance, et
  <i>t</i><sub>0</sub>, l'âge auquel la courbe passe par zéro.
methods.growth.values: >-
  La longueur asymptotique <i>L</i><sub>∞</sub> est de {{ given('growth.linf_mm') }} mm, le coefficient de
  croissance <i>k</i> est de {{ given('growth.k') }} par année, et <i>t</i><sub>0</sub>, l'âge auquel la
  courbe passe par zéro, vaut {{ given('growth.t0') }}.
methods.growth.hatch: >-
  La longueur à l'éclosion a été fixée à {{ num(spec.life_history.growth.hatch_length_mm) }} mm plutôt qu'à la
  valeur donnée par la courbe.
methods.growth.figure: La {{ ref('figure-growth') }} montre le résultat.
methods.growth.listed: Les longueurs selon l'âge ont été fournies directement.
methods.growth.location: >-
  Son asymptote <i>L</i><sub>∞</sub> et la longueur à l'âge
  {{ spec.life_history.growth.from_location.reference_age }}, toutes deux en millimètres, ont été prédites à
  partir des degrés de latitude nord (LAT) et de longitude ouest (LON) :
methods.growth.location.after: >-
  Le coefficient de croissance <i>k</i> est celui qui fait passer la courbe par cette longueur lorsque
  <i>t</i><sub>0</sub> = 0{% if spec.life_history.growth.from_location.k_decimals %}; il est arrondi à
  {{ spec.life_history.growth.from_location.k_decimals }}
  décimale{{ 's' if not spec.life_history.growth.from_location.k_decimals|one }}{% endif %}.
methods.longevity: >-
  Nous avons supposé que la reproduction cesse à l'âge où la longueur atteint
  {{ pct(spec.life_history.longevity_at_length) }} de l'asymptote.
methods.length_weight: >-
  Le poids <i>W</i> ({{ spec.life_history.length_weight.weight_unit }}) se déduit de la longueur <i>L</i> ({{
  say('length_unit', unit=spec.life_history.length_weight.length_unit) }}) :
length_unit: "{{ 'pouces' if unit == 'in' else unit }}"
methods.eggs.regression: >-
  Le nombre {% if spawns %}d'œufs par ponte{% else %}de descendants par portée{% endif %}, <i>m</i>, se déduit de la
  longueur <i>L</i> ({{ say('length_unit', unit=spec.life_history.fecundity.length_unit) }}) par la relation {{ log }}
  <i>m</i> = {{ num(spec.life_history.fecundity.intercept) }} + {{ num(spec.life_history.fecundity.slope) }} {{ log }}
  <i>L</i>.
methods.ensemble: >-
  Les caractéristiques du cycle vital étant incertaines, nous avons construit une matrice pour chacune des
  {{ n('ensemble.members') }} combinaisons d'hypothèses sur
  {{ each('methods.ensemble.factor', spec.ensemble.factors|list) }}.
methods.ensemble.factor: "{{ ensemble_label(item)|le }} ({{ spec.ensemble.factors[item]|length }})"
methods.ensemble.figure: La {{ ref('figure-growth') }} montre les longueurs selon l'âge correspondantes.
methods.eggs.constant: >-
  Le nombre {% if spawns %}d'œufs{% else %}de descendants{% endif %} par
  {% if spawns %}ponte{% else %}portée{% endif %}, <i>m</i>, est le même à tous les âges adultes.
methods.eggs.by_weight: >-
  Une {% if spawns %}ponte{% else %}portée{% endif %} compte <i>m</i>
  {% if spawns %}œufs{% else %}descendants{% endif %}, à raison de
  {{ num(spec.life_history.fecundity.eggs_per_kg) }} par kilogramme de poids de la femelle.
methods.eggs.log: "{{ say('methods.eggs.regression', log='ln') }}"
methods.eggs.log10: "{{ say('methods.eggs.regression', log='log₁₀') }}"
methods.eggs.linear: "{{ say('methods.eggs.regression', log='') }}"
methods.eggs.fitted: >-
  Le nombre {% if spawns %}d'œufs{% else %}de descendants{% endif %} par
  {% if spawns %}ponte{% else %}portée{% endif %}, <i>m</i>, se déduit de la régression ajustée en fonction de la
  longueur.
methods.eggs.not_used: >-
  Cette relation est présentée à titre indicatif : les fertilités du modèle ont été fournies directement.
methods.fertility: >-
  La fertilité, soit le nombre {% if spawns %}d'œufs femelles{% else %}de descendants femelles{% endif %} par
  femelle et par année, est alors la suivante :
methods.fertility.terms: >-
  Ici, <i>c</i> est le nombre de {% if spawns %}pontes{% else %}portées{% endif %} par année de
  {% if spawns %}fraie{% else %}reproduction{% endif %}, φ, la proportion {% if spawns %}d'œufs femelles{% else %}de
  descendants femelles{% endif %} ({{ num(spec.life_history.proportion_female) }}), et ξ, le nombre moyen d'années entre
  les {% if spawns %}fraies{% else %}reproductions{% endif %} ({{ num(spec.life_history.spawning_periodicity) }}).
  {{ say('methods.fertility.clutches') }}
methods.fertility.clutches: >-
  {% if has_one_clutch_number %}Nous avons pris <i>c</i> = {{ num(spec.life_history.clutches) }}.{% endif %}
methods.mortality.given: La mortalité naturelle instantanée, <i>M</i>, a été fournie directement.
methods.mortality.catch_curve: >-
  La mortalité instantanée, <i>M</i>, est celle qu'estime la courbe des captures.
methods.mortality.then: >-
  La mortalité naturelle instantanée, <i>M</i>, a été prédite à partir de la longévité {{ cite('then2015') }}.
methods.mortality.then_growth: >-
  La mortalité naturelle instantanée, <i>M</i>, a été prédite à partir des paramètres de croissance
  {{ cite('then2015') }}.
methods.mortality.hoenig: >-
  La mortalité instantanée, <i>M</i>, a été prédite à partir de la longévité {{ cite('hoenig1983') }}.
methods.mortality.jensen: >-
  La mortalité naturelle instantanée, <i>M</i>, a été fixée à {{ num(spec.life_history.mortality.m_over_k) }}
  fois le coefficient de croissance {{ cite('jensen1996') }}.
methods.mortality.pauly: >-
  La mortalité naturelle instantanée, <i>M</i>, a été prédite à partir des paramètres de croissance et d'une
  température moyenne de l'eau de {{ num(spec.life_history.mortality.temperature_c) }} °C
  {{ cite('pauly1980') }}.
methods.mortality.value: Elle est de {{ n('mortality') }} par année.
methods.mortality.exponential: La survie annuelle vaut exp(−<i>M</i>).
methods.mortality.linear: La survie annuelle des adultes a été fixée à 1 − <i>M</i>.
methods.mortality.juveniles: >-
  Avant la maturité, la survie au cours de l'année de vie <i>i</i> est la survie des adultes multipliée par
  <i>i</i> et divisée par l'âge à la maturité.
methods.mortality.lorenzen: >-
  La mortalité <i>M<sub>t</sub></i> est inversement proportionnelle à la longueur {{ cite('lorenzen2000') }},
  ce qui donne la survie <i>s<sub>t</sub></i> d'un âge au suivant :
methods.mortality.lorenzen.after: >-
  Ici, <i>m</i><sub>0</sub>{% if not many %} ({{ n('mortality') }} par année){% endif %} est la mortalité à
  une longueur de 1 mm.
methods.mortality.by_member: La survie de chaque combinaison découle de sa propre mortalité naturelle.
methods.stage_means: >-
  {% if stage_rates == 'own' %}Au sein d'un stade, chaque âge conserve son propre indice, et le tableau en donne la
  moyenne.{% elif stage_rates == 'mean' %}Un stade qui couvre plusieurs âges reçoit la moyenne de leurs
  indices.{% endif %}

methods.matrix.given: >-
  Le cycle vital a été fourni sous la forme d'une matrice de projection <b>A</b>, qui fait passer les
  effectifs de chaque stade, <b>n</b>, d'une année à la suivante {{ cite('caswell2001') }}.
methods.matrix.numbers: >-
  Nous y avons lu les naissances comme des fécondités, et la somme du reste de chaque colonne comme la survie du
  stade, <i>s</i>.
methods.matrix.apart: >-
  Elle est la somme d'une matrice des naissances et d'une matrice des survivants, dont chaque colonne a pour total la
  survie du stade, <i>s</i>.
methods.matrix.time_step: >-
  Un pas de cette matrice couvre {{ amount(spec.life_cycle.time_step, 'year') }} et non une année. Ses indices valent
  pour ce pas; les taux de croissance, les dommages et les délais ont été convertis en années.
methods.matrix.exact: >-
  Chaque stade dure exactement le nombre d'années indiqué : le modèle y suit chaque âge et tire les indices du stade
  une fois par année. Nous le présentons par stade. Parmi les individus du stade <i>j</i>, une part
  <i>s<sub>j</sub></i> survit à l'année, puis y reste (<i>P<sub>j</sub></i>) ou passe au suivant
  (<i>G<sub>j</sub></i>) :
methods.matrix.exact.terms: Ici, γ<sub><i>j</i></sub> est la part du stade qui en est à sa dernière année.
methods.mature: >-
  Lorsqu'une partie seulement d'une classe est mature, seuls ces individus se reproduisent et comptent comme adultes.
methods.matrix.formulas: Ses éléments sont des sommes de produits d'indices vitaux nommés.
methods.matrix.post-breeding: >-
  Nous n'avons modélisé que les femelles, dénombrées une fois par année, juste après la
  {% if spawns %}fraie{% else %}reproduction{% endif %} {{ cite('caswell2001') }}.
methods.matrix.pre-breeding: >-
  Nous n'avons modélisé que les femelles, dénombrées une fois par année, juste avant la
  {% if spawns %}fraie{% else %}reproduction{% endif %} {{ cite('caswell2001') }}.
methods.matrix.ages: >-
  Le cycle vital compte {{ stages|length }} classes d'âge, dont {{ adult_stages|length }}
  {{ 'classe adulte' if adult_stages|one else 'classes adultes' }}.
methods.matrix.stages: >-
  Le cycle vital compte {{ stages|length }} stades : {{ each('methods.matrix.stage', stages) }}.
methods.matrix.stage: "{{ stage(item.index) }}{% if item.named %} ({{ item.ages }}){% endif %}"
methods.matrix.projection: >-
  Une matrice de projection <b>A</b> fait passer les effectifs de chaque classe, <b>n</b>, d'une année à la
  suivante :
methods.matrix.by_age: >-
  Les classes sont numérotées à partir de 1, qui correspond à l'âge 0. L'élément <i>G<sub>j</sub></i> de la
  matrice est la survie annuelle de la classe <i>j</i>, <i>s<sub>j</sub></i>, puisque tous les survivants
  passent à la classe suivante.
methods.matrix.by_stage: >-
  Une proportion <i>s<sub>j</sub></i> des individus du stade <i>j</i> survit à l'année. Les survivants restent
  à ce stade (<i>P<sub>j</sub></i>) ou passent au suivant (<i>G<sub>j</sub></i>), dans des proportions qui
  dépendent de la durée du stade en années, <i>T<sub>j</sub></i> :
methods.matrix.open: Le dernier stade n'ayant pas d'âge limite, tous ses survivants y restent.
methods.matrix.closed: Les individus qui dépassent le dernier stade sortent du modèle.
methods.fecundity.by_age: >-
  Comme une femelle doit survivre à l'année avant de {% if spawns %}frayer{% else %}se reproduire{% endif %}, le
  coefficient de fécondité <i>F<sub>j</sub></i> combine sa survie et sa fertilité à l'âge qu'elle atteint :
methods.fecundity.by_stage: >-
  Comme une femelle doit survivre à l'année avant de {% if spawns %}frayer{% else %}se reproduire{% endif %}, le
  coefficient de fécondité <i>F<sub>j</sub></i> combine sa survie et la fertilité du stade où elle se trouve
  alors :
methods.fecundity.stage_left: >-
  Une femelle doit survivre à l'année avant de {% if spawns %}frayer{% else %}se reproduire{% endif %}, et
  {% if spawns %}elle fraie{% else %}elle se reproduit{% endif %} avec la fertilité de la classe où elle a commencé
  l'année, d'où le coefficient de fécondité <i>F<sub>j</sub></i> :
methods.fecundity.pre_breeding: >-
  Comme les jeunes ne sont dénombrés qu'à près d'un an, le coefficient de fécondité <i>F<sub>j</sub></i>
  combine la fertilité et la survie de la première année :
methods.fecundity.terms.stage: >-
  La fertilité, <i>f</i>, est exprimée en {% if spawns %}œufs femelles{% else %}descendants femelles{% endif %} par
  femelle et par année, et numérotée par classe.
methods.fecundity.terms.age: >-
  La fertilité, <i>f</i>, est exprimée en {% if spawns %}œufs femelles{% else %}descendants femelles{% endif %} par
  femelle et par année, et numérotée selon l'âge à la {% if spawns %}fraie{% else %}reproduction{% endif %}.
methods.matrix.twin: >-
  Avec un dénombrement juste après la {% if spawns %}fraie{% else %}reproduction{% endif %}, les mêmes indices
  donnent le même taux de croissance et le même nombre d'adultes. Nous avons utilisé ce dénombrement pour les
  projections et pour l'habitat, puisqu'il comprend les jeunes de l'année.
methods.lambda: >-
  La valeur propre dominante de <b>A</b> est le taux de croissance annuel de la population, λ, et le vecteur
  propre à droite qui lui est associé donne la répartition stable des individus entre les classes.
methods.generation.given: >-
  La durée d'une génération a été fixée à {{ amount(spec.generation_time.years, 'year') }}.
methods.generation.life_table: >-
  La durée d'une génération est l'âge moyen des parents de tous les descendants que produit une cohorte,
  d'après une table de survie fondée sur les mêmes indices.
methods.generation.cohort: >-
  La durée d'une génération est l'âge moyen des parents de tous les descendants que produit une cohorte.
methods.generation.net_reproductive: >-
  La durée d'une génération est le temps qu'il faut pour que l'effectif soit multiplié par le taux net de
  reproduction.
methods.generation.mean_parent_age: >-
  La durée d'une génération est l'âge moyen des parents des jeunes nés une même année, lorsque la répartition
  est stable.
methods.matrix.figure: La {{ ref('figure-life-cycle') }} présente le cycle vital et sa matrice.

methods.solved: >-
  Faute d'estimation {{ described(solved)|du }}, nous en avons cherché la valeur qui donne à la matrice un
  taux de croissance choisi, Λ.
methods.solved.given: Nous avons fixé Λ à {{ num(spec.growth_rate.value if spec.growth_rate else 1) }}.
methods.solved.each: Chaque population a son propre taux, que donne le {{ ref('table-growth-rates') }}.
methods.solved.source: "(Source : {{ growth_source() }}.)"
methods.solved.maximum: >-
  Nous avons pris pour Λ le taux de croissance maximal à faible densité, λ<sub>max</sub>, {% if
  maximum_growth_from_weight %}{{ say('methods.maximum.how') }}{% else %}dont la valeur a été fournie.{% endif %}
methods.criterion: >-
  {% if spec.growth_rate.criterion == 'A1' %}critère A1 du Comité sur la situation des espèces en péril au Canada
  (COSEPAC), qui vise un déclin dont les causes ont cessé : une perte de 70 % pour une espèce en voie de disparition
  ou de 50 % pour une espèce menacée{% else %}critère A2 du Comité sur la situation des espèces en péril au Canada
  (COSEPAC), qui vise un déclin dont les causes peuvent persister : une perte de 50 % pour une espèce en voie de
  disparition ou de 30 % pour une espèce menacée{% endif %}
methods.solved.geometric_mean: >-
  Selon la méthode décrite par {{ citet('velez2009') }}, Λ est la moyenne géométrique de trois taux, qui
  représentent le déclin associé au statut de la population, sa croissance maximale et l'équilibre :
methods.designation: >-
  Le premier, λ<sub>des</sub>, correspond au déclin régulier qui satisfait tout juste au {{ say('methods.criterion')
  }}, sur dix ans ou trois générations, selon la plus longue de ces périodes. Il vaut 1 pour tout autre statut.
methods.designation.given: >-
  Le premier, λ<sub>des</sub>, correspond au déclin régulier qui satisfait tout juste au {{ say('methods.criterion')
  }}, ici sur {{ amount(spec.growth_rate.decline_years, 'year') }}. Il vaut 1 pour tout autre statut.
methods.maximum: Le deuxième, λ<sub>max</sub>, est le taux à faible densité, {{ say('methods.maximum.how') }}
methods.maximum.how: >-
  {% if spec.density_dependence.allometry == 'centre' %}prédit à partir du poids des adultes {{ cite('randall2000') }}
  :{% else %}pris à la limite inférieure de prédiction à 95 % de l'allométrie de la production de poissons en lac {{
  cite('randall1995') }} :{% endif %}
methods.maximum.lower: >-
  Nous retenons la limite inférieure parce que la valeur centrale de l'allométrie décrit des communautés entières et
  donne des taux qu'une espèce en péril a peu de chances d'atteindre.
methods.maximum.given: >-
  Le deuxième, λ<sub>max</sub>, est le taux à faible densité, dont la valeur a été fournie.
methods.maximum.terms: >-
  Ici, <i>W</i> est le {{ say('weight.kind') }}, en grammes{% if not many %}, soit
  {{ given('adult_weight_g') }}{% endif %}.
weight.kind: >-
  {{ 'poids des adultes' if spec.life_history.adult_weight_g else 'poids à la maturité' }}
methods.rates.table: >-
  Le {{ ref('table-rates') }} donne les indices vitaux, dont les valeurs forment la matrice centrale.
methods.origins: La première annexe présente les caractéristiques du cycle vital qui sous-tendent les indices.
methods.constant: Les indices ont été considérés comme constants d'une année à l'autre.
methods.shapes: >-
  D'une année à l'autre, les indices étaient tirés
  {{ each('methods.shape', shapes|reject('eq', 'constant')) }}.{% if some_constant %} Nous n'avons pas fait varier
  {{ symbols(shapes.constant) }}.{% endif %}
methods.shape: >-
  {% if item == 'normal_mortality' %}d'une distribution normale de la mortalité instantanée{% else %}d'une
  distribution {{ say('shape.' ~ item) }}{% endif %} ({{ symbols(shapes[item]) }})
methods.lognormal.mean: Chaque distribution log-normale a pour moyenne la valeur du tableau.
methods.lognormal.median: >-
  Chaque distribution log-normale a pour médiane la valeur du tableau; sa moyenne est donc un peu plus
  élevée.
methods.across_ages: >-
  Lorsque la variance interannuelle d'un stade est inconnue, la variance entre les âges de ce stade en tient
  lieu.
methods.stretched: >-
  La limite supérieure de {{ sym(solved) }} a été relevée jusqu'à ce que les matrices aléatoires aient, comme
  la matrice centrale, le taux de croissance Λ.
methods.capped: Toute valeur de survie tirée au-dessus de 1 a été ramenée à 1.
methods.uncorrelated: Les indices étaient tirés indépendamment les uns des autres
methods.correlated: >-
  Les indices étaient tirés avec une corrélation entre leurs scores normaux au cours d'une même année
  ({{ each('methods.correlation', spec.variation.correlations) }})
methods.correlation: "{{ num(item.value) }} pour {{ all_of(item.rates) }}"
methods.no_autocorrelation: et sans corrélation d'une année à l'autre.
methods.autocorrelated: >-
  et avec une corrélation de {{ num(spec.variation.autocorrelation) }} d'une année à la suivante.
methods.keep.cv: >-
  Chaque fois qu'une analyse modifiait la moyenne d'un indice, sa dispersion variait dans la même proportion.
methods.keep.sd: >-
  Chaque fois qu'une analyse modifiait la valeur centrale d'un indice, son écart type restait le même.
methods.keep.calibration: >-
  Fait exception l'ajustement à l'équilibre, où {{ "l'écart type restait le même" if
  spec.variation.calibration_keeps == 'sd' else 'la dispersion variait dans la même proportion' }}.
methods.ensemble.central: >-
  Chaque combinaison a été calée séparément sur Λ. La matrice centrale reprend la moyenne de leurs indices,
  après un nouveau calage de {{ sym(solved) }}.
methods.ensemble.draws: >-
  Les matrices aléatoires ont été obtenues, pour les élasticités, en
  {{ say('methods.draws.' ~ spec.ensemble.harm_draws) }}; pour la cible de rétablissement, en
  {{ say('methods.draws.' ~ spec.ensemble.viability_draws) }}; et pour les délais de rétablissement, en
  {{ say('methods.draws.' ~ spec.ensemble.recovery_draws) }}.
methods.draws.members: choisissant au hasard l'une des combinaisons
methods.draws.uniform: tirant chaque indice uniformément dans la plage qu'il couvre parmi les combinaisons
methods.draws.lognormal: >-
  tirant chaque indice d'une distribution log-normale ayant la moyenne et la variance qu'il présente parmi les
  combinaisons
