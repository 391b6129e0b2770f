package io.flowshop.validation;

import static io.flowshop.text.Wording.didYouMean;
import static io.flowshop.text.Wording.number;
import static io.flowshop.text.Wording.quote;
import static io.flowshop.text.Wording.quoteSome;

import io.flowshop.calendar.Level;
import io.flowshop.calendar.Level.Segment;
import io.flowshop.calendar.StepFunction;
import io.flowshop.model.FixedOperation;
import io.flowshop.model.Job;
import io.flowshop.model.Option;
import io.flowshop.model.Resource;
import io.flowshop.plant.Plant;
import io.flowshop.plant.Route;
import io.flowshop.plant.Station;
import io.flowshop.plant.Work;
import io.flowshop.plant.Work.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Checks fixed operations against their jobs' routes, the jobs that those come after, each other and the calendars. */
final class FixedWorkValidator {
    /**
     * A fixed operation whose machine and option have been found, and whose times are in range.
     *
     * @param part is named with its times, as in "job 'A' on machine 'M1' from 0 to 30"
     * @param place its index on the job's route
     */
    private record FixedWork(Part part, String job, int place, Option option, Station station, Work layout) {
        long start() {
            return layout.start();
        }

        long end() {
            return layout.end();
        }

        void error(Code code, Supplier<String> finding) {
            report(part, code, "", finding);
        }
    }

    private record Claim(FixedWork work, Segment held) {}

    private final Plant plant;
    private long pauses;
    private int unmatched;

    private FixedWorkValidator(Plant plant) {
        this.plant = plant;
    }

    static void validate(Plant plant, Part request) {
        var validator = new FixedWorkValidator(plant);
        var byJob = new LinkedHashMap<Route, List<FixedWork>>();
        for (Route route : plant.routes()) {
            if (route.fixedCount() > 0) {
                byJob.put(route, validator.resolve(route, request.job(route)));
            }
        }
        if (!byJob.isEmpty()) {
            byJob.forEach((route, work) -> validator.checkAfter(route, work, byJob));
            validator.checkTogether(
                    byJob.values().stream().flatMap(List::stream).toList());
        }
    }

    /** Returns the fixed operations that are sound enough to be compared with other jobs'. */
    private List<FixedWork> resolve(Route route, Part job) {
        var fixed = new ArrayList<FixedWork>();
        List<FixedOperation> all = route.job().fixed();
        Function<FixedOperation, String> name = given -> job + " on machine " + quote(given.machine());
        job.each(
                "fixed",
                all,
                name,
                (given, at) -> resolve(route, given, job, at).ifPresent(fixed::add));
        fixed.sort(Comparator.comparingInt(FixedWork::place));
        if (fixed.size() == route.fixedCount() && coversFirstOperations(route, fixed)) {
            long release = route.job().release();
            checkReady(fixed.get(0), release, () -> "the job's release at " + release);
            for (int i = 1; i < fixed.size(); i++) {
                checkFollows(fixed.get(i), fixed.get(i - 1));
            }
        }
        return fixed;
    }

    private Optional<FixedWork> resolve(Route route, FixedOperation fixed, Part job, Part part) {
        part.range("start", fixed.start(), plant.earliestTime(), Limits.MAX_TIME, "The fixed start of %s");
        part.time("setup", fixed.setup(), "The fixed setup of %s");
        int place = route.indexOf(fixed.machine(), fixed.step());
        Option option = route.option(place, fixed.machine());
        Station station = plant.findStation(fixed.machine());
        if (option == null) {
            reportNoOption(route.job(), fixed, part);
            return Optional.empty();
        }
        if (option.duration() == 0 && fixed.setup() > 0) {
            part.error(
                    Code.OUT_OF_RANGE,
                    "setup",
                    () -> "The fixed setup of " + part + " is " + fixed.setup()
                            + ", but an operation of duration 0 has no setup. Use 0.");
        }
        boolean inRange = fixed.start() >= plant.earliestTime()
                && Limits.isTime(fixed.start())
                && Limits.isTime(fixed.setup())
                && Limits.isTime(option.duration());
        if (station == null || !inRange || pauses > Limits.MAX_PAUSES) {
            return Optional.empty();
        }
        Work layout = plant.work(option, fixed.start(), fixed.setup());
        pauses += layout.pauses().size();
        if (pauses > Limits.MAX_PAUSES) {
            part.error(
                    Code.LIMIT_EXCEEDED,
                    "",
                    "With that of " + part + ", fixed work pauses " + number(pauses) + " times; the limit is "
                            + number(Limits.MAX_PAUSES) + ". Check that its durations are in "
                            + plant.shop().timeUnit() + ", or fix less work.");
            return Optional.empty();
        }
        if (layout.end() > plant.latestTime()) {
            String finding = "The fixed work of " + part + ", from " + fixed.start() + ", would not end in time";
            part.error(Code.TOO_FAR_AHEAD, () -> ResultLimits.tooFarAhead(plant.shop(), finding));
            return Optional.empty();
        }
        var timed = new Part(
                part.found(), part.path(), () -> job.on(option) + " from " + layout.start() + " to " + layout.end());
        return Optional.of(new FixedWork(timed, route.id(), place, option, station, layout));
    }

