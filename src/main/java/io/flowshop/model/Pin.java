package io.flowshop.model;

import org.jspecify.annotations.Nullable;

/**
 * Ties an operation to one of its machines, and perhaps to a time.
 *
 * @param start of its setup. It begins no earlier, and to begin later is a {@link Breach}. Null leaves the time free.
 * @param step null for a job without steps
 */
public record Pin(
        String machine, @Nullable Long start, @Nullable Integer step) {}
