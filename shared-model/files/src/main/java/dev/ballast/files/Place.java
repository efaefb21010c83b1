package dev.ballast.files;

import dev.ballast.domain.InvalidValueException;
import java.util.List;
import java.util.function.Supplier;

/**
 * Where something was written.
 *
 * @param line from 1, or 0 when the whole file is meant
 * @param field a study's dotted key or a table's column, or empty
 */
public record Place(String file, int line, String field) {
    public static Place of(String file) {
        return new Place(file, 0, "");
    }

    public Problem problem(String cause, String remedy) {
        return new Problem(file, line, field, cause, remedy);
    }

    public BadInputException refuse(String cause, String remedy) {
        return new BadInputException(List.of(problem(cause, remedy)));
    }

    /** Builds a definition, and blames this place if it refuses its values. */
    public <T> T build(Supplier<T> definition) {
        try {
            return definition.get();
        } catch (InvalidValueException e) {
            throw refuse(e.reason(), e.remedy());
        }
    }

    @Override
    public String toString() {
        return file + (line > 0 ? ", line " + line : "") + (field.isEmpty() ? "" : ", " + field);
    }
}
