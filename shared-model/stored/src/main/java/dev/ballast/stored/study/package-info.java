/** A resolved study as the content store holds it, in every format that was ever released. */
@NullMarked
package dev.ballast.stored.study;

import org.jspecify.annotations.NullMarked;
