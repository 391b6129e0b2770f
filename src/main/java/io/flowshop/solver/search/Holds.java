package io.flowshop.solver.search;

import io.flowshop.solver.instance.Instance;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The skylines of a shop, and what each option holds in them.
 *
 * <p>Where options tend to demand several resources, neighbouring resources share a skyline and one hold covers them all.
 */
final class Holds {
    /** Up to here a time for each unit is quicker to update than steps are. */
    private static final int SMALL_CAPACITY = 14;

    final Skyline[] skylines;

    /** For each option, its first hold. */
    final int[] first;

    // For each hold.
    final int[] skyline;
    final long[] units;

    /** The index in the decoder's state just past the last skyline. */
    final int end;

    private final Instance instance;
    private final int bits;
    private final int perSkyline;

    // For each resource.
    private final int[] skylineOf;
    private final int[] shiftOf;

    Holds(Instance instance, int offset) {
        this.instance = instance;
        long largest = IntStream.range(0, instance.resources())
                .mapToLong(instance::capacity)
                .max()
                .orElse(1);
        bits = Long.SIZE - Long.numberOfLeadingZeros(largest | 1);
        perSkyline = optionsDemandSeveral(instance) ? (Long.SIZE - 1) / (bits + 1) : 1;
        skylineOf = IntStream.range(0, instance.resources())
                .map(resource -> resource / perSkyline)
                .toArray();
        shiftOf = IntStream.range(0, instance.resources())
                .map(resource -> resource % perSkyline * (bits + 1))
                .toArray();
        skylines = new Skyline[(instance.resources() + perSkyline - 1) / perSkyline];
        first = new int[instance.options() + 1];
        skyline = new int[instance.firstDemand(instance.options())];
        units = new long[skyline.length];

        int[] holders = new int[skylines.length];
        int[] lastHold = new int[skylines.length];
        Arrays.fill(lastHold, -1);
        int holds = 0;
        for (int option = 0; option < instance.options(); option++) {
            for (int demand = instance.firstDemand(option); demand < instance.firstDemand(option + 1); demand++) {
                int index = skylineOf[instance.resourceOf(demand)];
                if (lastHold[index] < first[option]) {
                    lastHold[index] = holds;
                    skyline[holds++] = index;
                    holders[index]++;
                }
                units[lastHold[index]] += inField(instance.resourceOf(demand), instance.units(demand));
            }
            first[option + 1] = holds;
        }
        int next = offset;
        for (int index = 0; index < skylines.length; index++) {
            skylines[index] = newSkyline(index, next, Math.max(1, Math.min(instance.machines(), holders[index])));
            next += skylines[index].size();
        }
        end = next;
    }

    private static boolean optionsDemandSeveral(Instance instance) {
        long demanding = IntStream.range(0, instance.options())
                .filter(option -> instance.firstDemand(option) < instance.firstDemand(option + 1))
                .count();
        return instance.firstDemand(instance.options()) > 1.3 * (double) demanding;
    }

    private Skyline newSkyline(int index, int offset, int mostRunning) {
        long capacity = 0;
        long guards = 0;
        for (int resource = index * perSkyline;
                resource < Math.min(instance.resources(), (index + 1) * perSkyline);
                resource++) {
            capacity += inField(resource, Math.max(1, instance.capacity(resource)));
            guards += inField(resource, 1L << bits);
        }
        return (perSkyline == 1 && capacity <= Math.max(SMALL_CAPACITY, mostRunning))
                ? new UnitSkyline(offset, (int) capacity)
                : new StepSkyline(offset, mostRunning + 1, capacity, guards, bits);
    }

    private long inField(int resource, long amount) {
        return amount << shiftOf[resource];
    }

    /** From when this many units of one resource are free. */
    long freeAt(long[] state, int resource, long amount) {
        return skylines[skylineOf[resource]].freeAt(state, inField(resource, amount));
    }
}
