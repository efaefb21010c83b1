# A starter study, with made-up figures. Change anything, then run "ballast check" on this file.
version: 1
name: My scheme
currency: GBP
# valuation_date: 2026-03-31        # files labelled by date or year are checked against it

simulation: { scenarios: 10000, years: 15, seed: 1 }

economy:
  model: wilkie
  parameters: { QMU: 2.5% }         # mean inflation; the rest keep Wilkie's 1995 values

scheme:
  kind: cash_flows
  payments: { file: payments.csv, column: Payments, timing: mid_year }
  indexation: { index: prices, floor: 0, cap: 5%, assumed: 2.5% }
  discount: 5%                      # or a curve: { file: curve.csv, column: 2, rates: spot }

fund:
  opening_funding_level: 90%        # or opening_assets, in money
  contributions: { rule: spread, spread_years: 10, valuation_every: 3 }
  investment:
    rule: constant_mix              # over equity, bonds, index_linked and cash
    weights: { equity: $equity, bonds: rest }

strategies:                         # each gives $equity a value
  list:
    - { name: cautious, equity: 20% }
    - { name: balanced, equity: 50% }
    - { name: bold, equity: 80% }
  focus: [balanced]                 # followed year by year

report: { years: [5, 15] }
