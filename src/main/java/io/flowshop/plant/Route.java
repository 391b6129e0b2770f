package io.flowshop.plant;

import static io.flowshop.text.Wording.quote;
import static io.flowshop.text.Wording.quoteSome;

import io.flowshop.model.FixedOperation;
import io.flowshop.model.Job;
import io.flowshop.model.Operation;
import io.flowshop.model.Option;
import io.flowshop.model.Pin;
import io.flowshop.model.PlannedOperation;
import io.flowshop.model.Stage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A job's operations in order, counted from 0, each with its options. What has no place is left out. */
public final class Route {
    /** The index of what is not on the route. */
    public static final int NONE = -1;

    private final Plant plant;
    private final int number;
    private final Job job;
    private final boolean hasSteps;

    // As the job lists them.
    private final Option[] options;
    private final @Nullable Station[] stations;

    /** Operation by operation, where its options stand in the job's list. */
    private final int[] listings;

    // By operation.
    private final int[] firstListing;

    /** Its step or, in a job without steps, its stage's number. */
    private final int[] positions;

    private int size;
    private final List<@Nullable FixedOperation> fixed;
    private final List<@Nullable PlannedOperation> planned;
    private final List<@Nullable Pin> pins;

    Route(Plant plant, int number) {
        this.plant = plant;
        this.number = number;
        job = plant.shop().jobs().get(number);
        options = new Option[job.options().size()];
        stations = new Station[options.length];
        hasSteps = job.hasSteps();
        // Each option's position and then its listing, so that one sort puts them in order.
        long[] keys = new long[stations.length];
        int placed = 0;
        for (int listing = 0; listing < stations.length; listing++) {
            Option option = job.options().get(listing);
            options[listing] = option;
            stations[listing] = plant.findStation(option.machine());
            Integer position = position(stations[listing], option.step());
            if (position != null) {
                keys[placed++] = (long) position << Integer.SIZE | listing;
            }
        }
        Arrays.sort(keys, 0, placed);
        listings = new int[placed];
        firstListing = new int[placed + 1];
        positions = new int[placed];
        for (int i = 0; i < placed; i++) {
            int position = (int) (keys[i] >> Integer.SIZE);
            if (size == 0 || position != positions[size - 1]) {
                positions[size++] = position;
            }
            listings[i] = (int) keys[i];
            firstListing[size] = i + 1;
        }
        fixed = byOperation(fixedCount() == 0 ? List.of() : job.fixed(), FixedOperation::machine, FixedOperation::step);
        planned = byOperation(job.planned(), PlannedOperation::machine, PlannedOperation::step);
        pins = byOperation(pins(), Pin::machine, Pin::step);
    }

    /** The job's place in the shop. */
    public int number() {
        return number;
    }

    public String id() {
        return job.id();
    }

    public Job job() {
        return job;
    }

    public int size() {
        return size;
    }

    /** The machine of the option that the job lists in this place; null if the shop has none of that name. */
    public @Nullable Station listedStation(int listing) {
        return stations[listing];
    }

    /** How many options the operation has. */
    public int choices(int index) {
        return firstListing[index + 1] - firstListing[index];
    }

    /** One of the operation's options, counted in the job's order. */
    public Option option(int index, int choice) {
        return options[listings[firstListing[index] + choice]];
    }

    /** The machine of that option, in a valid job. */
    public Station station(int index, int choice) {
        return Objects.requireNonNull(stations[listings[firstListing[index] + choice]]);
    }

    public List<Option> options(int index) {
        return options(index, index + 1);
    }

    /** The options of the operations from one index up to another. */
    public List<Option> options(int from, int until) {
        var found = new Option[firstListing[until] - firstListing[from]];
        for (int i = 0; i < found.length; i++) {
            found[i] = options[listings[firstListing[from] + i]];
        }
        return List.of(found);
    }

    /** The operation that work on this machine and step stands for, even if the machine is not among its options. */
    public int indexOf(String machine, @Nullable Integer step) {
        return indexOf(plant.findStation(machine), step);
    }

