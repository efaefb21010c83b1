/** The interest, inflation and increases that a valuation expects, once the market has moved from its basis. */
@NullMarked
package dev.ballast.liability.engine.rates;

import org.jspecify.annotations.NullMarked;
