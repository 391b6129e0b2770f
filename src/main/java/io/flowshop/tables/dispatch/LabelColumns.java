package io.flowshop.tables.dispatch;

import io.flowshop.model.Job;
import io.flowshop.report.Answer;
import io.flowshop.tables.sheet.Heading;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A column for each name of a label. Jobs may each have names of their own, so those past a limit share the last. */
final class LabelColumns {
    private static final int MOST = 30;

    /** A label of such a name would be read back in place of the list's own column. */
    private static final List<Heading> TAKEN = List.of(
            Heading.JOB,
            Heading.MACHINE,
            Heading.START,
            Heading.END,
            Heading.SETUP,
            Heading.STEP,
            Heading.REQUEST,
            Heading.TIME_ZONE,
            Heading.REMAINING,
            Heading.VARIANT);

    private final Set<String> names = new LinkedHashSet<>();
    private boolean hasMore;

    void add(Answer answer) {
        for (Job job : answer.jobs()) {
            for (String name : job.labels().keySet()) {
                if (names.size() < MOST) {
                    names.add(name);
                }
                hasMore |= !names.contains(name);
            }
        }
    }

    List<String> header() {
        Stream<String> own = names.stream().map(name -> isTaken(name) ? "label: " + name : name);
        return Stream.concat(own, hasMore ? Stream.of("other labels") : Stream.empty())
                .toList();
    }

    List<String> cells(Map<String, String> labels) {
        var cells = new ArrayList<String>();
        names.forEach(name -> cells.add(labels.getOrDefault(name, "")));
        if (hasMore) {
            cells.add(labels.entrySet().stream()
                    .filter(label -> !names.contains(label.getKey()))
                    .map(label -> label.getKey() + ": " + label.getValue())
                    .collect(Collectors.joining(", ")));
        }
        return cells;
    }

    private static boolean isTaken(String name) {
        String key = Heading.key(name);
        return Stream.concat(TAKEN.stream(), FloorColumns.TO_FILL_IN.stream())
                        .anyMatch(heading -> heading.fit(key) != Heading.Fit.NONE)
                || key.equals(RowKey.HEADING)
                || key.equals(PlanWorkbook.AS_OF);
    }
}
