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

    static final List<Shortcut<Option>> ALL = List.of(
            new Shortcut<>(1, FIRST_FIELDS, (bytes, census) -> read(bytes, census, 1)),
            new Shortcut<>(
                    2,
                    FIRST_FIELDS + " step:null|int wait:long family:null|string",
                    (bytes, census) -> read(bytes, census, 2)));

    private OptionShortcuts() {}

    /** Gives up where the option could hold a fault: a resource that is named twice, or a step that is no int. */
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
        census.add(Count.DEMANDS, count);
        return new Option(
                machine,
                duration,
                demands,
                step == null ? null : step.intValue(),
                wait,
                family,
                null,
                null,
                1,
                1,
                null);
    }
}
