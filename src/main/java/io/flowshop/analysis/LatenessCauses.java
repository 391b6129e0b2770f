package io.flowshop.analysis;

import static java.util.Objects.requireNonNull;

import io.flowshop.model.Cause;
import io.flowshop.model.Cause.Kind;
import io.flowshop.model.Job;
import io.flowshop.model.LateJob;
import io.flowshop.model.Operation;
import io.flowshop.model.Option;
import io.flowshop.model.Shop;
import io.flowshop.plant.Floor;
import io.flowshop.plant.Plant;
import io.flowshop.plant.Route;
import io.flowshop.plant.Work.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Gives each instant between a late job's release and its end to exactly one cause. */
final class LatenessCauses {
    /** No job has this id, so what is charged to it is dropped. */
    private static final String NOBODY = "";

    /** An operation, and the one of its job that it waits for. Running work waits for none. */
    private record Link(
            int index,
            Operation operation,
            Option option,
            @Nullable Link awaited,
            long ready) {
        long end() {
            return operation.end();
        }
    }

    private final Shop shop;
    private final Floor floor;
    private final Plant plant;
    private final Map<String, Map<Reason, Long>> accounts = new HashMap<>();
    private final Map<String, List<RouteStop>> queues = new LinkedHashMap<>();

    private LatenessCauses(Plant plant, List<LateJob> late) {
        this.plant = plant;
        shop = plant.shop();
        floor = plant.floor();
        late.forEach(job -> accounts.put(job.job(), new LinkedHashMap<>()));
    }

    static List<LateJob> added(Plant plant, List<Operation> operations, List<LateJob> late) {
        var causes = new LatenessCauses(plant, late);
        causes.followRoutes(operations);
        causes.followQueues(new Obstacles(plant, operations));
        return late.stream()
                .map(job -> new LateJob(job.job(), job.due(), job.end(), causes.of(job)))
                .toList();
    }

    /** Accounts for what a job's own route explains. */
    private void followRoutes(List<Operation> operations) {
        Map<String, List<Operation>> byJob = operations.stream().collect(Collectors.groupingBy(Operation::job));
        long[] handovers = new long[shop.jobs().size()];
        for (int index : plant.precedence().order()) {
            Job job = shop.jobs().get(index);
            long ready = job.release();
            Reason held = Reason.IDLE;
            for (int other : plant.precedence().predecessors(index)) {
                if (handovers[other] > ready && !floor.hasStarted(job)) {
                    ready = handovers[other];
                    held = new Reason(Kind.JOB, shop.jobs().get(other).id());
                }
            }
            charge(job.id(), held, ready - pastUntil(job.id(), job.release(), ready));
            handovers[index] = followRoute(plant.routes().get(index), byJob.getOrDefault(job.id(), List.of()), ready);
        }
    }

    /** Returns when the job hands over to those that come after it. No time before it is first ready is charged. */
    private long followRoute(Route route, List<Operation> operations, long firstReady) {
        Job job = route.job();
        @Nullable Operation[] inOrder = new Operation[route.size()];
        operations.forEach(operation -> inOrder[route.indexOf(operation)] = operation);
        var links = new ArrayList<Link>();
        Link previous = null;
        Link lastOpen = null;
        Link lastToEnd = null;
        long handover = Long.MIN_VALUE;
        for (int index = 0; index < inOrder.length; index++) {
            Operation operation = inOrder[index];
            if (operation == null) {
                handover = floor.handover(job, index);
                previous = null;
                continue;
            }
            Option option = requireNonNull(floor.option(route, index, operation.machine(), operation.variant()));
            if (floor.isRunning(job, index)) {
                previous = new Link(index, operation, option, null, firstReady);
            } else {
                previous = lastOpen != null && lastOpen.end() > handover
                        ? new Link(index, operation, option, lastOpen, Math.max(firstReady, lastOpen.end()))
                        : new Link(index, operation, option, previous, Math.max(firstReady, handover));
                lastOpen = previous;
            }
            links.add(previous);
            lastToEnd = lastToEnd == null || operation.end() >= lastToEnd.end() ? previous : lastToEnd;
            handover = operation.end() + option.waitTime();
        }
        var setsEnd = new BitSet();
        for (Link link = lastToEnd; link != null; link = link.awaited()) {
            setsEnd.set(link.index());
        }
        links.forEach(link -> followLink(route, link, firstReady, setsEnd.get(link.index())));
        return lastToEnd == null ? handover : Math.max(lastToEnd.end(), handover);
    }

