package io.flowshop.tables.writing;

import io.flowshop.text.Printable;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.PaperSize;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Writes one table as a sheet, row by row: under a header that stays in view, in columns that fit, and ready to print. */
public final class SheetWriter {
    private static final int LONGEST_TEXT = 32_767;
    private static final int WIDEST = 60;
    private static final double POINTS_A_LINE = 15;
    private static final double SECONDS_A_DAY = 86_400;

    /** Room for the filter's button. */
    private static final int HEADER_MARGIN = 3;

    private static final Pattern LOOKS_ESCAPED = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private final Worksheet sheet;
    private final int[] widths;
    private int row;

    public SheetWriter(Workbook workbook, String name, List<String> header) {
        sheet = workbook.newWorksheet(name);
        widths = new int[header.size()];
        for (int column = 0; column < widths.length; column++) {
            sheet.value(0, column, storable(header.get(column)));
            widths[column] = header.get(column).length() + HEADER_MARGIN;
        }
        sheet.range(0, 0, 0, widths.length - 1)
                .style()
                .bold()
                .fontColor("FFFFFFFF")
                .fillColor("FF1F3A5F")
                .set();
    }

    public static Workbook workbook(OutputStream out) {
        return new Workbook(out, "Flowshop", null);
    }

    /**
     * Adds a row of texts, numbers, dates and times. A text is stored as text, so nothing in it is run or converted.
     *
     * @param fill a colour in ARGB, such as {@code FFFFEECC}, or null
     */
    public void add(List<?> cells, @Nullable String fill) {
        row++;
        int lines = 1;
        for (int column = 0; column < cells.size(); column++) {
            Object cell = cells.get(column);
            var style = sheet.style(row, column).verticalAlignment("top");
            if (!cell.equals("")) {
                String format = put(column, cell);
                int width = cell instanceof Temporal
                        ? format.length()
                        : cell.toString().length();
                widths[column] = Math.max(widths[column], width);
                lines = Math.max(lines, (width + WIDEST - 1) / WIDEST);
                style.format(format).wrapText(width > WIDEST).horizontalAlignment("left");
            }
            (fill == null ? style : style.fillColor(fill)).set();
        }
        // Not every spreadsheet fits a row to its wrapped text when it opens a file.
        if (lines > 1) {
            sheet.rowHeight(row, Math.min(Worksheet.MAX_ROW_HEIGHT, lines * POINTS_A_LINE));
        }
    }

    public void finish() throws IOException {
        for (int column = 0; column < widths.length; column++) {
            sheet.width(column, Math.min(widths[column], WIDEST) + 2);
        }
        sheet.freezePane(0, 1);
        sheet.setAutoFilter(0, 0, row, widths.length - 1);
        sheet.repeatRows(0);
        sheet.paperSize(PaperSize.A4_PAPER);
        sheet.pageOrientation("landscape");
        sheet.setFitToPage(true);
        sheet.fitToWidth((short) 1);
        sheet.fitToHeight((short) 0);
        sheet.finish();
    }

    /** Returns the cell's format. */
    private String put(int column, Object cell) {
        if (cell instanceof Number number) {
            sheet.value(row, column, number);
            return "General";
        }
        if (cell instanceof LocalDate day) {
            sheet.value(row, column, day);
            return "ddd yyyy-mm-dd";
        }
        if (cell instanceof LocalDateTime moment) {
            sheet.value(row, column, moment);
            return moment.getSecond() == 0 ? "ddd yyyy-mm-dd hh:mm" : "ddd yyyy-mm-dd hh:mm:ss";
        }
        if (cell instanceof LocalTime time) {
            sheet.value(row, column, time.toSecondOfDay() / SECONDS_A_DAY);
            return "hh:mm";
        }
        sheet.value(row, column, storable(cell.toString()));
        return "@";
    }

    private static String storable(String text) {
        String shown = Printable.of(text);
        return escaped(shown.length() > LONGEST_TEXT ? shown.substring(0, LONGEST_TEXT - 3) + "..." : shown);
    }

    /** A workbook reads {@code _x0041_} as the letter A, unless the underscore is spelt that way itself. */
    public static String escaped(String text) {
        return LOOKS_ESCAPED.matcher(text).replaceAll("_x005F_");
    }
}
