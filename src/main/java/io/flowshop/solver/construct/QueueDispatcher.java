package io.flowshop.solver.construct;

import io.flowshop.model.Objective;
import io.flowshop.solver.bounds.DualPrices;
import io.flowshop.solver.problem.Feature;
import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.problem.Timing;
import io.flowshop.solver.problem.WorkingClock;
import io.flowshop.solver.schedule.SerialScheme;
import io.flowshop.solver.schedule.StateLayout;
import io.flowshop.solver.support.Sorting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One pass of a priority rule, in time n log n. Each machine has a queue of the tasks that it can run. Whenever one comes free, it
 * picks from the front of its queue, and that task goes to whichever of its machines ends it first.
 */
public final class QueueDispatcher {
    /** How many tasks a machine with setups or resources looks at. */
    private static final int LOOKAHEAD = 6;

    private final StateLayout layout;
    private final Problem problem;
    private final SerialScheme scheme;
    private final Timing timing;

    /** Tasks by their priority, and the reverse. */
    private final int[] byRank;

    private final int[] rank;

    /** By task: how many predecessors are still to be placed, and -1 once it is placed itself. */
    private final int[] waitsFor;

    // By machine: the ranks in its queue, and whether it has a turn to come.
    private final List<PriorityQueue<Integer>> queues;
    private final boolean[] hasTurn;

    private final PriorityQueue<Event> events = new PriorityQueue<>();
    private final int lookahead;

    /** A machine's turn, or as a negative number a task's arrival. Arrivals go first. */
    private record Event(long time, int subject) implements Comparable<Event> {
        @Override
        public int compareTo(Event other) {
            return time != other.time ? Long.compare(time, other.time) : Integer.compare(subject, other.subject);
        }
    }

    private QueueDispatcher(StateLayout layout, int[] byRank) {
        this.layout = layout;
        this.byRank = byRank;
        problem = layout.problem();
        scheme = SerialScheme.forwards(layout);
        timing = new Timing(problem);
        rank = Sorting.places(byRank);
        waitsFor = new int[rank.length];
        Arrays.setAll(waitsFor, task -> problem.predecessors(task).length);
        queues = Stream.generate(() -> new PriorityQueue<Integer>(4))
                .limit(problem.machines())
                .toList();
        hasTurn = new boolean[problem.machines()];
        lookahead = problem.has(Feature.SETUPS) || problem.has(Feature.RESOURCES) ? LOOKAHEAD : 1;
    }

    /** For the makespan, the task with the most work after it goes first. Otherwise the jobs go by a {@link BottleneckOrder}. */
    public static Plan dispatch(StateLayout layout) {
        Problem problem = layout.problem();
        if (problem.isBy(Objective.MAKESPAN)) {

            return new QueueDispatcher(layout, Sorting.ranked(problem.tasks(), task -> -problem.tail(task))).dispatch();
        }
        int[] jobs = new BottleneckOrder(
                        problem, new ModeCosts(layout, DualPrices.even(problem)), new WorkingClock(problem))
                .order(BottleneckOrder.Guess.USUAL);
        int[] tasks = Arrays.stream(jobs)
                .flatMap(job -> IntStream.rangeClosed(problem.firstTask(job), problem.lastTask(job)))
                .toArray();
        return new QueueDispatcher(layout, tasks).dispatch();
    }

    private Plan dispatch() {
        for (int task = 0; task < waitsFor.length; task++) {
            if (waitsFor[task] == 0) {
                events.add(new Event(problem.release(task), ~task));
            }
        }
        while (!events.isEmpty()) {
            Event event = events.remove();
            if (event.subject < 0) {
                arrive(~event.subject, event.time);
            } else {
                takeTurn(event.subject, event.time);
            }
        }
        return new Plan(problem, timing);
    }

    private void arrive(int task, long now) {
        for (int mode = problem.firstMode(task), end = mode + layout.choices(task); mode < end; mode++) {
            queues.get(layout.station(mode)).add(rank[task]);
            if (!hasTurn[layout.station(mode)]) {
                awaitTurn(layout.station(mode), now);
            }
        }
    }

    private void awaitTurn(int machine, long now) {
        hasTurn[machine] = !queues.get(machine).isEmpty();
        if (hasTurn[machine]) {
            events.add(new Event(Math.max(now, scheme.freeAt(machine)), machine));
        }
    }

    private void takeTurn(int machine, long now) {
        int task = scheme.freeAt(machine) > now ? Problem.NONE : pick(machine);
        if (task != Problem.NONE) {
            timing.mode[task] = firstToEnd(task);
            scheme.append(task, timing);
            waitsFor[task] = -1;
            for (int next : problem.successors(task)) {
                if (--waitsFor[next] == 0) {
                    events.add(new Event(scheme.ready(next), ~next));
                }
            }
        }
        awaitTurn(machine, now);
    }

    /** Of the first few in the queue, the one whose run can start soonest. It stays there until it is found to be placed. */
    private int pick(int machine) {
        PriorityQueue<Integer> queue = queues.get(machine);
        var front = new ArrayList<Integer>(lookahead);
        int best = Problem.NONE;
        long soonest = Long.MAX_VALUE;
        while (front.size() < lookahead && !queue.isEmpty()) {
            int task = byRank[queue.remove()];
            if (waitsFor[task] == 0) {
                int mode = layout.choices(task) == 1 ? problem.firstMode(task) : problem.modeOn(task, machine);
                long run = lookahead == 1 ? 0 : scheme.place(task, mode) + scheme.setup();
                best = run < soonest ? task : best;
                soonest = Math.min(soonest, run);
                front.add(rank[task]);
            }
        }
        if (front.size() > 1) {
            queue.addAll(front);
        }
        return best;
    }

    /** Time spent counts twice, since later tasks will lack it. */
    private int firstToEnd(int task) {
        int best = problem.firstMode(task);
        long least = Long.MAX_VALUE;
        for (int mode = best, end = mode + layout.choices(task); layout.choices(task) > 1 && mode < end; mode++) {
            scheme.place(task, mode);
            long score = scheme.end() + scheme.setup() + problem.duration(mode);
            if (score < least) {
                least = score;
                best = mode;
            }
        }
        return best;
    }
}
