package io.flowshop.bench.scale;

import io.flowshop.bench.Timing;
import io.flowshop.model.ObjectiveValue;
import io.flowshop.model.Operation;
import io.flowshop.model.PlannedOperation;
import io.flowshop.model.Request;
import io.flowshop.model.Schedule;
import io.flowshop.solver.Solver;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** Plants with every feature, of 250 and 2,500 orders, on one thread. Times include validation and checking. */
final class PlantTrial {
    private static final Solver SOLVER = new Solver().withThreads(1);
    private static final int RUNS = 7;
    private static final long NANOS_BETWEEN_WEIGHINGS = 20_000_000;

    private PlantTrial() {}

    static void run(IntFunction<Request> plantOfOrders) {
        Request small = plantOfOrders.apply(250);
        Request large = plantOfOrders.apply(2_500);
        System.out.printf(
                Locale.ROOT,
                "As the JVM's first request, 2,500 orders: %.0f ms%n",
                Timing.medianMillis(1, run -> solve(large, Duration.ZERO)));
        firstScheduleMillis(large); // Warms up.
        printGrowth("First schedule, ms", firstScheduleMillis(small), firstScheduleMillis(large));
        printGrowth(
                "The same with a plan in force, ms",
                firstScheduleMillis(withPlanInForce(small)),
                firstScheduleMillis(withPlanInForce(large)));
        printGrowth("Most memory held in a search, MB", heldMegabytes(small), heldMegabytes(large));
        for (int seconds : new int[] {0, 3, 30}) {
            long started = System.nanoTime();
            Schedule schedule = solve(large, Duration.ofSeconds(seconds));
            ObjectiveValue first = schedule.objectives().get(0);
            System.out.printf(
                    Locale.ROOT,
                    "2,500 orders, limit %2d s: %s %,d (bound %,d), %d breaches, after %,d ms%n",
                    seconds,
                    first.objective(),
                    first.value(),
                    first.lowerBound(),
                    schedule.breaches().size(),
                    (System.nanoTime() - started) / 1_000_000);
        }
    }

    private static void printGrowth(String what, double small, double large) {
        System.out.printf(
                Locale.ROOT, "%s: %.1f at 250 orders, %.1f at 2,500, %.1f-fold%n", what, small, large, large / small);
    }

    private static double firstScheduleMillis(Request request) {
        return Timing.medianMillis(RUNS, run -> solve(request, Duration.ZERO));
    }

    private static Request withPlanInForce(Request request) {
        Map<String, List<PlannedOperation>> plan = solve(request, Duration.ZERO).operations().stream()
                .collect(Collectors.groupingBy(
                        Operation::job, Collectors.mapping(PlannedOperation::of, Collectors.toList())));
        return request.withShop(request.shop()
                .withJobs(request.shop().jobs().stream()
                        .map(job -> job.withPlanned(plan.get(job.id())))
                        .toList()));
    }

    /** Beyond the request itself. The heap is collected and weighed when the solver asks whether it is cancelled. */
    private static double heldMegabytes(Request request) {
        long before = liveBytes();
        var most = new AtomicLong(before);
        var next = new AtomicLong(System.nanoTime());
        SOLVER.solve(request.withTimeLimit(Duration.ofSeconds(5)), () -> {
                    if (System.nanoTime() - next.get() >= 0) {
                        most.accumulateAndGet(liveBytes(), Math::max);
                        next.set(System.nanoTime() + NANOS_BETWEEN_WEIGHINGS);
                    }
                    return false;
                })
                .scheduleOrThrow();
        return (most.get() - before) / 1e6;
    }

    private static long liveBytes() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    private static Schedule solve(Request request, Duration limit) {
        return SOLVER.solve(request.withTimeLimit(limit)).scheduleOrThrow();
    }
}
