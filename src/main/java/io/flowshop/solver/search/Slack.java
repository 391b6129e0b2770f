package io.flowshop.solver.search;

import java.util.Arrays;

/**
 * How late each operation could end without delaying the schedule, from decoding it backwards.
 *
 * <p>This makes most moves cheap: the first operation pushed past its latest end condemns a move, and what follows the
 * movable part never has to be decoded at all.
 */
final class Slack {
    private final Timeline timeline;
    private final Layout layout;
    private final Decoder backwards;

    // By operation. The spare entry is the end of the schedule.
    final long[] latestEnd;
    final long[] latestStart;

    /** The operation that each machine runs first, of those measured so far. */
    private final int[] firstOnMachine;

    Slack(Timeline timeline) {
        this.timeline = timeline;
        layout = timeline.layout;
        backwards = Decoder.backwards(layout);
        latestEnd = new long[layout.none];
        latestStart = new long[layout.none + 1];
        firstOnMachine = new int[layout.instance.machines()];
    }

    /** Starts a pass at the end of a schedule of this makespan. */
    void begin(long makespan) {
        backwards.clear(-makespan);
        latestStart[layout.none] = makespan;
        Arrays.fill(firstOnMachine, layout.none);
    }

    /** Goes on with a pass from where {@link #save} left it. */
    void resume(Remainder rest) {
        backwards.restore(rest.state);
    }

    void save(Remainder rest) {
        backwards.save(rest.state);
        System.arraycopy(firstOnMachine, 0, rest.firstOnMachine, 0, firstOnMachine.length);
    }

    /**
     * Measures the positions below {@code to}, down to {@code from}.
     *
     * @param dueDates whether making a job late, or later, counts as a delay
     */
    void measure(int from, int to, boolean dueDates) {
        for (int at = to - 1; at >= from; at--) {
            int operation = timeline.order[at];
            int option = timeline.option[operation];
            long length = timeline.length(operation);
            long deadline = latestStart[layout.next[operation]];
            if (dueDates) {
                deadline = Math.min(deadline, Math.max(layout.due[operation], timeline.end[operation]));
            }
            long negatedEnd = backwards.earliest(option, -deadline, length);
            backwards.book(operation, option, negatedEnd, negatedEnd + length);
            latestEnd[operation] = -negatedEnd;
            latestStart[operation] = -negatedEnd - length;
            firstOnMachine[layout.machine[option]] = operation;
        }
    }
}
