package io.flowshop.solver.schedule.process;

import static io.flowshop.solver.problem.HardLimits.NO_LIMIT;
import static io.flowshop.solver.problem.Problem.NONE;

import io.flowshop.solver.problem.HardLimits;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.problem.Timing;
import io.flowshop.solver.schedule.Guide;
import io.flowshop.solver.schedule.process.Inserter.Reach;
import java.util.Arrays;

/**
 * Inserts a <em>chain</em> as a whole: the tasks of a job that longest waits tie together. When one would take the job too late, the one
 * before it is put off, and so the job waits upstream. A wait that no start keeps is passed by as little as was seen.
 */
final class Chains {
    /** After this many setbacks, a link is tried after all other work. After as many more, it is taken to be impossible. */
    private static final int SETBACKS = 48;

    private static final int SETBACKS_IN_ALL_GAPS = 2_000;

    private final Lanes lanes;
    private final Inserter inserter;
    private final Problem problem;
    private final Timing timing;
    private final Guide guide;

    // By task, for its link to the next.
    private final long[] notBefore;
    private final long[] nextTake;
    private final long[] tolerated;
    private final long[] leastExcess;
    private final int[] setbacks;

    Chains(Lanes lanes, Inserter inserter, Guide guide) {
        this.lanes = lanes;
        this.inserter = inserter;
        this.guide = guide;
        problem = lanes.problem;
        timing = lanes.timing;
        notBefore = new long[problem.tasks()];
        nextTake = new long[notBefore.length];
        tolerated = new long[notBefore.length];
        leastExcess = new long[notBefore.length];
        setbacks = new int[notBefore.length];
    }

    /**
     * Gives {@link Problem#NONE}; or inserts nothing, and gives the task for which a machine that it needs is held.
     *
     * @param mayCut whether the chain may end before a held machine
     */
    int insert(int head, int mode, boolean mayCut) {
        int depth = lanes.size();
        int last = lastOf(head);
        inserter.putsWaitFirst = false;
        int awaited = last == head ? insertOne(head, mode, 0, 0, true) : insertChain(head, last, mode, mayCut);
        if (awaited == NONE) {
            lanes.shareTurn(depth);
        } else {
            lanes.popTo(depth, true);
        }
        return awaited;
    }

    private int insertOne(int task, int mode, long from, long takenAt, boolean isLast) {
        inserter.notBefore = from;
        inserter.nextTake = takenAt;
        inserter.endsChain = isLast;
        return inserter.insert(task, mode);
    }

    private int insertChain(int head, int tail, int mode, boolean mayCut) {
        int depth = lanes.size();
        int last = tail;
        Arrays.fill(tolerated, head, last + 1, 0);
        restart(head, last);
        long headLimit = NO_LIMIT;
        for (int task = head, failed = NONE; task <= last; ) {
            lanes.popTo(depth + task - head, true);
            int awaited = insertOne(
                    task, task == head ? mode : guide.mode(task), notBefore[task], nextTake[task], task == last);
            if (awaited != NONE && (task == head || !mayCut)) {
                return awaited;
            }
            if (awaited != NONE) {
                last = --task;
                continue;
            }
            if (task == head && failed == NONE && last > head) {
                headLimit = Math.max(
                        problem.takesJob(head, timing), problem.limits().latestTake(problem, head, timing));
            }
            // Waiting is no gain if it spoils the job upstream, or leads beyond the calendars.
            boolean isFutile = failed != NONE
                    && (timing.end[task] > problem.horizon()
                            || (task == head && problem.takesJob(head, timing) > headLimit));
            if (isFutile || (task > head && setbacks[task - 1] > mostSetbacks() + SETBACKS)) {
                tolerate(isFutile ? failed : task - 1);
                restart(head, last);
                failed = NONE;
                task = head;
            } else if (task > head && waitsTooLong(task - 1)) {
                failed = --task;
            } else if (task > head && !lanes.leavesInTime(task - 1)) {
                task--;
                notBefore[task] = lanes.startOf(lanes.after(lanes.slot(task, 0))) + 1;
            } else {
                task++;
            }
        }
        return NONE;
    }

    private int lastOf(int head) {
        boolean followsHolds = inserter.reach == Reach.ALL || guide.freesAtOnce();
        int last = head;
        while (inserter.reach != Reach.END
                && (lanes.links.isTight(last) || (followsHolds && lanes.links.mayHold(last)))) {
            last++;
        }
        return last;
    }

    private int mostSetbacks() {
        return inserter.reach == Reach.ALL ? SETBACKS_IN_ALL_GAPS : SETBACKS;
    }

    private void restart(int head, int last) {
        for (int task = head; task <= last; task++) {
            notBefore[task] = 0;
            nextTake[task] = 0;
            setbacks[task] = 0;
            leastExcess[task] = NO_LIMIT;
        }
    }

    /** If so, it notes how late the task must end. */
    private boolean waitsTooLong(int task) {
        long excess = problem.limits().breach(HardLimits.Kind.GREATEST_LAG, problem, task + 1, timing);
        leastExcess[task] = Math.min(leastExcess[task], excess);
        if (excess <= tolerated[task]) {
            return false;
        }
        nextTake[task] = Math.max(nextTake[task], problem.takesJob(task + 1, timing) - tolerated[task]);
        if (++setbacks[task] == mostSetbacks()) {
            nextTake[task] = Math.max(nextTake[task], lanes.latestEnd());
        }
        return true;
    }

    /** It first tries other modes, then the least excess, and at last any. */
    private void tolerate(int task) {
        if (inserter.putsWaitFirst) {
            tolerated[task] = leastExcess[task] > tolerated[task] ? leastExcess[task] : NO_LIMIT;
        }
        inserter.putsWaitFirst = true;
    }
}
