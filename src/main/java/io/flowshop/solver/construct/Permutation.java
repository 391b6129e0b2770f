package io.flowshop.solver.construct;

import io.flowshop.solver.relax.FlowLine;
import io.flowshop.solver.support.Budget;
import io.flowshop.solver.support.Sorting;
import java.util.Arrays;
import java.util.Optional;

/**
 * An order of some of a plain flowshop's jobs, in which a job can be tried at every place at once: from the heads of the jobs
 * before each place, and the tails of those after it (Taillard's acceleration).
 */
public final class Permutation {
    private final FlowLine line;
    private final int stages;
    private final int[] order;

    // By stage. Heads: when the jobs before a place have left it. Tails: how long those from a place on still need from
    // there.
    private final int[][] heads;
    private final int[][] tails;

    /** By stage and place. */
    private final int[][] durations;

    private final int[] zeros;

    /** By place, from 1. */
    private final int[] releases;

    private final boolean hasReleases;

    // By place, for the job being tried.
    private final int[] end;
    private final int[] makespans;

    private int size;

    // Heads are right up to this place, and tails from this one.
    private int headsUntil;
    private int tailsFrom;

    private long cells;

    public Permutation(FlowLine line) {
        this.line = line;
        stages = line.stages;
        order = new int[line.jobs];
        heads = new int[stages][line.jobs + 1];
        tails = new int[stages][line.jobs + 1];
        durations = new int[stages][line.jobs + 1];
        zeros = new int[line.jobs + 1];
        releases = new int[line.jobs + 1];
        hasReleases = Arrays.stream(line.release).anyMatch(release -> release > 0);
        end = new int[line.jobs + 1];
        makespans = new int[line.jobs + 1];
    }

    public void load(int[] jobs) {
        size = jobs.length;
        System.arraycopy(jobs, 0, order, 0, size);
        for (int stage = 0; stage < stages; stage++) {
            for (int place = 0; place < size; place++) {
                durations[stage][place] = line.duration[jobs[place] * stages + stage];
            }
            tails[stage][size] = 0;
        }
        headsUntil = 0;
        tailsFrom = size;
    }

    public int[] order() {
        return Arrays.copyOf(order, size);
    }

    public int size() {
        return size;
    }

    public int placeOf(int job) {
        int place = 0;
        while (order[place] != job) {
            place++;
        }
        return place;
    }

    public int remove(int place) {
        int job = order[place];
        size--;
        System.arraycopy(order, place + 1, order, place, size - place);
        for (int stage = 0; stage < stages; stage++) {
            System.arraycopy(durations[stage], place + 1, durations[stage], place, size - place);
            System.arraycopy(tails[stage], place + 1, tails[stage], place, size - place + 1);
        }
        headsUntil = Math.min(headsUntil, place);
        tailsFrom = Math.max(tailsFrom - 1, place);
        return job;
    }

    private void insert(int job, int place) {
        System.arraycopy(order, place, order, place + 1, size - place);
        order[place] = job;
        for (int stage = 0; stage < stages; stage++) {
            System.arraycopy(durations[stage], place, durations[stage], place + 1, size - place);
            durations[stage][place] = line.duration[job * stages + stage];
            System.arraycopy(tails[stage], place, tails[stage], place + 1, size - place + 1);
        }
        size++;
        headsUntil = Math.min(headsUntil, place);
        tailsFrom = Math.max(tailsFrom, place) + 1;
    }

    /** By place, up to {@link #size}, the makespan with the job put there. The array is reused. */
    private int[] tryEverywhere(int job) {
        updateHeads();
        updateTails();
        Arrays.fill(end, 0, size + 1, line.release[job]);
        Arrays.fill(makespans, 0, size + 1, 0);
        for (int place = size - 1; hasReleases && place >= 0; place--) {
            makespans[place] = Math.max(makespans[place + 1], line.release[order[place]] + tails[0][place]);
        }
        for (int stage = 0; stage < stages; stage++) {
            pass(heads[stage], tails[stage], line.duration[job * stages + stage], end, makespans, size + 1);
        }
        cells += (long) stages * (size / 4 + 24);
        return makespans;
    }

    /** Simple enough for the compiler to use vector instructions. */
    private static void pass(int[] heads, int[] tails, int duration, int[] end, int[] makespans, int places) {
        for (int place = 0; place < places; place++) {
            int ends = Math.max(end[place], heads[place]) + duration;
            end[place] = ends;
            makespans[place] = Math.max(makespans[place], ends + tails[place]);
        }
    }

    private void updateHeads() {
        for (int place = headsUntil; hasReleases && place < size; place++) {
            releases[place + 1] = line.release[order[place]];
        }
        for (int stage = 0; stage < stages; stage++) {
            int[] before = stage == 0 ? releases : heads[stage - 1];
            int[] own = heads[stage];
            int[] lengths = durations[stage];
            int time = own[headsUntil];
            for (int place = headsUntil; place < size; place++) {
                time = Math.max(time, before[place + 1]) + lengths[place];
                own[place + 1] = time;
            }
        }
        cells += (long) stages * (size - headsUntil);
        headsUntil = size;
    }

    private void updateTails() {
        for (int stage = stages - 1; stage >= 0; stage--) {
            int[] after = stage == stages - 1 ? zeros : tails[stage + 1];
            int[] own = tails[stage];
            int[] lengths = durations[stage];
            int time = own[tailsFrom];
            for (int place = tailsFrom - 1; place >= 0; place--) {
                time = Math.max(time, after[place]) + lengths[place];
                own[place] = time;
            }
        }
        cells += (long) stages * tailsFrom;
        tailsFrom = 0;
    }

    /** How long machines would stand idle for the job at this place, which breaks ties (Fernandez-Viagas and Framinan). */
    private long idleTime(int job, int place) {
        long idle = 0;
        int own = line.release[job];
        int next = place < size ? line.release[order[place]] : 0;
        for (int stage = 0; stage < stages; stage++) {
            own = Math.max(own, heads[stage][place]) + line.duration[job * stages + stage];
            if (place < size) {
                next = Math.max(next, own) + durations[stage][place];
                idle += next - heads[stage][place + 1];
            } else {
                idle += own - heads[stage][place];
            }
        }
        cells += 2L * stages;
        return idle;
    }

    /** Puts the job where the makespan is least, and returns that. */
    public int insertBest(int job) {
        tryEverywhere(job);
        int least = Integer.MAX_VALUE;
        for (int place = 0; place <= size; place++) {
            least = Math.min(least, makespans[place]);
        }
        int best = 0;
        long leastIdle = Long.MAX_VALUE;
        for (int place = 0; place <= size; place++) {
            long idle = makespans[place] == least ? idleTime(job, place) : Long.MAX_VALUE;
            if (idle < leastIdle) {
                leastIdle = idle;
                best = place;
            }
        }
        insert(job, best);
        return least;
    }

    /** The work since the last call, in the steps of a budget. */
    public long takeSteps() {
        long steps = cells / 16 + 1;
        cells = 0;
        return steps;
    }

    /** The insertion heuristic of Nawaz, Enscore and Ham, longest jobs first. Empty if the budget ends first. */
    public static Optional<int[]> neh(FlowLine line, Budget budget) {
        var permutation = new Permutation(line);
        for (int job : Sorting.ranked(
                line.jobs,
                job -> -Arrays.stream(line.duration, job * line.stages, (job + 1) * line.stages)
                        .sum())) {
            permutation.insertBest(job);
            if (!budget.spend(permutation.takeSteps())) {
                return Optional.empty();
            }
        }
        return Optional.of(permutation.order());
    }
}
