# Sentences that the abstract, the summary and the answers share. Their figures are rounded.
target.size: >-
  {% set unit = spec.viability.counted %}{% if unit == 'adults' %}{% if target_given %}{{ adults('mvp') }}{% else
  %}about {{ about_adults('mvp') }}{{ interval('mvp') }}{% endif %}{% else %}{% if target_given %}{{
  num(spec.viability.target) }}{% else %}about {{ about('mvp.counted') }}{% endif %} {{ say('counted.' ~ unit) }}{{
  interval('mvp.counted') }}, or about {{ about_adults('mvp') }}{% endif %}
advice.standing: >-
  {% set ratio = v('abundance.ratio') %}The population, estimated at {{ amount(spec.abundance, 'adult') }}, {% if
  ratio < 0.95 %}is at {{ about('abundance.share') }} of{% elif ratio < 1 %}falls just short of{% elif ratio < 1.05
  %}just meets{% else %}is {{ about('abundance.ratio') }} times{% endif %} the {{ '' if target_given else 'proposed '
  }}recovery target of {{ say('target.size') }}.
advice.abundance: The population is estimated at {{ amount(spec.abundance, 'adult') }}.
advice.no_abundance: Current abundance is not known.
advice.target: We propose a recovery target of {{ say('target.size') }}.
advice.target.given: The recovery target, which was set elsewhere, is {{ say('target.size') }}.
advice.target.risk: >-
  At the target, a population that was not declining would have a risk of extinction of {{ chance('mvp.risk') }}
  within {{ amount(spec.viability.years, 'year') }}.
advice.target.meaning: >-
  {% if compensates %}{{ say('advice.target.capacity') }}{% else %}At that size, {{ 'the modelled' if target_drifts
  else 'an otherwise stable' }} population has a risk of extinction of {{ chance('mvp.risk') }} within {{
  amount(spec.viability.years, 'year') }}{% if catastrophes.rate %}, with catastrophes at {{ say('catastrophe.rate') }}{% endif %}{{ ', once the causes of decline are removed' if declining or drained and not at_capacity }}.{% endif %}
advice.target.predicted: >-
  The target was not simulated, but predicted from the maximum growth rate by a regression across species.
advice.target.capacity: >-
  That is the smallest carrying capacity at which a population that rebounds from losses has {% if spec.viability.rule
  == 'slope' %}a {{ chance('mvp.risk') }}{% else %}no more than a {{ pct(spec.viability.risk) }}{% endif %} risk of
  extinction (a fall to {{ amount(spec.viability.extinction_threshold, 'adult') }}{{ ', with an Allee effect' if spec.density_dependence.allee_adults }}) within {{ amount(spec.viability.years, 'year') }}{% if catastrophes.rate %}, with catastrophes at {{ say('catastrophe.rate') }}{% endif %}{{ ', once the causes of decline are removed' if declining or drained and not at_capacity }}.
advice.target.other_risk: >-
  {% set name = 'mvp.risk' ~ tag(other) %}For a risk of {{ pct(other) }}, it would be about {% if has(name, 'counted')
  %}{{ about(name, 'counted') }} {{ say('counted.' ~ spec.viability.counted) }}{% else %}{{ about_adults(name) }}{%
  endif %}.
advice.outlook.risk: >-
  {% set near = v('projection.generations3') < 100 and chance(now, 'generations3.extinct') != chance(now,
  'years100.extinct') %}{{ 'At the assumed growth rate' if growth_assumed else 'If nothing changes' }}, the present population's risk of extinction is {% if near %}{{ chance(now,
  'generations3.extinct') }} within three generations ({{ years('projection.generations3') }}) and {% endif %}{{
  chance(now, 'years100.extinct') }} within 100 years.
advice.outlook.stays: >-
  The chance that it is still at or above the target in 100 years is {{ chance(now, 'years100.above') }}.
advice.outlook.reaches: >-
  Its chance of reaching the target within 100 years is {{ chance(now, 'years100.reached') }}{% if has(now,
  'target_years') %}, with a median time of {{ about_years(now, 'target_years') }}{% endif %}{% if falls_back_from_target %}, but its chance of being there at the end is {{ chance(now,
  'years100.above') }}{% endif %}.
advice.outlook.no_room: >-
  The present habitat{{ ', with all sites taken as one,' if choice('projection.capacity') == 'habitat' and
  spec.habitat_area.sites|length > 1 }} holds about {{ about_adults('projection.capacity') }}, which is fewer than the
  target.
