/** What a scheme and its fund stand to gain or lose when the market moves. */
@NullMarked
package dev.ballast.domain.exposure;

import org.jspecify.annotations.NullMarked;
