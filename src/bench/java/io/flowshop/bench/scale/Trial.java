package io.flowshop.bench.scale;

import io.flowshop.bench.Timing;
import io.flowshop.model.Request;
import io.flowshop.model.Schedule;
import io.flowshop.solver.Solver;
import java.time.Duration;
import java.util.Locale;
import java.util.stream.IntStream;

/** What is measured at scale. Times are those of {@link Solver#solve} on one thread, validation and checking included. */
enum Trial {
    /** The time to a first schedule of 10,000 jobs, in a JVM that has solved nothing yet. */
    FIRST,
    /** Their gap after 30 s. */
    GAP,
    /** How the time of construction alone grows from 1,000 to 10,000 jobs. */
    GROWTH,
    /** How far time limits are overrun. */
    OVERRUN;

    private static final Solver SOLVER = new Solver().withThreads(1);
    private static final int JOBS = 10_000;
    private static final int RUNS = 7;

    void run(Layout layout) {
        switch (this) {
            case FIRST -> solveOnce(layout, Duration.ZERO);
            case GAP -> solveOnce(layout, Duration.ofSeconds(30));
            case GROWTH -> growth(layout);
            case OVERRUN -> IntStream.of(100, 1_000, JOBS).forEach(jobs -> overrun(layout, jobs));
        }
    }

    private void solveOnce(Layout layout, Duration limit) {
        Request request = layout.request(JOBS, 0).withTimeLimit(limit);
        long started = System.nanoTime();
        Schedule schedule = SOLVER.solve(request).scheduleOrThrow();
        System.out.printf(
                Locale.ROOT,
                "%-7s %-9s %,6d ms, %.1f%% above the bound%n",
                this,
                layout,
                (System.nanoTime() - started) / 1_000_000,
                schedule.gapPercent());
    }

    private void growth(Layout layout) {
        Request small = layout.request(JOBS / 10, 0);
        Request large = layout.request(JOBS, 0);
        constructionMillis(large); // Warms up.
        double after = constructionMillis(large);
        double before = constructionMillis(small);
        System.out.printf(
                Locale.ROOT, "%-7s %-9s %.1f ms to %.1f ms, %.1f-fold%n", this, layout, before, after, after / before);
    }

    private void overrun(Layout layout, int jobs) {
        Request request = layout.request(jobs, 0);
        SOLVER.solve(request.withTimeLimit(Duration.ofSeconds(1))); // Warms up.
        double construction = constructionMillis(request);
        System.out.printf(
                Locale.ROOT, "%-7s %-9s %,6d jobs, first schedule in %3.0f ms;", this, layout, jobs, construction);
        for (int limit : new int[] {100, 500, 2_000}) {
            double taken = Timing.millis(() -> SOLVER.solve(request.withTimeLimit(Duration.ofMillis(limit)))
                    .scheduleOrThrow());
            System.out.printf(Locale.ROOT, "  %d ms %+.0f", limit, taken - limit);
        }
        System.out.println();
    }

    private static double constructionMillis(Request request) {
        return Timing.medianMillis(
                RUNS, run -> SOLVER.solve(request.withTimeLimit(Duration.ZERO)).scheduleOrThrow());
    }
}
