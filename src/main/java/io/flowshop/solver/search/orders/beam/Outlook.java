package io.flowshop.solver.search.orders.beam;

import io.flowshop.solver.construct.ListDispatcher;
import io.flowshop.solver.construct.ModeCosts;
import io.flowshop.solver.objective.WeightedCost;
import io.flowshop.solver.problem.Feature;
import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.problem.Timing;
import io.flowshop.solver.problem.WorkingClock;
import io.flowshop.solver.search.Setting;
import java.util.Arrays;
import java.util.Objects;

/**
 * What a half-dispatched schedule promises to cost. The jobs that are left share the bottleneck in their order, like a fluid, and
 * each also needs its own route. Their ends are guesses, so each costs its mean over a range that widens with the distance. Times
 * are on the working clock.
 */
final class Outlook {
    /** How much of the work ahead of a job delays it. */
    private static final double QUEUEING = 0.7;

    /** The range of a guessed end, as a share of its distance. */
    private static final double DOUBT = 0.2;

    /** What a job's end costs beside the objectives, since time saved now is lateness saved later. */
    private static final double FLOW_WEIGHT = 0.15;

    /** The share of a schedule in which the shop is full, and shows its pace. */
    private static final double BUSY = 0.8;

    /** Work under way is surer than work to come, and counts this much of it. */
    private static final double UNDER_WAY = 0.9;

    /** From this place on, a job waits for all work under way. */
    private static final double FRONT = 10;

    private static final int READINGS = 2048;

    private final Problem problem;
    private final WorkingClock clock;
    private final WeightedCost cost;
    private final int[] order;

    /** By machine: how long the whole shop takes for a unit of its time. */
    private final double[] share;

    // By task, for the rest of its job: how long the whole shop takes for it, and how long it takes alone.
    private final double[] size;
    private final double[] length;

    // By job.
    private final double[] due;
    private final double[] realDue;
    private final double[] partsEnd;

    /** By place in the order: what a unit of delay costs the jobs from there on. */
    private final double[] slopes;

    /** The integral of real time over the clock, at evenly spaced readings from the first. */
    private final double[] integral = new double[READINGS + 2];

    private final double first;
    private final double spacing;

    /** Takes a schedule that shows the shop's pace. */
    Outlook(Setting setting, WorkingClock clock, int[] order, Plan sample) {
        this.clock = clock;
        this.order = order;
        problem = setting.problem();
        cost = new WeightedCost(problem, setting.goal().focus(sample.score()));
        first = (double) clock.at(problem.now());
        spacing = Math.max(1, 2 * ((double) clock.at(sample.makespan()) - first) / READINGS);
        for (int reading = 0; reading <= READINGS; reading++) {
            long middle = clock.timeOf((long) (first + (reading + 0.5) * spacing));
            integral[reading + 1] =
                    integral[reading] + spacing * (double) problem.scale().realEnd(middle);
        }
        share = new double[problem.machines()];
        size = new double[problem.tasks()];
        length = new double[problem.tasks()];
        Timing timing = sample.timing();
        measure(setting.costs(), timing);
        due = new double[problem.jobs()];
        Arrays.setAll(
                due,
                job -> problem.due(job) == Problem.NEVER_DUE
                        ? Double.POSITIVE_INFINITY
                        : (double) clock.at(Math.max(0, problem.due(job))));
        realDue = new double[due.length];
        Arrays.setAll(realDue, job ->
                (double) Objects.requireNonNullElse(problem.job(job).due(), 0L));
        partsEnd = new double[due.length];
        slopes = new double[order.length + 1];
        slopes[order.length] = cost.makespanWeight();
        for (int place = order.length - 1; place >= 0; place--) {
            int job = order[place];
            double end = (double) clock.at(timing.end[problem.lastTask(job)]);
            double spread = length[problem.firstTask(job)] + 1;
            slopes[place] = slopes[place + 1]
                    + (expected(job, end + spread, spread) - expected(job, end - spread, spread)) / (2 * spread);
        }
    }

