package io.flowshop.replan;

import static io.flowshop.replan.TrackedOperation.LONG_AGO;
import static io.flowshop.replan.TrackedOperation.NEVER;
import static io.flowshop.text.Wording.number;
import static io.flowshop.text.Wording.quote;
import static io.flowshop.text.Wording.quoteSome;

import io.flowshop.model.Diagnostic;
import io.flowshop.model.Hold;
import io.flowshop.model.Job;
import io.flowshop.model.Operation;
import io.flowshop.model.Option;
import io.flowshop.model.Progress;
import io.flowshop.model.Progress.State;
import io.flowshop.model.Window;
import io.flowshop.plant.Plant;
import io.flowshop.plant.Route;
import io.flowshop.plant.Station;
import io.flowshop.plant.Work;
import io.flowshop.replan.News.At;
import io.flowshop.replan.News.Entry;
import io.flowshop.replan.TrackedOperation.Equipment;
import io.flowshop.text.Wording;
import io.flowshop.validation.Code;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.LongFunction;

/**
 * Plays a plan up to now, for the work of which nothing new is reported. Each operation keeps its machine and its place in
 * the queue, and begins as planned, unless reports or downtime show that it cannot have.
 */
final class FollowedPlan {
    private final Plant plant;
    private final long now;
    private final LongFunction<String> clock;
    private final Set<At> notStarted;

    private final Map<At, TrackedOperation> operations = new LinkedHashMap<>();
    private final List<TrackedOperation> inPlan;

    /** For each planned operation, those that the plan has in its load. Each is played once, and then taken out. */
    private final Map<TrackedOperation, List<TrackedOperation>> loads = new HashMap<>();

    /** By machine and by when the plan has them leave it, the operations that hold it. */
    private final Map<String, TreeMap<Long, List<TrackedOperation>>> holders = new HashMap<>();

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

    /** The fresh operations are those whose entries the plan did not know of. */
    FollowedPlan(
            Plant given,
            Map<At, Operation> plan,
            List<Entry> progress,
            Set<At> fresh,
            Set<At> notStarted,
            LongFunction<String> clock) {
        plant = News.withOnly(progress, given);
        this.notStarted = notStarted;
        this.clock = clock;
        now = plant.now();
        for (int job : plant.precedence().order()) {
            Route route = plant.routes().get(job);
            var ofJob = new ArrayList<TrackedOperation>();
            for (At at = new At(route.id(), 0); at.index() < route.size(); at = at.next()) {
                ofJob.add(new TrackedOperation(plant, route, ofJob, plan.get(at), fresh.contains(at)));
                operations.put(at, ofJob.get(at.index()));
            }
        }
        for (Entry entry : progress) {
            TrackedOperation operation = operations.get(entry.at());
            if (operation != null) {
                operation.report = entry.progress();
                operation.isReported |= !entry.assumed();
            }
        }
        inPlan =
                operations.values().stream().filter(TrackedOperation::isPlanned).toList();
        for (TrackedOperation each : inPlan) {
            each.completedReport().ifPresent(whole -> {
                each.report = whole;
                assumed.add(new Entry(each.at, whole, true));
            });
        }
    }

    /** What the plan adds to bare reports, and all that has been played. */
    List<Entry> assumed() {
        return assumed;
    }

    void play() {
        // By end, since a setup ahead may start before the step that it follows. Work of no length may end with what
        // precedes it, so ties stay in the order of jobs and steps.
        List<TrackedOperation> order = inPlan.stream()
                .sorted(Comparator.comparingLong(each -> each.planned().end()))
                .toList();
        var byStart = new HashMap<String, List<TrackedOperation>>();
        for (TrackedOperation each : order) {
            Operation planned = each.planned();
            List<TrackedOperation> load = each.station().takesLoads() && planned.end() > planned.start()
                    ? byStart.computeIfAbsent(planned.start() + " " + planned.machine(), unused -> new ArrayList<>())
                    : new ArrayList<>();
            load.add(each);
            loads.put(each, load);
            if (each.at.index() > 0) {
                noteHold(each.previous(), each);
            }
        }
        for (TrackedOperation each : operations.values()) {
            if (each.isNews && each.isRunning() && each.place().machine() != null && !each.isDone()) {
                long since = Objects.requireNonNullElse(each.place().start(), now);
                each.equipment().forEach(equipment -> takenAt.merge(equipment, since, Math::min));
                each.end = each.expectedEnd();
            }
        }
        order.forEach(this::play);
    }

