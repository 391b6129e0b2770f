package io.flowshop.analysis;

import io.flowshop.analysis.Obstacles.Obstacle;
import io.flowshop.calendar.Level;
import io.flowshop.calendar.Level.Segment;
import io.flowshop.model.Cause.Kind;
import io.flowshop.plant.Plant;
import io.flowshop.plant.Station;
import io.flowshop.plant.Work.Span;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.LongFunction;
import java.util.function.ObjLongConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Why a machine was of no use to the jobs that waited for it. While it is open and stands idle, the reason is what
 * holds up the next operation in its queue, since that holds up all behind it. So each instant is judged once, however
 * many jobs wait through it.
 */
final class MachineHistory {
    /** An idle stretch is followed from obstacle to obstacle this many times, and beyond that sampled as often. */
    private static final int PROBES = 48;

    /** Of the jobs that held the machine during a wait, this many last ones are named. The others count as its queue. */
    private static final int HOLDERS_NAMED = 3;

    private static final Reason HELD = new Reason(Kind.HELD, "");

    private final Obstacles obstacles;
    private final Station station;
    private final Reason closed;
    private final Reason down;

    private final Level open;
    private final Level inService;
    private final TreeMap<Long, HeldTime> heldTimes = new TreeMap<>();

    /** By the start of a load or an operation, what held up that one alone. To those behind it, that is plain queueing. */
    private final Map<Long, Map<Reason, Periods>> ownReasons = new HashMap<>();

    /** By an option's demands, what may hold it up. */
    private final Map<Map<String, Long>, Set<Reason>> reasons = new HashMap<>();

    /** No two overlap. What none of them covers is plain queueing. */
    private final Map<Reason, Periods> stopped = new HashMap<>();

    /** When the machine worked, while another stood idle only for lack of a resource. */
    private final Map<Reason, Periods> withoutRelief = new HashMap<>();

    /** Takes the machine's operations by start. Times at which none of the late ones waits are left out. */
    MachineHistory(
            Plant plant, Obstacles obstacles, Station station, List<RouteStop> queue, Predicate<RouteStop> isLate) {
        this.obstacles = obstacles;
        this.station = station;
        closed = new Reason(Kind.CLOSED, station.name());
        down = new Reason(Kind.DOWN, station.name());
        open = plant.open(station);
        inService = plant.inService(station);
        long now = plant.now();
        long[] firstWaiting = new long[queue.size() + 1];
        firstWaiting[queue.size()] = Long.MAX_VALUE;
        for (int place = queue.size() - 1; place >= 0; place--) {
            RouteStop stop = queue.get(place);
            firstWaiting[place] = Math.min(firstWaiting[place + 1], isLate.test(stop) ? stop.ready() : Long.MAX_VALUE);
        }
        obstacles.heldTimes(station.name()).forEach(held -> heldTimes.put(held.start(), held));
        long time = Math.min(now, queue.get(0).start());
        for (int place = 0, next = 0; place < queue.size(); place = next) {
            long start = queue.get(place).start();
            long firstReady = Long.MAX_VALUE;
            while (next < queue.size() && queue.get(next).start() == start) {
                firstReady = Math.min(firstReady, queue.get(next++).ready());
            }
            List<RouteStop> members = queue.subList(place, next);
            RouteStop stop = RouteStop.ofLoad(members);
            if (firstWaiting[place] < stop.end()) {
                HeldTime held = heldTimes.get(time);
                long free = held == null || held.end() > stop.start() ? time : held.end();
                long filling = Math.min(stop.start(), Math.max(free, Math.max(now, firstReady)));
                long wanted = Math.min(stop.start(), Math.max(filling, stop.ready()));
                noteStandstill(time, free, stop, instant -> new Obstacle(HELD, free));
                open.gaps(Math.max(free, firstWaiting[place]), filling)
                        .forEach(gap -> noteClosed(gap.start(), gap.end()));
                var load = new Obstacle(new Reason(Kind.LOAD, station.name()), wanted);
                noteStandstill(filling, wanted, stop, instant -> load);
                noteOperation(stop, obstacles.toStarting(stop, members), wanted, plant.spans(stop.operation()));
            }
            time = stop.end();
        }
    }

