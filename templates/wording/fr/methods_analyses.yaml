# Methods: what is done with the matrix.
methods.elasticity: >-
  L'élasticité de λ par rapport à un indice vital <i>v</i> est la variation proportionnelle de λ qu'entraîne
  une petite variation proportionnelle de cet indice {{ cite('caswell2001') }} :
methods.elasticity.terms: >-
  La somme porte sur les éléments <i>a<sub>ij</sub></i> de la matrice. Les élasticités étant additives, celle
  d'un groupe d'indices est la somme de celles de ses membres.
methods.elasticity.draws: >-
  Nous les avons calculées pour la matrice centrale et pour {{ num(spec.harm.draws) }} matrices aléatoires,
  dont nous avons tiré leur moyenne et leurs bornes à 95 % {{ cite('morris2002') }}.
methods.bounds.quantile: Les bornes d'un groupe sont les quantiles de son élasticité totale.
methods.bounds.sum: >-
  Les bornes d'un groupe sont la somme des bornes de ses membres, ce qui donne un intervalle plus large, donc
  plus prudent, que celui de leur somme.
methods.variance_share: >-
  La part de la variance de λ qu'explique un indice est le carré de sa corrélation avec λ dans ces mêmes
  matrices.
methods.harm: >-
  Les dommages admissibles maximaux, τ, sont la réduction proportionnelle permanente d'un indice, ou de tous les
  indices d'un groupe, qui ramènerait λ à 1 {{ cite('velez2009') }}. Au premier ordre :
methods.effort: >-
  Aucun dommage n'est admissible pour une population en déclin. L'effort de rétablissement minimal, ψ, est la
  hausse proportionnelle permanente d'un indice, ou de tous les indices d'un groupe, qui porterait λ à une valeur
  visée λ<sub>T</sub> {{ cite('velez2009') }}. Au premier ordre :
methods.harm.either: >-
  Pour une population en croissance, les dommages admissibles maximaux, τ, sont la réduction proportionnelle
  permanente d'un indice, ou de tous les indices d'un groupe, qui ramènerait λ à 1. Pour une population en
  déclin, l'effort de rétablissement minimal, ψ, est la hausse qui porterait λ à une valeur visée
  λ<sub>T</sub> {{ cite('velez2009') }}. Au premier ordre :
methods.effort.targets: Nous avons fixé λ<sub>T</sub> {{ each('methods.effort.target', spec.harm.targets) }}.
methods.effort.target: >-
  à {{ '1/λ (soit une croissance aussi rapide que le déclin actuel)' if item == 'inverse' else num(item) }}
methods.harm.direct: >-
  Comme cette approximation perd en justesse lorsque les variations sont grandes, nous avons aussi déterminé
  chaque variation directement, en modifiant la matrice centrale jusqu'à obtenir le taux de croissance voulu.
methods.harm.stochastic.central: >-
  Les estimations stochastiques combinent la moyenne et les bornes de l'élasticité avec le taux de croissance
  de la matrice centrale.
methods.harm.stochastic.long_run: >-
  Les estimations stochastiques combinent la moyenne et les bornes de l'élasticité avec le taux de croissance à long
  terme d'une population soumise à la variation interannuelle, mais à aucune catastrophe.
methods.harm.stochastic.draws: >-
  Les estimations stochastiques combinent la moyenne et les bornes de l'élasticité avec la moyenne géométrique
  des taux de croissance des matrices aléatoires.
methods.harm.precautionary: >-
  La valeur de précaution est l'estimation qui {% if sought == 'either' %}admet le moins de dommages ou exige le plus
  d'effort{% elif sought == 'effort' %}exige le plus d'effort{% else %}admet le moins de dommages{% endif %}.
methods.with_catastrophes: >-
  Ces estimations valent entre les catastrophes. Pour durer, une population doit aussi compenser les pertes qu'elles
  causent, lesquelles ramènent son taux de croissance à long terme, λ<sub><i>s</i></sub>, à un taux net :
methods.with_catastrophes.terms: >-
  Ici, <i>p</i> est la probabilité annuelle d'une catastrophe, ℓ la part des individus qu'elle tue, et la barre
  désigne une moyenne. Nous avons refait chaque estimation pour le taux net, sans l'aide de la dépendance à la
  densité, et retenu la plus prudente.
