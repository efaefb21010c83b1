package dev.ballast.files.study;

import static java.util.stream.Collectors.toMap;

import dev.ballast.domain.Require;
import dev.ballast.domain.members.Sex;
import dev.ballast.domain.members.Status;
import dev.ballast.files.members.Ages;
import dev.ballast.files.members.ByColumn;
import dev.ballast.files.members.Codes;
import dev.ballast.files.members.EarlierTables;
import dev.ballast.files.members.GridHalf;
import dev.ballast.files.members.MemberFile;
import dev.ballast.files.members.MemberGrid;
import dev.ballast.files.members.MemberLayout;
import dev.ballast.files.members.MemberSheets;
import dev.ballast.files.shape.Fields;
import dev.ballast.files.shape.Key;
import dev.ballast.files.shape.NumberShapes;
import dev.ballast.files.shape.Shape;
import dev.ballast.files.shape.Shapes;
import dev.ballast.files.table.AmountSigns.PaidEvery;
import dev.ballast.files.table.DateOrder;
import dev.ballast.files.table.Sections;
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

    private static final Key<Map<String, Node>> TRANCHE_CODES = Key.optional(
                    "tranche",
                    Shapes.ANYTHING.byName(),
                    "Which of the study's tranches each of the file's is, or exclude.")
            .orElse(Map.of());

    private static final Key<Map<String, List<Node>>> COLUMNS = Key.optional(
                    "columns",
                    Shapes.ANYTHING.oneOrMore().byName(),
                    "By role, the name or number of each column that is not recognised, or a list of amounts or service to add up.")
            .orElse(Map.of());
    private static final Key<Codes> CODES = Key.optional(
                    "codes",
                    Shapes.mapping(
                            List.of(STATUS_CODES, SEX_CODES, TRANCHE_CODES),
                            fields -> new Codes(
                                    fields.get(STATUS_CODES), fields.get(SEX_CODES), fields.get(TRANCHE_CODES))),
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
    private static final Key<ByColumn<PaidEvery>> FREQUENCY = Key.optional(
                    "frequency",
                    byColumn(Shapes.choice(PaidEvery.class)),
                    "The period that pensions and salaries are for: one for all, or by column.")
            .orElse(ByColumn.unsaid());
    private static final Key<ByColumn<Double>> UNIT = Key.optional(
                    "unit",
                    byColumn(NumberShapes.above(0, 1e12)),
                    "What 1 stands for, such as 1000: one for all amounts, or by column.")
            .orElse(ByColumn.unsaid());
    private static final Key<Boolean> REVALUED = Key.optional(
                    "revalued",
                    Shapes.FLAG,
                    "Whether pensions and ages are as at the valuation date, although the file says another.")
            .orElse(false);
    private static final Key<Boolean> REPEATED_IDS = Key.optional(
            "repeated_ids",
            Shapes.choice(Map.of("one_member", true, "separate", false)),
            "Whether rows with the same id add up to one member.");

    private static final Key<Boolean> GROUP_SERVICE = Key.optional(
            "group_service",
            Shapes.choice(Map.of("each", false, "total", true)),
            "Whether a grouped row's service is each member's, or theirs added up.");
    private static final Key<List<String>> FILL_DOWN = Key.optional(
            "fill_down",
            RatesFileFormat.COLUMN_NAME.list(),
            "Columns in which an empty cell is the same as the one above.");

    /** Hands each member to the context, and gives the names of the files read. With no context it checks only the keys. */
    Shape<List<String>> shape(Optional<MemberFile.Context> context) {
        Key<GridHalf> salaries = Key.optional(
                "salaries",
                StudyFiles.orFileName(files.table(
                        List.of(RatesFileFormat.WHERE),
                        (table, fields) -> GridHalf.of(table, fields.get(RatesFileFormat.WHERE)))),
                "For a grid of counts by age and service: the average salaries on the same grid.");
        MemberSheets sheets = new MemberSheets();
        EarlierTables earlier = new EarlierTables();
        Shape<String> one = StudyFiles.orFileName(files.tables(
                        List.of(
                                salaries,
                                COLUMNS,
                                CODES,
                                STATUS,
                                FEMALE_SHARE,
                                TRANCHE,
                                DATE_ORDER,
                                TOTALS,
                                AGES,
                                FREQUENCY,
                                UNIT,
                                REVALUED,
                                REPEATED_IDS,
                                GROUP_SERVICE,
                                FILL_DOWN,
                                RatesFileFormat.WHERE),
                        (named, fields) -> {
                            List<Table> chosen = choose(named, fields.find(salaries), layout(fields, false), sheets);
                            Optional<GridHalf.Pair> grid =
                                    grid(chosen, fields.find(salaries), fields.get(RatesFileFormat.WHERE));
                            MemberLayout layout = layout(fields, grid.isPresent());
                            List<Table> tables = grid.map(
                                            both -> List.of(MemberGrid.join(both.counts(), both.salaries(), layout)))
                                    .orElseGet(() -> lists(chosen, layout));
                            context.ifPresent(known -> MemberFile.read(tables, layout, known, earlier));
                            return named.file();
                        }))
                .named("member_file");
        return Shapes.either(node -> node instanceof Node.Sequence, one.list(), one.map(List::of))
                .map(names -> {
                    sheets.warnOfUnread(files.notes());
                    return names;
                });
    }

    private static List<Table> choose(
            StudyFiles.Named named, Optional<GridHalf> salaries, MemberLayout layout, MemberSheets sheets) {
        List<Table> chosen = named.tables().size() == 1 || !named.wanted().isEmpty() || salaries.isPresent()
                ? List.of(named.one())
                : sheets.choose(named.file(), named.tables(), layout);
        sheets.reading(
                Stream.concat(chosen.stream(), salaries.stream().map(GridHalf::table))
                        .toList(),
                named.tables(),
                layout);
        return chosen;
    }

    private static Optional<GridHalf.Pair> grid(
            List<Table> chosen, Optional<GridHalf> salaries, Map<String, String> where) {
        return salaries.map(pay -> new GridHalf.Pair(GridHalf.of(chosen.get(0), where), pay))
                .or(() ->
                        chosen.size() == 1 && where.isEmpty() ? GridHalf.interleaved(chosen.get(0)) : Optional.empty());
    }

    private static List<Table> lists(List<Table> chosen, MemberLayout layout) {
        chosen.forEach(table -> Require.that(
                !MemberGrid.isWide(table),
                "%s is a grid of counts, and has no salaries.",
                "Set salaries to the grid of those.",
                table.file()));
        return chosen.stream()
                .map(Sections::asColumn)
                .map(table -> table.filledDown(layout.fillDown().orElse(List.of()).stream()
                                .map(table::column)
                                .toList())
                        .where(layout.where()))
                .toList();
    }

    private static MemberLayout layout(Fields fields, boolean isGrid) {
        return new MemberLayout(
                fields.get(COLUMNS),
                fields.get(CODES),
                fields.find(STATUS).or(() -> isGrid ? Optional.of(Status.ACTIVE) : Optional.empty()),
                fields.find(FEMALE_SHARE),
                fields.find(TRANCHE),
                fields.find(DATE_ORDER),
                fields.find(TOTALS),
                fields.get(AGES),
                fields.get(FREQUENCY),
                fields.get(UNIT),
                fields.get(REVALUED),
                fields.find(REPEATED_IDS),
                fields.find(GROUP_SERVICE),
                fields.find(FILL_DOWN),
                isGrid ? Map.of() : fields.get(RatesFileFormat.WHERE));
    }

    private static <T> Shape<ByColumn<T>> byColumn(Shape<T> value) {
        Shape<Map<String, T>> each = value.byName();
        return Shape.of(node -> new ByColumn<>(Optional.empty(), each.read(node), node.place()), each::schema)
                .orScalar(Shape.of(
                        node -> new ByColumn<>(Optional.of(value.read(node)), Map.of(), node.place()), value::schema));
    }
}
