package io.flowshop.replan;

import io.flowshop.calendar.Level;
import io.flowshop.model.Diagnostic;
import io.flowshop.model.Hold;
import io.flowshop.model.Job;
import io.flowshop.model.Operation;
import io.flowshop.model.Option;
import io.flowshop.model.Progress;
import io.flowshop.model.Progress.State;
import io.flowshop.model.Window;
import io.flowshop.plant.Batches;
import io.flowshop.plant.Fact;
import io.flowshop.plant.Plant;
import io.flowshop.plant.Route;
import io.flowshop.plant.Station;
import io.flowshop.plant.Work;
import io.flowshop.replan.News.At;
import io.flowshop.replan.News.Entry;
import io.flowshop.text.Wording;
import io.flowshop.validation.Code;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Plays a plan up to now, for the work of which nothing new is reported. Each operation keeps its machine and its place in
 * the queue, and begins as planned, unless reports or downtime show that it cannot have.
 */
final class FollowedPlan {
    private static final long NEVER = Long.MAX_VALUE / 2;
    private static final long LONG_AGO = -NEVER;

    /** A machine or a tool, which serves one operation or load at a time. */
    private record Equipment(String name, boolean isTool) {}

    private final Plant plant;
    private final long now;
    private final Map<At, Operation> plan;
    private final LongFunction<String> clock;
    private final Set<At> notStarted;

    /** The entry that counts for each operation. */
    private final Map<At, Progress> reports = new HashMap<>();

    /** The operations whose entries the plan did not know of. */
    private final Set<At> fresh;

    private final Set<At> reported = new HashSet<>();

    /** The load of each operation that the plan has in one. */
    private final Map<At, List<At>> loads = new HashMap<>();

    /** By machine and by when the plan has them leave it, the operations that hold it. */
    private final Map<String, TreeMap<Long, List<At>>> holders = new HashMap<>();

    private final Set<At> played = new HashSet<>();

    // When work that has begun takes its job, and when it ends or is expected to.
    private final Map<At, Long> takes = new HashMap<>();
    private final Map<At, Long> ends = new HashMap<>();

    private final Map<Equipment, Long> freeAt = new HashMap<>();

    /** When the work began that is reported to run there. */
    private final Map<Equipment, Long> takenAt = new HashMap<>();

    private final List<Entry> assumed = new ArrayList<>();
    private final List<Diagnostic> notes = new ArrayList<>();
    private final Set<String> outdated = new LinkedHashSet<>();
    private long firstBreak = NEVER;
    private int done;
    private int running;
    private int delayed;

    FollowedPlan(
            Plant plant,
            Map<At, Operation> plan,
            List<Entry> progress,
            Set<At> fresh,
            Set<At> notStarted,
            LongFunction<String> clock) {
        this.plant = Plant.of(new News(progress, Set.of(), Map.of()).inPlaceOfProgress(plant.shop()));
        this.plan = plan;
        this.fresh = fresh;
        this.notStarted = notStarted;
        this.clock = clock;
        now = plant.shop().now();
        progress.forEach(entry -> reports.put(entry.at(), entry.progress()));
        progress.stream().filter(entry -> !entry.assumed()).forEach(entry -> reported.add(entry.at()));
        plan.forEach(this::complete);
    }

    /** What the plan adds to bare reports, and all that has been played. */
    List<Entry> assumed() {
        return assumed;
    }

    void play() {
        var rank = new HashMap<String, Integer>();
        for (int job : plant.precedence().order()) {
            rank.put(plant.shop().jobs().get(job).id(), rank.size());
        }
        // By end, since a setup ahead may start before the step that it follows. Work of no length may end with what
        // precedes it.
        List<At> order = plan.keySet().stream()
                .sorted(Comparator.comparingLong((At at) -> planned(at).end())
                        .thenComparingInt(at -> rank.getOrDefault(at.job(), 0))
                        .thenComparingInt(At::index))
                .toList();
        var byStart = new HashMap<List<Object>, List<At>>();
        for (At at : order) {
            Operation planned = planned(at);
            if (station(at).takesLoads() && planned.end() > planned.start()) {
                List<At> load = byStart.computeIfAbsent(
                        List.of(planned.machine(), planned.start()), unused -> new ArrayList<>());
                load.add(at);
                loads.put(at, load);
            }
            noteHold(at);
        }
        fresh.forEach(this::noteIfRunning);
        order.forEach(this::play);
    }

