package io.flowshop.model;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Consumer;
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
        @Nullable Integer resultVersion) {
    public Request {
        thenBy = List.copyOf(thenBy);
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
        return with(draft -> draft.requestId = requestId);
    }

    public Request withShop(Shop shop) {
        return with(draft -> draft.shop = shop);
    }

    public Request withAlgorithm(Algorithm algorithm) {
        return with(draft -> draft.algorithm = algorithm);
    }

    public Request withObjective(Objective objective) {
        return with(draft -> draft.objective = objective);
    }

    public Request withTimeLimit(Duration limit) {
        return with(draft -> draft.timeLimitMs = limit.toMillis());
    }

    public Request withSeed(long seed) {
        return with(draft -> draft.seed = seed);
    }

    public Request withThenBy(List<Objective> thenBy) {
        return with(draft -> draft.thenBy = thenBy);
    }

    public Request withChangeCost(@Nullable Double changeCost) {
        return with(draft -> draft.changeCost = changeCost);
    }

    public Request withSupersedes(boolean supersedes) {
        return with(draft -> draft.supersedes = supersedes);
    }

    public Request withResultVersion(@Nullable Integer resultVersion) {
        return with(draft -> draft.resultVersion = resultVersion);
    }

    /** The objectives, the most important first. The makespan is always among them. */
    public List<Objective> ranking() {
        var ranking = new LinkedHashSet<Objective>();
        ranking.add(objective);
        ranking.addAll(thenBy);
        ranking.add(Objective.MAKESPAN);
        return List.copyOf(ranking);
    }

    private Request with(Consumer<Draft> change) {
        var draft = new Draft();
        change.accept(draft);
        return new Request(
                draft.requestId,
                draft.shop,
                draft.algorithm,
                draft.objective,
                draft.timeLimitMs,
                draft.seed,
                draft.thenBy,
                draft.changeCost,
                draft.supersedes,
                draft.resultVersion);
    }

    private final class Draft {
        String requestId = requestId();
        Shop shop = shop();
        Algorithm algorithm = algorithm();
        Objective objective = objective();

        @Nullable
        Long timeLimitMs = timeLimitMs();

        long seed = seed();
        List<Objective> thenBy = thenBy();

        @Nullable
        Double changeCost = changeCost();

        boolean supersedes = supersedes();

        @Nullable
        Integer resultVersion = resultVersion();
    }
}
