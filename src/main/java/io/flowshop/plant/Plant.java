package io.flowshop.plant;

import io.flowshop.calendar.Availability;
import io.flowshop.calendar.Level;
import io.flowshop.model.Job;
import io.flowshop.model.Machine;
import io.flowshop.model.Operation;
import io.flowshop.model.Option;
import io.flowshop.model.Resource;
import io.flowshop.model.Shop;
import io.flowshop.model.Stage;
import io.flowshop.model.Window;
import io.flowshop.model.Withdrawal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.LongPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A shop's machines, resources and routes. The shop may be invalid: where a name repeats, the first has it. Much is worked
 * out on first use, so a plant is for one thread.
 */
public final class Plant {
    private final Shop shop;
    private final NameTable<Station> stations = new NameTable<>();
    private final NameTable<Resource> resources = new NameTable<>();

    private final Map<String, Integer> jobIndices = new HashMap<>();
    private final Availability availability;
    private final long latestTime;
    private final boolean isReported;
    private final boolean takesLoads;
    private @Nullable Boolean isProcessPlant;

    private @Nullable List<Route> routes;
    private @Nullable Precedence precedence;
    private @Nullable Floor floor;
    private @Nullable OrdinaryWeek week;

    private Plant(Shop shop) {
        this.shop = shop;
        availability = Availability.of(shop);
        latestTime = Availability.latestTime(shop);
        isReported = Floor.isReported(shop.jobs());
        var mountings = new HashMap<String, Long>();
        for (Resource resource : shop.resources()) {
            resources.putIfAbsent(resource.name(), resource);
            if (resource.mounting() != null) {
                mountings.putIfAbsent(resource.name(), resource.mounting());
            }
        }
        boolean anyLoads = false;
        for (int number = 0; number < shop.stages().size(); number++) {
            Stage stage = shop.stages().get(number);
            var ofStage = SetupRule.of(stage.setup(), mountings);
            for (Machine machine : stage.machines()) {
                SetupRule setups = machine.setup() == null ? ofStage : SetupRule.of(machine.setup(), mountings);
                anyLoads |= machine.loadCapacity() != null;
                stations.putIfAbsent(machine.name(), new Station(stations.size(), machine, number, stage, setups));
            }
        }
        takesLoads = anyLoads;
    }

    public static Plant of(Shop shop) {
        return new Plant(shop);
    }

    public Shop shop() {
        return shop;
    }

    public long now() {
        return shop.now();
    }

    public Availability availability() {
        return availability;
    }

    /** See {@link Availability#latestTime}. */
    public long latestTime() {
        return latestTime;
    }

    /** The time from which calendars count: as far before {@code now} as the latest is after it, and at least 0. */
    public long earliestTime() {
        return shop.calendars().isEmpty() ? 0 : Math.max(0, shop.now() - (latestTime - shop.now()));
    }

    public Map<String, Station> stations() {
        return stations.asMap();
    }

    public Map<String, Resource> resources() {
        return resources.asMap();
    }

    /** A machine that the shop is known to have. */
    public Station station(String machine) {
        return Objects.requireNonNull(stations.get(machine), machine);
    }

    /** A resource that the shop is known to have. */
    public Resource resource(String name) {
        return Objects.requireNonNull(resources.get(name), name);
    }

    /** That of a job which the shop is known to have. */
    public Route route(Job job) {
        return route(job.id());
    }

    public Route route(String id) {
        return routes().get(indexOfJob(id));
    }

    /** Those of the shop's jobs, in their order. */
    public List<Route> routes() {
        if (routes == null) {
            var all = new Route[shop.jobs().size()];
            Arrays.setAll(all, job -> new Route(this, job));
            routes = List.of(all);
        }
        return routes;
    }

    /** The place of the first job with this id, or {@link Route#NONE}. */
    public int indexOfJob(String id) {
        if (jobIndices.isEmpty()) {
            for (int index = 0; index < shop.jobs().size(); index++) {
                jobIndices.putIfAbsent(shop.jobs().get(index).id(), index);
            }
        }
        return jobIndices.getOrDefault(id, Route.NONE);
    }

    /** Null if the shop has no job with this id. */
    public @Nullable Route findRoute(String id) {
        int index = indexOfJob(id);
        return index == Route.NONE ? null : routes().get(index);
    }

    public Precedence precedence() {
        if (precedence == null) {
            precedence = new Precedence(shop.jobs());
        }
        return precedence;
    }

    /** Whether any job has an entry of progress. */
    public boolean isReported() {
        return isReported;
    }

    /** Whether any machine does. */
    public boolean takesLoads() {
        return takesLoads;
    }

