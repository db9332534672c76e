# Methods: what is done with the matrix.
methods.elasticity: >-
  The elasticity of λ to a vital rate <i>v</i> is the proportional change in λ that follows a small
  proportional change in that rate {{ cite('caswell2001') }}:
methods.elasticity.terms: >-
  The sum runs over the matrix elements <i>a<sub>ij</sub></i>. Elasticities add, so that of a group of
  rates is the sum of its members'.
methods.elasticity.draws: >-
  We computed them for the central matrix, and for {{ num(spec.harm.draws) }} random matrices, from
  which we took their mean and 95% bounds {{ cite('morris2002') }}.
methods.bounds.quantile: The bounds of a group are the quantiles of its summed elasticity.
methods.bounds.sum: >-
  The bounds of a group are the sums of its members' bounds, which is wider, and so more cautious, than
  the interval of their sum.
methods.variance_share: >-
  The share of the variance in λ that a rate explains is its squared correlation with λ over the same
  matrices.
methods.harm: >-
  Maximum allowable harm, τ, is the lasting proportional reduction in a rate, or in every rate of a
  group, that would bring λ down to 1 {{ cite('velez2009') }}. To first order:
methods.effort: >-
  A declining population has no scope for harm. Its minimum recovery effort, ψ, is the lasting
  proportional increase in a rate, or in every rate of a group, that would raise λ to a target
  λ<sub>T</sub> {{ cite('velez2009') }}. To first order:
methods.harm.either: >-
  For a growing population, maximum allowable harm, τ, is the lasting proportional reduction in a rate,
  or in every rate of a group, that would bring λ down to 1. For a declining one, minimum recovery
  effort, ψ, is the increase that would raise λ to a target λ<sub>T</sub> {{ cite('velez2009') }}. To
  first order:
methods.effort.targets: We set λ<sub>T</sub> to {{ each('methods.effort.target', spec.harm.targets) }}.
methods.effort.target: "{{ '1/λ, which mirrors the decline' if item == 'inverse' else num(item) }}"
methods.harm.direct: >-
  Since this approximation weakens as changes grow, we also found each change directly, by altering the
  central matrix until it had the required growth rate.
methods.harm.stochastic.central: >-
  Stochastic estimates use the mean and bounds of the elasticity with the central growth rate.
methods.harm.stochastic.long_run: >-
  Stochastic estimates use the mean and bounds of the elasticity with the long-run growth rate of a population that meets
  year-to-year variation but no catastrophes.
methods.harm.stochastic.draws: >-
  Stochastic estimates use the mean and bounds of the elasticity with the geometric mean growth rate of
  the random matrices.
methods.harm.precautionary: >-
  The precautionary value is whichever estimate {% if sought == 'either' %}allows the least harm or asks the most
  effort{% elif sought == 'effort' %}asks the most effort{% else %}allows the least harm{% endif %}.
methods.with_catastrophes: >-
  Those estimates hold between catastrophes. A population that is to last must also make good its losses to them,
  which lower its long-run growth rate, λ<sub><i>s</i></sub>, to a net rate:
methods.with_catastrophes.terms: >-
  Here <i>p</i> is the annual probability of a catastrophe, ℓ the share that it kills, and the bar a mean. We repeated
  each estimate for the net rate, with no help from density dependence, and kept the most cautious.
methods.scope: >-
  An effort is of use only if the rate has room to rise. The maximum scope is the increase that would
  take survival to 1; a group has the scope of its most limited member.
methods.scope.plausible: The plausible scope is the increase that would take a rate to its best attainable value.
methods.scope.feasibility: >-
  That value is the upper limit of a uniform rate, and otherwise the highest among the ages of the stage,
  unless it was given. The feasibility index is the plausible scope less the precautionary effort, and
  the maximum gain in λ is the scope multiplied by the elasticity.
methods.poor_years: >-
  To see how much the outlook depends on the frequency of poor years, we took the geometric mean of the
  growth rates of a poor year ({{ num(spec.harm.poor_years.poor) }}) and a good one
  ({{ num(spec.harm.poor_years.good) }}), weighted by their frequencies.
methods.pooled: >-
  Differences among populations that rest on indirect estimates may not be real, so we also built a
  generic model. Its rates have the mean of the populations' rates, and vary as much as those do within
  and among populations. We applied its elasticities at the mean λ of the growing populations for harm,
  and of the declining ones for effort, and counted the result among each population's estimates when
  choosing the precautionary one.
