# Sentences that the abstract, the summary and the answers share. Their figures are rounded.
target.size: >-
  {% if target_form == 'adults' %}about
  {{ about_adults('mvp') }}{{ interval('mvp') }}{% elif target_form == 'given_adults' %}{{ adults('mvp') }}{% elif target_form == 'given' %}{{ num(spec.viability.target) }}
  {{ say('counted.' ~ spec.viability.counted) }}, or about {{ about_adults('mvp') }}{% else %}about
  {{ about('mvp.counted') }} {{ say('counted.' ~ spec.viability.counted) }}{{ interval('mvp.counted') }}, or about
  {{ about_adults('mvp') }}{% endif %}
advice.standing: >-
  The population, estimated at {{ amount(spec.abundance, 'adult') }}, {% if standing == 'below' %}is at
  {{ about('abundance.share') }} of{% elif standing == 'just_below' %}falls just short
  of{% elif standing == 'just_above' %}just meets{% else %}is {{ about('abundance.ratio') }} times{% endif %} the
  recovery target of {{ say('target.size') }}.
advice.standing.share: >-
  The population {% if standing == 'below' %}is at {{ about('abundance.share') }}
  of{% elif standing == 'just_below' %}falls just short of{% elif standing == 'just_above' %}just meets{% else %}is
  {{ about('abundance.ratio') }} times{% endif %} the target.
advice.abundance: The population is estimated at {{ amount(spec.abundance, 'adult') }}{{ abundance_interval() }}.
advice.no_abundance: Current abundance is not known.
advice.below_threshold: >-
  That is at or below the extinction threshold of {{ amount(spec.viability.extinction_threshold, 'adult') }}, so the
  model cannot project it; recovery may still be possible.
advice.target: We propose a recovery target of {{ say('target.size') }}.
advice.target.given: The recovery target, which was set elsewhere, is {{ say('target.size') }}.
advice.withheld.beyond_habitat: >-
  We propose no recovery target, because the simulations ask for more adults than is believable; their assumptions must
  be measured first.
advice.withheld.slow_rebound: >-
  We propose no recovery target, because the fastest growth that we can suppose barely outruns the losses to
  catastrophes; both must be measured first.
advice.target.risk: >-
  At the target, a population that was not declining would have a risk of extinction of {{ chance('mvp.risk') }}
  within {{ amount(spec.viability.years, 'year') }}.
advice.target.meaning: >-
  {% if target_basis == 'capacity' %}{{ say('advice.target.capacity') }}{% else %}At that size,
  {{ 'the modelled' if target_basis == 'drifting' else 'a stable' }} population has a risk of extinction of
  {{ chance('mvp.risk') }} within {{ amount(spec.viability.years, 'year') }}{{ say('target.catastrophes') }}.{% endif %}
advice.target.predicted: >-
  The target was not simulated, but predicted from the maximum growth rate by a regression across species.
advice.target.capacity: >-
  In habitat that holds the target, a population that rebounds from losses has a risk of extinction of
  {% if spec.viability.rule == 'slope' %}{{ chance('mvp.risk') }}{% else %}{{ pct(spec.viability.risk) }}{% endif %}
  within {{ amount(spec.viability.years, 'year') }}{{ say('target.catastrophes') }}.
target.catastrophes: >-
  {% if catastrophes.rate %}, with catastrophes at {{ say('catastrophe.rate') }}{% endif %}
advice.target.if_halted: That supposes an end to the decline.
advice.target.brief: >-
  The target holds the risk within {{ amount(spec.viability.years, 'year') }} to {{ chance('mvp.risk') }}, if numbers
  {{ 'rebound' if compensates else 'are stable' }}.
advice.target.other_risk: >-
  For a risk of {{ pct(other) }}, the target would be about
  {% if counted_otherwise(other) %}{{ about('mvp.risk' ~ tag(other), 'counted') }}
  {{ say('counted.' ~ spec.viability.counted) }}{% else %}{{ about_adults('mvp.risk' ~ tag(other)) }}{% endif %}.
advice.outlook.risk: >-
  If nothing changes, its risk of extinction (a fall to {{ say('threshold') }}) is
  {% if two_horizons %}{{ chance('projection.status_quo.generations3.extinct') }} within three generations
  ({{ years('projection.generations3') }}), and is {% endif %}{{ chance('projection.status_quo.years100.extinct') }}
  within 100 years.
