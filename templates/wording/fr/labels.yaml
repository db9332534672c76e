# Short words and phrases. docs/customising.md lists what a sentence can use.
# Fertility (f, female eggs a year) is « fertilité »; fecundity (eggs, and the matrix's F) is « fécondité ».
and: et
or: ou
"yes": Oui
"no": Non
table: Tableau
figure: Figure
appendix: Annexe
continued: suite
draft: "ÉBAUCHE : non examinée par les pairs et non publiée"
mvp: PMV
mapv: SMPV
api: SPI
total: total
adults: adultes
juveniles: juvéniles
or_more: "{{ value }} ou plus"
no_limit: aucune limite trouvée
beyond_counting: plus de mille milliards
spawning: fraie
generic: générique
generic_model: modèle générique
generic_mark: G
status_quo: statu quo
not_reached: non atteint
less_than: moins de {{ value }}
span: "{{ low }} à {{ high }}"
change_span: variation de {{ span }}
more_than: plus de {{ value }}
untranslated: "Traduction requise : ce passage n'a pas de version française."
applies_to: "Pour {{ named(names) }} :"
applies_to_all: >-
  Pour toutes les populations :
which.named: >-
  {{ named(labels) }}
which.some: >-
  {{ num(count) }} des {{ amount(total, 'population') }}
which.all: toutes les populations
# Wording is trimmed, so this space has to be spelled out.
citation.and: "&#32;et"
citation.editor: dir.
citation.editors: dir.
citation.in: Dans
citation.edited_by: Sous la direction de

noun.year.one: an
noun.year.many: ans
noun.adult.one: adulte
noun.adult.many: adultes
noun.population.one: population
noun.population.many: populations

# These agree with « espèce ».
status.extirpated: disparue du pays
status.endangered: en voie de disparition
status.threatened: menacée
status.special_concern: préoccupante
status.not_at_risk: non en péril
habitat.river: rivière
habitat.lake: lac
in.river: en rivière
in.lake: en lac
unit.total: tout l'habitat
unit.spawning: fraie

stage: stade {{ number }}
ages.one: âge {{ first }}
ages.range: âges {{ first }} à {{ last }}
ages.open: âge {{ first }} et plus
rate.survival.named: survie {{ stage|du }}
rate.fertility.named: fertilité {{ stage|du }}
rate.transition.named: transition {{ stage|du }} au stade suivant
rate.survival.unnamed: survie {{ stage|au }}
rate.first_year: survie de la première année
rate.fertility.unnamed: fertilité {{ stage|au }}
rate.transition.unnamed: transition {{ stage|au }}
group.immature_survival: survie des immatures
group.juvenile_survival: survie des juvéniles
group.adult_survival: survie des adultes
group.survival: survie à tous les stades
group.fertility: fertilité
group.all: ensemble des indices vitaux
life_stage.first_year: jeunes de l'année
life_stage.juvenile_survival: juvéniles
life_stage.adult_survival: adultes
life_stage.survival: tous les stades
change.by: "{{ what }} {{ '+' if up else '−' }}{{ pct(change) }}"
change.best: "{{ what }} à sa limite supérieure"
change.stock: >-
  ensemencement de {{ num(transfer.number) }} individus par année ({{ of }}) pendant {{ amount(transfer.years, 'year')
  }}
change.remove: >-
  prélèvement de {{ num(transfer.number) }} individus par année ({{ of }}) pendant {{ amount(transfer.years, 'year')
  }}
change.habitat: ajout de {{ num(hectares) }} ha d'habitat
strategy.perfect: >-
  {{ words }} ({{ symbols(perfect) }} près de 1, donc presque aucune mortalité)
counted.females: femelles adultes
counted.age_1_and_older: "{{ 'poissons' if spec.fish else 'individus' }} de 1 an et plus"
counted.biomass: kg de {{ say('counted.age_1_and_older') }}
strategy.brief: stratégie {{ number }}
strategy.numbered: >-
  stratégie {{ number }} : {{ 'en plus, ' if builds_on_another(number) }}{{ changes }}
strategy.in_prose: >-
  la {% if key|numbered %}{{ strategy(key, true) }}{% else %}stratégie « {{ strategy(key) }} »{% endif %}
case: catastrophes {{ pct(rate) }}, seuil&nbsp;{{ num(threshold) }}
catastrophe.period: "{{ 'par année' if catastrophes.yearly else 'par génération' }}"
catastrophe.rate: "{{ pct(catastrophes.rate) }} {{ say('catastrophe.period') }}"
catastrophe.loss: >-
  {% if catastrophes.variable %}de 50 % à 100 %{% else %}{{ pct(spec.viability.catastrophe.loss) }}{% endif %}

shape.constant: constante
shape.beta: bêta
shape.lognormal: log-normale
shape.uniform: uniforme
shape.normal_mortality: mortalité normale

variant.baseline: cas de référence
variant.calibration_stochastic: équilibre selon la croissance à long terme
variant.calibration_eigenvalue: équilibre selon la valeur propre moyenne
variant.calibration_central: équilibre selon la matrice centrale
variant.threshold: seuil de {{ amount(value, 'adult') }}
variant.horizon: horizon de {{ amount(value, 'year') }}
variant.catastrophe_rate: catastrophes à {{ pct(value) }} {{ say('catastrophe.period') }}
variant.catastrophe_size_fixed: catastrophes tuant toujours {{ pct(value) }} de l'effectif
variant.catastrophe_size_variable: catastrophes d'ampleur variable
variant.replaces_year_on: ni naissances ni autres décès l'année d'une catastrophe
variant.replaces_year_off: catastrophes s'ajoutant aux naissances et aux décès de l'année
variant.generation_time: génération de {{ amount(value, 'year') }}
variant.density_beverton_holt: dépendance à la densité de Beverton-Holt
variant.density_ricker: dépendance à la densité de Ricker
variant.density_ceiling: pleine croissance jusqu'à un plafond
variant.density_none: sans dépendance à la densité
variant.maximum_growth: taux de croissance maximal de {{ rough(value, 'growth') }}
variant.allee_on: effet Allee à {{ amount(value, 'adult') }}
variant.allee_off: sans effet Allee
variant.catastrophe_size: catastrophes tuant {{ pct(value) }} de l'effectif
variant.demographic_on: stochasticité démographique
variant.demographic_off: sans stochasticité démographique
variant.rounding_on: effectifs arrondis à l'unité
variant.rounding_off: effectifs non arrondis
variant.ceiling_on: plafond à {{ num(value) }} fois l'effectif initial
variant.ceiling_off: sans plafond
variant.correlation_on: indices corrélés dans l'année ({{ num(value) }})
variant.correlation_off: sans corrélation dans l'année
variant.autocorrelation_on: indices corrélés entre les années ({{ num(value) }})
variant.autocorrelation_off: sans corrélation entre les années
variant.uncertain_means: indices moyens incertains
