results.growth.parts: >-
  Le statut correspond à un taux de croissance de {{ n('lambda_designation') }}, et le taux maximal est de
  {{ n('lambda_max') }}.
results.growth.growing: >-
  {% if solved %}Lorsque {{ sym(solved) }} vaut {{ n('rate', solved) }}, la{% else %}La{% endif %} matrice
  centrale donne λ = {{ n('lambda') }}, soit une hausse de {{ n('annual_change') }} par année.
results.growth.declining: >-
  {% if solved %}Lorsque {{ sym(solved) }} vaut {{ n('rate', solved) }}, la{% else %}La{% endif %} matrice
  centrale donne λ = {{ n('lambda') }}, soit un déclin de {{ n('annual_change') }} par année.
results.growth.stable: >-
  {% if solved %}Lorsque {{ sym(solved) }} vaut {{ n('rate', solved) }}, la{% else %}La{% endif %} matrice
  centrale donne λ = 1 : la population assure tout juste son renouvellement.
results.growth.habitat: >-
  {% if growth_in(item) %}Ces valeurs et celles qui suivent concernent les populations vivant
  {{ say('in.' ~ spec.habitat[0]) }}. {{ say('in.' ~ item)|cap }}, le taux maximal est de {{ n('lambda_max', item) }} et
  Λ vaut
  {{ n('lambda_solved', item) }}{{ ", de sorte qu'aucun dommage n'est admissible" if growth_in(item) == 'no_scope' }}.{% endif %}
results.generation: La durée d'une génération est de {{ years('generation_time') }}.
results.generation.given: >-
  D'après les indices vitaux eux-mêmes, la durée d'une génération serait de
  {{ years('generation_time.life_table') }}.
results.growth.draws: >-
  Dans les matrices aléatoires, la moyenne géométrique de λ est de {{ n('drawn_lambda.mean') }}, et 95 % des valeurs se
  situent entre {{ n('drawn_lambda.low') }} et
  {{ n('drawn_lambda.high') }}{{ ', un intervalle qui englobe à la fois la croissance et le déclin' if draws_straddle }}.
results.growth.long_run: >-
  Dans les projections sans catastrophes, le taux de croissance à long terme est de
  {{ n('stochastic_growth') }}.
results.growth.net: >-
  Avec les catastrophes, qui frappent {{ n('catastrophe.annual_probability') }} des années et tuent
  {{ n('catastrophe.mean_loss') }} des individus en moyenne, le taux à long terme est de
  {{ n('net_growth') }}{{ ' sans reconstitution' if at_capacity }}.
results.growth.draws_faster: >-
  Les indices tirés sont en moyenne plus élevés que les indices centraux; les simulations sont donc plus optimistes
  que la matrice centrale.
results.variance: >-
  La principale source de variation est {{ described(source)|le }}, qui explique {{ n('variance_share', source) }} de la
  variance de λ.
results.scenario: >-
  Avec les indices du cas « {{ scenario_name(item) }} », λ vaut {{ n('scenario', item, 'lambda') }}.
results.elasticity: >-
  Parmi les indices pris isolément, λ est surtout sensible {{ all_of(most, form='au') }}, dont l'élasticité est de
  {{ n('elasticity', most[0]) }}{{ ' dans chaque cas' if not most|one }} ({{ ref('figure-elasticities') }}).
results.elasticity.equal: >-
  Tous les indices dont dépend la croissance ont la même élasticité, soit {{ n('elasticity', rates_by_elasticity[0]) }}.
results.elasticity.groups: >-
  Les mesures de gestion agissent rarement sur un seul indice. Par groupe, les élasticités sont
  {{ each('results.elasticity.group', main) }}.
results.elasticity.group: de {{ n('group_elasticity', item) }} pour {{ what(item)|le }}
results.elasticity.draws: >-
  {% if draws_agree %}Les matrices aléatoires le confirment et situent l'élasticité de {{ sym(first) }}{% else %}Dans
  les matrices aléatoires, le premier rang revient {{ described(first)|au }}, dont l'élasticité se situe{% endif %}
  entre {{ n('stochastic_elasticity', first, 'low') }} et {{ n('stochastic_elasticity', first, 'high') }}.

results.harm: >-
  Comme la population croît{{ ' entre les catastrophes' if counts_catastrophes }}, elle peut supporter certains
  dommages{{ ' ces années-là' if counts_catastrophes }} ({{ ref('table-harm') }}). Les limites de précaution, chacune
  appliquée seule, sont les suivantes : {{ each('results.harm.limit', main) }}.
results.harm.with_catastrophes: >-
  Une partie de la capacité de croissance de la population sert à compenser ses pertes dues aux catastrophes. Si l'on en
  tient compte, elle peut supporter une réduction permanente de {{ about('harm.survival.with_catastrophes') }} de la
  survie à tous les stades.
results.harm.none_with_catastrophes: >-
  Toute la capacité de croissance de la population, et davantage, sert à compenser ses pertes dues aux catastrophes. Si
  l'on en tient compte, les dommages admissibles sont nuls.
