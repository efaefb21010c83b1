/** Where users' files come from, and how their faults are reported. */
@NullMarked
package dev.ballast.files;

import org.jspecify.annotations.NullMarked;
