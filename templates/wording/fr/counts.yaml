# La tendance et l'abondance tirées des dénombrements.
heading.results.counts: Tendance récente
element.recent_trajectory: Trajectoire récente
fit.name.counts: tendance

counts.methods.series: >-
  Nous avons ajusté la tendance aux dénombrements de {{ years('trend.years') }}, de {{ counts_from }} à {{ counts_to }}.
counts.methods.sites: >-
  Nous avons ajusté la tendance à {{ n('trend.visits') }} dénombrements faits à {{ n('trend.sites') }} sites, de
  {{ counts_from }} à {{ counts_to }}.
counts.methods.samples: >-
  Nous avons ajusté la tendance à {{ n('trend.visits') }} échantillons prélevés de {{ counts_from }} à {{ counts_to }}, en
  supposant que ceux de chaque année proviennent de nouveaux endroits.
counts.methods.surveys: >-
  Les {{ n('trend.surveys') }} relevés suivent une même population, chacun à sa propre échelle.
counts.methods.effort: Le nombre attendu est proportionnel à l'effort.
counts.methods.running_mean: >-
  Comme la montaison est cyclique, nous avons d'abord calculé la moyenne mobile des dénombrements sur {{
  years('trend.running_mean') }}.
counts.method.state_space: >-
  Dans le modèle espace-état {{ cite('humbert2009') }}, le logarithme de l'abondance varie chaque année d'une moyenne
  <i>μ</i>, avec une variance de processus <i>q</i>, et chaque dénombrement comporte en plus une variance d'observation
  <i>r</i>. Nous les avons estimées par le maximum de vraisemblance restreint.
counts.method.sites: >-
  Une régression de Poisson avec surdispersion a donné à chaque site sa propre densité, et à tous une même tendance
  <i>μ</i>, à l'échelle logarithmique. Elle prend tels quels les zéros et les visites inégales.
counts.method.zeros: >-
  Une régression de Poisson avec surdispersion, qui prend les zéros tels quels, a donné la tendance <i>μ</i>, à l'échelle
  logarithmique.
counts.method.year_effects: >-
  Son erreur type ne tient pas compte des bonnes et des mauvaises années de la population; nous avons donc aussi estimé un
  effet pour chaque année. Un modèle espace-état {{ cite('humbert2009') }} a réparti la variation de ces effets entre une
  variance de processus <i>q</i> et une variance d'observation <i>r</i>.
counts.method.log_linear: >-
  La tendance <i>μ</i> est la pente d'une régression du logarithme des dénombrements sur l'année, qui attribue toute la
  dispersion à l'erreur d'observation. Un modèle espace-état {{ cite('humbert2009') }} a donné la variance de processus <i>q</i>.
counts.method.diffusion: >-
  La tendance <i>μ</i> et la variance de processus <i>q</i> sont celles des écarts entre les logarithmes de dénombrements
  successifs, tous tenus pour exacts {{ cite('dennis1991') }}.
counts.methods.interval: >-
  Comme les dénombrements permettent rarement de distinguer <i>q</i> de <i>r</i>, les intervalles et les probabilités sont des
  moyennes sur ces deux variances, pondérées par leur vraisemblance. Ils favorisent un <i>q</i> élevé, et les
  intervalles sont donc plutôt trop larges.
counts.methods.errors: L'erreur connue de chaque dénombrement s'ajoute à <i>r</i>.
counts.methods.mean: C'est la moyenne d'un cycle, dont la montaison d'une année donnée peut s'écarter beaucoup.
counts.methods.catastrophes: >-
  La baisse survenue en {{ listed(catastrophe_years) }}, attribuée à une catastrophe, a été exclue du taux de croissance. Elle
  compte dans la variation passée si elle a eu lieu pendant la période visée.
counts.methods.change: >-
  La variation passée est le taux ajusté appliqué sur 10 ans ou trois générations, selon la plus longue des deux périodes.
