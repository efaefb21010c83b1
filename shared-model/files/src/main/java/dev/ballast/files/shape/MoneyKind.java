package dev.ballast.files.shape;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;
import java.util.stream.Stream;

/** What an amount of money in a study is. The schema marks each such key, and {@link StatedAmounts} finds them by it. */
public enum MoneyKind {
    ASSETS("Money: the whole fund"),
    PAY("Money: one person's yearly pay"),
    OTHER("Money"),

    /** Under a key that names a measure, and money if that measure is. */
    AS_MEASURE("In the measure's unit");

    private final String title;

    MoneyKind(String title) {
        this.title = title;
    }

    public <T extends Number> Shape<T> of(Shape<T> number) {
        return number.titled(title);
    }

    static Optional<MoneyKind> markedIn(JsonNode schema) {
        return Stream.of(values())
                .filter(kind -> kind.title.equals(schema.path("title").asText()))
                .findFirst();
    }
}
