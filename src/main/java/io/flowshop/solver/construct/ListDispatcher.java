package io.flowshop.solver.construct;

import io.flowshop.solver.problem.Feature;
import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.problem.Timing;
import io.flowshop.solver.problem.WorkingClock;
import io.flowshop.solver.schedule.SerialScheme;
import io.flowshop.solver.schedule.StateLayout;
import io.flowshop.solver.support.Budget;
import io.flowshop.solver.support.SplitMix;
import io.flowshop.solver.support.Times;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Turns an order of jobs into a schedule for any shop. Of the first few unfinished jobs, it takes the one whose next task can
 * start soonest, after penalties for its place, its setup and a slow mode, and a bonus for its {@link Urgency}. Times are compared on the {@link WorkingClock}.
 */
public final class ListDispatcher {
    /** In mean lengths of a task. */
    private static final double TOLERANCE = 0.05;

    private static final int MOST_TRIES = 8;

    private final StateLayout layout;
    private final Problem problem;
    private final ModeCosts costs;
    private final Urgency urgency;

    private final WorkingClock clock;
    private final SerialScheme scheme;
    private final Timing timing;

    /** A task may start this much later than it was estimated to. */
    private final long tolerance;

    /** By task, as in the layout. */
    private final int[] choices;

    /** By machine: the first resource that its setups need, a spare index if they only run ahead, or -1. */
    private final int[] crew;

    // By mode.
    /** The layout's, or a spare index for work that takes no time. */
    private final int[] station;

    /** How much longer it takes than the task's quickest. */
    private final double[] waste;

    /** The first resource that it needs from its start, or a spare index. */
    private final int[] mainResource;

    /** By the clock. Starts only rise, so the last one that was found holds until the setup changes. */
    private final long[] notBefore;

    private final long[] setupThen;

    // By the clock: when each machine, and a unit of each resource, comes free.
    private final long[] machineFree;
    private final long[] resourceFree;

    // The jobs under way, in order: the next task of each, when it is ready by the clock, and a floor under its score.
    private final int[] next;
    private final long[] handover;
    private final long[] ready;
    private final long[] latest;
    private final double[] floor;

    /** By place. */
    private final double[] noise;

    private int size;

    /** Those under way that still wait for another job. */
    private int blocked;

    /** By job: how many of its predecessors are unfinished, and when the others hand over. Checkpoints share them, so a change makes a copy. */
    private int[] waitsFor = {};

    private long[] partsReady = {};

    private int[] order = {};
    private int admitted;

    /** By the clock, the last start. */
    private long now;

    private int window;
    private double rankWeight;
    private double setupWeight;
    private double modePenalty;
    private double urgencyWeight;
    private long foresight;
    private double lead;

    // The best candidate so far.
    private double bestScore;
    private int bestPlace;
    private int bestMode;
    private long bestStart;

    private long work;

    /** Where a dispatcher stood, to go on from there with an order that is the same so far. */
    public static final class Checkpoint {
        private final long[] state;
        private long now;
        private int[] next = {};
        private long[] handover = {};
        private int[] waitsFor = {};
        private long[] partsReady = {};
        private int admitted;

        public Checkpoint(StateLayout layout) {
            state = new long[layout.size()];
        }

        /** How far the order had been read. */
        public int admitted() {
            return admitted;
        }
    }

    public ListDispatcher(StateLayout layout, ModeCosts costs, WorkingClock clock) {
        this.layout = layout;
        this.costs = costs;
        this.clock = clock;
        problem = layout.problem();
        scheme = SerialScheme.forwards(layout);
        timing = new Timing(problem);
        waste = new double[problem.modes()];
        mainResource = new int[problem.modes()];
        for (int task = 0; task < problem.tasks(); task++) {
            for (int mode = problem.firstMode(task); mode < problem.firstMode(task + 1); mode++) {
                waste[mode] = (double) (problem.leastLength(mode) - problem.shortest(task));
                mainResource[mode] = problem.duration(mode) > 0 ? firstResource(mode) : problem.resources();
            }
        }
        tolerance = (long) (TOLERANCE * costs.meanLength());
        station = IntStream.range(0, problem.modes())
                .map(mode -> problem.duration(mode) == 0 ? problem.machines() : layout.station(mode))
                .toArray();
        choices = IntStream.range(0, problem.tasks()).map(layout::choices).toArray();
        crew = IntStream.range(0, problem.machines())
                .map(machine -> problem.hasCrew(machine) || problem.setsUpAhead(machine)
                        ? firstResource(problem.modes() + machine)
                        : -1)
                .toArray();
        urgency = new Urgency(problem, costs, clock);
        notBefore = new long[problem.modes()];
        setupThen = new long[problem.modes()];
        machineFree = new long[problem.machines() + 1];
        resourceFree = new long[problem.resources() + 1];
        next = new int[problem.jobs()];
        handover = new long[problem.jobs()];
        ready = new long[problem.jobs()];
        latest = new long[problem.jobs()];
        noise = new double[problem.jobs()];
        floor = new double[problem.jobs()];
    }

