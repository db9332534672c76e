# Inputs and conventions of Vélez-Espino and Koops (2008), DFO Res. Doc. 2008/007
# (model-transcribed).
# Its conventions are the publication's, and are no longer good defaults for a new species.
format: 2
name: {en: Lake Sturgeon, fr: esturgeon jaune}
scientific_name: Acipenser fulvescens

document:
  summary: false
  terms_of_reference: false
  title:
    en: Recovery potential modelling of Lake Sturgeon (*Acipenser fulvescens*) by designatable unit
    fr: >-
      Modélisation du potentiel de rétablissement de l'esturgeon jaune (*Acipenser fulvescens*)
      par unité désignable
  recomputes: velez2008

life_history:
  growth:
    from_location:
      linf_mm: {intercept: 3228.8, latitude: -34.7}
      reference_age: 25
      reference_length_mm: {intercept: 2569.6, latitude: -49.1, longitude_west: 11.4}
      k_decimals: 3
  length_weight: {intercept: -8.323, slope: 3.033, log: base10, weight_unit: kg}
  fecundity: {eggs_per_kg: 12000}
  mortality: {estimator: jensen, m_over_k: 1.65, conversion: linear, juveniles: proportional_to_age}
  maturity_age: 24
  longevity_at_length: 95%
  spawning_periodicity: 5

growth_rate: {method: geometric_mean, decline_years: 10}

life_cycle:
  graduation: constant  # 1 / duration of the survivors move on each year
  rest_years: whole
  stages:
    - name: {en: young of the year, fr: jeunes de l'année}
      survival: {solve: true, distribution: uniform, min_factor: 0.5, max_factor: 2}
    - name: {en: early juveniles, fr: petits juvéniles}
      duration: 12
      survival: {across_ages: true}
    - name: {en: late juveniles, fr: grands juvéniles}
      duration: 11
      survival: {across_ages: true}
    - name: {en: early adults, fr: jeunes adultes}
      duration: rest
      survival: {distribution: uniform, min_factor: 0.95, max: 1}
      fertility: {across_ages: true}
    - name: {en: late adults, fr: adultes âgés}
      duration: rest
      survival: {distribution: uniform, min_factor: 0.95, max: 1}
      fertility: {across_ages: true}

groups:
  fished:
    name: {en: survival of late juveniles and all adults, fr: survie des grands juvéniles et de tous les adultes}
    rates: [s3, s4, s5]
  slot:
    name: {en: survival of late juveniles and early adults, fr: survie des grands juvéniles et des jeunes adultes}
    rates: [s3, s4]

harm:
  draws: 100000
  group_bounds: sum
  stochastic_growth: central
  targets: [inverse]
  report: [s1, s2, s3, s4, s5, f4, f5, fished, slot]

density_dependence: {model: none, allometry: centre}
viability:
  method: allometry
  allometry: {intercept: 9.5, slope: -1.8, spawning_periodicities: [3, 4, 5, 6, 7]}

pooled: true
pooled_variance: age_classes

recovery:
  other_starts: [1%]
  catastrophes: false
  pooled_draw: once
  cumulative: true
  spawning_periodicities: [3, 7]
  under_harm: []
  strategies:
    "1": {change: {s4: best}}
    "2": {change: {s3: 10%}}
    "3": {change: {s1: 20%, s2: 20%}}
    "4": {change: {s5: best}}
    "5": {change: {fertility: 20%}}

habitat_area: false

# Table 2, as printed. The coordinates of 8A and 8C look swapped.
populations:
  du1:
    name: {en: Western Hudson Bay, fr: Ouest de la baie d'Hudson}
    label: {en: DU1, fr: UD1}
    status: endangered
    location: {latitude: 56.5, longitude_west: 98.0}
  du2:
    name: {en: Saskatchewan River, fr: Rivière Saskatchewan}
    label: {en: DU2, fr: UD2}
    status: endangered
    location: {latitude: 52.0, longitude_west: 108.3}
  du3:
    name: {en: Nelson River Mainstem, fr: Cours principal du fleuve Nelson}
    label: {en: DU3, fr: UD3}
    status: endangered
    location: {latitude: 57.0, longitude_west: 92.0}
  du4:
    name: {en: Red-Assiniboine River-Lake Winnipeg, fr: Rivières Rouge et Assiniboine et lac Winnipeg}
    label: {en: DU4, fr: UD4}
    status: endangered
    location: {latitude: 52.0, longitude_west: 97.0}
  du5:
    name: {en: Winnipeg/English River, fr: Rivières Winnipeg et English}
    label: {en: DU5, fr: UD5}
    status: endangered
    location: {latitude: 50.0, longitude_west: 95.5}
  du6:
    name: {en: Lake of the Woods-Rainy River, fr: Lac des Bois et rivière à la Pluie}
    label: {en: DU6, fr: UD6}
    status: special concern
    location: {latitude: 48.5, longitude_west: 94.0}
  du7:
    name: {en: Southern Hudson Bay and James Bay, fr: Sud de la baie d'Hudson et baie James}
    label: {en: DU7, fr: UD7}
    status: special concern
    location: {latitude: 51.8, longitude_west: 83.7}
  du8a:
    name: {en: Lake Erie-Lake Huron, fr: Lacs Érié et Huron}
    label: {en: DU8A, fr: UD8A}
    status: threatened
    location: {latitude: 45.3, longitude_west: 69.3}
  du8b:
    name: {en: North Lake Superior, fr: Nord du lac Supérieur}
    label: {en: DU8B, fr: UD8B}
    status: threatened
    location: {latitude: 49.0, longitude_west: 88.5}
  du8c:
    name: {en: St. Lawrence, fr: Saint-Laurent}
    label: {en: DU8C, fr: UD8C}
    status: threatened
    location: {latitude: 43.0, longitude_west: 78.3}
