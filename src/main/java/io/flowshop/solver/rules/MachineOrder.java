package io.flowshop.solver.rules;

import java.util.Arrays;

/** Which machines are free sooner than which, as sets of bits. Machines past the 64th appear in no set. */
final class MachineOrder {
    private final Timetable timetable;
    private final long[] sooner;
    private final long[] noLater;

    /** Starts with every machine free at time 0. */
    MachineOrder(Timetable timetable, int machines) {
        this.timetable = timetable;
        sooner = new long[machines];
        noLater = new long[machines];
        Arrays.fill(noLater, -1L);
    }

    static long bit(int machine) {
        return machine < Long.SIZE ? 1L << machine : 0;
    }

    /** Catches up after a machine has been given work. */
    void update(int machine) {
        for (int other = 0; other < Math.min(sooner.length, Long.SIZE); other++) {
            relate(machine, other);
        }
        for (int other = 0; other < sooner.length && bit(machine) != 0; other++) {
            relate(other, machine);
        }
    }

    private void relate(int machine, int other) {
        long lead = timetable.freeAt(machine) - timetable.freeAt(other);
        long bit = bit(other);
        sooner[machine] = (sooner[machine] & ~bit) | (lead > 0 ? bit : 0);
        noLater[machine] = (noLater[machine] & ~bit) | (lead >= 0 ? bit : 0);
    }

    /** Whether a job would take one of its rivals rather than this machine. The earlier ones win a tie. */
    boolean losesTo(int machine, long rivals, long earlierRivals) {
        return ((rivals & sooner[machine]) | (earlierRivals & noLater[machine])) != 0;
    }
}
