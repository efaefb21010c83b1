/** Definitions of how a fund is paid for and invested. */
@NullMarked
package dev.ballast.domain.fund;

import org.jspecify.annotations.NullMarked;
