/** The savings account: its state, its yearly step, and an observer for each measure. */
@NullMarked
package dev.ballast.fund.engine.account;

import org.jspecify.annotations.NullMarked;
