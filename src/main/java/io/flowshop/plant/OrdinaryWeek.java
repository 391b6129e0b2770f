package io.flowshop.plant;

import static java.util.Objects.requireNonNull;

import io.flowshop.model.Calendar;
import io.flowshop.model.Shift;
import io.flowshop.model.Shop;
import io.flowshop.model.Window;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A week of a valid shop without downtime, closed dates, extra shifts or a change of the clocks. */
public final class OrdinaryWeek {
    /** The length of an opening that never ends. */
    private static final long ENDLESS = Long.MAX_VALUE / 4;

    /** A setup's opening and its run's are each shorter than a week, so three weeks hold each pair of them whole. */
    private static final Duration STRETCH = Duration.ofDays(3 * 7);

    private static final int MOST_CACHED = 10_000;

    private record Needs(@Nullable String calendar, Map<String, Long> demands) {}

    private final Plant plant;
    private final long from;
    private final long until;
    private final Map<String, NavigableSet<Long>> headcounts = new HashMap<>();
    private final Map<Needs, List<Window>> openings = new HashMap<>();

    OrdinaryWeek(Plant actual) {
        Shop shop = actual.keepingDowntime(start -> false).shop();
        Instant now =
                requireNonNull(shop.origin()).plus(shop.timeUnit().duration().multipliedBy(shop.now()));
        ZoneOffset offset = requireNonNull(shop.zone()).getRules().getOffset(now);
        List<Calendar> calendars =
                shop.calendars().stream().map(OrdinaryWeek::weeklyPart).toList();
        plant = Plant.of(shop.withZone(offset).withCalendars(calendars));
        from = shop.now();
        until = from + STRETCH.dividedBy(shop.timeUnit().duration());
    }

    /** Whether a setup and its run can be done at all: in one go, unless the machine is pausable. */
    public boolean fits(Station station, long setup, Map<String, Long> crew, long duration, Map<String, Long> demands) {
        List<Window> runs = openings(station, demands);
        List<Window> setups = setup == 0 ? runs : openings(station, crew);
        if (station.isPausable()) {
            return !runs.isEmpty() && !setups.isEmpty();
        }
        for (int s = 0, r = 0; s < setups.size() && r < runs.size(); ) {
            Window before = setups.get(s);
            Window after = runs.get(r);
            if (Math.max(before.start() + setup, after.start()) <= Math.min(before.end(), after.end() - duration)) {
                return true;
            }
            if (before.end() < after.end()) {
                s++;
            } else {
                r++;
            }
        }
        return false;
    }

    /** The longest time for which the machine is open and these demands are present. */
    public long longestOpening(Station station, Map<String, Long> demands) {
        return openings(station, demands).stream()
                .mapToLong(open -> open.end() - open.start())
                .max()
                .orElse(0);
    }

    /** The demands for resources that come and go with shifts. */
    public Map<String, Long> staffed(Map<String, Long> demands) {
        var staffed = new TreeMap<String, Long>();
        demands.forEach((resource, units) -> {
            if (units > 0 && !plant.resource(resource).staffing().isEmpty()) {
                staffed.put(resource, units);
            }
        });
        return staffed;
    }

    private List<Window> openings(Station station, Map<String, Long> demands) {
        if (openings.size() > MOST_CACHED) {
            openings.clear();
        }
        String calendar = station.machine().calendar();
        var asked = new Needs(calendar, demands);
        List<Window> found = openings.get(asked);
        if (found == null) {
            Map<String, Long> staffed = staffed(demands);
            staffed.replaceAll(this::roundedUp);
            found = openings.computeIfAbsent(new Needs(calendar, staffed), unused -> findOpenings(station, staffed));
            openings.put(asked, found);
        }
        return found;
    }

    private List<Window> findOpenings(Station station, Map<String, Long> staffed) {
        var workable = new WorkingTime.Workable(plant, plant.station(station.name()), staffed);
        List<Window> open = workable.segments(from, until).stream()
                .filter(segment -> segment.units() > 0)
                .map(segment -> new Window(segment.start(), segment.end()))
                .toList();
        return open.equals(List.of(new Window(from, until))) ? List.of(new Window(-ENDLESS, ENDLESS)) : open;
    }

    /** To the next number of units that is ever present. All demands in between have the same openings. */
    private long roundedUp(String resource, long units) {
        NavigableSet<Long> counts = headcounts.computeIfAbsent(resource, unused -> new TreeSet<>());
        if (counts.isEmpty()) {
            plant.present(resource).segments(from, until).forEach(segment -> counts.add(segment.units()));
        }
        return Objects.requireNonNullElse(counts.ceiling(units), Long.MAX_VALUE);
    }

    private static Calendar weeklyPart(Calendar calendar) {
        return calendar.withClosed(List.of())
                .withShifts(calendar.shifts().stream()
                        .map(shift -> new Shift(shift.weekdays(), List.of(), shift.start(), shift.end()))
                        .toList());
    }
}
