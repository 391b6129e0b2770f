package io.flowshop.feasibility;

import io.flowshop.calendar.Level;
import io.flowshop.plant.Plant;
import io.flowshop.plant.SetupRule;
import io.flowshop.plant.Station;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A machine runs one operation or load at a time, while it is open, and each after the right setup. Running work just goes on. */
final class MachineCheck {
    private final Plant plant;
    private final Violations violations;
    private final HoldCheck holds;
    private final @Nullable Track[] tracks;

    /** By tool, the use that began last, and the one that ends last. */
    private final Map<String, Visit> lastUses = new HashMap<>();

    private final Map<String, Visit> longestUses = new HashMap<>();

    MachineCheck(Plant plant, HoldCheck holds, Violations violations) {
        this.holds = holds;
        this.plant = plant;
        this.violations = violations;
        tracks = new Track[plant.stations().size()];
    }

    /** Takes the visits that have a length, by start, and returns them with only the first of each load. */
    List<Visit> check(List<Visit> timeline) {
        var firsts = new ArrayList<Visit>(timeline.size());
        for (Visit visit : timeline) {
            Station station = visit.station();
            Track track = tracks[station.number()];
            if (track == null) {
                track = new Track(station);
                tracks[station.number()] = track;
            }
            if (track.run(visit)) {
                firsts.add(visit);
            }
        }
        return firsts;
    }

    private void takeTools(Visit visit) {
        for (String tool : visit.station().setups().tools(visit.load().demands())) {
            Visit other = longestUses.get(tool);
            if (other != null && visit.start() < other.end() && !visit.isRunning()) {
                violations.add(
                        "TOOL_IN_USE",
                        visit,
                        () -> "Job %s takes '%s' at %s, but %s has it until %s. Start it then or later."
                                .formatted(
                                        visit.name(),
                                        tool,
                                        violations.time(visit.start()),
                                        other.name(),
                                        violations.time(other.end())));
            }
            lastUses.put(tool, visit);
            longestUses.put(tool, other != null && other.end() > visit.end() ? other : visit);
        }
    }

    private boolean isElsewhere(String tool, Visit visit) {
        Visit last = lastUses.get(tool);
        String place =
                last == null ? plant.floor().placeOf(tool) : last.operation().machine();
        return place != null && !place.equals(visit.operation().machine());
    }

    /** One machine's progress through the schedule. */
    private final class Track {
        private final SetupRule rule;
        private final Level open;
        private @Nullable String family;
        private @Nullable Visit lastToEnd;
        private @Nullable Visit firstNewWork;
        private HoldCheck.@Nullable Held held;

        // Of the load, or the single operation, that began last.
        private @Nullable Visit first;
        private @Nullable String familyBefore;
        private long mounting;
        private long size;

        Track(Station station) {
            rule = station.setups();
            open = plant.open(station);
            family = plant.floor().family(station);
            held = holds.byDoneWork(station);
        }

        /** Returns false if it only joins a load. */
        boolean run(Visit visit) {
            Visit load = first;
            boolean joins = load != null
                    && visit.station().takesLoads()
                    && visit.start() == load.start()
                    && visit.isRunning() == load.isRunning();
            if (!joins) {
                begin(visit);
            }
            if (holds.leaves(visit) > (held == null ? visit.end() : Math.max(visit.end(), held.until()))) {
                held = new HoldCheck.Held(visit.job(), holds.leaves(visit));
            }
            if (!visit.isRunning()) {
                checkLoad(visit);
                if (visit.fixed() == null) {
                    checkSetup(visit);
                    firstNewWork = firstNewWork == null ? visit : firstNewWork;
                } else if (rule.isGiven() && firstNewWork != null) {
                    reportBeforeFixed(firstNewWork, visit);
                }
            }
            return !joins;
        }

        /** A running load may mix families. Its first operation says what the machine is set up for. */
        private void begin(Visit visit) {
            checkFree(visit);
            if (!visit.isRunning()) {
                visit.work().firstClosed(open).ifPresent(time -> reportClosed(visit, time));
            }
            first = visit;
            familyBefore = family;
            family = visit.family();
            mounting = plant.isProcessPlant()
                    ? rule.mounting(visit.load().demands(), tool -> isElsewhere(tool, visit))
                    : 0;
            size = 0;
            takeTools(visit);
        }

