# Methods: from data to the matrix.
methods.several: >-
  We modelled {{ amount(units|length, 'population') }} separately ({{ ref('table-populations') }}).
  The methods below apply to all of them unless a passage names the ones that it concerns, and the
  vital rates of each are in {{ ref('table-rates-by-population') }}.
methods.several.locations: "{{ ref('figure-locations') }} shows where they lie."
methods.several.growth: >-
  {{ ref('figure-growth') }} shows the course of growth that results for each population, and
  {{ ref('table-adult-sizes') }} the ages and sizes of its adults.
methods.several.allometry: "{{ ref('figure-allometry') }} shows the relationships with weight."

methods.growth: "Length at age <i>t</i> follows the von Bertalanffy curve:"
methods.growth.terms: >-
  Here <i>L</i><sub>∞</sub> is the asymptotic length, <i>k</i> the growth coefficient and
  <i>t</i><sub>0</sub> the age at which the curve meets zero.
methods.growth.values: >-
  The asymptotic length <i>L</i><sub>∞</sub> is {{ given('growth.linf_mm') }} mm, the growth
  coefficient <i>k</i> is {{ given('growth.k') }} per year, and <i>t</i><sub>0</sub>, the age at which
  the curve meets zero, is {{ given('growth.t0') }}.
methods.growth.hatch: >-
  Length at hatch was taken to be {{ num(spec.life_history.growth.hatch_length_mm) }} mm in place of
  the value on the curve.
methods.growth.figure: "{{ ref('figure-growth') }} shows the result."
methods.growth.listed: Lengths at age were given directly.
methods.growth.location: >-
  Its asymptote <i>L</i><sub>∞</sub>, and the length at age
  {{ spec.life_history.growth.from_location.reference_age }}, both in millimetres, were predicted
  from degrees of latitude north (LAT) and longitude west (LON):
methods.growth.location.after: >-
  The growth coefficient <i>k</i> is the one that takes the curve through that length with
  <i>t</i><sub>0</sub> = 0{% if spec.life_history.growth.from_location.k_decimals %}, rounded to
  {{ spec.life_history.growth.from_location.k_decimals }} decimals{% endif %}.
methods.longevity: >-
  Reproduction was taken to end at the age at which length reaches
  {{ pct(spec.life_history.longevity_at_length) }} of the asymptote.
methods.length_weight: >-
  Weight <i>W</i> ({{ spec.life_history.length_weight.weight_unit }}) follows from length <i>L</i> ({{
  say('length_unit', unit=spec.life_history.length_weight.length_unit) }}):
length_unit: "{{ 'inches' if unit == 'in' else unit }}"
methods.eggs.regression: >-
  The number of {% if spawns %}eggs in a clutch{% else %}offspring in a brood{% endif %}, <i>m</i>, follows from length
  <i>L</i> ({{ say('length_unit', unit=spec.life_history.fecundity.length_unit) }}) as {{ log }} <i>m</i> =
  {{ num(spec.life_history.fecundity.intercept) }} + {{ num(spec.life_history.fecundity.slope) }} {{ log }} <i>L</i>.
methods.ensemble: >-
  Because the life history is uncertain, we built one matrix for each of the
  {{ n('ensemble.members') }} combinations of the choices for
  {{ each('methods.ensemble.factor', spec.ensemble.factors|list) }}.
methods.ensemble.factor: "{{ ensemble_label(item) }} ({{ spec.ensemble.factors[item]|length }})"
methods.ensemble.figure: "{{ ref('figure-growth') }} shows their lengths at age."
methods.eggs.constant: >-
  The number of {% if spawns %}eggs{% else %}offspring{% endif %} in a
  {% if spawns %}clutch{% else %}brood{% endif %}, <i>m</i>, is the same at every adult age.
methods.eggs.by_weight: >-
  A {% if spawns %}clutch{% else %}brood{% endif %} holds <i>m</i> {% if spawns %}eggs{% else %}offspring{% endif %},
  at {{ num(spec.life_history.fecundity.eggs_per_kg) }} per kilogram of female.
methods.eggs.log: "{{ say('methods.eggs.regression', log='ln') }}"
methods.eggs.log10: "{{ say('methods.eggs.regression', log='log₁₀') }}"
methods.eggs.linear: "{{ say('methods.eggs.regression', log='') }}"
methods.eggs.fitted: >-
  The number of {% if spawns %}eggs{% else %}offspring{% endif %} in a
  {% if spawns %}clutch{% else %}brood{% endif %}, <i>m</i>, follows from the fitted regression on length.
methods.eggs.not_used: >-
  This relationship is shown for reference: the fertilities in the model were given directly.
