package io.flowshop.analysis;

import io.flowshop.model.Operation;
import io.flowshop.plant.Plant;
import io.flowshop.plant.Transfer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A time in which a job's work on a machine is over, and it still holds that machine. */
public record HeldTime(String job, long start, long end) {
    /** Of a feasible schedule, in order. A load is held by the last job to leave it. A hold that had to be dropped is left out. */
    public static Map<String, List<HeldTime>> byMachine(Plant plant, List<Operation> operations) {
        List<Transfer> transfers = Transfer.of(plant, operations);
        var firstStarts = new HashMap<String, Long>();
        for (Operation operation : transfers.isEmpty() ? List.<Operation>of() : operations) {
            if (operation.end() > operation.start()) {
                firstStarts.merge(operation.machine(), operation.start(), Math::min);
            }
        }
        var byStart = new HashMap<String, TreeMap<Long, HeldTime>>();
        for (Transfer transfer : transfers) {
            Operation from = transfer.from();
            Long until = transfer.heldUntil();
            String machine = transfer.machine();
            if (until != null
                    && machine != null
                    && (from != null || until <= firstStarts.getOrDefault(machine, until))) {
                var held = new HeldTime(transfer.to().job(), from == null ? plant.now() : from.end(), until);
                byStart.computeIfAbsent(machine, unused -> new TreeMap<>())
                        .merge(held.start(), held, (one, other) -> one.end() < other.end() ? other : one);
            }
        }
        var byMachine = new HashMap<String, List<HeldTime>>();
        byStart.forEach((machine, times) -> byMachine.put(machine, List.copyOf(times.values())));
        return byMachine;
    }
}
