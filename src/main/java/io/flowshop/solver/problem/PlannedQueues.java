package io.flowshop.solver.problem;

import io.flowshop.model.Job;
import io.flowshop.model.Operation;
import io.flowshop.model.Option;
import io.flowshop.model.PlannedOperation;
import io.flowshop.solver.problem.flat.Numbering;
import io.flowshop.solver.support.Sorting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** The plan in force, by task, and how many changes a schedule makes to its queues. */
public final class PlannedQueues {
    private static final long UNPLANNED = Long.MIN_VALUE;

    /** A plan may hold any number, and differences must not overflow. */
    private static final long EARLIEST_PROMISE = -1_000_000_000_000L;

    /** Fixed work on its planned machine. */
    private record Stay(int machine, long start, long plannedStart) {}

    private final Problem problem;

    // By task.
    private final int[] mode;
    private final long[] start;

    /** By job. */
    private final long[] promised;

    private final boolean hasPromises;
    private final List<Stay> fixedStays = new ArrayList<>();

    // By machine: where its fixed stays begin, and its room in a count.
    private final int[] firstFixed;
    private final int[] firstPile;

    private int fixedElsewhere;
    private int tasks;

    /** Running work is no change, wherever it runs. */
    PlannedQueues(Problem problem, Numbering numbers, Set<Operation> running) {
        this.problem = problem;
        mode = new int[problem.tasks()];
        start = new long[problem.tasks()];
        Arrays.fill(mode, Problem.NONE);
        Arrays.fill(start, UNPLANNED);
        promised = new long[problem.jobs()];
        Arrays.setAll(promised, job -> latestEnd(problem.job(job)));
        hasPromises = Arrays.stream(promised).anyMatch(end -> end != Problem.NEVER_DUE);
        var entries = new HashMap<String, Entries>();
        for (Job job : problem.shop().jobs()) {
            if (!job.planned().isEmpty()) {
                entries.put(job.id(), new Entries(job, numbers));
            }
        }
        for (int task = 0; !entries.isEmpty() && task < mode.length; task++) {
            Entries own = entries.get(problem.job(problem.jobOf(task)).id());
            Option any = problem.option(problem.firstMode(task));
            PlannedOperation entry = own == null ? null : own.of(any.machine(), any.step());
            if (entry != null) {
                Integer machine = numbers.findMachine(entry.machine());
                mode[task] = machine == null ? Problem.NONE : modeOf(task, machine, entry.variant());
                start[task] = Math.max(UNPLANNED + 1, entry.start());
                tasks++;
            }
        }
        for (Operation fixed : problem.fixed()) {
            Entries own = entries.get(fixed.job());
            PlannedOperation entry = own == null || fixed.end() == fixed.start() || running.contains(fixed)
                    ? null
                    : own.of(fixed.machine(), fixed.step());
            if (entry != null && entry.machine().equals(fixed.machine())) {
                fixedStays.add(new Stay(numbers.machine(fixed.machine()), fixed.start(), entry.start()));
            } else if (entry != null) {
                fixedElsewhere++;
            }
        }
        fixedStays.sort(Comparator.comparingInt(Stay::machine).thenComparingLong(Stay::start));
        firstFixed = new int[problem.machines() + 1];
        firstPile = new int[firstFixed.length];
        fixedStays.forEach(stay -> firstFixed[stay.machine + 1]++);
        Arrays.stream(mode)
                .filter(planned -> planned != Problem.NONE)
                .forEach(planned -> firstPile[problem.machineOf(planned) + 1]++);
        for (int machine = 1; machine < firstPile.length; machine++) {
            firstPile[machine] += firstPile[machine - 1] + firstFixed[machine];
            firstFixed[machine] += firstFixed[machine - 1];
        }
    }

    private int modeOf(int task, int machine, @Nullable String variant) {
        for (int each = problem.firstMode(task); variant != null && each < problem.firstMode(task + 1); each++) {
            if (problem.machineOf(each) == machine
                    && variant.equals(problem.option(each).variant())) {
                return each;
            }
        }
        return problem.modeOn(task, machine);
    }

    /** A job's planned entries, by place. Of two for one operation, the last counts. */
    private record Entries(Job job, Numbering numbers, Map<@Nullable Integer, PlannedOperation> byPlace) {
        Entries(Job job, Numbering numbers) {
            this(job, numbers, new HashMap<>());
            job.planned().forEach(entry -> byPlace.put(numbers.place(job, entry.machine(), entry.step()), entry));
        }

