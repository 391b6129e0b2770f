package io.flowshop.text;

/** Makes users' text harmless in a terminal or a log. */
public final class Printable {
    private Printable() {}

    /**
     * The text on one line, with a visible escape for each character that could move the cursor, start a new line or
     * change the direction of what follows.
     */
    public static String of(String text) {
        if (text.codePoints().noneMatch(Printable::isHarmful)) {
            return text;
        }
        var out = new StringBuilder();
        text.codePoints().forEach(c -> out.append(isHarmful(c) ? escape(c) : Character.toString(c)));
        return out.toString();
    }

    private static boolean isHarmful(int c) {
        return switch (Character.getType(c)) {
            case Character.CONTROL, Character.SURROGATE, Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR ->
                true;
            default -> (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
        };
    }

    private static String escape(int c) {
        return switch (c) {
            case '\n' -> "\\n";
            case '\r' -> "\\r";
            case '\t' -> "\\t";
            default -> String.format("\\u%04x", c);
        };
    }
}
