package io.flowshop.plant;

import static io.flowshop.text.Wording.quote;
import static java.util.Objects.requireNonNull;

import io.flowshop.model.Diagnostic;
import io.flowshop.model.Job;
import io.flowshop.model.Option;
import io.flowshop.model.Progress;
import io.flowshop.model.Progress.State;
import io.flowshop.plant.Floor.Doubt;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the entries of progress as facts, and doubts those that cannot be taken at their word. */
final class FactFinder {
    /** Of any one time in a request. */
    private static final long LONGEST = 1_000_000_000_000L;

    /** With calendars, a rest may take this part of the time that they reach: half a year of ten. */
    private static final int PARTS_OF_REACH = 20;

    /** The entry that counts for an operation, by its place in the job's list, and what it claims. */
    private record Entry(Route route, int index, int listing, Fact claim) {
        long began() {
            return Objects.requireNonNullElse(claim.start(), -1L);
        }
    }

    private final Plant plant;
    private final long now;
    private final long longestRest;
    private final Map<String, @Nullable Fact[]> facts = new HashMap<>();
    private final List<Entry> unfinished = new ArrayList<>();
    private final List<Doubt> doubts = new ArrayList<>();

    /** By machine, the entry of the running work that began last. */
    private final Map<@Nullable String, Entry> newest = new HashMap<>();

    /** By machine, the rest of all that runs there, as one load. */
    private final Map<String, Option> running = new HashMap<>();

    FactFinder(Plant plant) {
        this.plant = plant;
        now = plant.now();
        longestRest = Math.min(LONGEST, (plant.latestTime() - now) / PARTS_OF_REACH);
        if (plant.isReported()) {
            plant.routes().forEach(this::read);
            unfinished.forEach(entry -> requireNonNull(facts(entry.route().id()))[entry.index()] = settled(entry));
        }
    }

    /** By operation; null for a job that has not begun. */
    @Nullable
    Fact @Nullable [] facts(String job) {
        return facts.get(job);
    }

    boolean hasRunningWork(String machine) {
        return running.containsKey(machine);
    }

    List<Doubt> doubts() {
        return List.copyOf(doubts);
    }

    private void read(Route route) {
        Job job = route.job();
        @Nullable Entry[] last = new Entry[route.size()];
        for (int listing = 0; listing < job.progress().size(); listing++) {
            Progress given = job.progress().get(listing);
            Station station = given.machine() == null ? null : plant.findStation(given.machine());
            int index = route.indexOf(station, given.step());
            if (index == Route.NONE) {
                doubt(route, listing, "PROGRESS_IGNORED", namesNothing(job, given));
            } else {
                last[index] = new Entry(route, index, listing, claim(route, index, station, given));
            }
        }
        @Nullable Fact[] known = new Fact[route.size()];
        boolean isDone = false;
        for (int index = known.length - 1; index >= 0; index--) {
            Entry entry = last[index];
            if (entry != null && (entry.claim().isDone() || !isDone)) {
                facts.put(job.id(), known);
                known[index] = entry.claim();
                isDone = entry.claim().isDone();
                if (!isDone) {
                    unfinished.add(entry);
                }
                if (entry.claim().isRunning()) {
                    newest.merge(
                            entry.claim().machine(), entry, (one, next) -> next.began() >= one.began() ? next : one);
                }
            } else if (facts.containsKey(job.id())) {
                known[index] = new Fact(State.DONE, route.option(index, 0), null, null, null, null);
            }
        }
    }

