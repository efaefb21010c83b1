# A made-up UK scheme, closed to entrants, with three tranches of pension. No member is a real person.
version: 1
name: The Example Pension Scheme
valuation_date: 2026-03-31
currency: GBP
simulation: { scenarios: 10000, years: 15, seed: 1 }

economy:
  model: market                       # its volatilities and premia are the defaults, which are assumed
  snapshot: { nominal: 4.9%, inflation: 3.1% }

scheme:
  kind: members
  members: members.csv

  benefits:
    tranches:                         # oldest first; the last is the one that accrues
      pre97:
        accrual: 1/60
        retirement_age: 60
        revaluation: { index: cpi, floor: 0, cap: 5% }
        increases: 3%
      post97:
        accrual: 1/60
        retirement_age: 65
        revaluation: { index: cpi, floor: 0, cap: 5% }
        increases: { index: rpi, floor: 0, cap: 5% }
      care:
        formula: career_average
        accrual: 1/75
        retirement_age: 65
        revaluation: { index: cpi, floor: 0, cap: 5% }
        increases: { index: cpi, floor: 0, cap: 2.5% }
    payment: monthly
    spouse_pension: 50%
    member_contributions: 7%
    retirement: { early_reduction: 4%, late_increase: 5% }
    leaving: { vesting_years: 2 }
    ill_health: { minimum_service: 2, enhancement: 50% }
    death_in_service: { lump_sum: 3, enhancement: 50% }

  bases:
    funding:                          # the first basis is the one followed along scenarios
      method: projected_unit
      discount: { before_retirement: 5.75%, after_retirement: 4.75% }
      inflation: { rpi: 3.1%, cpi: 2.6% }
      inflation_volatility: 1.5%      # gives the caps and floors their value as options
      salary_growth: 3.5%
      salary_scale: { values: { 25: 3%, 45: 1%, 55: 0 } }
      mortality:                      # or a published table, such as { file: table.xml, scale: 95% }
        male: { makeham: {}, scale: 150%, improvement: &improvement { base_year: 2020, rate: { 85: 1.25%, 110: 0 } } }
        female: { makeham: {}, scale: 115%, improvement: *improvement }
      withdrawal: { file: decrements.csv, column: Withdrawal }
      ill_health: { file: decrements.csv, column: Ill health }
      early_retirement: { file: decrements.csv, column: Early retirement }
      married: { male: 80%, female: 70% }
      commutation: { share: 20%, factor: { values: { 55: 24, 65: 19, 75: 14 } } }
    accounting:
      based_on: funding
      discount: 5.6%
    discontinuance:
      based_on: funding
      discount: 4.2%
      all_leave: true
      commutation: { share: 0, factor: 0 }

fund:
  opening_assets: 300000000
  contributions: { rule: spread, spread_years: $recovery_years, valuation_every: 3 }   # on top of the normal cost
  investment: { rule: constant_mix, weights: { equity: $equity, index_linked: 20%, bonds: rest } }

strategies:
  grid:
    equity: [0, 0.2, 0.4, 0.6]
    recovery_years: [5, 10]
  focus: [{ equity: 0.4, recovery_years: 10 }]

report: { years: [6, 15] }
