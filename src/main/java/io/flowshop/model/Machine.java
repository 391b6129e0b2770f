package io.flowshop.model;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A machine, which runs one operation at a time.
 *
 * @param name unique in the shop
 * @param unavailable windows that no operation may overlap
 * @param initialFamily what the machine is set up for at time 0
 * @param calendar the name of the calendar on which it is open; null if it always is
 * @param pausable whether work here pauses when it cannot go on, and resumes later
 * @param setup replaces the stage's
 */
public record Machine(
        String name,
        List<Window> unavailable,
        @Nullable String initialFamily,
        @Nullable String calendar,
        boolean pausable,
        @Nullable Setup setup) {
    public Machine {
        unavailable = List.copyOf(unavailable);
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
        return with(draft -> draft.unavailable = unavailable);
    }

    public Machine withInitialFamily(@Nullable String initialFamily) {
        return with(draft -> draft.initialFamily = initialFamily);
    }

    public Machine withCalendar(@Nullable String calendar) {
        return with(draft -> draft.calendar = calendar);
    }

    public Machine withPausable(boolean pausable) {
        return with(draft -> draft.pausable = pausable);
    }

    public Machine withSetup(@Nullable Setup setup) {
        return with(draft -> draft.setup = setup);
    }

    public Machine withName(String name) {
        return with(draft -> draft.name = name);
    }

    private Machine with(Consumer<Draft> change) {
        var draft = new Draft();
        change.accept(draft);
        return new Machine(
                draft.name, draft.unavailable, draft.initialFamily, draft.calendar, draft.pausable, draft.setup);
    }

    private final class Draft {
        String name = name();
        List<Window> unavailable = unavailable();

        @Nullable
        String initialFamily = initialFamily();

        @Nullable
        String calendar = calendar();

        boolean pausable = pausable();

        @Nullable
        Setup setup = setup();
    }
}