    /**
     * The work that nobody would have begun: the plan was off course by then, and the step that must follow within a longest wait
     * has not. Assuming it would make up a breach.
     */
    List<At> premature() {
        long since = plan.keySet().stream()
                .filter(at -> (isDone(at) ? reportedEnd(at) : ends.getOrDefault(at, NEVER))
                        > planned(at).end())
                .mapToLong(at -> hasBegun(at) ? planned(at).end() : planned(at).start())
                .reduce(firstBreak, Math::min);
        return takes.keySet().stream()
                .filter(at -> !reports.containsKey(at)
                        && option(at).maxWait() != null
                        && takes.getOrDefault(at, NEVER) > since
                        && plan.containsKey(at.next())
                        && planned(at.next()).start() < now
                        && !hasBegun(at.next()))
                .toList();
    }

    private boolean hasBegun(At at) {
        return takes.containsKey(at) || reports.containsKey(at);
    }

    List<Diagnostic> notes() {
        if (done + running == 0) {
            return notes;
        }
        String summary = "Of the work without a new report, " + Wording.count(done, "operation")
                + (done == 1 ? " is" : " are") + " taken as done and "
                + Wording.number(running) + " as running, by the plan."
                + (delayed == 0 ? "" : " Reports or downtime put back " + Wording.number(delayed) + " of them.")
                + (outdated.isEmpty()
                        ? ""
                        : " That includes work of " + Wording.quoteSome(outdated)
                                + " whose report the plan already knew.")
                + " If only what was reported has happened, give --reported-only.";
        return Changes.joined(List.of(Code.PLAN_FOLLOWED.at("", summary)), notes);
    }

    /** A bare "done" or "running" gets its machine, variant and time from the plan, since waits and changeovers depend on them. */
    private void complete(At at, Operation planned) {
        Progress report = reports.getOrDefault(at, Progress.of(State.DONE, planned.step(), null));
        boolean isBare = reports.containsKey(at) ? fresh.contains(at) : planned.end() <= now && isDone(at);
        if (!isBare) {
            return;
        }
        Progress whole = report.state() == State.INTERRUPTED
                ? report
                : report.withMachine(Objects.requireNonNullElse(report.machine(), planned.machine()));
        if (report.state() == State.DONE && report.end() == null) {
            whole = report.machine() == null && planned.start() >= now
                    ? report
                    : whole.withEnd(Math.min(planned.end(), now));
        } else if (report.state() == State.RUNNING && report.start() == null && planned.start() < now) {
            whole = whole.withStart(planned.start());
        }
        if (whole.variant() == null && planned.machine().equals(whole.machine())) {
            whole = whole.withVariant(planned.variant());
        }
        if (!whole.equals(report)) {
            reports.put(at, whole);
            assumed.add(new Entry(at, whole, true));
        }
    }

    /** Notes the machine that a job keeps until this operation takes it, or ends. */
    private void noteHold(At next) {
        Option option = next.index() == 0 ? null : option(next.previous());
        String machine = option == null || option.holdsUntil() == null
                ? null
                : placed(next.previous()).machine();
        Operation planned = planned(next);
        if (option != null && machine != null && option.duration() > 0 && !machine.equals(planned.machine())) {
            holders.computeIfAbsent(machine, unused -> new TreeMap<>())
                    .computeIfAbsent(
                            option.holdsUntil() == Hold.NEXT_END ? planned.end() : planned.start() + lead(next),
                            unused -> new ArrayList<>())
                    .add(next.previous());
        }
    }

    private void noteIfRunning(At at) {
        Progress report = reports.get(at);
        if (report == null || report.state() != State.RUNNING || report.machine() == null || isDone(at)) {
            return;
        }
        equipment(at).forEach(each -> takenAt.merge(each, Objects.requireNonNullElse(report.start(), now), Math::min));
        Option rest = plant.floor().option(route(at.job()), at.index(), report.machine(), report.variant());
        if (rest != null && plant.floor().isRunning(route(at.job()).job(), at.index())) {
            ends.put(at, plant.rest(rest).end());
        }
    }

