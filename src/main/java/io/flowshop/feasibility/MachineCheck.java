package io.flowshop.feasibility;

import static java.util.Objects.requireNonNull;

import io.flowshop.calendar.Level;
import io.flowshop.feasibility.HoldCheck.Held;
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

    /** By tool, the use that began last, and the one that ends last. */
    private final Map<String, Visit> lastUses = new HashMap<>();

    private final Map<String, Visit> longestUses = new HashMap<>();

    MachineCheck(Plant plant, HoldCheck holds, Violations violations) {
        this.holds = holds;
        this.plant = plant;
        this.violations = violations;
    }

    /** Takes the visits that have a length, by start, and returns them with only the first of each load. */
    List<Visit> check(List<Visit> timeline) {
        var firsts = new ArrayList<Visit>(timeline.size());
        var tracks = new Track[plant.stations().size()];
        for (Visit visit : timeline) {
            int machine = visit.station().number();
            if (tracks[machine] == null) {
                tracks[machine] = new Track(visit.station());
            }
            if (!violations.isFull() && tracks[machine].run(visit)) {
                firsts.add(visit);
            }
        }
        return firsts;
    }

    private void takeTools(Visit visit) {
        for (String tool : visit.station().setups().tools(visit.load().demands())) {
            Visit other = longestUses.get(tool);
            if (other != null && visit.start() < other.end() && !visit.isRunning()) {
                violations.add(Violation.TOOL_IN_USE, visit, tool, Violations.name(other.operation()), other.end());
            }
            lastUses.put(tool, visit);
            longestUses.put(tool, other != null && other.end() > visit.end() ? other : visit);
        }
    }

    private boolean isElsewhere(String tool, Visit visit) {
        Visit last = lastUses.get(tool);
        String place = last == null ? plant.floor().placeOf(tool) : last.machine();
        return place != null && !place.equals(visit.machine());
    }

    /** One machine's progress through the schedule. */
    private final class Track {
        private final Station station;
        private final SetupRule rule;
        private final Level open;
        private @Nullable String family;
        private @Nullable Visit lastToEnd;
        private @Nullable Visit firstNewWork;
        private @Nullable Held held;

        // Of the load, or the single operation, that began last.
        private @Nullable Visit first;
        private @Nullable String familyBefore;
        private long mounting;
        private long size;

        Track(Station station) {
            this.station = station;
            rule = station.setups();
            open = plant.open(station);
            family = plant.floor().family(station);
            held = holds.byDoneWork(station);
        }

        /** Returns false if it only joins a load. */
        boolean run(Visit visit) {
            boolean joins = first != null
                    && station.takesLoads()
                    && visit.start() == first.start()
                    && visit.isRunning() == first.isRunning();
            if (!joins) {
                begin(visit);
            }
            if (holds.leaves(visit) > (held == null ? visit.end() : Math.max(visit.end(), held.until()))) {
                held = new Held(visit.job().id(), holds.leaves(visit));
            }
            if (!visit.isRunning()) {
                checkLoad(visit);
                if (visit.fixed() == null) {
                    checkSetup(visit);
                    firstNewWork = firstNewWork == null ? visit : firstNewWork;
                } else if (rule.isGiven() && firstNewWork != null) {
                    violations.add(
                            Violation.BEFORE_FIXED_WORK,
                            firstNewWork,
                            visit.job().id(),
                            visit.end());
                    firstNewWork = null;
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
            mounting = rule.mounting(visit.load().demands(), tool -> isElsewhere(tool, visit));
            size = 0;
            takeTools(visit);
        }

        private void checkLoad(Visit visit) {
            size += visit.option().size();
            if (!Objects.equals(visit.family(), family)) {
                violations.add(Violation.MIXED_LOAD, visit, describe(visit.family()), describe(family));
            } else if (!station.hasRoomFor(size)) {
                long capacity = requireNonNull(station.machine().loadCapacity());
                violations.add(Violation.LOAD_TOO_LARGE, visit, size, capacity);
            }
        }

        private void checkFree(Visit visit) {
            Visit other = lastToEnd;
            if (other != null && visit.start() < other.end()) {
                violations.add(
                        Violation.MACHINE_OVERLAP, visit, other.job().id(), other.start(), other.end(), other.end());
            } else if (held != null && visit.start() < held.until()) {
                violations.add(Violation.MACHINE_HELD, visit, held.job(), held.until(), held.job());
            }
            lastToEnd = other == null || visit.end() > other.end() ? visit : other;
        }

        private void reportClosed(Visit visit, long time) {
            station.downtimeAt(time)
                    .ifPresentOrElse(
                            down -> violations.add(Violation.MACHINE_UNAVAILABLE, visit, down.start(), down.end()),
                            () -> violations.add(Violation.MACHINE_CLOSED, visit, time));
        }

        private void checkSetup(Visit visit) {
            long change = rule.between(familyBefore, family);
            long needed = Math.max(change, mounting);
            long given = visit.operation().setup();
            if (given != needed && given >= 0 && visit.option().duration() > 0) {
                String byRule = rule.isGiven()
                        ? "from " + describe(familyBefore) + " to " + describe(family)
                        : "its stage has none";
                String why = mounting > change ? "to mount a tool from another machine" : byRule;
                long end = plant.work(visit.load(), visit.start(), needed).end();
                violations.add(Violation.WRONG_SETUP, visit, needed, why, given, end);
            }
        }
    }

    private static String describe(@Nullable String family) {
        return family == null ? "no family" : "family '" + family + "'";
    }
}