methods.pooled.age_classes: >-
  For rates that vary with age, the generic variance is that among all the populations' age classes.
methods.density_dependence.which: >-
  {% if spec.density_dependence.stages %}survival in
  {{ each('methods.density_dependence.stage', spec.density_dependence.stages) }}{% else %}survival in the first
  year{% endif %}
methods.density_dependence.stage: stage {{ num(item) }}
methods.density_dependence.beverton_holt: >-
  A recovered population fills its habitat, and rebounds from losses because the survivors compete less. To represent
  this, we let {{ say('methods.density_dependence.which') }} fall with density along a Beverton-Holt curve {{
  cite('hilborn1992') }}:
methods.density_dependence.ricker: >-
  A recovered population fills its habitat, and rebounds from losses because the survivors compete less. To represent
  this, we let {{ say('methods.density_dependence.which') }} fall with density along a Ricker curve, under which great
  crowding leaves fewer survivors in all {{ cite('hilborn1992') }}:
methods.density_dependence.ceiling: >-
  A recovered population fills its habitat, and rebounds from losses. To represent this, we let it grow at its maximum
  rate, λ<sub>max</sub>, up to a ceiling, above which every class is thinned in proportion:
methods.density_dependence.ceiling.terms: >-
  Here <i>A</i> is the number of adults and <i>K</i> the carrying capacity. First-year survival was raised until the
  long-run growth rate below the ceiling was λ<sub>max</sub>.
methods.density_dependence.terms: >-
  Here <i>s</i> is mean survival, on which the year's variation then acts, <i>N</i> the number of
  {% if crowded == 'stage' %}individuals in that stage{% elif crowded == 'eggs' %}eggs{% else %}newborn{% endif %}, and
  <i>K</i> the carrying capacity, in {{ say('capacity.unit') }}.
capacity.unit: >-
  {% if spec.viability.counted == 'age_1_and_older' %}{{ say('counted.age_1_and_older') }}{% else %}{{ say('adults') }}{% endif %}
methods.density_dependence.solved: >-
  We solved for <i>s</i><sub>max</sub> so that the long-run growth rate at low density is the maximum rate,
  λ<sub>max</sub>, and for <i>b</i> so that the geometric mean abundance, without catastrophes, is <i>K</i>.
methods.density_dependence.growth.given: The value of λ<sub>max</sub> was given.
methods.density_dependence.growth.assumed: >-
  With neither an estimate of λ<sub>max</sub> nor a body weight from which to predict it, we assumed that a sparse
  population could triple in each generation.
methods.density_dependence.growth.present: >-
  The vital rates give faster growth than the value of λ<sub>max</sub> that was given, predicted or assumed, so their
  own growth rate took its place.
methods.density_dependence.growth.as_above: The value of λ<sub>max</sub> is the one predicted from weight above.
methods.density_dependence.growth.allometry: The value of λ<sub>max</sub> was {{ say('methods.maximum.how') }}
methods.allee: >-
  A sparse population may also breed poorly (an Allee effect), so fertility fell with the number of adults, <i>A</i>:
methods.allee.terms: >-
  Fertility is halved at <i>a</i> = {{ amount(spec.density_dependence.allee_adults, 'adult') }}.
methods.adults_lost: >-
  Under density dependence, harm can be stated as the share of adults lost. We took the central matrix at carrying
  capacity, with no catastrophes or Allee effect, and reduced the survival or the habitat of each stage, either for
  good or for one year. Less habitat lowers <i>K</i> for a stage that responds to density. For any other stage, we
  supposed that the habitat was just enough before, and let survival fall with supply over demand {{ cite('minns2003')
  }}.

methods.mvp: >-
  {% if target_given %}For comparison, we found{% else %}We sought a recovery target in{% endif %} the minimum viable
  population (MVP), the fewest adults, of both sexes, that give an acceptable chance of lasting a stated time
  {{ cite('shaffer1981') }}.
methods.mvp.capacity: >-
  Each simulated population began at its carrying capacity, so the MVP is the smallest capacity that meets the risk.
methods.mvp.growth_cases: >-
  We repeated the simulation at other values of λ<sub>max</sub>, none below the present growth rate.
