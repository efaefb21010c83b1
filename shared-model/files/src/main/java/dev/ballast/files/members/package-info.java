/** Member data, and the report on it. */
@NullMarked
package dev.ballast.files.members;

import org.jspecify.annotations.NullMarked;
