"""An invented species with closed forms."""

# A fish that spawns once, at age 2: λ = √(s1 × s2 × f3) = √1.2.
SPECIES = """
format: 1
name: Test Dace
habitat: river
life_cycle:
  stages:
    - {survival: {mean: 0.010, sd: 0.002}, area_m2: 0.01}
    - {survival: {mean: 0.40, sd: 0.04}, area_m2: 0.1}
    - {fertility: {mean: 300, sd: 30}, area_m2: 1}
harm: {draws: 1000}
viability: {replicates: 500, runs: 4, risk: 0.05, years: 20, calibration: central}
recovery: false
"""
UNSIMULATED = SPECIES.partition("harm:")[0] + "harm: false\nviability: false\nrecovery: false\n"