advice.outlook.rebounds: >-
  If it fills its habitat and rebounds from losses, which the data cannot show, its risk within 100 years is {{
  chance('with_rebound.years100.extinct') }}.
advice.outlook.unchecked: This supposes that habitat never limits its growth.
advice.action: >-
  {% set own, now = 'projection.' ~ best, 'projection.status_quo' %}{% set safer = chance(own, 'years100.extinct') !=
  chance(now, 'years100.extinct') %}{% set goal = 'years100.above' if meets_target else 'years100.reached' %}{% set
  likelier = has_target and chance(own, goal) != chance(now, goal) %}Under the most effective strategy examined ({{
  strategy(best) }}), {% if safer %}the risk of extinction within 100 years is {{ chance(own, 'years100.extinct') }}{{
  ', and ' if likelier }}{% endif %}{% if likelier %}the chance of {{ 'still being at' if meets_target else 'reaching'
  }} the target {{ 'by then' if safer else 'in 100 years' }} is {{ chance(own, goal) }}{% endif %}{% if not (safer or
  likelier) %}{% if has(own, 'extinction_years') %}the risk is little changed, and the median time to extinction is
  about {{ about_years(own, 'extinction_years') }}{% elif v(own, 'target_years') %}the median time to reach the target
  is {{ about_years(own, 'target_years') }}{% else %}the risk of extinction is little changed{% endif %}{% endif %}.
advice.action.sooner: >-
  Over three generations, {{ say('strategy.in_prose', key=quickest_help) }} does more, with a risk of {{
  chance('projection', quickest_help, 'generations3.extinct') }} against {{ chance('projection', best,
  'generations3.extinct') }}, but its benefit does not last as well.
advice.action.none: None of the strategies examined improves the outlook.
growth.change: >-
  {% if growing %}grows by about {{ about('annual_change') }} a year{% elif declining %}declines by about {{
  about('annual_change') }} a year{% else %}neither grows nor declines{% endif %}{{ ' between catastrophes' if counts_catastrophes }}{% if has('lambda.uncertainty.low') %}, an annual growth rate of {{
  about('lambda') }}{{ interval('lambda') }}{% elif not plainly %} (λ = {{ about('lambda') }}){% endif %}
advice.growth.given: >-
  The model was set to match an outside estimate, by which the population {{ say('growth.change') }}.
advice.growth.net: >-
  With catastrophes{{ ', the Allee effect' if noticed('allee_lowers_growth') }} and year-to-year variation counted, it {{ 'declines' if drained else 'grows' }} by about {{ about('net_change') }} a year{{ ', unless it rebounds from them' if at_capacity and drained }}.
