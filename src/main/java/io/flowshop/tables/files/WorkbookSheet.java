package io.flowshop.tables.files;

import io.flowshop.model.Diagnostic;
import io.flowshop.tables.sheet.Glossary;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.sheet.Table;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.text.Wording;
import io.flowshop.validation.Code;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A sheet of an .xlsx workbook. No more of it is read than is asked for. */
final class WorkbookSheet implements Sheet {
    private static final String COPY_THE_TABLE = " Copy the table alone into a new workbook, or save it as .csv.";

    private final String place;
    private final Workbook workbook;
    private final Workbook.Tab tab;
    private final Glossary glossary;
    private @Nullable List<Row> top;

    private WorkbookSheet(String place, Workbook workbook, Workbook.Tab tab, Glossary glossary) {
        this.place = place;
        this.glossary = glossary;
        this.workbook = workbook;
        this.tab = tab;
    }

    static List<Sheet> allIn(String source, byte[] bytes) throws TableException {
        try {
            var archive = new Archive(bytes);
            if (archive.isTooLarge()) {
                throw new TableException(
                        Code.LIMIT_EXCEEDED,
                        source,
                        "The workbook unpacks to more than the limit of " + (Archive.MAX_UNPACKED_BYTES >> 20) + " MiB."
                                + COPY_THE_TABLE);
            }
            var workbook = new Workbook(archive);
            return workbook.tabs().stream()
                    .<Sheet>map(tab -> new WorkbookSheet(
                            workbook.tabs().size() == 1 ? source : source + ", sheet " + Wording.quote(tab.name()),
                            workbook,
                            tab,
                            Glossary.NONE))
                    .toList();
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw damaged(source, e);
        }
    }

    @Override
    public String name() {
        return tab.name();
    }

    @Override
    public String place() {
        return place;
    }

    @Override
    public boolean isVisible() {
        return tab.visible();
    }

    @Override
    public Glossary glossary() {
        return glossary;
    }

    @Override
    public Sheet with(Glossary other) {
        return new WorkbookSheet(place, workbook, tab, other);
    }

    @Override
    public List<Row> top() throws TableException {
        if (top == null) {
            try (Xml xml = workbook.open(tab)) {
                top = new SheetReader(workbook, xml).rows(HeaderSearch.WITHIN);
            } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
                throw damaged(place, e);
            }
        }
        return top;
    }

    @Override
    public Table table(Heading key) throws TableException {
        try (Xml xml = workbook.open(tab)) {
            var reader = new SheetReader(workbook, xml);
            List<Row> rows = reader.rows(Table.MAX_ROWS + 1);
            var search = new HeaderSearch(rows, key, glossary);
            Table table = search.table(place).orElseThrow(() -> search.noHeader(place));
            table = table.withRows(table.above(), table.header(), reader.withMergesFilled(table.rows()));
            if (reader.isTooLarge() || rows.size() > Table.MAX_ROWS) {
                throw new TableException(
                        Code.LIMIT_EXCEEDED,
                        place,
                        "The sheet spans more than " + Wording.number(SheetReader.MAX_CELLS) + " cells or "
                                + Wording.number(Table.MAX_ROWS) + " rows." + COPY_THE_TABLE);
            }
            return table.withWarnings(unseen(table, reader));
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw damaged(place, e);
        }
    }

    /** What is read though its user cannot see it. */
    private List<Diagnostic> unseen(Table table, SheetReader reader) {
        var messages = new ArrayList<String>();
        if (reader.sawHiddenRow()) {
            messages.add("Hidden and filtered rows are read too. Delete those that should not be planned.");
        }
        List<String> columns = table.filledColumns().stream()
                .filter(reader::isHiddenColumn)
                .mapToObj(table::describe)
                .toList();
        if (!columns.isEmpty()) {
            messages.add("The hidden " + columns.get(0)
                    + (columns.size() == 1 ? " is" : " and " + (columns.size() - 1) + " more are")
                    + " read too. Delete what should not be planned.");
        }
        return messages.stream()
                .map(message -> Code.TABLE_ASSUMPTION.at(place, message))
                .toList();
    }

    private static TableException damaged(String place, Exception cause) {
        return new TableException(
                Code.UNREADABLE,
                place,
                "The file is damaged, or is not an .xlsx workbook. Save it again from a spreadsheet, as .xlsx or .csv.",
                cause);
    }
}
