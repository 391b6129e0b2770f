package io.flowshop.tables.routing;

import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.sheet.TableException;
import java.util.regex.Pattern;

/** One way to lay out options in rows. */
interface Form {
    /** What a spreadsheet's user calls the row of sums under a table. */
    Pattern TOTALS = Pattern.compile("((grand |sub-? ?)?totals?|summe?|sum|gesamt):?", Pattern.CASE_INSENSITIVE);

    void read(Row row) throws TableException;
}
