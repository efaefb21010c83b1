/** What the stored formats share. */
@NullMarked
package dev.ballast.stored;

import org.jspecify.annotations.NullMarked;
