package io.flowshop.bench.worker;

import io.flowshop.bench.cluster.Yard;
import io.flowshop.feasibility.Feasibility;
import io.flowshop.model.Request;
import io.flowshop.model.Result;
import io.flowshop.model.Source;
import io.flowshop.model.Status;
import io.flowshop.testing.Deployment;
import io.flowshop.testing.ExactlyOnce;
import io.flowshop.wire.framing.MessageType;
import io.flowshop.wire.framing.ReleasedSchema;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What became of a {@link MixedLoad}.
 *
 * @param versions how many results each version has
 * @param superseded how many results say that they were
 * @param stopped the same
 */
record Audit(Map<Integer, Integer> versions, int superseded, int stopped) {
    /** Waits until the lanes are drained, and then judges every result. */
    static Audit judge(Scorecard card, Deployment deployment, int sent) throws InterruptedException {
        Yard.patiently().pollInterval(Duration.ofSeconds(1)).until(() -> ExactlyOnce.isDrained(deployment));
        Thread.sleep(2_000); // For the last transaction's markers.
        ExactlyOnce promise = Yard.patiently().until(() -> ExactlyOnce.audit(deployment), any -> true);
        card.atLeast("sent", promise.sent(), sent);
        card.atMost("lost", (double) promise.lost(), 0);
        card.atMost("repeated", (double) promise.repeated(), 0);
        card.atMost("without a feasible schedule", (double) promise.wrong(), 0);
        card.atMost("metrics records missing or repeated", (double) promise.metricsMismatched(), 0);
        return judgeResults(card, deployment);
    }

    static boolean warns(Result result, String code) {
        return result.warnings().stream().anyMatch(warning -> warning.code().equals(code));
    }

    /** Returns how many interim plans there are. */
    static int judgeInterimPlans(Scorecard card, Deployment deployment) {
        Map<Source, Optional<Request>> sent = deployment.sent();
        List<Result> plans =
                Yard.patiently()
                        .until(() -> deployment.records(deployment.topics().interim()), any -> true)
                        .stream()
                        .map(deployment::decode)
                        .toList();
        long wrong = plans.stream()
                .filter(plan -> sent.getOrDefault(plan.source(), Optional.empty())
                        .filter(request -> request.interimEveryMs() != null
                                && Feasibility.violations(
                                                request.shop(),
                                                plan.scheduleOrThrow().operations())
                                        .isEmpty())
                        .isEmpty())
                .count();
        card.atMost("interim plans that are infeasible or unasked for", (double) wrong, 0);
        return plans.size();
    }

    private static Audit judgeResults(Scorecard card, Deployment deployment) {
        Map<Integer, Integer> versions = new TreeMap<>();
        Map<Status, Integer> statuses = new TreeMap<>();
        int superseded = 0;
        int stopped = 0;
        int inWrongVersion = 0;
        int wronglyTreated = 0;
        for (var record : deployment.records(deployment.topics().schedules())) {
            Result result = deployment.decode(record);
            String id = result.requestId();
            int version = versionOf(record.value());
            boolean warned = warns(result, "SUPERSEDED");
            versions.merge(version, 1, Integer::sum);
            statuses.merge(result.status(), 1, Integer::sum);
            superseded += warned ? 1 : 0;
            stopped += warns(result, "STOPPED") ? 1 : 0;
            // Unreadable bytes are answered under their key.
            inWrongVersion += id.startsWith("v") && !id.startsWith("v" + version) ? 1 : 0;
            wronglyTreated += warned != id.contains(MixedLoad.OUTDATED)
                            || warns(result, "STOPPED") != id.contains(MixedLoad.STOPPED)
                    ? 1
                    : 0;
        }
        Scorecard.note("Statuses " + statuses + ", versions " + versions + ", superseded " + superseded + ", stopped "
                + stopped);
        card.atMost("in the wrong version", inWrongVersion, 0);
        card.atMost("wrongly superseded or stopped, or wrongly not", wronglyTreated, 0);
        return new Audit(versions, superseded, stopped);
    }

    /** Going by the fingerprint of Avro's single-object framing. */
    private static int versionOf(byte[] result) {
        long fingerprint =
                ByteBuffer.wrap(result).order(ByteOrder.LITTLE_ENDIAN).getLong(2);
        return ReleasedSchema.all(MessageType.RESULT).stream()
                .filter(schema -> schema.fingerprint() == fingerprint)
                .findFirst()
                .orElseThrow()
                .version();
    }
}