counts.methods.variance: >-
  Comme la variation interannuelle de certains indices vitaux est inconnue, nous l'avons mise à l'échelle pour donner au modèle,
  autant que possible, la médiane de <i>q</i>. Les risques ne comprennent pas l'incertitude de <i>q</i>.
counts.methods.other_stages: Les stades dénombrés sont censés suivre la même tendance que les adultes.
counts.methods.total: >-
  L'abondance est l'estimation du total de la dernière année par le modèle espace-état, ce qui suppose qu'aucun individu
  n'échappe au dénombrement.
counts.methods.density: >-
  L'abondance est l'estimation de la densité de la dernière année par le modèle espace-état, étendue à {{
  spec.field_data.counts.habitat }} d'habitat. Cela suppose que les échantillons représentent tout cet habitat et qu'aucun individu n'y
  échappe.
counts.methods.among_sites: Son intervalle tient compte des différences entre les sites.
counts.methods.first_survey: Elle est à l'échelle du relevé « {{ choice('trend.first_survey') }} ».
counts.methods.converted.females: >-
  Les dénombrements portent sur les femelles adultes, censées former {{ pct(spec.life_history.proportion_female) }} des adultes.
counts.methods.converted.stages: >-
  Selon la distribution stable du modèle, le rapport de ces individus aux adultes est de {{ about('trend.counted_per_adult') }}.
  L'intervalle ne comprend pas l'erreur de cette conversion.
counts.methods.converted.biomass: >-
  Selon la distribution stable du modèle, il y a {{ about('trend.counted_per_adult') }}&nbsp;kg d'individus de 1 an et plus par
  adulte. L'intervalle ne comprend pas l'erreur de cette conversion.
counts.methods.solved: >-
  Nous avons fixé Λ au taux tiré des dénombrements, et reporté son intervalle dans les risques.

counts.change: >-
  La tendance des dénombrements de {{ change_from }} à {{ counts_to }} équivaut à une variation de
  {{ change('trend.change') }} ({{ change('trend.change.uncertainty.low') }} à
  {{ change('trend.change.uncertainty.high') }}) sur {{ years('trend.change_years') }}.
counts.ended: Les dénombrements sont tombés à zéro, ce qu'aucune tendance régulière ne décrit.
counts.decline: La probabilité d'un déclin de plus de 30 % est de {{ chance('trend.decline30') }}.
counts.declines: >-
  La probabilité d'un déclin de plus de 30 % est de {{ chance('trend.decline30') }}; de plus de 50 %, de {{
  chance('trend.decline50') }}; et de plus de 70 %, de {{ chance('trend.decline70') }}.
counts.no_status: >-
  Un statut ne repose pas seulement sur l'ampleur d'un déclin, et nous n'en attribuons aucun.
counts.growth: >-
  Les dénombrements donnent un taux de croissance annuel de {{ n('trend.growth_rate') }} (intervalle à 95 % de {{
  n('trend.growth_rate.uncertainty.low') }} à {{ n('trend.growth_rate.uncertainty.high') }}).
counts.growth.without: Ce taux exclut la baisse survenue en {{ listed(catastrophe_years) }}.
counts.change.with: Elle comprend la baisse survenue en {{ listed(recent_catastrophes) }}, que nous attribuons à une catastrophe.
counts.added.named: >-
  Le modèle exclut de la tendance toute baisse survenue en {{ listed(catastrophe_years) }}, puis ajoute des catastrophes
  à cette tendance.
counts.added: Le modèle ajoute des catastrophes à la tendance des dénombrements.
counts.abundance: >-
  Les dénombrements situent la population à environ {{ adults('trend.abundance') }} ({{ say('counts.abundance.limits') }}) {{
  say('counts.abundance.when') }}.
counts.abundance.when: >-
  {% if abundance_is_mean %}par année, en moyenne sur le cycle terminé en {{ counts_to }}{% else %}en {{ counts_to }}{% endif %}
counts.abundance.source: >-
  L'abondance est tirée de dénombrements, dont l'intervalle à 95 % est de {{ say('counts.abundance.limits') }} adultes {{
  say('counts.abundance.when') }}.
