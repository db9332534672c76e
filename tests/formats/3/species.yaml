# Format 3, as first released. Never edit this folder: later releases must open it as it is.
format: 3
name: {en: Example Minnow, fr: méné exemple}
status: endangered
habitat: river
abundance: {value: 3000, range: [2000, 4500]}
growth_rate: {value: 1.1, kind: long_run}
life_history:
  growth: {linf_mm: 100, k: 0.55, t0: -0.1}
  length_weight: {intercept: -11.7, slope: 3.03}
  fecundity: {intercept: -5.3, slope: 2.8}
  mortality: then
  maturity_age: 2
  longevity: 4
harm: {draws: 1000, existing: {adult_survival: 10%}}
recovery:
  replicates: 500
  strategies: {closure: {removes_harm: {adult_survival: 100%}}}
viability: {replicates: 500, runs: 2, years: 20, catastrophe: {others: []}}
