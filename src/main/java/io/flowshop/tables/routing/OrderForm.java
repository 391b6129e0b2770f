package io.flowshop.tables.routing;

import io.flowshop.model.Option;
import io.flowshop.model.TimeUnit;
import io.flowshop.tables.context.Catalogue;
import io.flowshop.tables.sheet.Cell;
import io.flowshop.tables.sheet.Column;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.sheet.Table;
import io.flowshop.tables.sheet.TableCell;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.tables.values.BadValue;
import io.flowshop.tables.values.Vocabulary;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A row for each order: a product, whose routing the plant has, and a quantity. */
final class OrderForm {
    private static final String LAYOUT =
            "An order needs a product that has a routing, or else rows with a machine and a duration.";

    private final JobColumns columns;
    private final ShopDraft draft;
    private final Catalogue catalogue;
    private final Vocabulary products;
    private final Map<String, Row> rowsById = new HashMap<>();
    private final Column product;
    private final Column quantity;

    OrderForm(JobColumns columns, ShopDraft draft) throws TableException {
        this.columns = columns;
        this.draft = draft;
        catalogue = columns.settings().knowledge();
        products = catalogue.products();
        Table table = columns.table();
        product = table.require(Heading.PRODUCT, LAYOUT);
        boolean perPiece = product.cells()
                .map(cell -> products.find(cell.text()))
                .distinct()
                .anyMatch(this::countsPieces);
        quantity = perPiece
                ? table.require(Heading.QUANTITY, "The routings have minutes per piece.")
                : table.column(Heading.QUANTITY);
    }

    void read(List<Row> rows) throws TableException {
        for (Row row : rows) {
            TableCell id = columns.at(row, Heading.JOB);
            if (row.cell(product).isEmpty() && id.leavesOutTotals()) {
                continue;
            }
            Row first = rowsById.putIfAbsent(id.key(), row);
            if (first != null && !id.isEmpty()) {
                id.error("Order " + id.quoted() + " stands in row " + first.number()
                        + " already. Give each row an id of its own.");
            } else {
                read(row);
            }
        }
    }

    private void read(Row row) throws TableException {
        JobDraft job = draft.job(row);
        TableCell named = columns.at(row, product);
        String name = named.required(
                cell -> products.require(cell.name(), "a product with a routing", "to the sheet Routings"));
        if (job == null || name == null) {
            return;
        }
        List<Catalogue.Line> routing = catalogue.routing(name);
        BigDecimal done = columns.optional(row, Heading.QUANTITY_COMPLETED, Cell::piecesDone, BigDecimal.ZERO);
        BigDecimal ordered = row.cell(quantity).piecesIfAny();
        boolean isAll = ordered != null && done.compareTo(ordered) >= 0;
        if (isAll && done.signum() > 0) {
            job.isDone();
        }
        BigDecimal left = ordered == null || isAll ? ordered : ordered.subtract(done);
        List<Option> options = countsPieces(name)
                ? named.beside(quantity).required(cell -> options(routing, left != null ? left : cell.pieces()))
                : named.required(cell -> options(routing, BigDecimal.ZERO));
        for (int index = 0; options != null && index < options.size(); index++) {
            draft.add(job, options.get(index), routing.get(index).handling(), left);
        }
    }

    private List<Option> options(List<Catalogue.Line> routing, BigDecimal pieces) throws BadValue {
        TimeUnit unit = columns.settings().shop().timeUnit();
        var options = new ArrayList<Option>();
        for (Catalogue.Line line : routing) {
            options.add(line.option().withDuration(line.work().forQuantity(pieces, unit)));
        }
        return options;
    }

    private boolean countsPieces(@Nullable String name) {
        return catalogue.routing(name).stream().anyMatch(line -> line.work().countsPieces());
    }
}
