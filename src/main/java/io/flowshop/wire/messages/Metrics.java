package io.flowshop.wire.messages;

import io.flowshop.analysis.Utilisation;
import io.flowshop.model.Copy;
import io.flowshop.model.Objective;
import io.flowshop.model.ObjectiveValue;
import io.flowshop.model.Request;
import io.flowshop.model.Result;
import io.flowshop.model.Schedule;
import io.flowshop.model.Shop;
import io.flowshop.model.Source;
import io.flowshop.model.Stage;
import io.flowshop.model.Status;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One request's figures, as ScheduleMetrics.avsc describes them. */
public record Metrics(
        String requestId,
        @Nullable Source source,
        String worker,
        Instant finishedAt,
        Status status,
        @Nullable String algorithm,
        int jobs,
        int stages,
        int machines,
        int resources,
        int operations,
        double queueWaitMs,
        double solveTimeMs,
        @Nullable Long makespan,
        @Nullable Long lowerBound,
        @Nullable Double gapPercent,
        @Nullable Long totalTardiness,
        @Nullable Long bestRuleMakespan,
        Map<String, Double> machineUtilisation,
        Map<String, Double> resourceUtilisation,
        @Nullable Sender sender,
        @Nullable String question,
        @Nullable Quality quality,
        boolean resumed) {

    /** Who sent the request. */
    public record Sender(
            @Nullable String key,
            @Nullable String correlationId,
            @Nullable String traceId,
            @Nullable String plant) {}

    /** A schedule by what its request asked for first. */
    public record Quality(
            String objective,
            long value,
            long lowerBound,
            double gapPercent,
            int lateJobs,
            int breaches,
            @Nullable Integer changes) {
        public static Quality of(Schedule schedule) {
            ObjectiveValue first = schedule.objectives().isEmpty()
                    ? new ObjectiveValue(Objective.MAKESPAN, schedule.makespan(), schedule.lowerBound())
                    : schedule.objectives().get(0);
            long above = first.value() - first.lowerBound();
            return new Quality(
                    first.objective().name(),
                    first.value(),
                    first.lowerBound(),
                    above == 0 ? 0 : 100.0 * above / (first.lowerBound() == 0 ? above : first.lowerBound()),
                    schedule.lateJobs().size(),
                    schedule.breaches().size(),
                    schedule.changes());
        }
    }

    private static final Shop NO_SHOP = Shop.of(List.of(), List.of(), List.of());
    private static final Utilisation IDLE = new Utilisation(Map.of(), Map.of());

    /** Without a request, the sizes are 0 and there is no utilisation. */
    public static Metrics of(
            @Nullable Request request,
            Result result,
            String worker,
            Instant finishedAt,
            Duration queueWait,
            Duration solveTime,
            @Nullable Sender sender,
            boolean resumed) {
        Shop shop = request == null ? NO_SHOP : request.shop();
        Schedule schedule = result.schedule();
        Utilisation used = schedule == null ? IDLE : Utilisation.of(shop, schedule.operations());
        return new Metrics(
                result.requestId(),
                result.source(),
                worker,
                finishedAt.truncatedTo(ChronoUnit.MILLIS),
                result.status(),
                result.algorithm(),
                shop.jobs().size(),
                shop.stages().size(),
                machines(shop),
                shop.resources().size(),
                schedule == null ? 0 : schedule.operations().size(),
                millis(queueWait),
                millis(solveTime),
                schedule == null ? null : schedule.makespan(),
                schedule == null ? null : schedule.lowerBound(),
                schedule == null ? null : schedule.gapPercent(),
                schedule == null ? null : schedule.totalTardiness(),
                result.bestRuleMakespan(),
                used.machines(),
                used.resources(),
                sender,
                request == null ? null : request.question().name(),
                schedule == null ? null : Quality.of(schedule),
                resumed);
    }

    /** The same record at a size that does not depend on the shop's. */
    public Metrics withoutUtilisation() {
        return Copy.with(Copy.with(this, "machineUtilisation", Map.of()), "resourceUtilisation", Map.of());
    }

    private static int machines(Shop shop) {
        int machines = 0;
        for (Stage stage : shop.stages()) {
            machines += stage.machines().size();
        }
        return machines;
    }

    private static double millis(Duration duration) {
        return duration.toSeconds() * 1e3 + duration.toNanosPart() / 1e6;
    }
}
