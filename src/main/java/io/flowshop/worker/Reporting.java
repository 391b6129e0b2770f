package io.flowshop.worker;

import io.flowshop.wire.Versions;
import io.flowshop.wire.messages.MetricsFields;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a worker tells of its answers, beyond what it always has.
 *
 * @param metricsVersion of the metrics records
 * @param plantPattern finds a plant's name in a key; null for no label
 * @param maxPlants how many plants get a label of their own
 */
public record Reporting(int metricsVersion, @Nullable Pattern plantPattern, int maxPlants) {
    public static final Reporting DEFAULT = new Reporting(Versions.FIRST, null, 20);

    public Reporting {
        WorkerSettings.requireWithin("metrics version", metricsVersion, Versions.FIRST, MetricsFields.LATEST_VERSION);
        WorkerSettings.requireWithin("number of plants", maxPlants, 1, 1_000);
    }
}
