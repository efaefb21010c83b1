/** Tables with a row for each year or age: payments, rates and service tables. */
@NullMarked
package dev.ballast.files.series;

import org.jspecify.annotations.NullMarked;