    /** Empty if the budget ends first. */
    public Optional<Plan> dispatch(int[] jobs, ListParameters parameters, Budget budget) {
        begin(jobs, parameters);
        while (!isDone()) {
            placeTask();
            if (!budget.spend(takeSteps())) {
                return Optional.empty();
            }
        }
        return Optional.of(new Plan(problem, timing));
    }

    /** Starts on an empty schedule. The order is read as it goes, and only as far as it must be. */
    public void begin(int[] jobs, ListParameters parameters) {
        order = jobs;
        use(parameters);
        now = 0;
        scheme.clear();
        waitsFor = new int[problem.has(Feature.PRECEDENCE) ? problem.jobs() : 0];
        partsReady = new long[waitsFor.length];
        Arrays.setAll(waitsFor, job -> problem.predecessors(problem.firstTask(job)).length);
        size = 0;
        admitted = 0;
        refresh();
    }

    /** Chooses by these from now on. */
    public void use(ListParameters parameters) {
        window = parameters.window();
        rankWeight = parameters.rankPenalty() * costs.meanLength() / window;
        lead = parameters.lead();
        setupWeight = parameters.setupPenalty();
        modePenalty = parameters.modePenalty();
        foresight = (long) (parameters.foresight() * costs.meanLength());
        urgencyWeight = parameters.urgencyBonus() / parameters.foresight();
    }

    /** Adds a random penalty to each place, of about this many mean lengths of a task. */
    public void perturb(double amount, SplitMix random) {
        for (int place = 0; place < Math.min(noise.length, size + 2); place++) {
            noise[place] = -amount * costs.meanLength() * random.exponential();
        }
    }

    private boolean isDone() {
        return size == 0 && admitted == order.length;
    }

    /** Places one more task, and returns it. */
    public int placeTask() {
        while (size - blocked < window && admitted < order.length) {
            next[size] = problem.firstTask(order[admitted++]);
            handover[size] = problem.release(next[size]);
            consider(size++);
        }
        choose();
        int task = next[bestPlace];
        book(task);
        if (problem.next(task) == Problem.NONE) {
            leave(task);
        } else {
            next[bestPlace] = problem.next(task);
            handover[bestPlace] = Math.max(problem.release(next[bestPlace]), scheme.handover(task));
            consider(bestPlace);
        }
        return task;
    }

    /** Takes note of the task that is now next at this place. */
    private void consider(int place) {
        int task = next[place];
        if (waitsFor.length > 0) {
            handover[place] = Math.max(handover[place], partsReady[problem.jobOf(task)]);
        }
        ready[place] = clock.at(handover[place]);
        latest[place] = urgency.latestStart(task, lead);
        if (waitsFor.length > 0 && waitsFor[problem.jobOf(task)] > 0) {
            floor[place] = Double.POSITIVE_INFINITY;
            blocked++;
            return;
        }
        floor[place] = (double) ready[place];
        for (int mode = problem.firstMode(task), end = mode + layout.choices(task); mode < end; mode++) {
            notBefore[mode] = 0;
        }
    }

    /** Only the mode with the best estimate is really placed. If that comes out much worse, the choice is made again. */
    private void choose() {
        for (int tries = 1; ; tries++) {
            bestScore = Double.POSITIVE_INFINITY;
            double penalty = 0;
            for (int place = 0; place < size; place++, penalty += rankWeight) {
                double own = penalty
                        + noise[place]
                        - urgencyWeight * urgency.of(next[place], latest[place] - now, foresight);
                if (floor[place] + own < bestScore) {
                    weigh(place, own);
                }
            }
            long start = clock.at(scheme.place(bestMode, handover[bestPlace], scheme.setupFor(bestMode)));
            work += size + 12L * layout.stepsPerTask();
            if (start <= bestStart + tolerance || tries == MOST_TRIES) {
                return;
            }
            notBefore[bestMode] = start;
            setupThen[bestMode] = scheme.setup();
        }
    }

