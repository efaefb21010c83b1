/** Life tables, their improvement, and annuities. */
@NullMarked
package dev.ballast.domain.mortality;

import org.jspecify.annotations.NullMarked;