methods.mvp.to_precision: >-
  Trajectories began at the stable distribution and met a new random matrix every year. We added trajectories until the
  Monte Carlo error of the target was under {{ pct(spec.viability.precision) }} or they numbered about
  {{ num(spec.viability.most_trajectories) }}{% if not many %}; we used {{ n('mvp.trajectories') }}{% endif %}.
methods.mvp.steered: >-
  Since extinction is rare, trajectories that were heading for it were sampled more often, and weighted so that the
  risk stays unbiased.
methods.size_by_size: >-
  With an Allee effect the trajectories depend on the size of the population, so each size was simulated on its own.
methods.mvp.allometry: >-
  It was predicted from the maximum growth rate, with a regression across vertebrates for a 99% chance
  of lasting 40 generations {{ cite('reed2003mvp') }}:
methods.mvp.allometry.after: The prediction was not corrected for the bias of back-transformation.
methods.spawning_females: >-
  Females do not spawn every year, so we also give the target as the number that spawn in one year,
  <i>S</i>, supposing that intervals ξ<sub><i>i</i></sub> of
  {{ listed(spec.viability.allometry.spawning_periodicities) }} years are equally common:
methods.mvp.simulated: We estimated it by simulation over {{ amount(spec.viability.years, 'year') }}.
methods.target.given: >-
  The recovery target was set outside this analysis, and the habitat and the projections use it as given.
methods.calibration.stochastic: >-
  A recovered population would be neither growing nor declining, so we first adjusted
  {{ described(choice('equilibrium.rate')) }} until the long-run stochastic growth rate, without
  catastrophes, was 1.
methods.calibration.eigenvalue: >-
  A recovered population would be neither growing nor declining, so we first adjusted
  {{ described(choice('equilibrium.rate')) }} until the geometric mean of the random matrices' eigenvalues
  was 1. That mean is not the same as the long-run growth rate of a population that meets those matrices
  one after another, and we report both.
methods.calibration.central: >-
  A recovered population would be neither growing nor declining, so we first adjusted
  {{ described(choice('equilibrium.rate')) }} until the central matrix had λ = 1.
methods.calibration.none: The vital rates were used as they stand, without adjustment to equilibrium.
methods.mvp.projection: >-
  Each of {{ num(spec.viability.runs) }} runs followed {{ num(spec.viability.replicates) }} trajectories
  from the stable distribution, with a new random matrix every year.
methods.threshold: >-
  A trajectory counted as extinct once it fell to {{ amount(spec.viability.extinction_threshold, 'adult') }}
  or fewer.
methods.whole: Each adult class was rounded to whole individuals for this test.
methods.catastrophes: >-
  Catastrophes killed {{ say('catastrophe.loss') }} of every class, with a probability of
  {{ say('catastrophe.rate') }}{% if catastrophe_cases %} (we also tried
  {{ each('methods.percent', catastrophes.others) }}){% endif %}. {{ say('methods.catastrophes.conversion') }}
methods.catastrophes.conversion: >-
  {% if catastrophe_conversion == 'given' %}We took that as
  {{ each('methods.catastrophes.annual', spec.viability.catastrophe.annual) }}.{% elif catastrophe_conversion == 'compounded' %}The
  annual probability is the one that compounds to this over a generation.{% elif catastrophe_conversion %}Dividing by
  the generation time gives the annual probability.{% endif %}
methods.catastrophes.annual: "{{ pct(item.per_year) }} a year for {{ pct(item.per_generation) }}"
methods.catastrophes.replace: A catastrophe took the place of that year's births, deaths and ageing.
methods.catastrophes.variable: >-
  The share killed, ℓ, followed a distribution fitted to die-offs of vertebrates {{ cite('reed2003catastrophes') }}:
methods.rule.logistic: >-
  We regressed extinction on the logarithm of the starting number of adults, <i>N</i>, at {{
  num(constants.logistic_sizes) }} sizes, and took the MVP as the size at which the fitted risk, <i>P</i>, is {{
  pct(spec.viability.risk) }}:
methods.percent: "{{ pct(item) }}"
methods.no_catastrophes: There were no catastrophes.
methods.continuous: >-
  Numbers were otherwise treated as continuous, so one set of trajectories, rescaled, serves for every
  starting size.
