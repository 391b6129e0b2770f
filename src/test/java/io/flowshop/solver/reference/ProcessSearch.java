package io.flowshop.solver.reference;

import io.flowshop.model.Hold;
import io.flowshop.model.Job;
import io.flowshop.model.Machine;
import io.flowshop.model.Operation;
import io.flowshop.model.Option;
import io.flowshop.model.Pin;
import io.flowshop.model.Request;
import io.flowshop.model.Resource;
import io.flowshop.model.Window;
import io.flowshop.plant.Fact;
import io.flowshop.plant.Floor;
import io.flowshop.plant.Plant;
import io.flowshop.plant.Route;
import io.flowshop.plant.Station;
import io.flowshop.plant.Transfer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tries every option, load and start time of a tiny process plant, hour by hour up to a horizon. A later start may be the better
 * one here, so nothing is left out but what breaks a rule or can no longer have the costs that are wanted. It takes the checker's
 * reading of progress, and has its own of all else. A plan in force is not looked at.
 */
public final class ProcessSearch {
    /** A schedule, with what it costs. */
    public record Found(List<Operation> operations, Costs costs) {}

    /** An operation that is not done. It follows another or else, perhaps, done work. */
    private static final class Task {
        final Job job;
        final List<Option> options;
        final boolean isRunning;
        final long shortest;
        final List<Task> awaited = new ArrayList<>();

        @Nullable
        Task before;

        @Nullable
        Fact done;

        boolean doneHolds;

        @Nullable
        Long pinnedStart;

        long ready;

        /** The duration that its portions are parts of, if it is running. */
        long whole;

        // Once it is placed.
        @Nullable
        Load load;

        Option option;

        Task(Job job, List<Option> options, boolean isRunning) {
            this.job = job;
            this.options = options;
            this.isRunning = isRunning;
            shortest = options.stream().mapToLong(Option::duration).min().orElseThrow();
            option = options.get(0);
        }
    }

    /** One or more tasks at work. Of the hours that they work, the first are their setup. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Load(
            Station station,
            int start,
            int setup,
            int[] worked,
            Map<String, Long> crew,
            Map<String, Long> demands,
            @Nullable String family) {
        int end() {
            return worked.length == 0 ? start : worked[worked.length - 1] + 1;
        }

        int takesJobAt() {
            return setup > 0 && station.setups().isAhead() ? worked[setup] : start;
        }

        long holds(String resource, int hour) {
            int done = Arrays.binarySearch(worked, hour);
            return done < 0 ? 0 : (done < setup ? crew : demands).getOrDefault(resource, 0L);
        }
    }

    private final Plant plant;
    private final Hours hours;
    private final long margin;
    private final int now;
    private final int horizon;
    private final List<Task> tasks = new ArrayList<>();
    private final IdentityHashMap<Job, List<Task>> routes = new IdentityHashMap<>();

    /** By start. */
    private final List<Load> loads = new ArrayList<>();

    private Predicate<Costs> isWanted = costs -> true;
    private Consumer<Costs> onFound = costs -> {};
    private @Nullable Found found;
    private long stepsLeft;

