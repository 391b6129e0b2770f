package io.flowshop.validation;

import static io.flowshop.text.Wording.quote;

import io.flowshop.model.FixedOperation;
import io.flowshop.model.Job;
import io.flowshop.model.Option;
import io.flowshop.model.Pin;
import io.flowshop.plant.Plant;
import io.flowshop.plant.Route;
import io.flowshop.text.Wording;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Checks that each pin names an option. So must fixed work that counts as pinned. */
final class PinValidator {
    private final Plant plant;
    private final FindingsCollector found;

    PinValidator(Plant plant, FindingsCollector found) {
        this.plant = plant;
        this.found = found;
    }

    void validate() {
        for (int number = 0; number < plant.routes().size(); number++) {
            Route route = plant.routes().get(number);
            if (!route.job().pinned().isEmpty() || (!route.job().fixed().isEmpty() && plant.pinsFixedWork())) {
                check(route, JobValidator.path(number));
            }
        }
    }

    private void check(Route route, String path) {
        Job job = route.job();
        Map<Integer, FixedOperation> fixed = new HashMap<>();
        for (int i = 0; i < job.fixed().size(); i++) {
            FixedOperation work = job.fixed().get(i);
            if (plant.pinsFixedWork()) {
                check(route, new Pin(work.machine(), work.start(), work.step()), path + ".fixed[" + i + "]");
            } else {
                fixed.put(route.indexOf(work.machine(), work.step()), work);
            }
        }
        if (!job.fixed().isEmpty() && !plant.isReported() && plant.pinsFixedWork()) {
            found.warning(
                    Code.FIXED_AS_PINNED,
                    job,
                    path + ".fixed",
                    () -> "The fixed work of job " + quote(job.id())
                            + " counts as pinned, since the shop has longest waits, holds, portions, loads, tools or variants. It starts no earlier than now. Report work that has begun as progress, and pin the rest.");
        }
        for (int i = 0; i < job.pinned().size(); i++) {
            Pin pin = job.pinned().get(i);
            String at = path + ".pinned[" + i + "]";
            FixedOperation work = check(route, pin, at) ? fixed.get(route.indexOf(pin.machine(), pin.step())) : null;
            if (work != null && !allows(pin, work)) {
                found.error(
                        Code.PIN_AGAINST_FIXED,
                        at,
                        () -> "The " + describe(job, pin) + " rules out its fixed work on " + quote(work.machine())
                                + " at " + work.start() + ". Remove the pin, or unfix the work.");
            }
        }
    }

    /** Returns whether the pin names an option. */
    private boolean check(Route route, Pin pin, String path) {
        Job job = route.job();
        if (pin.start() != null) {
            found.range(
                    pin.start(),
                    -Limits.MAX_TIME,
                    Limits.MAX_TIME,
                    () -> path + ".start",
                    () -> "The start of the " + describe(job, pin));
        }
        int index = route.indexOf(pin.machine(), pin.step());
        if (route.option(index, pin.machine()) != null) {
            return true;
        }
        Supplier<String> remedy = () -> index != Route.NONE
                ? "Pin it to one of "
                        + Wording.quoteSome(route.options(index).stream()
                                .map(Option::machine)
                                .distinct()
                                .toList())
                : job.hasSteps()
                        ? "Give it one of the job's steps"
                        : "Give it no step, and a machine that the job lists";
        found.error(
                Code.PIN_OFF_ROUTE,
                path,
                () -> "The " + describe(job, pin) + " names none of the job's options. " + remedy.get()
                        + ", or remove it.");
        return false;
    }

    private boolean allows(Pin pin, FixedOperation work) {
        return pin.machine().equals(work.machine())
                && (pin.start() == null || work.start() >= Math.max(plant.shop().now(), pin.start()));
    }

    private static String describe(Job job, Pin pin) {
        return "pin of job " + quote(job.id()) + " to machine " + quote(pin.machine())
                + (pin.step() == null ? "" : " at step " + pin.step());
    }
}
