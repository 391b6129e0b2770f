package io.flowshop.wire;

import io.flowshop.model.Diagnostic;
import io.flowshop.model.Request;
import java.util.List;

/** What came of reading a request. */
public sealed interface Reading {
    /** A request of the right shape, not yet validated. The warnings belong in its result. */
    record Parsed(Request request, List<Diagnostic> warnings, int resultVersion) implements Reading {}

    /**
     * A request that could be read to its end but has the wrong shape. The errors include what validation makes of the
     * rest of it.
     *
     * @param requestId empty if it has none
     * @param resultVersion the version in which to reject it
     */
    record Invalid(String requestId, List<Diagnostic> errors, int resultVersion) implements Reading {}

    /** Bytes that are no request. */
    record Unreadable(Diagnostic error) implements Reading {}
}
