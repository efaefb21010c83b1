package dev.ballast.files.mortality;

import java.util.List;
import java.util.function.UnaryOperator;

/** Single letters for the sexes, which mean something only in pairs: M is a man beside F, W or V, and a woman beside H. */
final class SexLetters {
    private SexLetters() {}

    /** Spells out the letters that these names use. */
    static UnaryOperator<String> among(List<String> names) {
        if (pair(names, "h", "f")) {
            return text -> spell(text, "h", "male");
        }
        if (pair(names, "h", "m")) {
            return text -> spell(spell(text, "m", "female"), "h", "male");
        }
        return pair(names, "m", "[wv]") ? text -> spell(text, "[wv]", "female") : UnaryOperator.identity();
    }

    private static boolean pair(List<String> names, String first, String second) {
        return names.stream().anyMatch(name -> has(name, first) && !has(name, second))
                && names.stream().anyMatch(name -> has(name, second) && !has(name, first));
    }

    private static boolean has(String name, String letter) {
        return !spell(name, letter, "").equals(name);
    }

    private static String spell(String text, String letter, String word) {
        return text.replaceAll("(?i)(?<!\\p{L})" + letter + "(?!\\p{L})", word);
    }
}
