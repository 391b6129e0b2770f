package io.flowshop.solver.search.tasks;

import static io.flowshop.solver.problem.Problem.NONE;

import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.schedule.StateLayout;
import io.flowshop.solver.support.SplitMix;

/**
 * Moves for groups with setups. A <em>block</em> is a run of one family on one machine; moving its tasks one at a
 * time would pay a setup at every step.
 */
final class BlockMoves {
    private final ActivityList list;
    private final StateLayout layout;
    private final Problem problem;
    private final Move move;
    private final Picker picker;
    private final SplitMix random;

    BlockMoves(ActivityList list, Move move, Picker picker, SplitMix random) {
        this.list = list;
        this.move = move;
        this.picker = picker;
        this.random = random;
        layout = list.layout;
        problem = list.problem;
    }

    void join(int task) {
        int relative = hasSetups(task) ? picker.relative(task) : NONE;
        if (relative != NONE) {
            boolean whole = random.flip();
            int slot = list.position[relative] + random.below(2);
            carry(whole ? edge(task, -1) : task, whole ? edge(task, 1) : task, list.machine(relative), slot);
        }
    }

    void shift(int task) {
        int other = partner(task);
        if (other != NONE) {
            int slot = random.flip() ? list.position[edge(other, -1)] : list.position[edge(other, 1)] + 1;
            // Part of a block, at times, since splitting a family is how due dates and even loads are met.
            carry(
                    random.below(4) == 0 ? task : edge(task, -1),
                    random.below(4) == 0 ? task : edge(task, 1),
                    list.machine(other),
                    slot);
        }
    }

    void swap(int task) {
        int other = partner(task);
        if (other == NONE) {
            return;
        }
        int first = edge(task, -1);
        int otherFirst = edge(other, -1);
        if (first != otherFirst && carry(first, edge(task, 1), list.machine(other), list.position[otherFirst])) {
            carry(otherFirst, edge(other, 1), list.machine(task), list.position[first]);
        }
    }

    private int partner(int task) {
        if (!hasSetups(task)) {
            return NONE;
        }
        return random.flip() ? picker.peer(task) : picker.rival(task, true);
    }

    private boolean hasSetups(int task) {
        int machine = list.machine(task);
        return problem.setups(machine) != null && !layout.isPooled(machine);
    }

    /** The first (-1) or last (1) task of this one's block. */
    private int edge(int task, int direction) {
        int edge = task;
        for (int at = list.position[task] + direction; at >= 0 && at < list.size; at += direction) {
            int other = list.order[at];
            if (list.machine(other) == list.machine(task)) {
                if (list.family(other) != list.family(task)) {
                    break;
                }
                edge = other;
            }
        }
        return edge;
    }

    /** Moves a run of one machine's tasks to a slot. Empties the move if one of them cannot run on that machine. */
    private boolean carry(int first, int last, int machine, int slot) {
        long delay = 0;
        for (int at = list.position[first]; at <= list.position[last]; at++) {
            int task = list.order[at];
            if (list.machine(task) == list.machine(first)) {
                int mode = picker.modeOn(task, machine);
                if (mode < 0) {
                    move.clear();
                    return false;
                }
                move.set(task, slot, mode);
                move.keepRoute(task, false, delay);
                delay += problem.leastLength(mode);
            }
        }
        return true;
    }
}
