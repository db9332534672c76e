# The numbers printed in DFO Res. Doc. 2008/007, for comparison and tests only.
# Model-transcribed; labels and notes are model-written. docs/comparison.md gives the format.
format: 1
publication:
  en: Vélez-Espino and Koops (2008), Res. Doc. 2008/007
  fr: Vélez-Espino et Koops (2008), Doc. de rech. 2008/007
replicates: {matrices: 1000, recovery: 5000}
# The other equations are quoted from their sources, and were used as they are printed.
rounded_inputs:
  - populations.*.location.*
  - life_history.growth.from_location.linf_mm.*

values:
  - {source: abstract, printed: 1188, result: pooled.spawning_females, label: spawners, advice: true}
  - {source: abstract, printed: "~20", result: pooled.strategy.5.recovery_years, label: [recovery, strategy5, from10], advice: true}
  - {source: abstract, printed: ">100", result: pooled.strategy.1.recovery_years, label: [recovery, strategy1, from10], advice: true}
  - {source: abstract, printed: 1, result: "ratio(pooled.strategy.5.recovery_years, pooled.generation_time)", label: [generations, strategy5], note: generation_note, id: generations.strategy5}
  - {source: abstract, printed: 3, result: "ratio(pooled.strategy.1.recovery_years, pooled.generation_time)", label: [generations, strategy1], note: hundred_note, id: generations.strategy1}
  - {source: resume, printed: 1188, result: pooled.spawning_females, label: spawners, advice: true}
  - {source: resume, printed: "~20", result: pooled.strategy.5.recovery_years, label: [recovery, strategy5, from10], advice: true}
  - {source: resume, printed: ">100", result: pooled.strategy.1.recovery_years, label: [recovery, strategy1, from10], advice: true}
  - {source: resume, printed: 1, result: "ratio(pooled.strategy.5.recovery_years, pooled.generation_time)", label: [generations, strategy5], note: generation_note, id: generations.strategy5}
  - {source: resume, printed: 3, result: "ratio(pooled.strategy.1.recovery_years, pooled.generation_time)", label: [generations, strategy1], note: hundred_note, id: generations.strategy1}
  - {source: methods, printed: 0.86, result: min(du*.rate.s4), label: [adult_survival, lowest], id: adult_survival.lowest}
  - {source: methods, printed: 0.93, result: max(du*.rate.s4), label: [adult_survival, highest], id: adult_survival.highest}
  - {source: methods, printed: 29, result: min(du*.generation_time), label: [generation, lowest], note: generation_note, id: generation.lowest}
  - {source: methods, printed: 40, result: max(du*.generation_time), label: [generation, highest], note: generation_note, id: generation.highest}
  - {source: methods, printed: 0.89, result: du1.lambda_designation, label: [designation, du1]}
  - {source: methods, printed: 0.93, result: du8a.lambda_designation, label: [designation, du8a]}
  - {source: methods, printed: 0.99, result: min(du*.lambda_solved), label: [lambda, lowest], id: lambda.lowest}
  - {source: methods, printed: 1.04, result: max(du*.lambda_solved), label: [lambda, highest], id: lambda.highest}
  - {source: methods, printed: 1188, result: pooled.spawning_females, label: spawners, advice: true}
  - {source: methods, printed: 1160, result: pooled.spawning_females.low, label: [spawners, low]}
  - {source: methods, printed: 1216, result: pooled.spawning_females.high, label: [spawners, high]}
  - {source: results, printed: 0.33, result: "min(du?.elasticity.s4, du8?.elasticity.s4)", label: [elasticity, s4, lowest], id: elasticity.s4.lowest}
  - {source: results, printed: 0.50, result: "max(du?.elasticity.s4, du8?.elasticity.s4)", label: [elasticity, s4, highest], id: elasticity.s4.highest}
  - {source: results, printed: 0.02, result: "min(du?.elasticity.f?, du8?.elasticity.f?)", label: [elasticity, fertility, lowest], id: elasticity.fertility.lowest}
  - {source: results, printed: 0.07, result: "max(du?.elasticity.f?, du8?.elasticity.f?)", label: [elasticity, fertility, highest], id: elasticity.fertility.highest}
  - {source: results, printed: 1.5%, result: abs(max(du*.harm.s4.deterministic)), label: [harm, deterministic, s4, lowest], id: harm.deterministic.s4.lowest}
  - {source: results, printed: 9.2%, result: abs(min(du*.harm.s4.deterministic)), label: [harm, deterministic, s4, highest], id: harm.deterministic.s4.highest}
  - {source: results, printed: 3.0%, result: abs(max(du*.harm.s3.deterministic)), label: [harm, deterministic, s3, lowest], id: harm.deterministic.s3.lowest}
  - {source: results, printed: 18.8%, result: abs(min(du*.harm.s3.deterministic)), label: [harm, deterministic, s3, highest], id: harm.deterministic.s3.highest}
  - {source: results, printed: 4.6%, result: abs(max(du*.harm.s5.deterministic)), label: [harm, deterministic, s5, lowest], id: harm.deterministic.s5.lowest}
  - {source: results, printed: 33.3%, result: abs(min(du*.harm.s5.deterministic)), label: [harm, deterministic, s5, highest], id: harm.deterministic.s5.highest}
  - {source: results, printed: 8.3%, result: abs(max(du*.harm.s1.deterministic)), label: [harm, deterministic, s1, lowest], id: harm.deterministic.s1.lowest}
  - {source: results, printed: 52.0%, result: abs(min(du*.harm.s1.deterministic)), label: [harm, deterministic, s1, highest], id: harm.deterministic.s1.highest}
  - {source: results, printed: 6.2%, result: abs(max(du*.harm.s2.deterministic)), label: [harm, deterministic, s2, lowest], id: harm.deterministic.s2.lowest}
  - {source: results, printed: 38.8%, result: abs(min(du*.harm.s2.deterministic)), label: [harm, deterministic, s2, highest], id: harm.deterministic.s2.highest}
  - {source: results, printed: 12.8%, result: abs(max(du*.harm.f4.deterministic)), label: [harm, deterministic, f4, lowest], id: harm.deterministic.f4.lowest}
  - {source: results, printed: 73.7%, result: abs(min(du*.harm.f4.deterministic)), label: [harm, deterministic, f4, highest], id: harm.deterministic.f4.highest}
  - {source: results, printed: 23.5%, result: abs(max(du*.harm.f5.deterministic)), label: [harm, deterministic, f5, lowest], id: harm.deterministic.f5.lowest}
  - {source: results, printed: 100%, result: "min(abs(min(du*.harm.f5.deterministic)), 1)", label: [harm, deterministic, f5, highest], id: harm.deterministic.f5.highest}
  - {source: results, printed: 1.4%, result: min(du*.effort.target1.s4.deterministic), label: [effort, deterministic, s4, lowest], id: effort.deterministic.s4.lowest}
  - {source: results, printed: 4.3%, result: max(du*.effort.target1.s4.deterministic), label: [effort, deterministic, s4, highest], id: effort.deterministic.s4.highest}
  - {source: results, printed: 4.0%, result: min(du*.effort.target1.s5.deterministic), label: [effort, deterministic, s5, lowest], id: effort.deterministic.s5.lowest}
  - {source: results, printed: 12.9%, result: max(du*.effort.target1.s5.deterministic), label: [effort, deterministic, s5, highest], id: effort.deterministic.s5.highest}
  - {source: results, printed: 2.4%, result: min(du*.effort.target1.s3.deterministic), label: [effort, deterministic, s3, lowest], id: effort.deterministic.s3.lowest}
  - {source: results, printed: 4.8%, result: max(du*.effort.target1.s3.deterministic), label: [effort, deterministic, s3, highest], id: effort.deterministic.s3.highest}
  - {source: results, printed: 6.9%, result: min(du*.effort.target1.s1.deterministic), label: [effort, deterministic, s1, lowest], id: effort.deterministic.s1.lowest}
  - {source: results, printed: 13.5%, result: max(du*.effort.target1.s1.deterministic), label: [effort, deterministic, s1, highest], id: effort.deterministic.s1.highest}
  - {source: results, printed: 5.1%, result: min(du*.effort.target1.s2.deterministic), label: [effort, deterministic, s2, lowest], id: effort.deterministic.s2.lowest}
  - {source: results, printed: 10.0%, result: max(du*.effort.target1.s2.deterministic), label: [effort, deterministic, s2, highest], id: effort.deterministic.s2.highest}
  - {source: results, printed: 21.4%, result: max(du*.effort.target1.f4.deterministic), label: [effort, deterministic, f4, highest], id: effort.deterministic.f4.highest}
  - {source: results, printed: 36.6%, result: max(du*.effort.target1.f5.deterministic), label: [effort, deterministic, f5, highest], id: effort.deterministic.f5.highest}
  - {source: results, printed: 6.4%, result: min(du*.gain.s1.deterministic), label: [gain, deterministic, s1, lowest], id: gain.deterministic.s1.lowest}
  - {source: results, printed: 11.2%, result: max(du*.gain.s1.deterministic), label: [gain, deterministic, s1, highest], id: gain.deterministic.s1.highest}
  - {source: results, printed: 6.4%, result: min(du*.gain.s2.deterministic), label: [gain, deterministic, s2, lowest], id: gain.deterministic.s2.lowest}
  - {source: results, printed: 10.9%, result: max(du*.gain.s2.deterministic), label: [gain, deterministic, s2, highest], id: gain.deterministic.s2.highest}
  - {source: results, printed: 5.0%, result: min(du*.gain.s3.deterministic), label: [gain, deterministic, s3, lowest], id: gain.deterministic.s3.lowest}
  - {source: results, printed: 7.8%, result: max(du*.gain.s3.deterministic), label: [gain, deterministic, s3, highest], id: gain.deterministic.s3.highest}
  - {source: results, printed: 3.7%, result: min(du*.gain.s4.deterministic), label: [gain, deterministic, s4, lowest], id: gain.deterministic.s4.lowest}
  - {source: results, printed: 5.4%, result: max(du*.gain.s4.deterministic), label: [gain, deterministic, s4, highest], id: gain.deterministic.s4.highest}
  - {source: results, printed: 1.2%, result: min(du*.gain.s5.deterministic), label: [gain, deterministic, s5, lowest], id: gain.deterministic.s5.lowest}
  - {source: results, printed: 1.8%, result: max(du*.gain.s5.deterministic), label: [gain, deterministic, s5, highest], id: gain.deterministic.s5.highest}
  - {source: results, printed: 0.6%, result: min(du*.gain.f4.deterministic), label: [gain, deterministic, f4, lowest], id: gain.deterministic.f4.lowest}
  - {source: results, printed: 1.9%, result: max(du*.gain.f4.deterministic), label: [gain, deterministic, f4, highest], id: gain.deterministic.f4.highest}
  - {source: results, printed: 0.2%, result: min(du*.gain.f5.deterministic), label: [gain, deterministic, f5, lowest], id: gain.deterministic.f5.lowest}
  - {source: results, printed: 0.3%, result: max(du*.gain.f5.deterministic), label: [gain, deterministic, f5, highest], id: gain.deterministic.f5.highest}
  - {source: results, printed: 5.3%, result: min(du*.gain.s1.stochastic), label: [gain, stochastic, s1, lowest], id: gain.stochastic.s1.lowest}
  - {source: results, printed: 8.8%, result: max(du*.gain.s1.stochastic), label: [gain, stochastic, s1, highest], id: gain.stochastic.s1.highest}
  - {source: results, printed: 6.4%, result: min(du*.gain.s2.stochastic), label: [gain, stochastic, s2, lowest], id: gain.stochastic.s2.lowest}
  - {source: results, printed: 10.4%, result: max(du*.gain.s2.stochastic), label: [gain, stochastic, s2, highest], id: gain.stochastic.s2.highest}
  - {source: results, printed: 6.2%, result: min(du*.gain.s3.stochastic), label: [gain, stochastic, s3, lowest], id: gain.stochastic.s3.lowest}
  - {source: results, printed: 8.6%, result: max(du*.gain.s3.stochastic), label: [gain, stochastic, s3, highest], id: gain.stochastic.s3.highest}
  - {source: results, printed: 4.1%, result: min(du*.gain.s4.stochastic), label: [gain, stochastic, s4, lowest], id: gain.stochastic.s4.lowest}
  - {source: results, printed: 5.9%, result: max(du*.gain.s4.stochastic), label: [gain, stochastic, s4, highest], id: gain.stochastic.s4.highest}
  - {source: results, printed: 1.7%, result: min(du*.gain.s5.stochastic), label: [gain, stochastic, s5, lowest], id: gain.stochastic.s5.lowest}
  - {source: results, printed: 2.4%, result: max(du*.gain.s5.stochastic), label: [gain, stochastic, s5, highest], id: gain.stochastic.s5.highest}
  - {source: results, printed: 0.6%, result: min(du*.gain.f4.stochastic), label: [gain, stochastic, f4, lowest], id: gain.stochastic.f4.lowest}
  - {source: results, printed: 1.9%, result: max(du*.gain.f4.stochastic), label: [gain, stochastic, f4, highest], id: gain.stochastic.f4.highest}
  - {source: results, printed: 0.17%, result: min(du*.gain.f5.stochastic), label: [gain, stochastic, f5, lowest], id: gain.stochastic.f5.lowest}
  - {source: results, printed: 0.25%, result: max(du*.gain.f5.stochastic), label: [gain, stochastic, f5, highest], id: gain.stochastic.f5.highest}
  - {source: results, printed: 0.33, result: min(du*.stochastic_elasticity.s5.high), label: [elasticity, high, s5, lowest], id: elasticity.high.s5.lowest}
  - {source: results, printed: 0.54, result: max(du*.stochastic_elasticity.s5.high), label: [elasticity, high, s5, highest], id: elasticity.high.s5.highest}
  - {source: results, printed: 0.51, result: min(du*.stochastic_elasticity.s4.high), label: [elasticity, high, s4, lowest], id: elasticity.high.s4.lowest}
  - {source: results, printed: 0.70, result: max(du*.stochastic_elasticity.s4.high), label: [elasticity, high, s4, highest], id: elasticity.high.s4.highest}
  - {source: results, printed: 6%, result: max(du*.effort.target1.s4.low), label: [effort, stochastic, s4, highest], id: effort.stochastic.s4.highest}
  - {source: results, printed: 18%, result: max(du*.effort.target1.s3.low), label: [effort, stochastic, s3, highest], id: effort.stochastic.s3.highest}
  - {source: results, printed: 29%, result: max(du*.effort.target1.s5.low), label: [effort, stochastic, s5, highest], id: effort.stochastic.s5.highest}
  - {source: results, printed: 36%, result: max(du*.effort.target1.s2.low), label: [effort, stochastic, s2, highest], id: effort.stochastic.s2.highest}
  - {source: results, printed: 40%, result: max(du*.effort.target1.s1.low), label: [effort, stochastic, s1, highest], id: effort.stochastic.s1.highest}
  - {source: results, printed: 62%, result: max(du*.effort.target1.f5.low), label: [effort, stochastic, f5, highest], id: effort.stochastic.f5.highest}
  - {source: results, printed: ">100%", result: max(du*.effort.target1.f4.low), label: [effort, stochastic, f4, highest], id: effort.stochastic.f4.highest}
  - {source: results, printed: 2.9%, result: abs(pooled.harm.s2.high), label: [harm, pooled, s2], note: early_note, id: harm.pooled.s2}
  - {source: results, printed: 49.3%, result: abs(pooled.harm.f5.high), label: [harm, pooled, f5], note: generic_note, id: harm.pooled.f5}
  - {source: results, printed: 4.3%, result: pooled.effort.target1.s4.low, label: [effort, pooled, s4], note: generic_note}
  - {source: results, printed: 59.4%, result: pooled.effort.target1.f5.low, label: [effort, pooled, f5], note: generic_note}
  - {source: results, printed: 3%, result: abs(min(du*.harm.s4.precautionary)), label: [harm, s4, highest], advice: true, id: harm.s4.highest}
  - {source: results, printed: 49%, result: abs(min(du*.harm.f5.precautionary)), label: [harm, f5, highest], advice: true, id: harm.f5.highest}
  - {source: results, printed: "<26%", result: max(du*.scope.s3.plausible), label: [scope, s3, highest], id: scope.s3.highest}
  - {source: results, printed: 73%, result: "min(du*.scope.s[12].plausible)", label: [scope, immature_survival, lowest], id: scope.immature_survival.lowest}
  - {source: results, printed: 100%, result: "max(du*.scope.s[12].plausible)", label: [scope, immature_survival, highest], id: scope.immature_survival.highest}
  - {source: results, printed: 4%, result: "min(du[245].scope.f?.plausible)", label: [scope, fertility, lowest], id: scope.fertility.lowest}
  - {source: results, printed: 20%, result: "max(du[245].scope.f?.plausible)", label: [scope, fertility, highest], id: scope.fertility.highest}
  - {source: results, printed: 50, result: pooled.strategy.1.recovery_years, label: [recovery, strategy1, from10], advice: true}
  - {source: results, printed: 95, result: pooled.strategy.1.recovery_years.start1, label: [recovery, strategy1, from1], advice: true}
  - {source: results, printed: 121, result: "difference(pooled.strategy.1.every7.recovery_years.start1, pooled.strategy.1.every3.recovery_years.start1)", label: [spread, strategy1, from1], id: spread.strategy1.from1}
  - {source: results, printed: 64, result: "difference(pooled.strategy.1.every7.recovery_years, pooled.strategy.1.every3.recovery_years)", label: [spread, strategy1, from10], id: spread.strategy1.from10}
  - {source: results, printed: 329%, result: "mean(ratio(pooled.strategy.1.every7.recovery_years, pooled.strategy.1.every3.recovery_years), ratio(pooled.strategy.1.every7.recovery_years.start1, pooled.strategy.1.every3.recovery_years.start1))", label: [variation, strategy1], id: variation.strategy1}
  - {source: results, printed: 36, result: pooled.strategy.2.recovery_years, label: [recovery, strategy2, from10], advice: true}
  - {source: results, printed: 67, result: pooled.strategy.2.recovery_years.start1, label: [recovery, strategy2, from1], advice: true}
  - {source: results, printed: 49, result: "difference(pooled.strategy.2.every7.recovery_years.start1, pooled.strategy.2.every3.recovery_years.start1)", label: [spread, strategy2, from1], id: spread.strategy2.from1}
  - {source: results, printed: 31, result: "difference(pooled.strategy.2.every7.recovery_years, pooled.strategy.2.every3.recovery_years)", label: [spread, strategy2, from10], id: spread.strategy2.from10}
  - {source: results, printed: 234%, result: "mean(ratio(pooled.strategy.2.every7.recovery_years, pooled.strategy.2.every3.recovery_years), ratio(pooled.strategy.2.every7.recovery_years.start1, pooled.strategy.2.every3.recovery_years.start1))", label: [variation, strategy2], id: variation.strategy2}
  - {source: results, printed: 24, result: pooled.strategy.3.recovery_years, label: [recovery, strategy3, from10], advice: true}
  - {source: results, printed: 44, result: pooled.strategy.3.recovery_years.start1, label: [recovery, strategy3, from1], advice: true}
  - {source: results, printed: 28, result: "difference(pooled.strategy.3.every7.recovery_years.start1, pooled.strategy.3.every3.recovery_years.start1)", label: [spread, strategy3, from1], id: spread.strategy3.from1}
  - {source: results, printed: 15, result: "difference(pooled.strategy.3.every7.recovery_years, pooled.strategy.3.every3.recovery_years)", label: [spread, strategy3, from10], id: spread.strategy3.from10}
  - {source: results, printed: 186%, result: "mean(ratio(pooled.strategy.3.every7.recovery_years, pooled.strategy.3.every3.recovery_years), ratio(pooled.strategy.3.every7.recovery_years.start1, pooled.strategy.3.every3.recovery_years.start1))", label: [variation, strategy3], id: variation.strategy3}
  - {source: results, printed: 19, result: pooled.strategy.4.recovery_years, label: [recovery, strategy4, from10], advice: true}
  - {source: results, printed: 33, result: pooled.strategy.4.recovery_years.start1, label: [recovery, strategy4, from1], advice: true}
  - {source: results, printed: 19, result: "difference(pooled.strategy.4.every7.recovery_years.start1, pooled.strategy.4.every3.recovery_years.start1)", label: [spread, strategy4, from1], id: spread.strategy4.from1}
  - {source: results, printed: 9, result: "difference(pooled.strategy.4.every7.recovery_years, pooled.strategy.4.every3.recovery_years)", label: [spread, strategy4, from10], id: spread.strategy4.from10}
  - {source: results, printed: 163%, result: "mean(ratio(pooled.strategy.4.every7.recovery_years, pooled.strategy.4.every3.recovery_years), ratio(pooled.strategy.4.every7.recovery_years.start1, pooled.strategy.4.every3.recovery_years.start1))", label: [variation, strategy4], id: variation.strategy4}
  - {source: results, printed: 18, result: pooled.strategy.5.recovery_years, label: [recovery, strategy5, from10], advice: true}
  - {source: results, printed: 33, result: pooled.strategy.5.recovery_years.start1, label: [recovery, strategy5, from1], advice: true}
  - {source: results, printed: 16, result: "difference(pooled.strategy.5.every7.recovery_years.start1, pooled.strategy.5.every3.recovery_years.start1)", label: [spread, strategy5, from1], id: spread.strategy5.from1}
  - {source: results, printed: 9, result: "difference(pooled.strategy.5.every7.recovery_years, pooled.strategy.5.every3.recovery_years)", label: [spread, strategy5, from10], id: spread.strategy5.from10}
  - {source: results, printed: 158%, result: "mean(ratio(pooled.strategy.5.every7.recovery_years, pooled.strategy.5.every3.recovery_years), ratio(pooled.strategy.5.every7.recovery_years.start1, pooled.strategy.5.every3.recovery_years.start1))", label: [variation, strategy5], id: variation.strategy5}
  - {source: discussion, printed: 1.0%, result: "abs(max(du*.harm.s[45].precautionary))", label: [harm, adult_survival, lowest], advice: true, id: harm.adult_survival.lowest}
  - {source: discussion, printed: 3.7%, result: "abs(min(du*.harm.s[45].precautionary))", label: [harm, adult_survival, highest], advice: true, id: harm.adult_survival.highest}
  - {source: discussion, printed: 6.0%, result: "min(du*.effort.target1.s[45].precautionary)", label: [effort, adult_survival, lowest], advice: true, id: effort.adult_survival.lowest}
  - {source: discussion, printed: 28.7%, result: "max(du*.effort.target1.s[45].precautionary)", label: [effort, adult_survival, highest], advice: true, id: effort.adult_survival.highest}
  - {source: discussion, printed: 1.8%, result: "abs(max(du*.harm.s[23].precautionary))", label: [harm, juvenile_survival, lowest], advice: true, id: harm.juvenile_survival.lowest}
  - {source: discussion, printed: 8.2%, result: "abs(min(du*.harm.s[23].precautionary))", label: [harm, juvenile_survival, highest], advice: true, id: harm.juvenile_survival.highest}
  - {source: discussion, printed: 11.3%, result: "min(du*.effort.target1.s[23].precautionary)", label: [effort, juvenile_survival, lowest], advice: true, id: effort.juvenile_survival.lowest}
  - {source: discussion, printed: 35.8%, result: "max(du*.effort.target1.s[23].precautionary)", label: [effort, juvenile_survival, highest], advice: true, id: effort.juvenile_survival.highest}
  - {source: discussion, printed: 5.7%, result: abs(max(du*.harm.s1.precautionary)), label: [harm, s1, lowest], advice: true, id: harm.s1.lowest}
  - {source: discussion, printed: 13.2%, result: abs(min(du*.harm.s1.precautionary)), label: [harm, s1, highest], advice: true, id: harm.s1.highest}
  - {source: discussion, printed: 29.6%, result: min(du*.effort.target1.s1.precautionary), label: [effort, s1, lowest], advice: true, id: effort.s1.lowest}
  - {source: discussion, printed: 39.7%, result: max(du*.effort.target1.s1.precautionary), label: [effort, s1, highest], advice: true, id: effort.s1.highest}
  - {source: discussion, printed: 7.1%, result: "abs(max(du*.harm.f?.precautionary))", label: [harm, fertility, lowest], advice: true, id: harm.fertility.lowest}
  - {source: discussion, printed: 49.3%, result: "abs(min(du*.harm.f?.precautionary))", label: [harm, fertility, highest], advice: true, id: harm.fertility.highest}
  - {source: discussion, printed: 59.4%, result: "min(du*.effort.target1.f?.precautionary)", label: [effort, fertility, lowest], advice: true, id: effort.fertility.lowest}
  - {source: discussion, printed: 136.1%, result: "max(du*.effort.target1.f?.precautionary)", label: [effort, fertility, highest], advice: true, id: effort.fertility.highest}
  - {source: discussion, printed: 89.5, result: min(du*.stage4.first_length_mm), label: [early, first_length], unit: cm, id: early.first_length}
  - {source: discussion, printed: 154.0, result: max(du*.stage4.last_length_mm), label: [early, last_length], unit: cm, id: early.last_length}
  - {source: discussion, printed: 4.4, result: min(du*.stage4.first_weight_g), label: [early, first_weight], unit: kg, id: early.first_weight}
  - {source: discussion, printed: 24.8, result: max(du*.stage4.last_weight_g), label: [early, last_weight], unit: kg, id: early.last_weight}
  - {source: discussion, printed: 112, result: min(du*.stage5.first_length_mm), label: [late, first_length], unit: cm, id: late.first_length}
  - {source: discussion, printed: 165, result: max(du*.stage5.last_length_mm), label: [late, last_length], unit: cm, id: late.last_length}
  - {source: discussion, printed: 9, result: min(du*.stage5.first_weight_g), label: [late, first_weight], unit: kg, id: late.first_weight}
  - {source: discussion, printed: 30, result: max(du*.stage5.last_weight_g), label: [late, last_weight], unit: kg, id: late.last_weight}
  - {source: discussion, printed: 6%, result: du2.effort.target1.s4.precautionary, label: [effort, du2, s4], advice: true}
  - {source: discussion, printed: 7, result: "ratio(max(du*.harm.f4.precautionary), max(du*.harm.s4.precautionary))", label: [harm, f4, lowest, over_s4], id: harm.f4.lowest.over_s4}
  - {source: discussion, printed: 16, result: "ratio(min(du*.harm.f4.precautionary), max(du*.harm.s4.precautionary))", label: [harm, f4, highest, over_s4], id: harm.f4.highest.over_s4}
  - {source: discussion, printed: 18, result: "ratio(max(du*.harm.f5.precautionary), max(du*.harm.s4.precautionary))", label: [harm, f5, lowest, over_s4], id: harm.f5.lowest.over_s4}
  - {source: discussion, printed: 49, result: "ratio(min(du*.harm.f5.precautionary), max(du*.harm.s4.precautionary))", label: [harm, f5, highest, over_s4], id: harm.f5.highest.over_s4}
  - {source: discussion, printed: 3.7%, result: abs(du8a.harm.s3.precautionary), label: [harm, du8a, s3], advice: true, id: harm.du8a.s3}
  - {source: discussion, printed: 2%, result: abs(du8a.harm.s4.precautionary), label: [harm, du8a, s4], advice: true, id: harm.du8a.s4}
  - {source: discussion, printed: 2.6%, result: abs(du8a.harm.s5.precautionary), label: [harm, du8a, s5], advice: true, id: harm.du8a.s5}
  - {source: discussion, printed: 1.8%, result: abs(du8c.harm.s3.precautionary), label: [harm, du8c, s3], advice: true, id: harm.du8c.s3}
  - {source: discussion, printed: 1.1%, result: abs(du8c.harm.s4.precautionary), label: [harm, du8c, s4], advice: true, id: harm.du8c.s4}
  - {source: discussion, printed: 1.3%, result: abs(du8c.harm.s5.precautionary), label: [harm, du8c, s5], advice: true, id: harm.du8c.s5}
  - {source: discussion, printed: 0.9%, result: abs(du8a.harm.fished.precautionary), label: [harm, du8a, fished], advice: true, id: harm.du8a.fished}
  - {source: discussion, printed: 0.4%, result: abs(du8c.harm.fished.precautionary), label: [harm, du8c, fished], advice: true, id: harm.du8c.fished}
  - {source: discussion, printed: 0.7%, result: abs(du8a.harm.slot.precautionary), label: [harm, du8a, slot], advice: true, id: harm.du8a.slot}
  - {source: discussion, printed: 50, result: pooled.strategy.1.recovery_years, label: [recovery, strategy1, from10], advice: true}
  - {source: discussion, printed: 95, result: pooled.strategy.1.recovery_years.start1, label: [recovery, strategy1, from1], advice: true}
  - {source: discussion, printed: 28, result: pooled.strategy.1.every3.recovery_years, label: [recovery, strategy1, every3, from10], advice: true}
  - {source: discussion, printed: 52, result: pooled.strategy.1.every3.recovery_years.start1, label: [recovery, strategy1, every3, from1], advice: true}
  - {source: discussion, printed: 92, result: pooled.strategy.1.every7.recovery_years, label: [recovery, strategy1, every7, from10], advice: true}
  - {source: discussion, printed: 173, result: pooled.strategy.1.every7.recovery_years.start1, label: [recovery, strategy1, every7, from1], advice: true}
  - {source: discussion, printed: 173.7, result: du8c.growth.linf_mm, label: [du8c, L∞], unit: cm}
  - {source: discussion, printed: 0.06, result: du8c.growth.k, label: [du8c, k]}
  - {source: discussion, printed: 126.8, result: du1.growth.linf_mm, label: [du1, L∞], unit: cm}