    private Fact claim(Route route, int index, @Nullable Station station, Progress given) {
        String machine = station == null ? null : station.name();
        Option option = route.closestOption(index, machine, given.variant());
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

    /** Decides whether work that is under way is really running, and how much is left of it. */
    private Fact settled(Entry entry) {
        Fact fact = entry.claim();
        long whole = fact.option().duration();
        if (fact.left() != null && (fact.left() < 0 || fact.left() > Math.max(longestRest, whole))) {
            fact = withoutRest(entry, fact, "is out of range");
        }
        if (fact.isRunning()) {
            Fact rest = fact.with(State.RUNNING, fact.left() == null ? leftByTheClock(fact) : fact.left());
            String why = whyStopped(rest, entry);
            if (why == null) {
                running.put(rest.rest().machine(), inLoad(rest));
                return rest;
            }
            assume(entry, "as running, but " + why + ", so it counts as interrupted. Report it as done if it is.");
            fact = fact.with(State.INTERRUPTED, fact.left());
        }
        return fact.left() != null && fact.left() > whole && !fitsSomewhere(entry.route(), entry.index(), fact)
                ? withoutRest(entry, fact, "is too long for each of its machines")
                : fact;
    }

    private Fact withoutRest(Entry entry, Fact fact, String why) {
        String remedy = "Report the run time still to do, in " + plant.shop().timeUnit() + ".";
        assume(entry, "with " + fact.left() + " remaining, which " + why + " and is ignored. " + remedy);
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

    private @Nullable String whyStopped(Fact fact, Entry entry) {
        if (fact.machine() == null) {
            String named = entry.route().job().progress().get(entry.listing()).machine();
            return named == null ? "on no machine" : "on " + quote(named) + ", which is no machine of this shop";
        }
        Station station = plant.station(fact.machine());
        Entry last = newest.getOrDefault(station.name(), entry);
        if (!station.takesLoads() && !last.equals(entry)) {
            return "job " + quote(last.route().id()) + " has since started on " + quote(station.name());
        }
        if (!station.isPausable()) {
            return station.downtimeAt(now).isEmpty()
                    ? null
                    : quote(station.name()) + " is unavailable and cannot pause";
        }
        boolean canEnd = plant.exceededBy(fact.option().demands()) == null
                && plant.rest(inLoad(fact)).end() <= plant.latestTime();
        return canEnd ? null : "it can never go on on " + quote(station.name());
    }

    private Option inLoad(Fact fact) {
        Option rest = fact.rest();
        return Batches.together(rest, running.getOrDefault(rest.machine(), rest));
    }

    private boolean fitsSomewhere(Route route, int index, Fact fact) {
        OrdinaryWeek week = plant.ordinaryWeek();
        boolean fits = false;
        for (Option option : route.options(index)) {
            Station station = plant.station(option.machine());
            long duration = fact.restOf(option).duration();
            if (duration > LONGEST) {
                return false;
            }
            Map<String, Long> crew = station.setups().demands(option.demands());
            long setup = station.setups().longestBefore(option.demands());
            fits |= duration <= Math.max(longestRest, option.duration())
                    && route.allows(index, option)
                    && station.hasRoomFor(option.size())
                    && plant.exceededBy(option.demands()) == null
                    && (setup == 0 || plant.exceededBy(crew) == null)
                    && (week == null || week.fits(station, setup, crew, duration, option.demands()));
        }
        return fits;
    }

    private void assume(Entry entry, String how) {
        String name =
                "Job " + quote(entry.route().id()) + " at " + entry.route().name(entry.index());
        doubt(entry.route(), entry.listing(), "PROGRESS_ASSUMED", name + " is reported " + how);
    }

    private void doubt(Route route, int listing, String code, String message) {
        String path = "jobs[" + route.number() + "].progress[" + listing + "]";
        doubts.add(new Doubt(route.job(), new Diagnostic(code, path, message)));
    }

    private static String namesNothing(Job job, Progress given) {
        return "An entry of job " + quote(job.id()) + " names "
                + (given.step() == null ? "no step" : "step " + given.step()) + " and "
                + (given.machine() == null ? "no machine" : "machine " + quote(given.machine()))
                + ", which is none of its operations, so it is ignored. Give "
                + (job.hasSteps() ? "one of its steps." : "no step, and a machine of a stage that it visits.");
    }
}
