package dev.ballast.files.members;

import static java.util.stream.Collectors.joining;

import dev.ballast.domain.members.Status;
import dev.ballast.files.BadInputException;
import dev.ballast.files.Wording;
import dev.ballast.files.table.Answer;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.Sections;
import dev.ballast.files.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Accounts for the labels that head sections of the rows. A label may say anything of those under it. */
final class SectionLabels {
    private static final Pattern SEX = Label.anyOf("(fe)?males?|(wo)?men");
    private static final int MOST_LISTED = 12;

    private final MemberTable source;
    private final Column column;
    private final List<String> labels;

    private SectionLabels(MemberTable source, Column column) {
        this.source = source;
        this.column = column;
        labels = column.cells().distinct().toList();
    }

    /** The labels, if the table has no other statuses and some label is one. */
    static Optional<Column> asStatuses(Table table, Codes codes) {
        return table.findFirst(Sections.COLUMN)
                .filter(column -> table.findFirst(MemberField.STATUS.names()).isEmpty()
                        && column.cells().distinct().anyMatch(codes::knowsStatus));
    }

    static void check(MemberTable source) {
        source.table().findFirst(Sections.COLUMN).ifPresent(column -> new SectionLabels(source, column).check());
    }

    private void check() {
        if (source.filters().contains(column)) {
            requireTermsOf(labels.get(0));
        } else if (source.columns().unused().contains(column)) {
            if (!repeatsStatuses()) {
                throw question();
            }
        } else if (labels.stream().anyMatch(this::saysMoreThanItsRole)) {
            throw source.table()
                    .headerPlace()
                    .refuse(
                            "The labels among the rows speak of a period, a scale or a sex, which may differ between sections.",
                            listing());
        }
    }

    /** For a section that is read by itself. */
    private void requireTermsOf(String label) {
        if (speaksOfPeriod(label) && !source.layout().frequency().isSaid()) {
            throw source.ask(
                    "The label " + Wording.quote(label) + " speaks of a period.",
                    List.of(
                            Answer.of("frequency", "yearly", "if each amount is a year's"),
                            Answer.of(
                                    "frequency",
                                    AmountHeading.of(label)
                                            .frequency()
                                            .map(every -> every.key())
                                            .filter(key -> !key.equals("yearly"))
                                            .orElse("monthly"),
                                    "if each is for that period")));
        }
        if (AmountHeading.of(label).scale().isPresent()
                && !source.layout().unit().isSaid()) {
            throw source.ask(
                    "The label " + Wording.quote(label) + " speaks of a scale.",
                    List.of(Answer.of("unit", "N", "with what 1 in the file stands for")));
        }
    }

    private boolean saysMoreThanItsRole(String label) {
        return (speaksOfPeriod(label)
                        && !source.columns().all(MemberField.FREQUENCY).contains(column))
                || AmountHeading.of(label).scale().isPresent()
                || (Label.of(label).has(SEX)
                        && source.columns().get(MemberField.SEX).isEmpty());
    }

    private static boolean speaksOfPeriod(String label) {
        return AmountHeading.of(label).isShortPeriod()
                || AmountHeading.of(label).hintsAtPeriod();
    }

    /** Dependants are often listed among the pensioners. */
    private boolean repeatsStatuses() {
        Codes codes = source.layout().codes();
        return source.columns().get(MemberField.STATUS).stream()
                .anyMatch(own -> source.table().rows().stream()
                        .map(row -> List.of(column.text(row), own.text(row)))
                        .distinct()
                        .filter(pair -> !pair.get(0).equals(Sections.NO_LABEL))
                        .allMatch(pair -> {
                            Optional<Status> section = codes.status(pair.get(0)), row = codes.status(pair.get(1));
                            return pair.stream().allMatch(codes::knowsStatus)
                                    && (section.equals(row)
                                            || row.isEmpty()
                                            || (section.equals(Optional.of(Status.PENSIONER))
                                                    && row.get() == Status.DEPENDANT));
                        }));
    }

    private BadInputException question() {
        List<Answer> answers = new ArrayList<>();
        answers.add(source.naming(MemberField.STATUS, column, "if each label is the status of all the rows under it"));
        if (source.columns().get(MemberField.SEX).isEmpty()) {
            answers.add(source.naming(MemberField.SEX, column, "if each is their sex"));
        }
        answers.add(MemberTable.ignoring(List.of(column), "if every row is right to value as it stands"));
        return source.ask("Some lines have only words, which may head sections of the rows. " + listing(), answers);
    }

    private String listing() {
        return "To leave a section out, or to give it keys of its own, list the file under members once for each section that is valued, with "
                + labels.stream()
                        .limit(MOST_LISTED)
                        .map(label ->
                                source.table().written(Answer.mapping("where", Map.of(Sections.COLUMN, label), "")))
                        .collect(joining(" or "))
                + ".";
    }
}
