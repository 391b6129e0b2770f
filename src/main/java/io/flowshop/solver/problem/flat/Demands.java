package io.flowshop.solver.problem.flat;

import io.flowshop.model.Option;
import io.flowshop.model.Setup;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;

/** Numbered lists of demands, in flat arrays: those of each mode, and then of each machine's setup crew. A demand of 0 is left out. */
public final class Demands {
    public final int[] first;

    // By demand.
    public final int[] resource;
    public final long[] units;

    private int count;

    public Demands(Option[] modes, Numbering numbers) {
        first = new int[modes.length + numbers.machines.size() + 1];
        int most = 0;
        for (int list = 0; list + 1 < first.length; list++) {
            most += list(list, modes, numbers).size();
        }
        resource = new int[most];
        units = new long[most];
        BiConsumer<String, Long> add = (name, amount) -> {
            if (amount > 0) {
                resource[count] = numbers.resource(name);
                units[count++] = amount;
            }
        };

        for (int list = 0; list + 1 < first.length; list++) {
            list(list, modes, numbers).forEach(add);
            first[list + 1] = count;
        }
    }

    private static Map<String, Long> list(int list, Option[] modes, Numbering numbers) {
        if (list < modes.length) {
            return modes[list].demands();
        }
        Setup setup = numbers.setup(list - modes.length);
        return Objects.requireNonNullElse(setup == null ? null : setup.demands(), Map.of());
    }
}
