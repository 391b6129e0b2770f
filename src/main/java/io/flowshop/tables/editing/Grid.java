package io.flowshop.tables.editing;

import io.flowshop.tables.files.Sheet;
import io.flowshop.tables.files.TableFile;
import io.flowshop.tables.sheet.Cell;
import io.flowshop.tables.sheet.Glossary;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.sheet.Table;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.tables.values.Lengths;
import io.flowshop.tables.values.Names;
import io.flowshop.tables.values.Numbers;
import io.flowshop.tables.values.TimeMeasure;
import io.flowshop.tables.writing.Layout;
import io.flowshop.tables.writing.SheetWriter;
import io.flowshop.text.Printable;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** The values of a workbook's sheets. A row stands at its number less one, so that messages name the rows of the planner's own file. */
record Grid(Map<String, List<Row>> sheets, Set<String> hidden) {
    static final Grid EMPTY = new Grid(Map.of(), Set.of());
    static final Row BLANK = new Row(0, List.of());

    /** Of empty rows. A stray cell far below a table must not cost a million of them. */
    private static final int LONGEST_GAP = 100;

    private static final Pattern WHOLE = Pattern.compile("0|[1-9]\\d{0,10}");
    private static final Pattern DATE = Pattern.compile("20\\d\\d-\\d\\d-\\d\\d([T ]\\d\\d:\\d\\d(:\\d\\d)?)?");
    private static final Pattern STOPWATCH = Pattern.compile("(0|[1-9]\\d{0,3}):([0-5]\\d):00");

    /** Every sheet of a workbook, and what its glossary says of them. */
    static Grid of(TableFile file) throws TableException {
        Grid grid = EMPTY;
        var hidden = new HashSet<String>();
        for (Sheet sheet : file.sheets()) {
            // Only a table can be read to its end, so the first cell is taken for a heading.
            Optional<String> first = sheet.topTexts().findFirst();
            if (first.isPresent()) {
                Sheet whole = sheet.with(Glossary.of(Map.of(first.get(), Heading.HEADING.word())));
                grid = grid.with(sheet.name(), rowsOf(whole.table(Heading.HEADING)));
                hidden.addAll(sheet.isVisible() ? Set.of() : Set.of(sheet.name()));
            }
        }
        return new Grid(grid.sheets, hidden).withHeadingsOf(file);
    }

    static List<Row> rowsOf(Table table) {
        var rows = new ArrayList<Row>();
        Stream<Row> top = Stream.concat(Stream.ofNullable(table.above()), Stream.of(table.header()));
        Stream.concat(top, table.rows().stream()).forEach(row -> {
            int gap = row.number()
                    - 1
                    - (rows.isEmpty() ? 0 : rows.get(rows.size() - 1).number());
            rows.addAll(Collections.nCopies(Math.max(0, Math.min(LONGEST_GAP, gap)), BLANK));
            rows.add(row);
        });
        return rows;
    }

    /** With the headings as titles. */
    static <R> List<Row> rowsOf(Layout<R> layout) {
        Row header = row(layout.header().stream().map(Names::title).toList());
        return Stream.concat(
                        Stream.of(header),
                        layout.rows().stream().map(layout::cells).map(Grid::row))
                .toList();
    }

    static Row row(List<?> values) {
        return new Row(1, values.stream().map(Object::toString).map(Cell::of).toList());
    }

    Grid withHeadingsOf(TableFile... files) throws TableException {
        var entries = new LinkedHashSet<Map.Entry<String, String>>();
        for (TableFile file : files) {
            for (Sheet sheet : file.sheets()) {
                for (String name :
                        Stream.concat(Stream.of(sheet.name()), sheet.topTexts()).toList()) {
                    file.glossary().find(name).ifPresent(meaning -> entries.add(Map.entry(name, meaning)));
                }
            }
        }
        var headings = new Layout<>(List.copyOf(entries))
                .column("heading", Map.Entry::getKey)
                .column("means", Map.Entry::getValue);
        return withUnlessEmpty(sheets.containsKey("Headings") ? "Heading" : "Headings", headings);
    }