results.harm.steady: >-
  Une population qui assure tout juste son renouvellement n'a pas d'excédent; tout dommage permanent réduit donc son effectif. Il s'agit de savoir de combien.
results.adults_lost: >-
  Lorsque la survie s'améliore à mesure que l'effectif baisse, les dommages abaissent le niveau auquel la population
  se stabilise ({{ ref('table-adults-lost') }}, {{ ref('figure-adults-lost') }}).
results.adults_lost.not_now: >-
  Ces pertes concernent une population rétablie qui occupe tout son habitat. Elles n'ajoutent rien aux dommages
  admissibles pour la population actuelle.
results.adults_lost.survival: >-
  Une réduction de 5 % {{ what(harmed)|du }} coûte {{ n('harm_loss', harmed, 'survival', 'lasting.harm5') }} des adultes
  si elle est permanente, et au plus {{ n('harm_loss', harmed, 'survival', 'once.harm5') }} si elle ne survient qu'une
  fois.
results.adults_lost.habitat: >-
  La perte permanente de 5 % de l'habitat ({{ life_stage(harmed) }}) en coûte
  {{ n('harm_loss', harmed, 'habitat.lasting.harm5') }}.
results.adults_lost.collapse: >-
  Ces valeurs dépendent du taux de croissance maximal ({{ n('density.lambda_max') }}) et ne tiennent pas compte des
  catastrophes. Avec une réduction permanente de {{ n('harm_loss.collapse') }} de la survie à tous les stades, il ne
  reste aucun adulte, et le risque de disparition grimpe bien avant.
results.harm.limit: >-
  {% if has_limit(item, 'precautionary') %}une réduction de {{ about('harm', item, 'precautionary') }}
  {{ what(item)|du }}{% else %}aucune limite pour {{ what(item)|le }}{% endif %}
results.harm.survival: >-
  Les dommages qui réduisent la survie à tous les stades à la fois doivent rester inférieurs à
  {{ about('harm.survival.precautionary') }}.
results.harm.tightest: >-
  {% if few_tightest %}Parmi les indices pris isolément, la limite la plus stricte vise {{ all_of(tightest) }}; elle est
  de {{ about('harm', tightest[0], 'precautionary') }}.{% endif %}
results.harm.adults: >-
  Parmi {% if spec.abundance %}l'effectif actuel de {{ amount(spec.abundance, 'adult') }}{% else %}les adultes d'une
  population ayant atteint la cible{% endif %}, la limite pour la survie à tous les stades revient à réduire de {{ n('harm.adults_lost.advised') }}
  le nombre annuel de survivants, en plus de la même proportion des jeunes.
results.harm.not_additive: >-
  Les limites des différents indices ne se cumulent pas : chacune épuise à elle seule toute la capacité de croissance de
  la population.
results.harm.none: >-
  La matrice centrale indique une croissance, qui disparaît avec la variation interannuelle; la valeur de précaution
  des dommages admissibles est donc nulle ({{ ref('table-harm') }}).
results.harm.table: >-
  Le {{ ref('table-harm') }} présente chaque indice, ainsi que les limites moins strictes qui vaudraient sans
  catastrophes.
results.harm.stable: >-
  Une population qui assure tout juste son renouvellement ne produit aucun excédent. Les dommages admissibles
  sont nuls pour tous les indices, et toute réduction permanente de la survie ou de la fertilité amorcerait un
  déclin.
results.effort: >-
  Comme la population est en déclin, aucun dommage n'est admissible; il s'agit plutôt de savoir de combien
  ses indices vitaux doivent s'améliorer ({{ ref('table-effort') }}).
results.effort.stabilise: >-
  Selon les estimations de précaution, il faut, pour mettre fin au déclin{{ ' entre les catastrophes' if catastrophes_tighten }}, une hausse {{ each('results.effort.item', (main + ['survival'])|select('in', groups)|list,
  'or') }}.
results.effort.grow: >-
  Pour porter λ à {{ n(target) }}, il faut une hausse
  {{ each('results.effort.item', (main + ['survival'])|select('in', groups)|list, 'or') }}.
results.effort.item: >-
  {% if needs_gain(target, item) %}de {{ about(target, item, 'precautionary') }} {{ what(item)|du }}{% endif %}
results.effort.beyond_reach: >-
  {% if out_of_reach(target, item) == 'formal' %}Pour {{ what(item)|le }}, cette valeur est purement théorique : aucune
  hausse possible ne permet d'atteindre le taux visé.{% elif out_of_reach(target, item) == 'over_one' %}Pour
  {{ what(item)|le }}, une telle hausse porterait au moins un indice au-dessus de 1.{% endif %}
results.effort.plausible: >-
  L'effort reste dans la marge plausible pour {{ each('results.effort.within', possible) }}.
results.effort.within: >-
  {{ what(item)|le if within_scope(target, item) }}
results.effort.implausible: >-
  Partout où sa marge plausible est connue, chacun de ces efforts la dépasse; c'est pour {{ what(possible[0])|le }}
  que l'écart est le plus faible.
results.covers_catastrophes: >-
  L'estimation pour la survie à tous les stades est assez prudente pour couvrir les catastrophes simulées.
