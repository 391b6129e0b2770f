package io.flowshop.kafka;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.common.KafkaException;

/**
 * How to reach one deployment. Every Kafka client is made here, so every reader sees only committed records.
 *
 * <p>The factories take the caller's defaults, which the user's settings replace. They throw {@link BadSettingException}
 * for what the user must mend, and {@link KafkaException} while no broker's name resolves.
 *
 * @param settings the user's Kafka client settings, such as those for TLS and SASL
 */
public record KafkaAccess(String bootstrapServers, Topics topics, Map<String, String> settings) {
    private static final Pattern SERVER = Pattern.compile("(?:\\w+://)?\\[?[\\w.%:-]+]?:(\\d{1,5})");

    public KafkaAccess {
        for (String server : bootstrapServers.split(",", -1)) {
            Matcher parts = SERVER.matcher(server.strip());
            if (!parts.matches() || Integer.parseInt(parts.group(1)) > 65_535) {
                throw new BadSettingException("The bootstrap server '" + server.replaceFirst(".*@", "...@")
                        + "' is not a host and a port. Write it like localhost:9092.");
            }
        }
        settings = Map.copyOf(settings);
        ClientSettings.check(settings);
    }

    /** The default topics on a cluster without security. */
    public static KafkaAccess of(String bootstrapServers) {
        return new KafkaAccess(bootstrapServers, new Topics(Topics.DEFAULT_PREFIX), Map.of());
    }

    public KafkaAccess withSettings(Map<String, String> more) {
        var all = new HashMap<>(settings);
        all.putAll(more);
        return new KafkaAccess(bootstrapServers, topics, all);
    }

    public Consumer<byte[], byte[]> consumer(Map<String, ?> defaults) {
        return consumer(defaults, Map.of());
    }

    /** The {@code overrides} replace even the user's settings. */
    public Consumer<byte[], byte[]> consumer(Map<String, ?> defaults, Map<String, ?> overrides) {
        return create(KafkaConsumer::new, defaults, ClientSettings.OF_CONSUMERS, overrides);
    }

    public Producer<byte[], byte[]> producer(Map<String, ?> defaults) {
        return producer(defaults, Map.of());
    }

    public Producer<byte[], byte[]> producer(Map<String, ?> defaults, Map<String, ?> overrides) {
        // The topics set the limits; the producer must not refuse first.
        Map<String, Object> roomy = new HashMap<>(Map.of("max.request.size", 64 << 20, "buffer.memory", 64 << 20));
        roomy.putAll(defaults);
        return create(KafkaProducer::new, roomy, ClientSettings.OF_PRODUCERS, overrides);
    }

    public Admin admin(Map<String, ?> defaults) {
        return create(KafkaAccess::adminWithin, defaults, Map.of(), Map.of());
    }

    /** Closes a consumer that is in no group. */
    @SuppressWarnings("deprecation") // Its successor came with Kafka 4.1, and a library's user may have older clients.
    public static void closeAtOnce(Consumer<?, ?> consumer) {
        consumer.close(Duration.ZERO);
    }

    /** Leaves out the settings, which hold passwords. */
    @Override
    public String toString() {
        return topics.prefix() + " at " + bootstrapServers;
    }

    /** Kafka refuses a request that may take longer than its call, and managed clusters advise long ones for producers' sake. */
    private static Admin adminWithin(Map<String, Object> config) {
        Object call = config.get("default.api.timeout.ms");
        if (call != null) {
            config.merge("request.timeout.ms", call, (request, most) -> Math.min(millis(request), millis(most)));
        }
        return Admin.create(config);
    }

    private static int millis(Object setting) {
        return Integer.parseInt(setting.toString().strip());
    }

    private <T> T create(
            Function<Map<String, Object>, T> constructor,
            Map<String, ?> defaults,
            Map<String, Object> required,
            Map<String, ?> overrides) {
        Map<String, Object> config = new HashMap<>(defaults);
        config.putAll(settings);
        config.putAll(required);
        config.putAll(overrides);
        config.put("bootstrap.servers", bootstrapServers);
        if (settings.containsKey("client.id") && defaults.containsKey("client.id")) {
            config.put("client.id", settings.get("client.id") + "." + defaults.get("client.id"));
        }
        try {
            return constructor.apply(config);
        } catch (KafkaException e) {
            throw KafkaProblems.isUnresolvedName(e) ? e : KafkaProblems.badSetting(e);
        }
    }
}
