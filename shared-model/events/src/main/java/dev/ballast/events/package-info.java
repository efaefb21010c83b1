/** What travels between services, and its mapping to the domain. */
@NullMarked
package dev.ballast.events;

import org.jspecify.annotations.NullMarked;
