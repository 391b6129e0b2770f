package io.flowshop.model;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * A shop to schedule, and how.
 *
 * @param requestId echoed in the result; it need not be unique
 * @param timeLimitMs for {@link Algorithm#AUTO}. Null: a small, fixed and repeatable amount of search. 0: construction
 *     only. Otherwise: search for that long, or until the schedule is proven optimal.
 * @param seed the only source of randomness
 */
public record Request(
        String requestId,
        Shop shop,
        Algorithm algorithm,
        Objective objective,
        @Nullable Long timeLimitMs,
        long seed) {

    /** Asks for the shortest makespan that the default effort finds. */
    public static Request of(String requestId, Shop shop) {
        return new Request(requestId, shop, Algorithm.AUTO, Objective.MAKESPAN, null, 0);
    }

    public Request withRequestId(String requestId) {
        return new Request(requestId, shop, algorithm, objective, timeLimitMs, seed);
    }

    public Request withShop(Shop shop) {
        return new Request(requestId, shop, algorithm, objective, timeLimitMs, seed);
    }

    public Request withAlgorithm(Algorithm algorithm) {
        return new Request(requestId, shop, algorithm, objective, timeLimitMs, seed);
    }

    public Request withObjective(Objective objective) {
        return new Request(requestId, shop, algorithm, objective, timeLimitMs, seed);
    }

    public Request withTimeLimit(Duration limit) {
        return new Request(requestId, shop, algorithm, objective, limit.toMillis(), seed);
    }

    public Request withSeed(long seed) {
        return new Request(requestId, shop, algorithm, objective, timeLimitMs, seed);
    }
}
