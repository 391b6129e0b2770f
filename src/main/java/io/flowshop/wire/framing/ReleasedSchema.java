package io.flowshop.wire.framing;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.flowshop.wire.codec.WriterType;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.avro.Schema;
import org.apache.avro.SchemaNormalization;

/**
 * One version of a message's schema. Every version ever released stays in the jar, under {@code schemas/v<version>}, so
 * that stored records stay readable.
 *
 * @param text as it stands in the file, which is what an administrator would have registered
 */
public record ReleasedSchema(int version, String text, WriterType type, long fingerprint) {
    private static final Map<MessageType, List<ReleasedSchema>> LOADED = new ConcurrentHashMap<>();

    /** The oldest first. */
    public static List<ReleasedSchema> all(MessageType type) {
        return LOADED.computeIfAbsent(type, ReleasedSchema::load);
    }

    public static ReleasedSchema of(MessageType type, int version) {
        return all(type).get(version - 1);
    }

    public Schema schema() {
        return type.schema();
    }

    private static List<ReleasedSchema> load(MessageType type) {
        var versions = new ArrayList<ReleasedSchema>();
        while (true) {
            int version = versions.size() + 1;
            String name = "/io/flowshop/wire/schemas/v" + version + "/" + type.schemaName() + ".avsc";
            try (InputStream file = ReleasedSchema.class.getResourceAsStream(name)) {
                if (file == null) {
                    return List.copyOf(versions);
                }
                var text = new String(file.readAllBytes(), UTF_8);
                Schema schema = new Schema.Parser().parse(text);
                versions.add(new ReleasedSchema(
                        version, text, WriterType.of(schema), SchemaNormalization.parsingFingerprint64(schema)));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
