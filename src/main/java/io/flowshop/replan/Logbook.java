package io.flowshop.replan;

import io.flowshop.model.Job;
import io.flowshop.model.Shop;
import io.flowshop.model.Window;
import io.flowshop.plant.Plant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a plan was made under, beyond the plant's own file. It travels with the plan, so that the next one can build on it.
 *
 * @param now when the plan begins
 * @param news all progress so far, and the pins that were set in dispatch lists
 * @param orders those that came in after the first plan
 */
public record Logbook(long now, News news, List<Breakdown> breakdowns, List<AddedOrder> orders) {
    public static final Logbook EMPTY = new Logbook(0, News.NONE, List.of(), List.of());

    public record Breakdown(String machine, Window window) {}

    /** The job is null if the plant's own file has it. */
    public record AddedOrder(String id, long time, @Nullable Job job) {}

    /** That of a plan which was made from this shop alone. */
    public static Logbook of(Shop shop) {
        return new Logbook(
                shop.now(), new News(News.progressIn(Plant.of(shop)), Set.of(), Map.of()), List.of(), List.of());
    }

    /** The shop with these orders, where it has none of the same id. */
    public static Shop withOrders(Shop shop, List<AddedOrder> orders) {
        var jobs = new ArrayList<>(shop.jobs());
        Set<String> own = jobs.stream().map(Job::id).collect(Collectors.toSet());
        var all = new HashSet<>(own);
        orders.stream().filter(order -> order.job() != null).forEach(order -> all.add(order.id()));
        for (AddedOrder order : orders) {
            Job job = order.job();
            if (job != null && !own.contains(order.id())) {
                // What it came after may be done, and have left the plant's file.
                jobs.add(
                        job.withAfter(job.after().stream().filter(all::contains).toList()));
            }
        }
        return shop.withJobs(jobs);
    }

    /** A shop that has the added orders, as it stood when the plan was made. */
    public Shop appliedTo(Shop shop) {
        Map<String, Long> added =
                orders.stream().collect(Collectors.toMap(AddedOrder::id, AddedOrder::time, Math::min));
        List<Job> jobs = shop.jobs().stream()
                .map(job -> job.withRelease(Math.max(job.release(), added.getOrDefault(job.id(), job.release()))))
                .toList();
        return news.inPlaceOfProgress(
                withBreakdowns(shop, breakdowns).withJobs(jobs).withNow(Math.max(0, now)));
    }

    static Shop withBreakdowns(Shop shop, List<Breakdown> breakdowns) {
        return Plant.withEachMachine(shop, machine -> {
            List<Window> more = breakdowns.stream()
                    .filter(down -> down.machine().equals(machine.name())
                            && down.window().end() > 0)
                    .map(down -> new Window(
                            Math.max(0, down.window().start()), down.window().end()))
                    .filter(window -> !machine.unavailable().contains(window))
                    .toList();
            return machine.withUnavailable(Changes.joined(machine.unavailable(), more));
        });
    }
}
