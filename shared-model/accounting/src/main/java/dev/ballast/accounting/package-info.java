/** The sponsor's accounts: a period's reconciliation, its journals, and the years to come. */
@NullMarked
package dev.ballast.accounting;

import org.jspecify.annotations.NullMarked;
