package io.flowshop.wire.codec;

import io.flowshop.model.Diagnostic;
import io.flowshop.validation.Code;
import io.flowshop.validation.Limits;

/** Reading cannot go on. Anyone can cause this, so it is cheap: it has no stack trace. */
public final class MalformedException extends RuntimeException {
    private final transient Diagnostic error;

    public MalformedException(String reason) {
        this(Code.UNREADABLE, reason);
    }

    public MalformedException(Code code, String reason) {
        super(reason, null, false, false);
        error = code.at("", reason);
    }

    static MalformedException tooDeep() {
        return new MalformedException(
                Code.LIMIT_EXCEEDED,
                "The nesting is deeper than the limit of " + Limits.MAX_NESTING + " levels. Remove the nested data.");
    }

    public static MalformedException incompatibleSchema(String why) {
        return new MalformedException(
                Code.INCOMPATIBLE_SCHEMA, "The writer's schema " + why + ". Write with the schema in schemas/.");
    }

    public Diagnostic error() {
        return error;
    }
}