        @Nullable
        PlannedOperation of(String machine, @Nullable Integer step) {
            return byPlace.get(numbers.place(job, machine, step));
        }
    }

    /** The latest end that the job's plan gives, or {@link Problem#NEVER_DUE}. */
    private static long latestEnd(Job job) {
        long latest = UNPLANNED;
        for (PlannedOperation entry : job.planned()) {
            latest = entry.end() == null ? latest : Math.max(latest, Math.max(EARLIEST_PROMISE, entry.end()));
        }
        return latest == UNPLANNED ? Problem.NEVER_DUE : latest;
    }

    /** The end that the job was promised, or {@link Problem#NEVER_DUE}. To end later is slip. */
    public long promisedEnd(int job) {
        return promised[job];
    }

    /** Whether some job with a task was promised an end. */
    public boolean hasPromises() {
        return hasPromises;
    }

    boolean isEmpty() {
        return tasks == 0 && fixedElsewhere == 0 && fixedStays.isEmpty() && !hasPromises;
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
    public int leastChanges() {
        return isEmpty() ? 0 : changes(new int[0], new Timing(problem), task -> {});
    }

    /**
     * The fewest operations to lift out. Those that stay are a longest subsequence of each queue that keeps its planned order. More
     * tasks never make the count less.
     *
     * @param listed the tasks that count, those of each machine in order of start unless it is a process plant
     */
    public int changes(int[] listed, Timing timing, IntConsumer stays) {
        var piles = new Piles();
        int planned = fixedElsewhere + fixedStays.size();
        for (int task : problem.isProcess() ? byStart(listed, timing) : listed) {
            if (has(task) && problem.duration(timing.mode[task]) > 0) {
                planned++;
                if (mode[task] != Problem.NONE
                        && problem.machineOf(timing.mode[task]) == problem.machineOf(mode[task])) {
                    piles.addFixed(problem.machineOf(mode[task]), timing.start[task]);
                    piles.add(problem.machineOf(mode[task]), task, start[task]);
                }
            }
        }
        for (int machine = 0; machine < problem.machines(); machine++) {
            piles.addFixed(machine, Long.MAX_VALUE);
            planned -= piles.count[machine];
            piles.forEachTaskOfLongest(machine, stays);
        }
        return planned;
    }

    /** The tasks of one load count as in their planned order. */
    private int[] byStart(int[] listed, Timing timing) {
        int[] sorted = listed.clone();
        if (problem.has(Feature.LOADS)) {
            Sorting.byKey(sorted, task -> start[task]);
        }
        Sorting.byKey(sorted, task -> timing.start[task]);
        return sorted;
    }

    /** Patience sorting, for each machine. An item is a task, or from their number on a fixed stay. */
    private final class Piles {
        final int[] count = new int[problem.machines()];
        final int[] nextFixed = firstFixed.clone();
        final int[] top = new int[firstPile[count.length]];
        final long[] topStart = new long[top.length];
        final int[] before = new int[mode.length + fixedStays.size()];

        void addFixed(int machine, long until) {
            for (int at = nextFixed[machine];
                    at < firstFixed[machine + 1] && fixedStays.get(at).start < until;
                    at = ++nextFixed[machine]) {
                add(machine, mode.length + at, fixedStays.get(at).plannedStart);
            }
        }

        void add(int machine, int item, long plannedStart) {
            int first = firstPile[machine];
            int end = first + count[machine];
            int low = end > first && topStart[end - 1] > plannedStart ? first : end;
            for (int high = end; low < high; ) {
                int middle = (low + high) >>> 1;
                if (topStart[middle] <= plannedStart) {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            before[item] = low == first ? Problem.NONE : top[low - 1];
            top[low] = item;
            topStart[low] = plannedStart;
            count[machine] += low == end ? 1 : 0;
        }

        void forEachTaskOfLongest(int machine, IntConsumer action) {
            int last = count[machine] == 0 ? Problem.NONE : top[firstPile[machine] + count[machine] - 1];
            for (int item = last; item != Problem.NONE; item = before[item]) {
                if (item < mode.length) {
                    action.accept(item);
                }
            }
        }
    }
}
