/** Gives the readers of files the calculations that they ask for. */
@NullMarked
package dev.ballast.solvers;

import org.jspecify.annotations.NullMarked;
