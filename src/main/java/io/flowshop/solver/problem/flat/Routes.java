package io.flowshop.solver.problem.flat;

import io.flowshop.calendar.Availability;
import io.flowshop.model.FixedOperation;
import io.flowshop.model.Job;
import io.flowshop.model.Option;
import io.flowshop.model.Pin;
import io.flowshop.model.Progress;
import io.flowshop.model.Progress.State;
import io.flowshop.model.Shop;
import io.flowshop.plant.Plant;
import io.flowshop.solver.support.Sorting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Reads each job's route: work that is fixed, running or done is set aside, and each other operation becomes a task. The
 * feasibility check has a reading of its own, so that it would catch a mistake in this one.
 */
public final class Routes {
    /** In place of the task that waits for some work: the job has none, since the work is its last. */
    public static final int LAST = -1;

    /** The same, where the next step has begun without it. */
    public static final int OVERTAKEN = -2;

    /**
     * An operation whose time is settled, with the option that it runs on.
     *
     * @param at null for the rest of running work
     * @param next the task that waits for it
     * @param index its place on its job's route, from 0
     * @param whole its duration, with what is done of it
     */
    public record Fixed(Job job, Option option, @Nullable FixedOperation at, int next, int index, long whole) {}

    /** An operation that is reported done. */
    public record Done(
            Job job,
            Option option,
            @Nullable String machine,
            @Nullable Long end,
            int next,
            int index) {}

    public final List<Fixed> fixed = new ArrayList<>();
    public final List<Done> done = new ArrayList<>();

    /** Those with a task, each after its predecessors. One that has started comes after none. */
    public final List<Job> jobs = new ArrayList<>();

    /** The ids of the jobs that have started. */
    public final Set<String> started = new HashSet<>();

    /** Task by task. */
    public final List<Option> modes;

    /** By task, where it is pinned to a time. */
    public final Map<Integer, Long> pinnedStarts = new HashMap<>();

    /** By task whose next step has begun without it, its place on its job's route. */
    public final Map<Integer, Integer> overtaken = new HashMap<>();

    private final Shop shop;
    private final Availability availability;
    private final Numbering numbers;
    private final boolean isReported;

    // With room for every job and option, of which work that is set aside leaves some unused.
    private final int[] firstTask;
    private final int[] firstMode;
    private final int[] machineOfMode;

    private int tasks;

    public Routes(Plant plant, Numbering numbers) {
        shop = plant.shop();
        availability = plant.availability();
        int[] order = plant.precedence().order();
        this.numbers = numbers;
        int options = 0;
        boolean anyProgress = false;
        for (Job job : shop.jobs()) {
            options += job.options().size();
            anyProgress |= !job.progress().isEmpty();
        }
        isReported = anyProgress;
        modes = new ArrayList<>(options);
        firstTask = new int[order.length + 1];
        firstMode = new int[options + 1];
        machineOfMode = new int[options];
        for (int index : order) {
            Job job = shop.jobs().get(index);
            if (job.fixed().isEmpty()
                    && job.pinned().isEmpty()
                    && job.progress().isEmpty()) {
                addFree(job);
            } else {
                add(job);
            }
            if (tasks > firstTask[jobs.size()]) {
                jobs.add(isReported && started.contains(job.id()) ? job.withAfter(List.of()) : job);
                firstTask[jobs.size()] = tasks;
            }
        }
        if (isReported) {
            // Where reports contradict each other, the request's order decides a machine's setup and a tool's place.
            fixed.sort(
                    Comparator.comparingInt(work -> plant.indexOfJob(work.job().id())));
        }
    }

    /** Most jobs have nothing but options, and are read without a map. */
    private void addFree(Job job) {
        List<Option> options = job.options();
        int[] machines = new int[options.size()];
        int[] places = new int[machines.length];
        for (int i = 0; i < machines.length; i++) {
            machines[i] = numbers.machine(options.get(i).machine());
            Integer step = options.get(i).step();
            places[i] = step != null ? step : numbers.stageOf(machines[i]);
        }
        int[] route = Sorting.ranked(places.length, i -> places[i]);
        for (int i = 0; i < route.length; i++) {
            addMode(options.get(route[i]), machines[route[i]]);
            if (i + 1 == route.length || places[route[i + 1]] != places[route[i]]) {
                firstMode[++tasks] = modes.size();
            }
        }
    }

    private void add(Job job) {
        var route = new TreeMap<Integer, List<Option>>();
        for (Option option : job.options()) {
            route.computeIfAbsent(place(job, option.machine(), option.step()), unused -> new ArrayList<>())
                    .add(option);
        }
        List<Integer> places = List.copyOf(route.keySet());
        var reports = new Reports(job, places, shop, availability, numbers);
        if (reports.hasStarted()) {
            started.add(job.id());
        }
        var fixedWork = new HashMap<Integer, FixedOperation>();
        var pins = new HashMap<Integer, Pin>();
        for (FixedOperation at : job.fixed()) {
            if (isReported) {
                pins.put(place(job, at.machine(), at.step()), new Pin(at.machine(), at.start(), at.step()));
            } else {
                fixedWork.put(place(job, at.machine(), at.step()), at);
            }
        }
        job.pinned().forEach(pin -> pins.put(place(job, pin.machine(), pin.step()), pin));
        route.forEach((place, options) -> {
            Integer following = route.higherKey(place);
            int next = following == null
                    ? LAST
                    : fixedWork.containsKey(following) || !isOpen(reports.at(following)) ? OVERTAKEN : tasks;
            FixedOperation at = fixedWork.get(place);
            Progress entry = reports.at(place);
            int index = Collections.binarySearch(places, place);
            if (at != null) {
                options.removeIf(option -> !option.machine().equals(at.machine()));
                fixed.add(new Fixed(
                        job, options.get(0), at, next, index, options.get(0).duration()));
            } else if (entry == null || isOpen(entry)) {
                if (next == OVERTAKEN) {
                    overtaken.put(tasks, index);
                }
                addTask(options, entry, pins.get(place), next == OVERTAKEN);
            } else if (entry.state() == State.RUNNING) {
                Option ranBy = Reports.ranBy(entry, options);
                fixed.add(new Fixed(job, reports.rest(entry, ranBy), null, next, index, ranBy.duration()));
            } else {
                Long end = entry.end() == null ? null : Math.min(entry.end(), shop.now());
                done.add(new Done(job, Reports.ranBy(entry, options), entry.machine(), end, next, index));
            }
        });
    }

    private static boolean isOpen(@Nullable Progress entry) {
        return entry == null || entry.state() == State.INTERRUPTED;
    }

    /** The wait after a task is void once the next step has begun without it. */
    private void addTask(List<Option> options, @Nullable Progress interrupted, @Nullable Pin pin, boolean isOvertaken) {
        Option ranBy = interrupted == null ? options.get(0) : Reports.ranBy(interrupted, options);
        for (Option option : options) {
            if (pin == null || pin.machine().equals(option.machine())) {
                Option rest = interrupted == null ? option : Reports.scaled(option, interrupted, ranBy);
                addMode(isOvertaken ? rest.withWaitTime(0) : rest, numbers.machine(option.machine()));
            }
        }
        if (pin != null && pin.start() != null) {
            pinnedStarts.put(tasks, Math.max(shop.now(), pin.start()));
        }
        firstMode[++tasks] = modes.size();
    }

    private void addMode(Option option, int machine) {
        machineOfMode[modes.size()] = machine;
        modes.add(option);
    }

    private int place(Job job, String machine, @Nullable Integer step) {
        return Objects.requireNonNull(numbers.place(job, machine, step));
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
