# Format 2, as first released. Never edit this folder: later releases must open it as it is.
format: 2
name: {en: Example Minnow, fr: méné exemple}
status: endangered
habitat: river
abundance: 3000
growth_rate: 1.1
life_history:
  growth: {linf_mm: 100, k: 0.55, t0: -0.1}
  length_weight: {intercept: -11.7, slope: 3.03}
  fecundity: {intercept: -5.3, slope: 2.8}
  mortality: then
  maturity_age: 2
  longevity: 4
harm: {draws: 1000}
recovery: false
viability: {replicates: 500, runs: 2, years: 20, catastrophe: {others: []}}
