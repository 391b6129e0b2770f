package io.flowshop.solver.search.lns;

import static io.flowshop.solver.problem.Problem.NONE;
import static io.flowshop.solver.schedule.PartialSchedule.ANY_MODE;

import io.flowshop.solver.construct.ModeCosts;
import io.flowshop.solver.objective.WeightedCost;
import io.flowshop.solver.problem.Feature;
import io.flowshop.solver.problem.PlannedQueues;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.support.SplitMix;
import java.util.function.IntPredicate;

/** Chooses tasks at and after the cursor to take out, and their new turns. */
final class Ruins {
    private final Incumbent incumbent;
    private final Problem problem;
    private final Ruin ruin;
    private final SplitMix random;
    private final int[] order;
    private final double near;
    private final double far;
    private final double keepsMode;
    private final double meanLead;
    private WeightedCost cost;
    private long lead;

    Ruins(Incumbent incumbent, Ruin ruin, ModeCosts costs, RuinParameters tuned, SplitMix random) {
        this.incumbent = incumbent;
        this.ruin = ruin;
        this.random = random;
        problem = incumbent.problem;
        order = incumbent.order;
        near = tuned.near() * RuinParameters.width(problem);
        far = tuned.far() * RuinParameters.width(problem);
        keepsMode = tuned.keepsMode();
        meanLead = tuned.lead() * costs.meanLength();
        cost = new WeightedCost(problem, 0);
    }

    /** Fills the ruin, or leaves it empty if the draw gave nothing worth trying. */
    void make(RuinKind kind, WeightedCost by) {
        cost = by;
        lead = (long) (meanLead * random.exponential());
        ruin.clear();
        kind.make.accept(this, nearCursor());
        // One change to a plan can seldom be taken back unless another takes its place.
        if (kind == RuinKind.RESTORE && ruin.size() > 0 && random.flip()) {
            int other = nearCursor();
            if (!ruin.has(other)) {
                (random.flip() ? RuinKind.REASSIGN : RuinKind.DELAY).make.accept(this, other);
            }
        }
    }

    private int nearCursor() {
        return order[Math.min(order.length - 1, incumbent.cursor + (int) (2 * random.exponential()))];
    }

    void reassign(int task) {
        ruin.add(task, incumbent.start(task), otherMode(task), lead);
    }

    void delay(int task) {
        ruin.add(task, incumbent.start(ahead(task, near)) + 1, someMode(task), lead);
    }

    void advance(int task) {
        advance(ahead(task, near), incumbent.start(task), ANY_MODE);
    }

    void swapInQueue(int task) {
        swap(task, find(task, near / 2, other -> incumbent.machine(other) == incumbent.machine(task)));
    }

    void swapInGroup(int task) {
        swap(task, peer(task, near / 2));
    }

    void window(int task) {
        shuffle(task, other -> true);
    }

    void windowOfGroup(int task) {
        shuffle(task, other -> problem.groupOf(other) == problem.groupOf(task));
    }

    void delayJob(int task) {
        moveJob(task, incumbent.start(ahead(task, farDistance())) + 1);
    }

    void advanceJob(int task) {
        moveJob(firstOpen(ahead(task, farDistance())), incumbent.start(task));
    }

    void hurry(int task) {
        int late = find(task, farDistance(), this::paysForDelay);
        if (late != NONE) {
            moveJob(firstOpen(late), incumbent.start(task));
        }
    }

    private boolean paysForDelay(int task) {
        return cost.slope(task, incumbent.timing.end[task]) > 0
                || incumbent.timing.start[task] > problem.limits().latestStart(task);
    }

    void extendFamily(int task) {
        int machine = incumbent.machine(task);
        int last = problem.setups(machine) == null ? NONE : incumbent.schedule.lastOn(machine);
        int other = last == NONE
                ? NONE
                : find(
                        task,
                        near,
                        any -> incumbent.family(any) == incumbent.family(last) && problem.modeOn(any, machine) != NONE);
        if (other != NONE) {
            if (random.flip()) {
                ruin.add(task, random.flip() ? incumbent.start(task) + 1 : incumbent.start(other), ANY_MODE, lead);
            }
            advance(other, incumbent.start(task), problem.modeOn(other, machine));
        }
    }

