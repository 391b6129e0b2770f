package io.flowshop.solver.search.paths;

import static io.flowshop.testing.TestProblems.compile;
import static org.assertj.core.api.Assertions.assertThat;

import io.flowshop.model.Job;
import io.flowshop.model.Machine;
import io.flowshop.model.Option;
import io.flowshop.model.Request;
import io.flowshop.model.Setup;
import io.flowshop.model.Shop;
import io.flowshop.model.Stage;
import io.flowshop.model.Window;
import io.flowshop.solver.construct.QueueDispatcher;
import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.problem.Timing;
import io.flowshop.solver.schedule.Pools;
import io.flowshop.solver.schedule.SerialScheme;
import io.flowshop.solver.schedule.StateLayout;
import io.flowshop.solver.support.SplitMix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NeighbourhoodTest {
    /** The graph mends its order and its times only around a move, so a cycle or a stale time would show here. */
    @Test
    void afterEveryMoveTheGraphHasTheTimesOfASchedule() {
        int moves = 0;
        for (long seed = 0; seed < 40; seed++) {
            var problem = compile(jobShop(new SplittableRandom(seed)));
            var layout = new StateLayout(problem);
            Plan first = QueueDispatcher.dispatch(layout);
            var graph = new DisjunctiveGraph(problem);
            graph.load(first.activityList(), Pools.assignMachines(layout, first).timing().mode);
            var neighbourhood = new Neighbourhood(graph, new SplitMix(seed));

            assertThat(TabuSearch.handles(problem)).isTrue();
            for (int i = 0; i < 100 && neighbourhood.step(0); i++, moves++) {
                var timing = new Timing(problem);
                System.arraycopy(graph.mode, 0, timing.mode, 0, problem.tasks());

                Plan plan = SerialScheme.forwards(layout).decode(graph.topologicalOrder(), timing);

                assertThat(graph.end).as("seed %d", seed).startsWith(timing.end);
                assertThat(graph.makespan).isEqualTo(plan.makespan());
            }
        }
        assertThat(moves).isGreaterThan(2_000);
    }

    /** A window knows the rest of the shop only by its paths, and must still leave no cycle behind. */
    @Test
    void soItHasUpToTheEndOfAWindow() {
        int moves = 0;
        for (long seed = 0; seed < 40; seed++) {
            var layout = new StateLayout(compile(jobShop(new SplittableRandom(seed))));
            Plan first = Pools.assignMachines(layout, QueueDispatcher.dispatch(layout));
            var graph = new DisjunctiveGraph(layout.problem());
            graph.times.deadline = first.makespan();
            graph.load(first.activityList(), first.timing().mode);
            var neighbourhood = new Neighbourhood(graph, new SplitMix(seed));
            graph.focus(8, 24);
            for (int i = 0; i < 30 && neighbourhood.step(0); i++) {
                moves++;
            }
            long[] ends = graph.end.clone();
            int[] order = graph.topologicalOrder();

            var timing = new Timing(layout.problem());
            System.arraycopy(graph.mode, 0, timing.mode, 0, order.length);
            SerialScheme.forwards(layout).decode(order, timing);

            for (int task : Arrays.copyOf(order, 24)) {
                assertThat(ends[task]).as("seed %d", seed).isEqualTo(timing.end[task]);
            }
        }
        assertThat(moves).isGreaterThan(500);
    }

    /** With setups, downtime, revisits, releases, waits, predecessors and steps that take no time. */
    private static Request jobShop(SplittableRandom random) {
        List<Stage> stages = IntStream.range(0, 3)
                .mapToObj(stage -> stage("S" + stage, Machine.named("A" + stage), Machine.named("B" + stage), random))
                .toList();
        var jobs = new ArrayList<Job>();
        for (int job = 0; job < 8; job++) {
            var options = new ArrayList<Option>();
            for (int step = 1; step <= 4; step++) {
                int stage = random.nextInt(3);
                long duration = random.nextLong(12);
                long wait = random.nextLong(3);
                options.add(new Option("A" + stage, duration, Map.of(), step, wait, null));
                options.add(new Option("B" + stage, duration + 1 + random.nextLong(4), Map.of(), step, wait, null));
            }
            List<String> after = job > 0 && random.nextInt(4) == 0 ? List.of("J" + random.nextInt(job)) : List.of();
            jobs.add(Job.of("J" + job, options.toArray(Option[]::new))
                    .withRelease(random.nextLong(10))
                    .withFamily("F" + random.nextInt(3))
                    .withAfter(after));
        }
        return Request.of("job shop", Shop.of(stages, List.of(), jobs));
    }

    private static Stage stage(String name, Machine one, Machine other, SplittableRandom random) {
        long down = random.nextLong(40);
        Machine broken =
                one.withUnavailable(List.of(new Window(down, down + 7))).withPausable(random.nextBoolean());
        return new Stage(
                name,
                List.of(random.nextBoolean() ? broken : one, other),
                random.nextBoolean() ? Setup.of(3, 0) : null);
    }
}