    /** Plays an operation, with the rest of its load. */
    private void play(At first) {
        List<At> load = loads.getOrDefault(first, List.of(first));
        if (!played.add(load.get(0))) {
            return;
        }
        Progress ofLoad = null;
        for (At at : load) {
            Progress report = reports.get(at);
            if (report != null && report.machine() != null && report.end() != null) {
                equipment(at).forEach(each -> freeAt.merge(each, Math.min(now, report.end()), Math::max));
            }
            if (report != null && fresh.contains(at) && planned(at).machine().equals(report.machine())) {
                ofLoad = report;
            }
        }
        List<At> unreported = load.stream()
                .filter(at -> !isDone(at) && !fresh.contains(at) && !notStarted.contains(at))
                .toList();
        if (ofLoad == null && !unreported.isEmpty()) {
            follow(unreported);
        }
        // A report of one order in a load is one of all that had arrived.
        for (At at : unreported) {
            if (ofLoad != null && ready(at) + lead(at) <= now) {
                long end = ofLoad.state() == State.DONE
                        ? Math.min(now, Objects.requireNonNullElse(ofLoad.end(), now))
                        : NEVER;
                takes.put(at, Objects.requireNonNullElse(ofLoad.start(), LONG_AGO));
                assume(
                        at,
                        new Progress(
                                ofLoad.state(),
                                planned(at).step(),
                                ofLoad.machine(),
                                ofLoad.start(),
                                ofLoad.end(),
                                ofLoad.remaining(),
                                planned(at).variant()),
                        end);
            }
        }
    }

    /** Takes one operation, or those of a load. */
    private void follow(List<At> load) {
        Operation planned = planned(load.get(0));
        Station station = station(load.get(0));
        boolean takesTime = planned.end() > planned.start();
        List<Equipment> equipment =
                load.stream().filter(at -> takesTime).flatMap(this::equipment).toList();
        long start = planned.start();
        for (At at : load) {
            start = Math.max(start, ready(at));
        }
        for (Equipment each : equipment) {
            start = Math.max(start, freeAt.getOrDefault(each, LONG_AGO));
        }
        start = takesTime && start <= now ? afterHolds(load, start) : start;
        if (start > now) {
            return;
        }
        long expectedEnd = planned.end() + start - planned.start();
        Work work = takesTime && expectedEnd > 0
                ? layOut(
                        planned,
                        load.stream().map(this::rest).reduce(Batches::together).orElseThrow(),
                        reports.get(load.get(0)),
                        start)
                : new Work(expectedEnd, List.of());
        if (start == planned.start() && start < now && !station.machine().pausable() && breaksOff(load, work)) {
            return;
        }
        start = work.spans().isEmpty() || (start < 0 && work.start() == 0) ? start : work.start();
        long end = Math.max(work.end(), planned.end());
        boolean starves = lastPortionDone(load.get(0)) > end;
        end = starves ? lastPortionDone(load.get(0)) : end;
        long taken = equipment.stream()
                .mapToLong(each -> takenAt.getOrDefault(each, NEVER))
                .min()
                .orElse(NEVER);
        if ((start >= now && end > now) || (start >= taken && end > taken)) {
            return;
        }
        end = Math.min(end, taken);
        for (At at : load) {
            Progress known = reports.get(at);
            takes.put(at, start + lead(at));
            assume(
                    at,
                    new Progress(
                            end <= now ? State.DONE : State.RUNNING,
                            planned(at).step(),
                            planned.machine(),
                            known != null && goesOn(at) ? known.start() : Long.valueOf(start),
                            end <= now ? end : null,
                            end <= now
                                    ? null
                                    : starves
                                            ? Math.max(1, workingTime(station, now, end))
                                            : remaining(work, station, end),
                            planned(at).variant()),
                    end);
            delayed += start > planned.start() ? 1 : 0;
        }
        for (Equipment each : equipment) {
            freeAt.merge(each, end, Math::max);
        }
    }

    private void assume(At at, Progress progress, long end) {
        assumed.add(new Entry(at, progress, true));
        ends.put(at, end);
        done += progress.state() == State.DONE ? 1 : 0;
        running += progress.state() == State.RUNNING ? 1 : 0;
        if (reported.contains(at)) {
            outdated.add(at.job());
        }
    }

    /** The first time from a start on at which the jobs have left the machine that the plan has leave before this work. */
    private long afterHolds(List<At> load, long start) {
        Operation planned = planned(load.get(0));
        NavigableMap<Long, List<At>> held = holders.get(planned.machine());
        if (held == null || goesOn(load.get(0))) {
            return start;
        }
        // Jobs may swap machines, and then each asks when the other goes on.
        load.forEach(at -> takes.put(at, start + lead(at)));
        long free = start;
        while (!held.isEmpty() && held.firstKey() <= planned.start()) {
            for (At holder : held.pollFirstEntry().getValue()) {
                free = isDone(holder) || ends.containsKey(holder) ? Math.max(free, leaves(holder)) : free;
            }
        }
        load.forEach(takes::remove);
        freeAt.merge(new Equipment(planned.machine(), false), free > start ? free : LONG_AGO, Math::max);
        return free;
    }

