/** The files that a run leaves. */
@NullMarked
package dev.ballast.files.result;

import org.jspecify.annotations.NullMarked;
