package io.flowshop.plant;

import static java.util.Objects.requireNonNull;

import io.flowshop.model.Option;
import io.flowshop.model.Progress.State;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * How far an operation has come. No time is after {@code now}.
 *
 * @param option the one that it ran by: that of its machine and variant, or else the {@linkplain Route#closestOption closest}
 * @param machine null unless the shop has it; never null for running work
 * @param end only of work that is done
 * @param left run time still to do by that option, or null for all of it; never null for running work
 */
public record Fact(
        State state,
        Option option,
        @Nullable String machine,
        @Nullable Long start,
        @Nullable Long end,
        @Nullable Long left) {
    public boolean isDone() {
        return state == State.DONE;
    }

    public boolean isRunning() {
        return state == State.RUNNING;
    }

    /** One of the operation's options, with its share of the run time that is left, rounded up. */
    public Option restOf(Option any) {
        if (left == null || option.duration() == 0) {
            return left == null ? any : any.withDuration(left);
        }
        var whole = BigInteger.valueOf(option.duration());
        return any.withDuration(BigInteger.valueOf(any.duration())
                .multiply(BigInteger.valueOf(left))
                .add(whole.subtract(BigInteger.ONE))
                .divide(whole)
                .min(BigInteger.valueOf(Long.MAX_VALUE))
                .longValue());
    }

    /** The option by which running work goes on. */
    Option rest() {
        return option.withMachine(requireNonNull(machine)).withDuration(requireNonNull(left));
    }

    Fact with(State newState, @Nullable Long newLeft) {
        return new Fact(newState, option, machine, start, end, newLeft);
    }
}
