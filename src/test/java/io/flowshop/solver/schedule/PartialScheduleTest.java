package io.flowshop.solver.schedule;

import static io.flowshop.testing.TestProblems.compile;
import static org.assertj.core.api.Assertions.assertThat;

import io.flowshop.model.Job;
import io.flowshop.model.Option;
import io.flowshop.model.Request;
import io.flowshop.model.Resource;
import io.flowshop.model.Shop;
import io.flowshop.model.Stage;
import io.flowshop.solver.construct.QueueDispatcher;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.problem.Timing;
import io.flowshop.solver.reference.RandomPlants;
import io.flowshop.solver.schedule.process.ProcessSchedule;
import io.flowshop.solver.support.SplitMix;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The solver's own check of its results shows that insertion keeps every rule. These show that it forgets what it should. */
class PartialScheduleTest {
    @Test
    void whatIsUndoneOrRemovedLeavesNoTrace() {
        for (long seed = 0; seed < 60; seed++) {
            var layout = new StateLayout(compile(RandomPlants.midSized(seed)));
            Problem problem = layout.problem();
            Timing first = Pools.assignMachines(layout, QueueDispatcher.dispatch(layout))
                    .timing();
            int[] order = first.activityList();
            PartialSchedule straight = ProcessSchedule.orPlain(layout, Guide.GREEDY);
            PartialSchedule wavering = ProcessSchedule.orPlain(layout, Guide.GREEDY);
            var random = new SplitMix(seed);
            for (int at = 0; at < order.length; at++) {
                int until = Math.min(order.length, at + 1 + random.below(12));
                for (int trial = at; trial < until; trial++) {
                    int task = order[trial];
                    wavering.insert(
                            task,
                            problem.firstMode(task)
                                    + random.below(problem.firstMode(task + 1) - problem.firstMode(task)));
                }
                if (random.flip()) {
                    wavering.undo();
                } else {
                    for (int trial = until - 1; trial >= at; trial--) {
                        wavering.remove(order[trial]);
                    }
                }
                straight.insert(order[at], first.mode[order[at]]);
                wavering.insert(order[at], first.mode[order[at]]);
                wavering.mark();
            }

            assertThat(wavering.timing())
                    .as("seed %d", seed)
                    .usingRecursiveComparison()
                    .isEqualTo(straight.timing());
        }
    }

    @Test
    void aTaskFillsAGapOfItsMachineAndOfItsCrew() {
        Map<String, Long> crew = Map.of("crew", 1L);
        List<Job> jobs = List.of(
                Job.of("late", new Option("A", 5, crew)).withRelease(20),
                Job.of("other", new Option("B", 6, crew)),
                Job.of("short", new Option("A", 14, crew)),
                Job.of("long", new Option("B", 1, crew)));
        PartialSchedule schedule = PlainSchedule.forwards(
                new StateLayout(compile(Request.of(
                        "gaps", Shop.of(List.of(Stage.of("work", "A", "B")), List.of(Resource.of("crew", 1)), jobs)))),
                Guide.GREEDY);

        IntStream.range(0, 4).forEach(task -> schedule.insert(task, task));

        assertThat(schedule.timing().start).containsExactly(20, 0, 6, 25);
    }
}
