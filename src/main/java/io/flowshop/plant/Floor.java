package io.flowshop.plant;

import io.flowshop.model.Diagnostic;
import io.flowshop.model.Job;
import io.flowshop.model.Operation;
import io.flowshop.model.Option;
import io.flowshop.model.Pin;
import io.flowshop.model.Progress.State;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the floor has reported of a valid shop, as plain facts, and what that leaves of its options and pins. An operation
 * is named by its job and its index on the job's {@link Route}.
 */
public final class Floor {
    /** An entry that is not taken at its word. */
    public record Doubt(Job job, Diagnostic warning) {}

    private final Plant plant;
    private final FactFinder found;
    private final Map<String, @Nullable String> families = new HashMap<>();
    private final Map<String, String> toolPlaces = new HashMap<>();

    /** By machine, the latest end of done work. */
    private final Map<String, Long> lastEnds = new HashMap<>();

    Floor(Plant plant) {
        this.plant = plant;
        found = new FactFinder(plant);
        if (plant.isReported()) {
            readHistory();
        }
    }

    /** Whether any job has an entry. */
    public static boolean isReported(List<Job> jobs) {
        for (Job job : jobs) {
            if (!job.progress().isEmpty()) {
                return true;
            }
        }
        return false;
    }

    /** Null for an operation that has not begun, or the index {@link Route#NONE}. */
    public @Nullable Fact fact(Job job, int index) {
        @Nullable Fact[] known = found.facts(job.id());
        return known == null || index == Route.NONE ? null : known[index];
    }

    /** Null for an operation that has not begun, or is none of the shop's. */
    public @Nullable Fact fact(Operation operation) {
        Route route = found.facts(operation.job()) == null ? null : plant.route(operation.job());
        return route == null ? null : fact(route.job(), route.indexOf(operation));
    }

    public boolean isRunning(Operation operation) {
        Fact fact = fact(operation);
        return fact != null && fact.isRunning();
    }

    public boolean isRunning(Job job, int index) {
        Fact fact = fact(job, index);
        return fact != null && fact.isRunning();
    }

    public boolean isDone(Job job, int index) {
        Fact fact = fact(job, index);
        return fact != null && fact.isDone();
    }

    /** Whether the whole job is. */
    public boolean isDone(Route route) {
        return isDone(route.job(), route.size() - 1);
    }

    /** A job that has started ignores its release, and the jobs that it comes after. */
    public boolean hasStarted(Job job) {
        return found.facts(job.id()) != null;
    }

    /** What a machine is set up for now, running work aside. */
    public @Nullable String family(Station station) {
        return families.getOrDefault(station.name(), station.machine().initialFamily());
    }

    /** The machine on which done work last used a tool, if that is known. */
    public @Nullable String placeOf(String tool) {
        return toolPlaces.get(tool);
    }

    /** Whether this operation is done and still has its machine, unless the job's next one is on that machine too. */
    public boolean isHolding(Job job, int index) {
        Fact fact = fact(job, index);
        return fact != null
                && fact.machine() != null
                && fact.isDone()
                && fact.option().holdsUntil() != null
                && fact.option().duration() > 0
                && !found.hasRunningWork(fact.machine())
                && Objects.equals(lastEnds.get(fact.machine()), fact.end())
                && index + 1 < plant.route(job).size()
                && !isDone(job, index + 1);
    }

    /** The option that an operation takes, with the duration that is left; null if there is no such option, or it is done. */
    public @Nullable Option option(Operation operation) {
        Route route = plant.findRoute(operation.job());
        return route == null ? null : option(route, route.indexOf(operation), operation.machine(), operation.variant());
    }

    /** The same, by its place on a route. Running work goes on by its own variant, whichever is named. */
    public @Nullable Option option(Route route, int index, String machine, @Nullable String variant) {
        Fact fact = fact(route.job(), index);
        if (fact != null && fact.state() != State.INTERRUPTED) {
            return fact.isRunning() && machine.equals(fact.machine()) ? fact.rest() : null;
        }
        Option option = route.option(index, machine, variant);
        return option == null || fact == null ? option : fact.restOf(option);
    }

    /** The options that are left to the operation, with the durations that are left: none if it is done. */
    public List<Option> options(Route route, int index) {
        Fact fact = fact(route.job(), index);
        if (fact == null && route.pin(index) == null) {
            return route.options(index);
        }
        return fact != null && fact.isRunning()
                ? List.of(fact.rest())
                : route.options(index).stream()
                        .flatMap(option -> Stream.ofNullable(toPlan(route, index, option)))
                        .toList();
    }

    /** One of the operation's options, with the duration that is left; null if progress or a pin has ruled it out. */
    public @Nullable Option toPlan(Route route, int index, Option option) {
        Fact fact = fact(route.job(), index);
        if (!route.allows(index, option) || (fact != null && fact.state() != State.INTERRUPTED)) {
            return null;
        }
        return fact == null ? option : fact.restOf(option);
    }

    /** When a done operation lets its job go on; {@link Long#MIN_VALUE} if it is not done, or its end is not known. */
    public long handover(Job job, int index) {
        Fact fact = fact(job, index);
        return fact == null || fact.end() == null
                ? Long.MIN_VALUE
                : fact.end() + fact.option().waitTime();
    }

    /** The operation's last pin, with a start no earlier than now. Running and done work has none. */
    public @Nullable Pin pin(Route route, int index) {
        Pin pin = route.pin(index);
        if (pin == null || isDone(route.job(), index) || isRunning(route.job(), index)) {
            return null;
        }
        return pin.start() == null ? pin : new Pin(pin.machine(), Math.max(plant.now(), pin.start()), pin.step());
    }

    public @Nullable Pin pin(Job job, int index) {
        return pin(plant.route(job), index);
    }

    /** The start of that pin; {@link Long#MIN_VALUE} without one. */
    public long pinnedStart(Route route, int index) {
        Pin pin = pin(route, index);
        return pin == null || pin.start() == null ? Long.MIN_VALUE : pin.start();
    }

    public List<Doubt> doubts() {
        return found.doubts();
    }

    private void readHistory() {
        var lastUses = new HashMap<String, Long>();
        for (Route route : plant.routes()) {
            for (int index = 0; index < route.size(); index++) {
                Fact fact = fact(route.job(), index);
                if (fact == null || fact.machine() == null || fact.end() == null) {
                    continue;
                }
                if (isLatest(lastEnds, fact.machine(), fact.end())) {
                    families.put(fact.machine(), SetupRule.family(route.job(), fact.option()));
                }
                SetupRule setups = plant.station(fact.machine()).setups();
                for (String tool : setups.tools(fact.option().demands())) {
                    if (isLatest(lastUses, tool, fact.end())) {
                        toolPlaces.put(tool, fact.machine());
                    }
                }
            }
        }
    }

    private static boolean isLatest(Map<String, Long> ends, String name, long end) {
        return ends.merge(name, end, Math::max) == end;
    }
}