methods.demographic: >-
  Demographic stochasticity was included: the number of females that survived was a binomial draw, and
  the number of their young a Poisson draw {{ cite('akcakaya1991') }}.
methods.ceiling: >-
  Density dependence took the form of a ceiling: whenever adults exceeded
  {% if ceiling_above_start %}{{ num(spec.viability.ceiling) }} times {% endif %}their starting number, every class was
  thinned in proportion.
methods.no_ceiling: There was no density dependence.
methods.power_curve: >-
  The risk of extinction, <i>P</i>, falls with the starting number of adults, <i>N</i>. We summarized it
  with a power curve, fitted by least squares on logarithms over risks from
  {{ pct(constants.highest_fitted_risk) }} down to {{ pct(constants.lowest_risk) }}:
methods.rules: >-
  Three rules can turn this relationship into an MVP. The fixed-risk rule takes the size at which the
  simulated risk is {{ pct(spec.viability.risk) }}, and the fitted-risk rule the size at which the curve
  gives that risk. The slope rule weighs risk against effort: it takes the size at which one more adult
  lowers the risk by as much as it does on average between risks of
  {{ pct(constants.highest_risk) }} and {{ pct(constants.lowest_risk) }}.
methods.rule.fixed_risk: We used the fixed-risk rule, and give the others for comparison.
methods.rule.fitted_risk: We used the fitted-risk rule, and give the others for comparison.
methods.rule.slope: We used the slope rule, and give the others for comparison.
methods.rule.interpolated: >-
  The MVP is the size at which the simulated risk of extinction is {{ pct(spec.viability.risk) }}, interpolated on
  logarithmic scales.
methods.recommend.expected_highest: >-
  As a precaution, the target is the highest MVP of {{ num(spec.viability.runs) }} runs of {{
  num(spec.viability.replicates) }} trajectories. So that it does not hang on one set of random numbers, we give its
  average over many such sets of runs, resampled from all the trajectories.
methods.target.counted: >-
  Adults were converted to {{ say('counted.' ~ spec.viability.counted) }} by the stable distribution at equilibrium.
methods.recommend.all_runs: The target is the MVP from all runs together.
methods.recommend.highest_run: As a precaution, the target is the highest MVP that any one run gave.
methods.populations: >-
  A single viable population can still be wiped out by a rare disaster. If <i>n</i> populations meet such
  events independently, the risk of losing all of them is:
methods.populations.terms: >-
  Here <i>P<sub>s</sub></i> is the chance that a population at the target persists, and
  <i>P<sub>e</sub></i> ({{ num(spec.viability.populations_needed.extirpation_probability) }}) the chance
  that a disaster extirpates it within the same period.
methods.outlook: >-
  We projected the present population from its estimated abundance, with the other stages at the stable distribution
  and a new random matrix every year. A trajectory that fell to {{ amount(spec.viability.extinction_threshold,
  'adult') }} was extinct, and stayed at zero. Error in the abundance and in the mean rates is not included.
methods.outlook.catastrophes: Catastrophes struck as they did for the target.
methods.outlook.unchecked: >-
  The present vital rates applied at every size, with no rebound and no carrying capacity.
methods.outlook.limited: >-
  The present vital rates applied up to the present size, or half of the carrying capacity if that is less, with no
  rebound from losses. Above it, recruitment fell along a Beverton-Holt curve, so that growth stopped at the capacity. Any adults beyond that were lost, with their share of the young.
methods.outlook.ceiling: >-
  The present vital rates applied up to the carrying capacity, above which every class was thinned in proportion.
methods.outlook.rebounds: >-
  Because the population is {% if has_capacity %}near what its habitat holds and not declining{% else %}steady (λ from 1
  to {{ pct(constants.steady_within) }} above it){% endif %}, density may be holding it there, so we also projected the
  status quo with the density dependence described
  above{{ '' if has_capacity else ', and its present size as the capacity' }}.
methods.outlook.strategies: Each strategy was projected on the same random numbers.
methods.outlook.habitat: >-
  Added habitat raised the carrying capacity by the number of adults that it holds, their young included.
methods.outlook.transfers: >-
  In each year of stocking or removal, the number in the stage concerned changed just after the count:
