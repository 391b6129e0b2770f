package io.flowshop.model;

import java.util.List;

/**
 * The setup times of a stage. A matching pair wins; then {@code sameFamily}, if the machine's previous job has the same
 * non-null family; else {@code standard}. A setup opens its operation: the job is present and its resources are held.
 */
public record Setup(long standard, long sameFamily, List<Changeover> pairs) {
    public Setup {
        pairs = List.copyOf(pairs);
    }

    public static Setup of(long standard, long sameFamily) {
        return new Setup(standard, sameFamily, List.of());
    }
}
