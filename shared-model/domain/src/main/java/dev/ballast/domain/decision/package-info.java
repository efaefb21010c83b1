/** How strategies are judged, and what comes of judging them. */
@NullMarked
package dev.ballast.domain.decision;

import org.jspecify.annotations.NullMarked;
