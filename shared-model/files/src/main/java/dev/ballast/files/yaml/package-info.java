/** YAML and JSON as a tree that remembers where everything was written. */
@NullMarked
package dev.ballast.files.yaml;

import org.jspecify.annotations.NullMarked;
