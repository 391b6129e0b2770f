package io.flowshop.solver.search.lns;

import io.flowshop.model.Objective;
import io.flowshop.solver.problem.Feature;
import io.flowshop.solver.problem.Problem;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;

/** The neighbourhoods of ruin and recreate. Each begins with a task at the cursor. */
enum RuinKind {
    /** The task goes to another machine. */
    REASSIGN(Ruins::reassign, problem -> problem.modes() > problem.tasks()),
    /** It gives way to a few others. */
    DELAY(Ruins::delay, problem -> true),
    /** One of the next few goes before it. */
    ADVANCE(Ruins::advance, problem -> true),
    /** It changes places with a later task of its machine. */
    SWAP(Ruins::swapInQueue, problem -> problem.tasks() > problem.machines()),
    /** It changes places with a later task of its group. */
    EXCHANGE(Ruins::swapInGroup, problem -> true),
    /** All that starts in a short time is inserted anew. */
    WINDOW(Ruins::window, problem -> true),
    /** The same, in one group. */
    GROUP(Ruins::windowOfGroup, problem -> problem.groups() > 1),
    /** The rest of its job comes later. */
    DELAY_JOB(Ruins::delayJob, problem -> true),
    /** The rest of a later job comes now. */
    ADVANCE_JOB(Ruins::advanceJob, problem -> true),
    /** Its job changes places with a later one. */
    SWAP_JOBS(Ruins::swapJobs, problem -> problem.tasks() > problem.jobs() && !problem.has(Feature.PLANNED)),
    /** A job that pays for its delay comes now. */
    HURRY(
            Ruins::hurry,
            problem -> !problem.isBy(Objective.MAKESPAN) || !problem.limits().isEmpty()),
    /** Its machine stays with the family that it is set up for. */
    EXTEND_FAMILY(Ruins::extendFamily, problem -> problem.has(Feature.SETUPS)),
    /** It joins a later task of its family. */
    JOIN_FAMILY(Ruins::joinFamily, problem -> problem.has(Feature.SETUPS)),
    /** A later task joins its load. */
    FILL_LOAD(Ruins::fillLoad, problem -> problem.has(Feature.LOADS)),
    /** Its load moves as a whole. */
    SHIFT_LOAD(Ruins::shiftLoad, problem -> problem.has(Feature.LOADS)),
    /** A change to the plan in force is taken back. */
    RESTORE(Ruins::restore, problem -> problem.has(Feature.PLANNED));

    @SuppressWarnings("ImmutableEnumChecker") // It holds no state.
    final ObjIntConsumer<Ruins> make;

    @SuppressWarnings("ImmutableEnumChecker") // It holds no state.
    private final Predicate<Problem> supports;

    RuinKind(ObjIntConsumer<Ruins> make, Predicate<Problem> supports) {
        this.make = make;
        this.supports = supports;
    }

    /** How many lots it has in the draw. */
    int lots(Problem problem) {
        return !supports.test(problem) ? 0 : this == RESTORE ? 2 : 1;
    }
}