    private long leaves(At holder) {
        At next = holder.next();
        Progress report = reports.get(next);
        play(next);
        if (option(holder).holdsUntil() == Hold.NEXT_END) {
            return isDone(next) ? reportedEnd(next) : ends.getOrDefault(next, NEVER);
        }
        if (report != null) {
            return fresh.contains(next) && report.start() != null ? Math.min(now, report.start()) : LONG_AGO;
        }
        return isDone(next) ? LONG_AGO : takes.getOrDefault(next, NEVER);
    }

    /** The option with the duration that the plan has for it, which is less for work that had begun. */
    private Option rest(At at) {
        Operation planned = planned(at);
        Progress known = reports.get(at);
        Option option = route(at.job()).closestOption(at.index(), planned.machine(), planned.variant());
        Fact fact = plant.floor().fact(route(at.job()).job(), at.index());
        if (known == null || fact == null) {
            return option;
        }
        if (known.state() == State.INTERRUPTED) {
            return fact.restOf(option);
        }
        long since = Math.max(0, Objects.requireNonNullElse(known.start(), planned.start()));
        long worked = workingTime(plant.station(planned.machine()), since, Math.max(since, planned.start()));
        return option.withDuration(
                Math.max(1, Objects.requireNonNullElse(known.remaining(), option.duration() - worked)));
    }

    /** The work from a start on, or from when its machine allows. Calendars say nothing of the time before 0. */
    private Work layOut(Operation planned, Option option, @Nullable Progress known, long from) {
        Station station = plant.station(planned.machine());
        long start = Math.max(0, from);
        long setup = from < 0 ? 0 : planned.setup();
        Option rest = from >= 0
                ? option
                : option.withDuration(Math.max(
                        1,
                        Math.min(
                                option.duration() + planned.setup(),
                                workingTime(station, 0, planned.end() + from - planned.start()))));
        Work work = plant.work(station, rest, start, setup);
        boolean isAsPlanned = from == planned.start() && !station.machine().pausable();
        Level open = isAsPlanned ? plant.availability().inService(station.machine()) : plant.open(station);
        for (OptionalLong closed = work.firstClosed(open);
                closed.isPresent() && start <= now;
                closed = work.firstClosed(open)) {
            if (isAsPlanned && (known != null || closed.getAsLong() > start)) {
                break;
            }
            start = Math.min(now + 1, open.steadyUntil(closed.getAsLong()));
            work = plant.work(station, rest, start, setup);
        }
        return work;
    }

    /** Whether downtime cuts short work that cannot pause. It is then open again. */
    private boolean breaksOff(List<At> load, Work work) {
        Operation planned = planned(load.get(0));
        Station station = station(load.get(0));
        OptionalLong stop = work.firstClosed(plant.availability().inService(station.machine()));
        if (stop.isEmpty() || work.start() > Math.max(0, planned.start())) {
            return false;
        }
        Window down = station.downtimeAt(stop.getAsLong()).orElseThrow();
        notes.add(new Diagnostic(
                "WORK_RESTARTS",
                "",
                (load.size() == 1 ? "Job " : "The load of ")
                        + Wording.quoteSome(load.stream().map(At::job).toList()) + " on "
                        + Wording.quote(planned.machine())
                        + ", planned from " + clock.apply(planned.start()) + " to " + clock.apply(planned.end())
                        + ", starts again: the machine is down from " + clock.apply(down.start()) + " to "
                        + clock.apply(down.end()) + "."));
        firstBreak = Math.min(firstBreak, stop.getAsLong());
        for (At at : load) {
            takes.put(at, planned.start() + lead(at));
            if (goesOn(at)) {
                assumed.add(new Entry(
                        at,
                        Progress.of(State.INTERRUPTED, planned(at).step(), planned.machine())
                                .withVariant(planned(at).variant()),
                        true));
            }
        }
        return true;
    }

