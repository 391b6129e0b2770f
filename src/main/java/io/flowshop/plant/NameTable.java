package io.flowshop.plant;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Things by name, in the order in which they were added. A request looks the same few names up thousands of times, so
 * most are found without the map's virtual calls.
 */
public final class NameTable<V> {
    private record Entry<V>(String name, V value) {}

    private final Map<String, V> all = new LinkedHashMap<>();

    /** By hash. Of names that collide, the map has the others. */
    private final @Nullable Entry<V>[] slots;

    @SuppressWarnings("unchecked") // An array cannot be of a generic type.
    public NameTable() {
        slots = (Entry<V>[]) new Entry<?>[64];
    }

    public void putIfAbsent(String name, V value) {
        if (all.putIfAbsent(name, value) == null) {
            slots[slot(name)] = new Entry<>(name, value);
        }
    }

    public @Nullable V get(String name) {
        Entry<V> entry = slots[slot(name)];
        return entry != null && entry.name().equals(name) ? entry.value() : all.get(name);
    }

    public int size() {
        return all.size();
    }

    Map<String, V> asMap() {
        return Collections.unmodifiableMap(all);
    }

    private int slot(String name) {
        return name.hashCode() & (slots.length - 1);
    }
}