methods.scope: >-
  Un effort n'est utile que si l'indice peut encore augmenter. La marge maximale est la hausse qui porterait
  la survie à 1; la marge d'un groupe est celle de son membre le plus limité.
methods.scope.plausible: >-
  La marge plausible est la hausse qui porterait un indice à sa meilleure valeur atteignable.
methods.scope.feasibility: >-
  À moins qu'elle n'ait été fournie, cette valeur est la limite supérieure d'un indice de distribution
  uniforme ou, dans les autres cas, la plus élevée parmi les âges du stade. L'indice de faisabilité est la
  marge plausible moins l'effort de précaution, et le gain maximal de λ est le produit de la marge et de
  l'élasticité.
methods.poor_years: >-
  Pour voir à quel point les perspectives dépendent de la fréquence des mauvaises années, nous avons calculé
  la moyenne géométrique des taux de croissance d'une mauvaise année ({{ num(spec.harm.poor_years.poor) }}) et
  d'une bonne année ({{ num(spec.harm.poor_years.good) }}), pondérés par leur fréquence.
methods.pooled: >-
  Comme les différences entre populations qui reposent sur des estimations indirectes ne sont pas forcément
  réelles, nous avons aussi construit un modèle générique. Ses indices ont pour moyenne celle des indices des
  populations et varient autant que ceux-ci, au sein des populations et entre elles. Nous avons appliqué ses
  élasticités au λ moyen des populations en croissance pour les dommages, et à celui des populations en déclin
  pour l'effort, puis ajouté le résultat aux estimations de chaque population avant de choisir la valeur
  de précaution.
methods.pooled.age_classes: >-
  Pour les indices qui varient avec l'âge, la variance générique est celle de l'ensemble des classes d'âge des
  populations.
methods.density_dependence.which: >-
  {% if spec.density_dependence.stages %}la survie
  {{ each('methods.density_dependence.stage', spec.density_dependence.stages) }}{% else %}la survie de la première
  année{% endif %}
methods.density_dependence.stage: au stade {{ num(item) }}
methods.density_dependence.beverton_holt: >-
  Une population rétablie occupe tout son habitat et se reconstitue après des pertes parce que la compétition entre
  les survivants est moindre. Pour en tenir compte, nous avons fait diminuer {{
  say('methods.density_dependence.which') }} avec la densité selon une courbe de Beverton-Holt {{ cite('hilborn1992')
  }} :
methods.density_dependence.ricker: >-
  Une population rétablie occupe tout son habitat et se reconstitue après des pertes parce que la compétition entre
  les survivants est moindre. Pour en tenir compte, nous avons fait diminuer {{
  say('methods.density_dependence.which') }} avec la densité selon une courbe de Ricker, où une très forte densité
  laisse moins de survivants au total {{ cite('hilborn1992') }} :
methods.density_dependence.ceiling: >-
  Une population rétablie occupe tout son habitat et se reconstitue après des pertes. Pour en tenir compte, nous
  l'avons laissée croître à son taux maximal, λ<sub>max</sub>, jusqu'à un plafond au-delà duquel toutes les classes
  sont réduites dans la même proportion :
methods.density_dependence.ceiling.terms: >-
  Ici, <i>A</i> est le nombre d'adultes et <i>K</i> la capacité de charge. La survie de la première année a été
  relevée jusqu'à ce que le taux de croissance à long terme sous le plafond soit λ<sub>max</sub>.
methods.density_dependence.terms: >-
  Ici, <i>s</i> est la survie moyenne, sur laquelle agit ensuite la variation de l'année, <i>N</i> le nombre
  {% if crowded == 'stage' %}d'individus de ce stade{% elif crowded == 'eggs' %}d'œufs{% else %}de
  nouveau-nés{% endif %}, et <i>K</i> la capacité de charge, en {{ say('capacity.unit') }}.
capacity.unit: >-
  {% if spec.viability.counted == 'age_1_and_older' %}{{ say('counted.age_1_and_older') }}{% else %}{{ say('adults') }}{% endif %}