    /**
     * The work that nobody would have begun: the plan was off course by then, and the step that must follow within a longest wait
     * has not. Assuming it would make up a breach.
     */
    List<At> premature() {
        long since = inPlan.stream()
                .filter(each -> each.endAsKnown() > each.planned().end())
                .mapToLong(each ->
                        each.hasBegun() ? each.planned().end() : each.planned().start())
                .reduce(firstBreak, Math::min);
        return inPlan.stream()
                .filter(each -> each.report == null && each.hasBegun() && each.takesJob > since)
                .filter(each -> each.option().maxWait() != null
                        && !each.isLast()
                        && each.next().isPlanned())
                .filter(each ->
                        each.next().planned().start() < now && !each.next().hasBegun())
                .map(each -> each.at)
                .toList();
    }

    List<Diagnostic> notes() {
        if (done + running == 0) {
            return notes;
        }
        String summary = "Of the work without a new report, " + Wording.count(done, "operation")
                + (done == 1 ? " is" : " are") + " taken as done and "
                + number(running) + " as running, by the plan."
                + (delayed == 0 ? "" : " Reports or downtime put back " + number(delayed) + " of them.")
                + (outdated.isEmpty()
                        ? ""
                        : " That includes work of " + quoteSome(outdated) + " whose report the plan already knew.")
                + " If only what was reported has happened, give --reported-only.";
        return Changes.joined(List.of(Code.PLAN_FOLLOWED.at("", summary)), notes);
    }

    private void noteHold(TrackedOperation holder, TrackedOperation next) {
        Hold hold = holder.option().duration() > 0 ? holder.option().holdsUntil() : null;
        String machine = holder.place().machine();
        if (hold != null && machine != null && !machine.equals(next.planned().machine())) {
            long leaves = hold == Hold.NEXT_END ? next.planned().end() : next.needsJob();
            holders.computeIfAbsent(machine, unused -> new TreeMap<>())
                    .computeIfAbsent(leaves, unused -> new ArrayList<>())
                    .add(holder);
        }
    }

    /** Plays an operation, with the rest of its load. */
    private void play(TrackedOperation first) {
        List<TrackedOperation> load = loads.getOrDefault(first, List.of());
        Progress ofLoad = null;
        for (TrackedOperation each : load) {
            loads.remove(each);
            Progress report = each.report;
            if (report != null && report.machine() != null && report.end() != null) {
                occupy(each, Math.min(now, report.end()));
            }
            ofLoad = each.isNews && report != null && each.planned().machine().equals(report.machine())
                    ? report
                    : ofLoad;
        }
        List<TrackedOperation> unreported = load.stream()
                .filter(each -> !each.isDone() && !each.isNews && !notStarted.contains(each.at))
                .toList();
        if (ofLoad == null && !unreported.isEmpty()) {
            follow(unreported);
        }
        // A report of one order in a load is one of all that had arrived.
        for (TrackedOperation each : unreported) {
            if (ofLoad != null && ready(each) <= now) {
                each.takesJob = Objects.requireNonNullElse(ofLoad.start(), LONG_AGO);
                each.end = ofLoad.state() == State.DONE
                        ? Math.min(now, Objects.requireNonNullElse(ofLoad.end(), now))
                        : NEVER;
                assume(each, each.entry(ofLoad.state(), ofLoad.start(), ofLoad.end(), ofLoad.remaining()));
            }
        }
    }

    /** Takes one operation, or those of a load. */
    private void follow(List<TrackedOperation> load) {
        TrackedOperation first = load.get(0);
        Operation planned = first.planned();
        boolean takesTime = planned.end() > planned.start();
        List<Equipment> equipment =
                takesTime ? load.stream().flatMap(TrackedOperation::equipment).toList() : List.of();
        long start = planned.start();
        for (TrackedOperation each : load) {
            start = Math.max(start, ready(each) - each.lead());
        }
        long taken = NEVER;
        for (Equipment each : equipment) {
            start = Math.max(start, freeAt.getOrDefault(each, LONG_AGO));
            taken = Math.min(taken, takenAt.getOrDefault(each, NEVER));
        }
        start = takesTime && start <= now && !first.isRunning() ? afterHolds(load, start) : start;
        if (start > now) {
            return;
        }
        long expectedEnd = planned.end() + start - planned.start();
        List<Option> rests = load.stream().map(TrackedOperation::rest).toList();
        Option together = Collections.max(rests, Comparator.comparingLong(Option::duration));
        Work work = takesTime && expectedEnd > 0 ? first.layOut(together, start) : new Work(expectedEnd, List.of());
        if (start == planned.start() && start < now && !first.station().isPausable() && breaksOff(load, work)) {
            return;
        }
        start = work.spans().isEmpty() || (start < 0 && work.start() == 0) ? start : work.start();
        long end = Math.max(Math.max(work.end(), planned.end()), first.lastPortionDone());
        if ((start >= now && end > now) || (start >= taken && end > taken)) {
            return;
        }
        end = Math.min(end, taken);
        for (TrackedOperation each : load) {
            Long since = each.report != null && each.isRunning() ? each.report.start() : Long.valueOf(start);
            each.takesJob = start + each.lead();
            each.end = end;
            if (end <= now) {
                assume(each, each.entry(State.DONE, since, end, null));
            } else {
                assume(each, each.entry(State.RUNNING, since, null, first.remaining(work, end)));
            }
            occupy(each, takesTime ? end : LONG_AGO);
            delayed += start > planned.start() && !(each.isRunning() && end == planned.end()) ? 1 : 0;
        }
    }

