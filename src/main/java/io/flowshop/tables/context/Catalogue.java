package io.flowshop.tables.context;

import io.flowshop.model.Option;
import io.flowshop.tables.sheet.Glossary;
import io.flowshop.tables.sheet.Table;
import io.flowshop.tables.values.Vocabulary;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a plant's workbook knows of orders, beyond what a request can hold.
 *
 * @param routings by product
 * @param dueTime the time since midnight that a due date without a time means; null if the workbook does not say
 * @param headings of its sheet Headings, which hold for tables that are read against it too
 * @param floor its sheets Progress and Pins, which can be read only once all orders are known
 */
public record Catalogue(
        Map<String, List<Line>> routings,
        @Nullable Duration dueTime,
        Fleet fleet,
        ChangeoverRules changeovers,
        Glossary headings,
        List<FloorSheet> floor) {

    /** A table of pins, or else of progress. */
    public record FloorSheet(Table table, boolean pins) {}

    /**
     * One way to run one step of a product.
     *
     * @param option all but what depends on the quantity
     */
    public record Line(Option option, WorkTime work, Handling handling) {}

    /** That of a plant which says nothing more. */
    public static Catalogue empty(Fleet fleet) {
        return new Catalogue(Map.of(), null, fleet, ChangeoverRules.NONE, Glossary.NONE, List.of());
    }

    public Vocabulary products() {
        return Vocabulary.of(routings.keySet().stream());
    }

    /** Empty for a product that has none. */
    public List<Line> routing(@Nullable String product) {
        return product == null ? List.of() : routings.getOrDefault(product, List.of());
    }

    /** Those of all routings. */
    public Stream<Option> options() {
        return routings.values().stream().flatMap(List::stream).map(Line::option);
    }
}
