package io.flowshop.advise;

import static io.flowshop.text.Wording.quote;

import io.flowshop.analysis.Utilisation;
import io.flowshop.model.Job;
import io.flowshop.model.Machine;
import io.flowshop.model.Option;
import io.flowshop.model.Shop;
import io.flowshop.model.Stage;
import io.flowshop.model.Suggestion;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A twin of a machine, with its hours and setups, which can do all that it can. */
final class ExtraMachine {
    /** Machines that are alike in all this would get the same twin. */
    private record Likeness(String stage, Machine machine, Map<String, List<Option>> optionsByJob) {}

    private ExtraMachine() {}

    /** The busiest machine first. */
    static List<Measure> measures(Shop shop, Utilisation busy) {
        var work = new HashMap<String, Map<String, List<Option>>>();
        for (Job job : shop.jobs()) {
            for (Option option : job.options()) {
                work.computeIfAbsent(option.machine(), unused -> new HashMap<>())
                        .computeIfAbsent(job.id(), unused -> new ArrayList<>())
                        .add(option.withMachine(""));
            }
        }
        String twin = Copies.unusedName(busy.machines().keySet());
        var seen = new HashSet<Likeness>();
        var measures = new ArrayList<Measure>();
        for (Stage stage : shop.stages()) {
            for (Machine machine : stage.machines()) {
                String name = machine.name();
                Machine copy =
                        machine.withName(twin).withUnavailable(Copies.sharedDowntime(machine.unavailable(), shop));
                if (work.containsKey(name) && seen.add(new Likeness(stage.name(), copy, work.get(name)))) {
                    String description = "One more machine like " + quote(name);
                    measures.add(new Measure(
                            Suggestion.Kind.MACHINE, name, description, () -> withTwin(shop, stage, name, copy)));
                }
            }
        }
        measures.sort(Comparator.comparingDouble(measure -> -busy.machines().getOrDefault(measure.subject(), 0.0)));
        return measures;
    }

    private static Shop withTwin(Shop shop, Stage stage, String original, Machine twin) {
        Stage larger = stage.withMachines(Copies.plus(stage.machines(), Stream.of(twin)));
        return Copies.withOptions(
                        shop, option -> option.machine().equals(original), option -> option.withMachine(twin.name()))
                .withStages(Copies.replaced(shop.stages(), stage, larger));
    }
}
