/** The liability engine: scenarios in, the scheme's outgo, payroll and liability along them out. */
@NullMarked
package dev.ballast.liability.engine;

import org.jspecify.annotations.NullMarked;
