package dev.ballast.events;

import com.google.protobuf.ByteString;
import com.google.protobuf.UnsafeByteOperations;
import dev.ballast.domain.batch.Batch;
import dev.ballast.domain.path.Coarse;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import dev.ballast.events.v1.Wire;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.ShortBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Paths as columns of packed doubles, or of fewer bits for a coarse series. */
final class ColumnMapping {
    private ColumnMapping() {}

    static List<Wire.Column> toWire(Paths paths) {
        return paths.series().stream()
                .map(series -> Wire.Column.newBuilder()
                        .setSeries(series.name())
                        .setFlow(series.kind() == Series.Kind.FLOW)
                        .setMonthly(series.kind() == Series.Kind.MONTHLY)
                        .setCoarse(series.kind() == Series.Kind.COARSE)
                        .setValues(pack(series, paths.get(series)))
                        .build())
                .toList();
    }

    static Paths fromWire(List<Wire.Column> columns, Batch batch) {
        if (columns.isEmpty()) {
            throw new IllegalArgumentException("It has no columns.");
        }
        Map<Series, double[][]> paths = new HashMap<>();
        for (Wire.Column column : columns) {
            Series series = new Series(column.getSeries(), kindOf(column));
            paths.put(series, unpack(series, column.getValues(), batch.scenarios()));
        }
        return Paths.of(paths);
    }

    private static Series.Kind kindOf(Wire.Column column) {
        if (column.getCoarse()) {
            return Series.Kind.COARSE;
        }
        return column.getMonthly() ? Series.Kind.MONTHLY : column.getFlow() ? Series.Kind.FLOW : Series.Kind.LEVEL;
    }

    private static ByteString pack(Series series, double[][] rows) {
        ByteBuffer bytes = ByteBuffer.allocate(series.bytes() * rows.length * rows[0].length)
                .order(ByteOrder.LITTLE_ENDIAN);
        if (series.kind() == Series.Kind.COARSE) {
            ShortBuffer shorts = bytes.asShortBuffer();
            for (double[] row : rows) {
                for (double value : row) {
                    shorts.put(Coarse.bits(value));
                }
            }
        } else {
            DoubleBuffer doubles = bytes.asDoubleBuffer();
            Stream.of(rows).forEach(doubles::put);
        }
        return UnsafeByteOperations.unsafeWrap(bytes);
    }

    private static double[][] unpack(Series series, ByteString packed, int scenarios) {
        if (packed.isEmpty() || packed.size() % ((long) series.bytes() * scenarios) != 0) {
            throw new IllegalArgumentException("A column does not hold whole rows of its scenarios.");
        }
        ByteBuffer bytes = packed.asReadOnlyByteBuffer().order(ByteOrder.LITTLE_ENDIAN);
        double[][] rows = new double[packed.size() / series.bytes() / scenarios][scenarios];
        if (series.kind() == Series.Kind.COARSE) {
            ShortBuffer shorts = bytes.asShortBuffer();
            for (double[] row : rows) {
                for (int i = 0; i < scenarios; i++) {
                    row[i] = Coarse.value(shorts.get());
                }
            }
        } else {
            DoubleBuffer doubles = bytes.asDoubleBuffer();
            Stream.of(rows).forEach(doubles::get);
        }
        return rows;
    }
}