tables:
  table2:
    source: table2
    title: growth_title
    columns:
      latitude: {status: input}
      longitude: {status: input}
      length25: {result: "{row}.growth.reference_length_mm", unit: cm}
      linf: {label: L∞, result: "{row}.growth.linf_mm", unit: cm}
      k: {result: "{row}.growth.k"}
    rows:
      du1: 56.5 | 98.0 | 91.2 | 126.80 | 0.051
      du2: 52.0 | 108.3 | 125.1 | 142.42 | 0.084
      du3: 57.0 | 92.0 | 81.9 | 125.07 | 0.042
      du4: 52.0 | 97.0 | 112.2 | 142.42 | 0.062
      du5: 50.0 | 95.5 | 120.3 | 149.36 | 0.065
      du6: 48.5 | 94.0 | 125.9 | 154.57 | 0.067
      du7: 51.8 | 83.7 | 97.9 | 143.11 | 0.046
      du8a: 45.3 | 69.3 | 113.4 | 165.56 | 0.046
      du8b: 49.0 | 88.5 | 117.2 | 152.83 | 0.058
      du8c: 43.0 | 78.3 | 135.1 | 173.65 | 0.060
  table3:
    source: table3
    title: lambda_title
    columns:
      designation: {result: "{row}.lambda_designation"}
      maximum_rate: {result: "{row}.lambda_max", upstream: true}
      lambda: {result: "{row}.lambda_solved", advice: true, upstream: true}
      target_rate: {result: "{row}.effort.target1"}
    rows:
      du1: 0.887 | 1.150 | 1.007 |
      du2: 0.887 | 1.103 | 0.993 | 1.007
      du3: 0.887 | 1.173 | 1.013 |
      du4: 0.887 | 1.118 | 0.997 | 1.003
      du5: 0.887 | 1.109 | 0.994 | 1.006
      du6: 1.000 | 1.103 | 1.033 |
      du7: 1.000 | 1.139 | 1.044 |
      du8a: 0.933 | 1.117 | 1.014 |
      du8b: 0.933 | 1.112 | 1.012 |
      du8c: 0.933 | 1.095 | 1.007 |
  table4:
    source: table4
    title: harm_title
    result: "{row1}.harm.{column}.{row2}"
    columns:
      s1:
      s2:
      s3:
      s4:
      s5:
      f4:
      f5:
    rows:
      du1/deterministic: -0.096 | -0.071 | -0.033 | -0.015 | -0.046 | -0.146 | -0.276
      du1/direct: -0.096 | -0.071 | -0.033 | -0.015 | -0.046 | -0.146 | -0.276
      du1/high: {cells: -0.061 | -0.033 | -0.018 | -0.010 | -0.013 | -0.074 | -0.237, label: [du1, stochastic], advice: true}
      du3/deterministic: -0.200 | -0.147 | -0.068 | -0.026 | -0.079 | -0.306 | -0.573
      du3/direct: -0.200 | -0.147 | -0.068 | -0.026 | -0.120 | -0.306 | -0.540
      du3/high: {cells: -0.118 | -0.066 | -0.035 | -0.017 | -0.024 | -0.142 | -0.490, label: [du3, stochastic], advice: true}
      du6/deterministic: -0.316 | -0.238 | -0.120 | -0.081 | -0.301 | -0.456 | <-1.0
      du6/direct: -0.290 | -0.238 | -0.130 | -0.086 | <-1.0 | -0.456 | -0.860
      du6/high: {cells: -0.226 | -0.137 | -0.081 | -0.051 | -0.079 | -0.275 | -0.880, label: [du6, stochastic], advice: true}
      du7/deterministic: -0.520 | -0.388 | -0.188 | -0.092 | -0.333 | -0.737 | <-1.0
      du7/direct: -0.450 | -0.380 | -0.210 | -0.100 | <-1.0 | -0.700 | <-1.0
      du7/high: {cells: -0.337 | -0.200 | -0.114 | -0.062 | -0.089 | -0.393 | <-1.0, label: [du7, stochastic], advice: true}
      du8a/deterministic: -0.196 | -0.146 | -0.071 | -0.028 | -0.090 | -0.296 | -0.580
      du8a/direct: -0.196 | -0.146 | -0.071 | -0.150 | -0.030 | -0.296 | -0.500
      du8a/high: {cells: -0.119 | -0.066 | -0.037 | -0.020 | -0.026 | -0.143 | -0.498, label: [du8a, stochastic], advice: true}
      du8b/deterministic: -0.143 | -0.106 | -0.051 | -0.027 | -0.085 | -0.218 | -0.413
      du8b/direct: -0.143 | -0.106 | -0.051 | -0.130 | -0.030 | -0.218 | -0.413
      du8b/high: {cells: -0.096 | -0.054 | -0.031 | -0.018 | -0.025 | -0.118 | -0.363, label: [du8b, stochastic], advice: true}
      du8c/deterministic: -0.083 | -0.062 | -0.030 | -0.016 | -0.049 | -0.128 | -0.235
      du8c/direct: -0.083 | -0.062 | -0.030 | -0.066 | -0.015 | -0.128 | -0.235
      du8c/high: {cells: -0.057 | -0.032 | -0.018 | -0.011 | -0.013 | -0.071 | -0.205, label: [du8c, stochastic], advice: true}
      pooled/high: {cells: -0.132 | -0.082 | -0.049 | -0.029 | -0.037 | -0.159 | -0.493, label: [pooled, stochastic], advice: true}
  table5:
    source: table5
    title: effort_title
    result: "{row1}.effort.target1.{column}.{row2}"
    columns:
      s1:
      s2:
      s3:
      s4:
      s5:
      f4:
      f5:
    rows:
      du2/deterministic: 0.127 | 0.096 | 0.048 | 0.043 | 0.129 | 0.204 | 0.337
      du2/direct: 0.129 | 0.095 | 0.046 | 0.041 | 0.105 | 0.204 | 0.355
      du2/low: {cells: 0.249 | 0.232 | 0.103 | 0.060 | 0.287 | 0.661 | 0.438, label: [du2, stochastic], advice: true}
      du2/scope: {cells: 1.000 | 0.733 | 0.263 | 0.161 | 0.161 | 0.088 | 0.041, result: "{row1}.scope.{column}.plausible"}
      du2/feasibility: 0.704 | 0.460 | 0.150 | 0.101 | -0.126 | -0.831 | -0.553
      du4/deterministic: 0.069 | 0.051 | 0.024 | 0.014 | 0.040 | 0.109 | 0.188
      du4/direct: 0.078 | 0.056 | 0.026 | 0.015 | 0.038 | 0.120 | 0.210
      du4/low: {cells: 0.214 | 0.194 | 0.109 | 0.023 | 0.115 | 0.718 | 0.365, label: [du4, stochastic], advice: true}
      du4/scope: {cells: 1.000 | 0.733 | 0.263 | 0.114 | 0.114 | 0.204 | 0.077, result: "{row1}.scope.{column}.plausible"}
      du4/feasibility: 0.704 | 0.460 | 0.150 | 0.071 | -0.158 | -0.715 | -0.517
      du5/deterministic: 0.135 | 0.100 | 0.048 | 0.028 | 0.083 | 0.214 | 0.366
      du5/direct: 0.138 | 0.100 | 0.046 | 0.027 | 0.067 | 0.214 | 0.390
      du5/low: {cells: 0.397 | 0.358 | 0.182 | 0.047 | 0.242 | 1.361 | 0.624, label: [du5, stochastic], advice: true}
      du5/scope: {cells: 1.000 | 0.733 | 0.263 | 0.120 | 0.120 | 0.183 | 0.072, result: "{row1}.scope.{column}.plausible"}
      du5/feasibility: 0.603 | 0.375 | 0.081 | 0.073 | -0.152 | -1.178 | -0.552
      pooled/low: {cells: 0.296 | 0.273 | 0.113 | 0.043 | 0.272 | 0.919 | 0.594, label: [pooled, stochastic], advice: true}
  table6:
    source: table6
    title: sizes_title
    columns:
      longevity: {result: "{row}.longevity"}
      early/first_length: {result: "{row}.stage4.first_length_mm", unit: cm}
      early/last_length: {result: "{row}.stage4.last_length_mm", unit: cm}
      early/first_weight: {result: "{row}.stage4.first_weight_g", unit: kg}
      early/last_weight: {result: "{row}.stage4.last_weight_g", unit: kg}
      late/first_length: {result: "{row}.stage5.first_length_mm", unit: cm}
      late/last_length: {result: "{row}.stage5.last_length_mm", unit: cm}
      late/first_weight: {result: "{row}.stage5.first_weight_g", unit: kg}
      late/last_weight: {result: "{row}.stage5.last_weight_g", unit: kg}
    rows:
      du1: 59 | 89.5 | 111.9 | 4.4 | 8.9 | 112.0 | 120.5 | 9.0 | 11.2
      du2: 36 | 123.5 | 131.0 | 12.1 | 14.6 | 131.1 | 135.5 | 14.7 | 16.3
      du3: 71 | 79.4 | 108.4 | 3.0 | 8.0 | 108.5 | 118.7 | 8.1 | 10.7
      du4: 48 | 110.3 | 127.1 | 8.5 | 13.3 | 127.2 | 135.2 | 13.4 | 16.1
      du5: 46 | 118.0 | 134.0 | 10.5 | 15.7 | 134.1 | 141.8 | 15.8 | 18.8
      du6: 45 | 123.6 | 139.8 | 12.2 | 17.9 | 139.9 | 147.0 | 18.0 | 21.0
      du7: 65 | 95.7 | 125.1 | 5.4 | 12.6 | 125.2 | 135.9 | 12.7 | 16.4
      du8a: 65 | 110.7 | 144.7 | 8.6 | 20.0 | 144.8 | 157.2 | 20.1 | 26.0
      du8b: 52 | 114.8 | 136.0 | 9.7 | 16.5 | 136.1 | 145.3 | 16.6 | 20.3
      du8c: 50 | 132.5 | 154.8 | 15.2 | 24.8 | 154.9 | 165.0 | 24.9 | 30.3
  appendix:
    source: appendix
    title: rates_title
    result: "{row1}.rate.{column}.{row2}"
    columns:
      s1:
      s2:
      s3:
      s4:
      s5:
      f4:
      f5:
    rows:
      du1/mean: {cells: 0.00187 | 0.29 | 0.73 | 0.92 | 0.92 | 8 159 | 12 332, result: "{row1}.rate.{column}"}
      du1/variance: "| 0.02 | 0.02 | | | 2 888 871 | 672 501"
      du1/min: 0.00094 | | | 0.87 | 0.87 | |
      du1/best: {cells: 0.00374 | 0.50 | 0.92 | 1.00 | 1.00 | 10 673 | 13 496, label: [du1, max]}
      du2/mean: {cells: 0.00213 | 0.27 | 0.68 | 0.86 | 0.86 | 16 122 | 18 767, result: "{row1}.rate.{column}"}
      du2/variance: "| 0.02 | 0.01 | | | 1 156 174 | 357 920"
      du2/min: 0.00107 | | | 0.82 | 0.82 | |
      du2/best: {cells: 0.00426 | 0.47 | 0.86 | 1.00 | 1.00 | 17 536 | 19 528, label: [du2, max]}
      du3/mean: {cells: 0.00183 | 0.29 | 0.74 | 0.93 | 0.93 | 6 802 | 11 533, result: "{row1}.rate.{column}"}
      du3/variance: "| 0.02 | 0.02 | | | 3 512 495 | 864 709"
      du3/min: 0.00092 | | | 0.88 | 0.88 | |
      du3/best: {cells: 0.00366 | 0.50 | 0.93 | 1.00 | 1.00 | 9 654 | 12 865, label: [du3, max]}
      du4/mean: {cells: 0.00142 | 0.28 | 0.71 | 0.90 | 0.90 | 13 268 | 17 984, result: "{row1}.rate.{column}"}
      du4/variance: "| 0.02 | 0.02 | | | 3 545 628 | 991 182"
      du4/min: 0.00071 | | | 0.85 | 0.85 | |
      du4/best: {cells: 0.00284 | 0.49 | 0.90 | 1.00 | 1.00 | 15 969 | 19 373, label: [du4, max]}
      du5/mean: {cells: 0.00126 | 0.28 | 0.71 | 0.89 | 0.89 | 15 940 | 21 061, result: "{row1}.rate.{column}"}
      du5/variance: "| 0.02 | 0.02 | | | 4 213 647 | 1 182 828"
      du5/min: 0.00063 | | | 0.85 | 0.85 | |
      du5/best: {cells: 0.00252 | 0.48 | 0.89 | 1.00 | 1.00 | 18 857 | 22 568, label: [du5, max]}
      du6/mean: {cells: 0.00173 | 0.28 | 0.70 | 0.89 | 0.89 | 18 656 | 23 750, result: "{row1}.rate.{column}"}
      du6/variance: "| 0.02 | 0.02 | | | 5 167 914 | 1 196 427"
      du6/min: 0.00087 | | | 0.84 | 0.84 | |
      du6/best: {cells: 0.00346 | 0.48 | 0.89 | 1.00 | 1.00 | 21 532 | 25 254, label: [du6, max]}
      du7/mean: {cells: 0.00188 | 0.29 | 0.73 | 0.92 | 0.92 | 11 320 | 17 829, result: "{row1}.rate.{column}"}
      du7/variance: "| 0.02 | 0.02 | | | 7 290 543 | 1 748 825"
      du7/min: 0.00094 | | | 0.88 | 0.88 | |
      du7/best: {cells: 0.00376 | 0.50 | 0.92 | 1.00 | 1.00 | 15 156 | 19 717, label: [du7, max]}
      du8a/mean: {cells: 0.0009 | 0.29 | 0.73 | 0.92 | 0.92 | 17 936 | 28 250, result: "{row1}.rate.{column}"}
      du8a/variance: "| 0.02 | 0.02 | | | 18 305 093 | 4 390 949"
      du8a/min: 0.00045 | | | 0.88 | 0.88 | |
      du8a/best: {cells: 0.0018 | 0.50 | 0.92 | 1.00 | 1.00 | 24 016 | 31 243, label: [du8a, max]}
      du8b/mean: {cells: 0.00126 | 0.28 | 0.72 | 0.90 | 0.90 | 15 943 | 22 475, result: "{row1}.rate.{column}"}
      du8b/variance: "| 0.02 | 0.02 | | | 6 847 143 | 1 818 418"
      du8b/min: 0.00063 | | | 0.86 | 0.86 | |
      du8b/best: {cells: 0.00252 | 0.49 | 0.90 | 1.00 | 1.00 | 19 740 | 24 370, label: [du8b, max]}
      du8c/mean: {cells: 0.00082 | 0.28 | 0.71 | 0.90 | 0.90 | 24 361 | 33 667, result: "{row1}.rate.{column}"}
      du8c/variance: "| 0.02 | 0.02 | | | 13 871 849 | 3 765 990"
      du8c/min: 0.00041 | | | 0.86 | 0.86 | |
      du8c/best: {cells: 0.00164 | 0.49 | 0.90 | 1.00 | 1.00 | 29 735 | 36 385, label: [du8c, max]}
      pooled/mean: {cells: 0.00151 | 0.28 | 0.72 | 0.90 | 0.90 | 14 851 | 20 765, result: "{row1}.rate.{column}"}
      pooled/variance: "| 0.02 | 0.01 | | | 33 616 761 | 48 791 814"
      pooled/min: 0.00041 | | | 0.82 | 0.82 | |
      pooled/best: {cells: 0.00426 | 0.50 | 0.93 | 1.00 | 1.00 | 29 735 | 36 385, label: [pooled, max]}

