package io.flowshop.cli.options;

import io.flowshop.cli.io.CommandException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option of every command that shows or reads clock times. */
public final class ZoneOption {
    @Option(
            names = "--zone",
            paramLabel = "ZONE",
            description =
                    "The time zone of clock times, such as Europe/Berlin. Default: the request's, or this computer's.")
    private @Nullable ZoneId zone;

    /** Null if the option was not given. */
    public @Nullable ZoneId chosen() {
        return zone;
    }

    public ZoneId get() {
        return Objects.requireNonNullElseGet(zone, ZoneId::systemDefault);
    }

    /** For a workbook, whose zone must have a name. {@code whoNeeds} begins the refusal. */
    public ZoneId named(String whoNeeds) {
        if (get().normalized().equals(ZoneOffset.UTC)) {
            return ZoneId.of("UTC");
        }
        if (!ZoneId.getAvailableZoneIds().contains(get().getId())) {
            throw CommandException.badInput(
                    whoNeeds + " a time zone with a name, not " + get() + ". Give one like --zone Europe/Berlin.");
        }
        return get();
    }
}
