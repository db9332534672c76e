# The comparison with a publication: `make-report compare` and `--with-comparison`.
comparison.title: "{{ name|cap }}: published values compared with computed ones"
comparison.heading.appendix: Comparison with the published values
comparison.heading.advice: Differences that would change the advice
comparison.heading.counts: Overall agreement
comparison.heading.contradictions: Contradictions within the publication
comparison.heading.places: Published beside computed

comparison.scope: >-
  This comparison covers {{ num(own.total) }} {{ 'number' if own.total|one else 'numbers' }} printed in
  {{ publication or 'the publication' }}, as transcribed in published.yaml. It asks whether each follows from the inputs
  and methods given in the species file.
comparison.scope.provenance: >-
  Results were computed with rpa_report {{ version }} and random seed {{ seed }}. The standard
  wording is model-written.
comparison.scope.appendix: >-
  Results were computed with random seed {{ seed }}. The rest of this document uses its own results
  throughout.

comparison.advice.some: >-
  Numbers that a manager would act on: {{ num(advice.differing) }} of the {{ num(advice.judged) }} checked
  {{ 'differs' if advice.differing|one else 'differ' }} from the computed value. Differences are grouped by cause, as
  far as it is known, and a number printed in several places takes one row.
comparison.advice.none: >-
  Numbers that a manager would act on: {{ num(advice.judged) }} checked, and no difference found.
comparison.advice.unjudged: >-
  {{ num(advice.unjudged) }}
  {{ 'other ' if advice.judged }}{{ 'number that bears' if advice.unjudged|one else 'numbers that bear' }} on the advice
  could not be checked against our own results.
comparison.advice.unmarked: >-
  No number is marked in published.yaml as bearing on the advice, so no difference is singled out here.
comparison.advice.band: The band is the range that rounding and Monte Carlo error would explain.
comparison.advice.upstream: >-
  “From upstream” is the value recomputed from the published results on which it depends; it matches
  (=), is consistent (≈) or still differs (≠).
comparison.advice.cause: Cause {{ number }}
comparison.advice.subject: "{{ place }} of the publication: {{ title }}"
comparison.advice.no_cause: The cause is not known.
comparison.advice.in_band: >-
  These main points count as agreeing, because their band is wide. They are listed because our figure would still give
  other advice.

comparison.counts: >-
  {{ num(own.agreeing) }} of {{ num(own.computable) }} computable {{ 'number' if own.computable|one else 'numbers' }}
  {{ 'agrees' if own.agreeing|one else 'agree' }} with our own results, as a match or as consistent
  ({{ ref('table-comparison-verdicts') }}).
comparison.counts.none: >-
  No number could be checked against our own results ({{ ref('table-comparison-verdicts') }}).
comparison.counts.upstream: >-
  From published upstream values, the count is {{ num(upstream.agreeing) }} of {{ num(upstream.computable) }}.
comparison.counts.plot: "{{ ref('figure-comparison') }} plots computed against published values."
comparison.counts.caption: Number of published values with each verdict.
comparison.counts.total: total
comparison.rule: >-
  One rule gives every verdict. A number <i>matches</i> if the computed value equals it at the printed
  precision, or meets it where it is printed as a limit. It is <i>consistent</i> if it lies within a band
  around the computed value: half of the last printed digit, plus what rounding of the printed inputs can
  do, plus {{ num(standard_errors) }} Monte Carlo standard errors (ours and the publication’s combined).
  Otherwise it <i>differs</i>. It is <i>not computable</i> if it needs an input that is not printed.
  Repeated inputs and garbled numbers are not counted as agreeing or as differing.
comparison.rule.upstream: >-
  So that one early difference does not hide the rest, a number that depends on earlier results is also
  recomputed from their published values, and judged again.