results.effort.with_catastrophes: >-
  Pour compenser aussi les catastrophes, il faut une hausse {{ each('results.effort.item.with_catastrophes', enough,
  'or') }}.
results.effort.item.with_catastrophes: de {{ about(target, item, 'with_catastrophes') }} {{ what(item)|du }}
results.effort.none_with_catastrophes: >-
  Aucune hausse possible d'un seul de ces groupes ne compenserait aussi les catastrophes.
results.poor_years: >-
  Les perspectives dépendent de la fréquence des mauvaises années ({{ ref('figure-poor-years') }}).
  La population se maintiendrait si celles-ci représentaient {{ n('poor_years.stable_frequency') }} des
  années, soit une sur {{ n('poor_years.stable_interval') }}; si elles étaient plus rares encore, elle
  croîtrait.

results.mvp.allometry: >-
  Un taux de croissance maximal de {{ n('lambda_max') }} donne une PMV de {{ adults('mvp') }}, que nous
  proposons comme cible de rétablissement.
results.spawning_females: Cela représente {{ n('spawning_females') }} femelles reproductrices par année.
results.equilibrium: >-
  L'équilibre a été obtenu avec {{ sym(choice('equilibrium.rate')) }} = {{ n('equilibrium.rate') }}.
results.equilibrium.limit: >-
  L'équilibre a été obtenu avec une limite supérieure de {{ n('equilibrium.rate_max') }} pour
  {{ sym(choice('equilibrium.rate')) }}; la matrice centrale donne λ = 1 lorsque cet indice vaut
  {{ n('equilibrium.central_rate') }}.
results.equilibrium.none: Les indices n'ont pas été ajustés pour ces simulations.
results.equilibrium.rates: >-
  La moyenne géométrique des valeurs propres des matrices aléatoires est alors de
  {{ fixed('equilibrium.eigenvalue_mean', 3) }}, et le taux de croissance à long terme, sans les catastrophes,
  de {{ fixed('equilibrium.stochastic_growth', 3) }}.
results.target.given: La cible de rétablissement a été fixée à {{ say('target.size') }}.
results.target.risk: >-
  À l'effectif fixé, le risque de disparition sur {{ amount(spec.viability.years, 'year') }} est de
  {{ risk('mvp.risk') }}.
results.density: >-
  À faible densité, la population croît au taux λ<sub>max</sub> = {{ n('density.lambda_max') }}, ce qui exige que la
  survie sensible à la densité soit {{ n('density.compensation') }} fois sa valeur à la capacité de charge.
results.density.survival: >-
  Cela donne <i>s</i><sub>max</sub> = {{ n('density.s0max') }}{% if has_density_slope %} et <i>b</i> =
  {{ n('density.b') }}{% endif %}.
results.mvp.expected_highest: >-
  Nous retenons comme cible de rétablissement la valeur moyenne attendue de la plus élevée de
  {{ num(spec.viability.runs) }} séries prises séparément, soit {{ adults('mvp') }}. À cet effectif, le risque de
  disparition sur {{ amount(spec.viability.years, 'year') }} est de {{ risk('mvp.risk') }}.
results.mvp.units: >-
  La cible équivaut à {{ each('results.mvp.unit', ['females', 'age_1_and_older', 'biomass'], 'or') }}.
results.mvp.unit: >-
  {% if target_in(item) %}{{ n('mvp', item) }} {{ say('counted.' ~ item) }}{% endif %}
results.mvp.other_risks: >-
  La PMV serait {{ each('results.mvp.other_risk', other_risks) }}.
results.mvp.other_risk: de {{ adults('mvp.risk' ~ tag(item)) }} pour un risque de {{ pct(item) }}
results.mvp.proportional: >-
  Dans ce modèle, la PMV est proportionnelle au seuil de disparition : doubler le seuil la double.
results.maximum_growth: >-
  La PMV dépend de la vitesse à laquelle la population peut se reconstituer ({{ ref('table-maximum-growth') }}). Au
  lieu de {{ adults('mvp.all_runs') }}, elle est {{ each('results.maximum_growth.case', cases) }}.
results.maximum_growth.case: >-
  de {{ n('mvp', item) }} pour λ<sub>max</sub> = {{ fixed('mvp.' ~ item ~ '.lambda_max', 2) }}
results.mvp: >-
  {% if catastrophes.rate %}Avec une probabilité de catastrophe de {{ say('catastrophe.rate') }}
  ({{ n(main, 'annual_probability') }} par année){% else %}Sans catastrophes{% endif %}, la PMV est de
  {{ adults(main) }} ({{ ref('table-mvp') }}, {{ ref('figure-extinction-risk') }}).
results.mvp.highest: >-
  Nous retenons la plus élevée des séries prises séparément, soit {{ adults('mvp') }}, comme cible de rétablissement. À
  cet effectif, le risque de disparition sur {{ amount(spec.viability.years, 'year') }} est de {{ risk('mvp.risk') }}.
