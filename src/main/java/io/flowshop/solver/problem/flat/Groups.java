package io.flowshop.solver.problem.flat;

import java.util.Arrays;

/** Cuts the machines into groups: the stages, with neighbours made one where a task can choose among them. */
public final class Groups {
    public final int[] ofMachine;
    public final int[] firstMachine;

    public Groups(Numbering numbers, int[] firstMode, int[] modeMachine) {
        ofMachine = new int[numbers.machines.size()];
        // For each machine, the last one that a task can choose in its place.
        int[] reach = new int[ofMachine.length];
        for (int task = 0; task + 1 < firstMode.length; task++) {
            int lowest = Integer.MAX_VALUE;
            int highest = 0;
            for (int mode = firstMode[task]; mode < firstMode[task + 1]; mode++) {
                lowest = Math.min(lowest, modeMachine[mode]);
                highest = Math.max(highest, modeMachine[mode]);
            }
            reach[lowest] = Math.max(reach[lowest], highest);
        }
        int[] firsts = new int[ofMachine.length + 1];
        int group = -1;
        for (int machine = 0, reached = -1; machine < ofMachine.length; machine++) {
            if (machine == 0 || (machine > reached && numbers.stageOf(machine) != numbers.stageOf(machine - 1))) {
                firsts[++group] = machine;
            }
            ofMachine[machine] = group;
            reached = Math.max(reached, reach[machine]);
        }
        firsts[++group] = ofMachine.length;
        firstMachine = Arrays.copyOf(firsts, group + 1);
    }
}
