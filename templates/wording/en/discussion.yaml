discussion.growing: >-
  The model describes a population of {{ species.name }} with a capacity to grow, and that capacity is all that
  stands between further harm and decline.
discussion.declining: >-
  The model describes a population of {{ species.name }} in decline. It cannot bear further harm, and will not
  recover unless present conditions improve.
discussion.stable: >-
  The model describes a population of {{ species.name }} that just replaces itself, with nothing to spare for
  further harm.
discussion.at_capacity: >-
  The model describes a population of {{ species.name }} that is steady, which may be because it fills its habitat. If so, it can make good a passing loss, but lasting harm holds it at a lower level.
discussion.drained: >-
  The model describes a population of {{ species.name }} that grows in ordinary years, but too slowly to make good its
  losses to {{ 'catastrophes and poor years' if rates_vary else 'catastrophes' }}. Its apparent surplus is therefore
  not one that can be spent.
discussion.limits.harm: >-
  {{ 'With catastrophes counted, the' if counts_catastrophes else 'The' }} lasting reductions that it can bear, each
  on its own, are {{ each('discussion.limit.harm', limited) }}.
discussion.limit.harm: >-
  {% if has_limit(item, measure) %}{{ about('harm', item, measure) }} in {{ what(item) }}{% else %}any in
  {{ what(item) }}{% endif %}
discussion.limits.effort: >-
  On the precautionary estimates{{ ', and with catastrophes counted' if counts_catastrophes }}, it would take a lasting
  gain of {{ each('discussion.limit.effort', enough, 'or') }} to {{ say('effort.goal', target='effort.target1') }}.
discussion.limit.effort: "{{ about('effort.target1', item, measure) }} in {{ what(item) }}"
discussion.limits.beyond_reach: On a precautionary estimate, no possible gain in {{ all_of(lacking, 'or') }} would be enough on its own.
discussion.limits.adults_lost: >-
  A lasting reduction of 5% in survival would cost {{ each('discussion.limit.adults_lost',
  ranked(harmed_stages|reject('eq', 'survival')|list, 'harm_loss.*.survival.lasting.harm5')) }}.
discussion.limit.adults_lost: >-
  {{ about('harm_loss', item, 'survival.lasting.harm5') }} of the adults if it fell on {{ life_stage(item) }}
discussion.permits: >-
  Under paragraph 73(3)(c) of SARA, an activity that affects a listed species may be permitted only if it will not
  jeopardize the survival or recovery of the species.
discussion.permits.no_scope: >-
  These results give no ground for such a finding for any activity that would add lasting mortality or lower
  reproduction, unless its effects were more than offset.
discussion.permits.recovered: >-
  The population meets its target. Harm from all new sources together that stayed well within these limits would leave
  it able to replace itself, but would lower its chance of staying there.
discussion.permits.recovering: >-
  The limits above speak to survival: they apply to harm from all new sources together, and beyond them the population
  declines. They do not show that recovery is safe{{ ', and this population has yet to reach its target' if
  has_standing }}.
discussion.permits.at_capacity: >-
  {% if side_of_target == 'above' %}Lasting harm would use up the margin by which the population exceeds its target, and
  would slow its rebound from die-offs, which raises the target itself.{% elif side_of_target == 'below' %}The
  population is already below its target, so any lasting harm would take it further from recovery and raise its risk of
  extinction.{% else %}Whether a given loss would jeopardize recovery depends on how the population stands against its
  target, and its abundance is not known.{% endif %}
discussion.not_listed: >-
  That paragraph, and the protection of critical habitat, apply only to species listed as Extirpated, Endangered or
  Threatened.
discussion.sensitive: >-
  Its growth responds most to {{ all_of(most) }}, so that is where a given proportional loss does the most damage,
  and a given gain the most good.
discussion.rests_on: >-
  All of the figures for harm and effort scale with the distance of λ from 1, so a small error in λ makes a large
  error in them.
discussion.rests_on.solved: >-
  The figures for harm and effort scale with the distance of λ from 1, and λ was chosen rather than measured. They
  hold only to the extent that the real growth rate is the one assumed.
discussion.delay: >-
  Allowable harm is also a limit and not a budget: harm well within it delays recovery, and harm at the limit may
  put it off indefinitely.
