package io.flowshop.solver.reference;

import io.flowshop.model.Calendar;
import io.flowshop.model.Changeover;
import io.flowshop.model.Job;
import io.flowshop.model.Machine;
import io.flowshop.model.Objective;
import io.flowshop.model.Option;
import io.flowshop.model.Request;
import io.flowshop.model.Resource;
import io.flowshop.model.Setup;
import io.flowshop.model.Shop;
import io.flowshop.model.Staffing;
import io.flowshop.model.Stage;
import io.flowshop.model.TimeUnit;
import io.flowshop.model.Window;
import io.flowshop.model.Withdrawal;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Valid requests from a seed, in hours, each with its own random mix of all that version 2 can state. */
public final class RandomPlants {
    /** Those that may come first, none of which gains by a later start. */
    public static final List<Objective> OBJECTIVES =
            List.copyOf(EnumSet.complementOf(EnumSet.of(Objective.HOLDING_TIME)));

    private static final ZoneId ZONE = ZoneId.of("Europe/Berlin");

    /** The clocks change two days after each. */
    private static final List<LocalDate> FIRST_DAYS = List.of(LocalDate.of(2027, 3, 26), LocalDate.of(2027, 10, 29));

    private static final List<String> FAMILIES = List.of("red", "green", "blue");
    private static final int LONGEST_SETUP = 3;
    private static final int LONGEST_RUN = RandomCalendars.COMMON_HOURS - LONGEST_SETUP;
    private static final int LONGER_THAN_A_WEEK = 200;

    private enum Feature {
        STEPS,
        WAITS,
        AFTER,
        NOW,
        RELEASES,
        CALENDARS,
        DOWNTIME,
        PAUSES,
        RESOURCES,
        STAFFING,
        SETUPS,
        MACHINE_SETUPS,
        OPTION_FAMILIES,
        SETUP_DEMANDS,
        AHEAD,
        WEIGHTS,
        TIE_BREAKS,
        ZERO_DURATIONS,
        DROPPED_OPTIONS,
        FIXED_WORK,
        PLANNED
    }

    private final SplittableRandom random;
    private final Set<Feature> features = EnumSet.noneOf(Feature.class);
    private final LocalDate firstDay;
    private final List<Calendar> calendars;
    private final List<Resource> resources;

    /** Roughly how long the schedule will be. */
    private final int span;

    private RandomPlants(long seed, int operations) {
        random = new SplittableRandom(seed);
        span = 6 + 3 * operations;
        double richness = random.nextDouble(0.2, 0.9);
        for (Feature feature : Feature.values()) {
            double likelihood = switch (feature) {
                case RESOURCES, SETUPS -> Math.max(0.7, richness);
                case PLANNED, DROPPED_OPTIONS -> richness / 2;
                default -> richness;
            };
            if (chance(likelihood)) {
                features.add(feature);
            }
        }
        firstDay = oneOf(FIRST_DAYS);
        var weeks = new RandomCalendars(random, firstDay);
        calendars = listOf(has(Feature.CALENDARS) ? between(1, 3) : 0, c -> weeks.next("C" + c));
        resources = listOf(has(Feature.RESOURCES) ? between(1, 2) : 0, r -> resource("R" + r));
    }

    /** Up to 6 operations on up to 4 machines: small enough for {@link StartTimeSearch}. */
    public static Request tiny(long seed) {
        int operations = 4 + Math.floorMod(seed, 3);
        return new RandomPlants(seed, operations).request("tiny plant " + seed, operations, 2);
    }

    /** 10 to 80 operations on up to 16 machines. */
    public static Request midSized(long seed) {
        int operations = 10 + 10 * Math.floorMod(seed, 8);
        return new RandomPlants(seed, operations).request("mid-sized plant " + seed, operations, 4);
    }

    private Request request(String id, int operations, int width) {
        var objectives = new ArrayList<>(OBJECTIVES);
        shuffle(objectives);
        return Request.of(id, shop(operations, width))
                .withObjective(objectives.get(0))
                .withThenBy(objectives.subList(1, has(Feature.TIE_BREAKS) ? between(2, 4) : 1))
                .withChangeCost(sometimes(Feature.PLANNED, 0.8) ? oneOf(List.of(0.0, 0.5, 1.0, 2.5, 100.0)) : null);
    }

    private Shop shop(int operations, int width) {
        List<Stage> stages = listOf(between(1, width), s -> stage("S" + s, between(1, width)));
        var jobs = new ArrayList<Job>();
        for (int left = operations; left > 0; ) {
            boolean stepped = sometimes(Feature.STEPS, 0.8);
            int length = between(1, Math.min(left, stepped ? width + 1 : stages.size()));
            jobs.add(job(jobs.size(), stepped ? ownRoute(stages, length) : routeOfStages(stages, length)));
            left -= length;
        }
        Shop shop = Shop.of(stages, resources, jobs)
                .withClock(
                        TimeUnit.HOURS,
                        firstDay.atTime(between(4, 20), 0).atZone(ZONE).toInstant())
                .withZone(ZONE)
                .withCalendars(calendars)
                .withNow(has(Feature.NOW) ? between(1, 8) : 0);
        var history = new RandomHistory(shop, random);
        jobs.replaceAll(job -> has(Feature.FIXED_WORK) ? history.withFixedWork(job) : job);
        jobs.replaceAll(job -> has(Feature.PLANNED) ? history.withPlan(job) : job);
        shuffle(jobs);
        return shop.withJobs(jobs);
    }

