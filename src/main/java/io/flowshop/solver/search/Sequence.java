package io.flowshop.solver.search;

import io.flowshop.model.FixedOperation;
import io.flowshop.solver.instance.Plan;
import io.flowshop.solver.instance.Sorting;
import java.util.Arrays;

/** A solution: the open operations in an order that respects each job's route, and an option for each. */
final class Sequence {
    final int[] order;

    /** By operation. */
    final int[] option;

    /** The operations job by job, each on its first option. */
    Sequence(Layout layout) {
        order = layout.work.operations();
        option = new int[layout.none];
        Arrays.setAll(option, layout.instance::firstOption);
    }

    /** The sequence that decodes to this plan, or a better one. */
    static Sequence of(Layout layout, Plan plan) {
        var sequence = new Sequence(layout);
        Arrays.setAll(sequence.option, plan::option);
        Sorting.byKey(sequence.order, plan::start);
        return sequence;
    }

    void copyFrom(Sequence other) {
        System.arraycopy(other.order, 0, order, 0, order.length);
        System.arraycopy(other.option, 0, option, 0, option.length);
    }

    Plan toPlan(Layout layout) {
        long[] start = new long[layout.none];
        long[] setup = new long[layout.none];
        for (int operation = 0; operation < layout.none; operation++) {
            FixedOperation fixed = layout.instance.fixed(operation);
            if (fixed != null) {
                start[operation] = fixed.start();
                setup[operation] = fixed.setup();
            }
        }
        Decoder decoder = Decoder.forwards(layout);
        long[] ready = layout.newReadyTimes();
        for (int operation : order) {
            long length = decoder.length(operation, option[operation]);
            start[operation] = decoder.earliest(option[operation], ready[operation], length);
            setup[operation] = length - layout.duration[option[operation]];
            ready[layout.next[operation]] = start[operation] + length;
            decoder.book(operation, option[operation], start[operation], start[operation] + length);
        }
        int[] chosen = option.clone();
        Pools.assignMachines(layout, order, chosen, start, setup);
        return new Plan(layout.instance, chosen, start, setup);
    }
}
