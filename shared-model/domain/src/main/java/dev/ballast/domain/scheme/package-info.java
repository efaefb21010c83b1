/** Definitions of pension schemes: what they promise, and how the promise is valued. */
@NullMarked
package dev.ballast.domain.scheme;

import org.jspecify.annotations.NullMarked;