    /** Scales the prices of modes to time, so that a task which wastes as much as the sample's changes nothing. */
    private void measure(ModeCosts costs, Timing sample) {
        int[] tasks = sample.activityList();
        int busy = (int) (BUSY * tasks.length);
        double least = Double.MIN_NORMAL;
        double spent = Double.MIN_NORMAL;
        for (int at = 0; at <= busy; at++) {
            int mode = sample.mode[tasks[at]];
            least += costs.cost(costs.cheapest(tasks[at]));
            spent += costs.rate(mode) * (double) (sample.setup[tasks[at]] + problem.duration(mode));
        }
        double span = (double) clock.at(sample.end[tasks[busy]]) - first;
        int[] modes = new int[share.length];
        for (int mode = 0; mode < problem.modes(); mode++) {
            int machine = problem.machineOf(mode);
            share[machine] +=
                    (UNDER_WAY * span * Math.min(1, costs.rate(mode) / spent) - share[machine]) / ++modes[machine];
        }
        for (int task = size.length - 1; task >= 0; task--) {
            boolean isLast = problem.next(task) == Problem.NONE;
            size[task] = span * Math.min(1, costs.cost(costs.cheapest(task)) / least) + (isLast ? 0 : size[task + 1]);
            length[task] =
                    (double) problem.shortest(task) + (isLast ? 0 : (double) problem.leastLag(task) + length[task + 1]);
        }
    }

    /** What a task adds to the cost, once it is placed. */
    double of(int task, Timing timing) {
        double flow = problem.next(task) == Problem.NONE ? FLOW_WEIGHT * (double) clock.at(timing.end[task]) : 0;
        return cost.of(task, timing.end[task], timing.setup[task]) + flow;
    }

    /** What the tasks that are left promise. The jobs from this place of the order on are judged together. */
    double ofRest(ListDispatcher dispatcher, int farFrom) {
        double now = (double) dispatcher.lastStart();
        double booked = 0;
        for (int machine = 0; machine < share.length; machine++) {
            booked += share[machine] * Math.max(0, (double) dispatcher.freeAt(machine) - now);
        }
        if (problem.has(Feature.PRECEDENCE)) {
            Arrays.fill(partsEnd, 0);
        }
        double total = 0;
        double work = 0;
        int underWay = dispatcher.jobsUnderWay();
        int far = Math.max(farFrom, dispatcher.admitted());
        for (int place = 0; place < underWay + far - dispatcher.admitted(); place++) {
            int task = place < underWay
                    ? dispatcher.nextTask(place)
                    : problem.firstTask(order[dispatcher.admitted() + place - underWay]);
            int job = problem.jobOf(task);
            double wait = Math.max(
                    0, Math.max(partsEnd[job], place < underWay ? (double) dispatcher.readyAt(place) : 0) - now);
            work += size[task];
            double ahead = Math.max(wait, QUEUEING * work + Math.min(wait, length[task])) + length[task];
            double end = now + ahead + booked * Math.min(1, place / FRONT);
            total += expected(job, end, DOUBT * ahead + 1);
            for (int assembly : problem.successors(problem.lastTask(job))) {
                partsEnd[problem.jobOf(assembly)] = Math.max(partsEnd[problem.jobOf(assembly)], end);
            }
        }
        return total + slopes[far] * (now + booked + work);
    }

    /** For an end that is equally likely anywhere within the spread. */
    private double expected(int job, double end, double spread) {
        double from = end - spread;
        double until = end + spread;
        double toEnd = integralAt(until);
        double perUnit = 0.5 / spread;
        double lateFrom = Math.max(from, due[job]);
        double lateness = 0;
        double chance = 0;
        if (lateFrom < until) {
            chance = (until - lateFrom) * perUnit;
            lateness = Math.max(0, (toEnd - integralAt(lateFrom)) * perUnit - chance * realDue[job]);
        }
        return cost.expected(problem.lastTask(job), (toEnd - integralAt(from)) * perUnit, lateness, chance)
                + FLOW_WEIGHT * end;
    }

    private double integralAt(double time) {
        double readings = (time - first) / spacing;
        int reading = Math.max(0, Math.min(READINGS, (int) readings));
        return integral[reading] + (readings - reading) * (integral[reading + 1] - integral[reading]);
    }
}