    public int indexOf(@Nullable Station station, @Nullable Integer step) {
        Integer position = position(station, step);
        return position == null ? NONE : Math.max(NONE, Arrays.binarySearch(positions, 0, size, position));
    }

    public int indexOf(Operation operation) {
        return indexOf(operation.machine(), operation.step());
    }

    /** The operation's fixed work. There is none where that counts as pinned. */
    public @Nullable FixedOperation fixed(int index) {
        return fixed.get(index);
    }

    /** The operation's entry in the plan in force. */
    public @Nullable PlannedOperation planned(int index) {
        return planned.get(index);
    }

    /** The job's pins, after its fixed work where that counts as pinned. */
    public List<Pin> pins() {
        if (job.fixed().size() == fixedCount()) {
            return job.pinned();
        }
        Stream<Pin> ofFixed = job.fixed().stream().map(work -> new Pin(work.machine(), work.start(), work.step()));
        return Stream.concat(ofFixed, job.pinned().stream()).toList();
    }

    /** The operation's last pin, whatever its progress. */
    @Nullable
    Pin pin(int index) {
        return index == NONE ? null : pins.get(index);
    }

    /** The last item for each operation. */
    private <T> List<@Nullable T> byOperation(
            List<T> items, Function<T, String> machine, Function<T, @Nullable Integer> step) {

        List<@Nullable T> none = Collections.<@Nullable T>nCopies(size, null);
        List<@Nullable T> last = items.isEmpty() ? none : new ArrayList<@Nullable T>(none);
        for (T item : items) {
            int index = indexOf(machine.apply(item), step.apply(item));
            if (index != NONE) {
                last.set(index, item);
            }
        }
        return last;
    }

    /** Whether no pin ties the operation to another machine than this option's. */
    public boolean allows(int index, Option option) {
        Pin pin = pin(index);
        return pin == null || pin.machine().equals(option.machine());
    }

    /** How many of its first operations are fixed. */
    public int fixedCount() {
        return job.fixed().isEmpty() || plant.pinsFixedWork() ? 0 : job.fixed().size();
    }

    /** The operation's first option on this machine. Null if it has none there, or the index is {@link #NONE}. */
    public @Nullable Option option(int index, String machine) {
        for (int choice = 0; index != NONE && choice < choices(index); choice++) {
            if (option(index, choice).machine().equals(machine)) {
                return option(index, choice);
            }
        }
        return null;
    }

    /** The same, for exactly this variant. */
    public @Nullable Option option(int index, String machine, @Nullable String variant) {
        for (int choice = 0; index != NONE && choice < choices(index); choice++) {
            Option option = option(index, choice);
            if (option.machine().equals(machine) && Objects.equals(option.variant(), variant)) {
                return option;
            }
        }
        return null;
    }

    /** The option that work is taken to run by: that of this variant, or else the machine's first, or else the operation's first. */
    public Option closestOption(int index, @Nullable String machine, @Nullable String variant) {
        Option exact = machine == null ? null : option(index, machine, variant);
        Option found = exact != null || machine == null ? exact : option(index, machine);
        return found == null ? option(index, 0) : found;
    }

    /** How a message names an operation. */
    public String name(int index) {
        List<Stage> stages = plant.shop().stages();
        return hasSteps
                ? "step " + positions[index]
                : "stage " + quote(stages.get(positions[index]).name());
    }

    private @Nullable Integer position(@Nullable Station station, @Nullable Integer step) {
        if (hasSteps) {
            return step;
        }
        return station == null || step != null ? null : station.stageNumber();
    }

    /** Why the operation cannot run on a machine that is not among its options, to follow a colon. */
    public String whyNotOn(int index, String machine) {
        return name(index) + " of order " + quote(job.id()) + " cannot run on " + quote(machine) + ", only on "
                + quoteMachines(index) + ".";
    }

    /** How a message lists the machines that can run an operation. */
    public String quoteMachines(int index) {
        return quoteSome(options(index).stream().map(Option::machine).distinct().toList());
    }
}
