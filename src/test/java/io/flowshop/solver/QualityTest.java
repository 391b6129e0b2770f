package io.flowshop.solver;

import static org.assertj.core.api.Assertions.assertThat;

import io.flowshop.experiment.PlantShops;
import io.flowshop.model.Job;
import io.flowshop.model.Objective;
import io.flowshop.model.Request;
import io.flowshop.model.Setup;
import io.flowshop.model.Stage;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * What the default effort reaches on a shop of each kind. That is repeatable, so a worse value is a loss of quality, and not noise.
 * A change may cost one shop a little, but not all of them together. After a gain, write the new values down here.
 */
class QualityTest {
    private static final double MOST_LOST_ON_ONE = 0.15;
    private static final double MOST_LOST_ON_AVERAGE = 0.01;

    private record Row(String kind, Request request, long value) {}

    private static List<Row> table() {
        return List.of(
                new Row("flowshop", RandomLines.of(1, 40, 10, 1), 1_077),
                new Row("flow time", RandomLines.of(2, 80, 8, 1).withObjective(Objective.FLOW_TIME), 73_211),
                new Row("due dates", RandomLines.of(3, 40, 8, 1).withObjective(Objective.TOTAL_TARDINESS), 6_681),
                new Row("hybrid", RandomLines.of(4, 60, 5, 4), 1_365),
                new Row("job shop", DressedShops.jobShop(5, 15, 12), 686),
                new Row("large job shop", DressedShops.jobShop(6, 60, 50), 2_857),
                new Row("dressed flowshop", DressedShops.withAll(RandomLines.of(1, 40, 10, 1), 1), 1_147),
                new Row(
                        "dressed due dates",
                        DressedShops.withAll(RandomLines.of(3, 40, 8, 1), 2).withObjective(Objective.TOTAL_TARDINESS),
                        8_631),
                new Row("dressed job shop", DressedShops.withAll(DressedShops.jobShop(5, 15, 12), 3), 748),
                new Row("setups", withSetups(RandomLines.of(12, 30, 5, 1), 5), 838),
                new Row("first-stage setups", withSetups(RandomLines.of(13, 30, 3, 3), 1), 625),
                new Row("project", DressedShops.project(7, 60), 103),
                new Row("stages", PlantShops.multiStage(60, 8), 889),
                new Row(
                        "one stage",
                        Request.of("one stage", RandomShops.shaped(RandomShops.Shape.UNRELATED_MACHINES, 3, 200)),
                        297),
                new Row("two stages", PlantShops.large(60, 4), 733),
                new Row("factory", PlantShops.factory(50, 9).withObjective(Objective.MAKESPAN), 1_122),
                new Row("plant", PlantShops.plant(40, 10).withObjective(Objective.FLOW_TIME), 231_989),
                new Row("large plant", PlantShops.plant(150, 11).withObjective(Objective.FLOW_TIME), 1_691_381),
                new Row("no-wait line", DressedShops.withoutWaits(RandomLines.of(14, 40, 8, 1)), 1_291),
                new Row("blocking line", DressedShops.withoutBuffers(RandomLines.of(15, 40, 8, 1)), 1_174),
                new Row("blocking job shop", DressedShops.withoutBuffers(DressedShops.jobShop(16, 10, 8)), 578),
                new Row("process plant", PlantShops.process(40, 17).withObjective(Objective.FLOW_TIME), 247_179));
    }

    @Test
    void theDefaultEffortIsAsGoodAsItWas() {
        var found = new LinkedHashMap<String, Long>();
        var lost = new ArrayList<Double>();
        for (Row row : table()) {
            long value = new Solver()
                    .solve(row.request)
                    .scheduleOrThrow()
                    .objectives()
                    .get(0)
                    .value();
            found.put(row.kind, value);
            lost.add((double) value / (double) row.value - 1);
        }

        assertThat(lost).as("%s", found).allMatch(share -> share <= MOST_LOST_ON_ONE);
        assertThat(lost.stream().mapToDouble(share -> share).average().orElseThrow())
                .as("%s", found)
                .isLessThanOrEqualTo(MOST_LOST_ON_AVERAGE);
    }

    static Stream<Request> requests() {
        return table().stream().map(Row::request);
    }

    /** Long ones, on this many stages from the first. */
    private static Request withSetups(Request line, int count) {
        List<Stage> stages = new ArrayList<>(line.shop().stages());
        IntStream.range(0, count)
                .forEach(stage -> stages.set(stage, stages.get(stage).withSetup(Setup.of(25, 0))));
        List<Job> jobs = line.shop().jobs().stream()
                .map(job -> job.withFamily("F" + job.id().hashCode() % 4))
                .toList();
        return line.withShop(line.shop().withStages(stages).withJobs(jobs));
    }
}
