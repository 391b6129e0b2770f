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

    private static final RecordType<Sender> SENDER = RecordType.of("sender", fields -> {
        var key = fields.nullable("key", TEXT, Sender::key);
        var correlationId = fields.nullable("correlationId", TEXT, Sender::correlationId);
        var traceId = fields.nullable("traceId", TEXT, Sender::traceId);
        var plant = fields.nullable("plant", TEXT, Sender::plant);
        return row -> new Sender(row.orNull(key), row.orNull(correlationId), row.orNull(traceId), row.orNull(plant));
    });

    private static final RecordType<Quality> QUALITY = RecordType.of("quality", fields -> {
        var objective = fields.required("objective", TEXT, Quality::objective);
        var value = fields.required("value", LONG, Quality::value);
        var lowerBound = fields.required("lowerBound", LONG, Quality::lowerBound);
        var gapPercent = fields.required("gapPercent", DOUBLE, Quality::gapPercent);
        var lateJobs = fields.required("lateJobs", INT, Quality::lateJobs);
        var breaches = fields.required("breaches", INT, Quality::breaches);
        var changes = fields.nullable("changes", INT, Quality::changes);
        return row -> new Quality(
                row.get(objective),
                row.get(value),
                row.get(lowerBound),
                row.get(gapPercent),
                row.get(lateJobs),
                row.get(breaches),
                row.orNull(changes));
    });

    public static final RecordType<Metrics> METRICS = RecordType.of("metrics record", fields -> {
        var requestId = fields.required("requestId", TEXT, Metrics::requestId);
        var source = fields.nullable("source", ResultFields.SOURCE, Metrics::source);
        var worker = fields.required("worker", TEXT, Metrics::worker);
        var finishedAt = fields.required("finishedAt", INSTANT, Metrics::finishedAt);
        var status = fields.required("status", ResultFields.STATUS, metrics -> OlderResults.of(metrics.status()));
        var algorithm = fields.nullable("algorithm", TEXT, Metrics::algorithm);
        var jobs = fields.optional("jobs", INT, Metrics::jobs);
        var stages = fields.optional("stages", INT, Metrics::stages);
        var machines = fields.optional("machines", INT, Metrics::machines);
        var resources = fields.optional("resources", INT, Metrics::resources);
        var operations = fields.optional("operations", INT, Metrics::operations);
        var queueWaitMs = fields.required("queueWaitMs", DOUBLE, Metrics::queueWaitMs);
        var solveTimeMs = fields.required("solveTimeMs", DOUBLE, Metrics::solveTimeMs);
        var makespan = fields.nullable("makespan", LONG, Metrics::makespan);
        var lowerBound = fields.nullable("lowerBound", LONG, Metrics::lowerBound);
        var gapPercent = fields.nullable("gapPercent", DOUBLE, Metrics::gapPercent);
        var totalTardiness = fields.nullable("totalTardiness", LONG, Metrics::totalTardiness);
        var bestRuleMakespan = fields.nullable("bestRuleMakespan", LONG, Metrics::bestRuleMakespan);
        var machineUtilisation =
                fields.optional("machineUtilisation", map(Count.MACHINES, DOUBLE), Metrics::machineUtilisation);
        var resourceUtilisation =
                fields.optional("resourceUtilisation", map(Count.RESOURCES, DOUBLE), Metrics::resourceUtilisation);
        fields.since(2);
        var sender = fields.nullable("sender", SENDER, Metrics::sender);
        var question = fields.nullable("question", TEXT, Metrics::question);
        var quality = fields.nullable("quality", QUALITY, Metrics::quality);
        var resumed = fields.optional("resumed", BOOLEAN, Metrics::resumed);
        return row -> new Metrics(
                row.get(requestId),
                row.orNull(source),
                row.get(worker),
                row.get(finishedAt),
                row.get(status),
                row.orNull(algorithm),
                row.get(jobs),
                row.get(stages),
                row.get(machines),
                row.get(resources),
                row.get(operations),
                row.get(queueWaitMs),
                row.get(solveTimeMs),
                row.orNull(makespan),
                row.orNull(lowerBound),
                row.orNull(gapPercent),
                row.orNull(totalTardiness),
                row.orNull(bestRuleMakespan),
                row.get(machineUtilisation),
                row.get(resourceUtilisation),
                row.orNull(sender),
                row.orNull(question),
                row.orNull(quality),
                row.get(resumed));
    });

    private MetricsFields() {}
}
