package dev.ballast.files.study;

import static java.util.stream.Collectors.toMap;

import dev.ballast.domain.Require;
import dev.ballast.domain.members.Sex;
import dev.ballast.domain.members.Status;
import dev.ballast.files.Wording;
import dev.ballast.files.members.Ages;
import dev.ballast.files.members.Codes;
import dev.ballast.files.members.MemberFile;
import dev.ballast.files.members.MemberGrid;
import dev.ballast.files.members.MemberLayout;
import dev.ballast.files.shape.Key;
import dev.ballast.files.shape.NumberShapes;
import dev.ballast.files.shape.Shape;
import dev.ballast.files.shape.Shapes;
import dev.ballast.files.table.DateOrder;
import dev.ballast.files.table.Table;
import dev.ballast.files.yaml.Node;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A member scheme's {@code members}: a file, or a list of them. */
record MemberFilesFormat(StudyFiles files) {
    private static final Shape<Optional<Status>> STATUS_OR_EXCLUDE = Shapes.choice(Stream.concat(
                    Stream.of(Status.values()).map(Optional::of), Stream.of(Optional.<Status>empty()))
            .collect(toMap(status -> status.map(Status::key).orElse("exclude"), status -> status)));
    private static final Key<Map<String, Optional<Status>>> STATUS_CODES = Key.optional(
                    "status", STATUS_OR_EXCLUDE.byName(), "What each of the file's statuses means.")
            .orElse(Map.of());
    private static final Key<Map<String, Sex>> SEX_CODES = Key.optional(
                    "sex", Shapes.choice(Sex.class).byName(), "What each of the file's sexes means.")
            .orElse(Map.of());

    private static final Key<Map<String, Node>> COLUMNS = Key.optional(
                    "columns", Shapes.ANYTHING.byName(), "The name or number of each column that is not recognised.")
            .orElse(Map.of());
    private static final Key<Codes> CODES = Key.optional(
                    "codes",
                    Shapes.mapping(
                            List.of(STATUS_CODES, SEX_CODES),
                            fields -> new Codes(fields.get(STATUS_CODES), fields.get(SEX_CODES))),
                    "Codes that are not recognised.")
            .orElse(Codes.COMMON);
    private static final Key<Status> STATUS =
            Key.optional("status", Shapes.choice(Status.class), "The status of rows that have none.");
    private static final Key<Double> FEMALE_SHARE =
            Key.optional("female_share", NumberShapes.SHARE, "The share of women, in rows that have no sex.");
    private static final Key<Node> TRANCHE =
            Key.optional("tranche", Shapes.ANYTHING, "The tranche of a pension or service that is not divided.");
    private static final Key<DateOrder> DATE_ORDER =
            Key.optional("date_order", Shapes.choice(DateOrder.class), "Needed only where no date settles it.");
    private static final Key<Boolean> TOTALS = Key.optional(
            "amounts",
            Shapes.choice(Map.of("each", false, "total", true)),
            "Whether a grouped row's amounts are for each member or for all.");
    private static final Key<Ages> AGES = Key.optional(
                    "ages", Shapes.choice(Ages.class), "How exact ages become whole ones.")
            .orElse(Ages.NEAREST);

    /** Hands each member to the context, and gives the names of the files read. With no context it checks only the keys. */
    Shape<List<String>> shape(Optional<MemberFile.Context> context) {
        Key<Table> salaries = Key.optional(
                "salaries",
                files.table(table -> table),
                "For a grid of counts by age and service: the average salaries on the same grid.");
        Shape<String> one = StudyFiles.orFileName(files.tables(
                        List.of(salaries, COLUMNS, CODES, STATUS, FEMALE_SHARE, TRANCHE, DATE_ORDER, TOTALS, AGES),
                        (named, fields) -> {
                            Table table = named.one();
                            Optional<Table> grid = fields.find(salaries).map(pay -> MemberGrid.join(table, pay));
                            Require.that(
                                    grid.isPresent() || !MemberGrid.isWide(table),
                                    "%s is a grid of counts, and has no salaries.",
                                    "Set salaries to the grid of those.",
                                    table.file());
                            MemberLayout layout = new MemberLayout(
                                    fields.get(COLUMNS),
                                    fields.get(CODES),
                                    fields.find(STATUS).or(() -> grid.map(unused -> Status.ACTIVE)),
                                    fields.find(FEMALE_SHARE),
                                    fields.find(TRANCHE),
                                    fields.find(DATE_ORDER),
                                    fields.find(TOTALS),
                                    fields.get(AGES));
                            context.ifPresent(known -> {
                                if (named.tables().size() > 1) {
                                    known.report()
                                            .accept(named.file() + ": Reading "
                                                    + Wording.quote(
                                                            table.caption().name()) + ", one of its "
                                                    + named.tables().size()
                                                    + " tables. To value another too, list the file again.");
                                }
                                MemberFile.read(grid.orElse(table), layout, known);
                            });
                            return table.file();
                        }))
                .named("member_file");
        return Shapes.either(node -> node instanceof Node.Sequence, one.list(), one.map(List::of));
    }
}
