/** A scheme's members, generated from an employer's staff. */
@NullMarked
package dev.ballast.workforce;

import org.jspecify.annotations.NullMarked;
