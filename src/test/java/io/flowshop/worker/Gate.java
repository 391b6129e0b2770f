package io.flowshop.worker;

import io.flowshop.testing.Deployment;
import io.flowshop.worker.answer.Solving;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.UnaryOperator;

/** Holds each request whose id starts with "held" in its solver until it is released or told to finish, so that tests need not time a search. */
final class Gate implements UnaryOperator<Solving> {
    private final Set<String> released = ConcurrentHashMap.newKeySet();
    private final List<String> started = new CopyOnWriteArrayList<>();
    private final List<String> cancelled = new CopyOnWriteArrayList<>();
    private volatile boolean open;

    @Override
    public Solving apply(Solving solver) {
        return (request, watch) -> {
            String id = request.requestId();
            started.add(id);
            while (id.startsWith("held")
                    && !open
                    && !released.contains(id)
                    && !watch.finishNow().getAsBoolean()) {
                if (watch.cancelled().getAsBoolean()) {
                    cancelled.add(id);
                    throw new CancellationException();
                }
                LockSupport.parkNanos(5_000_000);
            }
            return solver.solve(request, watch);
        };
    }

    void awaitStarted(String... ids) {
        Deployment.eventually(() -> started.containsAll(List.of(ids)));
    }

    void release(String id) {
        released.add(id);
    }

    void releaseAll() {
        open = true;
    }

    /** Every request that a solver has begun, as often as it has. */
    List<String> started() {
        return List.copyOf(started);
    }

    List<String> cancelled() {
        return List.copyOf(cancelled);
    }
}
