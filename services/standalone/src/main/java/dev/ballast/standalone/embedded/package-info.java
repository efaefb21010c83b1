/** The whole platform in one start: Kafka, PostgreSQL and the five services, all on loopback. */
@NullMarked
package dev.ballast.standalone.embedded;

import org.jspecify.annotations.NullMarked;
