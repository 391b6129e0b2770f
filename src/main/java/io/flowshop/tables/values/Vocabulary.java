package io.flowshop.tables.values;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Known names, found by any spelling that {@link Names#key} takes for the same. */
public final class Vocabulary {
    private final Set<String> names = new LinkedHashSet<>();
    private final Map<String, String> byKey = new HashMap<>();

    public static Vocabulary of(Stream<String> names) {
        var vocabulary = new Vocabulary();
        names.forEach(vocabulary::add);
        return vocabulary;
    }

    public void add(String name) {
        names.add(name);
        byKey.putIfAbsent(Names.key(name), name);
    }

    /** The known spelling. An exact match wins, so known names that differ only in case stay apart. */
    public @Nullable String find(String typed) {
        return names.contains(typed) ? typed : byKey.get(Names.key(typed));
    }

    /** The known spelling, which is this one if the name is new. */
    public String learn(String typed) {
        String known = find(typed);
        if (known == null) {
            add(typed);
        }
        return known == null ? typed : known;
    }

    public List<String> names() {
        return List.copyOf(names);
    }
}
