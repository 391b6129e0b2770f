package io.flowshop.worker.answer;

import static java.util.stream.Collectors.joining;

import io.flowshop.kafka.Topics;
import io.flowshop.model.Diagnostic;
import io.flowshop.model.Result;
import io.flowshop.model.Source;
import io.flowshop.model.Status;
import io.flowshop.text.Wording;
import io.flowshop.validation.Code;
import io.flowshop.validation.Limits;
import io.flowshop.wire.TooLargeException;
import io.flowshop.worker.answer.Bundle.Part;
import io.flowshop.worker.arrival.Arrival;
import io.flowshop.worker.arrival.RequestIds;
import io.flowshop.worker.arrival.Senders;
import io.flowshop.worker.lane.Reply;
import java.time.Duration;
import java.util.List;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;

/** Puts together what is published for a request. */
public final class Replies {
    private static final Logger LOG = LoggerFactory.getLogger(Replies.class);

    /** An answer that took longer is worth a line in the log. */
    private static final Duration NOTABLE = Duration.ofMillis(500);

    private final Topics topics;
    private final OutputRecords records;
    private final AnswerMeters meters;

    public Replies(Topics topics, OutputRecords records, AnswerMeters meters) {
        this.topics = topics;
        this.records = records;
        this.meters = meters;
    }

    /** Throws while its result could not be written, so that no search is run in vain. */
    void prepare(Arrival arrival) {
        records.prepare(arrival.resultVersion());
    }

    Reply tombstone() {
        return new Bundle(List.of(), meters::tombstone);
    }

    ProducerRecord<byte[], byte[]> interim(Arrival arrival, Result plan) {
        ProducerRecord<byte[], byte[]> result = records.result(arrival, plan);
        return new ProducerRecord<>(topics.interim(), null, result.key(), result.value(), result.headers());
    }

    Bundle forward(Arrival arrival, String requestId, int partition, boolean overran) {
        var summary = new AnswerSummary(
                requestId, Status.FAILED, null, arrival.age(), Duration.ZERO, false, null, null, null, true, List.of());
        var record = arrival.forwardTo(topics.searches(), partition);
        return new Bundle(
                List.of(new Part(record, unused -> refused(arrival, summary, record))),
                () -> meters.forwarded(overran));
    }

    Bundle answer(Arrival arrival, Outcome outcome) {
        AnswerSummary summary = AnswerSummary.of(outcome);
        try {
            var result = records.result(arrival, outcome.result());
            return bundle(arrival, outcome, summary, new Part(result, unused -> refused(arrival, summary, result)));
        } catch (TooLargeException e) {
            return tooLarge(
                    arrival,
                    summary,
                    "The result is over the limit of " + Wording.number(Limits.MAX_RESULT_BYTES) + " bytes, the"
                            + " max.message.bytes that " + topics.schedules() + " is created with. Use shorter names,"
                            + " send fewer jobs, or have results written in Avro.");
        }
    }

    private Bundle refused(Arrival arrival, AnswerSummary summary, ProducerRecord<byte[], byte[]> record) {
        String what = record.topic().equals(topics.schedules()) ? "result" : "request";
        return tooLarge(
                arrival,
                summary,
                "The " + what + ", of " + Wording.number(record.value().length) + " bytes before its key and headers,"
                        + " is too large for " + record.topic() + ". Raise that topic's max.message.bytes (and"
                        + " the worker's --max-message-bytes, if it has one), and then replay the dead letter.");
    }

    private Bundle tooLarge(Arrival arrival, AnswerSummary original, String message) {
        Diagnostic error = Code.RESULT_TOO_LARGE.at("", message);
        Result failure = Result.failed(RequestIds.shorten(original.requestId()), error);
        var outcome =
                new Outcome(null, failure, original.queueWait(), original.solveTime(), original.resumed(), false, null);
        var result = records.result(arrival, failure);
        return bundle(
                arrival,
                outcome,
                original.failedWith(error),
                Part.orElse(result, () -> OutputRecords.stripped(result)));
    }

    private Bundle bundle(Arrival arrival, Outcome outcome, AnswerSummary summary, Part result) {
        Part metrics = records.metrics(arrival, outcome);
        return new Bundle(
                outcome.isDeadLetter()
                        ? List.of(result, metrics, records.deadLetter(arrival, outcome))
                        : List.of(result, metrics),
                () -> {
                    meters.answered(summary, arrival);
                    log(summary, arrival);
                });
    }

    private static void log(AnswerSummary answer, Arrival arrival) {
        List<Diagnostic> searchFaults = answer.warnings(Code.SEARCH_FAULT);
        List<Diagnostic> told = answer.error() == null ? searchFaults : List.of(answer.error());
        boolean notable = !told.isEmpty() || answer.solveTime().compareTo(NOTABLE) > 0;
        Level level = answer.deadLetter() || !searchFaults.isEmpty() ? Level.WARN : notable ? Level.INFO : Level.DEBUG;
        if (LOG.isEnabledForLevel(level)) {
            Source source = arrival.source();
            String line = answer.status() + " in " + answer.solveTime().toMillis() + " ms"
                    + (answer.resumed() ? ", resumed" : "") + ", for " + source.topic() + " " + source.partition() + ":"
                    + source.offset()
                    + told.stream()
                            .map(each -> each.code() + ": " + each.message())
                            .collect(joining(" ", told.isEmpty() ? "" : ". ", ""));
            Senders.log(arrival, answer.requestId(), () -> LOG.atLevel(level).log(line));
        }
    }
}
