package io.flowshop.worker.answer;

import io.flowshop.model.Algorithm;
import io.flowshop.model.Status;
import io.flowshop.validation.Code;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.DistributionSummary;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Counts a lane's answers once they are committed. Every tag's values come from an enum, never from a request. */
public final class AnswerMeters {
    private static final String NO_ALGORITHM = "none";
    private static final double[] GAP_BUCKETS = {0.1, 0.5, 1, 2, 5, 10, 20, 50, 100};
    private static final Duration[] TIME_BUCKETS = LongStream.of(
                    1, 2, 5, 10, 25, 50, 100, 250, 500, 1_000, 2_500, 5_000, 10_000, 30_000, 60_000, 120_000, 300_000,
                    600_000, 1_800_000)
            .mapToObj(Duration::ofMillis)
            .toArray(Duration[]::new);

    /** All made at the start, since Prometheus sees no increase in a series that is born at 1. */
    private final Map<Series, Counter> requests = new HashMap<>();

    private final Timer queueWait;
    private final Timer solveTime;
    private final DistributionSummary gap;
    private final Counter unreadable;
    private final Counter failed;
    private final Counter forwarded;
    private final Counter overruns;
    private final Counter searchFaults;
    private final Counter tombstones;
    private final Counter superseded;

    private record Series(Status status, String algorithm) {}

    public AnswerMeters(String lane, MeterRegistry meters) {
        Tags tags = Tags.of("lane", lane);
        List<String> algorithms = Stream.concat(
                        Arrays.stream(Algorithm.values()).map(Enum::name), Stream.of(NO_ALGORITHM))
                .toList();
        for (Status status : Status.values()) {
            for (String algorithm : algorithms) {
                requests.put(
                        new Series(status, algorithm),
                        meters.counter("flowshop.requests", tags.and("status", status.name(), "algorithm", algorithm)));
            }
        }
        queueWait = timer("flowshop.queue.wait", tags, meters);
        solveTime = timer("flowshop.solve.time", tags, meters);
        gap = DistributionSummary.builder("flowshop.gap")
                .baseUnit("percent")
                .serviceLevelObjectives(GAP_BUCKETS)
                .tags(tags)
                .register(meters);
        unreadable = meters.counter("flowshop.dead.letters", "reason", "unreadable");
        failed = meters.counter("flowshop.dead.letters", "reason", "failed");
        forwarded = meters.counter("flowshop.forwarded");
        overruns = meters.counter("flowshop.overruns");
        searchFaults = meters.counter("flowshop.search.faults", tags);
        superseded = meters.counter("flowshop.superseded");
        tombstones = meters.counter("flowshop.tombstones");
    }

    void answered(AnswerSummary answer) {
        String algorithm =
                answer.algorithm() == null ? NO_ALGORITHM : answer.algorithm().name();
        Objects.requireNonNull(requests.get(new Series(answer.status(), algorithm)))
                .increment();
        queueWait.record(answer.queueWait());
        if (!answer.warnings(Code.SEARCH_FAULT).isEmpty()) {
            searchFaults.increment();
        }
        if (!answer.warnings(Code.SUPERSEDED).isEmpty()) {
            superseded.increment(); // Its time and gap say nothing of how well searches do.
        } else if (answer.gapPercent() != null) {
            solveTime.record(answer.solveTime());
            gap.record(answer.gapPercent());
        }
        if (answer.deadLetter()) {
            (answer.status() == Status.FAILED ? failed : unreadable).increment();
        }
    }

    void forwarded(boolean overran) {
        forwarded.increment();
        if (overran) {
            overruns.increment();
        }
    }

    void tombstone() {
        tombstones.increment();
    }

    private static Timer timer(String name, Tags tags, MeterRegistry meters) {
        return Timer.builder(name)
                .serviceLevelObjectives(TIME_BUCKETS)
                .tags(tags)
                .register(meters);
    }
}
