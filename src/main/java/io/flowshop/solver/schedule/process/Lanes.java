package io.flowshop.solver.schedule.process;

import static io.flowshop.solver.problem.Problem.NONE;

import io.flowshop.solver.problem.Equipment;
import io.flowshop.solver.problem.Feature;
import io.flowshop.solver.problem.Links;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.problem.Timing;
import io.flowshop.solver.schedule.Placement;
import io.flowshop.solver.schedule.StateLayout;
import io.flowshop.solver.schedule.Usages;
import io.flowshop.solver.schedule.profile.Usage;
import java.util.Arrays;

/**
 * The tasks that are in a schedule, as a stack, and the queue of each of the {@link Equipment}'s lanes. A <em>slot</em> is a load's
 * place in one queue. It belongs to the load's leader, and the other tasks <em>ride</em> with that.
 */
final class Lanes {
    /** When a machine comes free that is held for a task which is not in yet. */
    static final long HELD = Long.MAX_VALUE;

    final Problem problem;
    final Links links;
    final Equipment equipment;
    final Timing timing;
    final Usages usages;
    final Placement placement;

    // By task.
    final boolean[] isIn;

    /** Whether its job is about to leave the machine that it holds, which can therefore be given away. */
    final boolean[] isLeaving;

    private final int[] firstSlot;

    /** A leader's last rider, or itself; and the one that came before each rider. */
    private final int[] lastRider;

    private final int[] riderBefore;

    // By slot, and by lane.
    private final int[] owner;
    private final int[] before;
    private final int[] after;
    private final int[] last;

    // By depth. The maxima are of the tasks below it.
    private final int[] stack;
    private final long[] latestTurn;
    private final long[] latestEnd;

    private final boolean hasHolds;
    private int size;

    Lanes(StateLayout layout) {
        problem = layout.problem();
        links = problem.links();
        equipment = problem.equipment();
        timing = new Timing(problem);
        usages = new Usages(layout);
        placement = new Placement(problem, usages);
        hasHolds = problem.has(Feature.HOLDS);
        int tasks = problem.tasks();
        isIn = new boolean[tasks];
        isLeaving = new boolean[tasks];
        lastRider = new int[tasks];
        riderBefore = new int[tasks];
        firstSlot = new int[tasks + 1];
        for (int task = 0; task < tasks; task++) {
            for (int mode = problem.firstMode(task); mode < problem.firstMode(task + 1); mode++) {
                firstSlot[task + 1] = Math.max(firstSlot[task + 1], firstSlot[task] + equipment.lanes(mode).length);
            }
        }
        owner = new int[firstSlot[tasks]];
        for (int task = 0; task < tasks; task++) {
            Arrays.fill(owner, firstSlot[task], firstSlot[task + 1], task);
        }
        before = new int[owner.length];
        after = new int[owner.length];
        last = new int[equipment.lanes()];
        stack = new int[tasks];
        latestTurn = new long[tasks + 1];
        latestEnd = new long[tasks + 1];
        clear();
    }

    void clear() {
        size = 0;
        Arrays.fill(isIn, false);
        Arrays.fill(last, NONE);
        usages.forEach(Usage::clear);
    }

    int size() {
        return size;
    }

    int taskAt(int depth) {
        return stack[depth];
    }

    long latestEnd() {
        return latestEnd[size];
    }

    int last(int lane) {
        return last[lane];
    }

    int before(int slot) {
        return before[slot];
    }

    int after(int slot) {
        return after[slot];
    }

    int owner(int slot) {
        return slot == NONE ? NONE : owner[slot];
    }

    int modeOf(int slot) {
        return slot == NONE ? NONE : timing.mode[owner[slot]];
    }

    long startOf(int slot) {
        return slot == NONE ? Long.MAX_VALUE : timing.start[owner[slot]];
    }

    /** That of the task's load, in one of its mode's lanes. The machine's is number 0. */
    int slot(int task, int number) {
        return firstSlot[timing.leader[task]] + number;
    }

    /** With {@link #nextInLoad}, this goes through the tasks of a leader's load. */
    int firstInLoad(int leader) {
        return lastRider[leader];
    }

    int nextInLoad(int task) {
        return riderBefore[task];
    }

    /** When a lane comes free after a slot, or before all: perhaps {@link #HELD}. */
    long freeAfter(int lane, int slot) {
        long free = slot == NONE ? Math.max(problem.now(), equipment.freeFrom(lane)) : timing.end[owner[slot]];
        if (!hasHolds || equipment.isTool(lane)) {
            return free;
        }
        if (slot == NONE) {
            for (int next : links.awaited(lane)) {
                free = Math.max(free, isLeaving[next] ? 0 : isIn[next] ? links.frees(next, timing) : HELD);
            }
            return free;
        }
        for (int task = lastRider[owner[slot]]; task != NONE; task = riderBefore[task]) {
            boolean waits = links.hold(timing.mode[task]) != null;
            if (!waits || !isLeaving[task + 1]) {
                free = Math.max(free, waits && !isIn[task + 1] ? HELD : links.leaves(task, timing));
            }
        }
        return free;
    }

    /** A task that a held machine waits for. */
    int awaitedBy(int machine) {
        if (last[machine] == NONE) {
            return Arrays.stream(links.awaited(machine))
                    .filter(this::isMissing)
                    .findFirst()
                    .orElseThrow();
        }
        int task = lastRider[owner[last[machine]]];
        while (links.hold(timing.mode[task]) == null || !isMissing(task + 1)) {
            task = riderBefore[task];
        }
        return task + 1;
    }

