package io.flowshop.tables.files;

import io.flowshop.tables.sheet.Cell;
import io.flowshop.tables.sheet.Glossary;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.sheet.Table;
import io.flowshop.tables.sheet.TableException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A sheet of a workbook, or the whole of a CSV file.
 *
 * @param name empty for a CSV file
 * @param place the file, and the sheet if it has several
 * @param glossary says what its name and headings mean
 */
public record Sheet(String name, String place, boolean isVisible, Glossary glossary, Content content) {
    /** How a format gets at the rows. */
    public interface Content {
        List<Row> top(Sheet sheet) throws TableException;

        Table table(Sheet sheet, Heading key) throws TableException;
    }

    /** A question about a sheet, which may turn out to be damaged. */
    public interface Check {
        boolean passes(Sheet sheet) throws TableException;
    }

    /** Those of the sheets that pass. */
    public static List<Sheet> filter(List<Sheet> sheets, Check check) throws TableException {
        var passed = new ArrayList<Sheet>();
        for (Sheet sheet : sheets) {
            if (check.passes(sheet)) {
                passed.add(sheet);
            }
        }
        return passed;
    }

    public Sheet with(Glossary other) {
        return new Sheet(name, place, isVisible, other, content);
    }

    /** The first rows that are not blank, among which a header would be. */
    public List<Row> top() throws TableException {
        return content.top(this);
    }

    /** The texts of {@link #top}. */
    public Stream<String> topTexts() throws TableException {
        return top().stream().flatMap(Row::filledCells).map(Cell::text);
    }

    /** Whether {@link #top} is all of it. */
    public boolean isShort() throws TableException {
        return top().size() < HeaderSearch.WITHIN;
    }

    /** The whole table under the header that has this heading. */
    public Table table(Heading key) throws TableException {
        return content.table(this, key);
    }

    /** The header that has this heading, with only the first rows; empty if there is none. */
    public Optional<Table> glance(Heading key) throws TableException {
        var search = new HeaderSearch(this, top(), key);
        return search.findsHeading() ? Optional.of(search.table()) : Optional.empty();
    }

    public boolean hasHeader(Heading key) throws TableException {
        return new HeaderSearch(this, top(), key).findsHeading();
    }

    /** Whether it has such a header, and a {@link #glance} at the table passes the test. */
    public boolean hasHeader(Heading key, Predicate<Table> test) throws TableException {
        return glance(key).filter(test).isPresent();
    }
}
