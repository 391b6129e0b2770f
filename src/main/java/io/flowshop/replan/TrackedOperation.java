package io.flowshop.replan;

import io.flowshop.calendar.Level;
import io.flowshop.model.Operation;
import io.flowshop.model.Option;
import io.flowshop.model.Progress;
import io.flowshop.model.Progress.State;
import io.flowshop.plant.Fact;
import io.flowshop.plant.Plant;
import io.flowshop.plant.Route;
import io.flowshop.plant.Station;
import io.flowshop.plant.Work;
import io.flowshop.replan.News.At;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One operation of a job: what the plan and the floor say of it, and how far {@link FollowedPlan} has taken it. */
final class TrackedOperation {
    static final long NEVER = Long.MAX_VALUE / 2;
    static final long LONG_AGO = -NEVER;

    /** A machine or a tool, which serves one operation or load at a time. */
    record Equipment(String name, boolean isTool) {}

    final At at;

    /** Whether the plan did not know of its report. */
    final boolean isNews;

    /** The entry that counts. */
    @Nullable
    Progress report;

    /** Whether the floor has given any of its entries, rather than a plan. */
    boolean isReported;

    /** When it takes its job, once it is assumed to have begun. */
    long takesJob = NEVER;

    /** When work that has begun ends, or is expected to. */
    long end = NEVER;

    private final Plant plant;
    private final long now;
    private final Route route;
    private final List<TrackedOperation> ofJob;
    private final @Nullable Operation planned;

    /** Takes the list of its job's operations, which so far holds those before it. */
    TrackedOperation(
            Plant plant, Route route, List<TrackedOperation> ofJob, @Nullable Operation planned, boolean isNews) {
        this.plant = plant;
        this.route = route;
        this.ofJob = ofJob;
        this.planned = planned;
        this.isNews = isNews;
        at = new At(route.id(), ofJob.size());
        now = plant.now();
    }

    boolean isPlanned() {
        return planned != null;
    }

    Operation planned() {
        return Objects.requireNonNull(planned);
    }

    Station station() {
        return plant.station(planned().machine());
    }

    boolean isLast() {
        return at.index() + 1 == ofJob.size();
    }

    TrackedOperation next() {
        return ofJob.get(at.index() + 1);
    }

    TrackedOperation previous() {
        return ofJob.get(at.index() - 1);
    }

    boolean isRunning() {
        return report != null && report.state() == State.RUNNING;
    }

    boolean hasBegun() {
        return report != null || takesJob != NEVER;
    }

    /** By its own report or a later one. That a step runs does not end the one that the plan still has feeding it. */
    boolean isDone() {
        boolean mayGoOn = report != null || (planned != null && planned.end() > now && option().portions() > 1);
        return ofJob.subList(at.index(), ofJob.size()).stream()
                .map(each -> each.report)
                .anyMatch(each -> each != null
                        && (!mayGoOn || each.state() == State.DONE || Objects.equals(each.remaining(), 0L)));
    }

    /** The plan allows for what it knew, so such work ended long ago. */
    long endAsKnown() {
        if (!isDone()) {
            return end;
        }
        return report == null || report.end() == null || !isNews ? LONG_AGO : Math.min(now, report.end());
    }

    /** When the job can go on. */
    long handover() {
        return endAsKnown() + option().waitTime();
    }

    /** An entry on its planned machine and variant. */
    Progress entry(State state, @Nullable Long start, @Nullable Long until, @Nullable Long remaining) {
        Operation plan = planned();
        return new Progress(state, plan.step(), plan.machine(), start, until, remaining, plan.variant());
    }

    /** Where and how it runs: as reported, unless the plan was made after that. */
    Progress place() {
        if (report != null && (planned == null || isNews || report.state() == State.DONE)) {
            return report;
        }
        return planned == null ? Progress.of(State.DONE, null, null) : entry(State.RUNNING, null, null, null);
    }

    Option option() {
        return route.closestOption(at.index(), place().machine(), place().variant());
    }

    Stream<Equipment> equipment() {
        return Stream.concat(
                Stream.ofNullable(place().machine()).map(machine -> new Equipment(machine, false)),
                option().demands().entrySet().stream()
                        .filter(demand -> demand.getValue() > 0
                                && plant.resource(demand.getKey()).mounting() != null)
                        .map(demand -> new Equipment(demand.getKey(), true)));
    }