methods.density_dependence.solved: >-
  Nous avons calé <i>s</i><sub>max</sub> pour que le taux de croissance à long terme à faible densité soit le taux
  maximal, λ<sub>max</sub>, et <i>b</i> pour que la moyenne géométrique de l'effectif, sans catastrophes, soit
  <i>K</i>.
methods.density_dependence.growth.given: La valeur de λ<sub>max</sub> a été fournie.
methods.density_dependence.growth.assumed: >-
  Faute d'une estimation de λ<sub>max</sub> ou d'un poids permettant de le prédire, nous avons supposé qu'une
  population clairsemée pourrait tripler à chaque génération.
methods.density_dependence.growth.present: >-
  Les indices vitaux donnent une croissance plus rapide que la valeur de λ<sub>max</sub> fournie, prédite ou supposée;
  leur propre taux de croissance l'a donc remplacée.
methods.density_dependence.growth.as_above: >-
  La valeur de λ<sub>max</sub> est celle prédite plus haut à partir du poids.
methods.density_dependence.growth.allometry: Le taux λ<sub>max</sub> a été {{ say('methods.maximum.how') }}
methods.allee: >-
  Une population clairsemée peut aussi se reproduire mal (effet Allee); la fertilité diminuait donc avec le nombre
  d'adultes, <i>A</i> :
methods.allee.terms: >-
  La fertilité est réduite de moitié à <i>a</i> = {{ amount(spec.density_dependence.allee_adults, 'adult') }}.
methods.adults_lost: >-
  Avec la dépendance à la densité, les dommages peuvent s'exprimer en part des adultes perdus. Nous avons pris la
  matrice centrale à la capacité de charge, sans catastrophes ni effet Allee, et réduit la survie ou l'habitat de
  chaque stade, de façon permanente ou pendant une année. Une perte d'habitat abaisse <i>K</i> pour un stade sensible
  à la densité. Pour les autres, nous avons supposé que l'habitat suffisait tout juste, et fait diminuer la survie
  selon le rapport de l'offre à la demande {{ cite('minns2003') }}.

methods.mvp: >-
  {% if target_given %}À titre de comparaison, nous avons calculé{% else %}Nous avons cherché la cible de rétablissement
  dans{% endif %} la population minimale viable (PMV), soit le plus petit nombre d'adultes, des deux sexes, qui assure
  une probabilité acceptable de persistance pendant une période donnée {{ cite('shaffer1981') }}.
methods.mvp.capacity: >-
  Chaque population simulée partait de sa capacité de charge; la PMV est donc la plus petite capacité qui respecte le
  seuil de risque.
methods.mvp.growth_cases: >-
  Nous avons repris la simulation avec d'autres valeurs de λ<sub>max</sub>, jamais inférieures au taux de croissance
  actuel.
methods.mvp.to_precision: >-
  Les trajectoires partaient de la répartition stable, avec une nouvelle matrice aléatoire chaque année. Nous en avons
  ajouté jusqu'à ce que l'erreur de Monte-Carlo de la cible soit inférieure à {{ pct(spec.viability.precision) }} ou
  qu'elles soient environ {{ num(spec.viability.most_trajectories) }}{% if not many %}; nous en avons utilisé
  {{ n('mvp.trajectories') }}{% endif %}.
methods.mvp.steered: >-
  La disparition étant rare, les trajectoires qui s'en approchaient ont été échantillonnées plus souvent, puis
  pondérées pour que le risque reste sans biais.
methods.size_by_size: >-
  Avec un effet Allee, les trajectoires dépendent de l'effectif; chaque effectif a donc été simulé séparément.
methods.mvp.allometry: >-
  Elle a été prédite à partir du taux de croissance maximal, au moyen d'une régression établie chez les
  vertébrés pour une probabilité de persistance de 99 % sur 40 générations {{ cite('reed2003mvp') }} :
methods.mvp.allometry.after: La prédiction n'a pas été corrigée du biais dû à la transformation inverse.
methods.spawning_females: >-
  Comme les femelles ne fraient pas chaque année, nous exprimons aussi la cible en nombre de femelles qui
  fraient au cours d'une année, <i>S</i>, en supposant que les intervalles ξ<sub><i>i</i></sub> de
  {{ listed(spec.viability.allometry.spawning_periodicities) }} ans sont aussi fréquents les uns que les
  autres :
