package io.flowshop.plant;

import static io.flowshop.text.Wording.quote;

import io.flowshop.model.Diagnostic;
import io.flowshop.model.FixedOperation;
import io.flowshop.model.Job;
import io.flowshop.model.Operation;
import io.flowshop.model.Option;
import io.flowshop.model.Pin;
import io.flowshop.model.Progress;
import io.flowshop.model.Progress.State;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the floor has reported of a valid shop, as plain facts, and what that leaves of its options and pins. An operation
 * is named by its job and its index on the job's {@link Route}.
 */
public final class Floor {
    /** Of any one time in a request. */
    private static final long LONGEST = 1_000_000_000_000L;

    /** With calendars, a rest may take this part of the time that they reach: half a year of ten. */
    private static final int PARTS_OF_REACH = 20;

    /** An entry that is not taken at its word. */
    public record Doubt(Job job, Diagnostic warning) {}

    /** The entry that counts for an operation. */
    private record Entry(Route route, int index, Progress given, String path) {}

    private final Plant plant;
    private final long now;
    private final Map<String, @Nullable Fact[]> facts = new HashMap<>();
    private final Map<String, @Nullable Pin[]> pins = new HashMap<>();
    private final Map<String, @Nullable String> families = new HashMap<>();
    private final Map<String, String> toolPlaces = new HashMap<>();

    /** By machine, the latest end of done work. */
    private final Map<String, Long> lastEnds = new HashMap<>();

    /** By machine, the rest of all that runs there, as one load. */
    private final Map<String, Option> running = new HashMap<>();

    private final List<Doubt> doubts = new ArrayList<>();
    private final boolean isReported;
    private @Nullable OrdinaryWeek week;

