package io.flowshop.solver.problem;

import static io.flowshop.solver.problem.Problem.NONE;

import io.flowshop.model.Hold;
import io.flowshop.model.Operation;
import io.flowshop.model.Option;
import io.flowshop.plant.Work;
import io.flowshop.solver.problem.flat.Numbering;
import io.flowshop.solver.problem.flat.Routes;
import io.flowshop.solver.support.Times;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What ties a task to the next of its job, beyond the least lag: holds, portions and longest waits. Work that is running or done can be
 * tied to a task in the same ways. Links without effect are left out.
 */
public final class Links {
    private static final int[] NO_TASKS = {};

    /** Running or done work that keeps its machine for a task. */
    private record OldHold(int machine, Hold until) {}

    private record Step(String job, int index) {}

    private final Problem problem;

    // By mode.
    private final @Nullable Hold[] hold;
    private final long[] heldUntil;
    private final int[] portions;

    // By task.
    private final boolean[] mayHold;
    private final boolean[] isTight;
    private final @Nullable OldHold[] oldHolds;
    private final long[] @Nullable [] arrivals;

    /** By machine, the tasks that its old holds wait for. */
    private final int[][] awaited;

    // By running operation.
    private final Map<Operation, Integer> holdsFor = new HashMap<>();
    private final Map<Operation, Long> settledLeaves = new HashMap<>();

    /** For a problem that has none. */
    Links(Problem problem, int tasks, int modes, int machines) {
        this.problem = problem;
        hold = new Hold[modes];
        heldUntil = new long[modes];
        portions = new int[modes];
        mayHold = new boolean[tasks];
        isTight = new boolean[tasks];
        oldHolds = new OldHold[tasks];
        arrivals = new long[tasks][];
        awaited = new int[machines][];
        Arrays.fill(awaited, NO_TASKS);
        Arrays.fill(portions, 1);
    }

    /** Adds the longest waits to the problem's limits, and books the holds that no task can end. Those of some jobs are dropped. */
    Links(Problem problem, Routes routes, BookedTime booked, Numbering numbers, Set<String> dropped) {
        this(problem, problem.tasks(), problem.modes(), problem.machines());
        var running = new HashMap<Step, Operation>();
        for (int i = 0; i < routes.fixed.size(); i++) {
            running.put(
                    new Step(routes.fixed.get(i).job().id(), routes.fixed.get(i).index()), booked.operations.get(i));
        }
        for (int task = 0; task < problem.tasks(); task++) {
            Integer index = routes.overtaken.get(task);
            for (int mode = problem.firstMode(task); mode < problem.firstMode(task + 1); mode++) {
                Option option = problem.option(mode);
                if (index != null) {
                    Step next = new Step(problem.job(problem.jobOf(task)).id(), index + 1);
                    heldUntil[mode] = heldUntil(option, option.machine(), running.get(next));
                } else if (problem.next(task) != NONE) {
                    link(task, mode, option);
                }
            }
        }
        for (int i = 0; i < routes.fixed.size(); i++) {
            Routes.Fixed work = routes.fixed.get(i);
            Operation operation = booked.operations.get(i);
            int machine = numbers.machine(operation.machine());
            long until = heldUntil(
                    work.option(), operation.machine(), running.get(new Step(operation.job(), work.index() + 1)));
            settledLeaves.put(operation, until);
            booked.hold(machine, until);
            limitWait(work.option(), operation.end(), work.next());
            if (!dropped.contains(operation.job()) && holdFor(work.next(), work.option(), machine)) {
                holdsFor.put(operation, work.next());
            }
            if (work.next() >= 0
                    && work.option().portions() > 1
                    && problem.machine(machine).loadCapacity() == null) {
                arrivals[work.next()] = arrivals(work, booked.works.get(i));
            }
        }
        for (Routes.Done work : routes.done) {
            limitWait(work.option(), work.end(), work.next());
            Integer machine = numbers.findMachine(work.machine());
            if (machine != null
                    && booked.isLatest(work)
                    && !dropped.contains(work.job().id())) {
                Operation next = running.get(new Step(work.job().id(), work.index() + 1));
                booked.hold(
                        machine,
                        heldUntil(work.option(), problem.machine(machine).name(), next));
                holdFor(work.next(), work.option(), machine);
            }
        }
    }

    private void link(int task, int mode, Option option) {
        if (option.maxWait() != null) {
            problem.limits().limitLag(mode, option.maxWait());
            isTight[task] = true;
        }
        if (option.duration() > 0) {
            hold[mode] = mayLeave(task + 1, problem.machineOf(mode)) ? option.holdsUntil() : null;
            mayHold[task] |= hold[mode] != null;
            portions[mode] = problem.machine(problem.machineOf(mode)).loadCapacity() == null ? option.portions() : 1;
        }
    }

