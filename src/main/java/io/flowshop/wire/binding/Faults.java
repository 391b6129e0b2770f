package io.flowshop.wire.binding;

import static io.flowshop.text.Wording.quote;

import io.flowshop.model.Diagnostic;
import io.flowshop.text.Wording;
import io.flowshop.validation.Code;
import io.flowshop.validation.Limits;
import io.flowshop.wire.binding.Dialect.UnknownFields;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Collects what is wrong with a message that can be read to its end. Each fault lies where the path stands. */
final class Faults {
    final List<Diagnostic> errors = new ArrayList<>();
    final List<Diagnostic> warnings = new ArrayList<>();

    private final RecordType<?> message;
    private final FieldPath path;
    private final UnknownFields unknownFields;
    private final Set<List<String>> warnedOf = new HashSet<>();

    Faults(RecordType<?> message, FieldPath path, UnknownFields unknownFields) {
        this.message = message;
        this.path = path;
        this.unknownFields = unknownFields;
    }

    void wrongValue(Code code, String found, String wanted) {
        error(code, () -> path.describe() + " is " + found + ". Use " + wanted + ".");
    }

    void missing(String noun) {
        error(Code.MISSING_FIELD, () -> field() + " is missing or null. Every " + noun + " needs it: give it a value.");
    }

    void repeated() {
        error(Code.DUPLICATE_FIELD, () -> field() + " is given more than once. Keep one.");
    }

    /** The value lacks a zone or an hour, and was taken for this. */
    void assumed(String found, String meaning) {
        warn(
                Code.TIME_ASSUMED,
                List.of(path.field()),
                () -> path.describe() + " is " + found + ", and was taken for " + meaning
                        + ". So is every such value. If that is wrong, give the field the type timestamp-millis.");
    }

    void assumedSymbol(String found, Enum<?> meaning, String known) {
        warn(
                Code.SYMBOL_ASSUMED,
                List.of(path.field(), found),
                () -> path.describe() + " is " + found + ", and was taken for " + meaning
                        + ". So is every such value. Use one of " + known + ".");
    }

    boolean isStrict() {
        return unknownFields == UnknownFields.REJECT;
    }

    /** A field is {@code later} if the record has it, but not in the version that is being read. */
    void unknown(RecordType<?> record, @Nullable Field<?, ?> later) {
        if (unknownFields == UnknownFields.REJECT) {
            error(Code.UNKNOWN_FIELD, () -> rejection(record));
        } else if (unknownFields == UnknownFields.WARN) {
            warn(Code.FIELD_IGNORED, List.of(record.noun(), path.field()), () -> notice(record, later));
        }
    }

    private String rejection(RecordType<?> record) {
        String name = path.field();
        List<String> known = names(record);
        String homes = homes();
        return homes.isEmpty()
                ? field() + " is unknown. The nearest that this " + record.noun() + " can have is "
                        + quote(Wording.nearest(name, known).orElse(known.get(0))) + ". Rename it or remove it."
                : field() + " is in the wrong place: no " + record.noun() + " has it." + homes
                        + " Move it there, or use one of " + String.join(", ", known) + "."
                        + Wording.didYouMean(name, known);
    }

    private String notice(RecordType<?> record, @Nullable Field<?, ?> later) {
        String name = path.field();
        String given = "The writer's schema gives each " + record.noun() + " a field " + quote(name);
        return later != null
                ? given
                        + ", which may be your own and was ignored. To switch on its meaning in version "
                        + later.since()
                        + (later.since() == 2
                                ? ", add the field 'resultVersion'"
                                : ", add the fields 'resultVersion' and 'question'")
                        + " to the schema, as in schemas/ScheduleRequest.avsc."
                : given + ", which this release does not know and has ignored."
                        + Wording.didYouMean(name, names(record)) + homes()
                        + " If it matters to the schedule, upgrade Flowshop or correct the schema.";
    }

    private String homes() {
        List<String> homes = FieldHomes.of(path.field(), message, path.toString());
        return homes.isEmpty() ? "" : " It belongs at " + String.join(" or ", homes) + ".";
    }

    private static List<String> names(RecordType<?> record) {
        return record.fields().stream().map(Field::name).toList();
    }

    /** Once for each subject. */
    private void warn(Code code, List<String> subject, Supplier<String> text) {
        if (warnings.size() < Limits.MAX_WARNINGS_PER_CODE && warnedOf.add(subject)) {
            warnings.add(code.at(path.toString(), text.get()));
        }
    }

    private String field() {
        return "The field " + quote(path.field()) + path.owner();
    }

    private void error(Code code, Supplier<String> text) {
        if (errors.size() < Limits.MAX_ERRORS) {
            errors.add(code.at(path.toString(), text.get()));
        }
    }
}