    private void followLink(Route route, Link link, long firstReady, boolean setsEnd) {
        Operation operation = link.operation();
        String account = setsEnd ? operation.job() : NOBODY;
        long ready = link.ready();
        long rests = link.awaited() == null
                ? pastUntil(account, firstReady, ready)
                : Math.max(firstReady, link.awaited().end());
        charge(account, Reason.WAIT, ready - rests);
        long pinned = floor.pinnedStart(route, link.index());
        if (pinned > ready) {
            charge(account, Reason.PINNED, pinned - pastUntil(account, ready, pinned));
            ready = pinned;
        }
        if (link.option().duration() > 0) {
            queues.computeIfAbsent(operation.machine(), unused -> new ArrayList<>())
                    .add(new RouteStop(operation, link.option(), floor.options(route, link.index()), ready, setsEnd));
        } else {
            charge(account, Reason.IDLE, operation.start() - pastUntil(account, ready, operation.start()));
        }
    }

    /** Accounts for the time at each machine, from when the job is ready until it is done there. */
    private void followQueues(Obstacles obstacles) {
        Predicate<RouteStop> isLate =
                stop -> stop.setsEnd() && accounts.containsKey(stop.operation().job());
        queues.forEach((machine, queue) -> {
            List<RouteStop> late = queue.stream().filter(isLate).toList();
            if (!late.isEmpty()) {
                queue.sort(Comparator.comparingLong(RouteStop::start));
                var history = new MachineHistory(plant, obstacles, plant.station(machine), queue, isLate);
                late.forEach(stop -> follow(stop, history));
            }
        });
    }

    /** A setup ahead, or a run that overlaps, counts only from when the whole job is ready, since until then it delays nothing. */
    private void follow(RouteStop stop, MachineHistory history) {
        String job = stop.operation().job();
        long time = pastUntil(job, stop.ready(), stop.start());
        long ownWork = stop.option().duration();
        for (Span span : plant.spans(stop.operation())) {
            if (time < span.start()) {
                history.explain(stop, time, span.start(), (reason, length) -> charge(job, reason, length));
                time = span.start();
            }
            long own = span.isSetup() ? span.end() : Math.min(span.end(), span.start() + ownWork);
            ownWork -= span.isSetup() ? 0 : own - span.start();
            charge(job, span.isSetup() ? Reason.SETUP : Reason.WORK, own - time);
            if (own < span.end()) {
                charge(job, new Reason(Kind.LOAD, stop.machine()), span.end() - Math.max(time, own));
            }
            time = Math.max(time, span.end());
        }
    }

    /** Charges the part of a wait that lies before {@code now}, and returns where the rest begins. */
    private long pastUntil(String job, long from, long until) {
        long present = Math.max(from, Math.min(shop.now(), until));
        charge(job, Reason.PAST, present - from);
        return present;
    }

    private void charge(String job, Reason reason, long time) {
        Map<Reason, Long> account = accounts.get(job);
        if (account != null && time > 0) {
            account.merge(reason, time, Long::sum);
        }
    }

    private List<Cause> of(LateJob job) {
        return accounts.getOrDefault(job.job(), Map.of()).entrySet().stream()
                .map(part -> new Cause(part.getKey().kind(), part.getKey().name(), part.getValue()))
                .sorted(Comparator.comparingLong(Cause::time).reversed().thenComparing(Cause::kind))
                .toList();
    }
}
