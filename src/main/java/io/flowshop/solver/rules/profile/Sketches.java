package io.flowshop.solver.rules.profile;

import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.support.Sorting;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Packs amounts of many resources into one long, a <em>sketch</em>, so that they are compared all at once. Each field
 * has a spare bit above it that catches the borrow of a subtraction.
 *
 * <p>Where they do not all fit, large amounts lose their low bits and the least used resources are left out. Demands
 * that fit together still have sketches that do, so a sketch never rules out a placement that is possible.
 */
public final class Sketches {
    private static final int LEAST_USEFUL_WIDTH = 5;

    private final Problem problem;
    private final int width;
    private final int fields;
    private final long spareBits;

    // For each resource: where its field begins, and how many low bits it loses (all of them if it is left out).
    private final int[] offset;
    private final int[] dropped;

    Sketches(Problem problem) {
        this.problem = problem;
        int resources = problem.resources();
        int fullWidth = 2;
        for (int resource = 0; resource < resources; resource++) {
            fullWidth = Math.max(fullWidth, bits(problem.capacity(resource)) + 1);
        }
        width = Math.min(fullWidth, Math.max(LEAST_USEFUL_WIDTH, Long.SIZE / Math.max(1, resources)));
        fields = Math.min(resources, Long.SIZE / width);
        offset = new int[resources];
        dropped = new int[resources];
        Arrays.fill(dropped, Long.SIZE - 1);
        int[] kept = fields < resources ? busiestFirst() : Sorting.upTo(resources);
        long spare = 0;
        for (int field = 0; field < fields; field++) {
            offset[kept[field]] = field * width;
            dropped[kept[field]] = Math.max(0, bits(problem.capacity(kept[field])) - (width - 1));
            spare |= 1L << (field * width + width - 1);
        }
        spareBits = spare;
    }

    private static int bits(long amount) {
        return Long.SIZE - Long.numberOfLeadingZeros(amount);
    }

    private int[] busiestFirst() {
        double[] load = new double[problem.resources()];
        for (int option = 0; option < problem.modes(); option++) {
            for (int demand = problem.firstDemand(option); demand < problem.firstDemand(option + 1); demand++) {
                int resource = problem.resourceOf(demand);
                double share = (double) problem.units(demand) / problem.capacity(resource);
                load[resource] += share * problem.duration(option);
            }
        }
        return IntStream.range(0, load.length)
                .boxed()
                .sorted(Comparator.comparingDouble(resource -> -load[resource]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    long ofCapacities() {
        long sketch = 0;
        for (int resource = 0; resource < problem.resources(); resource++) {
            sketch += of(resource, problem.capacity(resource));
        }
        return sketch;
    }

    public long of(int option) {
        long sketch = 0;
        for (int demand = problem.firstDemand(option); demand < problem.firstDemand(option + 1); demand++) {
            sketch += of(problem.resourceOf(demand), problem.units(demand));
        }
        return sketch;
    }

    private long of(int resource, long units) {
        return (units >>> dropped[resource]) << offset[resource];
    }

    /** Whether sketches lose nothing of this resource. */
    boolean isExact(int resource) {
        return dropped[resource] == 0;
    }

    public int fields() {
        return fields;
    }

    public long field(long sketch, int field) {
        return (sketch >>> (field * width)) & (-1L >>> (Long.SIZE - width));
    }

    /** Whether each field of {@code room} is at least that of {@code need}. */
    public boolean covers(long room, long need) {
        return shortfall(room, need) == 0;
    }

    /** A bit for each field in which {@code room} is less than {@code need}. */
    public long shortfall(long room, long need) {
        return ~((room | spareBits) - need) & spareBits;
    }

    /** The sketch that covers every other. */
    public long largest() {
        return spareBits - (spareBits >>> (width - 1));
    }

    /** The smaller of each field. */
    public long min(long x, long y) {
        long notSmaller = ((x | spareBits) - y) & spareBits;
        long fromY = notSmaller - (notSmaller >>> (width - 1));
        return (y & fromY) | (x & ~fromY);
    }

    /** The larger of each field. */
    public long max(long x, long y) {
        return x ^ y ^ min(x, y);
    }
}
