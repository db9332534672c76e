discussion.growing: >-
  Le modèle décrit une population {{ species.de }} capable de croître, et seule cette capacité empêche des
  dommages supplémentaires de provoquer un déclin.
discussion.declining: >-
  Le modèle décrit une population {{ species.de }} en déclin. Celle-ci ne peut supporter de dommages
  supplémentaires et ne se rétablira que si les conditions actuelles s'améliorent.
discussion.stable: >-
  Le modèle décrit une population {{ species.de }} qui assure tout juste son renouvellement, sans aucune marge
  pour des dommages supplémentaires.
discussion.at_capacity: >-
  Le modèle décrit une population {{ species.de }} stable, peut-être parce qu'elle occupe tout son habitat. Dans ce cas, elle peut compenser une perte passagère, mais des dommages permanents la maintiennent
  à un niveau plus bas.
discussion.drained: >-
  Le modèle décrit une population {{ species.de }} qui croît les années ordinaires, mais trop lentement pour compenser
  les pertes dues aux catastrophes{{ ' et aux mauvaises années' if rates_vary }}. Son excédent apparent ne peut donc pas être considéré comme disponible.
discussion.limits.harm: >-
  {{ 'Compte tenu des catastrophes, les' if counts_catastrophes else 'Les' }} réductions permanentes qu'elle peut
  supporter, chacune prise seule, sont {{ each('discussion.limit.harm', limited) }}.
discussion.limit.harm: >-
  {% if has_limit(item, measure) %}de {{ about('harm', item, measure) }} pour {{ what(item)|le }}{% else %}sans limite
  pour {{ what(item)|le }}{% endif %}
discussion.limits.effort: >-
  Selon les estimations de précaution{{ ', et compte tenu des catastrophes' if counts_catastrophes }}, il faudrait une
  hausse permanente {{ each('discussion.limit.effort', enough, 'or') }} pour
  {{ say('effort.goal', target='effort.target1') }}.
discussion.limit.effort: de {{ about('effort.target1', item, measure) }} {{ what(item)|du }}
discussion.limits.beyond_reach: >-
  Selon une estimation de précaution, aucune hausse possible {{ all_of(lacking, 'or', 'du') }} ne suffirait à elle seule.
discussion.limits.adults_lost: >-
  Une réduction permanente de 5 % coûterait {{ each('discussion.limit.adults_lost', ranked(harmed_stages|reject('eq',
  'survival')|list, 'harm_loss.*.survival.lasting.harm5')) }}.
discussion.limit.adults_lost: >-
  {{ about('harm_loss', item, 'survival.lasting.harm5') }} des adultes si elle touchait {{ what(item)|le }}
discussion.permits: >-
  Selon l'alinéa 73(3)c) de la LEP, une activité touchant une espèce inscrite ne peut être autorisée que si elle ne
  met pas en péril la survie ou le rétablissement de l'espèce.
discussion.permits.no_scope: >-
  Ces résultats ne permettent de tirer cette conclusion pour aucune activité qui ajouterait une mortalité permanente
  ou réduirait la reproduction, à moins que ses effets ne soient plus que compensés.
discussion.permits.recovered: >-
  La population atteint sa cible. Des dommages qui, toutes nouvelles sources confondues, resteraient bien en deçà de ces
  limites lui permettraient encore de se renouveler, mais réduiraient sa probabilité de s'y maintenir.
discussion.permits.recovering: >-
  Les limites ci-dessus concernent la survie : elles valent pour l'ensemble des nouvelles sources de dommages, et
  au-delà, la population décline. Elles ne montrent pas que le rétablissement n'est pas mis en péril{{ ", et cette population n'a
  pas encore atteint sa cible" if has_standing }}.
discussion.permits.at_capacity: >-
  {% if side_of_target == 'above' %}Des dommages permanents entameraient la marge dont la population dispose au-dessus
  de sa cible et ralentiraient sa reconstitution après une mortalité massive, ce qui relève la cible
  elle-même.{% elif side_of_target == 'below' %}La population étant déjà sous sa cible, tout dommage permanent
  l'éloignerait du rétablissement et accroîtrait son risque de disparition.{% else %}La question de savoir si une perte
  donnée mettrait en péril le rétablissement dépend de la situation de la population par rapport à sa cible; or, son
  abondance est inconnue.{% endif %}
