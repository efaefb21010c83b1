/** A study: everything that decides what a run calculates. */
@NullMarked
package dev.ballast.domain.study;

import org.jspecify.annotations.NullMarked;
