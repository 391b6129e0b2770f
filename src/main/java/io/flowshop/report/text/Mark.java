package io.flowshop.report.text;

/** The characters of a machine's line, in the order of the legend. */
enum Mark {
    WORK("=", "work"),
    SHORT("|", "short work"),
    PORTIONS("/", "moves on in portions"),
    SETUP("░", "setup"),
    HELD("-", "held until the next step"),
    PAUSE("~", "pause"),
    MOVED(">", "moved"),
    RUNNING("*", "running"),
    PINNED("^", "pinned"),
    FIXED("#", "fixed"),
    LATE("!", "late order"),
    CLOSED("·", "closed"),
    DOWN("x", "unavailable");

    private final String glyph;
    private final String meaning;

    Mark(String glyph, String meaning) {
        this.glyph = glyph;
        this.meaning = meaning;
    }

    String glyph() {
        return glyph;
    }

    String legend() {
        return glyph + " " + meaning;
    }
}
