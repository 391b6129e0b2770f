package io.flowshop.worker.lane;

/** The record cannot be answered until something else is back. The message says what, for the readiness route. */
public final class NotYetException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public NotYetException(String reason, Throwable cause) {
        super(reason, cause);
    }
}
