package io.flowshop.solver.problem.flat;

import io.flowshop.model.Option;
import io.flowshop.model.Setup;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Numbered lists of demands, in flat arrays: those of each mode, then of each machine's setup crew, and then of such a crew with a
 * mode's tools. A demand of 0 is left out.
 */
public final class Demands {
    public final int[] first;

    // By demand.
    public final int[] resource;
    public final long[] units;

    /** By mode, the list of what its setup holds. */
    public final int[] ofSetup;

    private int count;

    public Demands(List<Option> modes, int[] modeMachine, Numbering numbers) {
        var lists = new ArrayList<Map<String, Long>>(modes.size() + numbers.machines.size());
        modes.forEach(mode -> lists.add(mode.demands()));
        var crews = new ArrayList<@Nullable Map<String, Long>>();
        for (int machine = 0; machine < numbers.machines.size(); machine++) {
            Setup setup = numbers.setup(machine);
            crews.add(setup == null ? null : setup.demands());
            lists.add(Objects.requireNonNullElse(crews.get(machine), Map.of()));
        }
        ofSetup = new int[modes.size()];
        for (int mode = 0; mode < ofSetup.length; mode++) {
            Map<String, Long> crew = crews.get(modeMachine[mode]);
            ofSetup[mode] = crew == null ? mode : modes.size() + modeMachine[mode];
            List<String> tools = crew == null ? List.of() : numbers.tools(modes.get(mode));
            if (crew != null && !tools.isEmpty()) {
                var withTools = new TreeMap<>(crew);
                tools.forEach(tool -> withTools.put(tool, 1L));
                ofSetup[mode] = lists.size();
                lists.add(withTools);
            }
        }
        first = new int[lists.size() + 1];
        int most = 0;
        for (Map<String, Long> list : lists) {
            most += list.size();
        }
        resource = new int[most];
        units = new long[most];
        BiConsumer<String, Long> add = (name, amount) -> {
            if (amount > 0) {
                resource[count] = numbers.resource(name);
                units[count++] = amount;
            }
        };
        for (int list = 0; list < lists.size(); list++) {
            lists.get(list).forEach(add);
            first[list + 1] = count;
        }
    }
}
