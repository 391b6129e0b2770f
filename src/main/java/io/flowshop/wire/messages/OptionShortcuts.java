package io.flowshop.wire.messages;

import io.flowshop.model.Option;
import io.flowshop.model.SortedArrayMap;
import io.flowshop.validation.Count;
import io.flowshop.validation.Count.Census;
import io.flowshop.wire.binding.Shortcut;
import io.flowshop.wire.codec.AvroBytes;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Options outnumber all else in a request, so the usual ones are read in a straight line, in a third of the time. */
final class OptionShortcuts {
    private static final String FIRST_FIELDS = "machine:string duration:long demands:map<long>";

    private static final String SECOND_FIELDS = FIRST_FIELDS + " step:null|int wait:long family:null|string";

    private static final long[] DEFAULTS = {0, 0, 1, 1, 0};

    static final List<Shortcut<Option>> ALL = List.of(
            new Shortcut<>(1, FIRST_FIELDS, (bytes, census) -> read(bytes, census, 1)),
            new Shortcut<>(2, SECOND_FIELDS, (bytes, census) -> read(bytes, census, 2)),
            new Shortcut<>(
                    3,
                    SECOND_FIELDS
                            + " maxWait:null|long holdsUntil:null|enum portions:int size:long variant:null|string",
                    (bytes, census) -> read(bytes, census, 3)));

    private OptionShortcuts() {}

    /** No longest wait, no hold, one portion, a size of 1 and no variant. */
    private static boolean endsWithDefaults(AvroBytes bytes) {
        for (long usual : DEFAULTS) {
            if (bytes.readLong() != usual) {
                return false;
            }
        }
        return true;
    }

    /** Gives up where the option could hold a fault: a resource that is named twice, or a step that is no int. So it does for a process plant's. */
    private static @Nullable Option read(AvroBytes bytes, Census census, int version) {
        String machine = bytes.readString();
        long duration = bytes.readLong();
        int count = bytes.readCount();
        Map<String, Long> demands = count == 1 ? SortedArrayMap.of(bytes.readString(), bytes.readLong()) : Map.of();
        if (count > 1 || (count == 1 && bytes.readCount() > 0)) {
            return null;
        }
        Long step = version > 1 && bytes.readIndex(2) == 1 ? bytes.readLong() : null;
        if (step != null && step != step.intValue()) {
            return null;
        }
        long wait = version > 1 ? bytes.readLong() : 0;
        String family = version > 1 && bytes.readIndex(2) == 1 ? bytes.readString() : null;
        if (version > 2 && !endsWithDefaults(bytes)) {
            return null;
        }
        census.add(Count.DEMANDS, count);
        Integer intStep = step == null ? null : step.intValue();
        return new Option(machine, duration, demands, intStep, wait, family, null, null, 1, 1, null);
    }
}
