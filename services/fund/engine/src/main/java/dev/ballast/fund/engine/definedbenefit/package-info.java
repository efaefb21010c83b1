/** The defined-benefit fund: its state, its yearly step, and an observer for each measure. */
@NullMarked
package dev.ballast.fund.engine.definedbenefit;

import org.jspecify.annotations.NullMarked;
