/** A scheme and its fund, carried from one market snapshot to the next. */
@NullMarked
package dev.ballast.marketrisk.watch;

import org.jspecify.annotations.NullMarked;