    /** A bare "done" or "running" gets its machine, variant and time from the plan, since waits and changeovers depend on them. */
    Optional<Progress> completedReport() {
        Operation plan = planned();
        if (report != null ? !isNews : plan.end() > now || !isDone()) {
            return Optional.empty();
        }
        Progress bare = Objects.requireNonNullElse(report, Progress.of(State.DONE, plan.step(), null));
        Progress whole =
                bare.state() == State.INTERRUPTED || bare.machine() != null ? bare : bare.withMachine(plan.machine());
        if (bare.state() == State.DONE && bare.end() == null) {
            whole = bare.machine() == null && plan.start() >= now ? bare : whole.withEnd(Math.min(plan.end(), now));
        } else if (bare.state() == State.RUNNING && bare.start() == null && plan.start() < now) {
            whole = whole.withStart(plan.start());
        }
        if (whole.variant() == null && plan.machine().equals(whole.machine())) {
            whole = whole.withVariant(plan.variant());
        }

        return whole.equals(bare) ? Optional.empty() : Optional.of(whole);
    }

    /** Of work that is reported as running. */
    long expectedEnd() {
        return plant.floor().isRunning(route.job(), at.index())
                ? plant.rest(plant.floor().options(route, at.index()).get(0)).end()
                : NEVER;
    }

    /** When the plan has it take its job: at its start, or after a setup ahead. */
    long needsJob() {
        return plant.work(planned()).needsJobAt(station());
    }

    long lead() {
        return needsJob() - planned().start();
    }

    /** How long before the whole lot arrives the plan has it take the first portion. */
    long overlap() {
        Option before = at.index() > 0 && previous().isPlanned() ? previous().option() : null;
        return before == null || before.portions() == 1
                ? 0
                : Math.max(0, previous().planned().end() + before.waitTime() - needsJob());
    }

    /** Its earliest end, if its lot comes in portions from a step that is running late. */
    long lastPortionDone() {
        return overlap() > 0
                        && previous().end != NEVER
                        && previous().end > previous().planned().end()
                ? previous().handover()
                        + Math.max(1, option().duration() / previous().option().portions())
                : LONG_AGO;
    }

    /** The option with the duration that the plan has for it, which is less for work that had begun. */
    Option rest() {
        Fact fact = plant.floor().fact(route.job(), at.index());
        if (report == null || fact == null) {
            return option();
        }
        if (report.state() == State.INTERRUPTED) {
            return fact.restOf(option());
        }
        long start = planned().start();
        long since = Math.max(0, Objects.requireNonNullElse(report.start(), start));
        long left = option().duration() - workingTime(since, Math.max(since, start));
        return option().withDuration(Math.max(1, Objects.requireNonNullElse(report.remaining(), left)));
    }

    /** The work from a start on, or from when its machine allows. Calendars say nothing of the time before 0. */
    Work layOut(Option option, long from) {
        Operation planned = planned();
        Station station = station();
        long start = Math.max(0, from);
        long setup = from < 0 ? 0 : planned.setup();
        Option rest = option;
        if (from < 0) {
            long afterZero = workingTime(0, planned.end() + from - planned.start());
            rest = option.withDuration(Math.max(1, Math.min(option.duration() + planned.setup(), afterZero)));
        }
        Work work = plant.work(station, rest, start, setup);
        boolean isAsPlanned = from == planned.start() && !station.isPausable();
        Level open = isAsPlanned ? plant.inService(station) : plant.open(station);
        for (OptionalLong closed = work.firstClosed(open);
                closed.isPresent() && start <= now;
                closed = work.firstClosed(open)) {
            if (isAsPlanned && (report != null || closed.getAsLong() > start)) {
                break;
            }
            start = Math.min(now + 1, open.steadyUntil(closed.getAsLong()));
            work = plant.work(station, rest, start, setup);
        }
        return work;
    }

    /** Where the order has shrunk since the plan was made, the plan's end still holds. */
    long remaining(Work work, long until) {
        long left = work.spans().stream()
                .mapToLong(span -> Math.max(0, span.end() - Math.max(span.start(), until > work.end() ? 0 : now)))
                .sum();
        long open = workingTime(now, until);
        return Math.max(1, until == lastPortionDone() ? open : until > work.end() ? Math.min(left, open) : left);
    }

    private long workingTime(long from, long until) {
        return station().isPausable()
                ? (long) plant.open(station()).area(from, Math.min(until, plant.latestTime()))
                : until - from;
    }
}
