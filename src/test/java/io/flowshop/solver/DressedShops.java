package io.flowshop.solver;

import io.flowshop.model.Calendar;
import io.flowshop.model.Hold;
import io.flowshop.model.Job;
import io.flowshop.model.Machine;
import io.flowshop.model.Option;
import io.flowshop.model.Request;
import io.flowshop.model.Resource;
import io.flowshop.model.Setup;
import io.flowshop.model.Shift;
import io.flowshop.model.Shop;
import io.flowshop.model.Stage;
import io.flowshop.model.TimeUnit;
import io.flowshop.model.Window;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Lays everyday features around a plain shop: shared breaks, short changeovers, downtime, releases and a crew. */
public final class DressedShops {
    private DressedShops() {}

    /** All machines pause for half an hour in every eight. */
    public static Request withBreaks(Request plain) {

        Shift[] shifts = IntStream.of(0, 8, 16)
                .mapToObj(hour -> Shift.weekly(LocalTime.of(hour, 0), LocalTime.of(hour + 7, 30), DayOfWeek.values()))
                .toArray(Shift[]::new);
        Shop shop = changeMachines(
                plain.shop(), machine -> machine.withCalendar("breaks").withPausable(true));
        return plain.withShop(shop.withClock(TimeUnit.MINUTES, Instant.parse("2027-03-22T00:00:00Z"))
                .withZone(ZoneId.of("UTC"))
                .withCalendars(List.of(Calendar.of("breaks", shifts))));
    }

    public static Request withAll(Request plain, long seed) {
        var random = new SplittableRandom(seed);
        Shop shop = changeMachines(plain.shop(), machine -> switch (random.nextInt(4)) {
            case 0 -> machine.withSetup(Setup.of(1, 0));
            case 1 -> machine.withUnavailable(List.of(new Window(100, 100 + random.nextLong(1, 30))));
            default -> machine;
        });
        List<Job> jobs = shop.jobs().stream()
                .map(job -> job.withFamily("F" + random.nextInt(6))
                        .withRelease(random.nextInt(4) == 0 ? random.nextLong(100) : 0)
                        .withOptions(job.options().stream()
                                .map(option -> random.nextBoolean() ? option : option.demanding("crew", 1))
                                .toList()))
                .toList();
        long machines = shop.stages().stream()
                .mapToLong(stage -> stage.machines().size())
                .sum();
        return withBreaks(plain.withShop(shop.withJobs(jobs)
                .withResources(List.of(Resource.of("crew", Math.max(1, 3 * machines / 4))))));
    }

    /** Every job keeps each machine until its next one takes it. */
    public static Request withoutBuffers(Request plain) {
        return changeOptions(plain, option -> option.withHoldsUntil(Hold.NEXT_START));
    }

    public static Request withoutWaits(Request plain) {
        return changeOptions(plain, option -> option.withMaxWait(0L));
    }

    /** Each job visits every machine once, in an order of its own. */
    public static Request jobShop(long seed, int jobs, int machines) {
        var random = new Random(seed);
        List<String> names =
                IntStream.range(0, machines).mapToObj(machine -> "M" + machine).toList();
        var work = new ArrayList<Job>();
        for (int job = 0; job < jobs; job++) {
            var route = new ArrayList<>(names);
            Collections.shuffle(route, random);
            work.add(Job.of(
                    "J" + job,
                    IntStream.range(0, machines)
                            .mapToObj(step -> Option.of(route.get(step), 1 + random.nextInt(60))
                                    .withStep(step + 1))
                            .toArray(Option[]::new)));
        }
        return Request.of(
                "job shop " + seed, Shop.of(List.of(Stage.of("shop", names.toArray(String[]::new))), List.of(), work));
    }

    /** Activities that wait for each other and for two resources, and never for a machine. */
    public static Request project(long seed, int activities) {
        var random = new SplittableRandom(seed);
        String[] machines = IntStream.range(0, activities)
                .mapToObj(machine -> "M" + machine)
                .toArray(String[]::new);
        List<Job> jobs = IntStream.range(0, activities)
                .mapToObj(job -> Job.of(
                                "A" + job,
                                new Option(
                                        machines[job],
                                        random.nextLong(1, 11),
                                        Map.of("R1", random.nextLong(1, 10), "R2", random.nextLong(1, 10))))
                        .withAfter(job < 4 ? List.of() : List.of("A" + random.nextInt(job))))
                .toList();
        return Request.of(
                "project " + seed,
                Shop.of(
                        List.of(Stage.of("site", machines)),
                        List.of(Resource.of("R1", 17), Resource.of("R2", 19)),
                        jobs));
    }

    private static Request changeOptions(Request plain, UnaryOperator<Option> change) {
        return plain.withShop(plain.shop()
                .withJobs(plain.shop().jobs().stream()
                        .map(job -> job.withOptions(
                                job.options().stream().map(change).toList()))
                        .toList()));
    }

    private static Shop changeMachines(Shop shop, UnaryOperator<Machine> change) {
        return shop.withStages(shop.stages().stream()
                .map(stage ->
                        stage.withMachines(stage.machines().stream().map(change).toList()))
                .toList());
    }
}
