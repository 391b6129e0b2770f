package io.flowshop.analysis;

import io.flowshop.model.Cause.Kind;
import org.jspecify.annotations.Nullable;

/** A cause without its time. */
record Reason(Kind kind, @Nullable String name) {
    static final Reason WORK = new Reason(Kind.WORK, null);
    static final Reason SETUP = new Reason(Kind.SETUP, null);
    static final Reason WAIT = new Reason(Kind.WAIT, null);
    static final Reason PAST = new Reason(Kind.PAST, null);
    static final Reason PINNED = new Reason(Kind.PINNED, null);
    static final Reason IDLE = new Reason(Kind.IDLE, null);
}
