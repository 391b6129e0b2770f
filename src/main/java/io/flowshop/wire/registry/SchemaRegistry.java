package io.flowshop.wire.registry;

import static io.flowshop.text.Wording.quote;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.flowshop.validation.Code;
import io.flowshop.wire.codec.MalformedException;
import io.flowshop.wire.codec.WriterType;
import io.flowshop.wire.registry.RegistryConnection.Response;
import java.net.URI;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A client of Confluent's schema registry API. Safe for many threads.
 *
 * <p>Only "there is no such schema" is a message's fault. Everything else, bad credentials included, is a {@link
 * RegistryUnavailableException}. What a registry has once answered never changes, so it is remembered.
 */
public final class SchemaRegistry {
    private static final int MAX_REMEMBERED = 256;
    private static final int MAX_REFERENCES = 64;

    /** A soft delete hides a schema from look-ups by subject. Its id stays valid, and so do the records that use it. */
    private static final String EVEN_DELETED = "?deleted=true";

    private final RegistryConnection connection;
    private final Map<String, WriterType> schemasByPath = new ConcurrentHashMap<>();
    private final Map<List<String>, Integer> idsBySubjectAndSchema = new ConcurrentHashMap<>();

    private SchemaRegistry(RegistryConnection connection) {
        this.connection = connection;
    }

    /**
     * Connects to nothing yet. The settings have the names that Confluent's clients give them.
     *
     * @throws IllegalArgumentException naming the setting that is wrong, and no secret
     */
    public static SchemaRegistry at(URI address, Properties settings) {
        return new SchemaRegistry(new RegistryConnection(new RegistrySettings(address, settings)));
    }

    /**
     * An id is unique only within a context, and the registry looks beyond its default one only for a subject. Some
     * registries take the subject for a filter, and a producer may name subjects otherwise, so it is then left out.
     */
    public WriterType schema(int id, @Nullable String subject) {
        if (id < 0) {
            throw unknown("id " + id);
        }
        String anywhere = "/schemas/ids/" + id;
        if (subject == null) {
            return schema(anywhere, "id " + id);
        }
        return remembered(anywhere + "?subject=" + encode(subject), path -> {
            Response response = connection.get(path);
            return response.status() == 404
                    ? schema(anywhere, "id " + id)
                    : parse(path, found(response, path, "id " + id));
        });
    }

    public WriterType schema(UUID guid) {
        return schema("/schemas/guids/" + guid, "GUID " + guid);
    }

    /** Looks the schema up before registering it, so no right to register is needed once somebody has done so. */
    public int id(String subject, String schema) {
        List<String> key = List.of(subject, schema);
        Integer id = idsBySubjectAndSchema.get(key);
        if (id == null) {
            id = lookUpOrRegister(subject, schema);
            idsBySubjectAndSchema.put(key, id);
        }
        return id;
    }

    private int lookUpOrRegister(String subject, String schema) {
        String path = "/subjects/" + encode(subject);
        Response response = connection.post(path + EVEN_DELETED, schema);
        if (response.status() == 404) {
            response = connection.post(path + "/versions", schema);
        }
        if (!response.isSuccess() || !response.body().path("id").isInt()) {
            throw connection.refusal(
                    path,
                    response,
                    "Allow Flowshop to register its schema under the subject " + quote(subject)
                            + ", or register the file in schemas/ there yourself.");
        }
        return response.body().path("id").intValue();
    }

    private WriterType schema(String path, String name) {
        return remembered(path, unknown -> parse(path, found(connection.get(path), path, name)));
    }

    private WriterType remembered(String path, Function<String, WriterType> fetch) {
        WriterType schema = schemasByPath.get(path);
        if (schema == null) {
            schema = fetch.apply(path);
            if (schemasByPath.size() >= MAX_REMEMBERED) {
                schemasByPath.clear();
            }
            schemasByPath.put(path, schema);
        }
        return schema;
    }

    private WriterType parse(String path, JsonNode answer) {
        var texts = new ArrayList<String>();
        collect(answer, "", new HashSet<>(Set.of(path)), texts);
        return WriterType.parse(texts);
    }

    /** Adds the schemas that this one refers to, and then this one. A reference stays in the context of what makes it. */
    private void collect(JsonNode answer, String outerContext, Set<String> visited, List<String> texts) {
        String type = answer.path("schemaType").asText("AVRO");
        if (!type.equals("AVRO")) {
            throw MalformedException.incompatibleSchema("is of the type " + quote(type) + ", not Avro");
        }
        String context = contextOf(answer.path("subject").asText()).orElse(outerContext);
        for (JsonNode reference : answer.path("references")) {
            String given = reference.path("subject").asText();
            String subject = contextOf(given).isPresent() ? given : context + given;
            String path = "/subjects/" + encode(subject) + "/versions/"
                    + reference.path("version").asInt();
            if (visited.add(path)) {
                if (visited.size() > MAX_REFERENCES) {
                    throw MalformedException.incompatibleSchema("refers to more than " + MAX_REFERENCES + " others");
                }
                collect(
                        found(connection.get(path + EVEN_DELETED), path, "subject " + quote(subject)),
                        contextOf(subject).orElse(""),
                        visited,
                        texts);
            }
        }
        texts.add(answer.path("schema").asText());
    }

    /** The ":.plant:" of ":.plant:requests-value". */
    private static Optional<String> contextOf(String subject) {
        int end = subject.startsWith(":.") ? subject.indexOf(':', 1) : -1;
        return end < 0 ? Optional.empty() : Optional.of(subject.substring(0, end + 1));
    }

    private JsonNode found(Response response, String path, String name) {
        if (response.isSuccess() && response.body().path("schema").isTextual()) {
            return response.body();
        }
        if (response.status() == 404 && (response.isNoSuchSchema() || isReallyARegistry())) {
            throw unknown(name);
        }
        throw connection.refusal(path, response, "Check the registry, its URL and our credentials.");
    }

    /** A bare 404 comes from a registry too old for GUIDs, but also from a wrong URL or a proxy with nothing behind it. */
    private boolean isReallyARegistry() {
        Response response = connection.get("/schemas/types");
        return response.isSuccess() && response.body().isArray();
    }

    private static MalformedException unknown(String name) {
        return new MalformedException(
                Code.UNKNOWN_SCHEMA,
                "The registry has no schema with " + name + ". Check that the producer uses the same registry.");
    }

    private static String encode(String subject) {
        return URLEncoder.encode(subject, UTF_8).replace("+", "%20");
    }
}
