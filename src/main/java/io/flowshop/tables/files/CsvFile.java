package io.flowshop.tables.files;

import static io.flowshop.text.Wording.quote;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import io.flowshop.model.Diagnostic;
import io.flowshop.tables.sheet.Cell;
import io.flowshop.tables.sheet.Column;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Remarks;
import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.sheet.Table;
import io.flowshop.tables.sheet.TableCell;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.tables.values.Numbers;
import io.flowshop.text.TextEncoding;
import io.flowshop.text.Wording;
import io.flowshop.validation.Code;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the table in separated text. The separator is the one that makes a header of one of the first rows. */
final class CsvFile implements Sheet.Content {
    private static final Pattern DECLARATION =
            Pattern.compile("\"?sep=([^\"\\r\\n])\"?[,;\\t ]*(?=[\\r\\n])", Pattern.CASE_INSENSITIVE);
    private static final Pattern SPLIT_OFF = Pattern.compile("\\d{3}(\\.\\d+)?|0+");

    private final String text;
    private final List<Diagnostic> warnings;

    CsvFile(String source, byte[] bytes, @Nullable Charset codePage) throws TableException {
        TextEncoding encoding = TextEncoding.of(bytes);
        if (codePage != null && encoding.isGuess()) {
            text = CodePage.decode(source, bytes, codePage);
            warnings = List.of();
        } else {
            text = encoding.read(bytes);
            warnings = CodePage.warnings(source, bytes, ", or name its code page, as in --encoding windows-1250");
        }
        if (text.isBlank()) {
            throw new TableException(Code.UNREADABLE, source, "The file is empty. Save or export the table again.");
        }
    }

    @Override
    public List<Row> top(Sheet sheet) {
        return firstRows(likeliestSeparator(sheet, Heading.JOB));
    }

    @Override
    public Table table(Sheet sheet, Heading key) throws TableException {
        Matcher declaration = DECLARATION.matcher(text);
        boolean declared = declaration.lookingAt();
        char separator = declared ? declaration.group(1).charAt(0) : likeliestSeparator(sheet, key);
        var rows = new ArrayList<Row>();
        try {
            // The declaration's line stays, empty, so that rows keep their numbers.
            read(declared ? text.substring(declaration.end()) : text, separator, rows, Table.MAX_ROWS + 1);
        } catch (CsvParseException e) {
            int row = rows.isEmpty() ? 1 : rows.get(rows.size() - 1).number() + 1;
            String message = "From here the file is not CSV: a quotation mark is never closed or has text after it,"
                    + " or a row has over " + Wording.number(Table.MAX_COLUMNS)
                    + " cells. Mend the row, or save the table again.";
            throw new TableException(Code.UNREADABLE, sheet.place() + ", row " + row, message, e);
        }
        if (rows.size() > Table.MAX_ROWS) {
            throw TableException.beyond(Table.MAX_ROWS, sheet.place(), "The table has more than %s rows. Split it.");
        }
        Table table = new HeaderSearch(sheet, rows, key).table();
        if (separator == ',') {
            refuseSplitValues(table);
        }
        return table.withWarnings(warnings);
    }

    private char likeliestSeparator(Sheet sheet, Heading key) {
        char best = ',';
        long bestScore = Long.MIN_VALUE;
        for (char separator : new char[] {',', ';', '\t', '|'}) {
            var search = new HeaderSearch(sheet, firstRows(separator), key);
            // Without a known heading, the one that makes the most columns gives the best advice.
            long score = search.confidence() > 0
                    ? search.confidence()
                    : search.guess().map(table -> table.header().filled()).orElse(0) - Table.MAX_COLUMNS;
            if (score > bestScore) {
                best = separator;
                bestScore = score;
            }
        }
        return best;
    }

    private List<Row> firstRows(char separator) {
        var rows = new ArrayList<Row>();
        try {
            read(text, separator, rows, HeaderSearch.WITHIN);
            return rows;
        } catch (CsvParseException wrongSeparatorOrBadRow) {
            return rows;
        }
    }

    private static void read(String text, char separator, List<Row> rows, int most) {
        var records = CsvReader.builder()
                .fieldSeparator(separator)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .allowUnclosedQuote(false)
                .trimWhitespacesAroundQuotes(separator != '\t')
                .ofCsvRecord(text)
                .iterator();
        while (rows.size() < most && records.hasNext()) {
            CsvRecord record = records.next();
            var cells = new Cell[record.getFieldCount()];
            Arrays.setAll(cells, column -> Cell.of(record.getField(column)));
            var row = new Row((int) record.getStartingLineNumber(), List.of(cells));
            boolean isCodeFence = cells.length == 1 && cells[0].text().startsWith("```");
            if (row.filled() > 0 && !isCodeFence) {
                rows.add(row);
            }
        }
    }

    /** An unquoted {@code 1,500} makes two cells, and moves the rest of its row under the wrong headings. */
    private static void refuseSplitValues(Table table) throws TableException {
        int width = table.header().width();
        boolean othersFit = table.rows().stream().anyMatch(row -> row.width() <= width);
        var remarks = new Remarks(table);
        for (Row row :
                table.rows().stream().filter(each -> each.width() > width).toList()) {
            Column split = table.allColumns().stream()
                    .limit(row.width())
                    .filter(column -> Numbers.isDigits(row.cell(column).text()))
                    .filter(column -> SPLIT_OFF
                            .matcher(row.cell(column.index() + 1).text())
                            .matches())
                    .findFirst()
                    .orElse(Column.ABSENT);
            boolean spills = row.cells().stream().skip(width).anyMatch(cell -> !cell.isEmpty());
            if (spills || (othersFit && split.exists())) {
                TableCell cell = remarks.at(row, split);
                String number = cell.text() + "," + row.cell(split.index() + 1).text();
                cell.error("The row has " + row.width() + " cells and the header " + width + ", as if a comma split "
                        + (split.exists() ? quote(number) : "a value")
                        + ". Write numbers without commas, quote text that has one, and give every column a heading.");
            }
        }
        remarks.throwErrors();
    }
}
