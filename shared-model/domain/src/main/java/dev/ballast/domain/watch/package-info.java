/** A scheme followed from one market snapshot to the next. */
@NullMarked
package dev.ballast.domain.watch;

import org.jspecify.annotations.NullMarked;
