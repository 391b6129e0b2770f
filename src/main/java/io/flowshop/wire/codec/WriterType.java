package io.flowshop.wire.codec;

import io.flowshop.text.Wording;
import io.flowshop.validation.Code;
import io.flowshop.validation.Limits;
import io.flowshop.wire.codec.Decoder.Kind;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.avro.LogicalTypes;
import org.apache.avro.NameValidator;
import org.apache.avro.Schema;
import org.jspecify.annotations.Nullable;

/** A type in a writer's schema, with all that {@link AvroDecoder} asks for each value worked out beforehand. */
public final class WriterType {
    final Schema schema;
    final Schema.Type type;
    final Kind kind;

    /** Null unless it is a date or a time. */
    final @Nullable TemporalType temporal;

    /** The types of a record's fields, a union's branches, or the one type of an array's or a map's items. */
    final WriterType[] parts;

    /** Interned, so that comparing one with a constant mostly takes no time. */
    final String[] fieldNames;

    /** A record's fields and their types, as {@link Decoder#readIf} spells them. Interned too. */
    final String layout;

    private WriterType(Schema schema) {
        this.schema = schema;
        type = schema.getType();
        kind = kindOf(schema);
        String logicalType = logicalType();
        temporal = logicalType == null || kind != Kind.WHOLE ? null : TemporalType.named(logicalType);
        parts = new WriterType[partsOf(schema).size()];
        fieldNames = new String[type == Schema.Type.RECORD ? parts.length : 0];
        Arrays.setAll(fieldNames, field -> schema.getFields().get(field).name().intern());
        layout = type == Schema.Type.RECORD ? layoutOf(schema).intern() : "";
    }

    /** Parses texts that others wrote, in order, so that each may use the types of those before it, and returns the last. */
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
            return of(parser.parse(texts.get(texts.size() - 1)));
        } catch (RuntimeException | StackOverflowError e) {
            // Avro's parser throws many kinds of exception at bad input, and recurses along named types.
            String why = Wording.printable(String.valueOf(e.getMessage()), 120);
            throw MalformedException.incompatibleSchema("is not valid Avro (" + why + ")");
        }
    }

    /** Goes by a queue, since a type may hold itself, and a chain of types may be too long for the stack. */
    public static WriterType of(Schema schema) {
        var root = new WriterType(schema);
        var known = new IdentityHashMap<Schema, WriterType>();
        known.put(schema, root);
        var unlinked = new ArrayDeque<>(List.of(root));
        while (!unlinked.isEmpty()) {
            WriterType next = unlinked.remove();
            List<Schema> parts = partsOf(next.schema);
            for (int i = 0; i < parts.size(); i++) {
                next.parts[i] = known.computeIfAbsent(parts.get(i), part -> {
                    unlinked.add(new WriterType(part));
                    return unlinked.getLast();
                });
            }
        }
        return root;
    }

    public Schema schema() {
        return schema;
    }

    @Nullable
    String logicalType() {
        return schema.getProp("logicalType");
    }

    private static Kind kindOf(Schema schema) {
        return switch (schema.getType()) {
            case NULL, UNION -> Kind.NULL; // No value is a union: it is one of the branches.
            case BOOLEAN -> Kind.BOOLEAN;
            case INT, LONG -> Kind.WHOLE;
            case FLOAT, DOUBLE -> Kind.NUMBER;
            case STRING, ENUM -> Kind.TEXT;
            case BYTES, FIXED -> schema.getLogicalType() instanceof LogicalTypes.Decimal ? Kind.NUMBER : Kind.TEXT;
            case ARRAY -> Kind.LIST;
            case RECORD, MAP -> Kind.OBJECT;
        };
    }

    private static List<Schema> partsOf(Schema schema) {
        return switch (schema.getType()) {
            case RECORD -> schema.getFields().stream().map(Schema.Field::schema).toList();
            case UNION -> schema.getTypes();
            case ARRAY -> List.of(schema.getElementType());
            case MAP -> List.of(schema.getValueType());
            default -> List.of();
        };
    }

    /** Names are not validated, and one with a space must not pass for two fields. */
    private static String layoutOf(Schema record) {
        return record.getFields().stream()
                .map(field -> field.name().replace(' ', '?') + ":" + nameOf(field.schema()))
                .collect(Collectors.joining(" "));
    }

    private static String nameOf(Schema schema) {
        if (schema.getProp("logicalType") != null) {
            return "logical";
        }
        return switch (schema.getType()) {
            case UNION -> schema.getTypes().stream().map(WriterType::nameOf).collect(Collectors.joining("|"));
            case MAP -> "map<" + nameOf(schema.getValueType()) + ">";
            default -> schema.getType().getName();
        };
    }
}
