# The trend and the abundance from survey counts.
heading.results.counts: Recent trend
element.recent_trajectory: Recent trajectory
fit.name.counts: trend

counts.methods.series: >-
  We fitted the trend to counts in {{ years('trend.years') }} from {{ counts_from }} to {{ counts_to }}.
counts.methods.sites: >-
  We fitted the trend to {{ n('trend.visits') }} counts at {{ n('trend.sites') }} sites, from {{ counts_from }} to
  {{ counts_to }}.
counts.methods.samples: >-
  We fitted the trend to {{ n('trend.visits') }} samples from {{ counts_from }} to {{ counts_to }}, taking those of each
  year to be from new places.
counts.methods.surveys: >-
  The {{ n('trend.surveys') }} surveys follow one population, each on a scale of its own.
counts.methods.effort: The expected count is proportional to effort.
counts.methods.running_mean: >-
  Since the run is cyclic, we first took the mean of the counts over each {{ years('trend.running_mean') }}.
counts.method.state_space: >-
  In the state-space model {{ cite('humbert2009') }}, the logarithm of abundance changes each year by a mean, <i>μ</i>,
  with a process variance, <i>q</i>, and each count has a further variance of observation, <i>r</i>. We estimated these
  by restricted maximum likelihood.
counts.method.sites: >-
  A Poisson regression with overdispersion gave each site its own density and all of them one trend, <i>μ</i>, on the log
  scale. It takes zeros and uneven visits as they are.
counts.method.zeros: >-
  A Poisson regression with overdispersion, which takes zeros as they are, gave the trend, <i>μ</i>, on the log scale.
counts.method.year_effects: >-
  Its own standard error leaves out the good and bad years of the population, so we also estimated an effect for each year.
  A state-space model {{ cite('humbert2009') }} split the variation in those effects into a process variance, <i>q</i>, and a
  variance of observation, <i>r</i>.
counts.method.log_linear: >-
  The trend, <i>μ</i>, is the slope of a regression of the log counts on the year, which takes all scatter to be error of
  observation. A state-space model {{ cite('humbert2009') }} gave the process variance, <i>q</i>.
counts.method.diffusion: >-
  The trend, <i>μ</i>, and the process variance, <i>q</i>, are those of the changes between successive log counts, each
  taken to be exact {{ cite('dennis1991') }}.
counts.methods.interval: >-
  Counts seldom tell <i>q</i> from <i>r</i>, so intervals and probabilities are averaged over both, weighted by their
  likelihood. They lean to a large <i>q</i>, and so err on the wide side.
counts.methods.errors: The known error of each count was added to <i>r</i>.
counts.methods.mean: It is the mean of a cycle, and the run of any one year may be far above or below it.
counts.methods.catastrophes: >-
  The fall in {{ listed(catastrophe_years) }} was left out of the growth rate, as the work of catastrophe. It counts in
  the past change if it was within that period.
counts.methods.change: >-
  The past change is the fitted rate applied over 10 years or three generations, whichever is longer.
counts.methods.variance: >-
  The year-to-year variation of some vital rates is not known, so we scaled it to give the model the median of <i>q</i>, as
  nearly as possible. The risks leave out the uncertainty in <i>q</i>.
counts.methods.other_stages: The stages that were counted are taken to have the same trend as the adults.
counts.methods.total: Abundance is the state-space estimate of the total in the last year, which supposes that no individual is missed.
counts.methods.density: >-
  Abundance is the state-space estimate of density in the last year, over {{ spec.field_data.counts.habitat }} of habitat. That
  supposes that the samples stand for all of it, and that no individual in them is missed.
counts.methods.among_sites: Its interval includes the differences among sites.
counts.methods.first_survey: It is on the scale of the survey “{{ choice('trend.first_survey') }}”.
counts.methods.converted.females: >-
  The counts are of adult females, which we took to be {{ pct(spec.life_history.proportion_female) }} of adults.
counts.methods.converted.stages: >-
  At the stable distribution of the model there are {{ about('trend.counted_per_adult') }} such individuals for each adult. The
  interval leaves out the error of that conversion.
counts.methods.converted.biomass: >-
  At the stable distribution of the model there are {{ about('trend.counted_per_adult') }}&nbsp;kg aged 1 and older
  for each adult. The interval leaves out the error of that conversion.
counts.methods.solved: We set Λ to the rate in the counts, and carried its interval into the risks.

counts.change: >-
  The trend in counts from {{ change_from }} to {{ counts_to }} amounts to a change of {{ change('trend.change') }}
  ({{ change('trend.change.uncertainty.low') }} to {{ change('trend.change.uncertainty.high') }}) over
  {{ years('trend.change_years') }}.
