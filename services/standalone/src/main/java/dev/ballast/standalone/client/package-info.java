/** The command line's side of the HTTP API. */
@NullMarked
package dev.ballast.standalone.client;

import org.jspecify.annotations.NullMarked;
