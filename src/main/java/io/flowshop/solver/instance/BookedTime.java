package io.flowshop.solver.instance;

import io.flowshop.model.FixedOperation;
import io.flowshop.model.Window;
import io.flowshop.model.Withdrawal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Gathers downtime, shifts and fixed work into one calendar for each machine and resource. */
final class BookedTime {
    private final Instance instance;
    private final Map<Integer, List<Withdrawal>> machineBookings = new HashMap<>();
    private final Map<Integer, List<Withdrawal>> resourceBookings = new HashMap<>();
    private final long[] lastFixedEnd;
    private final int[] lastFamily;

    BookedTime(Instance instance) {
        this.instance = instance;
        lastFixedEnd = new long[instance.machines()];
        lastFamily = IntStream.range(0, instance.machines())
                .map(instance::initialFamily)
                .toArray();
        for (int operation = 0; operation < instance.operations(); operation++) {
            FixedOperation fixed = instance.fixed(operation);
            if (fixed != null) {
                book(operation, fixed);
            }
        }
    }

    private void book(int operation, FixedOperation fixed) {
        int option = instance.firstOption(operation);
        int machine = instance.machineOf(option);
        long end = fixed.start() + fixed.setup() + instance.duration(option);
        if (end == fixed.start()) {
            return;
        }
        bookings(machineBookings, machine).add(new Withdrawal(fixed.start(), end, 1));
        for (int demand = instance.firstDemand(option); demand < instance.firstDemand(option + 1); demand++) {
            bookings(resourceBookings, instance.resourceOf(demand))
                    .add(new Withdrawal(fixed.start(), end, instance.units(demand)));
        }
        if (end > lastFixedEnd[machine]) {
            lastFixedEnd[machine] = end;
            lastFamily[machine] = instance.family(instance.jobOf(operation));
        }
    }

    private static List<Withdrawal> bookings(Map<Integer, List<Withdrawal>> bookings, int holder) {
        return bookings.computeIfAbsent(holder, unused -> new ArrayList<>());
    }

    Calendar machineCalendar(int machine) {
        var closed = new ArrayList<>(machineBookings.getOrDefault(machine, List.of()));
        for (Window window : instance.machine(machine).unavailable()) {
            closed.add(new Withdrawal(window.start(), window.end(), 1));
        }
        if (instance.setups(instance.stageOfMachine(machine)) != null) {
            // New work before a fixed operation would change the setup that it needs.
            closed.add(new Withdrawal(0, lastFixedEnd[machine], 1));
        }
        return closed.isEmpty() ? Calendar.ALWAYS_OPEN : Calendar.of(1, closed);
    }

    Calendar resourceCalendar(int resource) {
        var away = new ArrayList<>(resourceBookings.getOrDefault(resource, List.of()));
        away.addAll(instance.shop().resources().get(resource).unavailable());
        return Calendar.of(instance.capacity(resource), away);
    }

    int lastFamily(int machine) {
        return lastFamily[machine];
    }
}
