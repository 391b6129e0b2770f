package io.flowshop.solver.bounds;

import io.flowshop.model.Bottleneck;
import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.problem.ResourceCalendar;
import io.flowshop.solver.problem.Timing;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Names the stage, machine or resource behind a bound. */
final class Bottlenecks {
    private static final double NEARLY_ALL = 0.99;

    private Bottlenecks() {}

    static Bottleneck resource(Problem problem, int resource) {
        return new Bottleneck(
                Bottleneck.Kind.RESOURCE,
                problem.shop().resources().get(resource).name());
    }

    /** The stage that carries most of these machines' weight; the machine, if it carries nearly all of a larger stage's. */
    static Bottleneck among(Problem problem, int[] machines, IntToDoubleFunction weight) {
        Map.Entry<String, Double> stage = heaviestStage(problem, machines, weight);
        for (int machine : machines) {
            if (weight.applyAsDouble(machine) > NEARLY_ALL * stage.getValue()
                    && problem.stageName(machine).equals(stage.getKey())
                    && (sharesStage(problem, machine, machine - 1) || sharesStage(problem, machine, machine + 1))) {
                return new Bottleneck(
                        Bottleneck.Kind.MACHINE, problem.machine(machine).name());
            }
        }
        return new Bottleneck(Bottleneck.Kind.STAGE, stage.getKey());
    }

    /** Its name and its weight. */
    static Map.Entry<String, Double> heaviestStage(Problem problem, int[] machines, IntToDoubleFunction weight) {
        var stages = new LinkedHashMap<String, Double>();
        for (int machine : machines) {
            stages.merge(problem.stageName(machine), weight.applyAsDouble(machine), Double::sum);
        }
        return Collections.max(stages.entrySet(), Map.Entry.comparingByValue());
    }

    private static boolean sharesStage(Problem problem, int machine, int other) {
        return other >= 0
                && other < problem.machines()
                && problem.stageName(other).equals(problem.stageName(machine));
    }

    /** The resource or machine that works the largest share of its open time, with the machines that share its tasks. */
    static Bottleneck busiest(Problem problem, Plan plan) {
        Timing timing = plan.timing();
        int machines = problem.machines();
        double[] busy = new double[machines + problem.resources()];
        for (int task = 0; task < problem.tasks(); task++) {
            int mode = timing.mode[task];
            busy[problem.machineOf(mode)] += (double) (timing.setup[task] + problem.duration(mode));
            hold(problem, problem.setupDemands(mode), timing.setup[task], busy);
            hold(problem, mode, problem.duration(mode), busy);
        }
        long makespan = plan.makespan();
        Arrays.setAll(busy, i -> {
            ResourceCalendar calendar =
                    i < machines ? problem.machineCalendar(i) : problem.resourceCalendar(i - machines);
            return busy[i] / Math.max(1, Supply.linear(calendar, 1, 0, 0).output(0, makespan));
        });
        int busiest = highest(busy.length, i -> busy[i]);
        if (busiest >= machines) {
            return resource(problem, busiest - machines);
        }
        int[] alternatives = IntStream.range(0, problem.tasks())
                .filter(task -> problem.machineOf(timing.mode[task]) == busiest)
                .flatMap(task -> IntStream.range(problem.firstMode(task), problem.firstMode(task + 1)))
                .map(problem::machineOf)
                .distinct()
                .toArray();
        return among(problem, alternatives.length == 0 ? new int[] {busiest} : alternatives, i -> busy[i]);
    }

    private static void hold(Problem problem, int demands, long time, double[] busy) {
        for (int demand = problem.firstDemand(demands); demand < problem.firstDemand(demands + 1); demand++) {
            busy[problem.machines() + problem.resourceOf(demand)] += (double) problem.units(demand) * (double) time;
        }
    }

    /** The first of the numbers below the count with the highest value. */
    static int highest(int count, IntToDoubleFunction value) {
        return IntStream.range(0, count)
                .boxed()
                .max(Comparator.comparingDouble(value::applyAsDouble))
                .orElse(0);
    }
}
