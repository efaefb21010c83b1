# Estimated from nominal 1929 to 2024, real 2004 to 2023, inflation 1928 to 2024, credit
# 1929 to 2024, equity 1928 to 2024. Whatever is not here keeps its assumed default. A
# reversion needs 30 years, and a correlation 10 in common.
nominal: { reversion: 0.0660, volatility: 0.01344 }
real: { volatility: 0.01026 }
inflation_volatility: 0.02963
credit: { reversion: 0.3751, volatility: 0.00917 }
growth_assets:
  equity: { premium: 0.0806, volatility: 0.1920 }
correlations:
  nominal: { real: 0.660, inflation: 0.285, credit: -0.376, equity: -0.050 }
  real: { inflation: -0.042, credit: 0.105, equity: -0.396 }
  inflation: { credit: -0.199, equity: -0.003 }
  credit: { equity: -0.628 }
