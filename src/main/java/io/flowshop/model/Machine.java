package io.flowshop.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A machine, which runs one operation at a time.
 *
 * @param name unique in the shop
 * @param unavailable windows that no operation may overlap
 * @param initialFamily what the machine is set up for at time 0
 */
public record Machine(
        String name, List<Window> unavailable, @Nullable String initialFamily) {
    public Machine {
        unavailable = List.copyOf(unavailable);
    }

    /** A machine that is always available and set up for nothing. */
    public static Machine named(String name) {
        return new Machine(name, List.of(), null);
    }

    public Machine withUnavailable(List<Window> unavailable) {
        return new Machine(name, unavailable, initialFamily);
    }

    public Machine withInitialFamily(@Nullable String initialFamily) {
        return new Machine(name, unavailable, initialFamily);
    }
}
