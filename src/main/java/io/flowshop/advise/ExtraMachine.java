package io.flowshop.advise;

import io.flowshop.analysis.Utilisation;
import io.flowshop.model.Job;
import io.flowshop.model.Machine;
import io.flowshop.model.Option;
import io.flowshop.model.Shop;
import io.flowshop.model.Stage;
import io.flowshop.model.Suggestion;
import io.flowshop.text.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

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
        var unlike = new LinkedHashMap<Likeness, Measure>();
        for (Stage stage : shop.stages()) {
            for (Machine machine : stage.machines()) {
                Map<String, List<Option>> options = work.get(machine.name());
                if (options != null) {
                    unlike.putIfAbsent(
                            new Likeness(stage.name(), named("", machine, shop), options),
                            new Measure(
                                    Suggestion.Kind.MACHINE,
                                    machine.name(),
                                    "One more machine like " + Wording.quote(machine.name()),
                                    () -> withTwin(
                                            shop,
                                            stage,
                                            machine,
                                            unusedName(busy.machines().keySet()))));
                }
            }
        }
        return unlike.values().stream()
                .sorted(Comparator.comparingDouble(measure -> -busy.machines().getOrDefault(measure.subject(), 0.0)))
                .toList();
    }

    private static Shop withTwin(Shop shop, Stage stage, Machine machine, String twin) {
        var machines = new ArrayList<>(stage.machines());
        machines.add(named(twin, machine, shop));
        var stages = new ArrayList<>(shop.stages());
        stages.set(stages.indexOf(stage), stage.withMachines(machines));
        var jobs = new ArrayList<Job>();
        for (Job job : shop.jobs()) {
            var options = new ArrayList<>(job.options());
            job.options().stream()
                    .filter(option -> option.machine().equals(machine.name()))
                    .forEach(option -> options.add(option.withMachine(twin)));
            jobs.add(job.withOptions(options));
        }
        return shop.withStages(stages).withJobs(jobs);
    }

    static String unusedName(Set<String> taken) {
        String name = "new";
        while (taken.contains(name)) {
            name += "+";
        }
        return name;
    }

    private static Machine named(String name, Machine like, Shop shop) {
        return like.withName(name).withUnavailable(sharedByACopy(like.unavailable(), shop));
    }

    /** Without calendars, such windows stand for nights and weekends too. With them, they are breakdowns and services. */
    static <T> List<T> sharedByACopy(List<T> unavailable, Shop shop) {
        return shop.calendars().isEmpty() ? unavailable : List.of();
    }
}
