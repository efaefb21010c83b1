package dev.ballast.report.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ballast.domain.Decimals;
import dev.ballast.domain.result.Result;
import dev.ballast.files.result.Csv;
import dev.ballast.stored.figures.Figures;
import java.util.List;
import java.util.stream.Stream;

/** {@code measures.csv}: one figure a row, and nothing that varies between runs of one study. */
public final class MeasuresCsv {
    public static final String FILE_NAME = "measures.csv";

    private MeasuresCsv() {}

    public static byte[] write(Result result) {
        Stream<List<String>> rows = Stream.concat(
                rows("", result),
                result.variations().stream()
                        .flatMap(variation -> rows("variation=" + variation.study() + " ", variation)));
        return Csv.write(List.of("strategy", "year", "measure", "value", "std_error"), rows)
                .getBytes(UTF_8);
    }

    private static Stream<List<String>> rows(String prefix, Result result) {
        return Figures.of(result).stream()
                .map(figure -> List.of(
                        Csv.text(figure.strategy().isEmpty() ? prefix.strip() : prefix + figure.strategy()),
                        Integer.toString(figure.year()),
                        figure.measure(),
                        Decimals.plain(figure.value()),
                        figure.stdError() == null ? "" : Decimals.plain(figure.stdError())));
    }
}
