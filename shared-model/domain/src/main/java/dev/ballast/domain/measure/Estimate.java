package dev.ballast.domain.measure;

/** A figure from a sample of scenarios, and its standard error. */
public record Estimate(double value, double standardError) {}
