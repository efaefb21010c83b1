/** The liability service. */
@NullMarked
package dev.ballast.liability.service;

import org.jspecify.annotations.NullMarked;
