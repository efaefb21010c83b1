package dev.ballast.liability.engine.members;

/**
 * The two years that tie an amount to the indices before it starts.
 *
 * @param payYear it follows wages until then
 * @param salaryYear it is revalued from then. That is the same year, unless a final salary is an average of earlier ones
 */
record SalaryLink(int payYear, int salaryYear) {}
