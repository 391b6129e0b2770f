package io.flowshop.report;

import io.flowshop.model.Diagnostic;

/** The warnings that put a plan in doubt. They keep their codes, and a report shows them before anything else. */
public final class Cautions {
    private static final String LEAD = "The plan may be wrong. ";

    private Cautions() {}

    /** The message of such a warning. */
    public static String of(String message) {
        return LEAD + message;
    }

    public static boolean isOne(Diagnostic warning) {
        return warning.message().startsWith(LEAD);
    }
}