    Floor(Plant plant) {
        this.plant = plant;
        now = plant.shop().now();
        isReported = plant.isReported();
        var unfinished = new ArrayList<Entry>();
        for (int job = 0; job < plant.routes().size(); job++) {
            Route route = plant.routes().get(job);
            readPins(route);
            if (!route.job().progress().isEmpty()) {
                readEntries(route, job, unfinished);
            }
        }
        if (isReported) {
            settle(unfinished);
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

    public boolean isReported() {
        return isReported;
    }

    /** Null for an operation that has not begun, or the index {@link Route#NONE}. */
    public @Nullable Fact fact(Job job, int index) {
        @Nullable Fact[] known = isReported ? facts.get(job.id()) : null;
        return known == null || index == Route.NONE ? null : known[index];
    }

    /** Null for an operation that has not begun, or is none of the shop's. */
    public @Nullable Fact fact(Operation operation) {
        if (!isReported || !facts.containsKey(operation.job())) {
            return null;
        }
        Route route = plant.routes().get(plant.indexOfJob(operation.job()));
        return fact(route.job(), route.indexOf(operation.machine(), operation.step()));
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
        return isReported && facts.containsKey(job.id());
    }

    /** What a machine is set up for now, running work aside. */
    public @Nullable String family(Station station) {
        return families.getOrDefault(station.machine().name(), station.machine().initialFamily());
    }

    /** The machine on which done work last used a tool, if that is known. */
    public @Nullable String placeOf(String tool) {
        return toolPlaces.get(tool);
    }

    /** Whether this operation is done and still has its machine, unless the job's next one is on that machine too. */
    public boolean isHolding(Job job, int index) {
        Fact fact = fact(job, index);
        String machine = fact == null ? null : fact.machine();
        return fact != null
                && machine != null
                && fact.isDone()
                && fact.option().holdsUntil() != null
                && fact.option().duration() > 0
                && !running.containsKey(machine)
                && Objects.equals(lastEnds.get(machine), fact.end())
                && index + 1 < Objects.requireNonNull(facts.get(job.id())).length
                && !isDone(job, index + 1);
    }

    /** The option that an operation takes, with the duration that is left; null if there is no such option, or it is done. */
    public @Nullable Option option(Operation operation) {
        Route route = plant.findRoute(operation.job());
        return route == null
                ? null
                : option(
                        route,
                        route.indexOf(operation.machine(), operation.step()),
                        operation.machine(),
                        operation.variant());
    }

    /** The same, by its place on a route. Running work goes on by its own variant, whichever is named. */
    public @Nullable Option option(Route route, int index, String machine, @Nullable String variant) {
        Fact fact = fact(route.job(), index);
        if (fact != null && fact.state() != State.INTERRUPTED) {
            return fact.isRunning() && machine.equals(fact.machine()) ? rest(fact) : null;
        }
        Option option = route.option(index, machine, variant);
        return option == null || fact == null ? option : fact.restOf(option);
    }

    /** The options that are left to the operation, with the durations that are left: none if it is done. */
    public List<Option> options(Route route, int index) {
        Fact fact = fact(route.job(), index);
        Pin pin = pin(route.job(), index);
        if (fact != null && fact.state() != State.INTERRUPTED) {
            return fact.isRunning() ? List.of(rest(fact)) : List.of();
        }
        return fact == null && pin == null
                ? route.options(index)
                : route.options(index).stream()
                        .filter(option -> pin == null || pin.machine().equals(option.machine()))
                        .map(option -> fact == null ? option : fact.restOf(option))
                        .toList();
    }

    /** When a done operation lets its job go on; {@link Long#MIN_VALUE} if it is not done, or its end is not known. */
    public long handover(Job job, int index) {
        Fact fact = fact(job, index);
        return fact == null || fact.end() == null
                ? Long.MIN_VALUE
                : fact.end() + fact.option().waitTime();
    }

    /** The operation's last pin, with a start no earlier than now. Running and done work has none. */
    public @Nullable Pin pin(Job job, int index) {
        @Nullable Pin[] given = pins.isEmpty() ? null : pins.get(job.id());
        return given == null || index == Route.NONE || isDone(job, index) || isRunning(job, index)
                ? null
                : given[index];
    }

    public List<Doubt> doubts() {
        return List.copyOf(doubts);
    }

    private void readPins(Route route) {
        if (!route.job().fixed().isEmpty() && plant.pinsFixedWork()) {
            for (FixedOperation fixed : route.job().fixed()) {
                pin(route, fixed.machine(), fixed.start(), fixed.step());
            }
        }
        for (Pin pin : route.job().pinned()) {
            pin(route, pin.machine(), pin.start(), pin.step());
        }
    }

    private void pin(Route route, String machine, @Nullable Long start, @Nullable Integer step) {
        int index = route.indexOf(machine, step);
        if (index != Route.NONE) {
            pins.computeIfAbsent(route.job().id(), unused -> new Pin[route.size()])[index] =
                    new Pin(machine, start == null ? null : Math.max(now, start), step);
        }
    }

    private void readEntries(Route route, int number, List<Entry> unfinished) {
        Job job = route.job();
        @Nullable Entry[] last = new Entry[route.size()];
        for (int i = 0; i < job.progress().size(); i++) {
            Progress given = job.progress().get(i);
            int index =
                    route.indexOf(given.machine() == null ? null : plant.findStation(given.machine()), given.step());
            var entry = new Entry(route, index, given, "jobs[" + number + "].progress[" + i + "]");
            if (index != Route.NONE) {
                last[index] = entry;
            } else {
                doubt(entry, "PROGRESS_IGNORED", namesNothing(job, given));
            }
        }
        @Nullable Fact[] known = new Fact[route.size()];
        boolean hasBegun = false;
        boolean isDone = false;
        for (int index = known.length - 1; index >= 0; index--) {
            Entry entry = last[index];
            Fact own = entry == null ? null : read(entry);
            if (entry != null && own != null && (own.isDone() || !isDone)) {
                known[index] = own;
                hasBegun = true;
                isDone = own.isDone();
                if (!isDone) {
                    unfinished.add(entry);
                }
            } else if (hasBegun) {
                known[index] = new Fact(State.DONE, route.option(index, 0), null, null, null, null);
            }
        }
        if (hasBegun) {
            facts.put(job.id(), known);
        }
    }

    private Fact read(Entry entry) {
        Progress given = entry.given();
        String machine = given.machine() == null || plant.findStation(given.machine()) == null ? null : given.machine();
        Option option = entry.route().closestOption(entry.index(), machine, given.variant());
        if (given.state() == State.DONE) {
            return new Fact(State.DONE, option, machine, past(given.start()), past(given.end()), null);
        }
        return Objects.equals(given.remaining(), 0L)
                ? new Fact(State.DONE, option, machine, past(given.start()), now, null)
                : new Fact(given.state(), option, machine, past(given.start()), null, given.remaining());
    }

    private @Nullable Long past(@Nullable Long time) {
        return time == null ? null : Math.max(-LONGEST, Math.min(time, now));
    }

    /** Decides which work is really running, and how much is left of each operation that is under way. */
    private void settle(List<Entry> unfinished) {
        var newest = new HashMap<@Nullable String, Entry>();
        for (Entry entry : unfinished) {
            if (factOf(entry).isRunning()) {
                newest.merge(factOf(entry).machine(), entry, (one, next) -> began(next) >= began(one) ? next : one);
            }
        }
        for (Entry entry : unfinished) {
            Fact fact = factOf(entry);
            if (fact.left() != null
                    && (fact.left() < 0
                            || fact.left()
                                    > Math.max(longestRest(), fact.option().duration()))) {
                fact = withoutRest(entry, fact, "is out of range");
            }
            if (fact.isRunning()) {
                Fact rest = fact.with(State.RUNNING, fact.left() == null ? leftByTheClock(fact) : fact.left());
                String why = whyStopped(rest, entry, newest.getOrDefault(fact.machine(), entry));
                fact = why == null ? rest : fact.with(State.INTERRUPTED, fact.left());
                if (why == null) {
                    running.put(rest(rest).machine(), inLoad(rest));
                } else {
                    doubt(
                            entry,
                            "PROGRESS_ASSUMED",
                            name(entry) + " is reported as running, but " + why
                                    + ", so it counts as interrupted. Report it as done if it is.");
                }
            }
            if (!fact.isRunning()
                    && fact.left() != null
                    && fact.left() > fact.option().duration()
                    && !fitsSomewhere(entry, fact)) {
                fact = withoutRest(entry, fact, "is too long for each of its machines");
            }
            Objects.requireNonNull(facts.get(entry.route().job().id()))[entry.index()] = fact;
        }
    }

    private long longestRest() {
        return Math.min(LONGEST, (plant.latestTime() - now) / PARTS_OF_REACH);
    }

    private Fact withoutRest(Entry entry, Fact fact, String why) {
        doubt(
                entry,
                "PROGRESS_ASSUMED",
                name(entry) + " is reported with " + fact.left() + " remaining, which " + why
                        + " and is ignored. Report the run time still to do, in "
                        + plant.shop().timeUnit() + ".");
        return fact.with(fact.state(), null);
    }

    private long leftByTheClock(Fact fact) {
        long worked = 0;
        if (fact.start() != null && fact.machine() != null) {
            long from = Math.max(fact.start(), now - Math.min(2 * LONGEST, plant.latestTime() - now));
            worked = (long) plant.open(plant.station(fact.machine())).area(from, now);
        }
        return Math.max(1, fact.option().duration() - worked);
    }

    private @Nullable String whyStopped(Fact fact, Entry entry, Entry newest) {
        if (fact.machine() == null) {
            String named = entry.given().machine();
            return named == null ? "on no machine" : "on " + quote(named) + ", which is no machine of this shop";
        }
        Station station = plant.station(fact.machine());
        if (!station.takesLoads() && !newest.path().equals(entry.path())) {
            return "job " + quote(newest.route().job().id()) + " has since started on " + quote(fact.machine());
        }
        if (!station.machine().pausable()) {
            return station.downtimeAt(now).isEmpty()
                    ? null
                    : quote(fact.machine()) + " is unavailable and cannot pause";
        }
        return plant.exceededBy(fact.option().demands()) == null
                        && plant.rest(inLoad(fact)).end() <= plant.latestTime()
                ? null
                : "it can never go on on " + quote(fact.machine());
    }

    private Option inLoad(Fact fact) {
        Option rest = rest(fact);
        return Batches.together(rest, running.getOrDefault(rest.machine(), rest));
    }

    private boolean fitsSomewhere(Entry entry, Fact fact) {
        if (week == null && !plant.shop().calendars().isEmpty()) {
            week = new OrdinaryWeek(plant);
        }
        @Nullable Pin[] given = pins.get(entry.route().job().id());
        Pin pin = given == null ? null : given[entry.index()];
        boolean fits = false;
        for (Option option : entry.route().options(entry.index())) {
            Station station = plant.station(option.machine());
            long duration = fact.restOf(option).duration();
            if (duration > LONGEST) {
                return false;
            }
            Map<String, Long> crew = station.setups().demands(option.demands());
            long setup =
                    Math.max(station.setups().longest(), station.setups().mounting(option.demands(), tool -> true));
            fits |= duration <= Math.max(longestRest(), option.duration())
                    && (pin == null || pin.machine().equals(option.machine()))
                    && station.hasRoomFor(option.size())
                    && plant.exceededBy(option.demands()) == null
                    && (setup == 0 || plant.exceededBy(crew) == null)
                    && (week == null || week.fits(station, setup, crew, duration, option.demands()));
        }
        return fits;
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
                for (String tool : plant.station(fact.machine())
                        .setups()
                        .tools(fact.option().demands())) {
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

    private Fact factOf(Entry entry) {
        return Objects.requireNonNull(fact(entry.route().job(), entry.index()));
    }

    private long began(Entry entry) {
        return Objects.requireNonNullElse(factOf(entry).start(), -1L);
    }

    private static Option rest(Fact running) {
        return running.option()
                .withMachine(Objects.requireNonNull(running.machine()))
                .withDuration(Objects.requireNonNull(running.left()));
    }

    private void doubt(Entry entry, String code, String message) {
        doubts.add(new Doubt(entry.route().job(), new Diagnostic(code, entry.path(), message)));
    }

    private static String name(Entry entry) {
        return "Job " + quote(entry.route().job().id()) + " at " + entry.route().name(entry.index());
    }

    private static String namesNothing(Job job, Progress given) {
        return "An entry of job " + quote(job.id()) + " names "
                + (given.step() == null ? "no step" : "step " + given.step()) + " and "
                + (given.machine() == null ? "no machine" : "machine " + quote(given.machine()))
                + ", which is none of its operations, so it is ignored. Give "
                + (job.hasSteps() ? "one of its steps." : "no step, and a machine of a stage that it visits.");
    }
}
