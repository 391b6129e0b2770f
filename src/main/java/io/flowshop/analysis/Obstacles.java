package io.flowshop.analysis;

import static io.flowshop.calendar.StepFunction.NOTHING;

import io.flowshop.calendar.Level;
import io.flowshop.calendar.Level.Segment;
import io.flowshop.calendar.StepFunction;
import io.flowshop.model.Cause.Kind;
import io.flowshop.model.Operation;
import io.flowshop.model.Option;
import io.flowshop.model.Window;
import io.flowshop.plant.Batches;
import io.flowshop.plant.Plant;
import io.flowshop.plant.Station;
import io.flowshop.plant.Transfer;
import io.flowshop.plant.Work;
import io.flowshop.plant.Work.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** What would stand in an operation's way at another time, with the rest of the schedule as it is. */
final class Obstacles {
    /** A reason that holds from the time asked about until another. */
    record Obstacle(Reason reason, long until) {
        Obstacle(Kind kind, String name, long until) {
            this(new Reason(kind, name), until);
        }
    }

    private final Plant plant;
    private final Map<String, Level> inUse = new HashMap<>();
    private final Map<String, Level> taken = new HashMap<>();
    private final Map<String, List<HeldTime>> heldTimes;

    /** By the operation that the job comes from. */
    private final IdentityHashMap<@Nullable Operation, Transfer> transfers = new IdentityHashMap<>();

    Obstacles(Plant plant, List<Operation> operations) {
        this.plant = plant;
        var held = new HashMap<String, List<Segment>>();
        var queues = new HashMap<String, List<Segment>>();
        heldTimes = HeldTime.byMachine(plant, operations);
        heldTimes.forEach((machine, times) -> times.forEach(time -> add(queues, machine, time.start(), time.end(), 1)));
        Transfer.of(plant, operations).forEach(transfer -> transfers.put(transfer.from(), transfer));
        for (Operation load : plant.resources().isEmpty() ? List.<Operation>of() : Batches.asOne(plant, operations)) {
            add(queues, load.machine(), load.start(), load.end(), 1);
            for (Span span : uses(load)) {
                span.demands().forEach((resource, units) -> add(held, resource, span.start(), span.end(), units));
            }
        }
        held.forEach((resource, segments) -> inUse.put(resource, new StepFunction(segments)));
        queues.forEach((machine, segments) -> taken.put(machine, new StepFunction(segments)));
    }

    private static void add(Map<String, List<Segment>> segments, String name, long start, long end, long units) {
        segments.computeIfAbsent(name, unused -> new ArrayList<>()).add(new Segment(start, end, units));
    }

    List<HeldTime> heldTimes(String machine) {
        return heldTimes.getOrDefault(machine, List.of());
    }

    /** Its spans, and its pauses too if it keeps tools through them. */
    private List<Span> uses(Operation operation) {
        var uses = new ArrayList<>(plant.spans(operation));
        for (String tool : plant.station(operation.machine()).setups().tools(operation.demands())) {
            for (Window pause : operation.pauses()) {
                uses.add(new Span(pause.start(), pause.end(), false, Map.of(tool, 1L)));
            }
        }
        return uses;
    }

    /** By an earlier start on its open and idle machine, the first thing that a load would run into. */
    LongFunction<Obstacle> toStarting(RouteStop stop, List<RouteStop> members) {
        var free = new HashMap<String, Level>();
        Function<String, Level> freeOf =
                resource -> free.computeIfAbsent(resource, unused -> free(resource, stop.operation()));
        return start -> toStarting(stop, members, start, freeOf);
    }