    private void noteOperation(RouteStop stop, LongFunction<Obstacle> toStarting, long wanted, List<Span> spans) {
        long time = wanted;
        for (Span span : spans) {
            LongFunction<Obstacle> toResuming = instant -> obstacles.toResuming(span.demands(), instant);
            noteStandstill(time, span.start(), stop, time < stop.start() ? toStarting : toResuming);
            obstacles
                    .keepingAlternativeIdle(stop, span)
                    .ifPresent(reason -> note(withoutRelief, reason, span.start(), span.end()));
            time = span.end();
        }
    }

    /** Splits a time in which an operation waits or pauses. A resource is blamed only if the operation needs it too. */
    void explain(RouteStop stop, long from, long until, ObjLongConsumer<Reason> charge) {
        long queued = until - from;
        for (Reason reason : reasons.computeIfAbsent(stop.option().demands(), this::reasonsFor)) {
            long time = timeOf(stopped, reason, from, until)
                    + (stop.alternatives().size() > 1 ? timeOf(withoutRelief, reason, from, until) : 0);
            charge.accept(reason, time);
            queued -= time;
        }
        for (var own : ownReasons.getOrDefault(stop.start(), Map.of()).entrySet()) {
            long time = own.getValue().within(from, until);
            charge.accept(own.getKey(), time);
            queued -= time;
        }
        HeldTime held = heldBefore(until);
        for (int named = 0; named < HOLDERS_NAMED && held != null && held.end() > from; named++) {
            long time = timeOf(stopped, HELD, Math.max(from, held.start()), Math.min(until, held.end()));
            charge.accept(new Reason(Kind.HELD, held.job()), time);
            queued -= time;
            held = heldBefore(held.start());
        }
        charge.accept(new Reason(Kind.MACHINE, station.name()), queued);
    }

    private @Nullable HeldTime heldBefore(long time) {
        var entry = heldTimes.lowerEntry(time);
        return entry == null ? null : entry.getValue();
    }

    private Set<Reason> reasonsFor(Map<String, Long> ofRun) {
        var found = new LinkedHashSet<>(List.of(closed, down, Reason.IDLE));
        for (Map<String, Long> demands : List.of(ofRun, station.setups().demands(Map.of()))) {
            demands.forEach((resource, units) -> {
                if (units > 0) {
                    found.add(new Reason(Kind.RESOURCE, resource));
                }
            });
        }
        return found;
    }

    /** The time before a span: a wait to begin, or a pause. */
    private void noteStandstill(long from, long until, RouteStop next, LongFunction<Obstacle> obstacleAt) {
        for (Segment part : open.segments(from, until)) {
            if (part.units() == 0) {
                noteClosed(part.start(), part.end());
            } else {
                follow(part, next, obstacleAt);
            }
        }
    }

    private void noteClosed(long from, long until) {
        for (Segment part : inService.segments(from, until)) {
            note(stopped, part.units() == 0 ? down : closed, part.start(), part.end());
        }
    }

    private void follow(Segment idle, RouteStop next, LongFunction<Obstacle> obstacleAt) {
        long time = idle.start();
        for (int probes = 0; time < idle.end(); probes++) {
            Obstacle obstacle = obstacleAt.apply(time);
            long leastStep = probes < PROBES ? 1 : 1 + (idle.end() - idle.start()) / PROBES;
            long until = Math.min(idle.end(), Math.max(obstacle.until(), time + leastStep));
            Reason reason = obstacle.reason();
            boolean isOwn = reason.kind() == Kind.LOAD || reason.kind() == Kind.PUT_OFF;
            var periods = isOwn ? ownReasons.computeIfAbsent(next.start(), unused -> new LinkedHashMap<>()) : stopped;
            note(periods, reason, time, until);
            time = until;
        }
    }

    private static void note(Map<Reason, Periods> periods, Reason reason, long start, long end) {
        periods.computeIfAbsent(reason, unused -> new Periods()).add(start, end);
    }

    private static long timeOf(Map<Reason, Periods> periods, Reason reason, long from, long until) {
        Periods found = periods.get(reason);
        return found == null ? 0 : found.within(from, until);
    }
}