    private void reportNoOption(Job job, FixedOperation fixed, Part part) {
        if (++unmatched > Limits.MAX_ERRORS) {
            return; // No more are listed, and each takes a pass through the job's options.
        }
        String steps = job.options().stream()
                .filter(option -> option.machine().equals(fixed.machine()))
                .limit(5)
                .map(option -> "step " + option.step())
                .collect(Collectors.joining(" or "));
        if (steps.isEmpty()) {
            String near = didYouMean(
                    fixed.machine(), job.options().stream().map(Option::machine).toList());
            String remedy = near + " Correct the name, or add an option for that machine.";
            report(part, Code.FIXED_OFF_ROUTE, "machine", () -> "matches none of the job's options." + remedy);
        } else if (job.hasSteps() || fixed.step() != null) {
            String given = fixed.step() == null ? "no step" : "step " + fixed.step();
            String remedy = job.hasSteps() ? ". Give it " + steps : ", but the job's options have none. Leave it out";
            report(part, Code.FIXED_OFF_ROUTE, "step", () -> "has " + given + remedy + ".");
        }
    }

    private static boolean coversFirstOperations(Route route, List<FixedWork> fixed) {
        for (int i = 0; i < fixed.size(); i++) {
            int place = fixed.get(i).place();
            if (place != i) {
                String kind = route.job().hasSteps() ? "step" : "stage";
                String why = place < i
                        ? "is at the same " + kind + " as " + fixed.get(i - 1).part() + ". A job visits a " + kind
                                + " once: keep one."
                        : "comes after " + route.name(place - 1)
                                + ", which is not fixed. Fix that too, or remove its options if it is done.";
                fixed.get(i).error(Code.FIXED_OFF_ROUTE, () -> why);
                return false;
            }
        }
        return true;
    }

    private void checkAfter(Route route, List<FixedWork> work, Map<Route, List<FixedWork>> byJob) {
        if (work.isEmpty()) {
            return;
        }
        for (int other : plant.precedence().predecessors(route.number())) {
            Route predecessor = plant.routes().get(other);
            List<FixedWork> itsWork = byJob.getOrDefault(predecessor, List.of());
            if (predecessor.fixedCount() < predecessor.size()) {
                work.get(0)
                        .error(
                                Code.FIXED_BEFORE_PREDECESSOR,
                                () -> "comes after job " + quote(predecessor.id())
                                        + ", which is not wholly fixed. Fix all of that too, unfix this work, or take the job out of 'after' if it is done.");
            } else if (!itsWork.isEmpty()) {
                checkFollows(work.get(0), itsWork.get(itsWork.size() - 1));
            }
        }
    }

    private static void checkFollows(FixedWork work, FixedWork earlier) {
        long wait = earlier.option().waitTime();
        String andWait = wait == 0 ? "" : " and its wait of " + wait;
        checkReady(work, earlier.end() + wait, () -> "the end of " + earlier.part() + andWait);
    }

    private static void checkReady(FixedWork work, long ready, Supplier<String> event) {
        long needed = work.layout().needsJobAt(work.station());
        if (needed < ready) {
            String starts = needed == work.start() ? "starts before " : "starts its run at " + needed + ", before ";
            report(work.part(), Code.FIXED_TOO_EARLY, "start", () -> starts + event.get() + ". Move one of them.");
        }
    }

