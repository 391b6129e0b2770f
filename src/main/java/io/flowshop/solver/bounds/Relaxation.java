package io.flowshop.solver.bounds;

import io.flowshop.solver.instance.Instance;
import io.flowshop.solver.instance.OpenWork;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;

/**
 * The preemptive relaxation of a shop: operations may be split, in time and between their options.
 *
 * <p>Each option uses time on some <em>rows</em>: its machine, its share of each resource, and its place in the
 * {@link Patterns} of each resource. Rows are numbered in that order. A price on each row gives every option a cost.
 */
final class Relaxation {
    private static final int MOST_PATTERN_ROWS = 160;

    private final OpenWork work;
    private final Instance instance;
    private final List<Patterns> patterns;
    private final int rows;

    // For each demand of the instance.
    private final double[] share;
    private final int[] patternRow;

    Relaxation(OpenWork work) {
        this.work = work;
        instance = work.instance();
        patterns = choosePatterns(instance);
        var patternsOf = new HashMap<Integer, Patterns>();
        int row = plainRows();
        for (Patterns resource : patterns) {
            resource.placeAt(row);
            row += resource.rows();
            patternsOf.put(resource.resource(), resource);
        }
        rows = row;
        share = new double[instance.firstDemand(instance.options())];
        patternRow = new int[share.length];
        for (int option = 0; option < instance.options(); option++) {
            for (int demand = instance.firstDemand(option); demand < instance.firstDemand(option + 1); demand++) {
                Patterns resource = patternsOf.get(instance.resourceOf(demand));
                share[demand] =
                        (double) instance.units(demand) / (double) instance.capacity(instance.resourceOf(demand));
                patternRow[demand] =
                        resource == null ? -1 : resource.rowOf(instance.machineOf(option), instance.units(demand));
            }
        }
    }

    /** Patterns by machine if they fit; else by level, for as many resources as fit. */
    private static List<Patterns> choosePatterns(Instance instance) {
        int[][] levels = new int[instance.resources()][instance.machines()];
        boolean[] lumpy = new boolean[instance.resources()];
        for (int option = 0; option < instance.options(); option++) {
            for (int demand = instance.firstDemand(option); demand < instance.firstDemand(option + 1); demand++) {
                int resource = instance.resourceOf(demand);
                int level = Patterns.level(instance.units(demand), instance.capacity(resource));
                levels[resource][instance.machineOf(option)] |= 1 << level;
                // Single units pack perfectly, so their patterns would say no more than their shares do.
                lumpy[resource] |= level > 1;
            }
        }
        var chosen = new ArrayList<Patterns>();
        for (boolean byMachine : new boolean[] {true, false}) {
            chosen.clear();
            int rows = 0;
            for (int resource = 0; resource < levels.length && rows <= MOST_PATTERN_ROWS; resource++) {
                if (lumpy[resource]) {
                    var candidate = new Patterns(resource, instance.capacity(resource), levels[resource], byMachine);
                    chosen.add(candidate);
                    rows += candidate.rows();
                }
            }
            if (rows <= MOST_PATTERN_ROWS) {
                break;
            }
        }
        return chosen;
    }

    OpenWork work() {
        return work;
    }

    List<Patterns> patterns() {
        return patterns;
    }

    /** The rows of machines and shares. */
    int plainRows() {
        return instance.machines() + instance.resources();
    }

    int rows() {
        return rows;
    }

    /** What a unit of time on this option costs. */
    double rate(int option, double[] prices) {
        double rate = prices[instance.machineOf(option)];
        for (int demand = instance.firstDemand(option); demand < instance.firstDemand(option + 1); demand++) {
            rate += share[demand] * prices[instance.machines() + instance.resourceOf(demand)];
            if (patternRow[demand] >= 0) {
                rate += prices[patternRow[demand]];
            }
        }
        return rate;
    }

    double cost(int option, double[] prices) {
        return rate(option, prices) * (double) work.leastLength(option);
    }

    /** The operation's cheapest option; of equals, the shortest. */
    int cheapest(int operation, double[] prices) {
        int cheapest = instance.firstOption(operation);
        double least = cost(cheapest, prices);
        for (int option = cheapest + 1; option < instance.firstOption(operation + 1); option++) {
            double cost = cost(option, prices);
            if (cost <= least && (cost < least || work.leastLength(option) < work.leastLength(cheapest))) {
                least = cost;
                cheapest = option;
            }
        }
        return cheapest;
    }

    /** Adds the time that the option uses on each row, in the given unit. */
    void addUse(int option, double timeUnit, double[] column) {
        double time = (double) work.leastLength(option) / timeUnit;
        column[instance.machineOf(option)] += time;
        for (int demand = instance.firstDemand(option); demand < instance.firstDemand(option + 1); demand++) {
            column[instance.machines() + instance.resourceOf(demand)] += time * share[demand];
            if (patternRow[demand] >= 0) {
                column[patternRow[demand]] += time;
            }
        }
    }
}
