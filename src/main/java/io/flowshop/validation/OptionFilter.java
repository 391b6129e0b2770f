package io.flowshop.validation;

import static io.flowshop.text.Wording.quote;

import io.flowshop.model.Job;
import io.flowshop.model.Option;
import io.flowshop.model.Pin;
import io.flowshop.model.Progress;
import io.flowshop.model.Progress.State;
import io.flowshop.model.Resource;
import io.flowshop.model.Window;
import io.flowshop.plant.Fact;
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
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Drops the options that can never run. An operation that is left with none is an error. */
final class OptionFilter {
    /** From this many on, a machine's unavailable windows look like a calendar that will run out. */
    private static final int MANY_WINDOWS = 4;

    /** Why an option cannot run. The finding follows "Job 'A' on machine 'M'". */
    private record Misfit(Code code, String field, Supplier<String> finding, Supplier<String> remedy) {}

    private record SetupInto(int machine, @Nullable String family) {}

    private final Plant plant;
    private final FindingsCollector found;
    private final @Nullable OrdinaryWeek week;
    private final long[] longestGaps;
    private final Set<@Nullable String> families = new HashSet<>();
    private final Map<SetupInto, Long> longestSetups = new HashMap<>();
    private final Set<String> doubted = new HashSet<>();
    private final Map<String, Set<String>> machinesOfTools = new HashMap<>();
    private boolean hasChanged;

    OptionFilter(Plant plant, FindingsCollector found) {
        this.plant = plant;
        this.found = found;
        week = plant.shop().calendars().isEmpty() ? null : new OrdinaryWeek(plant);
        plant.floor().doubts().forEach(doubt -> doubted.add(doubt.job().id()));
        longestGaps = new long[plant.stations().size()];
        for (Station station : plant.stations().values()) {
            longestGaps[station.number()] =
                    station.machine().unavailable().size() < MANY_WINDOWS ? Long.MAX_VALUE : longestGap(station);
        }
    }

    /** The same plant, if every option can run and no progress is in doubt. */
    Plant usable() {
        var jobs = new ArrayList<Job>(plant.routes().size());
        for (Route route : plant.routes()) {
            jobs.add(withPins(usable(route, jobs.size())));
        }
        return hasChanged ? Plant.of(plant.shop().withJobs(jobs)) : plant;
    }

    /** What makes fixed work count as pinned may be among the options that are dropped. */
    private Job withPins(Job job) {
        if (job.fixed().isEmpty() || !plant.isProcessPlant()) {
            return job;
        }
        hasChanged = true;
        Stream<Pin> pins = job.fixed().stream().map(work -> new Pin(work.machine(), work.start(), work.step()));
        return job.withFixed(List.of())
                .withPinned(Stream.concat(pins, job.pinned().stream()).toList());
    }

    private Job usable(Route route, int index) {
        Job job = route.job();
        var misfits = new IdentityHashMap<Option, Misfit>(0);
        for (int i = 0; i < job.options().size(); i++) {
            Option option = job.options().get(i);
            Station station = route.listedStation(i);
            int place = route.indexOf(station, option.step());
            Option rest = station == null || place == Route.NONE ? null : toPlan(job, place, option);
            if (station != null && rest != null) {
                // Fixed work covers the first operations of a route.
                boolean isOpen = place >= route.fixedCount() && rest.duration() > 0;
                Misfit misfit = oversized(option.demands(), "demands");
                misfit = misfit == null && isOpen ? misfit(job, rest, station) : misfit;
                if (misfit != null) {
                    misfits.put(option, misfit);
                } else if (isOpen && longestGaps[station.number()] < Long.MAX_VALUE) {
                    checkGaps(job, rest, station, JobValidator.path(index, i));
                }
            }
        }
        if (misfits.isEmpty() && !doubted.contains(job.id())) {
            return job;
        }
        hasChanged = true;
        report(route, index, misfits);
        return settled(
                route,
                job.options().stream()
                        .filter(option -> !misfits.containsKey(option))
                        .toList());
    }

    /**
     * The job with these options, and a last entry for each operation under way that can be taken at its word. Interrupted work is
     * scaled here, since the option that it ran by may be gone.
     */
    private Job settled(Route route, List<Option> kept) {
        Job job = route.job();
        var entries = new ArrayList<>(job.progress());
        for (int place = 0; place < route.size(); place++) {
            Fact fact = plant.floor().fact(job, place);
            if (fact != null && !fact.isDone()) {
                entries.add(new Progress(
                        fact.state(),
                        fact.option().step(),
                        fact.machine(),
                        fact.start(),
                        null,
                        fact.isRunning() ? fact.left() : null,
                        fact.option().variant()));
            }
        }
        return job.withProgress(entries)
                .withOptions(kept.stream()
                        .map(option -> Objects.requireNonNullElse(
                                toPlan(job, route.indexOf(option.machine(), option.step()), option), option))
                        .toList());
    }

    /** With the duration that is left; null if progress or a pin has ruled the option out. */
    private @Nullable Option toPlan(Job job, int place, Option option) {
        Fact fact = plant.floor().fact(job, place);
        Pin pin = plant.floor().pin(job, place);
        if ((pin != null && !pin.machine().equals(option.machine()))
                || (fact != null && fact.state() != State.INTERRUPTED)) {
            return null;
        }
        return fact == null ? option : fact.restOf(option);
    }

