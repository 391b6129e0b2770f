package io.flowshop.tables.files;

import io.flowshop.model.Diagnostic;
import io.flowshop.tables.sheet.Cell;
import io.flowshop.tables.sheet.Glossary;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.sheet.Table;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.tables.values.Names;
import io.flowshop.text.Wording;
import io.flowshop.validation.Code;
import io.flowshop.validation.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The sheets in a file's bytes. Its content says what it is, since exports often have the wrong ending. */
public final class TableFile {
    private static final Pattern ENDING = Pattern.compile("(?is).*\\.(csv|tsv|tab|xlsx|xlsm|xls|xlsb|ods)");
    private static final byte[] ZIP = {'P', 'K', 3, 4};
    private static final byte[] OLD_OFFICE = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};

    private final String source;
    private final List<Sheet> sheets;

    private final Glossary glossary;

    private TableFile(String source, List<Sheet> sheets, Glossary glossary) {
        this.source = source;
        this.sheets = sheets.stream().map(sheet -> sheet.with(glossary)).toList();
        this.glossary = glossary;
    }

    /** Whether the name is that of a table. Formats that are not read count too, to get a refusal that says so. */
    public static boolean isTable(String fileName) {
        return ENDING.matcher(fileName).matches();
    }

    /**
     * Reads no more of the stream than the limit on a request allows.
     *
     * @param source names the file in messages
     * @param codePage of text that is in no Unicode encoding; null if the user has not said
     */
    public static TableFile read(String source, InputStream in, @Nullable Charset codePage)
            throws IOException, TableException {
        byte[] bytes = in.readNBytes(Limits.MAX_REQUEST_BYTES + 1);
        if (bytes.length > Limits.MAX_REQUEST_BYTES) {
            throw new TableException(
                    Code.LIMIT_EXCEEDED,
                    source,
                    "The file is larger than the limit of " + (Limits.MAX_REQUEST_BYTES >> 20)
                            + " MiB. Remove the columns that are not needed, or split the table.");
        }
        if (startsWith(bytes, OLD_OFFICE)) {
            throw new TableException(
                    Code.UNREADABLE,
                    source,
                    "The file is an old .xls workbook, or has a password. Save it as .xlsx or .csv, without a password.");
        }
        if (!startsWith(bytes, ZIP)) {
            return new TableFile(source, List.of(new CsvFile(source, bytes, codePage)), Glossary.NONE);
        }
        var sheets = new ArrayList<Sheet>();
        Glossary own = Glossary.NONE;
        for (Sheet sheet : WorkbookSheet.allIn(source, bytes)) {
            Table headings = Names.key(sheet.name()).matches("headings?") ? headingsIn(sheet) : null;
            if (headings != null) {
                own = own.or(Glossary.read(headings));
            } else {
                sheets.add(sheet);
            }
        }
        return new TableFile(source, sheets, own);
    }

    /** A short list is plain without a header. Null for a sheet that holds something else. */
    private static @Nullable Table headingsIn(Sheet sheet) throws TableException {
        if (sheet.glance(Heading.HEADING)
                .filter(table -> table.has(Heading.MEANS))
                .isPresent()) {
            return sheet.table(Heading.HEADING);
        }
        List<Row> rows = sheet.top();
        var header = new Row(0, List.of(Cell.of(Heading.HEADING.word()), Cell.of(Heading.MEANS.word())));
        boolean isList = sheet.isShort()
                && rows.stream().allMatch(row -> row.width() == 2)
                && rows.stream()
                        .anyMatch(row -> Stream.of(Heading.values())
                                .anyMatch(heading ->
                                        heading.fit(Heading.key(row.cell(1).text())) != Heading.Fit.NONE));
        return isList ? new Table(sheet.place(), null, header, rows, List.of(), Glossary.NONE) : null;
    }

    /** The same file under another glossary than that of its sheet Headings. */
    public TableFile with(Glossary other) {
        return new TableFile(source, sheets, other);
    }

    public Glossary glossary() {
        return glossary;
    }

    /** Whether the glossary explains the name of a sheet, or a cell near the top of one. */
    public boolean hasUseFor(Glossary other) throws TableException {
        for (Sheet sheet : sheets) {
            Stream<String> cells =
                    sheet.top().stream().flatMap(row -> row.cells().stream()).map(Cell::text);
            if (Stream.concat(Stream.of(sheet.name()), cells)
                    .anyMatch(name -> other.find(name).isPresent())) {
                return true;
            }
        }
        return false;
    }

    public String source() {
        return source;
    }

    public List<Sheet> sheets() {
        return sheets;
    }

    /**
     * The sheet of this name, or else the one visible sheet that has a table of jobs.
     *
     * @param among the sheets that are not taken for something else
     */
    public Sheet sheetOfJobs(@Nullable String name, List<Sheet> among) throws TableException {
        Sheet found = findSheetOfJobs(name, among).orElse(null);
        if (found != null) {
            return found;
        }
        if (among.size() == 1) {
            return among.get(0);
        }
        throw new HeaderSearch(List.of(), Heading.JOB, glossary).noHeader(source);
    }

    /** Empty if no name is given and no sheet seems to have a table of jobs. */
    public Optional<Sheet> findSheetOfJobs(@Nullable String name, List<Sheet> among) throws TableException {
        if (sheets.size() == 1 && sheets.get(0) instanceof CsvFile whole) {
            return Optional.of(whole);
        }
        if (name != null) {
            return Optional.of(sheets.stream()
                    .filter(sheet -> Names.key(sheet.name()).equals(Names.key(name)))
                    .findFirst()
                    .orElseThrow(() -> new TableException(
                            Code.BAD_HEADER,
                            source,
                            "The workbook has no sheet " + Wording.quote(name) + ". Give --sheet one of "
                                    + names(sheets) + ".")));
        }
        var headed = new ArrayList<Sheet>();
        var plainlyHeaded = new ArrayList<Sheet>();
        for (Sheet sheet : among) {
            if (sheet.isVisible() && new HeaderSearch(sheet.top(), Heading.JOB, glossary).confidence() > 0) {
                headed.add(sheet);
                sheet.glance(Heading.JOB)
                        .filter(table -> table.plainlyHas(Heading.JOB))
                        .ifPresent(table -> plainlyHeaded.add(sheet));
            }
        }
        List<Sheet> found = plainlyHeaded.isEmpty() ? headed : plainlyHeaded;
        if (found.size() > 1) {
            throw new TableException(
                    Code.BAD_HEADER,
                    source,
                    "The sheets " + names(found) + " each have a table of jobs. Choose one with --sheet.");
        }
        return found.isEmpty() ? likeliestOf(among) : Optional.of(found.get(0));
    }

    /** One whose reading will fail with advice on its headings. */
    private static Optional<Sheet> likeliestOf(List<Sheet> sheets) throws TableException {
        for (Sheet sheet : sheets) {
            if (sheet.isVisible() && sheet.resembles(Heading.JOB)) {
                return Optional.of(sheet);
            }
        }
        return Optional.empty();
    }

    /** A warning that names the sheets that hold something and are not among these; none if there are none. */
    public List<Diagnostic> unread(Collection<Sheet> read, String remedy) throws TableException {
        var unread = new ArrayList<String>();
        for (Sheet sheet : sheets) {
            if (!read.contains(sheet) && !sheet.top().isEmpty()) {
                unread.add(Wording.quote(sheet.name()));
            }
        }
        String names = String.join(", ", unread);
        return unread.isEmpty()
                ? List.of()
                : List.of(Code.SHEET_IGNORED.at(
                        source,
                        (unread.size() == 1 ? "The sheet " + names + " is" : "The sheets " + names + " are")
                                + " not read. " + remedy));
    }

    private static String names(List<Sheet> sheets) {
        return Wording.quoteSome(sheets.stream().map(Sheet::name).toList());
    }

    private static boolean startsWith(byte[] bytes, byte[] magic) {
        return bytes.length >= magic.length && Arrays.equals(bytes, 0, magic.length, magic, 0, magic.length);
    }
}
