/** Estimates the market economy from what markets have done, and tests it on years that the estimate did not see. */
@NullMarked
package dev.ballast.scenario.engine.estimate;

import org.jspecify.annotations.NullMarked;
