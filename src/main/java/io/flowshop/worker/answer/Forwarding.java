package io.flowshop.worker.answer;

import io.flowshop.model.Request;
import io.flowshop.model.check.RequestValidator;
import io.flowshop.solver.Solver;
import java.time.Duration;
import java.util.function.IntSupplier;

/** Decides what the quick lane leaves to the search lane, and on which partition. */
public final class Forwarding {
    private final Duration maxTimeLimit;
    private final IntSupplier partitions;
    private final Spread spread = new Spread();

    /** {@code partitions} gives the number that the searches topic has now. */
    public Forwarding(Duration maxTimeLimit, IntSupplier partitions) {
        this.maxTimeLimit = maxTimeLimit;
        this.partitions = partitions;
    }

    /** A request with mistakes stays, so that its rejection does not wait behind searches. */
    boolean takes(Request request) {
        return !Solver.isQuick(request)
                && RequestValidator.validate(request, maxTimeLimit).errors().isEmpty();
    }

    int nextPartition() {
        return spread.next(partitions.getAsInt());
    }
}
