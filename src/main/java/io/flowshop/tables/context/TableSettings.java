package io.flowshop.tables.context;

import io.flowshop.model.Request;
import io.flowshop.model.Shop;
import io.flowshop.model.TimeUnit;
import io.flowshop.tables.sheet.TableChoices;
import java.time.ZoneId;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a table of jobs does not say itself.
 *
 * @param plant the standing data, and the request's other fields. If it has no stages, the table gives them.
 * @param numbersCount the unit of a bare number; null if nothing fixes it, so that it counts minutes and may have a fraction
 * @param catalogue null unless the plant comes from a workbook
 */
public record TableSettings(
        Request plant,
        TableChoices choices,
        @Nullable TimeUnit numbersCount,
        @Nullable Catalogue catalogue) {

    /** For a table that is read against a plant, whose unit it shares. */
    public static TableSettings of(Request plant, TableChoices choices, @Nullable Catalogue catalogue) {
        return new TableSettings(plant, choices, plant.shop().timeUnit(), catalogue);
    }

    public TableSettings with(Request other) {
        return of(other, choices, catalogue);
    }

    /** The table's numbers still count minutes. */
    public TableSettings inSeconds() {
        Shop shop = shop().withClock(TimeUnit.SECONDS, shop().origin());
        return new TableSettings(plant.withShop(shop), choices, TimeUnit.MINUTES, catalogue);
    }

    public Shop shop() {
        return plant.shop();
    }

    /** What a bare number is read as. */
    public TimeUnit bareUnit() {
        return numbersCount != null ? numbersCount : shop().timeUnit();
    }

    /** Of dates without an offset. */
    public ZoneId zone() {
        return Objects.requireNonNullElse(shop().zone(), choices.zone());
    }

    public boolean isWorkbook() {
        return catalogue != null;
    }

    /** Whether the plant is a workbook with routings, so that a row needs only a product. */
    public boolean hasRoutings() {
        return catalogue != null && !catalogue.routings().isEmpty();
    }

    /** The workbook's catalogue, or else the little of one that the request holds. */
    public Catalogue knowledge() {
        return catalogue != null ? catalogue : Catalogue.empty(Fleet.of(shop()));
    }
}
