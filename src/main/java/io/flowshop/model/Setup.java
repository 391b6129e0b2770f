package io.flowshop.model;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The setup times of a stage or machine. A matching pair wins; then {@code sameFamily}, if the machine's previous job has
 * the same non-null family; else {@code standard}. A setup leads straight into its run.
 *
 * @param demands what the setup holds; null for the option's demands
 * @param ahead whether the setup may come before the job is ready
 */
public record Setup(
        long standard,
        long sameFamily,
        List<Changeover> pairs,
        @Nullable Map<String, Long> demands,
        boolean ahead) {
    public Setup {
        pairs = List.copyOf(pairs);
        demands = demands == null ? null : SortedArrayMap.copyOf(demands);
    }

    /** The constructor of version 1: all that came later has its default. */
    public Setup(long standard, long sameFamily, List<Changeover> pairs) {
        this(standard, sameFamily, pairs, null, false);
    }

    public static Setup of(long standard, long sameFamily) {
        return new Setup(standard, sameFamily, List.of());
    }

    public Setup withDemands(@Nullable Map<String, Long> demands) {
        return Copy.with(this, "demands", demands);
    }

    public Setup withAhead(boolean ahead) {
        return Copy.with(this, "ahead", ahead);
    }

    public Setup withStandard(long standard) {
        return Copy.with(this, "standard", standard);
    }

    public Setup withSameFamily(long sameFamily) {
        return Copy.with(this, "sameFamily", sameFamily);
    }

    public Setup withPairs(List<Changeover> pairs) {
        return Copy.with(this, "pairs", pairs);
    }
}
