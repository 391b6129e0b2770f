package io.flowshop.tables.dispatch;

import static io.flowshop.tables.writing.Layout.ifAny;

import io.flowshop.model.LateJob;
import io.flowshop.model.Operation;
import io.flowshop.model.Request;
import io.flowshop.model.Result;
import io.flowshop.report.Answer;
import io.flowshop.report.ChangeText;
import io.flowshop.report.WorkStates;
import io.flowshop.tables.writing.Layout;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A row of a dispatch list, and its cells.
 *
 * @param change from the plan in force, in words; empty if there is none
 * @param state whether it is running, interrupted or pinned, in words; empty for other work
 */
record Dispatched(
        PlanCells plan,
        Operation operation,
        @Nullable Long lateBy,
        String change,
        String state,
        Map<String, String> labels,
        ProcessCells process) {

    /** Machine by machine in the shop's order; without the request, as the machines first get work. */
    static Stream<Dispatched> allOf(PlanCells plan) {
        Answer answer = plan.answer();
        var queues = new LinkedHashMap<String, List<Dispatched>>();
        Request request = answer.request();
        if (request != null) {
            SavedNames.machines(request.shop()).forEach(machine -> queues.put(machine, new ArrayList<>()));
        }
        var late = new HashMap<String, LateJob>();
        answer.result().scheduleOrThrow().lateJobs().forEach(job -> late.put(job.job(), job));
        var labels = new HashMap<String, Map<String, String>>();
        answer.jobs().forEach(job -> labels.put(job.id(), job.labels()));
        var moves = new HashMap<Operation, String>();
        answer.changes().stream()
                .flatMap(changes -> changes.moved().stream())
                .forEach(move -> moves.put(move.operation(), ChangeText.of(move)));
        var states = new WorkStates(answer);
        var process = new ProcessCells(request, plan.operations());
        for (Operation operation : plan.operations()) {
            LateJob job = late.get(operation.job());
            Long lateBy = job != null && job.end() == operation.end() ? job.tardiness() : null;
            String change = moves.getOrDefault(operation, "");
            Map<String, String> own = labels.getOrDefault(operation.job(), Map.of());
            String state = states.of(operation).word();
            queues.computeIfAbsent(operation.machine(), unused -> new ArrayList<>())
                    .add(new Dispatched(plan, operation, lateBy, change, state, own, process));
        }
        return queues.values().stream().flatMap(List::stream);
    }

    /** The columns that every list starts with. */
    static Layout<Dispatched> layout(List<PlanCells> plans) {
        return new Layout<>(plans.stream().flatMap(Dispatched::allOf).toList())
                .column("machine", row -> row.plan.machine(row.machine()))
                .column("job", row -> row.plan.job(row.operation.job()));
    }

    /** Those that any row needs of a process plant's: who works it, with which tool, in which load, and when it leaves. */
    static void addProcess(Layout<Dispatched> list) {
        list.columnIfUsed("variant", row -> ifAny(row.operation.variant(), row.plan::variant))
                .columnIfUsed("tool", row -> ifAny(row.process.tools(row.operation), row.plan::name))
                .columnIfUsed("load", row -> ifAny(row.process.load(row.operation), ProcessCells.Load::number))
                .columnIfUsed("full (%)", row -> ifAny(row.process.load(row.operation), ProcessCells.Load::percent))
                .columnIfUsed("leaves", row -> ifAny(row.operation.leaves(), row.plan::time));
    }

    static void addToFillIn(Layout<Dispatched> list) {
        FloorColumns.TO_FILL_IN.forEach(heading -> list.column(heading.word(), row -> ""));
    }

    String machine() {
        return operation.machine();
    }

    String key() {
        Result result = plan.answer().result();
        return RowKey.of(operation.machine(), operation.start(), result.timeUnit(), result.origin());
    }

    String resources() {
        return operation.demands().entrySet().stream()
                .filter(demand -> demand.getValue() > 0)
                .map(demand -> demand.getKey() + ": " + demand.getValue())
                .collect(Collectors.joining(", "));
    }
}
