/** The fund service. */
@NullMarked
package dev.ballast.fund.service;

import org.jspecify.annotations.NullMarked;
