/** The fund engine: cash flows in, mergeable summaries of every strategy out. */
@NullMarked
package dev.ballast.fund.engine;

import org.jspecify.annotations.NullMarked;
