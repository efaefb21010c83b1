/** The unit of work, and what each service makes of it. */
@NullMarked
package dev.ballast.domain.batch;

import org.jspecify.annotations.NullMarked;
