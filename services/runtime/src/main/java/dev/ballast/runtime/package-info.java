/** What every service shares: topics, retries, dead letters, metrics, the outbox and the content store. */
@NullMarked
package dev.ballast.runtime;

import org.jspecify.annotations.NullMarked;
