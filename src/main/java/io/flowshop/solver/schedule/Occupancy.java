package io.flowshop.solver.schedule;

import io.flowshop.solver.problem.Problem;

/** What the booked work holds of the resources. Demands are named by their list, as in {@link Problem#firstDemand}. */
sealed interface Occupancy permits Frontiers, Usages {
    /** Whether work can go into the gaps between bookings. */
    boolean keepsGaps();

    /** The first start, from this time on, of work that finds its demands free, if the resources are all there throughout. */
    long earliest(int demands, long from, long length);

    /**
     * Gives {@code from} if other work holds no more than the spare units for this length, or up to the limit if that comes
     * first. Otherwise it gives a later time, before which no such work can start.
     */
    long freeFrom(int resource, long spare, long from, long length, long limit);

    void book(int demands, long from, long until);
}
