/** A scheme's members and the benefits that they are promised. */
@NullMarked
package dev.ballast.domain.members;

import org.jspecify.annotations.NullMarked;
