package dev.ballast.files;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Pieces of error messages. */
public final class Wording {
    private static final int LONGEST_QUOTE = 60;

    private Wording() {}

    /** Users' text in quotes, shortened, and without the control characters that would act on a terminal. */
    public static String quote(String text) {
        return '"' + printable(text) + '"';
    }

    public static String printable(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return shown.replaceAll("\\p{Cc}", "?");
    }

    /** The known word that is nearest to one that is not known, if any is near enough to be a slip. */
    public static Optional<String> nearest(String word, Collection<String> known) {
        String written = printable(word).toLowerCase(Locale.ROOT);
        ToDoubleFunction<String> distance = candidate -> {
            String lower = candidate.toLowerCase(Locale.ROOT);
            int edits = LevenshteinDistance.getDefaultInstance().apply(written, lower);
            double share = (double) edits / Math.max(written.length(), lower.length());
            boolean shortened = written.length() > 2 && (lower.contains(written) || written.startsWith(lower));
            return shortened ? share / 2 : share;
        };
        return known.stream()
                .min(Comparator.comparingDouble(distance))
                .filter(best -> distance.applyAsDouble(best) <= (best.length() <= 3 ? 0.67 : 0.5));
    }

    /** A remedy for a word that is not among the known ones. */
    public static String suggest(String word, Collection<String> known) {
        return nearest(word, known)
                .map(best -> "Did you mean " + quote(best) + "?")
                .orElseGet(() -> known.isEmpty() ? "Remove it." : "Use one of: " + String.join(", ", known) + ".");
    }
}
