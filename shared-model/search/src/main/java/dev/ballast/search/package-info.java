/** The numerical methods of a search for a strategy. */
@NullMarked
package dev.ballast.search;

import org.jspecify.annotations.NullMarked;
