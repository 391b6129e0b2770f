package io.flowshop.analysis;

import io.flowshop.model.Cause;
import org.jspecify.annotations.Nullable;

/** A cause without its time. */
record Reason(Cause.Kind kind, @Nullable String name) {
    static final Reason WORK = new Reason(Cause.Kind.WORK, null);
    static final Reason SETUP = new Reason(Cause.Kind.SETUP, null);
    static final Reason WAIT = new Reason(Cause.Kind.WAIT, null);
    static final Reason PAST = new Reason(Cause.Kind.PAST, null);
    static final Reason PINNED = new Reason(Cause.Kind.PINNED, null);
    static final Reason IDLE = new Reason(Cause.Kind.IDLE, null);

    static Reason closed(String machine) {
        return new Reason(Cause.Kind.CLOSED, machine);
    }

    static Reason down(String machine) {
        return new Reason(Cause.Kind.DOWN, machine);
    }

    static Reason machine(String machine) {
        return new Reason(Cause.Kind.MACHINE, machine);
    }

    static Reason resource(String resource) {
        return new Reason(Cause.Kind.RESOURCE, resource);
    }

    static Reason held(String job) {
        return new Reason(Cause.Kind.HELD, job);
    }

    static Reason load(String machine) {
        return new Reason(Cause.Kind.LOAD, machine);
    }

    static Reason putOff(String machine) {
        return new Reason(Cause.Kind.PUT_OFF, machine);
    }

    static Reason job(String job) {
        return new Reason(Cause.Kind.JOB, job);
    }
}