comparison.plot.caption: >-
  (a) Computed against published values, and (b) their ratio, by verdict on our own results. Values are plotted by size,
  without sign, in their printed units and on logarithmic axes. The lines mark equality. {% if left_out %}Left out as
  zero, only a limit or without a computed value: {{ num(left_out) }}
  {{ 'number' if left_out|one else 'numbers' }}.{% endif %}
comparison.plot.alt: >-
  Two scatter plots on logarithmic axes: computed values, and their ratios to the published ones, against
  published values. Points that match: {{ num(matches) }}; that are consistent: {{ num(consistent) }};
  that differ: {{ num(differs) }}.
comparison.axis.published: Published value
comparison.axis.computed: Computed value
comparison.axis.ratio: Computed ÷ published

comparison.contradictions: >-
  In each case below, statements in the publication appear to be at odds. A check puts one side in
  doubt, but does not prove which was intended. Table and figure numbers are the publication’s.
comparison.contradictions.none: No contradiction is listed in published.yaml.

comparison.places: >-
  Published values have their printed precision, and computed ones have one more digit or are whole
  numbers. Differences are in bold and marked ≠. Numbers in square brackets refer to the notes under
  each table.
comparison.signs: >-
  Where a table keeps its grid, each computed value stands under the published one, after a sign:
  matches (=), consistent (≈), differs (≠), not computable (n.c.) or garbled in the publication (?).
comparison.places.upstream: >-
  A value from upstream is given only where the published upstream values change the result.
comparison.places.csv: The file comparison.csv has every number, with its band where it has one.
comparison.place: "{{ name }} of the publication"
comparison.place.inputs: >-
  Not shown: {{ num(count) }} {{ 'number that repeats an input' if count|one else 'numbers that repeat inputs' }}.

comparison.about: about
comparison.range: "{{ low }} to {{ high }}"
comparison.column.quantity: Quantity
comparison.column.place: Place in the publication
comparison.column.published: Published
comparison.column.computed: Computed
comparison.column.band: Band
comparison.column.upstream: From upstream
comparison.column.verdict: Verdict
comparison.column.note: Note
comparison.column.value: Value
comparison.column.own_results: On our own results
comparison.column.upstream_results: From published upstream values
comparison.line.published: published
comparison.line.computed: computed
comparison.line.upstream: upstream
comparison.verdict.matches: matches
comparison.verdict.consistent: consistent
comparison.verdict.differs: differs
comparison.verdict.not_computable: not computable
comparison.verdict.input: repeated input
comparison.verdict.garbled: garbled
comparison.sign.matches: "="
comparison.sign.consistent: ≈
comparison.sign.differs: ≠
comparison.sign.not_computable: n.c.
comparison.sign.garbled: "?"

comparison.heading.summary: Counts and root causes
comparison.accounts: >-
  Of the {{ num(accounts.counted) }} counted, {{ num(accounts.agreeing) }} ({{ accounts.share_agreeing }})
  {{ 'agrees' if accounts.agreeing|one else 'agree' }} outright.
comparison.accounts.matching: >-
  Equal at the printed precision: {{ num(accounts.matching) }}. Within what rounding and Monte Carlo error could do:
  {{ num(accounts.consistent) }}.
comparison.accounts.far: >-
  That is a weak test for {{ num(accounts.far) }}, which {{ 'is' if accounts.far|one else 'are' }} more than
  {{ pct(accounts.far_share) }} from our value.
comparison.accounts.near: >-
  Whatever their verdict, {{ num(accounts.near) }} ({{ accounts.share_near }})
  {{ 'is' if accounts.near|one else 'are' }} within {{ pct(accounts.far_share) }} of ours.
comparison.heading.widths: Wide bands
comparison.widths.name: Sources
comparison.widths.caption: >-
  What lets these numbers agree, although they are far from ours. The last column gives the approximate value of the
  input that would give the published example; it was not used. If it lies outside the input's rounding, other inputs
  have a part too.
