package io.flowshop.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class SortedArrayMapTest {
    @Test
    void isTheSameMapAsATreeMap() {
        var random = new Random(1);
        for (int size = 0; size < 12; size++) {
            var given = new HashMap<String, Long>();
            random.longs(size).forEach(value -> given.put("R" + random.nextInt(20), value));
            Map<String, Long> map = SortedArrayMap.copyOf(given);
            var expected = new TreeMap<>(given);
            assertThat(map)
                    .containsExactlyEntriesOf(expected)
                    .hasSameHashCodeAs(expected)
                    .hasToString(expected.toString());
            for (int key = 0; key < 20; key++) {
                assertThat(map.get("R" + key)).isEqualTo(expected.get("R" + key));
            }
        }
    }

    @Test
    void cannotBeChanged() {
        var given = new HashMap<>(Map.of("a", 1L));
        Map<String, Long> map = SortedArrayMap.copyOf(given);
        given.clear();
        assertThat(map).containsExactly(Map.entry("a", 1L));
        assertThatThrownBy(map::clear).isInstanceOf(UnsupportedOperationException.class);
        assertThatThrownBy(() -> map.replaceAll((key, value) -> 2L)).isInstanceOf(UnsupportedOperationException.class);
    }
}
