# A closed scheme known only by its expected payments. Every figure here is made up.
version: 1
name: A scheme from its cash flows
valuation_date: 2026-03-31
currency: GBP
simulation: { scenarios: 10000, years: 20, seed: 1 }

economy:
  model: wilkie
  parameters: { QMU: 0.025, CMU: 0.02, RMU: 0.02 }   # lower inflation and yields than in 1995

scheme:
  kind: cash_flows
  payments: { file: cashflows.csv, column: 2, unit: 1, timing: mid_year }
  indexation: { index: prices, floor: 0, cap: 0.05, assumed: { file: cpi.csv, column: 3, rates: forward } }
  discount: { file: forwards.csv, column: 3, rates: forward, spread: 0 }

fund:
  opening_assets: 330000000
  contributions: { rule: fixed, amount: 6000000, years: 7 }   # the recovery plan
  investment: { rule: constant_mix, weights: { equity: $equity, bonds: rest } }

strategies:
  grid:
    equity: [0, 0.2, 0.4, 0.6, 0.8]
  focus: [{ equity: 0.4 }]

report: { years: [10, 20] }
