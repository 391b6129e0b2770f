package io.flowshop.experiment;

import io.flowshop.model.Job;
import io.flowshop.model.Objective;
import io.flowshop.model.Option;
import io.flowshop.model.Request;
import io.flowshop.model.Resource;
import io.flowshop.model.Shop;
import io.flowshop.model.Stage;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Generated shops beyond the paper's. */
public final class PlantShops {
    private static final Range STAGES = new Range(3, 5);
    private static final Range MACHINES = new Range(2, 4);
    private static final Range UNITS = new Range(0, 6);
    private static final int MEAN_UNITS = 3;

    private PlantShops() {}

    /** 3 to 5 stages of 2 to 4 unrelated machines, and two resources that can serve 60% to 100% of them at once. */
    public static Request multiStage(int jobs, long seed) {
        String name = "stages-n" + jobs;
        return Request.of(name + "-s" + seed, line(jobs, STAGES, ShopParts.random(name, seed)));
    }

    /** A line of 2 to 4 stages with releases, due dates, downtime, shifts, family setups and running work. */
    public static Request factory(int jobs, long seed) {
        String name = "factory-n" + jobs;
        Random random = ShopParts.random(name, seed);
        return Request.of(name + "-s" + seed, new RunningFactory(line(jobs, new Range(2, 4), random), random).shop());
    }

    /** A plant with routes, shifts, pauses, setup crews, assemblies and priorities, to be planned by its due dates. */
    public static Request plant(int jobs, long seed) {
        String name = "plant-n" + jobs;
        return Request.of(name + "-s" + seed, new TwoShiftPlant(jobs, ShopParts.random(name, seed)).shop())
                .withObjective(Objective.TOTAL_TARDINESS)
                .withThenBy(List.of(Objective.SETUP_TIME));
    }

    /** A plant with longest waits, tanks, moulds, overlap, ovens and variants, to be planned just in time for half a day early. */
    public static Request process(int jobs, long seed) {
        String name = "process-n" + jobs;
        return Request.of(name + "-s" + seed, new CastingPlant(jobs, ShopParts.random(name, seed)).shop())
                .withObjective(Objective.TOTAL_TARDINESS)
                .withThenBy(List.of(Objective.HOLDING_TIME))
                .withMargin(12 * 60);
    }

    /** Two stages of five machines and three resources, for trials of scale. */
    public static Request large(int jobs, long seed) {
        String name = "large-n" + jobs;
        List<Stage> stages = List.of(ShopParts.stage(1, 5), ShopParts.stage(2, 5));
        return Request.of(
                name + "-s" + seed, shop(stages, ShopParts.resources(3, 24), jobs, ShopParts.random(name, seed)));
    }

    private static Shop line(int jobs, Range stageCount, Random random) {
        List<Stage> stages =
                ShopParts.numbered(stageCount.draw(random), stage -> ShopParts.stage(stage, MACHINES.draw(random)));
        int allAtOnce = MEAN_UNITS
                * stages.stream().mapToInt(stage -> stage.machines().size()).sum();
        int capacity = new Range(allAtOnce * 6 / 10, allAtOnce).draw(random);
        return shop(stages, ShopParts.resources(2, capacity), jobs, random);
    }

    /** Durations grow with a stage's machines, which keeps the stages about equally busy. */
    private static Shop shop(List<Stage> stages, List<Resource> resources, int jobs, Random random) {
        return Shop.of(stages, resources, ShopParts.numbered(jobs, job -> {
            var options = new ArrayList<Option>();
            for (Stage stage : stages) {
                var durations = new Range(
                        5 * stage.machines().size(), 30 * stage.machines().size());
                options.addAll(ShopParts.options(
                        stage, durations, () -> ShopParts.demandsOnEach(resources, UNITS, random), random));
            }
            return Job.of("J" + job, options);
        }));
    }
}
