package io.flowshop.solver.problem.flat;

import io.flowshop.calendar.Availability;
import io.flowshop.model.Job;
import io.flowshop.model.Option;
import io.flowshop.model.Progress;
import io.flowshop.model.Progress.State;
import io.flowshop.model.Shop;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads a job's progress. Validation has put right each entry that cannot be taken at its word. */
final class Reports {
    /** No work takes longer, so no earlier start can matter. */
    private static final long LONGEST_RUN = 2_000_000_000_000L;

    private final Shop shop;
    private final Availability availability;
    private final Numbering numbers;

    /** By place, the last entry for each operation. */
    private final TreeMap<Integer, Progress> entries = new TreeMap<>();

    private final int lastDone;

    /** Takes the places of the job's operations. */
    Reports(Job job, List<Integer> places, Shop shop, Availability availability, Numbering numbers) {
        this.shop = shop;
        this.availability = availability;
        this.numbers = numbers;
        for (Progress entry : job.progress()) {
            Integer place = numbers.place(job, entry.machine(), entry.step());
            if (place != null && Collections.binarySearch(places, place) >= 0) {
                boolean endsNow = entry.state() != State.DONE && Objects.equals(entry.remaining(), 0L);
                entries.put(
                        place,
                        endsNow
                                ? Progress.of(State.DONE, entry.step(), entry.machine())
                                        .withEnd(shop.now())
                                        .withVariant(entry.variant())
                                : entry);
            }
        }
        lastDone = entries.descendingMap().entrySet().stream()
                .filter(entry -> entry.getValue().state() == State.DONE)
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(Integer.MIN_VALUE);
    }

    boolean hasStarted() {
        return !entries.isEmpty();
    }

    /** The entry that counts, given or implied; null for work that has not begun. */
    @Nullable
    Progress at(int place) {
        Progress own = entries.get(place);
        boolean isPassed =
                own == null ? entries.higherKey(place) != null : own.state() != State.DONE && place < lastDone;
        return isPassed ? Progress.of(State.DONE, null, null) : own;
    }

    /** Of the operation's options, the one that it ran by. */
    static Option ranBy(Progress entry, List<Option> options) {
        return options.stream()
                .filter(option -> option.machine().equals(entry.machine()))
                .min(Comparator.comparing(option -> !Objects.equals(option.variant(), entry.variant())))
                .orElse(options.get(0));
    }

    /** What is left of running work, on its machine. */
    Option rest(Progress entry, Option ranBy) {
        String machine = Objects.requireNonNull(entry.machine());
        Long left = entry.remaining();
        if (left == null) {
            long now = shop.now();
            long earliest = now - Math.min(LONGEST_RUN, Availability.latestTime(shop) - now);
            long start = entry.start() == null ? now : Math.max(earliest, entry.start());
            double worked = availability
                    .open(numbers.machines.get(numbers.machine(machine)))
                    .area(start, now);
            left = Math.max(1, ranBy.duration() - (long) worked);
        }
        return ranBy.withMachine(machine).withDuration(left);
    }

    /** An option of interrupted work, with its share of what remains. */
    static Option scaled(Option option, Progress entry, Option ranBy) {
        Long left = entry.remaining();
        if (left == null || ranBy.duration() == 0) {
            return left == null ? option : option.withDuration(left);
        }
        return option.withDuration(BigDecimal.valueOf(option.duration())
                .multiply(BigDecimal.valueOf(left))
                .divide(BigDecimal.valueOf(ranBy.duration()), 0, RoundingMode.CEILING)
                .longValueExact());
    }
}
