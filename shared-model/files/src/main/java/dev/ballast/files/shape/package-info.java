/** Declarations of what a document may hold. One declaration both reads it and describes it as JSON Schema. */
@NullMarked
package dev.ballast.files.shape;

import org.jspecify.annotations.NullMarked;