    void joinFamily(int task) {
        int other = problem.setups(incumbent.machine(task)) == null
                ? NONE
                : find(
                        task,
                        near,
                        any -> incumbent.family(any) == incumbent.family(task) && inPlaceOf(task, any) != NONE);
        if (other != NONE) {
            ruin.add(task, incumbent.start(other) + random.below(2), inPlaceOf(task, other), lead);
        }
    }

    /** It shares a load with a later task, for which that waits a while. The longer of the two opens the load. */
    void fillLoad(int task) {
        int leader = incumbent.timing.leader[task];
        int other = !problem.equipment().runsInLoads(incumbent.timing.mode[task]) || !incumbent.isOpen(leader)
                ? NONE
                : find(
                        task,
                        near / 2,
                        any -> incumbent.timing.leader[any] != leader
                                && problem.jobOf(any) != problem.jobOf(task)
                                && inPlaceOf(any, task) != NONE
                                && problem.family(inPlaceOf(any, task)) == incumbent.family(task));
        if (other == NONE) {
            return;
        }
        long turn = incumbent.start(leader);
        long take = problem.takesJob(leader, incumbent.timing);
        long wait = Math.max(0, problem.ready(other, incumbent.timing) - take);
        long closes = take + (random.flip() ? wait : Math.min(wait, 2 * lead));
        boolean leads = !problem.equipment().covers(incumbent.timing.mode[leader], inPlaceOf(other, task));
        moveLoad(leader, turn, incumbent.timing.mode[leader]);
        advance(other, turn, inPlaceOf(other, task));
        if (ruin.has(leader)
                && ruin.add(other, turn + (leads ? -1 : 1), inPlaceOf(other, task), Math.max(wait, 4 * lead))) {
            ruin.closeLoadAt(leads ? other : leader, closes);
        }
    }

    /** Its whole load gives way to a few others, or changes machines. */
    void shiftLoad(int task) {
        int leader = incumbent.timing.leader[task];
        if (incumbent.mate[leader] != leader && incumbent.isOpen(leader)) {
            boolean stays = random.flip();
            moveLoad(
                    leader,
                    stays ? incumbent.start(leader) : incumbent.start(ahead(task, near)) + 1,
                    stays || random.flip() ? otherMode(leader) : incumbent.timing.mode[leader]);
        }
    }

    private void moveLoad(int leader, long turn, int mode) {
        ruin.add(leader, turn, mode, lead);
        for (int mate = incumbent.mate[leader]; mate != leader; mate = incumbent.mate[mate]) {
            ruin.add(
                    mate,
                    turn + 1,
                    problem.modeOn(mate, problem.machineOf(mode)),
                    Math.max(lead, problem.ready(mate, incumbent.timing) - turn));
        }
    }

    /** The next few changed tasks go back, each before the first task that followed it in the plan. */
    void restore(int from) {
        PlannedQueues planned = problem.planned();
        int task = incumbent.isChanged[from] ? from : find(from, 0, any -> incumbent.isChanged[any]);
        for (; task != NONE; task = random.flip() ? NONE : find(task, 0, any -> incumbent.isChanged[any])) {
            if (planned.mode(task) != NONE) {
                advance(task, plannedTurn(task), planned.mode(task));
            }
        }
    }

    private long plannedTurn(int task) {
        PlannedQueues planned = problem.planned();
        long earliest = incumbent.start(order[incumbent.cursor]);
        for (int at = incumbent.cursor; at < order.length; at++) {
            int other = order[at];
            if (planned.has(other)
                    && !incumbent.isChanged[other]
                    && incumbent.machine(other) == problem.machineOf(planned.mode(task))) {
                if (planned.start(other) > planned.start(task)) {
                    return Math.max(earliest, incumbent.start(other) - problem.duration(planned.mode(task)));
                }
                earliest = incumbent.start(other) + 1;
            }
        }
        return earliest;
    }

    private double farDistance() {
        return far * random.exponential();
    }

