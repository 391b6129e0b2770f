package io.flowshop.validation;

import static io.flowshop.text.Wording.quote;
import static io.flowshop.text.Wording.quoteSome;

import io.flowshop.calendar.Level;
import io.flowshop.calendar.Level.Segment;
import io.flowshop.calendar.StepFunction;
import io.flowshop.model.Resource;
import io.flowshop.plant.Plant;
import io.flowshop.plant.Station;
import io.flowshop.plant.Work.Span;
import io.flowshop.validation.FixedRoutes.FixedWork;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Checks fixed operations against each other and the calendars. */
final class FixedWorkValidator {
    private record Hold(FixedWork work, Segment segment) {}

    private final Plant plant;
    private final FindingsCollector found;

    FixedWorkValidator(Plant plant, FindingsCollector found) {
        this.plant = plant;
        this.found = found;
    }

    void validate(List<FixedWork> all) {
        Map<Integer, List<FixedWork>> byMachine = new TreeMap<>();
        Map<String, List<Hold>> byResource = new LinkedHashMap<>();
        for (FixedWork work : all) {
            Resource exceeded = plant.exceededBy(work.option().demands());
            if (exceeded != null) {
                overCapacity(exceeded, List.of(work), work.start(), demand(work, exceeded), 0);
            } else if (work.end() > work.start()) {
                byMachine
                        .computeIfAbsent(work.station().number(), unused -> new ArrayList<>())
                        .add(work);
                for (Span span : work.layout().spans()) {
                    span.demands()
                            .forEach((resource, units) -> byResource
                                    .computeIfAbsent(resource, unused -> new ArrayList<>())
                                    .add(new Hold(
                                            work,
                                            new Segment(
                                                    span.start(), span.end(), Math.min(units, Limits.MAX_UNITS + 1)))));
                }
            }
        }
        for (List<FixedWork> sequence : byMachine.values()) {
            sequence.sort(Comparator.comparingLong(FixedWork::start));
            checkOverlaps(sequence);
            sequence.forEach(this::checkOpen);
        }
        byResource.forEach((name, holders) -> {
            Resource resource = plant.resources().get(name);
            if (resource != null && resource.capacity() >= 0) {
                checkCapacity(resource, holders);
            }
        });
    }

    private void checkOverlaps(List<FixedWork> sequence) {
        FixedWork latest = sequence.get(0);
        for (FixedWork work : sequence.subList(1, sequence.size())) {
            FixedWork other = latest;
            if (work.start() < other.end()) {
                found.error(
                        Code.FIXED_OVERLAP,
                        work.path(),
                        () -> "The fixed work of " + work.describe() + " overlaps that of " + other.describe()
                                + ". Move or unfix one of them.");
            }
            latest = work.end() > other.end() ? work : other;
        }
    }

    private void checkOpen(FixedWork work) {
        Station station = work.station();
        work.layout()
                .firstClosed(plant.open(station))
                .ifPresent(time -> found.error(
                        Code.FIXED_IN_DOWNTIME,
                        work.path(),
                        () -> "The fixed work of " + work.describe()
                                + station.downtimeAt(time)
                                        .map(window -> " overlaps the machine's unavailable window from "
                                                + window.start() + " to " + window.end()
                                                + ". Unfix the work, or move the window.")
                                        .orElse(" needs the machine at " + time
                                                + ", when its calendar is closed. Unfix the work, or "
                                                + (time > work.start()
                                                                && !station.machine()
                                                                        .pausable()
                                                        ? "make the machine pausable."
                                                        : "add a shift."))));
    }

    /** Reports the first moment at which the holders need more than is there. */
    private void checkCapacity(Resource resource, List<Hold> holds) {
        var use = new StepFunction(holds.stream().map(Hold::segment).toList());
        Level present = plant.availability().present(resource);
        for (Segment used : use.segments(0, Long.MAX_VALUE)) {
            long time = used.units() == 0 ? used.end() : present.firstBelow(used.units(), used.start(), used.end());
            if (time < used.end()) {
                List<FixedWork> running = holds.stream()
                        .filter(hold -> hold.segment().start() <= time
                                && time < hold.segment().end())
                        .map(Hold::work)
                        .toList();
                overCapacity(resource, running, time, used.units(), resource.capacity() - present.at(time));
                return;
            }
        }
    }

    private void overCapacity(Resource resource, List<FixedWork> running, long time, long used, long withdrawn) {
        found.error(
                Code.FIXED_OVER_CAPACITY,
                running.get(running.size() - 1).path(),
                () -> "At " + time + " the fixed work of " + (running.size() == 1 ? "job " : "jobs ")
                        + quoteSome(
                                running.stream().map(work -> work.job().id()).toList()) + " needs " + used + " of "
                        + quote(resource.name()) + ", whose capacity is " + resource.capacity()
                        + (withdrawn > 0 ? " with " + withdrawn + " unavailable then" : "")
                        + ". Unfix some of the work, or make more units available.");
    }

    private static long demand(FixedWork work, Resource resource) {
        return work.option().demands().getOrDefault(resource.name(), 0L);
    }
}
