/** Scenarios a few hundred at a time, and the arithmetic that every fund model does on them. */
@NullMarked
package dev.ballast.fund.engine.tile;

import org.jspecify.annotations.NullMarked;
