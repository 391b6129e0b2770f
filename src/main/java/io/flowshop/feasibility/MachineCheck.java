package io.flowshop.feasibility;

import io.flowshop.calendar.Level;
import io.flowshop.plant.Plant;
import io.flowshop.plant.SetupRule;
import io.flowshop.plant.Station;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A machine runs one operation at a time, while it is open, and each after the right setup. Running work just goes on. */
final class MachineCheck {
    private final Plant plant;
    private final Violations violations;
    private final @Nullable Track[] tracks;

    MachineCheck(Plant plant, Violations violations) {
        this.plant = plant;
        this.violations = violations;
        tracks = new Track[plant.stations().size()];
    }

    /** Takes the visits that have a length, by start. */
    void check(List<Visit> timeline) {
        for (Visit visit : timeline) {
            Station station = visit.station();
            Track track = tracks[station.number()];
            if (track == null) {
                track = new Track(station);
                tracks[station.number()] = track;
            }
            track.run(visit);
        }
    }

    /** One machine's progress through the schedule. */
    private final class Track {
        private final SetupRule rule;
        private final Level open;
        private @Nullable String family;
        private @Nullable Visit lastToEnd;
        private @Nullable Visit firstNewWork;

        Track(Station station) {
            rule = station.setups();
            open = plant.open(station);
            family = plant.floor().family(station);
        }

        void run(Visit visit) {
            checkFree(visit);
            if (visit.isRunning()) {
                family = visit.family();
                return;
            }
            visit.work().firstClosed(open).ifPresent(time -> reportClosed(visit, time));
            if (visit.fixed() == null) {
                checkSetup(visit);
                firstNewWork = firstNewWork == null ? visit : firstNewWork;
            } else if (rule.isGiven() && firstNewWork != null) {
                reportBeforeFixed(firstNewWork, visit);
            }
            family = visit.family();
        }

        private void checkFree(Visit visit) {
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
            String before = family;
            long needed = rule.between(before, visit.family());
            long given = visit.operation().setup();
            if (given != needed && given >= 0 && visit.option().duration() > 0) {
                violations.add(
                        "WRONG_SETUP",
                        visit,
                        () -> "Job %s needs a setup of %s (%s), but has %s. Give it that setup and end it at %s."
                                .formatted(
                                        visit.name(),
                                        needed,
                                        rule.isGiven()
                                                ? "from " + describe(before) + " to " + describe(visit.family())
                                                : "its stage has none",
                                        given,
                                        violations.time(plant.work(visit.option(), visit.start(), needed)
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