results.mvp.risk: >-
  Nous proposons une cible de rétablissement de {{ adults('mvp') }}. À cet effectif, le risque de disparition sur
  {{ amount(spec.viability.years, 'year') }} est de
  {{ risk('mvp.risk') }}{{ ', si la population se reconstitue après des pertes' if compensates }}.
results.mvp.catastrophes: La PMV serait {{ each('results.mvp.catastrophe', catastrophe_cases) }}.
results.mvp.catastrophe: >-
  {{ 'de ' ~ n(item.result) if item.found else "hors d'atteinte" }} pour une probabilité de catastrophe de
  {{ pct(item.per_generation) }}
results.mvp.thresholds: >-
  Avec un autre seuil de disparition, elle est {{ each('results.mvp.threshold', threshold_cases) }}.
results.mvp.threshold: >-
  {{ 'de ' ~ n(item.result) if item.found else "hors d'atteinte" }} pour un seuil de
  {{ amount(item.threshold, 'adult') }}
results.mvp.above: L'effectif actuel, estimé à {{ amount(spec.abundance, 'adult') }}, atteint la cible.
results.mvp.below: >-
  L'effectif actuel, estimé à {{ amount(spec.abundance, 'adult') }}, est inférieur à la cible.
results.mvp.none: >-
  Les simulations n'ayant donné aucune PMV selon la règle retenue, nous ne proposons pas de cible de
  rétablissement.
results.withheld: >-
  Les simulations ne donnent aucune cible défendable, pour la raison indiquée plus haut dans les mises en garde.
results.mvp.no_equilibrium: >-
  Le modèle n'ayant pas pu être amené à l'équilibre, nous ne proposons pas de cible de rétablissement.
results.threshold: >-
  Une population peut être condamnée bien avant la mort de ses derniers adultes, et la PMV augmente avec
  l'effectif auquel on la considère comme perdue ({{ ref('figure-mvp-threshold') }}). Dans la plage
  illustrée :
results.threshold.terms: Ici, <i>Q</i> est le seuil de disparition, en nombre d'adultes.
results.populations: >-
  Compte tenu des désastres, le risque de perdre une population rétablie donnée est de
  {{ n('populations.risk_each') }} ({{ ref('figure-populations-needed') }}). Il faut
  {{ amount(v('populations.needed10'), 'population') }} pour ramener à 10 % le risque de perdre l'espèce,
  {{ n('populations.needed5') }} pour le ramener à 5 % et {{ n('populations.needed1') }} pour le ramener à
  1 %.
results.populations.hopeless: >-
  Si un désastre est certain, le risque ne diminue pas, quel que soit le nombre de populations
  ({{ ref('figure-populations-needed') }}).
results.populations.counts: >-
  Selon le nombre de populations, le risque est
  {{ each('results.populations.count', spec.viability.populations_needed.counts) }}.
results.populations.count: de {{ n('populations.risk' ~ item) }} avec {{ num(item) }}
results.outlook: >-
  La {{ ref('figure-trajectories') }} et le {{ ref('table-outlook') }} suivent la population à partir de son effectif
  actuel de {{ amount(spec.abundance, 'adult') }}.
results.outlook.capacity.given: >-
  Nous avons considéré que son habitat peut abriter {{ adults('projection.capacity') }}.
results.outlook.capacity.habitat: L'ensemble de son habitat connu peut abriter {{ adults('projection.capacity') }}.
results.outlook.size: >-
  Aux indices actuels, la médiane après 10 ans est d'environ {{ about_adults(now, 'years10.median') }}, et 95 % des
  trajectoires se situent entre {{ about(now, 'years10.low') }} et {{ about(now, 'years10.high') }}.
results.outlook.risk: Le risque de disparition est {{ each('results.outlook.by', horizons, measure='extinct') }}.
results.outlook.by: de {{ risk(now, item, measure) }} après {{ years('projection', item) }}
results.outlook.stays: >-
  La probabilité d'être encore au moins au niveau de la cible est {{ each('results.outlook.by', horizons, measure='above') }}.
results.outlook.reaches: >-
  La probabilité d'avoir atteint la cible est {{ each('results.outlook.by', horizons, measure='reached') }}.
results.outlook.rebounds: >-
  Ces projections ne prévoient aucune reconstitution après des pertes. Si la population occupe tout son habitat et se
  reconstitue, son risque sur 100 ans est de {{ risk('with_rebound.years100.extinct') }}.
results.outlook.unchecked: >-
  Aucune capacité de charge n'étant connue, rien ne freine une trajectoire qui croît. Les effectifs très supérieurs à
  l'effectif actuel ne font que traduire cette croissance, et les risques sont trop bas là où l'habitat l'aurait
  arrêtée.
results.outlook.standard: >-
  Les stratégies sont des gains types de 10 % et de 20 %, et non des propositions; celles qui porteraient une survie à
  1 sont exclues de l'avis.
results.times.hypothetical: >-
  Sauf mention de l'abondance actuelle, les délais de cette section concernent une population d'effectif supposé, dont
  l'habitat est illimité.