comparison.width.input: rounding of {{ input }}, printed as {{ printed }}
comparison.width.several: rounding of several inputs together
comparison.width.monte_carlo: Monte Carlo error
comparison.width.input.why: >-
  “{{ label|cap }}” agrees because {{ input }} is printed as {{ printed }}, and about {{ reproducing }} would give the
  published value.
comparison.width.several.why: >-
  “{{ label|cap }}” agrees because the rounding of several inputs could explain the difference.
comparison.width.monte_carlo.why: “{{ label|cap }}” agrees because Monte Carlo error could explain the difference.
comparison.column.width: Source of the width
comparison.column.example: For example
comparison.column.reproducing: Input needed
comparison.accounts.explained: >-
  In all, {{ num(accounts.accounted) }} ({{ accounts.share_accounted }}) {{ 'is' if accounts.accounted|one else 'are' }}
  accounted for, and {{ num(accounts.unexplained) }} {{ 'remains' if accounts.unexplained|one else 'remain' }}
  unexplained.
comparison.accounts.asserted: >-
  For {{ num(accounts.asserted) }}, the account rests on a correction or a check that nothing independent confirms.
comparison.accounts.spoiled: The errata would take {{ num(accounts.spoiled) }} out of agreement.
comparison.main_points: >-
  Our results depart from {{ num(main_points.departing) }} of the {{ num(main_points.compared) }} main
  {{ 'point' if main_points.compared|one else 'points' }} of the published advice, by {{ pct(main_points.notable) }} or
  more or in the conclusion.
comparison.accounts.only_upstream: >-
  The count includes {{ num(accounts.only_upstream) }} that can be computed only from earlier published results.
comparison.accounts.not_counted: >-
  The count leaves out {{ num(accounts.not_counted) }} that {{ 'repeats an input, is garbled or needs' if
  accounts.not_counted|one else 'repeat an input, are garbled or need' }} an input that is not printed.
comparison.accounts.name: Counts
comparison.accounts.caption: Each number has the first account that computation shows to be true of it.
comparison.accounts.total: numbers counted
comparison.account.agrees: agrees
comparison.account.upstream: upstream
comparison.account.erratum: erratum
comparison.account.contradiction: contradiction
comparison.account.unexplained: unexplained
comparison.account.agrees.long: "Agrees: with our own results, from the inputs as printed"
comparison.account.upstream.long: "Upstream: agrees when recomputed from the published results before it"
comparison.account.erratum.long: "Erratum: agrees once a printed input or cell is corrected"
comparison.account.contradiction.long: "Contradiction: fails a check against the publication’s other numbers"
comparison.account.unexplained.long: "Unexplained: none of these"
comparison.causes.name: Root causes
comparison.causes.caption: >-
  The numbers that each moves, and where most of them are. A cause given for an unexplained number is a suggestion.
comparison.causes.upstream: Earlier published results differ from ours
comparison.causes.erratum: Errata
comparison.causes.contradiction: The publication contradicts itself
comparison.causes.unexplained: No cause is known
comparison.causes.others: "{{ num(count) }} smaller causes"

comparison.heading.errata: Errata
comparison.errata: >-
  These corrections are proposed in published.yaml; they are not the authors’. Our own results keep the
  inputs as printed. A figure from which a correction was recovered is no evidence for it; only the
  figures that it predicts are a test.
comparison.erratum: Erratum {{ number }}
comparison.erratum.recovered: >-
  The correction was recovered from {{ num(erratum.recovered) }} published
  {{ 'figure' if erratum.recovered|one else 'figures' }}.
comparison.erratum.predicted: >-
  It independently predicts {{ num(erratum.predicted) }} {{ 'figure' if erratum.predicted|one else 'figures' }},
  bringing {{ num(erratum.gained) }} into agreement and taking {{ num(erratum.lost) }} out of it.
comparison.erratum.untested: The correction predicts no other figure.
comparison.erratum.corrections: Corrections of erratum {{ number }}
comparison.erratum.tests: Figures that bear on erratum {{ number }}
comparison.role.recovered: Recovered from
comparison.role.corrected: Corrected
comparison.role.predicted: Predicted

