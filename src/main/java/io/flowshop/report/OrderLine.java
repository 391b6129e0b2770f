package io.flowshop.report;

import io.flowshop.model.Cause;
import io.flowshop.model.Job;
import io.flowshop.model.LateJob;
import io.flowshop.model.Operation;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a list of orders says of one.
 *
 * @param causes empty unless it is late
 */
public record OrderLine(
        String job, Map<String, String> labels, @Nullable Long due, long end, List<Cause> causes) {
    /** Every order of an answer that has a schedule: the latest first, and then those on time as they end. */
    public static List<OrderLine> of(Answer answer) {
        var lines = new LinkedHashMap<String, OrderLine>();
        for (Operation operation : answer.schedule().operations()) {
            var line = new OrderLine(operation.job(), Map.of(), null, operation.end(), List.of());
            lines.merge(line.job, line, (one, other) -> one.end < other.end ? other : one);
        }
        for (Job job : answer.jobs()) {
            lines.computeIfPresent(
                    job.id(), (id, line) -> new OrderLine(id, job.labels(), job.due(), line.end, List.of()));
        }
        for (LateJob late : answer.schedule().lateJobs()) {
            lines.computeIfPresent(
                    late.job(), (id, line) -> new OrderLine(id, line.labels, late.due(), late.end(), late.causes()));
        }
        return lines.values().stream()
                .sorted(Comparator.comparingLong(OrderLine::lateBy).reversed().thenComparingLong(OrderLine::end))
                .toList();
    }

    /** 0 if it is on time. */
    public long lateBy() {
        return due == null ? 0 : Math.max(0, end - due);
    }

    /** For example {@code Customer: Ash, Product: Flyer}. */
    public String labelText() {
        return labels.entrySet().stream()
                .map(label -> label.getKey() + ": " + label.getValue())
                .collect(Collectors.joining(", "));
    }
}