results.recovery: >-
  Sans intervention ni dommages supplémentaires, une population qui part de {{ pct(spec.recovery.start) }} de
  la cible a une probabilité de {{ pct(spec.recovery.probability) }} de se rétablir dans un délai de
  {{ years('recovery_years') }} ({{ ref('table-strategies') }}).
results.recovery.never: >-
  Sans intervention, la probabilité de rétablissement d'une population qui part de {{ pct(spec.recovery.start) }} de la
  cible n'atteint pas {{ pct(spec.recovery.probability) }} en {{ amount(spec.recovery.years, 'year') }}
  ({{ ref('table-strategies') }}). Son taux de croissance à long terme est de
  {{ n(now, 'net_growth') }}{{ ' en moyenne' if pooled_subject }}.
results.recovery.slowest: >-
  {% if keeps_declining_rates %}En effet, chaque trajectoire conserve les indices d'une seule population, et celles
  d'une population en déclin n'atteignent jamais la cible, à moins qu'une stratégie n'inverse la tendance.{% endif %}
results.recovery.starts: Il faut {{ each('results.recovery.start', spec.recovery.other_starts) }}.
results.recovery.start: "{{ time(now, 'recovery_years.start' ~ tag(item)) }} à partir de {{ pct(item) }}"
results.recovery.catastrophes: >-
  À partir de {{ pct(spec.recovery.start) }} de la cible, le rétablissement prendrait
  {{ each('results.recovery.catastrophe', catastrophe_cases) }}.
results.recovery.catastrophe: >-
  {{ time(now, item.name, 'recovery_years') }} pour une probabilité de catastrophe de {{ pct(item.per_generation) }}
results.recovery.current: >-
  À partir de l'effectif actuel de {{ amount(spec.abundance, 'adult') }}, le rétablissement prend
  {{ time(now, 'recovery_years.current') }}.
results.recovery.already: La population actuelle atteint ou dépasse déjà la cible.
results.recovery.risk: >-
  Dans ces projections, le risque qu'une population partie de {{ pct(spec.recovery.start) }} tombe au seuil de
  disparition dans un délai de {{ amount(spec.viability.years, 'year') }} est de {{ risk(now, 'extinction_risk') }}. Les
  délais ci-dessus sont optimistes, car ils comptent les trajectoires qui remontent après une telle chute.
results.recovery.start_is_lost: >-
  Cet effectif initial ne dépasse pas lui-même le seuil de disparition; les délais supposent donc qu'une population
  aussi petite pourrait encore croître.
results.recovery.no_target: >-
  Bien qu'aucune cible ne soit proposée, ces délais valent pour toute cible, car ils ne dépendent que de la proportion
  de celle-ci au départ.
results.strategies.recovery: >-
  {% if strategies_by_growth|one %}Avec {{ say('strategy.in_prose', key=best) }}, le rétablissement prend
  {{ time('strategy', best, 'recovery_years') }}.{% else %}C'est {{ say('strategy.in_prose', key=best) }} qui accroît le
  plus la croissance : le rétablissement prend alors {{ time('strategy', best, 'recovery_years') }}; avec la moins
  efficace, {{ say('strategy.in_prose', key=worst) }}, il prend
  {{ time('strategy', worst, 'recovery_years') }}.{% endif %}
results.recovery.figures: >-
  La {{ ref('figure-recovery') }} montre comment la probabilité de rétablissement augmente avec le
  temps{% if spec.recovery.other_starts %}, et la {{ ref('figure-recovery-start') }}, comment le délai dépend
  de l'effectif initial{% endif %}.
results.recovery.adults: >-
  Lorsque l'abondance est connue en nombre plutôt qu'en proportion de la cible, le choix de la cible compte
  aussi ({{ ref('figure-recovery-adults') }}).
results.recovery.from_adults: >-
  Une population de {{ amount(item, 'adult') }} {{ each('results.recovery.to_target', cases, start=item) }}.
results.recovery.to_target: >-
  {% if gets_there(item, start) %}{% if gets_there(item, start) == 'already' %}atteint déjà{% else %}met
  {{ time(time_to(item, start)) }} à atteindre{% endif %} une cible de {{ n(item.result) }}{% endif %}
results.harm_delay: >-
  Même admissibles, les dommages ralentissent le rétablissement ({{ ref('figure-harm-delay') }}). La limite calculée
  sans les catastrophes est la moins stricte. À la moitié de celle-ci, au lieu de {{ years('recovery_years') }}, il faut
  {% if delays_known %}{{ each('results.harm_delay.item', drawn) }}{% else %}{{ time('harm_delay', drawn[0], 'half') }},
  quels que soient les indices touchés{% endif %}.
results.harm_delay.item: >-
  {{ time('harm_delay', item, 'half') }} si les dommages touchent {{ what(item)|le }}
results.periodicity: >-
  L'intervalle entre les fraies compte aussi ({{ ref('table-periodicity') }},
  {{ ref('figure-periodicity') }}). Avec {{ say('strategy.in_prose', key=shown) }}, le rétablissement à partir
  de {{ pct(spec.recovery.start) }} de la cible prend
  {{ each('results.periodicity.item', spec.recovery.spawning_periodicities) }}.
