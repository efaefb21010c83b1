/** Curves fitted to market quotes, and correlations that can hold together. */
@NullMarked
package dev.ballast.calibration;

import org.jspecify.annotations.NullMarked;
