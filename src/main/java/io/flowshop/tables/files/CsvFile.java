package io.flowshop.tables.files;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import io.flowshop.model.Diagnostic;
import io.flowshop.tables.sheet.Cell;
import io.flowshop.tables.sheet.Glossary;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Remarks;
import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.sheet.Table;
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
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the table in separated text. The separator is the one that makes a header of one of the first rows. */
final class CsvFile implements Sheet {
    private static final Pattern DECLARATION =
            Pattern.compile("\"?sep=([^\"\\r\\n])\"?[,;\\t ]*(?=[\\r\\n])", Pattern.CASE_INSENSITIVE);
    private static final Pattern SPLIT_OFF = Pattern.compile("\\d{3}(\\.\\d+)?|0+");

    private final String source;
    private final String text;
    private final List<Diagnostic> warnings;
    private final Glossary glossary;

    private CsvFile(CsvFile file, Glossary glossary) {
        source = file.source;
        text = file.text;
        warnings = file.warnings;
        this.glossary = glossary;
    }

    CsvFile(String source, byte[] bytes, @Nullable Charset codePage) throws TableException {
        this.source = source;
        glossary = Glossary.NONE;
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
    public String name() {
        return "";
    }

    @Override
    public String place() {
        return source;
    }

    @Override
    public boolean isVisible() {
        return true;
    }

    @Override
    public Glossary glossary() {
        return glossary;
    }

    @Override
    public Sheet with(Glossary other) {
        return new CsvFile(this, other);
    }

    @Override
    public List<Row> top() {
        return firstRows(likeliestSeparator(Heading.JOB));
    }

    @Override
    public Table table(Heading key) throws TableException {
        Matcher declaration = DECLARATION.matcher(text);
        boolean declared = declaration.lookingAt();
        char separator = declared ? declaration.group(1).charAt(0) : likeliestSeparator(key);
        var rows = new ArrayList<Row>();
        // The declaration's line stays, empty, so that rows keep their numbers.
        String body = declared ? text.substring(declaration.end()) : text;
        try {
            read(body, separator, rows, Table.MAX_ROWS + 1);
        } catch (CsvParseException e) {
            throw malformed(rows, e);
        }
        if (rows.size() > Table.MAX_ROWS) {
            throw new TableException(
                    Code.LIMIT_EXCEEDED,
                    source,
                    "The table has more than " + Wording.number(Table.MAX_ROWS) + " rows. Split it.");
        }
        var search = new HeaderSearch(rows, key, glossary);
        Table table = search.table(source).orElseThrow(() -> search.noHeader(source));
        if (separator == ',') {
            refuseSplitValues(table);
        }
        return table.withWarnings(warnings);
    }

    private char likeliestSeparator(Heading key) {
        char best = ',';
        long bestScore = Long.MIN_VALUE;
        for (char separator : new char[] {',', ';', '\t', '|'}) {
            var search = new HeaderSearch(firstRows(separator), key, glossary);
            // Without a known heading, the one that makes the most columns gives the best advice.
            long score = search.confidence() > 0
                    ? search.confidence()
                    : search.guess(source).map(table -> table.header().filled()).orElse(0) - Table.MAX_COLUMNS;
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
            if (row.filled() > 0 && !isCodeFence(row)) {
                rows.add(row);
            }
        }
    }

    private static boolean isCodeFence(Row row) {
        return row.width() == 1 && row.cell(0).text().startsWith("```");
    }

    private TableException malformed(List<Row> before, CsvParseException cause) {
        int row = before.isEmpty() ? 1 : before.get(before.size() - 1).number() + 1;
        return new TableException(
                Code.UNREADABLE,
                source + ", row " + row,
                "From here the file is not CSV: a quotation mark is never closed or has text after it, or a row has over "
                        + Wording.number(Table.MAX_COLUMNS) + " cells. Mend the row, or save the table again.",
                cause);
    }

    /** An unquoted {@code 1,500} makes two cells, and moves the rest of its row under the wrong headings. */
    private static void refuseSplitValues(Table table) throws TableException {
        int width = table.header().width();
        boolean othersFit = table.rows().stream().anyMatch(row -> row.width() <= width);
        var remarks = new Remarks(table);
        for (Row row : table.rows()) {
            if (row.width() > width) {
                int split = splitNumber(row);
                boolean spills = row.cells().stream().skip(width).anyMatch(cell -> !cell.isEmpty());
                if (spills || (othersFit && split != Table.ABSENT)) {
                    String suspect = split == Table.ABSENT
                            ? "a value"
                            : Wording.quote(row.cell(split).text() + ","
                                    + row.cell(split + 1).text());
                    remarks.error(
                            row,
                            split,
                            "The row has " + row.width() + " cells and the header " + width + ", as if a comma split "
                                    + suspect
                                    + ". Write numbers without commas, quote text that has one, and give every column a heading.");
                }
            }
        }
        remarks.throwErrors();
    }

    private static int splitNumber(Row row) {
        return IntStream.range(0, row.width() - 1)
                .filter(column -> Numbers.isDigits(row.cell(column).text())
                        && SPLIT_OFF.matcher(row.cell(column + 1).text()).matches())
                .findFirst()
                .orElse(Table.ABSENT);
    }
}
