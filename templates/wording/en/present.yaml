# A draft with one model of the present population. The templates under one_model/ choose these.
present.absent: No adults are left, so only stocking could restore a population.
present.no_abundance: Current abundance is not known, so the risk of extinction is not known either.
present.target.range: >-
  {% if target_range_open %}Other plausible rates of rebound and catastrophe would give anything from
  {{ about('mvp.assumptions.low') }} upwards{% else %}Other plausible rates of rebound and catastrophe would give
  {{ about('mvp.assumptions.low') }} to {{ about('mvp.assumptions.high') }}{% endif %}.
present.habitat.measured: >-
  At the measured density of {{ amount(spec.habitat_area.adults_per_ha, 'adult') }} a hectare, a population at the
  target needs about {{ about('mapv_ha') }}&nbsp;ha{{ interval('mapv_ha') }} of habitat.
present.habitat.stream: >-
  That is about {{ about('mapv_km') }}&nbsp;km of a stream {{ about('mapv_km.width_m') }}&nbsp;m wide.
present.habitat.first_year: >-
  Most of it is for the young of the year; with their deaths through the year counted, the total would be only about
  {{ about('mapv_ha.with_deaths') }}&nbsp;ha.
present.supply.short: >-
  The habitat available falls short, and holds about {{ about_adults('site.capacity') }}.
present.supply.borderline: The habitat available is about equal to the need, with nothing to spare.
present.supply.enough: The habitat available is enough, and holds about {{ about_adults('site.capacity') }}.
present.growth.growing: >-
  At present rates, the population grows by about {{ about('net_change') }} a year{{ change_interval('net_growth') }},
  {{ say('present.growth.rate') }}.
present.growth.declining: >-
  At present rates, the population declines by about {{ about('net_change') }} a
  year{{ change_interval('net_growth') }}, {{ say('present.growth.rate') }}.
present.growth.steady: >-
  At present rates, the population neither grows nor declines{{ change_interval('net_growth') }},
  {{ say('present.growth.rate') }}.
present.growth.rate: with bad years{{ ' and catastrophes' if times_with_catastrophes }} counted
present.growth.assumed: That follows from a growth rate that we assumed, and did not estimate.
present.growth.setbacks: >-
  The decline was not observed: it comes from {{ 'assumed catastrophes and ' if times_with_catastrophes }}bad years, and
  not from the mean rates.
present.growth.given: That follows from a growth rate given to the model.
present.under_threshold: >-
  The population is already at or under the extinction threshold of
  {{ amount(spec.viability.extinction_threshold, 'adult') }}, on which any target rests, so its own risk is for a lower
  threshold.
present.near_threshold: >-
  The population is already close to {{ adults('projection.threshold') }}; the risk of a fall to
  {{ adults('projection.lowest_threshold') }} within 100 years is {{ chance('projection.lowest_threshold.extinct') }}.
present.growth.stocked: >-
  With the given rates, a new population would change by {{ advised('net_change') }} a
  year{{ change_interval('net_growth') }}.
present.within.years10: within 10 years
present.within.generations3: within three generations
present.within.years100: within 100 years
present.risk.without_rebound: >-
  If it rebounds from losses, which the data cannot show, the risk within 100 years is {{
  chance('with_rebound.years100.extinct') }}.
present.risk.with_rebound: >-
  If crowding slows it only near its capacity, which the data cannot show, the risk within 100 years is {{
  chance('without_rebound.years100.extinct') }}.
present.extinction_years: >-
  The median time to {% if near_threshold %}a fall to {{ adults('projection.threshold') }}{% else %}extinction{% endif %} is
  about {{ about_years('extinction_years') }}.
present.goal.readings: >-
  That chance hangs on how crowding acts, which is not known: over 100 years it is {{
  chance('without_rebound.years100', goal) }} if present rates hold until the habitat is half full, and {{
  chance('with_rebound.years100', goal) }} if they rise and fall with density.
present.habitat_harm.cost: >-
  With {{ about('harm.habitat.advised') }} lost, the chance of being at the target in 100 years would be {{ chance('at_habitat_limit.years100.above') }},
  against {{ chance('projection.status_quo.years100.above') }} with no loss.
