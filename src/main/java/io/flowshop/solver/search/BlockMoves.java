package io.flowshop.solver.search;

/**
 * Moves for stages with setups. A <em>block</em> is a run of one family on one machine; moving its operations one at a
 * time would pay a setup at every step.
 */
final class BlockMoves {
    private final Timeline timeline;
    private final Layout layout;
    private final Edit edit;
    private final Picker picker;
    private final Dice dice;

    BlockMoves(Timeline timeline, Edit edit, Picker picker, Dice dice) {
        this.timeline = timeline;
        this.edit = edit;
        this.picker = picker;
        this.dice = dice;
        layout = timeline.layout;
    }

    void join(int operation) {
        int relative = hasSetups(operation) ? picker.relative(operation) : layout.none;
        if (relative != layout.none) {
            boolean whole = dice.flip();
            int slot = timeline.position[relative] + dice.below(2);
            carry(
                    whole ? edge(operation, -1) : operation,
                    whole ? edge(operation, 1) : operation,
                    timeline.machine(relative),
                    slot);
        }
    }

    void shift(int operation) {
        int other = partner(operation);
        if (other != layout.none) {
            int slot = dice.flip() ? timeline.position[edge(other, -1)] : timeline.position[edge(other, 1)] + 1;
            // Part of a block, at times, since splitting a family is how due dates and even loads are met.
            carry(
                    dice.below(4) == 0 ? operation : edge(operation, -1),
                    dice.below(4) == 0 ? operation : edge(operation, 1),
                    timeline.machine(other),
                    slot);
        }
    }

    void swap(int operation) {
        int other = partner(operation);
        if (other == layout.none) {
            return;
        }
        int first = edge(operation, -1);
        int otherFirst = edge(other, -1);
        if (first != otherFirst
                && carry(first, edge(operation, 1), timeline.machine(other), timeline.position[otherFirst])) {
            carry(otherFirst, edge(other, 1), timeline.machine(operation), timeline.position[first]);
        }
    }

    private int partner(int operation) {
        if (!hasSetups(operation)) {
            return layout.none;
        }
        return dice.flip() ? picker.peer(operation) : picker.rival(operation, true);
    }

    private boolean hasSetups(int operation) {
        int machine = timeline.machine(operation);
        return layout.setups[machine] != null && layout.pool[machine] == null;
    }

    /** The first (-1) or last (1) operation of this one's block. */
    private int edge(int operation, int direction) {
        int edge = operation;
        for (int at = timeline.position[operation] + direction;
                at >= timeline.from && at < timeline.to;
                at += direction) {
            int other = timeline.order[at];
            if (timeline.machine(other) == timeline.machine(operation)) {
                if (layout.family[other] != layout.family[operation]) {
                    break;
                }
                edge = other;
            }
        }
        return edge;
    }

    /** Moves a run of one machine's operations to a slot. Empties the edit if one of them cannot run on that machine. */
    private boolean carry(int first, int last, int machine, int slot) {
        long delay = 0;
        for (int at = timeline.position[first]; at <= timeline.position[last]; at++) {
            int operation = timeline.order[at];
            if (timeline.machine(operation) == timeline.machine(first)) {
                int option = picker.optionOn(operation, machine);
                if (option < 0) {
                    edit.clear();
                    return false;
                }
                edit.set(operation, slot, option);
                edit.keepRoute(operation, false, delay);
                delay += layout.work.leastLength(option);
            }
        }
        return true;
    }
}
