# Estimated from nominal 2017 to 2024, inflation 1988 to 2022. Whatever is not here
# keeps its assumed default. A reversion needs 30 years, and a correlation 10 in common.
nominal: { volatility: 0.01313 }
inflation_volatility: 0.02003
