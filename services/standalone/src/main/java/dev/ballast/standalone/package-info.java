/** Ballast on one computer: the command line, and the three ways in which it runs a study. */
@NullMarked
package dev.ballast.standalone;

import org.jspecify.annotations.NullMarked;