    /** Whether the shop has longest waits, holds, portions, loads, tools or variants. */
    public boolean isProcessPlant() {
        if (isProcessPlant == null) {
            isProcessPlant = isProcessPlant(shop);
        }
        return isProcessPlant;
    }

    public static boolean isProcessPlant(Shop shop) {
        boolean found = false;
        for (Stage stage : shop.stages()) {
            for (Machine machine : stage.machines()) {
                found |= machine.loadCapacity() != null;
            }
        }
        for (Resource resource : shop.resources()) {
            found |= resource.mounting() != null;
        }
        for (Job job : shop.jobs()) {
            for (Option option : job.options()) {
                found |= option.maxWait() != null
                        || option.holdsUntil() != null
                        || option.portions() > 1
                        || option.variant() != null;
            }
        }
        return found;
    }

    /** Whether fixed work counts as pinned. It says nothing of variants, loads or tools, and progress may contradict it. */
    public boolean pinsFixedWork() {
        return isReported || isProcessPlant();
    }

    /** Takes a valid shop. */
    public Floor floor() {
        if (floor == null) {
            floor = new Floor(this);
        }
        return floor;
    }

    /** Takes a valid shop. Null if it has no calendars. */
    public @Nullable OrdinaryWeek ordinaryWeek() {
        if (week == null && !shop.calendars().isEmpty()) {
            week = new OrdinaryWeek(this);
        }
        return week;
    }

    public Level open(Station station) {
        return availability.open(station.machine());
    }

    public Level inService(Station station) {
        return availability.inService(station.machine());
    }

    public Level present(String resource) {
        return availability.present(resource(resource));
    }

    /**
     * How an option works from a start. It pauses where its machine allows that. Work that cannot begin then, or would
     * rest for ever or past the latest time, goes on regardless, so that a check of its spans finds what it lacks.
     */
    public Work work(Option option, long start, long setup) {
        return work(station(option.machine()), option, start, setup);
    }

    /** The same on a station that is at hand, even if the option is another machine's. */
    public Work work(Station station, Option option, long start, long setup) {
        return WorkingTime.of(this, station, option, start, setup);
    }

    /** How an operation of a feasible schedule works, going by the pauses that it lists. */
    public Work work(Operation operation) {
        return new Work(operation.start(), spans(operation));
    }

    /** How the rest of running work goes on from now. It may pause at once, and where it cannot pause it runs straight on. */
    public Work rest(Option option) {
        return WorkingTime.rest(this, station(option.machine()), option);
    }

    /** The spans of {@link #work(Operation)}. */
    public List<Work.Span> spans(Operation operation) {
        return WorkingTime.spans(this, operation);
    }

    /** The same plant, with only those unavailable windows and withdrawals whose starts pass a test. */
    public Plant keepingDowntime(LongPredicate keeps) {
        return new Plant(
                keepingDowntime(shop, (machine, down) -> keeps.test(down.start()), away -> keeps.test(away.start())));
    }

    /** The shop with only the unavailable windows, each given with its machine's name, and the withdrawals that pass their tests. */
    public static Shop keepingDowntime(
            Shop shop, BiPredicate<String, Window> windows, Predicate<Withdrawal> withdrawals) {
        UnaryOperator<Machine> machine =
                each -> each.withUnavailable(only(each.unavailable(), down -> windows.test(each.name(), down)));
        UnaryOperator<Resource> resource = each -> each.withUnavailable(only(each.unavailable(), withdrawals));
        return withEachMachine(shop, machine)
                .withResources(shop.resources().stream().map(resource).toList());
    }

    private static <T> List<T> only(List<T> items, Predicate<T> test) {
        return items.stream().filter(test).toList();
    }

    public static Shop withEachMachine(Shop shop, UnaryOperator<Machine> change) {
        return shop.withStages(shop.stages().stream()
                .map(stage ->
                        stage.withMachines(stage.machines().stream().map(change).toList()))
                .toList());
    }

    /** Null if the shop has no such machine. */
    public @Nullable Station findStation(String machine) {
        return stations.get(machine);
    }

    /** Null if the shop has no such resource. */
    public @Nullable Resource findResource(String name) {
        return resources.get(name);
    }

    /** A resource of which more is demanded than there ever is. */
    public @Nullable Resource exceededBy(Map<String, Long> demands) {
        for (var demand : demands.entrySet()) {
            Resource resource = resources.get(demand.getKey());
            if (resource != null && resource.capacity() >= 0 && demand.getValue() > resource.capacity()) {
                return resource;
            }
        }
        return null;
    }
}
