package io.flowshop.solver.portfolio;

import static io.flowshop.solver.portfolio.Method.Phase.COARSE;
import static io.flowshop.solver.portfolio.Method.Phase.FINE;

import io.flowshop.model.Objective;
import io.flowshop.solver.problem.Feature;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.relax.Loads;
import io.flowshop.solver.search.Improver;
import io.flowshop.solver.search.blocking.JobReinsertion;
import io.flowshop.solver.search.dispatch.DispatchTuner;
import io.flowshop.solver.search.evolution.Evolution;
import io.flowshop.solver.search.flow.BlockingBeam;
import io.flowshop.solver.search.flow.FlowTimeBeam;
import io.flowshop.solver.search.flow.IteratedGreedy;
import io.flowshop.solver.search.flow.TourSearch;
import io.flowshop.solver.search.lns.RuinAndRecreate;
import io.flowshop.solver.search.loads.LoadBalancer;
import io.flowshop.solver.search.orders.LineOrders;
import io.flowshop.solver.search.paths.TabuSearch;
import io.flowshop.solver.search.tasks.TaskAnnealer;
import io.flowshop.solver.support.SplitMix;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;

/** The table of improvers, from coarse to fine, with the shares that did best on each kind of shop. */
public final class Methods {
    /** A shop with more tasks is dispatched just once before its search. */
    public static final int MOST_TO_DISPATCH_AGAIN = 10_000;

    public static final List<Method> ALL = List.of(
            new Method(
                    "first-orders",
                    COARSE,
                    Methods::firstOrder,
                    (space, start, budget) -> space.dispatchOrders().construct(1, start, budget)),
            new Method(
                    "dispatch-styles",
                    COARSE,
                    Methods::dispatchStyles,
                    each((space, random) ->
                            new DispatchTuner(space.layout, space.costs, space.setting.goal(), random))),
            new Method(
                    "iterated-greedy",
                    COARSE,
                    Methods::iteratedGreedy,
                    (space, start, budget) -> byMakespan((same, random) ->
                                    new IteratedGreedy(space.layout, space.line(), space.setting.goal(), random))
                            .run(space, space.construct(start, budget), budget)),
            new Method(
                    "permutation-beam",
                    COARSE,
                    Methods::permutationBeam,
                    each((space, random) -> new FlowTimeBeam(space.layout, space.line(), random))),
            new Method(
                    "rolling-horizon",
                    COARSE,
                    space -> space.isLine() && !space.isPlainLine() && space.byMakespan ? 0.6 : 0,
                    (space, start, budget) -> space.lineOrders().settle(start, budget)),
            new Method(
                    "line-orders",
                    COARSE,
                    Methods::lineOrders,
                    (space, start, budget) -> space.lineOrders().anneal(start, budget)),
            new Method(
                    "order-rules",
                    COARSE,
                    Methods::orderRules,
                    (space, start, budget) -> space.dispatchOrders().tune(start, budget)),
            new Method(
                    "stage-orders",
                    COARSE,
                    space -> fillsStages(space) ? 0.85 : 0,
                    (space, start, budget) -> space.dispatchOrders().anneal(start, budget)),
            new Method(
                    "dispatch-beam",
                    COARSE,
                    Methods::dispatchBeam,
                    (space, start, budget) -> space.dispatchOrders().beam(start, budget)),
            new Method(
                    "no-wait-tour",
                    Problem::isProcess,
                    COARSE,
                    space -> space.noWaitLine == null ? 0 : 0.9,
                    each((space, random) ->
                            new TourSearch(space.layout, Objects.requireNonNull(space.noWaitLine), random))),
            new Method(
                    "blocking-beam",
                    Problem::isProcess,
                    COARSE,
                    space -> isBlockingLine(space) ? (space.problem.jobs() > LineOrders.MOST_TO_MELT ? 0.9 : 0.3) : 0,
                    each((space, random) -> new BlockingBeam(space.layout, space.line(), random))),
            new Method(
                    "job-reinsertion",
                    Problem::isProcess,
                    COARSE,
                    Methods::jobReinsertion,
                    byMakespan((space, random) -> new JobReinsertion(space.layout, space.setting.goal(), random))),
            new Method(
                    "tabu-search",
                    FINE,
                    Methods::tabuSearch,
                    byMakespan((space, random) -> new TabuSearch(space.layout, space.setting.goal(), random))),
            new Method(
                    "evolution",
                    FINE,
                    Methods::evolution,
                    each((space, random) -> new Evolution(space.layout, space.setting.goal(), random))),
            new Method(
                    "load-balancing",
                    FINE,
                    space -> LoadBalancer.handles(space.problem) ? 30 : 0,
                    each((space, random) -> new LoadBalancer(space.layout, space.costs, space.setting.goal(), random))),
            new Method(
                    "task-annealing",
                    FINE,
                    Methods::taskAnnealing,
                    each((space, random) -> new TaskAnnealer(space.layout, space.costs, space.setting.goal(), random))),
            new Method(
                    "ruin-and-recreate",
                    problem -> true,
                    FINE,
                    Methods::ruinAndRecreate,
                    each((space, random) ->
                            new RuinAndRecreate(space.layout, space.costs, space.setting.goal(), random))));

    private Methods() {}

