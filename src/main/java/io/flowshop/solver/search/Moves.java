package io.flowshop.solver.search;

/** Turns a kind of {@link Move} into a random {@link Edit}. */
final class Moves {
    private static final int LOOKALIKES = 5;
    private static final int EJECTEES = 3;

    private final Timeline timeline;
    private final Layout layout;
    private final Edit edit;
    private final Picker picker;
    private final Dice dice;
    private final BlockMoves blocks;

    Moves(Timeline timeline, Edit edit, Picker picker, Dice dice) {
        this.timeline = timeline;
        this.edit = edit;
        this.picker = picker;
        this.dice = dice;
        layout = timeline.layout;
        blocks = new BlockMoves(timeline, edit, picker, dice);
    }

    /** Fills the edit, or leaves it empty if the draw gave nothing worth trying. */
    void propose(Move move) {
        edit.clear();
        int operation = picker.operation();
        switch (move) {
            case REASSIGN -> reassign(operation);
            case EJECT -> eject(operation);
            case NUDGE -> shift(operation, picker.rival(operation, false), false);
            case JUMP -> shift(operation, picker.operation(), dice.flip());
            case SWAP_NEAR -> swap(operation, picker.rival(operation, true));
            case SWAP_ALIKE -> swap(operation, picker.lookalike(operation, LOOKALIKES));
            case SHIFT_JOB -> shiftJob(operation, dice.flip() ? picker.rival(operation, true) : picker.peer(operation));
            case SWAP_JOBS ->
                swapJobs(
                        operation,
                        dice.flip() ? picker.rival(operation, true) : picker.lookalike(operation, LOOKALIKES));
            case JOIN_FAMILY -> blocks.join(operation);
            case SHIFT_BLOCK -> blocks.shift(operation);
            case SWAP_BLOCKS -> blocks.swap(operation);
            case HURRY -> hurry(picker.late());
        }
    }

    private void reassign(int operation) {
        int option = picker.option(operation);
        if (option != timeline.option[operation]) {
            int rival = dice.flip() ? layout.none : picker.rival(operation, true);
            edit.move(
                    operation,
                    rival == layout.none ? timeline.position[operation] : slotPast(rival, operation),
                    option);
        }
    }

    private void eject(int operation) {
        int option = picker.option(operation);
        if (option == timeline.option[operation]) {
            return;
        }
        boolean exchange = dice.below(4) > 0;
        int ejected = layout.none;
        int itsOption = -1;
        for (int i = 0; i < EJECTEES; i++) {
            int other = picker.operationOn(layout.machine[option]);
            if (other != layout.none) {
                int otherOption = exchange ? picker.optionOn(other, timeline.machine(operation)) : picker.option(other);
                if (otherOption >= 0
                        && (itsOption < 0
                                || picker.extraCost(other, otherOption) < picker.extraCost(ejected, itsOption))) {
                    ejected = other;
                    itsOption = otherOption;
                }
            }
        }
        if (itsOption >= 0 && picker.isWorthTrying(picker.extraCost(ejected, itsOption))) {
            edit.move(operation, timeline.position[ejected], option);
            edit.move(ejected, timeline.position[operation], itsOption);
        }
    }

    private void shift(int operation, int past, boolean pull) {
        if (past != layout.none && past != operation) {
            edit.set(
                    operation,
                    slotPast(past, operation),
                    dice.below(4) == 0 ? picker.option(operation) : timeline.option[operation]);
            edit.keepRoute(operation, pull);
        }
    }

    private int slotPast(int other, int operation) {
        return timeline.position[other] + (timeline.position[other] > timeline.position[operation] ? 1 : 0);
    }

    private void swap(int operation, int other) {
        if (other != layout.none) {
            exchange(operation, other);
            edit.keepRoute(operation, false);
            edit.keepRoute(other, false);
        }
    }

    /** Each takes the other's place, and its machine too if that is not much dearer. */
    private void exchange(int operation, int other) {
        int option = picker.optionOn(operation, timeline.machine(other));
        int otherOption = picker.optionOn(other, timeline.machine(operation));
        boolean machinesToo = option >= 0
                && otherOption >= 0
                && picker.isWorthTrying(picker.extraCost(operation, option) + picker.extraCost(other, otherOption));
        edit.set(operation, timeline.position[other], machinesToo ? option : timeline.option[operation]);
        edit.set(other, timeline.position[operation], machinesToo ? otherOption : timeline.option[other]);
    }

    private void swapJobs(int operation, int other) {
        if (other == layout.none) {
            return;
        }
        int back = stagesInStep(operation, other, layout.previous);
        int forth = stagesInStep(operation, other, layout.next);
        for (int step = -back; step <= forth; step++) {
            exchange(operation + step, other + step);
        }
        edit.keepRoute(operation, false);
        edit.keepRoute(other, false);
    }

    private void shiftJob(int operation, int other) {
        if (other == layout.none) {
            return;
        }
        int side = slotPast(other, operation) - timeline.position[other];
        int back = stagesInStep(operation, other, layout.previous);
        int forth = stagesInStep(operation, other, layout.next);
        for (int step = -back; step <= forth; step++) {
            edit.set(operation + step, timeline.position[other + step] + side, timeline.option[operation + step]);
        }
        edit.keepRoute(operation, false);
    }

    /** For how many more stages in one direction both jobs have a movable operation. */
    private int stagesInStep(int operation, int other, int[] link) {
        int stages = 0;
        for (int a = link[operation], b = link[other];
                timeline.isMovable(a) && timeline.isMovable(b) && layout.stage[a] == layout.stage[b];
                a = link[a], b = link[b]) {
            stages++;
        }
        return stages;
    }

    private void hurry(int last) {
        if (last != layout.none) {
            int room = timeline.position[last] - timeline.from;
            edit.set(last, timeline.position[last] - dice.below(1 + dice.below(room + 1)), timeline.option[last]);
            edit.keepRoute(last, false);
        }
    }
}
