package io.flowshop.wire.codec;

import java.util.List;
import java.util.stream.Stream;

/**
 * The fields of one kind of record.
 *
 * @param noun what messages call the record
 * @param fields the required ones first
 */
public record Shape(String noun, List<String> fields, int required) {
    /** A record that must have these fields. */
    public static Shape of(String noun, String... required) {
        return new Shape(noun, List.of(required), required.length);
    }

    /** The same, with fields that may be left out or null. */
    public Shape withOptional(String... optional) {
        return new Shape(
                noun, Stream.concat(fields.stream(), Stream.of(optional)).toList(), required);
    }

    String name(int index) {
        return fields.get(index);
    }

    /** Tries the {@code likely} index first, since fields tend to come in order. Returns -1 for an unknown name. */
    int indexOf(String name, int likely) {
        if (likely < fields.size() && fields.get(likely).equals(name)) {
            return likely;
        }
        int hash = name.hashCode();
        for (int i = 0; i < fields.size(); i++) {
            String field = fields.get(i);
            if (field.hashCode() == hash && field.equals(name)) {
                return i;
            }
        }
        return -1;
    }
}
