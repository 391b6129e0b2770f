package io.flowshop.replan;

import io.flowshop.calendar.Level;
import io.flowshop.model.Diagnostic;
import io.flowshop.model.Operation;
import io.flowshop.model.Option;
import io.flowshop.model.Progress;
import io.flowshop.model.Progress.State;
import io.flowshop.model.Window;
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
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Plays a plan up to now, for the work of which nothing new is reported. Each operation keeps its machine and its place in
 * the queue, and begins as planned, unless reports or downtime show that it cannot have.
 */
final class FollowedPlan {
    private static final long NEVER = Long.MAX_VALUE / 2;
    private static final long LONG_AGO = -NEVER;

    private final Plant plant;
    private final long now;
    private final LongFunction<String> clock;
    private final Set<At> notStarted;

    /** The entry that counts for each operation. */
    private final Map<At, Progress> reports = new HashMap<>();

    /** The operations whose entries the plan did not know of. */
    private final Set<At> fresh;

    /** When the job can go on after each operation that has been played. */
    private final Map<At, Long> handovers = new HashMap<>();

    private final Set<At> reported = new HashSet<>();
    private final Map<String, Long> freeAt = new HashMap<>();

    /** By machine, when the work began that is reported to run there. */
    private final Map<String, Long> takenAt = new HashMap<>();

    private final List<Entry> assumed = new ArrayList<>();
    private final List<Diagnostic> notes = new ArrayList<>();
    private final Set<String> outdated = new LinkedHashSet<>();
    private int done;
    private int running;
    private int delayed;

    FollowedPlan(Plant plant, List<Entry> progress, Set<At> fresh, Set<At> notStarted, LongFunction<String> clock) {
        this.plant = Plant.of(new News(progress, Set.of(), Map.of()).inPlaceOfProgress(plant.shop()));
        this.fresh = fresh;
        this.notStarted = notStarted;
        this.clock = clock;
        now = plant.shop().now();
        progress.forEach(entry -> reports.put(entry.at(), entry.progress()));
        progress.stream().filter(entry -> !entry.assumed()).forEach(entry -> reported.add(entry.at()));
    }