counts.abundance.limits: "{{ n('trend.abundance.uncertainty.low') }} à {{ n('trend.abundance.uncertainty.high') }}"
counts.abundance.given: Les projections partent plutôt de l'effectif fourni, soit {{ amount(spec.abundance, 'adult') }}.
counts.index: Les dénombrements sont une mesure relative, et ne donnent pas l'abondance.
counts.variance: >-
  Leur variance de processus est de {{ about('trend.variance.counts') }}{{ interval('trend.variance.counts') }}.
counts.variance.stated: Celle du modèle, qui découle de ses indices vitaux, est de {{ about('trend.variance.model') }}.
counts.variance.fitted: >-
  Nous y avons ajusté le modèle en multipliant par {{ about('trend.variance.scale') }} la variation qui aurait autrement été
  supposée pour ses indices vitaux.
counts.variance.limited: >-
  Nous en avons rapproché le modèle autant que nous le permettons, jusqu'à {{ about('trend.variance.model') }}, en multipliant
  par {{ about('trend.variance.scale') }} la variation qui aurait autrement été supposée pour ses indices vitaux.
counts.exhibits: >-
  La {{ ref('figure-counts') }} montre l'ajustement, et le {{ ref('table-trend-fits') }} le donne selon d'autres méthodes et
  pour d'autres années.
counts.exhibits.several: >-
  Le {{ ref('table-trends') }} donne la tendance de chaque population dénombrée, et la {{ ref('figure-counts') }} montre les
  ajustements.
counts.several: >-
  D'après les dénombrements, la probabilité d'un déclin de plus de 30 % sur trois générations, ou sur 10 ans si cette période est
  plus longue, est {{ each('counts.several.unit', counted) }}.
counts.several.unit: >-
  {% if item.counts_ended %}une certitude{% else %}de {{ item.chance('trend.decline30') }}{% endif %}
  pour {{ named(item.label) }} (jusqu'en {{ item.counts_to }})
counts.several.terms: Le {{ ref('table-trends') }} donne la variation de chacune, avec son intervalle.
counts.terms: >-
  La variation sur {{ years('trend.change_years') }} a été de {{ change('trend.change') }}; la
  {{ ref('figure-counts') }} montre les dénombrements, et les résultats donnent la probabilité d'un déclin.
counts.uncounted: Il n'y a pas de dénombrement pour {{ named(units_uncounted) }}.
counts.distribution: Les dénombrements n'indiquent pas si l'aire de répartition ou le nombre de populations a changé.
counts.parameters: >-
  Faute d'estimation {{ what(solved)|du }}, nous en avons fixé la valeur de façon à retrouver la tendance des dénombrements.

counts.fit.state_space: le modèle espace-état
counts.fit.sites: la régression de Poisson
counts.fit.log_linear: une régression log-linéaire
counts.fit.diffusion: la méthode de diffusion
counts.fit.no_running_mean: les dénombrements sans moyenne mobile
counts.fit.recent: les dernières années seulement
counts.fit.without_first: sans les premières années
counts.fit.without_last: sans les dernières années
counts.years: "{{ first }}–{{ last }}"
counts.chosen: "{{ name }} (ajustement retenu)"
table.trend_fits: >-
  Tendance des dénombrements selon chaque méthode et pour d'autres années, y compris les catastrophes survenues pendant la période. La variation porte sur {{
  years('trend.change_years') }}. L'intervalle log-linéaire est trop étroit lorsqu'une population connaît de bonnes et de
  mauvaises années.
table.trends: >-
  Tendance des dénombrements de chaque population, avec les intervalles à 95 % entre parenthèses. La variation porte sur 10 ans
  ou trois générations, selon la plus longue des deux périodes. La variance est celle de l'écart annuel du logarithme de
  l'abondance.
