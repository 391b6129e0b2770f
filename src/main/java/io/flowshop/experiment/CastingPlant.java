package io.flowshop.experiment;

import static io.flowshop.experiment.TwoShifts.EARLY;
import static io.flowshop.experiment.TwoShifts.LATE;
import static io.flowshop.experiment.TwoShifts.minute;
import static io.flowshop.experiment.TwoShifts.onShifts;

import io.flowshop.model.Hold;
import io.flowshop.model.Job;
import io.flowshop.model.Machine;
import io.flowshop.model.Option;
import io.flowshop.model.Progress;
import io.flowshop.model.Resource;
import io.flowshop.model.Setup;
import io.flowshop.model.Shop;
import io.flowshop.model.Staffing;
import io.flowshop.model.Stage;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** A works that casts polyurethane parts on two shifts. It has more machines and moulds the more orders there are. */
final class CastingPlant {
    private enum Department {
        /** A batch keeps its tank until it is all cast, and casting must begin within its pot life. */
        TANK,
        /** A setter mounts the mould. The parts go on to trimming by the crate. */
        PRESS,
        /** A trimmer or a packer does it, or two trimmers do it faster. */
        TRIM,
        /** Cures loads of one compound, day and night. */
        OVEN,
        /** Wet parts stay in the booth until a dryer takes them, which must be soon. */
        BOOTH,
        DRYER,
        PACK
    }

    private static final String CASTERS = "casters";
    private static final String SETTERS = "setters";
    private static final String TRIMMERS = "trimmers";
    private static final String PACKERS = "packers";
    private static final int COMPOUNDS = 4;
    private static final int MOULDS_PER_PRESS = 4;
    private static final long RACKS_PER_OVEN = 12;
    private static final int MOST_ALTERNATIVES = 3;

    /** About what an order adds to the makespan, nights and weekends included, with one press. */
    private static final int MINUTES_PER_ORDER = 450;

    private final Dice dice;
    private final int orders;
    private final int width;
    private final int days;

    CastingPlant(int orders, Dice dice) {
        this.orders = orders;
        this.dice = dice;
        width = (int) Math.max(2, Math.round(Math.sqrt(orders) / 3));
        days = 2 + orders * MINUTES_PER_ORDER / width / (24 * 60);
    }

    Shop shop() {
        var resources = new ArrayList<>(List.of(
                crew(CASTERS, width, width),
                crew(SETTERS, 1 + width / 3, 1 + width / 3),
                crew(TRIMMERS, width, 1 + width / 2),
                crew(PACKERS, width, 1 + width / 2)));
        resources.addAll(ShopParts.numbered(
                MOULDS_PER_PRESS * width,
                number -> Resource.of("mould" + number, 1).withMounting(15L * dice.between(3, 6))));
        List<Stage> stages = Stream.of(Department.values()).map(this::stage).toList();
        return TwoShifts.worked(Shop.of(stages, resources, ShopParts.numbered(orders, this::order)));
    }

    private static Resource crew(String name, int early, int late) {
        return Resource.of(name, early).withStaffing(List.of(new Staffing(EARLY, early), new Staffing(LATE, late)));
    }

    private Stage stage(Department department) {
        List<Machine> machines = ShopParts.numbered(count(department), number -> {
            Machine machine = Machine.named(name(department) + number);
            return switch (department) {
                case OVEN -> machine.withLoadCapacity(RACKS_PER_OVEN);
                case DRYER -> machine;
                default -> onShifts(machine);
            };
        });
        Setup setup = switch (department) {
            case TANK -> Setup.of(30, 5);
            case PRESS -> Setup.of(20, 0).withDemands(Map.of(SETTERS, 1L)).withAhead(true);
            case OVEN -> Setup.of(45, 10);
            default -> null;
        };
        return new Stage(name(department), machines, setup);
    }

    private int count(Department department) {
        return switch (department) {
            case TANK -> width + (width + 1) / 2;
            case BOOTH, DRYER -> (width + 1) / 2;
            default -> width;
        };
    }

    /** The first order is in its tank. One in four is still to arrive. */
    private Job order(int number) {
        int releaseDay = number > 1 && dice.oneIn(4) ? dice.between(0, days / 2) : 0;
        int mould = dice.between(1, MOULDS_PER_PRESS * width);
        List<Option> options = route(mould);
        Option first = options.get(0);
        Progress mixing = Progress.of(Progress.State.RUNNING, first.step(), first.machine())
                .withStart(0L);
        return Job.of("J" + number, options)
                .withFamily("compound" + (1 + mould % COMPOUNDS))
                .withRelease(minute(releaseDay, 6))
                .withDue(minute(releaseDay + dice.between(2, days), 17))
                .withWeight(1L << dice.between(0, 2))
                .withProgress(number == 1 ? List.of(mixing) : List.of());
    }

    /** Two orders in five are coated. */
    private List<Option> route(int mould) {
        int crates = dice.between(2, 6);
        int trimming = crates * dice.between(15, 35);
        var options = new ArrayList<Option>();
        on(Department.TANK, dice.between(25, 50))
                .forEach(tank -> options.add(tank.withHoldsUntil(Hold.NEXT_END).withMaxWait(90L)));
        // A mould fits a few presses, and always the same.
        on(Department.PRESS, crates * dice.between(20, 45), mould)
                .forEach(press -> options.add(press.demanding(CASTERS, 1)
                        .demanding("mould" + mould, 1)
                        .withFamily("mould" + mould)
                        .withPortions(crates)));
        on(Department.TRIM, trimming)
                .forEach(bench -> options.addAll(List.of(
                        bench.withVariant("a trimmer").demanding(TRIMMERS, 1),
                        bench.withVariant("a packer").demanding(PACKERS, 1).withDuration(trimming * 5L / 4),
                        bench.withVariant("two trimmers").demanding(TRIMMERS, 2).withDuration(trimming * 3L / 5))));
        on(Department.OVEN, 60 * dice.between(4, 6))
                .forEach(oven -> options.add(oven.withSize(crates).withWaitTime(60)));
        if (dice.nextInt(5) < 2) {
            on(Department.BOOTH, crates * dice.between(10, 20))
                    .forEach(booth ->
                            options.add(booth.withHoldsUntil(Hold.NEXT_START).withMaxWait(15L)));
            options.addAll(on(Department.DRYER, dice.between(60, 120)));
        }
        on(Department.PACK, crates * dice.between(8, 16)).forEach(pack -> options.add(pack.demanding(PACKERS, 1)));
        return options;
    }

    private List<Option> on(Department department, int minutes) {
        return on(department, minutes, dice.nextInt(count(department)));
    }

    /** Options on a few neighbouring machines. */
    @SuppressWarnings("EnumOrdinal") // The departments are listed in the order of the route.
    private List<Option> on(Department department, int minutes, int from) {
        int count = count(department);
        return ShopParts.numbered(
                Math.min(count, MOST_ALTERNATIVES),
                next -> Option.of(name(department) + (1 + (from + next) % count), minutes)
                        .withStep(10 * (department.ordinal() + 1)));
    }

    private static String name(Department department) {
        return department.name().toLowerCase(Locale.ROOT);
    }
}
