results.growth.parts: >-
  The status implies a growth rate of {{ n('lambda_designation') }}, and the maximum rate is
  {{ n('lambda_max') }}.
results.growth.growing: >-
  {% if solved %}Setting {{ sym(solved) }} to {{ n('rate', solved) }} gives the central matrix
  {% else %}The central matrix has{% endif %} λ = {{ n('lambda') }}, an increase of
  {{ n('annual_change') }} a year.
results.growth.declining: >-
  {% if solved %}Setting {{ sym(solved) }} to {{ n('rate', solved) }} gives the central matrix
  {% else %}The central matrix has{% endif %} λ = {{ n('lambda') }}, a decline of
  {{ n('annual_change') }} a year.
results.growth.stable: >-
  {% if solved %}Setting {{ sym(solved) }} to {{ n('rate', solved) }} gives the central matrix
  {% else %}The central matrix has{% endif %} λ = 1, so that the population just replaces itself.
results.growth.habitat: >-
  {% if growth_in(item) %}These figures, and those that follow, are for populations {{ say('in.' ~ spec.habitat[0]) }}.
  {{ say('in.' ~ item)|cap }} the maximum rate is {{ n('lambda_max', item) }} and Λ is {{ n('lambda_solved', item) }}
  {{- ', which leaves no scope for harm' if growth_in(item) == 'no_scope' }}.{% endif %}
results.generation: The generation time is {{ years('generation_time') }}.
results.generation.given: >-
  The vital rates themselves imply a generation time of {{ years('generation_time.life_table') }}.
results.growth.draws: >-
  Over the random matrices, λ has a geometric mean of {{ n('drawn_lambda.mean') }}, and 95% of its values lie between
  {{ n('drawn_lambda.low') }} and {{ n('drawn_lambda.high') }}
  {{- ', a range that takes in both growth and decline' if draws_straddle }}.
results.growth.long_run: >-
  In projections without catastrophes, the long-run growth rate is {{ n('stochastic_growth') }}.
results.growth.net: >-
  With catastrophes, which strike in {{ n('catastrophe.annual_probability') }} of years and kill
  {{ n('catastrophe.mean_loss') }} on average, the long-run rate is
  {{ n('net_growth') }}{{ ' if there is no rebound' if at_capacity }}.
results.growth.draws_faster: >-
  The drawn rates average higher than the central ones, so the simulations are more hopeful than the central matrix.
results.variance: >-
  The largest single source of variation is {{ described(source) }}, which explains {{ n('variance_share', source) }} of
  the variance in λ.
results.scenario: With the rates of the case “{{ scenario_name(item) }}”, λ is {{ n('scenario', item, 'lambda') }}.
results.elasticity: >-
  Among single rates, λ is most sensitive to {{ all_of(most) }}, {{ 'each ' if not most|one }}with an elasticity of
  {{ n('elasticity', most[0]) }} ({{ ref('figure-elasticities') }}).
results.elasticity.equal: >-
  Every rate on which growth depends has the same elasticity, {{ n('elasticity', rates_by_elasticity[0]) }}.
results.elasticity.groups: >-
  Management seldom acts on one rate alone. Taken in groups, the elasticities are
  {{ each('results.elasticity.group', main) }}.
results.elasticity.group: "{{ n('group_elasticity', item) }} for {{ what(item) }}"
results.elasticity.draws: >-
  {% if draws_agree %}The random matrices agree, and put the elasticity of {{ sym(first) }}{% else %}Over the random
  matrices the lead passes to {{ described(first) }}, with an elasticity{% endif %} between
  {{ n('stochastic_elasticity', first, 'low') }} and {{ n('stochastic_elasticity', first, 'high') }}.