    private void report(Route route, int index, IdentityHashMap<Option, Misfit> misfits) {
        Job job = route.job();
        for (int i = 0; i < job.options().size(); i++) {
            Option option = job.options().get(i);
            Misfit misfit = misfits.get(option);
            if (misfit == null) {
                continue;
            }
            int place = route.indexOf(option.machine(), option.step());
            Supplier<String> finding =
                    () -> subject(job, option) + misfit.finding().get();
            boolean isPinned = plant.floor().pin(job, place) != null;
            if (route.options(place).stream()
                    .allMatch(other -> misfits.containsKey(other)
                            || (isPinned && !other.machine().equals(option.machine())))) {
                found.error(
                        misfit.code(),
                        JobValidator.path(index, i) + misfit.field(),
                        () -> finding.get()
                                + (isPinned
                                        ? ", and it is pinned there. "
                                        : ", and no other machine of " + route.name(place) + " can run it. ")
                                + misfit.remedy().get() + ".");
            } else {
                found.warning(
                        Code.OPTION_DROPPED,
                        misfit.code(),
                        job,
                        JobValidator.path(index, i),
                        () -> finding.get() + ", so it will not run there. "
                                + misfit.remedy().get() + " if it should.");
            }
        }
    }

    private @Nullable Misfit oversized(Map<String, Long> demands, String verb) {
        Resource resource = plant.exceededBy(demands);
        return resource == null
                ? null
                : new Misfit(
                        Code.DEMAND_EXCEEDS_CAPACITY,
                        ".demands",
                        () -> verb + " " + demands.get(resource.name()) + " of " + quote(resource.name())
                                + ", whose capacity is " + resource.capacity(),
                        () -> "Raise the capacity or lower the demand");
    }

    private @Nullable Misfit misfit(Job job, Option option, Station station) {
        // A capacity below 1 has an error of its own.
        if (station.hasRoomFor(1) && !station.hasRoomFor(option.size())) {
            return new Misfit(
                    Code.SIZE_EXCEEDS_CAPACITY,
                    ".size",
                    () -> "has a size of " + option.size() + ", but a load there holds "
                            + station.machine().loadCapacity(),
                    () -> "Split the job or raise the load capacity");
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
        boolean pausingHelps = !station.machine().pausable()
                && week.longestOpening(station, crew) > 0
                && week.longestOpening(station, option.demands()) > 0;
        String present = missing.entrySet().stream()
                .map(need -> need.getValue() + " of " + quote(need.getKey()))
                .collect(Collectors.joining(" and "));
        String shifts = missing.isEmpty() ? "its calendar" : "the staffing";
        return new Misfit(
                Code.FITS_NO_OPENING,
                ".duration",
                () -> length(option, setup) + ", but the machine's longest opening in an ordinary week"
                        + (missing.isEmpty() ? "" : " with " + present + " present") + " is "
                        + week.longestOpening(station, missing),
                () -> pausingHelps
                        ? "Make the machine pausable, split the work, or give " + shifts + " longer shifts"
                        : "Give " + shifts + " weekly shifts"
                                + (missing.isEmpty()
                                        ? " of a whole time unit or more"
                                        : " with enough units while the machine is open")
                                + "; shifts on single dates do not count");
    }

    private void checkGaps(Job job, Option option, Station station, String path) {
        long setup = longestSetup(job, option, station);
        long gap = longestGaps[station.number()];
        if (setup + option.duration() > gap) {
            found.warning(
                    Code.FITS_NO_GAP,
                    job,
                    path,
                    () -> subject(job, option) + length(option, setup)
                            + ", but the longest gap between the machine's unavailable windows is " + gap
                            + ", so it may have to wait there until after the last. Make the machine pausable, or split the work.");
        }
    }

    /** From now until the machine's last window; {@link Long#MAX_VALUE} where gaps do not matter. */
    private long longestGap(Station station) {
        long free = plant.shop().now();
        long longest = 0;
        int windows = 0;
        for (Window window : station.downtime()) {
            if (window.end() > free) {
                longest = Math.max(longest, window.start() - free);
                free = window.end();
                windows++;
            }
        }
        return windows < MANY_WINDOWS || station.machine().pausable() ? Long.MAX_VALUE : longest;
    }

    private long longestSetup(Job job, Option option, Station station) {
        long mounting = station.setups().mounting(option.demands(), this::travels);
        if (!station.setups().isGiven()) {
            return mounting;
        }
        return Math.max(
                mounting,
                longestSetups.computeIfAbsent(
                        new SetupInto(station.number(), SetupRule.family(job, option)),
                        into -> station.setups().longestInto(into.family(), families())));
    }

    /** Whether a tool can be on more than one machine. */
    private boolean travels(String tool) {
        if (machinesOfTools.isEmpty()) {
            for (Route route : plant.routes()) {
                route.job().options().forEach(option -> noteUse(option, option.machine()));
                for (int place = 0; place < route.size(); place++) {
                    Fact fact = plant.floor().fact(route.job(), place);
                    if (fact != null && fact.machine() != null) {
                        noteUse(fact.option(), fact.machine());
                    }
                }
            }
        }
        return machinesOfTools.getOrDefault(tool, Set.of()).size() > 1;
    }

    private void noteUse(Option option, String machine) {
        option.demands()
                .keySet()
                .forEach(name -> machinesOfTools
                        .computeIfAbsent(name, unused -> new HashSet<>())
                        .add(machine));
    }

    /** All that a machine may be set up for. */
    private Set<@Nullable String> families() {
        if (families.isEmpty()) {
            plant.stations()
                    .values()
                    .forEach(station -> families.add(station.machine().initialFamily()));
            plant.shop()
                    .jobs()
                    .forEach(job -> job.options().forEach(option -> families.add(SetupRule.family(job, option))));
        }
        return families;
    }

    private static String subject(Job job, Option option) {
        return "J" + JobValidator.describe(job, option).substring(1) + " ";
    }

    private static String length(Option option, long setup) {
        return "takes " + (setup + option.duration())
                + (setup == 0 ? "" : " (" + option.duration() + " after a setup of up to " + setup + ")");
    }
}
