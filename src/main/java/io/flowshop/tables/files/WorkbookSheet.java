package io.flowshop.tables.files;

import static io.flowshop.text.Wording.quote;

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
final class WorkbookSheet implements Sheet.Content {
    private static final String COPY_THE_TABLE = " Copy the table alone into a new workbook, or save it as .csv.";

    private final Workbook workbook;
    private final String part;
    private @Nullable List<Row> top;

    private WorkbookSheet(Workbook workbook, String part) {
        this.workbook = workbook;
        this.part = part;
    }

    static List<Sheet> allIn(String source, byte[] bytes) throws TableException {
        try {
            var archive = new Archive(bytes);
            if (archive.isTooLarge()) {
                String message = "The workbook unpacks to more than the limit of %s MiB.";
                throw TableException.beyond(Archive.MAX_MIB, source, message + COPY_THE_TABLE);
            }
            var workbook = new Workbook(archive);
            var sheets = new ArrayList<Sheet>();
            workbook.tabsByPart().forEach((part, tab) -> {
                String place = workbook.tabsByPart().size() == 1 ? source : source + ", sheet " + quote(tab.name());
                sheets.add(
                        new Sheet(tab.name(), place, tab.visible(), Glossary.NONE, new WorkbookSheet(workbook, part)));
            });
            return sheets;
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw damaged(source, e);
        }
    }

    @Override
    public List<Row> top(Sheet sheet) throws TableException {
        if (top == null) {
            try (Xml xml = workbook.open(part)) {
                top = new SheetReader(workbook, xml).rows(HeaderSearch.WITHIN);
            } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
                throw damaged(sheet.place(), e);
            }
        }
        return top;
    }

    @Override
    public Table table(Sheet sheet, Heading key) throws TableException {
        try (Xml xml = workbook.open(part)) {
            var reader = new SheetReader(workbook, xml);
            List<Row> rows = reader.rows(Table.MAX_ROWS + 1);
            Table table = new HeaderSearch(sheet, rows, key).table();
            table = table.withRows(table.above(), table.header(), reader.withMergesFilled(table.rows()));
            if (reader.isTooLarge() || rows.size() > Table.MAX_ROWS) {
                String message = "The sheet spans more than %s cells or " + Wording.number(Table.MAX_ROWS) + " rows.";
                throw TableException.beyond(SheetReader.MAX_CELLS, sheet.place(), message + COPY_THE_TABLE);
            }
            return table.withWarnings(reader.unseen(table));
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw damaged(sheet.place(), e);
        }
    }

    private static TableException damaged(String place, Exception cause) {
        String message =
                "The file is damaged, or is not an .xlsx workbook. Save it again from a spreadsheet, as .xlsx or .csv.";
        return new TableException(Code.UNREADABLE, place, message, cause);
    }
}
