package io.flowshop.solver.schedule.profile;

/**
 * When the units of one resource are free. Most profiles know only when they come free for good, which keeps the state
 * tiny and loses nothing: decoding any schedule in order of start gives one that is as good or better. That fails where
 * work lets go of a resource and takes it again, so the {@link TimetableProfile} keeps the gaps.
 *
 * <p>A profile is only a layout. Its numbers live in a slice of the scheme's state, so that one copy saves them all.
 */
public sealed interface ResourceProfile permits UnitProfile, StepProfile, TimetableProfile {
    /** The length of its slice. */
    int size();

    void clear(long[] state, long time);

    /** From when this many units, at least 1 and at most the capacity, are free. */
    long freeAt(long[] state, long units);

    /** At most {@code from} if these units are free up to {@code until}; otherwise, a time before which they are not. */
    default long freeFrom(long[] state, long units, long from, long until) {
        return freeAt(state, units);
    }

    /** Holds units from {@code start}, when they must be free, until {@code end}. It takes those that came free last. */
    void book(long[] state, long units, long start, long end);
}