present.discussion.equal: So far as the model can tell, {{ say('strategy.in_prose', key=next) }} does as well.
present.action.restores: >-
  Under the most effective strategy examined ({{ strategy(best_strategy) }}), the risk that the new population fails
  or is lost (a fall to {{ adults('projection.threshold') }}) within 100 years is
  {{ chance('projection', best_strategy, 'years100.extinct') }}.
present.limit.risk: >-
  Allowable harm is a lasting reduction of {{ about('harm.survival.advised') }} in survival at all stages; more would
  take the risk of extinction within 100 years past {{ pct(spec.harm.acceptable_risk) }}.
present.limit.decline: >-
  Allowable harm is a lasting reduction of {{ about('harm.survival.advised') }} in survival at all stages; more would
  put the population into decline.
present.limit.nothing: >-
  No reduction in survival that was tested, up to {{ about('harm.survival.advised') }}, puts the population into decline.
present.limit.risk_unknown: >-
  That is an upper bound, since a small population could be at risk with
  less{{ ', and a declining one can bear none' if direction_in_doubt }}.
present.limit.adults: >-
  If it fell on adults alone{{ ', before they spawn' if spec.life_history.semelparous }},
  the limit would be {{ about('harm', adult_rate, 'advised') }}: about {{
  about_adults('harm', adult_rate, 'advised.fish') }} a year now, and fewer if numbers fall.
present.limit.fixed: >-
  A take that stayed the same through bad years could be only {{ about_adults('harm', adult_rate, 'fixed_take.fish') }} a
  year.
present.limit.terms: >-
  This is a share, not a fixed quota{% if capacity_source == 'assumed' %}, and it assumes that the habitat can hold
  {{ about_adults('projection.capacity') }}{% endif %}.
present.no_scope.declining: There is no scope for further harm while it declines.
present.no_scope.steady: There is no scope for further harm, since any would start a decline.
present.no_scope.risk: >-
  There is no scope for further harm, since the risk of extinction is {{ 'just' if risk_borderline else 'already' }}
  over the {{ pct(spec.harm.acceptable_risk) }} taken as acceptable.
present.no_scope.below_threshold: So small a population has no scope for further harm.
present.margin: >-
  The first 1% of lasting harm to survival at all stages adds {{ points_of('harm.survival.per_percent', harm_horizon) }}
  to the risk {{ say('present.within.' ~ harm_horizon) }}{% if adult_harm_counted %}, and a fixed take of ten adults a
  year adds {{ points_of('harm', adult_rate, 'per_ten_fish', harm_horizon) }}{% endif %}.
present.effort: >-
  Survival at all stages would have to rise by {{ about('effort.survival.advised') }} to hold the risk within 100
  years to {{ pct(spec.harm.acceptable_risk) }} with no decline.
present.effort.none: >-
  No gain in survival alone would bring the risk within 100 years down to {{ pct(spec.harm.acceptable_risk) }}.
present.effort.halt: A gain of {{ about('effort.survival.halt') }} in survival at all stages would halt the decline.
present.effort.cannot_halt: No gain in survival alone could halt the decline.
present.habitat_harm.some: >-
  Losing more than {{ about('harm.habitat.advised') }} of the habitat would leave too little for the target or the present
  population, or too high a risk. That is an outer bound and not an allowance, since any loss lowers the other limits.
present.habitat_harm.none: >-
  No loss of habitat is allowable, {% if harm_scope == 'some' %}since there is no room to spare{% else %}since the
  population has no scope for harm of any kind{% endif %}.
present.habitat_harm.margin: >-
  Losing a tenth of it would add {{ points_of('harm.habitat.per_ten_percent', harm_horizon) }} to the risk {{
  say('present.within.' ~ harm_horizon) }}.
present.unknowns.first: >-
  A better estimate of {{ input_name(first) }} would do most to firm up the advice: from its lower limit to
  its upper one, the risk {{ say('present.within.' ~ unknowns_horizon) }} goes from {{ chance('knowledge', first, 'low',
  unknowns_horizon, 'extinct') }} to {{ chance('knowledge', first, 'high', unknowns_horizon, 'extinct') }}.
present.unknowns.none: No single input moves the risk by more than half a percentage point over its range.
present.unknowns.changes: >-
  At the {{ say('end.' ~ item.end) }} for {{ input_name(item.input) }}, {{ say('strategy.in_prose', key=item.best) }}
  would be the most effective.
