package io.flowshop.tables.values;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Cleans typed text, and tells which spellings are the same name. */
public final class Names {
    private static final Pattern SPACES = Pattern.compile("\\s{2,}|[\\s&&[^ ]]");
    private static final Pattern ODD_SPACE = Pattern.compile("[\\p{Zs}&&[^ ]]");

    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");

    private Names() {}

    /** Without the spaces and invisible characters around it, with plain spaces inside, and with accents composed. */
    public static String clean(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isInvisible(text.charAt(start))) {
            start++;
        }
        while (start < end && isInvisible(text.charAt(end - 1))) {
            end--;
        }
        String trimmed = text.substring(start, end);
        return isPlain(trimmed)
                ? trimmed
                : Normalizer.normalize(ODD_SPACE.matcher(trimmed).replaceAll(" "), Normalizer.Form.NFC);
    }

    /** Equal for names that differ only in letter case, spacing, the width of their letters or a full stop at the end. */
    public static String key(String name) {
        String even = isPlain(name) ? name : SPACES.matcher(narrow(clean(name))).replaceAll(" ");
        return (even.endsWith(".") ? even.substring(0, even.length() - 1) : even).toLowerCase(Locale.ROOT);
    }

    /** In lower case and without accents, whether they are joined as in {@code run_hours} or in {@code RunHours}. */
    public static List<String> words(String text) {
        return BETWEEN_WORDS
                .splitAsStream(ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                        .replaceAll(""))
                .filter(word -> !word.isEmpty())
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList();
    }

    /** Its {@link #words}, with a space between them. */
    public static String phrase(String text) {
        return String.join(" ", words(text));
    }

    /** A constant's name as the title of a sheet or a column: {@code Time zone}. */
    public static String title(String name) {
        return name.substring(0, 1).toUpperCase(Locale.ROOT)
                + name.substring(1).toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** With the full-width letters and digits of East Asian keyboards as ASCII. */
    public static String narrow(String text) {
        char[] letters = text.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            if (letters[i] >= '\uFF01' && letters[i] <= '\uFF5E') {
                letters[i] = (char) (letters[i] - '\uFF01' + '!');
            }
        }
        return new String(letters);
    }

    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) <= ' ' || text.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }

    private static boolean isInvisible(char letter) {
        return Character.isISOControl(letter)
                || Character.isSpaceChar(letter)
                || Character.getType(letter) == Character.FORMAT;
    }
}
