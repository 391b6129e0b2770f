package io.flowshop.wire.messages;

import static io.flowshop.wire.binding.Types.INT;
import static io.flowshop.wire.binding.Types.LONG;
import static io.flowshop.wire.binding.Types.TEXT;
import static io.flowshop.wire.binding.Types.list;
import static io.flowshop.wire.binding.Types.named;

import io.flowshop.model.Quote;
import io.flowshop.model.Quote.Harm;
import io.flowshop.model.Suggestion;
import io.flowshop.wire.binding.RecordType;

/** A result's answers to QUOTE and ADVISE. One of a later release's kind is dropped. */
final class AnswerFields {
    private static final RecordType<Harm> HARM = RecordType.of(
            "harmed job",
            fields -> new Harm(fields.required("job", TEXT, Harm::job), fields.required("by", LONG, Harm::by)));

    static final RecordType<Quote> QUOTE = RecordType.of("quote", fields -> {
        var kind = fields.required("kind", TEXT, quote -> quote.kind().name());
        var end = fields.required("end", LONG, Quote::end);
        var harmed = fields.optional("harmed", list(null, HARM), Quote::harmed);
        return named(kind, Quote.Kind.values())
                .map(known -> new Quote(known, end, harmed))
                .orElse(null);
    });

    static final RecordType<Suggestion> SUGGESTION = RecordType.of("suggestion", fields -> {
        var kind = fields.required("kind", TEXT, suggestion -> suggestion.kind().name());
        var subject = fields.required("subject", TEXT, Suggestion::subject);
        var description = fields.required("description", TEXT, Suggestion::description);
        var saves = fields.required("saves", LONG, Suggestion::saves);
        var value = fields.required("value", LONG, Suggestion::value);
        var lateJobs = fields.required("lateJobs", INT, Suggestion::lateJobs);
        var makespan = fields.required("makespan", LONG, Suggestion::makespan);
        return named(kind, Suggestion.Kind.values())
                .map(known -> new Suggestion(known, subject, description, saves, value, lateJobs, makespan))
                .orElse(null);
    });

    private AnswerFields() {}
}
