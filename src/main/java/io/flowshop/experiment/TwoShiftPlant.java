package io.flowshop.experiment;

import static io.flowshop.experiment.TwoShifts.BOTH;
import static io.flowshop.experiment.TwoShifts.EARLY;
import static io.flowshop.experiment.TwoShifts.LATE;
import static io.flowshop.experiment.TwoShifts.minute;
import static io.flowshop.experiment.TwoShifts.onShifts;

import io.flowshop.model.Changeover;
import io.flowshop.model.FixedOperation;
import io.flowshop.model.Job;
import io.flowshop.model.Machine;
import io.flowshop.model.Option;
import io.flowshop.model.Resource;
import io.flowshop.model.Setup;
import io.flowshop.model.Shop;
import io.flowshop.model.Staffing;
import io.flowshop.model.Stage;
import io.flowshop.model.Window;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A sheet-metal works on two shifts, early on a Monday. It has more machines the more orders there are. */
final class TwoShiftPlant {
    private enum Department {
        SAW,
        /** A setter changes the die, and may do so before the parts arrive. */
        PRESS,
        WELD,
        /** Runs day and night with nobody there, and cannot pause. The parts cool afterwards. */
        OVEN,
        /** Its own operator changes the colour. The parts dry afterwards. */
        PAINT,
        PACK
    }

    private static final String OPERATORS = "operators";
    private static final String SETTERS = "setters";

    private static final int DIES = 6;
    private static final int COLOURS = 5;
    private static final int MOST_ALTERNATIVES = 3;
    private static final List<Integer> WEIGHTS = List.of(1, 1, 2, 2, 2, 2, 4, 8);

    /** About what an order adds to the makespan, nights and weekends included, with one machine a department. */
    private static final int MINUTES_PER_ORDER = 300;

    private final Dice dice;
    private final int orders;
    private final int width;
    private final int days;
    private final Map<Department, Stage> stages = new EnumMap<>(Department.class);

    TwoShiftPlant(int orders, Dice dice) {
        this.orders = orders;
        this.dice = dice;
        width = (int) Math.max(1, Math.round(Math.sqrt(orders) / 3.5));
        days = 1 + orders * MINUTES_PER_ORDER / width / (24 * 60);
        for (Department department : Department.values()) {
            stages.put(department, stage(department));
        }
    }

    Shop shop() {
        List<Resource> crews = List.of(
                Resource.of(OPERATORS, 4L * width)
                        .withStaffing(List.of(new Staffing(EARLY, 4L * width), new Staffing(LATE, 3L * width))),
                Resource.of(SETTERS, 1 + width / 3).withStaffing(List.of(new Staffing(BOTH, 1 + width / 3))));
        return TwoShifts.worked(Shop.of(List.copyOf(stages.values()), crews, ShopParts.numbered(orders, this::order)));
    }

    private Stage stage(Department department) {
        String name = department.name().toLowerCase(Locale.ROOT);
        List<Machine> machines = ShopParts.numbered(width, number -> {
            Machine machine = Machine.named(name + number).withUnavailable(maintenance());
            return switch (department) {
                case OVEN -> machine;
                // The first press is the old one, which takes longer to set.
                case PRESS -> onShifts(machine).withSetup(number == 1 ? dieChange(60) : null);
                case PAINT -> onShifts(machine).withInitialFamily("colour" + dice.between(1, COLOURS));
                default -> onShifts(machine);
            };
        });
        return new Stage(name, machines, setup(department));
    }

    private @Nullable Setup setup(Department department) {
        return switch (department) {
            case PRESS -> dieChange(35);
            // Going on to the next darker colour needs little cleaning.
            case PAINT ->
                Setup.of(40, 0)
                        .withPairs(ShopParts.numbered(
                                COLOURS - 1, from -> new Changeover("colour" + from, "colour" + (from + 1), 10)));
            default -> null;
        };
    }

    private static Setup dieChange(int minutes) {
        return Setup.of(minutes, 0).withDemands(Map.of(SETTERS, 1L)).withAhead(true);
    }

    private List<Window> maintenance() {
        long start = minute(dice.between(1, days), 8);
        return dice.oneIn(4) ? List.of(new Window(start, start + 180)) : List.of();
    }

    /** The first order is running. One in eight awaits the order before it, and one in four is still to arrive. */
    private Job order(int number) {
        List<Option> options = route();
        int releaseDay = number > 1 && dice.oneIn(4) ? dice.between(0, days / 2) : 0;
        Job job = Job.of("J" + number, options)
                .withFamily("colour" + dice.between(1, COLOURS))
                .withRelease(minute(releaseDay, 6))
                .withDue(minute(releaseDay + dice.between(1, 1 + days * 3 / 4), 17))
                .withWeight(WEIGHTS.get(dice.nextInt(WEIGHTS.size())))
                .withLabels(Map.of("customer", "C" + dice.between(1, 5 + orders / 20)));
        if (number == 1) {
            Option first = options.get(0);
            return job.withFixed(List.of(new FixedOperation(first.machine(), 0, 0, first.step())));
        }
        return dice.oneIn(8) ? job.withAfter(List.of("J" + (number - 1))) : job;
    }

    /** From the saw to packing through some of the rest, in any order, and now and then through one of them twice. */
    private List<Option> route() {
        var middle = new ArrayList<>(EnumSet.range(Department.PRESS, Department.PAINT));
        Collections.shuffle(middle, dice);
        var visits = new ArrayList<>(List.of(Department.SAW));
        visits.addAll(middle.subList(0, dice.between(2, middle.size())));
        if (dice.oneIn(5)) {
            visits.add(middle.get(0));
        }
        visits.add(Department.PACK);
        int lotSize = dice.between(1, 4);
        return IntStream.range(0, visits.size())
                .mapToObj(i -> alternatives(visits.get(i), 10 * (i + 1), lotSize * dice.between(15, 55)))
                .flatMap(List::stream)
                .toList();
    }

    private List<Option> alternatives(Department department, int step, int minutes) {
        var machines =
                new ArrayList<>(Objects.requireNonNull(stages.get(department)).machines());
        Collections.shuffle(machines, dice);
        long wait = department == Department.OVEN ? 120 : department == Department.PAINT ? 240 : 0;
        String die = department == Department.PRESS ? "die" + dice.between(1, DIES) : null;
        Map<String, Long> crew = department == Department.OVEN ? Map.of() : Map.of(OPERATORS, 1L);
        var options = new ArrayList<Option>();
        for (Machine machine : machines.subList(0, Math.min(width, MOST_ALTERNATIVES))) {
            int duration = minutes + dice.between(0, minutes / 3);
            options.add(new Option(machine.name(), duration, crew, step, wait, die, null, null, 1, 1, null));
        }
        return options;
    }
}
