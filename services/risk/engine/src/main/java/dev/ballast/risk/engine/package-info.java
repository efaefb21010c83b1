/** The risk engine: outcomes of batches in, a result out. */
@NullMarked
package dev.ballast.risk.engine;

import org.jspecify.annotations.NullMarked;
