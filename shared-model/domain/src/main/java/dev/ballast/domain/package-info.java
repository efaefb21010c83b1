/** What every part of Ballast shares: its version, content hashes and the two kinds of failure. */
@NullMarked
package dev.ballast.domain;

import org.jspecify.annotations.NullMarked;
