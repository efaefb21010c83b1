/** Runs: starting them, feeding their batches through a window, and seeing them end. */
@NullMarked
package dev.ballast.gateway.runs;

import org.jspecify.annotations.NullMarked;
