package io.flowshop.solver.bounds;

import io.flowshop.solver.instance.Calendar;
import io.flowshop.solver.instance.Instance;
import io.flowshop.solver.instance.OpenWork;
import io.flowshop.solver.instance.Times;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToLongFunction;

/**
 * Total tardiness that no schedule can avoid.
 *
 * <p>Each job is at least as late as it would be with the shop to itself. And at any one stage, the k-th job to finish
 * cannot do so before the k shortest operations could, nor before the k-th earliest job could alone; pairing those times
 * with the due dates in rising order gives the least tardiness that they allow.
 */
public final class TardinessBound {
    private TardinessBound() {}

    public static long of(OpenWork work) {
        Instance instance = work.instance();
        long alone = 0;
        var dueAtStage = new HashMap<Integer, List<Integer>>();
        for (int job = 0; job < instance.jobs(); job++) {
            alone = Times.saturatedSum(alone, tardinessAlone(work, job));
            if (instance.due(job) != Instance.NEVER_DUE) {
                for (int operation = work.firstOpen(job); operation < instance.firstOperation(job + 1); operation++) {
                    if (work.shortest(operation) > 0) {
                        dueAtStage
                                .computeIfAbsent(instance.stageOf(operation), unused -> new ArrayList<>())
                                .add(operation);
                    }
                }
            }
        }
        long bound = alone;
        for (Map.Entry<Integer, List<Integer>> stage : dueAtStage.entrySet()) {
            long others = alone
                    - stage.getValue().stream()
                            .mapToLong(operation -> tardinessAlone(work, instance.jobOf(operation)))
                            .sum();
            bound = Math.max(bound, Times.saturatedSum(others, queueing(work, stage.getKey(), stage.getValue())));
        }
        return bound;
    }

    private static long tardinessAlone(OpenWork work, int job) {
        return work.instance().tardiness(job, work.earliestCompletion(job));
    }

    private static long queueing(OpenWork work, int stage, List<Integer> operations) {
        Instance instance = work.instance();
        long[] lengths = sorted(operations, work::shortest);
        // Measured at this stage: a job is late by at least its end here, less (its due date less its tail).
        long[] dues = sorted(operations, operation -> instance.due(instance.jobOf(operation)) - work.tail(operation));
        long[] endsAlone = sorted(operations, operation -> work.head(operation) + work.shortest(operation));
        long head = operations.stream().mapToLong(work::head).min().orElseThrow();
        var machines = new OpenTime(work, stage, head);
        long tardiness = 0;
        for (int k = 0; k < lengths.length; k++) {
            long end = Math.max(machines.spend(lengths[k]), endsAlone[k]);
            tardiness = Times.saturatedSum(tardiness, Math.max(0, end - dues[k]));
        }
        return tardiness;
    }

    private static long[] sorted(List<Integer> operations, IntToLongFunction time) {
        return operations.stream().mapToLong(time::applyAsLong).sorted().toArray();
    }

    /** The machines of a stage as one pool of time, which is used up from the front. */
    private static final class OpenTime {
        private final TreeMap<Long, Long> changes = new TreeMap<>();
        private long time;
        private long open;
        private long owed;

        OpenTime(OpenWork work, int stage, long from) {
            time = from;
            for (int machine = work.instance().firstMachine(stage);
                    machine < work.instance().firstMachine(stage + 1);
                    machine++) {
                Calendar calendar = work.machineCalendar(machine);
                int first = calendar.stepAt(from);
                open += calendar.units(first);
                for (int step = first + 1; step < calendar.steps(); step++) {
                    changes.merge(calendar.start(step), calendar.units(step) - calendar.units(step - 1), Long::sum);
                }
            }
        }

        /** When this much more work, and all before it, could be done. */
        long spend(long length) {
            owed += length;
            while (!changes.isEmpty() && (open == 0 || Times.ceilDiv(owed, open) > changes.firstKey() - time)) {
                Map.Entry<Long, Long> change = changes.pollFirstEntry();
                owed -= open * (change.getKey() - time);
                time = change.getKey();
                open += change.getValue();
            }
            return time + Times.ceilDiv(owed, open);
        }
    }
}
