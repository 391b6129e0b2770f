package io.flowshop.solver.search.paths;

import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.support.SplitMix;
import io.flowshop.solver.support.Times;

/**
 * Finds the most promising move of a critical task that is not tabu. Within a queue these are Zhang's N7: to or from the ends
 * of a critical block, judged as Balas and Vazacopoulos do. To another machine they are Mastrolilli and Gambardella's.
 */
final class Neighbourhood {
    private static final int TABU_BITS = 16;

    /** Of a longer block, only a sample of the tasks is tried. */
    private static final int LONG_BLOCK = 16;

    // For how many moves a return is tabu: the first number, and up to the second more.
    private static final int ORDER_TENURE = 3;
    private static final int ORDER_SPREAD = 8;
    private static final int MODE_TENURE = 5;
    private static final int MODE_SPREAD = 15;

    /** An estimate sees only one path. After a broken promise, tabus hold for this many moves, or search would go in circles. */
    private static final int DISTRUST = 30;

    /** A slower machine costs this much for each unit of work that it adds, besides what it does to the path. */
    private static final double MODE_PENALTY = 0.5;

    private final DisjunctiveGraph graph;
    private final Problem problem;
    private final SplitMix random;
    private final int[] path;

    /** By place, a queue as a move would leave it. */
    private final int[] shifted;

    /** Until which iteration one task may not go before another, by a hash of the two. A clash only forbids a little more. */
    private final int[] orderTabu = new int[1 << TABU_BITS];

    /** Until which iteration a mode may not be taken again. */
    private final int[] modeTabu;

    private int iteration;
    private int aspiresFrom;
    private long record;
    private long work;

    // The move so far.
    private int task;
    private int mode;
    private int place;
    private double value;
    private boolean isTabu;
    private int ties;

    Neighbourhood(DisjunctiveGraph graph, SplitMix random) {
        this.graph = graph;
        this.random = random;
        problem = graph.problem;
        path = new int[problem.tasks()];
        shifted = new int[problem.tasks()];
        modeTabu = new int[problem.modes()];
    }

    /** Makes a move, and says whether there was one. A move that promises to beat the record is never tabu. */
    boolean step(long record) {
        this.record = record;
        iteration++;
        value = Double.POSITIVE_INFINITY;
        int size = graph.criticalPath(path, random);

        for (int last = 0, first = 0; last < size; last = ++first) {
            while (first + 1 < size && path[first + 1] == graph.previousInQueue[path[first]]) {
                first++;
            }
            if (first > last) {
                reorderBlock(path[first], path[last], first == size - 1, last == 0);
            }
        }
        for (int at = 0; at < size; at++) {
            reassign(path[at]);
        }
        work += 4L * size + graph.size() + 40;
        if (value == Double.POSITIVE_INFINITY) {
            return false;
        }
        forbidReturn();
        graph.move(task, mode, place);
        if (isTabu && graph.makespan >= record) {
            aspiresFrom = iteration + DISTRUST;
        }
        return true;
    }

    /** Nothing is gained at the front of a block that starts the schedule, or at the back of one that ends it. */
    private void reorderBlock(int first, int last, boolean isFirst, boolean isLast) {
        boolean opens = isFirst && graph.ready[first] <= graph.end[graph.previousInQueue[first]];
        boolean closes = isLast && graph.jobTail[last] <= graph.tail[graph.nextInQueue[last]];
        int[] queue = graph.queue[graph.machine(first)];
        int from = graph.place[first];
        int to = graph.place[last];
        int stride = 1 + (to - from) / LONG_BLOCK;
        for (int at = from + random.below(stride); at <= to; at += stride) {
            if (at < to && (!closes || at == from)) {
                shift(queue, at, to);
            }
            if (at > from && (!opens || at == to) && to > from + 1) {
                shift(queue, at, from);
            }
            if (!opens && at > from + 1 && at < to) {
                shift(queue, from, at);
            }
            if (!closes && at < to - 1 && at > from) {
                shift(queue, to, at);
            }
        }
    }

    /** Judges a move within a queue by the longest path through the tasks that it reorders. */
    private void shift(int[] queue, int from, int to) {
        int moved = queue[from];
        boolean later = to > from;
        if (later ? !graph.canFollow(moved, queue[to]) : !graph.canPrecede(moved, queue[to])) {
            return;
        }
        int low = Math.min(from, to);
        int high = Math.max(from, to);
        int offset = later ? 1 : -1;
        for (int at = low; at <= high; at++) {
            shifted[at] = at == to ? moved : queue[at + offset];
        }
        int machine = graph.machine(moved);
        long longest = graph.times.isPlain(machine) ? plainPath(machine, low, high) : path(machine, low, high);
        work += 2L * (high - low) + 6;
        if ((double) longest <= value) {
            boolean tabu = false;
            for (int at = from + offset; at != to + offset; at += offset) {
                tabu |= orderTabu[later ? pair(queue[at], moved) : pair(moved, queue[at])] > iteration;
            }
            offer(moved, graph.mode[moved], to, longest, 0, tabu);
        }
    }

