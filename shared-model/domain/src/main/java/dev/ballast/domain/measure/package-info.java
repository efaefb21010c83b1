/** What is measured along scenarios, and the mergeable summaries that hold it. */
@NullMarked
package dev.ballast.domain.measure;

import org.jspecify.annotations.NullMarked;
