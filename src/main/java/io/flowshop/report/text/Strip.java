package io.flowshop.report.text;

import io.flowshop.text.Screen;
import java.util.Arrays;

/** One line of the chart, a cell to a column. The second cell of a wide character is empty. */
final class Strip {
    private static final String BLANK = " ";

    private final String[] cells;
    private final Ink[] inks;

    Strip(int width) {
        cells = new String[width];
        inks = new Ink[width];
        Arrays.fill(cells, BLANK);
        Arrays.fill(inks, Ink.NONE);
    }

    boolean isBlank(int from, int to) {
        return to <= cells.length && Arrays.stream(cells, Math.max(0, from), to).allMatch(BLANK::equals);
    }

    /** Writes a label if it fits here, with a blank between it and its neighbours. */
    boolean label(int from, String text) {
        int to = from + text.length();
        boolean fits = to <= cells.length && isBlank(from - 1, Math.min(to + 1, cells.length));
        if (fits) {
            write(from, text, Ink.NONE);
        }
        return fits;
    }

    void fill(int from, int to, String glyph, Ink ink) {
        Arrays.fill(cells, from, to, glyph);
        Arrays.fill(inks, from, to, ink);
    }

    /** Writes text that is known to fit. */
    void write(int from, String text, Ink ink) {
        int width = TextWidth.of(text);
        if (width > 0) {
            fill(from, from + width, "", ink);
            cells[from] = text;
        }
    }

    String on(Screen screen) {
        var line = new StringBuilder();
        int end = 0;
        while (end < cells.length) {
            int start = end;
            while (end < cells.length && inks[end].equals(inks[start])) {
                end++;
            }
            line.append(inks[start].on(screen, String.join("", Arrays.copyOfRange(cells, start, end))));
        }
        return line.toString();
    }
}