counts.ended: The counts have fallen to zero, which no steady trend describes.
counts.decline: The probability of a decline of more than 30% is {{ chance('trend.decline30') }}.
counts.declines: >-
  The probability of a decline of more than 30% is {{ chance('trend.decline30') }}; of more than 50%, {{ chance('trend.decline50') }};
  and of more than 70%, {{ chance('trend.decline70') }}.
counts.no_status: A status rests on more than the size of a decline, and we do not assign one.
counts.growth: >-
  The counts give a growth rate of {{ n('trend.growth_rate') }} a year (95% interval {{
  n('trend.growth_rate.uncertainty.low') }} to {{ n('trend.growth_rate.uncertainty.high') }}).
counts.growth.without: That leaves out the fall in {{ listed(catastrophe_years) }}.
counts.change.with: That includes the fall in {{ listed(recent_catastrophes) }}, which we took for a catastrophe.
counts.added.named: >-
  The model leaves any fall in {{ listed(catastrophe_years) }} out of the trend, and adds catastrophes to that trend.
counts.added: The model adds catastrophes to the trend in the counts.
counts.abundance: >-
  The counts put the population at about {{ adults('trend.abundance') }} ({{ say('counts.abundance.limits') }}) {{
  say('counts.abundance.when') }}.
counts.abundance.when: >-
  {% if abundance_is_mean %}a year, as the mean of the cycle to {{ counts_to }}{% else %}in {{ counts_to }}{% endif %}
counts.abundance.source: >-
  Abundance comes from counts, whose 95% interval is {{ say('counts.abundance.limits') }} adults {{ say('counts.abundance.when') }}.
counts.abundance.limits: "{{ n('trend.abundance.uncertainty.low') }} to {{ n('trend.abundance.uncertainty.high') }}"
counts.abundance.given: The projections start from the {{ amount(spec.abundance, 'adult') }} that were given instead.
counts.index: The counts are an index, and do not give the abundance.
counts.variance: >-
  Their process variance is {{ about('trend.variance.counts') }}{{ interval('trend.variance.counts') }}.
counts.variance.stated: That of the model, from its vital rates, is {{ about('trend.variance.model') }}.
counts.variance.fitted: >-
  We fitted the model to that, by multiplying the variation that would otherwise have been assumed for its vital rates by
  {{ about('trend.variance.scale') }}.
counts.variance.limited: >-
  We brought the model as near to that as we allow, {{ about('trend.variance.model') }}, by multiplying the variation
  that would otherwise have been assumed for its vital rates by {{ about('trend.variance.scale') }}.
counts.exhibits: >-
  {{ ref('figure-counts') }} shows the fit, and {{ ref('table-trend-fits') }} gives it by other methods and for other years.
counts.exhibits.several: >-
  {{ ref('table-trends') }} gives the trend in each population that was counted, and {{ ref('figure-counts') }} shows the fits.
counts.several: >-
  From counts, the probability of a decline of more than 30% over three generations, or 10 years if that is longer, is {{
  each('counts.several.unit', counted) }}.
counts.several.unit: >-
  {% if item.counts_ended %}a certainty{% else %}{{ item.chance('trend.decline30') }}{% endif %} for {{ item.label }} (to {{
  item.counts_to }})
counts.several.terms: "{{ ref('table-trends') }} gives the change in each, with its interval."
counts.terms: >-
  The change over {{ years('trend.change_years') }} was {{ change('trend.change') }}; {{ ref('figure-counts') }} shows
  the counts, and the Results give the probability of a decline.
counts.uncounted: There are no counts for {{ listed(units_uncounted) }}.
counts.distribution: Counts do not show whether the range or the number of populations has changed.
counts.parameters: We could not estimate {{ what(solved) }}, and set it to give the trend in the counts.

counts.fit.state_space: the state-space model
counts.fit.sites: the Poisson regression
counts.fit.log_linear: a log-linear regression
counts.fit.diffusion: the diffusion method
counts.fit.no_running_mean: no running mean
counts.fit.recent: only the latest years
counts.fit.without_first: the first years left out
counts.fit.without_last: the last years left out
counts.years: "{{ first }}–{{ last }}"
counts.chosen: "{{ name }} (used)"
table.trend_fits: >-
  The trend in the counts, by each method and for other years, with the catastrophes that fell within the period. The change is over {{
  years('trend.change_years') }}. The log-linear interval is too narrow where a population has good and bad years.
table.trends: >-
  The trend in the counts of each population, with 95% intervals in brackets. The change is over the longer of 10 years and
  three generations. The variance is that of the yearly change in log abundance.
