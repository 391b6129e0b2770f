package io.flowshop.validation;

import static io.flowshop.text.Wording.quote;

import io.flowshop.model.Diagnostic;
import io.flowshop.model.Job;
import io.flowshop.model.Option;
import io.flowshop.model.Progress;
import io.flowshop.model.Resource;
import io.flowshop.model.Window;
import io.flowshop.plant.Fact;
import io.flowshop.plant.Floor;
import io.flowshop.plant.OrdinaryWeek;
import io.flowshop.plant.Plant;
import io.flowshop.plant.Route;
import io.flowshop.plant.SetupRule;
import io.flowshop.plant.Station;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Drops the options that can never run. An operation that is left with none is an error. */
final class OptionFilter {
    /** From this many on, a machine's unavailable windows look like a calendar that will run out. */
    private static final int MANY_WINDOWS = 4;

    /** Why an option cannot run. The finding follows "Job 'A' on machine 'M'". */
    private record Misfit(Code code, String field, Supplier<String> finding, String remedy) {}

    private final Plant plant;
    private final Floor floor;
    private final @Nullable OrdinaryWeek week;
    private final long[] longestGaps;
    private final Set<@Nullable String> families = new HashSet<>();
    private final Set<String> doubted = new HashSet<>();
    private final Map<String, Set<String>> machinesOfTools = new HashMap<>();
    private boolean hasChanged;

    OptionFilter(Plant plant) {
        this.plant = plant;
        floor = plant.floor();
        week = plant.ordinaryWeek();
        floor.doubts().forEach(doubt -> doubted.add(doubt.job().id()));
        longestGaps = new long[plant.stations().size()];
        plant.stations().values().forEach(station -> longestGaps[station.number()] = longestGap(station));
    }

    /** The same plant, if every option can run and no progress is in doubt. */
    Plant usable(Part request) {
        var jobs = new ArrayList<Job>(plant.routes().size());
        for (Route route : plant.routes()) {
            Job job = usable(route, request.job(route));
            // What makes fixed work count as pinned may be among the options that are dropped.
            boolean becomesPinned = !job.fixed().isEmpty() && plant.isProcessPlant();
            jobs.add(becomesPinned ? job.withFixed(List.of()).withPinned(route.pins()) : job);
            hasChanged |= becomesPinned;
        }
        return hasChanged ? Plant.of(plant.shop().withJobs(jobs)) : plant;
    }

    private Job usable(Route route, Part part) {
        Job job = route.job();
        var misfits = new IdentityHashMap<Option, Misfit>(0);
        for (int listing = 0; listing < job.options().size(); listing++) {
            Option option = job.options().get(listing);
            Station station = route.listedStation(listing);
            if (station == null || (takesAnyWork(station) && plant.exceededBy(option.demands()) == null)) {
                continue;
            }
            int place = route.indexOf(station, option.step());
            Option rest = place == Route.NONE ? null : floor.toPlan(route, place, option);
            if (rest != null) {
                // Fixed work covers the first operations of a route.
                boolean isOpen = place >= route.fixedCount() && rest.duration() > 0;
                Misfit misfit = oversized(option.demands(), "demands");
                misfit = misfit == null && isOpen ? misfit(job, rest, station) : misfit;
                if (misfit != null) {
                    misfits.put(option, misfit);
                } else if (isOpen && longestGaps[station.number()] < Long.MAX_VALUE) {
                    checkGaps(job, rest, station, part.option(listing, option));
                }
            }
        }
        if (misfits.isEmpty() && !doubted.contains(job.id())) {
            return job;
        }
        hasChanged = true;
        part.each("options", job.options(), part::on, (option, at) -> report(route, option, misfits, at));
        return settled(route, misfits.keySet());
    }

    /** Most machines do, and then only an option's demands need a look. */
    private boolean takesAnyWork(Station station) {
        return week == null
                && !station.takesLoads()
                && !station.setups().isGiven()
                && longestGaps[station.number()] == Long.MAX_VALUE;
    }

