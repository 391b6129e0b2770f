package io.flowshop.tables.values;

import java.util.Optional;

/** A value that cannot be used. The message goes on from the quoted value: it says why, and what to write instead. */
public final class BadValue extends Exception {
    /** Gets a value that may be bad. */
    public interface Attempt<T> {
        T get() throws BadValue;
    }

    public BadValue(String message) {
        super(message, null, false, false);
    }

    /** Empty for a bad value, where that is no error or is reported elsewhere. */
    public static <T> Optional<T> ifGood(Attempt<T> attempt) {
        try {
            return Optional.of(attempt.get());
        } catch (BadValue bad) {
            return Optional.empty();
        }
    }
}
