/** The study file: its keys, what they mean, and how they become a study. */
@NullMarked
package dev.ballast.files.study;

import org.jspecify.annotations.NullMarked;