methods.mvp.simulated: Nous l'avons estimée par simulation sur {{ amount(spec.viability.years, 'year') }}.
methods.target.given: >-
  La cible de rétablissement a été fixée en dehors de la présente analyse; l'habitat et les projections l'utilisent
  telle quelle.
methods.calibration.stochastic: >-
  Comme une population rétablie ne serait ni en croissance ni en déclin, nous avons d'abord ajusté
  {{ described(choice('equilibrium.rate'))|le }} jusqu'à ce que le taux de croissance stochastique à long
  terme, sans catastrophes, soit de 1.
methods.calibration.eigenvalue: >-
  Comme une population rétablie ne serait ni en croissance ni en déclin, nous avons d'abord ajusté
  {{ described(choice('equilibrium.rate'))|le }} jusqu'à ce que la moyenne géométrique des valeurs propres des
  matrices aléatoires soit de 1. Cette moyenne diffère du taux de croissance à long terme d'une population
  soumise à ces matrices l'une après l'autre; nous donnons les deux valeurs.
methods.calibration.central: >-
  Comme une population rétablie ne serait ni en croissance ni en déclin, nous avons d'abord ajusté
  {{ described(choice('equilibrium.rate'))|le }} jusqu'à ce que la matrice centrale donne λ = 1.
methods.calibration.none: Les indices vitaux ont été utilisés tels quels, sans ajustement à l'équilibre.
methods.mvp.projection: >-
  Chacune des {{ num(spec.viability.runs) }} séries de simulations comptait
  {{ num(spec.viability.replicates) }} trajectoires partant de la répartition stable, avec une nouvelle
  matrice aléatoire chaque année.
methods.threshold: >-
  La population était considérée comme disparue dès qu'elle tombait à
  {{ amount(spec.viability.extinction_threshold, 'adult') }} ou moins.
methods.whole: Pour cette vérification, l'effectif de chaque classe adulte était arrondi à l'unité.
methods.catastrophes: >-
  Les catastrophes tuaient {{ say('catastrophe.loss') }} des individus de chaque classe, avec une probabilité de
  {{ say('catastrophe.rate') }}{% if catastrophe_cases %} (nous avons aussi essayé
  {{ each('methods.percent', catastrophes.others) }}){% endif %}. {{ say('methods.catastrophes.conversion') }}
methods.catastrophes.conversion: >-
  {% if catastrophe_conversion == 'given' %}Nous avons retenu
  {{ each('methods.catastrophes.annual', spec.viability.catastrophe.annual) }}.{% elif catastrophe_conversion == 'compounded' %}La
  probabilité annuelle est celle qui, composée sur une génération, donne cette
  valeur.{% elif catastrophe_conversion %}La probabilité annuelle s'obtient en divisant par la durée d'une
  génération.{% endif %}
methods.catastrophes.annual: "{{ pct(item.per_year) }} par année pour {{ pct(item.per_generation) }}"
methods.catastrophes.replace: >-
  Une catastrophe remplaçait les naissances, les décès et le vieillissement de l'année.
methods.catastrophes.variable: >-
  La part des individus tués, ℓ, suivait une distribution ajustée aux mortalités massives de vertébrés {{
  cite('reed2003catastrophes') }} :
methods.rule.logistic: >-
  Nous avons fait une régression de la disparition sur le logarithme du nombre initial d'adultes, <i>N</i>, à {{
  num(constants.logistic_sizes) }} effectifs, et pris pour PMV l'effectif auquel le risque ajusté, <i>P</i>, est de {{
  pct(spec.viability.risk) }} :
methods.percent: "{{ pct(item) }}"
methods.no_catastrophes: Aucune catastrophe n'a été simulée.
methods.continuous: >-
  Pour le reste, les effectifs étaient traités comme des variables continues, de sorte qu'un même ensemble de
  trajectoires, mis à l'échelle, sert pour tous les effectifs initiaux.
methods.demographic: >-
  La stochasticité démographique a été prise en compte : le nombre de femelles survivantes était tiré d'une
  loi binomiale, et le nombre de leurs jeunes, d'une loi de Poisson {{ cite('akcakaya1991') }}.
