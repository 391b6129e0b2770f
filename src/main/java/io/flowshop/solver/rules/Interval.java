package io.flowshop.solver.rules;

import java.util.Arrays;
import java.util.List;

/** Steps through the intervals that an SM rule's stage-1 completions cut, and says quickly what cannot start in one. */
final class Interval {
    private final Profile profile;
    private final Sketches sketches;
    private final Peaks peaks;

    // The stage-1 operations that take time, in order: the segment at which each starts, and its job's place in the
    // list. One more boundary marks the end of the last.
    private final int[] boundary;
    private final int[] rank;
    private final int last;

    /** The boundary that opens this interval. */
    private int current = -1;

    /** To be made when stage 1, and nothing else, is placed. */
    Interval(List<TwoStageJob> jobs, Timetable timetable) {
        profile = timetable.profile();
        sketches = profile.sketches();
        boundary = new int[jobs.size() + 1];
        rank = new int[jobs.size()];
        long[] needs = new long[jobs.size()];
        int count = 0;
        for (int i = 0; i < jobs.size(); i++) {
            if (jobs.get(i).p() > 0) {
                rank[count] = i;
                needs[count] = sketches.of(jobs.get(i).firstOption());
                boundary[count + 1] = profile.next(boundary[count]);
                count++;
            }
        }
        last = count;
        peaks = new Peaks(sketches, Arrays.copyOf(needs, count));
    }

    /** Moves on to the next interval, if there is one. The first opens at time 0. */
    boolean advance() {
        current++;
        if (current < last) {
            peaks.startAt(current);
        }
        return current <= last;
    }

    boolean isFirst() {
        return current == 0;
    }

    boolean isLast() {
        return current == last;
    }

    /** The place in the list of the job whose completion opens this interval, which must not be the first. */
    int arrival() {
        return rank[current - 1];
    }

    int firstSegment() {
        return boundary[current];
    }

    long opens() {
        return profile.time(boundary[current]);
    }

    long closes() {
        return isLast() ? Profile.NEVER : profile.time(boundary[current + 1]);
    }

    /**
     * False only if nothing that is at least this long and needs at least this sketch can start between the given
     * segment and the end of the interval, which must not be the last.
     */
    boolean mayStart(int from, long duration, long need) {
        long closes = profile.time(boundary[current + 1]);
        long start = profile.time(from);
        long time = start;
        int segment = from;
        while (time < closes && time - start < duration) {
            boolean suffices = sketches.covers(profile.room(segment), need);
            segment = profile.next(segment);
            time = profile.time(segment);
            if (!suffices) {
                start = time;
            }
        }
        return duration == 0 || (start < closes && lastsUntil(start + duration, need));
    }

    /** No stage-2 work starts after this interval yet, so room can only shrink where stage 1 reaches a new peak. */
    private boolean lastsUntil(long end, long need) {
        for (int i = 0; ; i++) {
            int peak = peaks.get(i);
            if (peak == last || profile.time(boundary[peak]) >= end) {
                return true;
            }
            if (!sketches.covers(profile.room(boundary[peak]), need)) {
                return false;
            }
        }
    }
}
