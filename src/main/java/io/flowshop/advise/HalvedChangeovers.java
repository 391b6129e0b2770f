package io.flowshop.advise;

import io.flowshop.model.Changeover;
import io.flowshop.model.Machine;
import io.flowshop.model.Operation;
import io.flowshop.model.Setup;
import io.flowshop.model.Shop;
import io.flowshop.model.Stage;
import io.flowshop.model.Suggestion;
import io.flowshop.text.Wording;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Every setup in a stage takes half as long, rounded up. */
final class HalvedChangeovers {
    private HalvedChangeovers() {}

    /** The stage that spends the longest on setups first. */
    static List<Measure> measures(Shop shop, List<Operation> plan) {
        Map<String, Long> spent =
                plan.stream().collect(Collectors.toMap(Operation::stage, Operation::setup, Long::sum));
        return shop.stages().stream()
                .filter(stage -> !halved(stage).equals(stage))
                .sorted(Comparator.comparingLong(stage -> -spent.getOrDefault(stage.name(), 0L)))
                .map(stage -> new Measure(
                        Suggestion.Kind.CHANGEOVERS,
                        stage.name(),
                        "Halved changeovers in " + Wording.quote(stage.name()),
                        () -> shop.withStages(Copies.replaced(shop.stages(), stage, halved(stage)))))
                .toList();
    }

    private static Stage halved(Stage stage) {
        List<Machine> machines = stage.machines().stream()
                .map(machine -> machine.withSetup(halved(machine.setup())))
                .toList();
        return stage.withMachines(machines).withSetup(halved(stage.setup()));
    }

    private static @Nullable Setup halved(@Nullable Setup setup) {
        if (setup == null) {
            return null;
        }
        List<Changeover> pairs = setup.pairs().stream()
                .map(pair -> new Changeover(pair.from(), pair.to(), half(pair.duration())))
                .toList();
        return setup.withStandard(half(setup.standard()))
                .withSameFamily(half(setup.sameFamily()))
                .withPairs(pairs);
    }

    private static long half(long duration) {
        return (duration + 1) / 2;
    }
}
