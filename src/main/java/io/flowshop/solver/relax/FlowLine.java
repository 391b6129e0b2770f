package io.flowshop.solver.relax;

import io.flowshop.solver.problem.Feature;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.problem.flat.SetupTimes;
import io.flowshop.solver.support.Sorting;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A problem as a line: every job passes every group in turn, and waits for nothing but its release and identical machines. Its
 * setups and waits are folded into the durations, small differences between machines are evened out, and resources are left out.
 * The {@link WayBack} restores them.
 */
public final class FlowLine {
    /** Of all the work, the share that may be folded in or evened out. */
    private static final double MOST_BLURRED = 0.03;

    public final int jobs;
    public final int stages;

    /** Job by job, which is also by task. */
    public final int[] duration;

    public final double meanDuration;
    public final int[] release;

    /** By stage. */
    public final int[] machines;

    /** Whether nothing has been left out. */
    public final boolean isExact;

    /** Whether so much has been folded in that these durations would mislead a search. It then needs the {@link MachineTimes}. */
    public final boolean isRough;

    private FlowLine(Problem problem) {
        jobs = problem.jobs();
        stages = problem.groups();
        duration = new int[problem.tasks()];
        double blurred = 0;
        for (int task = 0; task < duration.length; task++) {
            double sum = 0;
            for (int mode = problem.firstMode(task); mode < problem.firstMode(task + 1); mode++) {
                sum += (double) (problem.duration(mode) + usualSetup(problem, mode) + problem.lag(mode));
            }
            double mean = sum / problem.machinesIn(problem.groupOf(task));
            duration[task] = (int) Math.rint(mean);
            blurred += mean - (double) problem.shortest(task);
        }
        meanDuration = Arrays.stream(duration).average().orElse(1);
        isRough = blurred > MOST_BLURRED * meanDuration * duration.length;
        isExact = blurred == 0 && problem.isWithin(EnumSet.of(Feature.RELEASES, Feature.INSTANT_WORK));
        release = IntStream.range(0, jobs)
                .map(job -> (int) Math.min(Integer.MAX_VALUE, problem.release(problem.firstTask(job))))
                .toArray();
        machines = IntStream.range(0, stages).map(problem::machinesIn).toArray();
    }

    private static long usualSetup(Problem problem, int mode) {
        SetupTimes setups = problem.setups(problem.machineOf(mode));
        return setups == null || problem.duration(mode) == 0 ? 0 : setups.meanChangeTo(problem.family(mode));
    }

    /** Empty if the problem is too far from such a line, or its times do not fit an int. */
    public static Optional<FlowLine> of(Problem problem) {
        if (problem.has(Feature.OWN_ROUTES)
                || problem.has(Feature.PRECEDENCE)
                || problem.has(Feature.PLANNED)
                || problem.has(Feature.VARIANTS)
                || problem.jobs() < 2
                || problem.tasks() != (long) problem.jobs() * problem.groups()
                || problem.modes() != (long) problem.jobs() * problem.machines()
                || !Loads.machinesDecide(problem)) {
            return Optional.empty();
        }
        var line = new FlowLine(problem);
        // Queues at parallel machines rely on a job leaving later than it came.
        if (!line.isPlain() && (line.isRough || problem.has(Feature.INSTANT_WORK))) {
            return Optional.empty();
        }
        // With parallel machines a job's number shares the int, and otherwise a few times are added up.
        return line.longestSchedule() < Integer.MAX_VALUE >> (line.isPlain() ? 2 : line.jobBits())
                ? Optional.of(line)
                : Optional.empty();
    }

    /** Of those that leave no machine idle while it has work. */
    private double longestSchedule() {
        double length = Arrays.stream(release).max().orElse(0)
                + (double) Arrays.stream(duration).max().orElse(0) * stages;
        for (int task = 0; task < duration.length; task++) {
            length += (double) duration[task] / machines[task % stages];
        }
        return length;
    }

    /** Whether each stage has one machine. */
    public boolean isPlain() {
        return Arrays.stream(machines).allMatch(count -> count == 1);
    }

    /** How many bits a job's number takes. */
    public int jobBits() {
        return Integer.SIZE - Integer.numberOfLeadingZeros(jobs - 1);
    }

    /** The tasks by start, if each machine of a plain line takes the jobs in this order. */
    public int[] activityList(int[] order) {
        long[] start = new long[duration.length];
        long[] free = new long[stages];
        for (int job : order) {
            long time = release[job];
            for (int stage = 0; stage < stages; stage++) {
                start[job * stages + stage] = Math.max(time, free[stage]);
                time = start[job * stages + stage] + duration[job * stages + stage];
                free[stage] = time;
            }
        }
        return Sorting.ranked(start.length, task -> start[task]);
    }
}
