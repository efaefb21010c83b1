/** The scenario engine: a batch in, the economy along its scenarios out. */
@NullMarked
package dev.ballast.scenario.engine;

import org.jspecify.annotations.NullMarked;
