package io.flowshop.report;

import io.flowshop.model.Breach;
import io.flowshop.model.Diagnostic;
import io.flowshop.model.Result;
import io.flowshop.model.Schedule;
import io.flowshop.text.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** What a report says before anything else: breaches, then what puts the plan in doubt, and then what was assumed. */
public final class Notices {
    /** More would push the plan itself out of sight. */
    private static final int MOST_BREACHES = 10;

    private static final int MOST_NAMED = 100;

    private Notices() {}

    /** Each with its text as the value, and its source as the note. None without a schedule, where the errors come first. */
    public static List<Figure> of(Answer answer, Quantities quantities) {
        Schedule schedule = answer.result().schedule();
        if (schedule == null) {
            return List.of();
        }
        var notices = new ArrayList<Figure>();
        List<Breach> breaches = schedule.breaches();
        var text = new BreachText(answer, quantities);
        for (Breach breach : breaches.subList(0, Math.min(breaches.size(), MOST_BREACHES))) {
            notices.add(new Figure("Breach", text.of(breach), "", true));
        }
        if (breaches.size() > MOST_BREACHES) {
            List<Breach> named = breaches.subList(MOST_BREACHES, Math.min(breaches.size(), MOST_NAMED));
            String others = named.stream().map(text::inShort).collect(Collectors.joining("; "));
            int unnamed = breaches.size() - MOST_NAMED;
            String rest = unnamed > 0 ? "; and " + Wording.number(unnamed) + " more, which --format json lists" : "";
            notices.add(new Figure("Breach", "And " + others + rest + ".", "", true));
        }
        answer.result().warnings().stream()
                .filter(Notices::isOne)
                .sorted(Comparator.comparing((Diagnostic warning) -> !isBreach(warning))
                        .thenComparing(Notices::isAssumption))
                .forEach(warning -> notices.add(new Figure(
                        isBreach(warning) ? "Breach" : isAssumption(warning) ? "Assumed" : "Warning",
                        warning.message(),
                        source(warning),
                        !isAssumption(warning))));
        return notices;
    }

    /** Those that are no notices. */
    public static List<Diagnostic> otherWarnings(Result result) {
        return result.warnings().stream()
                .filter(warning -> result.schedule() == null || !isOne(warning))
                .toList();
    }

    public static String source(Diagnostic diagnostic) {
        return diagnostic.code() + (diagnostic.path().isEmpty() ? "" : " at " + diagnostic.path());
    }

    /** The first breach in a few words. */
    public static Optional<String> firstBreach(Answer answer, Quantities quantities) {
        return answer.schedule().breaches().stream()
                .findFirst()
                .map(new BreachText(answer, quantities)::inShort)
                .or(() -> answer.result().warnings().stream()
                        .filter(Notices::isBreach)
                        .findFirst()
                        .map(Diagnostic::message));
    }

    private static boolean isOne(Diagnostic warning) {
        return isBreach(warning)
                || Cautions.isOne(warning)
                || warning.code().equals("ROW_NOT_KEPT")
                || warning.code().equals("HOLD_BROKEN")
                || isAssumption(warning);
    }

    /** A result of an older version has its breaches as warnings. */
    private static boolean isBreach(Diagnostic warning) {
        return warning.code().contains("BREACH");
    }

    private static boolean isAssumption(Diagnostic warning) {
        return warning.code().equals("PLAN_FOLLOWED");
    }
}
