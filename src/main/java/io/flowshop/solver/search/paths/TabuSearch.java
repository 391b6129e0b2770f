package io.flowshop.solver.search.paths;

import io.flowshop.model.Objective;
import io.flowshop.solver.problem.Feature;
import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.relax.WayBack;
import io.flowshop.solver.schedule.Pools;
import io.flowshop.solver.search.Improver;
import io.flowshop.solver.search.Setting;
import io.flowshop.solver.search.paths.DisjunctiveGraph.Solution;
import io.flowshop.solver.support.Budget;
import io.flowshop.solver.support.Sorting;

/**
 * Tabu search on the critical path. When it has long found nothing, it goes back to its best. A large shop is swept, a window at a
 * time.
 *
 * <p>The graph leaves resources out. Where there are any, promising schedules take the {@link WayBack}, and count for what they
 * are then.
 */
public final class TabuSearch extends Improver {
    private static final int PATIENCE = 10_000;

    /** After this many moves, a schedule as good as the best is another one, and the next to go back to. */
    private static final int FAR_ENOUGH = 100;

    private static final int STEPS_PER_MENDING_STEP = 2;

    // Of a sweep.
    private static final int SHORTEST_WINDOW = 1_000;
    private static final int TASKS_PER_MACHINE = 6;
    private static final int MOST_MOVES_IN_WINDOW = 300;
    private static final int PATIENCE_IN_WINDOW = 50;
    private static final int LEAST_SWEEPS = 4;

    private final DisjunctiveGraph graph;
    private final Neighbourhood neighbourhood;
    private final WayBack wayBack;
    private final int window;

    public TabuSearch(Setting setting) {
        super(setting);
        graph = new DisjunctiveGraph(problem);
        neighbourhood = new Neighbourhood(graph, random);
        wayBack = new WayBack(layout);
        window = Math.max(SHORTEST_WINDOW, TASKS_PER_MACHINE * problem.machines());
    }

    public static boolean handles(Problem problem) {
        return !problem.has(Feature.PLANNED) && problem.isBy(Objective.MAKESPAN);
    }

    /** It goes back to the best several times in a run anyway, so that might as well be the best of all threads. */
    @Override
    public long longestUsefulRun() {
        return 4L * PATIENCE * problem.tasks();
    }

    @Override
    public Plan run(Plan start, Budget budget) {
        graph.times.deadline = start.makespan();
        graph.load(start.activityList(), Pools.assignMachines(layout, start).timing().mode);
        if (problem.tasks() <= 2 * window) {
            return search(start, budget);
        }
        do {
            sweep(budget);
        } while (graph.makespan > goal.bound(Objective.MAKESPAN) && !budget.isOver());
        return start.orBetter(plan());
    }

    /** Shortens the longest path through each window in turn. The first is of random length, so that the cuts fall elsewhere each time. */
    private void sweep(Budget budget) {
        int tasks = problem.tasks();
        long moves = (long) Math.max(1, Math.min(MOST_MOVES_IN_WINDOW, budget.stepsLeft() / tasks / LEAST_SWEEPS));
        for (int from = -random.below(window); from < tasks && !budget.isOver(); from += window) {
            graph.focus(Math.max(0, from), Math.min(tasks, from + window));
            budget.spend(tasks / 8 + window);
            descend(moves, budget);
        }
        int[] order = graph.topologicalOrder();
        graph.load(order, graph.mode.clone());
        graph.times.deadline = graph.makespan;
        Sorting.byKey(order, task -> graph.end[task] - graph.tail[task]);
        graph.load(order, graph.mode.clone());
        budget.spend(8L * tasks);
    }

    private void descend(long moves, Budget budget) {
        Solution best = graph.solution();
        for (int move = 0, stalled = 0; move < moves && stalled < PATIENCE_IN_WINDOW; move++, stalled++) {
            if (best.makespan() <= goal.bound(Objective.MAKESPAN)
                    || !budget.spend(neighbourhood.takeSteps())
                    || !neighbourhood.step(best.makespan())) {
                break;
            }
            if (graph.makespan <= best.makespan()) {
                stalled = graph.makespan < best.makespan() ? 0 : stalled;
                best = graph.solution();
            }
        }
        graph.restore(best);
    }

    private Plan search(Plan start, Budget budget) {
        Plan plan = start;
        Solution best = graph.solution();
        Solution real = best;
        boolean mustMend = problem.has(Feature.RESOURCES);
        boolean sidestepped = false;
        long nextLook = 0;
        long shortest = plan.makespan();

        long bound = goal.bound(Objective.MAKESPAN);
        for (int stalled = 0;
                budget.spend(neighbourhood.takeSteps() + 1) && (mustMend ? shortest : best.makespan()) > bound;
                stalled++) {
            if (!neighbourhood.step(best.makespan()) || stalled > PATIENCE) {
                graph.times.deadline = best.makespan();
                graph.restore(mustMend && random.flip() ? real : best);
                budget.spend(problem.tasks());
                sidestepped = false;
                stalled = 0;
                continue;
            }
            boolean isRecord = graph.makespan < best.makespan();
            if (isRecord || (graph.makespan == best.makespan() && stalled > FAR_ENOUGH && !sidestepped)) {
                best = graph.solution();
                sidestepped = !isRecord;
                stalled = isRecord ? 0 : stalled;
                if (problem.has(Feature.DOWNTIME)) {
                    graph.times.deadline = best.makespan();
                    graph.restore(best);
                }
            }
            if (mustMend && graph.makespan < shortest && budget.steps() >= nextLook) {
                Plan mended = plan();
                long steps = wayBack.takeSteps();
                budget.spend(steps);
                nextLook = budget.steps() + STEPS_PER_MENDING_STEP * steps;
                if (mended.makespan() < shortest) {
                    plan = plan.orBetter(mended);
                    shortest = mended.makespan();
                    real = graph.solution();
                }
            }
        }
        graph.restore(best);
        budget.spend(problem.tasks());
        return plan.orBetter(plan());
    }

    private Plan plan() {
        return wayBack.onModes(graph.activityList(), graph.mode);
    }
}
