package io.flowshop.solver.portfolio;

import io.flowshop.model.Objective;
import io.flowshop.solver.bounds.DualPrices;
import io.flowshop.solver.construct.ModeCosts;
import io.flowshop.solver.construct.ProcessWayBack;
import io.flowshop.solver.objective.Goal;
import io.flowshop.solver.problem.Feature;
import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.relax.FlowLine;
import io.flowshop.solver.relax.NoWaitLine;
import io.flowshop.solver.relax.StoppedClock;
import io.flowshop.solver.relax.WayBack;
import io.flowshop.solver.schedule.Pools;
import io.flowshop.solver.schedule.StateLayout;
import io.flowshop.solver.search.Improver;
import io.flowshop.solver.search.Setting;
import io.flowshop.solver.search.orders.DispatchOrders;
import io.flowshop.solver.search.orders.LineOrders;
import io.flowshop.solver.support.Budget;
import io.flowshop.solver.support.SplitMix;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A problem as the methods see it, with what they know of its shape. */
public final class SearchSpace {
    /** A fresh plan is tried if changing every task costs less than this share of the repair's score. */
    private static final double CHEAP_CHANGES = 0.5;

    public final Setting setting;
    final StateLayout layout;
    public final Problem problem;

    final boolean byMakespan;

    /** Whether jobs have several tasks, or wait for each other. */
    final boolean hasRoutes;

    /** Whether a schedule that ignores the plan in force could be the best. */
    public final boolean buildsAfresh;

    /** Null unless it is one. */
    final @Nullable NoWaitLine noWaitLine;

    private final StateLayout real;

    /** The real problem with this one's features. */
    private final StateLayout onRealClock;

    /** A plan of the real problem, for when there is no way back. */
    private final Plan known;

    private final @Nullable FlowLine line;
    private final @Nullable LineOrders lineOrders;
    private final @Nullable DispatchOrders dispatchOrders;

    /**
     * What all spaces of a search start from.
     *
     * @param onlooker is offered the best plan of the real problem, now and then
     * @param known the best plan so far
     */
    public record Origin(
            StateLayout real,
            DualPrices prices,
            SplitMix random,
            int threads,
            Consumer<Supplier<Plan>> onlooker,
            Plan known) {
        /** The plain form of the problem, on the clock that suits it. */
        public SearchSpace relaxed(Goal goal) {
            return new SearchSpace(this, StoppedClock.on(real.problem().plain()), goal, null);
        }

        public SearchSpace asItIs(Goal goal, @Nullable NoWaitLine line) {
            return new SearchSpace(this, real.problem(), goal, line);
        }
    }

    private SearchSpace(Origin origin, Problem problem, Goal goal, @Nullable NoWaitLine noWaitLine) {
        known = origin.known;
        real = origin.real;
        this.problem = problem;
        layout = problem == real.problem() ? real : new StateLayout(problem);
        this.noWaitLine = noWaitLine;
        boolean hasRealClock = problem.scale().equals(real.problem().scale());
        onRealClock = hasRealClock
                ? layout
                : real.problem().isProcess() ? new StateLayout(real.problem().plain()) : real;

        setting = new Setting(
                layout,
                new ModeCosts(layout, origin.prices),
                layout == real ? goal : goal.on(problem),
                origin.random,
                origin.threads,
                best -> origin.onlooker.accept(() -> leave(best.get())));
        byMakespan = problem.isBy(Objective.MAKESPAN);
        hasRoutes = problem.tasks() > 2L * problem.jobs() || problem.has(Feature.PRECEDENCE);
        buildsAfresh = 2 * problem.planned().tasks() <= problem.tasks() || changesAreCheap();
        // Job orders are no use where machines and resources decide, as in a short line by makespan.
        boolean hasOrders = problem.jobs() > 1 && buildsAfresh;
        line = FlowLine.of(problem)
                .filter(found -> hasOrders && (!byMakespan || found.stages > 1))
                .orElse(null);
        lineOrders = line == null || problem.isProcess() ? null : new LineOrders(setting, line);
        boolean dispatches = line == null
                && !problem.isProcess()
                && hasOrders
                && (!byMakespan || problem.tasks() > 2L * problem.jobs());
        dispatchOrders = dispatches ? new DispatchOrders(setting) : null;
    }

    /** Whether a fresh plan could pay for all its changes to the plan in force. */
    private boolean changesAreCheap() {
        double allChanged =
                problem.objectives().changeCost() * problem.planned().tasks();
        return real.problem().limits().isEmpty()
                && allChanged < CHEAP_CHANGES * known.score().at(0);
    }

    /** A search that gives each thread an improver. */
    public Method.Search each(Function<Setting, Improver> improvers) {
        return (start, budget) -> setting.run(start, budget, improvers);
    }

    /** For improvers that know only the makespan. They leave their time to others once that meets its bound. */
    Method.Search eachByMakespan(Function<Setting, Improver> improvers) {
        return (start, budget) -> setting.with(setting.goal().ofFirstRanks(1)).run(start, budget, improvers);
    }

    /** Turns a plan of the real problem into one of this. */
    Plan enter(Plan plan) {
        return layout == real ? plan : new WayBack(layout).of(plan, real);
    }

    /** The reverse. */
    Plan leave(Plan plan) {
        Plan timed = layout == onRealClock ? plan : new WayBack(onRealClock).of(plan, layout);
        if (onRealClock == real) {
            return timed;
        }
        return new ProcessWayBack(real)
                .of(Pools.assignMachines(onRealClock, timed).timing())
                .orElse(known);
    }

    /** The better of this plan and those of the standard orders of jobs. A second call goes on with what is left to do. */
    Plan construct(Plan start, Budget budget) {
        if (lineOrders != null) {
            return lineOrders.construct(start, budget);
        }
        return dispatchOrders == null ? start : dispatchOrders.construct(start, budget);
    }

    /** Whether orders of whole jobs are searched, in which the choice of modes counts for little. */
    public boolean searchesOrders() {
        return isLine() || dispatchesOrders();
    }

    /** Whether a process plant is best searched in its plain form first. */
    public boolean needsPlainStart() {
        return buildsAfresh && !Methods.hasOwnMethod(this);
    }

    boolean isLine() {
        return line != null;
    }

    /** Whether it is a line with one machine at each stage. */
    boolean isPlainLine() {
        return line != null && line.isPlain();
    }

    boolean dispatchesOrders() {
        return dispatchOrders != null;
    }

    FlowLine line() {
        return Objects.requireNonNull(line);
    }

    NoWaitLine tour() {
        return Objects.requireNonNull(noWaitLine);
    }

    LineOrders lineOrders() {
        return Objects.requireNonNull(lineOrders);
    }

    DispatchOrders dispatchOrders() {
        return Objects.requireNonNull(dispatchOrders);
    }
}
