# What to change in the species file, for a notice with the same code. Only the terminal prints these.
remedy.first_cell_stasis: >-
  If it is births, give that stage “duration: 1”, or give survival_matrix and birth_matrix apart.
remedy.first_cell_births: If it is survivors that stay, give survival_matrix and birth_matrix apart.
remedy.cell_may_be_births: To settle it, give survival_matrix and birth_matrix apart.
remedy.read_adults: >-
  To change that, list the stages with “adult: true” or “adult: false”.{% if first_adults_in_doubt %} In a count after
  breeding, the first of them is often juveniles that mature during the year, and the target and the harm to adults then
  depend on saying so.{% endif %}
remedy.read_survival_in_births: If that is wrong, set life_cycle.census.
remedy.looks_pre_breeding: "Add “census: pre-breeding” to confirm it."
remedy.duration_not_in_matrix: Add the survivors that stay to the diagonal, or delete the duration.
remedy.graduation: Unless you are repeating a publication, set life_cycle.graduation to exact.
remedy.graduation_solved: "{{ say('remedy.graduation') }}"
remedy.rate_without_variation: "Give each an sd or a cv; “sd: 0” is taken as no variation too."
remedy.generation_time_differs: Check it, or delete generation_time to use the computed one.
remedy.few_generations: Consider setting viability.years to {{ suggested }}.
remedy.compensation_fixed_loss: Set viability.catastrophe.loss to reed.
remedy.compensation_low_threshold: >-
  Raise viability.extinction_threshold to 50, or set density_dependence.allee_adults.
remedy.fertility_as_given: Make sure that they already allow for it.
remedy.key_unused: Delete it, or change the other.
remedy.maturity_disagrees: Correct the durations or life_history.maturity_age.
remedy.longevity_disagrees: Correct the durations or life_history.longevity.
remedy.weight_implausible: Check log, length_unit and weight_unit under life_history.length_weight.
remedy.maximum_growth_extrapolated: If you have an estimate, give it as density_dependence.maximum_growth.
remedy.maximum_growth_implausible: >-
  {% if has_lower %}{{ say('remedy.allometry_centre') }}{% else %}{{ say('remedy.maximum_growth_extrapolated') }}{% endif %}
remedy.maximum_growth_assumed: >-
  Give density_dependence.maximum_growth or, for a fish, life_history.adult_weight_g.
remedy.maximum_growth_present: Check the rates, and density_dependence.maximum_growth.
remedy.maximum_growth_unattainable: Check the fertilities, or name more stages under density_dependence.stages.
remedy.listed_yet_growing: If you have a measured trend, give it as growth_rate.
remedy.allometry_centre: Set density_dependence.allometry to lower_limit.
remedy.equilibrium_drifts: Set viability.calibration to stochastic.
remedy.no_compensation: For a new assessment, start from “make-report new”.
remedy.variation_assumed: Give each rate an sd or a cv, if you have one.
remedy.precision_missed: Raise viability.most_trajectories.
remedy.rebound_too_slow: Check density_dependence.maximum_growth and viability.catastrophe.
remedy.strategy_perfect_survival: Give a smaller change, or a lower best value.
remedy.uncertain_sets_refused: Check each se and range.
remedy.stage_may_be_outside: "Give each such stage “in_habitat: false”, or “in_habitat: true” if it does belong."
skipped: >-
  {{ {'viability': 'the simulated target', 'recovery': 'times from a share of the target', 'projection': 'the outlook
  for the present population', 'habitat_area': 'the habitat needed', 'robustness': 'robustness', 'harm_risk': 'harm as
  risk', 'field_effort': 'where to spend field effort'}[section] }}, because {{ say('skipped.' ~ reason) }}
skipped.no_variation: no rate varies from year to year. Give the rates an sd or a cv.
skipped.no_equilibrium: no survival brings the population to equilibrium. Check the fertilities.
skipped.at_capacity: >-
  the population is steady, and they would allow it no rebound. Its outlook is projected from abundance.
skipped.no_abundance: there is no abundance. Add the number of adults as abundance.
skipped.below_threshold: >-
  abundance is at or below the extinction threshold. To compare actions, lower viability.extinction_threshold in a
  separate run.
skipped.no_habitat: "the kind of habitat is not stated. Add “habitat: river” or “habitat: lake”."
skipped.no_lengths: a stage has no size. Give each stage length_mm or area_m2, or give life_history.growth.
skipped.no_target: there is no recovery target.
skipped.no_simulated_target: no target was found by simulation.
skipped.time_step: the time step of the matrix is not one year.