advice.growth.in_doubt: >-
  The inputs do not settle its direction: {{ chance(share_declining) }} of their plausible values give a decline{{ '
  once catastrophes are counted' if counts_catastrophes }}.
advice.sensitive.single: >-
  Among single rates, growth is most sensitive to {% if single|length > 3 %}{{ symbols(single) }}{% else %}{{
  all_of(single) }}{% endif %}; {{ all_of(most) }} matters more only when its rates are taken together.
advice.harm.with_catastrophes: >-
  On a precautionary estimate, a lasting reduction of more than {{ about('harm.survival.with_catastrophes') }}{{
  interval('harm.survival.with_catastrophes') }} in survival at all stages would put the population into decline{% if catastrophes_show('harm') %}; the limit would be {{ about('harm.survival.precautionary') }} only if there were no catastrophes{% endif %}.
advice.harm.none_with_catastrophes: >-
  There is no scope for further harm: only if there were no catastrophes{{ ' and no Allee effect' if noticed('allee_lowers_growth') }} could the population bear a lasting reduction
  of {{ about('harm.survival.precautionary') }} in survival at all stages.
effort.goal: >-
  {% if v(target) == 1 %}halt the decline{% else %}bring the growth rate to {{ about(target) }}{% endif %}
advice.harm.at_capacity: >-
  A steady population has no surplus, so any lasting harm lowers its numbers. Even if it rebounds, a reduction of 1%
  in {{ what(harmed) }} would cost about {{ about('harm_loss', harmed, 'survival.lasting.harm1') }} of its adults, and
  one of 5% about {{ about('harm_loss', harmed, 'survival.lasting.harm5') }}; if it does not, either would start a
  decline.
advice.harm.risk: >-
  {% set before, after = 'projection.status_quo.years100.extinct', 'at_harm_limit.years100.extinct' %}{% if
  chance(before) != chance(after) %}Harm at the limit for survival at all stages is not safe: it would raise the risk of extinction within 100
  years from {{ chance(before) }} to {{ chance(after) }}.{% endif %}
advice.effort.with_catastrophes: >-
  On a precautionary estimate, survival at all stages would have to rise by {{ about(target,
  'survival.with_catastrophes') }}{{ interval(target, 'survival.with_catastrophes') }} to {{ say('effort.goal') }}{% if catastrophes_show(target) %}; {{ about(target, 'survival.precautionary') }} would do only if there were no catastrophes{% endif %}.
advice.effort.none_with_catastrophes: No gain in survival alone could make up for catastrophes as well.
advice.habitat.area: >-
  {{ about('mapv.target', item, 'total') }}&nbsp;ha{{ interval('mapv_ha') if item == choice('mapv_ha') }} {{ 'of
  suitable habitat ' if item == spec.habitat[0] }}{{ say('in.' ~ item) }}
advice.site: "{{ site_name(item) }}"
advice.sites.short: The habitat available falls short of that at {{ each('advice.site', sites_short) }}.
advice.sites.borderline: >-
  The supply at {{ each('advice.site', sites_borderline) }} is about equal to the need, with nothing to spare.
advice.sites.enough: There is enough at {{ each('advice.site', sites_enough) }}.
advice.sites.in_doubt: >-
  Under a higher extinction threshold, the habitat would fall short at {{ each('advice.site.in_doubt', sites_in_doubt)
  }}.
advice.site.in_doubt: >-
  {{ say('advice.site', item=item.site) }} (at {{ amount(item.threshold, 'adult') }}{% if 'total' not in item.units
  %}, for {{ each('results.site.unit', item.units) }}{% endif %})
advice.intervals: >-
  Ranges in brackets are 95% intervals from uncertainty in the inputs; they do not cover the model's assumptions.
advice.several.assumed: >-
  {% if assumed|length == units|length %}These rates were assumed, not estimated{% else %}The rate was assumed, not
  estimated, for {{ listed(assumed) }}{% endif %}, and the advice on harm follows from that assumption.
advice.several.drained: Once catastrophes are counted, growth turns to decline in {{ listed(drained_units) }}.
advice.several.between: >-
  These figures hold only between catastrophes; the rows that count them are the ones to use.
advice.several.targets: The minimum viable population is about {{ each('advice.several.target', others) }}.
advice.several.target: "{{ item.about_adults('mvp') }} for {{ item.label }}"
advice.several.not_credible: >-
  For {{ listed(doubted|map(attribute='label')) }}, the method gives no credible target, because it supposes a growth
  rate that no population would keep up. At the lower prediction limit of that rate, it would give about {{
  each('advice.several.cautious', doubted) }}.
advice.several.cautious: >-
  {{ item.about_adults('mvp.at_lower_limit') }} for {{ item.label }} (against {{ item.about('mvp') }})
advice.several.areas: >-
  With its young, a population at the target needs about {{ each('advice.several.area', others) }}.
advice.several.area: >-
  {{ item.about('mapv_ha') }}&nbsp;ha of suitable habitat {{ say('in.' ~ item.choice('mapv_ha')) }} for {{ item.label
  }}
advice.several.areas_not_credible: Where the target is too low, so is the habitat computed from it.
summary.no_target: No recovery target is proposed.
summary.no_outlook: The future of the population was not projected.
summary.no_harm: Allowable harm was not assessed.
summary.no_habitat: The habitat needed for recovery was not estimated.
summary.no_intervals: >-
  {% if units and units|selectattr('has_intervals')|list %}The appendices give intervals from uncertainty in the
  inputs.{% else %}The inputs came with no measure of their uncertainty, so these figures have no intervals. They are
  less exact than they look.{% endif %}
summary.field_work: A better estimate of {{ what(first) }} would do most to firm up the advice.
summary.several.no_standing: >-
  With no abundance to set against a target, we cannot say how far any of the populations is from recovery.
abstract.cautions: "{% for caution in cautions('caution') %}{{ caution }} {% endfor %}"
