/** A scheme of members, turned into promises that do not depend on the economy, and then valued or projected. */
@NullMarked
package dev.ballast.liability.engine.members;

import org.jspecify.annotations.NullMarked;
