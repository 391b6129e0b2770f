package io.flowshop.solver.problem.flat;

import io.flowshop.model.Changeover;
import io.flowshop.model.Setup;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/** The setup times of a machine, between numbered families. Its size follows the number of listed pairs. */
public final class SetupTimes {
    /** The number of "no family", which is the same as no other, not even itself. */
    public static final int NO_FAMILY = 0;

    /** A matrix is worth this many cells for each listed pair. */
    private static final long CELLS_PER_PAIR = 16;

    private final long standard;
    private final long sameFamily;
    private final int families;
    private final boolean isConstant;

    // The listed pairs, sorted by their keys.
    private final long[] keys;
    private final long[] durations;

    /** Where most pairs are listed, the setups into each family in turn; otherwise empty. */
    private final long[] matrix;

    /** For each family that a pair leads to, the least and the mean setup from another. */
    private final Map<Integer, long[]> changes = new HashMap<>();

    /** Pairs that name a family which no job or machine has are left out. */
    SetupTimes(Setup setup, Map<String, Integer> numbers) {
        standard = setup.standard();
        sameFamily = setup.sameFamily();
        families = numbers.size() + 1;
        var pairs = new TreeMap<Long, Long>();
        for (Changeover pair : setup.pairs()) {
            Integer before = numbers.get(pair.from());
            Integer after = numbers.get(pair.to());
            if (before != null
                    && after != null
                    && pairs.putIfAbsent(key(before, after), pair.duration()) == null
                    && !before.equals(after)) {
                long[] into = changes.computeIfAbsent(after, unused -> new long[] {standard, 0});
                into[0] = Math.min(into[0], pair.duration());
                into[1] += pair.duration() - standard;
            }
        }
        changes.values().forEach(into -> into[1] = standard + into[1] / (numbers.size() - 1));
        keys = pairs.keySet().stream().mapToLong(Long::longValue).toArray();
        durations = pairs.values().stream().mapToLong(Long::longValue).toArray();
        isConstant = sameFamily == standard && Arrays.stream(durations).allMatch(duration -> duration == standard);
        matrix = new long[(long) families * families <= CELLS_PER_PAIR * keys.length ? families * families : 0];
        Arrays.setAll(matrix, cell -> lookUp(cell % families, cell / families));
    }

    private long key(int before, int after) {
        return (long) after * families + before;
    }

    /** Whether every setup is the same, whatever the families. */
    public boolean isConstant() {
        return isConstant;
    }

    public long between(int before, int after) {
        return matrix.length > 0 ? matrix[after * families + before] : lookUp(before, after);
    }

    private long lookUp(int before, int after) {
        int pair = keys.length == 0 ? -1 : Arrays.binarySearch(keys, key(before, after));
        if (pair >= 0) {
            return durations[pair];
        }
        return (before == after && after != NO_FAMILY) ? sameFamily : standard;
    }

    /** No setup for this family is shorter, when the machine comes from another family or from none. */
    public long leastChangeTo(int family) {
        long[] into = changes.get(family);
        return into == null ? standard : into[0];
    }

    /** The setup for this family, on average over the others. */
    public long meanChangeTo(int family) {
        long[] into = changes.get(family);
        return into == null ? standard : into[1];
    }

    /** No setup for this family is shorter. */
    public long leastBefore(int family) {
        return Math.min(between(family, family), leastChangeTo(family));
    }
}