methods.outlook.transfers.terms: >-
  Here <i>S</i> is the number stocked, ρ the share that survives release, and <i>R</i> the number removed. Those
  stocked then live and breed as wild individuals do, which is hopeful.

methods.times.projection: >-
  {{ 'For times from other starting sizes, we' if has_outlook else 'We' }} projected {{ num(spec.recovery.replicates)
  }} trajectories for up to {{ amount(spec.recovery.years, 'year') }}, from the stable distribution and at present
  vital rates, without density dependence or demographic stochasticity.
methods.times.all_ages: Here individuals of all ages were counted, against their total at the target.
methods.times.pooled.once: >-
  Each trajectory kept the central matrix of one population, picked at random. The spread in times therefore comes from the
  differences among populations, and the recovery time is that of one of the slowest.
methods.times.pooled.yearly: Each year's matrix was the central matrix of one population, picked at random.
methods.times.catastrophes: >-
  Catastrophes that kill {{ say('catastrophe.loss') }} struck with a probability of
  {{ say('catastrophe.rate') }}.
methods.times.no_catastrophes: These projections had no catastrophes.
methods.times.recovery: >-
  A trajectory counts as recovered from the first year in which its adults reach the target, and the
  recovery time is the year by which {{ pct(spec.recovery.probability) }} of trajectories have done so.
  Unless stated otherwise they began at {{ pct(spec.recovery.start) }} of the target.
methods.times.risk: >-
  Trajectories that dipped to the extinction threshold on the way were not removed, so we report that
  risk separately.
methods.times.extinction: >-
  The time to extinction is the first year at or below the extinction threshold; we give its median and
  the range that holds 95% of trajectories.
methods.strategies: >-
  We repeated these projections under each strategy that changes the means of some vital rates for good. All scenarios
  used the same random numbers, so that the differences between them are not blurred by chance.
methods.strategies.cumulative: Each strategy adds its changes to those of the strategies before it.
methods.strategies.transitions: >-
  A change in survival was applied to the matrix elements for survivors only, and left the fecundity coefficients as they were.
methods.times.harm: >-
  We also lowered groups of rates, in steps up to their precautionary allowable harm, to see how harm
  delays recovery.
methods.times.periodicity: >-
  To test the assumed interval between spawnings
  ({{ amount(spec.life_history.spawning_periodicity, 'year') }}), we rescaled fertility for intervals of
  {{ listed(spec.recovery.spawning_periodicities) }} years.

methods.mapv: >-
  The minimum area for population viability (MAPV) is the suitable habitat that a population at the
  recovery target occupies, its young included {{ cite('velez2010') }}:
methods.mapv.terms: >-
  Here <i>N<sub>j</sub></i> is the number in class <i>j</i> when adults are at the target, and
  API<sub><i>j</i></sub> is the area per individual.
methods.mapv.structure.equilibrium: The numbers follow the stable distribution of the central matrix adjusted to λ = 1.
methods.mapv.structure.central: The numbers follow the stable distribution of the central matrix.
methods.mapv.structure.mean: The numbers follow the stable distribution of the mean of the combinations' matrices.
methods.api: "Area per individual, in square metres, rises with body size {{ cite('randall1995') }}:"
methods.api.all_given: The area per individual was given for each class.
methods.api.terms: <i>L</i> is total length in millimetres.
methods.api.stage: Each class takes the geometric mean of the areas at the lengths on entering and leaving it.
methods.api.fry: >-
  With no length at hatch, we took the area at that age to be that of emergent fry, {{ num(0.001) }} m².
methods.api.some_given: For some classes the area was given directly.
methods.density: >-
  For adults we made a second estimate, from the density <i>D</i> (individuals per square metre) expected
  of aquatic animals of body mass <i>h</i> (micrograms) in lakes {{ cite('cyr1997') }}:
methods.home_range: >-
  The area is the target divided by <i>D</i>; for rivers, it was scaled by the ratio of river to lake area
  per individual. Neither estimate allows for movement, so we also predicted the home range <i>H</i>
  (square metres) of one adult {{ cite('minns1995') }}:
methods.home_range.terms: >-
  <i>I</i> is 1 in lakes and 0 in rivers. Neither of these two equations was corrected for the bias of
  back-transformation.
methods.decision_path: >-
  Adult habitat is the largest of the three areas, and the habitat of the younger classes is added to it
  ({{ ref('figure-decision-path') }}).
