package io.flowshop.text;

/** Where text is drawn: its width in columns, and whether it shows colour. */
public record Screen(int width, boolean colour) {
    private static final int NARROWEST = 40;
    private static final int WIDEST = 400;

    /** For files and pipes. */
    public static final Screen PLAIN = new Screen(100, false);

    public Screen {
        width = Math.max(NARROWEST, Math.min(WIDEST, width));
    }
}
