package io.flowshop.validation;

import static io.flowshop.text.Wording.didYouMean;
import static io.flowshop.text.Wording.quote;

import io.flowshop.model.FixedOperation;
import io.flowshop.model.Job;
import io.flowshop.model.Option;
import io.flowshop.plant.Plant;
import io.flowshop.plant.Route;
import io.flowshop.plant.Station;
import io.flowshop.plant.Work;
import io.flowshop.text.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Checks each job's fixed operations against its own route, and against the jobs that it comes after. */
final class FixedRoutes {
    /**
     * A fixed operation whose machine and option have been found, and whose times are in range.
     *
     * @param place its index on the job's route
     */
    record FixedWork(Job job, String path, int place, Option option, Station station, Work layout) {
        long start() {
            return layout.start();
        }

        long end() {
            return layout.end();
        }

        long needsJobAt() {
            return layout.needsJobAt(station);
        }

        /** When the job can go on. */
        long handover() {
            return end() + option.waitTime();
        }

        /** For example: job 'A' on machine 'M1' from 0 to 30. */
        String describe() {
            return JobValidator.describe(job, option) + " from " + start() + " to " + end();
        }
    }

    private final Plant plant;
    private final FindingsCollector found;
    private long pauses;
    private int unmatched;

    FixedRoutes(Plant plant, FindingsCollector found) {
        this.plant = plant;
        this.found = found;
    }

    /** Returns the fixed operations that are sound enough to be compared with other jobs'. */
    List<FixedWork> resolve() {
        List<Route> routes = plant.routes();
        var byJob = new LinkedHashMap<Integer, List<FixedWork>>();
        for (int index = 0; index < routes.size(); index++) {
            if (!routes.get(index).job().fixed().isEmpty()) {
                byJob.put(index, resolve(routes.get(index), index));
            }
        }
        var all = new ArrayList<FixedWork>();
        byJob.forEach((index, work) -> {
            if (!work.isEmpty()) {
                for (int other : plant.precedence().predecessors(index)) {
                    checkAfter(work.get(0), routes.get(other), byJob.getOrDefault(other, List.of()));
                }
            }
            all.addAll(work);
        });
        return all;
    }

    private List<FixedWork> resolve(Route route, int jobIndex) {
        List<FixedOperation> given = route.job().fixed();
        var fixed = new ArrayList<FixedWork>();
        for (int index = 0; index < given.size(); index++) {
            resolve(route, given.get(index), JobValidator.path(jobIndex) + ".fixed[" + index + "]")
                    .ifPresent(fixed::add);
        }
        fixed.sort(Comparator.comparingInt(FixedWork::place));
        if (fixed.size() == given.size() && coversFirstOperations(route, fixed)) {
            checkOrder(route.job(), fixed);
        }
        return fixed;
    }

