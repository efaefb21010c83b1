package dev.ballast.files.series;

import static java.util.Objects.requireNonNull;

import dev.ballast.files.Problems;
import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.Band;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.Table;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Values at some whole years, such as every fifth age, filled in for the years between. */
public record Steps(NavigableMap<Integer, Double> points) {
    /** Statistical offices write a full stop or a colon where they have no figure. */
    private static final Pattern NOTHING = Pattern.compile("\\.{0,3}|[:\u2026]");

    /**
     * Reads a column against the years that label its rows, in any order. A range holds its value throughout. Empty cells
     * at either end are no part of the table.
     */
    public static Steps read(
            Table table, Column years, Function<Row, Band> bands, Column values, ToDoubleFunction<Row> cell) {
        NavigableMap<Integer, Double> points = new TreeMap<>();
        Problems.readAll(filledSpan(table, values), row -> {
            Band band = bands.apply(row);
            double value = cell.applyAsDouble(row);
            int last = band.open() && !points.isEmpty() ? band.first() : band.last();
            for (int year = band.first(); year <= last; year++) {
                if (points.put(year, value) != null) {
                    throw years.place(row)
                            .refuse(
                                    years.text(row) + " has a row already.",
                                    "Keep one row for each, or choose among them with where.");
                }
            }
            return row;
        });
        return new Steps(points);
    }

    private static List<Row> filledSpan(Table table, Column values) {
        List<Row> rows = table.rows();
        int[] filled = IntStream.range(0, rows.size())
                .filter(i -> !NOTHING.matcher(values.text(rows.get(i))).matches())
                .toArray();
        if (filled.length == 0) {
            throw values.place().refuse("The column is empty.", "Fill it in, or choose another.");
        }
        return rows.subList(filled[0], filled[filled.length - 1] + 1);
    }

    public int first() {
        return points.firstKey();
    }

    public List<Double> inStraightLines() {
        return filled(false);
    }

    /** By a constant ratio from year to year, as mortality rises, except next to a zero. */
    public List<Double> geometrically() {
        return filled(true);
    }

    private List<Double> filled(boolean geometric) {
        return IntStream.rangeClosed(first(), points.lastKey())
                .mapToObj(year -> {
                    Map.Entry<Integer, Double> below = requireNonNull(points.floorEntry(year)),
                            above = requireNonNull(points.ceilingEntry(year));
                    double low = below.getValue(), high = above.getValue();
                    double way = year == below.getKey()
                            ? 0
                            : (double) (year - below.getKey()) / (above.getKey() - below.getKey());
                    return geometric && low > 0 && high > 0
                            ? low * Math.pow(high / low, way)
                            : low + way * (high - low);
                })
                .toList();
    }
}
