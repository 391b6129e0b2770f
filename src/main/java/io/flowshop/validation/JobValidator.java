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
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks each job and its options against the plant. */
final class JobValidator {
    private record StepOn(
            int machine, @Nullable Integer step, @Nullable String variant) {}

    private final Plant plant;

    /** For each machine, the last job that listed it without a step, which spares clearing it between jobs. */
    private final @Nullable Route[] listedBy;

    /** What the job at hand has listed with steps or variants. */
    private Set<StepOn> listedSteps = new HashSet<>();

    JobValidator(Plant plant) {
        this.plant = plant;
        listedBy = new Route[plant.stations().size()];
    }

    void validate(Part request) {
        for (Route route : plant.routes()) {
            Part part = request.job(route);
            checkFields(route, part);
            checkRoute(route, part);
        }
    }

    private void checkFields(Route route, Part part) {
        Job job = route.job();
        part.unique("id", job.id(), plant.indexOfJob(job.id()) == route.number(), "job id");
        part.length("family", job.family(), Limits.MAX_NAME_BYTES, "family");
        part.time("release", job.release(), "The release of %s");
        part.range("weight", job.weight(), 0, Limits.MAX_WEIGHT, "The weight of %s");
        job.labels().forEach((name, text) -> {
            Part label = part.within(() -> "labels." + Wording.pathStep(name));
            label.named("", name, "label's name");
            label.length("", text, Limits.MAX_LABEL_BYTES, "label");
        });
        // These may have passed before time 0.
        part.optional("due", job.due(), -Limits.MAX_TIME, Limits.MAX_TIME, "The due date of %s");
        part.optional("deadline", job.deadline(), -Limits.MAX_TIME, Limits.MAX_TIME, "The deadline of %s");
    }

    private void checkRoute(Route route, Part part) {
        Job job = route.job();
        if (job.options().isEmpty()) {
            part.error(
                    Code.NO_OPTIONS,
                    "options",
                    () -> part.capitalised() + " has no options. List a machine that can run it, or remove it.");
            return;
        }
        boolean allKnown = true;
        listedSteps = listedSteps.isEmpty() ? listedSteps : new HashSet<>();
        for (int listing = 0; listing < job.options().size(); listing++) {
            allKnown &= checkOption(route, listing, part);
        }
        if (checkSteps(job, part)
                && !job.hasSteps()
                && allKnown
                && route.size() < plant.shop().stages().size()) {
            part.warning(Code.STAGE_SKIPPED, job, "options", () -> skippedStages(route, part));
        }
    }

    /** Returns whether the job gives steps on all its options or on none. */
    private static boolean checkSteps(Job job, Part part) {
        boolean hasSteps = job.hasSteps();
        for (int i = 1; i < job.options().size(); i++) {
            if ((job.options().get(i).step() != null) != hasSteps) {
                Option with = job.options().get(hasSteps ? 0 : i);
                Option without = job.options().get(hasSteps ? i : 0);
                part.error(
                        Code.MIXED_STEPS,
                        "options[" + (hasSteps ? i : 0) + "].step",
                        () -> part.capitalised() + " has step " + with.step() + " on machine " + quote(with.machine())
                                + ", but no step on " + quote(without.machine())
                                + ". Give a step on all its options, or on none.");
                return false;
            }
        }
        return true;
    }

    /** Returns whether the option's machine is known. */
    private boolean checkOption(Route route, int listing, Part job) {
        Option option = route.job().options().get(listing);
        Station station = route.listedStation(listing);
        Part part = job.option(listing, option);
        if (station == null) {
            part.error(
                    Code.UNKNOWN_MACHINE,
                    "machine",
                    () -> job.capitalised() + " lists machine " + quote(option.machine()) + ", which is in no stage."
                            + didYouMean(option.machine(), plant.stations().keySet())
                            + " Correct the name, or add the machine to a stage.");
        } else if (isRepeated(station.number(), option, route)) {
            part.error(
                    Code.DUPLICATE_OPTION,
                    "machine",
                    () -> "There is more than one option for " + part + ". Keep one, or give each a variant of its own"
                            + (route.job().hasSteps() ? "." : ", or give steps if the job comes back to it."));
        }
        part.time("duration", option.duration(), "The duration of %s");
        part.time("wait", option.waitTime(), "The wait after %s");
        part.length("family", option.family(), Limits.MAX_NAME_BYTES, "family");
        part.demands(option.demands(), plant, "option");
        Long maxWait = option.maxWait();
        if (maxWait != null && maxWait >= 0 && maxWait < option.waitTime()) {
            part.error(
                    Code.OUT_OF_RANGE,
                    "maxWait",
                    () -> "The maxWait after " + part + " is " + maxWait + ", but the job must wait "
                            + option.waitTime()
                            + " there. Raise maxWait, which includes the wait, or shorten the wait.");
        } else {
            part.optional("maxWait", maxWait, 0, Limits.MAX_TIME, "The maxWait after %s");
        }
        part.range("portions", option.portions(), 1, Limits.MAX_PORTIONS, "The number of portions of %s");
        part.range("size", option.size(), 0, Limits.MAX_UNITS, "The size of %s");
        part.named("variant", option.variant(), "variant");
        return station != null;
    }

    private boolean isRepeated(int machine, Option option, Route route) {
        if (option.step() != null || option.variant() != null) {
            return !listedSteps.add(new StepOn(machine, option.step(), option.variant()));
        }
        boolean repeated = route.equals(listedBy[machine]);
        listedBy[machine] = route;
        return repeated;
    }

    private String skippedStages(Route route, Part job) {
        var skipped =
                new ArrayList<>(plant.shop().stages().stream().map(Stage::name).toList());
        for (int index = route.size() - 1; index >= 0; index--) {
            skipped.remove(route.station(index, 0).stageNumber());
        }
        return job.capitalised() + " lists no machine of " + (skipped.size() == 1 ? "stage " : "stages ")
                + quoteSome(skipped) + ", so it skips " + (skipped.size() == 1 ? "it" : "them")
                + ". Add an option if it should not.";
    }
}