methods.ceiling: >-
  La dépendance à la densité prenait la forme d'un plafond : dès que le nombre d'adultes dépassait
  {% if ceiling_above_start %}{{ num(spec.viability.ceiling) }} fois {% endif %}sa valeur initiale, toutes les classes
  étaient réduites dans la même proportion.
methods.no_ceiling: Il n'y avait pas de dépendance à la densité.
methods.power_curve: >-
  Le risque de disparition, <i>P</i>, diminue lorsque le nombre initial d'adultes, <i>N</i>, augmente. Nous
  l'avons résumé par une courbe de puissance, ajustée par les moindres carrés sur les logarithmes pour les
  risques allant de {{ pct(constants.highest_fitted_risk) }} à {{ pct(constants.lowest_risk) }} :
methods.rules: >-
  Trois règles permettent de tirer une PMV de cette relation. La règle du risque fixe retient l'effectif
  auquel le risque simulé est de {{ pct(spec.viability.risk) }}, et celle du risque ajusté, l'effectif auquel
  la courbe donne ce risque. La règle de la pente met en balance le risque et l'effort : elle retient
  l'effectif auquel un adulte de plus réduit le risque autant qu'il le fait en moyenne entre les risques de
  {{ pct(constants.highest_risk) }} et de {{ pct(constants.lowest_risk) }}.
methods.rule.fixed_risk: >-
  Nous avons utilisé la règle du risque fixe et donnons les autres à titre de comparaison.
methods.rule.fitted_risk: >-
  Nous avons utilisé la règle du risque ajusté et donnons les autres à titre de comparaison.
methods.rule.slope: Nous avons utilisé la règle de la pente et donnons les autres à titre de comparaison.
methods.rule.interpolated: >-
  La PMV est l'effectif auquel le risque de disparition simulé est de {{ pct(spec.viability.risk) }}, interpolé sur
  des échelles logarithmiques.
methods.recommend.expected_highest: >-
  Par précaution, la cible est la plus élevée des PMV de {{ num(spec.viability.runs) }} séries de {{
  num(spec.viability.replicates) }} trajectoires. Pour qu'elle ne dépende pas d'un seul tirage, nous en donnons la
  moyenne sur de nombreux ensembles de séries, rééchantillonnés parmi toutes les trajectoires.
methods.target.counted: >-
  Les adultes ont été convertis en {{ say('counted.' ~ spec.viability.counted) }} d'après la répartition stable à
  l'équilibre.
methods.recommend.all_runs: La cible est la PMV obtenue toutes séries confondues.
methods.recommend.highest_run: >-
  Par précaution, la cible est la plus élevée des PMV obtenues dans les différentes séries.
methods.populations: >-
  Même viable, une population peut être anéantie par un désastre rare. Si <i>n</i> populations subissent de
  tels événements indépendamment les unes des autres, le risque de les perdre toutes est le suivant :
methods.populations.terms: >-
  Ici, <i>P<sub>s</sub></i> est la probabilité de persistance d'une population ayant atteint la cible, et
  <i>P<sub>e</sub></i> ({{ num(spec.viability.populations_needed.extirpation_probability) }}), la probabilité
  qu'un désastre la fasse disparaître au cours de la même période.
methods.outlook: >-
  Nous avons projeté la population actuelle à partir de son abondance estimée, les autres stades suivant la
  répartition stable, avec une nouvelle matrice aléatoire chaque année. Une population simulée qui tombait à {{
  amount(spec.viability.extinction_threshold, 'adult') }} était considérée comme disparue et restait à zéro. L'erreur
  sur l'abondance et sur les indices moyens n'est pas prise en compte.
methods.outlook.catastrophes: Les catastrophes survenaient comme pour la cible.
methods.outlook.unchecked: >-
  Les indices vitaux actuels s'appliquaient à tout effectif, sans reconstitution ni capacité de charge.
methods.outlook.limited: >-
  Les indices vitaux actuels s'appliquaient jusqu'à l'effectif actuel, ou jusqu'à la moitié de la capacité de charge
  si elle est moindre, sans reconstitution après des pertes. Au-delà, le recrutement diminuait selon une courbe de
  Beverton-Holt, de sorte que la croissance s'arrêtait à la capacité. Les adultes en surnombre étaient perdus, avec leur part de jeunes.
