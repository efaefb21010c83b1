package dev.ballast.files.members;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;

import dev.ballast.domain.Require;
import dev.ballast.domain.members.Tranche;
import dev.ballast.files.BadInputException;
import dev.ballast.files.Place;
import dev.ballast.files.Problems;
import dev.ballast.files.Wording;
import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.Answer;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.Table;
import dev.ballast.files.yaml.Node;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One table of members with all that it is read against, and the way to put a question about it. */
final class MemberTable {
    private static final Pattern SUMMED =
            Pattern.compile("salary|contributions|service(_.*)?|pension(_.*)?|.*_pension");

    private final Table table;
    private final List<Table> together;
    private final MemberLayout layout;
    private final MemberFile.Context context;
    private final MemberColumns columns;
    private final Findings findings = new Findings();

    /** @param together this table and any others that the same keys apply to */
    MemberTable(Table table, List<Table> together, MemberLayout layout, MemberFile.Context context) {
        this.table = table;
        this.together = together;
        this.layout = layout;
        this.context = context;
        Map<String, List<Column>> named = new LinkedHashMap<>();
        Problems.readAll(
                        List.copyOf(layout.columns().entrySet()),
                        role -> Map.entry(role.getKey(), resolve(role.getKey(), role.getValue())))
                .stream()
                .filter(role -> !role.getValue().isEmpty())
                .forEach(role -> named.put(role.getKey(), role.getValue()));
        SectionLabels.asStatuses(table, layout.codes())
                .filter(labels -> named.values().stream().noneMatch(taken -> taken.contains(labels)))
                .ifPresent(labels -> named.putIfAbsent(MemberField.STATUS.key(), List.of(labels)));
        columns = new MemberColumns(table, trancheNames(), named);
    }

    Table table() {
        return table;
    }

    MemberLayout layout() {
        return layout;
    }

    MemberFile.Context context() {
        return context;
    }

    MemberColumns columns() {
        return columns;
    }

    Findings findings() {
        return findings;
    }

    /** The columns by which the study chooses rows. */
    List<Column> filters() {
        return layout.where().keySet().stream().map(table::column).toList();
    }

    boolean isAlone() {
        return together.size() == 1;
    }

    List<String> trancheNames() {
        return context.benefits().tranches().stream().map(Tranche::name).toList();
    }

    /** Empty if the column is only in another of the tables that are read together. */
    Optional<Column> column(String reference) {
        return !has(table, reference) && together.stream().anyMatch(other -> has(other, reference))
                ? Optional.empty()
                : Optional.of(table.column(reference));
    }

    static boolean has(Table table, String reference) {
        return reference.matches("\\d{1,3}")
                ? table.columns().stream().anyMatch(column -> column.index() + 1 == Integer.parseInt(reference))
                : !table.findAll(reference).isEmpty();
    }

    /** Every row that raises the same question gives the same problem, so the user sees it once. */
    BadInputException ask(String cause, List<Answer> answers) {
        String scope = isAlone()
                ? ""
                : " A key holds for every sheet that is read, so if they differ, first list them: "
                        + MemberSheets.listing(together, layout.codes()) + ".";
        return table.ask(table.headerPlace(), cause + scope, answers);
    }

    /** Includes the roles that the study gives already, so that it can take their place. */
    Answer naming(Map<String, List<Column>> roles, String meaning) {
        return naming(layout.columns(), roles, meaning);
    }

    static Answer naming(Map<String, List<Node>> stated, Map<String, List<Column>> roles, String meaning) {
        Map<String, List<String>> all = new TreeMap<>();
        stated.forEach((role, references) ->
                all.put(role, references.stream().map(Node::asText).toList()));
        roles.forEach((role, some) ->
                all.put(role, some.stream().map(Column::reference).toList()));
        return written(
                all.entrySet().stream()
                        .map(role -> role.getKey() + ": " + references(role.getValue()))
                        .collect(joining(", ", "columns: { ", " }")),
                meaning);
    }

    Answer naming(MemberField field, Column column, String meaning) {
        return naming(Map.of(field.key(), List.of(column)), meaning);
    }

    static Answer ignoring(List<Column> columns, String meaning) {
        return Answer.ignoring(columns.stream().map(Column::reference).toList(), meaning);
    }

    /** Members are only ever named in a study, so there is no option to show. */
    static Answer written(String lines, String meaning) {
        return new Answer(lines, lines, meaning);
    }

    static String labels(List<Column> columns) {
        return columns.stream().map(Column::label).collect(joining(", "));
    }

    void state(String sentence) {
        context.notes().state(table.file() + ": " + sentence);
    }

    void warn(String code, String cause, String remedy) {
        context.notes().warn(code, Place.of(table.file()), cause, remedy);
    }

    private static String references(List<String> columns) {
        String all = columns.stream().map(Answer::yaml).collect(joining(", "));
        return columns.size() == 1 ? all : "[" + all + "]";
    }

    private List<Column> resolve(String role, List<Node> references) {
        List<String> known = MemberColumns.roles(trancheNames());
        return references.get(0).place().build(() -> {
            Require.that(
                    known.contains(role),
                    "%s is not something that member data holds.",
                    Wording.suggest(role, known),
                    Wording.quote(role));
            List<Column> found = references.stream()
                    .flatMap(reference -> column(reference.asText()).stream())
                    .distinct()
                    .toList();
            Require.that(
                    found.size() <= 1 || SUMMED.matcher(role).matches(),
                    "Only amounts and service can be added up from several columns.",
                    "Name one.");
            return found;
        });
    }

    /** Asks about a column that is not used, if it gives a sign in any of these rows. */
    void stopAt(Column column, Stream<Row> rows, String sign, List<Answer> others) {
        SortedSet<Integer> lines = rows.map(Row::line).collect(toCollection(TreeSet::new));
        if (!lines.isEmpty()) {
            throw ask(
                    column.label() + " is not used, and in " + Findings.listing(lines) + " it suggests " + sign + ".",
                    Stream.concat(
                                    others.stream(),
                                    Stream.of(ignoring(List.of(column), "if every row is right to value as it stands")))
                            .toList());
        }
    }
}
