/** The HTTP API. */
@NullMarked
package dev.ballast.gateway.api;

import org.jspecify.annotations.NullMarked;
