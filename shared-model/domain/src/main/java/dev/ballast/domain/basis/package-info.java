/** The assumptions and methods by which members' benefits are valued. */
@NullMarked
package dev.ballast.domain.basis;

import org.jspecify.annotations.NullMarked;
