package io.flowshop.worker.answer;

import io.flowshop.model.Algorithm;
import io.flowshop.model.Objective;
import io.flowshop.model.Status;
import io.flowshop.validation.Code;
import io.flowshop.wire.messages.Metrics;
import io.flowshop.wire.messages.Metrics.Quality;
import io.flowshop.worker.arrival.Arrival;
import io.flowshop.worker.arrival.Senders;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.DistributionSummary;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Counts a lane's answers once they are committed. Every tag's values come from an enum, but for a capped number of plants. */
final class AnswerMeters {

    private static final double[] GAP_BUCKETS = {0.1, 0.5, 1, 2, 5, 10, 20, 50, 100};
    private static final Duration[] TIME_BUCKETS = LongStream.of(
                    1, 2, 5, 10, 25, 50, 100, 250, 500, 1_000, 2_500, 5_000, 10_000, 30_000, 60_000, 120_000, 300_000,
                    600_000, 1_800_000)
            .mapToObj(Duration::ofMillis)
            .toArray(Duration[]::new);

    private final MeterRegistry meters;
    private final Senders senders;
    private final Tags lane;

    /** Confined to the lane's thread. */
    private final Map<String, OfPlant> plants = new HashMap<>();

    private final Counter unreadable;
    private final Counter failed;
    private final Counter forwarded;
    private final Counter overruns;
    private final Counter searchFaults;
    private final Counter tombstones;
    private final Counter superseded;
    private final Counter stopped;
    private final Counter resumed;

    private record Series(Status status, @Nullable Algorithm algorithm) {}

    AnswerMeters(String lane, MeterRegistry meters, Senders senders) {
        this.meters = meters;
        this.senders = senders;
        this.lane = Tags.of("lane", lane);
        plants.put(Senders.OTHER, new OfPlant(Senders.OTHER));
        unreadable = meters.counter("flowshop.dead.letters", "reason", "unreadable");
        failed = meters.counter("flowshop.dead.letters", "reason", "failed");
        forwarded = meters.counter("flowshop.forwarded");
        overruns = meters.counter("flowshop.overruns");
        searchFaults = meters.counter("flowshop.search.faults", this.lane);
        superseded = meters.counter("flowshop.superseded");
        stopped = meters.counter("flowshop.stopped");
        resumed = meters.counter("flowshop.resumed");
        tombstones = meters.counter("flowshop.tombstones");
    }

    void answered(AnswerSummary answer, Arrival arrival) {
        boolean wasSuperseded =
                count(superseded, !answer.warnings(Code.SUPERSEDED).isEmpty());
        boolean wasStopped = count(stopped, !answer.warnings(Code.STOPPED).isEmpty());
        count(resumed, answer.expense().resumed());
        count(searchFaults, !answer.warnings(Code.SEARCH_FAULT).isEmpty());
        count(answer.figures().status() == Status.FAILED ? failed : unreadable, answer.deadLetter());
        OfPlant plant = plants.computeIfAbsent(senders.labelOf(arrival), OfPlant::new);
        plant.count(answer.figures().status(), answer.expense());
        if (!wasSuperseded && !wasStopped) { // Their times and figures say nothing of how well searches do.
            plant.measure(answer.figures(), answer.expense());
        }
    }

    void forwarded(boolean overran) {
        forwarded.increment();
        count(overruns, overran);
    }

    void tombstone() {
        tombstones.increment();
    }

    private static boolean count(Counter counter, boolean applies) {
        if (applies) {
            counter.increment();
        }
        return applies;
    }

    /** All made at once, since Prometheus sees no increase in a series that is born at 1. */
    private final class OfPlant {
        private final Tags tags;
        private final Map<Series, Counter> requests = new HashMap<>();
        private final Map<String, DistributionSummary> objectiveGaps = new HashMap<>();
        private final Timer queueWait;
        private final Timer solveTime;
        private final DistributionSummary makespanGap;
        private final DistributionSummary lateJobs;
        private final DistributionSummary breaches;
        private final DistributionSummary changes;

        OfPlant(String plant) {
            tags = senders.hasPlants() ? lane.and("plant", plant) : lane;
            for (Status status : Status.values()) {
                addSeries(status, null);
                Stream.of(Algorithm.values()).forEach(algorithm -> addSeries(status, algorithm));
            }
            for (Objective objective : Objective.values()) {
                objectiveGaps.put(
                        objective.name(), gaps("flowshop.objective.gap", tags.and("objective", objective.name())));
            }
            queueWait = timer("flowshop.queue.wait");
            solveTime = timer("flowshop.solve.time");
            makespanGap = gaps("flowshop.gap", tags);
            lateJobs = meters.summary("flowshop.late.jobs", tags);
            breaches = meters.summary("flowshop.breaches", tags);
            changes = meters.summary("flowshop.changes", tags);
        }

        void count(Status status, Expense expense) {
            Objects.requireNonNull(requests.get(new Series(status, expense.algorithm())))
                    .increment();
            queueWait.record(expense.queueWait());
        }

        void measure(Metrics figures, Expense expense) {
            Quality quality = figures.quality();
            if (quality == null || figures.gapPercent() == null) {
                return;
            }
            solveTime.record(expense.solveTime());
            makespanGap.record(figures.gapPercent());
            Objects.requireNonNull(objectiveGaps.get(quality.objective())).record(quality.gapPercent());
            lateJobs.record(quality.lateJobs());
            breaches.record(quality.breaches());
            if (quality.changes() != null) {
                changes.record(quality.changes());
            }
        }

        private void addSeries(Status status, @Nullable Algorithm algorithm) {
            Tags all = tags.and("status", status.name(), "algorithm", algorithm == null ? "none" : algorithm.name());
            requests.put(new Series(status, algorithm), meters.counter("flowshop.requests", all));
        }

        private Timer timer(String name) {
            return Timer.builder(name)
                    .serviceLevelObjectives(TIME_BUCKETS)
                    .tags(tags)
                    .register(meters);
        }

        private DistributionSummary gaps(String name, Tags all) {
            return DistributionSummary.builder(name)
                    .baseUnit("percent")
                    .serviceLevelObjectives(GAP_BUCKETS)
                    .tags(all)
                    .register(meters);
        }
    }
}
