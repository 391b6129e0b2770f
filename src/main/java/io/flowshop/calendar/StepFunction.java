package io.flowshop.calendar;

import io.flowshop.calendar.Level.Segment;
import java.util.Arrays;
import java.util.List;

/** The sum of some segments, which may overlap. A look-up is a binary search, unless it follows on from the last. */
public final class StepFunction implements Level {
    public static final Level NOTHING = new StepFunction(List.of());

    private final long[] times;

    /** At {@code i}, the level just before {@code times[i]}. */
    private final long[] levels;

    /** Where the last look-up ended. Any index will do, so threads may race for it. */
    private int hint;

    public StepFunction(List<Segment> segments) {
        long[] all = new long[2 * segments.size()];
        for (int i = 0; i < segments.size(); i++) {
            all[2 * i] = segments.get(i).start();
            all[2 * i + 1] = segments.get(i).end();
        }
        Arrays.sort(all);
        int distinct = 0;
        for (long time : all) {
            if (distinct == 0 || time != all[distinct - 1]) {
                all[distinct++] = time;
            }
        }
        times = Arrays.copyOf(all, distinct);
        levels = new long[distinct + 1];
        for (Segment segment : segments) {
            if (segment.start() < segment.end()) {
                levels[changesBy(segment.start())] += segment.units();
                levels[changesBy(segment.end())] -= segment.units();
            }
        }
        for (int i = 1; i < levels.length; i++) {
            levels[i] += levels[i - 1];
        }
    }

    @Override
    public long at(long time) {
        return levels[changesBy(time)];
    }

    @Override
    public long steadyUntil(long time) {
        int next = changesBy(time);
        return next < times.length ? times[next] : Long.MAX_VALUE;
    }

    private int changesBy(long time) {
        int changes = hint;
        if (changes < times.length && times[changes] <= time) {
            changes++;
        }
        if ((changes > 0 && times[changes - 1] > time) || (changes < times.length && times[changes] <= time)) {
            int found = Arrays.binarySearch(times, time);
            changes = found >= 0 ? found + 1 : -found - 1;
        }
        hint = changes;
        return changes;
    }
}
