package io.flowshop.model;

import org.jspecify.annotations.Nullable;

/**
 * A part of the time that a late job took.
 *
 * @param name of the machine, resource or job; null where the kind has none
 */
public record Cause(Kind kind, @Nullable String name, long time) {
    /** What a job can spend time on. Later releases may add to these. */
    public enum Kind {
        /** Its own runs. */
        WORK,
        /** Its own setups. */
        SETUP,
        /** Drying, cooling or transport. */
        WAIT,
        /** A machine was closed by its calendar. */
        CLOSED,
        /** It queued for a machine. */
        MACHINE,
        /** A resource was busy or away. */
        RESOURCE,
        /** A job that it comes after was not done. */
        JOB,
        /** Time before the request's {@code now}. */
        PAST,
        /** Nothing held it up. */
        IDLE,
        /** A machine was unavailable, as in a breakdown. */
        DOWN,
        /** It was ready, and pinned to a later time. */
        PINNED,
        /** The named job had ended on the machine, and still held it. */
        HELD,
        /** Its load on the named machine was still filling, or a longer operation in it was still running. */
        LOAD,
        /** An earlier start would have left it waiting too long for the named machine. */
        PUT_OFF
    }
}
