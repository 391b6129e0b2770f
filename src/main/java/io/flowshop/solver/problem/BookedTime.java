package io.flowshop.solver.problem;

import io.flowshop.calendar.Level;
import io.flowshop.calendar.StepFunction;
import io.flowshop.model.FixedOperation;
import io.flowshop.model.Job;
import io.flowshop.model.Operation;
import io.flowshop.model.Option;
import io.flowshop.model.Resource;
import io.flowshop.plant.Plant;
import io.flowshop.plant.Work;
import io.flowshop.solver.problem.flat.Numbering;
import io.flowshop.solver.problem.flat.Routes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** What is not for the search to decide: closed time, and the fixed and running work with what it holds. */
final class BookedTime {
    final List<Operation> operations = new ArrayList<>();

    private final Plant plant;
    private final Numbering numbers;
    private final long horizon;
    private final TimeScale scale;
    private final Map<Integer, List<Level.Segment>> machineBookings = new HashMap<>();
    private final Map<String, List<Level.Segment>> resourceBookings = new HashMap<>();
    private final Map<Level, ResourceCalendar> sharedCalendars = new HashMap<>();

    /** By task, when the work before it that is no task lets the job go on. */
    private final Map<Integer, Long> handovers = new HashMap<>();

    /** By job, the same for the jobs that come after it. */
    private final Map<String, Long> finishes = new HashMap<>();

    private final long[] lastEnd;

    /** The operations that are the rest of running work. */
    final Set<Operation> running = new HashSet<>();

    /** By job, the latest end of its fixed and running work. */
    final Map<String, Long> ends = new HashMap<>();

    /** By job, the first start of that work. */
    final Map<String, Long> starts = new HashMap<>();

    /** In the order of the operations. */
    final List<Work> works = new ArrayList<>();

    /** By tool, the machine that it is on, and when running work lets go of it. */
    final Map<String, Integer> toolPlaces = new HashMap<>();

    final Map<String, Long> toolEnds = new HashMap<>();

    /** By machine, the latest end of done work. */
    private final Map<String, Long> lastDone = new HashMap<>();

    /** By machine, all that runs there, as one load. */
    private final Map<String, Option> runningLoads = new HashMap<>();

    /** By machine, what its done, running and fixed work leaves it set up for. */
    final int[] lastFamily;

    BookedTime(Plant plant, Numbering numbers, Routes routes, long horizon, TimeScale scale) {
        this.scale = scale;
        this.plant = plant;
        this.numbers = numbers;
        this.horizon = horizon;
        lastEnd = new long[numbers.machines.size()];
        lastFamily = new int[lastEnd.length];
        Arrays.setAll(
                lastFamily,
                machine -> numbers.family(numbers.machines.get(machine).initialFamily()));
        if (!routes.done.isEmpty()) {
            remember(routes.done);
        }
        for (Routes.Fixed fixed : routes.fixed) {
            if (fixed.at() == null) {
                runningLoads.merge(fixed.option().machine(), fixed.option(), BookedTime::together);
            }
        }
        routes.fixed.forEach(this::book);
    }

    /** Of two operations that ended at once on a machine, the one that the request lists later counts. */
    private void remember(List<Routes.Done> done) {

        var inOrder = new ArrayList<>(done);
        inOrder.removeIf(work -> work.end() == null);
        inOrder.sort(Comparator.comparingLong((Routes.Done work) -> Objects.requireNonNull(work.end()))
                .thenComparing(work -> plant.indexOfJob(work.job().id())));
        for (Routes.Done work : inOrder) {
            long end = Objects.requireNonNull(work.end());
            handOver(work.job(), work.next(), end + work.option().waitTime());
            Integer machine = numbers.findMachine(work.machine());
            if (machine != null) {
                lastFamily[machine] = numbers.family(work.job(), work.option());
                lastDone.put(numbers.machines.get(machine).name(), end);
                numbers.tools(work.option()).forEach(tool -> toolPlaces.put(tool, machine));
            }
        }
    }

    private static Option together(Option one, Option other) {
        Option load = one.withDuration(Math.max(one.duration(), other.duration()));
        for (Map.Entry<String, Long> demand : other.demands().entrySet()) {
            load = load.demanding(
                    demand.getKey(), Math.max(demand.getValue(), one.demands().getOrDefault(demand.getKey(), 0L)));
        }
        return load;
    }

