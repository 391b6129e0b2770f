package io.flowshop.solver;

import io.flowshop.model.Diagnostic;
import io.flowshop.model.Objective;
import io.flowshop.solver.bounds.Bounds;
import io.flowshop.solver.bounds.DualPrices;
import io.flowshop.solver.bounds.LpBound;
import io.flowshop.solver.construct.ModeCosts;
import io.flowshop.solver.construct.Replay;
import io.flowshop.solver.exact.AssignmentBranchAndBound;
import io.flowshop.solver.exact.SequenceBranchAndBound;
import io.flowshop.solver.objective.Goal;
import io.flowshop.solver.portfolio.Method;
import io.flowshop.solver.portfolio.Portfolio;
import io.flowshop.solver.portfolio.SearchLog;
import io.flowshop.solver.portfolio.SearchSpace;
import io.flowshop.solver.problem.Feature;
import io.flowshop.solver.problem.Objectives;
import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.relax.FlowLine;
import io.flowshop.solver.relax.NoWaitLine;
import io.flowshop.solver.schedule.Pools;
import io.flowshop.solver.schedule.StateLayout;
import io.flowshop.solver.search.Setting;
import io.flowshop.solver.search.late.JustInTime;
import io.flowshop.solver.search.tasks.TaskAnnealer;
import io.flowshop.solver.support.Budget;
import io.flowshop.solver.support.SplitMix;
import java.util.ArrayDeque;
import java.util.List;
import java.util.stream.Stream;

/** One request's way through {@code AUTO}. Each step runs only while the best plan is not yet proven optimal. */
final class Auto {
    /** Exact search nearly always gets through a shop of this many tasks, so it has most of the budget there. */
    private static final int TINY = 8;

    // Past these many, trying every sequence, or every choice of modes, rarely ends in time.
    private static final int MOST_TO_SEQUENCE = 16;
    private static final int MOST_TO_ASSIGN = 64;

    // Steps: to find a plan for exact search to beat in a tiny shop and in another, to order a choice of modes, and to
    // break ties.
    private static final long TINY_STEPS = 20_000;
    private static final long WARM_UP_STEPS = 1_000_000;
    private static final long ORDERING_STEPS = 400_000;
    private static final long TIE_STEPS_PER_PAIR = 3_000;

    // Shares of what is left of a budget.
    private static final double FIRST_PRICES = 0.5;
    private static final double PRICES_FOR_MODES = 0.25;
    private static final double PRICES_FOR_ORDERS = 0.05;
    private static final double WARM_UP = 0.25;
    private static final double EXACT = 0.2;
    private static final double EXACT_IF_TINY = 0.9;
    private static final double FIRST_RANK = 0.8;
    private static final double PLAIN_START = 0.3;
    private static final double PUTTING_OFF = 0.2;

    /** The methods that are not the portfolio's. */
    static final List<String> OWN_STEPS =
            List.of("first-orders", "first-styles", "exact-modes", "exact-sequences", "just-in-time");

    private final Start start;
    private final StateLayout layout;
    private final Problem problem;
    private final Effort effort;
    private final List<Method> methods;
    private final SearchLog log;
    private final SplitMix random;
    private final Interims interims;

    /** The best plan after each step, the latest first. */
    private final ArrayDeque<Plan> plans = new ArrayDeque<>();

    private DualPrices prices;
    private Bounds bounds;
    private boolean exhausted;

    Auto(Start start, Effort effort, List<Method> methods, SearchLog log, List<Diagnostic> warnings) {
        this.start = start;
        this.effort = effort;
        this.methods = methods;
        this.log = log;
        layout = start.layout();
        problem = start.problem();
        random = new SplitMix(problem.request().seed());
        plans.push(start.plan());
        prices = DualPrices.even(problem);
        bounds = Bounds.of(problem);
        interims = new Interims(
                effort.watch(), effort.clock(), plan -> ProvenPlan.toResult(Stream.of(proven(plan)), log, warnings));
    }

