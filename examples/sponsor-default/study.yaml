# Ngwira (2004), chapter 8: the joint-strategy scheme, with a sponsor that is likelier to fail when markets fall.
version: 1
name: Investing when the sponsor can fail
simulation: { scenarios: 10000, years: 15, seed: 1 }

economy: { model: wilkie }

scheme:
  kind: stationary
  service_table: service-table.csv  # the thesis's table B.1
  leavers: forfeit   # to match the thesis

fund:
  opening_funding_level: 1.0
  contributions: { rule: spread, normal_rate: $normal_rate, spread_years: 3, valuation_every: 3 }
  investment: { rule: constant_mix, weights: { equity: $equity, bonds: rest } }
  sponsor_default: { market: { equity: 56%, bonds: 44% } }   # with the thesis's 2% chance in a usual year

strategies:
  grid:
    equity: { from: 0, to: 1, step: 0.05 }
    normal_rate: { from: 0.04, to: 0.2, step: 0.04 }
  focus: [{ equity: 0.5, normal_rate: 0.12 }, { equity: 0.75, normal_rate: 0.12 }]

report: { years: [1, 6, 15] }

decisions:
  measures: [default_shortfall, mean_shortfall]
  choose:
    - { best: average_contribution_rate, at_most: { default_shortfall: 2% } }
