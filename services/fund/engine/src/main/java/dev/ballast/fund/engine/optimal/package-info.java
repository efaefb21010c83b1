/** Policies that solve a control problem: Boulier's, and Ngwira's allocation. */
@NullMarked
package dev.ballast.fund.engine.optimal;

import org.jspecify.annotations.NullMarked;
