package io.flowshop.solver.problem;

import io.flowshop.model.Objective;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * What a problem has beyond jobs that pass through groups of machines in one order. Methods, bounds and proofs name the kinds
 * that they hold for.
 */
public enum Feature {
    /** Some job cannot start at time 0. */
    RELEASES(Kind.TIMING),
    /** Some mode takes no time, and so needs no machine. */
    INSTANT_WORK(Kind.TIMING),
    /** Some job comes back to a group, or takes the groups in another order. */
    OWN_ROUTES(Kind.TIMING),
    /** Some arc has a least lag. */
    WAITS(Kind.TIMING),
    /** Some arc leads from one job to another. */
    PRECEDENCE(Kind.TIMING),
    /** Some task has a latest start or a latest end. */
    WINDOWS(Kind.TIMING),
    RESOURCES(Kind.CAPACITY),
    /** A machine or resource is at times closed, away or booked. */
    DOWNTIME(Kind.CAPACITY),
    FIXED_WORK(Kind.CAPACITY),
    /** Some task has several modes on one machine. */
    VARIANTS(Kind.CAPACITY),
    /** Work may rest, so that its length depends on its start. */
    PAUSES(Kind.CAPACITY),
    SETUPS(Kind.SEQUENCE),
    /** Setups differ among the machines of a group, or families among the modes of a task. */
    UNEVEN_SETUPS(Kind.SEQUENCE),
    /** Some setup holds other resources than its run. */
    SETUP_CREWS(Kind.SEQUENCE),
    SETUPS_AHEAD(Kind.SEQUENCE),
    /** There is a plan in force, and changes to it count. */
    PLANNED(Kind.SEQUENCE),
    /** Some arc has a greatest lag. */
    LONGEST_WAITS(Kind.NON_REGULAR),
    /** Some job keeps its machine until its next task. */
    HOLDS(Kind.NON_REGULAR),
    /** Some resource must be mounted. */
    TOOLS(Kind.NON_REGULAR),
    JUST_IN_TIME(Kind.NON_REGULAR),
    /** Some lot moves on in portions. */
    OVERLAP(Kind.SHARING),
    LOADS(Kind.SHARING);

    /** What any activity list can be decoded under, and some list is best for. The others are those of process plants. */
    public static final Set<Feature> PLAIN = Collections.unmodifiableSet(of(Kind.TIMING, Kind.CAPACITY, Kind.SEQUENCE));

    /** How a feature bears on a schedule. */
    public enum Kind {
        /** It says when a task may run, whatever other jobs do. */
        TIMING,
        /** It limits what can run at once. */
        CAPACITY,
        /** It makes the order on a machine cost something. */
        SEQUENCE,
        /** It can make an earlier start worse, so that no activity list need give the best schedule. */
        NON_REGULAR,
        /** It lets tasks of one job, or of one machine, run at once. */
        SHARING
    }

    private final Kind kind;

    Feature(Kind kind) {
        this.kind = kind;
    }

    /** All of these kinds. */
    public static Set<Feature> of(Kind... kinds) {
        var features = EnumSet.allOf(Feature.class);
        features.removeIf(feature -> !List.of(kinds).contains(feature.kind));
        return features;
    }

    boolean isUsedBy(Problem problem) {
        int tasks = problem.tasks();
        int modes = problem.modes();
        int machines = problem.machines();
        return switch (this) {
            case RELEASES -> any(tasks, task -> problem.release(task) > 0);
            case RESOURCES -> problem.firstDemand(problem.demandLists()) > 0;
            case SETUPS -> any(machines, machine -> problem.setups(machine) != null);
            case DOWNTIME ->
                any(machines, machine -> !problem.machineCalendar(machine).isConstant())
                        || any(
                                problem.resources(),
                                resource -> !problem.resourceCalendar(resource).isConstant());
            case FIXED_WORK -> !problem.fixed().isEmpty();
            case INSTANT_WORK -> any(modes, mode -> problem.duration(mode) == 0);
            case OWN_ROUTES ->
                any(
                        tasks,
                        task -> problem.next(task) != Problem.NONE
                                && problem.groupOf(problem.next(task)) <= problem.groupOf(task));
            case WAITS -> any(modes, mode -> problem.lag(mode) > 0);
            case PRECEDENCE -> any(problem.jobs(), job -> problem.predecessors(problem.firstTask(job)).length > 0);
            case PAUSES -> DOWNTIME.isUsedBy(problem) && any(machines, problem::isPausable);
            case UNEVEN_SETUPS ->
                SETUPS.isUsedBy(problem)
                        && (any(machines, machine -> differsFromGroup(problem, machine))
                                || any(tasks, task -> hasSeveralFamilies(problem, task)));
            case SETUP_CREWS -> RESOURCES.isUsedBy(problem) && any(machines, problem::hasCrew);
            case SETUPS_AHEAD -> any(machines, problem::setsUpAhead);
            case WINDOWS -> any(tasks, problem.limits()::hasWindow);
            case LONGEST_WAITS -> problem.limits().hasGreatestLags();
            case HOLDS -> problem.links().hasHolds();
            case OVERLAP -> problem.links().hasPortions();
            case TOOLS -> problem.equipment().hasTools();
            case LOADS -> problem.equipment().hasLoads();
            case JUST_IN_TIME -> problem.request().thenBy().contains(Objective.HOLDING_TIME);
            case VARIANTS ->
                problem.plant().isProcessPlant()
                        && any(modes, mode -> problem.option(mode).variant() != null);
            case PLANNED -> !problem.planned().isEmpty();
        };
    }

    static boolean any(int count, IntPredicate test) {
        for (int i = 0; i < count; i++) {
            if (test.test(i)) {
                return true;
            }
        }
        return false;
    }

    private static boolean differsFromGroup(Problem problem, int machine) {
        return !Objects.equals(
                problem.setups(machine), problem.setups(problem.firstMachine(problem.groupOfMachine(machine))));
    }

    private static boolean hasSeveralFamilies(Problem problem, int task) {
        int first = problem.firstMode(task);
        return IntStream.range(first, problem.firstMode(task + 1))
                .anyMatch(mode -> problem.family(mode) != problem.family(first));
    }
}
