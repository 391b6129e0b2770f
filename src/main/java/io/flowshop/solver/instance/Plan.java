package io.flowshop.solver.instance;

/**
 * A schedule in numbered form: for each operation of an {@link Instance}, its option, start and setup.
 *
 * <p>A plan owns its arrays, and nobody changes them afterwards.
 */
public final class Plan {
    private final Instance instance;
    private final int[] option;
    private final long[] start;
    private final long[] setup;
    private final long makespan;
    private final long tardiness;

    public Plan(Instance instance, int[] option, long[] start, long[] setup) {
        this.instance = instance;
        this.option = option;
        this.start = start;
        this.setup = setup;
        long latest = 0;
        long late = 0;
        for (int job = 0; job < instance.jobs(); job++) {
            long end = completion(job);
            latest = Math.max(latest, end);
            late = Times.saturatedSum(late, instance.tardiness(job, end));
        }
        makespan = latest;
        tardiness = late;
    }

    public int option(int operation) {
        return option[operation];
    }

    public long start(int operation) {
        return start[operation];
    }

    public long setup(int operation) {
        return setup[operation];
    }

    public long end(int operation) {
        return start[operation] + setup[operation] + instance.duration(option[operation]);
    }

    /** When the job's last operation ends. */
    public long completion(int job) {
        return end(instance.firstOperation(job + 1) - 1);
    }

    public long makespan() {
        return makespan;
    }

    public long tardiness() {
        return tardiness;
    }
}
