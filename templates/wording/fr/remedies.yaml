# What to change in the species file, for a notice with the same code. Only the terminal prints these.
remedy.first_cell_stasis: >-
  S'il s'agit de naissances, attribuer à ce stade « duration: 1 », ou fournir séparément survival_matrix et
  birth_matrix.
remedy.first_cell_births: >-
  S'il s'agit de survivants qui restent à ce stade, fournir séparément survival_matrix et birth_matrix.
remedy.cell_may_be_births: Pour trancher, fournir séparément survival_matrix et birth_matrix.
remedy.read_adults: >-
  Sinon, énumérer les stades avec « adult: true » ou « adult: false ».{% if first_adults_in_doubt %} Dans un
  dénombrement après la reproduction, le premier de ces stades est souvent formé de juvéniles qui atteignent la maturité
  dans l'année; la cible et les dommages aux adultes exigent alors de le préciser.{% endif %}
remedy.read_survival_in_births: Sinon, préciser life_cycle.census.
remedy.looks_pre_breeding: "Ajouter « census: pre-breeding » pour le confirmer."
remedy.duration_not_in_matrix: Ajouter à la diagonale les survivants qui restent, ou supprimer la durée.
remedy.graduation: À moins de reproduire une publication, régler life_cycle.graduation à exact.
remedy.graduation_solved: "{{ say('remedy.graduation') }}"
remedy.rate_without_variation: "Donner à chacun un sd ou un cv; « sd: 0 » signifie aussi aucune variation."
remedy.generation_time_differs: La vérifier, ou supprimer generation_time pour utiliser la durée calculée.
remedy.few_generations: Envisager de régler viability.years à {{ suggested }}.
remedy.compensation_fixed_loss: Régler viability.catastrophe.loss à reed.
remedy.compensation_low_threshold: >-
  Porter viability.extinction_threshold à 50, ou préciser density_dependence.allee_adults.
remedy.fertility_as_given: S'assurer qu'elles en tiennent déjà compte.
remedy.key_unused: Le supprimer, ou modifier l'autre.
remedy.maturity_disagrees: Corriger les durées ou life_history.maturity_age.
remedy.longevity_disagrees: Corriger les durées ou life_history.longevity.
remedy.weight_implausible: Vérifier log, length_unit et weight_unit sous life_history.length_weight.
remedy.maximum_growth_extrapolated: >-
  S'il existe une estimation, l'indiquer dans density_dependence.maximum_growth.
remedy.maximum_growth_implausible: >-
  {% if has_lower %}{{ say('remedy.allometry_centre') }}{% else %}{{ say('remedy.maximum_growth_extrapolated') }}{% endif %}
remedy.maximum_growth_assumed: >-
  Indiquer density_dependence.maximum_growth ou, pour un poisson, life_history.adult_weight_g.
remedy.maximum_growth_present: Vérifier les indices et density_dependence.maximum_growth.
remedy.maximum_growth_unattainable: >-
  Vérifier les fertilités, ou nommer d'autres stades sous density_dependence.stages.
remedy.listed_yet_growing: S'il existe une tendance mesurée, l'indiquer dans growth_rate.
remedy.allometry_centre: Régler density_dependence.allometry à lower_limit.
remedy.equilibrium_drifts: Régler viability.calibration sur stochastic.
remedy.no_compensation: Pour une nouvelle évaluation, partir de « make-report new ».
remedy.variation_assumed: Donner à chaque indice un sd ou un cv, s'il est connu.
remedy.precision_missed: Augmenter viability.most_trajectories.
remedy.rebound_too_slow: Vérifier density_dependence.maximum_growth et viability.catastrophe.
remedy.strategy_perfect_survival: Indiquer un changement moindre, ou une meilleure valeur plus basse.
remedy.uncertain_sets_refused: Vérifier chaque se et chaque range.
remedy.stage_may_be_outside: >-
  Attribuer à chacun « in_habitat: false », ou « in_habitat: true » s'il en fait bien partie.
skipped: >-
  {{ {'viability': 'la cible simulée', 'recovery': "les délais à partir d'une part de la cible", 'projection': 'les
  perspectives de la population actuelle', 'habitat_area': "l'habitat requis", 'robustness': 'la robustesse',
  'harm_risk': 'les dommages exprimés en risque', 'field_effort': 'les priorités de terrain'}[section] }}, car {{
  say('skipped.' ~ reason) }}
skipped.no_variation: aucun indice ne varie d'une année à l'autre. Donner aux indices un sd ou un cv.
skipped.no_equilibrium: aucune survie n'amène la population à l'équilibre. Vérifier les fertilités.
skipped.at_capacity: >-
  la population est stable, et ils ne lui permettraient aucune reconstitution. Ses perspectives sont projetées à
  partir d'abundance.
skipped.no_abundance: l'abondance manque. Indiquer le nombre d'adultes dans abundance.
skipped.below_threshold: >-
  l'abondance ne dépasse pas le seuil de disparition. Pour comparer des mesures, abaisser
  viability.extinction_threshold dans un calcul distinct.
skipped.no_habitat: "le type d'habitat n'est pas précisé. Ajouter « habitat: river » ou « habitat: lake »."
skipped.no_lengths: >-
  un stade n'a pas de taille. Donner à chaque stade length_mm ou area_m2, ou indiquer life_history.growth.
skipped.no_target: il n'y a pas de cible de rétablissement.
skipped.no_simulated_target: aucune cible n'a été obtenue par simulation.
skipped.time_step: le pas de temps de la matrice n'est pas d'un an.
