package io.flowshop.tables.dispatch;

import io.flowshop.model.Diagnostic;
import io.flowshop.model.Job;
import io.flowshop.model.Request;
import io.flowshop.model.Shop;
import io.flowshop.replan.Changes;
import io.flowshop.replan.CurrentPlan;
import io.flowshop.replan.Logbook;
import io.flowshop.replan.Logbook.AddedOrder;
import io.flowshop.tables.context.TableSettings;
import io.flowshop.tables.files.TableFile;
import io.flowshop.tables.sheet.Table;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.text.ClockTimes;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A plan from a file, which a planner may have edited and nothing has checked.
 *
 * @param requestId null if the file does not say
 * @param zone in which the file's reader thinks of its times
 * @param warnings of reading it
 */
public record GivenSchedule(@Nullable String requestId, CurrentPlan plan, ZoneId zone, List<Diagnostic> warnings) {
    /**
     * Reads a dispatch list, with the logbook that its workbook may have.
     *
     * @param more orders that are being added, which replace the logbook's of the same id
     * @param chosen the zone of times without an offset, unless the list names one; null to go by the offsets of the other times
     */
    public static GivenSchedule read(TableFile file, TableSettings plant, List<Job> more, @Nullable ZoneId chosen)
            throws TableException {
        var sheets = new LogbookSheets(file, plant.choices());
        var orders = new ArrayList<>(sheets.orders(plant.plant()));
        Set<String> own = plant.shop().jobs().stream().map(Job::id).collect(Collectors.toSet());
        // Once the plant's own file has an order, it has the say, also when the order leaves it.
        orders.replaceAll(order -> own.contains(order.id()) ? new AddedOrder(order.id(), order.time(), null) : order);
        orders.removeIf(order -> more.stream().anyMatch(job -> job.id().equals(order.id())));
        Request request = Changes.moreJobs(plant.plant().withShop(Logbook.withOrders(plant.shop(), orders)), more);
        Table table = DispatchReader.tableIn(file);
        DispatchReader.Listing list = new DispatchReader(table, request, plant.choices()).read(chosen);
        var filledIn = new FloorRows(plant.with(request.withShop(request.shop().withZone(list.zone()))));
        filledIn.readList(table, list.rows());
        more.forEach(job -> orders.add(new AddedOrder(job.id(), 0, job)));
        FloorRows soFar = sheets.floor(request);
        var logbook = new Logbook(list.now(), soFar.news(), sheets.breakdowns(request), orders);
        var plan = new CurrentPlan(request, list.operations(), list.places(), logbook, null, filledIn.news());
        var warnings = new ArrayList<>(table.warnings());
        warnings.addAll(filledIn.warnings());
        warnings.addAll(soFar.warnings());
        return new GivenSchedule(list.requestId(), plan, chosen != null ? chosen : list.zone(), List.copyOf(warnings));
    }

    /** What to add to a time that counts from another origin, to have it count from the shop's. */
    public static long shift(@Nullable Instant other, Shop shop) {
        Instant origin = shop.origin();
        return other == null || origin == null
                ? 0
                : new ClockTimes(origin, shop.timeUnit(), ZoneOffset.UTC).floor(other);
    }
}
