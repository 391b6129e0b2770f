package io.flowshop.solver.search.orders;

import io.flowshop.solver.construct.ModeCosts;
import io.flowshop.solver.objective.WeightedCost;
import io.flowshop.solver.problem.Feature;
import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.problem.Timing;
import io.flowshop.solver.schedule.SerialScheme;
import io.flowshop.solver.schedule.StateLayout;
import io.flowshop.solver.support.Cooling;
import java.util.Arrays;
import java.util.HashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * For a line whose first stage has setups, tools or unrelated machines. Like {@link StageQueues}, it gives the first stage the jobs in order, and
 * the others as they arrive. Each task takes the machine on which it ends first.
 */
final class SerialStageDecoder implements OrderDecoder {
    private static final Cooling COOLING = new Cooling(0.7, 0.07);

    // The makespan alone seldom changes, so the machines' mean end counts too: in the last stage, and in all.
    private static final double LAST_FRONTIER = 0.8;
    private static final double MEAN_FRONTIER = 0.6;

    /** Every trial goes through all jobs at all stages. */
    private static final int MOST_VISITS = 2_000;

    private final StateLayout layout;
    private final Problem problem;
    private final ModeCosts costs;
    private final SerialScheme scheme;
    private final Timing timing;
    private final Timing tried;

    /** By stage and job: its task there, if it has one. */
    private final int[][] taskAt;

    // The queue of the stage at hand, and when each in it arrives.
    private final int[] queue;
    private final long[] arrival;

    private int[] order = {};
    private WeightedCost cost;
    private double objective;
    private double triedObjective;
    private long steps;

    SerialStageDecoder(StateLayout layout, ModeCosts costs) {
        this.layout = layout;
        this.costs = costs;
        problem = layout.problem();
        scheme = SerialScheme.forwards(layout);
        timing = new Timing(problem);
        tried = new Timing(problem);
        taskAt = new int[problem.groups()][problem.jobs()];
        Stream.of(taskAt).forEach(tasks -> Arrays.fill(tasks, Problem.NONE));
        for (int task = 0; task < problem.tasks(); task++) {
            taskAt[problem.groupOf(task)][problem.jobOf(task)] = task;
        }
        queue = new int[problem.jobs()];
        arrival = new long[problem.jobs()];
        cost = new WeightedCost(problem, 0);
    }

    /** Later stages must leave no choice of machine. Each is booked whole before the next, so no two may share a resource. */
    static boolean handles(StateLayout layout) {
        Problem problem = layout.problem();
        if (problem.has(Feature.OWN_ROUTES)
                || problem.has(Feature.PRECEDENCE)
                || problem.groups() < 2
                || (long) problem.groups() * problem.jobs() > MOST_VISITS
                || IntStream.range(0, problem.tasks())
                        .anyMatch(task -> problem.groupOf(task) > 0 && layout.choices(task) > 1)) {
            return false;
        }
        var users = new HashMap<Integer, Integer>();
        for (int mode = 0; mode < problem.modes(); mode++) {
            int stage = problem.groupOfMachine(problem.machineOf(mode));
            for (int demands : new int[] {mode, problem.setupDemands(mode)}) {
                for (int demand = problem.firstDemand(demands); demand < problem.firstDemand(demands + 1); demand++) {
                    if (users.computeIfAbsent(problem.resourceOf(demand), unused -> stage) != stage) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    @Override
    public void watch(int[] order, WeightedCost cost) {
        this.order = order;
        this.cost = cost;
    }

    @Override
    public double trial(int from, int to, double limit) {
        scheme.clear();
        double sums = 0;
        for (int stage = 0; stage < taskAt.length; stage++) {
            for (int place = 0, size = lineUp(stage); place < size; place++) {
                book(queue[place]);
                sums += cost.of(queue[place], scheme.end(), scheme.setup());
            }
        }
        double frontier = 0;
        for (int machine = 0; machine < problem.machines(); machine++) {
            int stage = problem.groupOfMachine(machine);
            double weight = MEAN_FRONTIER / problem.machines()
                    + (stage == taskAt.length - 1 ? LAST_FRONTIER / problem.machinesIn(stage) : 0);
            frontier += weight * (double) scheme.freeAt(machine);
        }
        triedObjective = sums + cost.makespanWeight() * (double) scheme.lastEnd();
        return triedObjective + cost.makespanWeight() * frontier;
    }

    /** Fills the queue, and returns its length. */
    private int lineUp(int stage) {
        int size = 0;
        for (int job : order) {
            int task = taskAt[stage][job];
            if (task != Problem.NONE) {
                long ready = stage == 0 ? 0 : scheme.ready(task);
                int at = size++;
                for (; at > 0 && arrival[at - 1] > ready; at--) {
                    arrival[at] = arrival[at - 1];
                    queue[at] = queue[at - 1];
                }
                arrival[at] = ready;
                queue[at] = task;
            }
        }
        return size;
    }

    /** A setup counts twice, since it is also time that later tasks will lack. */
    private void book(int task) {
        int first = problem.firstMode(task);
        int best = first;
        int placed = Problem.NONE;
        long least = Long.MAX_VALUE;
        for (int mode = first, end = first + layout.choices(task); mode < end; mode++) {
            long setup = scheme.setupFor(mode);
            if (scheme.freeAt(layout.station(mode)) + 2 * setup + problem.duration(mode) < least) {
                scheme.place(mode, scheme.ready(task), setup);
                placed = mode;
                steps += layout.stepsPerTask();
                if (scheme.end() + setup < least) {
                    least = scheme.end() + setup;
                    best = mode;
                }
            }
        }
        if (placed != best) {
            scheme.place(task, best);
        }
        scheme.book(task, tried);
        steps += 2;
    }

    @Override
    public void accept() {
        timing.copyFrom(tried);
        objective = triedObjective;
    }

    @Override
    public double objective() {
        return objective;
    }

    @Override
    public Plan plan() {
        return new Plan(problem, timing);
    }

    @Override
    public double temperature(double progress) {
        return (cost.makespanWeight() < 1 ? costs.meanLength() : costs.jobCost()) * COOLING.at(progress);
    }

    @Override
    public double farMoves() {
        return 0.1;
    }

    @Override
    public long takeSteps() {
        long taken = steps;
        steps = 0;
        return taken;
    }
}
