package io.flowshop.plant;

import static java.util.Objects.requireNonNull;

import io.flowshop.model.Hold;
import io.flowshop.model.Job;
import io.flowshop.model.Operation;
import io.flowshop.model.Option;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A job's move to an operation of a schedule, from the one before it on its route.
 *
 * @param option that of the earlier operation
 * @param from the earlier operation; null if it is done
 * @param machine where that ran, if that is known
 * @param end when that ends, if that is known
 * @param takenAt when the later operation takes the job: at its start, or after a setup ahead
 * @param overdue by how much the longest wait is passed
 * @param heldUntil when the job frees the earlier machine; null unless that is after both its end and {@code now}
 */
public record Transfer(
        Option option,
        @Nullable Operation from,
        @Nullable String machine,
        @Nullable Long end,
        Operation to,
        long takenAt,
        long overdue,
        @Nullable Long heldUntil) {

    /** Those with a longest wait or a hold. Operations that match no option are passed over. */
    public static List<Transfer> of(Plant plant, List<Operation> operations) {
        if (!plant.isProcessPlant()) {
            return List.of();
        }
        var byJob = new LinkedHashMap<Route, @Nullable Operation[]>();
        for (Operation operation : operations) {
            Route route = plant.findRoute(operation.job());
            if (route != null && plant.floor().option(operation) != null) {
                byJob.computeIfAbsent(route, unused -> new Operation[route.size()])[route.indexOf(operation)] =
                        operation;
            }
        }
        var transfers = new ArrayList<Transfer>();
        byJob.forEach((route, inOrder) -> {
            for (int index = 1; index < inOrder.length; index++) {
                Operation to = inOrder[index];
                Transfer transfer = to == null ? null : of(plant, route.job(), index - 1, inOrder[index - 1], to);
                if (transfer != null) {
                    transfers.add(transfer);
                }
            }
        });
        return transfers;
    }

    /** The same operations, each with the time at which its job leaves. */
    public static List<Operation> withLeaves(Plant plant, List<Operation> operations) {
        var leaves = new IdentityHashMap<@Nullable Operation, @Nullable Long>();
        of(plant, operations).forEach(transfer -> leaves.put(transfer.from(), transfer.heldUntil()));
        return operations.stream()
                .map(each -> Objects.equals(each.leaves(), leaves.get(each)) ? each : each.withLeaves(leaves.get(each)))
                .toList();
    }

    private static @Nullable Transfer of(Plant plant, Job job, int index, @Nullable Operation from, Operation to) {
        Floor floor = plant.floor();
        Fact done = floor.isDone(job, index) ? floor.fact(job, index) : null;
        Option option = done != null ? done.option() : from == null ? null : floor.option(from);
        if (option == null || (option.maxWait() == null && option.holdsUntil() == null)) {
            return null;
        }
        String machine = done != null ? done.machine() : option.machine();
        Long end = done != null ? done.end() : Long.valueOf(requireNonNull(from).end());
        boolean isRunning = floor.isRunning(job, index + 1);
        long takenAt = isRunning ? to.start() : plant.work(to).needsJobAt(plant.station(to.machine()));
        long overdue = option.maxWait() == null || end == null || isRunning ? 0 : takenAt - end - option.maxWait();
        long until = option.holdsUntil() == Hold.NEXT_END ? to.end() : takenAt;
        boolean holds = option.holdsUntil() != null
                && !to.machine().equals(machine)
                && (from == null
                        ? floor.isHolding(job, index) && until > plant.now()
                        : option.duration() > 0 && until > from.end());
        return new Transfer(option, from, machine, end, to, takenAt, Math.max(0, overdue), holds ? until : null);
    }
}
