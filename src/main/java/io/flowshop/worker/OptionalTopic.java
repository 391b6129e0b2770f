package io.flowshop.worker;

import io.flowshop.kafka.KafkaProblems;
import io.micrometer.core.instrument.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.common.acl.AclOperation;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A topic without which a worker still answers, so that an upgrade needs no new topic or right beforehand. */
final class OptionalTopic {
    private static final Logger LOG = LoggerFactory.getLogger(OptionalTopic.class);

    /** Each refused look is a line in the cluster's audit log. */
    private static final Duration AFTER_REFUSAL = Duration.ofMinutes(1);

    private final String name;
    private final Set<AclOperation> rights;
    private final String consequence;
    private final Clock clock;

    /** Written by the monitor's thread, for the lanes. */
    private volatile boolean usable;

    /** The monotonic time of the last look, if that found it unusable. Confined to the monitor's thread. */
    private @Nullable Long refusedAt;

    OptionalTopic(String name, Set<AclOperation> rights, String consequence, Clock clock) {
        this.rights = rights;
        this.name = name;
        this.consequence = consequence;
        this.clock = clock;
    }

    String name() {
        return name;
    }

    boolean isUsable() {
        return usable;
    }

    void refresh(TopicProvisioner provisioner) throws ExecutionException, InterruptedException {
        if (refusedAt != null && clock.monotonicTime() - refusedAt < AFTER_REFUSAL.toNanos()) {
            return;
        }
        String obstacle = obstacle(provisioner);
        if (obstacle != null && refusedAt == null) {
            LOG.warn(
                    "The topic {} cannot be used ({}), so {}. See docs/workers.md#topics.",
                    name,
                    obstacle,
                    consequence);
        }
        usable = obstacle == null;
        refusedAt = usable ? null : clock.monotonicTime();
    }

    /** Creates it if it may, and returns why it cannot be used, if so. */
    private @Nullable String obstacle(TopicProvisioner provisioner) throws ExecutionException, InterruptedException {
        try {
            if (!provisioner.ensure(List.of(name)).isEmpty()) {
                return "it does not exist";
            }
            Set<AclOperation> allowed =
                    TopicProvisioner.describe(provisioner.admin(), name).authorizedOperations();
            return allowed == null || allowed.containsAll(rights) ? null : "the worker lacks a right to it";
        } catch (ExecutionException e) {
            if (KafkaProblems.isRefusal(e)) {
                return KafkaProblems.lastWords(e);
            }
            throw e;
        }
    }
}
