# The Teacher Retirement System of Texas, from its actuarial valuation at 31 August 2024. docs/validation.md compares the
# figures, and says where to find the six data files, which are not distributed here. Nothing is fitted.
version: 1
name: Teacher Retirement System of Texas, actives and service retirees
valuation_date: 2024-08-31
currency: USD
simulation: { scenarios: 2000, years: 15, seed: 1 }
economy: { model: wilkie, parameters: { QMU: 0.023, WMU: 0.0065 } }

scheme:
  kind: members
  members:
    # The grids give no sex, and the report takes 80% of such records to be women.
    - { file: all_headcount.csv, salaries: all_salary.csv, female_share: 80% }
    - { file: retiree_distribution.csv, status: pensioner, female_share: 80% }
  salaries: last_year

  benefits:                           # appendix 1
    tranches:
      standard: { accrual: 2.3%, average_years: 5, retirement_age: 65 }
    payment: monthly_in_arrears
    member_contributions: 8.25%
    retirement:
      unreduced:                      # the rule of 80, in three tiers
        - { points: 80, service: 5, opening_service: 17 }            # hired by August 2007
        - { points: 80, service: 5, opening_service: 15, age: 60 }   # vested by August 2014
        - { points: 80, service: 5, age: 62 }
      early: [{ age: 55, service: 5 }, { service: 30 }, { points: 80 }]
      early_factors:
        values: { 55: 43%, 56: 46%, 57: 50%, 58: 55%, 59: 59%, 60: 64%, 61: 70%, 62: 76%, 63: 84%, 64: 91%, 65: 100% }
    leaving: { vesting_years: 5, refund_interest: 2% }   # the interest is assumed: the report gives none
    ill_health: { minimum_service: 10 }
    death_in_service: { lump_sum: 2 }

  bases:
    funding:                          # appendix 2
      method: entry_age
      discount: 7%
      inflation: 2.3%
      salary_growth: 2.95%
      salary_scale: { file: salary_growth.csv, includes: 2.95% }
      withdrawal:
        - { file: all_termination_rates.csv, where: { lookup_type: yos }, by: service, by_column: lookup_value }
        - { file: all_termination_rates.csv, where: { lookup_type: years_from_nr }, by: years_to_retirement, by_column: lookup_value }
      early_retirement: { file: all_retirement_rates.csv, where: { retire_type: early } }
      retirement: { file: all_retirement_rates.csv, where: { retire_type: normal } }
      ill_health: { values: { 20: 0.000149, 30: 0.000249, 40: 0.000332, 50: 0.001692, 60: 0.005945 } }

      # The report prints every tenth age, for 2023 and 2053. The improvement is the yearly fall between the two,
      # which is the same for both sexes below 110.
      mortality:
        male:
          values: &male { 40: 0.000595, 50: 0.001734, 60: 0.005887, 70: 0.012897, 80: 0.043322, 90: 0.155022, 100: 0.377793, 110: 0.559043, 120: 1 }
          improvement: &improvement
            base_year: 2023
            rate: { 60: 1.35%, 70: 1.24%, 80: 1.1%, 90: 0.63%, 100: 0.3%, 110: 0.1%, 120: 0 }
        female:
          values: &female { 40: 0.000408, 50: 0.001067, 60: 0.004147, 70: 0.008246, 80: 0.029884, 90: 0.114234, 100: 0.315134, 110: 0.507609, 120: 1 }
          improvement: *improvement
      mortality_before_retirement:
        male:
          values: { 20: 0.000243, 30: 0.000285, 40: 0.000561, 50: 0.001508, 60: 0.003629, 70: 0.009714, 80: 0.036378, 90: 0.157653 }
          improvement: *improvement
        female:
          values: { 20: 0.000109, 30: 0.000142, 40: 0.000335, 50: 0.000779, 60: 0.001710, 70: 0.005238, 80: 0.020075, 90: 0.095668 }
          improvement: *improvement
      ill_health_mortality:
        male: { values: *male, age_rating: 3, minimum: 4%, improvement: *improvement }
        female: { values: *female, age_rating: 3, minimum: 2%, improvement: *improvement }

fund:
  opening_funding_level: 77.8%
  contributions: { rule: amortization, years: 28 }
  investment: { rule: constant_mix, weights: { equity: 0.7, bonds: rest } }   # for illustration
