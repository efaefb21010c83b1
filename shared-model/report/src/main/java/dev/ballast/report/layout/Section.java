package dev.ballast.report.layout;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Some blocks under a title. */
public record Section(String title, List<Block> blocks) {

    /** Those that there are. */
    @SafeVarargs
    public static List<Section> present(Optional<Section>... sections) {
        return Stream.of(sections).flatMap(Optional::stream).toList();
    }

    public static Section of(String title, Block... blocks) {
        return new Section(title, List.of(blocks));
    }

    public Section and(List<Block> more) {
        return new Section(title, Stream.concat(blocks.stream(), more.stream()).toList());
    }

    /** Whether it is a short statement of amounts, which can stand beside another. */
    public boolean isNarrow() {
        return !blocks.isEmpty()
                && blocks.get(0) instanceof Grid grid
                && grid.headings().size() <= 3
                && grid.rows().stream().anyMatch(row -> row.cells().get(1).value() != null);
    }
}
