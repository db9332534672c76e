# How a table was read. These are said in the terminal and in the Methods.
notice.read_column: >-
  In {{ file }}, the column “{{ column }}” was read as
  {{ {'age': 'age', 'length': 'length', 'weight': 'weight', 'eggs': 'fecundity'}[measure] }}.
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
  {{ 'lengths' if holds == 'length' else 'numbers of individuals' }} {{ 'at each age' if across == 'age' else 'in each year' }}.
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
  {{ values }}{{ ' or ' if values and blank }}{{ 'blank' if blank }} ({{ num(kept) }} of {{ num(of) }}).
fit.lines: "{{ 'line' if count == 1 else 'lines' }} {{ lines }}"

# Cautions on what a table holds.
notice.fit_ages_left_out: >-
  In {{ file }}, ages of up to {{ num(oldest) }} ({{ say('fit.lines') }}) are outliers, far past
  {% if longevity %}the longevity of {{ amount(longevity, 'year') }} and {% endif %}every other age. They were taken for codes or slips, and
  left out. Correct them, or list the code under “missing”.
notice.fit_code_left_out: >-
  In {{ file }}, {{ codes }} under “{{ column }}” ({{ say('fit.lines') }}) is far above every other value. It was taken for a
  missing-value code, and left out. Correct it, or list it under “missing”.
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
  {{ show(share, 'share') }} longer.
  {% if first_value and second_value %}The asymptotic length is {{ show(first_value, 'mm') }} mm for “{{ first }}” and
  {{ show(second_value, 'mm') }} mm for “{{ second }}”, against {{ show(pooled, 'mm') }} mm for both.{% endif %}
  The model follows females; {{ say('fit.choose_sex') }}
notice.fit_sexes_differ_catch: >-
  The sexes differ in mortality, but were pooled: the catch curve gives {{ show(first_value) }} a year for “{{ first }}” and
  {{ show(second_value) }} for “{{ second }}”. The model follows females; {{ say('fit.choose_sex') }}
fit.choose_sex: >-
  to fit them alone, add “where: {{ '{' }}{{ column }}: {{ 'their code' if first.isdigit() else first }}{{ '}' }}” to this fit.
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