discussion.not_listed: >-
  Cet alinéa et la protection de l'habitat essentiel ne visent que les espèces inscrites comme disparues du pays, en
  voie de disparition ou menacées.
discussion.sensitive: >-
  Sa croissance réagit surtout {{ all_of(most, form='au') }}; c'est donc là qu'une même perte proportionnelle
  nuit le plus et qu'un même gain est le plus profitable.
discussion.rests_on: >-
  Toutes les valeurs des dommages et de l'effort sont fonction de l'écart entre λ et 1, de sorte qu'une petite
  erreur sur λ les fausse beaucoup.
discussion.rests_on.solved: >-
  Les valeurs des dommages et de l'effort sont fonction de l'écart entre λ et 1; or, λ a été choisi et non
  mesuré. Elles ne valent que dans la mesure où le taux de croissance réel correspond au taux supposé.
discussion.delay: >-
  De plus, les dommages admissibles sont une limite et non un quota à utiliser : des dommages bien inférieurs
  à cette limite retardent le rétablissement, et ceux qui l'atteignent peuvent le repousser indéfiniment.
discussion.target: >-
  {% if target_given %}La cible de rétablissement{% else %}La cible de rétablissement proposée{% endif %}, soit {{
  say('target.size') }}, s'applique à chaque population distincte.
discussion.standing.below: >-
  {% if obstacle == 'room' %}L'habitat actuel n'abrite qu'environ {{ about_adults('projection.capacity') }}; le
  rétablissement exige donc un habitat plus vaste ou meilleur, quoi que l'on fasse pour la
  survie.{% elif obstacle == 'steady' %}Une population stable à {{ amount(spec.abundance, 'adult') }} n'y parviendra pas
  avec le temps : il lui faut de meilleurs indices vitaux ou, si elle occupe bien tout son habitat, plus
  d'espace.{% elif obstacle == 'time' %}À partir de {{ amount(spec.abundance, 'adult') }}, la probabilité d'y parvenir
  en trois générations est de {{ chance('projection.status_quo.generations3.reached') }} si rien ne change.{% endif %}
discussion.standing.above: >-
  Avec {{ amount(spec.abundance, 'adult') }}, la population l'atteint{{ " pour l'instant, mais elle n'est pas rétablie
  tant qu'elle décline" if in_decline else "; il s'agit donc de l'y maintenir" }}.
discussion.action: >-
  Parmi les mesures examinées, {{ "et d'abord selon le risque de disparition, " if has_outlook }}la plus utile est
  « {{ strategy(best) }} ».
discussion.action.growth: >-
  Elle ferait passer le taux de croissance à long terme de {{ about('strategy.status_quo.net_growth') }} à
  {{ about('strategy', best, 'net_growth') }}{{ ', ce qui demeure un déclin' if still_declines(best) }}.
discussion.action.next: Vient ensuite {{ say('strategy.in_prose', key=next) }}.
discussion.action.cost: >-
  Les stratégies ne sont classées que selon leur effet; le modèle ignore leur coût et ne dit pas si une intervention
  pourrait les produire.
discussion.target.meaning: >-
  La PMV est un plancher sous lequel le risque de disparition devient inacceptable. On la prend facilement, à
  tort, pour un niveau auquel une population plus grande pourrait être ramenée sans danger
  {{ cite('beissinger2002') }}. Un relevé doit être comparé à une cible portant sur les mêmes âges : s'il englobe des individus plus jeunes, la cible doit être majorée en conséquence.
discussion.target.declining: >-
  Tant que le déclin se poursuit, il ne suffit pas d'atteindre la cible, car aucun effectif initial ne met à
  l'abri une population qui diminue.
discussion.habitat: >-
  Une population ayant atteint la cible a besoin d'environ {{ each('advice.habitat.area', spec.habitat, 'or') }}.
discussion.habitat.largest: >-
  La classe qui en occupe le plus est « {{ stage(stage_numbers[largest]) }} », avec
  {{ about('mapv_ha.stage' ~ largest) }} de la {{ 'plus grande ' if several_habitats }}superficie.
