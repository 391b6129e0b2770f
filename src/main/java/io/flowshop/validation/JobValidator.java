package io.flowshop.validation;

import static io.flowshop.text.Wording.didYouMean;
import static io.flowshop.text.Wording.quote;
import static io.flowshop.text.Wording.quoteSome;

import io.flowshop.model.Job;
import io.flowshop.model.Option;
import io.flowshop.model.Stage;
import io.flowshop.plant.Plant;
import io.flowshop.plant.Route;
import io.flowshop.plant.Station;
import io.flowshop.text.Wording;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Checks each job and its options against the plant. */
final class JobValidator {
    private record StepOn(
            int machine, @Nullable Integer step, @Nullable String variant) {}

    private final Plant plant;
    private final FindingsCollector found;

    /** For each machine, the last job that listed it without a step, which spares clearing it between jobs. */
    private final int[] listedBy;

    /** What the job at hand has listed with steps or variants. */
    private Set<StepOn> listedSteps = new HashSet<>();

    JobValidator(Plant plant, FindingsCollector found) {
        this.plant = plant;
        this.found = found;
        listedBy = new int[plant.stations().size()];
        Arrays.fill(listedBy, -1);
    }

    void validate() {
        List<Route> routes = plant.routes();
        for (int index = 0; index < routes.size(); index++) {
            checkFields(routes.get(index).job(), index);
            checkRoute(routes.get(index), index);
        }
    }

    private void checkFields(Job job, int index) {
        found.name(job.id(), () -> path(index) + ".id", "job id");
        if (plant.indexOfJob(job.id()) != index && !job.id().isEmpty()) {
            found.duplicate(job.id(), path(index) + ".id", "job id");
        }
        found.length(job.family(), () -> path(index) + ".family", "family");
        found.time(job.release(), () -> path(index) + ".release", () -> "The release of job " + quote(job.id()));
        found.range(
                job.weight(),
                0,
                Limits.MAX_WEIGHT,
                () -> path(index) + ".weight",
                () -> "The weight of job " + quote(job.id()));
        job.labels().forEach((name, text) -> {
            Supplier<String> at = () -> path(index) + ".labels." + Wording.pathStep(name);
            found.name(name, at, "label's name");
            found.length(text, Limits.MAX_LABEL_BYTES, at, "label");
        });
        checkEnd(job.due(), () -> path(index) + ".due", () -> "The due date of job " + quote(job.id()));
        checkEnd(job.deadline(), () -> path(index) + ".deadline", () -> "The deadline of job " + quote(job.id()));
    }

    /** It may have passed before time 0. */
    private void checkEnd(@Nullable Long time, Supplier<String> path, Supplier<String> what) {
        if (time != null) {
            found.range(time, -Limits.MAX_TIME, Limits.MAX_TIME, path, what);
        }
    }

    private void checkRoute(Route route, int index) {
        Job job = route.job();
        if (job.options().isEmpty()) {
            found.error(
                    Code.NO_OPTIONS,
                    path(index) + ".options",
                    () -> "Job " + quote(job.id()) + " has no options. List a machine that can run it, or remove it.");
            return;
        }
        boolean allKnown = true;
        listedSteps = listedSteps.isEmpty() ? listedSteps : new HashSet<>();
        for (int i = 0; i < job.options().size(); i++) {
            allKnown &= checkOption(route, index, i);
        }
        if (checkSteps(job, index)
                && !job.hasSteps()
                && allKnown
                && route.size() < plant.shop().stages().size()) {
            found.warning(Code.STAGE_SKIPPED, job, path(index) + ".options", () -> skippedStages(job));
        }
    }

    /** Returns whether the job gives steps on all its options or on none. */
    private boolean checkSteps(Job job, int index) {
        Option first = job.options().get(0);
        for (int i = 1; i < job.options().size(); i++) {
            Option other = job.options().get(i);
            if ((other.step() != null) != job.hasSteps()) {
                Option with = job.hasSteps() ? first : other;
                Option without = job.hasSteps() ? other : first;
                found.error(
                        Code.MIXED_STEPS,
                        path(index, job.hasSteps() ? i : 0) + ".step",
                        () -> "Job " + quote(job.id()) + " has step " + with.step() + " on machine "
                                + quote(with.machine())
                                + ", but no step on " + quote(without.machine())
                                + ". Give a step on all its options, or on none.");
                return false;
            }
        }
        return true;
    }

