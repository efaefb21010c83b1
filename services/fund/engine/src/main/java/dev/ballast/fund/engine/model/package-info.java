/** What every fund model gives the engine. */
@NullMarked
package dev.ballast.fund.engine.model;

import org.jspecify.annotations.NullMarked;
