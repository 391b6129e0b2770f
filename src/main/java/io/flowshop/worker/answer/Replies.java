package io.flowshop.worker.answer;

import static java.util.stream.Collectors.joining;

import io.flowshop.kafka.Topics;
import io.flowshop.model.Diagnostic;
import io.flowshop.model.Result;
import io.flowshop.model.Source;
import io.flowshop.text.Wording;
import io.flowshop.validation.Code;
import io.flowshop.validation.Limits;
import io.flowshop.wire.codec.TooLargeException;
import io.flowshop.wire.messages.Metrics;
import io.flowshop.worker.arrival.Arrival;
import io.flowshop.worker.arrival.RequestIds;
import io.flowshop.worker.arrival.Senders;
import io.flowshop.worker.lane.Reply;
import io.flowshop.worker.lane.Reply.Part;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;

/** Puts together what a lane publishes for a request. */
public final class Replies {
    private static final Logger LOG = LoggerFactory.getLogger(Replies.class);

    /** An answer that took longer is worth a line in the log. */
    private static final Duration NOTABLE = Duration.ofMillis(500);

    private final String lane;
    private final Topics topics;
    private final OutputRecords records;
    private final AnswerMeters meters;

    /** The versions for whose schemas the registry has given ids, which are then kept. */
    private final Set<Integer> prepared = ConcurrentHashMap.newKeySet();

    public Replies(String lane, OutputRecords records, MeterRegistry registry) {
        this.lane = lane;
        this.topics = records.topics();
        this.records = records;
        this.meters = new AnswerMeters(lane, registry, records.senders());
    }

    /** Throws while its result could not be written, so that no search is run in vain. */
    void prepare(Arrival arrival) {
        if (!prepared.contains(arrival.resultVersion())) {
            records.rehearse(arrival.resultVersion());
            prepared.add(arrival.resultVersion());
        }
    }

    Reply tombstone() {
        return Reply.nothing().then(meters::tombstone);
    }

    ProducerRecord<byte[], byte[]> interim(Arrival arrival, Result plan) {
        return records.result(topics.interim(), arrival, plan);
    }

    Reply forward(Arrival arrival, int partition, boolean overran) {
        var record = arrival.forwardTo(topics.searches(), partition);
        Part request = orRefusal("request", record, arrival, Expense.none(arrival.queueWait()));
        return new Reply(List.of(request), () -> meters.forwarded(overran));
    }

    Reply answer(Arrival arrival, Outcome outcome) {
        try {
            var record = records.result(topics.schedules(), arrival, outcome.result());
            return reply(arrival, outcome, orRefusal("result", record, arrival, outcome.expense()));
        } catch (TooLargeException e) {
            String message =
                    "The result is over the limit of " + Wording.number(Limits.MAX_RESULT_BYTES) + " bytes, the"
                            + " max.message.bytes that " + topics.schedules() + " is created with. Use shorter names,"
                            + " send fewer jobs, or have results written in Avro.";
            return tooLarge(arrival, outcome.expense(), message);
        }
    }

    /** A record whose request fails if the topic refuses it for its size. */
    private Part orRefusal(String what, ProducerRecord<byte[], byte[]> record, Arrival arrival, Expense expense) {
        return new Part(record, refused -> {
            String message = "The " + what + ", of " + Wording.number(record.value().length)
                    + " bytes before its key and headers,"
                    + " is too large for " + record.topic() + ". Raise that topic's max.message.bytes (and"
                    + " the worker's --max-message-bytes, if it has one), and then replay the dead letter.";
            return tooLarge(arrival, expense, message);
        });
    }

    private Reply tooLarge(Arrival arrival, Expense expense, String message) {
        Result failure = Result.failed(RequestIds.shorten(arrival.requestId()), Code.RESULT_TOO_LARGE.at("", message));
        var record = records.result(topics.schedules(), arrival, failure);
        Part result = Part.orElse(record, () -> OutputRecords.stripped(record));
        return reply(arrival, new Outcome(null, failure, expense, false, null), result);
    }

    private Reply reply(Arrival arrival, Outcome outcome, Part result) {
        Metrics figures = records.measure(arrival, outcome);
        Part metrics = records.metrics(arrival, figures);
        List<Part> parts = outcome.isDeadLetter()
                ? List.of(result, metrics, records.deadLetter(arrival, outcome, lane))
                : List.of(result, metrics);
        var summary = new AnswerSummary(
                figures,
                outcome.expense(),
                outcome.result().errors(),
                outcome.result().warnings(),
                outcome.isDeadLetter());
        return new Reply(parts, () -> {
            meters.answered(summary, arrival);
            log(summary, arrival);
        });
    }

    private static void log(AnswerSummary answer, Arrival arrival) {
        Expense expense = answer.expense();
        List<Diagnostic> searchFaults = answer.warnings(Code.SEARCH_FAULT);
        List<Diagnostic> told =
                answer.errors().isEmpty() ? searchFaults : answer.errors().subList(0, 1);
        boolean notable = !told.isEmpty() || expense.solveTime().compareTo(NOTABLE) > 0;
        Level level = answer.deadLetter() || !searchFaults.isEmpty() ? Level.WARN : notable ? Level.INFO : Level.DEBUG;
        if (LOG.isEnabledForLevel(level)) {
            Source source = arrival.source();
            String line =
                    answer.figures().status() + " in " + expense.solveTime().toMillis() + " ms"
                            + (expense.resumed() ? ", resumed" : "") + ", for " + source.topic() + " "
                            + source.partition() + ":" + source.offset()
                            + told.stream()
                                    .map(each -> each.code() + ": " + each.message())
                                    .collect(joining(" ", told.isEmpty() ? "" : ". ", ""));
            Senders.log(
                    arrival,
                    answer.figures().requestId(),
                    () -> LOG.atLevel(level).log(line));
        }
    }
}
