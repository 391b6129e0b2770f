package io.flowshop.model;

import org.jspecify.annotations.Nullable;

/**
 * A hard limit that a schedule does not keep.
 *
 * @param step of the operation that starts or ends too late; null for a job without steps
 * @param by how much too late
 * @param machine of that operation
 * @param lowerBound every schedule passes this limit by at least so much; above 0, the breach is proven unavoidable
 */
public record Breach(Kind kind, String job, @Nullable Integer step, long by, String machine, long lowerBound) {
    /** The kinds of hard limit, the most important first. Later releases may add to these. */
    public enum Kind {
        MAX_WAIT,
        PIN,
        DEADLINE
    }

    public Breach withLowerBound(long lowerBound) {
        return Copy.with(this, "lowerBound", lowerBound);
    }
}