methods.outlook.ceiling: >-
  Les indices vitaux actuels s'appliquaient jusqu'à la capacité de charge, au-delà de laquelle toutes les classes
  étaient réduites dans la même proportion.
methods.outlook.rebounds: >-
  Comme la population {% if has_capacity %}approche de ce que son habitat peut abriter et ne décline pas{% else %}est
  stable (λ vaut 1 ou ne le dépasse pas de plus de {{ pct(constants.steady_within) }}){% endif %}, la densité pourrait
  l'y maintenir; nous avons donc aussi projeté le statu quo avec la dépendance à la densité décrite plus
  haut{{ '' if has_capacity else ', en prenant son effectif actuel pour capacité' }}.
methods.outlook.strategies: Chaque stratégie a été projetée avec les mêmes nombres aléatoires.
methods.outlook.habitat: >-
  L'habitat ajouté relevait la capacité de charge du nombre d'adultes qu'il peut abriter, avec leurs jeunes.
methods.outlook.transfers: >-
  Chaque année d'ensemencement ou de prélèvement, l'effectif du stade visé changeait juste après le dénombrement :
methods.outlook.transfers.terms: >-
  Ici, <i>S</i> est le nombre d'individus ensemencés, ρ la part qui survit au lâcher et <i>R</i> le nombre prélevé.
  Les individus ensemencés vivent et se reproduisent ensuite comme les individus sauvages, ce qui est optimiste.

methods.times.projection: >-
  {{ "Pour les délais à partir d'autres effectifs, nous" if has_outlook else 'Nous' }} avons projeté {{
  num(spec.recovery.replicates) }} trajectoires sur un maximum de {{ amount(spec.recovery.years, 'year') }}, à partir
  de la répartition stable et avec les indices vitaux actuels, sans dépendance à la densité ni stochasticité
  démographique.
methods.times.all_ages: Ici, les individus de tous âges ont été comptés, par rapport à leur total à la cible.
methods.times.pooled.once: >-
  Chaque trajectoire conservait la matrice centrale d'une population choisie au hasard. La dispersion des délais
  tient donc aux différences entre les populations, et le délai de rétablissement est celui de l'une des plus lentes.
methods.times.pooled.yearly: >-
  La matrice de chaque année était la matrice centrale d'une population choisie au hasard.
methods.times.catastrophes: >-
  Des catastrophes tuant {{ say('catastrophe.loss') }} des individus survenaient avec une
  probabilité de {{ say('catastrophe.rate') }}.
methods.times.no_catastrophes: Ces projections ne comportaient pas de catastrophes.
methods.times.recovery: >-
  Une population simulée est considérée comme rétablie dès la première année où son nombre d'adultes atteint
  la cible, et le délai de rétablissement est le temps qu'il faut à {{ pct(spec.recovery.probability) }} des
  trajectoires pour y parvenir. Sauf indication contraire, celles-ci partaient de
  {{ pct(spec.recovery.start) }} de la cible.
methods.times.risk: >-
  Les trajectoires qui touchaient le seuil de disparition en cours de route n'ont pas été retirées; nous
  donnons donc ce risque séparément.
methods.times.extinction: >-
  Le délai de disparition correspond à la première année où l'effectif est égal ou inférieur au seuil de
  disparition; nous en donnons la médiane et l'intervalle qui contient 95 % des trajectoires.
methods.strategies: >-
  Nous avons répété ces projections pour chaque stratégie qui modifie de façon permanente la moyenne de certains indices
  vitaux. Tous les scénarios utilisaient les mêmes nombres aléatoires, afin que le hasard ne brouille pas leurs
  différences.
methods.strategies.cumulative: >-
  Les modifications de chaque stratégie s'ajoutent à celles des stratégies précédentes.
methods.strategies.transitions: >-
  Les modifications de la survie n'ont été appliquées qu'aux éléments de la matrice qui représentent les
  survivants, sans changer les coefficients de fécondité.
methods.times.harm: >-
  Nous avons aussi réduit des groupes d'indices par paliers, jusqu'à la valeur de précaution de leurs dommages
  admissibles, pour voir dans quelle mesure les dommages retardent le rétablissement.
