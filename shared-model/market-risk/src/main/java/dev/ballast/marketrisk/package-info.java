/** What moves in the market do to a fund and its liability, in an instant or from day to day. */
@NullMarked
package dev.ballast.marketrisk;

import org.jspecify.annotations.NullMarked;