    /** Whether nothing is known to have used its machine since. */
    boolean isLatest(Routes.Done work) {
        String machine = work.machine();
        return numbers.findMachine(machine) != null
                && !runningLoads.containsKey(machine)
                && Objects.equals(lastDone.get(machine), work.end());
    }

    /** Takes a machine from now on, for a job that does not work there. */
    void hold(int machine, long until) {
        if (until > plant.shop().now()) {
            bookings(machineBookings, machine)
                    .add(new Level.Segment(plant.shop().now(), until, 1));
            lastEnd[machine] = Math.max(lastEnd[machine], until);
        }
    }

    private void handOver(Job job, int next, long time) {
        if (next == Routes.LAST) {
            finishes.put(job.id(), time);
        } else if (next != Routes.OVERTAKEN) {
            handovers.put(next, time);
        }
    }

    private void book(Routes.Fixed fixed) {
        Job job = fixed.job();
        Option option = fixed.option();
        FixedOperation at = fixed.at();
        int machine = numbers.machine(option.machine());
        Option load = at == null ? runningLoads.getOrDefault(option.machine(), option) : option;
        Work work = at == null ? plant.rest(load) : plant.work(option, at.start(), at.setup());
        var operation = new Operation(
                job.id(),
                numbers.stages.get(machine).name(),
                option.machine(),
                work.start(),
                work.end(),
                at == null ? 0 : at.setup(),
                option.demands(),
                option.step(),
                work.pauses(),
                option.variant(),
                null);
        operations.add(operation);
        works.add(work);
        starts.merge(job.id(), work.start(), Math::min);
        if (at == null) {
            running.add(operation);
        }
        ends.merge(job.id(), work.end(), Math::max);
        handOver(job, fixed.next(), work.end() + option.waitTime());
        if (work.end() == work.start() || (at == null && machineBookings.containsKey(machine))) {
            return;
        }
        for (String tool : numbers.tools(load)) {
            toolPlaces.put(tool, machine);
            toolEnds.merge(tool, work.end(), Math::max);
        }
        bookings(machineBookings, machine).add(new Level.Segment(work.start(), work.end(), 1));
        for (Work.Span span : work.spans()) {
            span.demands()
                    .forEach((name, units) ->
                            bookings(resourceBookings, name).add(new Level.Segment(span.start(), span.end(), units)));
        }
        if (work.end() > lastEnd[machine]) {
            lastEnd[machine] = work.end();
            lastFamily[machine] = numbers.family(job, option);
        }
    }

    private static <K> List<Level.Segment> bookings(Map<K, List<Level.Segment>> bookings, K holder) {
        return bookings.computeIfAbsent(holder, unused -> new ArrayList<>());
    }

    /** When the job's first task may start, going by its release and by the work of its predecessors that is no task. */
    long release(Job job) {
        long release = job.release();
        for (String before : job.after()) {
            release = Math.max(release, Math.max(finishes.getOrDefault(before, 0L), ends.getOrDefault(before, 0L)));
        }
        return release;
    }

    /** When the task may start, going by the step before it if that is no task. */
    long handover(int task) {
        return handovers.isEmpty() ? 0 : handovers.getOrDefault(task, 0L);
    }

    ResourceCalendar ofMachine(int machine) {
        Level open = plant.availability().open(numbers.machines.get(machine));
        List<Level.Segment> booked = machineBookings.get(machine);
        if (booked == null) {
            return sharedCalendars.computeIfAbsent(open, unused -> calendar(1, open, List.of()));
        }
        // New work before a fixed operation would change the setup that it needs.
        return calendar(
                1, open, numbers.setup(machine) == null ? booked : List.of(new Level.Segment(0, lastEnd[machine], 1)));
    }

    ResourceCalendar ofResource(int number) {
        Resource resource = plant.shop().resources().get(number);
        return calendar(
                resource.capacity(),
                plant.availability().present(resource),
                resourceBookings.getOrDefault(resource.name(), List.of()));
    }

    private ResourceCalendar calendar(long capacity, Level present, List<Level.Segment> booked) {
        long from = plant.shop().calendars().isEmpty() ? 0 : plant.shop().now();
        return ResourceCalendar.of(
                capacity, scale.of(present), scale.of(new StepFunction(booked)), scale.at(from), scale.at(horizon));
    }
}
