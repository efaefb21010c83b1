# Brigden, Clare and Dhar (2008): a closed scheme that is 80% funded, under their seven allocations.
# The means, correlations and allocations are the paper's. It does not give the volatilities, the profiles, past inflation or the
# mortality, so those are assumed.
version: 1
name: Diversifying a closed scheme
valuation_date: 2006-12-31
currency: GBP
simulation: { scenarios: 10000, years: 75, seed: 1 }

economy:
  model: normal
  assets:
    cash: { mean: 5%, volatility: 0.3% }
    gilts: { mean: 5.25%, volatility: 5% }
    uk_equity: { mean: 8%, volatility: 14% }
    overseas_equity: { mean: 8.5%, volatility: 16% }
    aa_bonds: { mean: 6.25%, volatility: 4.5% }
    high_yield: { mean: 7.5%, volatility: 8% }
    property: { mean: 7.5%, volatility: 1.5% }
    commodities: { mean: 7%, volatility: 15% }
    market_neutral: { mean: 9%, volatility: 2.5% }
    macro: { mean: 9%, volatility: 10% }
  correlations: correlations.csv
  inflation: 2.5%
  wage_growth: 4.80625%   # 2.25% on top of inflation
  long_yield: { opening: 6.25%, follows: aa_bonds, duration: 7.5 }

scheme:
  kind: workforce
  opened: 1970
  closed: 2002
  head_count:   # sized to give a liability near the paper's £100m
    male: { 15: 0, 25: 28, 48: 35, 62: 0 }
    female: { 15: 0, 25: 24.5, 47: 31.5, 60: 0 }
  pay:
    male: { 16: 8000, 25: 21000, 42: 33000 }
    female: { 16: 7000, 25: 18000, 33: 22000 }
  pay_year: 2005
  quit_rate: 15%
  retirement_age: { male: 65, female: 60 }
  increases: { 1998: { index: rpi, floor: 0, cap: 5% } }
  past_inflation: { 1970: 13.7%, 1980: 6.5%, 1990: 2.8%, 2005: 2.5% }
  past_real_pay_growth: 2.25%
  bases:
    funding:
      method: total_service   # the paper's liability includes future service
      discount: 6.25%
      inflation: 2.5%
      salary_growth: 4.80625%
      mortality:              # five rates of English Life Table 15 (Office for National Statistics), and an assumed end
        male:
          values: { 25: 0.00086, 45: 0.00266, 65: 0.02447, 75: 0.06197, 85: 0.14372, 100: 0.4, 115: 1 }
          improvement: { base_year: 1991, rate: 1% }
        female:
          values: { 25: 0.00034, 45: 0.00177, 65: 0.01399, 75: 0.03569, 85: 0.09731, 100: 0.35, 115: 1 }
          improvement: { base_year: 1991, rate: 1% }

fund:
  opening_funding_level: 80%
  contributions: { rule: fixed, normal_rate: 12% }   # the members' 6% and the sponsor's
  contributions_paid: end_of_year                    # as in the paper's eq. 4
  investment:
    rule: switch_to_matching   # on reaching 100%
    weights:
      cash: rest
      gilts: $gilts
      aa_bonds: $aa
      uk_equity: $uk
      overseas_equity: $overseas
      high_yield: $each_alternative
      property: $each_alternative
      commodities: $each_alternative
      market_neutral: $each_alternative
      macro: $each_alternative

strategies:
  list:
    - { name: Base, gilts: 35%, aa: 0, uk: 60%, overseas: 0, each_alternative: 0 }
    - { name: Traditional, gilts: 20%, aa: 20%, uk: 30%, overseas: 30%, each_alternative: 0 }
    - { name: Toe dipping, gilts: 20%, aa: 20%, uk: 25%, overseas: 30%, each_alternative: 1% }
    - { name: More adventurous, gilts: 20%, aa: 20%, uk: 20%, overseas: 30%, each_alternative: 2% }
    - { name: A bigger plunge, gilts: 20%, aa: 20%, uk: 10%, overseas: 30%, each_alternative: 4% }
    - { name: Dive straight in, gilts: 15%, aa: 15%, uk: 10%, overseas: 30%, each_alternative: 6% }
    - { name: Yale, gilts: 10%, aa: 10%, uk: 10%, overseas: 20%, each_alternative: 10% }

report:
  years: [11, 21, 75]   # 2017, 2027, and when nearly all has been paid
  measures: [lower_partial_moment_1, full_funding_probability]

decisions:
  year: 21
  measures: [shortfall_probability, years_to_full_funding]
