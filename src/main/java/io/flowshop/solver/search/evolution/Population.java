package io.flowshop.solver.search.evolution;

import io.flowshop.solver.support.Sorting;
import io.flowshop.solver.support.SplitMix;
import java.util.ArrayList;
import java.util.List;

/**
 * Activity lists that must keep their distance from each other. The distance shrinks to nothing over a run, so that the population
 * explores first and agrees only at the end.
 */
final class Population {
    /** The first distance, as a share of that between the founders. */
    private static final double SPREAD = 0.5;

    private final List<Member> members = new ArrayList<>();
    private final int capacity;
    private double foundersApart;
    private int worst;

    /** @param position by task, like the modes */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
    record Member(int[] order, int[] position, int[] modes, double cost) {
        static Member of(int[] order, int[] modes, double cost) {
            return new Member(order.clone(), Sorting.places(order), modes.clone(), cost);
        }

        int distanceTo(Member other) {
            int sum = 0;
            for (int task = 0; task < position.length; task++) {
                sum += Math.abs(position[task] - other.position[task]);
            }
            return sum;
        }
    }

    Population(int capacity) {
        this.capacity = capacity;
    }

    boolean isFull() {
        return members.size() == capacity;
    }

    boolean isEmpty() {
        return members.isEmpty();
    }

    Member any(SplitMix random) {
        return members.get(random.below(members.size()));
    }

    /** The better of two. */
    Member good(SplitMix random) {
        Member one = any(random);
        Member other = any(random);
        return other.cost < one.cost ? other : one;
    }

    boolean admits(double cost) {
        return !isFull() || cost <= members.get(worst).cost;
    }

    /** A newcomer takes the place of the nearest member that is too near, unless one of those is better; or else of the worst. */
    void add(Member newcomer, double progress) {
        if (isFull()) {
            double least = foundersApart * SPREAD * Math.max(0, 1 - progress) + 1;
            int replaced = worst;
            double nearest = least;
            for (int at = 0; at < capacity; at++) {
                int distance = newcomer.distanceTo(members.get(at));
                if (distance < least && members.get(at).cost < newcomer.cost) {
                    return;
                }
                replaced = distance < nearest ? at : replaced;
                nearest = Math.min(nearest, distance);
            }
            members.set(replaced, newcomer);
        } else {
            foundersApart += isEmpty() ? 0 : (double) newcomer.distanceTo(members.get(members.size() - 1)) / capacity;
            members.add(newcomer);
        }
        for (int at = 0; at < members.size(); at++) {
            worst = members.get(at).cost > members.get(worst).cost ? at : worst;
        }
    }
}
