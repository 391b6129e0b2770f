package io.flowshop.solver.search.tasks;

import static io.flowshop.solver.problem.Problem.NONE;

import io.flowshop.solver.objective.WeightedCost;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.support.SplitMix;

/** Turns a kind of {@link MoveType} into a random {@link Move}. */
final class MoveGenerator {
    private static final int LOOKALIKES = 5;
    private static final int EJECTEES = 3;
    private static final int PATH_STEPS = 4;

    private final ActivityList list;
    private final Problem problem;
    private final Move move;
    private final Picker picker;
    private final SplitMix random;
    private final BlockMoves blocks;

    MoveGenerator(ActivityList list, Move move, Picker picker, SplitMix random) {

        this.list = list;
        this.move = move;
        this.picker = picker;
        this.random = random;
        problem = list.problem;
        blocks = new BlockMoves(list, move, picker, random);
    }

    /** Fills the move, or leaves it empty if the draw gave nothing worth trying. */
    void propose(MoveType type, WeightedCost cost) {
        move.clear();
        int task = picker.task();
        switch (type) {
            case REASSIGN -> reassign(task);
            case EJECT -> eject(task);
            case NUDGE -> shift(task, picker.rival(task, false), false);
            case JUMP -> shift(task, picker.task(), random.flip());
            case SWAP_NEAR -> swap(task, picker.rival(task, true));
            case SWAP_ALIKE -> swap(task, picker.lookalike(task, LOOKALIKES));
            case SHIFT_JOB -> shiftJob(task, random.flip() ? picker.rival(task, true) : picker.peer(task));
            case SWAP_JOBS ->
                swapJobs(task, random.flip() ? picker.rival(task, true) : picker.lookalike(task, LOOKALIKES));
            case JOIN_FAMILY -> blocks.join(task);
            case SHIFT_BLOCK -> blocks.shift(task);
            case SWAP_BLOCKS -> blocks.swap(task);
            case HURRY -> hurry(picker.late(cost));
            case OVERTAKE -> overtake(cost.hasSums() ? picker.late(cost) : task);
        }
    }

    private void reassign(int task) {
        int mode = picker.mode(task);
        if (mode != list.mode[task]) {
            int rival = random.flip() ? NONE : picker.rival(task, true);
            move.relocate(task, rival == NONE ? list.position[task] : slotPast(rival, task), mode);
        }
    }

    private void eject(int task) {
        int mode = picker.mode(task);
        if (mode == list.mode[task]) {
            return;
        }
        boolean exchange = random.below(4) > 0;
        int ejected = NONE;
        int itsMode = -1;
        for (int i = 0; i < EJECTEES; i++) {
            int other = picker.taskOn(list.layout.station(mode));
            if (other != NONE) {
                int otherMode = exchange ? picker.modeOn(other, list.machine(task)) : picker.mode(other);
                if (otherMode >= 0
                        && (itsMode < 0 || picker.extraCost(other, otherMode) < picker.extraCost(ejected, itsMode))) {
                    ejected = other;
                    itsMode = otherMode;
                }
            }
        }
        if (itsMode >= 0 && picker.isWorthTrying(picker.extraCost(ejected, itsMode))) {
            move.relocate(task, list.position[ejected], mode);
            move.relocate(ejected, list.position[task], itsMode);
        }
    }

    private void shift(int task, int past, boolean pull) {
        if (past != NONE && past != task) {
            move.set(task, slotPast(past, task), random.below(4) == 0 ? picker.mode(task) : list.mode[task]);
            move.keepRoute(task, pull);
        }
    }

    private int slotPast(int other, int task) {
        return list.position[other] + (list.position[other] > list.position[task] ? 1 : 0);
    }

    private void swap(int task, int other) {
        if (other != NONE) {
            exchange(task, other);
            move.keepRoute(task, false);
            move.keepRoute(other, false);
        }
    }

    /** Each takes the other's place, and its machine too if that is not much dearer. */
    private void exchange(int task, int other) {
        int mode = picker.modeOn(task, list.machine(other));
        int otherMode = picker.modeOn(other, list.machine(task));
        boolean machinesToo = mode >= 0
                && otherMode >= 0
                && picker.isWorthTrying(picker.extraCost(task, mode) + picker.extraCost(other, otherMode));
        move.set(task, list.position[other], machinesToo ? mode : list.mode[task]);
        move.set(other, list.position[task], machinesToo ? otherMode : list.mode[other]);
    }

    private void swapJobs(int task, int other) {
        if (other != NONE) {
            inStep(task, other, this::exchange);
            move.keepRoute(task, false);
            move.keepRoute(other, false);
        }
    }

    private void shiftJob(int task, int other) {
        if (other != NONE) {
            int side = slotPast(other, task) - list.position[other];
            inStep(task, other, (own, theirs) -> move.set(own, list.position[theirs] + side, list.mode[own]));
            move.keepRoute(task, false);
        }
    }

    /** Pairs the tasks of two jobs around these two, for as long as both are in the same groups. */
    private void inStep(int task, int other, PairAction action) {
        int own = task;
        int theirs = other;
        while (arePeers(problem.previous(own), problem.previous(theirs))) {
            own = problem.previous(own);
            theirs = problem.previous(theirs);
        }
        for (; arePeers(own, theirs); own = problem.next(own), theirs = problem.next(theirs)) {
            action.accept(own, theirs);
        }
    }

    private boolean arePeers(int task, int other) {
        return task != NONE
                && other != NONE
                && problem.groupOf(task) == problem.groupOf(other)
                && problem.jobOf(task) != problem.jobOf(other);
    }

    private interface PairAction {
        void accept(int task, int other);
    }

    /** Paths that lead back from different tasks soon merge, so a few steps from any task reach a critical one. */
    private void overtake(int from) {
        int task = from;
        for (int steps = (int) (PATH_STEPS * random.exponential()); task != NONE; steps--) {
            int cause = picker.cause(task);
            if (steps <= 0 && cause != NONE && problem.jobOf(cause) != problem.jobOf(task)) {
                boolean givesWay = random.flip();
                shift(givesWay ? cause : task, givesWay ? task : cause, false);
                return;
            }
            task = cause;
        }
    }

    private void hurry(int last) {
        if (last != NONE) {
            int room = list.position[last];
            move.set(last, list.position[last] - random.below(1 + random.below(room + 1)), list.mode[last]);
            move.keepRoute(last, false);
        }
    }
}
