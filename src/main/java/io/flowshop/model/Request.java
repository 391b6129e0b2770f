package io.flowshop.model;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A shop to schedule, and how.
 *
 * @param requestId echoed in the result; it need not be unique
 * @param timeLimitMs for {@link Algorithm#AUTO}. Null: a small, fixed and repeatable amount of search. 0: construction
 *     only. Otherwise: search for that long, or until the schedule is proven optimal.
 * @param seed the only source of randomness
 * @param thenBy objectives that break ties, in order
 * @param changeCost what one change to the plan in force must save in the first objective; null for 1% of it
 * @param supersedes whether earlier requests under this one's key are out of date
 * @param resultVersion the version of the result's schema; null for the request's own
 * @param margin how long before its due date {@link Objective#HOLDING_TIME} wants each job to end
 * @param interimEveryMs asks a worker for the first schedule at once, and then for each better one, at most this often
 */
public record Request(
        String requestId,
        Shop shop,
        Algorithm algorithm,
        Objective objective,
        @Nullable Long timeLimitMs,
        long seed,
        List<Objective> thenBy,
        @Nullable Double changeCost,
        boolean supersedes,
        @Nullable Integer resultVersion,
        Question question,
        long margin,
        @Nullable Long interimEveryMs) {
    public Request {
        thenBy = List.copyOf(thenBy);
    }

    /** The constructor of version 2: all that came later has its default. */
    public Request(
            String requestId,
            Shop shop,
            Algorithm algorithm,
            Objective objective,
            @Nullable Long timeLimitMs,
            long seed,
            List<Objective> thenBy,
            @Nullable Double changeCost,
            boolean supersedes,
            @Nullable Integer resultVersion) {
        this(
                requestId,
                shop,
                algorithm,
                objective,
                timeLimitMs,
                seed,
                thenBy,
                changeCost,
                supersedes,
                resultVersion,
                Question.PLAN,
                0,
                null);
    }

    /** The constructor of version 1: all that came later has its default. */
    public Request(
            String requestId,
            Shop shop,
            Algorithm algorithm,
            Objective objective,
            @Nullable Long timeLimitMs,
            long seed) {
        this(requestId, shop, algorithm, objective, timeLimitMs, seed, List.of(), null, false, null);
    }

    /** Asks for the shortest makespan that the default effort finds. */
    public static Request of(String requestId, Shop shop) {
        return new Request(requestId, shop, Algorithm.AUTO, Objective.MAKESPAN, null, 0);
    }

    public Request withRequestId(String requestId) {
        return Copy.with(this, "requestId", requestId);
    }

    public Request withShop(Shop shop) {
        return Copy.with(this, "shop", shop);
    }

    public Request withAlgorithm(Algorithm algorithm) {
        return Copy.with(this, "algorithm", algorithm);
    }

    public Request withObjective(Objective objective) {
        return Copy.with(this, "objective", objective);
    }

    public Request withTimeLimit(Duration limit) {
        return Copy.with(this, "timeLimitMs", limit.toMillis());
    }

    public Request withSeed(long seed) {
        return Copy.with(this, "seed", seed);
    }

    public Request withThenBy(List<Objective> thenBy) {
        return Copy.with(this, "thenBy", thenBy);
    }

    public Request withChangeCost(@Nullable Double changeCost) {
        return Copy.with(this, "changeCost", changeCost);
    }

    public Request withSupersedes(boolean supersedes) {
        return Copy.with(this, "supersedes", supersedes);
    }

    public Request withResultVersion(@Nullable Integer resultVersion) {
        return Copy.with(this, "resultVersion", resultVersion);
    }

    public Request withQuestion(Question question) {
        return Copy.with(this, "question", question);
    }

    public Request withMargin(long margin) {
        return Copy.with(this, "margin", margin);
    }

    public Request withInterimEveryMs(@Nullable Long interimEveryMs) {
        return Copy.with(this, "interimEveryMs", interimEveryMs);
    }

    /** The objectives, the most important first. The makespan is always among them. */
    public List<Objective> ranking() {
        var ranking = new LinkedHashSet<Objective>();
        ranking.add(objective);
        ranking.addAll(thenBy);
        ranking.add(Objective.MAKESPAN);
        return List.copyOf(ranking);
    }
}
