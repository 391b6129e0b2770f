package io.flowshop.wire;

import io.flowshop.model.Diagnostic;
import io.flowshop.validation.Code;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Validation errors that a shape error explains. A capacity that could not be read stands as 0, say, and to report every
 * demand as above it would mislead.
 */
final class FollowOnErrors {
    /** A shape error on a path like this can cause errors whose codes begin like that. */
    private record Rule(Pattern causePath, String followOnCode) {
        Rule(String causePath, String followOnCode) {
            this(Pattern.compile(causePath), followOnCode);
        }
    }

    private static final List<Rule> RULES = List.of(
            new Rule("stages(\\[\\d+](\\.machines(\\[\\d+](\\.name)?)?)?)?", Code.UNKNOWN_MACHINE.name()),
            new Rule("resources(\\[\\d+](\\.name)?)?|resource", Code.UNKNOWN_RESOURCE.name()),
            new Rule("resources\\[\\d+]\\.capacity", Code.DEMAND_EXCEEDS_CAPACITY.name()),
            new Rule(".*\\.unavailable\\[\\d+]\\.(start|end)", Code.EMPTY_WINDOW.name()),
            new Rule(".*\\.pairs\\[\\d+].*", Code.DUPLICATE_SETUP_PAIR.name()),
            new Rule("jobs\\[\\d+](\\.id)?", Code.UNKNOWN_JOB.name()),
            new Rule("calendars(\\[\\d+](\\.name)?)?|calendar", Code.UNKNOWN_CALENDAR.name()),
            new Rule("calendars.*|.*\\.(pausable|staffing.*|capacity)", Code.FITS_NO_OPENING.name()),
            new Rule(".*\\.options\\[\\d+]\\.step", Code.DUPLICATE_OPTION.name()),
            new Rule(".*\\.(step|options|machine|pinned\\[\\d+].*|fixed\\[\\d+].*)", "PIN_"),
            new Rule(".*\\.enquiry|jobs", Code.NO_ENQUIRY.name()),
            new Rule("calendars.*|zone|origin|.*\\.(step|pausable|staffing.*)", "FIXED_"),
            new Rule(".*\\.(capacity|options|machine|fixed\\[\\d+].*|unavailable\\[\\d+].*)", "FIXED_"));

    private FollowOnErrors() {}

    static boolean explains(Diagnostic cause, Diagnostic error) {
        return isWithin(error.path(), cause.path())
                || RULES.stream()
                        .anyMatch(rule -> error.code().startsWith(rule.followOnCode)
                                && rule.causePath.matcher(cause.path()).matches());
    }

    private static boolean isWithin(String path, String outer) {
        return path.equals(outer) || path.startsWith(outer + ".") || path.startsWith(outer + "[");
    }
}
