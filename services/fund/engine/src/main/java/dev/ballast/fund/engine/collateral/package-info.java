/** Whether the collateral behind a liability hedge runs out between one year end and the next. */
@NullMarked
package dev.ballast.fund.engine.collateral;

import org.jspecify.annotations.NullMarked;
