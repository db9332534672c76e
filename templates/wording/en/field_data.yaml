# Fits to field data: their methods, results, names and cautions.
methods.fit.growth: >-
  We fitted a von Bertalanffy curve to lengths at age by non-linear least squares, and took its 95%
  intervals from {{ num(spec.field_data.growth.bootstrap) }} bootstrap resamples.
methods.fit.length_weight: Weight was regressed on length, both as natural logarithms.
methods.fit.fecundity: >-
  The number of {% if spawns %}eggs{% else %}offspring{% endif %} was regressed on length, both as natural
  logarithms.
methods.fit.catch_curve: >-
  Mortality was estimated from a catch curve, the regression of log numbers on age over the ages
  that the gear samples fully {{ cite('hilborn1992') }}.
methods.fit.weighted: >-
  Each age was weighted by its predicted log catch, so that the few oldest individuals do not
  dominate the slope {{ cite('maceina1998') }}.
methods.fit.aged_by_length: Individuals that had not been aged were assigned an age from their length.
methods.fit.lorenzen: >-
  To let mortality fall in inverse proportion to length {{ cite('lorenzen2000') }}, age was replaced
  by a measure of exposure:
methods.fit.lorenzen.after: >-
  Here <i>C<sub>t</sub></i> is the catch at age <i>t</i>, and <i>m</i><sub>0</sub> is mortality at
  unit length. The standard error of the slope β was carried through to survival by the delta method
  {{ cite('oehlert1992') }}.
methods.fit.groups: >-
  Fits were also made to each group of samples. The fit to all samples together supplies the mean
  vital rates.
methods.fit.precedence: Where a trait or a rate was also given directly, the given value was used.

results.fits: >-
  {{ ref('table-fits') }} gives the fitted parameters, and {{ ref('figure-fits') }} sets the fits against
  the data.
results.fit.growth: >-
  The {{ n('fit.growth.n') }} aged individuals give an asymptotic length of {{ n('fit.growth.linf') }} mm
  (95% interval {{ n('fit.growth.linf.low') }} to {{ n('fit.growth.linf.high') }}) and a growth coefficient
  of {{ n('fit.growth.k') }} per year.
results.fit.length_weight: Weight rises as length to the power {{ n('fit.length_weight.slope') }}.
results.fit.fecundity: >-
  The number of {% if spawns %}eggs{% else %}offspring{% endif %} rises as length to the power
  {{ n('fit.fecundity.slope') }}.
results.fit.catch_curve: >-
  The catch curve over ages {{ n('fit.catch_curve.first_age') }} to {{ n('fit.catch_curve.last_age') }}
  gives an instantaneous mortality of {{ n('fit.catch_curve.z') }} (SE {{ n('fit.catch_curve.z.se') }}), or
  an annual survival of {{ n('fit.catch_curve.survival') }}.

fit.all: all
fit.name.growth: growth
fit.name.length_weight: length–weight
fit.name.fecundity: length–fecundity
fit.name.catch_curve: catch curve
fit.parameter.linf: <i>L</i><sub>∞</sub> (mm)
fit.parameter.k: <i>k</i> (per year)
fit.parameter.t0: <i>t</i><sub>0</sub> (years)
fit.parameter.intercept: intercept
fit.parameter.slope: slope
fit.parameter.z: <i>Z</i> (per year)
fit.parameter.m0: <i>m</i><sub>0</sub>
fit.parameter.survival: annual survival (%)

notice.fit_few_fish: >-
  The {{ say('fit.name.' ~ fit) }} fit rests on only {{ num(n) }} individuals, where {{ num(advised) }} or more are advised.
notice.fit_wide_interval: >-
  The {{ say('fit.name.' ~ fit) }} fit is imprecise: the 95% interval of {{ say('fit.parameter.' ~ parameter) }} runs from
  {{ show(low) }} to {{ show(high) }}.
notice.fit_unstable_growth: >-
  The growth curve could not be fitted to {{ show(share, 'share') }} of the bootstrap resamples, so its intervals are too
  narrow.
notice.fit_linf_beyond_data: >-
  The fitted asymptotic length ({{ show(linf, 'mm') }} mm) lies far beyond the longest individual measured
  ({{ show(longest, 'mm') }} mm).
notice.fit_outliers: >-
  Points far from the {{ say('fit.name.' ~ fit) }} fit: {{ num(count) }}. The worst has
  {{ 'age' if fit == 'growth' else 'length' }} {{ show(x) }} and
  {{ {'growth': 'length', 'length_weight': 'weight', 'fecundity': 'fecundity'}[fit] }} {{ show(y) }}; check for a slip in the data.
notice.fit_doubtful_units: >-
  The lengths and weights give a condition factor of {{ show(condition) }}, where about 1 is usual. Check that they are in
  the units stated.
notice.fit_fecundity_extrapolated: >-
  The fecundity fit rests on females of {{ show(shortest, 'mm') }} to {{ show(longest, 'mm') }} mm, but the model applies it at
  {{ show(length, 'mm') }} mm.
notice.fit_catch_immature: >-
  The catch curve ends at age {{ num(last_age) }}, before maturity at age {{ num(adult_age) }}, so the survival of adults is
  extrapolated from that of juveniles.
notice.fit_empty_ages: "Ages with no catch, left out of the catch curve: {{ num(count) }}. Mortality may be underestimated."
notice.fit_before_modal_age: >-
  The catch curve starts at age {{ num(first_age) }}, before the most common age ({{ num(modal_age) }}). If the gear misses
  young individuals, mortality is underestimated.
notice.fit_unaged_fish: "Individuals with no age, left out of the catch curve: {{ num(count) }}."
notice.fit_aged_by_length: >-
  In the catch curve, {{ show(share, 'share') }} of the individuals ({{ num(count) }}) were aged from their length, which
  blurs the older ages.
notice.fit_too_long_to_age: >-
  Individuals too long to be aged from the growth curve: {{ num(count) }}. The oldest age that it can assign is
  {{ show(oldest, 'years') }}.
notice.fit_rows_without_group: >-
  Rows in no group, used only in the pooled {{ say('fit.name.' ~ fit) }} fit: {{ num(count) }}.
notice.fit_group_skipped: >-
  The group “{{ group }}” has no {{ say('fit.name.' ~ fit) }} fit of its own, because
  {{ {'few_fish': 'it has too few individuals', 'few_ages': 'it has too few ages',
      'few_lengths': 'its lengths are too alike', 'no_plateau': 'its lengths do not level off',
      'no_increase': 'its values do not increase', 'no_decline': 'its catch does not fall with age',
      'no_length': 'the growth curve gives no length at its ages', 'unstable': 'the fit is unstable'}[reason] }}.
