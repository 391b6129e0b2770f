package io.flowshop.validation;

import static io.flowshop.text.Wording.quote;

import io.flowshop.model.FixedOperation;
import io.flowshop.model.Job;
import io.flowshop.model.Pin;
import io.flowshop.plant.Plant;
import io.flowshop.plant.Route;
import java.util.List;
import java.util.function.Function;

/** Checks that each pin names an option. So must fixed work that counts as pinned. */
final class PinValidator {
    private PinValidator() {}

    static void validate(Plant plant, Part request) {
        for (Route route : plant.routes()) {
            if (!route.pins().isEmpty()) {
                check(plant, route, request.job(route));
            }
        }
    }

    private static void check(Plant plant, Route route, Part part) {
        Job job = route.job();
        List<Pin> ofFixed = route.pins().subList(0, job.fixed().size() - route.fixedCount());
        Function<Pin, String> name = pin -> "pin of " + part + " to machine " + quote(pin.machine())
                + (pin.step() == null ? "" : " at step " + pin.step());
        part.each("fixed", ofFixed, name, (pin, at) -> namesAnOption(route, pin, at));
        if (!ofFixed.isEmpty() && !plant.isReported()) {
            part.warning(
                    Code.FIXED_AS_PINNED,
                    job,
                    "fixed",
                    () -> "The fixed work of " + part
                            + " counts as pinned, since the shop has longest waits, holds, portions, loads, tools or variants. It starts no earlier than now. Report work that has begun as progress, and pin the rest.");
        }
        part.each("pinned", job.pinned(), name, (pin, at) -> {
            FixedOperation work =
                    namesAnOption(route, pin, at) ? route.fixed(route.indexOf(pin.machine(), pin.step())) : null;
            if (work != null && !allows(pin, work, plant.now())) {
                at.error(
                        Code.PIN_AGAINST_FIXED,
                        () -> "The " + at + " rules out its fixed work on " + quote(work.machine()) + " at "
                                + work.start() + ". Remove the pin, or unfix the work.");
            }
        });
    }

    private static boolean namesAnOption(Route route, Pin pin, Part part) {
        part.optional("start", pin.start(), -Limits.MAX_TIME, Limits.MAX_TIME, "The start of the %s");
        int index = route.indexOf(pin.machine(), pin.step());
        if (route.option(index, pin.machine()) != null) {
            return true;
        }
        part.error(
                Code.PIN_OFF_ROUTE,
                () -> "The " + part + " names none of the job's options. " + remedy(route, index) + ", or remove it.");
        return false;
    }

    private static String remedy(Route route, int index) {
        if (index != Route.NONE) {
            return "Pin it to one of " + route.quoteMachines(index);
        }
        return route.job().hasSteps()
                ? "Give it one of the job's steps"
                : "Give it no step, and a machine that the job lists";
    }

    private static boolean allows(Pin pin, FixedOperation work, long now) {
        return pin.machine().equals(work.machine())
                && (pin.start() == null || work.start() >= Math.max(now, pin.start()));
    }
}
