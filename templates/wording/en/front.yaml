# The cover, the citation page, the headings and the Introduction.
title: Recovery potential modelling of {{ species.name }}{% if latin %} ({{ latin }}){% endif %} in Canada
department: Fisheries and Oceans Canada
secretariat: Canadian Science Advisory Secretariat (CSAS)
series: Research Document
series.abbreviated: DFO Can. Sci. Advis. Sec. Res. Doc.
cover.recomputes: >-
  This draft recomputes the analysis of {{ citet(key) }} from its printed inputs. It is not that
  publication, and its figures may differ from the published ones.
cover.untranslated: Words marked [FR] have no English version yet.
placeholder.logo: Departmental logo
placeholder.number: number
placeholder.region: Region
placeholder.authors: Authors
placeholder.address: Address
placeholder.issn: to be assigned
placeholder.isbn: to be assigned
placeholder.doi: to be assigned
placeholder.copyright: Copyright line, to be supplied by the Secretariat
placeholder.foreword: Official foreword, to be supplied by the Secretariat
imprint.publisher: "Published by:"
imprint.address: 200 Kent Street<br>Ottawa ON K1A 0E6
imprint.licence: >-
  <a href="https://open.canada.ca/en/open-government-licence-canada">Open Government Licence – Canada</a>
imprint.catalogue: Cat. No. Fs70-5/{{ number }}E-PDF
imprint.cite_as: "Correct citation for this publication:"
imprint.also_available: "Also available in English:"
imprint.provenance: >-
  Computed with rpa_report {{ version }} and random seed {{ seed }}. The standard wording, in both
  languages, is model-written and needs review by the authors and a translator.

heading.foreword: Foreword
heading.contents: TABLE OF CONTENTS
heading.abstract: Abstract
heading.summary: Summary of advice
heading.introduction: Introduction
heading.methods: Methods
heading.methods.sources: Sources
heading.methods.field_data: Fits to field data
heading.methods.counts: Survey counts
heading.populations: The populations
heading.methods.life_history: Life history
heading.methods.matrix: Matrix model
heading.methods.rates: Vital rates
heading.methods.harm: Allowable harm and recovery effort
heading.methods.density: Density dependence
heading.methods.intervals: Uncertainty in the inputs
heading.methods.targets: Recovery targets
heading.methods.times: Recovery strategies and times
heading.methods.habitat: Minimum area for population viability
heading.methods.firmness: Firmness of the advice
heading.methods.precision: Precision of simulated figures
heading.results: Results
heading.cautions: Cautions that bear on the advice
heading.results.field_data: Fits to field data
heading.results.growth: Population growth and its sensitivity
heading.results.growth_and_targets: Population growth and recovery targets
heading.results.sensitivity: Sensitivity of population growth
heading.results.harm: Allowable harm
heading.results.effort: Recovery effort
heading.results.targets: Recovery targets
heading.results.outlook: Outlook for the present population
heading.results.intervals: Uncertainty in the advice
heading.results.recovery: Recovery times
heading.results.extinction: Times to extinction
heading.results.habitat: Minimum area for population viability
heading.results.robustness: Robustness of the target
heading.results.harm_risk: Harm as risk
heading.results.field_effort: Where to spend field effort
heading.discussion: Discussion
heading.buffers: Buffer zones
heading.uncertainties: Uncertainties
heading.gaps: What further analyses would need
heading.terms: Answers to the terms of reference
heading.element: "Element {{ element.number }}: {{ element.heading }}"
heading.acknowledgements: Acknowledgements
heading.references: References cited
heading.appendix.rates: Vital rates by population
heading.appendix.results: Further results
heading.appendix.model: Details of the model
heading.appendix.firmness: How firm is the advice?

introduction.placeholder: >-
  <span class="placeholder">[Describe the species, its range, its threats and its status here, in
  text/introduction.en.md.]</span>
introduction.context: >-
  Decisions under the <i>Species at Risk Act</i> (SARA) call for advice on how much harm a listed
  species can bear, what would count as its recovery, and how soon that could come. Fisheries and
  Oceans Canada (DFO) gives this advice through a recovery potential assessment (RPA), which
  reviews the status of the species, its scope for recovery and the means of reducing threats to it
  {{ cite('dfo2007') }}. Populations at risk are seldom counted well enough for trends to answer
  these questions, but a model of the life cycle can draw on what is known of survival and
  reproduction.
introduction.aims: >-
  This document supports the RPA of {{ species.name }} with such a model. {{ say('introduction.aims.harm') }}
  {{ say('introduction.aims.target') }} {{ say('introduction.aims.projection') }}
introduction.aims.harm: >-
  We estimate the growth rate of the population{% if spec.harm.enabled %}, find the parts of the life cycle on which
  that rate most depends, and work out the harm that it can bear or the help that it
  needs{{ say('introduction.aims.harm.source') }}{% endif %}.
introduction.aims.harm.source: >-
  {% if not one_model %}, following {{ citet('velez2009') }}{% endif %}
introduction.aims.target: >-
  {% if aims %}We then set an abundance target for recovery{% if aims == 'habitat' %}, and estimate the habitat that a
  population of that size needs{% endif %}.{% endif %}
introduction.aims.projection: >-
  {% if projected %}Finally, we project the population into the future.{% endif %}
introduction.aims.several: >-
  This document applies one such model to each of {{ amount(units|length, 'population') }}, so that they can be compared
  on the same terms.
introduction.recomputes: >-
  The inputs and modelling conventions are those of {{ citet(key) }}. Every result was computed
  anew from them; none was copied.
introduction.advice: >-
  {{ ref('table-advice') }} gives the advice in brief.
appendix.firmness: >-
  The body of this document gives one figure for one set of assumptions. This appendix shows how far
  the advice depends on them.
appendix.firmness.pooled: >-
  This appendix shows how far the advice depends on what is assumed. It uses the generic model, at the growth rate of
  that model's own central matrix (λ = {{ n('pooled.lambda') }}). {%- if generic_rates_drawn %} With its rates drawn at
  random, as they are for the risks below, it grows at {{ n('pooled.stochastic_growth') }} in the long run. The risks
  are too low for any population that grows more slowly.{% endif %}
