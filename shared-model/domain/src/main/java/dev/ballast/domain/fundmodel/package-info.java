/** The kinds of fund, and what each needs and reports. */
@NullMarked
package dev.ballast.domain.fundmodel;

import org.jspecify.annotations.NullMarked;
