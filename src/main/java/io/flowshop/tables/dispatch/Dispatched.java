package io.flowshop.tables.dispatch;

import io.flowshop.model.LateJob;
import io.flowshop.model.Operation;
import io.flowshop.model.Request;
import io.flowshop.model.Result;
import io.flowshop.model.Schedule;
import io.flowshop.report.Answer;
import io.flowshop.report.ChangeText;
import io.flowshop.report.WorkStates;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.text.Wording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A row of a dispatch list.
 *
 * @param change from the plan in force, in words; empty if there is none
 * @param state whether it is running, interrupted or pinned, in words; empty for other work
 * @param process those of its {@link ProcessCells} that are not empty, by heading
 */
record Dispatched(
        Operation operation,
        @Nullable Long lateBy,
        String change,
        String state,
        Map<String, String> labels,
        Map<String, Object> process) {
    private static final int PAUSES_LISTED = 20;

    /** Machine by machine in the shop's order; without the request, as the machines first get work. */
    static List<Dispatched> allOf(Answer answer, LongFunction<Object> clock) {
        Schedule schedule = answer.result().scheduleOrThrow();
        var queues = new LinkedHashMap<String, List<Dispatched>>();
        Request request = answer.request();
        if (request != null) {
            SavedNames.machines(request.shop()).forEach(machine -> queues.put(machine, new ArrayList<>()));
        }
        var late = new HashMap<String, LateJob>();
        schedule.lateJobs().forEach(job -> late.put(job.job(), job));
        var labels = new HashMap<String, Map<String, String>>();
        answer.jobs().forEach(job -> labels.put(job.id(), job.labels()));
        var moves = new HashMap<Operation, String>();
        answer.changes()
                .ifPresent(
                        changes -> changes.moved().forEach(move -> moves.put(move.operation(), ChangeText.of(move))));
        var states = new WorkStates(answer);
        var process = new ProcessCells(answer, clock);
        for (Operation operation : schedule.operations()) {
            LateJob job = late.get(operation.job());
            Long lateBy = job != null && job.end() == operation.end() ? job.tardiness() : null;
            queues.computeIfAbsent(operation.machine(), unused -> new ArrayList<>())
                    .add(new Dispatched(
                            operation,
                            lateBy,
                            moves.getOrDefault(operation, ""),
                            states.of(operation).word(),
                            labels.getOrDefault(operation.job(), Map.of()),
                            process.of(operation)));
        }
        return queues.values().stream().flatMap(List::stream).toList();
    }

    static boolean hasPlanInForce(Answer answer) {
        return answer.jobs().stream().anyMatch(job -> !job.planned().isEmpty());
    }

    /** The headings of the columns that a planner fills in. */
    static List<String> toFillIn() {
        return FloorColumns.TO_FILL_IN.stream().map(Heading::word).toList();
    }

    String key(Result result) {
        return RowKey.of(operation.machine(), operation.start(), result.timeUnit(), result.origin());
    }

    List<Object> process(List<String> headings) {
        return headings.stream()
                .map(heading -> process.getOrDefault(heading, ""))
                .toList();
    }

    String resources() {
        return operation.demands().entrySet().stream()
                .filter(demand -> demand.getValue() > 0)
                .map(demand -> demand.getKey() + ": " + demand.getValue())
                .collect(Collectors.joining(", "));
    }

    String pauses(LongFunction<String> clock) {
        int more = operation.pauses().size() - PAUSES_LISTED;
        return operation.pauses().stream()
                        .limit(PAUSES_LISTED)
                        .map(pause -> clock.apply(pause.start()) + " to " + clock.apply(pause.end()))
                        .collect(Collectors.joining(", "))
                + (more > 0 ? " and " + Wording.number(more) + " more" : "");
    }
}
