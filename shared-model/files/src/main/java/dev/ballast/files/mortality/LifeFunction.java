package dev.ballast.files.mortality;

import dev.ballast.files.table.Caption;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.ColumnHeading;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A column of a life table, known by its symbol or by its name in English, German, French, Dutch or Spanish. */
enum LifeFunction {
    QX(
            "(probabilit\\w+|chance) of (dying|death)|(death|mortality) probabilit|sterbewahrscheinlichkeit|quotients? de mortalite|probabilites? de deces|sterftekans|(probabilidad|riesgo) de (muerte|morir)"),
    PX(
            "survival probabilit|probabilit\\w+ of surviv|uberlebenswahrscheinlichkeit|probabilites? de survie|overlevingskans|probabilidad de supervivencia"),
    LX(
            "survivors$|^survivors|number (surviving|of survivors|of lives|alive)|left alive|uberlebende|survivants|\\b(over)?levenden|supervivientes"),
    MX("central (death |mortality )?rate|sterbeziffer"),
    EX("expectation of life|life expectancy|lebenserwartung|esperance de vie|levensverwachting|esperanza de vida"),
    /** Deaths, years lived, exposures, commutation functions and select rates: none is read. */
    OTHER(
            "^(number (of )?)?(deaths|dying)$|number (of people )?dying|years lived|exposure|exposed|population$|force of mortality|^mu( ?x)?$|\u03bc|gestorbene|durchlebte|^deces$|overledenen|defunciones");

    /** Such as qx, q(x), nqx or 1000 q_x, alone or among other words. */
    private static final Pattern SYMBOL =
            Pattern.compile("(?<!\\p{L})([nN])?(\\p{L})(?:_?[xXy]|\\(x(?:, ?n)?\\))(?!\\p{L})");

    private static final Pattern FOR_A_STEP =
            Pattern.compile("(?is)(.*[^\\p{L}\\d])?([n5]_?[qpm]_?\\(?x|[qpm]\\(x, ?n\\))(\\P{L}.*)?");
    private static final Pattern BARE = Pattern.compile(
            "(1000|[n5])?[qplm][xy]|q|rate|mortality(rate)?|deathprobability|probabilityofdeath|survivalprobability");

    private final Pattern words;

    LifeFunction(String words) {
        this.words = Pattern.compile(words);
    }

    /** By the role that the user has given it, or else by its heading, from the lowest words up. */
    static Optional<LifeFunction> of(Column column) {
        ColumnHeading heading = column.heading();
        List<String> groups = new ArrayList<>(heading.groups());
        Collections.reverse(groups);
        Optional<LifeFunction> own = Stream.of(column.name(), heading.name(), heading.unit())
                .flatMap(text -> in(text).stream())
                .findFirst();
        // "Contingent survivors" are a kind of life, and "Total population" a kind of table.
        return own.or(() -> groups.stream().flatMap(text -> in(text).stream()).findFirst())
                .filter(found -> column.hasRole()
                        || !Caption.plain(heading.whole()).matches(".*(contingent survivors|population)")
                        || !AgeTable.holdsFractions(column));
    }

    static Optional<LifeFunction> in(String text) {
        if (text.matches("(?is).*\\[ ?x.*")) {
            return Optional.of(OTHER);
        }
        Matcher symbol =
                SYMBOL.matcher(text.replaceAll("(?<=[xX])(?=\\p{Lu}\\p{Ll})|(?<=\\p{Ll}{2})(?=\\p{Lu}x)", " "));
        while (symbol.find()) {
            Optional<LifeFunction> found = ofLetter(symbol.group(2).charAt(0), symbol.group(1) != null);
            if (found.isPresent()) {
                return found;
            }
        }
        String plain = Caption.plain(text).replace('_', ' ');
        return plain.matches("q( .*)?")
                ? Optional.of(QX)
                : Stream.of(values())
                        .filter(function -> function.words.matcher(plain).find())
                        .findFirst();
    }

    /** Whether a heading has the n of nqx. */
    static boolean isForAStep(Column column) {
        return FOR_A_STEP.matcher(column.heading().text()).matches();
    }

    /** Whether words name a rate, and say nothing of whose it is. */
    static boolean isBare(String text) {
        return BARE.matcher(Caption.plain(text).replaceAll("[^a-z0-9]", "")).matches();
    }

    boolean givesRates() {
        return this != EX && this != OTHER;
    }

    String symbol() {
        return name().toLowerCase(Locale.ROOT);
    }

    private static Optional<LifeFunction> ofLetter(char letter, boolean forAStep) {
        return switch (Character.toLowerCase(letter)) {
            case 'q' -> Optional.of(QX);
            case 'p' -> Optional.of(PX);
            case 'l' -> Optional.of(forAStep ? OTHER : LX);
            case 'm' -> Optional.of(MX);
            case 'e' -> Optional.of(EX);
            case 'a', 'c', 'd', 'n', 'r', 's', 't' -> Optional.of(OTHER);
            default -> Optional.empty();
        };
    }
}