    /** The best plan, and then the earlier ones, to fall back on should it fail its check. */
    Stream<ProvenPlan> solve() {
        if (!effort.watch().saved().isEmpty()) {
            new Replay(layout).exactly(effort.watch().saved()).ifPresent(this::offer);
        }
        interims.lookAt(this::plan);
        Budget construction = effort.construction(start);
        if (!isProven() && (effort.searches() || !construction.isOver())) {
            improve(construction);
        }
        if (problem.has(Feature.JUST_IN_TIME) && problem.tasks() > 0) {
            putOff();
        }
        Objectives objectives = problem.objectives();
        if (isProven()
                && effort.searches()
                && !problem.has(Feature.JUST_IN_TIME)
                && objectives.ranks() > objectives.claimedRanks()
                && problem.tasks() > 0) {
            long steps = Math.min(WARM_UP_STEPS, TIE_STEPS_PER_PAIR * problem.tasks() * problem.tasks());
            breakTies(objectives.claimedRanks(), effort.search(problem).partOfSteps(steps));
        }
        effort.throwIfCancelled();
        offer(interims.orTold(plan()));
        return plans.stream().map(this::proven);
    }

    private ProvenPlan proven(Plan plan) {
        return new ProvenPlan(
                problem,
                Pools.assignMachines(layout, plan),
                bounds,
                exhausted && plan == plan(),
                start.bestRuleMakespan());
    }

    private void improve(Budget construction) {
        boolean pricesAreRough = price(construction.part(FIRST_PRICES));
        if (isProven()) {
            return;
        }
        SearchSpace space = relaxed();
        if (space.buildsAfresh) {
            offer(portfolio(space).construct(effort.firstOrders(start), construction));
        }
        if (isProven() || !effort.searches()) {
            return;
        }
        Budget budget = effort.search(problem);
        if (pricesAreRough && !budget.isOver()) {
            price(budget.part(space.searchesOrders() ? PRICES_FOR_ORDERS : PRICES_FOR_MODES));
            space = relaxed();
        }
        if (problem.isProcess()) {
            searchProcessPlant(space, budget.part(problem.has(Feature.JUST_IN_TIME) ? 1 - PUTTING_OFF : 1));
            return;
        }
        boolean isSmall = problem.tasks() <= MOST_TO_ASSIGN;
        if (isSmall && !isProven()) {
            attemptProof(budget);
            space = relaxed();
        }
        if (!isProven() && !budget.isOver()) {
            boolean breaksTies = isSmall && problem.objectives().ranks() > 1;
            offer(portfolio(space).search(budget.part(breaksTies ? FIRST_RANK : 1)));
            if (breaksTies) {
                breakTies(1, budget);
            }
        }
    }

    /** The strong methods work on the plain problem, and those for process plants go on from there. */
    private void searchProcessPlant(SearchSpace plain, Budget budget) {
        NoWaitLine line = FlowLine.of(problem)
                .filter(found -> problem.isBy(Objective.MAKESPAN))
                .flatMap(found -> NoWaitLine.of(problem, found, budget.part(PRICES_FOR_MODES)))
                .orElse(null);
        bounds = line == null ? bounds : bounds.with(Objective.MAKESPAN, line.bound);
        SearchSpace real = origin(effort.searchThreads()).asItIs(searchGoal(), line);
        if (real.needsPlainStart()) {
            offer(portfolio(plain).search(budget.part(PLAIN_START)));
        }
        offer(portfolio(real).search(budget));
    }

    /** The holding time is left to the last step. */
    private Goal searchGoal() {
        int rank = problem.objectives().rankOf(Objective.HOLDING_TIME);
        return rank < 0 ? bounds.goal() : bounds.goal().ofFirstRanks(rank);
    }

