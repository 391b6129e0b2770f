package io.flowshop.text;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Puts users' names and numbers into messages. */
public final class Wording {
    private static final int LONGEST_QUOTE = 80;
    private static final int LONGEST_LIST = 5;

    private Wording() {}

    /** The text in quotes, on one line, and cut short if it is long. */
    public static String quote(String text) {
        return "'" + printable(text, LONGEST_QUOTE) + "'";
    }

    /** A user's field name or map key, as a step of a path. */
    public static String pathStep(String name) {
        return printable(name, LONGEST_QUOTE);
    }

    /** The first {@code most} characters, with control characters spelt out. */
    public static String printable(String text, int most) {
        var shown = new StringBuilder();
        text.codePoints().limit(most).forEach(character -> {
            if (Character.isISOControl(character)) {
                shown.append(String.format(Locale.ROOT, "\\u%04x", character));
            } else {
                shown.appendCodePoint(character);
            }
        });
        return text.codePointCount(0, text.length()) > most ? shown + "..." : shown.toString();
    }

    /** The first few names, quoted, and how many more there are. */
    public static String quoteSome(Collection<String> names) {
        return some(names, LONGEST_LIST, Wording::quote);
    }

    /** The names of the first things, and how many more there are. */
    public static <T> String some(Collection<T> things, int most, Function<T, String> name) {
        String some = things.stream().limit(most).map(name).collect(Collectors.joining(", "));
        return things.size() > most ? some + " and " + (things.size() - most) + " more" : some;
    }

    /** With a comma between thousands, in every locale. */
    public static String number(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    /** Such as "1 error" or "1,200 errors". */
    public static String count(long number, String noun) {
        return number(number) + " " + noun + (number == 1 ? "" : "s");
    }

    /** " Did you mean 'x'?" if a known name is near enough to be what was meant; otherwise nothing. */
    public static String didYouMean(String name, Collection<String> known) {
        return likelyMeant(name, known)
                .map(near -> " Did you mean " + quote(near) + "?")
                .orElse("");
    }

    /** The nearest known name, if it is near enough to be what was meant. */
    public static Optional<String> likelyMeant(String name, Collection<String> known) {
        return nearest(name, known).filter(near -> distance(name, near) <= Math.max(1, name.length() / 3));
    }

    /** The known name that the fewest edits make of this one, letter case aside. */
    public static Optional<String> nearest(String name, Collection<String> known) {
        String nearest = null;
        int least = Integer.MAX_VALUE;
        for (String candidate : known) {
            int distance = distance(name, candidate);
            if (distance < least) {
                least = distance;
                nearest = candidate;
            }
        }
        return Optional.ofNullable(nearest);
    }

    /** The number of edits. A shared beginning and ending cost none, and ids mostly have them. */
    private static int distance(String one, String other) {
        int shorter = Math.min(one.length(), other.length());
        int head = 0;
        while (head < shorter && one.charAt(head) == other.charAt(head)) {
            head++;
        }
        int tail = 0;
        while (head + tail < shorter
                && one.charAt(one.length() - 1 - tail) == other.charAt(other.length() - 1 - tail)) {
            tail++;
        }
        return levenshtein(one.substring(head, one.length() - tail), other.substring(head, other.length() - tail));
    }

    /** Names that differ over a long stretch count as unrelated, since the work is quadratic. */
    private static int levenshtein(String one, String other) {
        if (Math.max(one.length(), other.length()) > LONGEST_QUOTE / 2) {
            return Integer.MAX_VALUE;
        }
        int[] row = new int[other.length() + 1];
        for (int j = 0; j < row.length; j++) {
            row[j] = j;
        }
        for (int i = 1; i <= one.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j < row.length; j++) {
                boolean same = Character.toLowerCase(one.charAt(i - 1)) == Character.toLowerCase(other.charAt(j - 1));
                int replaced = diagonal + (same ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[other.length()];
    }
}
