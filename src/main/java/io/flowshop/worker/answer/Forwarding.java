package io.flowshop.worker.answer;

import io.flowshop.model.Request;
import io.flowshop.model.Result;
import io.flowshop.solver.Solver;
import io.flowshop.triage.Triage;
import io.flowshop.validation.RequestValidator;
import io.flowshop.wire.Wire;
import io.flowshop.worker.arrival.Arrival;
import io.flowshop.worker.lane.Handler.Attempt;
import io.flowshop.worker.lane.LaneState;
import io.flowshop.worker.search.Ending;
import io.flowshop.worker.search.Successors;
import io.micrometer.core.instrument.Clock;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/** Decides what the quick lane leaves to the search lane, and on which partition, and what it need not search at all. */
public final class Forwarding {
    private final Duration maxTimeLimit;
    private final IntSupplier partitions;
    private final @Nullable LaneState ownSearches;
    private final SearchPartitioner partitioner;
    private final Successors successors;

    /**
     * Forwards what is valid and not quick.
     *
     * @param partitions gives the number that the searches topic has now
     * @param ownSearches this worker's search lane, if it has one
     */
    public Forwarding(
            Wire wire, Duration maxTimeLimit, IntSupplier partitions, @Nullable LaneState ownSearches, Clock clock) {
        this.partitioner = new SearchPartitioner(clock);
        this.ownSearches = ownSearches;
        this.maxTimeLimit = maxTimeLimit;
        this.partitions = partitions;
        this.successors = new Successors(wire, this::bringsPlan);
    }

    /** A request with mistakes stays, so that its rejection does not wait behind searches. */
    boolean takes(Request request) {
        return !Triage.isQuick(request)
                && RequestValidator.validate(request, maxTimeLimit).errors().isEmpty();
    }

    Optional<Ending> endingOf(Arrival arrival, Request request, Attempt attempt) {
        return successors.endingOf(arrival, request, attempt::behind);
    }

    int nextPartition() {
        Set<TopicPartition> assigned = ownSearches == null ? Set.of() : ownSearches.assignment();
        Set<Integer> own = assigned.stream().map(TopicPartition::partition).collect(Collectors.toSet());
        return partitioner.next(partitions.getAsInt(), own, ownSearches != null && ownSearches.isIdle());
    }

    private boolean bringsPlan(Request request) {
        if (!Triage.isQuick(request)) {
            return takes(request);
        }
        Result first = new Solver().withMaxTimeLimit(maxTimeLimit).solve(request, () -> false, () -> true);
        return first.schedule() != null;
    }
}
