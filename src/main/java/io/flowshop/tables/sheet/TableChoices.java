package io.flowshop.tables.sheet;

import io.flowshop.model.Resource;
import io.flowshop.model.Shop;
import io.flowshop.model.TimeUnit;
import io.flowshop.tables.values.BadValue;
import io.flowshop.tables.values.DateOrder;
import io.flowshop.tables.values.Vocabulary;
import io.flowshop.tables.values.WrittenTime;
import io.flowshop.validation.Code;
import java.nio.charset.Charset;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said of how to read tables. Null stands for "not said".
 *
 * @param codePage of text that is in no Unicode encoding
 * @param headings the meanings of the user's own
 * @param capacities of resources, each of which must have a column
 * @param zone of dates without an offset, where the plant has no zone
 * @param zoneChosen false if the zone is only this computer's
 */
public record TableChoices(
        @Nullable String sheet,
        @Nullable Charset codePage,
        @Nullable DateOrder dateOrder,
        @Nullable BareColumns columns,
        Glossary headings,
        Map<String, Long> capacities,
        @Nullable TimeUnit timeUnit,
        @Nullable WrittenTime origin,
        ZoneId zone,
        boolean zoneChosen) {
    /** What the columns of a wide table are, if their headings name no stage. */
    public enum BareColumns {
        STAGES,
        MACHINES
    }

    /** Nothing but the zone is chosen. */
    public static TableChoices in(ZoneId zone) {
        return new TableChoices(null, null, null, null, Glossary.NONE, Map.of(), null, null, zone, true);
    }

    /** Without the sheet and the resources, which only the first file must have. */
    public TableChoices forAnotherFile() {
        return new TableChoices(
                null, codePage, dateOrder, columns, headings, Map.of(), timeUnit, origin, zone, zoneChosen);
    }

    public TableChoices startingAt(WrittenTime start) {
        return new TableChoices(
                sheet, codePage, dateOrder, columns, headings, capacities, timeUnit, start, zone, zoneChosen);
    }

    /** The shop under the chosen clock. Its numbers stay as they are. */
    public Shop withClock(Shop shop) throws TableException {
        try {
            ZoneId local = zoneChosen ? zone : Objects.requireNonNullElse(shop.zone(), zone);
            return shop.withClock(
                    Objects.requireNonNullElse(timeUnit, shop.timeUnit()),
                    origin == null ? shop.origin() : origin.in(local).truncatedTo(ChronoUnit.MILLIS));
        } catch (BadValue bad) {
            throw new TableException(Code.OUT_OF_RANGE, "--origin", "The time " + bad.getMessage(), bad);
        }
    }

    /** The shop with the chosen capacities. A resource that it has already keeps its spelling and its calendar. */
    public Shop withCapacities(Shop shop) {
        var resources = new LinkedHashMap<String, Resource>();
        Vocabulary names = Vocabulary.of(shop.resources().stream().map(Resource::name));
        capacities.forEach(
                (name, capacity) -> resources.put(names.learn(name), Resource.of(names.learn(name), capacity)));
        var all = new ArrayList<Resource>();
        for (Resource old : shop.resources()) {
            Resource chosen = resources.remove(old.name());
            all.add(chosen == null ? old : old.withCapacity(chosen.capacity()));
        }
        all.addAll(resources.values());
        return shop.withResources(all);
    }
}
