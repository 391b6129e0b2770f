package io.flowshop.solver.bounds;

import io.flowshop.model.Job;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.support.Sorting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/**
 * Machines, and the tasks that can run nowhere else. Both are in rising order.
 *
 * @param closed whether no other task can run on them
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record MachineSet(int[] machines, int[] tasks, boolean closed) {
    /** Of the sets of alternatives, only this many with the most work for each machine are tried. */
    private static final int MOST_TRIED = 6;

    /** By group. */
    static List<MachineSet> groups(Problem problem) {
        int[][] tasks = partition(problem, problem.groups(), problem::groupOf);
        var groups = new ArrayList<MachineSet>();
        for (int group = 0; group < tasks.length; group++) {
            int first = problem.firstMachine(group);
            int[] machines = new int[problem.machinesIn(group)];
            Arrays.setAll(machines, i -> first + i);
            groups.add(new MachineSet(machines, tasks[group], true));
        }
        return groups;
    }

    /** Each machine that has tasks of its own, and is not a whole group. */
    static List<MachineSet> singles(Problem problem) {
        int[][] tasks = partition(problem, problem.machines(), task -> {
            int first = problem.firstMode(task);
            boolean own = problem.firstMode(task + 1) == first + 1 && problem.machinesIn(problem.groupOf(task)) > 1;
            return own ? problem.machineOf(first) : Problem.NONE;
        });
        var singles = new ArrayList<MachineSet>();
        for (int machine = 0; machine < tasks.length; machine++) {
            if (tasks[machine].length > 0) {
                singles.add(new MachineSet(new int[] {machine}, tasks[machine], false));
            }
        }
        return singles;
    }

    /** Between those two, for own routes: the busiest sets that tasks choose among, and the busiest stages. */
    static List<MachineSet> ofRoutes(Problem problem) {
        if (!problem.hasJob(Job::hasSteps)) {
            return List.of();
        }
        var stages = new HashMap<String, Candidate>();
        Candidate[] stageOf = new Candidate[problem.machines()];
        for (int machine = 0; machine < stageOf.length; machine++) {
            stageOf[machine] = stages.computeIfAbsent(problem.stageName(machine), unused -> new Candidate());
            stageOf[machine].machines.set(machine);
        }
        // Two sets with one hash would only hide one of them.
        var choices = new HashMap<Long, Candidate>();
        for (int task = 0; task < problem.tasks(); task++) {
            int first = problem.firstMode(task);
            int end = problem.firstMode(task + 1);
            long hash = 0;
            for (int mode = first; mode < end; mode++) {
                hash += Long.rotateLeft(0x9E3779B97F4A7C15L * (problem.machineOf(mode) + 1), problem.machineOf(mode));
            }
            Candidate choice = choices.computeIfAbsent(hash, unused -> new Candidate());
            for (int mode = choice.machines.isEmpty() ? first : end; mode < end; mode++) {
                choice.machines.set(problem.machineOf(mode));
            }
            choice.work += (double) problem.shortest(task);
            stageOf[problem.machineOf(first)].work += (double) problem.shortest(task);
        }
        return Stream.of(stages.values(), choices.values())
                .flatMap(candidates -> busiest(problem, List.copyOf(candidates)))
                .distinct()
                .map(set -> of(problem, set))
                .toList();
    }

    private static Stream<BitSet> busiest(Problem problem, List<Candidate> candidates) {
        return Arrays.stream(Sorting.ranked(
                        candidates.size(), i -> -candidates.get(i).workForEach()))
                .mapToObj(i -> candidates.get(i).machines)
                .filter(set -> set.cardinality() > 1
                        && set.cardinality() < problem.machinesIn(problem.groupOfMachine(set.nextSetBit(0))))
                .limit(MOST_TRIED);
    }

    private static MachineSet of(Problem problem, BitSet machines) {
        int group = problem.groupOfMachine(machines.nextSetBit(0));
        int[][] tasks = partition(
                problem,
                1,
                task -> problem.groupOf(task) == group && isWithin(problem, task, machines) ? 0 : Problem.NONE);
        return new MachineSet(machines.stream().toArray(), tasks[0], false);
    }

    private static boolean isWithin(Problem problem, int task, BitSet machines) {
        int mode = problem.firstMode(task);
        while (mode < problem.firstMode(task + 1) && machines.get(problem.machineOf(mode))) {
            mode++;
        }
        return mode == problem.firstMode(task + 1);
    }

    private static int[][] partition(Problem problem, int parts, IntUnaryOperator partOf) {
        int[][] tasks = new int[parts][0];
        int[] sizes = new int[parts];
        for (int task = 0; task < problem.tasks(); task++) {
            int part = partOf.applyAsInt(task);
            if (part != Problem.NONE) {
                if (sizes[part] == tasks[part].length) {
                    tasks[part] = Arrays.copyOf(tasks[part], 2 * sizes[part] + 64);
                }
                tasks[part][sizes[part]++] = task;
            }
        }
        Arrays.setAll(tasks, part -> Arrays.copyOf(tasks[part], sizes[part]));
        return tasks;
    }

    private static final class Candidate {
        final BitSet machines = new BitSet();
        double work;

        long workForEach() {
            return (long) (work / machines.cardinality());
        }
    }
}