    private Optional<FixedWork> resolve(Route route, FixedOperation fixed, String path) {
        Job job = route.job();
        Supplier<String> what = () -> "job " + quote(job.id()) + " on machine " + quote(fixed.machine());
        found.range(
                fixed.start(),
                plant.earliestTime(),
                Limits.MAX_TIME,
                () -> path + ".start",
                () -> "The fixed start of " + what.get());
        found.time(fixed.setup(), () -> path + ".setup", () -> "The fixed setup of " + what.get());
        int place = route.indexOf(fixed.machine(), fixed.step());
        Option option = route.option(place, fixed.machine());
        Station station = plant.findStation(fixed.machine());
        if (option == null) {
            reportNoOption(job, fixed, path, what);
            return Optional.empty();
        }
        if (option.duration() == 0 && fixed.setup() > 0) {
            found.error(
                    Code.OUT_OF_RANGE,
                    path + ".setup",
                    () -> "The fixed setup of " + what.get() + " is " + fixed.setup()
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
            found.error(
                    Code.LIMIT_EXCEEDED,
                    path,
                    () -> "With that of " + what.get() + ", fixed work pauses " + Wording.number(pauses)
                            + " times; the limit is " + Wording.number(Limits.MAX_PAUSES)
                            + ". Check that its durations are in "
                            + plant.shop().timeUnit() + ", or fix less work.");
            return Optional.empty();
        }
        if (layout.end() > plant.latestTime()) {
            found.error(
                    Code.TOO_FAR_AHEAD,
                    path,
                    () -> ResultLimits.tooFarAhead(
                            plant.shop(),
                            "The fixed work of " + what.get() + ", from " + fixed.start() + ", would not end in time"));
            return Optional.empty();
        }
        return Optional.of(new FixedWork(job, path, place, option, station, layout));
    }

    private void reportNoOption(Job job, FixedOperation fixed, String path, Supplier<String> what) {
        if (++unmatched > Limits.MAX_ERRORS) {
            return; // No more are listed, and each takes a pass through the job's options.
        }
        List<Option> onMachine = job.options().stream()
                .filter(option -> option.machine().equals(fixed.machine()))
                .toList();
        if (onMachine.isEmpty()) {
            found.error(
                    Code.FIXED_OFF_ROUTE,
                    path + ".machine",
                    () -> "The fixed work of " + what.get() + " matches none of the job's options."
                            + didYouMean(
                                    fixed.machine(),
                                    job.options().stream().map(Option::machine).toList())
                            + " Correct the name, or add an option for that machine.");
        } else if (job.hasSteps() || fixed.step() != null) {
            String steps = onMachine.stream()
                    .limit(5)
                    .map(option -> "step " + option.step())
                    .collect(Collectors.joining(" or "));
            found.error(
                    Code.FIXED_OFF_ROUTE,
                    path + ".step",
                    () -> "The fixed work of " + what.get() + " has "
                            + (fixed.step() == null ? "no step" : "step " + fixed.step())
                            + (job.hasSteps()
                                    ? ". Give it " + steps + "."
                                    : ", but the job's options have none. Leave it out."));
        }
    }

    private boolean coversFirstOperations(Route route, List<FixedWork> fixed) {
        for (int i = 0; i < fixed.size(); i++) {
            FixedWork work = fixed.get(i);
            if (work.place() < i) {
                String kind = route.job().hasSteps() ? "step" : "stage";
                return offRoute(
                        work,
                        "is at the same " + kind + " as " + fixed.get(i - 1).describe() + ". A job visits a " + kind
                                + " once: keep one.");
            }
            if (work.place() > i) {
                return offRoute(
                        work,
                        "comes after " + route.name(work.place() - 1)
                                + ", which is not fixed. Fix that too, or remove its options if it is done.");
            }
        }
        return true;
    }

    private boolean offRoute(FixedWork work, String why) {
        found.error(Code.FIXED_OFF_ROUTE, work.path(), () -> "The fixed work of " + work.describe() + " " + why);
        return false;
    }

    private void checkOrder(Job job, List<FixedWork> fixed) {
        if (fixed.get(0).needsJobAt() < job.release()) {
            tooEarly(fixed.get(0), "the job's release at " + job.release());
        }
        for (int i = 1; i < fixed.size(); i++) {
            checkFollows(fixed.get(i), fixed.get(i - 1));
        }
    }

    private void checkAfter(FixedWork first, Route predecessor, List<FixedWork> itsWork) {
        if (predecessor.job().fixed().size() < predecessor.size()) {
            found.error(
                    Code.FIXED_BEFORE_PREDECESSOR,
                    first.path(),
                    () -> "The fixed work of " + first.describe() + " comes after job "
                            + quote(predecessor.job().id())
                            + ", which is not wholly fixed. Fix all of that too, unfix this work, or take the job out of 'after' if it is done.");
        } else if (!itsWork.isEmpty()) {
            checkFollows(first, itsWork.get(itsWork.size() - 1));
        }
    }

    private void checkFollows(FixedWork work, FixedWork earlier) {
        if (work.needsJobAt() < earlier.handover()) {
            long wait = earlier.option().waitTime();
            tooEarly(work, "the end of " + earlier.describe() + (wait == 0 ? "" : " and its wait of " + wait));
        }
    }

    private void tooEarly(FixedWork work, String ready) {
        String starts = work.needsJobAt() == work.start() ? " starts" : " starts its run at " + work.needsJobAt() + ",";
        found.error(
                Code.FIXED_TOO_EARLY,
                work.path() + ".start",
                () -> "The fixed work of " + work.describe() + starts + " before " + ready + ". Move one of them.");
    }
}
