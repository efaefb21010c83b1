/** Studies that have been submitted. */
@NullMarked
package dev.ballast.gateway.studies;

import org.jspecify.annotations.NullMarked;
