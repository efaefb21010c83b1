/** Life tables and improvement scales, found among a file's tables. */
@NullMarked
package dev.ballast.files.mortality;

import org.jspecify.annotations.NullMarked;
