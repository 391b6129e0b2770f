package io.flowshop.solver.search.orders;

import io.flowshop.model.Objective;
import io.flowshop.solver.construct.ListDispatcher;
import io.flowshop.solver.construct.ListParameters;
import io.flowshop.solver.construct.ModeCosts;
import io.flowshop.solver.objective.WeightedCost;
import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.problem.Timing;
import io.flowshop.solver.problem.WorkingClock;
import io.flowshop.solver.schedule.StateLayout;
import io.flowshop.solver.support.Cooling;
import io.flowshop.solver.support.SplitMix;
import java.util.stream.Stream;

/** For any shop: a {@link ListDispatcher}, which goes back only as far as the first job that has moved. */
final class DispatchDecoder implements OrderDecoder {
    private static final Cooling COOLING = new Cooling(1.5, 0.05);

    /** The share of moves that bring a late job forward. */
    private static final double HURRIES = 0.3;

    private static final int MOST_MARKS = 64;
    private static final int LEAST_SPACING = 6;

    /** Beside a sum, each job's end counts this much: time saved now is lateness saved later. */
    private static final double FLOW_WEIGHT = 0.05;

    private final Problem problem;
    private final ModeCosts costs;
    private final WorkingClock clock;
    private final ListDispatcher dispatcher;
    private final ListParameters parameters;

    /** A mark is made whenever this many more jobs are finished. */
    private final int spacing;

    private final Mark[] accepted;
    private final Mark[] tried;
    private int firstTried;

    // Of the accepted order, and of the trial.
    private final Timing timing;
    private final double[] jobCosts;
    private final double[] triedJobCosts;
    private final Totals totals = new Totals();
    private final Totals triedTotals = new Totals();

    private int[] order = {};
    private WeightedCost cost;

    /** Of the finished jobs. */
    private static final class Totals {
        double sums;
        double flow;
        double slope;
        long makespan;

        /** The makespan alone seldom changes, so the machines' mean end counts too. It is known only after the last job. */
        double frontier;

        void copyFrom(Totals other) {
            sums = other.sums;
            flow = other.flow;
            slope = other.slope;
            makespan = other.makespan;
            frontier = other.frontier;
        }
    }

    /** The dispatcher part of the way through. */
    private record Mark(ListDispatcher.Checkpoint checkpoint, Totals totals) {}

    DispatchDecoder(StateLayout layout, ModeCosts costs, WorkingClock clock, ListParameters parameters) {
        this.costs = costs;
        this.clock = clock;
        this.parameters = parameters;
        problem = layout.problem();
        dispatcher = new ListDispatcher(layout, costs, clock);
        spacing = Math.max(LEAST_SPACING, problem.jobs() / MOST_MARKS);
        accepted = marks(layout);
        tried = marks(layout);
        timing = new Timing(problem);
        jobCosts = new double[problem.jobs()];
        triedJobCosts = new double[problem.jobs()];
        cost = new WeightedCost(problem, 0);
    }

    private Mark[] marks(StateLayout layout) {
        return Stream.generate(() -> new Mark(new ListDispatcher.Checkpoint(layout), new Totals()))
                .limit((problem.jobs() - 1) / spacing + 1)
                .toArray(Mark[]::new);
    }

    @Override
    public void watch(int[] order, WeightedCost cost) {
        this.order = order;
        this.cost = cost;
        dispatcher.begin(order, parameters);
        dispatcher.save(accepted[0].checkpoint());
    }

    /** Once the moved jobs have had their chance, it gives up if the finished ones alone cost clearly more than they did. */
    @Override
    public double trial(int from, int to, double limit) {
        int first = 0;
        while (from > 0
                && first + 1 < accepted.length
                && accepted[first + 1].checkpoint().admitted() <= from) {
            first++;
        }
        firstTried = first + 1;
        dispatcher.restore(accepted[first].checkpoint());
        dispatcher.timing().copyFrom(timing);
        triedTotals.copyFrom(accepted[first].totals());
        System.arraycopy(jobCosts, 0, triedJobCosts, 0, jobCosts.length);
        double allowance = cost.hasSums() ? limit + unit() - total(totals) : Double.POSITIVE_INFINITY;
        boolean judged = false;
        for (int finished = first * spacing + 1; finished <= problem.jobs(); finished++) {
            int job = dispatcher.finishJob();
            triedJobCosts[job] = add(job, dispatcher.timing());
            allowance -= triedJobCosts[job] - jobCosts[job];
            judged |= job == order[from] || finished > to;
            if (judged && allowance < 0) {
                return Double.POSITIVE_INFINITY;
            }
            if (finished % spacing == 0 && finished < problem.jobs()) {
                tried[finished / spacing].totals().copyFrom(triedTotals);
                dispatcher.save(tried[finished / spacing].checkpoint());
                dispatcher.refresh();
            }
        }
        triedTotals.frontier = dispatcher.frontier();
        return total(triedTotals);
    }

    private double total(Totals of) {
        return objective(of) + of.flow + cost.makespanWeight() * of.frontier;
    }

    /** Adds a finished job to the trial's totals, and returns what it costs. */
    private double add(int job, Timing times) {
        int last = problem.lastTask(job);
        double own = cost.ofEnd(last, times.end[last]);
        for (int task = problem.firstTask(job); cost.setupWeight() > 0 && task <= last; task++) {
            own += cost.setupWeight() * (double) times.setup[task];
        }
        double flow = cost.hasSums() ? FLOW_WEIGHT * (double) clock.at(times.end[last]) : 0;
        triedTotals.sums += own;
        triedTotals.flow += flow;
        triedTotals.slope += cost.slope(last, times.end[last]);
        triedTotals.makespan = Math.max(triedTotals.makespan, times.end[last]);
        return own + flow;
    }

    @Override
    public void accept() {
        for (int mark = firstTried; mark < accepted.length; mark++) {
            Mark spare = accepted[mark];
            accepted[mark] = tried[mark];
            tried[mark] = spare;
        }
        timing.copyFrom(dispatcher.timing());
        totals.copyFrom(triedTotals);
        System.arraycopy(triedJobCosts, 0, jobCosts, 0, jobCosts.length);
    }

    @Override
    public double objective() {
        return objective(totals);
    }

    private double objective(Totals of) {
        return of.sums + cost.makespanWeight() * (double) clock.at(of.makespan);
    }

    @Override
    public Plan plan() {
        return new Plan(problem, timing);
    }

    /** The chance of each is its share of the cost of lateness. */
    @Override
    public int lateJob(SplitMix random) {
        if (problem.request().objective() == Objective.FLOW_TIME || random.fraction() > HURRIES) {
            return Problem.NONE;
        }
        int chosen = Problem.NONE;
        double total = 0;
        for (int job = 0; job < problem.jobs(); job++) {
            double own = Math.sqrt(cost.ofEnd(problem.lastTask(job), timing.end[problem.lastTask(job)]));
            total += own;
            chosen = own > 0 && random.fraction() * total < own ? job : chosen;
        }
        return chosen;
    }

    /** About what one move changes the cost by. */
    private double unit() {
        return cost.hasSums() ? 0.5 * costs.meanLength() * Math.sqrt(1 + totals.slope) : 0.3 * costs.jobCost();
    }

    @Override
    public double temperature(double progress) {
        return unit() * COOLING.at(progress);
    }

    @Override
    public double farMoves() {
        return 0.2;
    }

    @Override
    public long takeSteps() {
        return dispatcher.takeSteps();
    }
}
