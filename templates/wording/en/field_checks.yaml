# Readings of a table that were only guessed. `guess.KIND` gives the doubt.
notice.guess: "{{ say('guess.' ~ kind) }}"
remedy.guess: If so, add “{{ paste }}” to the fit.
guess.unit: In {{ file }}, “{{ column }}” has no unit. Is it “{{ paste }}”?
notice.guess_unit: In {{ file }}, “{{ column }}” has no unit, and was read with “{{ paste }}”.
remedy.guess_unit: Add that to the fit, or the right unit.
guess.count: In {{ file }}, “{{ column }}” seems to give the number of individuals in each row.
guess.not_counts: In {{ file }}, each row seems to be one individual, though “{{ column }}” could give their number.
remedy.guess_not_counts: "If it is, add “count: none” to the fit; if not, “count: {{ column }}”."
caution.guess_not_counts: Each row of the field data was taken as one individual, though a column may give their number.
guess.means: In {{ file }}, the lengths under “{{ column }}” seem to be means.
guess.not_means: In {{ file }}, the lengths under “{{ column }}” seem to be those of single individuals, and not means.
guess.across: >-
  In {{ file }}, the columns “{{ first }}” to “{{ last }}” seem to be one for each {{ say('guess.across.' ~ across) }}.
guess.across.age: age
guess.across.year: year
guess.column: In {{ file }}, “{{ column }}” seems to be the column to use, but so could {{ others }}.
guess.plus_group: In {{ file }}, {{ num(age) }}+ seems to stand for that age and all older ones.
guess.code: >-
  In {{ file }}, {{ codes }} under “{{ column }}” ({{ say('fit.lines') }}) is far above every other value, and seems to mean
  “not known”.
notice.guess_code: "{{ say('guess.code') }} It was left out."
guess.relative: In {{ file }}, the values of “{{ column }}” are not whole, and seem to be catch per effort or proportions.
guess.unaged: In {{ file }}, “{{ column }}” seems to give the individuals of each length that were not aged.
guess.total: In {{ file }}, “{{ column }}” seems to give all the individuals of each length, aged or not.
guess.total_unused: "{{ say('guess.total') }}"
notice.guess_total_unused: "{{ say('guess.total') }} That total was not used, so mortality may be far too low."
caution.guess_total_unused: A column of totals in the age-length key was not used, so mortality may be far too low.
guess.repeats: >-
  In {{ file }}, “{{ column }}” repeats: the {{ num(rows) }} rows seem to be of only {{ num(fish) }} individuals.
notice.guess_repeats: "{{ say('guess.repeats') }} Each row was counted as one, which would bias the {{ say('fit.name.' ~ fit) }} fit."
caution.guess_repeats: Some individuals in the field data seem to have been counted several times.
guess.notation: >-
  In {{ file }}, the values of “{{ column }}” look like salmon ages, in which {{ example }} is {{ amount(years, 'year') }}.
notice.guess_notation: "{{ say('guess.notation') }} They were read as plain numbers of years."
caution.guess_notation: The ages in the field data were read as plain years, but look like salmon ages.
notice.readings_unconfirmed: >-
  The species file has readings of its tables that were guessed and have not been checked (lines marked CONFIRM: {{ num(count) }}).
alarm.readings_unconfirmed: "{{ say('notice.readings_unconfirmed') }}"
remedy.readings_unconfirmed: Check each against the table, and delete its mark.

notice.read_id: >-
  In {{ file }}, each of the {{ num(fish) }} individuals named under “{{ column }}” was counted once, among {{ num(rows) }} rows.
notice.read_skipped: The {{ say('fit.name.' ~ fit) }} fit left out {{ say('fit.lines') }} of {{ file }}.
notice.read_european: >-
  In {{ file }}, ages in the European notation were read as total ages: the winters in fresh water and at sea, plus one.
notice.read_gilbert_rich: In {{ file }}, ages in the Gilbert-Rich notation were read as total ages, which are their first figure.
notice.read_total_length: >-
  In {{ file }}, total length was taken to be {{ num(slope) }} times “{{ column }}”{% if intercept %}, plus {{ num(intercept)
  }}&nbsp;mm{% endif %}.
