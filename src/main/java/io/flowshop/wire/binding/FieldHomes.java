package io.flowshop.wire.binding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Finds where in a message a field of some name belongs. */
final class FieldHomes {
    private static final int MOST_NAMED = 3;

    private FieldHomes() {}

    /** Paths such as {@code stages[].machines[].calendar}, the nearest to the path {@code from} first. */
    static List<String> of(String name, RecordType<?> message, String from) {
        var homes = new ArrayList<String>();
        collect(name, message, "", homes);
        String[] here = from.replaceAll("\\[\\d+]", "[]").split("\\.", -1);
        return homes.stream()
                .sorted(Comparator.comparingInt(home -> -Arrays.mismatch(here, home.split("\\.", -1))))
                .limit(MOST_NAMED)
                .toList();
    }

    private static void collect(String name, Type<?> type, String path, List<String> homes) {
        if (type instanceof Types.ListOf<?> list) {
            collect(name, list.item, path + "[]", homes);
        } else if (type instanceof RecordType<?> record) {
            for (Field<?, ?> field : record.fields()) {
                String inner = path.isEmpty() ? field.name() : path + "." + field.name();
                if (field.name().equals(name)) {
                    homes.add(path.isEmpty() ? "the top level" : inner);
                }
                collect(name, field.type(), inner, homes);
            }
        }
    }
}