    Grid withUnlessEmpty(String sheet, Layout<?> layout) {
        return layout.rows().isEmpty() ? this : with(sheet, rowsOf(layout));
    }

    Grid with(String sheet, List<Row> rows) {
        var changed = new LinkedHashMap<>(sheets);
        changed.put(sheet, rows);
        return new Grid(changed, hidden);
    }

    Grid withEachCell(UnaryOperator<Cell> change) {
        var changed = new LinkedHashMap<>(sheets);
        UnaryOperator<Row> eachCell =
                row -> new Row(row.number(), row.cells().stream().map(change).toList());
        changed.replaceAll((name, rows) -> rows.stream().map(eachCell).toList());
        return new Grid(changed, hidden);
    }

    /** A copy to change; empty if there is no such sheet. */
    List<Row> rows(String sheet) {
        return new ArrayList<>(sheets.getOrDefault(sheet, List.of()));
    }

    byte[] workbook() throws IOException {
        var out = new ByteArrayOutputStream();
        Workbook workbook = SheetWriter.workbook(out);
        sheets.forEach((name, rows) -> {
            Worksheet sheet = workbook.newWorksheet(name);
            sheet.setVisibilityState(hidden.contains(name) ? VisibilityState.HIDDEN : VisibilityState.VISIBLE);
            for (int row = 0; row < rows.size(); row++) {
                for (int column = 0; column < rows.get(row).width(); column++) {
                    put(sheet, row, column, rows.get(row).cell(column));
                }
            }
            int last = Math.max(0, rows.get(0).width() - 1);
            sheet.range(0, 0, 0, last).style().bold().set();
        });
        workbook.finish();
        return out.toByteArray();
    }

    /** As a number, a date or a time only if it then reads the same. Text is never a formula. */
    private static void put(Worksheet sheet, int row, int column, Cell cell) {
        String text = cell.text();
        Matcher stopwatch = STOPWATCH.matcher(text);
        LocalDateTime moment = moment(text);
        String format = cell.measure() != null && Numbers.looksNumeric(text) ? format(cell.measure()) : null;
        BigDecimal number = cell.number();
        if (WHOLE.matcher(text).matches()
                || (number != null && text.equals(number.stripTrailingZeros().toPlainString()))) {
            sheet.value(row, column, new BigDecimal(text));
        } else if (moment != null) {
            sheet.value(row, column, moment);
            sheet.width(column, "Mon 2027-03-08 06:00  ".length());
            format = text.contains(":") ? "ddd yyyy-mm-dd hh:mm" : "ddd yyyy-mm-dd";
        } else if (stopwatch.matches()) {
            double hours = Integer.parseInt(stopwatch.group(1)) + Integer.parseInt(stopwatch.group(2)) / 60.0;
            sheet.value(row, column, hours / 24);
            format = "[hh]:mm";
        } else if (!text.isEmpty()) {
            sheet.value(row, column, SheetWriter.escaped(Printable.of(text)));
        }
        if (format != null) {
            sheet.style(row, column).format(format).set();
        }
    }

    private static @Nullable LocalDateTime moment(String text) {
        try {
            return DATE.matcher(text).matches()
                    ? LocalDateTime.parse(text.contains(":") ? text.replace(' ', 'T') : text + "T00:00")
                    : null;
        } catch (DateTimeParseException noSuchDay) {
            return null;
        }
    }

    private static String format(TimeMeasure measure) {
        String unit = measure.unit() == null ? "" : Lengths.word(measure.unit());
        String shown = switch (measure.kind()) {
            case PER_PIECE -> unit + " per " + (measure.pieces() == 1 ? "piece" : measure.pieces() + " pieces");
            case RATE -> "pieces per " + unit;
            case DAYS -> "days";
            case LENGTH, UNSAID -> unit;
        };
        return "General\" " + shown + "\"";
    }
}
