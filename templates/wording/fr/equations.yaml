# Each numbered equation as a screen reader should say it.
equation.growth: >-
  La longueur à l'âge t égale L infini fois 1 moins e à la puissance moins k fois t moins t zéro.
equation.location: >-
  La longueur asymptotique et la longueur de référence sont chacune une fonction linéaire de la latitude et de
  la longitude.
equation.length_weight: >-
  Le logarithme du poids égale {{ num(spec.life_history.length_weight.intercept) }} plus
  {{ num(spec.life_history.length_weight.slope) }} fois le logarithme de la longueur.
equation.fertility: >-
  La fertilité égale le nombre {% if spawns %}d'œufs{% else %}de descendants{% endif %} fois le nombre de
  {% if spawns %}pontes{% else %}portées{% endif %} fois la proportion de femelles, divisé par le nombre d'années
  entre les {% if spawns %}fraies{% else %}reproductions{% endif %}.
equation.lorenzen: >-
  La mortalité égale m zéro sur la longueur. La survie égale le rapport entre la longueur de l'année fois e à
  la puissance moins k et la longueur de l'année suivante, élevé à la puissance m zéro sur k fois L infini.
equation.lorenzen_catch: >-
  Le logarithme des captures égale alpha plus bêta fois la somme du logarithme de la longueur et de k fois
  l'âge. m zéro égale moins k fois L infini fois bêta.
equation.projection: Les effectifs de l'année suivante égalent la matrice A fois les effectifs de l'année.
equation.transitions: >-
  P égale la survie fois 1 moins gamma. G égale la survie fois gamma. Gamma égale 1 sur la durée du stade.
equation.fecundity_by_stage: F égale la fertilité du stade fois P, plus la fertilité du stade suivant fois G.
equation.fecundity_by_age: F égale la fertilité à l'âge suivant fois G.
equation.fecundity_stage_left: F égale la fertilité de la classe fois sa survie.
equation.fecundity_pre_breeding: F égale la fertilité de la classe fois la survie de la première année.
equation.geometric_mean: >-
  Lambda majuscule est la racine cubique du produit du taux associé au statut, du taux maximal et de 1.
equation.maximum_growth: >-
  Le taux de croissance maximal est l'exponentielle de 2,64 fois le poids à la puissance moins 0,35.
equation.elasticity: >-
  L'élasticité égale v sur lambda, fois la somme, sur les éléments de la matrice, de la dérivée de lambda par
  rapport à l'élément fois la dérivée de l'élément par rapport à v.
equation.harm: Les dommages admissibles égalent 1 sur l'élasticité, fois 1 moins lambda, sur lambda.
equation.effort: >-
  L'effort de rétablissement égale 1 sur l'élasticité, fois le taux visé moins lambda, sur lambda.
equation.harm_and_effort: "{{ say('equation.harm') }} {{ say('equation.effort') }}"
equation.power_curve: Le risque égale a fois N à la puissance moins b.
equation.threshold: >-
  La PMV vaut environ {{ n('mvp_by_threshold.slope') }} fois le seuil {{ 'plus' if threshold_adds else 'moins' }}
  {{ size('mvp_by_threshold.intercept') }}, ou {{ n('mvp_by_threshold.scale') }} fois le seuil à la puissance
  {{ n('mvp_by_threshold.exponent') }}.
equation.allometric_mvp: >-
  Le logarithme de la PMV égale {{ num(spec.viability.allometry.intercept) }} moins
  {{ num(spec.viability.allometry.slope|abs) }} fois le logarithme du taux de croissance maximal.
equation.spawning_females: >-
  Le nombre de femelles reproductrices égale la part des femelles dans la PMV fois la moyenne de 1 sur
  l'intervalle entre les fraies.
equation.populations: Le risque égale 1 moins P s plus P s fois P e, le tout à la puissance n.
equation.mapv: La SMPV est la somme, sur les classes, du nombre d'individus fois la superficie par individu.
equation.api_river: >-
  En rivière, la superficie par individu égale e à la puissance moins 13,28 fois la longueur à la puissance
  2,904.
equation.api_lake: >-
  En lac, la superficie par individu égale e à la puissance moins 10,37 fois la longueur à la puissance 2,58.
equation.density: >-
  Le logarithme décimal de la densité égale 5,6 moins 0,91 fois le logarithme décimal de la masse corporelle.
equation.home_range: >-
  Le logarithme du domaine vital égale moins 2,907, plus 1,651 fois le logarithme de la longueur, plus 3,137
  en lac.
equation.limitation: >-
  Le multiplicateur est le minimum de 1 et de la superficie disponible divisée par la superficie requise.
equation.lower_growth: >-
  Le taux de croissance maximal est e à la puissance r, où le logarithme décimal de la moitié de r égale 0,12315,
  moins 0,34763 fois x, moins 2,009 fois sigma.
equation.lower_growth_spread: >-
  Sigma au carré égale 0,19889 au carré, plus 0,010183, moins 0,010134 fois x, plus 0,0038975 fois x au carré, où x
  est le logarithme décimal du poids.
equation.transitions_exact: >-
  P égale la survie multipliée par 1 moins gamma. G égale la survie multipliée par gamma.
equation.transitions_weighted: >-
  {{ say('equation.transitions_exact') }} Gamma est la survie à la puissance de la durée moins 1, multipliée par 1
  moins la survie, sur 1 moins la survie à la puissance de la durée.
equation.beverton_holt: La survie égale la survie maximale, divisée par 1 plus b fois N sur K.
equation.ricker: La survie égale la survie maximale multipliée par e à la puissance moins b fois N sur K.
equation.ceiling: Les effectifs sont multipliés par le moindre de 1 et de K sur A.
equation.allee: >-
  La fertilité est multipliée par le carré du nombre d'adultes, sur le carré de a plus le carré du nombre d'adultes.
equation.catastrophe_loss: La perte égale 0,5 plus 0,5 fois une variable bêta de paramètres 0,762 et 1,5.
equation.with_catastrophes: >-
  Le logarithme du taux net égale le logarithme du taux à long terme{{ ', multiplié par 1 moins p' if
  spec.viability.catastrophe.replaces_year }}, plus p fois le logarithme moyen de la part épargnée.
equation.logistic: Le logarithme de la cote de disparition égale alpha plus bêta fois le logarithme de N.
equation.transfers: >-
  Le nouvel effectif d'un stade égale l'ancien, plus rhô fois le nombre ensemencé, moins le nombre prélevé.
