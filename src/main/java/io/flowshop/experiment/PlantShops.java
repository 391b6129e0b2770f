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
import java.util.function.Function;

/** Generated shops beyond the paper's. */
public final class PlantShops {
    private static final Range UNITS = new Range(0, 6);
    private static final int MEAN_UNITS = 3;

    private PlantShops() {}

    /** 3 to 5 stages of 2 to 4 unrelated machines, and two resources that can serve 60% to 100% of them at once. */
    public static Request multiStage(int jobs, long seed) {
        return request("stages", jobs, seed, dice -> line(jobs, dice.between(3, 5), dice));
    }

    /** A line of 2 to 4 stages with releases, due dates, downtime, shifts, family setups and running work. */
    public static Request factory(int jobs, long seed) {
        return request(
                "factory", jobs, seed, dice -> new RunningFactory(line(jobs, dice.between(2, 4), dice), dice).shop());
    }

    /** A plant with routes, shifts, pauses, setup crews, assemblies and priorities, to be planned by its due dates. */
    public static Request plant(int jobs, long seed) {
        return request("plant", jobs, seed, dice -> new TwoShiftPlant(jobs, dice).shop())
                .withObjective(Objective.TOTAL_TARDINESS)
                .withThenBy(List.of(Objective.SETUP_TIME));
    }

    /** A plant with longest waits, tanks, moulds, overlap, ovens and variants, to be planned just in time for half a day early. */
    public static Request process(int jobs, long seed) {
        return request("process", jobs, seed, dice -> new CastingPlant(jobs, dice).shop())
                .withObjective(Objective.TOTAL_TARDINESS)
                .withThenBy(List.of(Objective.HOLDING_TIME))
                .withMargin(12 * 60);
    }

    /** Two stages of five machines and three resources, for trials of scale. */
    public static Request large(int jobs, long seed) {
        List<Stage> stages = List.of(ShopParts.stage(1, 5), ShopParts.stage(2, 5));
        return request("large", jobs, seed, dice -> shop(stages, ShopParts.resources(3, 24), jobs, dice));
    }

    private static Request request(String kind, int jobs, long seed, Function<Dice, Shop> shop) {
        String name = kind + "-n" + jobs;
        return Request.of(name + "-s" + seed, shop.apply(new Dice(name, seed)));
    }

    private static Shop line(int jobs, int stageCount, Dice dice) {
        List<Stage> stages = ShopParts.numbered(stageCount, stage -> ShopParts.stage(stage, dice.between(2, 4)));
        int allAtOnce = MEAN_UNITS
                * stages.stream().mapToInt(stage -> stage.machines().size()).sum();
        int capacity = dice.between(allAtOnce * 6 / 10, allAtOnce);
        return shop(stages, ShopParts.resources(2, capacity), jobs, dice);
    }

    /** Durations grow with a stage's machines, which keeps the stages about equally busy. */
    private static Shop shop(List<Stage> stages, List<Resource> resources, int jobs, Dice dice) {
        return Shop.of(stages, resources, ShopParts.numbered(jobs, job -> {
            var options = new ArrayList<Option>();
            for (Stage stage : stages) {
                var durations = new Range(
                        5 * stage.machines().size(), 30 * stage.machines().size());
                options.addAll(ShopParts.options(
                        stage, durations, () -> ShopParts.demandsOnEach(resources, UNITS, dice), dice));
            }
            return Job.of("J" + job, options);
        }));
    }
}