present.unknowns.same_strategy: >-
  At the limits of the inputs that matter most, no strategy clearly beats the one that is best at their estimates.
present.brackets: Ranges in brackets are 95% intervals from uncertainty in the inputs, which the risks include.
present.taken_as_known: >-
  The inputs came with no measure of their uncertainty, and were taken as known. These figures are less exact than
  they look, and a low risk is likely to be too low.
end.low: lower limit
end.high: upper limit
input.growth_rate: the growth rate
input.abundance: abundance
input.mortality: natural mortality
input.maximum_growth: the maximum growth rate
input.field_data: the fits to field data
noun.point.one: percentage point
noun.point.many: percentage points

present.heading.sensitivity: Growth and its sensitivity
present.heading.model: The present population
present.methods.net_growth: >-
  Bad years and catastrophes keep a population below the growth rate of its central matrix. Its long-run rate, with no
  rebound from losses, is
present.methods.net_growth.terms: >-
  where λ<sub><i>s</i></sub> is the simulated long-run rate between catastrophes, <i>p</i> is their annual probability,
  and the bar averages over the share <i>ℓ</i> that they kill.
present.methods.model: >-
  The outlook, the times to recovery and extinction, and the limits on harm all come from one model. It starts from
  the estimated abundance, with the other stages at the stable distribution, and draws a new matrix every year{{ ',
  with the Allee effect' if spec.density_dependence.allee_adults }}.
present.methods.threshold: >-
  {% if in_whole_fish %}So small a population was followed in whole fish, with chance in each birth and death.
  {% endif %}A trajectory that fell to {{ adults('projection.threshold') }} was extinct for good.
present.methods.thresholds: >-
  A trajectory that fell to {{ amount(spec.viability.extinction_threshold, 'adult') }} was extinct for good. Any
  population already that small was followed in whole fish, down to {{ amount(spec.recovery.lowest_threshold, 'adult') }}.
present.methods.inputs: >-
  Each of {{ n('projection.trajectories') }} trajectories first drew its own value of any input that has a stated
  uncertainty, so that a risk is an average over what is not known {{ cite('mcgowan2011') }}.
present.methods.readings: >-
  Data seldom show how the rates change with the size of a population. We therefore made every projection under two
  readings, and report the more cautious value of each figure: the higher risk, and the lower numbers and chance of
  recovery.
present.methods.without_rebound: >-
  With no rebound, the rates hold up to the present size, or half of the carrying capacity if that is less; above it,
  recruitment falls until growth stops at the capacity, which is also a ceiling.
present.methods.ceiling: >-
  With no rebound, the rates hold up to the carrying capacity, above which every class is thinned in proportion.
present.methods.cohorts: Since the adults breed only once, the ceiling thins only them and their young.
present.methods.with_rebound: >-
  With rebound, survival follows {{ 'a Beverton-Holt curve' if spec.density_dependence.model == 'ceiling' else 'the
  curve of density dependence above' }}, scaled to pass through the present state, so that it rises as numbers fall and
  falls as they rise.
present.methods.capacity: >-
  With no known capacity, we assumed the smallest at which that curve allows the present growth at the present size,
  and no less than the target or the present size.
present.methods.no_capacity: No capacity is known, so growth was left all but unchecked.
present.methods.strategies: >-
  Each strategy was projected on the same random numbers. The most effective is the one with the lowest risk within
  100 years or, where that is much the same, within three generations.
present.methods.reintroduction: >-
  A stocked population could not be counted as lost until a generation after the last release.
present.methods.limit: >-
  Allowable harm is the largest lasting, proportional reduction in a rate that keeps the risk of extinction within 100
  years at or under {{ pct(spec.harm.acceptable_risk) }}, under both readings, and the long-run growth rate at 1 or
  more. That level of risk is a choice for managers, and not a finding. Recovery effort is the smallest gain that meets
  the same two conditions. We found both by bisection.
present.methods.limit.no_risk: >-
  Allowable harm is the largest lasting, proportional reduction in a rate that keeps the long-run growth rate at 1 or
  more, and recovery effort is the smallest gain that does so. The risk of extinction could not be taken into account.
present.methods.fish: >-
  A share is turned into fish a year by multiplying it by the number that now live through a year at that stage, so it
  must be revised as the population changes. A fixed take is not revised, and weighs more as numbers fall, so its limit
  was found separately.
present.methods.existing: The harm that is already happening is in the present rates, and the limits are on top of it.
present.methods.intervals: >-
  We have a measure of the uncertainty in {{ each('methods.intervals.input', inputs) }}. We drew
  {{ num(constants.interval_sets) }} plausible sets of inputs, independently and evenly over their distributions, and
  rebuilt the whole model from each. The intervals hold 95% of the results.
present.methods.unknowns: >-
  To find which measurement would help most, we moved each uncertain input to the ends of its 95% interval, with the
  others at their best estimates, and projected the population again.
present.methods.measured: >-
  The minimum area for population viability (MAPV) is the target divided by a density measured where the habitat is
  full, {{ amount(spec.habitat_area.adults_per_ha, 'adult') }} a hectare.
present.methods.target_range: >-
  To show what rests on assumption, we found the target again with the distance of λ<sub>max</sub> from 1 and the rate
  of catastrophes both moved by a third, first in the population's favour and then against it.
methods.solved.long_run: >-
  That rate is a trend over ordinary years, good and bad, so the central matrix was set to grow faster by what
  year-to-year variation takes away.
methods.solved.net: >-
  That rate is a trend that includes its share of catastrophes, so the central matrix was set to grow faster by what
  they and year-to-year variation take away.
methods.semelparous: Those that spawn die, so only the fish that are not yet mature survive to the next year.
methods.density_dependence.growth.by_generation: >-
  The weight at maturity is outside the range from which λ<sub>max</sub> can be predicted, so we assumed that a sparse
  population could triple in each generation.

present.results.target_range: >-
  With λ<sub>max</sub> at {{ n('mvp.assumptions.low.lambda_max') }} and catastrophes at {{
  about('mvp.assumptions.low.catastrophes') }}, the target would be about {{ about_adults('mvp.assumptions.low') }}; at
  {{ n('mvp.assumptions.high.lambda_max') }} and {{ about('mvp.assumptions.high.catastrophes') }}, {% if
  target_range_open %}no size that we tried would do{% else %}about {{ about('mvp.assumptions.high') }}{% endif %}.
present.results.first_year: >-
  The young of the year take {{ about('mapv_ha.stage1') }} of that area, because the method gives every egg the space of
  a fry at mid-year. Most die long before then. With steady mortality through the year they need about
  {{ about('mapv_ha.first_year_peak') }}&nbsp;ha at their peak, and the whole population about
  {{ about('mapv_ha.with_deaths') }}&nbsp;ha. We judge the supply against the full area.
present.results.sites_together: >-
  The sites are taken together, as they are in the outlook. If fish cannot move among them, each holds a population
  of its own and must meet the need alone.
present.results.capacity: >-
  Its carrying capacity is not known, and was assumed to be about {{ about_adults('projection.capacity') }} at the best
  estimates of the inputs.
present.results.reintroduction: >-
  {{ ref('figure-trajectories') }} and {{ ref('table-outlook') }} follow a population that is stocked into empty habitat.
present.results.readings: >-
  The risk within 100 years is {{ risk('without_rebound.years100.extinct') }} with no rebound and {{
  risk('with_rebound.years100.extinct') }} with it, and every figure here is the more cautious of the two readings.
present.results.recovery_years: >-
  It takes {{ years('recovery_years') }} for that chance to reach {{ pct(spec.recovery.probability) }}.
present.results.actions: "{{ ref('table-actions') }} defines each strategy, and gives its outlook."
present.results.at_limit: >-
  At the limit for all stages, the risk within 100 years is {{ risk('at_harm_limit.years100.extinct') }}, against {{
  risk('projection.status_quo.years100.extinct') }} now.
present.results.limits: >-
  {{ ref('table-limits') }} gives each stage. Each figure supposes that nothing else is harmed, so they cannot be added.
present.results.spawners: The rows for survival count only the fish that will not spawn in that year.
present.results.efforts: "{{ ref('table-efforts') }} gives the effort in the same way."
present.results.curve: >-
  {{ ref('figure-risk-by-change') }} shows the risk under other changes.
present.results.not_knowing.adds: >-
  With every input at its best estimate, the risk {{ say('present.within.' ~ unknowns_horizon) }} would be {{
  risk('knowledge.best_estimates', unknowns_horizon, 'extinct') }}; not knowing them adds {{
  points_of('knowledge.added', unknowns_horizon) }}.
present.results.not_knowing.lowers: >-
  With every input at its best estimate, the risk {{ say('present.within.' ~ unknowns_horizon) }} would be {{
  risk('knowledge.best_estimates', unknowns_horizon, 'extinct') }}. The chance that they are better than that takes off
  {{ points_of('knowledge.added', unknowns_horizon) }}.
present.results.not_knowing.same: >-
  With every input at its best estimate, the risk {{ say('present.within.' ~ unknowns_horizon) }} would be much the
  same, at {{ risk('knowledge.best_estimates', unknowns_horizon, 'extinct') }}.
present.results.unknowns: "{{ ref('table-unknowns') }} gives the effect of each input."
present.results.intervals: >-
  {{ ref('table-intervals') }} gives the intervals that could be computed.
present.results.declining: Of the plausible sets of inputs, {{ chance(share_declining) }} give a decline in the long run.

present.discussion.some: >-
  The model describes a population of {{ species.name }} that, on the best estimates, grows fast enough to make good its
  bad years, with something to spare.
present.discussion.declining: >-
  The model describes a population of {{ species.name }} that does not make good its losses at present rates. Unless
  it rebounds as it thins out, it will not recover until conditions improve.
present.discussion.steady: "{{ say('discussion.stable') }}"
present.discussion.risk: >-
  The model describes a population of {{ species.name }} that holds its own on the best estimates, but without the
  numbers, the room or the certainty that would make it safe.
present.discussion.below_threshold: >-
  The population of {{ species.name }} is so small that inbreeding and the lack of mates may matter more than the
  model allows, and its risk may be higher than we found.
present.discussion.assumed: The growth rate was chosen and not measured, and the advice on harm is no firmer than it is.
present.discussion.margins: What a given activity would add to the risk can be read from {{ ref('table-limits') }}.
present.discussion.permits: >-
  The limits apply to harm from all new sources together, and are not a budget to be spent: any harm adds to the risk.
present.discussion.recovering: They speak to survival, and harm within them still delays recovery.
present.discussion.no_room: The present habitat holds fewer than that, so recovery needs more or better habitat.
present.discussion.target_declining: >-
  The target is for a population that holds its own, and meeting it is not enough while a decline continues.
present.discussion.enough: Under it, the risk within 100 years is below {{ pct(spec.harm.acceptable_risk) }}.
present.discussion.not_enough: >-
  It is not enough alone, since the risk within 100 years stays over {{ pct(spec.harm.acceptable_risk) }}.
present.terms.limits: "{{ ref('table-limits') }} gives each stage."
present.terms.probability: >-
  {{ ref('table-actions') }} gives the 100-year probability under each strategy.
present.terms.no_strategy: No strategy was projected from the present abundance, so this element cannot be answered.

# Several populations as one species.
species.heading.whole: The species as a whole
species.heading.strategies: Outlook and recovery strategies
species.methods: >-
  The populations were projected together, with no movement among them. We took {{ pct(shared_catastrophes) }} of
  catastrophes to strike all of them in the same year, and their ordinary years to vary independently. For
  distribution, we counted the populations, each steady at the largest target, that would hold the chance of losing
  them all to {{ pct(spec.harm.acceptable_risk) }}.
species.risk: >-
  If nothing changes, the chance that all are lost within 100 years is {{ chance('species.years100.extinct') }}.
species.growth: >-
  In the long run, with bad years and catastrophes, the yearly change in numbers is
  {{ spread('net_change') }}{% if units_falling %}, with a decline in {{ which(units_falling) }}{% endif %}.
species.unprojected: That leaves out {{ which(units_unprojected) }}, which could not be projected.
species.risk.without_rebound: If they rebound from losses, it is {{ chance('species.with_rebound.years100.extinct') }}.
species.risk.with_rebound: With no rebound from losses, it is {{ chance('species.without_rebound.years100.extinct') }}.
species.sharing: >-
  If every catastrophe struck them all, and not {{ pct(shared_catastrophes) }} of catastrophes as supposed, it would be
  {{ chance('species.fully_shared.years100.extinct') }}.
species.range: >-
  Among the populations, the risk of extinction is {{ spread('risk_soon') }} within three generations, and
  {{ spread('risk') }} within 100 years{% if most_at_risk %}; the latter is highest in
  {{ which(most_at_risk) }}{% endif %}.
species.range.soonest: The earlier risk is highest in {{ which(soonest_at_risk) }}.
species.at_target: The target is met for now in {{ which(units_at_target) }}.
species.below_target: Abundance is below the target in {{ which(units_below_target) }}.
species.too_small: >-
  Numbers are already at or below the extinction threshold in {{ which(units_too_small) }}, and could not be projected.
species.to_lowest: >-
  In {{ which(units_to_lowest) }}, already under the threshold of
  {{ amount(spec.viability.extinction_threshold, 'adult') }}, extinction is a fall to
  {{ num(spec.recovery.lowest_threshold) }}.
species.target.range: >-
  Other plausible rates of rebound and catastrophe would give {{ about('across.mvp.assumptions.low.min') }}
  {% if target_ranges_closed %}to {{ about('across.mvp.assumptions.high.max') }}{% else %}or far more{% endif %}.
species.withheld: No target could be defended for {{ which(units_withheld) }}.
species.absent: >-
  No adults are left in {{ which(units_absent) }}, which the count therefore leaves out; a population stocked there is
  lost at {{ amount(spec.recovery.lowest_threshold, 'adult') }}.
species.needed: >-
  Holding the risk to the species to {{ pct(spec.harm.acceptable_risk) }} would take {{
  amount(v('species.populations_needed'), 'population') }} steady at the target.
species.needed.none: >-
  Even {{ amount(constants.most_populations, 'population') }} at the target would not hold the risk to the species to
  {{ pct(spec.harm.acceptable_risk) }}.
species.needed.without_rebound: >-
  With no rebound from losses, it would take {{ amount(v('species.populations_needed.without_rebound'), 'population') }}
  steady at the target to hold the risk to the species to {{ pct(spec.harm.acceptable_risk) }}.
species.needed.none_without_rebound: >-
  With no rebound from losses, even {{ amount(constants.most_populations, 'population') }} steady at the target would not
  hold the risk to the species to {{ pct(spec.harm.acceptable_risk) }}.
species.needed.with_rebound: With rebound, which the target supposes, {{ n('species.populations_needed') }} would do.
species.needed.fully_shared: >-
  If all catastrophes were shared, it would take {{ n('species.fully_shared.populations_needed') }}{{ ' with rebound' if
  two_readings }}.
species.habitat.short: The habitat available is too small for the target in {{ which(units_short) }}.
species.no_scope: There is no scope for further harm in {{ which(units_without_scope) }}.
species.no_scope.all: None of the populations has scope for further harm.
species.scope: >-
  In {{ which(units_with_scope) }}, allowable harm is a lasting reduction of {{ spread('harm', units_with_scope) }} in
  survival at all stages, and not a fixed quota.
species.action: >-
  The most effective strategy examined for {{ which(units_favouring) }} ({{ favourite }}) leaves a risk of
  {{ spread('helped_soon', units_favouring) }} within three generations, and {{ spread('helped', units_favouring) }}
  within 100 years.
species.effort: >-
  In {{ which(units_needing_gain) }}, it would take a gain of {{ spread('effort', units_needing_gain) }} in survival at
  all stages to {% if gain_goal == 'risk' %}hold the risk to {{ pct(spec.harm.acceptable_risk) }} with no
  decline{% elif gain_goal == 'halt' %}halt the decline{% else %}reach the target growth rate{% endif %}.
species.results.figure: >-
  {{ ref('figure-trajectories-by-population') }} follows each projected population from its present size.
species.results.habitat: >-
  {{ ref('table-mapv-by-population') }} gives the demand by stage.
species.results.actions: >-
  {{ ref('table-actions-by-population') }} gives the results by population.
species.results.table: "{{ ref('table-species') }} gives the chance that each number of them remains."
species.results.first_year: >-
  In {{ which(young) }}, the young of the year take most of the area, because the method gives every egg the space of a
  fry at mid-year. Most die long before then, so the area errs on the large side.
species.discussion: >-
  More populations protect a species only as far as their catastrophes are separate, and the model lets none of them
  rescue another.
species.terms.trajectories: >-
  {{ ref('figure-trajectories-by-population') }} gives the trajectories, and {{ ref('table-advice') }} the risk to each
  population.
species.terms.habitat: >-
  {{ ref('table-advice') }} gives the habitat that each population needs and, where it is known, the adults that its
  habitat can hold.
species.terms.generic.mitigated_trajectories: >-
  {{ ref('table-strategies') }} compares the strategies for the generic population.
species.terms.generic.probability: >-
  {{ ref('table-strategies') }} gives the times of the generic population.
species.terms.generic.trajectories: >-
  {{ ref('table-strategies') }} gives its growth at present rates.
species.terms.harm: >-
  {% if units_with_scope %}Some harm is allowable in {{ which(units_with_scope) }}, within the limits of
  {{ ref('table-advice') }}.{% else %}No further harm is allowable in any of the populations
  ({{ ref('table-advice') }}).{% endif %}
species.terms.distribution: For distribution, the Results give the number of populations that the species needs.
species.terms.targets: The targets for abundance are about {{ spread('target') }} adults ({{ ref('table-advice') }}).
species.terms.short: The supply falls short of the demand in {{ which(units_short) }}.
species.terms.worth: "{{ ref('figure-elasticities-by-population') }} shows what a given change in each rate is worth."

# Tables and figures.
table.actions: >-
  What each strategy does, and its outlook{{ ' over the populations' if several }}. Growth is in the long run, with any
  catastrophes and with no stocking. {{ say('table.actions.goal') }} {{ say('note.readings') }}
table.actions.goal: >-
  {% if any_target %}The last column is the chance of reaching the target within 100 years or, for a population already
  at the target, of still being at it.{% endif %}
note.best_in_bold: The most effective strategy is in bold.
table.actions_by_unit: >-
  The outlook for each population under each strategy, with the most effective in bold. {{ say('note.readings') }}
note.readings: >-
  {% if one_model_two_readings %}Each figure comes from the more cautious of the two readings, and the other may give a
  far better chance.{% endif %}
table.limits: >-
  Allowable lasting harm to each rate on its own, as a share of the rate{% if any_outlook %}, as the equivalent number
  of fish a year at the present size, and as a take that stays fixed whatever the size{% endif %}.
  {{ say('table.limits.risk') }}
table.limits.risk: >-
  {% if harm_horizon %}The last columns give what a little harm adds to the risk of extinction
  {{ say('present.within.' ~ harm_horizon) }}.{% endif %}
table.efforts: >-
  The lasting gain in each rate, on its own, that would end any decline{% if any_outlook %} and hold the risk of
  extinction within 100 years to {{ pct(spec.harm.acceptable_risk) }}, as a share of the rate and as fish saved each
  year. The risk removed is over the same years as in {{ ref('table-limits') }}{% endif %}.
table.unknowns: >-
  The long-run growth rate and the risk of extinction with each input at the low and high ends of its 95% interval, and
  the others at their best estimates. The largest effect comes first.
table.species: >-
  The chance that the populations remain, if nothing changes. Three generations are {{ years('species.generations3') }}
  on average.
note.fish: >-
  The fish counted are those that would have lived through the year, so at age 0 one stands for many eggs or fry. A
  count for several stages is shared among them; for one stage, use its own row.
column.years10: 10 years
column.generations3: three generations
column.years100: 100 years
column.fully_shared: 100 years, all catastrophes shared
column.definition: what it does
lasting: lasting
column.duration: duration
column.net_growth: long-run growth
column.goal: target (%)
column.harmed: Harm to
column.improved: Gain in
column.existing_harm: harm now (%)
column.limit: allowable harm
column.percent: "%"
column.fish: fish a year now
column.fixed: fixed take
column.unit: Population
column.added_risk: risk added (percentage points)
column.per_percent: by 1%
column.per_ten_fish: by a fixed take of ten
column.within: within (years)
column.gain: gain needed
column.halt: to halt the decline alone (%)
column.removed_risk: risk removed by 1% (points)
column.input: Input
column.risk.generations3: risk in three generations (%)
column.risk.years100: risk in 100 years (%)
column.outcome: Outcome
row.at_least: at least {{ num(count) }} left
row.spawners: spawners, before they spawn
row.all_remain: all remain
row.all_lost: all are lost
row.all_sites: all sites together
beyond_reach: not enough
no_gain: more than is possible
no_harm: none
no_target: none proposed
not_credible: not credible
quantity.net_growth: long-run growth rate
change.harm: removing {{ pct(share) }} of the present harm to {{ what }}
defines.also: as above, with {{ words }}
defines.stock: >-
  stocking {{ num(transfer.number) }} a year ({{ of }}) for {{ amount(transfer.years, 'year') }} from year {{
  num(transfer.first_year) }}, of which {{ pct(transfer.survival) }} survive release
defines.remove: >-
  removing {{ num(transfer.number) }} a year ({{ of }}) for {{ amount(transfer.years, 'year') }} from year {{
  num(transfer.first_year) }}
axis.change: Lasting change in the rate
legend.acceptable: Limit on risk
legend.generations3: within three generations
legend.years100: within 100 years
figure.risk_by_change: >-
  Risk of extinction against a lasting change in each rate on its own; harm is left of zero. The panels have different
  horizontal scales.
alt.risk_by_change: >-
  Curves of extinction risk, which falls as each rate rises, with a line at the acceptable risk of {{
  pct(spec.harm.acceptable_risk) }}.
figure.reintroduction: >-
  Projected adults after stocking into empty habitat. The line is the median, and the bands hold half and 95% of
  trajectories, on a logarithmic scale.
alt.reintroduction: Bands of trajectories that rise from zero once stocking begins.
figure.trajectories_by_unit: >-
  Projected adults in each projected population if nothing changes. The line is the median, and the bands hold half and
  95% of trajectories. The vertical scales are logarithmic, and a line or band that leaves by the bottom has reached
  extinction.
alt.trajectories_by_unit: Bands of trajectories over time for each population, with its extinction threshold.

# Notices.
notice.trend_kind_unstated: >-
  The growth rate of {{ num(growth) }} was taken to leave out bad years and catastrophes, which bring it down to
  {{ rough(net, 'growth') }}. If it is a trend that already includes them, they are counted twice, and the risk is
  overstated.
alarm.trend_kind_unstated: >-
  The decline in the long run comes from taking bad years and catastrophes off the given growth rate of
  {{ num(growth) }}. If that rate already includes them, there is no decline, and the risks are greatly overstated.
caution.trend_kind_unstated: >-
  If the given growth rate of {{ num(growth) }} already includes bad years and catastrophes, the risk is overstated.
remedy.trend_kind_unstated: >-
  What does it include? Add to growth_rate “kind: net” (catastrophes too), “kind: long_run” (ordinary years, good and
  bad) or “kind: central” (neither).
notice.maximum_growth_by_generation: >-
  The weight at maturity is outside the range from which the maximum growth rate can be predicted ({{ num(lightest) }}
  to {{ num(heaviest) }} g), so that rate was assumed: {{ rough(growth, 'growth') }} a year, a tripling in each
  generation.
caution.maximum_growth_by_generation: >-
  {{ say('caution.maximum_growth_assumed') }}
remedy.maximum_growth_by_generation: "{{ say('remedy.maximum_growth_extrapolated') }}"
notice.growing_at_capacity: >-
  The population is said to be growing, and also to fill its habitat (about {{ rough(capacity) }} adults). Both cannot
  hold for long, and with no rebound its risk is higher than the target's.
caution.growing_at_capacity: The growth rate and the carrying capacity disagree, since a full habitat allows no growth.
remedy.growing_at_capacity: Check the growth rate, the abundance and the capacity.
notice.target_withheld_slow_rebound: >-
  We propose no recovery target: the fastest growth that we can suppose ({{ about('density.lambda_max') }} a year) barely
  outruns the {{ about('mvp.catastrophe_drain') }} a year that catastrophes take, so any figure would hang on small
  errors in either. Growth at low density and the frequency of die-offs must be measured first.
remedy.target_withheld_slow_rebound: Give density_dependence.maximum_growth and viability.catastrophe, or viability.target.
notice.target_withheld_beyond_habitat: >-
  We propose no recovery target: the simulations ask for more adults than is believable for this habitat, which casts
  doubt on their assumptions. Growth at low density, the variation between years and the frequency of die-offs must be
  measured first.
remedy.target_withheld_beyond_habitat: "{{ say('remedy.target_withheld_slow_rebound') }}"
skipped.one_model: the limits on harm and the effect of each input already come from the one model. Delete the key.
