package io.flowshop.solver.schedule.profile;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResourceProfileTest {
    private static final int MACHINES = 5;
    private static final int CAPACITY = 12;
    private static final int FIELD = 5;

    /** Booked in order of start, a profile must know exactly when units come free, however it stores them. */
    @Test
    void everyLayoutAgreesWithCountingWhatRuns() {
        long guard = 1L << (FIELD - 1);
        for (long seed = 0; seed < 50; seed++) {
            compare(new UnitProfile(0, CAPACITY), 1, new Random(seed));
            compare(new StepProfile(0, MACHINES + 1, CAPACITY, guard, FIELD - 1), 1, new Random(seed));
            compare(
                    new StepProfile(
                            0, MACHINES + 1, CAPACITY + (CAPACITY << FIELD), guard + (guard << FIELD), FIELD - 1),
                    2,
                    new Random(seed));
        }
    }

    /** It may forget a gap when it runs out of room, but never a booking. */
    @ParameterizedTest
    @ValueSource(ints = {8, 400})
    void aTimetableFillsGapsWithoutOverbooking(int steps) {
        for (long seed = 0; seed < 50; seed++) {
            var random = new Random(seed);
            var profile = new TimetableProfile(0, steps, CAPACITY);
            long[] state = new long[profile.size()];
            profile.clear(state, 0);
            int[] used = new int[3_000];
            for (int i = 0; i < 100; i++) {
                int units = 1 + random.nextInt(CAPACITY);
                int length = 1 + random.nextInt(20);
                int ready = random.nextInt(500);
                IntPredicate fits =
                        from -> IntStream.range(from, from + length).allMatch(time -> used[time] + units <= CAPACITY);
                int start = ready;
                for (long free = profile.freeFrom(state, units, start, start + length);
                        free > start;
                        free = profile.freeFrom(state, units, start, start + length)) {
                    start = (int) free;
                }

                assertThat(start).matches(fits::test);
                if (steps > 200) {
                    assertThat(IntStream.range(ready, start).filter(fits))
                            .as("earlier starts")
                            .isEmpty();
                }

                profile.book(state, units, start, start + length);
                IntStream.range(start, start + length).forEach(time -> used[time] += units);
            }
        }
    }

    private static void compare(ResourceProfile profile, int resources, Random random) {
        long[] state = new long[profile.size()];
        profile.clear(state, 0);
        long[] ends = new long[MACHINES];
        long[][] held = new long[MACHINES][resources];
        long now = 0;
        for (int i = 0; i < 100; i++) {
            int machine = random.nextInt(MACHINES);
            long[] demands = random.longs(resources, 1, 1 + random.nextInt(1, CAPACITY + 1))
                    .toArray();
            long units = IntStream.range(0, resources)
                    .mapToLong(resource -> demands[resource] << (FIELD * resource))
                    .sum();
            long ready = Math.max(now, ends[machine]);
            now = ready;
            while (!fits(demands, now, ends, held)) {
                now++;
            }

            assertThat(Math.max(ready, profile.freeAt(state, units))).isEqualTo(now);

            ends[machine] = now + 1 + random.nextInt(20);
            held[machine] = demands;
            profile.book(state, units, now, ends[machine]);
        }
    }

    private static boolean fits(long[] demands, long time, long[] ends, long[][] held) {
        return IntStream.range(0, demands.length)
                .allMatch(resource -> demands[resource]
                                + IntStream.range(0, MACHINES)
                                        .filter(machine -> ends[machine] > time)
                                        .mapToLong(machine -> held[machine][resource])
                                        .sum()
                        <= CAPACITY);
    }
}
