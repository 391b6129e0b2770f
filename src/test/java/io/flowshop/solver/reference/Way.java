package io.flowshop.solver.reference;

import io.flowshop.model.Changeover;
import io.flowshop.model.Job;
import io.flowshop.model.Machine;
import io.flowshop.model.Operation;
import io.flowshop.model.Option;
import io.flowshop.model.Setup;
import io.flowshop.model.Shop;
import io.flowshop.model.Stage;
import io.flowshop.model.Window;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** An option of a job, and the hours in which it works from any start, other work aside. */
final class Way {
    /** The way as it runs from one start. Of the hours that it works, the first are its setup. */
    final class Run {
        final int start;
        final int setup;
        final int[] worked;

        private Run(int start, int setup, int[] worked) {
            this.start = start;
            this.setup = setup;
            this.worked = worked;
        }

        boolean isRunning() {
            return isRunning;
        }

        int end() {
            return worked.length == 0 ? start : worked[worked.length - 1] + 1;
        }

        /** When the job can go on. */
        int handover() {
            return end() + (int) option.waitTime();
        }

        long holds(String resource, int hour) {
            int done = Arrays.binarySearch(worked, hour);
            return done < 0 ? 0 : demands(done < setup).getOrDefault(resource, 0L);
        }

        private int needsJobAt() {
            return setup > 0 && rule != null && rule.ahead() ? worked[setup] : start;
        }

        Operation toOperation() {
            var pauses = new ArrayList<Window>();
            for (int i = 1; i < worked.length; i++) {
                if (worked[i - 1] + 1 < worked[i]) {
                    pauses.add(new Window(worked[i - 1] + 1, worked[i]));
                }
            }
            return new Operation(
                    job.id(),
                    stage.name(),
                    machine.name(),
                    start,
                    end(),
                    setup,
                    option.demands(),
                    option.step(),
                    pauses);
        }
    }

    private record Start(int hour, int setup) {}

    final Option option;
    final Machine machine;
    final @Nullable Setup rule;
    final @Nullable String family;
    final int pinnedStart;

    private final boolean isRunning;

    private final Job job;
    private final Stage stage;
    private final Hours hours;
    private final Map<Start, Optional<Run>> runs = new HashMap<>();

    private Way(Job job, Option option, Stage stage, Machine machine, Hours hours) {
        this.job = job;
        this.option = option;
        this.stage = stage;
        this.machine = machine;
        this.hours = hours;
        rule = machine.setup() != null ? machine.setup() : stage.setup();
        isRunning = !job.progress().isEmpty() && job.fixed().stream().anyMatch(at -> isAt(at.machine(), at.step()));
        pinnedStart = job.pinned().stream()
                .filter(pin -> pin.start() != null && isAt(pin.machine(), pin.step()))
                .mapToInt(pin -> pin.start().intValue())
                .sum();
        family = option.family() != null ? option.family() : job.family();
    }

    /** The job's operations in order, by step or else by the number of the stage, each with the ways that can ever run. */
    static Map<Integer, List<Way>> route(Shop shop, Job job, Hours hours) {
        var route = new TreeMap<Integer, List<Way>>();
        for (Stage stage : shop.stages()) {
            for (Machine machine : stage.machines()) {
                job.options().stream()
                        .filter(option -> option.machine().equals(machine.name()) && isWithinCapacities(shop, option))
                        .map(option -> new Way(job, option, stage, machine, hours))
                        .filter(way -> way.earliest(0, 0, 0) != null)
                        .forEach(way -> route.computeIfAbsent(
                                        Objects.requireNonNullElse(
                                                way.option.step(), shop.stages().indexOf(stage)),
                                        unused -> new ArrayList<>())
                                .add(way));
            }
        }
        return route;
    }

    private boolean isAt(String name, @Nullable Integer step) {
        return name.equals(option.machine()) && Objects.equals(step, option.step());
    }

    private static boolean isWithinCapacities(Shop shop, Option option) {
        return shop.resources().stream()
                .allMatch(resource -> option.demands().getOrDefault(resource.name(), 0L) <= resource.capacity());
    }

    static long held(List<Run> runs, String resource, int hour) {
        long units = 0;
        for (Run run : runs) {
            units += run.holds(resource, hour);
        }
        return units;
    }

    boolean takesTime() {
        return option.duration() > 0;
    }

    int setupAfter(@Nullable String before) {
        if (rule == null || !takesTime()) {
            return 0;
        }
        for (Changeover pair : rule.pairs()) {
            if (pair.from().equals(before) && pair.to().equals(family)) {
                return (int) pair.duration();
            }
        }
        return (int) (before != null && before.equals(family) ? rule.sameFamily() : rule.standard());
    }

    /** The first run from this hour on, for a job that is ready at that one. Null if the hours run out. */
    @Nullable
    Run earliest(int notBefore, int setup, int ready) {
        for (int hour = notBefore; hour < Hours.COUNT; hour++) {
            Run run =
                    runs.computeIfAbsent(new Start(hour, setup), this::runFrom).orElse(null);
            if (run != null && run.needsJobAt() >= ready) {
                return run;
            }
        }
        return null;
    }

    private Optional<Run> runFrom(Start start) {
        int[] worked = new int[start.setup() + (int) option.duration()];
        int done = 0;
        for (int hour = start.hour(); done < worked.length; hour++) {
            if (hour == Hours.COUNT) {
                return Optional.empty();
            } else if ((isRunning && !machine.pausable())
                    || hours.canWork(machine.name(), demands(done < start.setup()), hour)) {
                worked[done++] = hour;
            } else if ((done == 0 && !isRunning) || !machine.pausable()) {
                return Optional.empty();
            }
        }
        return Optional.of(new Run(start.hour(), start.setup(), worked));
    }

    private Map<String, Long> demands(boolean ofSetup) {
        return ofSetup && rule != null && rule.demands() != null ? rule.demands() : option.demands();
    }
}
