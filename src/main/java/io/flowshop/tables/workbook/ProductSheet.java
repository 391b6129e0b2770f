package io.flowshop.tables.workbook;

import io.flowshop.tables.context.ChangeoverRules;
import io.flowshop.tables.sheet.Cell;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.sheet.Table;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.tables.values.BadValue;
import io.flowshop.tables.values.Names;
import io.flowshop.tables.values.Vocabulary;
import io.flowshop.text.Wording;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The sheet Products, of which only those columns are read that changeovers name as attributes. */
final class ProductSheet {
    private final Table table;
    private final Vocabulary attributes = new Vocabulary();
    private final Map<String, Integer> columns = new HashMap<>();

    ProductSheet(Table table) {
        this.table = table;
        for (int column = 0; column < table.header().width(); column++) {
            if (!table.title(column).isEmpty()) {
                columns.putIfAbsent(attributes.learn(table.title(column)), column);
            }
        }
    }

    /** The attribute's one spelling. */
    String attribute(Cell cell) throws BadValue {
        return attributes.find(cell.name()) == null && Heading.FAMILY.fit(Heading.key(cell.name())) != Heading.Fit.NONE
                ? ChangeoverRules.FAMILY
                : attributes.require(cell.name(), "a column of the sheet Products", "there");
    }

    /** A value's one spelling. */
    static String value(Cell cell, PlantDraft plant) throws BadValue {
        return cell.isEmpty() || cell.saysNone()
                ? ChangeoverRules.NO_VALUE
                : plant.family(Cell.of(ChangeoverRules.value(cell.name())));
    }

    /** By the key of each product, its values of these attributes. */
    Map<String, Map<String, String>> read(Set<String> wanted, PlantDraft plant) throws TableException {
        var sheet = new SheetRows(table, List.of(Heading.PRODUCT), List.of());
        var products = new HashMap<String, Map<String, String>>();
        for (Row row : sheet.rows()) {
            String name = sheet.required(row, Heading.PRODUCT, Cell::name);
            var values = new HashMap<String, String>();
            for (String attribute : wanted) {
                String value = sheet.remarks()
                        .optional(row, columns.getOrDefault(attribute, Table.ABSENT), cell -> value(cell, plant));
                values.put(attribute, Objects.requireNonNullElse(value, ChangeoverRules.NO_VALUE));
            }
            if (name != null
                    && !products.computeIfAbsent(Names.key(name), unused -> values)
                            .equals(values)) {
                sheet.error(
                        row,
                        Heading.PRODUCT,
                        "A row above gives " + Wording.quote(name) + " other attributes. Keep one.");
            }
        }
        sheet.remarks().throwErrors();
        plant.warn(sheet.remarks().warnings());
        return products;
    }
}
