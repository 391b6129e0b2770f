package io.flowshop.validation;

import static io.flowshop.text.Wording.number;
import static io.flowshop.text.Wording.quote;

import io.flowshop.calendar.Level;
import io.flowshop.model.FixedOperation;
import io.flowshop.model.Job;
import io.flowshop.model.Option;
import io.flowshop.model.Pin;
import io.flowshop.model.Resource;
import io.flowshop.model.Shop;
import io.flowshop.model.Window;
import io.flowshop.model.Withdrawal;
import io.flowshop.plant.Floor;
import io.flowshop.plant.Plant;
import io.flowshop.plant.Route;
import io.flowshop.plant.Station;
import java.util.List;
import java.util.function.ToLongFunction;

/**
 * Checks that times which are each in range also add up to something in range.
 *
 * <p>The worst schedule waits for the last release and the last window, then runs one operation at a time on its slowest
 * machine. The limits on counts and single times keep these sums within a long.
 */
final class TimeTotals {
    /** Half of what java.time can add to an origin. */
    private static final long MAX_CLOCK_SECONDS = 15_000_000_000_000_000L;

    /** One of these parts of ten years is four weeks. */
    private static final int SAMPLES = 130;

    private final Plant plant;
    private final Shop shop;
    private final Floor floor;
    private final Part request;

    TimeTotals(Plant plant, Part request) {
        this.plant = plant;
        this.request = request;
        shop = plant.shop();
        floor = plant.floor();
    }

    void validate() {
        boolean fits = shop.calendars().isEmpty() || (eachJobEndsInTime() && eachMachineHasTime());
        long work = allWork();
        // Work goes on for a unit or more between pauses, so most shops need no closer look.
        long pauses = fits && work > Limits.MAX_PAUSES ? new PauseEstimate(plant).total() : 0;
        if (pauses > Limits.MAX_PAUSES) {
            request.error(
                    Code.LIMIT_EXCEEDED,
                    "jobs",
                    "The work would pause about " + number(pauses) + " times; the limit is " + number(Limits.MAX_PAUSES)
                            + ". Check that its durations are in " + shop.timeUnit() + ", or plan fewer jobs.");
        }
        long worstEnd = lastObstacle() + work;
        long onClock = MAX_CLOCK_SECONDS / shop.timeUnit().duration().toSeconds();
        long most = shop.origin() == null ? Limits.MAX_TOTAL_TIME : Math.min(Limits.MAX_TOTAL_TIME, onClock);
        if (worstEnd >= most) {
            tooLarge("The durations, setups and waits add up to " + number(worstEnd) + "; they must stay below "
                    + number(most));
        } else if (worstTardinessIsTooLarge(work)) {
            tooLarge("With these durations and due dates the total tardiness could reach "
                    + number(Limits.MAX_TOTAL_TIME) + ", and it must stay below that");
        }
    }

    private void tooLarge(String finding) {
        request.error(
                Code.TIMES_TOO_LARGE, "jobs", finding + ". Use a coarser time unit, shorter durations or fewer jobs.");
    }

    private long allWork() {
        long work = 0;
        for (Route route : plant.routes()) {
            for (int index = 0; index < route.size(); index++) {
                boolean hasBegun = floor.fact(route.job(), index) != null;
                long left = hasBegun
                        ? floor.options(route, index).stream()
                                .mapToLong(Option::duration)
                                .reduce(0, Math::max)
                        : 0;
                long longest = 0;
                for (int choice = 0; choice < route.choices(index); choice++) {
                    Option option = route.option(index, choice);
                    long setup = route.station(index, choice).setups().longestBefore(option.demands());
                    longest = Math.max(longest, setup + (hasBegun ? left : option.duration()) + option.waitTime());
                }
                work += longest;
            }
        }
        return work;
    }

