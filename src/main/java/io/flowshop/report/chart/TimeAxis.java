package io.flowshop.report.chart;

import io.flowshop.calendar.Level.Segment;
import io.flowshop.calendar.StepFunction;
import io.flowshop.model.TimeUnit;
import io.flowshop.model.Window;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The time that a chart covers. Where the plant is closed and nothing works, it is folded to a narrow band. */
public final class TimeAxis {
    /** A lunch break stays as it is. */
    private static final Duration SHORTEST_FOLD = Duration.ofHours(2);

    /** The share of the open time between two folds that a fold keeps. */
    private static final double FOLD_SHARE = 0.04;

    private final Window range;
    private final List<Window> folds;
    private final double foldedLength;

    private final NavigableMap<Long, Fold> byStart = new TreeMap<>();

    /** A fold, and the position at which it starts. */
    private record Fold(Window time, double position) {}

    private TimeAxis(Window range, List<Window> folds, long shortest) {
        this.range = range;
        this.folds = folds;
        long open = length(range) - folds.stream().mapToLong(TimeAxis::length).sum();
        foldedLength = Math.min(shortest / 2.0, FOLD_SHARE * Math.max(1, open) / (folds.size() + 1));
        for (Window fold : folds) {
            byStart.put(fold.start(), new Fold(fold, position(fold.start())));
        }
    }

    /** @param closedTimes of each part of the plant that ever closes; a machine that never does may be left out */
    static TimeAxis of(Window range, Set<List<Window>> closedTimes, List<Bar> bars, TimeUnit unit) {
        long shortest = SHORTEST_FOLD.dividedBy(unit.duration());
        if (closedTimes.isEmpty()) {
            return new TimeAxis(range, List.of(), shortest);
        }
        // The sum reaches the number of parts only where all are closed and no work takes from it.
        Stream<Segment> closed =
                closedTimes.stream().flatMap(List::stream).map(window -> new Segment(window.start(), window.end(), 1));
        Stream<Segment> work = bars.stream()
                .flatMap(bar -> bar.working(bar.start(), bar.end()).stream())
                .map(window -> new Segment(window.start(), window.end(), -1));
        List<Window> folds = new StepFunction(Stream.concat(closed, work).toList())
                .segments(range.start(), range.end()).stream()
                        .filter(segment ->
                                segment.units() == closedTimes.size() && segment.end() - segment.start() >= shortest)
                        .map(segment -> new Window(segment.start(), segment.end()))
                        .toList();
        return new TimeAxis(range, folds, shortest);
    }

    public long start() {
        return range.start();
    }

    public long end() {
        return range.end();
    }

    public List<Window> folds() {
        return folds;
    }

    /** What is left of each fold, in units of time. */
    public double foldedLength() {
        return foldedLength;
    }

    /** The stretches before, between and after the folds. */
    public List<Window> unfolded() {
        return without(range, folds);
    }

    /** The time since the start, with each fold cut short. */
    public double position(long time) {
        var before = byStart.floorEntry(time);
        if (before == null) {
            return (double) (time - range.start());
        }
        Window fold = before.getValue().time();
        double share = Math.min(1, (double) (time - fold.start()) / length(fold));
        return before.getValue().position() + share * foldedLength + Math.max(0, time - fold.end());
    }

    /** What is left of a window without some others, which lie in order. */
    static List<Window> without(Window whole, List<Window> holes) {
        var pieces = new ArrayList<Window>();
        long start = whole.start();
        for (Window hole : holes) {
            pieces.add(new Window(start, Math.min(whole.end(), hole.start())));
            start = Math.max(whole.start(), hole.end());
        }
        pieces.add(new Window(start, whole.end()));
        pieces.removeIf(piece -> piece.start() >= piece.end());
        return pieces;
    }

    private static long length(Window window) {
        return window.end() - window.start();
    }
}