    /**
     * The job without these options, and with a last entry for each operation under way that can be taken at its word. Interrupted work is
     * scaled here, since the option that it ran by may be gone.
     */
    private Job settled(Route route, Set<Option> dropped) {
        Job job = route.job();
        var entries = new ArrayList<>(job.progress());
        for (int place = 0; place < route.size(); place++) {
            Fact fact = floor.fact(job, place);
            if (fact != null && !fact.isDone()) {
                Option by = fact.option();
                Long left = fact.isRunning() ? fact.left() : null;
                entries.add(
                        new Progress(fact.state(), by.step(), fact.machine(), fact.start(), null, left, by.variant()));
            }
        }
        var kept = new ArrayList<>(job.options());
        kept.removeIf(dropped::contains);
        kept.replaceAll(option -> Objects.requireNonNullElse(
                floor.toPlan(route, route.indexOf(option.machine(), option.step()), option), option));
        return job.withProgress(entries).withOptions(kept);
    }

    private void report(Route route, Option option, IdentityHashMap<Option, Misfit> misfits, Part part) {
        Misfit misfit = misfits.get(option);
        if (misfit == null) {
            return;
        }
        int place = route.indexOf(option.machine(), option.step());
        Supplier<String> finding = () -> part.capitalised() + " " + misfit.finding.get();
        Predicate<Option> isLeft = other -> !misfits.containsKey(other) && route.allows(place, other);
        if (route.options(place).stream().anyMatch(isLeft)) {
            String rest = ", so it will not run there. " + misfit.remedy + " if it should.";
            Supplier<Diagnostic> warning =
                    () -> Code.OPTION_DROPPED.at(part.path().get(), finding.get() + rest);
            part.found().warning(Code.OPTION_DROPPED, misfit.code, route.job(), warning);
        } else {
            String why = floor.pin(route, place) != null
                    ? "it is pinned there"
                    : "no other machine of " + route.name(place) + " can run it";
            part.error(misfit.code, misfit.field, () -> finding.get() + ", and " + why + ". " + misfit.remedy + ".");
        }
    }

    private @Nullable Misfit oversized(Map<String, Long> demands, String verb) {
        Resource resource = plant.exceededBy(demands);
        if (resource == null) {
            return null;
        }
        Supplier<String> finding = () -> verb + " " + demands.get(resource.name()) + " of " + quote(resource.name())
                + ", whose capacity is " + resource.capacity();
        return new Misfit(Code.DEMAND_EXCEEDS_CAPACITY, "demands", finding, "Raise the capacity or lower the demand");
    }

    private @Nullable Misfit misfit(Job job, Option option, Station station) {
        // A capacity below 1 has an error of its own.
        if (!station.hasRoomFor(option.size()) && station.hasRoomFor(1)) {
            Supplier<String> finding = () -> "has a size of " + option.size() + ", but a load there holds "
                    + station.machine().loadCapacity();
            return new Misfit(Code.SIZE_EXCEEDS_CAPACITY, "size", finding, "Split the job or raise the load capacity");
        }

        Map<String, Long> crew = station.setups().demands(option.demands());
        Misfit oversized = station.setups().isGiven() ? oversized(crew, "has a setup that demands") : null;
        if (week == null && oversized == null) {
            return null;
        }
        long setup = longestSetup(job, option, station);
        if (oversized != null && setup > 0) {
            return oversized;
        }
        return week == null || week.fits(station, setup, crew, option.duration(), option.demands())
                ? null
                : noOpening(week, station, option, setup, setup == 0 ? Map.of() : crew);
    }

