package io.flowshop.model;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** Copies demand maps so that they iterate alike in every run, which {@link Map#copyOf} alone does not promise. */
final class Demands {
    private Demands() {}

    static Map<String, Long> copyOf(Map<String, Long> demands) {
        return demands.size() <= 1 ? Map.copyOf(demands) : Collections.unmodifiableMap(new TreeMap<>(demands));
    }
}