    /** A plan is not just in time without it, so even a limit of 0 gets one round. */
    private void putOff() {
        Budget budget = effort.searches()
                ? effort.search(problem).part(effort.timeLimitMs() == null ? PUTTING_OFF : 1)
                : Budget.ofSteps(0, () -> false);
        Setting setting = setting();
        Budget once = Budget.ofSteps(1, () -> false);
        offer(log.run("just-in-time", plan(), once, () -> new JustInTime(setting.split()).run(plan(), once)));
        offer(log.run("just-in-time", plan(), budget, () -> setting.run(plan(), budget, JustInTime::new)));
    }

    /** Says whether a larger budget could give more. */
    private boolean price(Budget budget) {
        LpBound lp = LpBound.of(problem, bounds.makespan(), budget);
        bounds = bounds.with(lp.bound());
        prices = lp.prices();
        return lp.isCutShort();
    }

    /** Exact methods cut off more the better the plan that they must beat, so some search comes first. */
    private void attemptProof(Budget budget) {
        boolean isTiny = problem.tasks() <= TINY;
        refine(
                bounds.goal(),
                isTiny ? budget.partOfSteps(TINY_STEPS) : budget.part(WARM_UP).partOfSteps(WARM_UP_STEPS));
        if (!isProven() && AssignmentBranchAndBound.handles(problem)) {
            Budget share = budget.part(EXACT);
            offer(log.run(
                    "exact-modes", plan(), share, () -> chooseModes(isTiny ? TINY_STEPS : ORDERING_STEPS, share)));
        }
        if (!isProven() && problem.tasks() <= MOST_TO_SEQUENCE) {
            Budget share = budget.part(isTiny ? EXACT_IF_TINY : EXACT);
            offer(log.run("exact-sequences", plan(), share, () -> sequence(share)));
        }
    }

    private Plan chooseModes(long orderingSteps, Budget budget) {
        var assignments =
                new AssignmentBranchAndBound(layout, prices, bounds.makespan().value());
        bounds = bounds.with(Objective.MAKESPAN, assignments.bound(plan().makespan(), budget.part(1 - WARM_UP)));
        return assignments
                .applyTo(plan())
                .map(assigned -> new TaskAnnealer(setting().split())
                        .keepingModes()
                        .run(assigned, budget.partOfSteps(orderingSteps)))
                .orElse(plan());
    }

    private Plan sequence(Budget budget) {
        var sequences = new SequenceBranchAndBound(layout, prices, bounds.goal(), plan());
        exhausted = sequences.search(budget);
        if (exhausted && !problem.has(Feature.PLANNED)) {
            Objective objective = problem.request().objective();
            bounds = bounds.with(objective, sequences.best().value(objective));
        }
        return sequences.best();
    }

    private void breakTies(int from, Budget budget) {
        int ranks = problem.objectives().ranks();
        for (int rank = from; rank < ranks; rank++) {
            refine(bounds.goal().movedOnTo(rank, plan().score()), budget.part(1.0 / (ranks - rank)));
        }
    }

    /** On the real clock, to which a goal for a later rank belongs. */
    private void refine(Goal goal, Budget budget) {
        offer(portfolio(origin(1).asItIs(goal, null)).refine(budget));
    }

    private SearchSpace relaxed() {
        return origin(effort.searchThreads()).relaxed(bounds.goal());
    }

    private SearchSpace.Origin origin(int threads) {
        return new SearchSpace.Origin(layout, prices, random, threads, interims::lookAt, plan());
    }

    private Setting setting() {
        return new Setting(
                layout, new ModeCosts(layout, prices), bounds.goal(), random, effort.searchThreads(), interims::lookAt);
    }

    private Portfolio portfolio(SearchSpace space) {
        return new Portfolio(methods, space, log, plan());
    }

    private Plan plan() {
        return plans.getFirst();
    }

    private void offer(Plan found) {
        if (found.score().beats(plan().score())) {
            plans.push(found);
        }
    }

    private boolean isProven() {
        return exhausted || bounds.goal().isMetBy(plan().score());
    }
}
