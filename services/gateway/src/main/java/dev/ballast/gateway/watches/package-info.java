/** Market snapshots, and the studies that follow them. */
@NullMarked
package dev.ballast.gateway.watches;

import org.jspecify.annotations.NullMarked;
