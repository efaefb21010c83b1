/** Market data as its publishers issue it. */
@NullMarked
package dev.ballast.files.market;

import org.jspecify.annotations.NullMarked;
