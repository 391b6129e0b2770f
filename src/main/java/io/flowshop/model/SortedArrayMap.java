package io.flowshop.model;

import io.flowshop.Internal;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * An immutable map in the order of its keys. Unlike those of {@link Map#copyOf}, it iterates alike in every run. Its
 * {@code forEach} allocates nothing: a request has one for each option, and they are walked many times.
 */
@Internal
public final class SortedArrayMap<V> extends AbstractMap<String, V> {
    private static final SortedArrayMap<?> EMPTY = new SortedArrayMap<>(new Object[0]);

    /** Each key, and then its value. */
    private final Object[] table;

    private SortedArrayMap(Object[] table) {
        this.table = table;
    }

    public static <V> Map<String, V> of(String key, V value) {
        return new SortedArrayMap<>(new Object[] {key, value});
    }

    @SuppressWarnings("unchecked") // The empty map has no values to be of the wrong type.
    static <V> Map<String, V> copyOf(Map<String, V> map) {
        if (map instanceof SortedArrayMap) {
            return map;
        }
        if (map.isEmpty()) {
            return (Map<String, V>) EMPTY;
        }
        Object[] table = new Object[2 * map.size()];
        int next = 0;
        for (Map.Entry<String, V> entry : (map.size() == 1 ? map : new TreeMap<>(map)).entrySet()) {
            table[next++] = Objects.requireNonNull(entry.getKey());
            table[next++] = Objects.requireNonNull(entry.getValue());
        }
        return new SortedArrayMap<>(table);
    }

    @Override
    public int size() {
        return table.length / 2;
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return get(key) != null;
    }

    @Override
    public @Nullable V get(@Nullable Object key) {
        int low = 0;
        int high = size() - 1;
        while (low <= high && key instanceof String name) {
            int middle = (low + high) >>> 1;
            int order = key(middle).compareTo(name);
            if (order == 0) {
                return value(middle);
            } else if (order < 0) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return null;
    }

    @Override
    public void forEach(BiConsumer<? super String, ? super V> action) {
        for (int index = 0; index < size(); index++) {
            action.accept(key(index), value(index));
        }
    }

    @Override
    public Set<Map.Entry<String, V>> entrySet() {
        return new AbstractSet<>() {
            @Override
            public int size() {
                return SortedArrayMap.this.size();
            }

            @Override
            public Iterator<Map.Entry<String, V>> iterator() {
                return new Entries();
            }
        };
    }

    private String key(int index) {
        return (String) table[2 * index];
    }

    @SuppressWarnings("unchecked") // Only the factories fill the table.
    private V value(int index) {
        return (V) table[2 * index + 1];
    }

    private final class Entries implements Iterator<Map.Entry<String, V>> {
        private int next;

        @Override
        public boolean hasNext() {
            return next < size();
        }

        @Override
        public Map.Entry<String, V> next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            return Map.entry(key(next), value(next++));
        }
    }
}