comparison.contradiction.confirmed: Confirmed by the check below.
comparison.contradiction.refuted: The check below does not bear this out.
comparison.contradiction.unchecked: Not checked by computation.
comparison.checks.name: Checks
comparison.checks.caption: >-
  Each number against the range that the publication’s other numbers allow it, with all of their rounding.
comparison.check.fails: fails
comparison.check.holds: holds

comparison.heading.unexplained: Numbers that remain unexplained
comparison.unexplained: >-
  Each computed value here comes after any corrections and any restart from earlier published results.
  The band is the range that rounding and Monte Carlo error would explain.
comparison.unexplained.group: Group {{ number }}
comparison.rule.simulated: >-
  A time in whole years is judged by the probability behind it, and the highest of several runs as one
  draw of the expected highest.
comparison.places.errata: >-
  A value with the errata is given where they change a number, unless it agrees either way.
comparison.line.errata: errata
comparison.column.errata: With errata
comparison.column.account: Account
comparison.column.numbers: Numbers
comparison.column.percent: "%"
comparison.column.root_cause: Root cause
comparison.column.unexplained: Unexplained
comparison.column.advice: In the advice
comparison.column.printed: As printed
comparison.column.corrected: Corrected
comparison.column.role: Role
comparison.column.agree_printed: Agree as printed
comparison.column.agree_corrected: Agree as corrected
comparison.column.agree_restarted: With upstream values too
comparison.column.item: Item
comparison.column.should_be: Should be
comparison.column.check: Check

# In a draft that recomputes a publication.
departures.heading: Departures from the published advice
departures.some: >-
  This draft departs from {{ citet(key) }} on {{ num(departing) }} of the {{ num(compared) }} main
  {{ 'point' if compared|one else 'points' }} of advice compared ({{ ref('table-departures') }}).
departures.none: >-
  This draft does not depart from {{ citet(key) }} on the {{ num(compared) }} main
  {{ 'point' if compared|one else 'points' }} of advice compared: no conclusion changes, and no other figure differs by
  {{ pct(notable) }} or more beyond its printed rounding.
departures.reversed: The publication found that {{ item.published_conclusion }}; here, {{ item.conclusion }}.
departures.upheld: As in the publication, {{ item.conclusion }}.
departures.marginal: >-
  That finding is not firm, since {{ item.label }} ({{ item.ours }}) is within Monte Carlo error of the
  value at which it would change.
departures.own_results: This draft uses its own results throughout, and does not replace the published advice.
departures.caption: >-
  Advice in which this draft departs from {{ citet(key) }}, by {{ pct(notable) }} or more or in its
  conclusion.{% if left_out %} Smaller departures not shown: {{ num(left_out) }}.{% endif %}
departures.column.advice: Advice
departures.column.published: Published
departures.column.draft: This draft
departures.column.change: Change
departures.column.reason: Likely reason
departures.reason.unknown: Not known.
departures.reason.noise: The difference is within rounding and the Monte Carlo error of the two studies.
departures.inputs_changed: inputs were changed for this run
departures.abstract: >-
  This advice departs from that of {{ citet(key) }} on {{ num(departing) }} of {{ num(compared) }} main
  {{ 'point' if compared|one else 'points' }}, {{ 'namely' if departing|one else 'most of all' }} {{ item.label }},
  published as {{ item.published }}.
departures.abstract.reversed: >-
  This advice departs from that of {{ citet(key) }} on {{ num(departing) }} of {{ num(compared) }} main
  {{ 'point' if compared|one else 'points' }}, including the published finding that {{ item.published_conclusion }}.
departures.abstract.none: >-
  On the {{ num(compared) }} main {{ 'point' if compared|one else 'points' }} compared, this advice does not depart
  notably from that of {{ citet(key) }}.