notice.read_one_species: In {{ file }}, the species under “{{ column }}” is {{ name }}.
notice.fit_qualified_length: >-
  In {{ file }}, “{{ text }}” suggests that the lengths are not total lengths, but they were used as such. That understates the
  habitat needed, and misapplies any relationship that was fitted to total length.
remedy.fit_qualified_length: Give the ratio of total length to them, as “to_total_length”.
notice.fit_qualified_weight: In {{ file }}, “{{ text }}” suggests that the weights are not whole weights. They were used as such.
notice.fit_qualified_eggs: >-
  In {{ file }}, “{{ text }}” suggests that some counts cover only part of a female's eggs. They were used as whole counts.
notice.fit_qualified_count: In {{ file }}, “{{ text }}” suggests that effort differs among the rows, but their catches were added as they are.
caution.fit_qualified_count: The catch curve was not corrected for effort.
remedy.fit_qualified_count: "Divide each catch by its effort, and add “relative: true”."
notice.fit_class_bounds: In {{ file }}, “{{ column }}” seems to hold the bounds of length classes, but was used as length.
remedy.fit_class_bounds: Give the midpoints.
notice.fit_quota_by_length: >-
  In {{ file }}, many length classes have exactly {{ num(count) }} individuals, so they seem to have been chosen by length. If so,
  mortality is far too low, and a growth curve from them is biased.
alarm.fit_quota_by_length: The catch curve seems to rest on individuals chosen by length, which would make mortality far too low.
remedy.fit_quota_by_length: "Add those that were measured but not aged, with “age_length_key: true”."
notice.fit_blocks_differ: >-
  In {{ file }}, the blocks on lines {{ low }} and {{ high }} each have their own headings, and differ, but were pooled in the
  {{ say('fit.name.' ~ fit) }} fit.
caution.fit_blocks_differ: The field data pool tables that differ.
remedy.fit_blocks_differ: "To leave one out, add “skip_lines: [{{ low }}]”, or the other."
notice.unread_columns: In {{ file }}, no fit uses these columns. Check that none changes what the others mean. {{ text }}
notice.unread_notes: In {{ file }}, this text was passed over. Check that the settings agree with it. “{{ text }}”
notice.unread_sheets: Not all the sheets of {{ file }} were read ({{ text }}). Check what the others say of the columns.
caution.fit_qualified_eggs: The egg counts in the field data may not be those of whole females.
notice.fit_qualified_age: In {{ file }}, “{{ text }}” suggests that a row stands for several individuals, but each was taken as one.
caution.fit_qualified_age: A raising factor in the field data was not used.
remedy.fit_qualified_age: "Name that column with “count”, or write “count: none”."
notice.fit_only_males: In {{ file }}, “{{ column }}” has males and no females, though the model follows females.
caution.fit_only_males: Some of the field data are of males alone, though the model follows females.
notice.fit_rows_copied: In {{ file }}, many rows are exact copies of others ({{ num(count) }} in all), and each was counted.
remedy.fit_rows_copied: If they are not different individuals, remove the copies, or name an “id”.
notice.fit_lengths_capped: >-
  In {{ file }}, {{ num(count) }} individuals have the greatest length, {{ show(length, 'mm') }} mm. If longer ones were recorded as
  that, the fit is biased.
notice.fit_weights_capped: >-
  In {{ file }}, {{ num(count) }} individuals have the greatest weight, {{ show(weight, 'g') }} g. If heavier ones were
  recorded as that, the fit is biased.
notice.fit_mostly_blank: >-
  In {{ file }}, “{{ column }}” is blank in {{ num(count) }} of {{ num(rows) }} rows. If a value stands for the blanks
  below it, fill them in.
notice.fit_struck_out: >-
  In {{ file }}, rows with struck-out text were used like the others ({{ say('fit.lines') }}). If they were rejected,
  delete them.
