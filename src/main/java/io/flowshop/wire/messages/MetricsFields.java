package io.flowshop.wire.messages;

import static io.flowshop.wire.binding.Types.BOOLEAN;
import static io.flowshop.wire.binding.Types.DOUBLE;
import static io.flowshop.wire.binding.Types.INSTANT;
import static io.flowshop.wire.binding.Types.INT;
import static io.flowshop.wire.binding.Types.LONG;
import static io.flowshop.wire.binding.Types.TEXT;
import static io.flowshop.wire.binding.Types.map;

import io.flowshop.validation.Count;
import io.flowshop.wire.binding.RecordType;
import io.flowshop.wire.messages.Metrics.Quality;
import io.flowshop.wire.messages.Metrics.Sender;

/** ScheduleMetrics. */
public final class MetricsFields {
    public static final int LATEST_VERSION = 2;

    private static final RecordType<Sender> SENDER = RecordType.of(
            "sender",
            fields -> new Sender(
                    fields.nullable("key", TEXT, Sender::key),
                    fields.nullable("correlationId", TEXT, Sender::correlationId),
                    fields.nullable("traceId", TEXT, Sender::traceId),
                    fields.nullable("plant", TEXT, Sender::plant)));

    private static final RecordType<Quality> QUALITY = RecordType.of(
            "quality",
            fields -> new Quality(
                    fields.required("objective", TEXT, Quality::objective),
                    fields.required("value", LONG, Quality::value),
                    fields.required("lowerBound", LONG, Quality::lowerBound),
                    fields.required("gapPercent", DOUBLE, Quality::gapPercent),
                    fields.required("lateJobs", INT, Quality::lateJobs),
                    fields.required("breaches", INT, Quality::breaches),
                    fields.nullable("changes", INT, Quality::changes)));

    public static final RecordType<Metrics> METRICS = RecordType.of(
            "metrics record",
            fields -> new Metrics(
                    fields.required("requestId", TEXT, Metrics::requestId),
                    fields.nullable("source", ResultFields.SOURCE, Metrics::source),
                    fields.required("worker", TEXT, Metrics::worker),
                    fields.required("finishedAt", INSTANT, Metrics::finishedAt),
                    fields.required("status", ResultFields.STATUS, metrics -> OlderResults.of(metrics.status())),
                    fields.nullable("algorithm", TEXT, Metrics::algorithm),
                    fields.optional("jobs", INT, Metrics::jobs),
                    fields.optional("stages", INT, Metrics::stages),
                    fields.optional("machines", INT, Metrics::machines),
                    fields.optional("resources", INT, Metrics::resources),
                    fields.optional("operations", INT, Metrics::operations),
                    fields.required("queueWaitMs", DOUBLE, Metrics::queueWaitMs),
                    fields.required("solveTimeMs", DOUBLE, Metrics::solveTimeMs),
                    fields.nullable("makespan", LONG, Metrics::makespan),
                    fields.nullable("lowerBound", LONG, Metrics::lowerBound),
                    fields.nullable("gapPercent", DOUBLE, Metrics::gapPercent),
                    fields.nullable("totalTardiness", LONG, Metrics::totalTardiness),
                    fields.nullable("bestRuleMakespan", LONG, Metrics::bestRuleMakespan),
                    fields.optional("machineUtilisation", map(Count.MACHINES, DOUBLE), Metrics::machineUtilisation),
                    fields.optional("resourceUtilisation", map(Count.RESOURCES, DOUBLE), Metrics::resourceUtilisation),
                    fields.since(2).nullable("sender", SENDER, Metrics::sender),
                    fields.nullable("question", TEXT, Metrics::question),
                    fields.nullable("quality", QUALITY, Metrics::quality),
                    fields.optional("resumed", BOOLEAN, Metrics::resumed)));

    private MetricsFields() {}
}
