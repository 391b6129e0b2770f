package io.flowshop.solver.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;

/** The kinds of change that the annealer tries. */
enum Move {
    /** Run an operation on another machine. */
    REASSIGN,
    /** Run an operation on another machine, in the place of one that moves elsewhere. */
    EJECT,
    /** Move an operation past a few that compete with it. */
    NUDGE,
    /** Move an operation anywhere. */
    JUMP,
    /** Exchange two operations that are close in time. */
    SWAP_NEAR,
    /** Exchange two operations that are alike. */
    SWAP_ALIKE,
    /** Move a whole job next to another. */
    SHIFT_JOB,
    /** Exchange two whole jobs. */
    SWAP_JOBS,
    /** Move an operation, or its family block, next to another of its family. */
    JOIN_FAMILY,
    /** Move a family block to a boundary between two others. */
    SHIFT_BLOCK,
    /** Exchange two family blocks. */
    SWAP_BLOCKS,
    /** Bring a late job forward. */
    HURRY;

    /** A lottery in which each move has as many tickets as it deserves tries on this shop. */
    static Move[] lottery(Layout layout, Goal goal) {
        var tickets = new ArrayList<Move>();
        for (Move move : values()) {
            tickets.addAll(Collections.nCopies(move.applies(layout, goal) ? move.tickets() : 0, move));
        }
        return tickets.toArray(Move[]::new);
    }

    private boolean applies(Layout layout, Goal goal) {
        return switch (this) {
            case REASSIGN, EJECT ->
                Arrays.stream(layout.work.operations()).anyMatch(operation -> layout.choices(operation) > 1);
            case NUDGE, JUMP, SWAP_NEAR, SWAP_ALIKE -> true;
            case SHIFT_JOB, SWAP_JOBS -> layout.instance.stages() > 1;
            case JOIN_FAMILY, SHIFT_BLOCK, SWAP_BLOCKS -> layout.hasSetups;
            case HURRY -> goal.countsTardiness();
        };
    }

    private int tickets() {
        return switch (this) {
            case REASSIGN, EJECT -> 16;
            case NUDGE, SWAP_NEAR, SWAP_ALIKE -> 10;
            case JUMP, JOIN_FAMILY -> 6;
            case SHIFT_JOB, SWAP_JOBS, SHIFT_BLOCK, SWAP_BLOCKS, HURRY -> 3;
        };
    }
}