methods.fertility: >-
  Fertility, the number of {% if spawns %}female eggs{% else %}female offspring{% endif %} per female per year, is
  then:
methods.fertility.terms: >-
  Here <i>c</i> is the number of {% if spawns %}clutches{% else %}broods{% endif %} in a
  {% if spawns %}spawning{% else %}breeding{% endif %} year, φ the share of
  {% if spawns %}eggs{% else %}offspring{% endif %} that are female ({{ num(spec.life_history.proportion_female) }}),
  and ξ the mean number of years between {% if spawns %}spawnings{% else %}breeding years{% endif %}
  ({{ num(spec.life_history.spawning_periodicity) }}). {{ say('methods.fertility.clutches') }}
methods.fertility.clutches: >-
  {% if has_one_clutch_number %}We took <i>c</i> = {{ num(spec.life_history.clutches) }}.{% endif %}
methods.mortality.given: Instantaneous natural mortality, <i>M</i>, was given directly.
methods.mortality.catch_curve: Instantaneous mortality, <i>M</i>, is the catch curve's estimate.
methods.mortality.then: >-
  Instantaneous natural mortality, <i>M</i>, was predicted from longevity {{ cite('then2015') }}.
methods.mortality.then_growth: >-
  Instantaneous natural mortality, <i>M</i>, was predicted from the growth parameters
  {{ cite('then2015') }}.
methods.mortality.hoenig: >-
  Instantaneous mortality, <i>M</i>, was predicted from longevity {{ cite('hoenig1983') }}.
methods.mortality.jensen: >-
  Instantaneous natural mortality, <i>M</i>, was taken to be
  {{ num(spec.life_history.mortality.m_over_k) }} times the growth coefficient {{ cite('jensen1996') }}.
methods.mortality.pauly: >-
  Instantaneous natural mortality, <i>M</i>, was predicted from the growth parameters and a mean water
  temperature of {{ num(spec.life_history.mortality.temperature_c) }} °C {{ cite('pauly1980') }}.
methods.mortality.value: It is {{ n('mortality') }} per year.
methods.mortality.exponential: Annual survival is exp(−<i>M</i>).
methods.mortality.linear: Annual adult survival was taken as 1 − <i>M</i>.
methods.mortality.juveniles: >-
  Before maturity, survival in the <i>i</i>th year of life is adult survival multiplied by <i>i</i>
  and divided by the age at maturity.
methods.mortality.lorenzen: >-
  Mortality <i>M<sub>t</sub></i> falls in inverse proportion to length {{ cite('lorenzen2000') }},
  which gives the survival <i>s<sub>t</sub></i> from each age to the next:
methods.mortality.lorenzen.after: >-
  Here <i>m</i><sub>0</sub>{% if not many %} ({{ n('mortality') }} per year){% endif %} is mortality
  at a length of 1 mm.
methods.mortality.by_member: Each combination's survival follows from its own natural mortality.
methods.stage_means: >-
  {% if stage_rates == 'own' %}Within a stage, each age keeps its own rate, and the table gives their
  mean.{% elif stage_rates == 'mean' %}A stage that spans several ages takes the mean of their rates.{% endif %}

methods.matrix.given: >-
  The life cycle was given as a projection matrix <b>A</b>, which carries the numbers in each stage,
  <b>n</b>, from one year to the next {{ cite('caswell2001') }}.
methods.matrix.numbers: >-
  We read the births in it as fecundities, and the sum of the rest of each column as that stage's survival, <i>s</i>.
methods.matrix.apart: >-
  It is the sum of a matrix of births and one of survivors, each of whose columns adds up to that stage's survival,
  <i>s</i>.
methods.matrix.time_step: >-
  One step of this matrix covers {{ amount(spec.life_cycle.time_step, 'year') }} and not one year. Its rates are for
  that step; growth rates, harm and times were converted to years.
methods.matrix.exact: >-
  Each stage lasts exactly its stated number of years: the model follows every year of age within it, and draws the
  stage's rates once a year. We show it by stage. Of the individuals in stage <i>j</i>, a share <i>s<sub>j</sub></i>
  survive the year, and either stay (<i>P<sub>j</sub></i>) or move on (<i>G<sub>j</sub></i>):
methods.matrix.exact.terms: Here γ<sub><i>j</i></sub> is the share of the stage that is in its last year.
methods.mature: Where only some of a class are mature, only those breed and count as adults.
methods.matrix.formulas: Its elements are sums of products of named vital rates.
methods.matrix.post-breeding: >-
  We modelled females only, counted once a year just after {% if spawns %}spawning{% else %}breeding{% endif %}
  {{ cite('caswell2001') }}.
methods.matrix.pre-breeding: >-
  We modelled females only, counted once a year just before {% if spawns %}spawning{% else %}breeding{% endif %}
  {{ cite('caswell2001') }}.
