package io.flowshop.tables.routing;

import io.flowshop.model.Option;
import io.flowshop.model.TimeUnit;
import io.flowshop.tables.context.Catalogue;
import io.flowshop.tables.context.TableSettings;
import io.flowshop.tables.sheet.Cell;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Remarks;
import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.sheet.Table;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.tables.values.BadValue;
import io.flowshop.tables.values.Names;
import io.flowshop.tables.values.Vocabulary;
import io.flowshop.text.Wording;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A row for each order: a product, whose routing the plant has, and a quantity. */
final class OrderForm {
    private static final String LAYOUT =
            "An order needs a product that has a routing, or else rows with a machine and a duration.";

    private final ShopDraft draft;
    private final Remarks remarks;
    private final Catalogue catalogue;
    private final TimeUnit unit;
    private final Vocabulary products;
    private final Map<String, Row> rows = new HashMap<>();
    private final int order;
    private final int product;
    private final int quantity;
    private final int completed;

    OrderForm(RoutingColumns columns, ShopDraft draft, TableSettings settings, Remarks remarks) throws TableException {
        this.draft = draft;
        this.remarks = remarks;
        catalogue = Objects.requireNonNull(settings.catalogue());
        unit = settings.shop().timeUnit();
        products = Vocabulary.of(catalogue.routings().keySet().stream());
        Table table = columns.table();
        order = columns.of(Heading.JOB);
        completed = columns.of(Heading.QUANTITY_COMPLETED);
        product = table.require(Heading.PRODUCT, LAYOUT);
        boolean perPiece = table.cells(product)
                .map(cell -> products.find(cell.text()))
                .filter(Objects::nonNull)
                .distinct()
                .anyMatch(this::takesTimePerPiece);
        quantity = perPiece
                ? table.require(Heading.QUANTITY, "The routings have minutes per piece.")
                : table.column(Heading.QUANTITY);
    }

    void read(List<Row> orders) throws TableException {
        for (Row row : orders) {
            read(row);
        }
    }

    private void read(Row row) throws TableException {
        if (row.cell(product).isEmpty() && draft.leavesOutTotals(row)) {
            return;
        }
        Row first = rows.putIfAbsent(Names.key(row.cell(order).text()), row);
        if (first != null && !row.cell(order).isEmpty()) {
            remarks.error(
                    row,
                    order,
                    "Order " + Wording.quote(row.cell(order).text()) + " stands in row " + first.number()
                            + " already. Give each row an id of its own.");
            return;
        }
        JobDraft job = draft.job(row);
        String name = remarks.required(
                row,
                product,
                cell -> products.require(cell.name(), "a product with a routing", "to the sheet Routings"));
        if (job == null || name == null) {
            return;
        }
        List<Catalogue.Line> routing = routing(name);
        BigDecimal done =
                Objects.requireNonNullElse(remarks.optional(row, completed, Cell::piecesDone), BigDecimal.ZERO);
        BigDecimal ordered = row.cell(quantity).piecesIfAny();
        boolean isAll = ordered != null && done.compareTo(ordered) >= 0;
        if (isAll && done.signum() > 0) {
            job.isDone();
        }
        BigDecimal left = ordered == null || isAll ? ordered : ordered.subtract(done);
        List<Option> options = takesTimePerPiece(name)
                ? remarks.required(row, quantity, cell -> options(routing, left != null ? left : cell.pieces()))
                : remarks.required(row, product, cell -> options(routing, BigDecimal.ZERO));
        for (int index = 0; options != null && index < options.size(); index++) {
            draft.add(
                    job,
                    options.get(index),
                    routing.get(index).handling(),
                    left,
                    routing.get(index).cells());
        }
    }

    private List<Option> options(List<Catalogue.Line> routing, BigDecimal pieces) throws BadValue {
        var options = new ArrayList<Option>();
        for (Catalogue.Line line : routing) {
            options.add(line.option().withDuration(line.work().forQuantity(pieces, unit)));
        }
        return options;
    }

    private boolean takesTimePerPiece(String name) {
        return routing(name).stream().anyMatch(line -> line.work().countsPieces());
    }

    private List<Catalogue.Line> routing(String name) {
        return catalogue.routings().getOrDefault(name, List.of());
    }
}
