package io.flowshop.solver;

import io.flowshop.Internal;
import io.flowshop.model.Operation;
import io.flowshop.model.Result;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How a caller follows and steers one search. The suppliers are asked often, from every search thread.
 *
 * @param cancelled ends the search with a {@link java.util.concurrent.CancellationException}
 * @param finishNow ends it with the best schedule so far
 * @param listener hears the first schedule at once, and then each better one, at most once in {@code every}. They are checked
 *     results, and the final one is no worse. It is called on a search thread, one call at a time, so it must not block.
 * @param saved a schedule of the same request to go on from; ignored if it is empty or does not fit
 */
@Internal
public record Watch(
        BooleanSupplier cancelled,
        BooleanSupplier finishNow,
        @Nullable Consumer<Result> listener,
        Duration every,
        List<Operation> saved) {
    public static Watch of(BooleanSupplier cancelled, BooleanSupplier finishNow) {
        return new Watch(cancelled, finishNow, null, Duration.ZERO, List.of());
    }

    public Watch hearing(Duration every, Consumer<Result> listener) {
        return new Watch(cancelled, finishNow, listener, every, saved);
    }

    public Watch resuming(List<Operation> saved) {
        return new Watch(cancelled, finishNow, listener, every, saved);
    }

    Watch cancelledBy(BooleanSupplier other) {
        return new Watch(other, finishNow, listener, every, saved);
    }
}
