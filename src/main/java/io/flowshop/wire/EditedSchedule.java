package io.flowshop.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.flowshop.model.Diagnostic;
import io.flowshop.model.Operation;
import io.flowshop.model.Status;
import io.flowshop.text.TextEncoding;
import io.flowshop.text.Wording;
import io.flowshop.validation.Code;
import io.flowshop.validation.Count;
import io.flowshop.wire.binding.Dialect;
import io.flowshop.wire.binding.RecordType;
import io.flowshop.wire.binding.Types;
import io.flowshop.wire.binding.ValueReader;
import io.flowshop.wire.codec.JsonDecoder;
import io.flowshop.wire.codec.MalformedException;
import io.flowshop.wire.messages.ResultFields;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The operations of a JSON result that someone may have edited or written. Whatever follows from them, such as the
 * makespan or an operation's stage and demands, may be stale or missing, and is not read.
 *
 * @param errors empty if it could be read
 */
public record EditedSchedule(@Nullable String requestId, List<Operation> operations, List<Diagnostic> errors) {
    private static final RecordType<Operation> OPERATION = ResultFields.OPERATION.ignoring("stage", "demands");

    private static final RecordType<EditedSchedule> FIELDS = RecordType.of("schedule", fields -> {
        var id = fields.nullable("requestId", Types.TEXT, EditedSchedule::requestId);
        var status = fields.optional("status", Types.TEXT, schedule -> null);
        var operations =
                fields.required("operations", Types.list(Count.OPTIONS, OPERATION), EditedSchedule::operations);
        if (status.equals(Status.REJECTED.name()) || status.equals(Status.FAILED.name())) {
            return refused(
                    id, "The result is " + status + " and has no schedule. Mend the request and solve it again.");
        }
        return new EditedSchedule(id, operations, List.of());
    });

    /** Reads a file's one result or, if it has one a line, the last with this id. */
    public static EditedSchedule read(byte[] file, String wantedId) {
        List<String> lines =
                TextEncoding.decode(file).lines().map(String::strip).toList();
        int[] filled = IntStream.range(0, lines.size())
                .filter(line -> !lines.get(line).isEmpty())
                .toArray();
        if (filled.length < 2
                || !Arrays.stream(filled)
                        .mapToObj(lines::get)
                        .allMatch(line -> line.startsWith("{") && line.endsWith("}"))) {
            return readOne(file, 1);
        }
        return Arrays.stream(filled)
                .mapToObj(line -> readOne(lines.get(line).getBytes(UTF_8), line + 1))
                .filter(schedule -> schedule.requestId() == null || wantedId.equals(schedule.requestId()))
                .reduce((earlier, later) -> later)
                .orElseGet(() -> refused(
                        null,
                        "None of the file's " + filled.length + " results answers " + Wording.quote(wantedId)
                                + ". Give the result of this request."));
    }

    private static EditedSchedule readOne(byte[] json, int firstLine) {
        try {
            var decoded = ValueReader.read(FIELDS, new JsonDecoder(json, firstLine), Dialect.LENIENT);
            EditedSchedule read = decoded.value();
            return read.errors.isEmpty() ? new EditedSchedule(read.requestId, read.operations, decoded.errors()) : read;
        } catch (MalformedException e) {
            return refused(null, String.valueOf(e.getMessage()));
        }
    }

    private static EditedSchedule refused(@Nullable String id, String message) {
        return new EditedSchedule(id, List.of(), List.of(Code.UNREADABLE.at("", message)));
    }
}
