package io.flowshop.cli;

import io.flowshop.tables.Workbooks;
import io.flowshop.tables.files.Sheet;
import io.flowshop.tables.files.TableFile;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.sheet.TableException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Edits a workbook as a planner would, and saves it with every cell as text or a number. */
final class Spreadsheet {
    private final Path file;

    /** Each sheet's header, and then its rows. */
    private final Map<String, List<List<String>>> sheets = new LinkedHashMap<>();

    Spreadsheet(Path file) throws IOException, TableException {
        this.file = file;
        try (InputStream in = Files.newInputStream(file)) {
            for (Sheet sheet : TableFile.read(file.toString(), in, null).sheets()) {
                String first = Heading.key(sheet.top().get(0).cell(0).text());
                Heading key = Stream.of(Heading.values())
                        .filter(heading -> heading.fit(first) != Heading.Fit.NONE)
                        .findFirst()
                        .orElse(null);
                List<Row> rows = key == null
                        ? sheet.top()
                        : Stream.concat(Stream.of(sheet.table(key).header()), sheet.table(key).rows().stream())
                                .toList();
                sheets.put(sheet.name(), new ArrayList<>());
                rows.forEach(row -> sheets.get(sheet.name())
                        .add(new ArrayList<>(IntStream.range(0, rows.get(0).width())
                                .mapToObj(column -> row.cell(column).text())
                                .toList())));
            }
        }
    }

    Set<String> names() {
        return sheets.keySet();
    }

    /** The column's cells in the rows that have all of these texts. */
    List<String> cells(String sheet, String column, String... texts) {
        return rows(sheet, texts).stream()
                .map(row -> row.get(sheets.get(sheet).get(0).indexOf(column)))
                .toList();
    }

    /** Types into the first row that has all of these texts. */
    Spreadsheet set(String sheet, String column, String value, String... texts) {
        rows(sheet, texts).get(0).set(sheets.get(sheet).get(0).indexOf(column), value);
        return this;
    }

    Spreadsheet add(String sheet, String row) {
        sheets.get(sheet).add(new ArrayList<>(List.of(row.split(";", -1))));
        return this;
    }

    Spreadsheet delete(String sheet, String... texts) {
        sheets.get(sheet).removeAll(rows(sheet, texts));
        return this;
    }

    void save() throws IOException {
        var workbook = new Workbooks();
        sheets.forEach((name, rows) -> workbook.sheet(
                name,
                rows.stream()
                        .map(row -> Workbooks.row(row.toArray(String[]::new)))
                        .toList()));
        Files.write(file, workbook.bytes());
    }

    private List<List<String>> rows(String sheet, String... texts) {
        return sheets.get(sheet).stream()
                .skip(1)
                .filter(row -> row.containsAll(List.of(texts)))
                .toList();
    }
}