    private void weigh(int place, double penalty) {
        int task = next[place];
        double least = Double.POSITIVE_INFINITY;
        for (int mode = problem.firstMode(task), end = mode + choices[task]; mode < end; mode++) {
            int machine = station[mode];
            long free = Times.max(ready[place], resourceFree[mainResource[mode]]);
            long start = Times.max(free, machineFree[machine]);
            double known = modePenalty * waste[mode];
            least = least < (double) start + known ? least : (double) start + known;
            known += penalty;
            if ((double) start + known < bestScore) {
                long setup = scheme.setupFor(mode);
                if (setup > 0 && crew[machine] >= 0) {
                    long from = Times.max(machineFree[machine], resourceFree[crew[machine]]);
                    start = Times.max(
                            free, setup + (problem.setsUpAhead(machine) ? from : Times.max(from, ready[place])));
                }
                start = setup == setupThen[mode] ? Times.max(start, notBefore[mode]) : start;
                double score = (double) start + known + setupWeight * (double) setup;
                if (score < bestScore) {
                    bestScore = score;
                    bestStart = start;
                    bestPlace = place;
                    bestMode = mode;
                }
            }
            work += 4;
        }
        floor[place] = least;
    }

    private void book(int task) {
        scheme.book(task, timing);
        now = bestStart;
        int machine = layout.station(bestMode);
        machineFree[machine] = clock.at(scheme.freeAt(machine));
        noteFree(mainResource[bestMode]);
        if (scheme.setup() > 0 && crew[machine] >= 0) {
            noteFree(crew[machine]);
        }
        work += 8L * layout.stepsPerTask();
    }

    private void noteFree(int resource) {
        if (resource < problem.resources()) {
            resourceFree[resource] = clock.at(scheme.firstFree(resource));
        }
    }

    private int firstResource(int demands) {
        return problem.firstDemand(demands) < problem.firstDemand(demands + 1)
                ? problem.resourceOf(problem.firstDemand(demands))
                : problem.resources();
    }

    private void leave(int last) {
        size--;
        System.arraycopy(next, bestPlace + 1, next, bestPlace, size - bestPlace);
        System.arraycopy(ready, bestPlace + 1, ready, bestPlace, size - bestPlace);
        System.arraycopy(latest, bestPlace + 1, latest, bestPlace, size - bestPlace);
        System.arraycopy(floor, bestPlace + 1, floor, bestPlace, size - bestPlace);
        System.arraycopy(handover, bestPlace + 1, handover, bestPlace, size - bestPlace);
        for (int first : problem.successors(last)) {
            waitsFor = waitsFor.clone();
            partsReady = partsReady.clone();
            work += waitsFor.length / 16;
            partsReady[problem.jobOf(first)] = Math.max(partsReady[problem.jobOf(first)], scheme.handover(last));
            if (--waitsFor[problem.jobOf(first)] == 0) {
                for (int place = 0; place < size; place++) {
                    if (next[place] == first) {
                        blocked--;
                        consider(place);
                    }
                }
            }
        }
    }

    public void save(Checkpoint checkpoint) {
        scheme.save(checkpoint.state);
        checkpoint.next = Arrays.copyOf(next, size);
        checkpoint.handover = Arrays.copyOf(handover, size);
        checkpoint.waitsFor = waitsFor;
        checkpoint.partsReady = partsReady;
        checkpoint.admitted = admitted;
        checkpoint.now = now;
    }

    /** The timing stays as it is. */
    public void restore(Checkpoint checkpoint) {
        scheme.restore(checkpoint.state);
        size = checkpoint.next.length;
        System.arraycopy(checkpoint.next, 0, next, 0, size);
        System.arraycopy(checkpoint.handover, 0, handover, 0, size);
        waitsFor = checkpoint.waitsFor;
        partsReady = checkpoint.partsReady;
        admitted = checkpoint.admitted;
        now = checkpoint.now;
        refresh();
    }

    /** Forgets all estimates. */
    private void refresh() {
        Arrays.setAll(machineFree, machine -> machine == problem.machines() ? 0 : clock.at(scheme.freeAt(machine)));
        for (int resource = 0; resource < problem.resources(); resource++) {
            resourceFree[resource] = clock.at(scheme.firstFree(resource));
        }
        blocked = 0;
        for (int place = 0; place < size; place++) {
            consider(place);
        }
        work += 8L * (size + machineFree.length + resourceFree.length);
    }

    /** Of the tasks that are placed. */
    public Timing timing() {
        return timing;
    }

    public int jobsUnderWay() {
        return size;
    }

    /** How far the order has been read. */
    public int admitted() {
        return admitted;
    }

    /** Of the job under way at this place. */
    public int nextTask(int place) {
        return next[place];
    }

    /** By the clock, like the two that follow. */
    public long readyAt(int place) {
        return ready[place];
    }

    public long freeAt(int machine) {
        return machineFree[machine];
    }

    public long lastStart() {
        return now;
    }

    /** The work since the last call, in the steps of a budget. */
    public long takeSteps() {
        long steps = work / 4;
        work = 0;
        return steps;
    }
}
