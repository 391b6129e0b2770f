package io.flowshop.report.text;

import io.flowshop.text.Printable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Measures and fits text by the columns that it takes in a terminal, where East Asian letters and emoji take two. */
final class TextWidth {
    /** The first and last code point of each range of wide characters. */
    private static final int[][] WIDE = {
        {0x1100, 0x115F}, {0x231A, 0x231B}, {0x23E9, 0x23F3}, {0x26A1, 0x26A1}, {0x2705, 0x2705}, {0x274C, 0x274C},
        {0x2B50, 0x2B50}, {0x2E80, 0xA4CF}, {0xAC00, 0xD7A3}, {0xF900, 0xFAFF}, {0xFE30, 0xFE6F}, {0xFF00, 0xFF60},
        {0xFFE0, 0xFFE6}, {0x1F300, 0x1FAFF}, {0x20000, 0x3FFFD}
    };

    private static final String GUTTER = "   ";

    private TextWidth() {}

    static int of(String text) {
        return text.codePoints().map(TextWidth::ofCodePoint).sum();
    }

    /** The width of a column for some names, once they are printable. */
    static int column(Stream<String> names, int widest) {
        return Math.min(
                widest, names.mapToInt(name -> of(Printable.of(name))).max().orElse(0));
    }

    /** The text in exactly that many columns. A long one loses its middle, since names tend to differ at the end. */
    static String fit(String text, int width) {
        if (of(text) <= width) {
            return pad(text, width);
        }
        String reversedTail = head(new StringBuilder(text).reverse().toString(), (width - 1) / 2);
        return pad(head(text, width / 2) + "…" + new StringBuilder(reversedTail).reverse(), width);
    }

    static String pad(String text, int width) {
        return text + " ".repeat(Math.max(0, width - of(text)));
    }

    /** Breaks text into lines, at spaces where it can. */
    static List<String> wrap(String text, int width) {
        var lines = new ArrayList<String>();
        String rest = text;
        for (String line = head(rest, width); line.length() < rest.length(); line = head(rest, width)) {
            int space = rest.lastIndexOf(' ', line.length());
            lines.add(space > 0 ? rest.substring(0, space) : line);
            rest = rest.substring(space > 0 ? space + 1 : line.length());
        }
        lines.add(rest);
        return lines;
    }

    /** Sets entries side by side, starting a new line only between two. */
    static List<String> flow(List<String> entries, int width) {
        var lines = new ArrayList<String>();
        for (String entry : entries) {
            int last = lines.size() - 1;
            if (last >= 0 && of(lines.get(last) + GUTTER + entry) <= width) {
                lines.set(last, lines.get(last) + GUTTER + entry);
            } else {
                lines.addAll(wrap(entry, width));
            }
        }
        return lines;
    }

    private static String head(String text, int width) {
        int end = 0;
        for (int used = 0; end < text.length(); end = text.offsetByCodePoints(end, 1)) {
            used += ofCodePoint(text.codePointAt(end));
            if (used > width) {
                break;
            }
        }
        return text.substring(0, end);
    }

    private static int ofCodePoint(int c) {
        int type = Character.getType(c);
        if (type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK || type == Character.FORMAT) {
            return 0;
        }
        return c >= WIDE[0][0] && Arrays.stream(WIDE).anyMatch(range -> range[0] <= c && c <= range[1]) ? 2 : 1;
    }
}
