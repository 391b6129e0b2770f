package io.flowshop.solver.search.planned;

import io.flowshop.solver.construct.ModeCosts;
import io.flowshop.solver.problem.Goal;
import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.problem.Timing;
import io.flowshop.solver.schedule.SerialScheme;
import io.flowshop.solver.schedule.StateLayout;
import io.flowshop.solver.search.Improver;
import io.flowshop.solver.support.Budget;
import io.flowshop.solver.support.Sorting;
import io.flowshop.solver.support.SplitMix;
import java.util.Arrays;

/**
 * Match-up scheduling: changes a task where delays arise, and replays the rest in the order of the plan in force. Once the cause
 * of a delay is gone, all that it held up falls back into place, which a list in the order of the delayed starts would not.
 */
public final class MatchUp implements Improver {
    /** About how far a task's turn moves, in mean lengths of a task. */
    private static final double SHIFT = 2;

    /** The mean number of tasks that are looked at for a source of delay. */
    private static final int DRAWS = 40;

    /** Later planned starts than this all count alike, so that shifts cannot overflow. */
    private static final long LAST_TURN = 1L << 53;

    private final StateLayout layout;
    private final Problem problem;
    private final ModeCosts costs;
    private final Goal goal;
    private final SplitMix random;
    private final SerialScheme scheme;

    /** A turn and a mode for each task, and the times that they give. */
    private final class Replay {
        final long[] turn = new long[problem.tasks()];
        final Timing timing = new Timing(problem);
        final int[] order = Sorting.upTo(problem.tasks());

        void copyFrom(Replay other) {
            System.arraycopy(other.turn, 0, turn, 0, turn.length);
            System.arraycopy(other.order, 0, order, 0, order.length);
            timing.copyFrom(other.timing);
        }

        /** Returns the first objective. */
        double decode() {
            for (int task = 0; task < turn.length; task++) {
                for (int next : problem.successors(task)) {
                    turn[next] = Math.max(turn[next], turn[task] + 1);
                }
            }
            Sorting.byKey(order, task -> turn[task]);
            scheme.clear();
            for (int task : order) {
                scheme.append(task, timing);
            }
            return problem.objectives().value(problem.request().objective(), timing);
        }

        long delay(int task) {
            return task == Problem.NONE ? 0 : Math.max(0, timing.start[task] - turn[task]);
        }
    }

    public MatchUp(StateLayout layout, ModeCosts costs, Goal goal, SplitMix random) {
        this.layout = layout;
        this.costs = costs;
        this.goal = goal;
        this.random = random;
        problem = layout.problem();
        scheme = SerialScheme.forwards(layout);
    }

    @Override
    public Plan run(Plan start, Budget budget) {
        var current = new Replay();
        current.timing.copyFrom(start.timing());
        Arrays.setAll(current.turn, task -> plannedTurn(task, current.timing.start[task]));
        double value = current.decode();
        var origin = new Replay();
        origin.copyFrom(current);
        int changes = problem.planned().changes(current.timing, task -> true);
        double price = problem.objectives().changeCost();
        Plan best = start;
        var tried = new Replay();
        while (!goal.isMetBy(best.score()) && budget.spend((long) problem.tasks() * (layout.stepsPerTask() + 1))) {
            tried.copyFrom(current);
            change(tried, origin);
            double limit = value + price * changes;
            double triedValue = tried.decode();
            // Counting changes is slow, and one move takes back few of them.
            if (triedValue + price * (changes - problem.tasks() / problem.jobs() - 1) <= limit) {
                Plan plan = new Plan(problem, tried.timing);
                budget.spend(4L * problem.tasks());
                if (plan.score().at(0) <= limit) {
                    current.copyFrom(tried);
                    value = triedValue;
                    changes = problem.objectives().changes(plan.score());
                    best = best.orBetter(plan);
                }
            }
        }
        return best;
    }

    private long plannedTurn(int task, long otherwise) {
        return problem.planned().has(task)
                ? Math.max(0, Math.min(problem.planned().start(task), LAST_TURN))
                : otherwise;
    }

    /** Gives a task another machine, a later or an earlier turn, or holds the rest of its job back; or undoes a change. */
    private void change(Replay replay, Replay origin) {
        int task = nearSourceOfDelay(replay);
        long shift = (long) (SHIFT * costs.meanLength() * random.exponential() * random.exponential());
        switch (random.below(8)) {
            case 0, 1, 2 -> replay.timing.mode[task] = problem.firstMode(task) + random.below(layout.choices(task));
            case 3 -> replay.turn[task] += shift;
            case 4 -> replay.turn[task] -= shift;
            case 5, 6 -> holdBack(replay, task, random.flip() ? shift : replay.delay(task));
            default -> restoreOne(replay, origin);
        }
    }

    private void holdBack(Replay replay, int from, long by) {
        for (int task = from; task != Problem.NONE; task = problem.next(task)) {
            replay.turn[task] += by;
        }
    }

    private void restoreOne(Replay replay, Replay origin) {
        int from = random.below(problem.tasks());
        for (int i = 0; i < problem.tasks(); i++) {
            int task = (from + i) % problem.tasks();
            if (replay.turn[task] != origin.turn[task] || replay.timing.mode[task] != origin.timing.mode[task]) {
                replay.turn[task] = origin.turn[task];
                replay.timing.mode[task] = origin.timing.mode[task];
                return;
            }
        }
    }

    /** Of some tasks, the one that adds the most to the delay that it inherits, for how early it is; or one shortly before that. */
    private int nearSourceOfDelay(Replay replay) {
        int[] last = new int[problem.machines()];
        int[] before = new int[problem.tasks()];
        Arrays.fill(last, Problem.NONE);
        for (int task : replay.order) {
            int machine = layout.station(replay.timing.mode[task]);
            before[task] = last[machine];
            last[machine] = task;
        }
        int chosen = 0;
        double most = Double.NEGATIVE_INFINITY;
        for (int draws = 1 + (int) (DRAWS * random.exponential()); draws > 0; draws--) {
            int at = random.below(before.length);
            int task = replay.order[at];
            double added = (double) (replay.delay(task)
                            - Math.max(replay.delay(before[task]), replay.delay(problem.previous(task))))
                    / (at + 20);
            if (added > most) {
                most = added;
                chosen = task;
            }
        }
        while (random.flip()) {
            int other = random.below(4) == 0 ? problem.previous(chosen) : before[chosen];
            chosen = other == Problem.NONE ? chosen : other;
        }
        return chosen;
    }
}
