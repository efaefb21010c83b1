/** What a run finds. */
@NullMarked
package dev.ballast.domain.result;

import org.jspecify.annotations.NullMarked;
