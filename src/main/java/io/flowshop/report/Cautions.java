package io.flowshop.report;

import io.flowshop.model.Diagnostic;
import io.flowshop.model.Result;
import java.util.List;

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

    /** None for a result without a schedule, whose errors come first. */
    public static List<Diagnostic> in(Result result) {
        return result.schedule() == null
                ? List.of()
                : result.warnings().stream().filter(Cautions::isOne).toList();
    }

    public static List<Diagnostic> otherWarnings(Result result) {
        return result.warnings().stream()
                .filter(warning -> result.schedule() == null || !isOne(warning))
                .toList();
    }
}