    /** The progress that follows from the plan. If nothing is to be assumed, it only fills the gaps in reports. */
    List<Entry> play(Map<At, Operation> plan, boolean assumes) {
        var rank = new HashMap<String, Integer>();
        for (int job : plant.precedence().order()) {
            rank.put(plant.shop().jobs().get(job).id(), rank.size());
        }
        // By end, since a setup ahead may start before the step that it follows. Work of no length may end with what
        // precedes it.
        List<At> order = plan.keySet().stream()
                .sorted(Comparator.comparingLong(
                                (At at) -> Objects.requireNonNull(plan.get(at)).end())
                        .thenComparingInt(at -> rank.getOrDefault(at.job(), 0))
                        .thenComparingInt(At::index))
                .toList();
        plan.forEach(this::complete);
        reports.forEach((at, report) -> {
            if (fresh.contains(at) && report.state() == State.RUNNING && report.machine() != null && !isDone(at)) {
                takenAt.put(report.machine(), Objects.requireNonNullElse(report.start(), now));
            }
        });
        for (At at : assumes ? order : List.<At>of()) {
            Progress report = reports.get(at);
            if (report != null && report.machine() != null && report.end() != null) {
                freeAt.merge(report.machine(), Math.min(now, report.end()), Math::max);
            }
            if (!isDone(at) && !fresh.contains(at) && !notStarted.contains(at)) {
                follow(at, Objects.requireNonNull(plan.get(at)), report);
            }
        }
        return assumed;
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

    /** A bare "done" or "running" gets its machine and time from the plan, since waits and changeovers depend on them. */
    private void complete(At at, Operation planned) {
        Progress report = reports.getOrDefault(at, Progress.of(State.DONE, planned.step(), null));
        boolean isBare = reports.containsKey(at) ? fresh.contains(at) : isDone(at) && planned.end() <= now;
        if (!isBare || report.state() == State.INTERRUPTED) {
            return;
        }
        Progress whole = report.withMachine(Objects.requireNonNullElse(report.machine(), planned.machine()));
        if (report.state() == State.DONE && report.end() == null) {
            whole = report.machine() == null && planned.start() >= now
                    ? report
                    : whole.withEnd(Math.min(planned.end(), now));
        } else if (report.state() == State.RUNNING && report.start() == null && planned.start() < now) {
            whole = whole.withStart(planned.start());
        }
        if (!whole.equals(report)) {
            reports.put(at, whole);
            assumed.add(new Entry(at, whole, true));
        }
    }

    private void follow(At at, Operation planned, @Nullable Progress known) {
        Route route = route(at.job());
        Station station = plant.station(planned.machine());
        Option option = option(route, at.index(), planned.machine());
        boolean goesOn = known != null && known.state() == State.RUNNING;
        long ready = goesOn
                ? LONG_AGO
                : ready(route, at)
                        - (station.setups().isAhead()
                                ? new Work(planned.start(), plant.spans(planned)).runStart() - planned.start()
                                : 0);
        boolean takesTime = planned.end() > planned.start();
        long start = Math.max(
                Math.max(planned.start(), ready),
                takesTime ? freeAt.getOrDefault(planned.machine(), LONG_AGO) : LONG_AGO);
        if (start > now) {
            return;
        }
        long expectedEnd = planned.end() + start - planned.start();
        Work work = takesTime && expectedEnd > 0
                ? layOut(planned, rest(at, planned, option, known), known, start)
                : new Work(expectedEnd, List.of());
        if (start == planned.start()
                && start < now
                && !station.machine().pausable()
                && breaksOff(at, planned, work, goesOn)) {
            return;
        }
        start = work.spans().isEmpty() || (start < 0 && work.start() == 0) ? start : work.start();
        long end = Math.max(work.end(), planned.end());
        long taken = takesTime ? takenAt.getOrDefault(planned.machine(), NEVER) : NEVER;
        if ((start >= now && end > now) || (start >= taken && end > taken)) {
            return;
        }
        end = Math.min(end, taken);
        var progress = new Progress(
                end <= now ? State.DONE : State.RUNNING,
                planned.step(),
                planned.machine(),
                goesOn && known != null ? known.start() : Long.valueOf(start),
                null,
                null,
                null);
        assumed.add(new Entry(
                at, end <= now ? progress.withEnd(end) : progress.withRemaining(remaining(work, station, end)), true));
        handovers.put(at, end + option.waitTime());
        freeAt.merge(planned.machine(), takesTime ? end : LONG_AGO, Math::max);
        done += end <= now ? 1 : 0;
        running += end <= now ? 0 : 1;
        delayed += start > planned.start() ? 1 : 0;
        if (known != null && reported.contains(at)) {
            outdated.add(at.job());
        }
    }

    /** The option with the duration that the plan has for it, which is less for work that had begun. */
    private Option rest(At at, Operation planned, Option option, @Nullable Progress known) {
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
    private boolean breaksOff(At at, Operation planned, Work work, boolean wasRunning) {
        Station station = plant.station(planned.machine());
        OptionalLong stop = work.firstClosed(plant.availability().inService(station.machine()));
        if (stop.isEmpty() || work.start() > Math.max(0, planned.start())) {
            return false;
        }
        Window down = station.downtimeAt(stop.getAsLong()).orElseThrow();
        notes.add(new Diagnostic(
                "WORK_RESTARTS",
                "",
                "Job " + Wording.quote(at.job()) + " on " + Wording.quote(planned.machine())
                        + ", planned from " + clock.apply(planned.start()) + " to " + clock.apply(planned.end())
                        + ", starts again: the machine is down from " + clock.apply(down.start()) + " to "
                        + clock.apply(down.end()) + "."));
        if (wasRunning) {
            assumed.add(new Entry(at, Progress.of(State.INTERRUPTED, planned.step(), planned.machine()), true));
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

    private long ready(Route route, At at) {
        if (at.index() > 0) {
            return handover(route, at.index() - 1);
        }
        long ready = route.job().release() > 0 ? route.job().release() : LONG_AGO;
        for (String id : route.job().after()) {
            ready = Math.max(ready, handover(route(id), route(id).size() - 1));
        }
        return reports.containsKey(at) ? LONG_AGO : ready;
    }

    private long handover(Route route, int index) {
        var at = new At(route.job().id(), index);
        Progress report = reports.get(at);
        if (!isDone(at)) {
            return handovers.getOrDefault(at, NEVER);
        }
        // The plan allows for what it knew.
        return report == null || report.end() == null || !fresh.contains(at)
                ? LONG_AGO
                : Math.min(now, report.end())
                        + option(route, index, Objects.requireNonNullElse(report.machine(), ""))
                                .waitTime();
    }

    private boolean isDone(At at) {
        for (int index = at.index(); index < route(at.job()).size(); index++) {
            Progress report = reports.get(new At(at.job(), index));
            if (report != null
                    && (report.state() == State.DONE
                            || Objects.equals(report.remaining(), 0L)
                            || !reports.containsKey(at))) {
                return true;
            }
        }
        return false;
    }

    private static Option option(Route route, int index, String machine) {
        return Objects.requireNonNullElse(route.option(index, machine), route.option(index, 0));
    }

    private Route route(String job) {
        return plant.routes().get(plant.indexOfJob(job));
    }
}