threshold: >-
  {% if own_threshold %}{{ adults('projection.threshold') }}{% else %}{{ amount(spec.viability.extinction_threshold, 'adult') }}{% endif %}
advice.outlook.stays: >-
  If nothing changes, the chance that the population is still at or above the target in 100 years is
  {{ chance(now, 'years100.above') }}.
advice.outlook.reaches: >-
  If nothing changes, the population's chance of reaching the target within 100 years is
  {{ chance(now, 'years100.reached') }}{% if way_to_target == 'timed' %}, with a median time of
  {{ about_years(now, 'target_years') }}{% elif way_to_target == 'falls_back' %}, but its chance of being there at the
  end is {{ chance(now, 'years100.above') }}{% endif %}.
advice.outlook.no_room: >-
  The present habitat{{ ', with all sites taken as one,' if sites_pooled }} holds about
  {{ about_adults('projection.capacity') }}, which is fewer than the target.
advice.outlook.rebounds: >-
  If it fills its habitat and rebounds from losses, which the data cannot show, its risk within 100 years is {{
  chance('with_rebound.years100.extinct') }}.
advice.outlook.full: Its habitat was taken to be about full, so that growth cannot last and numbers may fall.
advice.outlook.unchecked: This supposes that habitat never limits its growth.
advice.action: >-
  The most effective strategy examined ({{ strategy(best) }}) leaves a risk of
  {% if risks_apart(best) %}{{ chance('projection', best, 'generations3.extinct') }} within three generations, and of
  {% endif %}{{ chance('projection', best, 'years100.extinct') }} within 100 years.
advice.action.reached: >-
  Under it, the chance of reaching the target by then is {{ chance('projection', best, 'years100.reached') }}.
advice.action.above: >-
  Under it, the chance of being at the target by then is {{ chance('projection', best, 'years100.above') }}.
advice.action.lasts: >-
  Under it, the median time to extinction is about {{ about_years('projection', best, 'extinction_years') }}.
advice.action.sooner: >-
  Over three generations, {{ say('strategy.in_prose', key=quickest_help) }} does more, with a risk of
  {{ chance('projection', quickest_help, 'generations3.extinct') }}, but its benefit does not last as well.
advice.action.surer: >-
  The best chance of {{ 'being at' if goal == 'above' else 'reaching' }} the target,
  {{ chance('projection', surest_help, 'years100', goal) }}, comes with {{ say('strategy.in_prose', key=surest_help) }},
  which leaves a risk of {{ chance('projection', surest_help, 'years100.extinct') }}.
advice.action.none: None of the strategies examined improves the outlook.
advice.action.still_declines: The decline would go on.
growth.change: >-
  {% if trend == 'growing' %}grows by about {{ about('annual_change') }} a year{% elif trend == 'declining' %}declines
  by about {{ about('annual_change') }} a year{% else %}neither grows nor
  declines{% endif %}{{ change_interval('lambda') }}{{ say('growth.between') }}
growth.between: >-
  {% if counts_catastrophes %}, at typical rates{% endif %}
advice.growth.given: By an outside estimate, the population {{ say('growth.change') }}.
advice.growth.net: >-
  With bad years and catastrophes counted, it {{ 'grows' if net_course == 'grows' else 'declines' }} by about
  {{ about('net_change') }} a year{{ ', unless it rebounds from them' if net_course == 'may_rebound' }}.