    /** Takes a request without options that cannot run. The search gives up after so many steps in all. */
    public ProcessSearch(Request request, boolean keepsOldHolds, long horizon, long steps) {
        plant = Plant.of(request.shop());
        hours = new Hours(request.shop());
        margin = request.margin();
        now = (int) request.shop().now();
        this.horizon = (int) horizon;
        stepsLeft = steps;
        plant.routes().forEach(route -> addTasks(route, keepsOldHolds));
        plant.routes().stream()
                .filter(route -> !plant.floor().hasStarted(route.job()))
                .forEach(this::addAwaited);
        tasks.stream()
                .filter(task -> task.isRunning)
                .collect(Collectors.groupingBy(task -> task.option.machine(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(members -> place(members, Objects.requireNonNull(load(members, now))));
    }

    /** Whether no answer so far was cut short. */
    public boolean isComplete() {
        return stepsLeft > 0;
    }

    /** A schedule whose costs pass a test, which all lower costs must pass too. */
    public Optional<Found> any(Predicate<Costs> test) {
        return search(test, costs -> isWanted = other -> false);
    }

    /** The order must never favour a higher figure. */
    public Optional<Found> best(Comparator<Costs> order) {
        return search(costs -> true, costs -> isWanted = other -> order.compare(other, costs) < 0);
    }

    private Optional<Found> search(Predicate<Costs> test, Consumer<Costs> narrow) {
        isWanted = test;
        onFound = narrow;
        found = null;
        extend(now, 0);
        return Optional.ofNullable(found);
    }

    private void addTasks(Route route, boolean keepsOldHolds) {
        Floor floor = plant.floor();
        Job job = route.job();
        Task before = null;
        for (int index = 0; index < route.size(); index++) {
            if (!floor.isDone(job, index)) {
                var task = new Task(job, floor.options(route, index), floor.isRunning(job, index));
                Pin pin = floor.pin(job, index);
                task.before = before;
                task.done = index > 0 && before == null ? floor.fact(job, index - 1) : null;
                task.doneHolds = keepsOldHolds && task.done != null && floor.isHolding(job, index - 1);
                task.ready = floor.hasStarted(job) ? floor.handover(job, index - 1) : job.release();
                task.pinnedStart = pin == null ? null : pin.start();
                task.whole = task.isRunning ? floor.fact(job, index).option().duration() : 0;
                tasks.add(task);
                routes.computeIfAbsent(job, unused -> new ArrayList<>()).add(task);
                before = task;
            }
        }
    }

    private void addAwaited(Route route) {
        Task first = routes.get(route.job()).get(0);
        for (String id : route.job().after()) {
            Route other = plant.findRoute(id);
            first.ready = Math.max(first.ready, plant.floor().handover(other.job(), other.size() - 1));
            List<Task> left = routes.getOrDefault(other.job(), List.of());
            first.awaited.addAll(left.subList(Math.max(0, left.size() - 1), left.size()));
        }
    }

    /** Loads are placed by start, and then by the number of their first task. */
    private void extend(int from, int firstTask) {
        if (tasks.stream().allMatch(task -> task.load != null)) {
            Costs costs = leastCosts(from);
            if (costs != null && isWanted.test(costs)) {
                found = new Found(
                        Transfer.withLeaves(
                                plant,
                                tasks.stream().map(ProcessSearch::operation).toList()),
                        costs);
                onFound.accept(costs);
            }
            return;
        }
        for (int start = from; stepsLeft-- > 0; start++) {
            Costs least = leastCosts(start);
            if (least == null || !isWanted.test(least) || !keepsHolds(start)) {
                return;
            }
            for (int number = start == from ? firstTask : 0; number < tasks.size(); number++) {
                Task task = tasks.get(number);
                for (Option option : task.load == null ? task.options : List.<Option>of()) {
                    task.option = option;
                    fill(List.of(task), number + 1, start);
                }
            }
        }
    }

    /** Tries these tasks as a load, and with each choice of later ones beside them. */
    private void fill(List<Task> members, int nextTask, int start) {
        Task first = members.get(0);
        Option chosen = first.option;
        Load load = load(members, start);
        if (load != null && fits(load)) {
            place(members, load);
            if (tasks.stream().allMatch(task -> isReady(task, start)) && keepsHolds(start)) {
                extend(start, tasks.indexOf(first) + 1);
            }
            loads.remove(loads.size() - 1);
            members.forEach(task -> task.load = null);
        }
        Long capacity = plant.station(chosen.machine()).machine().loadCapacity();
        long size = members.stream().mapToLong(task -> task.option.size()).sum();
        for (int number = nextTask; capacity != null && chosen.duration() > 0 && number < tasks.size(); number++) {
            Task task = tasks.get(number);
            for (Option option : task.load == null ? task.options : List.<Option>of()) {
                task.option = option;
                if (option.machine().equals(chosen.machine())
                        && option.duration() > 0
                        && Objects.equals(family(task), family(first))
                        && size + option.size() <= capacity) {
                    fill(Stream.concat(members.stream(), Stream.of(task)).toList(), number + 1, start);
                }
            }
        }
    }

    private void place(List<Task> members, Load load) {
        loads.add(load);
        members.forEach(task -> task.load = load);
    }

    /** Null if they cannot work from then, other work aside. */
    private @Nullable Load load(List<Task> members, int start) {
        Task first = members.get(0);
        Station station = plant.station(first.option.machine());
        Machine machine = station.machine();
        var demands = new HashMap<String, Long>();
        int duration = 0;
        for (Task task : members) {
            task.option.demands().forEach((name, units) -> demands.merge(name, units, Math::max));
            duration = Math.max(duration, (int) task.option.duration());
        }
        int setup = first.isRunning || duration == 0 ? 0 : setup(station, family(first), demands);
        var crew = new HashMap<>(station.setups().demands(demands));
        int[] worked = new int[setup + duration];
        for (int hour = start, done = 0; done < worked.length; hour++) {
            if (hour >= horizon) {
                return null;
            } else if ((first.isRunning && !machine.pausable())
                    || hours.canWork(machine.name(), done < setup ? crew : demands, hour)) {
                worked[done++] = hour;
            } else if ((done == 0 && !first.isRunning) || !machine.pausable()) {
                return null;
            }
        }
        return new Load(station, start, setup, worked, crew, demands, family(first));
    }

    private int setup(Station station, @Nullable String family, Map<String, Long> demands) {
        String before = plant.floor().family(station);
        for (Load other : loads) {
            before = other.worked.length > 0 && other.station.equals(station) ? other.family : before;
        }
        long setup = station.setups().between(before, family);
        for (String name : demands.keySet()) {
            Long mounting = plant.resource(name).mounting();
            String place = plant.floor().placeOf(name);
            for (Load other : loads) {
                place = other.worked.length > 0 && other.demands.containsKey(name)
                        ? other.station.machine().name()
                        : place;
            }
            if (mounting != null
                    && place != null
                    && !place.equals(station.machine().name())) {
                setup = Math.max(setup, mounting);
            }
        }
        return (int) setup;
    }

    /** Whether its machine, its tools and its other resources are free. */
    private boolean fits(Load load) {
        for (Resource resource : plant.shop().resources()) {
            String name = resource.name();
            for (int hour : load.worked) {
                long own = load.holds(name, hour);
                long used = own;
                for (Load other : loads) {
                    used += other.holds(name, hour);
                    if (resource.mounting() != null
                            && load.demands.containsKey(name)
                            && other.demands.containsKey(name)
                            && overlap(other, load)) {
                        return false;
                    }
                }
                if (own > 0 && used > hours.present(name, hour)) {
                    return false;
                }
            }
        }
        return loads.stream().noneMatch(other -> other.station.equals(load.station) && overlap(other, load));
    }

    private static boolean overlap(Load earlier, Load later) {
        return earlier.worked.length > 0 && later.worked.length > 0 && later.start < earlier.end();
    }

    /** Whether a placed task can still have its job in time, if all that is not placed starts at this time or later. */
    private static boolean isReady(Task task, int time) {
        Load load = task.load;
        if (load == null || task.isRunning) {
            return true;
        }
        Task before = task.before;
        if (load.takesJobAt() < task.ready || (task.pinnedStart != null && load.start < task.pinnedStart)) {
            return false;
        }
        for (Task other : task.awaited) {
            if (load.takesJobAt()
                    < (other.load == null ? time + other.shortest : other.load.end() + other.option.waitTime())) {
                return false;
            }
        }
        if (before == null || before.load == null) {
            return before == null || load.takesJobAt() >= time + Math.min(1, before.shortest);
        }
        boolean overlaps = before.option.portions() > 1 && canSplit(before) && canSplit(task);
        return overlaps
                ? hasEachPortion(before, task)
                : load.takesJobAt() >= before.load.end() + before.option.waitTime();
    }

    private static boolean canSplit(Task task) {
        return task.option.duration() > 0 && !task.load.station.takesLoads();
    }

    private static boolean hasEachPortion(Task source, Task target) {
        int count = source.option.portions();
        long whole = source.isRunning ? source.whole : source.option.duration();
        for (int k = 1; k <= count; k++) {
            int toDo = (int) ((k * whole + count - 1) / count - whole + source.option.duration());
            long arrives = (toDo > 0 ? source.load.worked[source.load.setup + toDo - 1] + 1 : source.load.start)
                    + source.option.waitTime();
            int needed = k == 1
                    ? target.load.takesJobAt()
                    : target.load.worked[target.load.setup + (int) ((k - 1) * target.option.duration() / count)];
            if (needed < arrives) {
                return false;
            }
        }
        return true;
    }

    /** Whether no placed load starts on a machine that must still be held. */
    private boolean keepsHolds(int time) {
        for (Task task : tasks) {
            Load held = task.before == null ? null : task.before.load;
            Option holder = task.doneHolds ? task.done.option() : held == null ? null : task.before.option;
            if (holder == null || holder.holdsUntil() == null || holder.duration() == 0) {
                continue;
            }
            String machine = held == null ? task.done.machine() : holder.machine();
            List<Option> options = task.load == null ? task.options : List.of(task.option);
            if (options.stream().anyMatch(option -> option.machine().equals(machine))) {
                continue;
            }
            int until = task.load == null
                    ? time
                    : holder.holdsUntil() == Hold.NEXT_END ? task.load.end() : task.load.takesJobAt();
            for (Load other : loads) {
                if (other.station.machine().name().equals(machine)
                        && other.worked.length > 0
                        && other.start < until
                        && (held == null || other.start > held.start)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** No schedule costs less whose other tasks start at this time or later. Null if none ends by the horizon. */
    private @Nullable Costs leastCosts(int time) {
        long makespan = 0;
        long tardiness = 0;
        long unweighted = 0;
        long lateJobs = 0;
        long flowTime = 0;
        long holdingTime = 0;
        long pinBreach = 0;
        long waitBreach = 0;
        long deadlineBreach = 0;
        for (List<Task> route : routes.values()) {
            Job job = route.get(0).job;
            long first = plant.floor().hasStarted(job) ? now : Long.MAX_VALUE;
            long end = 0;
            boolean isWhole = true;
            for (Task task : route) {
                Load load = task.load;
                long start = load == null ? time : load.start;
                boolean mayOverlap =
                        task.before != null && task.before.options.stream().anyMatch(option -> option.portions() > 1);
                end = Math.max(
                        end,
                        load != null
                                ? load.end()
                                : Math.max(Math.max(time, task.ready), mayOverlap ? 0 : end) + task.shortest);
                first = load == null ? first : Math.min(first, start);
                isWhole &= load != null;
                pinBreach += task.pinnedStart == null ? 0 : Math.max(0, start - task.pinnedStart);
                waitBreach += overdue(task, load == null ? time : load.takesJobAt());
            }
            long late = job.due() == null ? 0 : Math.max(0, end - job.due());
            long target = job.due() == null ? end : job.due() - margin;
            long bestEnd = isWhole ? end : Math.max(end, target);
            makespan = Math.max(makespan, end);
            tardiness += job.weight() * late;
            unweighted += late;
            lateJobs += job.weight() * Math.min(1, late);
            flowTime += job.weight() * (end - job.release());
            holdingTime += job.weight()
                    * ((first == Long.MAX_VALUE ? route.get(0).shortest : bestEnd - first)
                            + Math.abs(target - bestEnd));
            deadlineBreach += job.deadline() == null ? 0 : Math.max(0, end - job.deadline());
        }
        long setupTime = loads.stream().mapToLong(Load::setup).sum();
        return makespan > horizon
                ? null
                : new Costs(
                        makespan,
                        tardiness,
                        lateJobs,
                        flowTime,
                        setupTime,
                        0,
                        unweighted,
                        pinBreach,
                        deadlineBreach,
                        0,
                        waitBreach,
                        holdingTime);
    }

    private static long overdue(Task task, int takenAt) {
        Load before = task.before == null ? null : task.before.load;
        Long end = before != null ? Long.valueOf(before.end()) : task.done != null ? task.done.end() : null;
        Long maxWait = end == null ? null : (before != null ? task.before.option : task.done.option()).maxWait();
        return maxWait == null || task.isRunning ? 0 : Math.max(0, takenAt - end - maxWait);
    }

    private static @Nullable String family(Task task) {
        return task.option.family() != null ? task.option.family() : task.job.family();
    }

    private static Operation operation(Task task) {
        Load load = task.load;
        var pauses = new ArrayList<Window>();
        for (int i = 0; i < load.worked.length; i++) {
            int stopped = i == 0 ? load.start : load.worked[i - 1] + 1;
            if (stopped < load.worked[i]) {
                pauses.add(new Window(stopped, load.worked[i]));
            }
        }
        Option option = task.option;
        return new Operation(
                task.job.id(),
                load.station.stage().name(),
                option.machine(),
                load.start,
                load.end(),
                load.setup,
                option.demands(),
                option.step(),
                pauses,
                option.variant(),
                null);
    }
}
