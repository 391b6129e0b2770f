package io.flowshop.solver.problem.flat;

import io.flowshop.model.FixedOperation;
import io.flowshop.model.Job;
import io.flowshop.model.Option;
import io.flowshop.model.Shop;
import io.flowshop.solver.support.Sorting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads each job's route: its fixed work is set aside, and each other operation becomes a task. The feasibility check has a
 * reading of its own, so that it would catch a mistake in this one.
 */
public final class Routes {
    /** A fixed operation, with the option that it runs on. */
    public record Fixed(Job job, Option option, FixedOperation at) {}

    public final List<Fixed> fixed = new ArrayList<>();

    /** Those with a task, each after its predecessors. */
    public final List<Job> jobs = new ArrayList<>();

    /** Task by task. */
    public final List<Option> modes;

    private final Numbering numbers;

    // With room for every job and option, of which fixed work leaves some unused.
    private final int[] firstTask;
    private final int[] firstMode;
    private final int[] machineOfMode;

    private int tasks;

    /** Takes the order of the jobs by their places in the shop. */
    public Routes(Shop shop, int[] order, Numbering numbers) {
        this.numbers = numbers;
        int options = 0;
        for (Job job : shop.jobs()) {
            options += job.options().size();
        }
        modes = new ArrayList<>(options);
        firstTask = new int[order.length + 1];
        firstMode = new int[options + 1];
        machineOfMode = new int[options];
        for (int job : order) {
            add(shop.jobs().get(job));
        }
    }

    private void add(Job job) {
        List<Option> options = job.options();
        int[] machines = new int[options.size()];
        int[] places = new int[machines.length];
        for (int i = 0; i < machines.length; i++) {
            machines[i] = numbers.machine(options.get(i).machine());
            places[i] = place(machines[i], options.get(i).step());
        }
        int[] route = Sorting.ranked(places.length, i -> places[i]);
        Map<Integer, FixedOperation> pins = job.fixed().isEmpty() ? Map.of() : pins(job);
        for (int i = 0; i < route.length; i++) {
            Option option = options.get(route[i]);
            FixedOperation at = pins.isEmpty() ? null : pins.get(places[route[i]]);
            if (at == null) {
                machineOfMode[modes.size()] = machines[route[i]];
                modes.add(option);
                if (i + 1 == route.length || places[route[i + 1]] != places[route[i]]) {
                    firstMode[++tasks] = modes.size();
                }
            } else if (at.machine().equals(option.machine())) {
                fixed.add(new Fixed(job, option, at));
            }
        }
        if (tasks > firstTask[jobs.size()]) {
            jobs.add(job);
            firstTask[jobs.size()] = tasks;
        }
    }

    /** The job's fixed work, by place. */
    private Map<Integer, FixedOperation> pins(Job job) {
        var pins = new HashMap<Integer, FixedOperation>();
        job.fixed().forEach(at -> pins.put(place(numbers.machine(at.machine()), at.step()), at));
        return pins;
    }

    private int place(int machine, @Nullable Integer step) {
        return step != null ? step : numbers.stageOf(machine);
    }

    public int[] firstTasks() {
        return Arrays.copyOf(firstTask, jobs.size() + 1);
    }

    public int[] firstModes() {
        return Arrays.copyOf(firstMode, tasks + 1);
    }

    public int[] machinesOfModes() {
        return Arrays.copyOf(machineOfMode, modes.size());
    }
}
