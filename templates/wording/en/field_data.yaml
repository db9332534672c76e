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
notice.fit_fecundity_extrapolated: >-
  The fecundity fit rests on females of {{ show(shortest, 'mm') }} to {{ show(longest, 'mm') }} mm, but the model applies it at
  {{ show(length, 'mm') }} mm.
notice.fit_catch_immature: >-
  The catch curve ends at age {{ num(last_age) }}, before maturity at age {{ num(adult_age) }}, so the survival of adults is
  extrapolated from that of juveniles.
notice.fit_empty_ages: >-
  The catch curve leaves out the ages with no catch ({{ num(count) }} in all), so mortality may be underestimated.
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

# How a table was read. These are said in the terminal and in the Methods.
notice.read_column: >-
  In {{ file }}, the column “{{ column }}” was read as
  {{ {'age': 'age', 'length': 'length', 'weight': 'weight', 'eggs': 'fecundity', 'mature': 'maturity'}[measure] }}.
notice.read_unit: >-
  In {{ file }}, the values of “{{ column }}” were converted from
  {{ {'months': 'months to years', 'weeks': 'weeks to years', 'days': 'days to years',
      'cm': 'centimetres to millimetres', 'm': 'metres to millimetres', 'in': 'inches to millimetres',
      'mg': 'milligrams to grams', 'kg': 'kilograms to grams', 'lb': 'pounds to grams', 'oz': 'ounces to grams',
      'thousands': 'thousands to single eggs', 'millions': 'millions to single eggs'}[unit] }}.
notice.read_counts: In {{ file }}, the column “{{ column }}” was read as the number of individuals in each row.
notice.read_means: >-
  In {{ file }}, each length was read as a mean, and the column “{{ column }}” as the number of individuals behind it.
notice.read_wide: >-
  In {{ file }}, the columns “{{ first }}” to “{{ last }}” were read as
  {{ 'lengths' if holds == 'length' else 'numbers of individuals' }} {{ say('read.across') }}.
read.across: >-
  {{ 'at each age' if across == 'age' else 'in each year' }}
notice.read_unaged: >-
  In {{ file }}, the column “{{ column }}” showed {{ num(count) }} individuals that were measured but not aged.
notice.read_ounces: In {{ file }}, the ounces under “{{ ounces }}” were added to the pounds under “{{ column }}”.
notice.read_plus_ages: >-
  In {{ file }}, an age such as {{ num(age) }}+ was read as age {{ num(age) }}, the number of years completed.
notice.read_plus_group: >-
  In {{ file }}, individuals of age {{ num(age) }} and older were read as one open group, and were left out of the fit because
  their ages are not known.
notice.read_missing_codes: >-
  In {{ file }}, entries of {{ codes }} under “{{ column }}” were read as missing values (rows: {{ num(count) }}).
notice.read_zeros: >-
  In {{ file }}, a zero under “{{ column }}” was read as no measurement, and was left out of the fits that need one
  ({{ say('fit.lines') }}).
notice.read_filter: >-
  The {{ say('fit.name.' ~ fit) }} fit used only the rows of {{ file }} in which “{{ column }}” is
  {% if matches == 'values' %}{{ values }}{% elif matches == 'blank' %}blank{% else %}{{ values }} or blank{% endif %}
  ({{ num(kept) }} of {{ num(of) }}).
fit.lines: >-
  {{ 'line' if count|one else 'lines' }} {{ lines }}

# Cautions on what a table holds.
notice.fit_past_longevity: >-
  In {{ file }}, ages of up to {{ num(oldest) }} are past the longevity of {{ amount(longevity, 'year') }}
  (rows: {{ num(count) }}; {{ say('fit.lines') }}). Check those ages, or raise the longevity.
notice.fit_rows_without_count: >-
  In {{ file }}, rows with nothing under “{{ column }}” were left out (rows: {{ num(count) }}; {{ say('fit.lines') }}). If each is
  one individual, write 1.
notice.fit_species_mixed: >-
  In {{ file }}, the column “{{ column }}” names {{ num(count) }} species ({{ names }}), and they were fitted as one. Choose a
  species with “where”.
