package io.flowshop.tables.dispatch;

import io.flowshop.model.Shop;
import io.flowshop.model.TimeUnit;
import java.time.Instant;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A short code for where a row of a dispatch list was planned, by which a planner's edits are told from the plan. */
final class RowKey {
    static final String HEADING = "row key";

    private static final Pattern WRITTEN = Pattern.compile("m\\p{XDigit}{4}s\\p{XDigit}{4}");
    private static final int START_AT = 5;

    enum Edit {
        NONE,
        MACHINE,
        START
    }

    private RowKey() {}

    /** It depends on the moment rather than the time, since the origin moves from week to week. */
    static String of(String machine, long start, TimeUnit unit, @Nullable Instant origin) {
        long moment = start * unit.duration().toSeconds() + (origin == null ? 0 : origin.getEpochSecond());
        return "m%04xs%04x".formatted(digest(machine.hashCode()), digest(moment));
    }

    static Edit compare(String key, String machine, long start, Shop shop) {
        if (!WRITTEN.matcher(key).matches()) {
            return Edit.NONE;
        }
        // A list of numbers may be given an origin later.
        List<String> present =
                List.of(of(machine, start, shop.timeUnit(), shop.origin()), of(machine, start, shop.timeUnit(), null));
        if (present.contains(key)) {
            return Edit.NONE;
        }
        return present.stream().anyMatch(each -> key.endsWith(each.substring(START_AT))) ? Edit.MACHINE : Edit.START;
    }

    /** The modulus is prime, so only a move by a multiple of 65,521 minutes goes unseen. */
    private static int digest(long value) {
        return Math.floorMod(value, 65_521);
    }
}
