package io.flowshop.solver.search.tasks;

import io.flowshop.solver.objective.WeightedCost;
import io.flowshop.solver.problem.Feature;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.schedule.StateLayout;
import java.util.Collections;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The kinds of change that the annealer tries, each with its slots on the roulette wheel. */
enum MoveType {
    /** Run a task on another machine. */
    REASSIGN(16),
    /** Run a task on another machine, in the place of one that moves elsewhere. */
    EJECT(16),
    /** Move a task past a few that compete with it. */
    NUDGE(10),
    /** Move a task anywhere. */
    JUMP(6),
    /** Exchange two tasks that are close in time. */
    SWAP_NEAR(10),
    /** Exchange two tasks that are alike. */
    SWAP_ALIKE(10),
    /** Move a whole job next to another. */
    SHIFT_JOB(3),
    /** Exchange two whole jobs. */
    SWAP_JOBS(3),
    /** Move a task, or its family block, next to another of its family. */
    JOIN_FAMILY(6),
    /** Move a family block to a boundary between two others. */
    SHIFT_BLOCK(3),
    /** Exchange two family blocks. */
    SWAP_BLOCKS(3),
    /** Bring a late job forward. */
    HURRY(3),
    /** Let a task on a critical path go before the one that it waits for. */
    OVERTAKE(16);

    private final int slots;

    MoveType(int slots) {
        this.slots = slots;
    }

    /** Of those that apply to this shop. */
    static MoveType[] wheel(StateLayout layout, WeightedCost cost) {
        return Stream.of(values())
                .filter(type -> type.applies(layout, cost))
                .flatMap(type -> Collections.nCopies(type.slots, type).stream())
                .toArray(MoveType[]::new);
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
}
