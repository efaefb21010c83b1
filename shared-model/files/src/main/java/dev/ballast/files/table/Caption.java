package dev.ballast.files.table;

import dev.ballast.domain.InvalidValueException;
import dev.ballast.files.Wording;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * What a file says about one of its tables.
 *
 * @param name tells it from the file's other tables; it may be empty
 * @param subject its titles and descriptions
 */
public record Caption(String name, String subject) {
    public Caption and(String more) {
        return new Caption((name + " " + more).strip(), subject);
    }

    /**
     * The one item whose name has all the wanted words. A word that is in no name may be in the subject.
     *
     * @throws InvalidValueException unless there is exactly one
     */
    public static <T> T choose(String file, List<T> items, Function<T, Caption> caption, String wanted) {
        List<T> left = items;
        for (String word : words(wanted)) {
            boolean inNames = items.stream()
                    .anyMatch(item -> words(caption.apply(item).name).contains(word));
            left = left.stream()
                    .filter(item -> words(inNames ? caption.apply(item).name : caption.apply(item).subject)
                            .contains(word))
                    .toList();
        }
        List<T> exact = items.stream()
                .filter(item ->
                        !wanted.isBlank() && words(caption.apply(item).name).equals(words(wanted)))
                .toList();
        List<T> chosen = exact.size() == 1 ? exact : left;
        if (chosen.size() == 1) {
            return chosen.get(0);
        }
        throw new InvalidValueException(
                chosen.isEmpty()
                        ? file + " has no table " + Wording.quote(wanted) + "."
                        : file + " holds " + chosen.size() + " tables that could be meant.",
                "Set table or sheet (on the command line, --name) to words from one of: "
                        + listing((chosen.isEmpty() ? items : chosen)
                                .stream()
                                        .map(item -> Wording.quote(caption.apply(item).name))
                                        .toList())
                        + ".");
    }

    public boolean names(String word) {
        return words(name).contains(word);
    }

    /** Numbers joined by hyphens stay one word, so that 2021-2023 is not found in 2019-2021. */
    private static List<String> words(String text) {
        return Pattern.compile("\\d+(-\\d+)*|\\p{L}+")
                .matcher(text.toLowerCase(Locale.ROOT))
                .results()
                .map(word -> word.group()
                        .replaceFirst("^(males|men|m)$", "male")
                        .replaceFirst("^(females|women|f)$", "female"))
                .toList();
    }

    private static String listing(List<String> names) {
        return names.size() <= 12
                ? String.join(", ", names)
                : String.join(", ", names.subList(0, 8)) + ", ... " + names.get(names.size() - 1)
                        + " (\"ballast inspect\" lists them all)";
    }
}
