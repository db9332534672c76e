# The table of advice, the terminal and the preview's strip: the abstract's figures, by name.
key.abundance: nombre actuel d'adultes
key.change: variation annuelle{{ ', aux taux habituels' if counts_catastrophes }}
key.net_change: variation annuelle, à long terme
key.risk_soon: risque de disparition sur trois générations
key.risk: risque de disparition sur 100 ans
key.target: cible de rétablissement (adultes)
key.habitat: habitat requis (ha)
key.capacity: adultes que l'habitat actuel peut abriter
key.harm: dommages admissibles (survie à tous les stades)
key.risk_at_limit: risque à la limite des dommages, sur 100 ans
key.effort: gain requis de la survie à tous les stades
key.strategy: stratégie la plus efficace
key.helped_soon: risque avec la stratégie la plus efficace, sur trois générations
key.helped: risque avec la stratégie la plus efficace, sur 100 ans
key.recovery_years: années avant le rétablissement, à partir de {{ pct(spec.recovery.start) }} de la cible
key.extinction_years: délai médian de disparition à partir de la cible (années)
key.species_risk: probabilité que toutes disparaissent d'ici 100 ans
key.brief.abundance: effectif (adultes)
key.brief.change: variation annuelle
key.brief.target: cible (adultes)
key.brief.habitat: habitat (ha)
key.brief.capacity: capacité (adultes)
key.brief.harm: dommages admissibles
key.brief.effort: gain requis
column.advice: avis
column.risk: risque de disparition
table.advice: Avis pour {{ species.le }}. {{ say('table.advice.threshold') }} {{ say('table.advice.intervals') }}
table.advice.threshold: >-
  {% if has_outlook %}Les risques sont ceux d'une chute à {{ say('threshold') }}.{% endif %}
table.advice.intervals: >-
  {% if has_intervals %}Les intervalles viennent de l'incertitude des données d'entrée et ne couvrent pas les
  hypothèses du modèle.{% endif %}
table.advice_by_unit: >-
  Avis pour chaque population. Les dommages et le gain sont des changements permanents de la survie à tous les stades.
  Un tiret indique une valeur non calculée, et non zéro. {{ say('table.advice_by_unit.change') }}
  {{ say('table.advice_by_unit.threshold') }} {{ say('table.advice_by_unit.intervals') }}
table.advice_by_unit.change: >-
  {% if some_count_catastrophes %}La variation annuelle comprend les catastrophes.{% endif %}
table.advice_by_unit.threshold: >-
  {% if units_to_lowest %}Les risques sont ceux d'une chute à
  {{ amount(spec.viability.extinction_threshold, 'adult') }}, mais à {{ num(spec.recovery.lowest_threshold) }} pour
  {{ which(units_to_lowest) }}, où ils paraissent donc plus faibles.{% endif %}
table.advice_by_unit.intervals: >-
  {% if some_have_intervals %}Les plages entre parenthèses sont des intervalles à 95 % tirés de l'incertitude des
  données d'entrée.{% endif %}
table.precision: >-
  Valeurs simulées de l'avis avant arrondi, avec leur erreur type de Monte-Carlo. Les proportions sont en pourcentage,
  et les dommages sont négatifs.
