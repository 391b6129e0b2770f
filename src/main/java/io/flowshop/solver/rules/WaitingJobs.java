package io.flowshop.solver.rules;

import io.flowshop.solver.instance.Instance;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The jobs between the two stages of an SM rule, known by their rank: their place in the list.
 *
 * <p>Trying every one in every interval would take quadratic time. So each machine keeps the options that may be picked
 * for it in a tree, and only those attempts are made which the tree cannot rule out.
 */
final class WaitingJobs {
    static final int NONE = Integer.MAX_VALUE;

    private final Instance instance;
    private final List<TwoStageJob> jobs;
    private final Timetable timetable;
    private final MachineChoice choice;
    private final Interval interval;
    private final Sketches sketches;
    private final OptionKeys keys;
    private final MachineOrder order;
    private final OptionTree[] trees;
    private final BitSet waiting = new BitSet();
    private final Attempts attempts = new Attempts();

    /** The machines whose trees may hold something. */
    private final BitSet wanted = new BitSet();

    WaitingJobs(
            Instance instance, List<TwoStageJob> jobs, Timetable timetable, MachineChoice choice, Interval interval) {
        this.instance = instance;
        this.jobs = jobs;
        this.timetable = timetable;
        this.choice = choice;
        this.interval = interval;
        sketches = timetable.profile().sketches();
        keys = new OptionKeys(instance, sketches, jobs, choice);
        order = new MachineOrder(timetable, instance.machines());
        trees = new OptionTree[instance.machines()];
        Arrays.setAll(trees, machine -> new OptionTree(sketches));
    }

    /** Adds the jobs that leave stage 1 as the interval opens. At time 0, those are the ones that take no time there. */
    void admitArrivals() {
        if (interval.isFirst()) {
            IntStream.range(0, jobs.size())
                    .filter(rank -> jobs.get(rank).p() == 0)
                    .forEach(this::add);
        } else {
            add(interval.arrival());
        }
    }

    private void add(int rank) {
        waiting.set(rank);
        int from = instance.firstOption(jobs.get(rank).second());
        int to = instance.firstOption(jobs.get(rank).second() + 1);
        long rivals = 0;
        for (int option = from; option < to && !choice.isRandom(); option++) {
            rivals |= choice.contends(option) ? MachineOrder.bit(instance.machineOf(option)) : 0;
        }
        long listedEarlier = 0;
        for (int option = from; option < to; option++) {
            if (choice.contends(option)) {
                long need = sketches.of(option);
                var leaf = new OptionTree.Node(keys.of(rank, instance.duration(option), need));
                leaf.rank = rank;
                leaf.duration = instance.duration(option);
                leaf.need = need;
                leaf.rivals = rivals;
                leaf.earlierRivals = rivals & listedEarlier;
                trees[instance.machineOf(option)].add(leaf);
                wanted.set(instance.machineOf(option));
                listedEarlier |= MachineOrder.bit(instance.machineOf(option));
            }
        }
    }

    /** Removes a job that has just been placed. */
    void remove(int rank) {
        waiting.clear(rank);
        if (interval.isLast()) {
            return; // The trees have done their work.
        }
        int operation = jobs.get(rank).second();
        order.update(timetable.machineOf(operation));
        for (int option = instance.firstOption(operation); option < instance.firstOption(operation + 1); option++) {
            if (choice.contends(option)) {
                trees[instance.machineOf(option)].remove(keys.of(rank, instance.duration(option), sketches.of(option)));
            }
        }
    }

    /** The first job after this one that would start inside the interval on the machine picked for it, or NONE. */
    int nextToStart(int after) {
        if (interval.isLast()) {
            int next = waiting.nextSetBit(after + 1);
            return next < 0 ? NONE : next;
        }
        int first = NONE;
        attempts.after = after;
        for (int machine = wanted.nextSetBit(0); machine >= 0; machine = wanted.nextSetBit(machine + 1)) {
            attempts.machine = machine;
            attempts.from = timetable.freeFrom(machine, interval.firstSegment());
            first = trees[machine].first(attempts, first);
            if (trees[machine].isEmpty()) {
                wanted.clear(machine);
            }
        }
        return first;
    }

    /** The attempts on one machine, by the jobs whose turn in this interval is still to come. */
    private final class Attempts implements OptionTree.Filter {
        private int after;
        private int machine;
        private int from;

        @Override
        public boolean mayAccept(OptionTree.Node node) {
            return !order.losesTo(machine, node.rivals, node.earlierRivals)
                    && interval.mayStart(from, node.duration, node.need);
        }

        @Override
        public boolean accepts(int rank) {
            if (rank <= after) {
                return false;
            }
            int option = choice.pick(jobs.get(rank).second(), interval.opens());
            return instance.machineOf(option) == machine && timetable.wouldStartBefore(interval.closes(), option, from);
        }
    }
}
