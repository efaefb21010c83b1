package dev.ballast.files.mortality;

import static java.util.stream.Collectors.joining;

import dev.ballast.domain.members.Sex;
import dev.ballast.files.BadInputException;
import dev.ballast.files.Notes;
import dev.ballast.files.Place;
import dev.ballast.files.Wording;
import dev.ballast.files.table.Answer;
import dev.ballast.files.table.Caption;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.Table;
import dev.ballast.files.table.UnusedColumns;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the one life table in a file that the user means, or asks which it is. */
public final class LifeTableChoice {
    private static final Pattern BY_NUMBER = Pattern.compile("(?i)\\bcolumn (\\d{1,3})\\b");
    private static final int MOST_LISTED = 12;

    private final String file;
    private final List<Table> tables;
    private final RateReading said;
    private final Optional<Sex> sex;
    private final List<LifeTableFile> all;
    private final UnaryOperator<String> spelling;

    /** Where a file has both sexes, the life's own is taken. */
    public LifeTableChoice(String file, List<Table> tables, RateReading said, Optional<Sex> sex) {
        this.file = file;
        this.tables = tables;
        this.said = said;
        this.sex = sex;
        List<LifeTableFile> found = LifeTableFile.allIn(tables, said);
        spelling = SexLetters.among(
                found.stream().map(table -> table.caption().name()).toList());
        all = found.stream()
                .map(table -> new LifeTableFile(
                        table.caption().renamed(spelling), table.source(), table.values(), table.select()))
                .toList();
    }

    /** With a warning of any columns beside it that are not understood. */
    public LifeTableFile one(Notes notes) {
        return among(matching(spelling.apply(said.wanted())), notes);
    }

    /** For lives who have yet to retire, the key itself says that the employees' column is meant. */
    public LifeTableFile oneBeforeRetirement(Notes notes) {
        List<LifeTableFile> left = matching(spelling.apply(said.wanted()));
        List<LifeTableFile> employees = left.stream()
                .filter(table -> table.values().name().matches("(?i)employees?"))
                .toList();
        return among(
                employees.size() == 1
                                && shareASource(left)
                                && left.stream()
                                                .map(LifeTableFile::sex)
                                                .distinct()
                                                .count()
                                        == 1
                        ? employees
                        : left,
                notes);
    }

    private LifeTableFile among(List<LifeTableFile> left, Notes notes) {
        if (all.isEmpty()) {
            throw noLifeTable();
        }
        // A plain qx is the table, and "qx smoothed" beside it only a rival, unless the rival is for one sex.
        List<LifeTableFile> plain = left.size() > 1
                        && shareASource(left)
                        && left.stream()
                                .allMatch(
                                        table -> table.sex().equals(left.get(0).sex()))
                ? left.stream()
                        .filter(table ->
                                LifeFunction.isBare(table.values().heading().whole()))
                        .toList()
                : left;
        if (plain.size() != 1) {
            throw ask(left);
        }
        LifeTableFile chosen = plain.get(0);
        List<Column> rivals = left.stream()
                .filter(table -> !table.equals(chosen))
                .map(LifeTableFile::values)
                .toList();
        UnusedColumns.warn(
                chosen.source().table(),
                Stream.concat(rivals.stream(), chosen.notUnderstood().stream()).toList(),
                notes);
        return chosen;
    }

    private List<LifeTableFile> matching(String wanted) {
        boolean bothSexes = Stream.of(Sex.values())
                .allMatch(each -> all.stream().anyMatch(table -> table.sex().equals(Optional.of(each))));
        if (sex.isEmpty() || !bothSexes || Caption.sexIn(wanted).isPresent()) {
            return named(all, wanted);
        }
        List<LifeTableFile> own =
                named(all.stream().filter(table -> table.sex().equals(sex)).toList(), wanted);
        if (own.isEmpty()) {
            return named(all, wanted).stream()
                    .filter(table -> table.sex().isEmpty())
                    .toList();
        }
        List<String> inFull = Caption.words(wanted + " " + sex.get().name());
        return preferring(own, table -> Caption.words(table.caption().name()).equals(inFull));
    }

