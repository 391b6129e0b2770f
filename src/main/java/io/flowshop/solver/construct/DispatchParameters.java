package io.flowshop.solver.construct;

import io.flowshop.solver.support.SplitMix;
import java.util.List;
import java.util.stream.Stream;

/**
 * How a {@link Dispatcher} chooses. Each weight says how long it would wait for a gain.
 *
 * @param lookahead how many of each queue to consider
 * @param modePenalty the weight of a mode's cost
 * @param fillBonus the weight of how much of the shop a mode fills, since small ones fit in anywhere later
 * @param rankPenalty the weight of being first in the queue
 */
public record DispatchParameters(
        PriorityRule priority, int lookahead, double modePenalty, double fillBonus, double rankPenalty) {

    /** Keeps close to the order of priority. */
    private static DispatchParameters strict(PriorityRule priority) {
        return new DispatchParameters(priority, 3, 2, 0.05, 0.05);
    }

    /** The styles to try first, the likeliest first. */
    public static List<DispatchParameters> standard(List<PriorityRule> priorities) {
        return Stream.of(
                        priorities.stream().map(priority -> new DispatchParameters(priority, 32, 2, 0.12, 0.02)),
                        priorities.stream().map(DispatchParameters::strict),
                        priorities.stream().map(priority -> new DispatchParameters(priority, 12, 8, 0.1, 0.05)))
                .flatMap(styles -> styles)
                .toList();
    }

    public DispatchParameters withLookahead(int lookahead) {
        return new DispatchParameters(priority, lookahead, modePenalty, fillBonus, rankPenalty);
    }

    /** A random style near this one. */
    public DispatchParameters varied(SplitMix random) {
        return new DispatchParameters(
                priority, lookahead, random.vary(modePenalty), random.vary(fillBonus), random.vary(rankPenalty));
    }
}
