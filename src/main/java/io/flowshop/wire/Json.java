package io.flowshop.wire;

import io.flowshop.model.Request;
import io.flowshop.model.Result;
import io.flowshop.wire.binding.Dialect;
import io.flowshop.wire.binding.RecordType;
import io.flowshop.wire.codec.BoundedBuffer;
import io.flowshop.wire.codec.JsonDecoder;
import io.flowshop.wire.codec.JsonEncoder;
import io.flowshop.wire.codec.JsonEncoder.Style;
import io.flowshop.wire.codec.MalformedException;
import io.flowshop.wire.messages.RequestFields;
import io.flowshop.wire.messages.ResultFields;
import java.util.List;

/** The contract's JSON form, for files and terminals. It never loads Avro, which keeps a command's start quick. */
public final class Json {
    private Json() {}

    /** One line, without the fields that are null, zero or empty by default. */
    public static String write(Request request) {
        return text(RequestFields.REQUEST, request, Style.TERSE);
    }

    /** One line, with every field. */
    public static String write(Result result) {
        return text(ResultFields.RESULT, result, Style.FULL);
    }

    /** Indented, for people to edit. */
    public static String pretty(Request request) {
        return text(RequestFields.REQUEST, request, Style.PRETTY);
    }

    /** Reads one request, or throws {@link UnreadableException}. */
    public static Request readRequest(byte[] json) {
        Reading reading = Decoding.jsonRequest(json, 1);
        if (reading instanceof Reading.Parsed parsed) {
            return parsed.request();
        }
        throw new UnreadableException(
                reading instanceof Reading.Invalid invalid
                        ? invalid.errors()
                        : List.of(((Reading.Unreadable) reading).error()));
    }

    /** Reads a request that needs no id, stages or jobs, or throws {@link UnreadableException}. */
    public static Request readShop(byte[] json) {
        return read(json, RequestFields.REQUEST.allOptional("shop"), Dialect.STRICT);
    }

    /** Reads a result, or throws {@link UnreadableException}. */
    public static Result readResult(byte[] json) {
        return read(json, ResultFields.RESULT, Dialect.LENIENT);
    }

    private static <T> T read(byte[] json, RecordType<T> type, Dialect dialect) {
        try {
            return Decoding.message(type, new JsonDecoder(json, 1), dialect);
        } catch (MalformedException e) {
            throw new UnreadableException(List.of(e.error()));
        }
    }

    private static <T> String text(RecordType<T> type, T message, Style style) {
        var buffer = new BoundedBuffer(BoundedBuffer.UNBOUNDED);
        var out = new JsonEncoder(buffer, style);
        type.write(message, out, Versions.LATEST);
        out.finish();
        return buffer.toText();
    }
}