column.trend_fit: Fit
column.trend_years: Years
column.trend_growth: Growth rate
column.trend_change: Change (%)
column.trend_period: Over (years)
column.trend_decline: Probability (%) of a decline over
column.trend_adults: Adults in the last year
column.trend_variance: Variance
column.trend_counts: counts
column.trend_model: model
figure.counts: >-
  The counts and the fitted abundance, with its 95% interval. {{ say('figure.counts.sites') }} {% if projected %}The
  projection with no change runs on from the last count, as its median and 95% of trajectories. It includes any
  catastrophes and crowding in the model.{% endif %}
figure.counts.sites: >-
  {% if by_site %}A point from sites is their mean, allowing for those that were not visited.{% endif %}
alt.counts: Counts against the year, with a fitted line and its band{% if projected %}, which a projection continues{% endif %}.
axis.calendar_year: Year
axis.count_index: Index of abundance
legend.counts: counts
legend.projected: projected

notice.read_unsurveyed: >-
  In {{ file }}, entries with no count under “{{ column }}” were read as not surveyed, and not as zeros (entries: {{ num(count) }}).
notice.read_errors_filled: >-
  In {{ file }}, counts with no error under “{{ column }}” were given the largest relative error of the others (rows: {{ num(count) }}).
notice.counts_without_zeros: >-
  In {{ file }}, some counts are very low but none is zero. If visits that caught nothing are missing, the trend understates
  any change and densities are too high.
remedy.counts_without_zeros: Give each such visit a row with a count of 0.
notice.counts_effort_unused: >-
  The counts were not corrected for the column “{{ column }}” of {{ file }}. If that is effort, the trend is partly a
  trend in effort.
caution.counts_effort_unused: The trend in the counts may be partly a trend in effort.
remedy.counts_effort_unused: "Write “effort: {{ column }}” under field_data.counts, or “effort: none”."
notice.trend_extrapolated: >-
  The counts span only {{ amount(span, 'year') }}, so the change over {{ years('trend.change_years') }} supposes the
  same trend in years that were not counted.
caution.trend_extrapolated: The past change is extrapolated from {{ amount(span, 'year') }} of counts.
notice.trend_hangs_on_window: >-
  The past change hangs on the years that are fitted: it is {{ change('trend.change') }} from all the counts, and {{
  change('trend.by', fit, 'change') }} from those of {{ choice('trend.by', fit, 'first_year') }} to {{
  choice('trend.by', fit, 'last_year') }}.
caution.trend_hangs_on_window: >-
  The counts of {{ choice('trend.by', fit, 'first_year') }} to {{ choice('trend.by', fit, 'last_year') }} alone would give a
  past change of {{ change('trend.by', fit, 'change') }}.
remedy.trend_hangs_on_window: If some years do not stand for the present, choose the others with field_data.counts.years.
notice.trend_hangs_on_method: >-
  The past change hangs on the method: it is {{ change('trend.change') }} as fitted, and {{
  change('trend.by', fit, 'change') }} with {{ say('counts.fit.' ~ fit) }}.
caution.trend_hangs_on_method: Another method would give a past change of {{ change('trend.by', fit, 'change') }}.
notice.trend_crash: >-
  The counts fell by {{ rough(loss, 'share') }} in {{ year }}, as in a catastrophe. That fall is in the trend and its
  variance, and the model adds catastrophes of its own, so it may be counted twice.
caution.trend_crash: A crash in {{ year }} may be counted twice, which would overstate the risk.
remedy.trend_crash: >-
  If it was a catastrophe, write “catastrophe_years: [{{ year }}]” under field_data.counts. If the survey changed that
  year, give its two parts as two surveys.
notice.trend_crash_recent: >-
  The counts fell by {{ rough(loss, 'share') }} in {{ year }}, too recently to show in the running mean. The abundance and the
  trend are probably too high.
alarm.trend_crash_recent: "{{ say('notice.trend_crash_recent') }}"
notice.trend_crash_regained: >-
  The counts have made good the fall of {{ year }}. The fall is left out of the growth rate but the rebound is in it, so that
  rate may be too high, and the risks too low.
caution.trend_crash_regained: The growth rate includes a rebound from the fall of {{ year }}, and may be too high.
remedy.trend_crash_regained: "To leave both in, remove catastrophe_years and write “growth_rate: {kind: net}”."
notice.counts_small_total: >-
  In {{ file }}, the totals under “{{ column }}” are small and have decimals, but were read as single individuals.
caution.counts_small_total: The totals that were counted may be in thousands, and the abundance far too low.
notice.trend_cyclic: >-
  The counts rise and fall in a cycle of {{ amount(period, 'year') }}, so their trend hangs on where in the cycle they
  start and end.
