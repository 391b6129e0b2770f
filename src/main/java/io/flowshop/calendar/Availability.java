package io.flowshop.calendar;

import static io.flowshop.calendar.StepFunction.NOTHING;

import io.flowshop.calendar.Level.Segment;
import io.flowshop.model.Calendar;
import io.flowshop.model.Machine;
import io.flowshop.model.Resource;
import io.flowshop.model.Shop;
import io.flowshop.model.Staffing;
import io.flowshop.model.Window;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * When a shop's machines are open and its resources present. Each is worked out on first use, by one thread. With
 * calendars, look no further than {@link #latestTime}.
 */
public final class Availability {

    private static final Level ALWAYS = new Supply(1, null, NOTHING);

    private final Shop shop;
    private final Map<String, Level> calendars = new HashMap<>();
    private final Map<String, Level> downtimes = new HashMap<>();
    private final Map<String, Level> resources = new HashMap<>();

    private Availability(Shop shop) {
        this.shop = shop;
        shop.calendars().forEach(calendar -> calendars.put(calendar.name(), openings(calendar)));
    }

    public static Availability of(Shop shop) {
        return new Availability(shop);
    }

    /** The time by which all work must end, at the end of its {@link Reach}; {@link Long#MAX_VALUE} in a shop without calendars. */
    public static long latestTime(Shop shop) {
        Duration unit = shop.timeUnit().duration();
        return shop.calendars().isEmpty()
                ? Long.MAX_VALUE
                : shop.now() + Reach.of(shop).length().toSeconds() / unit.toSeconds();
    }

    /** 1 while the machine is open, and otherwise 0. */
    public Level open(Machine machine) {
        return machine.unavailable().isEmpty() ? shifts(machine) : new Supply(1, shifts(machine), downtime(machine));
    }

    /** 1 while the machine is not down, whatever its calendar. */
    public Level inService(Machine machine) {
        return new Supply(1, null, downtime(machine));
    }

    /** 1 while the machine's calendar is open, whatever its downtime. */
    public Level shifts(Machine machine) {
        String calendar = machine.calendar();
        return calendar == null ? ALWAYS : calendars.getOrDefault(calendar, ALWAYS);
    }

    /** The units that are there, whether in use or not. */
    public Level present(Resource resource) {
        return resources.computeIfAbsent(resource.name(), unused -> {
            boolean hasShifts = !resource.staffing().isEmpty() && !calendars.isEmpty();
            return new Supply(
                    resource.capacity(), hasShifts ? staffed(resource.staffing()) : null, withdrawn(resource));
        });
    }

    /** The units that its withdrawals take away. */
    public static Level withdrawn(Resource resource) {
        return resource.unavailable().isEmpty()
                ? NOTHING
                : new StepFunction(resource.unavailable().stream()
                        .map(away -> new Segment(away.start(), away.end(), away.units()))
                        .toList());
    }

    private Level openings(Calendar calendar) {
        return new OnShift(shop.timeUnit(), (from, until) -> oneUnitIn(Openings.of(calendar, shop, from, until)));
    }

    private Level downtime(Machine machine) {
        return downtimes.computeIfAbsent(machine.name(), unused -> new StepFunction(oneUnitIn(machine.unavailable())));
    }

    private Level staffed(List<Staffing> crews) {
        return new OnShift(
                shop.timeUnit(),
                (from, until) -> crews.stream()
                        .flatMap(crew -> calendars.getOrDefault(crew.calendar(), ALWAYS).segments(from, until).stream()
                                .map(open -> new Segment(open.start(), open.end(), open.units() * crew.units())))
                        .toList());
    }

    private static List<Segment> oneUnitIn(List<Window> windows) {
        return windows.stream()
                .map(window -> new Segment(window.start(), window.end(), 1))
                .toList();
    }

    /** What is on shift, at most the capacity, less what is withdrawn. Without shifts, the whole capacity is on. */
    private record Supply(long capacity, @Nullable Level onShift, Level withdrawn) implements Level {
        @Override
        public long at(long time) {
            long units = onShift == null ? capacity : Math.min(capacity, onShift.at(time));
            return Math.max(0, units - withdrawn.at(time));
        }

        @Override
        public long steadyUntil(long time) {
            return Math.min(onShift == null ? Long.MAX_VALUE : onShift.steadyUntil(time), withdrawn.steadyUntil(time));
        }
    }
}