    private void occupy(TrackedOperation operation, long until) {
        operation.equipment().forEach(each -> freeAt.merge(each, until, Math::max));
    }

    private void assume(TrackedOperation operation, Progress progress) {
        assumed.add(new Entry(operation.at, progress, true));
        done += progress.state() == State.DONE ? 1 : 0;
        running += progress.state() == State.RUNNING ? 1 : 0;
        if (operation.isReported) {
            outdated.add(operation.at.job());
        }
    }

    /** When the job is there for the operation. */
    private long ready(TrackedOperation operation) {
        if (operation.isRunning() || (operation.at.index() == 0 && operation.report != null)) {
            return LONG_AGO;
        }
        if (operation.at.index() > 0) {
            return operation.previous().handover() - operation.overlap();
        }
        Job job = plant.route(operation.at.job()).job();
        return job.after().stream()
                .map(id -> Objects.requireNonNull(
                        operations.get(new At(id, plant.route(id).size() - 1))))
                .mapToLong(TrackedOperation::handover)
                .reduce(job.release() > 0 ? job.release() : LONG_AGO, Math::max);
    }

    /** The first time from a start on at which the jobs have left that the plan has holding the machine before this work. */
    private long afterHolds(List<TrackedOperation> load, long start) {
        Operation planned = load.get(0).planned();
        TreeMap<Long, List<TrackedOperation>> held = holders.getOrDefault(planned.machine(), new TreeMap<>());
        // Jobs may swap machines, and then each asks when the other goes on.
        load.forEach(each -> each.takesJob = start + each.lead());
        long free = LONG_AGO;
        while (!held.isEmpty() && held.firstKey() <= planned.start()) {
            for (TrackedOperation holder : held.pollFirstEntry().getValue()) {
                free = holder.endAsKnown() == NEVER ? free : Math.max(free, leaves(holder));
            }
        }
        load.forEach(each -> each.takesJob = NEVER);
        freeAt.merge(new Equipment(planned.machine(), false), free, Math::max);
        return Math.max(start, free);
    }

    private long leaves(TrackedOperation holder) {
        TrackedOperation next = holder.next();
        play(next);
        if (holder.option().holdsUntil() == Hold.NEXT_END) {
            return next.endAsKnown();
        }
        if (next.report == null) {
            return next.isDone() ? LONG_AGO : next.takesJob;
        }
        return next.isNews && next.report.start() != null ? Math.min(now, next.report.start()) : LONG_AGO;
    }

    /** Whether downtime cuts short work that cannot pause. It is then open again. */
    private boolean breaksOff(List<TrackedOperation> load, Work work) {
        Operation planned = load.get(0).planned();
        Station station = load.get(0).station();
        OptionalLong stop = work.firstClosed(plant.inService(station));
        if (stop.isEmpty() || work.start() > Math.max(0, planned.start())) {
            return false;
        }
        Window down = station.downtimeAt(stop.getAsLong()).orElseThrow();
        List<String> jobs = load.stream().map(each -> each.at.job()).toList();
        String message =
                (load.size() == 1 ? "Job " : "The load of ") + quoteSome(jobs) + " on " + quote(planned.machine())
                        + ", planned from " + clock.apply(planned.start()) + " to " + clock.apply(planned.end())
                        + ", starts again: the machine is down from " + clock.apply(down.start()) + " to "
                        + clock.apply(down.end()) + ".";
        notes.add(new Diagnostic("WORK_RESTARTS", "", message));
        firstBreak = Math.min(firstBreak, stop.getAsLong());
        for (TrackedOperation each : load) {
            each.takesJob = each.needsJob();
            if (each.isRunning()) {
                assumed.add(new Entry(each.at, each.entry(State.INTERRUPTED, null, null, null), true));
            }
        }
        return true;
    }
}