    /** Where the order has shrunk since the plan was made, the plan's end still holds. */
    private long remaining(Work work, Station station, long end) {
        long left = work.spans().stream()
                .mapToLong(span -> Math.max(0, span.end() - Math.max(span.start(), end > work.end() ? 0 : now)))
                .sum();
        return Math.max(1, end > work.end() ? Math.min(left, workingTime(station, now, end)) : left);
    }

    private long workingTime(Station station, long from, long until) {
        return station.machine().pausable()
                ? (long) plant.open(station).area(from, Math.min(until, plant.latestTime()))
                : until - from;
    }

    /** When the job allows the operation to start. */
    private long ready(At at) {
        Job job = route(at.job()).job();
        if (goesOn(at) || (at.index() == 0 && reports.containsKey(at))) {
            return LONG_AGO;
        }
        if (at.index() > 0) {
            return handover(at.previous()) - overlap(at) - lead(at);
        }
        long ready = job.release() > 0 ? job.release() : LONG_AGO;
        for (String id : job.after()) {
            ready = Math.max(ready, handover(new At(id, route(id).size() - 1)));
        }
        return ready - lead(at);
    }

    private long handover(At at) {
        return (isDone(at) ? reportedEnd(at) : ends.getOrDefault(at, NEVER))
                + option(at).waitTime();
    }

    /** Of work that is done. The plan allows for what it knew. */
    private long reportedEnd(At at) {
        Progress report = reports.get(at);
        return report == null || report.end() == null || !fresh.contains(at) ? LONG_AGO : Math.min(now, report.end());
    }

    /** How long the plan has a setup run ahead of its job. */
    private long lead(At at) {
        Operation planned = planned(at);
        return new Work(planned.start(), plant.spans(planned)).needsJobAt(station(at)) - planned.start();
    }

    /** How long before the whole lot arrives the plan has the operation take its first portion. */
    private long overlap(At at) {
        Operation before = plan.get(at.previous());
        return before == null || option(at.previous()).portions() == 1
                ? 0
                : Math.max(
                        0,
                        before.end()
                                + option(at.previous()).waitTime()
                                - planned(at).start()
                                - lead(at));
    }

    /** The earliest end of an operation whose lot comes in portions from a step that is running late. */
    private long lastPortionDone(At at) {
        return overlap(at) > 0
                        && ends.getOrDefault(at.previous(), LONG_AGO)
                                > planned(at.previous()).end()
                ? handover(at.previous())
                        + Math.max(
                                1, option(at).duration() / option(at.previous()).portions())
                : LONG_AGO;
    }

    private boolean goesOn(At at) {
        Progress report = reports.get(at);
        return report != null && report.state() == State.RUNNING;
    }

    /** By its own report or a later one. That a step runs does not end the one that the plan still has feeding it. */
    private boolean isDone(At at) {
        boolean mayGoOn = reports.containsKey(at)
                || (plan.containsKey(at)
                        && planned(at).end() > now
                        && option(at).portions() > 1);
        for (int index = at.index(); index < route(at.job()).size(); index++) {
            Progress report = reports.get(new At(at.job(), index));
            if (report != null
                    && (report.state() == State.DONE || Objects.equals(report.remaining(), 0L) || !mayGoOn)) {
                return true;
            }
        }
        return false;
    }

    /** The entry that says where and how the operation runs: its report, unless the plan was made after that. */
    private Progress placed(At at) {
        Progress report = reports.get(at);
        Operation planned = plan.get(at);
        if (report != null && (planned == null || fresh.contains(at) || report.state() == State.DONE)) {
            return report;
        }
        return new Progress(
                State.DONE,
                null,
                planned == null ? null : planned.machine(),
                null,
                null,
                null,
                planned == null ? null : planned.variant());
    }

    private Option option(At at) {
        Progress placed = placed(at);
        return route(at.job()).closestOption(at.index(), placed.machine(), placed.variant());
    }

    private Stream<Equipment> equipment(At at) {
        return Stream.concat(
                Stream.ofNullable(placed(at).machine()).map(machine -> new Equipment(machine, false)),
                option(at).demands().entrySet().stream()
                        .filter(demand -> demand.getValue() > 0
                                && plant.resource(demand.getKey()).mounting() != null)
                        .map(demand -> new Equipment(demand.getKey(), true)));
    }

    private Operation planned(At at) {
        return Objects.requireNonNull(plan.get(at));
    }

    private Station station(At at) {
        return plant.station(planned(at).machine());
    }

    private Route route(String job) {
        return plant.routes().get(plant.indexOfJob(job));
    }
}
