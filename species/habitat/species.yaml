# Inputs and conventions of Vélez-Espino et al. (2010), DFO Res. Doc. 2009/115
# (model-transcribed).
# Its conventions are the publication's, and are no longer good defaults for a new species.
format: 2
name: {en: four freshwater fishes at risk, fr: quatre poissons d'eau douce en péril}
habitat: [river, lake]

document:
  summary: false
  terms_of_reference: false
  title:
    en: Habitat needed by viable populations of four freshwater fishes at risk in Canada
    fr: Habitat nécessaire à des populations viables de quatre poissons d'eau douce en péril au Canada
  recomputes: velez2010

life_cycle: {graduation: constant, rest_years: equal}
growth_rate: maximum
harm: false
recovery: false
density_dependence: {model: none, allometry: centre}
viability: {method: allometry}
habitat_area: {structure: central, precautionary_path: true, buffer_zones: true}

# Traits and survival from Table 2, and sizes from Table 3. The areas of the young are from Table 4,
# since the lengths behind them are not printed.
populations:
  madtom:
    name: {en: Northern Madtom, fr: chat-fou du Nord}
    scientific_name: Noturus stigmosus
    status: endangered
    life_history:
      adult_length_mm: 104
      adult_weight_g: 29.1
      maturity_age: 1
      longevity: 3
      fecundity: {eggs: 100, cv: 0}
      clutches: 3
    life_cycle:
      stages:
        - name: {en: young of the year, fr: jeunes de l'année}
          survival: solve
          area_m2: {river: 0.025, lake: 0.052}
        - name: {en: adults, fr: adultes}
          duration: rest
          survival: 0.196
  gar:
    name: {en: Spotted Gar, fr: lépisosté tacheté}
    scientific_name: Lepisosteus oculatus
    status: threatened
    life_history:
      adult_length_mm: 764.6
      adult_weight_g: 760.1
      maturity_age: 4
      longevity: 18
      fecundity: {eggs: 20000, cv: 0}
      clutches: 1
    life_cycle:
      stages:
        - name: {en: young of the year, fr: jeunes de l'année}
          survival: solve
          area_m2: {river: 0.024, lake: 0.053}
        - name: {en: juveniles, fr: juvéniles}
          duration: 3
          survival: 0.691
          area_m2: {river: 8.94, lake: 30.03}
        - name: {en: adults, fr: adultes}
          duration: rest
          survival: 0.852
  chubsucker:
    name: {en: Lake Chubsucker, fr: sucet de lac}
    scientific_name: Erimyzon sucetta
    status: threatened
    life_history:
      adult_length_mm: 346
      adult_weight_g: 816.1  # its cell reads "816 1" in the extracted text
      maturity_age: 3
      longevity: 8
      fecundity: {eggs: 12000, cv: 0}
      clutches: 1
    life_cycle:
      stages:
        - name: {en: young of the year, fr: jeunes de l'année}
          survival: solve
          area_m2: {river: 0.042, lake: 0.084}
        - name: {en: juveniles, fr: juvéniles}
          duration: 2
          survival: 0.631
          area_m2: {river: 6.67, lake: 22.52}
        - name: {en: adults, fr: adultes}
          duration: rest
          survival: 0.819
  pugnose:
    name: {en: Pugnose Shiner, fr: méné camus}
    scientific_name: Notropis anogenus
    status: endangered
    life_history:
      adult_length_mm: 59.2
      adult_weight_g: 0.8
      maturity_age: 1
      longevity: 3
      fecundity: {eggs: 900, cv: 0}
      clutches: 2
    life_cycle:
      stages:
        - name: {en: young of the year, fr: jeunes de l'année}
          survival: solve
          area_m2: {river: 0.01, lake: 0.02}
        - name: {en: adults, fr: adultes}
          duration: rest
          survival: 0.141
