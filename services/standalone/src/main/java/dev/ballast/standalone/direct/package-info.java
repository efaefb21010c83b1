/** The four engines in one process, with no broker or database. */
@NullMarked
package dev.ballast.standalone.direct;

import org.jspecify.annotations.NullMarked;
