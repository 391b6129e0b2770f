package io.flowshop.solver.problem;

import io.flowshop.calendar.Availability;
import io.flowshop.model.FixedOperation;
import io.flowshop.model.Job;
import io.flowshop.model.Option;
import io.flowshop.model.Pin;
import io.flowshop.model.Shop;
import java.time.Duration;
import java.util.OptionalLong;

/** How far calendars are worked out. They never end, so this follows the length of the schedule. */
public final class Horizon {
    /** Search needs room for schedules this many times as long as the first. */
    private static final double ROOM = 1.5;

    private static final Duration SHORTEST = Duration.ofDays(28);

    /** A plant may be open a quarter of the time, and its bottleneck have three times the mean load. */
    private static final double STRETCH = 12;

    private Horizon() {}

    /** A guess that nearly always has room to spare. */
    public static long likely(Shop shop) {
        if (shop.calendars().isEmpty()) {
            return Long.MAX_VALUE;
        }
        double work = 0;

        for (Job job : shop.jobs()) {
            int operations =
                    (int) job.options().stream().map(Option::step).distinct().count();
            double mean =
                    job.options().stream().mapToLong(Option::duration).average().orElse(0);
            work += mean
                    * (job.hasSteps()
                            ? operations
                            : Math.min(job.options().size(), shop.stages().size()));
        }
        int machines = shop.stages().stream()
                .mapToInt(stage -> stage.machines().size())
                .sum();
        return capped(
                shop,
                (double) (lastRelease(shop) + SHORTEST.dividedBy(shop.timeUnit().duration()))
                        + STRETCH * work / machines);
    }

    /** A further one, if a first schedule of this length leaves search too little room and there is any. */
    public static OptionalLong further(Problem problem, long makespan) {
        // Search needs no more room for a long wait until the last release.
        double from = (double) Math.min(makespan, lastRelease(problem.shop()));
        double length = (double) makespan - from;
        long further = capped(problem.shop(), from + 6 * length);
        boolean cramped = from + ROOM * length > (double) problem.horizon();
        return cramped && further > problem.horizon() ? OptionalLong.of(further) : OptionalLong.empty();
    }

    /** Fixed and pinned work counts as released at its start. */
    private static long lastRelease(Shop shop) {
        long last = shop.now();
        for (Job job : shop.jobs()) {
            last = Math.max(last, job.release());
            for (FixedOperation fixed : job.fixed()) {
                last = Math.max(last, fixed.start());
            }
            for (Pin pin : job.pinned()) {
                last = Math.max(last, pin.start() == null ? 0 : pin.start());
            }
        }
        return last;
    }

    private static long capped(Shop shop, double time) {
        return Math.min(Availability.latestTime(shop), (long) time);
    }
}
