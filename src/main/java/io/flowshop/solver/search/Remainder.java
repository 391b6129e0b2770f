package io.flowshop.solver.search;

/** What follows the movable part of a timeline, pushed as late as it can go. */
final class Remainder {
    /** A backward decoder's state. */
    final long[] state;

    final int[] firstOnMachine;
    int lateJobs;

    Remainder(Layout layout) {
        state = new long[layout.stateSize];
        firstOnMachine = new int[layout.instance.machines()];
    }
}
