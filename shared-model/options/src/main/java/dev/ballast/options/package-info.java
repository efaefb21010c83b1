/** A pension as options, and Blake's plan for funding one. */
@NullMarked
package dev.ballast.options;

import org.jspecify.annotations.NullMarked;