    private void checkTogether(List<FixedWork> all) {
        var byMachine = new TreeMap<Integer, List<FixedWork>>();
        var byResource = new LinkedHashMap<String, List<Claim>>();
        for (FixedWork work : all) {
            Resource exceeded = plant.exceededBy(work.option().demands());
            if (exceeded != null) {
                long units = work.option().demands().getOrDefault(exceeded.name(), 0L);
                overCapacity(exceeded, List.of(work), work.start(), units, 0);
            } else if (work.end() > work.start()) {
                byMachine
                        .computeIfAbsent(work.station().number(), unused -> new ArrayList<>())
                        .add(work);
                for (Span span : work.layout().spans()) {
                    span.demands().forEach((name, units) -> {
                        var held = new Segment(span.start(), span.end(), Math.min(units, Limits.MAX_UNITS + 1));
                        byResource
                                .computeIfAbsent(name, unused -> new ArrayList<>())
                                .add(new Claim(work, held));
                    });
                }
            }
        }
        for (List<FixedWork> sequence : byMachine.values()) {
            sequence.sort(Comparator.comparingLong(FixedWork::start));
            checkOverlaps(sequence);
            sequence.forEach(this::checkOpen);
        }
        byResource.forEach((name, claims) -> {
            Resource resource = plant.findResource(name);
            if (resource != null && resource.capacity() >= 0) {
                checkCapacity(resource, claims);
            }
        });
    }

    private static void checkOverlaps(List<FixedWork> sequence) {
        FixedWork latest = sequence.get(0);
        for (FixedWork work : sequence.subList(1, sequence.size())) {
            Part other = latest.part();
            if (work.start() < latest.end()) {
                work.error(Code.FIXED_OVERLAP, () -> "overlaps that of " + other + ". Move or unfix one of them.");
            }
            latest = work.end() > latest.end() ? work : latest;
        }
    }

    private void checkOpen(FixedWork work) {
        OptionalLong closed = work.layout().firstClosed(plant.open(work.station()));
        closed.ifPresent(time -> work.error(Code.FIXED_IN_DOWNTIME, () -> whyClosed(work, time)));
    }

    private static String whyClosed(FixedWork work, long time) {
        String remedy =
                time > work.start() && !work.station().isPausable() ? "make the machine pausable." : "add a shift.";
        return work.station()
                .downtimeAt(time)
                .map(window -> "overlaps the machine's unavailable window from " + window.start() + " to "
                        + window.end() + ". Unfix the work, or move the window.")
                .orElse("needs the machine at " + time + ", when its calendar is closed. Unfix the work, or " + remedy);
    }

    /** Reports the first moment at which the holders need more than is there. */
    private void checkCapacity(Resource resource, List<Claim> claims) {
        var use = new StepFunction(claims.stream().map(Claim::held).toList());
        Level present = plant.present(resource.name());
        for (Segment used : use.segments(0, Long.MAX_VALUE)) {
            long time = used.units() == 0 ? used.end() : present.firstBelow(used.units(), used.start(), used.end());
            if (time < used.end()) {
                List<FixedWork> running = claims.stream()
                        .filter(claim -> claim.held.start() <= time && time < claim.held.end())
                        .map(Claim::work)
                        .toList();
                overCapacity(resource, running, time, used.units(), resource.capacity() - present.at(time));
                return;
            }
        }
    }

    private static void overCapacity(Resource resource, List<FixedWork> running, long time, long used, long withdrawn) {
        List<String> jobs = running.stream().map(FixedWork::job).toList();
        Part last = running.get(running.size() - 1).part();
        last.error(
                Code.FIXED_OVER_CAPACITY,
                () -> "At " + time + " the fixed work of " + (jobs.size() == 1 ? "job " : "jobs ") + quoteSome(jobs)
                        + " needs " + used + " of "
                        + quote(resource.name()) + ", whose capacity is " + resource.capacity()
                        + (withdrawn > 0 ? " with " + withdrawn + " unavailable then" : "")
                        + ". Unfix some of the work, or make more units available.");
    }

    private static void report(Part work, Code code, String field, Supplier<String> finding) {
        work.error(code, field, () -> "The fixed work of " + work + " " + finding.get());
    }
}