    /** The longest path through the shifted tasks, which stand at these places. It leaves by one's job, or by the last one. */
    private long plainPath(int machine, int low, int high) {
        long time = graph.end[graph.at(machine, low - 1)];
        long longest = 0;
        for (int at = low; at <= high; at++) {
            int next = shifted[at];
            time = Times.max(time, graph.ready[next]) + graph.duration[next];
            longest = Times.max(longest, time + graph.jobTail[next]);
        }
        return Times.max(longest, time + graph.tail[graph.at(machine, high + 1)]);
    }

    /** The same, with setups and closed time. */
    private long path(int machine, int low, int high) {
        int before = graph.at(machine, low - 1);
        long time = graph.end[before];
        long longest = 0;
        for (int at = low; at <= high; before = shifted[at++]) {
            int next = shifted[at];
            time = graph.times.end(
                    machine,
                    graph.ready[next],
                    time,
                    problem.setupAfter(graph.mode[before], graph.mode[next]),
                    graph.duration[next]);
            longest = Times.max(longest, time + graph.jobTail[next]);
        }
        work += 2L * (high - low);
        return Times.max(longest, time + tailAfter(graph.mode[before], graph.at(machine, high + 1)));
    }

    /** A task's tail, if it follows this mode. */
    private long tailAfter(int before, int next) {
        return next == graph.none
                ? 0
                : graph.tail[next] - graph.setup[next] + problem.setupAfter(before, graph.mode[next]);
    }

    private void reassign(int moved) {
        long ready = graph.ready[moved];
        long jobTail = graph.jobTail[moved];
        for (int other = problem.firstMode(moved);
                graph.duration[moved] > 0 && other < problem.firstMode(moved + 1);
                other++) {
            long duration = problem.duration(other);
            double extra = MODE_PENALTY * (double) (duration - graph.duration[moved]);
            if (other == graph.mode[moved] || duration == 0 || (double) (ready + duration + jobTail) + extra > value) {
                continue;
            }
            int machine = problem.machineOf(other);
            int[] queue = graph.queue[machine];
            int size = graph.queueSize[machine];
            // All that must come before the task ends by its ready time, and all that must follow has no longer a tail.
            int at = firstEndingAfter(ready, queue, size);
            while (at > 0 && graph.mayFollow(queue[at - 1], jobTail)) {
                at--;
            }
            long least = Long.MAX_VALUE;
            int best = at;
            for (boolean goesOn = true; goesOn; at++) {
                int before = graph.at(machine, at - 1);
                int next = graph.at(machine, at);
                long through = graph.times.isPlain(machine)
                        ? Times.max(ready, graph.end[before]) + duration + Times.max(jobTail, graph.tail[next])
                        : graph.times.end(
                                        machine,
                                        ready,
                                        graph.end[before],
                                        problem.setupAfter(graph.mode[before], other),
                                        duration)
                                + Times.max(jobTail, tailAfter(other, next));
                if (through < least) {
                    least = through;
                    best = at;
                }
                goesOn = at < size && !graph.mayFollow(next, jobTail);
                work++;
            }
            work += 8;
            offer(moved, other, best, least, extra, modeTabu[other] > iteration);
        }
    }

    private int firstEndingAfter(long time, int[] queue, int size) {
        int low = 0;
        for (int high = size; low < high; ) {
            int middle = (low + high) >>> 1;
            if (graph.end[queue[middle]] <= time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** If all moves are tabu, a random one is made. */
    private void offer(int moved, int newMode, int newPlace, long estimate, double extra, boolean tabu) {
        double offered =
                tabu && (estimate >= record || iteration < aspiresFrom) ? Double.MAX_VALUE : (double) estimate + extra;
        ties = offered < value ? 0 : ties;
        if (offered <= value && random.below(++ties) == 0) {
            value = offered;
            isTabu = tabu;
            task = moved;
            mode = newMode;
            place = newPlace;
        }
    }

    private void forbidReturn() {
        if (mode != graph.mode[task]) {
            modeTabu[graph.mode[task]] = iteration + MODE_TENURE + random.below(MODE_SPREAD);
            return;
        }
        int until = iteration + ORDER_TENURE + random.below(ORDER_SPREAD);
        int[] queue = graph.queue[graph.machine(task)];
        int offset = place > graph.place[task] ? 1 : -1;
        for (int at = graph.place[task] + offset; at != place + offset; at += offset) {
            orderTabu[offset > 0 ? pair(task, queue[at]) : pair(queue[at], task)] = until;
        }
    }

    private static int pair(int before, int after) {
        return (before * 0x9E3779B1 + after * 0x85EBCA6B) >>> (Integer.SIZE - TABU_BITS);
    }

    /** The work since the last call, in the steps of a budget. */
    long takeSteps() {
        long steps = work / 4;
        work = 0;
        return steps;
    }
}
