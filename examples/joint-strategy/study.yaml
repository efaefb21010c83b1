# The case study of Ngwira (2004), chapter 6: every mix of equity weight and normal contribution rate, on one scheme.
version: 1
name: Funding and investment, decided together
simulation: { scenarios: 10000, years: 15, seed: 1 }

economy:
  model: wilkie
  parameters: { DMU: 0.016 }        # real dividend growth; the rest keep their standard values

scheme:
  kind: stationary
  service_table: service-table.csv  # the thesis's table B.1
  entry_age: 25
  retirement_age: 65
  accrual: 1/60
  leavers: forfeit                  # to match the thesis; the default is deferred
  increases: { index: prices, floor: 0, cap: 0.05 }
  mortality: { force: 0.0065, slope: 0.125, last_age: 110 }   # inferred: the thesis gives none

fund:
  opening_funding_level: 1.0
  contributions: { rule: spread, normal_rate: $normal_rate, spread_years: 3, valuation_every: 3 }
  investment: { rule: constant_mix, weights: { equity: $equity, bonds: rest } }

strategies:
  grid:
    equity: { from: 0, to: 1, step: 0.05 }
    normal_rate: { from: 0, to: 0.32, step: 0.02 }
  focus: [{ equity: 0.6, normal_rate: 0.14 }]

report: { years: [6, 15] }
