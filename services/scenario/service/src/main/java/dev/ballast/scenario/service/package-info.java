/** The scenario service. */
@NullMarked
package dev.ballast.scenario.service;

import org.jspecify.annotations.NullMarked;