notice.heading_says_more: >-
  In {{ file }}, the heading “{{ column }}” was read with no regard to “{{ text }}”. Check that the column holds the
  plain measure of a whole fish when it was caught; if it does, shorten the heading.
notice.fit_age_zero_apart: >-
  The catch curve starts from many individuals of age zero, followed by few of the next age. If zero means “not aged”, mortality is
  wrong.
remedy.fit_age_zero_apart: List it under “missing”, or choose the ages to fit with “ages”.
notice.fit_age_zero_large: >-
  In {{ file }}, some individuals of age zero are longer than all those of the next age (lines: {{ lines }}). Zero may mean “not aged”.
caution.fit_age_zero_large: An age of zero in the field data may mean “not aged”, which would bias the fits.
remedy.fit_age_zero_large: If so, list it under “missing”.
notice.fit_maturity_blank: >-
  The {{ num(count) }} individuals with no entry for maturity differ in age from the others, and were left out. If a blank means
  immature, the ogive is too early.
notice.fit_ogive_misfits: The ogive does not follow the shares mature at each age. Some individuals may be wrongly counted as immature.
remedy.fit_ogive_misfits: Look for a code that means not examined, or resting adults.
notice.fit_groups_unlike: >-
  In {{ file }}, the groups of “{{ column }}” were pooled in the {{ say('fit.name.' ~ fit) }} fit, but “{{ high }}” and “{{ low }}”
  would give very different ones.
caution.fit_groups_unlike: "{{ say('caution.fit_groups_differ') }}"
remedy.fit_groups_unlike: >-
  If they are gears, species or ways of ageing, choose one with “where”; to see each, add “by”. If they mark a
  subsample, raise its counts.
notice.fit_groups_differ: >-
  In {{ file }}, the groups of “{{ column }}” were pooled in the {{ say('fit.name.' ~ fit) }} fit, but “{{ high }}” lies {{
  rough(share, 'share') }} above “{{ low }}”.
caution.fit_groups_differ: The field data pool groups that differ, under “{{ column }}”.
remedy.fit_groups_differ: >-
  If they are sexes, species or units, choose one with “where”; to see each, add “by”. If the column gives a number of
  fish or the true age, the fit needs it.
notice.fit_sexes_differ_maturity: >-
  The sexes differ in maturity, but were pooled: half are mature at age {{ show(first_value, 'years') }} for “{{ first }}” and
  {{ show(second_value, 'years') }} for “{{ second }}”. The model follows females; {{ say('fit.choose_sex') }}
caution.fit_sexes_differ_maturity: The maturity ogive pools sexes that differ, though the model follows females.
notice.fit_rows_doubtful: >-
  In {{ file }}, some rows are far from the {{ say('fit.name.' ~ fit) }} fit of the others ({{ say('fit.lines') }}). They barely move
  it, and stay in.

# Fits that no fish could have.
caution.impossible: "{{ say('notice.impossible_' ~ kind) }}"
notice.impossible_rows: >-
  In {{ file }}, the {{ say('fit.name.' ~ fit) }} fit is pulled by rows that are far from the others ({{ say('fit.lines') }}).
  {% if value %}Its {{ say('fit.parameter.' ~ parameter) }} is {{ show(value) }} with them, and {{ show(without) }} without.{% endif %}
caution.impossible_rows: The {{ say('fit.name.' ~ fit) }} fit is pulled by rows that are far from the others.
remedy.impossible_rows: >-
  Look for another unit, a slip, or a code to list under “missing”.{% if all_named %} To leave them out, add “skip_lines: [{{ lines }}]”.{% endif %}
notice.impossible_scatter: >-
  The rows scatter about the {{ say('fit.name.' ~ fit) }} fit by a factor of {{ rough(factor, 'number') }}, far more than the individuals of one population do.
