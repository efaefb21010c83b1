/** The rules for what a sponsor pays. */
@NullMarked
package dev.ballast.fund.engine.contributions;

import org.jspecify.annotations.NullMarked;