advice.growth.in_doubt: >-
  The inputs do not settle its direction: {{ chance(share_declining) }} of their plausible values give a decline{{ '
  once catastrophes are counted' if counts_catastrophes }}.
advice.sensitive.single: >-
  Among single rates, growth is most sensitive to {{ all_of(single) }}; it is more sensitive to {{ all_of(most) }} only
  when rates are grouped.
advice.harm.with_catastrophes: >-
  On a precautionary estimate, a lasting reduction of more than
  {{ about('harm.survival.with_catastrophes') }}{{ interval('harm.survival.with_catastrophes') }} in survival at all
  stages would put the population into decline.
advice.harm.none_with_catastrophes: >-
  There is no scope for further harm, since catastrophes and other setbacks take all of its growth.
effort.goal: >-
  {% if only_halts(target) %}halt the decline{% else %}bring the growth rate to {{ about(target) }}{% endif %}
advice.harm.at_capacity: >-
  A steady population has no surplus, so any lasting harm lowers its numbers. Even if it rebounds, a reduction of 1%
  in {{ what(harmed) }} would cost about {{ about('harm_loss', harmed, 'survival.lasting.harm1') }} of its adults, and
  one of 5% about {{ about('harm_loss', harmed, 'survival.lasting.harm5') }}; if it does not, either would start a
  decline.
advice.harm.risk: >-
  {% if limit_adds_risk %}Even at that limit, harm would raise the risk of extinction within 100 years to
  {{ chance('at_harm_limit.years100.extinct') }}.{% endif %}
advice.effort.with_catastrophes: >-
  On a precautionary estimate, survival at all stages would have to rise by
  {{ about(target, 'survival.with_catastrophes') }}{{ interval(target, 'survival.with_catastrophes') }} to
  {{ say('effort.goal') }}.
advice.effort.implausible: That is more than the plausible scope for improvement.
advice.effort.none_with_catastrophes: No gain in survival alone could make up for catastrophes as well.
advice.habitat.area: >-
  {{ about('mapv.target', item, 'total') }}&nbsp;ha{{ interval('mapv_ha') if is_main_habitat(item) }}
  {{ say('in.' ~ item) }}
advice.site: "{{ site_name(item) }}"
advice.sites.short: The habitat available falls short of that at {{ each('advice.site', sites_short) }}.
advice.sites.borderline: >-
  The supply at {{ each('advice.site', sites_borderline) }} is about equal to the need, with nothing to spare.
advice.sites.enough: There is enough at {{ each('advice.site', sites_enough) }}.
advice.sites.in_doubt: >-
  Under a higher extinction threshold, the habitat would fall short at {{ each('advice.site.in_doubt', sites_in_doubt)
  }}.
advice.site.in_doubt: >-
  {{ say('advice.site', item=item.site) }} (at {{ amount(item.threshold, 'adult') }}{% if item.in_part %}, for
  {{ each('results.site.unit', item.units) }}{% endif %})
advice.intervals: >-
  Ranges in brackets are 95% intervals from uncertainty in the inputs; they do not cover the model's assumptions.
advice.several.assumed: >-
  {% if all_assumed %}These figures rest on assumed growth rates{% else %}The growth rate was assumed, not estimated,
  for {{ which(assumed) }}{% endif %}, and the advice on harm follows from that assumption.
advice.several.drained: Once catastrophes are counted, there is a decline in {{ which(drained_units) }}.
advice.several.between: >-
  These figures hold only between catastrophes; the rows that count them are the ones to use.
advice.several.targets: The minimum viable population is about {{ each('advice.several.target', others) }}.
advice.several.target: "{{ item.about_adults('mvp') }} for {{ item.label }}"
advice.several.not_credible: >-
  For {{ which(units_not_credible) }}, the method gives no credible target, because it supposes a growth rate that no
  population would keep up.
advice.several.cautious: >-
  {{ item.about_adults('mvp.at_lower_limit') }} for {{ item.label }} (against {{ item.about('mvp') }})
advice.several.areas: >-
  With its young, a population at the target needs suitable habitat of about {{ each('advice.several.area', others) }}.
advice.several.area: >-
  {{ item.about('mapv_ha') }}&nbsp;ha {{ say('in.' ~ item.choice('mapv_ha')) }} for {{ item.label }}
advice.several.areas_not_credible: Where the target is too low, so is the habitat computed from it.
summary.no_target: No recovery target is proposed.
summary.no_outlook: The future of the population was not projected.
summary.no_harm: Allowable harm was not assessed.
summary.no_habitat: The habitat needed for recovery was not estimated.
summary.no_intervals: >-
  {% if some_have_intervals %}The table of advice gives intervals from uncertainty in the inputs.{% else %}The inputs
  came with no measure of their uncertainty, so these figures have no intervals. They are less exact than they
  look.{% endif %}
summary.field_work: >-
  A better estimate of {{ 'the trend' if trend_matters_most else what(first) }} would do most to firm up the advice.
summary.several.no_standing: >-
  With no abundance to set against a target, we cannot say how far any of the populations is from recovery.
abstract.cautions: >-
  {{ cautions('caution')|join(' ') }}