    private Resource resource(String name) {
        int capacity = between(1, 3);
        List<Withdrawal> away = downtime().stream()
                .map(window -> new Withdrawal(window.start(), window.end(), between(1, capacity)))
                .toList();
        List<Staffing> crews = calendars.stream()
                .filter(calendar -> sometimes(Feature.STAFFING, 0.6))
                .map(calendar -> new Staffing(calendar.name(), between(1, capacity)))
                .toList();
        return new Resource(name, capacity, away, crews);
    }

    private Stage stage(String name, int machines) {
        return new Stage(
                name,
                listOf(
                        machines,
                        m -> new Machine(
                                name + "M" + m,
                                downtime(),
                                sometimes(Feature.SETUPS, 0.5) ? oneOf(FAMILIES) : null,
                                sometimes(Feature.CALENDARS, 0.7)
                                        ? oneOf(calendars).name()
                                        : null,
                                sometimes(Feature.PAUSES, 0.7),
                                sometimes(Feature.MACHINE_SETUPS, 0.4) ? setup() : null)),
                sometimes(Feature.SETUPS, 0.7) ? setup() : null);
    }

    private List<Window> downtime() {
        return listOf(sometimes(Feature.DOWNTIME, 0.5) ? between(1, 2) : 0, unused -> {
            int start = between(0, span);
            return new Window(start, start + between(1, 5));
        });
    }

    private Setup setup() {
        var pairs = new ArrayList<Changeover>();
        double listed = chance(0.5) ? 0.5 : 0;
        for (String from : FAMILIES) {
            FAMILIES.stream()
                    .filter(to -> chance(listed))
                    .forEach(to -> pairs.add(new Changeover(from, to, between(0, LONGEST_SETUP))));
        }
        return new Setup(
                between(1, LONGEST_SETUP),
                chance(0.7) ? 0 : between(0, 2),
                pairs,
                sometimes(Feature.SETUP_DEMANDS, 0.8) ? demands() : null,
                sometimes(Feature.AHEAD, 0.8));
    }

    /** No more than is present while all calendars are open. */
    private Map<String, Long> demands() {
        var demands = new HashMap<String, Long>();
        for (Resource resource : resources) {
            long staffed =
                    resource.staffing().stream().mapToLong(Staffing::units).sum();
            long most = staffed == 0 ? resource.capacity() : Math.min(staffed, resource.capacity());
            if (chance(0.6)) {
                demands.put(resource.name(), 1 + random.nextLong(most));
            }
        }
        return demands;
    }

    /** A step's alternatives may lie in any stages, and a machine may serve several steps. */
    private List<Option> ownRoute(List<Stage> stages, int length) {
        List<Machine> all =
                stages.stream().flatMap(stage -> stage.machines().stream()).toList();
        var options = new ArrayList<Option>();
        for (int step = 10; step <= 10 * length; step += 10) {
            for (Option option : alternatives(chance(0.5) ? all : oneOf(stages).machines())) {
                options.add(option.withStep(step));
            }
        }
        return options;
    }

    private List<Option> routeOfStages(List<Stage> stages, int length) {
        return someOf(stages, length).stream()
                .flatMap(stage -> alternatives(stage.machines()).stream())
                .toList();
    }

    private List<Option> alternatives(List<Machine> machines) {
        var options = new ArrayList<Option>();
        for (Machine machine : someOf(machines, between(1, Math.min(machines.size(), span < 30 ? 2 : 4)))) {
            boolean neverFits = !options.isEmpty()
                    && machine.calendar() != null
                    && !machine.pausable()
                    && sometimes(Feature.DROPPED_OPTIONS, 0.4);
            int duration = sometimes(Feature.ZERO_DURATIONS, 0.15) ? 0 : between(1, LONGEST_RUN);
            options.add(new Option(
                    machine.name(),
                    neverFits ? LONGER_THAN_A_WEEK : duration,
                    demands(),
                    null,
                    sometimes(Feature.WAITS, 0.4) ? between(1, 8) : 0,
                    sometimes(Feature.OPTION_FAMILIES, 0.4) ? oneOf(FAMILIES) : null));
        }
        return options;
    }

    private Job job(int number, List<Option> route) {
        var options = new ArrayList<>(route);
        shuffle(options);
        int awaited = sometimes(Feature.AFTER, 0.4) ? Math.min(number, between(1, 2)) : 0;
        return Job.of("J" + number, options)
                .withRelease(sometimes(Feature.RELEASES, 0.5) ? between(0, span / 2) : 0)
                .withDue(chance(0.85) ? Long.valueOf(between(-2, has(Feature.CALENDARS) ? 2 * span : span)) : null)
                .withFamily(chance(0.85) ? oneOf(FAMILIES) : null)
                .withAfter(someOf(listOf(number, earlier -> "J" + earlier), awaited))
                .withWeight(has(Feature.WEIGHTS) ? oneOf(List.of(0, 1, 1, 2, 4, 8)) : 1);
    }

    private static <T> List<T> listOf(int count, IntFunction<T> item) {
        return IntStream.range(0, count).mapToObj(item).toList();
    }

    private <T> T oneOf(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    private <T> List<T> someOf(List<T> items, int count) {
        var shuffled = new ArrayList<>(items);
        shuffle(shuffled);
        return shuffled.subList(0, count);
    }

    private void shuffle(List<?> items) {
        Collections.shuffle(items, new Random(random.nextLong()));
    }

    private int between(int least, int most) {
        return random.nextInt(least, most + 1);
    }

    private boolean has(Feature feature) {
        return features.contains(feature);
    }

    private boolean sometimes(Feature feature, double probability) {
        return has(feature) && chance(probability);
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }
}
