package io.flowshop.solver.search;

import io.flowshop.solver.instance.Instance;
import io.flowshop.solver.instance.OpenWork;
import io.flowshop.solver.instance.SetupTimes;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An instance as the decoder's inner loop reads it. Threads share it, and nobody changes it.
 *
 * <p>A decoder's state is one array: when each machine comes free, then each machine's family if any stage has setups,
 * then the resources' skylines.
 */
final class Layout {
    final OpenWork work;
    final Instance instance;

    /** A spare operation number that stands for "no such operation", so that loops need not test for it. */
    final int none;

    // For each operation.
    final int[] previous;
    final int[] next;
    final int[] stage;
    final int[] family;
    /** The job's due date on its last operation; never on the others. */
    final long[] due;

    // For each option. In a pool, the machine is the stage's first.
    final int[] machine;
    final long[] duration;
    /** A bit for the machine and for each resource, shared if there are many: options with none in common never compete. */
    final long[] claims;
    /** The largest share of a capacity that it demands. */
    final double[] share;

    // For each machine.
    final @Nullable SetupTimes[] setups;
    final @Nullable UnitSkyline[] pool;

    final Holds holds;
    final int stateSize;
    final boolean hasSetups;
    final boolean hasCalendars;

    /** What decoding one operation costs here, in the steps of a budget. */
    final int stepsPerOperation;

    Layout(OpenWork work) {
        this.work = work;
        instance = work.instance();
        none = instance.operations();
        previous = ints(none, this::previousOpen);
        next = ints(
                none,
                operation ->
                        operation + 1 < instance.firstOperation(instance.jobOf(operation) + 1) ? operation + 1 : none);
        stage = ints(none, instance::stageOf);
        family = ints(none, operation -> instance.family(instance.jobOf(operation)));
        due = longs(
                none,
                operation -> next[operation] == none ? instance.due(instance.jobOf(operation)) : Instance.NEVER_DUE);

        int machines = instance.machines();
        boolean[] pooled = Pools.find(work);
        setups = new SetupTimes[machines];
        pool = new UnitSkyline[machines];
        for (int m = 0; m < machines; m++) {
            int at = instance.stageOfMachine(m);
            setups[m] = instance.setups(at);
            pool[m] = pooled[at] ? new UnitSkyline(instance.firstMachine(at), instance.machinesAt(at)) : null;
        }
        hasSetups = Arrays.stream(setups).anyMatch(Objects::nonNull);
        hasCalendars = !IntStream.range(0, machines)
                        .allMatch(m -> work.machineCalendar(m).isConstant())
                || !IntStream.range(0, instance.resources())
                        .allMatch(r -> work.resourceCalendar(r).isConstant());

        machine = ints(instance.options(), this::machineOrPool);
        duration = longs(instance.options(), instance::duration);
        claims = longs(machine.length, option -> 1L << machine[option]);
        share = new double[machine.length];
        for (int option = 0; option < machine.length; option++) {
            for (int demand = instance.firstDemand(option); demand < instance.firstDemand(option + 1); demand++) {
                int resource = instance.resourceOf(demand);
                claims[option] |= 1L << (machines + resource);
                share[option] =
                        Math.max(share[option], (double) instance.units(demand) / (double) instance.capacity(resource));
            }
        }
        holds = new Holds(instance, hasSetups ? 2 * machines : machines);
        stateSize = holds.end;
        boolean hasSteps = Arrays.stream(holds.skylines).anyMatch(StepSkyline.class::isInstance);
        int holdsEach = holds.first[machine.length] / Math.max(1, machine.length);
        stepsPerOperation = Math.max(1, holdsEach) + (hasSteps ? 1 : 0) + (hasCalendars ? 1 : 0);
    }

    private int previousOpen(int operation) {
        return operation > work.firstOpen(instance.jobOf(operation)) ? operation - 1 : none;
    }

    private int machineOrPool(int option) {
        UnitSkyline shared = pool[instance.machineOf(option)];
        return shared == null ? instance.machineOf(option) : shared.offset();
    }

    /** How many options are worth telling apart, from the operation's first. */
    int choices(int operation) {
        int first = instance.firstOption(operation);
        return pool[machine[first]] != null ? 1 : instance.firstOption(operation + 1) - first;
    }

    /** For each operation, when it may start if it is the first open one of its job. The last entry is a spare. */
    long[] newReadyTimes() {
        return longs(none + 1, operation -> operation == none ? 0 : work.head(operation));
    }

    long tardiness(int operation, long end) {
        return end > due[operation] ? end - due[operation] : 0;
    }

    private static int[] ints(int count, IntUnaryOperator value) {
        int[] values = new int[count];
        Arrays.setAll(values, value);
        return values;
    }

    private static long[] longs(int count, IntToLongFunction value) {
        long[] values = new long[count];
        Arrays.setAll(values, value);
        return values;
    }
}
