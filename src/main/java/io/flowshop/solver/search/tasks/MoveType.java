package io.flowshop.solver.search.tasks;

import io.flowshop.solver.objective.WeightedCost;
import io.flowshop.solver.problem.Feature;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.schedule.StateLayout;
import java.util.ArrayList;
import java.util.Collections;
import java.util.stream.IntStream;

/** The kinds of change that the annealer tries. */
enum MoveType {
    /** Run a task on another machine. */
    REASSIGN,
    /** Run a task on another machine, in the place of one that moves elsewhere. */
    EJECT,
    /** Move a task past a few that compete with it. */
    NUDGE,
    /** Move a task anywhere. */
    JUMP,
    /** Exchange two tasks that are close in time. */
    SWAP_NEAR,
    /** Exchange two tasks that are alike. */
    SWAP_ALIKE,
    /** Move a whole job next to another. */
    SHIFT_JOB,
    /** Exchange two whole jobs. */
    SWAP_JOBS,
    /** Move a task, or its family block, next to another of its family. */
    JOIN_FAMILY,
    /** Move a family block to a boundary between two others. */
    SHIFT_BLOCK,
    /** Exchange two family blocks. */
    SWAP_BLOCKS,
    /** Bring a late job forward. */
    HURRY,
    /** Let a task on a critical path go before the one that it waits for. */
    OVERTAKE;

    /** A roulette wheel on which each move has as many slots as it deserves tries on this shop. */
    static MoveType[] wheel(StateLayout layout, WeightedCost cost) {
        var slots = new ArrayList<MoveType>();
        for (MoveType type : values()) {
            slots.addAll(Collections.nCopies(type.applies(layout, cost) ? type.slots() : 0, type));
        }
        return slots.toArray(MoveType[]::new);
    }

    private boolean applies(StateLayout layout, WeightedCost cost) {
        Problem problem = layout.problem();
        return switch (this) {
            case REASSIGN, EJECT -> IntStream.range(0, problem.tasks()).anyMatch(task -> layout.choices(task) > 1);
            case NUDGE, JUMP, SWAP_NEAR, SWAP_ALIKE -> true;
            case SHIFT_JOB, SWAP_JOBS -> problem.tasks() > problem.jobs();
            case JOIN_FAMILY, SHIFT_BLOCK, SWAP_BLOCKS -> problem.has(Feature.SETUPS);
            case HURRY -> cost.hasSums();
            case OVERTAKE -> problem.has(Feature.OWN_ROUTES) || problem.tasks() > 2L * problem.jobs();
        };
    }

    private int slots() {
        return switch (this) {
            case REASSIGN, EJECT -> 16;
            case NUDGE, SWAP_NEAR, SWAP_ALIKE -> 10;
            case JUMP, JOIN_FAMILY -> 6;
            case OVERTAKE -> 16;
            case SHIFT_JOB, SWAP_JOBS, SHIFT_BLOCK, SWAP_BLOCKS, HURRY -> 3;
        };
    }
}
