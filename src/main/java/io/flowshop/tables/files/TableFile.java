package io.flowshop.tables.files;

import static io.flowshop.text.Wording.quote;

import io.flowshop.model.Diagnostic;
import io.flowshop.tables.sheet.Glossary;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.sheet.Suggestions;
import io.flowshop.tables.sheet.Table;
import io.flowshop.tables.sheet.TableChoices;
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
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The sheets in a file's bytes. Its content says what it is, since exports often have the wrong ending.
 *
 * @param source names the file in messages
 * @param glossary at first that of its sheet Headings
 */
public record TableFile(String source, List<Sheet> sheets, Glossary glossary) {
    private static final Pattern ENDING = Pattern.compile("(?is).*\\.(csv|tsv|tab|xlsx|xlsm|xls|xlsb|ods)");
    private static final byte[] ZIP = {'P', 'K', 3, 4};
    private static final byte[] OLD_OFFICE = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};

    public TableFile {
        sheets = sheets.stream().map(sheet -> sheet.with(glossary)).toList();
    }

    /** Whether the name is that of a table. Formats that are not read count too, to get a refusal that says so. */
    public static boolean isTable(String fileName) {
        return ENDING.matcher(fileName).matches();
    }

    /**
     * Reads no more of the stream than the limit on a request allows.
     *
     * @param codePage of text that is in no Unicode encoding; null if the user has not said
     */
    public static TableFile read(String source, InputStream in, @Nullable Charset codePage)
            throws IOException, TableException {
        byte[] bytes = in.readNBytes(Limits.MAX_REQUEST_BYTES + 1);
        if (bytes.length > Limits.MAX_REQUEST_BYTES) {
            String message =
                    "The file is larger than the limit of %s MiB. Remove the columns that are not needed, or split the table.";
            throw TableException.beyond(Limits.MAX_REQUEST_BYTES >> 20, source, message);
        }
        if (startsWith(bytes, OLD_OFFICE)) {
            String message =
                    "The file is an old .xls workbook, or has a password. Save it as .xlsx or .csv, without a password.";
            throw new TableException(Code.UNREADABLE, source, message);
        }
        if (!startsWith(bytes, ZIP)) {
            var whole = new Sheet("", source, true, Glossary.NONE, new CsvFile(source, bytes, codePage));
            return new TableFile(source, List.of(whole), Glossary.NONE);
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

    private static boolean startsWith(byte[] bytes, byte[] magic) {
        return bytes.length >= magic.length && Arrays.equals(bytes, 0, magic.length, magic, 0, magic.length);
    }

    /** A short list is plain without a header. Null for a sheet that holds something else. */
    private static @Nullable Table headingsIn(Sheet sheet) throws TableException {
        if (sheet.hasHeader(Heading.HEADING, table -> table.has(Heading.MEANS))) {
            return sheet.table(Heading.HEADING);
        }
        List<Row> rows = sheet.top();
        boolean isList = sheet.isShort()
                && rows.stream().allMatch(row -> row.width() == 2)
                && rows.stream().map(row -> Heading.key(row.cell(1).text())).anyMatch(Heading::anyFits);
        return isList ? Table.headless(sheet.place(), rows, Glossary.NONE, Heading.HEADING, Heading.MEANS) : null;
    }

    public TableFile with(Glossary other) {
        return new TableFile(source, sheets, other);
    }

    /** With the user's meanings before those of its own. */
    public TableFile under(TableChoices choices) {
        return with(choices.headings().or(glossary));
    }

    /** The first sheet that passes. Those after it are not looked at. */
    public Optional<Sheet> find(Sheet.Check check) throws TableException {
        for (Sheet sheet : sheets) {
            if (check.passes(sheet)) {
                return Optional.of(sheet);
            }
        }
        return Optional.empty();
    }

    /** Whether the glossary explains the name of a sheet, or a cell near the top of one. */
    public boolean hasUseFor(Glossary other) throws TableException {
        Predicate<String> isExplained = name -> other.find(name).isPresent();
        return find(sheet -> sheet.topTexts().anyMatch(isExplained) || isExplained.test(sheet.name()))
                .isPresent();
    }

    /**
     * The sheet of this name, or else the one visible sheet that has a table of jobs.
     *
     * @param among the sheets that are not taken for something else
     */
    public Sheet sheetOfJobs(@Nullable String name, List<Sheet> among) throws TableException {
        return findSheetOfJobs(name, among)
                .or(() -> among.size() == 1 ? Optional.of(among.get(0)) : Optional.empty())
                .orElseThrow(() -> HeaderSearch.noHeader(source, Heading.JOB));
    }

    /** Empty if no name is given and no sheet seems to have a table of jobs. */
    public Optional<Sheet> findSheetOfJobs(@Nullable String name, List<Sheet> among) throws TableException {
        if (sheets.size() == 1 && sheets.get(0).content() instanceof CsvFile) {
            return Optional.of(sheets.get(0));
        }
        if (name != null) {
            String missing =
                    "The workbook has no sheet " + quote(name) + ". Give --sheet one of " + names(sheets) + ".";
            return Optional.of(find(sheet -> Names.key(sheet.name()).equals(Names.key(name)))
                    .orElseThrow(() -> refusal(missing)));
        }
        List<Sheet> visible = Sheet.filter(among, Sheet::isVisible);
        List<Sheet> headed = Sheet.filter(visible, sheet -> searchForJobs(sheet).confidence() > 0);
        List<Sheet> plainlyHeaded =
                Sheet.filter(headed, sheet -> sheet.hasHeader(Heading.JOB, top -> top.plainlyHas(Heading.JOB)));
        List<Sheet> found = plainlyHeaded.isEmpty() ? headed : plainlyHeaded;
        if (found.size() > 1) {
            throw refusal("The sheets " + names(found) + " each have a table of jobs. Choose one with --sheet.");
        }
        List<Sheet> likeliest = found.isEmpty() ? Sheet.filter(visible, TableFile::resemblesJobs) : found;
        return likeliest.stream().findFirst();
    }

    private static HeaderSearch searchForJobs(Sheet sheet) throws TableException {
        return new HeaderSearch(sheet, sheet.top(), Heading.JOB);
    }

    /** The reading of such a sheet will fail with advice on its headings. */
    private static boolean resemblesJobs(Sheet sheet) throws TableException {
        return searchForJobs(sheet).guess().stream()
                .flatMap(Table::columns)
                .anyMatch(column -> Suggestions.resembled(column) == Heading.JOB);
    }

    /** A warning that names the sheets that hold something and are not among these; none if there are none. */
    public List<Diagnostic> unread(Collection<Sheet> read, String remedy) throws TableException {
        List<Sheet> unread = Sheet.filter(
                sheets, sheet -> !read.contains(sheet) && !sheet.top().isEmpty());
        String names = Wording.some(unread, unread.size(), sheet -> quote(sheet.name()));
        String subject = unread.size() == 1 ? "The sheet " + names + " is" : "The sheets " + names + " are";
        return unread.isEmpty() ? List.of() : List.of(Code.SHEET_IGNORED.at(source, subject + " not read. " + remedy));
    }

    /** Of a file that lacks the sheets or headers that it should have. */
    public TableException refusal(String message) {
        return new TableException(Code.BAD_HEADER, source, message);
    }

    private static String names(List<Sheet> sheets) {
        return Wording.quoteSome(sheets.stream().map(Sheet::name).toList());
    }
}
