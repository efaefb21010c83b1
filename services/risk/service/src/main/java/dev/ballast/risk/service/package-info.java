/** The risk service: it stores batches as they come, and merges them in order. */
@NullMarked
package dev.ballast.risk.service;

import org.jspecify.annotations.NullMarked;