    /** Names the first job that ends too late even if it has every machine to itself, day and night. */
    private boolean eachJobEndsInTime() {
        long[] handovers = new long[shop.jobs().size()];
        for (int index : plant.precedence().order()) {
            Route route = plant.routes().get(index);
            long ready = route.job().release();
            for (int other : plant.precedence().predecessors(index)) {
                ready = Math.max(ready, handovers[other]);
            }
            long end = 0;
            for (int step = 0; step < route.size(); step++) {
                List<Option> options = floor.options(route, step);
                if (options.isEmpty()) {
                    ready = Math.max(0, floor.handover(route.job(), step));
                    continue;
                }
                boolean waits = !floor.isRunning(route.job(), step) && (step > 0 || !floor.hasStarted(route.job()));
                ready = Math.max(waits ? ready : 0, floor.pinnedStart(route, step));
                end = Math.max(end, ready + least(options, Option::duration));
                ready += least(options, option -> (option.portions() > 1 ? 0 : option.duration()) + option.waitTime());
            }
            handovers[index] = ready;
            if (end > plant.latestTime()) {
                Part job = request.job(route);
                String finding = job.capitalised() + " cannot end before " + number(end);
                job.error(Code.TOO_FAR_AHEAD, "", ResultLimits.tooFarAhead(shop, finding));
                return false;
            }
        }
        return true;
    }

    /** Names the first machine that is open for less time than the work takes which can run nowhere else. */
    private boolean eachMachineHasTime() {
        long[] loads = new long[plant.stations().size()];
        for (Route route : plant.routes()) {
            for (int index = route.fixedCount(); index < route.size(); index++) {
                List<Option> options = floor.options(route, index);
                if (options.size() == 1 && !floor.isRunning(route.job(), index)) {
                    Option only = options.get(0);
                    loads[plant.station(only.machine()).number()] += only.duration();
                }
            }
        }
        for (Station station : plant.stations().values()) {
            long load = station.takesLoads() ? 0 : loads[station.number()];
            long open = load == 0 ? 0 : openTime(plant.open(station), load);
            if (open < load) {
                String finding = "Machine " + quote(station.name()) + " is open for " + number(open)
                        + " in all, and has " + number(load) + " of work that can run nowhere else";
                request.error(Code.TOO_FAR_AHEAD, "jobs", ResultLimits.tooFarAhead(shop, finding));
                return false;
            }
        }
        return true;
    }

    /** All the years are worked out only where the first weeks do not promise twice this load. */
    private long openTime(Level open, long load) {
        long sample = (plant.latestTime() - shop.now()) / SAMPLES;
        boolean isAmple = open.area(shop.now(), shop.now() + sample) * SAMPLES >= 2.0 * (double) load;
        return isAmple ? load : (long) open.area(shop.now(), plant.latestTime());
    }

    private static long least(List<Option> options, ToLongFunction<Option> length) {
        long least = Long.MAX_VALUE;
        for (Option option : options) {
            least = Math.min(least, length.applyAsLong(option));
        }
        return least;
    }

    private long lastObstacle() {
        long last = shop.now();
        for (Job job : shop.jobs()) {
            last = Math.max(last, job.release());
            for (FixedOperation fixed : job.fixed()) {
                last = Math.max(last, fixed.start() + (plant.isReported() ? 0 : fixed.setup()));
            }
            for (Pin pin : job.pinned()) {
                last = Math.max(last, pin.start() == null ? 0 : pin.start());
            }
        }
        for (Station station : plant.stations().values()) {
            for (Window window : station.machine().unavailable()) {
                last = Math.max(last, window.end());
            }
        }
        for (Resource resource : shop.resources()) {
            for (Withdrawal window : resource.unavailable()) {
                last = Math.max(last, window.end());
            }
        }
        return last;
    }

    /** Windows are left out: one that takes a machine away for good delays nobody by its length. {@link ResultLimits} has the last word. */
    private boolean worstTardinessIsTooLarge(long work) {
        long total = 0;
        for (Job job : shop.jobs()) {
            Long due = job.due();
            total += due == null ? 0 : Math.max(0, job.release() + work - due);
            if (total >= Limits.MAX_TOTAL_TIME) {
                return true;
            }
        }
        return false;
    }
}
