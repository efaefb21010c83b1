/** The one intake for tables: whatever a file looks like, readers get named columns of clean cells. */
@NullMarked
package dev.ballast.files.table;

import org.jspecify.annotations.NullMarked;
