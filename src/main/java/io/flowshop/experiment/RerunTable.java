package io.flowshop.experiment;

import io.flowshop.experiment.Experiment.Rerun;
import io.flowshop.model.Algorithm;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Lays out the reruns of one table as text, with the published figures in brackets. */
public final class RerunTable {
    private static final String SIZES = "%4s %4s %5s %8s %8s";

    private RerunTable() {}

    public static List<String> lines(PaperTable table, int samples, List<Rerun> reruns) {
        var lines = new ArrayList<String>();
        lines.add("Table " + table.number() + ": mean % above the lower bound, " + samples
                + (samples == 1 ? " shop" : " shops") + " a row, ours (published)");
        lines.add(format(SIZES, "jobs", "mach", "res", "stage 1", "stage 2")
                + table.rules().stream().map(rule -> format(" %13s", rule)).collect(Collectors.joining())
                + format(" %5s", Algorithm.AUTO));
        for (Rerun rerun : reruns) {
            Recipe recipe = rerun.published().recipe();
            String resources = recipe.resources() + "x" + recipe.capacity();
            String sizes = format(
                    SIZES, recipe.jobs(), recipe.machines(), resources, recipe.firstTimes(), recipe.secondTimes());
            lines.add(sizes + means(table, List.of(rerun)));
        }
        Map<Integer, List<Rerun>> byCapacity = reruns.stream()
                .collect(Collectors.groupingBy(
                        rerun -> rerun.published().recipe().capacity(), TreeMap::new, Collectors.toList()));
        if (table == PaperTable.SHARED_BY_BOTH_STAGES) {
            byCapacity.forEach(
                    (capacity, rows) -> lines.add(format("%-33s", "mean, capacity " + capacity) + means(table, rows)));
        } else {
            lines.add(format("%-33s", "mean") + means(table, reruns));
        }
        return lines;
    }

    private static String means(PaperTable table, List<Rerun> rows) {
        var cells = new StringBuilder();
        for (Algorithm rule : table.rules()) {
            String published = mean(rows, row -> row.published().deviations().get(rule));
            cells.append(format(
                    " %13s", mean(rows, row -> row.deviations().get(rule)) + format(" %7s", "(" + published + ")")));
        }
        return cells + format(" %5s", mean(rows, row -> row.deviations().get(Algorithm.AUTO)));
    }

    private static String mean(List<Rerun> rows, Function<Rerun, @Nullable Double> figure) {
        OptionalDouble mean = rows.stream()
                .map(figure)
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .average();
        return mean.isPresent() ? format("%.1f", mean.getAsDouble()) : "-";
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation is not among our dependencies.
    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
