package io.flowshop.solver.construct;

import static io.flowshop.solver.problem.Problem.NONE;
import static io.flowshop.solver.schedule.PartialSchedule.ANY_MODE;

import io.flowshop.solver.problem.Feature;
import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.problem.Timing;
import io.flowshop.solver.schedule.Pools;
import io.flowshop.solver.schedule.StateLayout;
import io.flowshop.solver.support.SplitMix;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes a process plant's plan from one of its {@linkplain Problem#plain plain problem}, or from any turns. */
public final class ProcessWayBack {
    /** Past this many tasks, only one way is tried. */
    private static final int MOST_TO_VARY = 5_000;

    /** In mean lengths of a task. */
    private static final double PATIENCE = 1;

    /** In how many orders it tries to empty the machines that are held at the start. */
    private static final int EVACUATIONS = 40;

    private final Problem problem;
    private final Replay replay;

    public ProcessWayBack(StateLayout layout) {
        problem = layout.problem();
        replay = new Replay(layout);
    }

    /**
     * A first plan.
     *
     * @throws Deadlock only where work that is running or done holds machines
     */
    public Plan dispatch() {
        var layout = new StateLayout(problem.plain());
        Timing plain =
                Pools.assignMachines(layout, QueueDispatcher.dispatch(layout)).timing();
        return of(plain).orElseGet(() -> surely(asLateAsNeeded(plain.lastPhase)));
    }

    /** The best of a few ways to follow a schedule on real machines. */
    public Optional<Plan> of(Timing plain) {
        long patience = 1 + (long) (PATIENCE * problem.meanShortest());
        long[] turns = asLateAsNeeded(plain.lastPhase);
        replay.freeingAtOnce(true).like(plain);
        Optional<Plan> best = Optional.empty();
        if (problem.tasks() <= MOST_TO_VARY) {
            best = better(replay.byTurns(turns), replay.byTurns(turns, patience, patience));
            if (problem.has(Feature.LONGEST_WAITS)) {
                best = better(best, replay.byTurns(plain.lastPhase, patience, patience));
            }
        }
        Arrays.fill(replay.modes, ANY_MODE);
        return better(best, replay.byTurns(turns, patience, Replay.ENDLESS));
    }

    /** Each job in turn, on the machines that end it first. */
    public Optional<Plan> of(int[] jobs) {
        long[] turns = new long[problem.tasks()];
        for (int place = 0; place < jobs.length; place++) {
            Arrays.fill(turns, problem.firstTask(jobs[place]), problem.lastTask(jobs[place]) + 1, place);
        }
        return replay.freeingAtOnce(true).byTurns(turns);
    }

    private static Optional<Plan> better(Optional<Plan> one, Optional<Plan> other) {
        return Stream.concat(one.stream(), other.stream()).reduce(Plan::orBetter);
    }

    /** A plain plan does upstream work long before it is needed. Here it comes just in time for the task that it is tied to. */
    private long[] asLateAsNeeded(long[] starts) {
        long[] turns = starts.clone();
        for (int task = turns.length - 2; task >= 0; task--) {
            if (problem.links().isTight(task) || problem.links().mayHold(task)) {
                turns[task] = Math.max(turns[task], turns[task + 1] - problem.shortest(task) - problem.leastLag(task));
            }
        }
        return turns;
    }

    /** A job that moves on at once blocks no other, so only those that hold machines at the start can get stuck. They go first. */
    Plan surely(long[] turns) {
        Arrays.fill(replay.modes, ANY_MODE);
        var random = new SplitMix(0);
        long[] tried = turns.clone();
        for (int tries = 0; tries < EVACUATIONS; tries++) {
            for (int task = 0; task < tried.length; task++) {
                boolean isAwaited = problem.links().keptFor(task) != NONE;
                if (isAwaited
                        || (task > 0 && tried[task - 1] < 0 && problem.links().mayHold(task - 1))) {
                    tried[task] = -1L - random.below(tried.length);
                    int choices = problem.firstMode(task + 1) - problem.firstMode(task);
                    replay.modes[task] =
                            tries < 2 || random.flip() ? ANY_MODE : problem.firstMode(task) + random.below(choices);
                }
            }
            Optional<Plan> plan = replay.freeingAtOnce(tries % 2 == 0).byTurns(tried);
            if (plan.isPresent()) {
                return plan.get();
            }
        }
        return replay.freeingAtOnce(true)
                .byTurns(tried)
                .orElseThrow(() -> new Deadlock(
                        replay.stuck().mapToObj(job -> problem.job(job).id()).collect(Collectors.toSet())));
    }
}
