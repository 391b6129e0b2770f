package io.flowshop.solver.schedule.process;

import static io.flowshop.solver.problem.Problem.NONE;

import io.flowshop.solver.problem.HardLimits;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.problem.Timing;
import io.flowshop.solver.schedule.Guide;
import io.flowshop.solver.schedule.StateLayout;

/**
 * Moves every task as late as it can go, from the last to the first. The queues, loads and setups stay as they are, and no limit is
 * breached any more than it was.
 */
public final class RightShift {
    /** How often a chain is tried with an earlier end, when its first tasks cannot keep up. */
    private static final int TRIES = 4;

    private static final int STEPS_PER_PROBE = 12;

    private final Problem problem;
    private final Lanes lanes;
    private final Inserter inserter;
    private final Overlap overlap;
    private final Timing timing;

    /** As it was before the chain at hand was moved. */
    private final Timing before;

    private long[] latestEnd = {};
    private long probes;

    public RightShift(StateLayout layout) {
        problem = layout.problem();
        lanes = new Lanes(layout);
        inserter = new Inserter(lanes, Guide.GREEDY);
        overlap = new Overlap(lanes);
        timing = lanes.timing;
        before = new Timing(problem);
    }

    /** Takes for each task how late it may end. The result is reused by the next call, and its turns are still the old ones. */
    public Timing of(Timing given, long[] latestEnds) {
        latestEnd = latestEnds;
        int[] order = given.activityList();
        lanes.clear();
        for (int task : order) {
            inserter.insertAsIn(given, task);
        }
        for (int at = order.length - 1; at >= 0; at--) {
            int head = order[at];
            if (problem.previous(head) == NONE || !lanes.links.isTight(head - 1)) {
                shiftChain(head);
            }
        }
        return timing;
    }

    private void shiftChain(int head) {
        int last = head;
        for (before.copyFrom(timing, last); lanes.links.isTight(last); ) {
            before.copyFrom(timing, ++last);
        }
        long limit = Long.MAX_VALUE;
        for (int tries = 0; tries < TRIES; tries++) {
            for (int task = last; task >= head; task--) {
                shift(task, task == last ? limit : Long.MAX_VALUE, head);
            }
            long excess = 0;
            for (int task = head + 1; task <= last; task++) {
                excess = Math.max(excess, breach(task, timing) - breach(task, before));
            }
            if (excess == 0) {
                return;
            }
            limit = timing.end[last] - excess;
            for (int task = head; task <= last; task++) {
                vacate(task);
            }
            for (int task = head; task <= last; task++) {
                copyTimes(before, task);
                occupy(task);
            }
        }
    }

    private long breach(int task, Timing in) {
        return problem.limits().breach(HardLimits.Kind.GREATEST_LAG, problem, task, in);
    }

    /** Moves the task's whole load. It tries the latest start that the next tasks leave room for, and then halves the range. */
    private void shift(int task, long limit, int head) {
        int leader = timing.leader[task];
        int mode = timing.mode[leader];
        long end = limit;
        for (int each = lanes.firstInLoad(leader); each != NONE; each = lanes.nextInLoad(each)) {
            end = Math.min(end, latestEnd(each));
        }
        for (int number = 0; number < lanes.equipment.lanes(mode).length; number++) {
            end = Math.min(end, lanes.startOf(lanes.after(lanes.slot(leader, number))));
        }
        long good = timing.lastPhase[leader];
        long bad =
                end <= timing.end[leader] ? good : lanes.placement.beforeWorking(mode, end, problem.duration(mode)) + 1;
        if (bad - 1 <= good) {
            return;
        }
        long take = problem.takesJob(leader, timing);
        long start = timing.start[leader];
        vacate(task);
        for (long tried = bad - 1; bad - good > 1; tried = (good + bad) >>> 1) {
            place(leader, take, tried, start);
            if (timing.end[leader] <= end && keepsLinks(leader, task == head ? NONE : task, take)) {
                good = tried;
            } else {
                bad = tried;
            }
        }
        place(leader, take, good, start);
        occupy(task);
    }

    private long latestEnd(int task) {
        long end = latestEnd[task];
        int mode = timing.mode[task];
        for (int next : problem.successors(task)) {
            end = Math.min(
                    end,
                    (lanes.links.portions(mode) > 1 ? timing.end[next] : problem.takesJob(next, timing))
                            - problem.lag(mode));
        }
        return end;
    }

    private void place(int leader, long take, long runFrom, long notBefore) {
        probes++;
        lanes.placement.placeRun(timing.mode[leader], take, runFrom, timing.setup[leader], notBefore);
        lanes.placement.writeTo(timing, leader);
        copyTimes(timing, leader);
    }

    /** Gives a task's whole load the times that the task has elsewhere. */
    private void copyTimes(Timing from, int task) {
        for (int each = lanes.firstInLoad(timing.leader[task]); each != NONE; each = lanes.nextInLoad(each)) {
            timing.start[each] = from.start[task];
            timing.lastPhase[each] = from.lastPhase[task];
            timing.end[each] = from.end[task];
        }
    }

    /** One task may take its job too late for now, since the one before it is still to be moved. */
    private boolean keepsLinks(int leader, int spared, long oldTake) {
        boolean keeps = lanes.leavesInTime(leader);
        for (int task = lanes.firstInLoad(leader); keeps && task != NONE; task = lanes.nextInLoad(task)) {
            keeps = lanes.freesInTime(task)
                    && (task == spared || breach(task, timing) == 0 || problem.takesJob(task, timing) == oldTake);
            for (int next : problem.successors(task)) {
                overlap.measure(next, timing.mode[next]);
                keeps &= problem.takesJob(next, timing) >= overlap.ready && timing.lastPhase[next] >= overlap.runFrom;
            }
        }
        return keeps;
    }

    private void vacate(int task) {
        if (problem.duration(timing.mode[task]) > 0) {
            lanes.release(timing.leader[task]);
        }
    }

    private void occupy(int task) {
        if (problem.duration(timing.mode[task]) > 0) {
            lanes.hold(timing.leader[task]);
        }
    }

    /** The work since the last call, in the steps of a budget. */
    public long takeSteps() {
        long steps = STEPS_PER_PROBE * (probes + problem.tasks());
        probes = 0;
        return steps;
    }
}
