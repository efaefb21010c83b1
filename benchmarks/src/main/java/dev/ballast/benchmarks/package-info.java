/** Benchmarks: each engine under JMH, and whole runs beside a NumPy baseline. */
@NullMarked
package dev.ballast.benchmarks;

import org.jspecify.annotations.NullMarked;
