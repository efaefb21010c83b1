/** The gateway: it takes studies in, releases their batches, and gives results out. */
@NullMarked
package dev.ballast.gateway;

import org.jspecify.annotations.NullMarked;