methods.matrix.ages: >-
  The life cycle has {{ stages|length }} age classes, of which {{ adult_stages|length }}
  count{{ 's' if adult_stages|one }} as adult.
methods.matrix.stages: "The life cycle has {{ stages|length }} stages: {{ each('methods.matrix.stage', stages) }}."
methods.matrix.stage: "{{ stage(item.index) }}{% if item.named %} ({{ item.ages }}){% endif %}"
methods.matrix.projection: >-
  A projection matrix <b>A</b> carries the numbers in each class, <b>n</b>, from one year to the next:
methods.matrix.by_age: >-
  Classes are numbered from 1 at age 0. The matrix element <i>G<sub>j</sub></i> is the annual
  survival of class <i>j</i>, <i>s<sub>j</sub></i>, since every survivor moves up one class.
methods.matrix.by_stage: >-
  Of the individuals in stage <i>j</i>, a share <i>s<sub>j</sub></i> survive the year. The survivors
  either stay (<i>P<sub>j</sub></i>) or move on (<i>G<sub>j</sub></i>), in proportions set by the
  number of years that the stage lasts, <i>T<sub>j</sub></i>:
methods.matrix.open: The last stage has no upper age, so all of its survivors stay in it.
methods.matrix.closed: Individuals that outgrow the last stage leave the model.
methods.fecundity.by_age: >-
  A female must survive the year before she {% if spawns %}spawns{% else %}breeds{% endif %}, so the fecundity
  coefficient <i>F<sub>j</sub></i> combines her survival with her fertility at the age that she reaches:
methods.fecundity.by_stage: >-
  A female must survive the year before she {% if spawns %}spawns{% else %}breeds{% endif %}, so the fecundity
  coefficient <i>F<sub>j</sub></i> combines her survival with the fertility of the stage that she is then in:
methods.fecundity.stage_left: >-
  A female must survive the year before she {% if spawns %}spawns{% else %}breeds{% endif %}, and she does so with
  the fertility of the class in which she began the year, which gives the fecundity coefficient
  <i>F<sub>j</sub></i>:
methods.fecundity.pre_breeding: >-
  The young are first counted when nearly a year old, so the fecundity coefficient
  <i>F<sub>j</sub></i> combines fertility with first-year survival:
methods.fecundity.terms.stage: >-
  Fertility, <i>f</i>, is in {% if spawns %}female eggs{% else %}female offspring{% endif %} per female per year,
  and is numbered by class.
methods.fecundity.terms.age: >-
  Fertility, <i>f</i>, is in {% if spawns %}female eggs{% else %}female offspring{% endif %} per female per year,
  and is numbered by the age at {% if spawns %}spawning{% else %}breeding{% endif %}.
methods.matrix.twin: >-
  The same rates counted just after {% if spawns %}spawning{% else %}breeding{% endif %} give the same growth rate
  and the same adults. We used that count in the projections and for habitat, since it includes the young of the
  year.
methods.lambda: >-
  The dominant eigenvalue of <b>A</b> is the annual population growth rate, λ, and its right
  eigenvector is the stable distribution of individuals among classes.
methods.generation.given: Generation time was taken to be {{ amount(spec.generation_time.years, 'year') }}.
methods.generation.life_table: >-
  Generation time is the mean age of the parents of all the offspring that one cohort produces, from a
  life table of the same rates.
methods.generation.cohort: >-
  Generation time is the mean age of the parents of all the offspring that one cohort produces.
methods.generation.net_reproductive: >-
  Generation time is the time that the population takes to change by its net reproductive rate.
methods.generation.mean_parent_age: >-
  Generation time is the mean age of the parents of one year's offspring at the stable distribution.
methods.matrix.figure: "{{ ref('figure-life-cycle') }} sets out the life cycle and its matrix."

methods.solved: >-
  With no estimate of {{ described(solved) }}, we solved for the value that gives the matrix a chosen
  growth rate, Λ.
methods.solved.given: We set Λ to {{ num(spec.growth_rate.value if spec.growth_rate else 1) }}.
methods.solved.each: Each population has a rate of its own, which {{ ref('table-growth-rates') }} gives.
methods.solved.source: "(Source: {{ growth_source() }}.)"
methods.solved.maximum: >-
  We set Λ to the maximum growth rate at low density, λ<sub>max</sub>, {% if maximum_growth_from_weight %}{{
  say('methods.maximum.how') }}{% else %}which was given.{% endif %}
