/** Histories and scenario sets. */
@NullMarked
package dev.ballast.files.scenarios;

import org.jspecify.annotations.NullMarked;
