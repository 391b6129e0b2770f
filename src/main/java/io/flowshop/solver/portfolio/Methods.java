package io.flowshop.solver.portfolio;

import io.flowshop.model.Objective;
import io.flowshop.solver.portfolio.Method.Search;
import io.flowshop.solver.problem.Feature;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.relax.Loads;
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
import java.util.EnumSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The table of improvers, from coarse to fine, with the shares that did best on each kind of shop. */
public final class Methods {
    /** A shop with more tasks is dispatched just once before its search. */
    public static final int MOST_TO_DISPATCH_AGAIN = 10_000;

    /** These know only plain problems. A process plant reaches them through its relaxation. */
    private static final List<Method> PLAIN = List.of(
            coarse("first-orders", Methods::firstOrder, space -> space.dispatchOrders()::first),
            coarse("dispatch-styles", Methods::dispatchStyles, space -> space.each(DispatchTuner::new)),
            coarse("iterated-greedy", Methods::iteratedGreedy, Methods::greedyFromStandardOrder),
            coarse(
                    "permutation-beam",
                    Methods::flowTimeBeam,
                    space -> space.each(own -> new FlowTimeBeam(own, space.line()))),
            coarse("rolling-horizon", Methods::rollingHorizon, space -> space.lineOrders()::settle),
            coarse("line-orders", Methods::lineOrders, space -> space.lineOrders()::anneal),
            coarse("order-rules", Methods::orderRules, space -> space.dispatchOrders()::tune),
            coarse("stage-orders", space -> fillsStages(space) ? 0.85 : 0, space -> space.dispatchOrders()::anneal),
            coarse("dispatch-beam", Methods::dispatchBeam, space -> space.dispatchOrders()::beam),
            fine("tabu-search", Methods::tabuSearch, space -> space.eachByMakespan(TabuSearch::new)),
            fine("evolution", Methods::evolution, space -> space.each(Evolution::new)),
            fine("load-balancing", Methods::loadBalancing, space -> space.each(LoadBalancer::new)),
            fine("task-annealing", Methods::taskAnnealing, space -> space.each(TaskAnnealer::new)));

    private static final List<Method> PROCESS = List.of(
            coarse("no-wait-tour", Methods::noWaitTour, space -> space.each(own -> new TourSearch(own, space.tour()))),
            coarse(
                    "blocking-beam",
                    Methods::blockingBeam,
                    space -> space.each(own -> new BlockingBeam(own, space.line()))),
            coarse("job-reinsertion", Methods::jobReinsertion, space -> space.eachByMakespan(JobReinsertion::new)));

    private static final Method GENERAL =
            fine("ruin-and-recreate", Methods::ruinAndRecreate, space -> space.each(RuinAndRecreate::new));

    public static final List<Method> ALL =
            Stream.of(PLAIN, PROCESS, List.of(GENERAL)).flatMap(List::stream).toList();

    private Methods() {}

    private static Method coarse(
            String name, ToDoubleFunction<SearchSpace> share, Function<SearchSpace, Search> search) {
        return new Method(name, Method.Phase.COARSE, share, search);
    }

    private static Method fine(String name, ToDoubleFunction<SearchSpace> share, Function<SearchSpace, Search> search) {
        return new Method(name, Method.Phase.FINE, share, search);
    }

    static boolean supports(Method method, Problem problem) {
        return !(problem.isProcess() ? PLAIN : PROCESS).contains(method);
    }

    private static Search greedyFromStandardOrder(SearchSpace space) {
        return (start, budget) -> space.eachByMakespan(own -> new IteratedGreedy(own, space.line()))
                .run(space.construct(start, budget), budget);
    }

    private static double rollingHorizon(SearchSpace space) {
        return space.isLine() && !space.isPlainLine() && space.byMakespan ? 0.6 : 0;
    }

    private static double loadBalancing(SearchSpace space) {
        return LoadBalancer.handles(space.problem) ? 30 : 0;
    }

    /** Whether each machine has so few tasks that moving single ones gets far. */
    private static boolean isSmall(SearchSpace space) {
        return space.problem.tasks() <= Math.max(400, Math.max(12 * space.problem.machines(), space.layout.size() / 2));
    }

    private static double dispatchStyles(SearchSpace space) {
        if (space.isLine() || space.dispatchesOrders() || space.hasRoutes || space.problem.has(Feature.PLANNED)) {
            return 0;
        }
        return isSmall(space) || LoadBalancer.handles(space.problem) ? 0.04 : 0.35;
    }

    private static double iteratedGreedy(SearchSpace space) {
        return space.isPlainLine() && space.byMakespan && !space.line().isRough
                ? (space.line().isExact ? 0.8 : 0.65)
                : 0;
    }

    private static double flowTimeBeam(SearchSpace space) {
        if (!space.isPlainLine() || space.line().isRough || !space.problem.isBy(Objective.FLOW_TIME)) {
            return 0;
        }
        return space.problem.jobs() > LineOrders.MOST_TO_MELT ? 0.8 : 0.2;
    }

    /** Whether a process plant has a method of its own that does better than a start from its plain form. */
    static boolean hasOwnMethod(SearchSpace space) {
        return noWaitTour(space) + blockingBeam(space) + jobReinsertion(space) > 0;
    }

    private static double noWaitTour(SearchSpace space) {
        return space.noWaitLine == null ? 0 : 0.9;
    }

    private static double blockingBeam(SearchSpace space) {
        if (!space.isLine()
                || !space.byMakespan
                || space.noWaitLine != null
                || !BlockingBeam.handles(space.problem, space.line())) {
            return 0;
        }
        return space.problem.jobs() > LineOrders.MOST_TO_MELT ? 0.9 : 0.3;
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
        return isSmall(space) ? 0.25 : 0.65;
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
        return isSmall(space) || space.isLine() ? 1 : 0;
    }

    /** No other method sees every kind of breach. */
    private static double ruinAndRecreate(SearchSpace space) {
        return space.problem.limits().isEmpty() ? 1 : 30;
    }
}
