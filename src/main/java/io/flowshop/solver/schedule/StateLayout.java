package io.flowshop.solver.schedule;

import io.flowshop.solver.problem.Feature;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.schedule.profile.StepProfile;
import io.flowshop.solver.schedule.profile.UnitProfile;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Where a {@link SerialScheme} keeps what. Threads share it, and nobody changes it.
 *
 * <p>A scheme's state is one array: when each machine comes free, then each machine's family if any has setups, then the
 * resource profiles, then the end of work that takes no time . A group of machines that cannot be told apart is one
 * <em>pool</em>, so search never chooses among them.
 */
public final class StateLayout {
    private static final int SAMPLES = 32;

    final DemandTable holds;

    /** For each machine. */
    final @Nullable UnitProfile[] pool;

    private final Problem problem;
    private final int[] station;
    private final int stepsPerTask;

    public StateLayout(Problem problem) {
        this.problem = problem;
        pool = Pools.find(problem);
        station = new int[problem.modes()];
        Arrays.setAll(station, mode -> {
            UnitProfile shared = pool[problem.machineOf(mode)];
            return shared == null ? problem.machineOf(mode) : shared.offset();
        });
        holds = new DemandTable(problem, (problem.has(Feature.SETUPS) ? 2 : 1) * problem.machines());

        boolean hasSteps = Arrays.stream(holds.profiles).anyMatch(StepProfile.class::isInstance);
        int holdsEach = holds.first[station.length] / Math.max(1, station.length);
        stepsPerTask = Math.max(1, holdsEach) * (holds.fillGaps ? 3 : 1) + (hasSteps ? 1 : 0) + looksPerTask();
    }

    /** Long work on short shifts is slow to place, so some of it is tried. */
    private int looksPerTask() {
        if (!problem.has(Feature.DOWNTIME) || problem.tasks() == 0) {
            return 0;
        }
        var scheme = SerialScheme.forwards(this);
        for (int sample = 0; sample < SAMPLES; sample++) {
            int task = (int) ((long) sample * problem.tasks() / SAMPLES);
            scheme.place(problem.firstMode(task), problem.head(task), scheme.setupFor(problem.firstMode(task)));
        }
        return (int) Math.max(1, scheme.looks() / SAMPLES);
    }

    public Problem problem() {
        return problem;
    }

    /** The length of a state. */
    public int size() {
        return holds.end + 1;
    }

    /** What placing one task costs here, in the steps of a budget. */
    public int stepsPerTask() {
        return stepsPerTask;
    }

    public boolean isPooled(int machine) {
        return pool[machine] != null;
    }

    /** The mode's machine; in a pool, the first of them. */
    public int station(int mode) {
        return station[mode];
    }

    /** How many modes are worth telling apart, from the task's first. */
    public int choices(int task) {
        int first = problem.firstMode(task);
        return isPooled(station[first]) ? 1 : problem.firstMode(task + 1) - first;
    }
}