methods.criterion: >-
  {% if spec.growth_rate.criterion == 'A1' %}criterion A1 of the Committee on the Status of Endangered Wildlife in
  Canada (COSEWIC), for a decline whose causes have ceased: a loss of 70% for Endangered or 50% for Threatened{% else
  %}criterion A2 of the Committee on the Status of Endangered Wildlife in Canada (COSEWIC), for a decline whose causes
  may continue: a loss of 50% for Endangered or 30% for Threatened{% endif %}
methods.solved.geometric_mean: >-
  Following {{ citet('velez2009') }}, Λ is the geometric mean of three rates: the decline implied by
  the status of the population, its maximum rate of growth, and equilibrium:
methods.designation: >-
  The first, λ<sub>des</sub>, is the steady decline that just meets {{ say('methods.criterion') }}, over ten years or
  three generations, whichever is longer. It is 1 for any other status.
methods.designation.given: >-
  The first, λ<sub>des</sub>, is the steady decline that just meets {{ say('methods.criterion') }}, here over {{
  amount(spec.growth_rate.decline_years, 'year') }}. It is 1 for any other status.
methods.maximum: The second, λ<sub>max</sub>, is the rate at low density, {{ say('methods.maximum.how') }}
methods.maximum.how: >-
  {% if spec.density_dependence.allometry == 'centre' %}predicted from adult weight {{ cite('randall2000') }}:{% else
  %}taken as the lower 95% prediction limit of the allometry of fish production in lakes {{ cite('randall1995') }}:{%
  endif %}
methods.maximum.lower: >-
  We use the lower limit because the centre of the allometry describes whole communities, and gives rates that a
  species at risk is unlikely to attain.
methods.maximum.given: The second, λ<sub>max</sub>, is the rate at low density, which was given.
methods.maximum.terms: >-
  Here <i>W</i> is {{ say('weight.kind') }} in grams{% if not many %}, which is
  {{ given('adult_weight_g') }}{% endif %}.
weight.kind: >-
  {{ 'adult weight' if spec.life_history.adult_weight_g else 'weight at maturity' }}
methods.rates.table: "{{ ref('table-rates') }} lists the vital rates; their values make up the central matrix."
methods.origins: The first appendix gives the life history behind the rates.
methods.constant: The rates were treated as constant from year to year.
methods.shapes: >-
  From year to year, rates were drawn from {{ each('methods.shape', shapes|reject('eq', 'constant')) }}.
  {%- if some_constant %} We held {{ symbols(shapes.constant) }} constant.{% endif %}
methods.shape: >-
  {% if item == 'normal_mortality' %}a normal distribution of instantaneous mortality
  {% else %}a {{ say('shape.' ~ item) }} distribution {% endif %}({{ symbols(shapes[item]) }})
methods.lognormal.mean: Each lognormal has the tabulated value as its mean.
methods.lognormal.median: >-
  Each lognormal has the tabulated value as its median, so its mean lies somewhat higher.
methods.across_ages: >-
  The variance among the ages within a stage stands in for its variance among years, where the latter
  is not known.
methods.stretched: >-
  The upper limit of {{ sym(solved) }} was raised until the random matrices, like the central one,
  grew at Λ.
methods.capped: Any draw of survival above 1 was set to 1.
methods.uncorrelated: Rates were drawn independently of one another
methods.correlated: >-
  Within a year, rates were correlated through their normal scores
  ({{ each('methods.correlation', spec.variation.correlations) }})
methods.correlation: "{{ num(item.value) }} for {{ all_of(item.rates) }}"
methods.no_autocorrelation: and independently from year to year.
methods.autocorrelated: >-
  and with a correlation of {{ num(spec.variation.autocorrelation) }} from one year to the next.
methods.keep.cv: Wherever an analysis moved the mean of a rate, its spread moved in proportion.
methods.keep.sd: >-
  Wherever an analysis moved the central value of a rate, its standard deviation stayed the same.
methods.keep.calibration: >-
  The exception is the adjustment to equilibrium, in which the
  {{ 'standard deviation stayed the same' if spec.variation.calibration_keeps == 'sd' else 'spread moved in proportion' }}.
methods.ensemble.central: >-
  Each combination was solved for Λ on its own. The central matrix has the mean of their rates, with
  {{ sym(solved) }} solved for once more.
methods.ensemble.draws: >-
  Random matrices were made by {{ say('methods.draws.' ~ spec.ensemble.harm_draws) }} for the
  elasticities, by {{ say('methods.draws.' ~ spec.ensemble.viability_draws) }} for the recovery target,
  and by {{ say('methods.draws.' ~ spec.ensemble.recovery_draws) }} for the recovery times.
methods.draws.members: picking one of the combinations at random
methods.draws.uniform: drawing each rate uniformly from its range over the combinations
methods.draws.lognormal: drawing each rate from a lognormal with its mean and variance over the combinations
