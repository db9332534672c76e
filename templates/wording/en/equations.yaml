# Each numbered equation as a screen reader should say it.
equation.growth: Length at age t equals L infinity times 1 minus e to the power minus k times t minus t zero.
equation.location: The asymptotic length and the reference length are each a linear function of latitude and longitude.
equation.length_weight: >-
  The logarithm of weight equals {{ num(spec.life_history.length_weight.intercept) }} plus
  {{ num(spec.life_history.length_weight.slope) }} times the logarithm of length.
equation.fertility: >-
  Fertility equals {% if spawns %}eggs{% else %}offspring{% endif %} times
  {% if spawns %}clutches{% else %}broods{% endif %} times the female share, divided by the years between
  {% if spawns %}spawnings{% else %}breeding years{% endif %}.
equation.lorenzen: >-
  Mortality equals m zero over length. Survival equals the ratio of this year's length times e to the minus k to next year's
  length, raised to the power m zero over k times L infinity.
equation.lorenzen_catch: >-
  Log catch equals alpha plus beta times the sum of log length and k times age. m zero equals minus k times L infinity times beta.
equation.projection: Next year's numbers equal the matrix A times this year's numbers.
equation.transitions: P equals survival times 1 minus gamma. G equals survival times gamma. Gamma is 1 over the stage's duration.
equation.fecundity_by_stage: F equals the stage's fertility times P, plus the next stage's fertility times G.
equation.fecundity_by_age: F equals the fertility at the next age times G.
equation.fecundity_stage_left: F equals the class's fertility times its survival.
equation.fecundity_pre_breeding: F equals the class's fertility times first-year survival.
equation.geometric_mean: Capital lambda is the cube root of the product of the designation rate, the maximum rate and 1.
equation.maximum_growth: The maximum growth rate is the exponential of 2.64 times weight to the power minus 0.35.
equation.elasticity: >-
  The elasticity equals v over lambda, times the sum over matrix elements of the derivative of lambda with respect to the element
  times the derivative of the element with respect to v.
equation.harm: Allowable harm equals 1 over the elasticity, times 1 minus lambda, over lambda.
equation.effort: Recovery effort equals 1 over the elasticity, times the target rate minus lambda, over lambda.
equation.harm_and_effort: "{{ say('equation.harm') }} {{ say('equation.effort') }}"
equation.power_curve: The risk equals a times N to the power minus b.
equation.threshold: >-
  The MVP is about {{ n('mvp_by_threshold.slope') }} times the threshold {{ 'plus' if threshold_adds else 'minus' }}
  {{ size('mvp_by_threshold.intercept') }}, or {{ n('mvp_by_threshold.scale') }} times the threshold to the power
  {{ n('mvp_by_threshold.exponent') }}.
equation.allometric_mvp: >-
  The log of the MVP equals {{ num(spec.viability.allometry.intercept) }} minus {{ num(spec.viability.allometry.slope|abs) }} times
  the log of the maximum growth rate.
equation.spawning_females: Spawning females equal the female share of the MVP times the mean of 1 over the spawning interval.
equation.populations: The risk equals 1 minus P s plus P s times P e, all to the power n.
equation.mapv: The MAPV is the sum over classes of the number of individuals times the area per individual.
equation.api_river: In rivers, area per individual equals e to the minus 13.28 times length to the power 2.904.
equation.api_lake: In lakes, area per individual equals e to the minus 10.37 times length to the power 2.58.
equation.density: The common logarithm of density equals 5.6 minus 0.91 times the common logarithm of body mass.
equation.home_range: The log of home range equals minus 2.907, plus 1.651 times the log of length, plus 3.137 in lakes.
equation.limitation: The multiplier is the lesser of 1 and the area available divided by the area needed.
equation.lower_growth: >-
  The maximum growth rate is e to the power r, where the common logarithm of half of r equals 0.12315, minus 0.34763
  times x, minus 2.009 times sigma.
equation.lower_growth_spread: >-
  Sigma squared equals 0.19889 squared, plus 0.010183, minus 0.010134 times x, plus 0.0038975 times x squared, where x
  is the common logarithm of weight.
equation.transitions_exact: P equals survival times 1 minus gamma. G equals survival times gamma.
equation.transitions_weighted: >-
  {{ say('equation.transitions_exact') }} Gamma is survival to the power of the duration less 1, times 1 minus
  survival, over 1 minus survival to the power of the duration.
equation.beverton_holt: Survival equals maximum survival, divided by 1 plus b times N over K.
equation.ricker: Survival equals maximum survival times e to the power minus b times N over K.
equation.ceiling: Numbers are multiplied by the lesser of 1 and K over A.
equation.allee: >-
  Fertility is multiplied by the square of the adults, over the square of a plus the square of the adults.
equation.catastrophe_loss: The loss equals 0.5 plus 0.5 times a beta variable with shapes 0.762 and 1.5.
equation.with_catastrophes: >-
  The log of the net growth rate equals the log of the long-run rate{{ ', times 1 minus p' if
  spec.viability.catastrophe.replaces_year }}, plus p times the mean log of the share spared.
equation.logistic: The log of the odds of extinction equals alpha plus beta times the log of N.
equation.transfers: >-
  The new number in a stage equals the old number, plus rho times the number stocked, minus the number removed.