discussion.target: >-
  {% if target_given %}The recovery target{% else %}The proposed recovery target{% endif %}, {{ say('target.size') }},
  applies to each separate population.
discussion.standing.below: >-
  {% if obstacle == 'room' %}The present habitat holds only about {{ about_adults('projection.capacity') }}, so recovery
  needs more or better habitat, whatever is done for survival.{% elif obstacle == 'steady' %}A population that is steady
  at {{ amount(spec.abundance, 'adult') }} will not get there by waiting: it needs better vital rates or, if it does
  fill its habitat, more room.{% elif obstacle == 'time' %}From {{ amount(spec.abundance, 'adult') }}, the chance of
  getting there within three generations is {{ chance('projection.status_quo.generations3.reached') }} if nothing
  changes.{% endif %}
discussion.standing.above: >-
  With {{ amount(spec.abundance, 'adult') }} the population meets it{{ ' for now, but it is not recovered while it
  declines' if in_decline else ', so the task is to keep it there' }}.
discussion.action: >-
  Of the actions examined, {{ 'and by the risk of extinction first, ' if has_outlook }}the most useful is
  “{{ strategy(best) }}”.
discussion.action.growth: >-
  It would bring the long-run growth rate from {{ about('strategy.status_quo.net_growth') }} to
  {{ about('strategy', best, 'net_growth') }}{{ ', which is still a decline' if still_declines(best) }}.
discussion.action.next: Next comes {{ say('strategy.in_prose', key=next) }}.
discussion.action.cost: >-
  The strategies are ranked by their effect alone; the model does not know what they would cost, or whether any measure
  could bring them about.
discussion.target.meaning: >-
  An MVP is a floor below which the risk of extinction becomes unacceptable. It is easily mistaken for a level down
  to which a larger population may safely be reduced, which it is not {{ cite('beissinger2002') }}. A survey must be compared with a target for the same ages: one that includes younger individuals needs a correspondingly larger figure.
discussion.target.declining: >-
  Meeting the target is not enough while the decline continues, since no starting size makes a shrinking population
  safe.
discussion.habitat: A population at the target needs about {{ each('advice.habitat.area', spec.habitat, 'or') }}.
discussion.habitat.largest: >-
  The class that takes the most is “{{ stage(stage_numbers[largest]) }}”, with {{ about('mapv_ha.stage' ~ largest) }} of
  the {{ 'larger ' if several_habitats }}area.
discussion.critical_habitat: >-
  Critical habitat under SARA is the habitat that is necessary for survival or recovery, and that is identified as such in a recovery strategy or an action plan. The MAPV gives the least area that one viable population needs; it does not say where that habitat is, or what features it must have.
discussion.habitat.meaning: >-
  The MAPV is a first estimate of quantity, for habitat of good quality that the species has to itself. Poorer
  habitat holds fewer individuals, so that more of it is needed {{ cite('rosenfeld2006') }}, and the area must
  include what each stage requires, in places that individuals can move between.
discussion.buffers: >-
  Habitat is affected by what happens around it, and the smaller the area, the more of it lies near an edge.
  Protection is therefore more secure when the required habitat sits inside an aquatic buffer, with a terrestrial
  buffer along the shore ({{ ref('figure-buffers') }}).
discussion.buffers.reaches: >-
  In rivers, the reach offers a natural boundary {{ cite('frissell1986') }}: the aquatic buffer can run to the ends
  of the reaches that hold the required habitat ({{ ref('figure-buffer-reaches') }}). Lakes and wetlands have no such
  unit, and their buffers must be set case by case.

discussion.several.trends: >-
  {% if declining_units %}The model has {{ which(declining_units) }} in decline, with no scope for harm.{% else %}The
  model has none of the populations in decline.{% endif %}
discussion.several.sensitive: >-
  Because {{ what(most) }} has so consistent an influence on growth, it is among the first rates to protect.
discussion.several.strictest: >-
  Where the differences among populations are in doubt, a manager could apply the strictest limit on harm to this
  rate, {{ about('across.harm', most, 'precautionary.max') }}, to all that can bear any.
discussion.several.target: >-
  The recovery targets, of about {{ about_span('across.mvp') }} adults, apply to each separate population.
discussion.several.permits.no_scope: >-
  For {{ which(names) }}, these results give no ground for such a finding for any activity that would add lasting
  mortality.
discussion.several.permits.scope: >-
  For {{ which(names) }}, harm from all new sources together that stayed within the
  limits{{ ' that count catastrophes' if some_count_catastrophes }} would not start a decline, but would raise the risk
  of extinction and delay any recovery still to be made.
discussion.several.action: Of the actions examined in the generic model, the most useful is “{{ best }}”.
discussion.several.habitat: >-
  The habitat needed is greatest for {{ whose('across.mapv_ha.max') }} and least for {{ whose('across.mapv_ha.min') }}.

uncertainty.priorities: >-
  Field work would do most for the advice by improving the estimate of {{ described(priorities[0]) }}, which accounts
  for {{ n('field_effort', priorities[0], 'share') }} of the uncertainty in λ {%- if not priorities|one %}, and then
  that of {{ described(priorities[1]) }} ({{ n('field_effort', priorities[1], 'share') }}){% endif %}.
uncertainty.trend: Field work would do most for the advice by narrowing the estimate of the population's trend.
uncertainty.variance: >-
  Of the vital rates, {{ what(source) }} contributes most to the variation in λ, and better estimates of it would do
  most to firm up the advice.
uncertainty.unknowns: Field work would do most for the advice by narrowing the estimate of {{ input_name(first) }}.
uncertainty.solved: >-
  No estimate of {{ what(solved) }} was available, so the model cannot say whether a population is in fact growing or
  declining. A measured trend in abundance would replace the weakest assumption in this analysis.
uncertainty.growth: >-
  An independent measure of the trend in abundance would test the growth rate that the vital rates imply.
uncertainty.assumptions: >-
  The target is less firm than its Monte Carlo error suggests, and of the alternatives tried it changes most under
  “{{ variant(assumptions[0]) }}” and “{{ variant(assumptions[1]) }}”.
uncertainty.catastrophes: >-
  The frequency and size of catastrophes were assumed, and the target is very sensitive to both. Across vertebrates,
  die-offs of half or more strike about 14% of generations {{ cite('reed2003catastrophes') }}, but the rate in any one
  population may be far from that.
uncertainty.rebound: >-
  How fast the population rebounds from a die-off
  {{ 'was taken from elsewhere' if rebound_given else 'has not been measured' }}, and a slower rebound needs a larger
  target. The target also supposes that whatever is now holding the population back has been removed.
uncertainty.threshold: >-
  The extinction threshold is a judgement too. If inbreeding or the difficulty of finding mates dooms a population at
  more than {{ amount(spec.viability.extinction_threshold, 'adult') }}, the target should be raised.
uncertainty.allometry: >-
  The MVP comes from a regression across many vertebrates, few of them fishes. It takes no account of the variability
  or the catastrophes that a particular population faces, and is best treated as a first approximation.
uncertainty.structure: >-
  The model treats a population as closed and well mixed{{ ', with no lack of mates' if not spec.density_dependence.allee_adults }}. Where it is split into groups that
  seldom meet, any target applies to each group.
uncertainty.density: >-
  The growth rates ignore density dependence, which could soften the effect of harm in a crowded population but gives
  little help to a sparse one.
uncertainty.independence: >-
  If poor years lower several rates at once, or come in runs, numbers will swing more widely than we simulated.

gaps.variation: >-
  A simulated recovery target and times to recovery or extinction need to know how much the vital rates vary from year
  to year: a standard deviation for at least one rate would allow them.
gaps.abundance: >-
  An estimate of the number of adults would allow the present population to be projected, and set against the target.
gaps.intervals: Standard errors or plausible ranges for the vital rates would allow intervals on the advice.
gaps.habitat: An estimate of the habitat required needs {{ each('gaps.lack', lacking) }}.
gaps.lack: >-
  {{ {'no_habitat': 'the kind of habitat (river or lake) with the length or area per individual of each stage',
      'no_lengths': 'the length or the area per individual of each stage',
      'no_target': 'a recovery target'}[item] }}
gaps.robustness: A test of the target against other assumptions needs a target found by simulation.
gaps.firmness: Stating harm as risk, and ranking the rates for field work, need the variation in the vital rates.
