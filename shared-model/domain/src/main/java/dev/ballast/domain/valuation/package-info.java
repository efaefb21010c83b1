/** What is known on the valuation date, with no scenarios. */
@NullMarked
package dev.ballast.domain.valuation;

import org.jspecify.annotations.NullMarked;