marks:
  - {ids: ["appendix.du*.mean.f?", "appendix.du*.variance.f?", "appendix.du*.best.f?"], upstream: true}
  - {ids: ["appendix.*.best.s[45]", table5.*.scope.s1, results.scope.immature_survival.highest, "table3.du[67].designation"], status: input}
  - {ids: ["appendix.*.f?", appendix.*.s1, table6.*weight, discussion.*weight, "table5.*.scope.f?", results.scope.fertility.*, table3.*.maximum_rate, table3.*.lambda, "*.pooled.spawning_females*"], note: weight_note}
  - {ids: [table4.*.deterministic.*, table5.*.deterministic.*, table5.*.feasibility.*, results.harm.*, results.effort.*, discussion.harm.*, discussion.effort.*, "table?.du*.high.*", "table?.du*.low.*"], note: inherit_note}
  - {ids: table4.du*.high.f5, note: f5_note}
  - {ids: results.gain.*, note: gain_note}
  - {ids: results.harm.pooled.s2, note: early_note}
  - {ids: [results.harm.pooled.f5, results.harm.f5.highest, discussion.harm.fertility.highest, discussion.effort.*.lowest, discussion.harm.f5.*.over_s4], note: generic_note}
  - {ids: discussion.effort.adult_survival.lowest, note: six_note}
  - {ids: discussion.harm.du8a.slot, note: slot_note}
  - {ids: [discussion.*_length, discussion.*.first_weight], note: sizes_note}
  - {ids: "table?.*.direct.*", note: direct_note}
  - {ids: "table4.du8?.direct.s[45]", note: swapped_note}
  - {ids: ["table?.pooled.*", appendix.pooled.variance.*, "table5.du[24].feasibility.f?", "table5.du[45].feasibility.s5", table5.du5.feasibility.f5], note: generic_note}
  - {ids: appendix.du8a.*.s1, note: du8a_note}
  - {ids: ["*.pooled.strategy.*", results.spread.*, results.variation.*], note: time_note}
  - {ids: [abstract.pooled.strategy.1.*, resume.pooled.strategy.1.*], note: hundred_note}
  - {ids: results.elasticity.*, note: elasticity_note}
  - {ids: results.scope.s3.highest, note: scope_note}
  - {ids: ["appendix.*.f?", table3.*.maximum_rate, "*.pooled.spawning_females*", discussion.harm.*], cause: weight_cause}
  - {ids: table3.*.lambda, cause: rounded_cause}
  - {ids: ["*.pooled.strategy.*", "*.generations.*", results.spread.*, results.variation.*], cause: time_cause}
  - {ids: "table?.*.direct.*", cause: direct_cause}
  - {ids: ["table?.*.high.f?", "table?.*.low.f?"], cause: bounds_cause}
  - {ids: results.gain.*, cause: gain_cause}
  - {ids: [table4.pooled.*, table5.pooled.*, "table5.*.feasibility.f?", table5.*.feasibility.s5, results.harm.pooled.f5, results.harm.f5.highest, results.pooled.effort.*, discussion.harm.fertility.highest, discussion.effort.*, discussion.harm.f5.*.over_s4], cause: bounds_cause}
  - {ids: methods.generation.*, cause: generation_cause}
  - {ids: ["appendix.du[67].mean.f4", appendix.du8a.mean.f4], note: age_note}
  - {ids: [table6.du3.*_length, appendix.du3.mean.f4, appendix.du3.variance.f5], note: k_note}