results.harm: >-
  Because the population grows{{ ' between catastrophes' if counts_catastrophes }}, it can absorb some harm{{ ' in
  those years' if counts_catastrophes }} ({{ ref('table-harm') }}). The precautionary limits, each applied on its own,
  are {{ each('results.harm.limit', main) }}.
results.harm.with_catastrophes: >-
  Part of the population's capacity to grow is needed to make good its losses to catastrophes. With them counted, it can
  bear a lasting reduction of {{ about('harm.survival.with_catastrophes') }} in survival at all stages.
results.harm.none_with_catastrophes: >-
  All of the population's capacity to grow, and more, is needed to make good its losses to catastrophes. With them
  counted, allowable harm is zero.
results.harm.steady: >-
  A population that just replaces itself has no surplus, so any lasting harm lowers its numbers. What matters is how far.
results.adults_lost: >-
  Where survival improves as numbers fall, harm lowers the level at which a population settles ({{
  ref('table-adults-lost') }}, {{ ref('figure-adults-lost') }}).
results.adults_lost.not_now: >-
  These losses are for a recovered population that fills its habitat. They do not add to the scope for harm of the
  present one.
results.adults_lost.survival: >-
  A reduction of 5% in {{ what(harmed) }} costs {{ n('harm_loss', harmed, 'survival', 'lasting.harm5') }} of the adults
  if it lasts, and at most {{ n('harm_loss', harmed, 'survival', 'once.harm5') }} if it happens once.
results.adults_lost.habitat: >-
  The lasting loss of 5% of the habitat of {{ life_stage(harmed) }} costs
  {{ n('harm_loss', harmed, 'habitat.lasting.harm5') }}.
results.adults_lost.collapse: >-
  These figures depend on the maximum growth rate ({{ n('density.lambda_max') }}) and leave out catastrophes. At a
  lasting reduction of {{ n('harm_loss.collapse') }} in survival at all stages no adults remain, and the risk of
  extinction climbs long before that.
results.harm.limit: >-
  {% if has_limit(item, 'precautionary') %}a reduction of {{ about('harm', item, 'precautionary') }} in
  {{ what(item) }}{% else %}no limit for {{ what(item) }}{% endif %}
results.harm.survival: >-
  Harm that lowers survival at every stage at once must stay below {{ about('harm.survival.precautionary') }}.
results.harm.tightest: >-
  {% if few_tightest %}Among single rates the limit is tightest for {{ all_of(tightest) }}, at
  {{ about('harm', tightest[0], 'precautionary') }}.{% endif %}
results.harm.adults: >-
  Among {% if spec.abundance %}the present {{ amount(spec.abundance, 'adult') }}{% else %}the adults of a population
  at the target{% endif %}, the limit for survival at all stages amounts to {{ n('harm.adults_lost.advised') }} fewer survivors each year,
  besides the same share of the young.
results.harm.not_additive: >-
  The limits for single rates cannot be added: any one of them uses up the whole of the population's capacity to grow.
results.harm.none: >-
  Although the central matrix grows, a population that meets year-to-year variation does not, so the precautionary allowable
  harm is zero ({{ ref('table-harm') }}).
results.harm.table: >-
  {{ ref('table-harm') }} gives each rate, and the looser limits that would hold with no catastrophes.
results.harm.stable: >-
  A population that just replaces itself has no surplus. Allowable harm is zero for every rate, and any
  lasting reduction in survival or fertility would start a decline.
results.effort: >-
  Because the population is declining, there is no scope for harm, and the question is how far its vital
  rates must improve ({{ ref('table-effort') }}).
results.effort.stabilise: >-
  On the precautionary estimates, halting the decline{{ ' between catastrophes' if catastrophes_tighten }} takes an
  increase of {{ each('results.effort.item', (main + ['survival'])|select('in', groups)|list, 'or') }}.
results.effort.grow: >-
  Raising λ to {{ n(target) }} takes {{ each('results.effort.item', (main + ['survival'])|select('in', groups)|list, 'or') }}.
results.effort.item: >-
  {% if needs_gain(target, item) %}{{ about(target, item, 'precautionary') }} in {{ what(item) }}{% endif %}
results.effort.beyond_reach: >-
  {% if out_of_reach(target, item) == 'formal' %}For {{ what(item) }} this is a formal figure only: no possible increase
  reaches the target. {% elif out_of_reach(target, item) == 'over_one' %}For {{ what(item) }}, that much would take at
  least one rate above 1.{% endif %}
results.effort.plausible: >-
  The effort lies within the plausible scope for {{ each('results.effort.within', possible) }}.
results.effort.within: >-
  {{ what(item) if within_scope(target, item) }}
results.effort.implausible: >-
  Wherever its plausible scope is known, each of these efforts exceeds it; the gap is smallest for {{
  what(possible[0]) }}.
results.covers_catastrophes: >-
  The estimate for survival at all stages is cautious enough to cover the simulated catastrophes.
results.effort.with_catastrophes: >-
  To make up for catastrophes as well takes {{ each('results.effort.item.with_catastrophes', enough, 'or') }}.
results.effort.item.with_catastrophes: >-
  {{ about(target, item, 'with_catastrophes') }} in {{ what(item) }}
results.effort.none_with_catastrophes: >-
  No possible increase in any one of these groups would make up for catastrophes as well.
results.poor_years: >-
  The outlook depends on how often poor years come ({{ ref('figure-poor-years') }}). The population
  would hold its own if they made up {{ n('poor_years.stable_frequency') }} of years, or one in every
  {{ n('poor_years.stable_interval') }}; were they rarer still, it would grow.

results.mvp.allometry: >-
  A maximum growth rate of {{ n('lambda_max') }} gives an MVP of {{ adults('mvp') }}, which we propose as the
  recovery target.
results.spawning_females: This amounts to {{ n('spawning_females') }} females spawning each year.
results.equilibrium: >-
  Equilibrium required {{ sym(choice('equilibrium.rate')) }} = {{ n('equilibrium.rate') }}.
results.equilibrium.limit: >-
  Equilibrium required an upper limit of {{ n('equilibrium.rate_max') }} for
  {{ sym(choice('equilibrium.rate')) }}; the central matrix has λ = 1 when that rate is
  {{ n('equilibrium.central_rate') }}.
results.equilibrium.none: The rates were not adjusted for these simulations.
results.equilibrium.rates: >-
  The random matrices then have eigenvalues with a geometric mean of
  {{ fixed('equilibrium.eigenvalue_mean', 3) }}, and a long-run growth rate, before catastrophes, of
  {{ fixed('equilibrium.stochastic_growth', 3) }}.
results.target.given: The recovery target was set at {{ say('target.size') }}.
results.target.risk: >-
  At the size that was set, the risk of extinction within {{ amount(spec.viability.years, 'year') }} is
  {{ risk('mvp.risk') }}.
results.density: >-
  At low density the population grows at λ<sub>max</sub> = {{ n('density.lambda_max') }}, for which the survival that
  responds to density must be {{ n('density.compensation') }} times what it is at carrying capacity.
results.density.survival: >-
  This gives <i>s</i><sub>max</sub> = {{ n('density.s0max') }}{% if has_density_slope %} and <i>b</i> =
  {{ n('density.b') }}{% endif %}.
results.mvp.expected_highest: >-
  We take as the recovery target what the highest of {{ num(spec.viability.runs) }} single runs would be on average,
  {{ adults('mvp') }}. At that size the risk of extinction within {{ amount(spec.viability.years, 'year') }} is
  {{ risk('mvp.risk') }}.
results.mvp.units: >-
  The target amounts to {{ each('results.mvp.unit', ['females', 'age_1_and_older', 'biomass'], 'or') }}.
results.mvp.unit: >-
  {% if target_in(item) %}{{ n('mvp', item) }} {{ say('counted.' ~ item) }}{% endif %}
results.mvp.other_risks: The MVP would be {{ each('results.mvp.other_risk', other_risks) }}.
results.mvp.other_risk: "{{ adults('mvp.risk' ~ tag(item)) }} for a risk of {{ pct(item) }}"
results.mvp.proportional: >-
  In this model the MVP is proportional to the extinction threshold, so doubling the threshold doubles it.
results.maximum_growth: >-
  The MVP depends on how fast the population can rebound ({{ ref('table-maximum-growth') }}). In place of {{
  adults('mvp.all_runs') }}, it is {{ each('results.maximum_growth.case', cases) }}.
results.maximum_growth.case: >-
  {{ n('mvp', item) }} at λ<sub>max</sub> = {{ fixed('mvp.' ~ item ~ '.lambda_max', 2) }}
results.mvp: >-
  {% if catastrophes.rate %}With catastrophes at {{ say('catastrophe.rate') }} ({{ n(main, 'annual_probability') }} a
  year){% else %}Without catastrophes{% endif %}, the MVP is {{ adults(main) }} ({{ ref('table-mvp') }},
  {{ ref('figure-extinction-risk') }}).
results.mvp.highest: >-
  We take the highest of the single runs, {{ adults('mvp') }}, as the recovery target. At that size the risk of
  extinction within {{ amount(spec.viability.years, 'year') }} is {{ risk('mvp.risk') }}.
results.mvp.risk: >-
  We propose {{ adults('mvp') }} as the recovery target. At that size the risk of extinction within
  {{ amount(spec.viability.years, 'year') }} is
  {{ risk('mvp.risk') }}{{ ', if the population rebounds from losses' if compensates }}.
results.mvp.catastrophes: The MVP would be {{ each('results.mvp.catastrophe', catastrophe_cases) }}.
results.mvp.catastrophe: >-
  {{ n(item.result) if item.found else 'out of reach' }} with catastrophes at {{ pct(item.per_generation) }}
results.mvp.thresholds: With another extinction threshold, it is {{ each('results.mvp.threshold', threshold_cases) }}.
results.mvp.threshold: >-
  {{ n(item.result) if item.found else 'out of reach' }} for a threshold of {{ amount(item.threshold, 'adult') }}
results.mvp.above: The current estimate of {{ amount(spec.abundance, 'adult') }} meets the target.
results.mvp.below: The current estimate of {{ amount(spec.abundance, 'adult') }} falls short of the target.
results.mvp.none: The simulations gave no MVP under the rule in force, so we propose no recovery target.
results.withheld: The simulations give no target that we could defend, for the reason given among the cautions above.
results.mvp.no_equilibrium: The model could not be brought to equilibrium, so we propose no recovery target.
results.threshold: >-
  A population may be doomed well before its last adults are gone, and the MVP rises with the number at which
  it is deemed lost ({{ ref('figure-mvp-threshold') }}). Within the range shown:
results.threshold.terms: Here <i>Q</i> is the extinction threshold, in adults.
results.populations: >-
  Once disasters are allowed for, a single recovered population has a {{ n('populations.risk_each') }} chance
  of being lost ({{ ref('figure-populations-needed') }}). It takes
  {{ amount(v('populations.needed10'), 'population') }} to bring the risk to the species down to 10%,
  {{ n('populations.needed5') }} for 5% and {{ n('populations.needed1') }} for 1%.
results.populations.hopeless: >-
  If a disaster is certain, no number of populations lowers the risk ({{ ref('figure-populations-needed') }}).
results.populations.counts: >-
  The risk is {{ each('results.populations.count', spec.viability.populations_needed.counts) }}.
results.populations.count: "{{ n('populations.risk' ~ item) }} with {{ num(item) }}"
results.outlook: >-
  {{ ref('figure-trajectories') }} and {{ ref('table-outlook') }} follow the population from its present {{
  amount(spec.abundance, 'adult') }}.
results.outlook.capacity.given: Its habitat was taken to hold {{ adults('projection.capacity') }}.
results.outlook.capacity.habitat: All its known habitat, taken together, holds {{ adults('projection.capacity') }}.
results.outlook.size: >-
  At present rates, the median after 10 years is about {{ about_adults(now, 'years10.median') }}, and 95% of
  trajectories lie between {{ about(now, 'years10.low') }} and {{ about(now, 'years10.high') }}.
results.outlook.risk: The risk of extinction is {{ each('results.outlook.by', horizons, measure='extinct') }}.
results.outlook.by: "{{ risk(now, item, measure) }} after {{ years('projection', item) }}"
results.outlook.stays: >-
  The chance of still being at or above the target is {{ each('results.outlook.by', horizons, measure='above') }}.
results.outlook.reaches: >-
  The chance of having reached the target is {{ each('results.outlook.by', horizons, measure='reached') }}.
results.outlook.rebounds: >-
  These projections allow no rebound from losses. If the population fills its habitat and does rebound, its risk
  within 100 years is {{ risk('with_rebound.years100.extinct') }}.
results.outlook.unchecked: >-
  No carrying capacity is known, so nothing checks a trajectory that grows. Sizes far above the present one only show
  that growth, and risks are too low wherever habitat would have stopped it.
results.outlook.standard: >-
  The strategies are standard gains of 10% and 20%, and not proposals; any that would take a survival to 1 is left out
  of the advice.
results.times.hypothetical: >-
  The times in this section are for a population of a supposed size, with no limit on its habitat, unless the current
  abundance is named.

results.recovery: >-
  With no action and no further harm, a population at {{ pct(spec.recovery.start) }} of the target has a
  {{ pct(spec.recovery.probability) }} chance of recovery within {{ years('recovery_years') }}
  ({{ ref('table-strategies') }}).
results.recovery.never: >-
  With no action, a population at {{ pct(spec.recovery.start) }} of the target does not attain a
  {{ pct(spec.recovery.probability) }} chance of recovery within {{ amount(spec.recovery.years, 'year') }}
  ({{ ref('table-strategies') }}). Its long-run growth rate is
  {{ n(now, 'net_growth') }}{{ ' on average' if pooled_subject }}.
results.recovery.slowest: >-
  {% if keeps_declining_rates %}The reason is that each trajectory keeps the rates of one population, and those of a
  declining one never reach the target unless a strategy turns it around.{% endif %}
results.recovery.starts: It takes {{ each('results.recovery.start', spec.recovery.other_starts) }}.
results.recovery.start: "{{ time(now, 'recovery_years.start' ~ tag(item)) }} from {{ pct(item) }}"
results.recovery.catastrophes: >-
  From {{ pct(spec.recovery.start) }} of the target, recovery would take
  {{ each('results.recovery.catastrophe', catastrophe_cases) }}.
results.recovery.catastrophe: >-
  {{ time(now, item.name, 'recovery_years') }} with catastrophes at {{ pct(item.per_generation) }}
results.recovery.current: >-
  From the current {{ amount(spec.abundance, 'adult') }}, recovery takes {{ time(now, 'recovery_years.current') }}.
results.recovery.already: The present population is already at or above the target.
results.recovery.risk: >-
  In these projections, the risk that a population starting from {{ pct(spec.recovery.start) }} falls to the extinction
  threshold within {{ amount(spec.viability.years, 'year') }} is {{ risk(now, 'extinction_risk') }}. The times above are
  optimistic, because they count trajectories that fell so low and grew again.
results.recovery.start_is_lost: >-
  That starting size is itself at or below the extinction threshold, so the times suppose that so small a population
  could still grow.
results.recovery.no_target: >-
  Although no target is proposed, these times hold for any target, since they depend only on the share of it at the start.
results.strategies.recovery: >-
  {% if strategies_by_growth|one %}Under {{ say('strategy.in_prose', key=best) }}, recovery takes
  {{ time('strategy', best, 'recovery_years') }}.{% else %}The strategy that raises growth most is
  {{ say('strategy.in_prose', key=best) }}, under which recovery takes {{ time('strategy', best, 'recovery_years') }};
  under the weakest, {{ say('strategy.in_prose', key=worst) }}, it takes
  {{ time('strategy', worst, 'recovery_years') }}.{% endif %}
results.recovery.figures: >-
  {{ ref('figure-recovery') }} shows how the chance of recovery builds over
  time{% if spec.recovery.other_starts %}, and {{ ref('figure-recovery-start') }} how the time depends on the
  starting size{% endif %}.
results.recovery.adults: >-
  When abundance is known as a number rather than as a share of the target, the choice of target matters too
  ({{ ref('figure-recovery-adults') }}).
results.recovery.from_adults: >-
  A population of {{ amount(item, 'adult') }} {{ each('results.recovery.to_target', cases, start=item) }}.
results.recovery.to_target: >-
  {% if gets_there(item, start) %}{% if gets_there(item, start) == 'already' %}already meets{% else %}needs
  {{ time(time_to(item, start)) }} to reach{% endif %} a target of {{ n(item.result) }}{% endif %}
results.harm_delay: >-
  Harm that is allowable still slows recovery ({{ ref('figure-harm-delay') }}). The limit that leaves out catastrophes
  is the looser one. At half of it, the {{ years('recovery_years') }} become
  {% if delays_known %}{{ each('results.harm_delay.item', drawn) }}{% else %}{{ time('harm_delay', drawn[0], 'half') }},
  whichever rates are harmed{% endif %}.
results.harm_delay.item: "{{ time('harm_delay', item, 'half') }} with harm to {{ what(item) }}"
results.periodicity: >-
  The interval between spawnings matters too ({{ ref('table-periodicity') }}, {{ ref('figure-periodicity') }}).
  Under {{ say('strategy.in_prose', key=shown) }}, recovery from {{ pct(spec.recovery.start) }} of the target
  takes {{ each('results.periodicity.item', spec.recovery.spawning_periodicities) }}.
results.periodicity.item: >-
  {{ time('strategy', shown, 'every' ~ item, 'recovery_years') }} if females spawn
  {{ say('column.every', every=item) }}

results.extinction: >-
  If nothing changes, a population at the recovery target has a median time to extinction of
  {{ years('extinction_years') }}, and 95% of trajectories last from
  {{ n(now, 'extinction_years.low') }} to {{ time(now, 'extinction_years.high') }}.
results.extinction.never: >-
  If nothing changes, more than half of the populations that start at the recovery target outlast the
  {{ amount(spec.recovery.years, 'year') }} projected.
results.extinction.current: >-
  From the current {{ amount(spec.abundance, 'adult') }}, the median is {{ time(now, 'extinction_years.current') }}
  {%- if dies_out_from_now %} ({{ n(now, 'extinction_years.current.low') }} to
  {{ time(now, 'extinction_years.current.high') }}){% endif %}.
results.extinction.risk: >-
  From the target, the risk of extinction within {{ amount(spec.viability.years, 'year') }} is
  {{ risk(now, 'extinction_risk') }}.
results.extinction.figure: >-
  A larger population buys time only slowly, since each doubling adds about the same number of years
  ({{ ref('figure-extinction-time') }}).
results.strategies.table: "{{ ref('table-strategies') }} compares the scenarios."
results.strategies.extinction: >-
  From the target, {% if not strategies_by_growth|one %}the weakest strategy, {{ say('strategy.in_prose', key=worst) }},
  gives a median time to extinction of {{ time('strategy', worst, 'extinction_years') }}. Under the
  strongest,{% else %}under{% endif %} {{ say('strategy.in_prose', key=best) }}, the median is
  {{ time('strategy', best, 'extinction_years') }}, and the risk within {{ amount(spec.viability.years, 'year') }} is
  {{ risk('strategy', best, 'extinction_risk') }}.
results.strategies.turn: >-
  {{ 'With catastrophes counted, the' if times_with_catastrophes else 'The' }} population grows in the long run under
  {{ each('results.strategies.name', turned_around) }}.
results.strategies.name: "{{ say('strategy.in_prose', key=item) }}"
results.strategies.no_turn: >-
  {{ 'With catastrophes counted, none' if times_with_catastrophes else 'None' }} of the strategies makes the
  population grow in the long run.

results.adult_area: >-
  {{ say('in.' ~ item)|cap }}, adults need {{ area('adult_area', item, 'precautionary') }}, as set by
  {{ say('metric.' ~ choice('adult_area', item, 'precautionary')) }} ({{ ref('table-adult-area') }}).
results.structure: >-
  In the stable distribution, adults make up {{ n('structure.adults') }} of the population, so the target of
  {{ adults('mvp') }} implies {{ n('abundance.target.total') }} individuals in all, counted just after
  {% if spawns %}spawning{% else %}breeding{% endif %}.
results.mapv: >-
  {{ say('in.' ~ habitat)|cap }} they need {{ area('mapv_ha') }} of suitable habitat, of which the adults take
  {{ area('mapv.target', habitat, 'adults') }} ({{ ref('table-mapv') }}).
results.mapv.habitat: "{{ say('in.' ~ item)|cap }} they need {{ area('mapv.target', item, 'total') }}."
results.mapv.cases: >-
  The area is proportional to the target, and {{ ref('table-mapv-cases') }} gives it under the other
  assumptions.
results.sites: "{{ ref('table-sites') }} sets these needs against the habitat available."
results.site: >-
  At {{ site_name(item) }}, {% if short_of(item) %}the supply falls short of the recommended target's needs for
  {{ each('results.site.unit', short_of(item)) }} {%- else %}there is enough for the recommended target{% endif %}.
results.site.borderline: At {{ site_name(item) }}, the supply is about equal to the need.
results.site.unit: "{{ 'habitat as a whole' if item == 'total' else unit_name(item) }}"
results.limitation.risk: >-
  When survival depends on habitat supply, a population at the target with exactly its MAPV has a risk of extinction of
  {{ risk('habitat_limit.total.supply100.risk') }} within {{ amount(spec.viability.years, 'year') }}, against
  {{ risk('habitat_limit.none.risk') }} with no limit on space ({{ ref('figure-habitat-risk') }}). The risk is
  {{ risk('habitat_limit.total.supply50.risk') }} with half of that area, and
  {{ risk('habitat_limit.total.supply200.risk') }} with twice as much.
results.limitation.time: >-
  Recovery takes {{ time('habitat_limit.total.supply100.recovery_years') }} with the full MAPV,
  {{ time('habitat_limit.total.supply75.recovery_years') }} with three quarters of it, and
  {{ time('habitat_limit.total.supply50.recovery_years') }} with half ({{ ref('figure-habitat-time') }}).
results.intervals: "{{ ref('table-intervals') }} carries the uncertainty in the inputs through to the advice. Any outlook, risk or time in this document depends on those inputs too, but is given for their best estimates alone."
results.intervals.declining: >-
  Of the plausible sets of inputs, {{ n('lambda.uncertainty.declining') }} give a population that
  declines{% if net_counts %} between catastrophes, and {{ n(share_declining) }} one that declines once they are
  counted{% endif %}.

results.robustness: >-
  Of the changes tried ({{ ref('table-robustness') }}, {{ ref('figure-robustness') }}), the one that matters most is
  “{{ variant(ranking[0]) }}”, which moves the MVP from {{ n('mvp.all_runs') }} to
  {{ adults('robustness', ranking[0], 'mvp') }} {%- if variant_has_area(ranking[0]) %} and the MAPV to
  {{ area('robustness', ranking[0], 'mapv_ha') }}{% endif %}.
results.robustness.unreachable: >-
  Of the changes tried ({{ ref('table-robustness') }}, {{ ref('figure-robustness') }}), the one that matters most
  is “{{ variant(ranking[0]) }}”, under which no MVP is found at all.
results.robustness.least: >-
  Next come “{{ variant(ranking[1]) }}” and “{{ variant(ranking[2]) }}”, while “{{ variant(ranking[-1]) }}”
  matters least. The ranking depends on how far each assumption was moved.
results.harm_risk: >-
  With no harm and no catastrophes, the chance that the population is smaller after {{ amount(horizon, 'year') }} is
  {{ risk('harm_risk', stage, 'every' ~ every, 'harm0.years' ~ horizon) }} ({{ ref('table-harm-risk') }}). With harm to
  {{ what(stage) }} {{ say('column.every', every=every) }}, it is
  {{ risk('harm_risk', stage, 'every' ~ every, 'harm5.years' ~ horizon) }} at a reduction of 5%, and
  {{ risk('harm_risk', stage, 'every' ~ every, 'harm20.years' ~ horizon) }} at 20%.
results.harm_risk.figure: >-
  {{ ref('figure-harm-risk') }} shows other levels of harm.
results.harm_risk.individuals: >-
  In a population of {{ adults('harm_risk.adults') }}, that 5% means
  {{ n('harm_risk', stage, 'every' ~ every, 'harm5.individuals') }} fewer survivors a year, counting individuals of
  every age harmed.
results.field_effort: >-
  Uncertainty in {{ described(first) }} moves the advice most ({{ ref('table-field-effort') }},
  {{ ref('figure-field-effort') }}). Over its interval λ runs from {{ n('field_effort', first, 'low.lambda') }} to
  {{ n('field_effort', first, 'high.lambda') }}, and it accounts for {{ n('field_effort', first, 'share') }} of the
  uncertainty in λ.
results.field_effort.trend: That rate was solved from the growth rate, so it is the trend that needs measuring.
results.field_effort.straddles: >-
  This rate alone could therefore decide whether the population has scope for harm or needs help.

results.several.growth: >-
  The central matrices have growth rates from {{ n('across.lambda.min') }} ({{ whose('across.lambda.min') }}) to
  {{ n('across.lambda.max') }} ({{ whose('across.lambda.max') }}; {{ ref('table-growth-rates') }}).
results.several.growth.same: >-
  The central matrices all have a growth rate of {{ n('across.lambda.min') }} ({{ ref('table-growth-rates') }}).
results.several.trends: >-
  {% if units_in_decline in ('none', 'none_between') %}None of the populations is
  declining{{ ' between catastrophes' if units_in_decline == 'none_between' }}. {% elif units_in_decline == 'all' %}All
  of the populations are declining, so we assess recovery effort rather than harm. {% else %}We assess recovery effort
  for {{ which(declining_units) }}, where λ is below 1, and allowable harm for the others.{% endif %}
results.several.target: >-
  The MVP ranges from {{ adults('across.mvp.min') }} ({{ whose('across.mvp.min') }}) to {{ n('across.mvp.max') }}
  ({{ whose('across.mvp.max') }}).
results.several.not_credible: >-
  Some of these are not credible. At the lower prediction limit of the maximum growth rate, the method would give about
  {{ each('advice.several.cautious', doubted) }}.
results.several.target.same: >-
  The MVP is {{ adults('across.mvp.min') }} wherever it was estimated.
results.several.females: >-
  Averaged over the populations, the target is {{ n('pooled.spawning_females') }} spawning females a year (95%
  confidence interval of the mean, {{ n('pooled.spawning_females.low') }} to {{ n('pooled.spawning_females.high') }}).
results.several.elasticity: >-
  The rate with the most consistently strong influence on λ is {{ described(most) }}, with an elasticity of
  {{ span('across.elasticity', most) }} ({{ ref('figure-elasticities-by-population') }}). The least influential is
  {{ described(least) }}, at {{ span('across.elasticity', least) }}.
results.several.gain: >-
  Influence is of use only where a rate has room to rise. Raised to its best value, {{ described(best) }} offers the
  largest gain in λ, {{ span('across.gain', best, 'deterministic') }} {%- if gain_differs(best, most) %}, against
  {{ span('across.gain', most, 'deterministic') }} for {{ sym(most) }}{% endif %} ({{ ref('figure-gains') }}).
results.several.harm: >-
  {{ ref('table-harm-by-population') }} gives the allowable harm in the populations that are not declining. The
  precautionary limit is tightest for {{ described(shown[0]) }}, at a reduction of
  {{ span('across.harm', shown[0], 'precautionary') }}; the strictest figure is that of
  {{ whose('across.harm', shown[0], 'precautionary.max') }}.
results.several.harm.table: >-
  {{ ref('table-harm-by-population') }} gives the limits for each rate, where there is growth at typical rates.
results.several.composite: For harm to {{ what(item) }} together, the limit is {{ span('across.harm', item, 'precautionary') }}.
results.several.generic_harm: >-
  The generic model, at λ = {{ n('pooled.lambda_growing') }}, supplies the precautionary value wherever a
  population's own estimates would allow more.
results.several.effort: >-
  In the declining populations ({{ ref('table-effort-by-population-' ~ number) }}), the single rate that needs the
  smallest increase is {{ described(easiest[0]) }}, at {{ span(target, easiest[0], 'precautionary') }}.
results.several.effort.table: >-
  {{ ref('table-effort-by-population-' ~ number) }} gives the effort for each rate, for a target growth rate of
  {{ span(target) }}, where there is a decline at typical rates.
results.several.feasible: >-
  The effort lies within the plausible scope in every one of them for
  {{ each('results.several.within', roomiest) }}, with the most room to spare for {{ sym(roomiest[0]) }}.
results.several.within: >-
  {{ sym(item) if within_scope_in_all(target, item) }}
results.several.infeasible: No single rate has enough plausible scope in every one of them.
results.several.adult_area: "{{ ref('table-adult-area') }} gives the three estimates of adult habitat."
results.several.adult_area.unit: >-
  {% if item.has_habitat_area %}Adult {{ item.species.name }} need
  {{ each('results.several.adult_area.habitat', item.spec.habitat, unit=item) }}.{% endif %}
results.several.adult_area.habitat: >-
  {{ unit.area('adult_area', item, 'precautionary') }} {{ say('in.' ~ item) }} (by
  {{ say('metric.' ~ unit.choice('adult_area', item, 'precautionary')) }})
results.several.mapv: The young need room as well ({{ ref('table-mapv-by-population') }}).
results.several.areas: >-
  A population at the target needs {{ spread('habitat') }}&nbsp;ha in all, which {{ ref('table-mapv-by-population') }}
  divides among the stages.
results.several.mapv.unit: >-
  {% if item.has_habitat_area %}For {{ item.label }} the whole population needs
  {{ each('results.several.mapv.habitat', item.spec.habitat, unit=item) }}.{% endif %}
results.several.mapv.habitat: >-
  {{ unit.area('mapv.target', item, 'total') }} {{ say('in.' ~ item) }}
  ({{ unit.n('mapv.target', item, 'total_over_adults') }} times the adults' area)
