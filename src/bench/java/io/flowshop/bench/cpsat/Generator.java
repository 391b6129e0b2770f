package io.flowshop.bench.cpsat;

import io.flowshop.experiment.PaperTable;
import io.flowshop.experiment.PlantShops;
import io.flowshop.experiment.PublishedRow;
import io.flowshop.model.Objective;
import io.flowshop.model.Request;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The generated sets, whose sizes are spread evenly over a range. */
enum Generator {
    PAPER,
    STAGES,
    FACTORY,
    TARDINESS,
    PLANT,
    PROCESS;

    List<Request> requests(int count, long seed) {
        return IntStream.range(0, count)
                .mapToObj(i -> request((i + 0.5) / count, seed + i))
                .toList();
    }

    private Request request(double position, long seed) {
        return switch (this) {
            case PAPER -> {
                List<PublishedRow> rows = Arrays.stream(PaperTable.values())
                        .flatMap(table -> table.rows().stream())
                        .toList();
                yield rows.get((int) (position * rows.size())).recipe().request(seed);
            }
            case STAGES -> PlantShops.multiStage(50 + 50 * (int) (position * 4), seed);
            case FACTORY -> PlantShops.factory(10 + 10 * (int) (position * 4), seed);
            case TARDINESS -> FACTORY.request(position, seed).withObjective(Objective.TOTAL_TARDINESS);
            case PLANT -> PlantShops.plant(10 + 10 * (int) (position * 6), seed);
            case PROCESS -> {
                Request request = PlantShops.process(10 + 10 * (int) (position * 3), seed);
                yield request.withShop(request.shop()
                        .withJobs(request.shop().jobs().stream()
                                .map(job -> job.withProgress(List.of()))
                                .toList()));
            }
        };
    }
}
