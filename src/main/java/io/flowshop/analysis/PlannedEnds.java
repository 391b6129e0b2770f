package io.flowshop.analysis;

import static java.util.Objects.requireNonNull;

import io.flowshop.calendar.Level;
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
import java.util.Optional;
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

    private record Entry(Route route, int index, Option option, long start) {}

    private final Plant beforeNews;
    private final Plant withoutDowntime;
    private final Batches loads;
    private final List<Entry> entries = new ArrayList<>();

    /** By machine. */
    private final Map<String, TreeSet<Long>> starts = new HashMap<>();

    private final Map<String, Long> ends = new HashMap<>();

    private PlannedEnds(Plant plant) {
        beforeNews = plant.keepingDowntime(start -> start != plant.now());
        withoutDowntime = beforeNews.keepingDowntime(start -> false);
        loads = new Batches(plant);
    }

    /** By id, for the jobs with a promised end, or whose last operation is planned on one of its options. */
    static Map<String, Long> of(Plant plant) {
        var plan = new PlannedEnds(plant);
        plant.routes().forEach(plan::read);
        plan.run();
        for (Job job : plant.shop().jobs()) {
            Optional.ofNullable(promised(job)).ifPresent(end -> plan.ends.put(job.id(), end));
        }
        return plan.ends;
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

    /** Notes the entries that take time. */
    private void read(Route route) {
        for (int index = 0; index < route.size(); index++) {
            PlannedOperation at = PlanInForce.entry(route, index);
            if (at == null
                    || route.option(index, at.machine()) == null
                    || at.start() < 0
                    || at.start() > Long.MAX_VALUE / 2) {
                continue;
            }
            Option option = route.closestOption(index, at.machine(), at.variant());
            if (option.duration() > 0) {
                entries.add(new Entry(route, index, option, at.start()));
                loads.add(option, at.start());
                starts.computeIfAbsent(at.machine(), unused -> new TreeSet<>()).add(at.start());
            } else if (index == route.size() - 1) {
                ends.put(route.id(), at.start());
            }
        }
    }

    private void run() {
        entries.sort(Comparator.comparingLong(Entry::start));
        var setups = new SetupsInTurn(beforeNews, /* fromNow= */ false);
        for (Entry entry : entries) {
            Option load = loads.of(entry.option(), entry.start());
            long setup = setups.next(entry.route(), entry.index(), entry.option(), load, entry.start());
            if (entry.index() == entry.route().size() - 1) {
                ends.put(entry.route().id(), end(load, entry.start(), setup));
            }
        }
    }

    private long end(Option load, long start, long setup) {
        Work work = beforeNews.work(load, start, setup);
        Level open = beforeNews.open(beforeNews.station(load.machine()));
        Long neededAgain = requireNonNull(starts.get(load.machine())).higher(start);
        boolean fits = work.end() <= beforeNews.latestTime()
                && (neededAgain == null || work.end() <= neededAgain)
                && work.firstClosed(open).isEmpty();
        return fits ? work.end() : withoutDowntime.work(load, start, setup).end();
    }
}