results.periodicity.item: >-
  {{ time('strategy', shown, 'every' ~ item, 'recovery_years') }} si les femelles fraient
  {{ say('column.every', every=item) }}

results.extinction: >-
  Si rien ne change, le délai médian de disparition d'une population ayant atteint la cible de rétablissement
  est de {{ years('extinction_years') }}, et 95 % des trajectoires durent de
  {{ n(now, 'extinction_years.low') }} à {{ time(now, 'extinction_years.high') }}.
results.extinction.never: >-
  Si rien ne change, plus de la moitié des populations qui partent de la cible de rétablissement subsistent
  au-delà des {{ amount(spec.recovery.years, 'year') }} de la projection.
results.extinction.current: >-
  À partir de l'effectif actuel de {{ amount(spec.abundance, 'adult') }}, la médiane est de
  {{ time(now, 'extinction_years.current') }}{% if dies_out_from_now %} (de {{ n(now, 'extinction_years.current.low') }}
  à {{ time(now, 'extinction_years.current.high') }}){% endif %}.
results.extinction.risk: >-
  À partir de la cible, le risque de disparition sur {{ amount(spec.viability.years, 'year') }} est de
  {{ risk(now, 'extinction_risk') }}.
results.extinction.figure: >-
  Un effectif plus élevé ne fait gagner que peu de temps, car chaque doublement ajoute à peu près le même
  nombre d'années ({{ ref('figure-extinction-time') }}).
results.strategies.table: Le {{ ref('table-strategies') }} compare les scénarios.
results.strategies.extinction: >-
  À partir de la cible, {% if not strategies_by_growth|one %}l'option la moins efficace,
  {{ say('strategy.in_prose', key=worst) }}, donne un délai médian de disparition de
  {{ time('strategy', worst, 'extinction_years') }}. Avec la plus efficace,{% else %}avec{% endif %}
  {{ say('strategy.in_prose', key=best) }}, la médiane est de {{ time('strategy', best, 'extinction_years') }}, et le
  risque sur {{ amount(spec.viability.years, 'year') }} est de {{ risk('strategy', best, 'extinction_risk') }}.
results.strategies.turn: >-
  {{ 'Compte tenu des catastrophes, la' if times_with_catastrophes else 'La' }} population croît à long terme avec {{
  each('results.strategies.name', turned_around) }}.
results.strategies.name: "{{ say('strategy.in_prose', key=item) }}"
results.strategies.no_turn: >-
  {{ 'Compte tenu des catastrophes, aucune' if times_with_catastrophes else 'Aucune' }} des stratégies ne permet à la
  population de croître à long terme.

results.adult_area: >-
  {{ say('in.' ~ item)|cap }}, les adultes ont besoin de {{ area('adult_area', item, 'precautionary') }},
  d'après {{ say('metric.' ~ choice('adult_area', item, 'precautionary'))|le }}
  ({{ ref('table-adult-area') }}).
results.structure: >-
  Dans la répartition stable, les adultes forment {{ n('structure.adults') }} de la population, de sorte que
  la cible de {{ adults('mvp') }} correspond à un effectif total de {{ n('abundance.target.total') }}
  individus, dénombrés juste après la {% if spawns %}fraie{% else %}reproduction{% endif %}.
results.mapv: >-
  {{ say('in.' ~ habitat)|cap }}, ces individus ont besoin de {{ area('mapv_ha') }} d'habitat convenable, dont
  {{ area('mapv.target', habitat, 'adults') }} pour les adultes ({{ ref('table-mapv') }}).
results.mapv.habitat: "{{ say('in.' ~ item)|cap }}, il leur faut {{ area('mapv.target', item, 'total') }}."
results.mapv.cases: >-
  La superficie est proportionnelle à la cible, et le {{ ref('table-mapv-cases') }} la donne pour les autres
  hypothèses.
results.sites: Le {{ ref('table-sites') }} compare ces besoins à l'habitat disponible.
results.site: >-
  Pour {{ site_name(item)|or_quoted('site')|le }}, {% if short_of(item) %}la superficie disponible est inférieure aux
  besoins de la cible recommandée en ce qui concerne {{ each('results.site.unit', short_of(item)) }}{% else %}l'habitat
  suffit à la cible recommandée{% endif %}.
results.site.borderline: Pour {{ site_name(item)|or_quoted('site')|le }}, l'offre équivaut à peu près au besoin.
results.site.unit: >-
  {% if item == 'total' %}l'ensemble de l'habitat{% else %}l'habitat
  {{ unit_name(item)|du if unit_name(item)|plural else unit_name(item)|de }}{% endif %}
results.limitation.risk: >-
  Lorsque la survie dépend de l'habitat disponible, une population ayant atteint la cible et disposant exactement de sa
  SMPV court un risque de disparition de {{ risk('habitat_limit.total.supply100.risk') }} sur
  {{ amount(spec.viability.years, 'year') }}, contre {{ risk('habitat_limit.none.risk') }} lorsque l'espace est illimité
  ({{ ref('figure-habitat-risk') }}). Le risque est de {{ risk('habitat_limit.total.supply50.risk') }} avec la moitié de
  cette superficie et de {{ risk('habitat_limit.total.supply200.risk') }} avec le double.
