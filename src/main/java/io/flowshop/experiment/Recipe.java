package io.flowshop.experiment;

import io.flowshop.model.Job;
import io.flowshop.model.Request;
import io.flowshop.model.Resource;
import io.flowshop.model.Shop;
import io.flowshop.model.Stage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * How to draw two-stage shops in the manner of one of the paper's experiments. All values are uniform.
 *
 * @param machines at the parallel stage
 * @param capacity of each resource
 */
public record Recipe(
        PaperTable table, int jobs, int machines, int resources, int capacity, Range firstTimes, Range secondTimes) {
    private static final Range UNITS = new Range(1, 10);

    public Recipe withJobs(int jobs) {
        return new Recipe(table, jobs, machines, resources, capacity, firstTimes, secondTimes);
    }

    /** Such as {@code t3-n20-m4-r1x10-p1-400}: table, jobs, machines, resources, capacity and stage-1 times. */
    public String name() {
        return "t" + table.number() + "-n" + jobs + "-m" + machines + "-r" + resources + "x" + capacity + "-p"
                + firstTimes;
    }

    public Request request(long seed) {
        Dice dice = new Dice(name(), seed);
        boolean singleFirst = table == PaperTable.SHARED_BY_BOTH_STAGES;
        Stage first = ShopParts.stage(1, singleFirst ? 1 : machines);
        Stage second = ShopParts.stage(2, singleFirst ? machines : 1);
        List<Resource> pool = ShopParts.resources(resources, capacity);
        List<Job> work = ShopParts.numbered(jobs, job -> {
            Supplier<Map<String, Long>> demands = demandsOfAJob(pool, dice);
            var options = new ArrayList<>(ShopParts.options(first, firstTimes, demands, dice));
            options.addAll(ShopParts.options(second, secondTimes, singleFirst ? demands : Map::of, dice));
            return Job.of("J" + job, options);
        });
        return Request.of(name() + "-s" + seed, Shop.of(List.of(first, second), pool, work))
                .withSeed(seed);
    }

    private Supplier<Map<String, Long>> demandsOfAJob(List<Resource> pool, Dice dice) {
        if (table == PaperTable.UNIT_DEMANDS) {
            Map<String, Long> oneUnit =
                    Map.of(pool.get(dice.nextInt(pool.size())).name(), 1L);
            return () -> oneUnit;
        }
        return () -> ShopParts.demandsOnEach(pool, UNITS, dice);
    }
}
