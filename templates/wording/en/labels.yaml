# Short words and phrases. docs/customising.md lists what a sentence can use.
and: and
or: or
"yes": "Yes"
"no": "No"
table: Table
figure: Figure
appendix: Appendix
continued: continued
draft: "DRAFT: not peer reviewed or published"
mvp: MVP
mapv: MAPV
api: API
total: total
adults: adults
juveniles: juveniles
or_more: "{{ value }} or more"
no_limit: no limit found
beyond_counting: over a trillion
spawning: spawning
generic: generic
generic_model: generic model
generic_mark: G
status_quo: status quo
not_reached: not reached
less_than: less than {{ value }}
span: "{{ low }} to {{ high }}"
change_span: a change of {{ span }}
more_than: more than {{ value }}
untranslated: "Translation needed: this passage has no English version."
applies_to: "For {{ listed(names) }}:"
applies_to_all: >-
  For all the populations:
which.named: >-
  {{ listed(labels) }}
which.some: >-
  {{ num(count) }} of the {{ amount(total, 'population') }}
which.all: all the populations
citation.and: ", and"
citation.editor: ed.
citation.editors: eds.
citation.in: In
citation.edited_by: Edited by

noun.year.one: year
noun.year.many: years
noun.adult.one: adult
noun.adult.many: adults
noun.population.one: population
noun.population.many: populations

status.extirpated: Extirpated
status.endangered: Endangered
status.threatened: Threatened
status.special_concern: Special Concern
status.not_at_risk: Not at Risk
habitat.river: river
habitat.lake: lake
in.river: in rivers
in.lake: in lakes
unit.total: all habitat
unit.spawning: spawning

stage: stage {{ number }}
ages.one: age {{ first }}
ages.range: ages {{ first }}–{{ last }}
ages.open: age {{ first }} and older
rate.survival.named: >-
  {% if stage|takes_of %}survival of {{ stage }}{% else %}{{ stage }} survival{% endif %}
rate.fertility.named: >-
  {% if stage|takes_of %}fertility of {{ stage }}{% else %}{{ stage }} fertility{% endif %}
rate.transition.named: transition from the {{ stage }} stage
rate.survival.unnamed: survival at {{ stage }}
rate.first_year: first-year survival
rate.fertility.unnamed: fertility at {{ stage }}
rate.transition.unnamed: transition at {{ stage }}
group.immature_survival: immature survival
group.juvenile_survival: juvenile survival
group.adult_survival: adult survival
group.survival: survival at all stages
group.fertility: fertility
group.all: all vital rates
life_stage.first_year: young of the year
life_stage.juvenile_survival: juveniles
life_stage.adult_survival: adults
life_stage.survival: all stages
change.by: "{{ what }} {{ '+' if up else '−' }}{{ pct(change) }}"
change.best: "{{ what }} raised to its upper limit"
change.stock: stocking {{ num(transfer.number) }} a year ({{ of }}) for {{ amount(transfer.years, 'year') }}
change.remove: removing {{ num(transfer.number) }} a year ({{ of }}) for {{ amount(transfer.years, 'year') }}
change.habitat: adding {{ num(hectares) }} ha of habitat
strategy.perfect: >-
  {{ words }} ({{ symbols(perfect) }} near 1, so almost no deaths)
counted.females: adult females
counted.age_1_and_older: "{{ 'fish' if spec.fish else 'individuals' }} aged 1 and older"
counted.biomass: kg of {{ say('counted.age_1_and_older') }}
strategy.brief: strategy {{ number }}
strategy.numbered: >-
  strategy {{ number }}: {{ 'also ' if builds_on_another(number) }}{{ changes }}
strategy.in_prose: >-
  {% if key|numbered %}{{ strategy(key, true) }}{% else %}“{{ strategy(key) }}”{% endif %}
case: catastrophes {{ pct(rate) }}, threshold&nbsp;{{ num(threshold) }}
catastrophe.period: "{{ 'per year' if catastrophes.yearly else 'per generation' }}"
catastrophe.rate: "{{ pct(catastrophes.rate) }} {{ say('catastrophe.period') }}"
catastrophe.loss: >-
  {% if catastrophes.variable %}from 50% to 100%{% else %}{{ pct(spec.viability.catastrophe.loss) }}{% endif %}

shape.constant: constant
shape.beta: beta
shape.lognormal: lognormal
shape.uniform: uniform
shape.normal_mortality: normal mortality

variant.baseline: baseline
variant.calibration_stochastic: equilibrium by long-run growth rate
variant.calibration_eigenvalue: equilibrium by mean eigenvalue
variant.calibration_central: equilibrium by central matrix
variant.threshold: threshold of {{ amount(value, 'adult') }}
variant.horizon: horizon of {{ amount(value, 'year') }}
variant.catastrophe_rate: catastrophes at {{ pct(value) }} {{ say('catastrophe.period') }}
variant.catastrophe_size_fixed: catastrophes that always kill {{ pct(value) }}
variant.catastrophe_size_variable: catastrophes of variable size
variant.replaces_year_on: no births or other deaths in a catastrophe's year
variant.replaces_year_off: catastrophes that follow the year's births and deaths
variant.generation_time: a generation of {{ amount(value, 'year') }}
variant.density_beverton_holt: Beverton-Holt density dependence
variant.density_ricker: Ricker density dependence
variant.density_ceiling: full growth up to a ceiling
variant.density_none: no density dependence
variant.maximum_growth: a maximum growth rate of {{ rough(value, 'growth') }}
variant.allee_on: an Allee effect at {{ amount(value, 'adult') }}
variant.allee_off: no Allee effect
variant.catastrophe_size: catastrophes that kill {{ pct(value) }}
variant.demographic_on: demographic stochasticity
variant.demographic_off: no demographic stochasticity
variant.rounding_on: rounding to whole individuals
variant.rounding_off: no rounding to whole individuals
variant.ceiling_on: a ceiling at {{ num(value) }} times the starting size
variant.ceiling_off: no ceiling
variant.correlation_on: rates correlated within a year ({{ num(value) }})
variant.correlation_off: no correlation within a year
variant.autocorrelation_on: rates correlated between years ({{ num(value) }})
variant.autocorrelation_off: no correlation between years
variant.uncertain_means: uncertain mean rates
