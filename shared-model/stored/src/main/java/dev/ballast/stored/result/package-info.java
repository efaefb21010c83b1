/** The contract of result.json, which is both what users download and what the content store holds. */
@NullMarked
package dev.ballast.stored.result;

import org.jspecify.annotations.NullMarked;
