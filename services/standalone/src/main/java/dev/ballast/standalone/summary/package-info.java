/** A result in a few sentences and tables, for someone who is not an actuary. */
@NullMarked
package dev.ballast.standalone.summary;

import org.jspecify.annotations.NullMarked;
