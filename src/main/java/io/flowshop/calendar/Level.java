package io.flowshop.calendar;

import io.flowshop.model.Window;
import java.util.ArrayList;
import java.util.List;

/** A number of units that changes in steps over time, such as the operators present. An open machine is 1 unit. */
public interface Level {
    /** A stretch of time at one level. */
    record Segment(long start, long end, long units) {}

    long at(long time);

    /** A later time before which the level does not change; {@link Long#MAX_VALUE} if it never will. */
    long steadyUntil(long time);

    /** Whether it is known to have these units from time 0 on. */
    default boolean isAlways(long units) {
        return steadyUntil(0) == Long.MAX_VALUE && at(0) == units;
    }

    /** The first time in {@code [from, until)} with fewer units than these, or else {@code until}. */
    default long firstBelow(long units, long from, long until) {
        long time = from;
        while (time < until && at(time) >= units) {
            time = steadyUntil(time);
        }
        return Math.min(time, until);
    }

    /** Covers {@code [from, until)}, in order. Neighbours differ in their units. */
    default List<Segment> segments(long from, long until) {
        var segments = new ArrayList<Segment>();
        for (long start = from, end = from; start < until; start = end) {
            long units = at(start);
            while (end < until && at(end) == units) {
                end = Math.min(until, steadyUntil(end));
            }
            segments.add(new Segment(start, end, units));
        }
        return segments;
    }

    /** When there is nothing within {@code [from, until)}. */
    default List<Window> gaps(long from, long until) {
        return segments(from, until).stream()
                .filter(segment -> segment.units() == 0)
                .map(segment -> new Window(segment.start(), segment.end()))
                .toList();
    }

    /** Units times time, over {@code [from, until)}. */
    default double area(long from, long until) {
        double area = 0;
        for (long start = from, end; start < until; start = end) {
            end = Math.min(until, steadyUntil(start));
            area += (double) at(start) * (double) (end - start);
        }
        return area;
    }
}
