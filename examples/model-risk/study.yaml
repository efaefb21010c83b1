# Ngwira (2004), chapter 7 and appendices D and E: which equity weights stay efficient when the assumptions change?
version: 1
name: Investing under more than one view of the world
simulation: { scenarios: 10000, years: 15, seed: 1 }

economy: { model: wilkie }

scheme:
  kind: stationary
  service_table: service-table.csv  # the thesis's table B.1
  leavers: forfeit   # to match the thesis

fund:
  opening_funding_level: 1.0
  contributions: { rule: spread, normal_rate: 12%, spread_years: 3, valuation_every: 3 }
  investment: { rule: constant_mix, weights: { equity: $equity, bonds: rest } }

strategies:
  grid:
    equity: { from: 0, to: 1, step: 0.05 }
  focus: [{ equity: 0.6 }]

report: { years: [6, 15] }

decisions:
  measures: [excess_contribution_rate, mean_shortfall]

variations:
  - { name: No dividend growth, set: { economy.parameters.DMU: 0 } }
  - { name: Low inflation, set: { economy.parameters: { QMU: 0.025, QSD: 0.01548 } } }
  - { name: Smith-Southall, set: { economy: { model: smith_southall } } }
  - { name: Spread over 12, set: { fund.contributions.spread_years: 12 } }
  - { name: 80% funded, set: { fund.opening_funding_level: 80% } }
