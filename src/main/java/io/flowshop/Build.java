package io.flowshop;

import java.util.Objects;

/** Which Flowshop this is. */
@Internal
public final class Build {
    private Build() {}

    /** From the jar's manifest. */
    public static String version() {
        return Objects.requireNonNullElse(Build.class.getPackage().getImplementationVersion(), "(not packaged)");
    }
}
