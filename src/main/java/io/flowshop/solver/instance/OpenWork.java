package io.flowshop.solver.instance;

import io.flowshop.model.FixedOperation;
import io.flowshop.model.Withdrawal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What is left to decide in an instance. Fixed work becomes part of the calendars, and every other operation is
 * <em>open</em>. A job's open operations are the last ones of its route.
 */
public final class OpenWork {
    private static final int MOST_SHUTDOWN_COPIES = 100_000;

    private final Instance instance;
    private final Calendar[] machineCalendars;
    private final Calendar[] resourceCalendars;
    private final Calendar[] usefulTimes;
    private final int[] openingFamily;
    private final int[] firstOpen;
    private final int[] operations;
    private final long[] leastLength;
    private final long[] head;
    private final long[] tail;
    private final long[] earliestCompletion;
    private final long earliestMakespan;

    public OpenWork(Instance instance) {
        this.instance = instance;
        var booked = new BookedTime(instance);
        machineCalendars = IntStream.range(0, instance.machines())
                .mapToObj(booked::machineCalendar)
                .toArray(Calendar[]::new);
        resourceCalendars = IntStream.range(0, instance.resources())
                .mapToObj(booked::resourceCalendar)
                .toArray(Calendar[]::new);
        List<Withdrawal> shutdowns = Calendar.shutdowns(machineCalendars);
        boolean affordable = (long) shutdowns.size() * resourceCalendars.length <= MOST_SHUTDOWN_COPIES;
        usefulTimes = Arrays.stream(resourceCalendars)
                .map(calendar -> affordable ? calendar.without(shutdowns) : calendar)
                .toArray(Calendar[]::new);
        openingFamily =
                IntStream.range(0, instance.machines()).map(booked::lastFamily).toArray();
        operations = IntStream.range(0, instance.operations())
                .filter(operation -> instance.fixed(operation) == null)
                .toArray();
        firstOpen = new int[instance.jobs()];
        leastLength = new long[instance.options()];
        head = new long[instance.operations()];
        tail = new long[instance.operations()];
        earliestCompletion = new long[instance.jobs()];
        for (int job = 0; job < instance.jobs(); job++) {
            measureForwards(job);
            for (int operation = instance.firstOperation(job + 1) - 1; operation > firstOpen[job]; operation--) {
                tail[operation - 1] = tail[operation] + shortest(operation);
            }
        }
        earliestMakespan = Arrays.stream(earliestCompletion).max().orElse(0);
    }

    private void measureForwards(int job) {
        long ready = instance.release(job);
        firstOpen[job] = instance.firstOperation(job);
        for (int operation = firstOpen[job]; operation < instance.firstOperation(job + 1); operation++) {
            head[operation] = ready;
            FixedOperation fixed = instance.fixed(operation);
            if (fixed == null) {
                ready = earliestEnd(operation, ready);
            } else {
                ready = fixed.start() + fixed.setup() + instance.duration(instance.firstOption(operation));
                firstOpen[job] = operation + 1;
            }
        }
        earliestCompletion[job] = ready;
    }

    private long earliestEnd(int operation, long ready) {
        SetupTimes setups = instance.setups(instance.stageOf(operation));
        long setup = setups == null ? 0 : setups.leastBefore(instance.family(instance.jobOf(operation)));
        long earliest = Long.MAX_VALUE;
        for (int option = instance.firstOption(operation); option < instance.firstOption(operation + 1); option++) {
            long length = instance.duration(option) == 0 ? 0 : setup + instance.duration(option);
            leastLength[option] = length;
            if (ready + length < earliest) {
                earliest = Math.min(earliest, length == 0 ? ready : notBefore(option, ready, length) + length);
            }
        }
        return earliest;
    }

    private long notBefore(int option, long ready, long length) {
        long start = machineCalendars[instance.machineOf(option)].earliest(ready, length, 1);
        for (int demand = instance.firstDemand(option); demand < instance.firstDemand(option + 1); demand++) {
            start = resourceCalendars[instance.resourceOf(demand)].earliest(start, length, instance.units(demand));
        }
        return start;
    }

    public Instance instance() {
        return instance;
    }

    /** How many operations are open. */
    public int size() {
        return operations.length;
    }

    /** The open operations in rising order, in a new array. */
    public int[] operations() {
        return operations.clone();
    }

    /** The job's first open operation; that of the next job if it has none. */
    public int firstOpen(int job) {
        return firstOpen[job];
    }

    /** Whether any job's open work has to wait for its release or its fixed work. */
    public boolean hasReleases() {
        return IntStream.range(0, instance.jobs())
                .anyMatch(job -> firstOpen[job] < instance.firstOperation(job + 1) && head[firstOpen[job]] > 0);
    }

    public Calendar machineCalendar(int machine) {
        return machineCalendars[machine];
    }

    public Calendar resourceCalendar(int resource) {
        return resourceCalendars[resource];
    }

    /** The resource's calendar, less the times at which no machine is open to use it. */
    public Calendar usefulTime(int resource) {
        return usefulTimes[resource];
    }

    /** What the machine is set up for when its first open operation begins. */
    public int openingFamily(int machine) {
        return openingFamily[machine];
    }

    /** The option's duration plus the shortest setup that it could get. */
    public long leastLength(int option) {
        return leastLength[option];
    }

    /** The least length of any of the operation's options. */
    public long shortest(int operation) {
        long shortest = Long.MAX_VALUE;
        for (int option = instance.firstOption(operation); option < instance.firstOption(operation + 1); option++) {
            shortest = Math.min(shortest, leastLength[option]);
        }
        return shortest;
    }

    /** The operation cannot start before this time. */
    public long head(int operation) {
        return head[operation];
    }

    /** The job goes on for at least this long after the operation ends. */
    public long tail(int operation) {
        return tail[operation];
    }

    /** The job cannot end before this time, even with the shop to itself. */
    public long earliestCompletion(int job) {
        return earliestCompletion[job];
    }

    /** The latest of the jobs' earliest completions. It covers fixed work and operations that take no time. */
    public long earliestMakespan() {
        return earliestMakespan;
    }

    /** The tardiness of the jobs that are fixed from start to end. */
    public long settledTardiness() {
        return IntStream.range(0, instance.jobs())
                .filter(job -> firstOpen[job] == instance.firstOperation(job + 1))
                .mapToLong(job -> instance.tardiness(job, earliestCompletion[job]))
                .sum();
    }
}
