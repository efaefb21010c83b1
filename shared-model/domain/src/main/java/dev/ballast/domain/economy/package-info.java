/** Definitions of the models that generate scenarios. */
@NullMarked
package dev.ballast.domain.economy;

import org.jspecify.annotations.NullMarked;
