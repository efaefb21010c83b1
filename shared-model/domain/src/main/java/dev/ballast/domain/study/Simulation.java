package dev.ballast.domain.study;

/** How many scenarios to draw, for how many years, from which seed. */
public record Simulation(int scenarios, int years, long seed) {}