    /** Blames the machine's calendar if that alone is too short, and otherwise the resources that come in shifts. */
    private static Misfit noOpening(
            OrdinaryWeek week, Station station, Option option, long setup, Map<String, Long> crew) {
        var missing = new TreeMap<String, Long>();
        if (week.fits(station, setup, Map.of(), option.duration(), Map.of())) {
            missing.putAll(week.staffed(crew));
            week.staffed(option.demands()).forEach((resource, units) -> missing.merge(resource, units, Math::max));
        }
        String present = missing.entrySet().stream()
                .map(need -> need.getValue() + " of " + quote(need.getKey()))
                .collect(Collectors.joining(" and "));
        Supplier<String> finding =
                () -> length(option, setup) + ", but the machine's longest opening in an ordinary week"
                        + (missing.isEmpty() ? "" : " with " + present + " present") + " is "
                        + week.longestOpening(station, missing);
        boolean pausingHelps = !station.isPausable()
                && week.longestOpening(station, crew) > 0
                && week.longestOpening(station, option.demands()) > 0;
        String shifts = missing.isEmpty() ? "its calendar" : "the staffing";
        String enough =
                missing.isEmpty() ? "of a whole time unit or more" : "with enough units while the machine is open";
        String remedy = pausingHelps
                ? "Make the machine pausable, split the work, or give " + shifts + " longer shifts"
                : "Give " + shifts + " weekly shifts " + enough + "; shifts on single dates do not count";
        return new Misfit(Code.FITS_NO_OPENING, "duration", finding, remedy);
    }

    private void checkGaps(Job job, Option option, Station station, Part part) {
        long setup = longestSetup(job, option, station);
        long gap = longestGaps[station.number()];
        if (setup + option.duration() > gap) {
            part.warning(
                    Code.FITS_NO_GAP,
                    job,
                    "",
                    () -> part.capitalised() + " " + length(option, setup)
                            + ", but the longest gap between the machine's unavailable windows is " + gap
                            + ", so it may have to wait there until after the last. Make the machine pausable, or split the work.");
        }
    }

    /** From now until the machine's last window; {@link Long#MAX_VALUE} where gaps do not matter. */
    private long longestGap(Station station) {
        if (station.isPausable() || station.machine().unavailable().size() < MANY_WINDOWS) {
            return Long.MAX_VALUE;
        }
        long free = plant.now();
        long longest = 0;
        int windows = 0;
        for (Window window : station.downtime()) {
            if (window.end() > free) {
                longest = Math.max(longest, window.start() - free);
                free = window.end();
                windows++;
            }
        }
        return windows < MANY_WINDOWS ? Long.MAX_VALUE : longest;
    }

    private long longestSetup(Job job, Option option, Station station) {
        SetupRule setups = station.setups();
        long change = setups.isGiven() ? setups.longestInto(SetupRule.family(job, option), families()) : 0;
        return Math.max(change, setups.mounting(option.demands(), this::travels));
    }

    /** Whether a tool can be on more than one machine. */
    private boolean travels(String tool) {
        if (machinesOfTools.isEmpty()) {
            for (Route route : plant.routes()) {
                route.job().options().forEach(option -> noteUse(option, option.machine()));
                for (int place = 0; place < route.size(); place++) {
                    Fact fact = floor.fact(route.job(), place);
                    if (fact != null && fact.machine() != null) {
                        noteUse(fact.option(), fact.machine());
                    }
                }
            }
        }
        return machinesOfTools.getOrDefault(tool, Set.of()).size() > 1;
    }

    private void noteUse(Option option, String machine) {
        for (String name : option.demands().keySet()) {
            machinesOfTools.computeIfAbsent(name, unused -> new HashSet<>()).add(machine);
        }
    }

    /** All that a machine may be set up for. */
    private Set<@Nullable String> families() {
        if (families.isEmpty()) {
            plant.stations()
                    .forEach((name, station) -> families.add(station.machine().initialFamily()));
            for (Job job : plant.shop().jobs()) {
                job.options().forEach(option -> families.add(SetupRule.family(job, option)));
            }
        }
        return families;
    }

    private static String length(Option option, long setup) {
        return "takes " + (setup + option.duration())
                + (setup == 0 ? "" : " (" + option.duration() + " after a setup of up to " + setup + ")");
    }
}