    /** Returns whether the option's machine is known. */
    private boolean checkOption(Route route, int index, int optionIndex) {
        Job job = route.job();
        Option option = job.options().get(optionIndex);
        Station station = route.listedStation(optionIndex);
        Supplier<String> path = () -> path(index, optionIndex);
        Supplier<String> what = () -> describe(job, option);
        if (station == null) {
            found.error(
                    Code.UNKNOWN_MACHINE,
                    path.get() + ".machine",
                    () -> "Job " + quote(job.id()) + " lists machine " + quote(option.machine())
                            + ", which is in no stage."
                            + didYouMean(option.machine(), plant.stations().keySet())
                            + " Correct the name, or add the machine to a stage.");
        } else if (isRepeated(station.number(), option, index)) {
            found.error(
                    Code.DUPLICATE_OPTION,
                    path.get() + ".machine",
                    () -> "There is more than one option for " + what.get()
                            + ". Keep one, or give each a variant of its own"
                            + (job.hasSteps() ? "." : ", or give steps if the job comes back to it."));
        }
        found.time(option.duration(), () -> path.get() + ".duration", () -> "The duration of " + what.get());
        found.time(option.waitTime(), () -> path.get() + ".wait", () -> "The wait after " + what.get());
        found.length(option.family(), () -> path.get() + ".family", "family");
        found.demands(option.demands(), plant, path, () -> "option of " + what.get());
        checkLot(option, path, what);
        return station != null;
    }

    /** Most options have the defaults, and are passed at once. */
    private void checkLot(Option option, Supplier<String> path, Supplier<String> what) {
        Long maxWait = option.maxWait();
        if (maxWait != null && maxWait >= 0 && maxWait < option.waitTime()) {
            found.error(
                    Code.OUT_OF_RANGE,
                    path.get() + ".maxWait",
                    () -> "The maxWait after " + what.get() + " is " + maxWait + ", but the job must wait "
                            + option.waitTime()
                            + " there. Raise maxWait, which includes the wait, or shorten the wait.");
        } else if (maxWait != null) {
            found.time(maxWait, () -> path.get() + ".maxWait", () -> "The maxWait after " + what.get());
        }
        if (option.portions() != 1 || option.size() != 1) {
            found.range(
                    option.portions(),
                    1,
                    Limits.MAX_PORTIONS,
                    () -> path.get() + ".portions",
                    () -> "The number of portions of " + what.get());
            found.range(
                    option.size(), 0, Limits.MAX_UNITS, () -> path.get() + ".size", () -> "The size of " + what.get());
        }
        if (option.variant() != null) {
            found.name(option.variant(), () -> path.get() + ".variant", "variant");
        }
    }

    private boolean isRepeated(int machine, Option option, int job) {
        if (option.step() != null || option.variant() != null) {
            return !listedSteps.add(new StepOn(machine, option.step(), option.variant()));
        }
        boolean repeated = listedBy[machine] == job;
        listedBy[machine] = job;
        return repeated;
    }

    private String skippedStages(Job job) {
        Set<Integer> visited = job.options().stream()
                .map(option -> plant.station(option.machine()).stageNumber())
                .collect(Collectors.toSet());
        List<Stage> stages = plant.shop().stages();
        List<String> skipped = IntStream.range(0, stages.size())
                .filter(stage -> !visited.contains(stage))
                .mapToObj(stage -> stages.get(stage).name())
                .toList();
        return "Job " + quote(job.id()) + " lists no machine of " + (skipped.size() == 1 ? "stage " : "stages ")
                + quoteSome(skipped) + ", so it skips " + (skipped.size() == 1 ? "it" : "them")
                + ". Add an option if it should not.";
    }

    /** For example: job 'A' on machine 'M1' at step 20. */
    static String describe(Job job, Option option) {
        return "job " + quote(job.id()) + " on machine " + quote(option.machine())
                + (option.step() == null ? "" : " at step " + option.step())
                + (option.variant() == null ? "" : " in variant " + quote(option.variant()));
    }

    static String path(int job) {
        return "jobs[" + job + "]";
    }

    static String path(int job, int option) {
        return path(job) + ".options[" + option + "]";
    }
}