methods.times.periodicity: >-
  Pour éprouver l'intervalle supposé entre les fraies
  ({{ amount(spec.life_history.spawning_periodicity, 'year') }}), nous avons recalculé la fertilité pour des
  intervalles de {{ listed(spec.recovery.spawning_periodicities) }} ans.

methods.mapv: >-
  La superficie minimale pour une population viable (SMPV) est l'habitat convenable qu'occupe une population
  ayant atteint la cible de rétablissement, jeunes compris {{ cite('velez2010') }} :
methods.mapv.terms: >-
  Ici, <i>N<sub>j</sub></i> est l'effectif de la classe <i>j</i> lorsque le nombre d'adultes correspond à la
  cible, et SPI<sub><i>j</i></sub>, la superficie par individu.
methods.mapv.structure.equilibrium: >-
  Les effectifs suivent la répartition stable de la matrice centrale ajustée à λ = 1.
methods.mapv.structure.central: Les effectifs suivent la répartition stable de la matrice centrale.
methods.mapv.structure.mean: >-
  Les effectifs suivent la répartition stable de la moyenne des matrices des combinaisons.
methods.api: >-
  La superficie par individu, en mètres carrés, augmente avec la taille {{ cite('randall1995') }} :
methods.api.all_given: La superficie par individu a été fournie pour chaque classe.
methods.api.terms: <i>L</i> est la longueur totale en millimètres.
methods.api.stage: >-
  Chaque classe reçoit la moyenne géométrique des superficies correspondant à ses longueurs d'entrée et de
  sortie.
methods.api.fry: >-
  Faute de longueur à l'éclosion, nous avons retenu pour cet âge la superficie des alevins à l'émergence, soit
  {{ num(0.001) }} m².
methods.api.some_given: Pour certaines classes, la superficie a été fournie directement.
methods.density: >-
  Pour les adultes, nous avons fait une deuxième estimation à partir de la densité <i>D</i> (individus par
  mètre carré) attendue en lac chez des animaux aquatiques de masse corporelle <i>h</i> (microgrammes)
  {{ cite('cyr1997') }} :
methods.home_range: >-
  La superficie est la cible divisée par <i>D</i>; pour les rivières, elle a été multipliée par le rapport
  entre les superficies par individu en rivière et en lac. Comme aucune de ces estimations ne tient compte des
  déplacements, nous avons aussi prédit le domaine vital <i>H</i> (mètres carrés) d'un adulte
  {{ cite('minns1995') }} :
methods.home_range.terms: >-
  <i>I</i> vaut 1 en lac et 0 en rivière. Aucune de ces deux équations n'a été corrigée du biais dû à la
  transformation inverse.
methods.decision_path: >-
  L'habitat des adultes est la plus grande des trois superficies, à laquelle s'ajoute l'habitat des classes
  plus jeunes ({{ ref('figure-decision-path') }}).
methods.spawning_area: >-
  L'habitat de fraie, à raison de {{ num(spec.habitat_area.spawning_area_m2) }} m² par adulte, a été ajouté
  comme besoin distinct.
methods.mapv.total: Le total suppose que les individus ne partagent pas l'espace.
methods.mapv.outside: >-
  Il exclut les stades qui vivent hors de cet habitat : {{ each('methods.matrix.stage', outside) }}.
methods.mapv.habitats: Lorsqu'une seule valeur est citée pour les deux habitats, il s'agit de la plus grande.
methods.limitation: >-
  Pour évaluer l'effet d'un manque d'habitat, nous avons fait dépendre la survie de la superficie disponible
  {{ cite('minns2003') }}. Chaque année, la survie des classes qui partagent un habitat <i>u</i> était
  multipliée par le facteur suivant :
methods.limitation.terms: >-
  Ici, <i>A<sub>u</sub></i> est la superficie disponible, et <i>a<sub>u</sub></i>, celle dont ces classes ont
  besoin compte tenu de leur effectif du moment.{% if spec.habitat_area.spawning_area_m2 %} Un manque
  d'habitat de fraie agit sur la survie de la première année.{% endif %} Nous avons fait varier la
  disponibilité de chaque habitat tour à tour, en maintenant les autres à leur SMPV, puis celle de tous les
  habitats ensemble, avec {{ num(spec.recovery.replicates) }} trajectoires chaque fois.