errata:
  length_weight:
    cause: weight_cause
    evidence:
      en: >-
        The printed equation gives weights 5% to 10% below those behind the Appendix's fertilities.
        One fit to the 20 maximum fertilities gives W (kg) = 0.000003 × TL (cm)^3.1588, with
        residuals under 0.004%.
      fr: >-
        L’équation publiée donne des poids de 5 % à 10 % inférieurs à ceux sur lesquels reposent les
        fertilités de l’annexe. Un seul ajustement aux 20 fertilités maximales donne P (kg) =
        0,000003 × LT (cm)^3,1588, avec des résidus inférieurs à 0,004 %.
    inputs:
      life_history.length_weight.intercept: -8.681679
      life_history.length_weight.slope: 3.1588
    # The pooled maxima repeat two of the twenty.
    recovered_from: appendix.*.best.f?
  swapped:
    cause: swapped_cause
    evidence:
      en: >-
        In these three rows alone the harm to s4 is larger than that to s5. Applied as printed, the
        harm to s4 takes λ to between 0.96 and 0.98, not to 1. Swapped, both harms take 8B and 8C to
        within 0.001 of 1.
      fr: >-
        Dans ces trois lignes seulement, le dommage à s4 dépasse celui à s5. Appliqué tel que
        publié, le dommage à s4 ramène λ entre 0,96 et 0,98, et non à 1. Une fois intervertis, les
        deux dommages ramènent 8B et 8C à 0,001 près de 1.
    printed:
      table4.du8a.direct.s4: -0.030
      table4.du8a.direct.s5: -0.150
      table4.du8b.direct.s4: -0.030
      table4.du8b.direct.s5: -0.130
      table4.du8c.direct.s4: -0.015
      table4.du8c.direct.s5: -0.066

