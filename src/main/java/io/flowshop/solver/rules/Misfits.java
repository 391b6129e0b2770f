package io.flowshop.solver.rules;

import io.flowshop.model.Machine;
import io.flowshop.model.Objective;
import io.flowshop.model.Resource;
import io.flowshop.model.Shop;
import io.flowshop.model.Stage;
import io.flowshop.solver.instance.Instance;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds what a request has that a rule does not model. */
final class Misfits {
    private Misfits() {}

    static Optional<String> first(Instance instance, Rule rule, Objective objective) {
        if (objective != Objective.MAKESPAN) {
            return Optional.of("the objective is " + objective + ", not MAKESPAN");
        }
        return ofShape(instance.shop(), rule).or(() -> ofPlant(instance.shop())).or(() -> ofJobs(instance, rule));
    }

    private static Optional<String> ofShape(Shop shop, Rule rule) {
        int stages = shop.stages().size();
        if (stages != 2) {
            return Optional.of("the shop has " + stages + (stages == 1 ? " stage" : " stages") + ", not 2");
        }
        Stage single = shop.stages().get(rule.parallelFirst() ? 1 : 0);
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
        return shop.resources().stream()
                .filter(resource -> !resource.unavailable().isEmpty())
                .findFirst()
                .map(resource -> "resource '" + resource.name() + "' has downtime");
    }

    private static Optional<String> ofJobs(Instance instance, Rule rule) {
        for (int job = 0; job < instance.jobs(); job++) {
            String fault = ofJob(instance, rule, job);
            if (fault != null) {
                return Optional.of("job '" + instance.shop().jobs().get(job).id() + "' " + fault);
            }
        }
        return Optional.empty();
    }

    private static @Nullable String ofJob(Instance instance, Rule rule, int job) {
        int first = instance.firstOperation(job);
        if (instance.firstOperation(job + 1) - first < 2) {
            Stage skipped = instance.shop().stages().get(1 - instance.stageOf(first));
            return "skips stage '" + skipped.name() + "'";
        }
        if (instance.release(job) > 0) {
            return "has a release of " + instance.release(job);
        }
        if (instance.fixed(first) != null) {
            return "has fixed work";
        }
        int last = instance.firstOption(first + 1);
        if (rule.parallelFirst() && instance.firstDemand(last) < instance.firstDemand(last + 1)) {
            Resource resource = instance.shop().resources().get(instance.resourceOf(instance.firstDemand(last)));
            return "demands '" + resource.name() + "' at the second stage";
        }
        return null;
    }
}
