package io.flowshop.tables.dispatch;

import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.writing.Layout;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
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

    private LabelColumns() {}

    static <R> void add(
            Layout<R> layout,
            List<PlanCells> plans,
            Function<R, Map<String, String>> labels,
            UnaryOperator<String> guard) {
        List<String> all = plans.stream()
                .flatMap(plan -> plan.answer().jobs().stream())
                .flatMap(job -> job.labels().keySet().stream())
                .distinct()
                .toList();
        List<String> names = all.subList(0, Math.min(MOST, all.size()));
        for (String name : names) {
            layout.column(
                    isTaken(name) ? "label: " + name : name,
                    row -> guard.apply(labels.apply(row).getOrDefault(name, "")));
        }
        layout.columnIf(all.size() > MOST, "other labels", row -> guard.apply(others(labels.apply(row), names)));
    }

    private static String others(Map<String, String> labels, List<String> names) {
        return labels.entrySet().stream()
                .filter(label -> !names.contains(label.getKey()))
                .map(label -> label.getKey() + ": " + label.getValue())
                .collect(Collectors.joining(", "));
    }

    private static boolean isTaken(String name) {
        String key = Heading.key(name);
        return Stream.concat(TAKEN.stream(), FloorColumns.TO_FILL_IN.stream()).anyMatch(heading -> heading.fits(key))
                || key.equals(RowKey.HEADING)
                || key.equals(PlanWorkbook.AS_OF);
    }
}