column.trend_fit: Ajustement
column.trend_years: Années
column.trend_growth: Taux de croissance
column.trend_change: Variation (%)
column.trend_period: Période (ans)
column.trend_decline: Probabilité (%) d'un déclin de plus de
column.trend_adults: Adultes la dernière année
column.trend_variance: Variance
column.trend_counts: relevés
column.trend_model: modèle
figure.counts: >-
  Dénombrements et abondance ajustée, avec son intervalle à 95 %. {{ say('figure.counts.sites') }} {% if projected %}La
  projection sans changement part du dernier dénombrement; elle est représentée par sa médiane et 95 % des trajectoires.
  Elle comprend les catastrophes et l'effet de la densité, si le modèle en a.{% endif %}
figure.counts.sites: >-
  {% if by_site %}Un point tiré de plusieurs sites en est la moyenne, compte tenu de ceux qui n'ont pas été
  visités.{% endif %}
alt.counts: >-
  Dénombrements en fonction de l'année, avec une courbe ajustée et sa bande{% if projected %}, que prolonge une projection{% endif %}.
axis.calendar_year: Année
axis.count_index: Indice d'abondance
legend.counts: dénombrements
legend.projected: projection

notice.read_unsurveyed: >-
  Dans {{ file }}, les entrées sans dénombrement sous « {{ column }} » ont été lues comme une absence de relevé, et non comme
  des zéros (entrées : {{ num(count) }}).
notice.read_errors_filled: >-
  Dans {{ file }}, les dénombrements sans erreur sous « {{ column }} » ont reçu la plus grande erreur relative des autres
  (lignes : {{ num(count) }}).
notice.counts_without_zeros: >-
  Dans {{ file }}, certains dénombrements sont très faibles, mais aucun n'est nul. S'il manque les visites sans capture, la
  tendance sous-estime toute variation et les densités sont trop élevées.
remedy.counts_without_zeros: Donnez à chacune de ces visites une ligne dont le dénombrement est 0.
notice.counts_effort_unused: >-
  Les dénombrements n'ont pas été corrigés en fonction de la colonne « {{ column }} » de {{ file }}. S'il s'agit de l'effort,
  la tendance est en partie celle de l'effort.
caution.counts_effort_unused: La tendance des dénombrements pourrait être en partie celle de l'effort.
remedy.counts_effort_unused: "Écrivez « effort: {{ column }} » sous field_data.counts, ou « effort: none »."
notice.trend_extrapolated: >-
  Les dénombrements ne couvrent que {{ amount(span, 'year') }}; la variation sur {{ years('trend.change_years') }} suppose
  donc la même tendance pendant des années sans relevé.
caution.trend_extrapolated: La variation passée est extrapolée à partir de {{ amount(span, 'year') }} de dénombrements.
notice.trend_hangs_on_window: >-
  La variation passée dépend des années retenues : elle est de {{ change('trend.change') }} d'après tous les dénombrements, et
  de {{ change('trend.by', fit, 'change') }} d'après ceux de {{ choice('trend.by', fit, 'first_year') }} à {{
  choice('trend.by', fit, 'last_year') }}.
caution.trend_hangs_on_window: >-
  À eux seuls, les dénombrements de {{ choice('trend.by', fit, 'first_year') }} à {{ choice('trend.by', fit, 'last_year') }}
  donneraient une variation passée de {{ change('trend.by', fit, 'change') }}.
remedy.trend_hangs_on_window: >-
  Si certaines années ne représentent pas la situation actuelle, choisissez les autres avec field_data.counts.years.
notice.trend_hangs_on_method: >-
  La variation passée dépend de la méthode : elle est de {{ change('trend.change') }} selon l'ajustement retenu, et de {{
  change('trend.by', fit, 'change') }} avec {{ say('counts.fit.' ~ fit) }}.
caution.trend_hangs_on_method: Une autre méthode donnerait une variation passée de {{ change('trend.by', fit, 'change') }}.
notice.trend_crash: >-
  Les dénombrements ont chuté de {{ rough(loss, 'share') }} en {{ year }}, comme lors d'une catastrophe. Cette chute est comprise
  dans la tendance et dans sa variance, et le modèle ajoute ses propres catastrophes; elle pourrait donc être comptée deux fois.