discussion.critical_habitat: >-
  Au sens de la LEP, l'habitat essentiel est l'habitat nécessaire à la survie ou au rétablissement qui est désigné comme tel dans un programme de rétablissement ou un plan d'action. La SMPV indique la superficie minimale pour une population viable; elle ne dit ni où cet habitat se trouve ni quelles caractéristiques il doit
  présenter.
discussion.habitat.meaning: >-
  La SMPV est une première estimation de la quantité d'habitat, qui suppose un habitat de bonne qualité dont
  l'espèce a l'usage exclusif. Un habitat moins bon abrite moins d'individus, si bien qu'il en faut davantage
  {{ cite('rosenfeld2006') }}. La superficie doit aussi répondre aux besoins de chaque stade, dans des lieux
  entre lesquels les individus peuvent se déplacer.
discussion.buffers: >-
  L'habitat subit les effets de ce qui se passe autour de lui, et plus il est petit, plus la part située en
  bordure est grande. L'habitat requis est donc mieux protégé lorsqu'il est entouré d'une zone tampon
  aquatique, doublée d'une zone tampon terrestre le long de la rive ({{ ref('figure-buffers') }}).
discussion.buffers.reaches: >-
  En rivière, le tronçon offre une limite naturelle {{ cite('frissell1986') }} : la zone tampon aquatique peut
  s'étendre jusqu'aux extrémités des tronçons où se trouve l'habitat requis
  ({{ ref('figure-buffer-reaches') }}). Il n'existe pas d'unité comparable dans les lacs et les milieux
  humides, où les zones tampons doivent être établies au cas par cas.

discussion.several.trends: >-
  {% if declining_units %}Pour {{ which(declining_units) }}, le modèle indique un déclin, et aucun dommage n'est
  admissible.{% else %}Selon le modèle, aucune des populations n'est en déclin.{% endif %}
discussion.several.sensitive: >-
  Vu l'influence si constante {{ what(most)|du }} sur la croissance, c'est l'un des premiers indices à protéger.
discussion.several.strictest: >-
  Si les différences entre les populations sont incertaines, les gestionnaires pourraient appliquer la limite la plus
  stricte des dommages à cet indice, soit {{ about('across.harm', most, 'precautionary.max') }}, à toutes celles qui
  peuvent en supporter.
discussion.several.target: >-
  Les cibles de rétablissement, d'environ {{ about_span('across.mvp') }} adultes, s'appliquent à chaque population
  distincte.
discussion.several.permits.no_scope: >-
  Pour {{ which(names) }}, ces résultats ne permettent de tirer cette conclusion pour aucune activité qui ajouterait une
  mortalité permanente.
discussion.several.permits.scope: >-
  Pour {{ which(names) }}, des dommages qui, toutes nouvelles sources confondues, resteraient dans les
  limites{{ ' tenant compte des catastrophes' if some_count_catastrophes }} n'amorceraient pas de déclin, mais
  accroîtraient le risque de disparition et retarderaient tout rétablissement encore à venir.
discussion.several.action: >-
  Parmi les mesures examinées avec le modèle générique, la plus utile est « {{ best }} ».
discussion.several.habitat: >-
  L'habitat requis est le plus vaste pour {{ named(whose('across.mapv_ha.max')) }} et le plus restreint pour
  {{ named(whose('across.mapv_ha.min')) }}.

uncertainty.priorities: >-
  Les travaux de terrain les plus utiles à l'avis seraient ceux qui préciseraient l'estimation
  {{ described(priorities[0])|du }}, à l'origine de {{ n('field_effort', priorities[0], 'share') }} de l'incertitude sur
  λ{% if not priorities|one %}, puis celle {{ described(priorities[1])|du }}, à l'origine de
  {{ n('field_effort', priorities[1], 'share') }}{% endif %}.
uncertainty.trend: >-
  Les travaux de terrain les plus utiles à l'avis seraient ceux qui préciseraient la tendance de la population.
uncertainty.variance: >-
  De tous les indices vitaux, c'est {{ what(source)|le }} qui contribue le plus à la variation de λ, et c'est
  en l'estimant mieux que l'on consoliderait le plus l'avis.
