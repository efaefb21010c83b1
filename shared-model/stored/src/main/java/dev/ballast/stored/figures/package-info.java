/** A result as named rows, which is how measures.csv, result.json and the events have given it since 0.1. */
@NullMarked
package dev.ballast.stored.figures;

import org.jspecify.annotations.NullMarked;
