/** The rules for how a defined-benefit fund is invested. */
@NullMarked
package dev.ballast.fund.engine.investment;

import org.jspecify.annotations.NullMarked;
