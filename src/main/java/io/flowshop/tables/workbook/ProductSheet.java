package io.flowshop.tables.workbook;

import static io.flowshop.text.Wording.quote;

import io.flowshop.tables.context.ChangeoverRules;
import io.flowshop.tables.sheet.Cell;
import io.flowshop.tables.sheet.Column;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.sheet.Table;
import io.flowshop.tables.sheet.TableCell;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.tables.values.BadValue;
import io.flowshop.tables.values.Names;
import io.flowshop.tables.values.Vocabulary;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** The sheet Products, of which only those columns are read that changeovers name as attributes. */
final class ProductSheet {
    private final Table table;
    private final Vocabulary attributes = new Vocabulary();
    private final Map<String, Column> columns = new HashMap<>();

    ProductSheet(Table table) {
        this.table = table;
        table.columns()
                .filter(column -> !column.title().isEmpty())
                .forEach(column -> columns.putIfAbsent(attributes.learn(column.title()), column));
    }

    /** The attribute's one spelling. */
    String attribute(Cell cell) throws BadValue {
        return !attributes.has(cell.name()) && Heading.FAMILY.fits(Heading.key(cell.name()))
                ? ChangeoverRules.FAMILY
                : attributes.require(cell.name(), "a column of the sheet Products", "there");
    }

    /** By the key of each product, its values of these attributes. */
    Map<String, Map<String, String>> read(Set<String> wanted, PlantDraft plant) throws TableException {
        var sheet = new SheetRows(table, plant, Heading.PRODUCT);
        var products = new HashMap<String, Map<String, String>>();
        for (Row row : sheet.rows()) {
            TableCell product = sheet.at(row, Heading.PRODUCT);
            String name = product.required(Cell::name);
            var values = new HashMap<String, String>();
            for (String attribute : wanted) {
                TableCell cell = product.beside(columns.getOrDefault(attribute, Column.ABSENT));
                String value = cell.optional(plant::attributeValue);
                values.put(attribute, value == null ? ChangeoverRules.NO_VALUE : value);
            }
            if (name != null && !values.equals(products.computeIfAbsent(Names.key(name), unused -> values))) {
                product.error("A row above gives " + quote(name) + " other attributes. Keep one.");
            }
        }
        table.allColumns().forEach(sheet::use);
        sheet.finish();
        return products;
    }
}
