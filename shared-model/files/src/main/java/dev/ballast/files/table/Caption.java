package dev.ballast.files.table;

import dev.ballast.domain.InvalidValueException;
import dev.ballast.domain.members.Sex;
import dev.ballast.files.Wording;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/**
 * What a file says about one of its tables.
 *
 * @param name tells it from the file's other tables; it may be empty
 * @param subject its titles and descriptions
 * @param stem the start of its name, which it shares with the other tables on its sheet
 * @param content the content type that the Society of Actuaries gives it, or empty
 */
public record Caption(String name, String subject, String stem, String content) {
    private static final int LONGEST_NAME = 120;
    private static final Pattern WORD = Pattern.compile("\\d+(-\\d+)*|\\p{L}+");
    private static final Pattern ACCENT = Pattern.compile("\\p{M}");
    private static final Pattern MALE =
            Pattern.compile("males|men|m|mann(er|lich|en)?|man|maenn(er|lich)|hommes?|masculino?|hombres?|varon(es)?");
    private static final Pattern FEMALE =
            Pattern.compile("females|wom[ae]n|f|frau(en)?|weiblich|femmes?|feminin|vrouw(en)?|mujer(es)?|femenino");

    public Caption(String name, String subject) {
        this(name, subject, name, "");
    }

    public Caption and(String more) {
        return new Caption((name + " " + more).strip(), subject, stem, content);
    }

    public Caption renamed(UnaryOperator<String> change) {
        return new Caption(change.apply(name), subject, change.apply(stem), content);
    }

    /**
     * The one item that the wanted words match.
     *
     * @throws InvalidValueException unless there is exactly one
     */
    public static <T> T choose(String file, List<T> items, Function<T, Caption> caption, String wanted) {
        List<T> chosen = matching(items, caption, wanted);
        if (chosen.size() == 1) {
            return chosen.get(0);
        }
        throw new InvalidValueException(
                chosen.isEmpty()
                        ? file + " has no table " + Wording.quote(wanted) + "."
                        : file + " holds " + chosen.size() + " tables that could be meant.",
                "Set table or sheet (on the command line, --sheet) to words from one of: "
                        + listing((chosen.isEmpty() ? items : chosen)
                                .stream()
                                        .map(item -> Wording.quote(caption.apply(item).name))
                                        .toList())
                        + ".");
    }

    /**
     * The items whose names have all the wanted words. A word that is in no name may be in the subject. A table or a sheet
     * that is named in full is preferred to one whose name goes on.
     */
    public static <T> List<T> matching(List<T> items, Function<T, Caption> caption, String wanted) {
        List<String> words = words(wanted);
        List<T> exact = items.stream()
                .filter(item ->
                        !words.isEmpty() && words(caption.apply(item).name).equals(words))
                .toList();
        if (exact.size() == 1) {
            return exact;
        }
        List<T> left = items;
        for (String word : words) {
            boolean inNames =
                    items.stream().anyMatch(item -> caption.apply(item).names(word));
            left = left.stream()
                    .filter(item -> words(inNames ? caption.apply(item).name : caption.apply(item).subject)
                            .contains(word))
                    .toList();
        }
        List<T> onNamedSheet = left.stream()
                .filter(item ->
                        !caption.apply(item).stem.isEmpty() && words.containsAll(words(caption.apply(item).stem)))
                .toList();
        return onNamedSheet.isEmpty() ? left : onNamedSheet;
    }

    /** For a sentence: its name, if it has one, and its file's. */
    public String within(String file) {
        String own = Wording.printable(file.replaceFirst("(?s).*[/\\\\]", ""));
        return name.isEmpty()
                ? own
                : '"' + StringUtils.abbreviate(name.replaceAll("\\p{Cc}", " "), LONGEST_NAME) + "\" in " + own;
    }

    public boolean names(String word) {
        return words(name).contains(word);
    }

    /** Empty if the words name neither sex, or both. */
    public static Optional<Sex> sexIn(String text) {
        List<String> words = words(text.replaceAll("(?<=\\p{Ll})(?=\\p{Lu}\\p{Ll})", " "));
        return Optional.of(words.contains("male") ? Sex.MALE : Sex.FEMALE)
                .filter(unused -> words.contains("male") != words.contains("female"));
    }

    /** Each sex has one word, whatever the language. Numbers joined by hyphens stay one word, so that 2021-2023 is not found in 2019-2021. */
    public static List<String> words(String text) {
        return WORD.matcher(plain(text))
                .results()
                .map(MatchResult::group)
                .map(word -> MALE.matcher(word).matches()
                        ? "male"
                        : FEMALE.matcher(word).matches() ? "female" : word)
                .toList();
    }

    /** In lower case, on one line and without accents. */
    public static String plain(String text) {
        return ACCENT.matcher(Normalizer.normalize(text, Normalizer.Form.NFD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT)
                .replace('\n', ' ');
    }

    private static String listing(List<String> names) {
        return names.size() <= 12
                ? String.join(", ", names)
                : String.join(", ", names.subList(0, 8)) + ", ... " + names.get(names.size() - 1)
                        + " (\"ballast inspect\" lists them all)";
    }
}