remedy.impossible_scatter: Look for two units, or two species, in one column.
notice.impossible_growth_start: The growth fit has no length until age {{ show(t0, 'years') }}.
remedy.impossible_growth_start: Check whether the ages are in a notation for salmon, or add young individuals.
notice.impossible_slope: >-
  The {{ say('fit.name.' ~ fit) }} fit has a slope of {{ show(slope) }}, where fishes have {{ num(low) }} to {{ num(high) }}.
remedy.impossible_slope: Look for rows in another unit, swapped columns, or too narrow a range of sizes.
notice.impossible_weight: >-
  The lengths and weights give a condition factor of {{ show(condition) }}, where about 1 is usual.
remedy.impossible_weight: Check length_unit and weight_unit.
notice.impossible_eggs: >-
  A typical female in the fecundity fit has {{ rough(eggs) }} eggs at {{ show(length, 'mm') }} mm, which is at odds with her size.
remedy.impossible_eggs: Check length_unit and eggs_unit, and that the column has all of a female's eggs.
notice.impossible_growth: >-
  The growth fit has <i>k</i> = {{ show(k) }}, so that growth would be all but over at age {{ rough(years, 'years') }}. That is at
  odds with the longevity or the age at maturity.
remedy.impossible_growth: Check those two, the unit of the ages, and whether they are in a notation for salmon.
notice.impossible_mortality: >-
  The catch curve gives a mortality of {{ show(z) }} a year, which is at odds with a longevity of {{ amount(longevity, 'year') }}.
remedy.impossible_mortality: Check the longevity, the ages fitted, and that each row stands for the right number of individuals.
notice.impossible_maturity: >-
  No individual in the {{ say('fit.name.' ~ fit) }} fit is as old as maturity: the oldest is {{ show(oldest, 'years') }}, against
  {{ show(maturity, 'years') }}.
remedy.impossible_maturity: Check the age at maturity and the column of ages, or add adults.
notice.impossible_ogive: >-
  The ogive has half mature at age {{ show(age, 'years') }}, which is at odds with a longevity of {{ amount(longevity, 'year') }}.
remedy.impossible_ogive: Check which codes mean mature.
notice.impossible_size: >-
  The growth fit has an asymptotic length of {{ show(linf, 'mm') }} mm, which is not that of a fish that reaches age {{
  show(oldest, 'years') }}.
remedy.impossible_size: Check length_unit and age_unit.
notice.impossible_size_for_weight: >-
  The growth fit has an asymptotic length of {{ show(linf, 'mm') }} mm, which is at odds with an adult weight of {{ num(weight) }} g.
remedy.impossible_size_for_weight: Check length_unit and adult_weight_g.
notice.impossible_lengths: >-
  The longer individuals are about {{ rough(length, 'mm') }} mm in the {{ say('fit.name.' ~ fit) }} fit, but {{ rough(theirs, 'mm')
  }} mm in {{ say('fit.place.stated' if other == 'stated' else 'fit.place.fit') }}.
fit.place.stated: the species file
fit.place.fit: the {{ say('fit.name.' ~ other) }} fit
remedy.impossible_lengths: Check the length_unit of each.

methods.fit.maturity: >-
  The share mature was regressed on age by logistic regression. The uncertainty of this ogive is not in the intervals on the advice.
methods.fit.relative: The catch is not in numbers of individuals, so each age had the same weight.
methods.yearly_matrices: >-
  The central matrix is the mean of {{ n('ensemble.members') }} matrices, one for each year observed. Each simulated year was one of
  them, picked at random, which keeps the correlations among its rates. Their spread includes sampling error, and leaves out any year
  worse than those seen.
results.fit.maturity: >-
  Half are mature at age {{ n('fit.maturity.age_50') }}, and 95% at age {{ n('fit.maturity.age_95') }}.
fit.name.maturity: maturity
fit.parameter.age_50: age at 50% (years)
fit.parameter.age_95: age at 95% (years)
axis.share_mature: Mature
axis.residual: Residual
legend.doubtful: doubtful
column.over_years: over the years
equation.power_law: >-
  Weight equals {{ num(spec.life_history.length_weight.a) }} times length to the power {{ num(spec.life_history.length_weight.b) }}.