caution.trend_crash: Un effondrement survenu en {{ year }} pourrait être compté deux fois, ce qui surestimerait le risque.
remedy.trend_crash: >-
  S'il s'agit d'une catastrophe, écrivez « catastrophe_years: [{{ year }}] » sous field_data.counts. Si le relevé a changé cette
  année-là, donnez ses deux parties comme deux relevés.
notice.trend_crash_recent: >-
  Les dénombrements ont chuté de {{ rough(loss, 'share') }} en {{ year }}, trop récemment pour que la moyenne mobile le montre.
  L'abondance et la tendance sont probablement surestimées.
alarm.trend_crash_recent: "{{ say('notice.trend_crash_recent') }}"
notice.trend_crash_regained: >-
  Les dénombrements ont comblé la baisse de {{ year }}. Le taux de croissance exclut cette baisse, mais comprend la remontée; il
  pourrait donc être surestimé, et les risques, sous-estimés.
caution.trend_crash_regained: Le taux de croissance comprend la remontée qui a suivi la baisse de {{ year }}, et pourrait être surestimé.
remedy.trend_crash_regained: "Pour y laisser les deux, retirez catastrophe_years et écrivez « growth_rate: {kind: net} »."
notice.counts_small_total: >-
  Dans {{ file }}, les totaux sous « {{ column }} » sont faibles et comportent des décimales, mais ont été lus comme des nombres
  d'individus.
caution.counts_small_total: Les totaux dénombrés pourraient être en milliers, et l'abondance, très sous-estimée.
notice.trend_cyclic: >-
  Les dénombrements suivent un cycle de {{ amount(period, 'year') }}; leur tendance dépend donc du moment du cycle où ils
  commencent et se terminent.
caution.trend_cyclic: Les dénombrements sont cycliques; leur tendance et leur dernière valeur peuvent induire en erreur.
remedy.trend_cyclic: "Écrivez « running_mean: {{ period }} » sous field_data.counts."
notice.trend_too_sure: >-
  Une régression log-linéaire ne tient pas compte des bonnes et des mauvaises années de la population elle-même; l'intervalle de
  la tendance est donc probablement trop étroit, et un risque faible, sous-estimé.
caution.trend_too_sure: L'intervalle de la tendance est probablement trop étroit.
remedy.trend_too_sure: >-
  Retirez field_data.counts.method. L'ébauche donnera encore l'ajustement log-linéaire à côté de celui par défaut.
notice.counts_vary_more: >-
  Les dénombrements varient plus que le modèle d'une année à l'autre : leur variance de processus est de {{
  about('trend.variance.counts') }}, contre {{ about('trend.variance.model') }}. Toute cible ou tout risque pourrait être sous-estimé.
caution.counts_vary_more: >-
  Les dénombrements varient plus que le modèle; toute cible ou tout risque pourrait donc être sous-estimé.
remedy.counts_vary_more: >-
  Vérifiez le sd ou le cv de chaque indice, et si les dénombrements cachent une catastrophe, un cycle ou un changement de relevé.
notice.counts_vary_less: >-
  Les dénombrements varient moins que le modèle d'une année à l'autre : leur variance de processus est de {{
  about('trend.variance.counts') }}, contre {{ about('trend.variance.model') }}. Toute cible ou tout risque pourrait être surestimé.
remedy.counts_vary_less: Vérifiez que le sd ou le cv de chaque indice exclut l'erreur d'échantillonnage.
notice.trend_unused: >-
  Le modèle ne tire pas son taux de croissance des dénombrements. Entre les catastrophes, son taux à long terme est de {{
  show(growth, 'growth') }}, et le leur, de {{ n('trend.growth_rate') }}.
