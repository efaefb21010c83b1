/** What Ballast takes a file to be. */
@NullMarked
package dev.ballast.files.inspect;

import org.jspecify.annotations.NullMarked;
