package io.flowshop.triage;

import io.flowshop.calendar.Reach;
import io.flowshop.model.Algorithm;
import io.flowshop.model.FixedOperation;
import io.flowshop.model.Job;
import io.flowshop.model.Machine;
import io.flowshop.model.Option;
import io.flowshop.model.Request;
import io.flowshop.model.Resource;
import io.flowshop.model.Setup;
import io.flowshop.model.Shop;
import io.flowshop.model.Stage;
import io.flowshop.plant.Plant;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Tells the requests that the quick lane answers from those that it forwards to the search lane. */
public final class Triage {
    private static final long QUICK_MS = 100;
    private static final Duration WEEK = Duration.ofDays(7);
    private static final Duration WORKING_WEEK = Duration.ofHours(40);

    /** Calendars are worked out for so many weeks, however short the plan. */
    private static final int LEAST_WEEKS = 8;

    // What each thing costs, in microseconds, as measured on generated shops.
    private static final double PER_ITEM = 5;
    private static final double PER_SHIFT = 1;

    /** On top of its options, unless the shop is a plain flowshop. */
    private static final double PER_OPERATION = 40;

    /** An operation of a process plant costs so many times as much. */
    private static final double PROCESS_FACTOR = 3;

    private static final double PER_PORTION = 0.1;

    /** The plan without the enquiries, and one for each kind of quote. */
    private static final int PLANS_PER_QUOTE = 4;

    private Triage() {}

    /** Whether the request takes about 100 ms or less, going by its question, its time limit and its size. */
    public static boolean isQuick(Request request) {
        Long limit = request.timeLimitMs();
        boolean searchesLong = request.algorithm() == Algorithm.AUTO && limit != null && limit > QUICK_MS;
        return switch (request.question()) {
            case PLAN -> !searchesLong && microseconds(request.shop()) <= 1_000 * QUICK_MS;
            case CHECK -> microseconds(request.shop()) <= 1_000 * QUICK_MS;
            case QUOTE -> !searchesLong && PLANS_PER_QUOTE * microseconds(request.shop()) <= 1_000 * QUICK_MS;
            case ADVISE -> false;
        };
    }

    private static double microseconds(Shop shop) {
        boolean isProcess = Plant.isProcessPlant(shop);
        double perOperation = isProcess ? PROCESS_FACTOR * PER_OPERATION : isPlain(shop) ? 0 : PER_OPERATION;
        return PER_ITEM * items(shop)
                + (perOperation == 0 ? 0 : perOperation * sum(shop.jobs(), job -> operations(job, shop)))
                + (isProcess ? PER_PORTION * sum(shop.jobs(), job -> sum(job.options(), Option::portions)) : 0)
                + (shop.calendars().isEmpty() ? 0 : PER_SHIFT * shifts(shop) + PER_ITEM * pauses(shop));
    }

    private static double items(Shop shop) {
        return sum(
                        shop.jobs(),
                        job -> job.options().size()
                                + job.after().size()
                                + job.planned().size()
                                + job.progress().size()
                                + job.pinned().size()
                                + job.labels().size())
                + sum(
                        shop.stages(),
                        stage -> items(stage.setup())
                                + sum(
                                        stage.machines(),
                                        machine -> 1 + machine.unavailable().size() + items(machine.setup())))
                + sum(
                        shop.resources(),
                        resource -> 1
                                + resource.unavailable().size()
                                + resource.staffing().size())
                + sum(
                        shop.calendars(),
                        calendar -> calendar.closed().size()
                                + sum(
                                        calendar.shifts(),
                                        shift -> 1 + shift.dates().size()));
    }

    private static double items(@Nullable Setup setup) {
        return setup == null ? 0 : setup.pairs().size();
    }

    /** Without routes, closed time, setups, progress or hard limits, an operation is placed in a few steps. */
    private static boolean isPlain(Shop shop) {
        return shop.calendars().isEmpty()
                && sum(shop.jobs(), job -> isPlain(job) ? 0 : 1) == 0
                && sum(shop.resources(), resource -> resource.unavailable().size()) == 0
                && sum(shop.stages(), stage -> sum(stage.machines(), machine -> isPlain(stage, machine) ? 0 : 1)) == 0;
    }

    private static boolean isPlain(Job job) {
        return !job.hasSteps() && job.progress().isEmpty() && job.pinned().isEmpty() && job.deadline() == null;
    }

    private static boolean isPlain(Stage stage, Machine machine) {
        return stage.setup() == null
                && machine.setup() == null
                && machine.unavailable().isEmpty();
    }

    /** Too many, if the options of a step do not stand together. */
    private static double operations(Job job, Shop shop) {
        List<Option> options = job.options();
        if (!job.hasSteps()) {
            return Math.min(options.size(), shop.stages().size());
        }
        int steps = 1;
        for (int i = 1; i < options.size(); i++) {
            steps += Objects.equals(options.get(i).step(), options.get(i - 1).step()) ? 0 : 1;
        }
        return steps;
    }

    /** Those of all calendars, up to when the last job could be done after the longest downtime. */
    private static double shifts(Shop shop) {
        double end = max(shop.jobs(), job -> earliestEnd(job, shop));
        double weeks = in(WEEK, Math.max(0, end - shop.now()) + longestDowntime(shop), shop);
        return Reach.of(shop).weeklyShifts() * (LEAST_WEEKS + weeks);
    }

    private static double earliestEnd(Job job, Shop shop) {
        double start = Math.max((double) Math.max(shop.now(), job.release()), max(job.fixed(), FixedOperation::start));
        start = Math.max(start, max(job.pinned(), pin -> pin.start() == null ? 0 : pin.start()));
        return start
                + operations(job, shop) * work(job) / Math.max(1, job.options().size());
    }

    private static double longestDowntime(Shop shop) {
        ToDoubleFunction<Machine> ofMachine =
                machine -> max(machine.unavailable(), down -> ahead(shop, down.start(), down.end()));
        ToDoubleFunction<Resource> ofResource =
                resource -> max(resource.unavailable(), away -> ahead(shop, away.start(), away.end()));
        return Math.max(
                max(shop.stages(), stage -> max(stage.machines(), ofMachine)), max(shop.resources(), ofResource));
    }

    private static double ahead(Shop shop, long start, long end) {
        return (double) end - Math.max(start, shop.now());
    }

    /** About how many shifts the work runs through. A few long operations can pause thousands of times. */
    private static double pauses(Shop shop) {
        double shiftsPerWeek = max(
                shop.calendars(),
                calendar -> sum(calendar.shifts(), shift -> shift.weekdays().size()));
        return shiftsPerWeek * in(WORKING_WEEK, sum(shop.jobs(), Triage::work), shop);
    }

    private static double work(Job job) {
        return sum(job.options(), option -> (double) option.duration() + option.waitTime());
    }

    private static double in(Duration period, double time, Shop shop) {
        return time * shop.timeUnit().duration().toSeconds() / period.toSeconds();
    }

    private static <T> double max(List<T> items, ToDoubleFunction<T> size) {
        double max = 0;
        for (T item : items) {
            max = Math.max(max, size.applyAsDouble(item));
        }
        return max;
    }

    private static <T> double sum(List<T> items, ToDoubleFunction<T> size) {
        double sum = 0;
        for (T item : items) {
            sum += size.applyAsDouble(item);
        }
        return sum;
    }
}
