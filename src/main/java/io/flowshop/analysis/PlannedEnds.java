package io.flowshop.analysis;

import io.flowshop.analysis.PlanInForce.PlannedRoute;
import io.flowshop.model.FixedOperation;
import io.flowshop.model.Job;
import io.flowshop.model.Option;
import io.flowshop.model.PlannedOperation;
import io.flowshop.plant.Batches;
import io.flowshop.plant.Plant;
import io.flowshop.plant.Route;
import io.flowshop.plant.Work;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * When each job ends in the plan in force. Where a plan gives only starts, setups follow from its queues and pauses from
 * the calendars. Downtime that the plan cannot have known of is left out: that which begins at {@code now}, and that
 * which would keep an operation from starting, or from ending before the next one on its machine.
 */
final class PlannedEnds {
    /** A plan may hold any number, and differences must not overflow. */
    private static final long EARLIEST_END = -1_000_000_000_000L;

    private record Entry(
            Job job, Option option, long start, @Nullable FixedOperation fixed, boolean isLast) {}

    private final Plant beforeNews;
    private final Plant withoutDowntime;
    private final Batches loads;
    private final Map<String, Long> ends = new HashMap<>();

    private PlannedEnds(Plant plant) {
        beforeNews = plant.keepingDowntime(start -> start != plant.shop().now());
        withoutDowntime = beforeNews.keepingDowntime(start -> false);
        loads = new Batches(plant);
    }

    /** By id, for the jobs with a promised end, or whose last operation is planned on one of its options. */
    static Map<String, Long> of(Plant plant, PlanInForce plan) {
        var planned = new PlannedEnds(plant);
        planned.run(plan.routes().stream()
                .flatMap(route -> planned.entries(route).stream())
                .sorted(Comparator.comparingLong(Entry::start))
                .toList());
        for (Job job : plant.shop().jobs()) {
            Long promised = promised(job);
            if (promised != null) {
                planned.ends.put(job.id(), promised);
            }
        }
        return planned.ends;
    }

    /** The latest end that the job's plan gives, if it gives any. */
    static @Nullable Long promised(Job job) {
        Long latest = null;
        for (PlannedOperation entry : job.planned()) {
            if (entry.end() != null) {
                latest = Math.max(latest == null ? EARLIEST_END : latest, entry.end());
            }
        }
        return latest;
    }

    /** The entries that take time. Fixed work is part of the plan, also where that does not list it. */
    private List<Entry> entries(PlannedRoute planned) {
        Route route = planned.route();
        @Nullable FixedOperation[] fixedWork = route.fixedWork();
        var entries = new ArrayList<Entry>();
        for (int index = 0; index < route.size(); index++) {
            FixedOperation fixed = fixedWork[index];
            PlannedOperation entry = planned.entries().get(index);
            if (entry == null && fixed != null) {
                entry = new PlannedOperation(fixed.machine(), fixed.start(), fixed.step(), null, null);
            }
            Option option = entry == null ? null : route.closestOption(index, entry.machine(), entry.variant());
            boolean isLast = index == route.size() - 1;
            if (entry == null
                    || option == null
                    || !option.machine().equals(entry.machine())
                    || entry.start() < 0
                    || entry.start() > Long.MAX_VALUE / 2) {
                continue;
            }
            if (option.duration() > 0) {
                entries.add(new Entry(route.job(), option, entry.start(), fixed, isLast));
            } else if (isLast) {
                ends.put(route.job().id(), entry.start());
            }
        }
        return entries;
    }

    /** Takes the entries by start. */
    private void run(List<Entry> entries) {
        var starts = new HashMap<String, TreeSet<Long>>();
        for (Entry entry : entries) {
            loads.add(entry.option(), entry.start());
            starts.computeIfAbsent(entry.option().machine(), unused -> new TreeSet<>())
                    .add(entry.start());
        }
        var setups = new SetupsInTurn(beforeNews, station -> station.machine().initialFamily(), tool -> null);
        for (Entry entry : entries) {
            Option load = loads.of(entry.option(), entry.start());
            long needed = setups.next(entry.job(), entry.option(), load, entry.start());
            if (entry.isLast()) {
                Long next = Objects.requireNonNull(starts.get(load.machine())).higher(entry.start());
                long setup = entry.fixed() == null ? needed : entry.fixed().setup();
                ends.put(entry.job().id(), end(load, entry.start(), setup, next == null ? Long.MAX_VALUE : next));
            }
        }
    }

    private long end(Option load, long start, long setup, long neededAgain) {
        Work work = beforeNews.work(load, start, setup);
        boolean fits = work.end() <= Math.min(neededAgain, beforeNews.latestTime())
                && work.firstClosed(beforeNews.open(beforeNews.station(load.machine())))
                        .isEmpty();
        return fits ? work.end() : withoutDowntime.work(load, start, setup).end();
    }
}