contradictions:
  - places: table2
    text:
      en: >-
        The coordinates of 8A (Lake Erie-Lake Huron) lie east of those of 8C (St. Lawrence); they
        look swapped.
      fr: >-
        Les coordonnées de 8A (lacs Érié et Huron) se trouvent à l’est de celles de 8C
        (Saint-Laurent); elles semblent interverties.
  - places: [results, table4]
    text:
      en: >-
        The generic model's least allowable harm, 2.9%, is for early juvenile survival in the text
        and for early adult survival in Table 4.
      fr: >-
        Le plus faible dommage admissible du modèle générique, 2,9 %, vise la survie des petits
        juvéniles dans le texte et celle des jeunes adultes au tableau 4.
    checks:
      - ids: results.harm.pooled.s2
        should_be: abs(table4.pooled.high.s2)
  - places: [abstract, results]
    text:
      en: >-
        From 10% of the target, recovery takes 20 to over 100 years in the abstract, and 18 to 50
        years under the strategies of the Results.
      fr: >-
        À partir de 10 % de la cible, le rétablissement prend de 20 à plus de 100 ans dans le
        résumé, et de 18 à 50 ans selon les stratégies des résultats.
    checks:
      - ids: [abstract.pooled.strategy.1.recovery_years, resume.pooled.strategy.1.recovery_years]
        should_be: max(results.pooled.strategy.?.recovery_years, discussion.pooled.strategy.1.every?.recovery_years)
  - places: [discussion, table6]
    text:
      en: >-
        Early adults measure 89.5 to 154.0 cm in the Discussion, and 79.4 to 154.8 cm in Table 6.
        The Discussion's least sizes are those of DU1, not of the smaller DU3.
      fr: >-
        Les jeunes adultes mesurent de 89,5 à 154,0 cm dans la discussion, et de 79,4 à 154,8 cm au
        tableau 6. Les tailles minimales de la discussion sont celles de l’UD1, et non de l’UD3,
        plus petites.
    checks:
      - ids: discussion.early.first_length
        should_be: min(table6.*.early.first_length)
      - ids: discussion.early.last_length
        should_be: max(table6.*.early.last_length)
      - ids: discussion.early.first_weight
        should_be: min(table6.*.early.first_weight)
      - ids: discussion.late.first_length
        should_be: min(table6.*.late.first_length)
      - ids: discussion.late.first_weight
        should_be: min(table6.*.late.first_weight)
  - places: [discussion, table4]
    text:
      en: >-
        The limit on late juveniles and early adults together in the St. Clair system, part of 8A,
        is 0.7%. The limits on the two stages in Table 4 combine to 1.3% for 8A and 0.7% for 8C.
      fr: >-
        La limite visant ensemble les grands juvéniles et les jeunes adultes du réseau St. Clair,
        qui fait partie de 8A, est de 0,7 %. Combinées, les limites des deux stades au tableau 4
        donnent 1,3 % pour 8A et 0,7 % pour 8C.
    checks:
      - ids: discussion.harm.du8a.slot
        should_be: abs(ratio(1, sum(ratio(1, table4.du8a.high.s3), ratio(1, table4.du8a.high.s4))))
  - places: [discussion, table5]
    text:
      en: >-
        The least precautionary effort for adult survival is 6.0% in the Discussion and 4.3% in
        Table 5.
      fr: >-
        Le plus faible effort de précaution visant la survie des adultes est de 6,0 % dans la discussion
        et de 4,3 % au tableau 5.
    checks:
      - ids: discussion.effort.adult_survival.lowest
        should_be: max(table5.du4.low.s4, table5.pooled.low.s4)
  - places: [table3, appendix]
    text:
      en: Unit 8A has Λ of 1.014 in Table 3. Its rates in the Appendix give 1.022.
      fr: Le Λ de l’unité 8A est de 1,014 au tableau 3. Ses indices à l’annexe donnent 1,022.
  - places: methods
    text:
      en: >-
        The allometry for the MVP is defined on the growth rate per generation. The target of 1188
        follows from the annual rate.
      fr: >-
        L’allométrie de la PMV est définie selon le taux de croissance par génération. La cible de 1
        188 découle du taux annuel.
  - places: [methods, figure2]
    text:
      en: >-
        The growth coefficient for Lake Nipigon is 0.11 in the Methods and 0.02 in the caption of
        Figure 2. The model uses neither.
      fr: >-
        Le coefficient de croissance du lac Nipigon est de 0,11 dans les méthodes et de 0,02 dans la
        légende de la figure 2. Le modèle n’utilise ni l’un ni l’autre.
  - places: [results, table5]
    text:
      en: >-
        The greatest rise in late juvenile survival is less than 26% in the text, and 26.3% in Table
        5.
      fr: >-
        La hausse maximale de la survie des grands juvéniles est inférieure à 26 % dans le texte et
        de 26,3 % au tableau 5.
    checks:
      - ids: results.scope.s3.highest
        should_be: max(table5.*.scope.s3)