    /** "Retiree" is the column of just that name, although "Disabled Retiree" has the word too. */
    private static List<LifeTableFile> named(List<LifeTableFile> some, String wanted) {
        Matcher number = BY_NUMBER.matcher(wanted);
        if (number.find()
                && some.stream()
                        .noneMatch(table -> BY_NUMBER
                                .matcher(table.values().heading().whole())
                                .find())) {
            int index = Integer.parseInt(number.group(1)) - 1;
            return Caption.matching(some, LifeTableFile::caption, number.replaceFirst("")).stream()
                    .filter(table -> table.values().index() == index)
                    .toList();
        }
        List<LifeTableFile> left = Caption.matching(some, LifeTableFile::caption, wanted);
        return preferring(left, table -> {
            List<String> own = Caption.words(table.values().heading().name());
            return Caption.words(wanted).containsAll(own)
                    && !own.isEmpty()
                    && Caption.sexIn(table.values().heading().name()).isEmpty();
        });
    }

    private static List<LifeTableFile> preferring(List<LifeTableFile> some, Predicate<LifeTableFile> better) {
        return some.stream().anyMatch(better) ? some.stream().filter(better).toList() : some;
    }

    private BadInputException ask(List<LifeTableFile> left) {
        List<LifeTableFile> offered = left.isEmpty() ? matching("") : left;
        String wanted = left.isEmpty() ? "" : spelling.apply(said.wanted());
        List<String> shared = Caption.words(offered.get(0).caption().name()).stream()
                .filter(word ->
                        offered.stream().allMatch(table -> table.caption().names(word)))
                .toList();
        List<Answer> answers = offered.stream()
                .limit(MOST_LISTED)
                .map(table -> {
                    String words = wordsFor(table, wanted, shared);
                    return new Answer(
                            Answer.of("table", words, "").inStudy(),
                            Answer.of("name", words, "").onCommandLine(),
                            "");
                })
                .toList();
        return tables.get(0)
                .ask(
                        Place.of(file),
                        (left.isEmpty()
                                        ? "It has no table " + Wording.quote(said.wanted()) + "."
                                        : "It holds " + left.size() + " tables that could be meant.")
                                + (offered.size() > MOST_LISTED
                                        ? " These are the first, and \"ballast inspect\" lists them all."
                                        : ""),
                        answers);
    }

    /** The fewest words that choose a table. They leave out a sex that was not in doubt, so that one line serves for both. */
    private String wordsFor(LifeTableFile table, String wanted, List<String> shared) {
        String distinct = Stream.of(table.caption().name().split("[\\s,;]+"))
                .filter(part -> !shared.containsAll(Caption.words(part)))
                .collect(joining(" "));
        String stem = Caption.sexIn(table.caption().stem()).isPresent()
                ? ""
                : table.caption().stem();
        return Stream.of(
                        distinct,
                        stem + " " + distinct,
                        distinct + " " + table.values().heading().name(),
                        stem + " " + distinct + " column " + (table.values().index() + 1))
                .map(more -> (wanted + " " + more).strip().replaceAll(" +", " "))
                .filter(words -> matching(words).equals(List.of(table)))
                .findFirst()
                .orElse(table.caption().name());
    }

    private BadInputException noLifeTable() {
        Table first = tables.get(0);
        if (tables.stream().flatMap(table -> AgeTable.of(table).stream()).anyMatch(AgeTable::isImprovementScale)) {
            return first.ask(
                    Place.of(file),
                    "It holds no life table, and seems to be an improvement scale. Name a life table in its place.",
                    List.of(Answer.of("content", "mortality", "only if its rates are chances of dying")));
        }
        return first.ask(
                Place.of(file),
                "It holds no life table that can be recognised. Its columns are: " + first.listing()
                        + ". Put their names or numbers for AGES and VALUES.",
                Stream.of(
                                Map.entry("qx", "chances of dying"),
                                Map.entry("px", "chances of surviving a year"),
                                Map.entry("lx", "survivors"),
                                Map.entry("mx", "central death rates"))
                        .map(role -> Answer.columns(
                                new TreeMap<>(Map.of("age", "AGES", role.getKey(), "VALUES")),
                                "for " + role.getValue()))
                        .toList());
    }

    private static boolean shareASource(List<LifeTableFile> some) {
        return some.stream().map(LifeTableFile::source).distinct().count() == 1;
    }
}
