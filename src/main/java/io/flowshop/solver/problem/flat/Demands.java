package io.flowshop.solver.problem.flat;

import io.flowshop.model.Option;
import io.flowshop.model.Setup;
import java.util.List;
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

    public Demands(List<Option> modes, Numbering numbers) {
        first = new int[modes.size() + numbers.machines.size() + 1];
        int most = 0;
        for (int list = 0; list + 1 < first.length; list++) {
            most += demandsOf(list, modes, numbers).size();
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
            demandsOf(list, modes, numbers).forEach(add);
            first[list + 1] = count;
        }
    }

    private static Map<String, Long> demandsOf(int list, List<Option> modes, Numbering numbers) {
        if (list < modes.size()) {
            return modes.get(list).demands();
        }
        Setup setup = numbers.setup(list - modes.size());
        return Objects.requireNonNullElse(setup == null ? null : setup.demands(), Map.of());
    }
}