results.limitation.time: >-
  Le rétablissement prend {{ time('habitat_limit.total.supply100.recovery_years') }} avec toute la SMPV,
  {{ time('habitat_limit.total.supply75.recovery_years') }} avec les trois quarts et
  {{ time('habitat_limit.total.supply50.recovery_years') }} avec la moitié ({{ ref('figure-habitat-time') }}).
results.intervals: Le {{ ref('table-intervals') }} répercute sur l'avis l'incertitude des données d'entrée. Les perspectives, les risques et les délais présentés dépendent aussi de ces données, mais ne sont donnés que pour leurs meilleures estimations.
results.intervals.declining: >-
  Parmi les ensembles plausibles de données d'entrée, {{ n('lambda.uncertainty.declining') }} donnent une population qui
  décline{% if net_counts %} entre les catastrophes, et {{ n(share_declining) }}, une population qui décline si l'on en
  tient compte{% endif %}.

results.robustness: >-
  Parmi les modifications mises à l'essai ({{ ref('table-robustness') }}, {{ ref('figure-robustness') }}), la plus
  déterminante est « {{ variant(ranking[0]) }} », qui fait passer la PMV de {{ n('mvp.all_runs') }} à
  {{ adults('robustness', ranking[0], 'mvp') }}{% if variant_has_area(ranking[0]) %} et la SMPV à
  {{ area('robustness', ranking[0], 'mapv_ha') }}{% endif %}.
results.robustness.unreachable: >-
  Parmi les modifications mises à l'essai ({{ ref('table-robustness') }}, {{ ref('figure-robustness') }}), la
  plus déterminante est « {{ variant(ranking[0]) }} », avec laquelle on ne trouve aucune PMV.
results.robustness.least: >-
  Viennent ensuite « {{ variant(ranking[1]) }} » et « {{ variant(ranking[2]) }} », tandis que la moins
  déterminante est « {{ variant(ranking[-1]) }} ». Ce classement dépend de l'ampleur de chaque modification.
results.harm_risk: >-
  Sans dommages ni catastrophes, la probabilité que la population soit plus petite après {{ amount(horizon, 'year') }}
  est de {{ risk('harm_risk', stage, 'every' ~ every, 'harm0.years' ~ horizon) }} ({{ ref('table-harm-risk') }}). Si des
  dommages touchent {{ what(stage)|le }} {{ say('column.every', every=every) }}, elle est de
  {{ risk('harm_risk', stage, 'every' ~ every, 'harm5.years' ~ horizon) }} pour une réduction de 5 % et de
  {{ risk('harm_risk', stage, 'every' ~ every, 'harm20.years' ~ horizon) }} pour une réduction de 20 %.
results.harm_risk.figure: La {{ ref('figure-harm-risk') }} présente d'autres niveaux de dommages.
results.harm_risk.individuals: >-
  Dans une population de {{ adults('harm_risk.adults') }}, des dommages de 5 % réduisent de
  {{ n('harm_risk', stage, 'every' ~ every, 'harm5.individuals') }} le nombre de survivants par année, tous
  âges touchés confondus.
results.field_effort: >-
  C'est l'incertitude sur {{ described(first)|le }} qui influe le plus sur l'avis
  ({{ ref('table-field-effort') }}, {{ ref('figure-field-effort') }}). D'une borne à l'autre de son
  intervalle, λ passe de {{ n('field_effort', first, 'low.lambda') }} à
  {{ n('field_effort', first, 'high.lambda') }}, et cet indice explique
  {{ n('field_effort', first, 'share') }} de l'incertitude sur λ.
results.field_effort.trend: Cet indice ayant été déduit du taux de croissance, c'est la tendance qu'il faut mesurer.
results.field_effort.straddles: >-
  À lui seul, il pourrait donc déterminer si la population peut supporter des dommages ou si elle a besoin
  d'aide.

results.several.growth: >-
  Les taux de croissance des matrices centrales vont de {{ n('across.lambda.min') }} (pour
  {{ named(whose('across.lambda.min')) }}) à {{ n('across.lambda.max') }} (pour
  {{ named(whose('across.lambda.max')) }}; {{ ref('table-growth-rates') }}).
results.several.growth.same: >-
  Les matrices centrales ont toutes un taux de croissance de {{ n('across.lambda.min') }}
  ({{ ref('table-growth-rates') }}).
results.several.trends: >-
  {% if units_in_decline in ('none', 'none_between') %}Aucune des populations n'est en
  déclin{{ ' entre les catastrophes' if units_in_decline == 'none_between' }}.{% elif units_in_decline == 'all' %}Toutes
  les populations étant en déclin, nous évaluons l'effort de rétablissement plutôt que les dommages.{% else %}Nous
  évaluons l'effort de rétablissement pour {{ which(declining_units) }}, où λ est inférieur à 1, et les dommages
  admissibles pour les autres populations.{% endif %}
