package io.flowshop.solver.bounds;

import io.flowshop.solver.instance.Instance;
import io.flowshop.solver.instance.OpenWork;
import io.flowshop.solver.instance.SetupTimes;
import java.util.HashSet;
import java.util.stream.IntStream;

/** Setup time that least lengths leave out: some machine has to change over to each family once. */
final class FirstSetups {
    private FirstSetups() {}

    /** The unavoidable extra time at each stage. */
    static long[] byStage(OpenWork work) {
        Instance instance = work.instance();
        long[] extra = new long[instance.stages()];
        if (IntStream.range(0, extra.length).allMatch(stage -> instance.setups(stage) == null)) {
            return extra;
        }
        var paid = new HashSet<Long>();
        for (int machine = 0; machine < instance.machines(); machine++) {
            paid.add(key(instance.stageOfMachine(machine), work.openingFamily(machine)));
        }
        for (int operation : work.operations()) {
            int stage = instance.stageOf(operation);
            int family = instance.family(instance.jobOf(operation));
            SetupTimes setups = instance.setups(stage);
            if (setups != null && work.shortest(operation) > 0 && paid.add(key(stage, family))) {
                extra[stage] += setups.leastChangeTo(family) - setups.leastBefore(family);
            }
        }
        return extra;
    }

    private static long key(int stage, int family) {
        return ((long) stage << 32) | family;
    }
}
