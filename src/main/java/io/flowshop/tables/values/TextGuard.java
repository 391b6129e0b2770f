package io.flowshop.tables.values;

import java.util.regex.Pattern;

/** Keeps a name as it is on its way through a spreadsheet, by the apostrophe that marks text there. */
public final class TextGuard {
    /** A formula's first characters, and the apostrophe itself so that the guard can be taken off again. */
    private static final Pattern FORMULA = Pattern.compile("[\\s\\p{Z}\\p{Cf}]*[-=+@]|['\\s\\p{Z}\\p{Cc}]");

    private static final String MONTH = "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}";
    private static final Pattern CONVERTED = Pattern.compile(
            "[$€£(]?[\\d.,][-\\d.,/: ]*(e[-+]?\\d+|[ap]m|[%)€])?|true|false|#[a-z/0#]+[!?]?|\\d{1,2}[-/ ]?" + MONTH
                    + "[-/ \\d]*|" + MONTH + "[-/ ]?\\d[-/, \\d]*",
            Pattern.CASE_INSENSITIVE);

    /** A whole number that a spreadsheet shows and saves digit for digit. */
    private static final Pattern SURVIVES = Pattern.compile("0|[1-9]\\d{0,10}");

    private TextGuard() {}

    /** With an apostrophe in front if a spreadsheet would run it, as {@code =1+1}, or change it, as {@code 007}. */
    public static String on(String name) {
        return needsGuard(name) ? "'" + name : name;
    }

    /** Undoes {@link #on}, and the {@code ="007"} with which other programs do the same. */
    public static String off(String text) {
        if (text.startsWith("'") && needsGuard(text.substring(1))) {
            return text.substring(1);
        }
        boolean quoted = text.length() > 3 && text.startsWith("=\"") && text.indexOf('"', 2) == text.length() - 1;
        return quoted ? text.substring(2, text.length() - 1) : text;
    }

    private static boolean needsGuard(String name) {
        String narrow = Names.narrow(name);
        return FORMULA.matcher(narrow).lookingAt()
                || (CONVERTED.matcher(narrow).matches()
                        && !SURVIVES.matcher(name).matches());
    }
}
