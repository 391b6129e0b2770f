package io.flowshop.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A machine, which runs one operation, or one load, at a time.
 *
 * @param name unique in the shop
 * @param unavailable windows that no operation may overlap
 * @param initialFamily what the machine is set up for at time 0
 * @param calendar the name of the calendar on which it is open; null if it always is
 * @param pausable whether work here pauses when it cannot go on, and resumes later
 * @param setup replaces the stage's
 * @param loadCapacity makes it a furnace or a washer: operations of one family that start together are one load, whose sizes add up
 *     to no more than this
 */
public record Machine(
        String name,
        List<Window> unavailable,
        @Nullable String initialFamily,
        @Nullable String calendar,
        boolean pausable,
        @Nullable Setup setup,
        @Nullable Long loadCapacity) {
    public Machine {
        unavailable = List.copyOf(unavailable);
    }

    /** The constructor of version 2: all that came later has its default. */
    public Machine(
            String name,
            List<Window> unavailable,
            @Nullable String initialFamily,
            @Nullable String calendar,
            boolean pausable,
            @Nullable Setup setup) {
        this(name, unavailable, initialFamily, calendar, pausable, setup, null);
    }

    /** The constructor of version 1: all that came later has its default. */
    public Machine(String name, List<Window> unavailable, @Nullable String initialFamily) {
        this(name, unavailable, initialFamily, null, false, null);
    }

    /** A machine that is always available and set up for nothing. */
    public static Machine named(String name) {
        return new Machine(name, List.of(), null);
    }

    public Machine withUnavailable(List<Window> unavailable) {
        return Copy.with(this, "unavailable", unavailable);
    }

    public Machine withInitialFamily(@Nullable String initialFamily) {
        return Copy.with(this, "initialFamily", initialFamily);
    }

    public Machine withCalendar(@Nullable String calendar) {
        return Copy.with(this, "calendar", calendar);
    }

    public Machine withPausable(boolean pausable) {
        return Copy.with(this, "pausable", pausable);
    }

    public Machine withSetup(@Nullable Setup setup) {
        return Copy.with(this, "setup", setup);
    }

    public Machine withName(String name) {
        return Copy.with(this, "name", name);
    }

    public Machine withLoadCapacity(@Nullable Long loadCapacity) {
        return Copy.with(this, "loadCapacity", loadCapacity);
    }
}