    private Obstacle toStarting(RouteStop stop, List<RouteStop> members, long start, Function<String, Level> freeOf) {
        Operation operation = stop.operation();
        Station station = plant.station(stop.machine());
        Level open = plant.open(station);
        long steady = open.steadyUntil(start);
        Work work = plant.work(stop.option(), start, operation.setup());
        for (Span span : work.spans()) {
            long first = open.firstBelow(1, span.start(), span.end());
            boolean isDown = plant.inService(station).at(first) == 0;
            var obstacle = new Obstacle(isDown ? Kind.DOWN : Kind.CLOSED, station.name(), open.steadyUntil(first));
            for (var demand : span.demands().entrySet()) {
                Level free = freeOf.apply(demand.getKey());
                long shortage = free.firstBelow(demand.getValue(), span.start(), first);
                if (shortage < first) {
                    first = shortage;
                    obstacle = new Obstacle(Kind.RESOURCE, demand.getKey(), free.steadyUntil(shortage));
                }
                steady = Math.min(steady, free.steadyUntil(start));
            }
            if (first < span.end()) {
                // The span clears the obstacle only if it begins after it.
                return new Obstacle(obstacle.reason(), obstacle.until() - (span.start() - start));
            }
        }
        for (String tool : station.setups().tools(operation.demands())) {
            for (Window pause : work.pauses()) {
                long shortage = freeOf.apply(tool).firstBelow(1, pause.start(), pause.end());
                if (shortage < pause.end() && inUse.getOrDefault(tool, NOTHING).at(shortage) > 0) {
                    return new Obstacle(Kind.RESOURCE, tool, steady);
                }
            }
        }
        // The load cannot end so early that one of its jobs would wait too long.
        for (RouteStop member : members) {
            Transfer next = transfers.get(member.operation());
            if (next != null && next.option().maxWait() != null) {
                long early = next.takenAt() - next.option().maxWait() - work.end();
                if (early > 0) {
                    return new Obstacle(Kind.PUT_OFF, next.to().machine(), Math.min(steady, start + early));
                }
            }
        }
        return new Obstacle(Reason.IDLE, steady);
    }

    /** The absent resource for which work pauses on an open machine. */
    Obstacle toResuming(Map<String, Long> demands, long time) {
        for (var demand : demands.entrySet()) {
            Level present = plant.present(demand.getKey());
            if (present.at(time) < demand.getValue()) {
                return new Obstacle(Kind.RESOURCE, demand.getKey(), present.steadyUntil(time));
            }
        }
        return new Obstacle(Reason.IDLE, time + 1);
    }

    /** A resource for lack of which another machine of the operation's step is idle in the middle of a span. */
    Optional<Reason> keepingAlternativeIdle(RouteStop stop, Span span) {
        long time = span.start() + (span.end() - span.start()) / 2;
        for (Option other : stop.alternatives()) {
            if (!other.demands().isEmpty() && isIdle(other.machine(), time)) {
                for (var demand : other.demands().entrySet()) {
                    String resource = demand.getKey();
                    long used = inUse.getOrDefault(resource, NOTHING).at(time);
                    if (used > 0 && plant.present(resource).at(time) - used < demand.getValue()) {
                        return Optional.of(new Reason(Kind.RESOURCE, resource));
                    }
                }
            }
        }
        return Optional.empty();
    }

    private boolean isIdle(String machine, long time) {
        return taken.getOrDefault(machine, NOTHING).at(time) == 0
                && plant.open(plant.station(machine)).at(time) > 0;
    }

    /** What would be left of a resource without this operation. */
    private Level free(String resource, Operation operation) {
        var own = new ArrayList<Segment>();
        for (Span span : uses(operation)) {
            own.add(new Segment(span.start(), span.end(), span.demands().getOrDefault(resource, 0L)));
        }
        return new Free(plant.present(resource), inUse.getOrDefault(resource, NOTHING), new StepFunction(own));
    }

    private record Free(Level present, Level used, Level own) implements Level {
        @Override
        public long at(long time) {
            return present.at(time) - used.at(time) + own.at(time);
        }

        @Override
        public long steadyUntil(long time) {
            // The operation's own use changes only where all use does.
            return Math.min(present.steadyUntil(time), used.steadyUntil(time));
        }
    }
}
