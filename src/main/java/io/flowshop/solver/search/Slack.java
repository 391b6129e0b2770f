package io.flowshop.solver.search;

import io.flowshop.solver.instance.Sorting;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * How late each operation could be without delaying the schedule, from decoding it backwards.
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

    Slack(Timeline timeline) {
        this.timeline = timeline;
        layout = timeline.layout;
        backwards = Decoder.backwards(layout);
        latestEnd = new long[layout.none];
        latestStart = new long[layout.none + 1];
    }

    /** The makespan that the latest times were measured from. */
    long horizon() {
        return latestStart[layout.none];
    }

    /** Measures the movable part in its present order, which is quick and nearly exact. */
    void estimate(long makespan, @Nullable Remainder rest) {
        if (rest == null) {
            begin(makespan);
        } else {
            backwards.restore(rest.state);
        }
        for (int at = timeline.to - 1; at >= timeline.from; at--) {
            place(timeline.order[at], false);
        }
    }

    /**
     * Pushes every operation as late as it can go, and reorders the sequence by those starts. Decoding it again is then
     * no worse, and often better (the double justification of Valls, Ballestín and Quintanilla).
     *
     * @param dueDates whether making a job late, or later, counts as a delay
     */
    void justify(long makespan, boolean dueDates) {
        int[] order = timeline.order;
        Sorting.byKey(order, operation -> timeline.end[operation]);
        begin(makespan);
        for (int at = order.length - 1; at >= 0; at--) {
            place(order[at], dueDates);
        }
        Sorting.byKey(order, operation -> latestStart[operation]);
        for (int at = 0; at < order.length; at++) {
            timeline.position[order[at]] = at;
        }
    }

    /** After {@link #justify}, describes what follows each of some evenly spaced positions. */
    void cut(int firstCut, int spacing, int cuts, Remainder[] remainders) {
        int[] order = timeline.order;
        int[] byEnd = order.clone();
        Sorting.byKey(byEnd, operation -> latestEnd[operation]);
        backwards.clear(-horizon());
        long[] shared = new long[layout.stateSize];
        int[] firstOnMachine = new int[layout.instance.machines()];
        Arrays.fill(firstOnMachine, layout.none);
        int lateJobs = 0;
        int booked = order.length;
        for (int cut = cuts - 1; cut >= 0; cut--) {
            int position = firstCut + cut * spacing;
            // A skyline must be booked by end, so later cuts can share only what ends after all that they leave out.
            while (timeline.position[byEnd[booked - 1]] >= position) {
                book(byEnd[--booked]);
            }
            backwards.save(shared);
            for (int i = booked - 1; i >= 0 && latestEnd[byEnd[i]] >= latestStart[order[position]]; i--) {
                if (timeline.position[byEnd[i]] >= position) {
                    book(byEnd[i]);
                }
            }
            for (int at = Math.min(order.length, position + spacing) - 1; at >= position; at--) {
                firstOnMachine[timeline.machine(order[at])] = order[at];
                lateJobs += timeline.isLate(order[at]) ? 1 : 0;
            }
            backwards.save(remainders[cut].state);
            System.arraycopy(firstOnMachine, 0, remainders[cut].firstOnMachine, 0, firstOnMachine.length);
            remainders[cut].lateJobs = lateJobs;
            backwards.restore(shared);
        }
    }

    private void begin(long makespan) {
        backwards.clear(-makespan);
        latestStart[layout.none] = makespan;
    }

    private void place(int operation, boolean dueDates) {
        long length = timeline.length(operation);
        long deadline = latestStart[layout.next[operation]];
        if (dueDates) {
            deadline = Math.min(deadline, Math.max(layout.due[operation], timeline.end[operation]));
        }
        latestEnd[operation] = -backwards.earliest(timeline.option[operation], -deadline, length);
        latestStart[operation] = latestEnd[operation] - length;
        book(operation);
    }

    private void book(int operation) {
        backwards.book(operation, timeline.option[operation], -latestEnd[operation], -latestStart[operation]);
    }
}