    private boolean mayLeave(int task, int machine) {
        return IntStream.range(problem.firstMode(task), problem.firstMode(task + 1))
                .anyMatch(mode -> problem.machineOf(mode) != machine);
    }

    /** Where the next step is running already. */
    private static long heldUntil(Option option, String machine, @Nullable Operation next) {
        boolean holds = option.holdsUntil() == Hold.NEXT_END && option.duration() > 0;
        return holds && next != null && !next.machine().equals(machine) ? next.end() : 0;
    }

    private void limitWait(Option option, @Nullable Long end, int next) {
        if (next >= 0 && end != null && option.maxWait() != null) {
            problem.limits().limitTake(next, end + option.maxWait());
        }
    }

    private boolean holdFor(int task, Option option, int machine) {
        if (task < 0 || option.holdsUntil() == null || option.duration() == 0 || !mayLeave(task, machine)) {
            return false;
        }
        oldHolds[task] = new OldHold(machine, option.holdsUntil());
        awaited[machine] = Arrays.copyOf(awaited[machine], awaited[machine].length + 1);
        awaited[machine][awaited[machine].length - 1] = task;
        return true;
    }

    /** The portions are those of the whole lot, of which some may be made. */
    private static long[] arrivals(Routes.Fixed running, Work rest) {
        Option option = running.option();
        List<Work.Span> spans = rest.spans();
        long[] times = new long[option.portions()];
        long worked = running.whole() - option.duration();
        for (int portion = 0, at = 0; portion < times.length; portion++) {
            long needed = Times.ceilDiv((portion + 1) * running.whole(), times.length);
            for (; needed - worked > spans.get(at).end() - spans.get(at).start(); at++) {
                worked += spans.get(at).end() - spans.get(at).start();
            }
            times[portion] =
                    (needed > worked ? spans.get(at).start() + needed - worked : rest.start()) + option.waitTime();
        }
        return times;
    }

    /** Null if the job leaves the mode's machine without waiting for the next task. */
    public @Nullable Hold hold(int mode) {
        return hold[mode];
    }

    /** The mode's machine stays taken at least until then, for a later step that is running. */
    public long heldUntil(int mode) {
        return heldUntil[mode];
    }

    public boolean mayHold(int task) {
        return mayHold[task];
    }

    /** Whether some mode has a longest wait for the next task. */
    public boolean isTight(int task) {
        return isTight[task];
    }

    public int portions(int mode) {
        return portions[mode];
    }

    /** When each portion comes from running work; null if the task gets no such portions. */
    public long @Nullable [] arrivals(int task) {
        return arrivals[task];
    }

    /** The tasks for which running or done work keeps this machine. */
    public int[] awaited(int machine) {
        return awaited[machine];
    }

    /** The machine that running or done work keeps for this task, or {@link Problem#NONE}. */
    public int keptFor(int task) {
        OldHold old = oldHolds[task];
        return old == null ? NONE : old.machine;
    }

    /** When the task's job frees its machine. The next task must be timed too. */
    public long leaves(int task, Timing timing) {
        int mode = timing.mode[task];
        Hold until = hold[mode];
        return Math.max(
                timing.end[task],
                until == null ? heldUntil[mode] : frees(task + 1, problem.machineOf(mode), until, timing));
    }

    /** The same for running work. */
    public long leaves(Operation running, Timing timing) {
        Integer next = holdsFor.get(running);
        return Math.max(running.end(), next == null ? settledLeaves.getOrDefault(running, 0L) : frees(next, timing));
    }

    /** When an awaited task ends the old hold. */
    public long frees(int task, Timing timing) {
        OldHold old = oldHolds[task];
        return old == null ? 0 : frees(task, old.machine, old.until, timing);
    }

    private long frees(int task, int machine, Hold until, Timing timing) {
        if (problem.machineOf(timing.mode[task]) == machine) {
            return 0;
        }
        return until == Hold.NEXT_END ? timing.end[task] : problem.takesJob(task, timing);
    }

    boolean hasHolds() {
        return Feature.any(hold.length, mode -> hold[mode] != null || heldUntil[mode] > 0)
                || Feature.any(oldHolds.length, task -> oldHolds[task] != null);
    }

    boolean hasPortions() {
        return Feature.any(portions.length, mode -> portions[mode] > 1)
                || Feature.any(arrivals.length, task -> arrivals[task] != null);
    }
}
