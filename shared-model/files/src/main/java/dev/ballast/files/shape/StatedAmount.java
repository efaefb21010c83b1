package dev.ballast.files.shape;

import dev.ballast.files.Place;

/** An amount of money that a study states itself, and not in a file. */
public record StatedAmount(Place place, MoneyKind kind, double value) {}
