package io.flowshop.solver.rules;

import io.flowshop.model.Job;
import io.flowshop.model.Machine;
import io.flowshop.model.Objective;
import io.flowshop.model.Option;
import io.flowshop.model.Question;
import io.flowshop.model.Resource;
import io.flowshop.model.Shop;
import io.flowshop.model.Stage;
import io.flowshop.solver.problem.Feature;
import io.flowshop.solver.problem.Problem;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds what a request has that a rule does not model. */
final class Misfits {
    private static final Set<Feature> HANDLED = EnumSet.of(Feature.RESOURCES, Feature.INSTANT_WORK);

    private Misfits() {}

    static Optional<String> first(Problem problem, boolean parallelFirst) {
        Objective objective = problem.request().objective();
        if (objective != Objective.MAKESPAN) {
            return Optional.of("the objective is " + objective + ", not MAKESPAN");
        }
        if (problem.request().question() != Question.PLAN) {
            return Optional.of("the question is " + problem.request().question() + ", not PLAN");
        }
        if (problem.objectives().ranking().size() > 1) {
            return Optional.of("it has thenBy");
        }
        return ofShape(problem.shop(), parallelFirst)
                .or(() -> ofNewerFields(problem.shop()))
                .or(() -> ofPlant(problem.shop()))
                .or(() -> ofJobs(problem, parallelFirst))
                .or(() -> problem.isWithin(HANDLED)
                        ? Optional.empty()
                        : Optional.of("it has a feature that the paper's shops lack"));
    }

    private static Optional<String> ofShape(Shop shop, boolean parallelFirst) {
        int stages = shop.stages().size();
        if (stages != 2) {
            return Optional.of("the shop has " + stages + (stages == 1 ? " stage" : " stages") + ", not 2");
        }
        Stage single = shop.stages().get(parallelFirst ? 1 : 0);
        int machines = single.machines().size();
        return machines == 1
                ? Optional.empty()
                : Optional.of("stage '" + single.name() + "' has " + machines + " machines, not 1");
    }

    private static Optional<String> ofPlant(Shop shop) {
        for (Stage stage : shop.stages()) {
            if (stage.setup() != null) {
                return Optional.of("stage '" + stage.name() + "' has setups");
            }
            for (Machine machine : stage.machines()) {
                if (!machine.unavailable().isEmpty()) {
                    return Optional.of("machine '" + machine.name() + "' has downtime");
                }
            }
        }
        return first(
                "resource",
                shop.resources(),
                Resource::name,
                resource -> resource.unavailable().isEmpty() ? null : "downtime");
    }

    private static Optional<String> ofNewerFields(Shop shop) {
        return first("machine", shop.stages().get(0).machines(), Machine::name, Misfits::newerField)
                .or(() -> first("machine", shop.stages().get(1).machines(), Machine::name, Misfits::newerField))
                .or(() -> first(
                        "resource",
                        shop.resources(),
                        Resource::name,
                        resource -> resource.staffing().isEmpty() ? null : "staffing"))
                .or(() -> first("job", shop.jobs(), Job::id, Misfits::newerField))
                .or(() -> shop.now() == 0 ? Optional.empty() : Optional.of("now is " + shop.now() + ", not 0"));
    }

    private static <T> Optional<String> first(
            String kind, List<T> items, Function<T, String> name, Function<T, @Nullable String> has) {
        for (T item : items) {
            String field = has.apply(item);
            if (field != null) {
                return Optional.of(kind + " '" + name.apply(item) + "' has " + field);
            }
        }
        return Optional.empty();
    }

    private static @Nullable String newerField(Machine machine) {
        if (machine.calendar() != null) {
            return "a calendar";
        }
        if (machine.setup() != null) {
            return "a setup of its own";
        }
        if (machine.loadCapacity() != null) {
            return "a load capacity";
        }
        return machine.pausable() ? "pausable work" : null;
    }

    private static @Nullable String newerField(Job job) {
        if (!job.progress().isEmpty()) {
            return "progress";
        }
        if (!job.pinned().isEmpty()) {
            return "pinned work";
        }
        if (job.deadline() != null) {
            return "a deadline";
        }
        if (job.enquiry()) {
            return "the mark of an enquiry";
        }
        if (job.hasSteps()) {
            return "steps";
        }
        if (!job.after().isEmpty()) {
            return "jobs that it comes after";
        }
        if (!job.planned().isEmpty()) {
            return "planned work";
        }
        if (job.weight() != 1) {
            return "a weight";
        }
        for (Option option : job.options()) {
            if (option.waitTime() > 0) {
                return "a wait";
            }
            if (option.maxWait() != null || option.holdsUntil() != null || option.portions() > 1) {
                return "a longest wait, a hold or portions";
            }
            if (option.family() != null) {
                return "a family on an option";
            }
        }
        return null;
    }

    private static Optional<String> ofJobs(Problem problem, boolean parallelFirst) {
        int number = 0;
        for (Job job : problem.shop().jobs()) {
            String fault = job.fixed().isEmpty() ? ofJob(problem, parallelFirst, number++) : "has fixed work";
            if (fault != null) {
                return Optional.of("job '" + job.id() + "' " + fault);
            }
        }
        return Optional.empty();
    }

    private static @Nullable String ofJob(Problem problem, boolean parallelFirst, int job) {
        int first = problem.firstTask(job);
        if (problem.firstTask(job + 1) - first < 2) {
            Stage skipped = problem.shop().stages().get(1 - problem.groupOf(first));
            return "skips stage '" + skipped.name() + "'";
        }
        if (problem.job(job).release() > 0) {
            return "has a release of " + problem.job(job).release();
        }
        int last = problem.firstMode(first + 1);
        if (parallelFirst && problem.firstDemand(last) < problem.firstDemand(last + 1)) {
            Resource resource = problem.shop().resources().get(problem.resourceOf(problem.firstDemand(last)));
            return "demands '" + resource.name() + "' at the second stage";
        }
        return null;
    }
}
