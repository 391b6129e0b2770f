package io.flowshop.experiment;

import io.flowshop.model.Changeover;
import io.flowshop.model.FixedOperation;
import io.flowshop.model.Job;
import io.flowshop.model.Resource;
import io.flowshop.model.Setup;
import io.flowshop.model.Shop;
import io.flowshop.model.Stage;
import io.flowshop.model.Window;
import io.flowshop.model.Withdrawal;
import java.util.List;
import java.util.stream.IntStream;

/** Turns an empty line into one in the middle of its week. */
final class RunningFactory {
    private static final int SHIFT = 480;
    private static final int FAMILIES = 4;

    /** About what a job adds to the makespan, and what a stage adds to a job's way. */
    private static final int TIME_PER_JOB = 22;

    private static final int TIME_PER_STAGE = 60;

    /** Later than any running operation ends, so that no calendar can contradict one. */
    private static final int CALENDARS_FROM = 130;

    private final Shop line;
    private final Dice dice;
    private final int span;

    RunningFactory(Shop line, Dice dice) {
        this.line = line;
        this.dice = dice;
        span = TIME_PER_JOB * line.jobs().size()
                + TIME_PER_STAGE * line.stages().size();
    }

    Shop shop() {
        return line.withStages(
                        line.stages().stream().map(this::withSetupsAndDowntime).toList())
                .withResources(line.resources().stream().map(this::withShifts).toList())
                .withJobs(IntStream.range(0, line.jobs().size())
                        .mapToObj(this::order)
                        .toList());
    }

    private Stage withSetupsAndDowntime(Stage stage) {
        Stage maintained = stage.withMachines(stage.machines().stream()
                .map(machine -> machine.withInitialFamily(family()).withUnavailable(maintenance()))
                .toList());
        if (dice.oneIn(3)) {
            return maintained;
        }
        List<Changeover> pairs =
                ShopParts.numbered(FAMILIES - 1, to -> new Changeover("F" + to, "F" + (to + 1), dice.between(2, 45)));
        return maintained.withSetup(
                Setup.of(dice.between(10, 30), dice.between(0, 3)).withPairs(pairs));
    }

    private List<Window> maintenance() {
        long start = (long) CALENDARS_FROM + dice.between(0, span);
        return dice.nextBoolean() ? List.of(new Window(start, start + dice.between(30, 120))) : List.of();
    }

    /** Every other shift is a third short. */
    private Resource withShifts(Resource resource) {
        long first = dice.between(CALENDARS_FROM, SHIFT);
        return resource.withUnavailable(ShopParts.numbered(1 + span / SHIFT, shift -> {
            long start = first + 2L * SHIFT * (shift - 1);
            return new Withdrawal(start, start + SHIFT, resource.capacity() / 3);
        }));
    }

    /** The first job is running, and half of the others are still to arrive. */
    private Job order(int number) {
        Job job = line.jobs().get(number).withFamily(family());
        long release = number == 0 || dice.nextBoolean() ? 0 : dice.between(0, span / 2);
        long due = release + (long) TIME_PER_STAGE * line.stages().size() + dice.between(0, span / 2);
        List<FixedOperation> running =
                List.of(new FixedOperation(job.options().get(0).machine(), 0, 0, null));
        return job.withRelease(release).withDue(due).withFixed(number == 0 ? running : List.of());
    }

    private String family() {
        return "F" + dice.between(1, FAMILIES);
    }
}
