package io.flowshop.kafka;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.AuthenticationException;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.InvalidConfigurationException;
import org.apache.kafka.common.errors.InvalidReplicationFactorException;
import org.apache.kafka.common.errors.InvalidSessionTimeoutException;
import org.apache.kafka.common.errors.PolicyViolationException;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.apache.kafka.common.errors.TimeoutException;

/** Puts Kafka's exceptions, which come wrapped several deep, into one line for an operator. */
public final class KafkaProblems {
    private KafkaProblems() {}

    /** Whether this exception, or one of its causes, is of any of these types. */
    public static boolean involves(Throwable problem, Class<?>... types) {
        return chain(problem).anyMatch(e -> Stream.of(types).anyMatch(type -> type.isInstance(e)));
    }

    /** Whether a lack of memory has struck a client, or ended its own thread. Its state is then unknown, and it must be replaced. */
    public static boolean isOutOfMemory(Throwable problem) {
        return involves(problem, OutOfMemoryError.class)
                || lastWords(problem).contains("AdminClient thread has exited");
    }

    /** Whether the cluster has turned down our credentials, our rights or our topics, which waiting does not mend. */
    public static boolean isRefusal(Throwable problem) {
        return involves(problem, AuthenticationException.class, AuthorizationException.class)
                || isRejectedTopic(problem);
    }

    /** Whether the cluster does not allow a topic as we described it. */
    public static boolean isRejectedTopic(Throwable problem) {
        // The subclasses are of other kinds, some of them passing.
        return involves(problem, PolicyViolationException.class)
                || chain(problem).anyMatch(e -> e.getClass() == InvalidConfigurationException.class);
    }

    /** Whether the cluster does not allow a timeout that we asked for. */
    public static boolean isOutOfRange(Throwable problem) {
        return involves(problem, InvalidSessionTimeoutException.class)
                || lastWords(problem).contains("transaction.max.timeout.ms");
    }

    public static String describe(Throwable problem, KafkaAccess kafka) {
        String cluster = "Kafka at " + kafka.bootstrapServers();
        if (involves(problem, AuthenticationException.class)) {
            return "Authentication with " + cluster + " failed (" + lastWords(problem)
                    + "). Check the certificates and credentials in the Kafka settings.";
        }
        if (involves(problem, AuthorizationException.class)) {
            return cluster + " denied access (" + lastWords(problem) + "). Grant the ACLs that docs/workers.md lists.";
        }
        if (isRejectedTopic(problem) || involves(problem, InvalidReplicationFactorException.class)) {
            return cluster + " refused to create a topic (" + lastWords(problem) + "). Set --partitions,"
                    + " --replication-factor and --max-message-bytes to what it allows, or create the topics yourself.";
        }
        if (involves(problem, RecordTooLargeException.class)) {
            return cluster + " refused a record as too large. Raise its topic's max.message.bytes.";
        }
        if (isUnresolvedName(problem)) {
            return cluster + " cannot be reached, because its name does not resolve. Check the bootstrap servers.";
        }
        if (involves(problem, TimeoutException.class)) {
            return cluster + " does not answer. Check that it runs, that security.protocol matches its listener,"
                    + " and that its advertised.listeners can be reached from here.";
        }
        return cluster + " reported: " + lastWords(problem);
    }

    static boolean isUnresolvedName(Throwable problem) {
        return lastWords(problem).startsWith("No resolvable bootstrap urls");
    }

    /** Why a client could not be constructed. The cause is left out, since the JAAS parser quotes what it chokes on. */
    static BadSettingException badSetting(KafkaException problem) {
        boolean inJaas = chain(problem)
                .flatMap(e -> Arrays.stream(e.getStackTrace()))
                .anyMatch(frame -> frame.getClassName().endsWith(".JaasConfig"));
        if (inJaas) {
            return new BadSettingException("The Kafka setting sasl.jaas.config cannot be parsed. Write it like: "
                    + "org.apache.kafka.common.security.scram.ScramLoginModule required"
                    + " username=\"NAME\" password=\"SECRET\";");
        }
        String reasons = chain(problem)
                .map(e -> Objects.requireNonNullElse(e.getMessage(), ""))
                .filter(message -> !message.matches("|Failed to (construct|create new) .*|([a-z]+\\.)+\\w+: .*"))
                .distinct()
                .collect(Collectors.joining(": "));
        boolean lacksClass = reasons.matches("(?s).*(could not be found|No LoginModule found).*");
        return new BadSettingException("The Kafka settings cannot be used: " + reasons
                + (lacksClass
                        ? " (If a plug-in has that class, put its jars in the plugins folder: see docs/deployment.md.)"
                        : ""));
    }

    /** The message of the innermost cause. */
    public static String lastWords(Throwable problem) {
        Throwable root = chain(problem).reduce(problem, (outer, inner) -> inner);
        return Objects.requireNonNullElse(root.getMessage(), root.getClass().getSimpleName())
                .replaceFirst("\\.$", "");
    }

    private static Stream<Throwable> chain(Throwable problem) {
        return Stream.iterate(problem, Objects::nonNull, Throwable::getCause).limit(20);
    }
}
