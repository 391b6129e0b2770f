package io.flowshop.solver.search;

import java.util.Arrays;

/** The work on each machine. No schedule is shorter than any of these, which rules out many edits without decoding. */
final class Loads {
    private final Layout layout;
    private final Guide guide;
    private final long[] load;

    // Of the edit last added.
    private long highest;
    private long excess;
    private double extraCost;

    private long target;

    Loads(Layout layout, Guide guide) {
        this.layout = layout;
        this.guide = guide;
        load = new long[layout.instance.machines()];
    }

    void aimAt(long target) {
        this.target = target;
    }

    void count(Sequence sequence) {
        Arrays.fill(load, 0);
        for (int operation : sequence.order) {
            int option = sequence.option[operation];
            load[layout.machine[option]] += layout.work.leastLength(option);
        }
    }

    void add(Edit edit) {
        highest = 0;
        extraCost = 0;
        excess = 0;
        for (int entry = 0; entry < edit.size(); entry++) {
            transfer(edit.oldOption(entry), edit.newOption(entry));
        }
        for (int entry = 0; entry < edit.size(); entry++) {
            if (edit.newOption(entry) != edit.oldOption(entry)) {
                highest = Math.max(highest, load[layout.machine[edit.newOption(entry)]]);
            }
        }
    }

    void remove(Edit edit) {
        for (int entry = 0; entry < edit.size(); entry++) {
            transfer(edit.newOption(entry), edit.oldOption(entry));
        }
    }

    private void transfer(int from, int to) {
        if (from != to) {
            change(layout.machine[from], -layout.work.leastLength(from));
            change(layout.machine[to], layout.work.leastLength(to));
            extraCost += guide.cost[to] - guide.cost[from];
        }
    }

    private void change(int machine, long by) {
        excess += Math.max(0, load[machine] + by - target) - Math.max(0, load[machine] - target);
        load[machine] += by;
    }

    /** The highest load of a machine that the edit gives an operation to. */
    long highest() {
        return highest;
    }

    /** How much the edit adds to the loads above the target. */
    long extraExcess() {
        return excess;
    }

    /** How much dearer the edit's options are. */
    double extraCost() {
        return extraCost;
    }
}