caution.trend_cyclic: The counts are cyclic, and their trend and last value may mislead.
remedy.trend_cyclic: "Write “running_mean: {{ period }}” under field_data.counts."
notice.trend_too_sure: >-
  A log-linear regression leaves out the good and bad years of the population itself, so the interval on the trend is
  likely to be too narrow, and a low risk too low.
caution.trend_too_sure: The interval on the trend is likely to be too narrow.
remedy.trend_too_sure: Remove field_data.counts.method. The draft will still give the log-linear fit beside the default.
notice.counts_vary_more: >-
  The counts vary more from year to year than the model does: a process variance of {{ about('trend.variance.counts') }},
  against {{ about('trend.variance.model') }}. Any target or risk may be too low.
caution.counts_vary_more: The counts vary more than the model does, so any target or risk may be too low.
remedy.counts_vary_more: >-
  Check the sd or cv of each rate, and whether the counts hold a catastrophe, a cycle or a change in the survey.
notice.counts_vary_less: >-
  The counts vary less from year to year than the model does: a process variance of {{ about('trend.variance.counts') }},
  against {{ about('trend.variance.model') }}. Any target or risk may be too high.
remedy.counts_vary_less: Check that the sd or cv of each rate leaves out sampling error.
notice.trend_unused: >-
  The model does not take its growth rate from the counts. Between catastrophes its long-run rate is {{
  show(growth, 'growth') }}, and theirs is {{ n('trend.growth_rate') }}.
caution.trend_unused: The outlook and the limits on harm do not rest on the trend in the counts.
remedy.trend_unused: "{{ say('counts.remedy.' ~ why) }}"
notice.trend_contradicted: >-
  The counts contradict the model. Between catastrophes its long-run growth rate is {{ show(growth, 'growth') }}, and theirs is
  {{ n('trend.growth_rate') }}{{ interval('trend.growth_rate') }}.
alarm.trend_contradicted: >-
  The advice rests on a growth rate of {{ rough(growth, 'growth') }} between catastrophes, which survey counts contradict: they
  give {{ about('trend.growth_rate') }}{{ interval('trend.growth_rate') }}.
remedy.trend_contradicted: "{{ say('counts.remedy.' ~ why) }}"
counts.remedy.given: To use the trend, remove growth_rate.
counts.remedy.no_unknown: "To use the trend, write “solve: true” in place of one rate's mean, usually first-year survival."
notice.abundance_contradicted: >-
  The projections start from {{ amount(spec.abundance, 'adult') }}, as given, but the counts put the population at about
  {{ n('trend.abundance') }} ({{ say('counts.abundance.limits') }}).
caution.abundance_contradicted: "{{ say('notice.abundance_contradicted') }}"
remedy.abundance_contradicted: To use the counts, remove abundance.
notice.counts_errors_unused: >-
  The errors that were stated for the counts are not used, since they are for the state-space model of a series with no
  zeros and no running mean.
notice.counts_odd_zero: >-
  In {{ file }}, a count of zero stands among many that are large (lines: {{ lines }}). It was taken to mean that none was
  found, which widens the interval on the trend and may lower the abundance.
caution.counts_odd_zero: A count of zero among large ones weighs heavily on the trend, and may be an error.
remedy.counts_odd_zero: If there was no survey, leave the cell empty.
notice.counts_repeated: >-
  In {{ file }}, a site has several counts in one year (lines: {{ lines }}). They were taken for repeat visits, and
  averaged, not added.
caution.counts_repeated: Counts of one site in one year were averaged; if they are of different places, the abundance is too low.
remedy.counts_repeated: If they are of different places, give each its own name.
notice.counts_sites_abandoned: >-
  Sites that have not been visited in the later years make up {{ rough(share, 'share') }} of the abundance, on the supposition
  that they followed the trend of the others.
caution.counts_sites_abandoned: Sites with no recent count make up {{ rough(share, 'share') }} of the abundance.
remedy.counts_sites_abandoned: If a site was renamed, give it one name throughout, or it is in the total twice.
notice.counts_sites_differ: >-
  The sites do not share one trend. The fitted trend is a mean in which the fullest sites count most, and it may hide a
  decline at some.
caution.counts_sites_differ: The sites differ in trend, and the mean may hide a decline at some.
remedy.counts_sites_differ: If they are separate populations, list them under populations, each with its own “where”.
notice.counts_none_since: >-
  None has been counted since {{ year }}, in {{ amount(surveys, 'year') }} of surveys. The population may be gone, and any
  projection supposes that it is not.
alarm.counts_none_since: "{{ say('notice.counts_none_since') }}"
