/** Yield curves and market snapshots. */
@NullMarked
package dev.ballast.domain.market;

import org.jspecify.annotations.NullMarked;