        private void checkLoad(Visit visit) {
            size += visit.option().size();
            if (!Objects.equals(visit.family(), family)) {
                violations.add(
                        "MIXED_LOAD",
                        visit,
                        () -> "Job %s has %s, but the load that starts at %s has %s. Put it in another load."
                                .formatted(
                                        visit.name(),
                                        describe(visit.family()),
                                        violations.time(visit.start()),
                                        describe(family)));
            } else if (!visit.station().hasRoomFor(size)) {
                violations.add(
                        "LOAD_TOO_LARGE",
                        visit,
                        () ->
                                "Job %s brings the load that starts at %s to %s, but the machine holds %s. Put it in another load."
                                        .formatted(
                                                visit.name(),
                                                violations.time(visit.start()),
                                                size,
                                                visit.station().machine().loadCapacity()));
            }
        }

        private void checkFree(Visit visit) {
            HoldCheck.Held holder = held;
            Visit other = lastToEnd;
            if (other != null && visit.start() < other.end()) {
                violations.add(
                        "MACHINE_OVERLAP",
                        visit,
                        () ->
                                "Machine '%s' runs '%s' %s and '%s' %s. Start '%s' at %s or later, or put one on another machine."
                                        .formatted(
                                                visit.operation().machine(),
                                                other.job().id(),
                                                violations.span(other.start(), other.end()),
                                                visit.job().id(),
                                                violations.span(visit.start(), visit.end()),
                                                visit.job().id(),
                                                violations.time(other.end())));
            } else if (holder != null && visit.start() < holder.until()) {
                violations.add(
                        "MACHINE_HELD",
                        visit,
                        () ->
                                "Job %s starts at %s, but '%s' holds the machine until %s. Start it then or later, or move '%s' on sooner."
                                        .formatted(
                                                visit.name(),
                                                violations.time(visit.start()),
                                                holder.job().id(),
                                                violations.time(holder.until()),
                                                holder.job().id()));
            }
            if (other == null || visit.end() > other.end()) {
                lastToEnd = visit;
            }
        }

        private void reportClosed(Visit visit, long time) {
            violations.add("MACHINE_UNAVAILABLE", visit, () -> {
                String why = visit.station()
                        .downtimeAt(time)
                        .map(window -> "unavailable " + violations.span(window.start(), window.end())
                                + ". Move the job clear of that window.")
                        .orElse("closed at " + violations.time(time) + ". Move the job into a shift.");
                return "Job %s runs %s, but the machine is %s"
                        .formatted(visit.name(), violations.span(visit.start(), visit.end()), why);
            });
        }

        private void checkSetup(Visit visit) {
            long change = rule.between(familyBefore, family);
            long needed = Math.max(change, mounting);
            long given = visit.operation().setup();
            if (given != needed && given >= 0 && visit.option().duration() > 0) {
                violations.add(
                        "WRONG_SETUP",
                        visit,
                        () -> "Job %s needs a setup of %s (%s), but has %s. Give it that setup and end it at %s."
                                .formatted(
                                        visit.name(),
                                        needed,
                                        mounting > change
                                                ? "to mount a tool from another machine"
                                                : rule.isGiven()
                                                        ? "from " + describe(familyBefore) + " to " + describe(family)
                                                        : "its stage has none",
                                        given,
                                        violations.time(plant.work(visit.load(), visit.start(), needed)
                                                .end())));
            }
        }

        private void reportBeforeFixed(Visit early, Visit fixed) {
            firstNewWork = null;
            violations.add(
                    "BEFORE_FIXED_WORK",
                    early,
                    () ->
                            "Job %s starts at %s, ahead of the fixed '%s', whose setup it could change. Start it at %s or later."
                                    .formatted(
                                            early.name(),
                                            violations.time(early.start()),
                                            fixed.job().id(),
                                            violations.time(fixed.end())));
        }
    }

    private static String describe(@Nullable String family) {
        return family == null ? "no family" : "family '" + family + "'";
    }
}
