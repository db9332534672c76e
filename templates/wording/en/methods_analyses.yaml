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
  The precautionary value is whichever estimate
  {% if many %}allows the least harm or asks the most effort{% elif trend == 'declining' %}asks the most
  effort{% else %}allows the least harm{% endif %}.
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

methods.mvp: >-
  We based the recovery target on the minimum viable population (MVP), the fewest adults, of both sexes,
  that give an acceptable chance of lasting a stated time {{ cite('shaffer1981') }}.
methods.mvp.allometry: >-
  It was predicted from the maximum growth rate, with a regression across vertebrates for a 99% chance
  of lasting 40 generations {{ cite('reed2003mvp') }}:
methods.mvp.allometry.after: The prediction was not corrected for the bias of back-transformation.
methods.spawning_females: >-
  Females do not spawn every year, so we also give the target as the number that spawn in one year,
  <i>S</i>, supposing that intervals ξ<sub><i>i</i></sub> of
  {{ listed(spec.viability.allometry.spawning_periodicities) }} years are equally common:
methods.mvp.simulated: We estimated it by simulation over {{ amount(spec.viability.years, 'year') }}.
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
  {{ say('catastrophe.rate') }}
  {%- if catastrophe_cases %} (we
  also tried {{ each('methods.percent', catastrophe_cases|map(attribute='per_generation')) }})
  {%- endif %}; dividing by the generation time gives the annual probability.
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
  {% if spec.viability.ceiling != 1 %}{{ num(spec.viability.ceiling) }} times {% endif %}their starting
  number, every class was thinned in proportion.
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
  We simulated several starting sizes, and interpolated on logarithmic scales to the size at which the
  risk of extinction is {{ pct(spec.viability.risk) }}.
methods.recommend.all_runs: The target is the MVP from all runs together.
methods.recommend.highest_run: As a precaution, the target is the highest MVP that any one run gave.
methods.populations: >-
  A single viable population can still be wiped out by a rare disaster. If <i>n</i> populations meet such
  events independently, the risk of losing all of them is:
methods.populations.terms: >-
  Here <i>P<sub>s</sub></i> is the chance that a population at the target persists, and
  <i>P<sub>e</sub></i> ({{ num(spec.viability.populations_needed.extirpation_probability) }}) the chance
  that a disaster extirpates it within the same period.

methods.times.projection: >-
  We projected {{ num(spec.recovery.replicates) }} trajectories for up to
  {{ amount(spec.recovery.years, 'year') }}, from the stable distribution and at present vital rates,
  without density dependence or demographic stochasticity.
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
  We repeated the projections under {{ strategies|length }} hypothetical recovery
  {{ 'strategy' if strategies|length == 1 else 'strategies' }}, in which the means of some vital rates
  change permanently. All scenarios used the same random numbers, so that
  the differences between them are not blurred by chance.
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
methods.mapv.habitats: Where one figure is quoted for both habitats, it is the larger.
methods.limitation: >-
  To see what a shortage of habitat would do, we let survival depend on supply {{ cite('minns2003') }}.
  Each year, the survival of the classes that share a habitat <i>u</i> was multiplied by:
methods.limitation.terms: >-
  Here <i>A<sub>u</sub></i> is the area available, and <i>a<sub>u</sub></i> the area that those classes need
  at their current numbers.{% if spec.habitat_area.spawning_area_m2 %} A shortage of spawning habitat acts on
  first-year survival.{% endif %} We varied the supply of each habitat in turn, with the others at their
  MAPV, and then of all together, with {{ num(spec.recovery.replicates) }} trajectories each time.

methods.robustness: >-
  To show how firm the target is, we recomputed it with one assumption changed at a time, on the same
  random numbers. Where the change altered the variation in the rates, the model was calibrated anew.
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
  To find where new data would help most, we moved the mean of each rate to the ends of its 95% interval,
  with the other rates unchanged, and recomputed the advice. Where a mean has no standard error, its
  year-to-year spread stands in, as if it rested on a single year's observation.
methods.field_effort.shared: >-
  Rates that derive from one fit or estimator share its error, so their effects would add up.
methods.precision: >-
  A simulated figure changes slightly with the random numbers used. Its Monte Carlo standard error (SE),
  from the spread among runs or batches of draws or from the binomial distribution, is given with it or
  under its table. This error measures the precision of the computation only, and is small beside the
  uncertainty in the inputs.
