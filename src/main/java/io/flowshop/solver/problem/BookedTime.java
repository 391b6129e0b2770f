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
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What is not for the search to decide: closed time, and the fixed work with what it holds. */
final class BookedTime {
    final List<Operation> operations = new ArrayList<>();

    private final Plant plant;
    private final Numbering numbers;
    private final long horizon;
    private final TimeScale scale;
    private final Map<Integer, List<Level.Segment>> machineBookings = new HashMap<>();
    private final Map<String, List<Level.Segment>> resourceBookings = new HashMap<>();
    private final Map<Level, ResourceCalendar> sharedCalendars = new HashMap<>();

    /** By job, that of its last fixed operation. */
    private final Map<String, Long> handovers = new HashMap<>();

    private final long[] lastEnd;

    /** By machine, what its fixed work leaves it set up for. */
    final int[] lastFamily;

    BookedTime(Plant plant, Numbering numbers, List<Routes.Fixed> fixed, long horizon, TimeScale scale) {
        this.scale = scale;
        this.plant = plant;
        this.numbers = numbers;
        this.horizon = horizon;
        lastEnd = new long[numbers.machines.size()];
        lastFamily = new int[lastEnd.length];
        Arrays.setAll(
                lastFamily,
                machine -> numbers.family(numbers.machines.get(machine).initialFamily()));
        fixed.forEach(work -> book(work.job(), work.option(), work.at()));
    }

    private void book(Job job, Option option, FixedOperation at) {
        int machine = numbers.machine(at.machine());
        Work work = plant.work(option, at.start(), at.setup());
        operations.add(new Operation(
                job.id(),
                numbers.stages.get(machine).name(),
                at.machine(),
                at.start(),
                work.end(),
                at.setup(),
                option.demands(),
                option.step(),
                work.pauses()));
        handovers.put(job.id(), work.end() + option.waitTime());
        if (work.end() == at.start()) {
            return;
        }
        bookings(machineBookings, machine).add(new Level.Segment(at.start(), work.end(), 1));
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

    /** When the job's first task may start, going by the fixed work of the job and of its predecessors. */
    long release(Job job) {
        long release = Math.max(plant.shop().now(), handovers.getOrDefault(job.id(), job.release()));
        for (String before : job.after()) {
            release = Math.max(release, handovers.getOrDefault(before, 0L));
        }
        return release;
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