caution.trend_unused: Les perspectives et les limites de dommages ne reposent pas sur la tendance des dénombrements.
remedy.trend_unused: "{{ say('counts.remedy.' ~ why) }}"
notice.trend_contradicted: >-
  Les dénombrements contredisent le modèle. Entre les catastrophes, son taux de croissance à long terme est de {{
  show(growth, 'growth') }}, et le leur, de {{ n('trend.growth_rate') }}{{ interval('trend.growth_rate') }}.
alarm.trend_contradicted: >-
  L'avis repose sur un taux de croissance de {{ rough(growth, 'growth') }} entre les catastrophes, que contredisent les
  dénombrements : ceux-ci donnent {{ about('trend.growth_rate') }}{{ interval('trend.growth_rate') }}.
remedy.trend_contradicted: "{{ say('counts.remedy.' ~ why) }}"
counts.remedy.given: Pour utiliser la tendance, retirez growth_rate.
counts.remedy.no_unknown: >-
  Pour utiliser la tendance, écrivez « solve: true » à la place de la moyenne d'un indice, d'ordinaire la survie de la première année.
notice.abundance_contradicted: >-
  Les projections partent de l'effectif fourni, soit {{ amount(spec.abundance, 'adult') }}, mais les dénombrements situent la
  population à environ {{ n('trend.abundance') }} ({{ say('counts.abundance.limits') }}).
caution.abundance_contradicted: "{{ say('notice.abundance_contradicted') }}"
remedy.abundance_contradicted: Pour utiliser les dénombrements, retirez abundance.
notice.counts_errors_unused: >-
  Les erreurs indiquées pour les dénombrements ne sont pas utilisées, car elles servent au modèle espace-état d'une série sans
  zéro ni moyenne mobile.
notice.counts_odd_zero: >-
  Dans {{ file }}, un dénombrement nul figure parmi de nombreuses valeurs élevées (lignes : {{ lines }}). Il a été lu comme un
  zéro réel, ce qui élargit l'intervalle de la tendance et peut abaisser l'abondance.
caution.counts_odd_zero: Un dénombrement nul parmi des valeurs élevées pèse lourd sur la tendance, et pourrait être une erreur.
remedy.counts_odd_zero: S'il n'y a pas eu de relevé, laissez la cellule vide.
notice.counts_repeated: >-
  Dans {{ file }}, un site a plusieurs dénombrements la même année (lignes : {{ lines }}). Ils ont été lus comme des visites
  répétées, dont nous avons pris la moyenne, et non la somme.
caution.counts_repeated: >-
  Nous avons pris la moyenne des dénombrements d'un même site la même année; s'ils viennent d'endroits différents, l'abondance
  est sous-estimée.
remedy.counts_repeated: S'ils viennent d'endroits différents, donnez à chacun son propre nom.
notice.counts_sites_abandoned: >-
  Des sites qui n'ont pas été visités ces dernières années forment {{ rough(share, 'share') }} de l'abondance, en supposant qu'ils
  ont suivi la tendance des autres.
caution.counts_sites_abandoned: Des sites sans dénombrement récent forment {{ rough(share, 'share') }} de l'abondance.
remedy.counts_sites_abandoned: Si un site a changé de nom, donnez-lui un seul nom, sinon il compte deux fois dans le total.
notice.counts_sites_differ: >-
  Les sites n'ont pas tous la même tendance. La tendance ajustée est une moyenne où les sites les plus peuplés pèsent le plus, et
  elle peut masquer un déclin à certains d'entre eux.
caution.counts_sites_differ: La tendance diffère selon les sites, et la moyenne peut masquer un déclin à certains d'entre eux.
remedy.counts_sites_differ: S'il s'agit de populations distinctes, inscrivez-les sous populations, chacune avec son « where ».
notice.counts_none_since: >-
  Aucun individu n'a été dénombré depuis {{ year }}, en {{ amount(surveys, 'year') }} de relevés. La population a peut-être
  disparu, et toute projection suppose que ce n'est pas le cas.
alarm.counts_none_since: "{{ say('notice.counts_none_since') }}"
