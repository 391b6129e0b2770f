package io.flowshop.wire.codec;

import io.flowshop.text.Wording;
import io.flowshop.validation.Code;
import io.flowshop.validation.Limits;
import java.util.List;
import org.apache.avro.NameValidator;
import org.apache.avro.Schema;

/** Parses schemas that others wrote. */
public final class WriterSchemas {
    private WriterSchemas() {}

    /** Parses the texts in order, so that each may use the types of those before it, and returns the last. */
    public static WriterType parse(List<String> texts) {
        long length = texts.stream().mapToLong(String::length).sum();
        if (length > Limits.MAX_SCHEMA_CHARACTERS) {
            throw new MalformedException(
                    Code.LIMIT_EXCEEDED,
                    "The writer's schema has " + Wording.number(length) + " characters; the limit is "
                            + Wording.number(Limits.MAX_SCHEMA_CHARACTERS)
                            + ". Leave out what Flowshop does not read.");
        }
        var parser = new Schema.Parser(NameValidator.NO_VALIDATION).setValidateDefaults(false);
        try {
            texts.subList(0, texts.size() - 1).forEach(parser::parse);
            return WriterType.of(parser.parse(texts.get(texts.size() - 1)));
        } catch (RuntimeException | StackOverflowError e) {
            // Avro's parser throws many kinds of exception at bad input, and recurses along named types.
            throw incompatible("is not valid Avro (" + Wording.printable(String.valueOf(e.getMessage()), 120) + ")");
        }
    }

    public static MalformedException incompatible(String why) {
        return new MalformedException(
                Code.INCOMPATIBLE_SCHEMA, "The writer's schema " + why + ". Write with the schema in schemas/.");
    }
}