headlines:
  - id: abstract.pooled.spawning_females
    label: {en: the recovery target in spawning females a year, fr: la cible de rétablissement en femelles reproductrices par année}
  - id: discussion.harm.adult_survival.lowest
    label: {en: the strictest limit on harm to adult survival, fr: la limite la plus stricte du dommage à la survie des adultes}
  - id: discussion.harm.juvenile_survival.lowest
    label: {en: the strictest limit on harm to juvenile survival, fr: la limite la plus stricte du dommage à la survie des juvéniles}
  - id: discussion.effort.adult_survival.highest
    label: {en: the greatest gain needed in adult survival, fr: le plus grand gain requis de survie des adultes}
  - id: results.pooled.strategy.1.recovery_years
    label: {en: the years to recovery under the first strategy, fr: le nombre d’années jusqu’au rétablissement selon la première stratégie}
  - id: results.pooled.strategy.5.recovery_years
    label: {en: the years to recovery under the last strategy, fr: le nombre d’années jusqu’au rétablissement selon la dernière stratégie}

words:
  abstract: {en: Abstract, fr: Résumé anglais}
  resume: {en: Résumé, fr: Résumé français}
  methods: {en: Methods, fr: Méthodes}
  results: {en: Results, fr: Résultats}
  discussion: {en: Discussion, fr: Discussion}
  appendix: {en: Appendix, fr: Annexe}
  lambda: {en: growth rate, fr: taux de croissance}
  generation: {en: generation time, fr: durée de génération}
  harm: {en: allowable harm, fr: dommage admissible}
  effort: {en: recovery effort, fr: effort de rétablissement}
  recovery: {en: years to recovery, fr: années jusqu’au rétablissement}
  lowest: {en: lowest, fr: valeur minimale}
  highest: {en: highest, fr: valeur maximale}
  mean: {en: mean, fr: moyenne}
  variance: {en: variance, fr: variance}
  min: {en: minimum, fr: minimum}
  max: {en: maximum, fr: maximum}
  deterministic: {en: deterministic, fr: déterministe}
  high: {en: upper 95% bound, fr: limite supérieure à 95 %}
  low: {en: lower 95% bound, fr: limite inférieure à 95 %}
  immature_survival: {en: immature survival, fr: survie des immatures}
  adult_survival: {en: adult survival, fr: survie des adultes}
  fertility: {en: fertility, fr: fertilité}
  from1: {en: from 1% of the target, fr: à partir de 1 % de la cible}
  from10: {en: from 10% of the target, fr: à partir de 10 % de la cible}
  rates_title: {en: Vital rates, fr: Indices vitaux}
  harm_title: {en: Maximum allowable harm, fr: Dommages admissibles maximaux}
  effort_title: {en: Minimum recovery effort, fr: Effort de rétablissement minimal}
  strategy1: {en: strategy 1, fr: stratégie 1}
  table2: {en: Table 2, fr: Tableau 2}
  figure2: {en: Figure 2, fr: Figure 2}
  strategy2: {en: strategy 2, fr: stratégie 2}
  table3: {en: Table 3, fr: Tableau 3}
  strategy3: {en: strategy 3, fr: stratégie 3}
  table4: {en: Table 4, fr: Tableau 4}
  strategy4: {en: strategy 4, fr: stratégie 4}
  table5: {en: Table 5, fr: Tableau 5}
  strategy5: {en: strategy 5, fr: stratégie 5}
  table6: {en: Table 6, fr: Tableau 6}
  du1: {en: DU1, fr: UD1}
  du2: {en: DU2, fr: UD2}
  du3: {en: DU3, fr: UD3}
  du4: {en: DU4, fr: UD4}
  du5: {en: DU5, fr: UD5}
  du6: {en: DU6, fr: UD6}
  du7: {en: DU7, fr: UD7}
  du8a: {en: DU8A, fr: UD8A}
  du8b: {en: DU8B, fr: UD8B}
  du8c: {en: DU8C, fr: UD8C}
  pooled: {en: generic model, fr: modèle générique}
  latitude: {en: latitude, fr: latitude}
  longitude: {en: longitude, fr: longitude}
  length25: {en: length at age 25, fr: longueur à 25 ans}
  designation: {en: λ implied by the status, fr: λ déduit du statut}
  maximum_rate: {en: maximum λ, fr: λ maximal}
  target_rate: {en: target λ, fr: λ cible}
  direct: {en: direct perturbation, fr: perturbation directe}
  stochastic: {en: stochastic, fr: stochastique}
  scope: {en: maximum increase, fr: hausse maximale}
  feasibility: {en: feasibility, fr: faisabilité}
  longevity: {en: maximum reproductive age, fr: âge maximal de reproduction}
  early: {en: early adults, fr: jeunes adultes}
  late: {en: late adults, fr: adultes âgés}
  first_length: {en: least length, fr: longueur minimale}
  last_length: {en: greatest length, fr: longueur maximale}
  first_weight: {en: least weight, fr: poids minimal}
  last_weight: {en: greatest weight, fr: poids maximal}
  spawners: {en: spawning females a year, fr: femelles reproductrices par année}
  generations: {en: generations to recovery, fr: générations jusqu’au rétablissement}
  elasticity: {en: elasticity, fr: élasticité}
  gain: {en: greatest gain in λ, fr: gain maximal de λ}
  juvenile_survival: {en: juvenile survival, fr: survie des juvéniles}
  fished: {en: late juveniles and all adults, fr: grands juvéniles et tous les adultes}
  slot: {en: late juveniles and early adults, fr: grands juvéniles et jeunes adultes}
  every3: {en: spawning every 3 years, fr: fraie aux 3 ans}
  every7: {en: spawning every 7 years, fr: fraie aux 7 ans}
  spread:
    en: years between spawning every 7 and every 3
    fr: écart en années entre la fraie aux 7 ans et aux 3 ans
  variation:
    en: time at 7 years over time at 3, mean of two starts
    fr: délai à 7 ans sur délai à 3 ans, moyenne de deux départs
  over_s4: {en: over the harm to s4, fr: rapporté au dommage à s4}
  growth_title: {en: Growth by designatable unit, fr: Croissance par unité désignable}
  lambda_title: {en: Population growth rates, fr: Taux de croissance des populations}
  sizes_title: {en: Ages and sizes of adults, fr: Âges et tailles des adultes}
  direct_note:
    en: >-
      Solved exactly here. The published direct perturbations were iterated from the analytical
      values, and many are the same as those values or rounded to two decimals.
    fr: >-
      Résolue exactement ici. Les perturbations directes publiées ont été itérées à partir des
      valeurs analytiques; beaucoup sont identiques à ces valeurs ou arrondies à deux décimales.
  swapped_note:
    en: The direct values of s4 and s5 look swapped in the rows of units 8A to 8C.
    fr: >-
      Les valeurs directes de s4 et de s5 semblent interverties dans les lignes des unités 8A à 8C.
  du8a_note:
    en: With the Appendix's rates unit 8A has λ of 1.022, not the 1.014 of Table 3.
    fr: >-
      Avec les indices de l’annexe, le λ de l’unité 8A est de 1,022, et non de 1,014 comme au
      tableau 3.
  time_note:
    en: >-
      Each trajectory here keeps one unit's matrix, with maximized survival read as 1, so a time is
      that of the slowest unit. The text says only that matrices were selected at random. With
      spawning every five years, this reading comes within three years of the published times,
      except for the last two strategies from 1% of the target, which are slower. With spawning
      every seven years, strategy 1 is much slower, and from 1% it runs past the end of the
      projection.
    fr: >-
      Chaque trajectoire conserve ici la matrice d’une seule unité, la survie maximisée valant 1 :
      le délai est donc celui de l’unité la plus lente. Le texte indique seulement que les matrices
      ont été tirées au hasard. Avec une fraie aux cinq ans, cette lecture concorde à trois ans près
      avec les délais publiés, sauf pour les deux dernières stratégies à partir de 1 % de la cible,
      qui sont plus lentes. Avec une fraie aux sept ans, la stratégie 1 est beaucoup plus lente et,
      à partir de 1 %, dépasse la fin de la projection.
  generation_note:
    en: >-
      The publication's life table is not described. The one used here gives every age its stage's
      mean rates.
    fr: >-
      La table de survie de la publication n’est pas décrite. Celle utilisée ici attribue à chaque
      âge les indices moyens de son stade.
  hundred_note:
    en: >-
      The abstract does not say which recovery actions take over 100 years, or 3 generations, from
      10% of the target. The slowest strategy of the Results is shown, which takes 50 years there.
      With no action, the target is never reached here with 95% probability, because three of the
      ten units decline.
    fr: >-
      Le résumé ne précise pas quelles mesures exigent plus de 100 ans, ou 3 générations, à partir
      de 10 % de la cible. La stratégie la plus lente des résultats est présentée; elle y prend 50
      ans. Sans mesure, la cible n’est jamais atteinte ici avec une probabilité de 95 %, car trois
      des dix unités déclinent.
  inherit_note:
    en: >-
      Harm and effort are proportional to the distance of Λ from 1, which the difference in weights
      moves. The publication appears to have used Λ rounded to three decimals. The cause of any
      difference that remains from the published upstream values was not found.
    fr: >-
      Le dommage et l’effort sont proportionnels à l’écart entre Λ et 1, que modifie la différence
      de poids. La publication semble avoir utilisé Λ arrondi à trois décimales. La cause de tout
      écart qui subsiste à partir des valeurs publiées en amont n’a pas été trouvée.
  f5_note:
    en: >-
      The published bounds of the elasticity of late adult fertility are narrower than the
      Appendix's distributions give. The cause was not found.
    fr: >-
      Les limites publiées de l’élasticité de la fertilité des adultes âgés sont plus étroites que
      celles que donnent les distributions de l’annexe. La cause n’a pas été trouvée.
  gain_note:
    en: >-
      Computed by equation 7 with the Appendix's maxima. The cause of the difference was not found.
    fr: >-
      Calculé selon l’équation 7 avec les maximums de l’annexe. La cause de l’écart n’a pas été
      trouvée.
  six_note:
    en: The least precautionary effort for adult survival in Table 5 is 4.3%, for DU4.
    fr: >-
      Le plus faible effort de précaution pour la survie des adultes au tableau 5 est de 4,3 %, pour
      l’UD4.
  slot_note:
    en: The limits for DU8A in Table 4 give 1.3%; those for DU8C give 0.7%.
    fr: Les limites de l’UD8A au tableau 4 donnent 1,3 %; celles de l’UD8C donnent 0,7 %.
  sizes_note:
    en: The text's range is not that of Table 6.
    fr: La plage indiquée dans le texte n’est pas celle du tableau 6.
  k_note:
    en: >-
      The growth coefficient of DU3 is 0.0426 before rounding; it is 0.042 in Table 2 and 0.043
      here.
    fr: >-
      Le coefficient de croissance de l’UD3 est de 0,0426 avant arrondi; il est de 0,042 au tableau
      2 et de 0,043 ici.
  early_note:
    en: Table 4 has 2.9% for early adult survival, and 8.2% for early juvenile survival.
    fr: >-
      Le tableau 4 donne 2,9 % pour la survie des jeunes adultes et 8,2 % pour celle des petits
      juvéniles.
  elasticity_note:
    en: >-
      The elasticities change little with the published fertilities and Λ. The cause of the
      difference was not found.
    fr: >-
      Les élasticités changent peu avec les fertilités et les Λ publiés. La cause de l’écart n’a pas
      été trouvée.
  scope_note:
    en: >-
      The text says less than 26%; Table 5 gives 26.3%.
    fr: >-
      Le texte indique moins de 26 %; le tableau 5 donne 26,3 %.
  weight_cause:
    en: >-
      the publication prints one length-weight equation and used another
    fr: >-
      la publication donne une équation longueur-poids et en a utilisé une autre
  swapped_cause:
    en: >-
      two columns are swapped in the direct rows of units 8A to 8C in Table 4
    fr: >-
      deux colonnes sont interverties dans les lignes directes des unités 8A à 8C au tableau 4
  rounded_cause:
    en: >-
      the publication went on from growth rates rounded to three decimals
    fr: >-
      la publication a poursuivi ses calculs à partir de taux de croissance arrondis à trois
      décimales
  time_cause:
    en: >-
      the projections are not described fully enough to be repeated
    fr: >-
      les projections ne sont pas décrites assez précisément pour être reproduites
  direct_cause:
    en: >-
      many direct perturbations were not iterated to the exact value
    fr: >-
      bien des perturbations directes n’ont pas été itérées jusqu’à la valeur exacte
  gain_cause:
    en: >-
      the greatest gains in growth rate differ, for no known reason
    fr: >-
      les gains maximaux du taux de croissance diffèrent, sans raison connue
  generation_cause:
    en: >-
      the life table behind the generation times is not described
    fr: >-
      la table de survie à l’origine des durées de génération n’est pas décrite
  age_note:
    en: >-
      With the corrected weights, the published mean is that of ages 25 and up. The other seven
      units, and the variances of all ten, include age 24.
    fr: >-
      Avec les poids corrigés, la moyenne publiée est celle des âges de 25 ans et plus. Les sept
      autres unités, et les variances des dix, comprennent l’âge de 24 ans.
  generic_note:
    en: >-
      The generic model's variances are those of all the units' age classes together, which gives
      the Appendix's figures once the weights are corrected. The published bounds are narrower than
      these variances give; the cause was not found.
    fr: >-
      Les variances du modèle générique sont celles de toutes les classes d’âge des unités réunies,
      ce qui donne les valeurs de l’annexe une fois les poids corrigés. Les limites publiées sont
      plus étroites que celles de ces variances; la cause n’a pas été trouvée.
  weight_note:
    en: >-
      The printed length-weight equation gives weights up to 10% too low; see the errata. Fertility,
      maximum λ and all that follows from them inherit the difference.
    fr: >-
      L’équation longueur-poids publiée donne des poids jusqu’à 10 % trop faibles; voir les errata.
      La fertilité, le λ maximal et tout ce qui en découle héritent de cet écart.
  bounds_cause:
    en: >-
      the published stochastic bounds, mostly for fertility, are not those that the stated
      distributions give
    fr: >-
      les limites stochastiques publiées, surtout pour la fertilité, ne sont pas celles des
      distributions décrites