results.several.target: >-
  La PMV va de {{ adults('across.mvp.min') }} (pour {{ named(whose('across.mvp.min')) }}) à
  {{ n('across.mvp.max') }} (pour {{ named(whose('across.mvp.max')) }}).
results.several.not_credible: >-
  Certaines de ces valeurs ne sont pas crédibles. À la limite inférieure de prédiction du taux de croissance maximal, la
  méthode donnerait environ {{ each('advice.several.cautious', doubted) }}.
results.several.target.same: >-
  La PMV est de {{ adults('across.mvp.min') }} partout où elle a été estimée.
results.several.females: >-
  En moyenne sur les populations, la cible est de {{ n('pooled.spawning_females') }} femelles reproductrices
  par année (intervalle de confiance à 95 % de la moyenne : de {{ n('pooled.spawning_females.low') }} à
  {{ n('pooled.spawning_females.high') }}).
results.several.elasticity: >-
  L'indice dont la forte influence sur λ est la plus constante est {{ described(most)|le }}, avec une
  élasticité de {{ span('across.elasticity', most) }} ({{ ref('figure-elasticities-by-population') }}). Le
  moins influent est {{ described(least)|le }}, avec une élasticité de {{ span('across.elasticity', least) }}.
results.several.gain: >-
  L'influence d'un indice n'est utile que s'il peut encore augmenter. C'est en portant {{ described(best)|le }} à sa
  meilleure valeur que l'on obtient le plus grand gain de λ, soit
  {{ span('across.gain', best, 'deterministic') }}{% if gain_differs(best, most) %}, contre
  {{ span('across.gain', most, 'deterministic') }} pour {{ sym(most) }}{% endif %} ({{ ref('figure-gains') }}).
results.several.harm: >-
  Le {{ ref('table-harm-by-population') }} donne les dommages admissibles dans les populations qui ne sont pas
  en déclin. La limite de précaution la plus stricte vise {{ described(shown[0])|le }}, avec une réduction de
  {{ span('across.harm', shown[0], 'precautionary') }}; la valeur la plus restrictive est celle
  {{ named(whose('across.harm', shown[0], 'precautionary.max'), 'du') }}.
results.several.harm.table: >-
  Le {{ ref('table-harm-by-population') }} donne les limites de chaque indice, là où il y a croissance aux taux
  habituels.
results.several.composite: >-
  Pour des dommages touchant globalement {{ what(item)|le }}, la limite est de
  {{ span('across.harm', item, 'precautionary') }}.
results.several.generic_harm: >-
  Le modèle générique, à λ = {{ n('pooled.lambda_growing') }}, fournit la valeur de précaution chaque fois que les
  estimations propres à une population admettraient davantage de dommages.
results.several.effort: >-
  Dans les populations en déclin ({{ ref('table-effort-by-population-' ~ number) }}), l'indice qui, pris
  isolément, exige la plus faible hausse est {{ described(easiest[0])|le }}, avec une hausse de
  {{ span(target, easiest[0], 'precautionary') }}.
results.several.effort.table: >-
  Le {{ ref('table-effort-by-population-' ~ number) }} donne l'effort pour chaque indice, pour un taux de croissance
  visé de {{ span(target) }}, là où il y a déclin aux taux habituels.
results.several.feasible: >-
  Dans chacune d'elles, l'effort reste dans la marge plausible pour
  {{ each('results.several.within', roomiest) }}, et c'est {{ sym(roomiest[0]) }} qui laisse le plus de
  latitude.
results.several.within: >-
  {{ sym(item) if within_scope_in_all(target, item) }}
results.several.infeasible: >-
  Aucun indice pris isolément n'offre une marge plausible suffisante dans toutes ces populations.
results.several.adult_area: >-
  Le {{ ref('table-adult-area') }} donne les trois estimations de l'habitat des adultes.
results.several.adult_area.unit: >-
  {% if item.has_habitat_area %}Pour {{ named(item.label) }}, il faut aux adultes
  {{ each('results.several.adult_area.habitat', item.spec.habitat, unit=item) }}.{% endif %}
results.several.adult_area.habitat: >-
  {{ unit.area('adult_area', item, 'precautionary') }} {{ say('in.' ~ item) }} (d'après
  {{ say('metric.' ~ unit.choice('adult_area', item, 'precautionary'))|le }})
results.several.mapv: Les jeunes ont eux aussi besoin d'espace ({{ ref('table-mapv-by-population') }}).
results.several.areas: >-
  Une population ayant atteint la cible a besoin en tout de {{ spread('habitat') }}&nbsp;ha, que le
  {{ ref('table-mapv-by-population') }} répartit entre les stades.
results.several.mapv.unit: >-
  {% if item.has_habitat_area %}Pour {{ named(item.label) }}, il faut à l'ensemble de la population
  {{ each('results.several.mapv.habitat', item.spec.habitat, unit=item) }}.{% endif %}
results.several.mapv.habitat: >-
  {{ unit.area('mapv.target', item, 'total') }} {{ say('in.' ~ item) }}
  ({{ unit.n('mapv.target', item, 'total_over_adults') }} fois la superficie des adultes)
