package io.flowshop.wire;

import io.flowshop.model.Diagnostic;
import io.flowshop.model.Request;
import io.flowshop.validation.Limits;
import io.flowshop.validation.RequestValidator;
import io.flowshop.wire.binding.Dialect;
import io.flowshop.wire.binding.RecordType;
import io.flowshop.wire.binding.ValueReader;
import io.flowshop.wire.binding.ValueReader.Decoded;
import io.flowshop.wire.codec.AvroDecoder;
import io.flowshop.wire.codec.Decoder;
import io.flowshop.wire.codec.JsonDecoder;
import io.flowshop.wire.codec.MalformedException;
import io.flowshop.wire.framing.MessageType;
import io.flowshop.wire.messages.RequestFields;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Runs a reader over an input, and decides what the faults that it met amount to. */
final class Decoding {
    private Decoding() {}

    static Reading request(Decoder input) {
        Dialect dialect = input instanceof AvroDecoder avro ? dialectOf(avro) : Dialect.STRICT;
        Decoded<Request> decoded = ValueReader.read(RequestFields.REQUEST, input, dialect);
        int version = input instanceof AvroDecoder ? dialect.version() : decoded.version();
        // What was read as the first version has nothing newer, which saves a walk through the whole request.
        Request request = version == Versions.FIRST ? decoded.value() : Versions.answeredIn(version, decoded.value());
        int resultVersion = request.resultVersion() == null ? version : Versions.ofResult(request);
        if (decoded.errors().isEmpty()) {
            return new Reading.Parsed(request, decoded.warnings(), resultVersion);
        }
        String id = request.requestId().length() > Limits.MAX_NAME_BYTES ? "" : request.requestId();
        return new Reading.Invalid(
                id, decoded.tooMany() ? decoded.errors() : withOtherErrors(decoded.errors(), request), resultVersion);
    }

    /** A misspelt field in JSON would give a schedule that cannot be run; in Avro it may be the writer's own. */
    private static Dialect dialectOf(AvroDecoder input) {
        int version = !input.declares("resultVersion") ? 1 : input.declares("question") ? 3 : 2;
        return new Dialect(Dialect.UnknownFields.WARN, version, RequestFields.TIMEBASE);
    }

    /** A request that begins at this line of its file. */
    static Reading jsonRequest(byte[] json, int line) {
        try {
            if (json.length > Limits.MAX_REQUEST_BYTES) {
                throw MessageType.REQUEST.tooLarge("at line " + line + " takes more than the bytes allowed");
            }
            return request(new JsonDecoder(json, line));
        } catch (MalformedException e) {
            return new Reading.Unreadable(e.error());
        }
    }

    /** Reads any other message, or throws {@link UnreadableException}. */
    static <T> T message(RecordType<T> type, Decoder input, Dialect dialect) {
        Decoded<T> decoded = ValueReader.read(type, input, dialect);
        if (!decoded.errors().isEmpty()) {
            throw new UnreadableException(decoded.errors());
        }
        return decoded.value();
    }

    /** Adds what validation finds, except where it only sees the stand-in for a value that could not be read. */
    private static List<Diagnostic> withOtherErrors(List<Diagnostic> shapeErrors, Request request) {
        var errors = new ArrayList<>(shapeErrors);
        RequestValidator.validate(request, Duration.ofMillis(Long.MAX_VALUE)).errors().stream()
                .filter(error -> shapeErrors.stream().noneMatch(cause -> FollowOnErrors.explains(cause, error)))
                .limit((long) Limits.MAX_ERRORS - errors.size())
                .forEach(errors::add);
        return List.copyOf(errors);
    }
}