methods.spawning_area: >-
  Spawning habitat, at {{ num(spec.habitat_area.spawning_area_m2) }} m² per adult, was added as a separate
  need.
methods.mapv.total: The total supposes that individuals do not share space.
methods.mapv.outside: >-
  It leaves out {{ each('methods.matrix.stage', outside) }}, which {{ 'is a stage spent' if outside|one else 'live' }}
  outside this habitat.
methods.mapv.habitats: Where one figure is quoted for both habitats, it is the larger.
methods.limitation: >-
  To see what a shortage of habitat would do, we let survival depend on supply {{ cite('minns2003') }}.
  Each year, the survival of the classes that share a habitat <i>u</i> was multiplied by:
methods.limitation.terms: >-
  Here <i>A<sub>u</sub></i> is the area available, and <i>a<sub>u</sub></i> the area that those classes need
  at their current numbers.{% if spec.habitat_area.spawning_area_m2 %} A shortage of spawning habitat acts on
  first-year survival.{% endif %} We varied the supply of each habitat in turn, with the others at their
  MAPV, and then of all together, with {{ num(spec.recovery.replicates) }} trajectories each time.
methods.intervals: >-
  We have a measure of the uncertainty in {{ each('methods.intervals.input', inputs) }}. We drew
  {{ num(constants.interval_sets) }} plausible sets of inputs, independently and evenly over their distributions, and
  rebuilt the whole model from each. The intervals hold 95% of the results; for harm and effort, each set gave the more
  cautious of its exact and first-order estimates.
methods.intervals.input: >-
  {% if is_rate(item) %}{{ sym(item) }}{% else %}{{ {'mortality': 'natural mortality', 'growth_rate': 'the growth rate',
  'abundance': 'the abundance', 'maximum_growth': 'the maximum growth rate', 'field_data': 'the fits to field data
  (through their bootstraps)'}[item] }}{% endif %}
methods.intervals.target: >-
  The target and its habitat were simulated anew for {{ num(constants.simulated_sets) }} of the sets, on the same random numbers, and their limits read from a smooth curve through those results.
methods.intervals.limits: Every other input and assumption was taken as known, so the real uncertainty is wider.

methods.robustness: >-
  To show how firm the target is, we recomputed it with one assumption changed at a time, on the same random numbers.
  Where the change altered the variation in the rates, the model was calibrated anew. These runs are shorter than those
  of the Results, so the same case may differ within its error.
methods.robustness.means: >-
  Uncertainty in a mean is a different thing from variation among years: it does not average out over
  time. To include it, we drew {{ num(constants.sets_of_means) }} plausible sets of mean rates,
  calibrated each in the same way, and averaged their risks.
methods.robustness.rule: With demographic stochasticity, the MVP was read by the fixed-risk rule.
methods.harm_risk: >-
  Allowable harm says nothing of chance, so we also state harm as risk. We reduced the survival of each
  stage, {{ each('methods.harm_risk.every', spec.harm_risk.every_years, 'or') }}, and counted the share of
  {{ num(spec.harm_risk.replicates) }} trajectories that were smaller than at the start after
  {{ listed(spec.harm_risk.horizons|sort) }} years. Size was weighted by reproductive value, so that harm to
  the young shows at once. Harm began in the first year, and there were no catastrophes.
methods.harm_risk.every: "{{ say('column.every', every=item) }}"
methods.field_effort: >-
  To find where new data would help most, we moved the mean of each rate to the ends of its 95% interval, with the other
  rates unchanged, and recomputed the advice. Where a mean has no standard error, its year-to-year spread stands in, as
  if it rested on a single year's observation. A spread that is only assumed never stands in.
methods.field_effort.growth_rate: >-
  The rate that was solved for makes up for an error in any other, so its interval is that of the given growth rate.
methods.field_effort.shared: >-
  Rates that derive from one fit or estimator share its error, so their effects would add up.
methods.precision: >-
  A simulated figure changes slightly with the random numbers used. Its Monte Carlo standard error (SE) comes from the
  spread among runs or batches of draws, or from the binomial distribution. This error measures the precision of the
  computation only, and is small beside the uncertainty in the inputs.
methods.precision.table: >-
  {{ ref('table-precision') }} gives it for the advice.
