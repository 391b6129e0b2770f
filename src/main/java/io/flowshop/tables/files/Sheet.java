package io.flowshop.tables.files;

import io.flowshop.tables.sheet.Glossary;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.sheet.Suggestions;
import io.flowshop.tables.sheet.Table;
import io.flowshop.tables.sheet.TableException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A sheet of a workbook, or the whole of a CSV file. */
public interface Sheet {
    /** Empty for a CSV file. */
    String name();

    /** The file, and the sheet if it has several. */
    String place();

    boolean isVisible();

    Glossary glossary();

    /** The same sheet, whose name and headings mean what the glossary says. */
    Sheet with(Glossary glossary);

    /** The first rows that are not blank, among which a header would be. */
    List<Row> top() throws TableException;

    /** The whole table under the header that has this heading. */
    Table table(Heading key) throws TableException;

    /** The header that has this heading, with only the first rows; empty if there is none. */
    default Optional<Table> glance(Heading key) throws TableException {
        var search = new HeaderSearch(top(), key, glossary());
        return search.findsHeading() ? search.table(name()) : Optional.empty();
    }

    /** Whether a column near the top resembles this heading, though none has it. */
    default boolean resembles(Heading heading) throws TableException {
        return new HeaderSearch(top(), heading, glossary())
                .guess(name())
                .filter(table -> IntStream.range(0, table.header().width())
                        .anyMatch(column -> Suggestions.resembled(table, column).equals(Optional.of(heading))))
                .isPresent();
    }

    /** Whether {@link #top} is all of it. */
    default boolean isShort() throws TableException {
        return top().size() < HeaderSearch.WITHIN;
    }
}