notice.fit_sexes_differ_growth: >-
  The sexes differ in growth, but were pooled: at the older ages, individuals of sex “{{ longer }}” are
  {{ show(share, 'share') }} longer. {% if both_fitted %}The asymptotic length is {{ show(first_value, 'mm') }} mm for
  “{{ first }}” and {{ show(second_value, 'mm') }} mm for “{{ second }}”, against {{ show(pooled, 'mm') }} mm for
  both.{% endif %} The model follows females; {{ say('fit.choose_sex') }}
notice.fit_sexes_differ_catch: >-
  The sexes differ in mortality, but were pooled: the catch curve gives {{ show(first_value) }} a year for “{{ first }}” and
  {{ show(second_value) }} for “{{ second }}”. The model follows females; {{ say('fit.choose_sex') }}
fit.choose_sex: >-
  to fit them alone, add “where: {{ '{' }}{{ column }}: {{ 'their code' if first|numbered else first }}{{ '}' }}” to
  this fit.
notice.fit_oldest_piled_up: >-
  The catch at the oldest age ({{ num(age) }}) is more than twice that of the age before. If it includes older individuals,
  mortality is underestimated: add “plus_group: {{ num(age) }}”.
notice.fit_key_advised: >-
  In the catch curve, {{ show(share, 'share') }} of the individuals were measured but not aged, and no age-length key was used. If
  those to be aged were chosen by length, the mortality of {{ show(z) }} is biased{% if keyed %}; a key gives
  {{ show(keyed) }}{% endif %}. To use one, add “age_length_key: true”.
notice.fit_thin_key: >-
  The age-length key rests on only {{ num(n) }} aged individuals, where {{ num(advised) }} or more are advised. The standard error of
  mortality does not allow for that.
notice.fit_beyond_key: >-
  Individuals left out of the catch curve because none of a similar length was aged: {{ num(count) }}.
notice.fit_key_idle: >-
  The age-length key changed nothing, because the catch has no individuals with a length and no age. If those to be
  aged were chosen by length, mortality is underestimated. Add the unaged ones to the table, and check that no filter
  drops them: where they have no sex, write “sex: [F, '']”.
notice.fit_growth_chosen_by_length: >-
  If the individuals behind the growth curve were chosen by length, the curve is biased. It has <i>L</i><sub>∞</sub> =
  {{ show(linf, 'mm') }} mm and <i>k</i> = {{ show(k) }}; weighted to the lengths of the whole catch, they give {{
  show(weighted_linf, 'mm') }} mm and {{ show(weighted_k) }}. The model uses the first pair. Fit a random sample, or
  give the second pair as the growth parameters.
notice.fit_growth_below_data: >-
  The growth curve rests on individuals of age {{ show(first_age, 'years') }} and older, but the model uses it from the first year. It gives
  {% if length %}{{ show(length, 'mm') }} mm{% else %}no length{% endif %} at age 1 and <i>k</i> = {{ show(k) }}, where a curve anchored at
  hatch gives {{ show(anchored, 'mm') }} mm and <i>k</i> = {{ show(anchored_k) }}. Add young individuals, or give “hatch_length_mm”
  and add “through_hatch: true” to the fit.
notice.fit_growth_above_data: >-
  The growth curve rests on individuals of age {{ show(last_age, 'years') }} and younger, but the model uses it to age
  {{ num(longevity) }}, where it gives {{ show(length, 'mm') }} mm: {{ show(share, 'share') }} more than at the oldest age sampled. Add
  old individuals, or give published growth parameters.
notice.fit_habitat_extrapolated: >-
  Individuals under age {{ show(first_age, 'years') }}, whose lengths are extrapolated from the growth curve, take
  {{ show(share, 'share') }} of the habitat needed. With the curve anchored at hatch, the same numbers of individuals would need
  {{ show(anchored, 'ha') }} ha in place of {{ show(area, 'ha') }} ha.

methods.fit.growth.means: >-
  We fitted a von Bertalanffy curve to {{ n('fit.growth.means') }} mean lengths at age by non-linear least squares, weighting each
  by its number of individuals. Its 95% intervals come from {{ num(spec.field_data.growth.bootstrap) }} parametric bootstrap
  resamples of the means.
methods.fit.through_hatch: >-
  The curve was made to pass through a length of {{ num(spec.life_history.growth.hatch_length_mm) }} mm at hatch.
methods.fit.age_length_key: >-
  Individuals that had been measured but not aged ({{ n('fit.catch_curve.aged_by_key') }}) were shared among the ages by an
  age-length key with length classes of {{ num(v('fit.catch_curve.length_class')) }} mm.
