/** Quantities followed through time, along many scenarios at once. */
@NullMarked
package dev.ballast.domain.path;

import org.jspecify.annotations.NullMarked;
