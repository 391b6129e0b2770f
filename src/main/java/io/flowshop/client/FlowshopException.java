package io.flowshop.client;

import org.jspecify.annotations.Nullable;

/** A request could not be sent, or its result could not be read. A request with mistakes gets a result instead. */
public final class FlowshopException extends RuntimeException {
    private static final long serialVersionUID = 1;

    FlowshopException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
