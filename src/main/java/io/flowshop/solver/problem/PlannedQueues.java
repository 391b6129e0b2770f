package io.flowshop.solver.problem;

import io.flowshop.model.Job;
import io.flowshop.model.Operation;
import io.flowshop.model.Option;
import io.flowshop.model.PlannedOperation;
import io.flowshop.plant.Plant;
import io.flowshop.plant.Route;
import io.flowshop.plant.Station;
import io.flowshop.plant.Subsequences;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The plan in force, by task, and how many changes a schedule makes to its queues. */
public final class PlannedQueues {
    private static final long UNPLANNED = Long.MIN_VALUE;

    /** An operation on its planned machine. */
    private record Stay(int task, int machine, long start, long plannedStart) {}

    private final Problem problem;

    // By task.
    private final int[] mode;
    private final long[] start;

    private final List<Stay> fixedStays = new ArrayList<>();
    private int fixedElsewhere;
    private int tasks;

    PlannedQueues(Problem problem, Plant plant) {
        this.problem = problem;
        mode = new int[problem.tasks()];
        start = new long[problem.tasks()];
        Arrays.fill(mode, Problem.NONE);
        Arrays.fill(start, UNPLANNED);
        var entries = new HashMap<String, Entries>();
        for (Job job : plant.shop().jobs()) {
            if (!job.planned().isEmpty()) {
                entries.put(job.id(), new Entries(plant.route(job)));
            }
        }
        for (int task = 0; !entries.isEmpty() && task < mode.length; task++) {
            Entries own = entries.get(problem.job(problem.jobOf(task)).id());
            Option any = problem.option(problem.firstMode(task));
            PlannedOperation entry = own == null ? null : own.of(any.machine(), any.step());
            if (entry != null) {
                Station station = plant.findStation(entry.machine());
                mode[task] = station == null ? Problem.NONE : problem.modeOn(task, station.number());
                start[task] = Math.max(UNPLANNED + 1, entry.start());
                tasks++;
            }
        }
        for (Operation fixed : problem.fixed()) {
            Entries own = entries.get(fixed.job());
            PlannedOperation entry =
                    own == null || fixed.end() == fixed.start() ? null : own.of(fixed.machine(), fixed.step());
            if (entry != null && entry.machine().equals(fixed.machine())) {
                fixedStays.add(
                        new Stay(Problem.NONE, plant.station(fixed.machine()).number(), fixed.start(), entry.start()));
            } else if (entry != null) {
                fixedElsewhere++;
            }
        }
    }

    /** A job's planned entries, by operation. Of two for one operation, the last counts. */
    private static final class Entries {
        private final Route route;
        private final Map<Integer, PlannedOperation> byIndex = new HashMap<>();

        Entries(Route route) {
            this.route = route;
            route.job().planned().forEach(entry -> byIndex.put(route.indexOf(entry.machine(), entry.step()), entry));
        }

        @Nullable
        PlannedOperation of(String machine, @Nullable Integer step) {
            return byIndex.get(route.indexOf(machine, step));
        }
    }

    boolean isEmpty() {
        return tasks == 0 && fixedElsewhere == 0 && fixedStays.isEmpty();
    }

    /** How many tasks it has. */
    public int tasks() {
        return tasks;
    }

    public boolean has(int task) {
        return start[task] != UNPLANNED;
    }

    /** {@link Problem#NONE} if the task is new, or cannot run on its planned machine. */
    public int mode(int task) {
        return mode[task];
    }

    public long start(int task) {
        return start[task];
    }

    /** Whether a task could slip in before planned fixed work, so that an earlier start may mean one more change. */
    public boolean hasFixedWorkAhead() {
        return fixedStays.stream().anyMatch(stay -> stay.start() > problem.now());
    }

    /** Those that fixed work has made already. */
    int leastChanges() {
        return isEmpty() ? 0 : changes(new Timing(problem), task -> false);
    }

    /** The fewest operations to lift out, if only some tasks count. More tasks never make it less. */
    public int changes(Timing timing, IntPredicate counts) {
        return changes(timing, counts, task -> {});
    }

    /** The same, and tells of each task that stays. They are a longest subsequence of each queue that keeps its order. */
    public int changes(Timing timing, IntPredicate counts, IntConsumer stays) {
        int planned = fixedElsewhere + fixedStays.size();
        var queues = new ArrayList<>(fixedStays);
        for (int task = 0; tasks > 0 && task < mode.length; task++) {
            if (has(task) && counts.test(task) && problem.duration(timing.mode[task]) > 0) {
                planned++;
                if (timing.mode[task] == mode[task]) {
                    queues.add(new Stay(task, problem.machineOf(mode[task]), timing.start[task], start[task]));
                }
            }
        }
        queues.sort(Comparator.comparingInt(Stay::machine).thenComparingLong(Stay::start));
        BitSet kept = Subsequences.longestRising(
                queues, Comparator.comparingInt(Stay::machine).thenComparingLong(Stay::plannedStart));
        kept.stream()
                .map(place -> queues.get(place).task())
                .filter(task -> task != Problem.NONE)
                .forEach(stays);
        return planned - kept.cardinality();
    }
}
