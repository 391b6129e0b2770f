package io.flowshop.worker.arrival;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.flowshop.kafka.HeaderValues;
import io.flowshop.text.Wording;
import io.flowshop.wire.messages.Metrics.Sender;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.slf4j.MDC;

/** Tells who sent a request, for the log, the meters and the metrics record. */
public final class Senders {
    /** The label of a key that names no plant, and of every plant past the cap. */
    public static final String OTHER = "other";

    private static final Pattern TRACE_PARENT = Pattern.compile("\\p{XDigit}{2}-(\\p{XDigit}{32})-");
    private static final int LONGEST = 200;

    private final @Nullable Pattern plantPattern;
    private final int maxPlants;

    /** Guarded by this. */
    private final Set<String> labelled = new HashSet<>();

    /** A plant is what the pattern, or else its first group, finds in the key. */
    public Senders(@Nullable Pattern plantPattern, int maxPlants) {
        this.plantPattern = plantPattern;
        this.maxPlants = maxPlants;
    }

    /** Names the request and its sender in what {@code logging} writes. */
    public static void log(Arrival arrival, String requestId, Runnable logging) {
        MDC.put("requestId", RequestIds.shorten(requestId));
        Sender sender = of(arrival, null);
        Optional.ofNullable(sender.key()).ifPresent(key -> MDC.put("key", key));
        Optional.ofNullable(sender.correlationId()).ifPresent(id -> MDC.put("correlationId", id));
        Optional.ofNullable(sender.traceId()).ifPresent(id -> MDC.put("traceId", id));
        try {
            logging.run();
        } finally {
            MDC.clear();
        }
    }

    public Sender of(Arrival arrival) {
        return of(arrival, plantOf(arrival));
    }

    public boolean hasPlants() {
        return plantPattern != null;
    }

    /** The plant, if it is among the first that were seen. Each label costs Prometheus some hundred series. */
    public synchronized String labelOf(Arrival arrival) {
        String plant = plantOf(arrival);
        if (plant != null && labelled.size() < maxPlants) {
            labelled.add(plant);
        }
        return plant != null && labelled.contains(plant) ? plant : OTHER;
    }

    private @Nullable String plantOf(Arrival arrival) {
        if (plantPattern == null || arrival.key() == null) {
            return null;
        }
        Matcher found = plantPattern.matcher(Wording.printable(RequestIds.of(arrival.key()), LONGEST));
        String plant = found.find() ? Objects.requireNonNullElse(found.group(Math.min(1, found.groupCount())), "") : "";
        return plant.isEmpty() ? null : plant;
    }

    private static Sender of(Arrival arrival, @Nullable String plant) {
        return new Sender(
                arrival.key() == null ? null : RequestIds.of(arrival.key()),
                HeaderValues.bytes(arrival.headers(), HeaderValues.CORRELATION_ID)
                        .map(Senders::legible)
                        .orElse(null),
                HeaderValues.text(arrival.headers(), HeaderValues.TRACE_PARENT)
                        .map(TRACE_PARENT::matcher)
                        .filter(Matcher::lookingAt)
                        .map(parts -> parts.group(1))
                        .orElse(null),
                plant);
    }

    /** Spring Kafka's correlation ids are 16 random bytes. */
    private static String legible(byte[] id) {
        int length = Math.min(id.length, LONGEST);
        String text = new String(id, 0, length, ISO_8859_1);
        return text.chars().allMatch(c -> c >= ' ' && c <= '~')
                ? text
                : HexFormat.of().formatHex(id, 0, length);
    }
}