uncertainty.unknowns: >-
  Les travaux de terrain les plus utiles à l'avis seraient ceux qui préciseraient l'estimation
  {{ input_name(first)|du }}.
uncertainty.solved: >-
  Faute d'estimation {{ what(solved)|du }}, le modèle ne permet pas de dire si une population est réellement
  en croissance ou en déclin. Une mesure de la tendance de l'abondance remplacerait l'hypothèse la plus
  fragile de l'analyse.
uncertainty.growth: >-
  Une mesure indépendante de la tendance de l'abondance permettrait de vérifier le taux de croissance qui
  découle des indices vitaux.
uncertainty.assumptions: >-
  La cible est moins sûre que ne le laisse croire son erreur de Monte-Carlo, et les autres hypothèses qui la modifient
  le plus sont « {{ variant(assumptions[0]) }} » et « {{ variant(assumptions[1]) }} ».
uncertainty.catastrophes: >-
  La fréquence et l'ampleur des catastrophes sont des hypothèses, et la cible est très sensible à l'une comme
  à l'autre. Chez l'ensemble des vertébrés, des mortalités massives emportant au moins la moitié de l'effectif
  frappent environ 14 % des générations {{ cite('reed2003catastrophes') }}, mais la fréquence peut être tout
  autre dans une population donnée.
uncertainty.rebound: >-
  La vitesse à laquelle la population se reconstitue après une mortalité massive
  {{ "provient d'une autre source" if rebound_given else "n'a pas été mesurée" }}, et une reconstitution plus lente
  exige une cible plus élevée. La cible suppose aussi que ce qui freine actuellement la population a été éliminé.
uncertainty.threshold: >-
  Le seuil de disparition relève lui aussi du jugement. Si la consanguinité ou la difficulté de trouver un
  partenaire condamne une population qui compte plus de
  {{ amount(spec.viability.extinction_threshold, 'adult') }}, il faudrait relever la cible.
uncertainty.allometry: >-
  La PMV est tirée d'une régression portant sur de nombreux vertébrés, dont peu de poissons. Elle ne tient
  compte ni de la variabilité ni des catastrophes auxquelles une population donnée est exposée, et il vaut
  mieux y voir une première approximation.
uncertainty.structure: >-
  Le modèle suppose une population fermée et bien mélangée{{ ', où les partenaires ne manquent pas' if not spec.density_dependence.allee_adults }}. Si la
  population est divisée en groupes qui se rencontrent rarement, toute cible s'applique à chacun d'eux.
uncertainty.density: >-
  Les taux de croissance ne tiennent pas compte de la dépendance à la densité, qui pourrait atténuer l'effet
  des dommages dans une population dense, mais qui aide peu une population clairsemée.
uncertainty.independence: >-
  Si les mauvaises années font baisser plusieurs indices à la fois ou se succèdent, l'effectif fluctuera
  davantage que dans nos simulations.

gaps.variation: >-
  Pour simuler une cible de rétablissement et des délais de rétablissement ou de disparition, il faut
  connaître la variation interannuelle des indices vitaux : l'écart type d'au moins un indice suffirait.
gaps.abundance: >-
  Une estimation du nombre d'adultes permettrait de projeter la population actuelle et de la comparer à la cible.
gaps.intervals: >-
  Des erreurs types ou des plages plausibles pour les indices vitaux permettraient d'assortir l'avis d'intervalles.
gaps.habitat: Pour estimer l'habitat requis, il faut disposer {{ each('gaps.lack', lacking) }}.
gaps.lack: >-
  {{ {'no_habitat': "du type d'habitat (rivière ou lac) ainsi que de la longueur ou de la superficie par
  individu à chaque stade", 'no_lengths': 'de la longueur ou de la superficie par individu à chaque stade',
  'no_target': "d'une cible de rétablissement"}[item] }}
gaps.robustness: >-
  Pour éprouver la cible sous d'autres hypothèses, il faut qu'elle ait été obtenue par simulation.
gaps.firmness: >-
  Pour exprimer les dommages sous forme de risque et classer les indices en vue des travaux de terrain, il
  faut connaître la variation des indices vitaux.