    private boolean isMissing(int task) {
        return !isIn[task] && !isLeaving[task];
    }

    /** Whether the task's load leaves its machine in time for the next. */
    boolean leavesInTime(int task) {
        int mode = timing.mode[task];
        if (problem.duration(mode) == 0) {
            return true;
        }
        int slot = slot(task, 0);
        return after[slot] == NONE || freeAfter(problem.machineOf(mode), slot) <= startOf(after[slot]);
    }

    /** Whether the machine that was held for this task is freed in time for the next load there. */
    boolean freesInTime(int task) {
        int machine = links.keptFor(task);
        if (machine == NONE) {
            return problem.previous(task) == NONE || leavesInTime(task - 1);
        }
        int first = last[machine];
        while (first != NONE && before[first] != NONE) {
            first = before[first];
        }
        return first == NONE || freeAfter(machine, NONE) <= startOf(first);
    }

    /** Adds a task whose times are written down. Takes the slot that it goes before in each of its lanes, unless it rides. */
    void push(int task, int[] followers) {
        int leader = timing.leader[task];
        riderBefore[task] = leader == task ? NONE : lastRider[leader];
        lastRider[leader] = task;
        int[] lanes = equipment.lanes(timing.mode[task]);
        if (leader == task && lanes.length > 0) {
            for (int number = 0; number < lanes.length; number++) {
                int follower = followers[number];
                join(
                        lanes[number],
                        follower == NONE ? last[lanes[number]] : before[follower],
                        firstSlot[task] + number);
                join(lanes[number], firstSlot[task] + number, follower);
            }
            hold(task);
        }
        isIn[task] = true;
        stack[size++] = task;
        latestTurn[size] = Math.max(latestTurn[size - 1], timing.turn[task]);
        latestEnd[size] = Math.max(latestEnd[size - 1], timing.end[task]);
    }

    /** Takes out the tasks from this depth on. Their demands stay booked for a caller who has a quicker way. */
    void popTo(int depth, boolean releases) {
        while (size > depth) {
            int task = stack[--size];
            isIn[task] = false;
            lastRider[timing.leader[task]] = riderBefore[task];
            int[] lanes = equipment.lanes(timing.mode[task]);
            if (timing.leader[task] == task && lanes.length > 0) {
                for (int number = 0; number < lanes.length; number++) {
                    join(lanes[number], before[firstSlot[task] + number], after[firstSlot[task] + number]);
                }
                if (releases) {
                    release(task);
                }
            }
        }
    }

    void hold(int leader) {
        if (problem.resources() > 0) {
            placement.readFrom(timing, leader);
            placement.hold();
        }
    }

    void release(int leader) {
        if (problem.resources() > 0) {
            placement.readFrom(timing, leader);
            usages.release(placement);
        }
    }

    private void join(int lane, int slot, int next) {
        if (slot != NONE) {
            after[slot] = next;
        }
        if (next == NONE) {
            last[lane] = slot;
        } else {
            before[next] = slot;
        }
    }

    /**
     * Gives one turn to the tasks from this depth on, which came in as a whole. It is after those of all that they follow, so the tasks up
     * to any turn are a feasible schedule by themselves, and inserting them in turn gives much the same one again.
     */
    void shareTurn(int depth) {
        long turn = problem.takesJob(stack[depth], timing);
        // A chain may have waited for the crew of anything that came in before it.
        if (size - depth > 1 && problem.resources() > 0) {
            turn = Math.max(turn, latestTurn[depth] + 1);
        }
        for (int at = depth; at < size; at++) {
            timing.turn[stack[at]] = -1;
        }
        for (int at = depth; at < size; at++) {
            turn = Math.max(turn, earliestTurn(stack[at]));
        }
        for (int at = depth; at < size; at++) {
            timing.turn[stack[at]] = turn;
            latestTurn[at + 1] = Math.max(latestTurn[at], turn);
        }
    }

    private long earliestTurn(int task) {
        long turn = 0;
        for (int predecessor : problem.predecessors(task)) {
            turn = Math.max(turn, timing.turn[predecessor]);
        }
        if (timing.leader[task] != task) {
            return Math.max(turn, timing.turn[timing.leader[task]] + 1);
        }
        int[] lanes = equipment.lanes(timing.mode[task]);
        for (int number = 0; number < lanes.length; number++) {
            int slot = before[firstSlot[task] + number];
            turn = Math.max(turn, slot == NONE ? 0 : timing.turn[owner[slot]] + 1);
        }
        return hasHolds && lanes.length > 0 ? Math.max(turn, turnOfFreeing(lanes[0], before[firstSlot[task]])) : turn;
    }

    private long turnOfFreeing(int machine, int slot) {
        long turn = 0;
        if (slot == NONE) {
            for (int next : links.awaited(machine)) {
                turn = Math.max(turn, timing.turn[next]);
            }
            return turn;
        }
        for (int task = lastRider[owner[slot]]; task != NONE; task = riderBefore[task]) {
            turn = links.hold(timing.mode[task]) == null ? turn : Math.max(turn, timing.turn[task + 1]);
        }
        return turn;
    }
}