    private static Method.Search each(BiFunction<SearchSpace, SplitMix, Improver> improvers) {
        return (space, start, budget) -> space.setting.run(
                start,
                budget,
                () -> improvers.apply(space, space.setting.random().split()));
    }

    /** For improvers that know only the makespan. They leave their time to others once that meets its bound. */
    private static Method.Search byMakespan(BiFunction<SearchSpace, SplitMix, Improver> improvers) {
        return (space, start, budget) -> space.setting
                .with(space.setting.goal().ofFirstRanks(1))
                .run(
                        start,
                        budget,
                        () -> improvers.apply(space, space.setting.random().split()));
    }

    private static double dispatchStyles(SearchSpace space) {
        if (space.isLine() || space.dispatchesOrders() || space.hasRoutes || space.problem.has(Feature.PLANNED)) {
            return 0;
        }
        return TaskAnnealer.takesWhole(space.layout) || LoadBalancer.handles(space.problem) ? 0.04 : 0.35;
    }

    private static double iteratedGreedy(SearchSpace space) {
        return space.isPlainLine() && space.byMakespan && !space.line().isRough
                ? (space.line().isExact ? 0.8 : 0.65)
                : 0;
    }

    private static double permutationBeam(SearchSpace space) {
        if (!space.isPlainLine()
                || space.line().isRough
                || space.problem.request().objective() != Objective.FLOW_TIME) {
            return 0;
        }
        return space.problem.jobs() > LineOrders.MOST_TO_MELT ? 0.8 : 0.2;
    }

    /** Whether a process plant has a method of its own that does better than a start from its plain form. */
    static boolean hasOwnMethod(SearchSpace space) {
        return space.noWaitLine != null || isBlockingLine(space) || jobReinsertion(space) > 0;
    }

    private static boolean isBlockingLine(SearchSpace space) {
        return space.isLine()
                && space.byMakespan
                && space.noWaitLine == null
                && BlockingBeam.handles(space.problem, space.line());
    }

    /** The more that its graph leaves out, the more is left for the general method to mend. */
    private static double jobReinsertion(SearchSpace space) {
        if (!JobReinsertion.handles(space.problem)) {
            return 0;
        }
        return space.problem.isWithin(EnumSet.of(Feature.HOLDS, Feature.OWN_ROUTES, Feature.RELEASES, Feature.WAITS))
                ? 0.95
                : 0.5;
    }

    private static double lineOrders(SearchSpace space) {
        if (!space.isLine() || iteratedGreedy(space) > 0) {
            return 0;
        }
        if (space.isPlainLine()) {
            return space.line().isExact || space.line().isRough ? 0.9 : 0.8;
        }
        return space.byMakespan ? 0.55 : 0.8;
    }

    /** A large shop has not been dispatched by an order yet. That one pass is worth more than anything else, however long it takes. */
    private static double firstOrder(SearchSpace space) {
        return space.problem.tasks() > MOST_TO_DISPATCH_AGAIN && dispatchBeam(space) > 0 ? 1 : 0;
    }

    private static double orderRules(SearchSpace space) {
        if (!space.dispatchesOrders()) {
            return 0;
        }
        return followsPaths(space) || fillsStages(space) ? 0.02 : 0.22;
    }

    private static boolean fillsStages(SearchSpace space) {
        return space.dispatchesOrders() && space.dispatchOrders().fillsStages();
    }

    private static double dispatchBeam(SearchSpace space) {
        if (!space.dispatchesOrders() || followsPaths(space) || fillsStages(space)) {
            return 0;
        }
        return TaskAnnealer.takesWhole(space.layout) ? 0.25 : 0.65;
    }

    /** Whether the makespan of a shop with its own routes is best searched task by task. */
    private static boolean followsPaths(SearchSpace space) {
        return space.byMakespan
                && space.problem.has(Feature.OWN_ROUTES)
                && (Loads.machinesDecide(space.problem) || Evolution.handles(space.problem));
    }

    private static double tabuSearch(SearchSpace space) {
        Problem problem = space.problem;
        if (!TabuSearch.handles(problem)
                || !(space.hasRoutes || space.isLine())
                || problem.tasks() <= problem.machines()) {
            return 0;
        }
        if (Loads.machinesDecide(problem)) {
            return space.isLine() && (!space.isPlainLine() || space.line().isRough) ? 1 : 20;
        }
        return Evolution.handles(problem) ? 5 : 0;
    }

    private static double evolution(SearchSpace space) {
        Problem problem = space.problem;
        if (!Evolution.handles(problem) || !space.byMakespan || !space.hasRoutes || !problem.has(Feature.RESOURCES)) {
            return 0;
        }
        return Loads.machinesDecide(problem) ? 1 : 15;
    }

    private static double taskAnnealing(SearchSpace space) {
        if (!TaskAnnealer.handles(space.problem) || LoadBalancer.handles(space.problem)) {
            return 0;
        }
        if (space.byMakespan) {
            return space.hasRoutes ? 1 : 30;
        }
        return TaskAnnealer.takesWhole(space.layout) || space.isLine() ? 1 : 0;
    }

    /** No other method sees every kind of breach. */
    private static double ruinAndRecreate(SearchSpace space) {
        return space.problem.limits().isEmpty() ? 1 : 30;
    }
}