methods.intervals: >-
  Nous disposons d'une mesure de l'incertitude pour {{ each('methods.intervals.input', inputs) }}. Nous avons tiré
  {{ num(constants.interval_sets) }} ensembles plausibles de données d'entrée, indépendamment et uniformément sur leurs
  distributions, et reconstruit tout le modèle pour chacun. Les intervalles contiennent 95 % des résultats; pour les
  dommages et l'effort, chaque ensemble a fourni la plus prudente de ses estimations exacte et au premier ordre.
methods.intervals.input: >-
  {% if is_rate(item) %}{{ sym(item) }}{% else %}{{ {'mortality': 'la mortalité naturelle', 'growth_rate': 'le taux de
  croissance', 'abundance': "l'abondance", 'maximum_growth': 'le taux de croissance maximal', 'field_data': 'les
  ajustements aux données de terrain (par rééchantillonnage)'}[item] }}{% endif %}
methods.intervals.target: >-
  La cible et son habitat ont été simulés de nouveau pour {{ num(constants.simulated_sets) }} de ces ensembles, avec les mêmes nombres aléatoires, et leurs limites ont été lues sur une courbe lissée.
methods.intervals.limits: >-
  Toutes les autres données et hypothèses ont été tenues pour connues; l'incertitude réelle est donc plus grande.

methods.robustness: >-
  Pour juger de la solidité de la cible, nous l'avons recalculée en modifiant une seule hypothèse à la fois, avec les
  mêmes nombres aléatoires. Lorsque la modification touchait la variation des indices, le modèle a été calé de nouveau.
  Ces simulations étant plus courtes que celles des résultats, un même cas peut différer dans les limites de son erreur.
methods.robustness.means: >-
  L'incertitude sur une moyenne se distingue de la variation interannuelle : elle ne se compense pas avec le
  temps. Pour en tenir compte, nous avons tiré {{ num(constants.sets_of_means) }} ensembles plausibles
  d'indices moyens, calé chacun de la même façon et fait la moyenne de leurs risques.
methods.robustness.rule: >-
  Avec la stochasticité démographique, la PMV a été déterminée selon la règle du risque fixe.
methods.harm_risk: >-
  Comme les dommages admissibles ne disent rien des probabilités, nous exprimons aussi les dommages sous forme de
  risque. Nous avons réduit la survie de chaque stade,
  {{ each('methods.harm_risk.every', spec.harm_risk.every_years, 'or') }}, et calculé, sur
  {{ num(spec.harm_risk.replicates) }} trajectoires, la proportion de celles dont l'effectif était inférieur à celui du
  départ après {{ listed(spec.harm_risk.horizons|sort) }} {{ 'an' if harm_risk_years|one else 'ans' }}. L'effectif était
  pondéré par la valeur reproductive, de sorte que les dommages causés aux jeunes se manifestent aussitôt. Les dommages
  commençaient dès la première année, et il n'y avait pas de catastrophes.
methods.harm_risk.every: "{{ say('column.every', every=item) }}"
methods.field_effort: >-
  Pour savoir où de nouvelles données seraient le plus utiles, nous avons placé la moyenne de chaque indice aux bornes
  de son intervalle à 95 %, sans modifier les autres indices, puis recalculé les valeurs de l'avis. Lorsqu'une moyenne
  n'a pas d'erreur type, sa dispersion interannuelle en tient lieu, comme si elle reposait sur une seule année
  d'observation. Une dispersion qui n'est que supposée n'en tient jamais lieu.
methods.field_effort.growth_rate: >-
  L'indice obtenu par résolution compense toute erreur sur les autres; son intervalle est donc celui du taux de
  croissance fourni.
methods.field_effort.shared: >-
  Les indices tirés d'un même ajustement ou estimateur en partagent l'erreur, si bien que leurs effets
  s'additionneraient.
methods.precision: >-
  Une valeur simulée varie légèrement selon les nombres aléatoires utilisés. Son erreur type (ET) de Monte-Carlo est
  tirée de la dispersion entre les séries ou les lots de tirages, ou encore de la loi binomiale. Cette erreur ne mesure
  que la précision du calcul; elle est faible par rapport à l'incertitude sur les données d'entrée.
methods.precision.table: Le {{ ref('table-precision') }} la donne pour l'avis.
