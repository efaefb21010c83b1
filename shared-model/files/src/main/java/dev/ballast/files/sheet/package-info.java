/** Text files and workbooks, as rows of cells. */
@NullMarked
package dev.ballast.files.sheet;

import org.jspecify.annotations.NullMarked;