    private int otherMode(int task) {
        int first = problem.firstMode(task);
        int count = problem.firstMode(task + 1) - first;
        return count == 1 ? first : first + (incumbent.timing.mode[task] - first + 1 + random.below(count - 1)) % count;
    }

    private int someMode(int task) {
        return random.fraction() < keepsMode ? incumbent.timing.mode[task] : ANY_MODE;
    }

    private int ahead(int task, double distance) {
        return order[
                Math.min(order.length - 1, incumbent.position[task] + 1 + (int) (distance * random.exponential()))];
    }

    /** The first task that passes the test, from about this many places on. */
    private int find(int task, double distance, IntPredicate test) {
        int from = incumbent.position[task] + 1 + (int) (distance * random.exponential());
        for (int at = from; at < Math.min(order.length, from + 6 * far); at++) {
            if (test.test(order[at])) {
                return order[at];
            }
        }
        return NONE;
    }

    private int peer(int task, double distance) {
        return find(
                task,
                distance,
                other ->
                        problem.groupOf(other) == problem.groupOf(task) && problem.jobOf(other) != problem.jobOf(task));
    }

    private int firstOpen(int task) {
        int first = task;
        while (incumbent.isOpen(problem.previous(first))) {
            first--;
        }
        return first;
    }

    /** Brings a task forward, with the tasks that it waits for. */
    private void advance(int task, long turn, int mode) {
        if (ruin.add(task, turn, mode, 4 * lead)) {
            for (int before : problem.predecessors(task)) {
                if (incumbent.isOpen(before) && !ruin.has(before) && incumbent.timing.end[before] > turn) {
                    advance(
                            before,
                            turn - problem.shortest(before),
                            problem.has(Feature.PLANNED) ? incumbent.timing.mode[before] : someMode(before));
                }
            }
        }
    }

    private void swap(int task, int other) {
        if (other != NONE) {
            ruin.add(task, incumbent.start(other), inPlaceOf(task, other), lead);
            advance(other, incumbent.start(task), inPlaceOf(other, task));
        }
    }

    private int inPlaceOf(int comer, int occupant) {
        return problem.modeOn(comer, incumbent.machine(occupant));
    }

    private void shuffle(int from, IntPredicate test) {
        int count = 2 + (int) (2 * random.exponential());
        int last = Math.min(order.length, incumbent.position[from] + (int) (4 * near));
        for (int at = incumbent.position[from]; at < last && ruin.size() < count; at++) {
            if (test.test(order[at])) {
                long turn = incumbent.start(order[at]) + (long) (2 * (double) lead * (2 * random.fraction() - 1));
                ruin.add(order[at], turn, ANY_MODE, lead);
            }
        }
    }

    /** The rest of a job comes back as soon as it can from this turn on. */
    private void moveJob(int from, long turn) {
        advance(from, turn, ANY_MODE);
        long shift = turn - incumbent.start(from);
        boolean keepsPace = random.flip();
        for (int task = problem.next(from); task != NONE; task = problem.next(task)) {
            if (shift > 0 && incumbent.start(task) > turn) {
                return;
            }
            ruin.add(task, keepsPace ? incumbent.start(task) + shift : turn, someMode(task), lead);
        }
    }

    /** Each job takes the other's turns, group by group. */
    void swapJobs(int task) {
        int other = peer(task, farDistance());
        if (other == NONE) {
            return;
        }
        boolean machinesToo = random.below(4) > 0;
        advance(other, incumbent.start(task), ANY_MODE);
        takeTurns(task, other, machinesToo);
        takeTurns(other, task, machinesToo);
    }

    private void takeTurns(int from, int others, boolean machinesToo) {
        long turn = incumbent.start(others);
        for (int task = from, next = others; task != NONE; task = problem.next(task)) {
            int other = next;
            while (other != NONE && problem.groupOf(other) != problem.groupOf(task)) {
                other = problem.next(other);
            }
            if (other != NONE) {
                turn = incumbent.start(other);
                next = problem.next(other);
            }
            ruin.add(task, turn, other != NONE && machinesToo ? inPlaceOf(task, other) : ANY_MODE, lead);
        }
    }
}
