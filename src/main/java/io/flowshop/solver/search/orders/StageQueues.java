package io.flowshop.solver.search.orders;

import io.flowshop.solver.objective.WeightedCost;
import io.flowshop.solver.relax.FlowLine;
import io.flowshop.solver.support.Sorting;
import java.util.Arrays;

/**
 * Sends jobs down a flow line with parallel machines. The first stage takes them in order, and the others as they arrive, each
 * on the machine that is free first. It remembers the pass last accepted, and starts a trial where the two differ.
 *
 * <p>A time and a job are one int, an <em>event</em>, with the job in the low bits. Events therefore sort by time.
 */
final class StageQueues {
    /** Up to this many machines, a stage's state fits the processor's registers. */
    private static final int FEW_MACHINES = 6;

    private final FlowLine line;
    private final boolean mirrored;
    private final int jobs;
    private final int stages;
    private final int jobBits;
    private final int jobMask;

    /** By stage, in the order taken, and job: its duration, as an event. */
    private final int[][] durations;

    private final int[] arrivals;
    private Pass accepted;
    private Pass tried;
    private long work;

    /** The ends of the jobs at each stage: in the order in which they are served, and in which they leave. */
    private final class Pass {
        final int[][] served = new int[stages][jobs];
        final int[][] leaving = new int[stages][jobs];
    }

    /**
     * @param mirrored whether to take the stages backwards, which is the same problem for the makespan, and often easier
     * @param jobs how many to send, from the front of an order
     */
    StageQueues(FlowLine line, boolean mirrored, int jobs) {
        this.line = line;
        this.mirrored = mirrored;
        this.jobs = jobs;
        stages = line.stages;
        jobBits = line.jobBits();
        jobMask = (1 << jobBits) - 1;
        durations = new int[stages][line.jobs];
        for (int stage = 0; stage < stages; stage++) {
            for (int job = 0; job < line.jobs; job++) {
                durations[stage][job] = line.duration[task(job, stage)] << jobBits | job;
            }
        }
        arrivals = new int[jobs];
        accepted = new Pass();
        tried = new Pass();
        work = 8L * line.duration.length;
    }

    private int task(int job, int stage) {
        return job * stages + (mirrored ? stages - 1 - stage : stage);
    }

    int machines(int stage) {
        return Math.min(jobs, line.machines[task(0, stage)]);
    }

    int duration(int job, int stage) {
        return durations[stage][job] >> jobBits;
    }

    /** Tries an order that is the accepted one up to this place. */
    void send(int[] order, int from) {
        for (int place = from; place < jobs; place++) {
            arrivals[place] = line.release[order[place]] << jobBits | order[place];
        }
        for (int stage = 0, same = from; stage < stages; stage++) {
            same = serve(stage, stage == 0 ? arrivals : tried.leaving[stage - 1], same);
        }
    }

    /** In the trial, when the machines of a stage come free on average. */
    double frontier(int stage) {
        double sum = 0;
        for (int place = jobs - machines(stage); place < jobs; place++) {
            sum += tried.leaving[stage][place] >> jobBits;
        }
        return sum / machines(stage);
    }

    /** Of the trial. */
    double cost(WeightedCost cost) {
        int[] leaving = tried.leaving[stages - 1];
        double total = cost.makespanWeight() * (leaving[jobs - 1] >> jobBits);
        for (int place = 0; cost.hasSums() && place < jobs; place++) {
            total += cost.ofEnd(task(leaving[place] & jobMask, stages - 1), leaving[place] >> jobBits);
            work += 4;
        }
        return total;
    }

    /** Serves a queue whose first few are as in the accepted order. Returns how many leave as they did there. */
    private int serve(int stage, int[] queue, int same) {
        int machines = machines(stage);
        int[] served = tried.served[stage];
        int[] leaving = tried.leaving[stage];
        // All but the last few of those jobs have left before any other can start.
        int gone = Math.max(0, same - machines);
        System.arraycopy(accepted.served[stage], 0, served, 0, same);
        System.arraycopy(accepted.leaving[stage], 0, leaving, 0, gone);
        for (int place = same - 1, size = gone; size < same; place--) {
            if (gone == 0 || served[place] > leaving[gone - 1]) {
                insert(leaving, size++, served[place]);
            }
        }
        int place = same;
        for (; place < (machines > FEW_MACHINES ? jobs : machines); place++) {
            served[place] = end(durations[stage], queue[place], place < machines ? 0 : leaving[place - machines]);
            insert(leaving, place, served[place]);
            work += machines + 8;
        }
        work += 4L * (jobs - place) + same / 4 + 60;
        if (place < jobs) {
            serveOnFew(machines, durations[stage], queue, place, served, leaving);
        }
        return gone;
    }

    private int end(int[] duration, int arrival, int machineFree) {
        return (Math.max(arrival, machineFree) & ~jobMask) + duration[arrival & jobMask];
    }

    private static void insert(int[] sorted, int size, int event) {
        int at = size;
        for (; at > 0 && sorted[at - 1] > event; at--) {
            sorted[at] = sorted[at - 1];
        }
        sorted[at] = event;
    }

    /** The same as {@link #insert} for each job, but several times as fast, since it has no branch to mispredict. */
    private void serveOnFew(int machines, int[] duration, int[] queue, int from, int[] served, int[] leaving) {
        int[] busy = Arrays.copyOfRange(leaving, from - machines, from - machines + FEW_MACHINES);
        Arrays.fill(busy, machines, FEW_MACHINES, Integer.MAX_VALUE);
        int first = busy[0];
        int second = busy[1];
        int third = busy[2];
        int fourth = busy[3];
        int fifth = busy[4];
        int sixth = busy[5];
        for (int place = from; place < jobs; place++) {
            int end = end(duration, queue[place], first);
            served[place] = end;
            leaving[place - machines] = first;
            first = Math.min(second, end);
            second = Math.min(third, Math.max(second, end));
            third = Math.min(fourth, Math.max(third, end));
            fourth = Math.min(fifth, Math.max(fourth, end));
            fifth = Math.min(sixth, Math.max(fifth, end));
            sixth = Math.max(sixth, end);
        }
        System.arraycopy(new int[] {first, second, third, fourth, fifth, sixth}, 0, leaving, jobs - machines, machines);
    }

    void accept() {
        Pass spare = accepted;
        accepted = tried;
        tried = spare;
    }

    /** The tasks of the accepted pass, by their starts. Every job must have been sent. */
    int[] activityList() {
        long[] start = new long[jobs * stages];
        for (int stage = 0; stage < stages; stage++) {
            for (int end : accepted.served[stage]) {
                int task = task(end & jobMask, stage);
                start[task] = mirrored ? -(end >> jobBits) : (end >> jobBits) - line.duration[task];
            }
        }
        work += 64L * start.length;
        return Sorting.ranked(start.length, task -> start[task]);
    }

    /** The work since the last call, in the steps of a budget. */
    long takeSteps() {
        long steps = work / 16;
        work = 0;
        return steps;
    }
}
