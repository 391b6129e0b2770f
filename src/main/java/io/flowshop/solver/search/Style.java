package io.flowshop.solver.search;

import java.util.List;
import java.util.stream.Stream;

/**
 * How a {@link Dispatcher} chooses. Each weight says how long it would wait for a gain.
 *
 * @param lookahead how many of each queue to consider
 * @param thrift the weight of an option's cost
 * @param appetite the weight of how much of the shop an option fills, since small ones fit in anywhere later
 * @param fairness the weight of being first in the queue
 */
record Style(Priority priority, int lookahead, double thrift, double appetite, double fairness) {
    /** For the first plan, which every request waits for. */
    static Style opening(Priority priority) {
        return new Style(priority, 16, 2, 0.12, 0.02);
    }

    /** Keeps close to the order of priority. */
    private static Style strict(Priority priority) {
        return new Style(priority, 3, 2, 0.05, 0.05);
    }

    /** The styles to try first, the likeliest first. */
    static List<Style> standard(List<Priority> priorities) {
        return Stream.of(
                        priorities.stream().map(priority -> new Style(priority, 32, 2, 0.12, 0.02)),
                        priorities.stream().map(Style::strict),
                        priorities.stream().map(priority -> new Style(priority, 12, 8, 0.1, 0.05)))
                .flatMap(styles -> styles)
                .toList();
    }

    Style withLookahead(int lookahead) {
        return new Style(priority, lookahead, thrift, appetite, fairness);
    }

    /** A random style near this one. */
    Style varied(Dice dice) {
        return new Style(priority, lookahead, vary(thrift, dice), vary(appetite, dice), vary(fairness, dice));
    }

    private static double vary(double weight, Dice dice) {
        return dice.flip() ? weight : weight * StrictMath.exp(1.6 * (dice.fraction() - 0.5));
    }
}
